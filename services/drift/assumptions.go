package drift

import (
	"slices"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// assumeTolerances lists each error that was left out, and withdraws the shape of each that is zero.
func assumeTolerances(report *quantity.Report, prefix string, e tolerances) {
	if e.GetChlorideTolerance() == 0 {
		report.Disregard(prefix + "chloride_tolerance_shape")
	}
	for _, other := range []struct {
		name      string
		tolerance *driftv1.Tolerance
	}{
		{"common_chloride", e.GetTolerances().GetCommonChloride()},
		{"circulating_flow", e.GetTolerances().GetCirculatingFlow()},
		{"dose", e.GetTolerances().GetDose()},
		{"evaporation_ratio", e.GetTolerances().GetEvaporationRatio()},
	} {
		path := prefix + "tolerances." + other.name
		if other.tolerance == nil {
			report.Assume(path+".relative", 0, "is taken as 0, so the uncertainty leaves that error out")
		} else if other.tolerance.GetRelative() == 0 {
			report.Disregard(path)
		}
	}
}

// assume lists what an analysis took for the inputs that it was not given.
func (m *measurement) assume(report *quantity.Report, request *driftv1.AnalyzeTestRequest) {
	assumeTolerances(report, "", request)
	uncounted := slices.IndexFunc(slices.Concat(request.SamplesBeforeDose, request.SamplesAfterDose),
		func(s *driftv1.Sample) bool { return s.Analyses == nil && len(s.ReplicatesGPerKg) == 0 })
	if uncounted >= 0 {
		report.Assume(m.inputs[uncounted].Name+".analyses", 1, "is taken as 1, as in every sample that gives no count")
	}
	if air := request.Readings.GetAir(); air != nil && len(air.PressurePa)+len(air.AltitudeM) == 0 {
		seaLevelPa := moistair.StandardPressurePa(0)
		report.Assume("readings.air.pressure_pa", seaLevelPa, "is taken as %g Pa", seaLevelPa)
	}
	if request.Method != driftv1.Method_METHOD_BALANCE_FIT {
		return
	}
	if request.DoseTimeS == nil {
		report.Assume("dose_time_s", m.test.DoseTimeS,
			"is taken as %.10g s, the time of the last sample before the dose", m.test.DoseTimeS)
	}
	if request.MakeUpChlorideGPerKg == nil {
		report.Assume("make_up_chloride_g_per_kg", m.test.MakeUpChloride,
			"is taken as %.4g g/kg, the first sample's", m.test.MakeUpChloride)
	}
}

// assume lists what a plan took for the inputs that it was not given.
func (p *plan) assume(report *quantity.Report) {
	if p.SaltAddedKg == nil {
		report.Assume("salt_added_kg", p.saltKg, "is taken as %.4g kg, the least that AS 4180.1 allows", p.saltKg)
	}
	if p.Target == nil {
		return
	}
	if p.StartChlorideGPerKg == nil {
		report.Assume("start_chloride_g_per_kg", p.startChloride, "is taken as %g g/kg, the make-up's", p.startChloride)
	}
	assumeTolerances(report, "target.", p.Target)
	if p.Target.GetEvaporationKgPerS() == 0 {
		report.Disregard("target.tolerances.evaporation_ratio")
	} else {
		report.AssumeChoice("", "the evaporation is taken to be the same before and after the dose")
	}
}
