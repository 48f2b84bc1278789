// Package trial finds a gain in a plant's output from trials of mist, by the
// no-mist line of Farnham et al., section 3.3.
package trial

import (
	"slices"
	"sort"
)

// Log is a plant's output. Each reading stands for the time halfway to its neighbours.
type Log struct {
	timeS  []float64
	firstW float64
	totals []total // of the readings before each
	gaps   []Period
	// StepS is the median time between readings.
	StepS float64
}

// total is sums over readings, weighted by time and taken from the first reading's values.
type total struct{ weight, timeS, powerW float64 }

// Period is a stretch of time.
type Period struct{ StartS, EndS float64 }

// DurationS is its length.
func (p Period) DurationS() float64 { return p.EndS - p.StartS }

// NewLog takes two readings or more, in rising order. A step of over three times the median is a gap.
func NewLog(timeS, powerW []float64) *Log {
	steps := make([]float64, len(timeS)-1)
	for i := range steps {
		steps[i] = timeS[i+1] - timeS[i]
	}
	l := &Log{timeS: timeS, firstW: powerW[0], totals: make([]total, len(timeS)+1), StepS: slices.Sorted(slices.Values(steps))[(len(steps)-1)/2]}
	for i, step := range steps {
		if step > 3*l.StepS {
			l.gaps, steps[i] = append(l.gaps, Period{timeS[i], timeS[i+1]}), l.StepS
		}
	}
	for i := range timeS {
		sum := l.totals[i]
		weight := (steps[max(i-1, 0)] + steps[min(i, len(steps)-1)]) / (2 * l.StepS)
		l.totals[i+1] = total{sum.weight + weight, sum.timeS + weight*(timeS[i]-timeS[0]), sum.powerW + weight*(powerW[i]-powerW[0])}
	}
	return l
}

// Span is from the first reading to the last.
func (l *Log) Span() Period { return Period{l.timeS[0], l.timeS[len(l.timeS)-1]} }

// Covers reports whether the log has all of a period, with no gap.
func (l *Log) Covers(p Period) bool {
	next := sort.Search(len(l.gaps), func(i int) bool { return l.gaps[i].EndS > p.StartS })
	return p.StartS >= l.Span().StartS && p.EndS <= l.Span().EndS && (next == len(l.gaps) || l.gaps[next].StartS >= p.EndS)
}

// from is the first reading at or after a time, and past the first after it.
func (l *Log) from(timeS float64) int { return sort.SearchFloat64s(l.timeS, timeS) }
func (l *Log) past(timeS float64) int {
	return sort.Search(len(l.timeS), func(i int) bool { return l.timeS[i] > timeS })
}

// mean is that of the readings from one to just short of another.
func (l *Log) mean(from, to int) total {
	a, b := l.totals[from], l.totals[to]
	weight := b.weight - a.weight
	return total{weight, (b.timeS - a.timeS) / weight, l.firstW + (b.powerW-a.powerW)/weight}
}

// Method is how the no-mist line is drawn.
type Method struct{ SmoothingS, LagS float64 }

// Needs is the stretch of log that a trial needs.
func (m Method) Needs(trial Period) Period {
	return Period{trial.StartS - m.SmoothingS, trial.EndS + m.LagS + m.SmoothingS}
}

// Gain is one trial's mean output against the no-mist line.
type Gain struct {
	DurationS    float64
	GainW, LineW float64
}

// Fraction is the gain as a share of the line.
func (g Gain) Fraction() float64 { return g.GainW / g.LineW }

// Gain draws the line through the mean output just before the mist and just after
// its lag. The paper centres those means on the two times, which lets mist into
// the first and so hides some of the gain. A reading at the very start or end
// could belong to either side, and is not used. It reports false if any of the
// three stretches has no reading.
func (m Method) Gain(l *Log, trial Period) (Gain, bool) {
	needs := m.Needs(trial)
	before := l.mean(l.from(needs.StartS), l.from(trial.StartS))
	during := l.mean(l.past(trial.StartS), l.from(trial.EndS))
	after := l.mean(l.past(trial.EndS+m.LagS), l.past(needs.EndS))
	lineW := before.powerW + (after.powerW-before.powerW)*(during.timeS-before.timeS)/(after.timeS-before.timeS)
	return Gain{trial.DurationS(), during.powerW - lineW, lineW}, min(before.weight, during.weight, after.weight) > 0
}
