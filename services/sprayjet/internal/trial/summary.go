package trial

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// RoundOff is the share of the output under which a gain is taken for none.
const RoundOff = 1e-9

// Summary is some trials together. Its means are weighted by time.
type Summary struct {
	DurationS, GainW, LineW, Fraction float64
	UncorrectedW, UncorrectedFraction float64
	Deviation                         float64 // of the trials' fractions; NaN for one

	// Corrected says that every trial has a control.
	Corrected bool
	// HalfWidth is that of Fraction's confidence interval from chance alone, and NaN if there is none.
	HalfWidth float64
	// Bias is the BiasCheck of the trials' lengths, weighted as they are. It has no periods if there are too few.
	Bias BiasCheck
	// UncorrectedBias is the part of the Bias's mean that falls on trials without controls.
	// It is zero unless that mean is further from zero than chance would put it.
	UncorrectedBias float64
	// ExtraSwing is the mean of the trials'.
	ExtraSwing float64
	// SwingBias is the bias left in Fraction, if a day's bias is in proportion to its swing.
	SwingBias float64
}

// Summarize takes one trial or more, in order.
func Summarize(results []Result, confidence float64) Summary {
	s := Summary{Corrected: true, Bias: BiasCheck{Periods: math.MaxInt}}
	for _, r := range results {
		s.DurationS += r.DurationS
	}
	weights := make([]float64, len(results))
	fractions := make([]float64, len(results))
	uncorrectedBias := 0.0
	for i, r := range results {
		weight := r.DurationS / s.DurationS
		weights[i] = weight
		fractions[i] = r.Fraction()
		s.GainW += weight * r.GainW
		s.LineW += weight * r.LineW
		s.Fraction += weight * r.Fraction()
		s.UncorrectedW += weight * r.Uncorrected.GainW
		s.UncorrectedFraction += weight * r.Uncorrected.Fraction()
		s.ExtraSwing += weight * r.ExtraSwing
		s.SwingBias += weight * r.ExtraSwing * (r.Uncorrected.GainW - r.GainW) / r.LineW
		s.Bias.Periods = min(s.Bias.Periods, r.Bias.Periods)
		s.Bias.Mean += weight * r.Bias.Mean
		s.Bias.Deviation += weight * r.Bias.Deviation
		if len(r.Controls) == 0 {
			s.Corrected = false
			uncorrectedBias += weight * r.Bias.Mean
		}
	}
	s.Deviation = stat.StdDev(fractions, nil)
	s.HalfWidth = halfWidth(results, weights, s.Deviation, confidence)
	if s.Bias.Periods < leastStretches {
		s.Bias = BiasCheck{}
		return s
	}
	periods := float64(s.Bias.Periods)
	if math.Abs(s.Bias.Mean) > RoundOff+student(periods-1, confidence)*s.Bias.Deviation/math.Sqrt(periods) {
		s.UncorrectedBias = uncorrectedBias
	}
	return s
}

// Margins is how far the interval reaches under Fraction and over it. The interval covers the gain both with the
// biases that may be left in it and without them. Where the trials' days swing more than the control days do, the
// controls are scaled up, and so is their error.
func (s Summary) Margins() (under, over float64) {
	scaled := s.HalfWidth * (1 + max(s.ExtraSwing, 0))
	under = max(s.HalfWidth, scaled+s.SwingBias) + max(s.UncorrectedBias, 0)
	over = max(s.HalfWidth, scaled-s.SwingBias) - min(s.UncorrectedBias, 0)
	return under, over
}

// DaysDiffer reports whether the swing widens the interval by half or more on one side.
func (s Summary) DaysDiffer() bool {
	return math.Abs(s.SwingBias)+s.HalfWidth*max(s.ExtraSwing, 0) > RoundOff+s.HalfWidth/2
}
