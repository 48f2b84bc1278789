package weathermsg

import (
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
)

// CheckRule checks the "control" field of a checked request, and says what holds where it is silent.
func CheckRule(report *quantity.Report, rule *commonv1.ControlRule) {
	if rule == nil {
		report.AssumeChoice("control", "is not given, so sprays may run in any hour with a wet bulb over 0 °C")
		return
	}
	if rule.MinDryBulbC == nil {
		report.AssumeChoice("control.min_dry_bulb_c", "is not given, so sprays run down to a wet bulb of 0 °C")
	}
	if rule.GetFromHour() == rule.GetToHour() && report.Valid("control") {
		report.Refuse("control.to_hour", "is the same as from_hour, which could mean all day or never; "+
			"for all day, leave both out")
	}
}

// Runs reports whether sprays run in an hour. The rule may be nil.
func Runs(rule *commonv1.ControlRule, h *weather.Hour) bool {
	if rule == nil || h.WetBulbC <= 0 {
		return h.WetBulbC > 0
	}
	tooCool := rule.MinDryBulbC != nil && h.DryBulbC < *rule.MinDryBulbC
	tooHumid := h.DryBulbC-h.WetBulbC < rule.GetMinWetBulbDepressionK()-roundOffK
	if tooCool || tooHumid {
		return false
	}
	clock := int32(h.Middle().Hour())
	from, to := rule.GetFromHour(), rule.GetToHour()
	if from < to {
		return clock >= from && clock < to
	}
	return clock >= from || clock < to
}
