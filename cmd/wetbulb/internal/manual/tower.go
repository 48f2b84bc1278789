package manual

import "fmt"

// towerPoint is a steady point of the pilot tower in the SOLhycool project's data (J. M. Serrano and P. Navarro,
// Apache-2.0). Its air flow is the authors' fit to the fan's speed.
type towerPoint struct {
	dryBulbC, relativeHumidity, airKgPerS float64
	waterM3PerH, hotC, coldC, lostLPerH   float64
}

// towerKgPerL is the density at the water's mean temperature.
const towerKgPerL = 0.993

func (p towerPoint) waterKgPerS() float64 { return p.waterM3PerH / 3.6 * towerKgPerL }

func (p towerPoint) air() string {
	return fmt.Sprintf(`"air": {"dry_bulb_c": %v, "relative_humidity": %v}`, p.dryBulbC, p.relativeHumidity)
}

func (p towerPoint) ask(call, request string) Case {
	return Case{Kind: Measurement, Source: "Serrano and Navarro", Call: call, Request: request}
}

// rate uses a characteristic that was fitted to the data's set 1.
func (p towerPoint) rate() Case {
	return p.ask("RateTower", fmt.Sprintf(`{%s, "circulating_flow_kg_per_s": %v, "dry_air_flow_kg_per_s": %v,
		"hot_water_c": %v, "characteristic": {"coefficient": 1.424, "exponent": 0.833}}`,
		p.air(), p.waterKgPerS(), p.airKgPerS, p.hotC))
}

func (p towerPoint) coldWater() Case {
	what := fmt.Sprintf("cold water from a pilot tower in air at %.0f °C, °C", p.dryBulbC)
	return p.rate().of(what, "cold_water_c", p.coldC, 0.5)
}

func (p towerPoint) waterLost(how string, c Case) Case {
	c.Derive = func(kgPerS float64) float64 { return 3600 * kgPerS / towerKgPerL }
	what := fmt.Sprintf("water lost by a pilot tower in air at %.0f °C, %s, L/h", p.dryBulbC, how)
	return c.of(what, "evaporation_kg_per_s", p.lostLPerH, 0.1)
}

func (p towerPoint) lostByRule() Case {
	return p.waterLost("by the rule of thumb", p.ask("BalanceWater", fmt.Sprintf(`{"circulating_flow_kg_per_s": %v,
		"range_k": %v, "drift_percent": 0, "cycles_of_concentration": 4}`, p.waterKgPerS(), p.hotC-p.coldC)))
}

func (p towerPoint) lostByRating() Case { return p.waterLost("by rating the tower", p.rate()) }

// measuredTower is set 3's coolest, middle and hottest air, and the point of set 1 that the default misses most.
func measuredTower() []Case {
	cool := towerPoint{15.66, 0.1358, 1.1919, 11.66, 39.74, 30.89, 150.68}
	mild := towerPoint{23.57, 0.6384, 1.2827, 12.1, 40.27, 33.03, 134.58}
	warm := towerPoint{31.04, 0.2237, 2.4479, 17.78, 32.9, 26.98, 186.25}
	hot := towerPoint{36.93, 0.2239, 3.717, 11.843, 38.13, 26.25, 350.8}
	return []Case{
		cool.coldWater(), mild.coldWater(), warm.coldWater(),
		cool.lostByRule(), mild.lostByRule(), warm.lostByRule().missed(), hot.lostByRule().missed(),
		cool.lostByRating(), mild.lostByRating(), warm.lostByRating(), hot.lostByRating().missed(),
	}
}
