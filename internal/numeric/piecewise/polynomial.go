package piecewise

// polynomial passes through a function's values on a grid. It is in Newton's form, which keeps a constant exact.
type polynomial struct {
	grid         grid
	coefficients []Values // with the last axis running fastest
}

func newPolynomial(g grid, f func(Point) Values) *polynomial {
	var c []Values
	for _, x := range g[0] {
		for _, y := range g[1] {
			for _, z := range g[2] {
				c = append(c, f(Point{x, y, z}))
			}
		}
	}
	stride := len(c)
	for _, nodes := range g {
		stride /= len(nodes)
		divideDifferences(c, nodes, stride)
	}
	return &polynomial{grid: g, coefficients: c}
}

// divideDifferences turns values into divided differences along the axis whose nodes are a stride apart.
func divideDifferences(c []Values, nodes []float64, stride int) {
	for order := 1; order < len(nodes); order++ {
		for i := len(c) - 1; i >= 0; i-- {
			k := i / stride % len(nodes)
			if k < order {
				continue
			}
			for v := range c[i] {
				c[i][v] = (c[i][v] - c[i-stride][v]) / (nodes[k] - nodes[k-order])
			}
		}
	}
}

// at applies Horner's rule along each axis. The three values are written out so that they stay in registers.
func (p *polynomial) at(point Point) Values {
	xs, ys, zs := p.grid[0], p.grid[1], p.grid[2]
	next := len(p.coefficients)
	var sum triple
	for i := len(xs) - 1; i >= 0; i-- {
		var plane triple
		for j := len(ys) - 1; j >= 0; j-- {
			var line triple
			for k := len(zs) - 1; k >= 0; k-- {
				next--
				c := &p.coefficients[next]
				line = line.timesPlus(point[2]-zs[k], triple{c[0], c[1], c[2]})
			}
			plane = plane.timesPlus(point[1]-ys[j], line)
		}
		sum = sum.timesPlus(point[0]-xs[i], plane)
	}
	return Values{sum.a, sum.b, sum.c}
}

type triple struct{ a, b, c float64 }

func (t triple) timesPlus(factor float64, term triple) triple {
	return triple{t.a*factor + term.a, t.b*factor + term.b, t.c*factor + term.c}
}
