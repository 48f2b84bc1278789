package sprayjet

import (
	"cmp"
	"context"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/mist"
)

const pastWetBulbWords = "mist cannot cool this air by %g K; its wet bulb is %.2f K under its dry bulb"

// checkNozzleFlow refuses two flows for one nozzle, and a count of nozzles with none.
func checkNozzleFlow(report *quantity.Report, request *mistv1.SizeMistRequest) {
	switch {
	case request.Nozzle != nil && request.NozzleFlowKgPerS != nil:
		report.Refuse("nozzle_flow_kg_per_s", "nozzle has its own flow; leave out one or the other")
	case request.Nozzles != nil && request.Nozzle == nil && request.NozzleFlowKgPerS == nil:
		report.Refuse("nozzles", "needs the flow of one; give nozzle or nozzle_flow_kg_per_s")
	}
}

func (s *mistService) SizeMist(ctx context.Context, request *mistv1.SizeMistRequest) (*mistv1.SizeMistResponse, error) {
	report := quantity.Check(request)
	air, err := s.psychro.Resolve(ctx, report, "air", request.Air)
	if err != nil {
		return nil, err
	}
	var d duct.Duct
	supply := readMistNozzle(report, request)
	checkNozzleFlow(report, request)
	switch {
	case request.Duct == nil && request.Spray != nil:
		report.Refuse("duct", "is missing; spray goes with it")
	case request.Duct != nil && request.Spray == nil && request.Nozzle == nil:
		report.Refuse("spray", "is missing; duct goes with it, or with nozzle")
	case request.Duct != nil && request.EvaporatedFraction != nil:
		report.Refuse("evaporated_fraction", "is worked out along the duct; leave out one or the other")
	case request.Duct != nil:
		d = readDuct(report, request, air, &supply)
	case request.Nozzle != nil && air != nil:
		checkLiquid(report, "nozzle.water_c", air.Atmosphere, supply.waterC)
	}
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := reserveDuct(ctx, &d, 1); err != nil {
		return nil, err
	}

	in := airFlowOf(request).inlet(air.Row)
	dropK := request.GetTemperatureDropK()
	chilled := request.Duct != nil && d.WaterC < in.WetBulbC
	if dropK > in.DepressionK() && !chilled {
		return nil, rpcerror.Unreachable("temperature_drop_k", in.DepressionK(),
			pastWetBulbWords, dropK, in.DepressionK())
	}
	response := &mistv1.SizeMistResponse{
		EvaporatedFraction:  cmp.Or(request.GetEvaporatedFraction(), 1),
		MaxEvaporableKgPerS: in.MaxKgPerS,
	}
	response.MistFlowKgPerS = in.FlowFor(min(dropK, in.DepressionK())) / response.EvaporatedFraction
	if request.Duct != nil {
		flow, solution, err := sizeInDuct(ctx, d, &in, request.Duct.GetLengthM(), dropK)
		if err != nil {
			return nil, err
		}
		response.Summary = summarizeMist(report, solution, air)
		response.MistFlowKgPerS = flow
		response.EvaporatedFraction = response.Summary.End.EvaporatedFraction
		if share := response.Summary.CarryOverFraction; share > 0.05 {
			report.Warn("WATER_REACHES_FANS", "",
				"at this flow %.3g %% of the mist reaches the fans; give finer drops, a longer duct or less cooling",
				100*share)
		}
	} else if left := 1 - response.EvaporatedFraction; left > 0.05 && response.MistFlowKgPerS > in.MaxKgPerS {
		report.Warn("WATER_REACHES_FANS", "evaporated_fraction",
			"%.3g %% of the mist stays liquid, and the flow is more than the air could take, %.4g kg/s",
			100*left, in.MaxKgPerS)
	}
	if request.Duct == nil && request.EvaporatedFraction == nil {
		report.Assume("evaporated_fraction", 1, "is taken as 1; give a duct to have it worked out")
	}
	if request.Nozzle != nil {
		response.NozzleFlowKgPerS = new(supply.flowKgPerS())
		response.PumpPowerW = supply.pumpPowerW(air.Atmosphere, response.MistFlowKgPerS)
	}
	if eachKgPerS := cmp.Or(response.NozzleFlowKgPerS, request.NozzleFlowKgPerS); eachKgPerS != nil {
		response.Nozzles = new(nozzlesFor(response.MistFlowKgPerS, *eachKgPerS))
	}
	if request.Nozzles != nil && float64(*request.Nozzles) < response.GetNozzles() {
		report.Warn("TOO_FEW_NOZZLES", "nozzles", "that temperature drop needs %.0f nozzles, and %d are fitted",
			response.GetNozzles(), *request.Nozzles)
	}
	warnOfFrost(report, &in)
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// sizeInDuct finds the flow of mist that cools the air by dropK at the duct's end. The search
// starts from the flow that would do so if it all evaporated at the wet bulb.
func sizeInDuct(
	ctx context.Context, d duct.Duct, in *mist.Inlet, lengthM, dropK float64,
) (float64, *duct.Solution, error) {
	search := ductSearch{ctx: ctx, lengthM: lengthM}
	bestK := 0.0
	excessK := func(kgPerS float64) float64 {
		d.WaterKgPerS = kgPerS
		return search.measure(d, func(_ *duct.Solution, end duct.Point) float64 {
			bestK = max(bestK, d.InletC-end.Air.DryBulbC)
			return d.InletC - end.Air.DryBulbC - dropK
		})
	}
	idealKgPerS := in.FlowFor(min(dropK, in.DepressionK()))
	// Cold water helps, but by less than a fifth.
	flow, found := firstCrossing(excessK, max(0.8*idealKgPerS, 1e-9*d.DryAirKgPerS), d.DryAirKgPerS)
	excessK(flow) // This leaves the solution at that flow in search.last.
	if search.err != nil {
		return 0, nil, search.err
	}
	switch {
	case found:
		return flow, search.last, nil
	case dropK > in.DepressionK():
		return 0, nil, rpcerror.Unreachable("temperature_drop_k", bestK,
			pastWetBulbWords+", and even as much of this colder water as there is air cools it by only %.3g K",
			dropK, in.DepressionK(), bestK)
	}
	return 0, nil, rpcerror.Unreachable("temperature_drop_k", bestK,
		"in this duct these drops cool the air by %.3g K at most, with up to as much water as air; "+
			"its wet bulb is %.2f K under its dry bulb", bestK, in.DepressionK())
}
