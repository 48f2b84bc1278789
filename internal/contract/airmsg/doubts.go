package airmsg

import (
	"fmt"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// This file says what a caller may not have meant by some air.

// No weather on Earth passes this dry bulb or this wet bulb.
const hottestWeatherC, muggiestWeatherC = 57, 38

// A cooling tower's exhaust is at least this humid, and no hotter than this.
const exhaustHumidity, hottestExhaustC = 0.95, 50

// WeatherWarnings has a warning if the air at a path is hotter than any weather.
func WeatherWarnings(path string, dryBulbC, wetBulbC float64) []*commonv1.Warning {
	if !(dryBulbC > hottestWeatherC || wetBulbC > muggiestWeatherC) {
		return nil
	}
	message := fmt.Sprintf("a dry bulb of %.4g °C with a wet bulb of %.4g °C is hotter than any weather; "+
		"were they meant in °F?", dryBulbC, wetBulbC)
	return []*commonv1.Warning{{Code: "HOTTER_THAN_WEATHER", Field: path, Message: message}}
}

// StateWarnings is WeatherWarnings for air that may also be a cooling tower's exhaust.
func StateWarnings(path string, state *moistair.State) []*commonv1.Warning {
	if state.RelativeHumidity >= exhaustHumidity && state.DryBulbC <= hottestExhaustC {
		return nil
	}
	return WeatherWarnings(path, state.DryBulbC, state.WetBulbC)
}

// AssumeIce lists saturation over ice as an assumption, if a temperature is cold enough for it to matter.
// The field is the over_liquid that would have chosen otherwise.
func AssumeIce(report *quantity.Report, field string, overLiquid bool, temperaturesC ...float64) {
	if overLiquid {
		return
	}
	for _, tC := range temperaturesC {
		if tC < moistair.TriplePointC {
			report.AssumeChoice(field, "is not set, so below freezing saturation is over ice")
			return
		}
	}
}

// AssumeSeaLevel lists the default pressure of the columns of air at a path.
func AssumeSeaLevel(report *quantity.Report, path string) {
	seaLevelPa := moistair.StandardPressurePa(0)
	report.Assume(path+".pressure_pa", seaLevelPa, "is taken as %g Pa, which is sea level, in every row", seaLevelPa)
}
