package cloud

import (
	"context"
	"math"

	"github.com/wetbulb/wetbulb/internal/droplet"
	"github.com/wetbulb/wetbulb/internal/ode"
)

// Closure is a model whose air follows from its drops at each place, with no equations of its own to integrate.
type Closure interface {
	// Close writes the gas, given the drops' sums. It returns the air's speed, and the metres in one unit of t.
	Close(t float64, sums [SumDragNPerM]float64, gas *Gas) (airMPerS, metres float64)
	// Hub writes the unknowns that the last Close stands for.
	Hub(hub []float64)
	// Holds reports, after a Close at the end of each step, whether that is still so.
	Holds(t float64) bool
}

// alone is one class with its air solved out: three unknowns in place of eight.
type alone struct {
	*Cloud
	closure Closure
	sketch  *Sketch

	gas    Gas
	liquid Liquid
	speed  Exp
}

func (a *alone) close(t float64, own []float64) (d Drop, mPerS, airMPerS, metres float64) {
	a.sketch.Liquid(&a.liquid, own[yWaterC])
	d, mPerS = Drop{own[ySurface], own[yWaterC], &a.liquid, a.Classes[0].DiameterM / a.Nozzle.UnitDiameterM}, a.speed.Of(own[yLnSpeed])
	var sums [SumDragNPerM]float64
	if d.Surface > 0 {
		kgPerS := a.WaterKgPerS * d.Surface * math.Sqrt(d.Surface)
		sums[SumWaterKg], sums[SumEnthalpyJ], sums[SumMomentumN] = kgPerS, kgPerS*a.liquid.EnthalpyJPerKg, kgPerS*mPerS
		sums[SumAreaM2] = kgPerS / (mPerS * a.liquid.DensityKgPerM3)
	}
	airMPerS, metres = a.closure.Close(t, sums, &a.gas)
	return d, mPerS, airMPerS, metres
}

func (a *alone) rates(t float64, own, out []float64) {
	d, mPerS, airMPerS, metres := a.close(t, own)
	change := a.Medium.Change(a.Law, a.TransferFactor, &a.gas, &d, Motion{SlipMPerS: mPerS - airMPerS})
	change.along(out, metres, 1/mPerS)
}

// FlyAlone is Fly from the start, for one class with no weight. It reports false,
// and changes nothing, if the flight leaves the sketch or the closure. Its only error is ctx's.
func (f *Flight) FlyAlone(ctx context.Context, mode int, closure Closure, sketch *Sketch, t float64) (End, bool, error) {
	hub := f.shape.Hub
	a, holds := &alone{Cloud: f.Cloud, closure: closure, sketch: sketch}, true
	reached := f.T
	watch := func(t float64, own, _ []float64) float64 {
		if t > reached { // and not in the search for the end
			a.close(t, own)
			reached, holds = t, holds && sketch.Holds(&a.gas, own[yWaterC]) && closure.Holds(t)
		}
		if !holds {
			return -1
		}
		return own[ySurface]
	}
	solution, err := ode.SolveSmall(ctx, a.rates, []ode.Event{watch}, f.T, t, f.Y[hub:],
		ode.Options{Tolerance: f.aloneSlack(a) * f.Tolerance, Scale: aloneScale, FirstStep: 0.02, MaxSteps: maxSteps / 10})
	if err != nil || !holds || solution.Stop > ode.AtEvent {
		return SolverLimit, false, err
	}
	read := func(t float64, y []float64) {
		solution.At(t, y[hub:])
		if t >= solution.T && solution.Stop == ode.AtEvent {
			y[hub+ySurface] = 0
		}
		a.close(t, y[hub:])
		closure.Hub(y[:hub])
	}
	f.T, f.Steps, f.latest = solution.T, solution.Steps, f.stalled
	f.legs = append(f.legs, leg{solution.T, read, mode, f.stalled})
	if read(f.T, f.Y); solution.Stop == ode.AtEvent {
		return Evaporated, true, nil
	}
	return MaxDistance, true, nil
}

// aloneSlack gives about the accuracy of Fly, whose tolerance is on a mean and on the steps' ends.
// The drag has a kink where eq. 9 ends, and a long step across that hides its error.
func (f *Flight) aloneSlack(a *alone) float64 {
	d, mPerS, _, _ := a.close(f.T, f.Y[f.shape.Hub:])
	if a.gas.Reynolds(d.DiameterM(), mPerS) > 0.8*droplet.MaxWallisReynolds {
		return 0.1
	}
	return 2
}

// aloneScale holds the drops' temperature closer than Fly does, as the air's follows from it.
var aloneScale = []float64{ySurface: 1, yLnSpeed: 1, yWaterC: 1}
