package cloud

import "math"

// A solver's every evaluation waits on an exponential, and one from a table comes sooner.
const expReach, expSteps = 16, 64 // from e⁻¹⁶ to e¹⁶, with this many entries for each factor of e

var expTable = func() (table [2 * expReach * expSteps]float64) {
	for i := range table {
		table[i] = math.Exp(float64(i)/expSteps - expReach)
	}
	return table
}()

// exp is math.Exp, to a few units in the last place.
func exp(x float64) float64 {
	if !(math.Abs(x) < expReach-1) {
		return math.Exp(x)
	}
	i := int(x*expSteps + (expReach*expSteps + 0.5))
	r := x - (float64(i)/expSteps - expReach)
	r2 := r * r
	return expTable[i] * (1 + (r + r2*(0.5+r*(1.0/6)+r2*(1.0/24+r*(1.0/120)))))
}
