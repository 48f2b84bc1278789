package tracer

import "slices"

// Scan lists balances with a dose that come near the samples: the best at each of a wide range of rates,
// and the fit from the standard's guess and from each dip along the way. The best comes first, and it
// reports false if that is no fit. Once most of a dose is lost, rates far apart can do equally well.
func (t *Test) Scan(weights []float64) ([]Balance, bool) {
	var along []Balance
	for _, lost := range []float64{-2, -1, -0.5, -0.2, -0.05, 0} { // rate times the test's length
		along = append(along, t.atRate(weights, lost/t.spanS()))
	}
	for lost := 0.05; lost < 500; lost *= 1.2 {
		along = append(along, t.atRate(weights, lost/t.spanS()))
	}
	starts := []Balance{t.Guess()}
	for i := 1; i < len(along)-1; i++ {
		if here := t.misfit(weights, &along[i]); here < t.misfit(weights, &along[i-1]) && here <= t.misfit(weights, &along[i+1]) {
			starts = append(starts, along[i])
		}
	}

	var fits []Balance
	for _, start := range starts {
		b, ok := t.Fit(weights, start)
		if !ok || !(b[Jump] > 0) {
			continue
		}
		// Of two that fit alike, as two exact solutions do, the one from the guess stays first.
		if fits = append(fits, b); t.misfit(weights, &b) < (1-1e-6)*t.misfit(weights, &fits[0])-1e-18 {
			fits[0], fits[len(fits)-1] = b, fits[0]
		}
	}
	return append(fits, slices.DeleteFunc(along, func(b Balance) bool { return !(b[Jump] > 0) })...), len(fits) > 0
}

// atRate fits the other parts, in which the chloride is linear.
func (t *Test) atRate(weights []float64, ratePerS float64) Balance {
	b, normal := Balance{RatePerS: ratePerS}, normalEquations{a33: 1}
	toDose := t.toDose(&b)
	for i, weight := range weights {
		var slopes Balance
		residual := t.Chloride[i] - t.sample(&b, &toDose, i, &slopes)
		slopes[RatePerS] = 0
		normal.add(weight, &slopes, residual)
	}
	b = normal.solve()
	b[RatePerS] = ratePerS
	return b
}

// misfit is the weighted sum of the squared residuals.
func (t *Test) misfit(weights []float64, b *Balance) (sum float64) {
	for i, weight := range weights {
		residual := t.Chloride[i] - t.At(b, i)
		sum += weight * residual * residual
	}
	return sum
}
