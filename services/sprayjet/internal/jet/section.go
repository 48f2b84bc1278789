package jet

import (
	"math"

	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// section is the jet across one z. Its properties last until the model's next section.
type section struct {
	water       *cloud.Liquid
	waterKgPerS float64 // of drops
	dropMPerS   float64
	liquidM2    float64 // the part of the cross-section that drops fill

	air             *cloud.Gas
	entrainedKgPerS float64
	dryAirKgPerS    float64
	gasKgPerS       float64 // of dry air, vapour and fog
	airMPerS        float64
	areaM2          float64
}

func (m *model) section(y []float64) section {
	surface := max(y[ySurface], 0)
	s := section{
		water:           m.medium.Liquid(y[yWaterC]),
		waterKgPerS:     m.WaterKgPerS * surface * math.Sqrt(surface),
		dropMPerS:       math.Exp(y[yLnDropSpeed]),
		air:             m.medium.Gas(y[yAirEnthalpy], y[yAirWater]),
		entrainedKgPerS: m.WaterKgPerS * math.Exp(y[yLnEntrained]),
		airMPerS:        math.Exp(y[yLnAirSpeed]),
	}
	s.dryAirKgPerS = s.entrainedKgPerS
	if m.PaperBalances {
		// The jet's air has the volume of that drawn in, not its mass (eqs. 3, 26 and 27).
		s.dryAirKgPerS *= m.ambientVolume / s.air.VolumeM3PerKg
	}
	s.gasKgPerS = s.dryAirKgPerS * (1 + y[yAirWater])
	s.liquidM2 = s.waterKgPerS / (s.water.DensityKgPerM3 * s.dropMPerS)
	s.areaM2 = s.dryAirKgPerS*s.air.VolumeM3PerKg/s.airMPerS + s.liquidM2
	return s
}

// surplus is what passes a section less what has entered the jet: eqs. 26 and 27, integrated.
func (m *model) surplus(s *section, y []float64) (waterKgPerS, enthalpyW float64) {
	return s.dryAirKgPerS*y[yAirWater] - s.entrainedKgPerS*m.AmbientRatio + s.waterKgPerS - m.WaterKgPerS,
		s.dryAirKgPerS*y[yAirEnthalpy] - s.entrainedKgPerS*m.ambientEnthalpy + s.waterKgPerS*s.water.EnthalpyJPerKg - m.nozzleEnthalpyW
}

// momentum is what a section carries of yMomentum.
func (m *model) momentum(s *section) float64 {
	if m.PaperBalances {
		return s.entrainedKgPerS * m.ambientVolume * s.airMPerS
	}
	return s.waterKgPerS*s.dropMPerS + s.gasKgPerS*s.airMPerS
}

// closeBalances takes the solver's small surpluses out of y. Each goes to the
// larger of the two flows, where it matters least.
func (m *model) closeBalances(y []float64) {
	const nearFreezingC = 0.01 // which the drops must not be moved past
	for range 2 {
		s := m.section(y)
		waterKgPerS, enthalpyW := m.surplus(&s, y)
		if s.dryAirKgPerS > s.waterKgPerS || y[yWaterC] < nearFreezingC {
			y[yAirWater] -= waterKgPerS / s.dryAirKgPerS
			y[yAirEnthalpy] -= enthalpyW / s.dryAirKgPerS
		} else {
			y[ySurface] *= 1 - 2.0/3*waterKgPerS/s.waterKgPerS
			y[yWaterC] -= (enthalpyW - waterKgPerS*s.water.EnthalpyJPerKg) / (s.waterKgPerS * s.water.SpecificHeatJPerKgK)
		}
	}
	// Momentum is shared out, so that the drops' slip stays as it is.
	s := m.section(y)
	shift := math.Log(y[yMomentum] / m.momentum(&s))
	y[yLnDropSpeed] += shift
	y[yLnAirSpeed] += shift
}

// diameterM is the drops' diameter, which also swells a little as they warm.
func (m *model) diameterM(surface float64, s *section) float64 {
	return m.DiameterM * math.Sqrt(surface) * s.water.UnitDiameterM / m.nozzleWater.UnitDiameterM
}
