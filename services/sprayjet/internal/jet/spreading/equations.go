// Package spreading is a spray whose air jet has its own width, and each of its size classes another.
// docs/models/sprayjet.md has the equations as a table, in the same symbols.
//
// The air is u = U exp(-r²/b²). A class's drops are spread as a Gaussian too, with rms radius R, and x = R²/b².
// A prime is d/dz. No constant here was fitted to a spray.
package spreading

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
)

const (
	// Entrainment is Ricou and Spalding's (1961), for a jet of even speed. A Gaussian jet's α is this over √2.
	Entrainment = 0.08
	// lambda2 is λ²: heat and vapour spread λ = 1.2 times as wide as the air's speed.
	lambda2 = 1.2 * 1.2
	// dispersion is c, which leaves a passive tracer λ times as wide as the jet.
	dispersion = lambda2 * (3 - 2/(1+lambda2)) / 2
)

// evaluate completes a section from its state.
func (m *model) evaluate(s *section) {
	m.balance(s)
	s.drive = drive{}
	for i := range s.classes {
		c := &s.classes[i]
		m.drag(c, &s.air)
		m.evaporate(c, &s.air)
		s.drive.add(c, &s.air, m.GravityMPerS2)
	}
	m.grow(s)
	for i := range s.classes {
		m.spread(&s.classes[i], &s.air, &s.growth)
	}
}

// balance finds the air. It has gained the water, enthalpy and momentum that the drops have lost.
func (m *model) balance(s *section) {
	s.liquid = s.fallen
	dropsN := 0.0
	for i := range s.classes {
		c := &s.classes[i]
		shrinkage := math.Sqrt(max(c.surface, 0))
		c.diameterM = c.DiameterM * shrinkage
		c.kgPerS = m.WaterKgPerS * c.Share * c.surface * shrinkage
		c.perInertia = 1 / inertia(c.surface)
		c.enthalpyJPerKg = m.overLiquid.WaterEnthalpy(c.waterC)
		s.liquid.kgPerS += c.kgPerS
		s.liquid.enthalpyW += c.kgPerS * c.enthalpyJPerKg
		dropsN += c.kgPerS * c.axialMPerS
	}

	a := &s.air
	a.vapourKgPerS = m.WaterKgPerS - s.liquid.kgPerS
	a.gainedW = m.nozzleW - s.liquid.enthalpyW
	a.momentumN = s.momentumN - dropsN

	a.excessRatio = a.vapourKgPerS / s.dryAirKgPerS
	a.excessK = m.ambient.excessK(a.gainedW/s.dryAirKgPerS, a.excessRatio)
	a.kgPerS = s.dryAirKgPerS*(1+m.AmbientRatio) + a.vapourKgPerS
	a.flowM3PerS = s.dryAirKgPerS * m.ambient.volumeM3PerKg * m.ambient.swelling(a.excessK, a.excessRatio)
	a.axisMPerS = 2 * a.momentumN / a.kgPerS                     // M = ρ Q U/2
	a.widthM = math.Sqrt(a.flowM3PerS / (math.Pi * a.axisMPerS)) // Q = π b² U
}

// inertia stands for a class's surface in its response times, in speed and in temperature. Those
// would shrink to zero with the drops, and each class would force short steps as it vanished. Here
// they only halve, which leaves them about a hundredth of a drop's life. What a drop responds
// towards, such as its terminal speed, is not changed.
func inertia(surface float64) float64 { return (1 + surface*surface) / 2 }

// drag finds the air that a class meets, and the class's change in speed along the axis.
func (m *model) drag(c *class, a *air) {
	meets := &c.meets
	meets.x = c.radiusM * c.radiusM / (a.widthM * a.widthM)
	meets.speedShare = 1 / (1 + meets.x) // u = U/(1 + x)
	meets.excess = (1 + lambda2) / (lambda2 + meets.x)

	aheadMPerS := c.axialMPerS - a.axisMPerS*meets.speedShare // w - u
	radialMPerS := c.axialMPerS * c.slope                     // v
	meets.slipMPerS = math.Sqrt(aheadMPerS*aheadMPerS + radialMPerS*radialMPerS)
	meets.reynolds = m.film.Reynolds(c.diameterM, meets.slipMPerS)
	meets.dragFactor = droplet.WallisDrag(meets.reynolds)
	meets.responsePerS = 3 * math.Pi * m.film.ViscosityPaS * meets.dragFactor * c.mPerKg * c.perInertia

	// w w′ = (u - w)/τ + g
	gravityMPerS2 := m.GravityMPerS2 * c.surface * c.perInertia
	c.change.axialMPerS2 = gravityMPerS2 - aheadMPerS*meets.responsePerS
}

// evaporate finds a class's change in size and temperature, with Ranz and Marshall's transfer.
func (m *model) evaporate(c *class, a *air) {
	meets := &c.meets
	meets.dryBulbC = m.AmbientC + meets.excess*a.excessK
	meets.humidityRatio = m.AmbientRatio + meets.excess*a.excessRatio

	rootReynolds := math.Sqrt(meets.reynolds)
	meets.massTransfer = m.TransferFactor * m.film.Mass.RanzMarshall(rootReynolds)
	meets.heatTransfer = m.TransferFactor * m.film.Heat.RanzMarshall(rootReynolds)
	meets.surfaceRatio = m.overLiquid.SaturationRatio(c.waterC)
	meets.evaporationKgPerSM = meets.massTransfer * m.film.StillEvaporation(meets.surfaceRatio, meets.humidityRatio)

	conductanceWPerKM := meets.heatTransfer * m.film.StillConductance()
	meets.blowingFactor = droplet.Ackermann(meets.evaporationKgPerSM * m.ambient.vapourJPerKgK / conductanceWPerKM)
	heatingWPerM := conductanceWPerKM * meets.blowingFactor * (meets.dryBulbC - c.waterC)
	coolingWPerM := meets.evaporationKgPerSM * m.latentJPerKg(c)

	c.change.surface = -2.0 / 3 * meets.evaporationKgPerSM * c.mPerKg
	c.change.waterK = (heatingWPerM - coolingWPerM) * c.mPerKg * c.perInertia / m.water.SpecificHeatJPerKgK
}

// add takes in one class.
func (d *drive) add(c *class, a *air, gravityMPerS2 float64) {
	if c.surface <= 0 {
		return
	}
	kgPerM := c.kgPerS / c.axialMPerS
	aheadMPerS := c.axialMPerS - a.axisMPerS*c.meets.speedShare
	dragNPerM := kgPerM * aheadMPerS * c.meets.responsePerS // F = (ṁ/w)(w - u)/τ
	d.dragNPerM += dragNPerM
	d.workNPerM += dragNPerM * c.meets.speedShare
	d.vapourNPerM -= 1.5 * c.kgPerS * c.change.surface / c.surface
	d.weightNPerM += kgPerM * gravityMPerS2
}

// grow finds the air jet's change.
func (m *model) grow(s *section) {
	a, d, g := &s.air, &s.drive, &s.growth
	densityKgPerM3 := a.kgPerS / a.flowM3PerS

	// M′ = ΣF + the vapour's momentum + g (ρ - ρ∞)(1 + λ²) π b²
	areaM2 := (1 + lambda2) * math.Pi * a.widthM * a.widthM
	buoyancyNPerM := m.GravityMPerS2 * (densityKgPerM3 - m.ambient.densityKgPerM3) * areaM2
	g.airNPerM = d.dragNPerM + d.vapourNPerM + buoyancyNPerM
	g.momentumNPerM = d.weightNPerM + buoyancyNPerM

	// Q′ = 2π α b U + max(0, 4 ΣF - 6 ΣF u/U)/(ρ U). The second term is from the balance of mean kinetic energy.
	turbulentM2PerS := 2 * math.Pi * m.alpha * a.widthM * a.axisMPerS
	draggedM2PerS := max(0, 4*d.dragNPerM-6*d.workNPerM) / (densityKgPerM3 * a.axisMPerS)
	g.flowM2PerS = turbulentM2PerS + draggedM2PerS
	g.dryAirKgPerSM = g.flowM2PerS / m.ambient.volumeM3PerKg

	// b′/b = Q′/Q - M′/2M
	g.widthPerM = g.flowM2PerS/a.flowM3PerS - g.airNPerM/(2*a.momentumN)
}

// spread finds a class's change in radial speed and in width.
func (m *model) spread(c *class, a *air, g *growth) {
	meets := &c.meets
	radialMPerS := c.axialMPerS * c.slope

	// uᵣ R = -(Q′/2π) x/(1 + x) + (Q/π)(b′/b) x/(1 + x)²
	inflowM2PerS := g.flowM2PerS / (2 * math.Pi)
	wideningM2PerS := a.flowM3PerS / math.Pi * g.widthPerM
	airRadialMPerS := (wideningM2PerS*meets.speedShare - inflowM2PerS) * meets.x * meets.speedShare / c.radiusM

	// w v′ = (uᵣ - v)/τ
	c.change.radialMPerS2 = (airRadialMPerS - radialMPerS) * meets.responsePerS

	// w R′ = v + 2 c α b u/(R (1 + τ U/b))
	responseS := max(c.surface, 0) * c.perInertia / meets.responsePerS
	stokes := responseS * a.axisMPerS / a.widthM
	eddyM2PerS := 2 * dispersion * m.alpha * a.widthM * a.axisMPerS * meets.speedShare
	c.change.radiusMPerS = radialMPerS + eddyM2PerS/(c.radiusM*(1+stokes))

	// w A′/A = v/R, which is the same without the eddies. Only the flux across the spray depends on it.
	c.change.lnThrownM = radialMPerS / c.radiusM
}
