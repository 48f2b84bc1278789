package drift

import (
	"context"
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
	"github.com/wetbulb/wetbulb/services/drift/internal/uncertainty"
)

func (s *service) AnalyzeTest(ctx context.Context, request *driftv1.AnalyzeTestRequest) (*driftv1.AnalyzeTestResponse, error) {
	report := quantity.Check(request)
	m, err := s.readTest(ctx, report, request)
	if err != nil {
		return nil, err
	}
	result, other := m.reduce(report, request)
	if err := report.Err(); err != nil {
		return nil, err
	}
	sensitivities, standard := uncertainty.Propagate(m.inputs, m.newModel())
	if math.IsNaN(standard) {
		report.Refuse("method", "the balance does not fit these samples firmly enough to give an uncertainty")
		return nil, report.Err()
	}

	drift, expanded := 100*result.DriftKgPerS/m.flowKgPerS(), request.GetCoverageFactor()*standard
	response := &driftv1.AnalyzeTestResponse{
		DriftPercent: drift, CirculatingMassKg: result.MassKg, DriftKgPerS: result.DriftKgPerS, EvaporationRatio: m.test.EvaporationRatio,
		StandardUncertaintyPercent: standard, ExpandedUncertaintyPercent: expanded, AboveZero: drift > expanded, Budget: m.budget(sensitivities, standard),
	}
	if drift != 0 {
		response.RelativeUncertainty = new(standard / math.Abs(drift))
	}
	response.Samples, response.ChiSquared = m.residuals(report)
	fitted := 100 * other.DriftKgPerS / m.flowKgPerS()
	warnOfResult(report, response, fitted)
	m.warnOfAnnex(report, request, result.MassKg)
	if request.MonteCarlo != nil {
		if response.MonteCarlo, err = m.monteCarlo(ctx, report, request.MonteCarlo, drift, standard); err != nil {
			return nil, err
		}
	}
	if request.LimitPercent != nil {
		response.Verdict = judge(report, request, response, fitted)
	}
	response.Warnings = report.Warnings()
	return response, nil
}

// judge gives a verdict only if the fit and the Monte Carlo check bear it out.
func judge(report *quantity.Report, request *driftv1.AnalyzeTestRequest, r *driftv1.AnalyzeTestResponse, fittedPercent float64) driftv1.Verdict {
	limit, doubt := *request.LimitPercent, ""
	first := verdict(r.DriftPercent, r.ExpandedUncertaintyPercent, limit)
	if mc := r.MonteCarlo; request.MonteCarlo != nil && (mc == nil || !mc.AgreesWithGum && verdict((mc.LowPercent+mc.HighPercent)/2, (mc.HighPercent-mc.LowPercent)/2, limit) != first) {
		doubt = "the Monte Carlo check"
	} else if verdict(fittedPercent, r.ExpandedUncertaintyPercent, limit) != first {
		doubt = "METHOD_BALANCE_FIT"
	}
	if doubt == "" || first == driftv1.Verdict_VERDICT_UNDECIDED {
		return first
	}
	report.Warn("VERDICT_WITHHELD", "limit_percent", "alone this result would give %s, but %s does not bear it out", first, doubt)
	return driftv1.Verdict_VERDICT_UNDECIDED
}

// A circuit's water takes minutes to go round. Outside these times, something is in the wrong unit.
const (
	leastTurnoverS     = 2
	usualMostTurnoverS = 3600
	mostTurnoverS      = 6 * 3600
)

// leastRise is the factor on the chloride that counts as a dose. Annex A's gives 7 or more.
const leastRise = 1.2

// reduce gives the result of the method asked for. For the standard's it also
// gives the fit's, where there is one, and otherwise the same again.
func (m *measurement) reduce(report *quantity.Report, request *driftv1.AnalyzeTestRequest) (result, other tracer.Result) {
	t := &m.test
	result, excess := t.Standard()
	if before, after, last := t.Chloride[t.Before-1], t.Chloride[t.Before], t.Chloride[len(t.Chloride)-1]; after < leastRise*before || !(result.MassKg > 0 && excess > 0) {
		cause := "which shows no dose; check the samples' order and unit"
		if last > leastRise*max(before, after) {
			cause = "so this sample shows no dose; it had not mixed, or went in later"
		}
		report.Refuse(afterDose+"[0]", "the chloride goes from %g to %g g/kg and ends at %g, %s", before, after, last, cause)
		return result, result
	}

	other = result
	balance, ok := t.Fit(m.weights(), t.Guess())
	if ok = ok && balance[tracer.Jump] > 0; ok {
		other = t.Result(&balance)
	}
	if request.Method == driftv1.Method_METHOD_BALANCE_FIT {
		if m.balance, result = &balance, other; !ok {
			report.Refuse("method", "no balance with a dose fits these samples")
		}
	} else if unused := len(t.TimeS) - len(t.Ends()); unused > 0 {
		report.Warn("SAMPLES_UNUSED", "method", "the standard uses the first and last sample of each period, and leaves %d out; METHOD_BALANCE_FIT uses all", unused)
	}

	field, doseKg, _ := doseOf(request)
	const implied = "%g kg implies %.4g kg of water, which takes %.3g s to go round; is the dose in kg, the chloride in g/kg and the flow in kg/s?"
	if turnoverS := result.MassKg / m.flowKgPerS(); turnoverS < leastTurnoverS || turnoverS > mostTurnoverS {
		report.Refuse(field, implied, doseKg, result.MassKg, turnoverS)
	} else if turnoverS > usualMostTurnoverS {
		report.Warn("CHECK_UNIT", field, implied, doseKg, result.MassKg, turnoverS)
	}
	return result, other
}

// budget has a line for each input that has an error.
func (m *measurement) budget(sensitivities []float64, combined float64) (lines []*driftv1.BudgetLine) {
	for i, in := range m.inputs {
		if contribution := math.Abs(sensitivities[i]) * in.Standard(); contribution > 0 {
			lines = append(lines, &driftv1.BudgetLine{
				Input: in.Name, Value: in.Value, StandardUncertainty: in.Standard(), Sensitivity: sensitivities[i],
				ContributionPercent: contribution, Share: contribution / combined * contribution / combined,
			})
		}
	}
	return lines
}

func (m *measurement) residuals(report *quantity.Report) (samples []*driftv1.SampleFit, chiSquared *float64) {
	t, sum := &m.test, 0.0
	for i, in := range m.samples() {
		fitted := t.Line(i)
		if m.balance != nil {
			fitted = t.At(m.balance, i)
		}
		samples = append(samples, &driftv1.SampleFit{
			TimeS: t.TimeS[i], ChlorideGPerKg: in.Value, FittedGPerKg: fitted, ResidualGPerKg: in.Value - fitted,
			StandardUncertaintyGPerKg: in.Standard(), AfterDose: i >= t.Before,
		})
		sum += (in.Value - fitted) / in.Standard() * (in.Value - fitted) / in.Standard()
	}
	if m.balance == nil || !(sum < math.MaxFloat64) { // as with no tolerance
		return samples, nil
	}
	if freedom := float64(len(samples) - len(m.balance)); freedom > 0 && sum > (distuv.ChiSquared{K: freedom}).Quantile(0.99) {
		report.Warn("POOR_FIT", "", "the samples lie %.2g times as far from the balance as their tolerance allows, so the uncertainty is too small; "+
			"look at the residuals for a leak, poor mixing or a bad sample", math.Sqrt(sum/freedom))
	}
	return samples, &sum
}

func warnOfResult(report *quantity.Report, r *driftv1.AnalyzeTestResponse, fittedPercent float64) {
	switch {
	case r.DriftPercent < -r.ExpandedUncertaintyPercent:
		report.Warn("NEGATIVE_DRIFT", "", "the drift is negative by more than its uncertainty, which cannot be; look for a dose that had not mixed, or a falling water level")
	case r.DriftPercent < 0:
		report.Warn("NEGATIVE_DRIFT", "", "the drift comes out negative, within its uncertainty, and cannot be told from zero; run a longer test")
	case !r.AboveZero:
		report.Warn("NOT_ABOVE_ZERO", "", "the drift is under its expanded uncertainty, and cannot be told from zero; run a longer test")
	}
	if r.StandardUncertaintyPercent == 0 {
		report.Warn("NO_UNCERTAINTY", "chloride_tolerance", "every tolerance is zero, so the result claims to be exact")
	}
	if gap := math.Abs(fittedPercent - r.DriftPercent); gap > 0.02*math.Abs(r.DriftPercent) && gap > r.StandardUncertaintyPercent/2 {
		report.Warn("METHODS_DIFFER", "method", "METHOD_BALANCE_FIT gives %.3g %%, without the standard's straight lines", fittedPercent)
	}
}

// warnOfAnnex names each departure from the standard's procedure.
func (m *measurement) warnOfAnnex(report *quantity.Report, request *driftv1.AnalyzeTestRequest, massKg float64) {
	t, ends := &m.test, m.test.Ends()
	for i, period := range []struct {
		name, field string
		leastS      float64
	}{
		{"make-up", beforeDose, tracer.MakeUpPeriodS(massKg, m.flowKgPerS())},
		{"mixing", afterDose + "[0].time_s", tracer.LeastMixingS},
		{"drift", afterDose, tracer.DriftPeriodS(massKg, m.flowKgPerS())},
	} {
		if seconds := t.TimeS[ends[i+1]] - t.TimeS[ends[i]]; seconds < period.leastS {
			report.Warn("ANNEX_A_PERIOD", period.field, "the %s period is %.0f s, and with this mass of water Annex A asks for %.0f s", period.name, seconds, period.leastS)
		}
	}
	field, _, _ := doseOf(request)
	warnOfDose(report, field, t.DoseG/1000/tracer.ChloridePerSalt, massKg, request.GetMakeUpChlorideGPerKg(), t.Chloride[0])
}

// warnOfDose is Annex A's step (b).
func warnOfDose(report *quantity.Report, field string, saltKg, massKg, makeUpChloride, startChloride float64) {
	if leastKg := tracer.SaltKg(massKg, makeUpChloride); saltKg < leastKg {
		report.Warn("ANNEX_A_DOSE", field, "the dose is %.3g kg of salt, and Annex A asks for %.3g kg", saltKg, leastKg)
	}
	if mostChloride := 1000 * tracer.MostChloridePerSalt * saltKg / massKg; startChloride > mostChloride {
		report.Warn("ANNEX_A_START", field, "the water starts with %.3g g/kg of chloride, and for this dose Annex A has it bled to under %.3g", startChloride, mostChloride)
	}
}

func (m *measurement) monteCarlo(ctx context.Context, report *quantity.Report, setup *driftv1.MonteCarlo, drift, standard float64) (*driftv1.MonteCarloResult, error) {
	spread, err := uncertainty.Simulate(ctx, m.inputs, m.newModel, int(setup.GetTrials()), uint64(setup.GetSeed()), setup.GetCoverage())
	if err != nil {
		return nil, err
	}
	if math.IsNaN(spread.Mean) {
		report.Warn("MONTE_CARLO_FAILED", "monte_carlo", "within these tolerances some trials have no result, so the GUM's uncertainty is not to be trusted either")
		return nil, nil
	}
	agrees := standard == 0 || spread.Agrees(drift, standard, setup.GetCoverage())
	if !agrees {
		report.Warn("MONTE_CARLO_DIFFERS", "monte_carlo", "the result is not normally distributed; the Monte Carlo interval is the better one")
	}
	return &driftv1.MonteCarloResult{
		MeanPercent: spread.Mean, StandardDeviationPercent: spread.Deviation, LowPercent: spread.Low, HighPercent: spread.High, AgreesWithGum: agrees,
	}, nil
}
