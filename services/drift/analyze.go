package drift

import (
	"cmp"
	"context"
	"fmt"
	"math"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
	"github.com/wetbulb/wetbulb/services/drift/internal/uncertainty"
)

func (s *service) AnalyzeTest(
	ctx context.Context, request *driftv1.AnalyzeTestRequest,
) (*driftv1.AnalyzeTestResponse, error) {
	report := quantity.Check(request)
	m, err := s.readTest(ctx, report, request)
	if err != nil {
		return nil, err
	}
	result, fit := m.reduce(report, request)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := m.admitTrials(ctx, int(request.MonteCarlo.GetTrials())); err != nil {
		return nil, err
	}
	sensitivities, standard := uncertainty.Propagate(m.inputs, m.newModel().Until(ctx))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if math.IsNaN(standard) {
		report.Refuse("method", "the balance does not fit these samples firmly enough to give an uncertainty")
		return nil, report.Err()
	}

	drift := m.percent(result)
	expanded := request.GetCoverageFactor() * standard
	response := &driftv1.AnalyzeTestResponse{
		DriftPercent:               drift,
		CirculatingMassKg:          result.MassKg,
		DriftKgPerS:                result.DriftKgPerS,
		EvaporationRatio:           m.test.EvaporationRatio,
		StandardUncertaintyPercent: standard,
		ExpandedUncertaintyPercent: expanded,
		LimitPercent:               request.LimitPercent,
		AboveZero:                  drift > expanded,
		Budget:                     m.budget(sensitivities, standard),
	}
	if drift != 0 {
		response.RelativeUncertainty = new(standard / math.Abs(drift))
	}
	response.Samples = m.residuals()
	if m.balance != nil {
		response.ChiSquared = m.chiSquared(m.balance)
	}
	warnOfResult(report, response, fit)
	m.warnOfAnnex(report, request, result.MassKg)
	if request.MonteCarlo != nil {
		response.MonteCarlo, err = m.monteCarlo(ctx, report, request.MonteCarlo, drift, standard)
		if err != nil {
			return nil, err
		}
	}
	if request.LimitPercent != nil {
		response.Verdict = confirmVerdict(report, request, response, fit)
	}
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// leastRise is the factor on the chloride that counts as a dose. Annex A's gives 7 or more.
const leastRise = 1.2

// reduce gives the result of the method asked for, and what the fit says of it.
func (m *measurement) reduce(
	report *quantity.Report, request *driftv1.AnalyzeTestRequest,
) (result tracer.Result, fit fitAssessment) {
	t := &m.test
	result, excess := t.Standard()
	before := t.Chloride[t.Before-1]
	after := t.Chloride[t.Before]
	last := t.Chloride[len(t.Chloride)-1]
	if after < leastRise*before || !(result.MassKg > 0) {
		cause := "which shows no dose; check the samples' order and unit"
		if last > leastRise*max(before, after) {
			cause = "so this sample shows no dose; it had not mixed, or went in later"
		}
		report.Refuse(afterDose+"[0]",
			"the chloride goes from %g to %g g/kg and ends at %g g/kg, %s", before, after, last, cause)
		return result, fit
	}
	if !(excess > 0) {
		field := "evaporation_ratio"
		if request.Readings != nil {
			field = "readings"
		}
		report.Refuse(field,
			"with an evaporation ratio of %.3g, "+
				"the chloride after the dose must be more than that many times the chloride before it; "+
				"check the ratio, or repeat the test with more salt", t.EvaporationRatio)
		return result, fit
	}

	balances, ok := t.ScanRates(m.weights())
	fit = uncontested(m.percent(result))
	if ok {
		fit = m.assessFit(report, balances, request.GetCoverageFactor())
	}
	if request.Method == driftv1.Method_METHOD_BALANCE_FIT {
		if !ok {
			report.Refuse("method", "no balance with a dose fits these samples")
			return result, fit
		}
		m.balance = &balances[0]
		result = t.Result(&balances[0])
	} else if unused := len(t.TimeS) - len(t.Ends()); unused > 0 {
		report.Warn("SAMPLES_UNUSED", "method",
			"the standard uses the first and last sample of each period, and leaves %d out; "+
				"METHOD_BALANCE_FIT uses all",
			unused)
	}

	field, doseKg, _ := doseOf(request)
	const implied = "%g kg implies %.4g kg of water, which takes %.3g s to go round; " +
		"check the units of the dose, the chloride and the flow"
	if turnoverS := result.MassKg / m.flowKgPerS(); !isTurnover(turnoverS) {
		report.Refuse(field, implied, doseKg, result.MassKg, turnoverS)
	} else if turnoverS > usualMostTurnoverS {
		report.Warn("CHECK_UNIT", field, implied, doseKg, result.MassKg, turnoverS)
	}
	return result, fit
}

// budget has a line for each input that has an error.
func (m *measurement) budget(sensitivities []float64, combined float64) (lines []*driftv1.BudgetLine) {
	for i, in := range m.inputs {
		if contribution := math.Abs(sensitivities[i]) * in.Standard(); contribution > 0 {
			unit := cmp.Or(units.AtPath(in.Name).Unit, "ratio")
			if i < len(m.samples()) {
				unit = "g/kg"
			}
			lines = append(lines, &driftv1.BudgetLine{
				Input:               in.Name,
				Unit:                unit,
				Value:               in.Value,
				StandardUncertainty: in.Standard(),
				Sensitivity:         sensitivities[i],
				ContributionPercent: contribution,
				Share:               contribution / combined * contribution / combined,
			})
		}
	}
	return lines
}

func (m *measurement) residuals() (samples []*driftv1.SampleFit) {
	t := &m.test
	for i, in := range m.samples() {
		fitted := t.StraightLine(i)
		if m.balance != nil {
			fitted = t.ChlorideAt(m.balance, i)
		}
		samples = append(samples, &driftv1.SampleFit{
			TimeS:                     t.TimeS[i],
			ChlorideGPerKg:            in.Value,
			FittedGPerKg:              fitted,
			ResidualGPerKg:            in.Value - fitted,
			StandardUncertaintyGPerKg: in.Standard(),
			AfterDose:                 i >= t.Before,
		})
	}
	return samples
}

func warnOfResult(report *quantity.Report, r *driftv1.AnalyzeTestResponse, fit fitAssessment) {
	switch {
	case r.DriftPercent < -r.ExpandedUncertaintyPercent:
		report.Warn("NEGATIVE_DRIFT", "",
			"the drift is negative by more than its uncertainty, which cannot be; "+
				"look for a dose that had not mixed, or a falling water level")
	case r.DriftPercent < 0:
		report.Warn("NEGATIVE_DRIFT", "",
			"the drift comes out negative, within its uncertainty, and cannot be told from zero; run a longer test")
	case !r.AboveZero:
		report.Warn("NOT_ABOVE_ZERO", "",
			"the drift is under its expanded uncertainty, and cannot be told from zero; run a longer test")
	}
	if r.StandardUncertaintyPercent == 0 {
		report.Warn("NO_UNCERTAINTY", "chloride_tolerance", "every tolerance is zero, so the result claims to be exact")
	}
	gap := math.Abs(fit.percent - r.DriftPercent)
	if gap > 0.02*math.Abs(r.DriftPercent) && gap > r.StandardUncertaintyPercent/2 {
		report.Warn("METHODS_DIFFER", "method",
			"METHOD_BALANCE_FIT gives %.3g %%, without the standard's straight lines", fit.percent)
	}
	reach := 3*r.ExpandedUncertaintyPercent*fit.scatter + 0.1*math.Abs(fit.percent)
	if fit.highPercent > fit.percent+reach || fit.lowPercent < fit.percent-reach {
		report.Warn("AMBIGUOUS_FIT", "",
			"drifts from %.3g to %.3g %% fit these samples about as well, which the uncertainty does not show; "+
				"draw samples while more of the dose is left",
			fit.lowPercent, fit.highPercent)
	}
}

// admitTrials admits a Monte Carlo check, which may have no trials.
func (m *measurement) admitTrials(ctx context.Context, trials int) error {
	const (
		bytesPerTrial = 16 // its result, and its share of the tails
		drawS         = 4e-9
	)
	draws := 0
	for _, in := range m.samples() {
		switch {
		case in.Tolerance == 0:
		case in.Normal:
			draws++
		default:
			draws += in.Repeats
		}
	}
	err := workload.CheckTime(ctx, workload.Job{
		ProcessorS: float64(trials) * float64(draws) * drawS,
		Sizes:      fmt.Sprintf("%d trials of %d samples", trials, len(m.samples())),
		Advice:     "give fewer monte_carlo.trials",
	})
	if err != nil {
		return err
	}
	return workload.Reserve(ctx, int64(trials)*bytesPerTrial)
}

func (m *measurement) monteCarlo(
	ctx context.Context, report *quantity.Report, setup *driftv1.MonteCarlo, drift, standard float64,
) (*driftv1.MonteCarloResult, error) {
	trials := int(setup.GetTrials())
	seed := uint64(setup.GetSeed())
	distribution, err := uncertainty.MonteCarlo(ctx, m.inputs, m.newModel, trials, seed, setup.GetCoverage())
	if err != nil {
		return nil, err
	}
	if standard == 0 { // Every trial is then the same.
		report.Disregard("monte_carlo")
	}
	if math.IsNaN(distribution.Mean) {
		report.Disregard("monte_carlo.coverage")
		report.Warn("MONTE_CARLO_FAILED", "monte_carlo",
			"within these tolerances some trials have no result, so the GUM's uncertainty is not to be trusted either")
		return nil, nil
	}
	agrees := standard == 0 || distribution.AgreesWithGUM(drift, standard, setup.GetCoverage())
	if !agrees {
		report.Warn("MONTE_CARLO_DIFFERS", "monte_carlo",
			"the result is not normally distributed; the Monte Carlo interval is the better one")
	}
	return &driftv1.MonteCarloResult{
		MeanPercent:              distribution.Mean,
		StandardDeviationPercent: distribution.Deviation,
		LowPercent:               distribution.Low,
		HighPercent:              distribution.High,
		AgreesWithGum:            agrees,
	}, nil
}
