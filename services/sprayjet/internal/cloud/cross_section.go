package cloud

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
)

// Drops is the drops at one place on the axis, all classes together.
type Drops struct {
	// Sums leaves out the drag and the settling, which need the air.
	Sums
	WaterKgPerS  float64 // in the air
	FallenKgPerS float64 // that has stalled

	// These are of the drops in the air, by mass. Where the last class vanishes or stalls, they are its own.
	MPerS, WaterC, SauterM float64
}

// ClassState is one class at one place.
type ClassState struct {
	droplet.Class                    // as it started
	NowM, WaterKgPerS, MPerS, WaterC float64
}

// DropsPerS is how many drops pass each second, for water of a nominal density.
func (c *ClassState) DropsPerS() float64 {
	const waterKgPerM3 = 1000
	return c.WaterKgPerS / (waterKgPerM3 * math.Pi / 6 * c.NowM * c.NowM * c.NowM)
}

// InAir lists the classes that still have drops that move.
func (c *Cloud) InAir(y []float64) (classes []ClassState) {
	for i := range c.Classes {
		if c.inAir(y, i) {
			classes = append(classes, c.classState(y, i))
		}
	}
	return classes
}

func (c *Cloud) classState(y []float64, index int) ClassState {
	own := c.shape.BlockOf(y, index)
	d, kgPerS := c.drop(index, own)
	return ClassState{
		Class:       c.Classes[index],
		NowM:        d.DiameterM(),
		WaterKgPerS: kgPerS,
		MPerS:       math.Exp(own[yLnSpeed]),
		WaterC:      d.WaterC,
	}
}

// Drops sums the classes.
func (c *Cloud) Drops(y []float64) (all Drops) {
	last := 0 // the class that will be the last to vanish
	var flowOverDiameter, flowTimesC float64
	for i := range c.Classes {
		own := c.shape.BlockOf(y, i)
		if !c.stalled[i] && (c.stalled[last] || own[ySurface] >= c.shape.BlockOf(y, last)[ySurface]) {
			last = i
		}
		if own[ySurface] <= 0 {
			continue
		}
		d, kgPerS := c.drop(i, own)
		all.LiquidKgPerS += kgPerS
		all.LiquidW += kgPerS * d.Liquid.EnthalpyJPerKg
		if c.stalled[i] {
			all.FallenKgPerS += kgPerS
			continue
		}
		mPerS := math.Exp(own[yLnSpeed])
		all.WaterKgPerS += kgPerS
		all.MomentumN += kgPerS * mPerS
		all.KgPerM += kgPerS / mPerS
		all.AreaM2 += kgPerS / (mPerS * d.Liquid.DensityKgPerM3)
		flowOverDiameter += kgPerS / d.DiameterM()
		flowTimesC += kgPerS * d.WaterC
	}
	if all.WaterKgPerS > 1e-200 {
		all.MPerS = all.MomentumN / all.WaterKgPerS
		all.WaterC = flowTimesC / all.WaterKgPerS
		all.SauterM = all.WaterKgPerS / flowOverDiameter
	} else {
		only := c.classState(y, last)
		all.MPerS = only.MPerS
		all.WaterC = only.WaterC
	}
	all.WaterC = max(all.WaterC, FreezingC) // the solver's error at freezing
	return all
}

// AirUnknowns is a flow of dry air, and its water and enthalpy for each kg among the solver's unknowns.
type AirUnknowns struct {
	DryKgPerS       float64
	Water, Enthalpy *float64
}

// RemoveSurplus takes a solver's small surplus of water and enthalpy out of the larger flow, where it matters least.
// That is the air, or else the drops unless it could move them past freezing. It returns the larger surplus over the
// nozzle's flow or its latent heat.
func (c *Cloud) RemoveSurplus(y []float64, all *Drops, air AirUnknowns, waterKgPerS, enthalpyW float64) float64 {
	const nearFreezingC = FreezingC + 0.01
	share := max(math.Abs(waterKgPerS), math.Abs(enthalpyW)/c.Nozzle.LatentHeatJPerKg) / c.WaterKgPerS
	if air.DryKgPerS > all.WaterKgPerS || all.WaterC < nearFreezingC {
		*air.Water -= waterKgPerS / air.DryKgPerS
		*air.Enthalpy -= enthalpyW / air.DryKgPerS
		return share
	}
	water := c.Medium.Liquid(all.WaterC)
	for i := range c.Classes {
		if own := c.shape.BlockOf(y, i); c.inAir(y, i) {
			own[ySurface] *= 1 - 2.0/3*waterKgPerS/all.WaterKgPerS
			sensibleW := enthalpyW - waterKgPerS*water.EnthalpyJPerKg
			own[yWaterC] -= sensibleW / (all.WaterKgPerS * water.SpecificHeatJPerKgK)
		}
	}
	return share
}

// ScaleSpeeds adds to the logarithm of every class's speed.
func (c *Cloud) ScaleSpeeds(y []float64, shift float64) {
	for i := range c.Classes {
		c.shape.BlockOf(y, i)[yLnSpeed] += shift
	}
}
