package duct

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/numeric/root"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// Point is the mean over the duct's cross-section.
type Point struct {
	ZM       float64
	HasDrops bool
	cloud.Drops
	Classes            []cloud.ClassState
	EvaporatedFraction float64
	LiquidEnthalpyW    float64 // of all the water that has not evaporated

	Air      moistair.Parcel
	AirMPerS float64

	// Correction is the solver's own miss in water or enthalpy, over the mist's
	// flow or its latent heat, which has been taken out of this point.
	Correction float64
}

// CollectedWaterC is the temperature of the drops and the fallen water, mixed. It reports false if under a millionth
// of the mist is left, as its enthalpy is then lost in the solver's error.
func (p *Point) CollectedWaterC(air moistair.Atmosphere) (float64, bool) {
	if p.EvaporatedFraction > 1-1e-6 {
		return 0, false
	}
	enthalpyJPerKg := p.LiquidEnthalpyW / (p.WaterKgPerS + p.FallenKgPerS)
	excess := func(tC float64) float64 { return air.WaterEnthalpy(tC) - enthalpyJPerKg }
	return root.Find(excess, moistair.MinDryBulbC, moistair.MaxDryBulbC+1, 1e-9)
}

// stateAt reads the unknowns. Past the last drop nothing changes.
func (s *Solution) stateAt(zM float64) []float64 {
	t := s.T
	if zM < s.DryM {
		t = math.Log1p(zM / nearM)
	}
	y, _ := s.Flight.At(t)
	return y
}

// At returns the point at zM.
func (s *Solution) At(zM float64) Point {
	d := &s.duct
	y := s.stateAt(zM)
	point := Point{ZM: zM}
	for range 2 {
		drops := s.Drops(y)
		waterKgPerS, enthalpyW := s.surplus(y, drops.Sums)
		air := cloud.AirUnknowns{DryKgPerS: d.DryAirKgPerS, Water: &y[yAirWater], Enthalpy: &y[yAirEnthalpy]}
		point.Correction = max(point.Correction, s.RemoveSurplus(y, &drops, air, waterKgPerS, enthalpyW))
	}
	point.Drops = s.Drops(y)
	point.Classes = s.InAir(y)
	liquidKgPerS, liquidW := s.liquid(y, point.Sums)
	if s.End == cloud.DropsStalled && zM >= s.DryM { // the last classes have stalled too
		point.WaterKgPerS, point.Classes = 0, nil
	}
	point.HasDrops = point.WaterKgPerS > 0
	point.FallenKgPerS = max(liquidKgPerS-point.WaterKgPerS, 0)
	point.EvaporatedFraction = 1 - liquidKgPerS/s.WaterKgPerS
	point.LiquidEnthalpyW = liquidW
	point.Air = d.Air.Settle(y[yAirEnthalpy], max(y[yAirWater], 0)) // true equilibrium
	point.AirMPerS = d.speed(d.Air.Volume(point.Air.DryBulbC, point.Air.HumidityRatio))
	return point
}

// Imbalance is what has passed a point or left the air, less what entered: water
// over the mist's flow, and enthalpy over that flow's latent heat.
func (s *Solution) Imbalance(point Point) (water, energy float64) {
	d := &s.duct
	vapourKgPerS := d.DryAirKgPerS * (point.Air.HumidityRatio + point.Air.FogRatio - d.InletRatio)
	gainedW := d.DryAirKgPerS * (d.Air.ParcelEnthalpy(point.Air) - s.inletEnthalpy)
	waterKgPerS := vapourKgPerS + point.WaterKgPerS + point.FallenKgPerS - s.WaterKgPerS
	energyW := gainedW + point.LiquidEnthalpyW - s.WaterKgPerS*s.Nozzle.EnthalpyJPerKg
	return waterKgPerS / s.WaterKgPerS, energyW / (s.WaterKgPerS * s.Nozzle.LatentHeatJPerKg)
}

// CarriedFraction is the share of the mist that the air still carries, as drops or as fog.
func (s *Solution) CarriedFraction(point Point) float64 {
	return (point.WaterKgPerS + point.Air.FogRatio*s.duct.DryAirKgPerS) / s.WaterKgPerS
}

// WhereCarried is where the CarriedFraction has fallen to a share. It reports false if it never does.
func (s *Solution) WhereCarried(share float64) (float64, bool) {
	excess := func(zM float64) float64 { return s.CarriedFraction(s.At(zM)) - share }
	zM, ok := root.Find(excess, 0, s.DryM, 1e-9)
	// A class that stalls leaves the air all at once. A duct must end clear of that point to be rid of it.
	const clearOfStall = 1.01
	if ok && math.Abs(excess(zM)) > 1e-5 {
		zM *= clearOfStall
	}
	return zM, ok
}
