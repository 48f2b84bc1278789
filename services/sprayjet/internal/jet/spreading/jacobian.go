package spreading

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
)

// This file is the derivatives of equations.go, in the same order. A name that
// starts with d is a small change, and one that starts with dLn a relative one.

// The classes meet only through the air. It reaches them by these links,
const (
	linkLnAxis = iota
	linkLnWidth
	linkExcessK
	linkExcessRatio
	linkInflow   // Q′/2π
	linkWidening // (Q/π)(b′/b)
	links
)

// and they reach it by these sums.
const (
	sumLiquid   = iota // kg/s
	sumEnthalpy        // W
	sumMomentum        // N
	sumWeight          // N/m, as are the rest
	sumPush            // ΣF and the vapour's momentum
	sumStir            // 4 ΣF - 6 ΣF u/U
	sums
)

// unit is a change of one in each variable in turn, which gives one column of derivatives.
var unit = func() (identity [classUnknowns + links][classUnknowns + links]float64) {
	for i := range identity {
		identity[i][i] = 1
	}
	return identity
}()

// classJacobian is the derivatives of a class's rates, and of its part of the
// sums. Each has an entry for each of the class's unknowns, and then for each link.
type classJacobian struct {
	rates [classUnknowns + links]block
	sums  [classUnknowns + links][sums]float64
	// These are the derivatives of the rate of yLnThrown, which is z (v/w)/R.
	thrownBySlope, thrownByLnRadius float64
}

// differentiateClass is for a class in a section that has been evaluated.
func (m *model) differentiateClass(j *classJacobian, c *class, s *section, zM float64) {
	a, meets, change := &s.air, &c.meets, &c.change
	w, k, x, share := c.axialMPerS, meets.responsePerS, meets.x, meets.speedShare
	u := a.axisMPerS * share
	v := w * c.slope
	perW := 1 / w
	perR := 1 / c.radiusM
	perSurface := 1 / c.surface
	// Transfer's slope is infinite where a drop vanishes. A step that took it at its word would keep the drop alive.
	const leastSurface = 1e-3
	lnDiameterPerSurface := 0.5 / max(c.surface, leastSurface)
	perSlip2 := 1 / (meets.slipMPerS*meets.slipMPerS + 1e-300)
	seconds := zM * perW

	dragPower := droplet.WallisPower(meets.reynolds, meets.dragFactor)
	massPower := droplet.RanzMarshallPower(meets.massTransfer / m.TransferFactor)
	heatPower := droplet.RanzMarshallPower(meets.heatTransfer / m.TransferFactor)
	excessPower := -x / (lambda2 + x)
	inertiaGrowth := c.surface * c.perInertia
	gravityPerSurface := m.GravityMPerS2 * c.perInertia

	const stepK = 1e-6
	ratioPerK := (m.overLiquid.SaturationRatio(c.waterC+stepK) - meets.surfaceRatio) / stepK
	stillKgPerSM := meets.massTransfer * 2 * math.Pi * m.film.DensityKgPerM3 * m.film.DiffusivityM2PerS
	evaporationPerK := stillKgPerSM * ratioPerK / (1 + meets.surfaceRatio)
	evaporationPerRatio := -stillKgPerSM / (1 + meets.humidityRatio)
	conductance := meets.heatTransfer * m.film.StillConductance()
	warmerK := meets.dryBulbC - c.waterC
	latentJPerKg := m.latentJPerKg(c) + m.ambient.vapourJPerKgK*warmerK/2
	latentPerK := m.ambient.vapourJPerKgK - m.water.SpecificHeatJPerKgK
	perCapacity := c.mPerKg * c.perInertia / m.water.SpecificHeatJPerKgK

	inflow := s.growth.flowM2PerS / (2 * math.Pi)
	widening := a.flowM3PerS / math.Pi * s.growth.widthPerM
	radialPerFlow := x * share * perR
	airRadial := (widening*share - inflow) * radialPerFlow
	eddyMPerS := change.radiusMPerS - v
	stokes := c.surface * c.perInertia * a.axisMPerS / (k * a.widthM)
	laggingShare := stokes / (1 + stokes)

	kgPerM := c.kgPerS * perW
	dragNPerM := kgPerM * (w - u) * k
	vapourPerChange := -1.5 * c.kgPerS * perSurface

	j.thrownBySlope = zM * perR
	j.thrownByLnRadius = -zM * perR * c.slope

	for column := range classUnknowns + links {
		own, link := unit[column][:classUnknowns], unit[column][classUnknowns:]
		dSurface, dLnW := own[ySurface], own[yLnAxial]

		// drag
		dLnX := 2 * (own[yLnRadius] - link[linkLnWidth])
		dLnShare := -x * share * dLnX
		dLnExcess := excessPower * dLnX
		dAhead := w*dLnW - u*(link[linkLnAxis]+dLnShare)
		dV := w*own[ySlope] + v*dLnW
		dLnReynolds := dSurface*lnDiameterPerSurface + ((w-u)*dAhead+v*dV)*perSlip2
		dLnInertia := inertiaGrowth * dSurface
		dLnK := dragPower*dLnReynolds - dLnInertia
		dDrag := k * (dAhead + (w-u)*dLnK)
		dAxial := gravityPerSurface*(dSurface-c.surface*dLnInertia) - dDrag

		// evaporate
		dAirK := meets.excess * (link[linkExcessK] + a.excessK*dLnExcess)
		dAirRatio := meets.excess * (link[linkExcessRatio] + a.excessRatio*dLnExcess)
		dEvaporation := meets.evaporationKgPerSM*massPower*dLnReynolds +
			evaporationPerK*own[yWaterC] + evaporationPerRatio*dAirRatio
		dHeating := conductance * (meets.blowingFactor*(dAirK-own[yWaterC]) + warmerK*heatPower*dLnReynolds)
		dCooling := latentJPerKg*dEvaporation + meets.evaporationKgPerSM*latentPerK*own[yWaterC]
		dShrinking := -2.0 / 3 * dEvaporation * c.mPerKg
		dWarming := (dHeating-dCooling)*perCapacity - change.waterK*dLnInertia

		// spread
		dFlow := share*(link[linkWidening]+widening*dLnShare) - link[linkInflow]
		dAirRadial := dFlow*radialPerFlow + airRadial*(dLnX+dLnShare-own[yLnRadius])
		dRadial := k*(dAirRadial-dV) + change.radialMPerS2*dLnK
		dLnStokes := link[linkLnAxis] - link[linkLnWidth] + dSurface*perSurface - dragPower*dLnReynolds
		dLnEddy := link[linkLnWidth] + link[linkLnAxis] + dLnShare - own[yLnRadius] - laggingShare*dLnStokes
		dWidening := dV + eddyMPerS*dLnEddy

		// packRates
		turning := change.radialMPerS2 - c.slope*change.axialMPerS2
		dTurning := dRadial - c.slope*dAxial - change.axialMPerS2*own[ySlope]
		rates := &j.rates[column]
		rates[ySurface] = seconds * (dShrinking - change.surface*dLnW)
		rates[yLnAxial] = seconds * perW * (dAxial - 2*change.axialMPerS2*dLnW)
		rates[ySlope] = seconds * perW * (dTurning - 2*turning*dLnW)
		rates[yLnRadius] = seconds * perR * (dWidening - change.radiusMPerS*(dLnW+own[yLnRadius]))
		rates[yWaterC] = seconds * (dWarming - change.waterK*dLnW)

		// balance, and drive.add
		dLnMass := 1.5 * dSurface * perSurface
		dF := kgPerM*dDrag + dragNPerM*(dLnMass-dLnW)
		part := &j.sums[column]
		part[sumLiquid] = c.kgPerS * dLnMass
		part[sumEnthalpy] = c.kgPerS * (c.enthalpyJPerKg*dLnMass + m.water.SpecificHeatJPerKgK*own[yWaterC])
		part[sumMomentum] = c.kgPerS * w * (dLnMass + dLnW)
		part[sumWeight] = kgPerM * m.GravityMPerS2 * (dLnMass - dLnW)
		part[sumPush] = dF + vapourPerChange*(dShrinking+change.surface*dSurface*perSurface/2)
		part[sumStir] = (4-6*share)*dF - 6*dragNPerM*share*dLnShare
	}
}

// airJacobian is the derivatives of the air's rates and of the links. Each has
// an entry for each of the air's unknowns, and then for each sum.
type airJacobian struct {
	rates [airUnknowns + sums][airUnknowns]float64
	links [airUnknowns + sums][links]float64
}

// differentiateAir is for a section that has been evaluated.
func (m *model) differentiateAir(j *airJacobian, s *section, zM float64) {
	a, g, still := &s.air, &s.growth, &m.ambient
	densityKgPerM3 := a.kgPerS / a.flowM3PerS
	areaM2 := (1 + lambda2) * math.Pi * a.widthM * a.widthM
	turbulent := 2 * math.Pi * m.alpha * a.widthM * a.axisMPerS
	withWaterKgPerS := s.dryAirKgPerS + s.nozzleKgPerS
	dragged := g.flowM2PerS - turbulent

	for column := range airUnknowns + sums {
		own, sum := unit[column][:airUnknowns], unit[column][airUnknowns:]
		dLnDry := own[yDryAir] * withWaterKgPerS / s.dryAirKgPerS

		// balance
		dRatio := -sum[sumLiquid]/s.dryAirKgPerS - a.excessRatio*dLnDry
		dEnthalpy := -(sum[sumEnthalpy] + a.gainedW*dLnDry) / s.dryAirKgPerS
		vapourJPerKg := still.vapourJPerKg + still.vapourJPerKgK*a.excessK
		dK := (dEnthalpy - vapourJPerKg*dRatio) / (still.heatJPerKgK + still.vapourJPerKgK*a.excessRatio)
		dLnM := (own[yMomentum] - sum[sumMomentum]) / a.momentumN
		dLnMass := dLnDry + dRatio/(1+m.AmbientRatio+a.excessRatio)
		dLnQ := dLnDry + dK/(1/still.swellPerK+a.excessK) + dRatio/(1/still.swellPerRatio+a.excessRatio)
		dLnU := dLnM - dLnMass
		dLnB := (dLnQ - dLnU) / 2

		// grow
		dLnDensity := dLnMass - dLnQ
		dHeavier := densityKgPerM3*dLnDensity + 2*(densityKgPerM3-still.densityKgPerM3)*dLnB
		dBuoyancy := m.GravityMPerS2 * areaM2 * dHeavier
		dFlow := turbulent * (dLnB + dLnU)
		if 4*s.drive.dragNPerM > 6*s.drive.workNPerM {
			dFlow += sum[sumStir]/(densityKgPerM3*a.axisMPerS) - dragged*(dLnDensity+dLnU)
		}
		dPush := sum[sumPush] + dBuoyancy
		dWidth := (dFlow-g.flowM2PerS*dLnQ)/a.flowM3PerS - (dPush-g.airNPerM*dLnM)/(2*a.momentumN)

		j.rates[column] = [airUnknowns]float64{
			yDryAir:   zM * (dFlow - g.flowM2PerS*own[yDryAir]) / (still.volumeM3PerKg * withWaterKgPerS),
			yMomentum: zM * (sum[sumWeight] + dBuoyancy),
		}
		j.links[column] = [links]float64{
			linkLnAxis:      dLnU,
			linkLnWidth:     dLnB,
			linkExcessK:     dK,
			linkExcessRatio: dRatio,
			linkInflow:      dFlow / (2 * math.Pi),
			linkWidening:    a.flowM3PerS / math.Pi * (dWidth + g.widthPerM*dLnQ),
		}
	}
}
