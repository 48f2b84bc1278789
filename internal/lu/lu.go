// Package lu solves small linear systems in place. For a handful of equations, a
// general library's overhead would be most of the cost.
package lu

import "math"

// Matrix is a square matrix and, once factored, its LU factors.
type Matrix struct {
	n      int
	Values []float64 // by row; once factored, with the diagonal inverted
	pivots []int
}

// New makes a matrix of zeros.
func New(n int) Matrix { return Matrix{n, make([]float64, n*n), make([]int, n)} }

// Shift makes the matrix σM - J, for a diagonal M.
func (m *Matrix) Shift(sigma float64, mass, jacobian []float64) {
	for i, v := range jacobian {
		m.Values[i] = -v
	}
	for i := range m.n {
		m.Values[i*m.n+i] += sigma * mass[i]
	}
}

// Factor eliminates with partial pivoting. A singular matrix shows up as NaN in Solve.
func (m *Matrix) Factor() {
	n, a := m.n, m.Values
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

// Solve overwrites b with the solution for it.
func (m *Matrix) Solve(b []float64) {
	n := m.n
	for i, pivot := range m.pivots {
		sum := b[pivot]
		b[pivot] = b[i]
		for c, l := range m.Values[i*n:][:i] {
			sum -= l * b[c]
		}
		b[i] = sum
	}
	for i := n - 1; i >= 0; i-- {
		row, sum := m.Values[i*n:][:n], b[i]
		for c := n - 1; c > i; c-- {
			sum -= row[c] * b[c]
		}
		b[i] = sum * row[i]
	}
}
