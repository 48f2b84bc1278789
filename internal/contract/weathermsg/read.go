// Package weathermsg turns the Weather of a request into hours that a model can use.
package weathermsg

import (
	"context"
	"fmt"
	"math"
	"slices"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/airmsg"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
)

const (
	blockRows = 4096
	// maxListed is how many gaps and bad rows a response names.
	maxListed = 1000
	// bytesPerRow is a weather.Hour, and its places in the lists of warnings.
	bytesPerRow = 100
	// roundOffK is more than the error of a solved wet bulb, and far less than any thermometer shows.
	roundOffK = 1e-6
)

// Record is a request's usable hours, and what is missing from them.
type Record struct {
	weather.Record
	Coverage *commonv1.WeatherCoverage
}

// Read solves the "weather" field of a checked request, and warns of its gaps.
// When the record is of no use, the report says why and the result is nil.
func Read(
	ctx context.Context, report *quantity.Report, properties moistair.Model, w *commonv1.Weather,
) (*Record, error) {
	if w == nil {
		return nil, nil
	}
	air := airmsg.NewBatch(report, properties, "weather.air", w.Air)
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
	if err := workload.Reserve(ctx, int64(air.Rows())*bytesPerRow); err != nil {
		return nil, err
	}

	if !others[0].Given() {
		report.Disregard("weather.wind_height_m")
	}
	record := &Record{Record: weather.Record{
		Hours:       make([]weather.Hour, air.Rows()),
		HasWind:     others[0].Given(),
		HasInfrared: len(w.SkyInfraredWPerM2) > 0,
		Properties:  properties,
	}}
	blocks := make([]blockFaults, (air.Rows()+blockRows-1)/blockRows)
	toTwoMetres := weather.WindAtTwoMetres(w.GetWindHeightM())
	err := parallel.Blocks(ctx, air.Rows(), blockRows, func(from, to int) {
		for row := from; row < to; row++ {
			if hour, ok := readRow(air, &others, row, &blocks[from/blockRows]); ok {
				hour.TimeS = w.TimeS[row]
				hour.WindMPerS *= toTwoMetres
				record.Hours[row] = hour
			}
		}
	})
	if err != nil {
		return nil, err
	}
	isBadRow := func(h weather.Hour) bool { return h.PressurePa == 0 }
	record.Hours = slices.DeleteFunc(record.Hours, isBadRow)
	err = parallel.Blocks(ctx, len(record.Hours), blockRows, func(from, to int) {
		record.SolveWetBulbs(record.Hours[from:to])
		restoreWetBulbs(record.Hours[from:to], w.Air.WetBulbC)
	})
	if err != nil {
		return nil, err
	}
	record.Coverage = coverage(report, record.Hours, blocks)
	if record.Coverage == nil {
		return nil, nil
	}
	return record, nil
}

// restoreWetBulbs takes the round-off out of wet bulbs that were given, as it would decide on which side of a limit
// such as 0 °C a reading falls. One that was an ice bulb differs by more, and stays as it was solved.
func restoreWetBulbs(hours []weather.Hour, givenC []float64) {
	if len(givenC) == 0 {
		return
	}
	for i := range hours {
		if h := &hours[i]; math.Abs(h.WetBulbC-givenC[h.Row]) < roundOffK {
			h.WetBulbC = min(givenC[h.Row], h.DryBulbC)
		}
	}
}

func checkTimes(report *quantity.Report, timeS []int64) {
	quantity.CheckRising(report, "weather.time_s", timeS)
	if !report.Valid("weather.time_s") {
		return
	}
	if i := slices.IndexFunc(timeS, func(t int64) bool { return (t-timeS[0])%weather.HourS != 0 }); i >= 0 {
		field := fmt.Sprintf("weather.time_s[%d]", i)
		report.Refuse(field, "is %d s after the row before; rows must be whole hours apart", timeS[i]-timeS[i-1])
	}
}

// blockFaults is what was wrong in a block of rows.
type blockFaults struct {
	badRows int
	errors  []*commonv1.RowError
	// warnings has the block's first warning of a code in the place of each later one, since those are only counted.
	warnings []*commonv1.RowWarning
	firsts   map[string]*commonv1.RowWarning
}

func (b *blockFaults) warn(row int, warning *commonv1.Warning) {
	if b.firsts == nil {
		b.firsts = map[string]*commonv1.RowWarning{}
	}
	if b.firsts[warning.Code] == nil {
		b.firsts[warning.Code] = &commonv1.RowWarning{Row: uint32(row), Warning: warning}
	}
	b.warnings = append(b.warnings, b.firsts[warning.Code])
}

func readRow(air *airmsg.Batch, others *[3]quantity.Column, row int, found *blockFaults) (weather.Hour, bool) {
	solved, warnings, problem := air.Row(row)
	if problem == nil {
		problem = quantity.RowProblem(row, others[:]...)
	}
	if problem != nil {
		found.badRows++
		if len(found.errors) < maxListed {
			found.errors = append(found.errors, problem)
		}
		return weather.Hour{}, false
	}
	for _, warning := range warnings {
		found.warn(row, warning)
	}
	var values [len(others)]float64
	for i := range others {
		if others[i].Given() {
			values[i] = others[i].At(row)
		}
	}
	return weather.Hour{
		Row:           row,
		DryBulbC:      solved.DryBulbC,
		HumidityRatio: solved.HumidityRatio,
		PressurePa:    solved.Atmosphere.PressurePa(),
		WindMPerS:     values[0],
		SolarWPerM2:   values[1],
		Sky:           values[2],
	}, true
}
