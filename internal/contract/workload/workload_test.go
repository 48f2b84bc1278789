package workload

import (
	"errors"
	"runtime"
	"testing"
	"time"

	"github.com/wetbulb/wetbulb/internal/testkit/check"
)

type ledger struct {
	bytes int64
	least time.Duration
}

func (l *ledger) Grow(bytes int64) error {
	l.bytes += bytes
	return nil
}

func (l *ledger) Allow(least time.Duration, _, _ string) error {
	l.least = least
	return nil
}

func TestAJobIsTakenToRunFasterAndOnEveryCoreThatItCanUse(t *testing.T) {
	account := &ledger{}
	ctx := WithAccount(t.Context(), account)
	for serial, cores := range map[bool]int{true: 1, false: runtime.GOMAXPROCS(0)} {
		if err := CheckTime(ctx, Job{ProcessorS: 400, Serial: serial}); err != nil {
			t.Fatal(err)
		}
		wantS := 100 / float64(cores)
		check.Between(t, "the least time", account.least.Seconds(), wantS-1e-6, wantS+1e-6)
	}
	if err := CheckTime(t.Context(), Job{ProcessorS: 1e30}); err != nil {
		t.Errorf("outside a server: %v", err)
	}
}

// The exact sum is the expected value. A few dear rows, at random or in a run, must not pass for many.
func TestSamplesDoNotOverstateByTheMargin(t *testing.T) {
	const rows = 5000
	random := check.Seeded(1)
	for trial := range 200 {
		costsS := make([]float64, rows)
		share := random.In(0, 1) * random.In(0, 1)
		first := int(random.In(0, rows))
		exactS := 0.0
		for row := range costsS {
			inRun := row >= first && float64(row-first) < share*rows
			if trial%2 == 0 && inRun || trial%2 == 1 && random.Float64() < share {
				costsS[row] = 1
			}
			exactS += costsS[row]
		}
		sampledS, err := Sampled(t.Context(), rows, func(row int) float64 { return costsS[row] })
		if err != nil || !(sampledS <= speedMargin*exactS) {
			t.Errorf("%g s for %g s, and %v", sampledS, exactS, err)
		}
	}
	if sampledS, _ := Sampled(t.Context(), rows, func(int) float64 { return 2 }); sampledS != 2*rows {
		t.Errorf("even rows come to %g s", sampledS)
	}
}

func TestAStepGivesBackWhatItTookWithinALimit(t *testing.T) {
	server := &ledger{}
	full := errors.New("full")
	call := WithLimit(WithAccount(t.Context(), server), 100, full)
	step, release := ForStep(call)
	if err := errors.Join(Reserve(call, 30), Reserve(step, 70)); err != nil {
		t.Fatal(err)
	}
	if err := Reserve(step, 1); !errors.Is(err, full) || server.bytes != 100 {
		t.Errorf("%v, with %d held", err, server.bytes)
	}
	release()
	release()
	if err := Reserve(call, 60); err != nil || server.bytes != 90 {
		t.Errorf("%v, with %d held", err, server.bytes)
	}
}
