package weather

import (
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
)

// Interpolated is the Row of an hour that Fill made up.
const Interpolated = -1

// missingBefore is the number of hours missing just before hours[i].
func missingBefore(hours []Hour, i int) int {
	if i == 0 {
		return 0
	}
	return int((hours[i].TimeS-hours[i-1].TimeS)/HourS) - 1
}

// cover counts what is missing, and warns of it. With no hours at all it refuses the record, and returns nil.
func cover(report *quantity.Report, hours []Hour, blocks []faults) *commonv1.WeatherCoverage {
	c := &commonv1.WeatherCoverage{Hours: uint32(len(hours))}
	var warnings []*commonv1.RowWarning
	for _, block := range blocks {
		c.BadRows += uint32(block.badRows)
		c.RowErrors = append(c.RowErrors, block.errors[:min(len(block.errors), mostListed-len(c.RowErrors))]...)
		warnings = append(warnings, block.warnings...)
	}
	if report.LeftOut(int(c.BadRows), len(hours), c.RowErrors); len(hours) == 0 {
		return nil
	}
	c.FirstTimeS, c.LastTimeS = hours[0].TimeS, hours[len(hours)-1].TimeS
	longest := 0
	for i := range hours {
		if missing := missingBefore(hours, i); missing > 0 {
			c.MissingHours += uint32(missing)
			longest = max(longest, missing)
			if c.GapCount++; len(c.Gaps) < mostListed {
				c.Gaps = append(c.Gaps, &commonv1.WeatherGap{TimeS: hours[i-1].TimeS + HourS, Hours: uint32(missing)})
			}
		}
	}

	report.WarnOfRows(warnings)
	if c.GapCount > 0 {
		report.Warn("WEATHER_GAPS", "weather.time_s", "%d of the record's %d hours are missing; the longest gap is %d h, and the first begins at %s",
			c.MissingHours, c.MissingHours+c.Hours, longest, Clock(c.Gaps[0].TimeS-HourS))
	}
	return c
}

// Fill interpolates across every gap of up to the given number of hours, and
// returns how many it added. The caller must report them.
func (r *Record) Fill(longest int) int {
	if r.Coverage.GapCount == 0 {
		return 0
	}
	filled := make([]Hour, 0, len(r.Hours)+int(min(r.Coverage.MissingHours, r.Coverage.GapCount*uint32(longest))))
	for i := range r.Hours {
		if missing := missingBefore(r.Hours, i); missing <= longest {
			for step := 1; step <= missing; step++ {
				filled = append(filled, r.between(&r.Hours[i-1], &r.Hours[i], step, missing+1))
			}
		}
		filled = append(filled, r.Hours[i])
	}
	added := len(filled) - len(r.Hours)
	r.Hours = filled
	return added
}

// between draws straight lines. That for humidity is of the share of saturation, which so stays under 1.
func (r *Record) between(a, b *Hour, step, steps int) Hour {
	mix := func(a, b float64) float64 { return a + (b-a)*float64(step)/float64(steps) }
	saturation := func(h *Hour) float64 { return h.HumidityRatio / r.Air(h).SaturationRatio(h.DryBulbC) }
	h := Hour{
		Row: Interpolated, TimeS: a.TimeS + int64(step)*HourS, DryBulbC: mix(a.DryBulbC, b.DryBulbC), PressurePa: mix(a.PressurePa, b.PressurePa),
		WindMPerS: mix(a.WindMPerS, b.WindMPerS), SolarWPerM2: mix(a.SolarWPerM2, b.SolarWPerM2), Sky: mix(a.Sky, b.Sky),
	}
	h.HumidityRatio = mix(saturation(a), saturation(b)) * r.Air(&h).SaturationRatio(h.DryBulbC)
	h.WetBulbC = r.Air(&h).WetBulbC(h.DryBulbC, h.HumidityRatio)
	return h
}
