package psychro

import (
	"strings"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/services/psychro/internal/moistair"
)

// fieldNames are the properties' names in Air and AirColumns.
var fieldNames = [...]string{
	moistair.DryBulb:          "dry_bulb_c",
	moistair.HumidityRatio:    "humidity_ratio",
	moistair.DewPoint:         "dew_point_c",
	moistair.RelativeHumidity: "relative_humidity",
	moistair.WetBulb:          "wet_bulb_c",
	moistair.Enthalpy:         "enthalpy_j_per_kg",
	moistair.Volume:           "specific_volume_m3_per_kg",
}

// solveAir finds the state of the Air at a path of a checked request. When it
// returns false, the report says why.
func (s *service) solveAir(report *quantity.Report, path string, air *commonv1.Air) (moistair.Atmosphere, moistair.State, bool) {
	if air == nil {
		return moistair.Atmosphere{}, moistair.State{}, false
	}
	values := [...]*float64{
		air.DryBulbC, air.HumidityRatio, air.DewPointC, air.RelativeHumidity, air.WetBulbC, air.EnthalpyJPerKg, air.SpecificVolumeM3PerKg,
	}
	pair := givenPair(report, path, func(p moistair.Property) bool { return values[p] != nil })
	if !report.Valid(path) {
		return moistair.Atmosphere{}, moistair.State{}, false
	}

	pressurePa := air.GetPressurePa()
	if air.AltitudeM != nil {
		pressurePa = moistair.StandardPressurePa(*air.AltitudeM)
	}
	atmosphere := moistair.At(s.table, pressurePa, air.OverLiquid)
	state, remarks, refusal := atmosphere.Solve(
		moistair.Given{Property: pair[0], Value: *values[pair[0]]}, moistair.Given{Property: pair[1], Value: *values[pair[1]]})
	if refusal != nil {
		report.Refuse(path+"."+fieldNames[refusal.Property], "%s", refusal.Reason)
	}
	for _, remark := range remarks {
		report.Warn(remark.Code, path+"."+fieldNames[remark.Property], "%s", remark.Message)
	}
	return atmosphere, state, refusal == nil
}

// givenPair returns the properties that are given, and refuses any number but two.
func givenPair(report *quantity.Report, path string, isGiven func(moistair.Property) bool) []moistair.Property {
	var given []moistair.Property
	var names []string
	for i, name := range fieldNames {
		if isGiven(moistair.Property(i)) {
			given, names = append(given, moistair.Property(i)), append(names, name)
		}
	}
	switch len(given) {
	case 0:
		report.Refuse(path, "has no property; give two of %s", strings.Join(fieldNames[:], ", "))
	case 1:
		report.Refuse(path, "has only %s, which does not fix a state; give two of %s", names[0], strings.Join(fieldNames[:], ", "))
	case 2:
	default:
		report.Refuse(path, "has %s, which may disagree; give exactly two of them", strings.Join(names, ", "))
	}
	return given
}
