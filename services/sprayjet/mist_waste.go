package sprayjet

import (
	"cmp"
	"context"
	"math"
	"slices"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/mist"
)

const saturatedHasNoB = "the air is saturated, so no mist evaporates and B has no value"

func lineMessage(l mist.WasteLine) *mistv1.WasteLine {
	return &mistv1.WasteLine{ThresholdS: &l.ThresholdS, SlopeS: &l.SlopeS, MinBS: &l.MinBS, MaxBS: &l.MaxBS}
}

func (s *mistService) PredictWaste(
	ctx context.Context, request *mistv1.PredictWasteRequest,
) (*mistv1.PredictWasteResponse, error) {
	report := quantity.Check(request)
	air, err := s.psychro.Resolve(ctx, report, "air", request.Air)
	if err != nil {
		return nil, err
	}
	if line := request.Line; line != nil && line.MaxBS != nil && line.GetMinBS() > *line.MaxBS {
		report.Refuse("line.min_b_s", "%g s is over max_b_s, %g s", line.GetMinBS(), *line.MaxBS)
	}
	if err := report.Err(); err != nil {
		return nil, err
	}
	stream := airFlowOf(request)
	in := stream.inlet(air.Row)
	flow := request.GetMistFlowKgPerS()
	if in.MaxKgPerS == 0 {
		report.Refuse("air", saturatedHasNoB)
		return nil, report.Err()
	}
	given := request.Line
	if given == nil {
		table, err := s.psychro.Table(ctx)
		if err != nil {
			return nil, err
		}
		given = lineMessage(mist.PaperWasteLine(table.Model()))
		report.AssumeChoice("line", "is taken from another plant, with a threshold of %.0f s and a slope of %.0f s",
			given.GetThresholdS(), given.GetSlopeS())
		report.Warn("OTHER_PLANTS_LINE", "line",
			"the line comes from eleven trials at another plant, where a scaffold caught most of the waste; "+
				"fit your own")
	}
	line := mist.WasteLine{ThresholdS: given.GetThresholdS(), SlopeS: given.GetSlopeS()}
	acceptedBS := max(*cmp.Or(request.MaxBS, given.ThresholdS), 0)
	if request.MaxBS == nil {
		report.Assume("max_b_s", acceptedBS, "is taken as %.0f s, past which the line gives waste", acceptedBS)
	}
	// However short the burst, what the air cannot take is waste.
	wasteAt := func(bS float64) float64 { return max(line.Waste(bS), 1-in.MaxKgPerS/flow) }
	response := &mistv1.PredictWasteResponse{
		Line:                  given,
		LongestBurstS:         acceptedBS / in.B(flow, 1),
		AcceptedWasteFraction: wasteAt(acceptedBS),
	}
	if response.LongestBurstS == 0 && request.MaxBS == nil {
		report.Warn("EVERY_BURST_WASTES", "max_b_s",
			"the line gives waste however short the burst; give the B that you can accept")
	}
	if request.DurationS != nil {
		bS := in.B(flow, *request.DurationS)
		response.BS = &bS
		response.WasteFraction = new(wasteAt(bS))
		if mostS := *cmp.Or(given.MaxBS, new(math.Inf(1))); bS < given.GetMinBS() || bS > mostS {
			report.Warn("B_NOT_MEASURED", "duration_s",
				"B is %.0f s, outside the %.0f to %.0f s of the trials behind the line",
				bS, given.GetMinBS(), mostS)
		}
	}
	if flow > in.MaxKgPerS {
		report.Warn("AIR_SATURATES", "mist_flow_kg_per_s",
			"the air can take only %.4g kg/s, so any burst wastes the rest", in.MaxKgPerS)
	}
	warnOfScantMist(report, stream.path(), flow, stream.m3PerS(air.Row))
	warnOfFrost(report, &in)
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

func (s *mistService) FitWaste(ctx context.Context, request *mistv1.FitWasteRequest) (*mistv1.FitWasteResponse, error) {
	report := quantity.Check(request)
	air, err := s.psychro.Columns(ctx, report, "air", request.Air)
	if err != nil {
		return nil, err
	}
	airColumn := quantity.NewColumn(request, "", airVolumePath, request.AirFlowM3PerS)
	airFlowAt := func(row int) airFlow { return airFlow{givenM3PerS: airColumn.At(row)} }
	if len(request.AirMassFlowKgPerS) > 0 {
		airColumn = quantity.NewColumn(request, "", airMassPath, request.AirMassFlowKgPerS)
		airFlowAt = func(row int) airFlow { return airFlow{givenKgPerS: airColumn.At(row)} }
	}
	mistFlow := quantity.NewColumn(request, "", "mist_flow_kg_per_s", request.MistFlowKgPerS)
	duration := quantity.NewColumn(request, "", "duration_s", request.DurationS)
	waste := quantity.NewColumn(request, "", "waste_fraction", request.WasteFraction)
	if air != nil {
		report.CheckSettings(air.Rows(), airColumn, mistFlow)
		report.CheckColumns(air.Rows(), duration, waste)
	}
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := air.Reserve(ctx); err != nil {
		return nil, err
	}

	response := &mistv1.FitWasteResponse{}
	var wasted []float64
	leastM3PerS := math.Inf(1)
	addTrial := func(row int, solved psychro.Row) *commonv1.RowError {
		in := airFlowAt(row).inlet(solved)
		leastM3PerS = min(leastM3PerS, airFlowAt(row).m3PerS(solved))
		if in.MaxKgPerS == 0 {
			return &commonv1.RowError{Row: uint32(row), Field: "air", Message: saturatedHasNoB}
		}
		response.BS = append(response.BS, in.B(mistFlow.At(row), duration.At(row)))
		wasted = append(wasted, waste.At(row))
		return nil
	}
	columns := []quantity.Column{airColumn, mistFlow, duration, waste}
	response.Rows, response.RowErrors = air.Each(report, columns, addTrial)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if len(wasted) < 3 || slices.Max(wasted)-slices.Min(wasted) < 1e-9 {
		report.Refuse("waste_fraction",
			"a line takes three usable trials or more, whose waste differs; there are %d", len(wasted))
		return nil, report.Err()
	}
	line, rSquared, scatter := mist.FitWasteLine(response.BS, wasted)
	if !(line.SlopeS > 1e-9*line.MaxBS && rSquared > 1e-9) {
		report.Refuse("waste_fraction", "does not rise with B in these trials, so B cannot predict it")
		return nil, report.Err()
	}
	for _, bS := range response.BS {
		response.FittedWasteFraction = append(response.FittedWasteFraction, (bS-line.ThresholdS)/line.SlopeS)
	}
	warnOfScantMist(report, airFlowAt(0).path(), slices.Max(request.MistFlowKgPerS), leastM3PerS)
	if rSquared < 0.5 {
		report.Warn("WEAK_FIT", "waste_fraction", "B explains only %.0f %% of the variance in waste", 100*rSquared)
	}
	response.Line = lineMessage(line)
	response.RSquared = rSquared
	response.WasteScatter = scatter
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}
