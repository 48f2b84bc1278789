package ode

import "math"

const (
	maxGrowth = 6.0
	maxShrink = 0.2
)

// controller chooses each step so that its error falls a little within the tolerance.
type controller struct {
	power  float64 // of the step, that the error goes as
	safety float64 // the share of the longest step that is aimed for
	// foresees suits errors that change smoothly from step to step, as those of many size classes do not.
	foresees bool

	rejected bool    // the step before
	fitting  float64 // the length that would have suited the last accepted step
}

// next follows a step of length h.
func (c *controller) next(h, errorNorm float64) float64 {
	factor, afterRejection := c.safety*math.Exp(-math.Log(errorNorm)/c.power), c.rejected
	if c.rejected = !(errorNorm <= 1); math.IsNaN(factor) {
		return h * maxShrink
	}
	if c.foresees && !c.rejected {
		// Gustafsson's rule: if the fitting length has shrunk, expect it to do so again. A tiny error tells nothing of it.
		fitting, before := h*min(factor, 2.5), c.fitting
		if c.fitting = fitting; fitting < before {
			factor = fitting / h * fitting / before
		}
	}
	if afterRejection {
		factor = min(factor, 1)
	}
	return h * min(max(factor, maxShrink), maxGrowth)
}
