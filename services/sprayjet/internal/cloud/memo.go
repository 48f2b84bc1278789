package cloud

// Each column of a Jacobian moves one unknown, so most of what it asks for was asked just before.

// Exp is the exponential, and keeps its last answer.
type Exp struct{ of, is float64 }

// Of gives e to a power.
func (e *Exp) Of(x float64) float64 {
	if x != e.of || e.is == 0 {
		e.of, e.is = x, exp(x)
	}
	return e.is
}

// classMemo keeps one class's last results.
type classMemo struct {
	waterC float64
	liquid Liquid
	speed  Exp

	changeKey [5]float64
	change    Change
}

func (c *classMemo) liquidAt(m *Medium, tC float64) *Liquid {
	if tC != c.waterC || c.liquid.DensityKgPerM3 == 0 {
		c.waterC, c.liquid = tC, m.Liquid(tC)
	}
	return &c.liquid
}

func (c *classMemo) changeOf(cloud *Cloud, d *Drop, slipMPerS float64) *Change {
	if key := [...]float64{d.Surface, d.WaterC, slipMPerS, cloud.air.DryBulbC, cloud.air.DensityKgPerM3}; key != c.changeKey {
		c.changeKey = key
		c.change = cloud.Medium.Change(cloud.Law, cloud.TransferFactor, cloud.air, d, Motion{slipMPerS, cloud.GravityMPerS2, cloud.FloorM > 0})
	}
	return &c.change
}
