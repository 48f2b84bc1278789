package ode

import "math"

// lu is a small square matrix and, once factored, its LU factors. For a handful
// of equations, a general library's overhead would be most of a step's cost.
type lu struct {
	n      int
	values []float64 // by row; once factored, with the diagonal inverted
	pivots []int
}

func newLU(n int) lu { return lu{n, make([]float64, n*n), make([]int, n)} }

// set makes the matrix σM - J, for a diagonal M.
func (m *lu) set(sigma float64, mass, jacobian []float64) {
	for i, v := range jacobian {
		m.values[i] = -v
	}
	for i := range m.n {
		m.values[i*m.n+i] += sigma * mass[i]
	}
}

// factor eliminates with partial pivoting. A singular matrix shows up as NaN in solve.
func (m *lu) factor() {
	n, a := m.n, m.values
	for k := range n {
		pivot := k
		for i := k + 1; i < n; i++ {
			if math.Abs(a[i*n+k]) > math.Abs(a[pivot*n+k]) {
				pivot = i
			}
		}
		m.pivots[k] = pivot
		top, other := a[k*n:][:n], a[pivot*n:][:n]
		for c := range top {
			top[c], other[c] = other[c], top[c]
		}
		top[k] = 1 / top[k]
		for i := k + 1; i < n; i++ {
			row := a[i*n:][:n]
			if row[k] == 0 {
				continue
			}
			row[k] *= top[k]
			for c := k + 1; c < n; c++ {
				row[c] -= row[k] * top[c]
			}
		}
	}
}

// solve overwrites b with the solution for it.
func (m *lu) solve(b []float64) {
	n := m.n
	for i, pivot := range m.pivots {
		sum := b[pivot]
		b[pivot] = b[i]
		for c, l := range m.values[i*n:][:i] {
			sum -= l * b[c]
		}
		b[i] = sum
	}
	for i := n - 1; i >= 0; i-- {
		row, sum := m.values[i*n:][:n], b[i]
		for c := n - 1; c > i; c-- {
			sum -= row[c] * b[c]
		}
		b[i] = sum * row[i]
	}
}
