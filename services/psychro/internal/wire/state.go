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

// NewColumns makes columns with room for some rows, from one allocation.
func NewColumns(rows int) *commonv1.AirStateColumns {
	c := &commonv1.AirStateColumns{}
	all := [...]*[]float64{
		&c.DryBulbC, &c.WetBulbC, &c.DewPointC, &c.RelativeHumidity, &c.HumidityRatio, &c.EnthalpyJPerKg, &c.SpecificVolumeM3PerKg, &c.PressurePa,
		&c.VapourPressurePa, &c.DensityKgPerM3, &c.WetBulbDepressionK, &c.SaturationHumidityRatio, &c.EvaporableRatio, &c.SigmaJPerKg,
		&c.SigmaSlopeJPerKgK, &c.SpecificHeatJPerKgK, &c.ViscosityPaS, &c.ConductivityWPerMK, &c.VapourDiffusivityM2PerS,
	}
	stride := rows + 8 // or the columns would share the cache's sets
	room := make([]float64, len(all)*stride)
	for i, column := range all {
		*column = room[i*stride : i*stride : i*stride+rows]
	}
	return c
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
