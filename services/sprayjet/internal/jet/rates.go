package jet

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/droplet"
)

// regime says what sets the jet's width.
type regime int

const (
	wide   regime = iota // the spray cone, into which the air is drawn (eq. 4)
	narrow               // turbulent entrainment, with the spray inside the air jet (eq. 3)
	dry                  // the same, past the last drop
)

// leastSurface keeps a vanishing drop's response times from reaching zero,
// where its equations are singular. It tells only in the last millionth of the mass.
const leastSurface = 1e-4

// rates writes the derivatives with ln z, and the residuals of the algebraic equations.
func (m *model) rates(r regime, lnZ float64, y, out []float64) {
	s, zM := m.section(y), math.Exp(lnZ)
	clear(out)
	dragNPerM := 0.0
	if r != dry {
		dragNPerM = m.dropRates(&s, zM, y, out)
	}

	gasDensity := s.gasKgPerS / (s.dryAirKgPerS * s.air.VolumeM3PerKg)
	airWeightNPerM := m.GravityMPerS2 * (gasDensity - m.ambientDensity) * (s.areaM2 - s.liquidM2)
	if m.PaperBalances {
		out[yMomentum] = zM * (dragNPerM + airWeightNPerM) / gasDensity // eq. 12
	} else {
		out[yMomentum] = zM * (airWeightNPerM + m.GravityMPerS2*(s.water.DensityKgPerM3-m.ambientDensity)*s.liquidM2)
	}

	waterKgPerS, enthalpyW := m.surplus(&s, y)
	out[yAirWater] = waterKgPerS / (s.dryAirKgPerS + m.WaterKgPerS)
	out[yAirEnthalpy] = enthalpyW / (s.dryAirKgPerS + m.WaterKgPerS)
	out[yLnAirSpeed] = y[yMomentum]/m.momentum(&s) - 1
	if r == wide {
		out[yLnEntrained] = math.Log(s.areaM2 / m.coneM2(zM)) // eq. 4
	} else {
		out[yLnEntrained] = m.turbulentEntrainment(&s, zM)
	}
}

// turbulentEntrainment is eq. 3, as the slope of yLnEntrained.
func (m *model) turbulentEntrainment(s *section, zM float64) float64 {
	kgPerSM := 2 * m.Entrainment * s.airMPerS * math.Sqrt(math.Pi*s.areaM2) / m.ambientVolume
	return zM * kgPerSM / s.entrainedKgPerS
}

// dropRates writes the drops' derivatives, and returns their drag on the air.
func (m *model) dropRates(s *section, zM float64, y, out []float64) (dragNPerM float64) {
	air := s.air
	speed, waterC := s.dropMPerS, y[yWaterC]
	surface := math.Sqrt(y[ySurface]*y[ySurface] + leastSurface*leastSurface)
	diameterM := m.diameterM(surface, s)
	massKg := s.water.DensityKgPerM3 * math.Pi / 6 * diameterM * diameterM * diameterM
	reynolds := air.Reynolds(diameterM, speed-s.airMPerS)

	dragN := 3 * math.Pi * air.ViscosityPaS * diameterM * (speed - s.airMPerS) * droplet.WallisDrag(reynolds) // eqs. 8 and 9
	evaporationKgPerS := m.TransferFactor * diameterM * air.Mass.Ventilation(reynolds) *
		air.StillEvaporation(s.water.SurfaceRatio) // eqs. 16 to 18
	conductanceWPerK := m.TransferFactor * diameterM * air.Heat.Ventilation(reynolds) * air.StillConductance()
	heatingW := air.Heating(conductanceWPerK, evaporationKgPerS*m.medium.VapourSpecificHeat, waterC)

	seconds := zM / speed                                                                                                     // for each unit of ln z
	out[ySurface] = -seconds * 2 / 3 * surface * evaporationKgPerS / massKg                                                   // eqs. 15 and 25
	out[yLnDropSpeed] = seconds * (m.GravityMPerS2*(1-air.DensityKgPerM3/s.water.DensityKgPerM3) - dragN/massKg) / speed      // eq. 11
	out[yWaterC] = seconds * (heatingW - evaporationKgPerS*s.water.LatentHeatJPerKg) / (massKg * s.water.SpecificHeatJPerKgK) // eq. 21
	return dragN / massKg * s.waterKgPerS / speed
}
