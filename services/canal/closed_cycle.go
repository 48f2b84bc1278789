package canal

import (
	"cmp"
	"context"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/services/canal/internal/spray"
)

func (s *service) RateClosedCycle(
	ctx context.Context, request *canalv1.RateClosedCycleRequest,
) (*canalv1.RateClosedCycleResponse, error) {
	report := quantity.Check(request)
	weather, err := s.readRatingAir(ctx, report, request.Air, request.Model, request.Options)
	if err != nil {
		return nil, err
	}
	c := readRatedCanal(ctx, report, request.Canal)
	method := c.module.ratingMethod(report, request.Model, request.Options)
	if err := report.Err(); err != nil {
		return nil, err
	}
	checkLoad(report, request.GetHeatLoadW(), c.flowKgPerS)
	c.module.checkWind(report, request.WindSpeedMPerS)
	rating, err := c.rateLoop(report, weather, method, request.GetHeatLoadW(), "")
	return &canalv1.RateClosedCycleResponse{
		Rating:      rating,
		Warnings:    report.Warnings(),
		Assumptions: report.Assumptions(),
	}, cmp.Or(ctx.Err(), err, report.Err())
}

// rateLoop gives the rating of a canal in a closed loop, with a band for the same load. The text of which, if any,
// names the canal in a warning.
func (c *canal) rateLoop(
	report *quantity.Report, weather spray.Weather, method spray.Method, loadW float64, which string,
) (*canalv1.Rating, error) {
	loop := spray.Duty{Canal: c.Canal, Method: method, LoadW: &loadW}
	settled := loop.Solve(weather)
	if settled.Overloaded {
		return nil, overload(&loop, weather, "in this air")
	}
	extremes := loop.BestAndWorst()
	best := extremes[0].Solve(weather)
	worst := extremes[1].Solve(weather)
	if best.Overloaded || worst.Overloaded {
		warnOfCutBand(report, which)
	}
	if method.Model == spray.Linear {
		stepwiseLoop := loop.WithModel(spray.Stepwise)
		stepwise := stepwiseLoop.Solve(weather) // At the model's limit it strays by no less than this.
		warnOfStray(report, which, linearStrayK(settled.ColdC(), stepwise.ColdC(), weather.WetBulbC))
	}
	rating := c.rate(report, &settled.Exchange)
	rating.ColdWaterBand = band(best.ColdC(), worst.ColdC())
	return rating, nil
}

// checkLoad warns of a load too small for the flow, as one in MW or kW is when it is read as watts.
func checkLoad(report *quantity.Report, loadW, flowKgPerS float64) {
	const leastRangeK, roughSpecificHeat = 0.1, 4180
	if rangeK := loadW / (flowKgPerS * roughSpecificHeat); loadW > 0 && rangeK < leastRangeK {
		report.Warn("CHECK_UNIT", "heat_load_w",
			"a load of %.6g W warms this flow by only %.2g K, which is implausible; "+
				"a bare number is in watts, so was it meant in MW or kW?", loadW, rangeK)
	}
}

// overload is the error for a loop that would pass the model's limit in some weather.
func overload(loop *spray.Duty, weather spray.Weather, when string) error {
	limit := loop.Solve(weather)
	mostW := max(loop.HeatRejectedW(&limit.Exchange, limit.Cooled), 0)
	return rpcerror.Unreachable("heat_load_w", mostW,
		"%s the canal rejects %.4g W at most, with its hot water at the model's limit of %d °C",
		when, mostW, spray.MaxWaterC)
}

func warnOfCutBand(report *quantity.Report, when string) {
	report.Warn("BAND_CUT_SHORT", "",
		"%swith ntu and interference at their worst the water would pass the model's limit, "+
			"so the band's top is too low",
		when)
}
