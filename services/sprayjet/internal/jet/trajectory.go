package jet

import (
	"math"
	"sort"

	"github.com/wetbulb/wetbulb/internal/ode"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

// Trajectory is a solved spray, which can be read at any z from its start to LastM.
// It serves one goroutine.
type Trajectory struct {
	End   End     // why the drops' flight ends
	EndM  float64 // and where
	LastM float64 // EndM, or further if the air jet was followed
	Steps int

	model     *model
	tolerance float64
	legs      []leg
}

// leg is a stretch in one regime.
type leg struct {
	*ode.Solution
	regime regime
	endM   float64
}

// Point is the mean over the jet's cross-section.
type Point struct {
	ZM float64

	// The next four hold only if HasDrops.
	HasDrops     bool
	DropMPerS    float64
	DiameterM    float64
	WaterC       float64
	SprayRadiusM float64

	WaterKgPerS        float64
	EvaporatedFraction float64

	Air          psychro.Parcel
	AirMPerS     float64
	JetRadiusM   float64
	DryAirKgPerS float64

	// Correction is the solver's own miss in water or enthalpy, on Imbalance's
	// scale, which has been taken out of this point.
	Correction float64
}

// stateAt reads the unknowns from the solver's interpolant.
func (t *Trajectory) stateAt(zM float64) ([]float64, regime) {
	l := t.legs[sort.Search(len(t.legs)-1, func(i int) bool { return t.legs[i].endM >= zM })]
	y := make([]float64, len(l.Y))
	if zM < l.endM {
		l.At(math.Log(zM), y)
	} else {
		copy(y, l.Y)
	}
	return y, l.regime
}

// At returns the point at zM.
func (t *Trajectory) At(zM float64) Point {
	m := t.model
	y, r := t.stateAt(zM)
	s := m.section(y)
	waterKgPerS, enthalpyW := m.surplus(&s, y)
	m.closeBalances(y)
	s = m.section(y)
	p := Point{
		ZM:                 zM,
		HasDrops:           r != dry,
		DropMPerS:          s.dropMPerS,
		DiameterM:          m.diameterM(max(y[ySurface], 0), &s),
		WaterC:             y[yWaterC],
		SprayRadiusM:       m.tangent * zM,
		WaterKgPerS:        s.waterKgPerS,
		EvaporatedFraction: 1 - s.waterKgPerS/m.WaterKgPerS,
		Air:                m.Air.Settle(y[yAirEnthalpy], max(y[yAirWater], 0)), // true equilibrium
		AirMPerS:           s.airMPerS,
		JetRadiusM:         math.Sqrt(s.areaM2 / math.Pi),
		DryAirKgPerS:       s.dryAirKgPerS,
		Correction:         max(math.Abs(waterKgPerS), math.Abs(enthalpyW)/m.nozzleWater.LatentHeatJPerKg) / m.WaterKgPerS,
	}
	if r == wide || r == narrow && p.JetRadiusM < p.SprayRadiusM {
		p.JetRadiusM = p.SprayRadiusM // from which it differs by the solver's error
	}
	return p
}

// Imbalance is what passes a point less what entered the jet: water over the
// nozzle's flow, and enthalpy over that flow's latent heat.
func (t *Trajectory) Imbalance(p Point) (water, energy float64) {
	m := t.model
	waterKgPerS := p.DryAirKgPerS*(p.Air.HumidityRatio+p.Air.FogRatio-m.AmbientRatio) + p.WaterKgPerS - m.WaterKgPerS
	energyW := p.DryAirKgPerS*(m.Air.ParcelEnthalpy(p.Air)-m.ambientEnthalpy) + p.WaterKgPerS*m.Air.WaterEnthalpy(p.WaterC) - m.nozzleEnthalpyW
	return waterKgPerS / m.WaterKgPerS, energyW / (m.WaterKgPerS * m.nozzleWater.LatentHeatJPerKg)
}
