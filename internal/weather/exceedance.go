package weather

import (
	"math"
	"slices"

	"github.com/wetbulb/wetbulb/internal/quantity"
)

// DesignFractions are the shares of hours by which design conditions are quoted, in rising order.
var DesignFractions = []float64{0.004, 0.01, 0.02, 0.05}

// Exceeded gives, for each of DesignFractions, the lowest value that no more than that share of the values exceed.
func Exceeded(values []float64) (levels []float64) {
	rank := func(fraction float64) int { return int(fraction*float64(len(values)) + 1e-9) }
	kept := rank(slices.Max(DesignFractions)) + 1

	// Only the highest few matter, and sorting all of a long record would be a fifth of its rating.
	var top []float64
	floor := math.Inf(-1)
	prune := func() {
		slices.Sort(top)
		top = slices.Delete(top, 0, len(top)-kept)
		floor = top[0]
	}
	for _, value := range values {
		if value > floor {
			if top = append(top, value); len(top) == 2*kept {
				prune()
			}
		}
	}
	prune()
	for _, fraction := range DesignFractions {
		levels = append(levels, top[kept-1-rank(fraction)])
	}
	return levels
}

// WarnOfSeasons warns if the record does not hold the twelve months about equally,
// as its exceedance values are then not a year's.
func (r *Record) WarnOfSeasons(report *quantity.Report) {
	const partS = 8766 * HourS / 12
	var hours [12]int
	for i := range r.Hours {
		hours[(r.Hours[i].TimeS-r.Hours[0].TimeS)/partS%12]++
	}
	if least, most := slices.Min(hours[:]), slices.Max(hours[:]); float64(least) < 0.8*float64(most) {
		report.Warn("PART_OF_A_YEAR", "weather", "the record holds %d hours of one month of the year and %d of another, "+
			"so its exceedance values are not those of a whole year", most, least)
	}
}
