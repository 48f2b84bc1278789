package canal

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/canal/internal/spray"
)

func count(n int, holds func(int) bool) (total uint32) {
	for i := range n {
		if holds(i) {
			total++
		}
	}
	return total
}

// summarize covers a season whose every hour is rated, and puts its cautions in the report.
func (s *season) summarize(report *quantity.Report, limitC *float64) *canalv1.CanalWeatherSummary {
	n := len(s.Rows)
	whole := s.period(0, n, limitC)
	hottest := floats.MaxIdx(s.ColdWaterC)
	summary := &canalv1.CanalWeatherSummary{
		Coverage:               s.record.Coverage,
		MeanColdWaterC:         whole.MeanColdWaterC,
		MaxColdWaterC:          whole.MaxColdWaterC,
		MaxTimeS:               s.TimeS[hottest],
		HoursOverLimit:         whole.HoursOverLimit,
		CautiousHoursOverLimit: whole.CautiousHoursOverLimit,
		FreezingRiskHours:      whole.FreezingRiskHours,
		FrozenHours:            count(n, func(i int) bool { return s.rated.Frozen[i] }),
		EvaporatedKg:           whole.EvaporatedKg,
		PumpEnergyKwh:          whole.PumpEnergyKwh,
	}
	cold := weather.Exceeded(s.ColdWaterC)
	low := weather.Exceeded(s.ColdWaterLowC)
	high := weather.Exceeded(s.ColdWaterHighC)
	for i, fraction := range weather.DesignFractions {
		summary.Exceedances = append(summary.Exceedances, &canalv1.Exceedance{
			Fraction:      fraction,
			ColdWaterC:    cold[i],
			ColdWaterBand: band(low[i], high[i]),
		})
	}
	for _, span := range weather.Months(s.record.Hours) {
		month := s.period(span.From, span.To, limitC)
		month.Year = int32(span.Year)
		month.Month = int32(span.Month)
		summary.Months = append(summary.Months, month)
	}
	s.warn(report, hottest, summary.FrozenHours)
	return summary
}

// period sums the hours from one index up to another.
func (s *season) period(from, to int, limitC *float64) *canalv1.CanalMonth {
	n := to - from
	hours := s.chunk(from, to)
	period := &canalv1.CanalMonth{
		Hours:             uint32(n),
		MeanWetBulbC:      floats.SumCompensated(hours.WetBulbC) / float64(n),
		MeanColdWaterC:    floats.SumCompensated(hours.ColdWaterC) / float64(n),
		MaxColdWaterC:     floats.Max(hours.ColdWaterC),
		FreezingRiskHours: count(n, func(i int) bool { return hours.WetBulbC[i] <= 0 }),
		EvaporatedKg:      floats.SumCompensated(hours.EvaporationKgPerS) * weather.HourS,
	}
	if limitC != nil {
		period.HoursOverLimit = new(count(n, func(i int) bool { return hours.ColdWaterC[i] > *limitC }))
		period.CautiousHoursOverLimit = new(count(n, func(i int) bool { return hours.ColdWaterHighC[i] > *limitC }))
	}
	if powerW := s.canal.module.pumpPowerW(s.canal.Modules()); powerW != nil {
		period.PumpEnergyKwh = new(*powerW / 1000 * float64(n))
	}
	return period
}

func (s *season) warn(report *quantity.Report, hottest int, frozenHours uint32) {
	n := len(s.Rows)
	method := s.rated.Method
	warnOfLargeNtu(report, s.canal.module.prefix+"module.ntu", method.Model, s.canal.Ntu)
	checkLoss(report, "weather.air", method.Model, floats.Max(s.rated.EvaporatedFraction))
	s.record.WarnOfSeasons(report)
	if frozenHours > 0 {
		report.Warn("WATER_FREEZES", "weather.air",
			"in %d of the hours the water reaches 0 °C and ice forms; their results stop there", frozenHours)
	}
	warms := func(i int) bool { return s.rated.LoadW == nil && s.HotWaterC[i] < s.WetBulbC[i] }
	if hours := count(n, warms); hours > 0 {
		report.Warn("WATER_WARMS", "hot_water_c",
			"in %d of the hours the water is under the wet bulb, so spraying warms it", hours)
	}
	if hours := count(n, func(i int) bool { return s.best.Overloaded[i] || s.worst.Overloaded[i] }); hours > 0 {
		warnOfCutBand(report, fmt.Sprintf("in %d of the hours, ", hours))
	}
	worstHour := spray.NewExchange(spray.HourWeather(&s.record.Record, hottest), method, s.HotWaterC[hottest])
	warnOfWideApproach(report, "in the hour of the highest cold water, ", &worstHour)
	if s.stepwise != nil {
		strayK := make([]float64, n)
		for i := range strayK {
			strayK[i] = linearStrayK(s.ColdWaterC[i], s.stepwise.ColdWaterC[i], s.WetBulbC[i])
		}
		warnOfWorstStray(report, "hours", strayK)
	}
	s.canal.module.checkWinds(report, s.record, s.record.Hours, "")
}

// checkWinds is checkWind for some hours of a record.
func (m *module) checkWinds(report *quantity.Report, record *weathermsg.Record, hours []weather.Hour, of string) {
	if !record.HasWind {
		m.assumeWind(report, "weather.wind_speed_m_per_s")
		return
	}
	outside := count(len(hours), func(i int) bool { return !m.windMeasured(hours[i].WindMPerS) })
	if outside > 0 {
		wind := fmt.Sprintf("in %d of %d hours%s the wind at 2 m is", outside, len(hours), of)
		m.warnOfWind(report, "weather.wind_speed_m_per_s", wind)
	}
}
