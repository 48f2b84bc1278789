// Package cloud is drops and the air that they trade heat, water and momentum
// with, whatever shape the flow has.
package cloud

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// fogSupersaturation is where fog starts to form, as it does on the nuclei in
// real air. Dense, fine drops hold air very close to saturation, and a kink
// in the equations just there would stop the solver.
const fogSupersaturation = 1e-3

// Gas is the air around the drops, with its fog.
type Gas struct {
	droplet.Air
	FogRatio      float64 // per kg of dry air
	VolumeM3PerKg float64 // of dry air
	Mass, Heat    droplet.Ventilation
}

// Liquid is a drop's water.
type Liquid struct {
	moistair.Water
	EnthalpyJPerKg float64
	SurfaceRatio   float64 // the humidity ratio of the air that touches it
	UnitDiameterM  float64 // of a drop of 1 kg
}

// Medium gives the properties of the gas and of the liquid.
type Medium struct {
	vapourSpecificHeat float64
	fogging, surface   moistair.Atmosphere
	hottestC           float64
}

// NewMedium makes a Medium at one pressure. Its fog, like its drops, stays liquid below 0 °C.
func NewMedium(air moistair.Atmosphere) *Medium {
	const tC, w = 30, 0.01
	air = air.Fixed().OverLiquid()
	_, moist := air.Enthalpy(tC, w)
	_, dry := air.Enthalpy(tC, 0)
	return &Medium{
		fogging:            air.Supersaturated(fogSupersaturation),
		surface:            air,
		hottestC:           min(air.BoilingC(), moistair.MaxDryBulbC+1),
		vapourSpecificHeat: (moist - dry) / w,
	}
}

// Gas gives the air that holds the given enthalpy and water per kg of dry air.
// Out of range, its properties are NaN.
func (m *Medium) Gas(enthalpy, water float64) Gas {
	parcel := m.fogging.Settle(enthalpy, water)
	if parcel.DryBulbC >= m.hottestC {
		parcel.DryBulbC = math.NaN()
	}
	gas := NewGas(m.fogging, parcel.DryBulbC, parcel.HumidityRatio)
	gas.FogRatio = parcel.FogRatio
	return gas
}

// NewGas gives air with no fog.
func NewGas(atmosphere moistair.Atmosphere, tC, humidityRatio float64) Gas {
	air := droplet.NewAir(atmosphere, tC, humidityRatio)
	return Gas{
		Air:           air,
		VolumeM3PerKg: (1 + humidityRatio) / air.DensityKgPerM3,
		Mass:          droplet.NewVentilation(air.Schmidt()),
		Heat:          droplet.NewVentilation(air.Prandtl()),
	}
}

// Liquid gives water at a temperature.
func (m *Medium) Liquid(tC float64) Liquid {
	water := m.surface.Water(tC)
	return Liquid{
		Water:          water,
		EnthalpyJPerKg: m.surface.WaterEnthalpy(tC),
		SurfaceRatio:   m.surface.SaturationRatio(tC),
		UnitDiameterM:  math.Cbrt(6 / (math.Pi * water.DensityKgPerM3)),
	}
}
