package tracer

import "math"

// Balance is a solution of eq. 3 for a steady mass of water:
//
//	dc/dt = source + rate (c of the make-up - c)
//
// The source is the chloride that evaporation brings in, with any washed from the
// air, and after the dose it is larger by the evaporation ratio.
type Balance [4]float64

// The parts of a Balance.
const (
	FirstChloride = iota // at the first sample
	SourcePerS           // before the dose
	Jump                 // at the dose: its chloride over the mass of water
	RatePerS             // drift over the mass of water
)

// relaxed is the share of a concentration that is left after a time, and the seconds'
// worth of a source, with the derivatives of both with the rate.
type relaxed struct{ left, gained, leftSlope, gainedSlope float64 }

func relax(ratePerS, seconds float64) relaxed {
	u := ratePerS * seconds
	if math.Abs(u) >= 0.1 {
		mean, left := -math.Expm1(-u)/u, math.Exp(-u)
		return relaxed{left, seconds * mean, -seconds * left, seconds * seconds * (left - mean) / u}
	}
	// From the series of (e⁻ᵘ - 1 + u)/u², the rest follow without cancellation.
	u2 := u * u
	curve := 1.0/2 - u*(1.0/6) + u2*(1.0/24-u*(1.0/120)) + u2*u2*(1.0/720-u*(1.0/5040)+u2*(1.0/40320-u*(1.0/362880)+u2*(1.0/3628800)))
	mean := 1 - u*curve
	left := 1 - u*mean
	return relaxed{left, seconds * mean, -seconds * left, seconds * seconds * (curve - mean)}
}

// sample gives the chloride at a sample, and its derivative with each part of the balance. toDose is from the first sample to the dose.
func (t *Test) sample(b *Balance, toDose *relaxed, sample int, slopes *Balance) (chloride float64) {
	// The chloride over the make-up's decays, and the source adds to it.
	excess, source := b[FirstChloride]-t.MakeUpChloride, b[SourcePerS]
	if sample < t.Before {
		r := relax(b[RatePerS], t.TimeS[sample]-t.TimeS[0])
		slopes[FirstChloride], slopes[SourcePerS], slopes[Jump], slopes[RatePerS] = r.left, r.gained, 0, excess*r.leftSlope+source*r.gainedSlope
		return t.MakeUpChloride + excess*r.left + source*r.gained
	}
	r, dosed := relax(b[RatePerS], t.TimeS[sample]-t.DoseTimeS), excess*toDose.left+source*toDose.gained+b[Jump]
	slopes[FirstChloride], slopes[SourcePerS], slopes[Jump] = toDose.left*r.left, toDose.gained*r.left+t.EvaporationRatio*r.gained, r.left
	slopes[RatePerS] = (excess*toDose.leftSlope+source*toDose.gainedSlope)*r.left + dosed*r.leftSlope + t.EvaporationRatio*source*r.gainedSlope
	return t.MakeUpChloride + dosed*r.left + t.EvaporationRatio*source*r.gained
}

func (t *Test) toDose(b *Balance) relaxed { return relax(b[RatePerS], t.DoseTimeS-t.TimeS[0]) }

// At is the chloride that a balance gives at a sample.
func (t *Test) At(b *Balance, sample int) float64 {
	return t.sample(b, new(t.toDose(b)), sample, &Balance{})
}

// Result is the water and the drift of a balance.
func (t *Test) Result(b *Balance) Result {
	massKg := t.DoseG / b[Jump]
	return Result{massKg, massKg * b[RatePerS]}
}

// Guess is a balance to start a fit from, by the standard's method.
func (t *Test) Guess() Balance {
	r, _ := t.Standard()
	return Balance{t.Chloride[0], 0, t.DoseG / r.MassKg, r.DriftKgPerS / r.MassKg}
}

// Follow is a start for a test much like one whose fit and Guess are known. A fit moves
// as the guess does, unless that leaps, as it does near a zero of eq. 10's denominator.
func (t *Test) Follow(fitted, guessed *Balance) Balance {
	b := t.Guess()
	if !(math.Abs(b[RatePerS]-guessed[RatePerS])*t.spanS() < 0.1 && math.Abs(b[Jump]-guessed[Jump]) < math.Abs(fitted[Jump])/2) {
		return *fitted
	}
	for i := range b {
		b[i] += fitted[i] - guessed[i]
	}
	return b
}

func (t *Test) spanS() float64 { return t.TimeS[len(t.TimeS)-1] - t.TimeS[0] }

// Fit improves a balance by weighted least squares, with the Gauss-Newton method. The weights
// are one over each sample's variance, on any scale. It reports false if that does not settle.
func (t *Test) Fit(weights []float64, b Balance) (Balance, bool) {
	spanS, before := t.spanS(), 0.0
	for range 200 {
		var normal normalEquations
		var slopes Balance
		toDose := t.toDose(&b)
		for i, weight := range weights {
			residual := t.Chloride[i] - t.sample(&b, &toDose, i, &slopes)
			normal.add(weight, &slopes, residual)
		}
		step := normal.solve()
		size, damping := math.Abs(step[RatePerS])*spanS, 1.0
		if size > 1 { // the rest are linear
			damping = 1 / size
		}
		for i := range b {
			b[i] += damping * step[i]
		}
		// With no sample to spare this is Newton's method, whose next step would be less than this one times their ratio.
		if size += math.Abs(step[Jump] / b[Jump]); size < 1e-9 || len(weights) == len(b) && size*size < 1e-9*before && size < before/10 {
			return b, true
		}
		before = size
	}
	return b, false
}
