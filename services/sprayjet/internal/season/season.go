// Package season finds what mist does in a duct in each of many hours. The outcome is a smooth function of the air's
// state, so it solves a few hours that are spread over the states, and fits the others between them.
package season

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
)

const (
	// samples is how many hours are solved for one fit.
	samples = 32
	// A fit may miss a solved hour that is left out of it by this much. The promise for every hour is twice as wide.
	toleranceK     = 0.01
	toleranceShare = 0.002
	// roundKPerLoading is about the cooling from evaporating 1 kg of water for each kg of dry air.
	roundKPerLoading = 2400
)

// Hour is one hour of mist, and its outcome once it is rated.
type Hour struct {
	Duct     duct.Duct
	WetBulbC float64
	// TurnedDown says that the flow follows the air's capacity for water, and is not the full one.
	TurnedDown bool

	Outcome
	// Solved is false of an hour whose Outcome is fitted. Only a solved hour has Cautions.
	Solved   bool
	Cautions cloud.Cautions
}

// Outcome is the state at the duct's end.
type Outcome struct {
	DropK      float64
	Evaporated float64 // as a share of the mist
	Carried    float64 // the share that the air still carries
}

// StoppedError says that the model did not reach the duct's end in some hour.
type StoppedError struct {
	Hour *Hour
	End  cloud.End
	EndM float64
}

func (e *StoppedError) Error() string { return fmt.Sprintf("the solution stops at %g m", e.EndM) }

func (h *Hour) solve(ctx context.Context, lengthM float64) error {
	solution, err := duct.Solve(ctx, h.Duct, lengthM)
	if err != nil {
		return err
	}
	if solution.Stopped() {
		return &StoppedError{Hour: h, End: solution.End, EndM: solution.EndM}
	}
	end := solution.At(lengthM)
	h.Outcome = Outcome{
		DropK:      h.Duct.InletC - end.Air.DryBulbC,
		Evaporated: end.EvaporatedFraction,
		Carried:    solution.CarriedFraction(end),
	}
	h.Cautions = solution.Cautions()
	h.Solved = true
	return nil
}

// SolveEach solves every hour that is not yet solved. Its error is ctx's or a *StoppedError.
func SolveEach(ctx context.Context, hours []*Hour, lengthM float64) error {
	errs := make([]error, len(hours))
	err := parallel.Blocks(ctx, len(hours), 1, func(i, _ int) {
		if !hours[i].Solved {
			errs[i] = hours[i].solve(ctx, lengthM)
		}
	})
	return cmp.Or(err, cmp.Or(errs...))
}

// Rate is SolveEach with most hours fitted. The hours may differ only in their air, and in the flows that follow
// from it. The same hours always give the same result.
func Rate(ctx context.Context, hours []*Hour, lengthM float64) error {
	// The outcome has a kink where the flow starts to be turned down, so each side has its own fit.
	var full, turnedDown []*Hour
	for _, h := range hours {
		if h.TurnedDown {
			turnedDown = append(turnedDown, h)
		} else {
			full = append(full, h)
		}
	}
	if err := rateGroup(ctx, full, lengthM); err != nil {
		return err
	}
	return rateGroup(ctx, turnedDown, lengthM)
}

// rateGroup fits some hours or, if the fit is not good enough, each half of them. It changes their order.
func rateGroup(ctx context.Context, hours []*Hour, lengthM float64) error {
	if len(hours) <= samples {
		return SolveEach(ctx, hours, lengthM)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	places := placesOf(hours)
	var sample []*Hour
	for _, i := range spreadOver(hours, places) {
		sample = append(sample, hours[i])
	}
	if err := SolveEach(ctx, sample, lengthM); err != nil {
		return err
	}
	if len(sample) < samples {
		copyFromTwins(hours, places)
		return nil
	}
	if f, ok := newFit(hours, places); ok {
		for i, h := range hours {
			if !h.Solved {
				h.Outcome = f.at(places[i], h.loading())
			}
		}
		return nil
	}
	lower, upper := halves(hours)
	if err := rateGroup(ctx, lower, lengthM); err != nil {
		return err
	}
	return rateGroup(ctx, upper, lengthM)
}

// copyFromTwins serves hours with so few states between them that each state has been solved.
func copyFromTwins(hours []*Hour, places []place) {
	outcomes := map[place]Outcome{}
	for i, h := range hours {
		if h.Solved {
			outcomes[places[i]] = h.Outcome
		}
	}
	for i, h := range hours {
		h.Outcome = outcomes[places[i]]
	}
}

// halves splits hours at the median of their wet bulb or their dryness, whichever has more effect across them.
func halves(hours []*Hour) (lower, upper []*Hour) {
	// One unit of dryness changes the evaporated share about as much as this many kelvins of wet bulb.
	const kPerDryness = 20
	along := (*Hour).dryness
	wetBulbC := func(h *Hour) float64 { return h.WetBulbC }
	_, wetBulbRangeK := extent(hours, wetBulbC)
	_, drynessRange := extent(hours, along)
	if wetBulbRangeK > kPerDryness*drynessRange {
		along = wetBulbC
	}
	// A stable sort of a million hours would take seconds, and cannot be stopped.
	type ranked struct {
		*Hour
		measure float64
		index   int
	}
	ranking := make([]ranked, len(hours))
	for i, h := range hours {
		ranking[i] = ranked{Hour: h, measure: along(h), index: i}
	}
	slices.SortFunc(ranking, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(a.measure, b.measure), a.index-b.index)
	})
	for i, r := range ranking {
		hours[i] = r.Hour
	}
	return hours[:len(hours)/2], hours[len(hours)/2:]
}

// dryness is the root of the wet-bulb depression. The root spreads the damp hours, where the outcome changes fastest.
func (h *Hour) dryness() float64 { return math.Sqrt(max(h.Duct.InletC-h.WetBulbC, 0)) }

// loading is the mist for each kg of dry air.
func (h *Hour) loading() float64 { return h.Duct.WaterKgPerS / h.Duct.DryAirKgPerS }
