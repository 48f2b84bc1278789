package sprayjet

import (
	"context"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/dropsizes"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
)

// longestDuctM is the longest that Duct accepts.
const longestDuctM = 1e4

func (s *mistService) LimitCarryOver(
	ctx context.Context, request *mistv1.LimitCarryOverRequest,
) (*mistv1.LimitCarryOverResponse, error) {
	report := quantity.Check(request)
	air, err := s.psychro.Resolve(ctx, report, "air", request.Air)
	if err != nil {
		return nil, err
	}
	supply := readMistSupply(report, request, request.GetMistFlowKgPerS())
	d := readDuct(report, request, air, &supply)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := reserveDuct(ctx, &d, 1); err != nil {
		return nil, err
	}
	limit := request.GetMaxCarryOverFraction()
	carried := (*duct.Solution).CarriedFraction
	asGiven := ductSearch{ctx: ctx, lengthM: request.Duct.GetLengthM()}
	long := ductSearch{ctx: ctx, lengthM: longestDuctM}
	response := &mistv1.LimitCarryOverResponse{CarryOverFraction: asGiven.measure(d, carried)}
	if asGiven.err != nil {
		return nil, asGiven.err
	}
	if request.Nozzle != nil {
		response.MistFlowKgPerS = &supply.mistKgPerS
		response.Nozzles = new(supply.nozzles())
		response.NozzleFlowKgPerS = new(supply.flowKgPerS())
		response.PumpPowerW = supply.pumpPowerW(air.Atmosphere, supply.mistKgPerS)
	}
	leastByLength := long.measure(d, carried)
	if long.err != nil && long.last != nil && long.last.Stopped() {
		// The search for a length goes only as far as the model does.
		long.lengthM, long.err = long.last.EndM, nil
		leastByLength = carried(long.last, long.last.At(long.lengthM))
	}
	if long.err != nil {
		return nil, long.err
	}
	summarizeMist(report, asGiven.last, air) // for its warnings
	if lengthM, ok := long.last.WhereCarried(limit); ok {
		response.LengthM = &lengthM
		warnOfFallen(report, "in a duct of that length", long.last, lengthM)
	}

	// The search starts from the finest drops, as the coarsest may also meet the limit, by falling out.
	sauterM := droplet.SauterM(d.Classes)
	leastBySize := 1.0
	finest := max(micrometre/sauterM, dropsizes.LeastClassM/d.Classes[0].DiameterM)
	coarsest := droplet.MaxBeardDiameterM / d.Classes[len(d.Classes)-1].DiameterM
	finest = min(finest, 1)
	factor, found := firstCrossing(func(factor float64) float64 {
		resized := d
		resized.Classes = droplet.Scaled(d.Classes, factor)
		share := asGiven.measure(resized, carried)
		leastBySize = min(leastBySize, share)
		return share - limit
	}, finest, coarsest)
	switch {
	case asGiven.err != nil:
		return nil, asGiven.err
	case !found:
		report.Warn("ANY_SIZE_MEETS_LIMIT", "", "drops of every size evaporate or fall out before the fans")
	case factor > finest:
		response.SizeFactor = &factor
		response.SauterDiameterUm = new(factor * sauterM / micrometre)
		warnOfFallen(report, "with the other drop size", asGiven.last, asGiven.lengthM)
		if factor < 1 && response.CarryOverFraction <= limit {
			report.Warn("MET_BY_FALLING_OUT", "",
				"the drops as given meet the limit only by falling out; some finer sprays would not")
		}
	case response.LengthM == nil:
		best := min(leastByLength, leastBySize)
		return nil, rpcerror.Unreachable("max_carry_over_fraction", best,
			"neither a longer duct nor finer drops bring it under %.3g; give less mist", best)
	default:
		report.Warn("NO_SIZE_MEETS_LIMIT", "", "in this duct even the finest drops leave %.3g of the mist", leastBySize)
	}
	if response.LengthM == nil {
		report.Warn("NO_LENGTH_MEETS_LIMIT", "",
			"with these drops even %.5g m leave %.3g of the mist", long.lengthM, leastByLength)
	}
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// warnOfFallen says when a way to meet the limit does so by wetting the floor.
func warnOfFallen(report *quantity.Report, how string, solution *duct.Solution, zM float64) {
	if fallen := solution.At(zM).FallenKgPerS / solution.WaterKgPerS; fallen > 0.01 {
		report.Warn("MET_BY_FALLING_OUT", "", "%s, %.3g %% of the mist falls out of the air", how, 100*fallen)
	}
}
