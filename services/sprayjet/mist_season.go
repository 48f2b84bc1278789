package sprayjet

import (
	"context"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/mist"
)

// mistSeason is a checked request, read.
type mistSeason struct {
	request *mistv1.RateSeasonRequest
	record  *weathermsg.Record
	supply  mistSupply
	duct    duct.Duct // if the request has one, in some hour's air
	pumpW   float64   // at full flow
}

// mistHour is an hour of a record. In one without mist, all else is zero.
type mistHour struct {
	*weather.Hour
	kgPerS              float64
	turnedDown          bool
	saturates           bool
	dropK               float64
	evaporated, carried float64 // shares of the mist, in a duct
}

func (s *mistService) RateSeason(
	ctx context.Context, request *mistv1.RateSeasonRequest,
) (*mistv1.RateSeasonResponse, error) {
	report := quantity.Check(request)
	record, err := s.psychro.Weather(ctx, report, request.Weather)
	if err != nil {
		return nil, err
	}
	run := readSeason(report, request, record)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := admitSeasons(ctx, run); err != nil {
		return nil, err
	}
	response, err := run.rate(ctx, report)
	if err != nil {
		return nil, err
	}
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// readSeason reads a checked request, whose record may be nil. The season is of use only if the report stays valid.
func readSeason(report *quantity.Report, request *mistv1.RateSeasonRequest, record *weathermsg.Record) *mistSeason {
	checkPrices(report, request.Prices)
	weathermsg.CheckRule(report, request.Control)
	report.Disregard("weather.wind_height_m", "control.from_hour", "control.to_hour")
	if request.MaxSprayedShare == nil {
		report.AssumeChoice("max_sprayed_share", "is not given, so the flow is never turned down in humid air")
	}
	if request.CapitalCost != nil && (request.Prices == nil || request.Prices.ElectricityPricePerKwh == nil) &&
		report.Valid("prices") {
		report.Refuse("prices.electricity_price_per_kwh", "is missing; a payback needs it, and the price of water")
	}
	s := &mistSeason{request: request, record: record, pumpW: request.GetPumpPowerW()}
	s.supply = readMistSupply(report, request, request.GetMistFlowKgPerS())
	if request.PumpPowerW == nil && s.supply.gaugePa == 0 {
		report.Refuse("pump_power_w", "is missing; give it, or a nozzle with its pressure")
	}
	if request.Duct != nil && request.Nozzle == nil {
		report.Refuse("nozzle", "is missing; duct goes with it")
		return s
	}
	if record == nil || !report.Valid("weather") {
		return s
	}

	air := record.AtLowestPressure()
	if request.Duct != nil {
		s.duct = readDuct(report, request, &psychro.Air{Row: air}, &s.supply)
	} else {
		flow := airFlowOf(request)
		checkLiquid(report, "nozzle.water_c", air.Atmosphere, s.supply.waterC)
		warnOfScantMist(report, flow.path(), s.supply.mistKgPerS, flow.m3PerS(air))
	}
	if request.PumpPowerW != nil {
		report.Disregard("nozzle.pump_efficiency")
		warnOfWeakPump(report, "pump_power_w", s.pumpW, s.supply.mistKgPerS)
	}
	if s.supply.gaugePa > 0 && report.Valid("nozzle") {
		s.readPump(report, *s.supply.pumpPowerW(air.Atmosphere, s.supply.mistKgPerS))
	}
	return s
}

// readPump takes the power that the nozzle's pressure needs, unless the request gives another.
func (s *mistSeason) readPump(report *quantity.Report, neededW float64) {
	if s.request.PumpPowerW == nil {
		s.pumpW = neededW
		return
	}
	report.Warn("PUMP_POWER_GIVEN", "pump_power_w",
		"is used in place of the %.0f W that the nozzle's pressure gives; leave it out to use that", neededW)
}

// spray sets an hour's flow by the rule and, where there is no duct to do so, its cooling.
func (s *mistSeason) spray(hour *weather.Hour) mistHour {
	h := mistHour{Hour: hour}
	if !weathermsg.Runs(s.request.Control, hour) {
		return h
	}
	air := s.record.Row(hour)
	m3PerS := airFlowOf(s.request).m3PerS(air)
	in := mist.NewInlet(air.Atmosphere, hour.DryBulbC, hour.HumidityRatio, hour.WetBulbC, m3PerS)
	h.kgPerS = s.supply.mistKgPerS
	if s.request.MaxSprayedShare != nil {
		h.kgPerS = min(h.kgPerS, *s.request.MaxSprayedShare*in.MaxKgPerS)
	}
	h.turnedDown = h.kgPerS < s.supply.mistKgPerS
	evaporatingKgPerS := h.kgPerS
	if s.request.Duct == nil {
		evaporatingKgPerS *= s.request.GetEvaporatedFraction()
		h.dropK = in.DryBulbC - in.Evaporate(evaporatingKgPerS).DryBulbC
	}
	h.saturates = evaporatingKgPerS > in.MaxKgPerS
	return h
}

// rate gives the answer, and leaves its warnings and assumptions in the report.
func (s *mistSeason) rate(ctx context.Context, report *quantity.Report) (*mistv1.RateSeasonResponse, error) {
	hours := make([]mistHour, len(s.record.Hours))
	const blockHours = 4096
	err := parallel.Blocks(ctx, len(hours), blockHours, func(from, to int) {
		for i := from; i < to; i++ {
			hours[i] = s.spray(&s.record.Hours[i])
		}
	})
	if err != nil {
		return nil, err
	}
	saturated := 0
	for i := range hours {
		if hours[i].saturates {
			saturated++
		}
	}
	if s.request.Duct != nil {
		if err := s.rateInDuct(ctx, report, hours); err != nil {
			return nil, err
		}
	}
	response := &mistv1.RateSeasonResponse{
		Total:    s.sum(hours),
		Months:   s.sumByMonth(hours),
		Coverage: s.record.Coverage,
	}
	if s.request.Nozzle != nil {
		response.MistFlowKgPerS = &s.supply.mistKgPerS
		response.Nozzles = new(s.supply.nozzles())
		response.NozzleFlowKgPerS = new(s.supply.flowKgPerS())
		response.PumpPowerW = &s.pumpW
	}
	if saturated > 0 {
		report.Warn("AIR_SATURATES", s.supply.flowPath,
			"in %d hours the flow is more than the air can take; max_sprayed_share turns it down", saturated)
	}
	if response.Total.HoursRun == 0 {
		report.Disregard("evaporated_fraction")
		report.Warn("NEVER_RUNS", "control", "no hour of the record meets the rule")
	} else if s.request.Control == nil || s.request.Control.MinDryBulbC == nil {
		report.Warn("GAIN_IN_COOL_WEATHER", "control.min_dry_bulb_c",
			"the plant's gain per kelvin is applied at every temperature, and a real plant's fades in cool weather")
	}
	warnOfUnevaporated(report, response.Total)
	if s.request.CapitalCost != nil {
		response.Payback = payback(report, *s.request.CapitalCost, response.Months)
	}
	return response, nil
}
