package jet

import (
	"context"
	"math"

	"github.com/wetbulb/wetbulb/internal/ode"
)

// End says why a trajectory ends.
type End int

// The reasons.
const (
	MaxDistance End = iota
	Evaporated
	DropsStalled
	AirStalled
	Freezing
	SolverLimit

	changeRegime // no end: the other regime takes over
)

const (
	tolerance = 1e-5
	maxSteps  = 20000

	// stallMPerS counts as stopped. At zero the equations are singular.
	stallMPerS = 0.01
	// slack keeps the regimes from trading places over the solver's own error.
	slack = 10 * tolerance
)

// Solve follows the drops from the start until they end, or as far as maxZM.
// Its only error is ctx's.
func Solve(ctx context.Context, spray Spray, maxZM float64) (*Trajectory, error) {
	return solveTo(ctx, spray, maxZM, tolerance)
}

func solveTo(ctx context.Context, spray Spray, maxZM, tolerance float64) (*Trajectory, error) {
	t := &Trajectory{model: newModel(spray), tolerance: tolerance}
	lnZ, y := math.Log(spray.StartM), t.model.start()
	t.End = changeRegime
	for r := wide; t.End == changeRegime; r = wide + narrow - r {
		solution, end, err := t.addLeg(ctx, r, lnZ, maxZM, y)
		if err != nil {
			return nil, err
		}
		lnZ, y, t.End = solution.T, solution.Y, end
	}
	t.EndM = t.LastM
	// An event lands within round-off of its zero.
	switch t.End {
	case Evaporated:
		y[ySurface] = 0
	case Freezing:
		y[yWaterC] = 0
	}
	return t, nil
}

// Follow extends a trajectory whose drops have evaporated as far as zM, and
// says why the air jet ends. Its only error is ctx's.
func (t *Trajectory) Follow(ctx context.Context, zM float64) (End, error) {
	last := t.legs[len(t.legs)-1]
	_, end, err := t.addLeg(ctx, dry, last.T, zM, last.Y)
	return end, err
}

// addLeg integrates in one regime.
func (t *Trajectory) addLeg(ctx context.Context, r regime, fromLnZ, toM float64, y []float64) (*ode.Solution, End, error) {
	m := t.model
	problem := ode.Problem{Rates: func(lnZ float64, y, out []float64) { m.rates(r, lnZ, y, out) }}
	problem.Algebraic = []int{yLnAirSpeed, yAirWater, yAirEnthalpy}
	if r == wide {
		problem.Algebraic = append(problem.Algebraic, yLnEntrained)
	}
	var ends []End
	for end, event := range t.events(r) {
		if event != nil {
			ends, problem.Events = append(ends, End(end)), append(problem.Events, event)
		}
	}
	solution, err := ode.Solve(ctx, problem, fromLnZ, math.Log(toM), y,
		ode.Options{Tolerance: t.tolerance, Scale: m.scale(), FirstStep: 0.01, MaxSteps: maxSteps - t.Steps})
	if err != nil {
		return nil, SolverLimit, err
	}
	t.Steps += solution.Steps
	t.LastM = min(max(math.Exp(solution.T), m.StartM), toM) // whatever the round-off
	if solution.Stop == ode.AtEnd {
		t.LastM = toM
	}
	t.legs = append(t.legs, leg{solution, r, t.LastM})
	switch solution.Stop {
	case ode.AtEnd:
		return solution, MaxDistance, nil
	case ode.AtEvent:
		return solution, ends[solution.Event], nil
	default:
		return solution, SolverLimit, nil
	}
}

// events returns, by End, the events that can happen in a regime.
func (t *Trajectory) events(r regime) []ode.Event {
	m, events := t.model, make([]ode.Event, changeRegime+1)
	if m.GravityMPerS2 != 0 {
		// A jet also slows by spreading. It has stalled only if it is fast losing momentum too.
		events[AirStalled] = func(_ float64, y, slope []float64) float64 {
			return max(y[yLnAirSpeed]-math.Log(stallMPerS), slope[yLnAirSpeed]+slope[yLnEntrained]+1)
		}
	}
	if r == dry {
		return events
	}
	events[Evaporated] = func(_ float64, y, _ []float64) float64 { return y[ySurface] }
	events[Freezing] = func(_ float64, y, _ []float64) float64 { return y[yWaterC] }
	if m.GravityMPerS2 < 0 {
		events[DropsStalled] = func(_ float64, y, _ []float64) float64 { return y[yLnDropSpeed] - math.Log(stallMPerS) }
	}
	// The air jet is never narrower than the spray, and entrains no less than eq. 3 gives.
	events[changeRegime] = func(lnZ float64, y, slope []float64) float64 {
		s, zM := m.section(y), math.Exp(lnZ)
		if r == wide {
			return slope[yLnEntrained]/m.turbulentEntrainment(&s, zM) - 1 + slack
		}
		return s.areaM2/m.coneM2(zM) - 1 + slack
	}
	return events
}
