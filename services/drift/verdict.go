package drift

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
)

// verdict sets a drift against a limit. A negative drift earns no credit, and
// one that is clearly negative shows only that the test is unsound.
func verdict(drift, expanded, limit float64) driftv1.Verdict {
	switch {
	case drift-expanded > limit:
		return driftv1.Verdict_VERDICT_FAILS
	case drift+expanded >= 0 && max(drift, 0)+expanded <= limit:
		return driftv1.Verdict_VERDICT_COMPLIES
	default:
		return driftv1.Verdict_VERDICT_UNDECIDED
	}
}

// fitAssessment is what fitting the balance says of a test, whichever method was asked for.
type fitAssessment struct {
	percent float64
	// scatter is the factor by which the samples miss the fit more than their tolerance allows, or 1 if
	// that could be chance.
	scatter float64
	// lowPercent and highPercent span the drifts of every balance that fits about as well.
	lowPercent, highPercent float64
}

// uncontested is the assessment of a drift that no scatter and no other balance calls into doubt.
func uncontested(percent float64) fitAssessment {
	return fitAssessment{percent: percent, scatter: 1, lowPercent: percent, highPercent: percent}
}

// assessFit measures the scatter about the best balance of a scan, and the span of the others that fit as well.
func (m *measurement) assessFit(
	report *quantity.Report, balances []tracer.Balance, coverageFactor float64,
) fitAssessment {
	s := uncontested(m.percent(m.test.Result(&balances[0])))
	least := m.chiSquared(&balances[0])
	if least == nil {
		return s
	}
	freedom := float64(len(m.samples()) - len(balances[0]))
	if freedom > 0 && *least > (distuv.ChiSquared{K: freedom}).Quantile(0.99) {
		s.scatter = math.Sqrt(*least / freedom)
		report.Warn("POOR_FIT", "",
			"the samples lie %.2g times as far from the balance as their tolerance allows, "+
				"so the uncertainty is too small; "+
				"look at the residuals for a leak, poor mixing or a bad sample", s.scatter)
	}
	for i := range balances {
		r := m.test.Result(&balances[i])
		chiSquared := m.chiSquared(&balances[i])
		fitsAsWell := chiSquared != nil && math.Sqrt(max(*chiSquared-*least, 0)) <= coverageFactor*s.scatter
		if fitsAsWell && r.MassKg > leastTurnoverS*m.flowKgPerS() {
			s.lowPercent = min(s.lowPercent, m.percent(r))
			s.highPercent = max(s.highPercent, m.percent(r))
		}
	}
	return s
}

// monteCarloBearsOut reports whether a Monte Carlo check, which is nil if it failed, leads to the same verdict.
func monteCarloBearsOut(mc *driftv1.MonteCarloResult, limit float64, want driftv1.Verdict) bool {
	if mc == nil {
		return false
	}
	middle := (mc.LowPercent + mc.HighPercent) / 2
	halfWidth := (mc.HighPercent - mc.LowPercent) / 2
	return mc.AgreesWithGum || verdict(middle, halfWidth, limit) == want
}

// confirmVerdict gives a verdict only if the Monte Carlo check and the fit both bear it out.
func confirmVerdict(
	report *quantity.Report, request *driftv1.AnalyzeTestRequest, r *driftv1.AnalyzeTestResponse, fit fitAssessment,
) driftv1.Verdict {
	limit := *request.LimitPercent
	expanded := r.ExpandedUncertaintyPercent
	widened := fit.scatter * expanded
	first := verdict(r.DriftPercent, expanded, limit)
	var doubt string
	switch {
	case first == driftv1.Verdict_VERDICT_UNDECIDED:
		return first
	case request.MonteCarlo != nil && !monteCarloBearsOut(r.MonteCarlo, limit, first):
		doubt = "the Monte Carlo check"
	case verdict(fit.percent, expanded, limit) != first:
		doubt = "METHOD_BALANCE_FIT"
	case verdict(r.DriftPercent, widened, limit) != first || verdict(fit.percent, widened, limit) != first:
		doubt = "an uncertainty as large as the samples' scatter"
	case fit.lowPercent <= limit && fit.highPercent > limit:
		doubt = "another balance that fits as well"
	default:
		return first
	}
	report.Warn("VERDICT_WITHHELD", "limit_percent",
		"alone this result would give %s, but %s does not bear it out", first, doubt)
	return driftv1.Verdict_VERDICT_UNDECIDED
}
