package trial

import (
	"math"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

const (
	// leastQuiet stretches are needed to say anything of the scatter without mist.
	leastQuiet = 5
	// mostQuiet are plenty.
	mostQuiet = 2000
)

// Quiet is the apparent gain in stretches of one length without mist.
type Quiet struct {
	Periods         int
	Mean, Deviation float64 // as fractions
}

// Quiet applies the method to stretches as long as a trial, which share no reading
// with each other, with any of the trials or with their lag.
func (m Method) Quiet(l *Log, trials []Period, durationS float64) Quiet {
	var fractions []float64
	stretchS := m.Needs(Period{0, durationS}).DurationS()
	strideS := max(stretchS, l.Span().DurationS()/mostQuiet)
	for fromS, next := l.Span().StartS, 0; fromS+stretchS <= l.Span().EndS; {
		if next < len(trials) && fromS+stretchS > m.Needs(trials[next]).StartS {
			fromS, next = max(fromS, m.Needs(trials[next]).EndS), next+1
			continue
		}
		quiet := Period{fromS + m.SmoothingS, fromS + m.SmoothingS + durationS}
		if gain, ok := m.Gain(l, quiet); ok && l.Covers(m.Needs(quiet)) {
			fractions = append(fractions, gain.Fraction())
		}
		fromS += strideS
	}
	mean, deviation := stat.MeanStdDev(fractions, nil)
	return Quiet{len(fractions), mean, deviation}
}

// Summary is some trials together. Its means are weighted by time.
type Summary struct {
	DurationS, GainW, LineW, Fraction float64
	Deviation                         float64 // of the trials' fractions; NaN for one

	// HalfWidth is that of Fraction's confidence interval, and NaN if there is none.
	HalfWidth float64
	// Bias is the Quiet of the trials' lengths, weighted as they are. It has no periods if there are too few.
	Bias Quiet
	// Biased says that its mean is further from zero than chance would put it.
	Biased bool
}

// Summarize takes each trial's gain and the Quiet of its length.
//
// The interval is the wider of two. One is from the scatter between the trials,
// which includes real differences in the gain but is poorly known from a few. The
// other is from the scatter without mist, which is well known but includes none.
func Summarize(gains []Gain, quiet []Quiet, confidence float64) (s Summary) {
	for _, g := range gains {
		s.DurationS += g.DurationS
	}
	fractions, quietVariance := make([]float64, len(gains)), 0.0
	s.Bias.Periods = math.MaxInt
	for i, g := range gains {
		weight := g.DurationS / s.DurationS
		fractions[i] = g.Fraction()
		s.GainW, s.LineW, s.Fraction = s.GainW+weight*g.GainW, s.LineW+weight*g.LineW, s.Fraction+weight*fractions[i]
		quietVariance += weight * weight * quiet[i].Deviation * quiet[i].Deviation
		s.Bias = Quiet{min(s.Bias.Periods, quiet[i].Periods), s.Bias.Mean + weight*quiet[i].Mean, s.Bias.Deviation + weight*quiet[i].Deviation}
	}
	student := func(freedom float64) float64 {
		return distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile((1 + confidence) / 2)
	}

	s.Deviation, s.HalfWidth = stat.StdDev(fractions, nil), math.NaN()
	if len(gains) > 1 {
		// Weights that differ leave fewer trials' worth of information.
		squares := 0.0
		for _, g := range gains {
			squares += g.DurationS * g.DurationS / (s.DurationS * s.DurationS)
		}
		s.HalfWidth = student(float64(len(gains)-1)) * s.Deviation * math.Sqrt(squares)
	}
	if s.Bias.Periods < leastQuiet {
		s.Bias = Quiet{}
		return s
	}
	factor := student(float64(s.Bias.Periods - 1))
	if width := factor * math.Sqrt(quietVariance); !(s.HalfWidth > width) {
		s.HalfWidth = width
	}
	s.Biased = math.Abs(s.Bias.Mean) > 1e-9+factor*s.Bias.Deviation/math.Sqrt(float64(s.Bias.Periods))
	return s
}
