// Package trial finds a gain in a plant's output from trials of mist, by the
// no-mist line of Farnham et al., section 3.3.
package trial

import (
	"slices"
	"sort"
)

// Log is a plant's output, in straight lines between readings.
type Log struct {
	timeS, powerW []float64
	energyJ       []float64 // up to each reading, over the first's power
	gaps          []Period
}

// Period is a stretch of time.
type Period struct{ StartS, EndS float64 }

// DurationS is its length.
func (p Period) DurationS() float64 { return p.EndS - p.StartS }

// NewLog takes two readings or more, in rising order. A step of over three times the median is a gap.
func NewLog(timeS, powerW []float64) *Log {
	l := &Log{timeS: timeS, powerW: powerW, energyJ: make([]float64, len(timeS))}
	steps := make([]float64, len(timeS)-1)
	for i := range steps {
		steps[i] = timeS[i+1] - timeS[i]
		l.energyJ[i+1] = l.energyJ[i] + steps[i]*((powerW[i]+powerW[i+1])/2-powerW[0])
	}
	usualS := slices.Sorted(slices.Values(steps))[(len(steps)-1)/2]
	for i, step := range steps {
		if step > 3*usualS {
			l.gaps = append(l.gaps, Period{timeS[i], timeS[i+1]})
		}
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

func (l *Log) energyAt(timeS float64) float64 {
	after, _ := slices.BinarySearch(l.timeS, timeS)
	i := min(max(after-1, 0), len(l.timeS)-2)
	sinceS := timeS - l.timeS[i]
	return l.energyJ[i] + sinceS*(l.powerW[i]-l.powerW[0]+(l.powerW[i+1]-l.powerW[i])*sinceS/(2*(l.timeS[i+1]-l.timeS[i])))
}

func (l *Log) meanW(p Period) float64 {
	return l.powerW[0] + (l.energyAt(p.EndS)-l.energyAt(p.StartS))/p.DurationS()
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
// the first and so hides some of the gain.
func (m Method) Gain(l *Log, trial Period) Gain {
	needs := m.Needs(trial)
	beforeW, afterW := l.meanW(Period{needs.StartS, trial.StartS}), l.meanW(Period{needs.EndS - m.SmoothingS, needs.EndS})
	lineW := beforeW + (afterW-beforeW)*(m.SmoothingS+trial.DurationS())/2/(needs.DurationS()-m.SmoothingS)
	return Gain{trial.DurationS(), l.meanW(trial) - lineW, lineW}
}
