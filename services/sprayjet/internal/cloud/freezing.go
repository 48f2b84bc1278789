package cloud

// FreezingC is where a drop is taken to freeze. Small drops stay liquid well
// below 0 °C, until a speck in the water starts the ice.
const FreezingC = -20

// icingC is just under 0 °C, so that water sprayed at exactly 0 °C gives no warning.
const icingC = -1e-3

// checkIcing warns of drops that are supercooled.
func (c *Cautions) checkIcing(coldestC float64) {
	if coldestC < icingC {
		c.Add("ICING", "drops cool to %.3g °C; they are taken to stay liquid down to %d °C, "+
			"and would freeze on any surface that they touch", coldestC, FreezingC)
	}
}
