package ode

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/lu"
	"github.com/wetbulb/wetbulb/internal/root"
)

// Radau IIA finds the quartic whose slope is f at four nodes, the last of which ends the step.
// That end is of order 7, and the quartic is the interpolant.
const nodes = len(quartic{}) - 1

// collocation is the method's constants, for a step of length 1.
type collocation struct {
	at     [nodes]float64
	shapes [nodes]quartic        // each is 1 at its own node, and 0 at the others and at the start
	slopes [nodes][nodes]float64 // by node, then by shape
	// bulge is the most that a quartic can be off, for each unit that its slope is off at the start and at no node.
	bulge float64
}

var radauIIA = func() (c collocation) {
	// The other nodes are the zeros of the Legendre polynomials' P₄ - P₃, moved to 0 to 1 and divided by the last node's factor.
	for i := range nodes - 1 {
		c.at[i], _ = root.Find(func(f float64) float64 { return ((35*f-45)*f+15)*f - 1 }, float64(i)/3, float64(i+1)/3, 0)
	}
	c.at[nodes-1] = 1
	powers := lu.New(nodes)
	for i := range powers.Values {
		powers.Values[i] = math.Pow(c.at[i/nodes], float64(i%nodes+1))
	}
	powers.Factor()
	for shape := range c.shapes {
		c.shapes[shape][shape+1] = 1
		powers.Solve(c.shapes[shape][1:])
		for node, f := range c.at {
			c.slopes[node][shape] = c.shapes[shape].slope(f)
		}
	}
	for f := 0.0; f < 1; f += 0.01 {
		off := f
		for _, at := range c.at {
			off *= 1 - f/at
		}
		c.bulge = max(c.bulge, math.Abs(off))
	}
	return c
}()

// radau takes single steps from y at t.
type radau struct {
	rates   Rates
	options Options
	t, h    float64
	y       []float64
	// These are at t, from the step that ended there.
	slope, bend []float64

	first, last []float64 // Jacobians by row, at the step's two ends
	newton      lu.Matrix
	rise, work  []float64 // by node, then by component; the rise is over y
	interpolant []quartic

	perError, trial, f, moved []float64
}

func newRadau(rates Rates, o Options, t float64, y []float64) *radau {
	n := len(y)
	vector := func(n int) []float64 { return make([]float64, n) }
	r := &radau{
		rates: rates, options: o, y: vector(n), slope: vector(n), bend: vector(n), first: vector(n * n), last: vector(n * n),
		newton: lu.New(nodes * n), rise: vector(nodes * n), work: vector(nodes * n), interpolant: make([]quartic, n),
		perError: vector(n), trial: vector(n), f: vector(n), moved: vector(n),
	}
	r.start(t, y)
	return r
}

// start forgets the steps before.
func (r *radau) start(t float64, y []float64) {
	r.t = t
	copy(r.y, y)
	copy(r.trial, y)
	r.rates(t, r.trial, r.f)
	copy(r.slope, r.f)
	clear(r.bend)
	r.differentiate(t, r.first)
}

// differentiate takes forward differences from f, the rates at trial.
func (r *radau) differentiate(t float64, jacobian []float64) {
	for column, held := range r.trial {
		per := nudge(&r.trial[column], r.options.Scale[column])
		r.rates(t, r.trial, r.moved)
		r.trial[column] = held
		for row, rate := range r.moved {
			jacobian[row*len(r.y)+column] = (rate - r.f[row]) * per
		}
	}
}

// defects writes to work how far the slope at each node is under f. It leaves trial and f at the last.
func (r *radau) defects() {
	n := len(r.y)
	for node, f := range &radauIIA.at {
		for i, y := range r.y {
			r.trial[i] = y + r.rise[node*n+i]
		}
		r.rates(r.t+f*r.h, r.trial, r.f)
		for i, rate := range r.f {
			d := &radauIIA.slopes[node]
			r.work[node*n+i] = r.h*rate - (d[0]*r.rise[i] + d[1]*r.rise[n+i] + d[2]*r.rise[2*n+i] + d[3]*r.rise[3*n+i])
		}
	}
}

// factor gives each node a Jacobian of its own, between those at the ends. Stiffness can double within a step.
func (r *radau) factor() {
	n := len(r.y)
	clear(r.newton.Values)
	for node, f := range &radauIIA.at {
		for i := range n {
			row := r.newton.Values[(node*n+i)*nodes*n:]
			for shape, slope := range &radauIIA.slopes[node] {
				row[shape*n+i] = slope
			}
			for column, first := range r.first[i*n:][:n] {
				row[node*n+column] -= r.h * (first + f*(r.last[i*n+column]-first))
			}
		}
	}
	r.newton.Factor()
}

// collocate finds the rises by Newton's method, and reports whether that settled.
func (r *radau) collocate() bool {
	const mostIterations, settled = 6, 0.1 // of the tolerance
	before := math.Inf(1)
	for iteration := range mostIterations {
		if r.defects(); iteration == 0 {
			r.differentiate(r.t+r.h, r.last)
			r.factor()
		}
		r.newton.Solve(r.work)
		size := 0.0
		for node := range nodes {
			for i, per := range r.perError {
				step := r.work[node*len(r.y)+i]
				r.rise[node*len(r.y)+i] += step
				size = max(size, math.Abs(step)*per)
			}
		}
		switch {
		case !(size < before):
			return false
		case size < settled || iteration > 0 && size*size/(before-size) < settled: // what a geometric series has left
			return true
		}
		before = size
	}
	return false
}

// try's error is the interpolant's, from how far its slope at the start is off. The step's end has far less.
func (r *radau) try(h float64) (errorNorm float64) {
	n := len(r.y)
	r.h = h
	for i, y := range r.y {
		r.perError[i] = 1 / (r.options.Tolerance * (r.options.Scale[i] + math.Abs(y)))
		for node, f := range &radauIIA.at {
			r.rise[node*n+i] = f * h * (r.slope[i] + f*h*r.bend[i])
		}
	}
	if !r.collocate() {
		return unsettled
	}
	for i, y := range r.y {
		p := quartic{y}
		for node := range radauIIA.shapes {
			for k, coefficient := range &radauIIA.shapes[node] {
				p[k] += coefficient * r.rise[node*n+i]
			}
		}
		r.interpolant[i], errorNorm = p, max(errorNorm, math.Abs(p[1]-h*r.slope[i])*radauIIA.bulge*r.perError[i])
	}
	return errorNorm
}

// unsettled is an error that about halves the step.
const unsettled = 20

func (r *radau) accept(t float64) []quartic {
	for i := range r.interpolant {
		p := &r.interpolant[i]
		r.y[i], r.slope[i], r.bend[i] = p.at(1), p.slope(1)/r.h, (p[2]+3*p[3]+6*p[4])/(r.h*r.h)
	}
	r.t, r.first, r.last = t, r.last, r.first
	return r.interpolant
}

func (*radau) controller() controller {
	return controller{power: float64(nodes + 1), safety: 0.8, foresees: true}
}
