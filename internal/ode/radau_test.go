package ode

import (
	"fmt"
	"math"
	"testing"

	"github.com/wetbulb/wetbulb/internal/check"
	"github.com/wetbulb/wetbulb/internal/rpctest"
)

func (k known) rates() Rates { return k.problem.System.(*plain).rates }

func TestRadauOrderIsSevenAtFixedSteps(t *testing.T) {
	k := problems["nonlinear and forced"]
	errorWith := func(steps int) float64 {
		r, h := newRadau(k.rates(), options(2, 1e-13), 0, k.exact(0)), k.end/float64(steps)
		for range steps {
			if r.try(h) == unsettled {
				t.Fatal("Newton's method did not settle")
			}
			r.accept(r.t + h)
		}
		return distance(r.y, k.exact(k.end))
	}
	check.Between(t, "order", math.Log2(errorWith(10)/errorWith(20)), 6.5, 7.6)
}

func TestRadauErrorFollowsToleranceAtAndBetweenSteps(t *testing.T) {
	for _, name := range []string{"nonlinear and forced", "stiff"} {
		for _, tolerance := range []float64{1e-3, 1e-5, 1e-7, 1e-9} {
			k := problems[name]
			s := rpctest.Must(SolveSmall(t.Context(), k.rates(), nil, 0, k.end, k.exact(0), options(2, tolerance)))
			check.Between(t, fmt.Sprintf("%s: error over tolerance at %g", name, tolerance), k.worstError(s)/tolerance, 0, 5)
			check.Near(t, "end", s.T, k.end, 0)
		}
	}
}

// In Prothero and Robinson's problem y is sin t however stiff it is. Here the stiffness grows ten million times.
func TestRadauStepsStayLongAsStiffnessGrows(t *testing.T) {
	rates := func(t float64, y, out []float64) { out[0] = math.Cos(t) - math.Exp(2*t)*(y[0]-math.Sin(t)) }
	s := rpctest.Must(SolveSmall(t.Context(), rates, nil, 0, 8, []float64{0}, options(1, 1e-5)))
	check.Near(t, "y", s.Y[0], math.Sin(8), 1e-5)
	check.Between(t, "steps", float64(s.Steps), 1, 40)
}

// With y' = -1 - √y from 1, y vanishes at exactly 2 - 2 ln 2, where its rate has a kink.
func TestRadauFindsAnEventAtAKink(t *testing.T) {
	rates := func(_ float64, y, out []float64) { out[0] = -1 - math.Sqrt(max(y[0], 0)) }
	gone := func(_ float64, y, _ []float64) float64 { return y[0] }
	s, y := rpctest.Must(SolveSmall(t.Context(), rates, []Event{gone}, 0, 5, []float64{1}, options(1, 1e-7))), []float64{0}
	if s.Stop != AtEvent {
		t.Fatalf("stop %d", s.Stop)
	}
	check.Near(t, "time", s.T, 2-2*math.Ln2, 1e-6)
	s.At(s.T-1e-9, y)
	check.Near(t, "y just before", y[0], 1e-9, 1e-10)
}

func TestRadauStopsWhereTheRatesAreNaN(t *testing.T) {
	s := rpctest.Must(SolveSmall(t.Context(), func(t float64, _, out []float64) { out[0] = math.Sqrt(1 - t) }, nil, 0, 2, []float64{0}, options(1, 1e-8)))
	if s.Stop != StepTooSmall {
		t.Errorf("stop %d", s.Stop)
	}
	check.Near(t, "the wall", s.T, 1, 1e-6)
	check.Near(t, "y at the wall", s.Y[0], 2.0/3, 1e-6)
}
