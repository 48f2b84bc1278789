package psychro

import (
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/airmsg"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// solveAir finds the state of the Air at a path of a checked request. When it
// returns false, the report says why.
func (s *service) solveAir(
	report *quantity.Report, path string, air *commonv1.Air,
) (moistair.Atmosphere, moistair.State, bool) {
	if air == nil {
		return moistair.Atmosphere{}, moistair.State{}, false
	}
	values := [...]*float64{
		moistair.DryBulb:          air.DryBulbC,
		moistair.HumidityRatio:    air.HumidityRatio,
		moistair.DewPoint:         air.DewPointC,
		moistair.RelativeHumidity: air.RelativeHumidity,
		moistair.WetBulb:          air.WetBulbC,
		moistair.Enthalpy:         air.EnthalpyJPerKg,
		moistair.Volume:           air.SpecificVolumeM3PerKg,
	}
	pair := airmsg.GivenPair(report, path, func(p moistair.Property) bool { return values[p] != nil })
	if !report.Valid(path) {
		return moistair.Atmosphere{}, moistair.State{}, false
	}

	pressurePa := air.GetPressurePa()
	if air.AltitudeM != nil {
		pressurePa = moistair.StandardPressurePa(*air.AltitudeM)
	}
	atmosphere := moistair.At(s.table, pressurePa, air.OverLiquid)
	first := moistair.Given{Property: pair[0], Value: *values[pair[0]]}
	second := moistair.Given{Property: pair[1], Value: *values[pair[1]]}
	state, remarks, refusal := atmosphere.Solve(first, second)
	if refusal != nil {
		report.Refuse(airmsg.Field(path, refusal.Property), "%s", refusal.Reason)
		return atmosphere, state, false
	}
	for _, remark := range remarks {
		report.Warn(remark.Code, airmsg.Field(path, remark.Property), "%s", remark.Message)
	}
	for _, w := range airmsg.StateWarnings(path, &state) {
		report.Warn(w.Code, w.Field, "%s", w.Message)
	}
	airmsg.AssumeIce(report, path+".over_liquid", air.OverLiquid, coldestC(&state))
	return atmosphere, state, true
}

// coldestC is the lowest of a state's temperatures.
func coldestC(state *moistair.State) float64 {
	if state.HasDewPoint {
		return state.DewPointC
	}
	return state.WetBulbC
}
