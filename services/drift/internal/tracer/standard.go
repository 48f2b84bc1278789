// Package tracer is the chloride balance of Lucas, Martínez and Viedma,
// "Experimental determination of drift loss from a cooling tower with different
// drift eliminators using the chemical balance method". Equation numbers are that paper's.
//
// Concentrations are in g/kg, so masses of tracer are in grams.
package tracer

import "gonum.org/v1/gonum/integrate"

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

// MeanDepression is the mean over two readings or more. Three with one near the
// middle are eq. 11's Simpson rule, and any others the trapezoid rule.
func MeanDepression(timeS, depression []float64) float64 {
	spanS := timeS[len(timeS)-1] - timeS[0]
	if middle := (timeS[1] - timeS[0]) / spanS; len(timeS) == 3 && middle > 1.0/3 && middle < 2.0/3 {
		return integrate.Simpsons(timeS, depression) / spanS
	}
	return integrate.Trapezoidal(timeS, depression) / spanS
}
