// Package weather turns the Weather of a request into hours that a model can use.
package weather

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/parallel"
	"github.com/wetbulb/wetbulb/internal/quantity"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

// HourS is the length of a row, in seconds.
const HourS = 3600

const (
	blockRows = 4096
	// mostListed is how many gaps and bad rows a response names.
	mostListed = 1000
)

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
	Table       psychro.Table
	Coverage    *commonv1.WeatherCoverage
}

// Air returns the properties at an hour's pressure, over liquid water.
func (r *Record) Air(h *Hour) psychro.Atmosphere { return r.Table.At(h.PressurePa, true) }

// Clock prints a time of the record.
func Clock(timeS int64) string { return time.Unix(timeS, 0).UTC().Format("2006-01-02 15:04") }

// Read solves the "weather" field of a checked request, and warns of its gaps.
// When the record is of no use, the report says why and the result is nil.
func Read(ctx context.Context, report *quantity.Report, properties *psychro.Client, w *commonv1.Weather) (*Record, error) {
	if w == nil {
		return nil, nil
	}
	air, err := properties.Columns(ctx, report, "weather.air", w.Air)
	if err != nil {
		return nil, err
	}
	sky := quantity.NewColumn(w, "weather.", "cloud_fraction", w.CloudFraction)
	if len(w.SkyInfraredWPerM2) > 0 {
		sky = quantity.NewColumn(w, "weather.", "sky_infrared_w_per_m2", w.SkyInfraredWPerM2)
	}
	others := [3]quantity.Column{
		quantity.NewColumn(w, "weather.", "wind_speed_m_per_s", w.WindSpeedMPerS),
		quantity.NewColumn(w, "weather.", "solar_w_per_m2", w.SolarWPerM2), sky,
	}
	checkTimes(report, w.TimeS)
	if air != nil {
		report.CheckLength("weather.time_s", len(w.TimeS), air.Rows())
		report.CheckSettings(air.Rows(), others[:]...)
	}
	if !report.Valid("weather") {
		return nil, nil
	}

	record := &Record{Hours: make([]Hour, air.Rows()), HasWind: others[0].Given(), HasInfrared: len(w.SkyInfraredWPerM2) > 0}
	if record.Table, err = properties.Table(ctx); err != nil {
		return nil, err
	}
	blocks := make([]faults, (air.Rows()+blockRows-1)/blockRows)
	toTwoMetres := windAtTwoMetres(w.GetWindHeightM())
	err = parallel.Blocks(ctx, air.Rows(), blockRows, func(from, to int) {
		for row := from; row < to; row++ {
			if hour, ok := readRow(air, &others, row, &blocks[from/blockRows]); ok {
				hour.TimeS, hour.WindMPerS = w.TimeS[row], hour.WindMPerS*toTwoMetres
				record.Hours[row] = hour
			}
		}
	})
	if err != nil {
		return nil, err
	}
	record.Hours = slices.DeleteFunc(record.Hours, func(h Hour) bool { return h.PressurePa == 0 })
	if record.Coverage = cover(report, record.Hours, blocks); record.Coverage == nil {
		return nil, nil
	}
	return record, nil
}

func checkTimes(report *quantity.Report, timeS []int64) {
	quantity.CheckRising(report, "weather.time_s", timeS)
	if !report.Valid("weather.time_s") {
		return
	}
	if i := slices.IndexFunc(timeS, func(t int64) bool { return (t-timeS[0])%HourS != 0 }); i >= 0 {
		report.Refuse(fmt.Sprintf("weather.time_s[%d]", i), "is %d s after the row before; rows must be whole hours apart", timeS[i]-timeS[i-1])
	}
}

// windAtTwoMetres is the factor on wind measured at a height, by the logarithmic
// profile over a roughness of 3 mm.
func windAtTwoMetres(heightM float64) float64 { return math.Log(2/0.003) / math.Log(heightM/0.003) }

// faults is what was wrong in a block of rows.
type faults struct {
	badRows  int
	errors   []*commonv1.RowError
	warnings []*commonv1.RowWarning
}

func readRow(air *psychro.Columns, others *[3]quantity.Column, row int, found *faults) (Hour, bool) {
	solved, warnings, problem := air.Row(row)
	if problem == nil {
		problem = quantity.RowProblem(row, others[:]...)
	}
	if problem != nil {
		if found.badRows++; len(found.errors) < mostListed {
			found.errors = append(found.errors, problem)
		}
		return Hour{}, false
	}
	for _, warning := range warnings {
		found.warnings = append(found.warnings, &commonv1.RowWarning{Row: uint32(row), Warning: warning})
	}
	var values [len(others)]float64
	for i := range others {
		if others[i].Given() {
			values[i] = others[i].At(row)
		}
	}
	return Hour{
		Row: row, DryBulbC: solved.DryBulbC, HumidityRatio: solved.HumidityRatio, PressurePa: solved.Atmosphere.PressurePa(),
		WetBulbC:  solved.Atmosphere.OverLiquid().WetBulbC(solved.DryBulbC, solved.HumidityRatio),
		WindMPerS: values[0], SolarWPerM2: values[1], Sky: values[2],
	}, true
}
