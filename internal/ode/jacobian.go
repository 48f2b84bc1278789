package ode

import "math"

// relativeDifference is the square root of the machine's precision.
const relativeDifference = 0x1p-26

// jacobian is J = ∂f/∂y, and the LU factors of σM - J. For a handful of
// equations, a general library's overhead would be most of a step's cost.
type jacobian struct {
	n      int
	values []float64 // by row
	lu     []float64 // with the diagonal inverted
	pivots []int
	moved  []float64
}

func newJacobian(n int) *jacobian {
	return &jacobian{n, make([]float64, n*n), make([]float64, n*n), make([]int, n), make([]float64, n)}
}

// estimate takes forward differences from f, the rates at t and y.
func (j *jacobian) estimate(p Problem, t float64, y, f, scale []float64) {
	for column, held := range y {
		y[column] += relativeDifference * (math.Abs(held) + scale[column])
		p.Rates(t, y, j.moved)
		for row, rate := range j.moved {
			j.values[row*j.n+column] = (rate - f[row]) / (y[column] - held)
		}
		y[column] = held
	}
}

// factor eliminates with partial pivoting. A singular matrix shows up as NaN in solve.
func (j *jacobian) factor(mass []float64, sigma float64) {
	n, lu := j.n, j.lu
	for i, v := range j.values {
		lu[i] = -v
	}
	for i, m := range mass {
		lu[i*n+i] += sigma * m
	}
	for k := range n {
		pivot := k
		for i := k + 1; i < n; i++ {
			if math.Abs(lu[i*n+k]) > math.Abs(lu[pivot*n+k]) {
				pivot = i
			}
		}
		j.pivots[k] = pivot
		top, other := lu[k*n:][:n], lu[pivot*n:][:n]
		for c := range top {
			top[c], other[c] = other[c], top[c]
		}
		top[k] = 1 / top[k]
		for i := k + 1; i < n; i++ {
			row := lu[i*n:][:n]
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

// solve overwrites b with the x for which (σM - J) x = b.
func (j *jacobian) solve(b []float64) {
	n := j.n
	for i, pivot := range j.pivots {
		sum := b[pivot]
		b[pivot] = b[i]
		for c, l := range j.lu[i*n:][:i] {
			sum -= l * b[c]
		}
		b[i] = sum
	}
	for i := n - 1; i >= 0; i-- {
		row, sum := j.lu[i*n:][:n], b[i]
		for c := n - 1; c > i; c-- {
			sum -= row[c] * b[c]
		}
		b[i] = sum * row[i]
	}
}
