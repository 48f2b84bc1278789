package spray

import "math"

// Evaporation is the water that cooling has cost.
type Evaporation struct {
	Fraction   float64  // of the flow
	BowenRatio *float64 // nil where nothing evaporates
}

// Evaporation is eqs. 2-8 and 2-13, or in the full model eq. 2-2 summed.
func (e *Exchange) Evaporation(c Cooled) Evaporation {
	rangeK, meanC := e.HotC-e.TemperatureC(c), e.HotC
	if c.Depth > 0 {
		meanC = e.WetBulbC + rangeK/c.Depth // the mean over the whole approach
	}
	allLatent := e.specificHeat * rangeK / e.Air.Water(max(meanC, 0)).LatentHeatJPerKg
	var fraction float64
	switch {
	case e.Model == Full:
		fraction, allLatent = c.lost, allLatent*(1-c.lost/2)
	case e.BowenRatio != nil:
		return Evaporation{allLatent / (1 + *e.BowenRatio), e.BowenRatio}
	default:
		secant := e.sigmaSecant(e.WetBulbC, e.Air.Sigma(e.WetBulbC), meanC)
		fraction = EvaporatedFraction(c.Depth, e.specificHeat, secant, e.Air.SaturationRatio(meanC), e.HumidityRatio)
	}
	if math.Abs(fraction) < 1e-12 {
		return Evaporation{Fraction: fraction}
	}
	return Evaporation{fraction, new(allLatent/fraction - 1)}
}

// EvaporatedFraction is eq. 2-13 with the Bowen ratio of water at its mean
// temperature, cw ΔT (Ws - W) / (cs (T - Tdb) + L (Ws - W)). Both ΔT and the
// denominator vanish at the wet bulb, where water still evaporates, so both are
// divided by the mean approach. That leaves the depth and the sigma function's secant.
func EvaporatedFraction(depth, specificHeat, sigmaSecant, surfaceRatio, humidityRatio float64) float64 {
	return depth * specificHeat * (surfaceRatio - humidityRatio) / (sigmaSecant + humidityRatio*specificHeat)
}

// Buoyancy is eq. 3-1, with the 11/18 that its print has lost.
func (w *Weather) Buoyancy(meanWaterC float64) float64 {
	return (meanWaterC-w.DryBulbC)/(w.DryBulbC+273.15) + 11.0/18*(w.Air.SaturationRatio(meanWaterC)-w.HumidityRatio)
}
