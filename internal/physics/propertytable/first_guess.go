package propertytable

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// This file makes the first guesses. Except in the choice of phase, their formulas affect only the speed.

// magnus holds, for liquid and for ice, Magnus's formula as Alduchov and Eskridge (1996)
// give it, and the heat to turn it to vapour at 0 °C with its fall for each kelvin.
var magnus = [...]struct{ a, b, latent, latentPerK float64 }{
	moistair.Liquid: {17.625, 243.04, 2.501e6, 2370},
	moistair.Ice:    {22.587, 273.86, 2.8345e6, 220},
}

func phaseOf(frozen bool) moistair.Phase {
	if frozen {
		return moistair.Ice
	}
	return moistair.Liquid
}

// triplePa is the vapour pressure of saturated air at the triple point, to 0.001 %.
func triplePa(pPa float64) float64 { return 611.96 + 2.177e-5*pPa }

// roughLog is the natural logarithm, good to 3e-4.
func roughLog(x float64) float64 {
	bits := math.Float64bits(x)
	m := math.Float64frombits(bits&(1<<52-1)|1023<<52) - 1.5
	return float64(int(bits>>52)-1023)*math.Ln2 + 0.405465 + m*(0.665882-0.221617*m) + m*m*m*(0.110771-0.0554593*m)
}

// guessDewPoints inverts Magnus's formula.
func (s *blockSolver) guessDewPoints() {
	b := s.Block
	for row, pPa := range b.PressurePa[:b.Rows] {
		log := roughLog(b.Fraction[row] * pPa / triplePa(pPa))
		r := &magnus[phaseOf(log < 0 && !b.OverLiquid)]
		b.DewPointC[row] = moistair.TriplePointC + r.b*log/(r.a-log)
	}
}

// idealSurplus is moistair's surplus for ideal gases, over the ratio of the molar masses.
func idealSurplus(xs, x, latent, cooling float64) float64 { return (xs-x)*latent - (1-xs)*cooling }

// heat is the air's specific heat in the units of idealSurplus.
func (s *blockSolver) heat(row int) float64 {
	return s.MolarHeat[row] * (1 / (airKgPerMol * massRatio))
}

// closeCall is a surplus too small for ideal gases to tell its sign. It is about 0.02 K of wet bulb.
const closeCall = 50

// surplusAtTriplePoint is positive for air that has no liquid wet bulb above that point.
func (s *blockSolver) surplusAtTriplePoint(row int) float64 {
	tripleX := triplePa(s.PressurePa[row]) * 1e-5 * s.pressure[MaxPressurePower-1][row]
	cooling := s.heat(row) * (s.DryBulbC[row] - moistair.TriplePointC)
	return idealSurplus(tripleX, s.Fraction[row], magnus[moistair.Liquid].latent, cooling)
}

// guessWetBulbs chooses each one's phase as moistair does, by the surplus at the triple point, and
// leaves a close call to moistair. It takes the slope of saturation at the dew point from the last sweep.
func (s *blockSolver) guessWetBulbs() {
	b := s.Block
	for row, tC := range b.DryBulbC[:b.Rows] {
		dewC := b.DewPointC[row]
		heat := s.heat(row)
		surplus := s.surplusAtTriplePoint(row)
		s.frozen[row] = surplus > 0 && !b.OverLiquid
		if math.Abs(surplus) < closeCall && !b.OverLiquid {
			b.Solved[row] = false
		}
		// Saturation is steeper on the way up to the wet bulb than at the dew point.
		steep := s.xs1[row] * magnus[phaseOf(s.frozen[row])].latent * (1 + 0.022*(tC-dewC))
		b.WetBulbC[row] = s.inPhase(row, dewC+(tC-dewC)*heat/(heat+steep))
	}
}

// inPhase keeps a guess on its side of the triple point.
func (s *blockSolver) inPhase(row int, tC float64) float64 {
	switch {
	case s.OverLiquid || (tC < moistair.TriplePointC) == s.frozen[row]:
		return tC
	case s.frozen[row]:
		return moistair.TriplePointC - 2*freezingK
	}
	return moistair.TriplePointC + 2*freezingK
}

// improveWetBulbs takes a step on the balance of ideal gases, with the true saturation.
func (s *blockSolver) improveWetBulbs(from, to int) {
	b := s.Block
	s.sweepSaturation(&b.WetBulbC, from, to)
	for row := from; row < to; row++ {
		r := &magnus[phaseOf(s.frozen[row])]
		tC := b.WetBulbC[row]
		heat := s.heat(row)
		x := b.Fraction[row]
		xs := s.xs[row]
		xs1 := s.xs1[row]
		latent := r.latent - r.latentPerK*tC
		cooling := heat * (b.DryBulbC[row] - tC)
		slope := xs1*(latent+cooling) + (1-xs)*heat - (xs-x)*r.latentPerK
		curvature := s.xs2[row]*(latent+cooling) - 2*xs1*(heat+r.latentPerK)
		step := halley(idealSurplus(xs, x, latent, cooling), slope, curvature)
		b.WetBulbC[row] = s.inPhase(row, tC+step)
		s.again[row] = !(math.Abs(step) < 2.5)
	}
}
