// Package wire converts between psychro's plain types and their messages, for
// the service and its client alike.
package wire

import (
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/services/psychro/internal/moistair"
)

// State converts a state to its message.
func State(s moistair.State) *commonv1.AirState {
	m := &commonv1.AirState{
		DryBulbC:                s.DryBulbC,
		WetBulbC:                s.WetBulbC,
		RelativeHumidity:        s.RelativeHumidity,
		HumidityRatio:           s.HumidityRatio,
		EnthalpyJPerKg:          s.EnthalpyJPerKg,
		SpecificVolumeM3PerKg:   s.VolumeM3PerKg,
		PressurePa:              s.PressurePa,
		VapourPressurePa:        s.VapourPressurePa,
		DensityKgPerM3:          s.DensityKgPerM3,
		WetBulbDepressionK:      s.DryBulbC - s.WetBulbC,
		SaturationHumidityRatio: s.SaturationRatio,
		EvaporableRatio:         s.EvaporableRatio,
		SigmaJPerKg:             s.SigmaJPerKg,
		SigmaSlopeJPerKgK:       s.SigmaSlopeJPerKgK,
		SpecificHeatJPerKgK:     s.SpecificHeatJPerKgK,
		ViscosityPaS:            s.ViscosityPaS,
		ConductivityWPerMK:      s.ConductivityWPerMK,
		VapourDiffusivityM2PerS: s.DiffusivityM2PerS,
	}
	if s.HasDewPoint {
		m.DewPointC = new(s.DewPointC)
	}
	return m
}

// AppendState adds a state to columns.
func AppendState(c *commonv1.AirStateColumns, s *moistair.State) {
	c.DryBulbC = append(c.DryBulbC, s.DryBulbC)
	c.WetBulbC = append(c.WetBulbC, s.WetBulbC)
	c.RelativeHumidity = append(c.RelativeHumidity, s.RelativeHumidity)
	c.HumidityRatio = append(c.HumidityRatio, s.HumidityRatio)
	c.EnthalpyJPerKg = append(c.EnthalpyJPerKg, s.EnthalpyJPerKg)
	c.SpecificVolumeM3PerKg = append(c.SpecificVolumeM3PerKg, s.VolumeM3PerKg)
	c.PressurePa = append(c.PressurePa, s.PressurePa)
	c.VapourPressurePa = append(c.VapourPressurePa, s.VapourPressurePa)
	c.DensityKgPerM3 = append(c.DensityKgPerM3, s.DensityKgPerM3)
	c.WetBulbDepressionK = append(c.WetBulbDepressionK, s.DryBulbC-s.WetBulbC)
	c.SaturationHumidityRatio = append(c.SaturationHumidityRatio, s.SaturationRatio)
	c.EvaporableRatio = append(c.EvaporableRatio, s.EvaporableRatio)
	c.SigmaJPerKg = append(c.SigmaJPerKg, s.SigmaJPerKg)
	c.SigmaSlopeJPerKgK = append(c.SigmaSlopeJPerKgK, s.SigmaSlopeJPerKgK)
	c.SpecificHeatJPerKgK = append(c.SpecificHeatJPerKgK, s.SpecificHeatJPerKgK)
	c.ViscosityPaS = append(c.ViscosityPaS, s.ViscosityPaS)
	c.ConductivityWPerMK = append(c.ConductivityWPerMK, s.ConductivityWPerMK)
	c.VapourDiffusivityM2PerS = append(c.VapourDiffusivityM2PerS, s.DiffusivityM2PerS)
	if s.HasDewPoint {
		c.DewPointC = append(c.DewPointC, s.DewPointC)
	}
}
