// Package cloud is drops and the air that they trade heat, water and momentum
// with, whatever shape the flow has.
package cloud

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/droplet"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

// fogSupersaturation is where fog starts to form, as it does on the nuclei in
// real air. Dense, fine drops hold air within a hair of saturation, and a kink
// in the equations just there would stop the solver.
const fogSupersaturation = 1e-3

// Gas is the air around the drops, with its fog.
type Gas struct {
	droplet.Air
	FogRatio      float64 // per kg of dry air
	VolumeM3PerKg float64 // of dry air
	Mass, Heat    droplet.Faeth
}

// Liquid is a drop's water.
type Liquid struct {
	psychro.Water
	EnthalpyJPerKg float64
	SurfaceRatio   float64 // the humidity ratio of the air that touches it
	UnitDiameterM  float64 // of a drop of 1 kg
}

// Medium gives the properties of both. It keeps its last answers, as most
// columns of a Jacobian leave them unchanged, and so serves one goroutine.
type Medium struct {
	VapourSpecificHeat float64 // J/(kg K)

	fogging, surface psychro.Atmosphere
	hottestC         float64

	gasKey    [2]float64
	gas       Gas
	liquidKey float64
	liquid    Liquid
}

// NewMedium makes a Medium at one pressure.
func NewMedium(air psychro.Atmosphere) *Medium {
	const tC, w = 30, 0.01
	_, moist := air.Enthalpy(tC, w)
	_, dry := air.Enthalpy(tC, 0)
	return &Medium{
		fogging:            air.Supersaturated(fogSupersaturation),
		surface:            air.OverLiquid(),
		hottestC:           min(air.BoilingC(), psychro.MaxDryBulbC+1),
		VapourSpecificHeat: (moist - dry) / w,
		gasKey:             [2]float64{math.NaN()},
		liquidKey:          math.NaN(),
	}
}

// Gas gives the air that holds the given enthalpy and water per kg of dry air.
// Out of range, its properties are NaN. The next call overwrites them.
func (m *Medium) Gas(enthalpy, water float64) *Gas {
	if key := [2]float64{enthalpy, water}; key != m.gasKey {
		parcel := m.fogging.Settle(enthalpy, water)
		tC, w := parcel.DryBulbC, parcel.HumidityRatio
		if tC >= m.hottestC {
			tC = math.NaN()
		}
		air := droplet.NewAir(m.fogging, tC, w)
		m.gasKey, m.gas = key, Gas{Air: air, FogRatio: parcel.FogRatio, VolumeM3PerKg: (1 + w) / air.DensityKgPerM3}
		m.gas.Mass, m.gas.Heat = droplet.NewFaeth(m.gas.Schmidt()), droplet.NewFaeth(m.gas.Prandtl())
	}
	return &m.gas
}

// Liquid gives water at a temperature. The next call overwrites it.
func (m *Medium) Liquid(tC float64) *Liquid {
	if tC != m.liquidKey {
		water := m.surface.Water(tC)
		m.liquidKey = tC
		m.liquid = Liquid{water, m.surface.WaterEnthalpy(tC), m.surface.SaturationRatio(tC), math.Cbrt(6 / (math.Pi * water.DensityKgPerM3))}
	}
	return &m.liquid
}
