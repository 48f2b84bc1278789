package sink

import "math"

// The exchange at a pond's surface, as in the CE-QUAL-W2 model: Ryan and
// Harleman's wind function, with Swinbank's sky, or Idso and Jackson's in cold air.

const zeroC = 273.15

// skyWPerM2 is the long-wave radiation that water absorbs from the sky.
func skyWPerM2(airC, cloudFraction float64) float64 {
	tK := airC + zeroC
	t4 := tK * tK * tK * tK
	clearSky := 5.31e-13 * t4 * tK * tK
	if airC < 5 {
		clearSky = 5.62e-8 * t4 * (1 - 0.261*math.Exp(-7.77e-4*airC*airC))
	}
	return waterEmissivity * clearSky * (1 + 0.17*cloudFraction*cloudFraction)
}

const waterEmissivity = 0.97

// overhead is the weather as a surface sees it.
type overhead struct {
	airC           float64
	vapourHPa      float64
	pressureHPa    float64
	windMPerS      float64 // at 2 m
	absorbedWPerM2 float64 // from sun and sky
}

func (o *overhead) virtualK(tC, vapourHPa float64) float64 {
	return (tC + zeroC) / (1 - 0.378*vapourHPa/o.pressureHPa)
}

// exchange gives the net heat that a surface loses and the part of it that is
// evaporation, in W/m², and the wind function in W/(m² hPa). Its first term is
// free convection, which goes on in calm air.
func (o *overhead) exchange(waterC, saturationHPa float64) (net, evaporative, windFunction float64) {
	buoyancyK := max(o.virtualK(waterC, saturationHPa)-o.virtualK(o.airC, o.vapourHPa), 0.0084*o.windMPerS*o.windMPerS*o.windMPerS)
	windFunction = 2.7*math.Cbrt(buoyancyK) + 3.2*o.windMPerS
	tK := waterC + zeroC
	evaporative = windFunction * (saturationHPa - o.vapourHPa)
	convective := 0.627 * o.pressureHPa / 1013.25 * windFunction * (waterC - o.airC)
	return 5.51e-8*tK*tK*tK*tK + evaporative + convective - o.absorbedWPerM2, evaporative, windFunction
}
