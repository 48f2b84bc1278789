package drift

import (
	"math"
	"sort"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
	"github.com/wetbulb/wetbulb/services/drift/internal/uncertainty"
)

// expectedSamples is the test that the balance would give. Without a target it has no drift or evaporation.
func (p *plan) expectedSamples(driftPeriodS float64, analyses int) *measurement {
	massKg := p.GetCirculatingMassKg()
	target := p.Target
	afterS := p.makeUpPeriodS + p.GetMixingS()
	ideal := tracer.Test{
		TimeS:            []float64{0, p.makeUpPeriodS, afterS, afterS + driftPeriodS},
		Before:           2,
		DoseG:            1000 * tracer.ChloridePerSalt * p.saltKg,
		EvaporationRatio: 1,
		DoseTimeS:        p.makeUpPeriodS,
		MakeUpChloride:   p.GetMakeUpChlorideGPerKg(),
	}
	balance := tracer.Balance{
		tracer.FirstChloride: p.startChloride,
		tracer.SourcePerS:    ideal.MakeUpChloride * target.GetEvaporationKgPerS() / massKg,
		tracer.DoseRise:      ideal.DoseG / massKg,
		tracer.RatePerS:      target.GetExpectedDriftPercent() / 100 * p.GetCirculatingFlowKgPerS() / massKg,
	}
	m := &measurement{test: tracer.Test{Before: 2, DoseG: ideal.DoseG, EvaporationRatio: 1}}
	for i, timeS := range ideal.TimeS {
		m.addSample("", timeS, ideal.ChlorideAt(&balance, i), analyses, target)
	}
	m.addOthers(p.GetCirculatingFlowKgPerS(), "", p.saltKg, target)
	return m
}

// simulateTest gives the uncertainty and the bias of the standard's method, relative to the drift.
func (p *plan) simulateTest(driftPeriodS float64, analyses int) (relative, bias float64) {
	m := p.expectedSamples(driftPeriodS, analyses)
	model := m.newModel()
	_, standard := uncertainty.Propagate(m.inputs, model)
	expected := p.Target.GetExpectedDriftPercent()
	return standard / expected, model(uncertainty.Values(m.inputs))/expected - 1
}

// uncertainty is the relative uncertainty of a planned test, or infinity if its bias passes mostPlannedBias.
func (p *plan) uncertainty(driftPeriodS float64, analyses int) float64 {
	if relative, bias := p.simulateTest(driftPeriodS, analyses); math.Abs(bias) < mostPlannedBias {
		return relative
	}
	return math.Inf(1)
}

// mostPlannedBias is the error of the standard's straight lines past which a test is too long for it.
const mostPlannedBias = 0.1

// improve is the paper's Fig. 7: lengthen the test as far as the cap, and only
// then analyse each sample again. Periods are in whole minutes.
func (p *plan) improve(report *quantity.Report, response *driftv1.PlanTestResponse, standardS float64) error {
	target := p.Target
	if target.GetEvaporationKgPerS() == 0 {
		if target.GetTolerances().GetEvaporationRatio().GetRelative() > 0 {
			report.Refuse("target.evaporation_kg_per_s",
				"is missing; the tolerance on the evaporation ratio acts through it, "+
					"and it is usually 1 to 2 %% of the flow")
			return report.Err()
		}
		report.Warn("NO_EVAPORATION", "target.evaporation_kg_per_s",
			"the plan assumes none, which makes the test some percent too short; it is usually 1 to 2 %% of the flow")
	}
	warnOfEvaporation(report, "target.evaporation_kg_per_s",
		target.GetEvaporationKgPerS(), p.GetCirculatingFlowKgPerS())
	longestS := target.GetMaxDurationS() - p.makeUpPeriodS - p.GetMixingS()
	if longestS < standardS {
		return rpcerror.Unreachable("target.max_duration_s", response.Standard.DurationS,
			"the shortest test that AS 4180.1 allows takes %.0f min", math.Ceil(response.Standard.DurationS/60))
	}
	ofStandard := p.uncertainty(standardS, 1)
	if math.IsInf(ofStandard, 1) {
		report.Refuse("target.expected_drift_percent",
			"with this drift and dose the standard's method would be over %g %% out, even in its own test",
			100*mostPlannedBias)
		return report.Err()
	}
	response.Standard.RelativeUncertainty = &ofStandard
	response.Table = p.table(standardS, longestS)

	best := math.Inf(1)
	for analyses := 1; analyses <= int(target.GetMaxAnalyses()); analyses++ {
		shorterS, periodS := standardS, standardS
		for {
			reached := p.uncertainty(periodS, analyses)
			best = min(best, reached)
			if reached <= target.GetRelativeUncertainty() {
				response.Improved = p.improvedTimetable(report, p.shortest(shorterS, periodS, analyses), analyses)
				return nil
			}
			if periodS == longestS {
				break
			}
			shorterS = periodS
			periodS = min(1.1*periodS, longestS)
		}
	}
	return rpcerror.Unreachable("target.relative_uncertainty", best,
		"within max_duration_s and with up to %d analyses, the least is %.3g %% of the drift; "+
			"it takes more time, finer tolerances, more salt or less water in the circuit",
		target.GetMaxAnalyses(), 100*best)
}

// improvedTimetable is a timetable with its uncertainty. It warns if the standard's method is biased in that test.
func (p *plan) improvedTimetable(report *quantity.Report, periodS float64, analyses int) *driftv1.TestPlan {
	relative, bias := p.simulateTest(periodS, analyses)
	if math.Abs(bias) > relative/2 {
		report.Warn("STANDARD_BIASED", "target",
			"in so long a test the standard's method is %+.2g %% out; reduce it with METHOD_BALANCE_FIT", 100*bias)
	}
	timetable := p.timetable(periodS, analyses)
	timetable.RelativeUncertainty = &relative
	return timetable
}

// shortest is the first whole minute after fromS that meets the target, or else toS, which does.
func (p *plan) shortest(fromS, toS float64, analyses int) float64 {
	first := math.Ceil(fromS / 60)
	minutes := sort.Search(int(toS/60-first)+1, func(i int) bool {
		return p.uncertainty(60*(first+float64(i)), analyses) <= p.Target.GetRelativeUncertainty()
	})
	return min(60*(first+float64(minutes)), toS)
}

// table gives the uncertainty for a range of drift periods and numbers of analyses, as in the paper's Fig. 6.
func (p *plan) table(standardS, longestS float64) (cells []*driftv1.UncertaintyCell) {
	periods := []float64{standardS}
	for _, hours := range []float64{2, 3, 4, 6, 8, 12, 16, 20, 24, 36, 48, 72, 120, 240, 480} {
		if hours*3600 > standardS && hours*3600 < longestS {
			periods = append(periods, hours*3600)
		}
	}
	if longestS > standardS {
		periods = append(periods, longestS)
	}
	for _, periodS := range periods {
		for _, analyses := range []int{1, 2, 3, 5, 10, 20, 50, 100} {
			reached := p.uncertainty(periodS, analyses)
			if analyses <= int(p.Target.GetMaxAnalyses()) && !math.IsInf(reached, 1) {
				cells = append(cells, &driftv1.UncertaintyCell{
					DriftPeriodS:        periodS,
					Analyses:            uint32(analyses),
					RelativeUncertainty: reached,
				})
			}
		}
	}
	return cells
}
