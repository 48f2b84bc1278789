package moistair

// A Model may offer either of these. They change the speed, and the answers by no more than the searches' own error.

// Fixer is a Model that is quicker once its pressure is fixed.
type Fixer interface{ AtPressure(pPa float64) Model }

// Fixed returns the same atmosphere, made ready for thousands of evaluations.
func (a Atmosphere) Fixed() Atmosphere {
	if fixer, ok := a.model.(Fixer); ok {
		a.model = fixer.AtPressure(a.pressurePa)
	}
	return a
}

// Quick is a Model that can find a usual state's Basics without the general searches.
type Quick interface {
	// Basics reports false for a state that it leaves to them.
	Basics(tC, x, pPa float64, overLiquid bool) (Basics, bool)
}

// Basics is what a State follows from by arithmetic.
type Basics struct {
	MolarEnthalpy, MolarHeat, MolarVolume float64
	Transport
	DewPointC, WetBulbC float64
	// These are of saturated air at the wet bulb.
	WetFraction, Sigma, SigmaSlope float64
}

// quickState takes x in the air, and in saturated air at its dry bulb.
func (a Atmosphere) quickState(s *State, tC, x, xSaturated float64) bool {
	quick, ok := a.model.(Quick)
	if !ok || !(x < xSaturated && xSaturated < 1) {
		return false
	}
	b, ok := quick.Basics(tC, x, a.pressurePa, a.overLiquid)
	if !ok {
		return false
	}
	perKg, w := 1/(DryAirKgPerMol*(1-x)), humidityRatio(x)
	s.DryBulbC, s.WetBulbC, s.DewPointC, s.HasDewPoint = tC, b.WetBulbC, b.DewPointC, true
	s.RelativeHumidity, s.HumidityRatio, s.SaturationRatio, s.EvaporableRatio = x/xSaturated, w, humidityRatio(xSaturated), humidityRatio(b.WetFraction)-w
	s.EnthalpyJPerKg, s.SpecificHeatJPerKgK, s.VolumeM3PerKg = b.MolarEnthalpy*perKg, b.MolarHeat*perKg, b.MolarVolume*perKg
	s.PressurePa, s.VapourPressurePa, s.DensityKgPerM3 = a.pressurePa, x*a.pressurePa, (1+w)/s.VolumeM3PerKg
	s.SigmaJPerKg, s.SigmaSlopeJPerKgK, s.Transport = b.Sigma, b.SigmaSlope, b.Transport
	return true
}

// SolveQuickly is Solve for a usual state from its dry bulb and its moisture. It
// reports false for any other, and for any that needs a remark.
func (a Atmosphere) SolveQuickly(s *State, first, second Given) bool {
	if first.Property != DryBulb || second.Property > RelativeHumidity || second.Property == DryBulb {
		return false
	}
	xSaturated := a.saturation(first.Value)
	x := second.Value * xSaturated
	if second.Property != RelativeHumidity {
		x = a.fixedFraction(second)
	}
	if !a.quickState(s, first.Value, x, xSaturated) {
		return false
	}
	*second.Property.Of(s) = second.Value
	return true
}
