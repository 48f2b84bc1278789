package drift

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/drift/internal/tower"
)

const (
	blockHours = 256
	// bytesPerHour is an hour's rating and its water, beyond what weathermsg.Read reserves.
	bytesPerHour = 150
	// makeUpKgPerM3 is water at 20 °C, as every volume of water is shown.
	makeUpKgPerM3 = 998.2
)

func (s *service) RateTowerWeather(
	ctx context.Context, request *driftv1.RateTowerWeatherRequest,
) (*driftv1.RateTowerWeatherResponse, error) {
	report := quantity.Check(request)
	record, err := s.psychro.Weather(ctx, report, request.Weather)
	if err != nil {
		return nil, err
	}
	report.Disregard("weather.wind_height_m")
	t := readTower(report, request, meanAirM3PerKg(record))
	t.MinColdWaterC = request.GetMinColdWaterC()
	if request.HotWaterC != nil && t.HotWaterC <= t.MinColdWaterC && report.Valid("hot_water_c", "min_cold_water_c") {
		report.Refuse("hot_water_c", "%g °C is not over min_cold_water_c, %g °C", t.HotWaterC, t.MinColdWaterC)
	}
	p := readPlume(report, &driftv1.EstimateEmissionsRequest{
		CirculatingFlowKgPerS: request.CirculatingFlowKgPerS,
		DriftPercent:          request.DriftPercent,
		DissolvedSolidsGPerKg: request.DissolvedSolidsGPerKg,
		SizeTable:             request.SizeTable,
		DropSizes:             request.DropSizes,
		SolidsDensityKgPerM3:  request.SolidsDensityKgPerM3,
	})
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := workload.Reserve(ctx, int64(len(record.Hours))*bytesPerHour); err != nil {
		return nil, err
	}
	rates := p.estimate(report)
	ratings, err := rateHours(ctx, report, request, t, record)
	if err != nil {
		return nil, err
	}

	response := &driftv1.RateTowerWeatherResponse{Coverage: record.Coverage}
	for _, r := range ratings {
		response.MaxColdWaterC = max(response.MaxColdWaterC, r.ColdWaterC)
	}
	hourly := balanceHours(report, ratings, rates.DriftKgPerS, request.GetCyclesOfConcentration())
	months := tower.ByMonth(record.Hours, hourly)
	var total tower.Totals
	for _, m := range months {
		total.Add(m.Totals, 1)
		month := &driftv1.TowerMonth{Year: int32(m.Year), Month: int32(m.Month), Totals: towerTotals(m.Totals, rates)}
		response.Months = append(response.Months, month)
	}
	response.Total = towerTotals(total, rates)
	if year, whole := meanYear(report, months, record); whole {
		response.Annual = towerTotals(year, rates)
	}
	remarkOnRunning(report, t, total, record)
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// airM3PerKg is an hour's specific volume.
func airM3PerKg(record *weathermsg.Record, h *weather.Hour) float64 {
	return record.Air(h).Volume(h.DryBulbC, h.HumidityRatio)
}

// meanAirM3PerKg is 0 for a record that was refused.
func meanAirM3PerKg(record *weathermsg.Record) (mean float64) {
	if record == nil {
		return 0
	}
	for i := range record.Hours {
		mean += airM3PerKg(record, &record.Hours[i]) / float64(len(record.Hours))
	}
	return mean
}

// rateHours rates every hour. One that has no rating fails the call, as the totals would be too low without it.
func rateHours(
	ctx context.Context, report *quantity.Report, request towerRequest, t tower.Tower, record *weathermsg.Record,
) ([]tower.Rating, error) {
	ratings := make([]tower.Rating, len(record.Hours))
	faults := make([]error, len(record.Hours))
	err := parallel.Blocks(ctx, len(ratings), blockHours, func(from, to int) {
		for i := from; i < to; i++ {
			hour := &record.Hours[i]
			inHour := t
			inHour.DryAirKgPerS = dryAirKgPerS(request, airM3PerKg(record, hour))
			ratings[i], faults[i] = inHour.Rate(tower.NewInlet(record.Row(hour)))
		}
	})
	if err != nil {
		return nil, err
	}
	for i, fault := range faults {
		if fault != nil {
			hour := &record.Hours[i]
			when := "in the hour to " + weather.Clock(hour.TimeS)
			return nil, refuseDuty(report, t, tower.NewInlet(record.Row(hour)), fault, when)
		}
	}
	byHotWater := func(a, b tower.Rating) int { return cmp.Compare(a.HotWaterC, b.HotWaterC) }
	checkLoad(report, t, slices.MaxFunc(ratings, byHotWater))
	return ratings, report.Err()
}

// balanceHours gives each hour's water.
func balanceHours(report *quantity.Report, ratings []tower.Rating, driftKgPerS, cycles float64) []tower.Totals {
	hourly := make([]tower.Totals, len(ratings))
	hoursUnderCycles := 0
	for i, r := range ratings {
		blowdownKgPerS, reached := tower.Blowdown(r.EvaporationKgPerS, driftKgPerS, cycles)
		if reached < cycles {
			hoursUnderCycles++
		}
		hourly[i] = tower.Totals{
			Hours:           1,
			ColdWaterCHours: r.ColdWaterC,
			EvaporationKg:   r.EvaporationKgPerS * weather.HourS,
			BlowdownKg:      blowdownKgPerS * weather.HourS,
		}
		if r.AirCut {
			hourly[i].HoursAirCut = 1
		}
	}
	if hoursUnderCycles > 0 {
		report.Warn("DRIFT_LIMITS_CYCLES", "cycles_of_concentration",
			"in %d hours drift alone holds the water under these cycles, with no blowdown; "+
				"the emissions are still those of the solids given", hoursUnderCycles)
	}
	return hourly
}

// meanYear reports whether the record makes a year, and says how.
func meanYear(report *quantity.Report, months []tower.Month, record *weathermsg.Record) (tower.Totals, bool) {
	year, lacking := tower.MeanYear(months)
	if len(lacking) > 0 {
		var names []string
		for _, month := range lacking {
			names = append(names, month.String()[:3])
		}
		report.Warn("PART_OF_A_YEAR", "weather",
			"has under half a month of %s, so no year is given, and the totals are for its %d usable hours alone",
			strings.Join(names, ", "), len(record.Hours))
		return tower.Totals{}, false
	}
	if len(record.Hours) != int(math.Round(year.Hours)) || record.Coverage.MissingHours > 0 {
		report.AssumeChoice("",
			"a year is taken as 365 days, with each calendar month at the mean of its usable hours; "+
				"the record's own totals and months leave out any missing hours")
	}
	return year, true
}

// remarkOnRunning says how the tower is taken to run, above all in the cold.
func remarkOnRunning(report *quantity.Report, t tower.Tower, total tower.Totals, record *weathermsg.Record) {
	report.AssumeChoice("", "the tower is taken to run in every hour, at the same duty, water flow and drift")
	if total.HoursAirCut > 0 {
		report.Warn("AIR_FLOW_CUT", "min_cold_water_c",
			"in %.0f hours the air flow is cut to hold the cold water at %g °C", total.HoursAirCut, t.MinColdWaterC)
	} else {
		report.Disregard("min_cold_water_c")
	}
	freezing := 0
	for i := range record.Hours {
		if record.Hours[i].WetBulbC < 0 {
			freezing++
		}
	}
	if freezing > 0 {
		report.Warn("FREEZING_HOURS", "weather",
			"in %d hours the wet bulb is under 0 °C; they are counted, with the tower taken to be free of ice",
			freezing)
	}
}

// towerTotals adds the drift and its solids, which run at steady rates, to the water of some hours.
func towerTotals(t tower.Totals, rates *driftv1.EstimateEmissionsResponse) *driftv1.TowerTotals {
	durationS := t.Hours * weather.HourS
	driftKg := rates.DriftKgPerS * durationS
	makeUpKg := t.EvaporationKg + t.BlowdownKg + driftKg
	return &driftv1.TowerTotals{
		Hours:          uint32(math.Round(t.Hours)),
		EvaporationKg:  t.EvaporationKg,
		BlowdownKg:     t.BlowdownKg,
		DriftKg:        driftKg,
		MakeUpKg:       makeUpKg,
		MakeUpM3:       makeUpKg / makeUpKgPerM3,
		SolidsKg:       rates.Solids.RateKgPerS * durationS,
		Pm10Kg:         rates.Pm10.RateKgPerS * durationS,
		Pm25Kg:         rates.Pm25.RateKgPerS * durationS,
		WorstPm10Kg:    rates.WorstPm10.RateKgPerS * durationS,
		WorstPm25Kg:    rates.WorstPm25.RateKgPerS * durationS,
		MeanColdWaterC: t.ColdWaterCHours / t.Hours,
		HoursAirCut:    t.HoursAirCut,
	}
}
