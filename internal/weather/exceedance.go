package weather

import (
	"slices"

	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/internal/rank"
)

// DesignFractions are the shares of hours by which design conditions are quoted, in rising order.
var DesignFractions = []float64{0.004, 0.01, 0.02, 0.05}

// Exceeded gives, for each of DesignFractions, the lowest value that no more than that share of the values exceed.
func Exceeded(values []float64) (levels []float64) {
	above := func(fraction float64) int { return int(fraction*float64(len(values)) + 1e-9) }
	top := rank.Highest(values, above(slices.Max(DesignFractions))+1, 1)
	for _, fraction := range DesignFractions {
		levels = append(levels, top[above(fraction)])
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
