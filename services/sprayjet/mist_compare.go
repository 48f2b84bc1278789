package sprayjet

import (
	"cmp"
	"context"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
)

// rating rates a candidate that has been read without fault.
type rating func(context.Context) (*mistv1.CandidateResult, error)

func (s *mistService) CompareNozzles(
	ctx context.Context, request *mistv1.CompareNozzlesRequest,
) (*mistv1.CompareNozzlesResponse, error) {
	report := quantity.Check(request)
	record, err := s.psychro.Weather(ctx, report, request.Weather)
	if err != nil {
		return nil, err
	}
	var air *psychro.Air
	if request.Air != nil {
		if air, err = s.psychro.Resolve(ctx, report, "air", request.Air); err != nil {
			return nil, err
		}
	}
	checkComparison(report, request)
	if err := report.Err(); err != nil {
		return nil, err
	}

	candidates := make([]*candidate, len(request.Candidates))
	ratings := make([]rating, len(candidates))
	var seasons []*mistSeason
	for i := range candidates {
		candidates[i] = newCandidate(request, i)
		if record != nil {
			seasons = append(seasons, candidates[i].readSeason(record))
			ratings[i] = seasonRating(candidates[i].report, seasons[i])
		} else {
			ratings[i] = candidates[i].inAir(air)
		}
	}
	if err := refusals(candidates); err != nil {
		return nil, err
	}
	if record != nil {
		if err := admitSeasons(ctx, seasons...); err != nil {
			return nil, err
		}
	}
	response := &mistv1.CompareNozzlesResponse{}
	for i, rate := range ratings {
		result, err := rate(ctx)
		if err != nil {
			return nil, cmp.Or(refusals(candidates), err)
		}
		result.Name = candidates[i].name
		response.Candidates = append(response.Candidates, result)
	}
	if record != nil {
		response.Coverage = record.Coverage
		report.Disregard("weather.wind_height_m")
	}
	report.Disregard("control.from_hour", "control.to_hour")
	gatherRemarks(report, candidates)
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// checkComparison checks across the fields of a checked request.
func checkComparison(report *quantity.Report, request *mistv1.CompareNozzlesRequest) {
	if request.Weather != nil && request.Plant == nil {
		report.Refuse("plant", "is missing; weather goes with it")
	}
	uncounted, costed := false, request.CapitalCost != nil
	for i, c := range request.Candidates {
		checkCandidate(report, candidatePath(i), c)
		uncounted = uncounted || c.Nozzles == nil
		costed = costed || c.CapitalCost != nil || c.NozzlePrice != nil
	}
	if uncounted && request.MistFlowKgPerS == nil {
		report.Refuse("mist_flow_kg_per_s", "is missing; give it, or give each candidate its count of nozzles")
	}
	if !uncounted && request.MistFlowKgPerS != nil {
		report.Warn("FIELD_UNUSED", "mist_flow_kg_per_s", "changes nothing, as each candidate has its count of nozzles")
	}
	seasonal := request.Control != nil || request.MaxSprayedShare != nil || request.Prices != nil
	if request.Air != nil && (seasonal || costed) {
		report.Warn("FIELD_UNUSED", "air",
			"in one state of the air the mist runs at full flow, and has no payback; "+
				"the control rule, the cap on the flow, prices and costs are used only with weather")
	}
}

// inAir reads the candidate as SimulateMist would.
func (c *candidate) inAir(air *psychro.Air) rating {
	request := c.request
	supply := readMistSupply(c.report, request, request.GetMistFlowKgPerS())
	d := readDuct(c.report, request, air, &supply)
	return func(ctx context.Context) (*mistv1.CandidateResult, error) {
		solution, err := duct.Solve(ctx, d, request.Duct.GetLengthM())
		if err != nil {
			return nil, err
		}
		summary := summarizeMist(c.report, solution, air)
		result := &mistv1.CandidateResult{
			Nozzles:            supply.nozzles(),
			MistFlowKgPerS:     supply.mistKgPerS,
			PumpPowerW:         *supply.pumpPowerW(air.Atmosphere, supply.mistKgPerS),
			TemperatureDropK:   &summary.TemperatureDropK,
			EvaporatedFraction: &summary.End.EvaporatedFraction,
			CarryOverFraction:  &summary.CarryOverFraction,
		}
		if request.Plant != nil {
			result.NetPowerW = new(gainW(request.Plant, summary.TemperatureDropK) - result.PumpPowerW)
		}
		return result, nil
	}
}

// readSeason reads the candidate as RateSeason would.
func (c *candidate) readSeason(record *weathermsg.Record) *mistSeason {
	run := readSeason(c.report, c.request, record)
	if c.nozzlePrice != nil {
		*c.request.CapitalCost += *c.nozzlePrice * run.supply.nozzles()
	}
	return run
}

func seasonRating(report *quantity.Report, run *mistSeason) rating {
	return func(ctx context.Context) (*mistv1.CandidateResult, error) {
		rated, err := run.rate(ctx, report)
		if err != nil {
			return nil, err
		}
		total := rated.Total
		result := &mistv1.CandidateResult{
			Nozzles:            rated.GetNozzles(),
			MistFlowKgPerS:     rated.GetMistFlowKgPerS(),
			PumpPowerW:         rated.GetPumpPowerW(),
			TemperatureDropK:   total.MeanTemperatureDropK,
			EvaporatedFraction: total.EvaporatedFraction,
			CarryOverFraction:  total.CarryOverFraction,
			HoursRun:           &total.HoursRun,
			Benefit:            total.Benefit,
			Payback:            rated.Payback,
		}
		if total.HoursRun > 0 {
			result.NetPowerW = new(1000 * total.Benefit.NetEnergyKwh / float64(total.HoursRun))
		}
		return result, nil
	}
}
