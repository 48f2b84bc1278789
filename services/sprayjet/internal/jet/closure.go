package jet

import (
	"context"
	"math"

	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// A level spray that fills its cone keeps its momentum, so the balances and eq. 4 give
// its air outright. With one drop size, that leaves so little to solve that it has a path of its own.

// mostWaterPerAir is how dense a start may be. Air worked out from the drops carries their errors that many times over.
const mostWaterPerAir = 25

// closure is a [cloud.Closure].
type closure struct {
	*model
	sketch    *cloud.Sketch
	momentumN float64
	// These are the slopes of the volume, in the ambient air.
	volumePerVapour, volumePerHeat float64

	dryKgPerS, airMPerS, water, enthalpy float64 // from the last Close
	lastLnZ, lastKgPerS                  float64 // at the last step
}

// flyAlone leaves the trajectory as it is if the spray needs the general equations.
func (t *Trajectory) flyAlone(ctx context.Context, toM float64) error {
	m, f := t.model, t.flight
	startKgPerS := m.WaterKgPerS * math.Exp(f.Y[yLnEntrained])
	if len(m.Classes) > 1 || m.GravityMPerS2 != 0 || m.PaperBalances || m.WaterKgPerS > mostWaterPerAir*startKgPerS || m.tangent < 3*m.Entrainment {
		return nil
	}
	air := m.Air.OverLiquid()
	wetBulbC := air.WetBulbC(m.AmbientC, m.AmbientRatio)
	sketch := m.cloud.Medium.NewSketch(min(wetBulbC, m.WaterC)-2, max(m.AmbientC, m.WaterC)+0.5,
		min(m.AmbientRatio, m.cloud.Nozzle.SurfaceRatio), max(air.SaturationRatio(wetBulbC), m.cloud.Nozzle.SurfaceRatio))
	if sketch == nil {
		return nil
	}
	c := &closure{model: m, sketch: sketch, momentumN: f.Y[yMomentum], lastLnZ: f.T, lastKgPerS: startKgPerS}
	const water, joules = 1e-5, 10
	volume := sketch.Volume(m.ambientEnthalpy, m.AmbientRatio)
	c.volumePerVapour = (sketch.Volume(m.ambientEnthalpy, m.AmbientRatio+water) - volume) / water
	c.volumePerHeat = (sketch.Volume(m.ambientEnthalpy+joules, m.AmbientRatio) - volume) / joules
	end, ok, err := f.FlyAlone(ctx, wide, c, sketch, math.Log(toM))
	if ok {
		t.End = t.reach(end, toM)
	}
	return err
}

func (c *closure) Close(lnZ float64, sums [cloud.SumDragNPerM]float64, gas *cloud.Gas) (airMPerS, metres float64) {
	zM := c.z.Of(lnZ)
	areaM2, momentumN := c.coneM2(zM)-sums[cloud.SumAreaM2], c.momentumN-sums[cloud.SumMomentumN]
	vapourKgPerS, heatW := c.WaterKgPerS-sums[cloud.SumWaterKg], c.WaterKgPerS*c.cloud.Nozzle.EnthalpyJPerKg-sums[cloud.SumEnthalpyJ]
	// With m the dry air's flow and v its volume, momentum × area = (m (1 + W) + vapour) m v. The swelling, which is m v less m
	// times the ambient volume, hardly depends on m. So m is solved for with its first-order terms, and then takes one Newton step.
	moist, push := 1+c.AmbientRatio, momentumN*areaM2
	swelling := c.volumePerVapour*vapourKgPerS + c.volumePerHeat*heatW
	a, b := moist*c.ambientVolume, moist*swelling+vapourKgPerS*c.ambientVolume
	push -= vapourKgPerS * swelling
	root, perPush := math.Sqrt(b*b+4*a*push), 0.5/push
	per := (root + b) * perPush // 1/m
	volume := c.sketch.Volume(c.ambientEnthalpy+heatW*per, c.AmbientRatio+vapourKgPerS*per)
	dryKgPerS := (root - b) / (2 * a)
	share := ((volume-c.ambientVolume)*dryKgPerS - swelling) * ((moist + vapourKgPerS*per) / root) // by which m is too large
	c.dryKgPerS, per = dryKgPerS*(1-share), per*(1+share)
	c.water, c.enthalpy = c.AmbientRatio+vapourKgPerS*per, c.ambientEnthalpy+heatW*per
	c.sketch.Gas(gas, c.enthalpy, c.water)
	c.airMPerS = c.dryKgPerS / areaM2 * gas.VolumeM3PerKg
	return c.airMPerS, zM
}

func (c *closure) Hub(hub []float64) {
	hub[yMomentum], hub[yLnEntrained], hub[yLnAirSpeed] = c.momentumN, math.Log(c.dryKgPerS/c.WaterKgPerS), math.Log(c.airMPerS)
	hub[yAirWater], hub[yAirEnthalpy] = c.water, c.enthalpy
}

// Holds is true while the cone draws in clearly more than eq. 3 would.
func (c *closure) Holds(lnZ float64) bool {
	zM, slope := c.z.Of(lnZ), math.Log(c.dryKgPerS/c.lastKgPerS)/(lnZ-c.lastLnZ)
	c.lastLnZ, c.lastKgPerS = lnZ, c.dryKgPerS
	return slope > 1.2*c.turbulentEntrainment(&air{mPerS: c.airMPerS, entrainedKgPerS: c.dryKgPerS}, c.coneM2(zM), zM)
}
