package manual

import (
	"fmt"
	"math"
)

// Kind is what a case is checked against.
type Kind string

// The kinds, from the strongest evidence to the weakest.
const (
	Measurement Kind = "measurement"
	Program     Kind = "another program"
	Arithmetic  Kind = "a paper's arithmetic"
)

// separateSolution is the source of a value that another program worked out.
const separateSolution = "a separate solution of the same equations"

// Case is one published value.
type Case struct {
	Kind         Kind
	Source, What string
	// Call and Request are what is asked, and Result is the heading that the answer has in a CSV.
	Call, Request, Result string
	// Derive, if not nil, turns that result into the published quantity.
	Derive    func(float64) float64
	Published float64
	// Tolerance is in the result's own unit for a temperature, and otherwise relative.
	Tolerance float64
	// Miss marks a case that is known to lie outside it.
	Miss bool
}

// Cases is the one table behind the tests and docs/models/validation.md.
func Cases() (cases []Case) {
	for _, some := range [][]Case{moistAir(), drops(), measuredJet(), jets(), spreadingJets(), mist(), canals(), drift()} {
		cases = append(cases, some...)
	}
	return append(cases, measuredTower()...)
}

func moistAir() (cases []Case) {
	for _, row := range [][5]float64{ // dry bulb, relative humidity, pressure, humidity ratio, wet bulb
		{35, 0.3, 101325, 0.0105899, 21.5158},
		{10, 0.8, 60000, 0.01038301, 7.8773},
		{40, 0.4, 80000, 0.02394891, 27.1872},
		{60, 0.1, 101325, 0.01256307, 28.9859},
		{20, 0.1, 120000, 0.001220517, 8.5798},
		{90, 0.25, 120000, 0.1072115, 59.6999},
	} {
		c := Case{Kind: Program, Source: "CoolProp 8.0.0", Call: "ComputeState",
			Request: fmt.Sprintf(`{"air": {"dry_bulb_c": %v, "relative_humidity": %v, "pressure_pa": %v}}`, row[0], row[1], row[2])}
		air := fmt.Sprintf("air at %g °C, %g %% RH and %g kPa", row[0], 100*row[1], row[2]/1000)
		cases = append(cases,
			c.of("humidity ratio of "+air+", kg/kg", "humidity_ratio", row[3], 1e-4),
			c.of("wet bulb of "+air+", °C", "wet_bulb_c", row[4], 0.002))
	}
	return cases
}

func (c Case) of(what, result string, published, tolerance float64) Case {
	c.What, c.Result, c.Published, c.Tolerance = what, result, published, tolerance
	return c
}

func (c Case) missed() Case {
	c.Miss = true
	return c
}

func drops() (cases []Case) {
	// The air is saturated, where they had 50 %, so that each drop keeps its size.
	for _, row := range [][2]float64{{0.1, 0.27}, {0.3, 1.17}, {0.5, 2.06}, {1.0, 4.03}, {2.0, 6.49}, {3.0, 8.06}, {4.0, 8.83}, {5.0, 9.09}, {5.8, 9.17}} {
		c := Case{Kind: Measurement, Source: "Gunn and Kinzer", Call: "SimulateDrop", Miss: row[0] < 0.3,
			Request: fmt.Sprintf(`{"air": {"dry_bulb_c": 20, "relative_humidity": 1}, "diameter_um": %v, "water_c": 20, "duration_s": 20}`, 1000*row[0])}
		cases = append(cases, c.of(fmt.Sprintf("fall speed of a %g mm drop, m/s", row[0]), "speed_m_per_s", row[1], 0.03))
	}
	for _, row := range [][7]float64{ // air, pressure, air speed, diameter, drop's temperature, rate in µm²/s, tolerance
		{19.9, 99059, 2.46, 954, 5.4, 5240, 0.08},
		{24.3, 98392, 0.952, 954, 7.6, 4280, 0.08},
		{23.6, 99459, 2.67, 954, 6.1, 6160, 0.08},
		{90, 98792, 2.3, 850, 28, 19700, 0.2},
		{84, 98792, 1.83, 850, 27.8, 20900, 0.2},
		{71.4, 98792, 0.176, 850, 24.8, 8290, 0.2},
	} {
		// The drop is followed for as long as it takes to lose a fifth of its surface, evenly about the measured size.
		seconds, firstUm2 := 0.2*row[3]*row[3]/row[5], 1.1*row[3]*row[3]
		c := Case{Kind: Measurement, Source: "Ranz and Marshall", Call: "SimulateDrop", Derive: func(um float64) float64 { return (firstUm2 - um*um) / seconds },
			Request: fmt.Sprintf(`{"air": {"dry_bulb_c": %v, "relative_humidity": 0, "pressure_pa": %v}, "held_in_air_speed_m_per_s": %v, "diameter_um": %v, "water_c": %v, "duration_s": %v}`,
				row[0], row[1], row[2], math.Sqrt(firstUm2), row[4], seconds)}
		what := fmt.Sprintf("loss of diameter² by a drop in dry air at %g °C and %g m/s, µm²/s", row[0], row[2])
		cases = append(cases, c.of(what, "diameter_um", row[5], row[6]))
	}
	const firstUm2 = 56.6 * 56.6
	supercooled := Case{Kind: Measurement, Source: "Taflin et al.", Call: "SimulateDrop", Derive: func(um float64) float64 { return firstUm2 - um*um },
		Request: `{"air": {"dry_bulb_c": 10, "relative_humidity": 0}, "held_in_air_speed_m_per_s": 0, "diameter_um": 56.6, "water_c": 10, "duration_s": 2.46}`}
	const what = "loss of diameter² in 2.46 s by a drop that cools below 0 °C, µm²"
	return append(cases, supercooled.of(what, "diameter_um", 1950, 0.08))
}

func jets() (cases []Case) {
	humidityPercent := []int{10, 30, 60}
	for i, row := range [][6]float64{ // dry bulb and humidity ratio; reach and air by the paper, and then by the other program
		{45, 0.005945, 0.5266, 25.3, 0.468, 25.26}, {35, 0.01054, 0.8352, 23.0, 0.770, 23.14}, {35, 0.021443, 1.5271, 28.5, 1.443, 28.64},
	} {
		jet := func(kind Kind, source, options string) Case {
			return Case{Kind: kind, Source: source, Call: "SimulateJet", Request: fmt.Sprintf(`{%s"air": {"dry_bulb_c": %v, "humidity_ratio": %v},
				"nozzle": {"water_flow_kg_per_s": 0.001567, "sauter_diameter_um": 11, "exit_speed_m_per_s": 83, "cone_angle_deg": 60, "water_c": 30}}`, options, row[0], row[1])}
		}
		const conservative = `"model": "JET_MODEL_CONSERVATIVE", `
		const paper = "Silva, Cunha Neto and Lamberts, Table 2"
		fitted := jet(Arithmetic, paper, `"model": "JET_MODEL_PAPER", "transfer_factor": 0.65, `)
		other := jet(Program, separateSolution, conservative)
		spray := fmt.Sprintf("a fog spray in air at %g °C and %d %% RH", row[0], humidityPercent[i])
		reach := "reach of " + spray
		air := "final air temperature of " + spray
		const byFit, byConservative = ", by the paper's model with a fitted factor", ", by the conservative model"
		cases = append(cases,
			fitted.of(reach+byFit+", m", "reach_m", row[2], 0.02),
			fitted.of(air+byFit+", °C", "air.dry_bulb_c", row[3], 0.3),
			jet(Arithmetic, paper, conservative).of(reach+byConservative+", m", "reach_m", row[2], 0.02).missed(),
			other.of(reach+byConservative+", m", "reach_m", row[4], 0.015),
			other.of(air+byConservative+", °C", "air.dry_bulb_c", row[5], 0.25))
	}
	return cases
}

func spreadingJets() (cases []Case) {
	for _, row := range []struct{ dryBulbC, humidityRatio, reach99M float64 }{{35, 0.01054, 2.29}, {40, 0.007, 1.62}} {
		c := Case{Kind: Program, Source: separateSolution, Call: "SimulateJet"}
		c.Request = fmt.Sprintf(`{"air": {"dry_bulb_c": %v, "humidity_ratio": %v}, "nozzle": {"water_flow_kg_per_s": 0.001567,
			"sauter_diameter_um": 11, "exit_speed_m_per_s": 83, "cone_angle_deg": 60, "water_c": 30}}`, row.dryBulbC, row.humidityRatio)
		what := fmt.Sprintf("distance to evaporate 99 %% of a fog spray in air at %g °C, by the default model, m",
			row.dryBulbC)
		cases = append(cases, c.of(what, "reach99_m", row.reach99M, 0.08))
	}
	return cases
}

func mist() []Case {
	tunnel := Case{Kind: Measurement, Source: "Sureshkumar, Kale and Dhar", Call: "SimulateMist", Request: `{"air": {"dry_bulb_c": 39.2, "wet_bulb_c": 18.7},
		"air_flow_m3_per_s": 1.0267, "mist_flow_kg_per_s": 0.2071, "duct": {"air_speed_m_per_s": 3, "length_m": 1.9, "direction": "DIRECTION_LEVEL", "height_m": 0.585},
		"spray": {"drop_sizes": {"rosin_rammler": {"diameter_um": 369, "spread": 3.67}, "min_diameter_um": 74, "max_diameter_um": 518}, "water_c": 35.2, "exit_speed_m_per_s": 16.6}}`}
	fans := Case{Kind: Arithmetic, Source: "Farnham et al.", Call: "RateMist",
		Request: `{"air": {"dry_bulb_c": 34, "wet_bulb_c": 25.5}, "air_flow_m3_per_s": 1169.3, "mist_flow_kg_per_s": 0.8, "evaporated_fraction": 1}`}
	return []Case{
		tunnel.of("dry bulb after a spray in a wind tunnel, °C", "end.air.dry_bulb_c", 31.6, 0.5).missed(),
		tunnel.of("wet bulb after a spray in a wind tunnel, °C", "end.air.wet_bulb_c", 20.6, 0.5).missed(),
		tunnel.of("water collected from a spray in a wind tunnel, °C", "end.collected_water_c", 26.1, 0.5).missed(),
		fans.of("heat taken from a condenser's air by 2.88 t/h of mist, W", "cooling_w", 1960e3, 0.01),
		fans.of("cooling of a condenser's air by 2.88 t/h of mist, K", "temperature_drop_k", 1.4, 0.05),
	}
}

func canals() []Case {
	canal := func(model string) Case {
		return Case{Kind: Program, Source: "a separate solution of Porter and Chaturvedi's equations", Call: "RateCanal", Request: `{"air": {"dry_bulb_c": 32, "wet_bulb_c": 24}, "hot_water_c": 46,
			"canal": {"flow_kg_per_s": 63000, "passes": 44, "row_interference": [0.21, 0.48, 0.42, 0.39], "module": {"flow_kg_per_s": 630, "ntu": 0.15}}, "model": "` + model + `"}`}
	}
	long := Case{Kind: Program, Source: separateSolution, Call: "SizeCanal",
		Request: `{"air": {"dry_bulb_c": 32, "wet_bulb_c": 24}, "hot_water_c": 46,
		"cold_water_c": 28, "flow_kg_per_s": 63000, "row_counts": [4], "module": {"catalogue": "CATALOGUE_MODULE_CERAMIC"}}`}
	flight := Case{Kind: Measurement, Source: "Porter and Chaturvedi", Call: "PredictNtu",
		Request: `{"air": {"dry_bulb_c": 32, "wet_bulb_c": 24}, "drop_diameter_um": 10000, "spray_height_m": 5.5, "outward_speed_m_per_s": 3.3}`}
	const coldWater = "cold water from a canal of 176 spray modules"
	return []Case{
		canal("CANAL_MODEL_LINEAR").of(coldWater+", by the linear model, °C", "cold_water_c", 41.71, 0.03),
		canal("CANAL_MODEL_MERKEL").of(coldWater+", by the Merkel model, °C", "cold_water_c", 41.39, 0.03),
		long.of("spray modules to cool a canal from 46 to 28 °C, by the default model",
			"smallest.modules", 1732, 0.015),
		flight.of("NTU of a Ceramic spray module, estimated from a 10 mm drop's flight", "ntu", 0.15, 0.15).missed(),
	}
}

func drift() (cases []Case) {
	for _, row := range []struct {
		table, test         string
		samples             [4]float64
		periodS, ratio      float64
		printed, recomputed float64
	}{
		{"Table 2", "a 2 h test of a zigzag eliminator with 37 mm gaps",
			[4]float64{0.573, 0.616, 16.625, 15.924}, 7200, 1.146, 0.05777, 0.05650},
		{"Table 3", "a 6 h test of a zigzag eliminator with 37 mm gaps",
			[4]float64{0.616, 0.658, 18.875, 16.455}, 21600, 1.454, 0.05510, 0.05372},
		{"Table 4", "a 2 h test with no eliminator",
			[4]float64{0.552, 0.573, 16.476, 11.614}, 7200, 1.267, 0.39361, 0},
		{"Table 4", "a 2 h test of a zigzag eliminator with 55 mm gaps",
			[4]float64{0.549, 0.634, 17.134, 15.096}, 7200, 1.454, 0.16098, 0},
		{"Table 5", "a 24 h test of a two-layer mesh eliminator",
			[4]float64{0.467, 0.531, 17.262, 16.540}, 86400, 0.9123, 0.01180, 0},
	} {
		c := Case{Kind: Arithmetic, Source: "Lucas, Martínez and Viedma, " + row.table, Call: "AnalyzeTest",
			Request: fmt.Sprintf(`{"circulating_flow_kg_per_s": 1.4444, "salt_added_kg": 3.057,
			"chloride_tolerance": 0.02, "evaporation_ratio": %v, "samples_before_dose": [{"time_s": 0, "chloride_g_per_kg": %v}, {"time_s": 3600, "chloride_g_per_kg": %v}],
			"samples_after_dose": [{"time_s": 5400, "chloride_g_per_kg": %v}, {"time_s": %v, "chloride_g_per_kg": %v}]}`,
				row.ratio, row.samples[0], row.samples[1], row.samples[2], 5400+row.periodS, row.samples[3])}
		what := "drift in " + row.test + ", %"
		cases = append(cases, c.of(what, "drift_percent", row.printed, 0.045))
		if row.table == "Table 5" {
			c.Derive = func(ofOne float64) float64 { return ofOne / math.Sqrt(3) }
			what = "relative uncertainty of the drift in " + row.test + ", with three analyses of each sample"
			cases = append(cases, c.of(what, "relative_uncertainty", 0.1127, 0.05).missed())
		} else if c.Kind, c.Source = Program, "a separate reduction of the same samples"; row.recomputed > 0 {
			cases = append(cases, c.of(what, "drift_percent", row.recomputed, 0.003))
		}
	}
	return cases
}
