package drift

import (
	"math"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
)

// A circuit's water takes minutes to go round. Outside these times, something is in the wrong unit.
const (
	leastTurnoverS     = 2
	usualMostTurnoverS = 3600
	mostTurnoverS      = 6 * 3600
)

func isTurnover(seconds float64) bool { return seconds >= leastTurnoverS && seconds <= mostTurnoverS }

// warnOfAnnex names each departure from the standard's procedure.
func (m *measurement) warnOfAnnex(report *quantity.Report, request *driftv1.AnalyzeTestRequest, massKg float64) {
	t := &m.test
	ends := m.test.Ends()
	for i, period := range []struct {
		name, field string
		leastS      float64
	}{
		{"make-up", beforeDose, tracer.MakeUpPeriodS(massKg, m.flowKgPerS())},
		{"mixing", afterDose + "[0].time_s", tracer.LeastMixingS},
		{"drift", afterDose, tracer.DriftPeriodS(massKg, m.flowKgPerS())},
	} {
		if seconds := t.TimeS[ends[i+1]] - t.TimeS[ends[i]]; seconds < period.leastS {
			report.Warn("ANNEX_A_PERIOD", period.field,
				"the %s period is %.0f min, and with this mass of water AS 4180.1 asks for %.0f min",
				period.name, math.Floor(seconds/60), math.Ceil(period.leastS/60))
		}
	}
	field, _, _ := doseOf(request)
	saltKg := t.DoseG / 1000 / tracer.ChloridePerSalt
	warnOfDose(report, field, field, saltKg, massKg, request.GetMakeUpChlorideGPerKg(), t.Chloride[0])
}

// warnOfDose names each departure from Annex A's step (b).
func warnOfDose(
	report *quantity.Report, field, startField string, saltKg, massKg, makeUpChloride, startChloride float64,
) {
	if leastKg := tracer.SaltKg(massKg, makeUpChloride); saltKg < leastKg {
		report.Warn("ANNEX_A_DOSE", field, "the dose is %.3g kg of salt, and AS 4180.1 asks for %.3g kg",
			saltKg, leastKg)
	}
	if mostChloride := 1000 * tracer.MostChloridePerSalt * saltKg / massKg; startChloride > mostChloride {
		report.Warn("ANNEX_A_START", startField,
			"the water starts with %.3g g/kg of chloride, and for this dose AS 4180.1 asks for under %.3g g/kg",
			startChloride, mostChloride)
	}
}
