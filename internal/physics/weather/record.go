// Package weather is hours of weather, as a model uses them.
package weather

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// HourS is the length of a row, in seconds.
const HourS = 3600

// Hour is the weather of the hour that ends at TimeS. A column that was not given reads 0.
type Hour struct {
	Row   int // in the request, or Interpolated
	TimeS int64

	DryBulbC      float64
	HumidityRatio float64
	WetBulbC      float64 // over liquid water, as a spray meets it
	PressurePa    float64

	WindMPerS   float64 // 2 m above the ground
	SolarWPerM2 float64
	Sky         float64 // the cloud fraction or, if the record HasInfrared, the sky's radiation in W/m²
}

// Record is the usable hours of a request, in order.
type Record struct {
	Hours       []Hour
	HasWind     bool
	HasInfrared bool
	Properties  moistair.Model
}

// Air returns the properties at an hour's pressure, over liquid water.
func (r *Record) Air(h *Hour) moistair.Atmosphere {
	return moistair.At(r.Properties, h.PressurePa, true)
}

// Row is an hour's air, as the models take it.
func (r *Record) Row(h *Hour) moistair.Row {
	return moistair.Row{Atmosphere: r.Air(h), DryBulbC: h.DryBulbC, HumidityRatio: h.HumidityRatio}
}

// AtLowestPressure is the air of the hour in which water boils soonest.
func (r *Record) AtLowestPressure() moistair.Row {
	lowest := slices.MinFunc(r.Hours, func(a, b Hour) int { return cmp.Compare(a.PressurePa, b.PressurePa) })
	return r.Row(&lowest)
}

// Clock prints a time of the record.
func Clock(timeS int64) string { return time.Unix(timeS, 0).UTC().Format("2006-01-02 15:04") }

// WindAtTwoMetres is the factor on wind measured at a height, by the logarithmic
// profile over a roughness of 3 mm.
func WindAtTwoMetres(heightM float64) float64 { return math.Log(2/0.003) / math.Log(heightM/0.003) }
