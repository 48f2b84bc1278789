package room

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/numeric/root"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

const (
	// MaxClearanceM is the greatest clearance that sizing tries.
	MaxClearanceM = 30.0
	stepsPerM     = 20
	maxNozzles    = 100000

	// HeldK is how far over its setting round-off may leave a room that a thermostat holds.
	HeldK = 1e-6
)

// Design is what sizing finds.
type Design struct{ Nozzles, ClearanceM float64 }

// Sizing is a room in some hours, and the limits that it must hold in all but a few of them.
type Sizing struct {
	Hours int
	// In gives the room in an hour, and whether its nozzles may then run. Several goroutines call it.
	In          func(hour int) (r Room, mayRun bool)
	SparedHours int // in which each limit may be passed
	// Properties serve for a Table. If nil, every spray is solved.
	Properties moistair.Model

	Given      Design   // whatever has no limit to be found from
	LimitC     *float64 // from which the count is found
	MaxWetting float64  // the share of the water that may land, from which the clearance is found; 0 for none
}

// TooWarmError says that no count of nozzles holds the limit.
type TooWarmError struct {
	BestC float64
	Design
}

func (e *TooWarmError) Error() string {
	return fmt.Sprintf("the room cannot be held under %g °C", e.BestC)
}

// TooWetError says that more water lands than may, even at MaxClearanceM.
type TooWetError struct{ BestShare float64 }

func (e *TooWetError) Error() string {
	return fmt.Sprintf("at least %g of the water lands", e.BestShare)
}

// ErrNothingToWet says that the nozzles run in none but spared hours, so that any clearance would do.
var ErrNothingToWet = errors.New("the nozzles run in no hour that counts")

// trial is a sizing at one clearance.
type trial struct {
	*Sizing
	clearanceM float64
	table      *Table
}

func (s *Sizing) trialAt(clearanceM float64) trial {
	t := trial{Sizing: s, clearanceM: clearanceM}
	if s.Properties != nil {
		r, _ := s.In(0)
		r.ClearanceM = clearanceM
		t.table = NewTable(r, s.Properties)
	}
	return t
}

// outcome is how the room settles in one hour.
type outcome struct {
	hour                    int
	dryBulbC, duty, wetting float64
}

// rate settles every hour, with a thermostat if one is given. The room's own holds otherwise.
func (t trial) rate(ctx context.Context, nozzles float64, thermostatC *float64) ([]outcome, error) {
	const blockHours = 24
	outcomes := make([]outcome, t.Hours)
	errs := make([]error, t.Hours)
	err := parallel.Blocks(ctx, t.Hours, blockHours, func(from, to int) {
		for hour := from; hour < to; hour++ {
			r, mayRun := t.In(hour)
			r.Nozzles = nozzles
			r.ClearanceM = t.clearanceM
			r.ThermostatC = cmp.Or(thermostatC, r.ThermostatC)
			var s State
			switch {
			case !mayRun:
				s, errs[hour] = r.NozzlesOff()
			case t.table != nil:
				s, errs[hour] = t.table.Settle(ctx, &r)
			default:
				s, errs[hour] = r.NozzlesOn(ctx)
			}
			outcomes[hour] = outcome{hour: hour, dryBulbC: s.Air.DryBulbC, duty: s.Duty, wetting: 1 - s.Evaporated}
		}
	})
	return outcomes, cmp.Or(err, cmp.Or(errs...))
}

// deciding is the outcome that measures highest, once the spared hours are set aside.
func (s *Sizing) deciding(outcomes []outcome, measure func(outcome) float64) outcome {
	slices.SortFunc(outcomes, func(a, b outcome) int {
		return cmp.Or(cmp.Compare(measure(b), measure(a)), a.hour-b.hour)
	})
	return outcomes[s.SparedHours]
}

// mostNozzles spray ten times the water that would, by evaporating, cool any hour's room to the outdoor wet bulb.
// More would be a shower, and no fog.
func (s *Sizing) mostNozzles(ctx context.Context) (float64, error) {
	most := 1.0
	for hour := range s.Hours {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		r, _ := s.In(hour)
		depressionK := r.Spray.AmbientC - r.Spray.Air.WetBulbC(r.Spray.AmbientC, r.Spray.AmbientRatio)
		kgPerS := (r.HeatGainW + r.lossWPerK()*depressionK) / roundLatentJPerKg
		most = max(most, math.Ceil(10*kgPerS/r.Spray.WaterKgPerS))
	}
	return min(most, maxNozzles), nil
}

// nozzles is the fewest that hold the limit. Many nozzles pulsed by a thermostat at the limit act as fewer that
// run all the time, so each hour's duty gives its count.
func (t trial) nozzles(ctx context.Context) (float64, error) {
	if t.LimitC == nil {
		return t.Given.Nozzles, nil
	}
	most, err := t.mostNozzles(ctx)
	if err != nil {
		return 0, err
	}
	outcomes, err := t.rate(ctx, most, t.LimitC)
	if err != nil {
		return 0, err
	}
	tooWarm := func(o outcome) bool { return o.dryBulbC > *t.LimitC+HeldK }
	worst := t.deciding(outcomes, func(o outcome) float64 {
		if tooWarm(o) { // and so ranks over every duty
			return 1 + o.dryBulbC - *t.LimitC
		}
		return o.duty
	})
	if tooWarm(worst) {
		return 0, &TooWarmError{BestC: worst.dryBulbC, Design: Design{Nozzles: most, ClearanceM: t.clearanceM}}
	}
	return math.Ceil(worst.duty * most), nil
}

// wettest gives the count of nozzles, and the room with them in the hour that decides the wetting.
func (t trial) wettest(ctx context.Context) (Room, error) {
	nozzles, err := t.nozzles(ctx)
	if err != nil {
		return Room{}, err
	}
	outcomes, err := t.rate(ctx, nozzles, nil)
	if err != nil {
		return Room{}, err
	}
	worst := t.deciding(outcomes, func(o outcome) float64 {
		if o.duty == 0 { // and so ranks under every hour of spraying
			return -1
		}
		return o.wetting
	})
	if worst.duty == 0 && nozzles > 0 {
		return Room{}, ErrNothingToWet
	}
	r, _ := t.In(worst.hour)
	r.Nozzles = nozzles
	r.ClearanceM = t.clearanceM
	return r, nil
}

// wettingAt is the share of a room's water that lands at some clearance. It is NaN if the room cannot be solved.
func wettingAt(ctx context.Context, r Room, clearanceM float64) float64 {
	r.ClearanceM = clearanceM
	s, err := r.NozzlesOn(ctx)
	if err != nil {
		return math.NaN()
	}
	return 1 - s.Evaporated
}

// Solve finds the fewest nozzles and the least clearance that hold the limits.
func (s *Sizing) Solve(ctx context.Context) (Design, error) {
	if s.MaxWetting == 0 {
		nozzles, err := s.trialAt(s.Given.ClearanceM).nozzles(ctx)
		return Design{Nozzles: nozzles, ClearanceM: s.Given.ClearanceM}, err
	}
	r, err := s.trialAt(MaxClearanceM).wettest(ctx)
	if err != nil || r.Nozzles == 0 {
		return Design{}, err
	}
	if least := wettingAt(ctx, r, MaxClearanceM); least > s.MaxWetting {
		return Design{}, &TooWetError{BestShare: least}
	}
	return s.lower(ctx, r)
}

// lower brings the nozzles down from a clearance that holds the limits, given that clearance's deciding hour.
// Each trial is at the clearance that the last deciding hour needs. Bisection takes over if that is slow to close in.
func (s *Sizing) lower(ctx context.Context, deciding Room) (Design, error) {
	const guidedTrials = 8
	best := Design{Nozzles: deciding.Nozzles, ClearanceM: deciding.ClearanceM}
	fails := math.Floor(deciding.Spray.StartM*stepsPerM + 1e-9) // fails and holds are clearances, in steps
	holds := best.ClearanceM * stepsPerM
	guided := true
	for trials := 0; holds-fails > 1; trials++ {
		next := math.Floor((fails + holds) / 2)
		if guided && trials < guidedTrials {
			spare := func(steps float64) float64 { return s.MaxWetting - wettingAt(ctx, deciding, steps/stepsPerM) }
			if needed := root.Rising(spare, fails+1, holds-1, 0.01); !math.IsNaN(needed) {
				next = math.Ceil(needed)
			}
		}
		var err error
		deciding, err = s.trialAt(next / stepsPerM).wettest(ctx)
		guided = err == nil
		if _, tooWarm := errors.AsType[*TooWarmError](err); err != nil && !tooWarm {
			return Design{}, err
		}
		if err == nil && wettingAt(ctx, deciding, deciding.ClearanceM) <= s.MaxWetting {
			holds = next
			best = Design{Nozzles: deciding.Nozzles, ClearanceM: deciding.ClearanceM}
		} else {
			fails = next
		}
	}
	return best, ctx.Err()
}
