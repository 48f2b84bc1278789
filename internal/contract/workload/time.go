package workload

import (
	"context"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
)

// speedMargin is how many times faster a server's cores are taken to be than those that docs/reference/performance.md
// describes, so that a call which could finish is not refused.
const speedMargin = 4

// Job is work whose sizes multiply.
type Job struct {
	// ProcessorS is its time on one of those cores, by the lowest rate that was measured.
	ProcessorS float64
	// Serial says that it uses only one core.
	Serial bool
	// Sizes is the subject of the refusal, such as "1000 jets of 200 size classes", and Advice says what to reduce.
	Sizes, Advice string
}

// CheckTime refuses a job that cannot finish in the time that its call has left. Outside a server it does nothing.
func CheckTime(ctx context.Context, job Job) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	account, ok := ctx.Value(accountKey{}).(timedAccount)
	if !ok {
		return nil
	}
	leastS := job.ProcessorS / speedMargin
	if !job.Serial {
		leastS /= float64(runtime.GOMAXPROCS(0))
	}
	const mostS = 1e9 // which a Duration holds
	return account.Allow(time.Duration(min(leastS, mostS)*float64(time.Second)), job.Sizes, job.Advice)
}

const (
	samples = 32
	// leastSampledRows keeps the samples to a few percent of the work.
	leastSampledRows = 32 * samples
)

// Sampled is the processor time of rows that may differ greatly in cost, from a few that rowS solves and costs.
// It is 0 for a batch that is too short to be worth sampling. Several goroutines call rowS.
func Sampled(ctx context.Context, rows int, rowS func(row int) float64) (float64, error) {
	if rows < leastSampledRows {
		return 0, nil
	}
	costsS := make([]float64, samples)
	err := parallel.Blocks(ctx, samples, 1, func(i, _ int) {
		// Steps of the golden ratio cover the rows evenly, and keep time with no day or season.
		_, share := math.Modf(float64(i+1) * math.Phi)
		costsS[i] = rowS(int(share * float64(rows)))
	})
	// The slowest quarter are capped, so that a few slow rows which happen to be drawn do not stand for many.
	slices.Sort(costsS)
	capS := costsS[samples*3/4-1]
	sumS := 0.0
	for _, costS := range costsS {
		sumS += min(costS, capS)
	}
	return sumS / samples * float64(rows), err
}
