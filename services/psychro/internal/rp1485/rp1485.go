// Package rp1485 holds the reference equations for real-gas moist air, liquid
// water and ice. It is written to be read, not to be fast: package fit makes
// the property table from it.
//
// The framework is Herrmann, Kretzschmar and Gatley, "Thermodynamic properties
// of real moist air, dry air, steam, water, and ice" (ASHRAE RP-1485).
// docs/models/psychro.md lists the source of each part.
//
// tK is a temperature in kelvin, tC one in °C, and x the mole fraction of vapour.
package rp1485

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

const (
	gasConstant = 8.314472 // J/(mol K)
	zeroC       = 273.15
	tripleK     = zeroC + moistair.TriplePointC
	criticalK   = 647.096
	seaLevelPa  = 101325

	waterKgPerMol = 0.018015268

	// Lemmon et al. reduce air's temperature and density by these.
	airReducingK        = 132.6312
	airReducingMolPerM3 = 10447.7
)

// Model is the reference equations as a [moistair.Model].
type Model struct{}

// poly is c[0] + c[1] z + c[2] z² + …
func poly(z float64, c ...float64) float64 {
	sum := 0.0
	for i := len(c) - 1; i >= 0; i-- {
		sum = sum*z + c[i]
	}
	return sum
}

// powers is a sum of terms n z^e, each held as {n, e}.
type powers [][2]float64

func (terms powers) at(z float64) float64 {
	sum := 0.0
	lnZ := math.Log(z)
	for _, term := range terms {
		sum += term[0] * math.Exp(term[1]*lnZ)
	}
	return sum
}

// slope is df/dt by a central difference over 0.02 K.
func slope(f func(float64) float64, t float64) float64 {
	const half = 0.01
	return (f(t+half) - f(t-half)) / (2 * half)
}
