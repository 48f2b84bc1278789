package jet

import (
	"math"

	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// The unknowns. They are solved against ln z, as a jet's speed and flow go as
// powers of z, which logarithms make straight.
//
// The last three follow from the balances, yet stand as algebraic unknowns. Near
// the nozzle a little air meets much water, and air worked out as a difference
// of large flows would carry their errors many times over.
const (
	ySurface     = iota // the drops' (mass / mass at the nozzle)^⅔, which falls steadily through 0
	yLnDropSpeed        // of m/s
	yWaterC
	yMomentum    // N of drops and air together; with the paper's balances, the air's Q V in m⁴/s²
	yLnEntrained // of the ambient dry air drawn in, over the nozzle's flow
	yLnAirSpeed  // of m/s
	yAirWater    // vapour and fog, per kg of dry air
	yAirEnthalpy // J per kg of dry air
	unknowns
)

// model is a Spray with what follows from it at once. It serves one goroutine.
type model struct {
	Spray
	medium *cloud.Medium

	tangent         float64
	ambientEnthalpy float64 // J/kg of dry air
	ambientVolume   float64 // m³/kg of dry air
	ambientDensity  float64
	nozzleWater     cloud.Liquid
	nozzleEnthalpyW float64
}

func newModel(s Spray) *model {
	m := &model{Spray: s, medium: cloud.NewMedium(s.Air), tangent: s.spread()}
	m.nozzleWater = *m.medium.Liquid(s.WaterC)
	m.ambientEnthalpy, _ = s.Air.Enthalpy(s.AmbientC, s.AmbientRatio)
	m.ambientVolume = s.Air.Volume(s.AmbientC, s.AmbientRatio)
	m.ambientDensity = (1 + s.AmbientRatio) / m.ambientVolume
	m.nozzleEnthalpyW = s.WaterKgPerS * m.nozzleWater.EnthalpyJPerKg
	return m
}

// coneM2 is the spray's cross-section (eq. 7).
func (m *model) coneM2(zM float64) float64 { return math.Pi * m.tangent * zM * m.tangent * zM }

// start is eq. 13: ambient air fills the rest of the cone.
func (m *model) start() []float64 {
	dropMPerS := m.StartMPerS()
	airMPerS := m.StartSpeedRatio * dropMPerS
	flowM3PerS := (m.coneM2(m.StartM) - m.WaterKgPerS/(m.nozzleWater.DensityKgPerM3*dropMPerS)) * airMPerS
	momentum := m.WaterKgPerS*dropMPerS + m.ambientDensity*flowM3PerS*airMPerS
	if m.PaperBalances {
		momentum = flowM3PerS * airMPerS
	}
	return []float64{
		ySurface:     1,
		yLnDropSpeed: math.Log(dropMPerS),
		yWaterC:      m.WaterC,
		yMomentum:    momentum,
		yLnEntrained: math.Log(flowM3PerS / m.ambientVolume / m.WaterKgPerS),
		yLnAirSpeed:  math.Log(airMPerS),
		yAirWater:    m.AmbientRatio,
		yAirEnthalpy: m.ambientEnthalpy,
	}
}

// scale is the size of each unknown below which its error need not shrink with it.
func (m *model) scale() []float64 {
	return []float64{
		ySurface: 1, yLnDropSpeed: 1, yWaterC: 10,
		yMomentum: 1e-3 * m.start()[yMomentum], yLnEntrained: 1, yLnAirSpeed: 1, yAirWater: 0.02, yAirEnthalpy: 5e4,
	}
}
