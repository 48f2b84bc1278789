package cone

import (
	"math"

	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// air is the jet's air across one z.
type air struct {
	cloud.Gas
	hub             []float64
	entrainedKgPerS float64
	dryKgPerS       float64
	gasKgPerS       float64 // of dry air, vapour and fog
	mPerS           float64
	areaM2          float64 // without the drops'
}

func (m *model) air(hub []float64) air {
	a := air{
		Gas:             m.cloud.Medium.Gas(hub[yAirEnthalpy], hub[yAirWater]),
		hub:             hub,
		entrainedKgPerS: m.WaterKgPerS * math.Exp(hub[yLnEntrained]),
		mPerS:           math.Exp(hub[yLnAirSpeed]),
	}
	a.dryKgPerS = a.entrainedKgPerS
	if m.paperBalances {
		// The jet's air has the volume of that drawn in, not its mass (eqs. 3, 26 and 27).
		a.dryKgPerS *= m.ambientVolume / a.VolumeM3PerKg
	}
	a.gasKgPerS = a.dryKgPerS * (1 + hub[yAirWater])
	a.areaM2 = a.dryKgPerS * a.VolumeM3PerKg / a.mPerS
	return a
}

// surplus is what passes a section less what has entered the jet: eqs. 26 and 27, integrated.
func (m *model) surplus(a *air, sums cloud.Sums) (waterKgPerS, enthalpyW float64) {
	vapourKgPerS := a.dryKgPerS*a.hub[yAirWater] - a.entrainedKgPerS*m.AmbientRatio
	gainedW := a.dryKgPerS*a.hub[yAirEnthalpy] - a.entrainedKgPerS*m.ambientEnthalpy
	waterKgPerS = vapourKgPerS + sums.LiquidKgPerS - m.WaterKgPerS
	enthalpyW = gainedW + sums.LiquidW - m.WaterKgPerS*m.cloud.Nozzle.EnthalpyJPerKg
	return waterKgPerS, enthalpyW
}

// momentum is what a section carries of yMomentum.
func (m *model) momentum(a *air, sums cloud.Sums) float64 {
	if m.paperBalances {
		return a.entrainedKgPerS * m.ambientVolume * a.mPerS
	}
	return sums.MomentumN + a.gasKgPerS*a.mPerS
}

// closeBalances takes the solver's small surpluses out of y, and returns the
// larger over the nozzle's flow or its latent heat.
func (m *model) closeBalances(y []float64) (correction float64) {
	for range 2 {
		a := m.air(y)
		drops := m.cloud.Drops(y)
		waterKgPerS, enthalpyW := m.surplus(&a, drops.Sums)
		air := cloud.AirUnknowns{DryKgPerS: a.dryKgPerS, Water: &y[yAirWater], Enthalpy: &y[yAirEnthalpy]}
		correction = max(correction, m.cloud.RemoveSurplus(y, &drops, air, waterKgPerS, enthalpyW))
	}
	// Momentum is shared out, so that the drops' slip stays as it is.
	a := m.air(y)
	drops := m.cloud.Drops(y)
	shift := math.Log(y[yMomentum] / m.momentum(&a, drops.Sums))
	m.cloud.ScaleSpeeds(y, shift)
	y[yLnAirSpeed] += shift
	return correction
}
