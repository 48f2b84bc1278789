package canal

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/canal/internal/spray"
)

// linearStrayK is how much warmer the stepwise model's cold water is than the linear model's, or 0 if that is too
// little to matter. Near the wet bulb a small difference stands for many modules, so less is allowed there.
func linearStrayK(linearC, stepwiseC, wetBulbC float64) float64 {
	const leastK, mostK, shareOfApproach = 0.01, 0.25, 0.05
	allowedK := min(max(shareOfApproach*math.Abs(stepwiseC-wetBulbC), leastK), mostK)
	if math.Abs(stepwiseC-linearC) <= allowedK {
		return 0
	}
	return stepwiseC - linearC
}

// oneSlopeStrayK is linearStrayK for the same hot water. It is 0 for every model but the linear one.
func oneSlopeStrayK(c *spray.Canal, e *spray.Exchange) float64 {
	if e.Model != spray.Linear {
		return 0
	}
	stepwise := *e
	stepwise.Model = spray.Stepwise
	return linearStrayK(e.TemperatureC(c.Rate(e)), stepwise.TemperatureC(c.Rate(&stepwise)), e.WetBulbC)
}

// warnOfStray reports a linearStrayK that is not 0.
func warnOfStray(report *quantity.Report, when string, strayK float64) {
	if strayK == 0 {
		return
	}
	side := "warmer"
	if strayK < 0 {
		side = "colder"
	}
	report.Warn("LINEAR_STRAYS", "model",
		"the linear model's one slope does not hold along this canal: %sthe stepwise model leaves the water %.2g K %s",
		when, math.Abs(strayK), side)
}

// warnOfWorstStray is warnOfStray for some hours or readings.
func warnOfWorstStray(report *quantity.Report, rows string, strayK []float64) {
	straying := count(len(strayK), func(i int) bool { return strayK[i] != 0 })
	bySize := func(a, b float64) int { return cmp.Compare(math.Abs(a), math.Abs(b)) }
	when := fmt.Sprintf("it strays in %d of the %s, and at worst ", straying, rows)
	warnOfStray(report, when, slices.MaxFunc(strayK, bySize))
}

// warnOfWideApproach says if the water is too far above the wet bulb for eq. 2-7.
func warnOfWideApproach(report *quantity.Report, when string, e *spray.Exchange) {
	if e.ApproachIsTooWide() {
		report.Warn("WIDE_APPROACH", "",
			"%sthe water is %.3g K above the wet bulb, where the linear spray understates cooling "+
				"and may cool more in warmer air", when, e.HotC-e.WetBulbC)
	}
}

// warnOfLinearSpray says if eq. 2-7 is so far past its range that cooler water would land warmer.
func warnOfLinearSpray(report *quantity.Report, e *spray.Exchange, m spray.Module) {
	const stepK = 0.01
	if !e.Model.HasLinearSpray() || e.HotC < stepK {
		return
	}
	sprayC := func(e *spray.Exchange) float64 { return e.TemperatureC(e.RateModule(m.Ntu, m.Interference[0])) }
	cooler := spray.NewExchange(e.Weather, e.Method, e.HotC-stepK)
	if sprayC(&cooler) > sprayC(e)+roundOff {
		report.Warn("LINEAR_STRAYS", "model",
			"this spray cools too far for one slope, so that hotter water would land colder; use the Merkel model")
	}
}
