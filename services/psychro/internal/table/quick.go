package table

import (
	"math"

	"github.com/wetbulb/wetbulb/services/psychro/internal/moistair"
)

// This file finds what moistair's searches find, on the same curves, but from first
// guesses so good that one or two steps of Halley's method finish. The formulas
// in the guesses affect only the speed.

const (
	airKgPerMol = moistair.DryAirKgPerMol
	massRatio   = moistair.MolarMassRatio
)

// local is a curve near one temperature, with its other variables fixed.
type local struct {
	Polynomial
	middleC, perK float64 // perK is of the polynomial's variable
}

// near sums the terms on the piece that holds tC. Outside the curve, all that follows is NaN.
func (c *Curve) near(l *local, tC float64, f *factors) {
	piece, s := c.locate(tC)
	l.perK = 2 * c.piecesPerK
	l.middleC = tC - s*c.PieceWidthK/2
	c.combine(&l.Polynomial, piece, f)
}

// derivatives gives the value, and its first and second derivatives with temperature.
func (l *local) derivatives(tC float64) (value, first, second float64) {
	s, p := (tC-l.middleC)*l.perK, &l.Polynomial
	return p.at(s), p.slope(s) * l.perK, (2*p[2] + 6*p[3]*s + s*s*(12*p[4]+20*p[5]*s+30*p[6]*s*s)) * l.perK * l.perK
}

func (l *local) holds(tC float64) bool { return math.Abs((tC-l.middleC)*l.perK) <= 1 }

func halley(value, first, second float64) float64 {
	return -value * first / (first*first - value*second/2)
}

// phases holds rough figures for each phase: Magnus's formula as Alduchov and Eskridge
// (1996) give it, and the heat to turn it to vapour at 0 °C with its fall for each kelvin.
var phases = [...]struct{ a, b, latent, latentPerK float64 }{
	moistair.Liquid: {17.625, 243.04, 2.501e6, 2340}, moistair.Ice: {22.587, 273.86, 2.8345e6, 220},
}

func (t *Table) saturation(phase moistair.Phase) *Curve {
	if phase == moistair.Ice {
		return &t.OverIce
	}
	return &t.OverLiquid
}

// Basics implements [moistair.Quick].
func (t *Table) Basics(tC, x, pPa float64, overLiquid bool) (b moistair.Basics, ok bool) {
	ok = t.basics(&b, tC, x, pPa, overLiquid)
	return b, ok
}

func (t *Table) basics(b *moistair.Basics, tC, x, pPa float64, overLiquid bool) bool {
	if !(x*pPa > 0.1 && x < 0.3) {
		return false
	}
	var f factors
	var l local
	f.set(x, pPa)
	t.AirEnthalpy.near(&l, tC, &f)
	s := (tC - l.middleC) * l.perK
	b.MolarEnthalpy, b.MolarHeat = l.at(s), l.slope(s)*l.perK

	// The plain curves lie between the searches, for the processor to work on while those wait on themselves.
	phase, dewSlope := t.dewPoint(b, x, pPa, &f, overLiquid)
	b.MolarVolume, b.ViscosityPaS = t.AirVolume.with(tC, &f), t.Viscosity.with(tC, &f)
	if !(b.DewPointC < tC-1e-3) { // saturated, or all but
		return false
	}
	if tC >= moistair.TriplePointC {
		phase = moistair.Liquid
	}
	guessC := t.guessWetBulb(phase, tC, x, pPa, b.DewPointC, dewSlope)
	b.ConductivityWPerMK, b.DiffusivityM2PerS = t.Conductivity.with(tC, &f), t.Diffusivity.with(tC, &f)
	if phase == moistair.Liquid && guessC < margin && !overLiquid {
		if guessC > -margin {
			return false
		}
		phase = moistair.Ice
		guessC = t.guessWetBulb(phase, tC, x, pPa, b.DewPointC, dewSlope)
	}
	return t.wetBulb(b, phase, guessC, x, &f) && math.Abs(b.WetBulbC) > margin && (phase == moistair.Liquid || b.WetBulbC < 0)
}

// margin is how near freezing a guess may be, in K, before the phase is left to the general search.
const margin = 0.2

// dewPoint also gives its phase, and the slope of saturation there. It is NaN if the search fails.
func (t *Table) dewPoint(b *moistair.Basics, x, pPa float64, f *factors, overLiquid bool) (phase moistair.Phase, slope float64) {
	const zeroCPa = 613.5 // with the enhancement factor
	log := math.Log(x * pPa * (1 / zeroCPa))
	if log < 0 && !overLiquid {
		phase = moistair.Ice
	}
	var l local
	tC := phases[phase].b * log / (phases[phase].a - log)
	for i := 0; i < 5 && (overLiquid || math.Abs(tC) > margin); i++ {
		if i == 0 || !l.holds(tC) {
			t.saturation(phase).near(&l, tC, f)
		}
		value, first, second := l.derivatives(tC)
		step := halley(value-x, first, second)
		if tC += step; math.Abs(step) < 1e-3 {
			b.DewPointC = tC
			return phase, first
		}
	}
	b.DewPointC = math.NaN()
	return phase, 0
}

// guessWetBulb solves the balance for ideal gases, with saturation scaled from that at 100 kPa.
func (t *Table) guessWetBulb(phase moistair.Phase, tC, x, pPa, dewC, dewSlope float64) float64 {
	c, rough := t.saturation(phase), &phases[phase]
	heat := (1006*(1-x) + 1860*massRatio*x) / massRatio
	// Saturation is steeper on the way up to the wet bulb than at the dew point.
	steep := dewSlope * rough.latent * (1 + 0.022*(tC-dewC))
	guessC := dewC + (tC-dewC)*heat/(heat+steep)
	for range 4 {
		if phase == moistair.Ice {
			guessC = min(guessC, 4)
		}
		piece, s := place((guessC-c.StartC)*c.piecesPerK, float64(len(c.Pieces)))
		leading, scale := &t.atOneBar[phase][piece], 1e5/pPa
		xs, slope := leading.at(s)*scale, leading.slope(s)*scale*(2*c.piecesPerK)
		latent, cooling := rough.latent-rough.latentPerK*guessC, heat*(tC-guessC)
		first := slope*(latent+cooling) + (1-xs)*heat
		step := halley((xs-x)*latent-(1-xs)*cooling, first, (0.07-0.00055*guessC)*slope*latent)
		if guessC += step; math.Abs(step) < 0.7 {
			break
		}
	}
	return guessC
}

// wetBulb finds where moistair's surplus is zero, and carries the values there from the last place that it looked.
func (t *Table) wetBulb(b *moistair.Basics, phase moistair.Phase, tC, x float64, f *factors) bool {
	condensed := &t.WaterEnthalpy
	if phase == moistair.Ice {
		condensed = &t.IceEnthalpy
	}
	h, w := b.MolarEnthalpy/(airKgPerMol*(1-x)), massRatio*x/(1-x)
	var l local
	for range 4 {
		t.saturation(phase).near(&l, tC, f)
		xs, xs1, xs2 := l.derivatives(tC)
		condensed.near(&l, tC, f)
		hc, hc1, hc2 := l.derivatives(tC)
		molar, molarPerK, molarPerX, molarPerX2 := t.AirEnthalpy.partials(tC, xs, f)

		// Sigma times the air's fraction, with its derivatives. The second leaves out the gases' slight curvature.
		latent := molarPerX/airKgPerMol - massRatio*hc
		sigma := molar/airKgPerMol - massRatio*xs*hc
		sigma1 := molarPerK/airKgPerMol + xs1*latent - massRatio*xs*hc1
		sigma2 := xs2*latent + 2*xs1*(massRatio*(1865-hc1)-1006) - massRatio*xs*hc2 + xs1*xs1*molarPerX2/airKgPerMol
		own := h - w*hc
		step := halley(sigma-(1-xs)*own, sigma1+xs1*own+(1-xs)*w*hc1, sigma2+xs2*own-2*xs1*w*hc1)
		if tC += step; math.Abs(step) < 0.005 && l.holds(tC) {
			b.WetBulbC, b.WetFraction = tC, xs+step*(xs1+step*xs2*(0.5+0.01*step))
			b.Sigma = h - w*(hc+step*(hc1+step*hc2/2))
			b.SigmaSlope = (sigma1 + step*sigma2 + b.Sigma*(xs1+step*xs2*(1+0.03*step))) / (1 - b.WetFraction)
			return true
		}
	}
	return false
}

// partials gives the value at another x, which it leaves in the factors, its slope with temperature, and its first two derivatives with x.
func (c *Curve) partials(tC, x float64, f *factors) (value, perK, perX, perX2 float64) {
	piece, s := c.locate(tC)
	f.setVapour(x)
	var sum Polynomial
	c.combine(&sum, piece, f)
	for i, term := range c.Terms[:len(piece)] {
		if power := float64(term.VapourPower); power > 0 {
			part := power * f.of(term) * piece[i].at(s)
			perX, perX2 = perX+part, perX2+(power-1)*part
		}
	}
	per := 1 / x
	return sum.at(s), sum.slope(s) * 2 * c.piecesPerK, perX * per, perX2 * per * per
}
