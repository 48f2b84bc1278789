package table

import "math"

// The limits of a curve's form. Released clients evaluate no more than this, so
// the service must never send more.
const (
	MaxDegree        = 6
	MaxVapourPower   = 4
	MaxPressurePower = 3 // and as far below zero
)

// Term is a product of powers of the vapour's mole fraction and of the pressure in units of 100 kPa.
type Term struct{ VapourPower, PressurePower int }

// Polynomial is coefficients, constant first, for a variable that goes from -1 to 1 across a piece.
type Polynomial [MaxDegree + 1]float64

// Curve is a sum of Terms, each times a piecewise polynomial in temperature.
type Curve struct {
	StartC      float64
	PieceWidthK float64
	Terms       []Term
	Pieces      [][]Polynomial // by piece, then by term
}

// locate returns the piece that holds tC, and the polynomials' variable there.
// Outside the range the variable is NaN, and so is whatever follows from it.
func (c *Curve) locate(tC float64) ([]Polynomial, float64) {
	position := (tC - c.StartC) / c.PieceWidthK
	if !(position >= 0 && position < float64(len(c.Pieces))) {
		return c.Pieces[0], math.NaN()
	}
	piece := int(position)
	return c.Pieces[piece], 2*(position-float64(piece)) - 1
}

// value evaluates the curve.
func (c *Curve) value(tC, x, pPa float64) float64 {
	piece, s := c.locate(tC)
	if len(piece) == 1 && c.Terms[0] == (Term{}) {
		return piece[0].at(s)
	}
	var f factors
	f.set(x, pPa)
	sum := 0.0
	for i, term := range c.Terms {
		sum += f.of(term) * piece[i].at(s)
	}
	return sum
}

// valueAndSlope also gives the slope with temperature.
func (c *Curve) valueAndSlope(tC, x, pPa float64) (value, perK float64) {
	piece, s := c.locate(tC)
	var f factors
	f.set(x, pPa)
	var c0, c1, c2, c3, c4, c5, c6 float64
	for i, term := range c.Terms {
		factor, p := f.of(term), &piece[i]
		c0, c1, c2, c3 = c0+factor*p[0], c1+factor*p[1], c2+factor*p[2], c3+factor*p[3]
		c4, c5, c6 = c4+factor*p[4], c5+factor*p[5], c6+factor*p[6]
	}
	s2 := s * s
	return c0 + c1*s + s2*(c2+c3*s+s2*(c4+c5*s+s2*c6)),
		(c1 + 2*c2*s + s2*(3*c3+4*c4*s+s2*(5*c5+6*c6*s))) * (2 / c.PieceWidthK)
}

// at takes the coefficients in pairs, which the processor can work on at once.
func (p *Polynomial) at(s float64) float64 {
	s2 := s * s
	return p[0] + p[1]*s + s2*(p[2]+p[3]*s+s2*(p[4]+p[5]*s+s2*p[6]))
}

// factors holds every power that a Term can ask for.
type factors struct {
	vapour   [MaxVapourPower + 1]float64
	pressure [2*MaxPressurePower + 1]float64
}

func (f *factors) set(x, pPa float64) {
	x2, u, v, p := x*x, pPa*1e-5, 1e5/pPa, &f.pressure
	f.vapour[0], f.vapour[1], f.vapour[2], f.vapour[3], f.vapour[4] = 1, x, x2, x2*x, x2*x2
	p[0], p[1], p[2], p[3], p[4], p[5], p[6] = v*v*v, v*v, v, 1, u, u*u, u*u*u
}

func (f *factors) of(t Term) float64 {
	return f.vapour[t.VapourPower] * f.pressure[t.PressurePower+MaxPressurePower]
}
