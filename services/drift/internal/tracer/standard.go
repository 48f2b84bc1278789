// Package tracer is the chloride balance of Lucas, Martínez and Viedma,
// "Experimental determination of drift loss from a cooling tower with different
// drift eliminators using the chemical balance method". Equation numbers are that paper's.
//
// Concentrations are in g/kg, so masses of tracer are in grams.
package tracer

import (
	"slices"
	"sort"

	"gonum.org/v1/gonum/integrate"
)

// ChloridePerSalt is the chloride in sodium chloride, by mass.
const ChloridePerSalt = 35.453 / 58.443

// Test is a drift test. Its samples are in order, two or more on each side of the dose.
type Test struct {
	TimeS, Chloride []float64
	Before          int // how many samples precede the dose

	DoseG            float64 // of chloride
	EvaporationRatio float64

	// These two are only for the balance itself.
	DoseTimeS      float64
	MakeUpChloride float64
}

// Result is what a method makes of a test.
type Result struct{ MassKg, DriftKgPerS float64 }

// Ends are the samples that the standard uses: the first and last of each period.
func (t *Test) Ends() [4]int { return [4]int{0, t.Before - 1, t.Before, len(t.TimeS) - 1} }

// Standard is AS 4180.1. It also gives eq. 10's denominator, which a sound test has well above zero.
func (t *Test) Standard() (r Result, excess float64) {
	i, c, s := t.Ends(), t.Chloride, t.TimeS
	c1, c2, c3, c4 := c[i[0]], c[i[1]], c[i[2]], c[i[3]]
	rise, fall := (c2-c1)/(s[i[1]]-s[i[0]]), (c3-c4)/(s[i[3]]-s[i[2]])
	excess = c3 + c4 - (c2+c1)*t.EvaporationRatio
	r.MassKg = t.DoseG / (c3 - c2 + fall*(s[i[2]]-s[i[1]]))                  // eq. 9
	r.DriftKgPerS = 2 * r.MassKg * (fall + rise*t.EvaporationRatio) / excess // eq. 10
	return r, excess
}

// Line is what the standard takes a sample's chloride to be: on a straight line across its period.
func (t *Test) Line(sample int) float64 {
	first, last := 0, t.Before-1
	if sample >= t.Before {
		first, last = t.Before, len(t.TimeS)-1
	}
	return t.Chloride[first] + (t.Chloride[last]-t.Chloride[first])*(t.TimeS[sample]-t.TimeS[first])/(t.TimeS[last]-t.TimeS[first])
}

// Depression is eq. 12, the effective wet-bulb depression, to which evaporation is taken to be proportional.
func Depression(dryBulbC, wetBulbC, waterC float64) float64 { return dryBulbC + waterC - 2*wetBulbC }

// MeanDepression is the mean over a period. Three readings with one near the middle
// are eq. 11's Simpson rule, and any others the trapezoid rule. It reports false
// if the readings do not span the period.
func MeanDepression(timeS, depression []float64, fromS, toS float64) (float64, bool) {
	// A reading close to an end, as when a sample is drawn, stands for that end.
	slackS := min((toS-fromS)/20, 300)
	first, last := sort.SearchFloat64s(timeS, fromS-slackS), sort.SearchFloat64s(timeS, toS+slackS)-1
	if first > last {
		return 0, false
	}
	between := func(i int, atS float64) float64 {
		return depression[i] + (depression[i+1]-depression[i])*(atS-timeS[i])/(timeS[i+1]-timeS[i])
	}
	times, values := slices.Clone(timeS[first:last+1]), slices.Clone(depression[first:last+1])
	// Failing one, an end is interpolated between readings no further apart than half the period.
	if timeS[first] > fromS+slackS && first > 0 && timeS[first]-timeS[first-1] <= (toS-fromS)/2 {
		times, values = slices.Insert(times, 0, fromS), slices.Insert(values, 0, between(first-1, fromS))
	}
	if timeS[last] < toS-slackS && last+1 < len(timeS) && timeS[last+1]-timeS[last] <= (toS-fromS)/2 {
		times, values = append(times, toS), append(values, between(last, toS))
	}
	spanS := times[len(times)-1] - times[0]
	if spanS < 0.8*(toS-fromS) {
		return 0, false
	}
	if middle := (times[1] - times[0]) / spanS; len(times) == 3 && middle > 1.0/3 && middle < 2.0/3 {
		return integrate.Simpsons(times, values) / spanS, true
	}
	return integrate.Trapezoidal(times, values) / spanS, true
}
