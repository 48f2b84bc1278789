package psychro_test

import (
	"fmt"
	"math"
	"testing"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/services/psychro"
)

type service struct {
	psychrov1.PsychroServiceClient
	t *testing.T
}

func start(t *testing.T) service {
	return service{psychrov1.NewPsychroServiceClient(rpctest.Serve(t, psychro.Register)), t}
}

// try asks for the state of an Air, given as the inside of its JSON object.
func (s service) try(format string, args ...any) (*psychrov1.ComputeStateResponse, error) {
	return s.ComputeState(s.t.Context(), rpctest.Parse[psychrov1.ComputeStateRequest](s.t, `{"air": {`+fmt.Sprintf(format, args...)+`}}`))
}

func (s service) state(format string, args ...any) *commonv1.AirState {
	s.t.Helper()
	response, err := s.try(format, args...)
	if err != nil {
		s.t.Fatal(err)
	}
	return response.State
}

// The expected values are another program's, checked against CoolProp 8.0.0.
func TestCheckValues(t *testing.T) {
	s := start(t)
	got := s.state(`"dry_bulb_c": 35, "relative_humidity": 0.3`)
	check.Near(t, "humidity ratio", got.HumidityRatio, 0.0105899, 1e-7)
	check.Near(t, "wet bulb", got.WetBulbC, 21.5158, 1e-4)
	check.Near(t, "dew point", got.GetDewPointC(), 14.8511, 1e-4)
	check.Near(t, "enthalpy", got.EnthalpyJPerKg, 62378.6, 0.1)
	check.Near(t, "volume", got.SpecificVolumeM3PerKg, 0.887567, 1e-6)
	check.Near(t, "default pressure", got.PressurePa, 101325, 0)
	check.Near(t, "density", got.DensityKgPerM3, 1.0105899/0.887567, 2e-6)
	check.Near(t, "depression", got.WetBulbDepressionK, 35-21.5158, 1e-4)
	check.Near(t, "vapour pressure", got.VapourPressurePa, 101325*0.0105899/(0.621945+0.0105899), 0.02)
	check.Near(t, "diffusivity", s.state(`"dry_bulb_c": 25, "relative_humidity": 0.5`).VapourDiffusivityM2PerS, 2.552e-5, 1e-8)
	// The U.S. Standard Atmosphere has 84556 Pa at 1500 m.
	check.Near(t, "pressure at altitude", s.state(`"dry_bulb_c": 20, "relative_humidity": 0.5, "altitude_m": 1500`).PressurePa, 84556, 1)
}

func TestEveryCoolPropRow(t *testing.T) {
	s := start(t)
	inputs := func(row check.Row) string {
		return fmt.Sprintf(`"dry_bulb_c": %v, "relative_humidity": %v, "pressure_pa": %v`,
			row.Get("dry_bulb_c"), row.Get("relative_humidity"), row.Get("pressure_pa"))
	}
	liquidRoots := map[string]float64{}
	for _, row := range check.Reference(t, "properties/two_root_rows.csv") {
		liquidRoots[inputs(row)] = row.Get("liquid_root_c")
	}
	var worstRatio, worstWetBulb, worstDewPoint float64
	rows := check.Reference(t, "properties/moist_air.csv")
	for _, row := range rows {
		name := inputs(row)
		got := s.state("%s", name)
		wetBulbC, twoRoots := liquidRoots[name]
		if !twoRoots {
			wetBulbC = row.Get("wet_bulb_c")
		}
		worstRatio = max(worstRatio, math.Abs(got.HumidityRatio/row.Get("humidity_ratio")-1))
		worstWetBulb = max(worstWetBulb, math.Abs(got.WetBulbC-wetBulbC))
		worstDewPoint = max(worstDewPoint, math.Abs(got.GetDewPointC()-row.Get("dew_point_c")))
		enthalpy := row.Get("enthalpy_j_per_kg_dry_air")
		check.Near(t, name+": enthalpy", got.EnthalpyJPerKg, enthalpy, 1e-5*max(1e5, enthalpy))
		check.Close(t, name+": volume", got.SpecificVolumeM3PerKg, row.Get("specific_volume_m3_per_kg_dry_air"), 1e-5)
		// These differ by design: see docs/models/psychro.md.
		check.Close(t, name+": viscosity", got.ViscosityPaS, row.Get("viscosity_pa_s"), 0.025)
		check.Close(t, name+": conductivity", got.ConductivityWPerMK, row.Get("conductivity_w_per_m_k"), 0.041)

		// CoolProp's own digits must be accepted as input, saturated rows included.
		for _, column := range []string{"humidity_ratio", "wet_bulb_c", "dew_point_c"} {
			back := s.state(`"dry_bulb_c": %v, "pressure_pa": %v, %q: %v`, got.DryBulbC, got.PressurePa, column, row.Get(column))
			check.Near(t, name+": relative humidity from "+column, back.RelativeHumidity, got.RelativeHumidity, 2e-4)
		}
	}
	t.Logf("worst of %d rows: humidity ratio %.1e, wet bulb %.1e K, dew point %.1e K", len(rows), worstRatio, worstWetBulb, worstDewPoint)
	check.Between(t, "worst humidity ratio", worstRatio, 0, 1e-4)
	check.Between(t, "worst wet bulb", worstWetBulb, 0, 0.002)
	check.Between(t, "worst dew point", worstDewPoint, 0, 0.002)
}

// The expected deficit is the difference of two of CoolProp's rows: the saturated one, and the air's own.
func TestVapourPressureDeficit(t *testing.T) {
	s := start(t)
	rows := check.Reference(t, "properties/moist_air.csv")
	place := func(row check.Row) string {
		return fmt.Sprintf(`"dry_bulb_c": %v, "pressure_pa": %v`, row.Get("dry_bulb_c"), row.Get("pressure_pa"))
	}
	vapourPa := func(row check.Row) float64 {
		return row.Get("pressure_pa") * row.Get("humidity_ratio") / (0.621945 + row.Get("humidity_ratio"))
	}
	saturatedPa := map[string]float64{}
	for _, row := range rows {
		if row.Get("relative_humidity") == 1 {
			saturatedPa[place(row)] = vapourPa(row)
		}
	}
	compared := 0
	for _, row := range rows {
		if fullPa, ok := saturatedPa[place(row)]; ok {
			compared++
			air := fmt.Sprintf(`%s, "relative_humidity": %v`, place(row), row.Get("relative_humidity"))
			wantPa := fullPa - vapourPa(row)
			check.Near(t, air, s.state("%s", air).VapourPressureDeficitPa, wantPa, 1e-5*wantPa)
		}
	}
	check.Between(t, "rows compared", float64(compared), 300, float64(len(rows)))
}

// The expected values are IAPWS-95's, by CoolProp 8.0.0.
func TestWater(t *testing.T) {
	s := start(t)
	for _, row := range check.Reference(t, "properties/water.csv") {
		response, err := s.ComputeWater(t.Context(), &psychrov1.ComputeWaterRequest{WaterC: new(row.Get("temperature_c"))})
		if err != nil {
			t.Fatal(err)
		}
		got := response.State
		for column, value := range map[string]float64{
			"saturation_pressure_pa": got.SaturationPressurePa, "density_kg_per_m3": got.DensityKgPerM3,
			"cp_j_per_kg_k": got.SpecificHeatJPerKgK, "latent_heat_j_per_kg": got.LatentHeatJPerKg,
			"surface_tension_n_per_m": got.SurfaceTensionNPerM, "viscosity_pa_s": got.ViscosityPaS,
		} {
			check.Close(t, fmt.Sprintf("%s at %g °C", column, got.WaterC), value, row.Get(column), 1.5e-4)
		}
		switch {
		case got.WaterC == 100:
			rpctest.Warned(t, response.Warnings, "OUTSIDE_USUAL_RANGE", "WATER_BOILS")
		case got.WaterC > 50:
			rpctest.Warned(t, response.Warnings, "OUTSIDE_USUAL_RANGE")
		default:
			rpctest.Warned(t, response.Warnings)
		}
	}
}

// Steam tables give 104.92 kJ/kg and 0.6065 W/(m K) at 25 °C and 1 atm.
func TestWaterEnthalpyAndConductivity(t *testing.T) {
	response, err := start(t).ComputeWater(t.Context(), &psychrov1.ComputeWaterRequest{WaterC: new(25.0)})
	if err != nil {
		t.Fatal(err)
	}
	check.Near(t, "enthalpy", response.State.EnthalpyJPerKg, 104920, 5)
	check.Near(t, "conductivity", response.State.ConductivityWPerMK, 0.6065, 2e-4)
}

// The expected values are Table II of Porter and Chaturvedi, from 6 °C up.
func TestSigmaSlopeMatchesPorter(t *testing.T) {
	s := start(t)
	for i, want := range []float64{
		0.485, 0.500, 0.510, 0.530,
		0.545, 0.563, 0.584, 0.606, 0.627, 0.650, 0.677, 0.700, 0.726, 0.754,
		0.785, 0.816, 0.850, 0.888, 0.924, 0.960, 1.001, 1.045, 1.090, 1.135,
		1.185, 1.239, 1.293, 1.347, 1.407, 1.470, 1.537, 1.609, 1.660, 1.755,
		1.845, 1.930, 2.030, 2.125, 2.238, 2.345, 2.465, 2.590, 2.720, 2.870,
	} {
		got := s.state(`"dry_bulb_c": %d, "relative_humidity": 1`, 6+i)
		check.Close(t, fmt.Sprintf("b/cw at %d °C", 6+i), got.SigmaSlopeJPerKgK/4186, want, 0.015)
	}
}

// Each derived property is checked against its definition, from other calls.
func TestDerivedProperties(t *testing.T) {
	s, random := start(t), check.Seeded(2)
	for range 50 {
		got := s.state(`"dry_bulb_c": %v, "relative_humidity": %v`, random.In(-30, 80), random.In(0.05, 0.9))
		saturated := func(tC float64) *commonv1.AirState { return s.state(`"dry_bulb_c": %v, "relative_humidity": 1`, tC) }
		check.Close(t, "saturation ratio", got.SaturationHumidityRatio, saturated(got.DryBulbC).HumidityRatio, 1e-9)
		check.Close(t, "evaporable ratio", got.EvaporableRatio, saturated(got.WetBulbC).HumidityRatio-got.HumidityRatio, 1e-7)
		check.Near(t, "sigma along the wet-bulb line", got.SigmaJPerKg, saturated(got.WetBulbC).SigmaJPerKg, 1e-3)
		check.Close(t, "sigma slope", got.SigmaSlopeJPerKgK, (saturated(got.WetBulbC+1e-3).SigmaJPerKg-saturated(got.WetBulbC-1e-3).SigmaJPerKg)/2e-3, 1e-5)
		warmer := s.state(`"dry_bulb_c": %v, "humidity_ratio": %v`, got.DryBulbC+1e-3, got.HumidityRatio)
		check.Close(t, "specific heat", got.SpecificHeatJPerKgK, (warmer.EnthalpyJPerKg-got.EnthalpyJPerKg)/1e-3, 1e-5)
	}
}

// Both roots at 5 °C and 35 % are another program's.
func TestTwoWetBulbs(t *testing.T) {
	s := start(t)
	check.Near(t, "liquid root", s.state(`"dry_bulb_c": 5, "relative_humidity": 0.35`).WetBulbC, 0.171, 1e-3)
	response, err := s.try(`"dry_bulb_c": 5, "wet_bulb_c": -0.181`)
	if err != nil {
		t.Fatal(err)
	}
	check.Near(t, "relative humidity from the ice root", response.State.RelativeHumidity, 0.35, 1e-4)
	rpctest.Warned(t, response.Warnings, "TWO_WET_BULBS")
}

// Murphy and Koop's equations give 125.5 Pa over supercooled water and 103.25 Pa over ice at -20 °C.
func TestOverLiquid(t *testing.T) {
	s := start(t)
	liquid := s.state(`"dry_bulb_c": -20, "relative_humidity": 1, "over_liquid": true`)
	ice := s.state(`"dry_bulb_c": -20, "relative_humidity": 1`)
	check.Close(t, "liquid over ice", liquid.VapourPressurePa/ice.VapourPressurePa, 125.5/103.25, 5e-4)
	check.Near(t, "dew point", liquid.GetDewPointC(), -20, 1e-9)
	check.Near(t, "wet bulb", liquid.WetBulbC, -20, 1e-9)
}

func TestBoneDryAirHasNoDewPoint(t *testing.T) {
	s := start(t)
	for air, warnings := range map[string][]string{
		`"dry_bulb_c": 0, "relative_humidity": 0`:      nil,
		`"dry_bulb_c": 20, "humidity_ratio": 0`:        nil,
		`"wet_bulb_c": 10, "relative_humidity": 0`:     nil,
		`"enthalpy_j_per_kg": 0, "humidity_ratio": 0`:  nil,
		`"dry_bulb_c": 20, "humidity_ratio": 1e-15`:    {"DEW_POINT_BELOW_RANGE"},
		`"dry_bulb_c": 20, "relative_humidity": 1e-30`: {"DEW_POINT_BELOW_RANGE"},
	} {
		response, err := s.try("%s", air)
		if err != nil || response.State.DewPointC != nil {
			t.Fatalf("%s: %v, %v", air, response, err)
		}
		rpctest.Warned(t, response.Warnings, warnings...)
	}
}

func TestValueJustPastSaturationIsTakenWithAWarning(t *testing.T) {
	response, err := start(t).try(`"dry_bulb_c": 20, "dew_point_c": 20.001`)
	if err != nil {
		t.Fatal(err)
	}
	check.Near(t, "dew point", response.State.GetDewPointC(), 20, 1e-9)
	rpctest.Warned(t, response.Warnings, "TAKEN_AT_LIMIT")
}

func TestDoubtfulPairsAreAnsweredWithAWarning(t *testing.T) {
	s := start(t)
	rpctest.Warned(t, rpctest.Must(s.try(`"relative_humidity": 0.5, "enthalpy_j_per_kg": 62`)).Warnings, "CHECK_UNIT")
	rpctest.Warned(t, rpctest.Must(s.try(`"wet_bulb_c": 21.5158, "enthalpy_j_per_kg": 62378.6`)).Warnings, "ILL_CONDITIONED")
}

func TestImpossibleAirIsRefusedByName(t *testing.T) {
	s := start(t)
	for _, c := range [][3]string{
		{`"dry_bulb_c": 20, "dew_point_c": 25`, "air.dew_point_c", "above the dry bulb"},
		{`"dry_bulb_c": 20, "wet_bulb_c": 20.01`, "air.wet_bulb_c", "above the dry bulb"},
		{`"dry_bulb_c": 40, "wet_bulb_c": 10`, "air.wet_bulb_c", "below that of dry air"},
		{`"dry_bulb_c": 90, "relative_humidity": 0.9, "pressure_pa": 60000`, "air.relative_humidity", "above the total pressure"},
		{`"dry_bulb_c": 94, "dew_point_c": 90, "pressure_pa": 60000`, "air.dew_point_c", "above the total pressure"},
		{`"dry_bulb_c": 90, "relative_humidity": 0.1, "pressure_pa": 60000`, "air.dry_bulb_c", "boiling point"},
		{`"dry_bulb_c": 35, "relative_humidity": 30`, "air.relative_humidity", "that is 0 to 100 %"},
		{`"dry_bulb_c": 35, "humidity_ratio": 10.5`, "air.humidity_ratio", "above that of saturated air"},
		{`"dry_bulb_c": 35, "enthalpy_j_per_kg": 62.4`, "air.enthalpy_j_per_kg", "below that of dry air"},
		{`"dry_bulb_c": 35, "specific_volume_m3_per_kg": 14.2`, "air.specific_volume_m3_per_kg", "above that of saturated air"},
		{`"dry_bulb_c": 35, "relative_humidity": 0.3, "pressure_pa": 101.325`, "air.pressure_pa", "in pascals"},
		{`"dry_bulb_c": "NaN", "relative_humidity": 0.3`, "air.dry_bulb_c", "not a finite number"},
		{`"dew_point_c": 15, "wet_bulb_c": 12`, "air.wet_bulb_c", "below that of saturated air"},
		{`"dew_point_c": 15, "relative_humidity": 0`, "air.relative_humidity", "where the range ends"},
		{`"humidity_ratio": 0, "relative_humidity": 0.5`, "air.relative_humidity", "above that of dry air"},
		{`"enthalpy_j_per_kg": 1e300, "specific_volume_m3_per_kg": 1`, "air.enthalpy_j_per_kg", "no air"},
		{`"dew_point_c": 15, "humidity_ratio": 0.01`, "air.dew_point_c", "do not fix a state"},
		{`"humidity_ratio": 0, "relative_humidity": 0`, "air.relative_humidity", "do not fix a state"},
		{`"wet_bulb_c": 0.02, "enthalpy_j_per_kg": 9500`, "air.enthalpy_j_per_kg", "do not fix a state"},
		{`"dry_bulb_c": 35`, "air", "only dry_bulb_c"},
		{``, "air", "no property"},
		{`"dry_bulb_c": 35, "wet_bulb_c": 20, "relative_humidity": 0.3`, "air", "exactly two"},
	} {
		_, err := s.try("%s", c[0])
		rpctest.Refused(t, err, c[2], c[1])
	}
	_, err := s.ComputeState(t.Context(), &psychrov1.ComputeStateRequest{})
	rpctest.Refused(t, err, "missing", "air")
	_, err = s.try(`"dry_bulb_c": 35, "relative_humidity": 0.3, "pressure_pa": 90000, "altitude_m": 0`)
	rpctest.Refused(t, err, "only one", "air.pressure_pa", "air.altitude_m")
}
