package tracer

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/lu"
)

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

// relax gives the share of a concentration that is left after a time, and the seconds' worth of a source.
func relax(ratePerS, seconds float64) (left, gained float64) {
	lost := -math.Expm1(-ratePerS * seconds)
	if ratePerS == 0 {
		return 1, seconds
	}
	return 1 - lost, lost / ratePerS
}

// basis gives a sample's chloride for each unit of the first three parts, and then the make-up's own share.
func (t *Test) basis(ratePerS float64, sample int) [4]float64 {
	if sample < t.Before {
		left, gained := relax(ratePerS, t.TimeS[sample]-t.TimeS[0])
		return [4]float64{left, gained, 0, t.MakeUpChloride * (1 - left)}
	}
	leftBefore, gainedBefore := relax(ratePerS, t.DoseTimeS-t.TimeS[0])
	left, gained := relax(ratePerS, t.TimeS[sample]-t.DoseTimeS)
	return [4]float64{leftBefore * left, gainedBefore*left + t.EvaporationRatio*gained, left, t.MakeUpChloride * (1 - leftBefore*left)}
}

func (b *Balance) of(basis [4]float64) float64 {
	return b[FirstChloride]*basis[0] + b[SourcePerS]*basis[1] + b[Jump]*basis[2] + basis[3]
}

// At is the chloride that a balance gives at a sample.
func (t *Test) At(b *Balance, sample int) float64 { return b.of(t.basis(b[RatePerS], sample)) }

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

// Fitter fits balances. It serves one goroutine.
type Fitter struct {
	// Weights are one over each sample's variance, on any scale.
	Weights []float64
	normal  lu.Matrix
}

// NewFitter makes a Fitter.
func NewFitter(weights []float64) *Fitter { return &Fitter{weights, lu.New(len(Balance{}))} }

// Fit improves a balance by weighted least squares, with the Gauss-Newton
// method. It reports false if that does not settle.
func (f *Fitter) Fit(t *Test, b Balance) (Balance, bool) {
	spanS := t.TimeS[len(t.TimeS)-1] - t.TimeS[0]
	units := Balance{1, 1 / spanS, 1, 1 / spanS} // which keep the equations in scale
	for range 50 {
		var step Balance
		clear(f.normal.Values)
		for i, weight := range f.Weights {
			const nudge = 1e-5
			slopes := t.basis(b[RatePerS], i)
			residual := t.Chloride[i] - b.of(slopes)
			slopes[SourcePerS] /= spanS
			slopes[RatePerS] = (b.of(t.basis(b[RatePerS]+nudge/spanS, i)) - b.of(t.basis(b[RatePerS]-nudge/spanS, i))) / (2 * nudge)
			for row, slope := range slopes {
				step[row] += weight * slope * residual
				for column, other := range slopes {
					f.normal.Values[row*len(slopes)+column] += weight * slope * other
				}
			}
		}
		f.normal.Factor()
		f.normal.Solve(step[:])
		damping := 1 / max(1, math.Abs(step[RatePerS])) // the rest are linear
		for i := range b {
			b[i] += damping * step[i] * units[i]
		}
		if math.Abs(step[RatePerS]) < 1e-9 && math.Abs(step[Jump]) < 1e-9*math.Abs(b[Jump]) {
			return b, true
		}
	}
	return b, false
}
