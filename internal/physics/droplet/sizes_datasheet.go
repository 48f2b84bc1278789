package droplet

import (
	"math"

	"gonum.org/v1/gonum/mathext"

	"github.com/wetbulb/wetbulb/internal/numeric/root"
)

// Figure is one of the diameters that a nozzle's data sheet quotes.
type Figure int

// The figures. A tenth, a half and nine tenths of the volume are in drops under Dv10, Dv50 and Dv90.
const (
	Dv10 Figure = iota
	Sauter
	Dv50
	Dv90
)

// exponent is (d/DiameterM)^Spread at each figure, which is −ln of the share of the volume in larger drops.
var exponent = map[Figure]float64{Dv10: -math.Log(0.9), Dv50: math.Ln2, Dv90: math.Ln10}

// String is the figure's name in a sentence.
func (f Figure) String() string { return [...]string{"Dv10", "Sauter diameter", "Dv50", "Dv90"}[f] }

// overSauter is the figure over the Sauter diameter, in a Rosin-Rammler distribution with a spread.
func (f Figure) overSauter(spread float64) float64 {
	if f == Sauter {
		return 1
	}
	return math.Gamma(1-1/spread) * math.Pow(exponent[f], 1/spread)
}

// FigureM is the distribution's own value of a figure.
func (r RosinRammler) FigureM(f Figure) float64 { return r.SauterM() * f.overSauter(r.Spread) }

// Pair is two figures, in the order of their constants.
type Pair struct{ Lower, Upper Figure }

// ratio is the upper figure over the lower. It depends on the spread alone.
func (p Pair) ratio(spread float64) float64 {
	return p.Upper.overSauter(spread) / p.Lower.overSauter(spread)
}

// peakSpread is where the ratio is greatest. From there it falls all the way to MaxSpread.
//
// It is MinSpread for every pair but Dv10 and the Sauter diameter. With n the spread, their ratio is
// 1 / (Γ(1 − 1/n) (−ln 0.9)^(1/n)), which peaks where ψ(1 − 1/n) = ln(−ln 0.9), near n = 1.8.
func (p Pair) peakSpread() float64 {
	if p != (Pair{Dv10, Sauter}) {
		return MinSpread
	}
	slope := func(spread float64) float64 { return mathext.Digamma(1-1/spread) - math.Log(exponent[Dv10]) }
	return root.Rising(slope, MinSpread, MaxSpread, 1e-12)
}

// Ratios is the range of the upper figure over the lower for which Fit finds a distribution.
func (p Pair) Ratios() (least, most float64) { return p.ratio(MaxSpread), p.ratio(p.peakSpread()) }

// Fit finds the Rosin-Rammler distribution that has both figures. It reports false if their ratio is outside Ratios.
// Dv10 and the Sauter diameter belong to two distributions, and it gives the narrower.
func (p Pair) Fit(lowerM, upperM float64) (RosinRammler, bool) {
	return p.fitBetween(p.peakSpread(), MaxSpread, lowerM, upperM)
}

// FitWider finds the second distribution that has both figures. It reports false if there is none.
func (p Pair) FitWider(lowerM, upperM float64) (RosinRammler, bool) {
	if p.peakSpread() == MinSpread {
		return RosinRammler{}, false
	}
	return p.fitBetween(MinSpread, p.peakSpread(), lowerM, upperM)
}

func (p Pair) fitBetween(minSpread, maxSpread, lowerM, upperM float64) (RosinRammler, bool) {
	miss := func(spread float64) float64 { return p.ratio(spread) - upperM/lowerM }
	spread, ok := root.Find(miss, minSpread, maxSpread, 1e-12)
	sauterM := lowerM / p.Lower.overSauter(spread)
	return RosinRammler{DiameterM: sauterM * math.Gamma(1-1/spread), Spread: spread}, ok
}
