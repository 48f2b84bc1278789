package sprayjet

import (
	"context"
	"fmt"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/trial"
)

func (s *mistService) AnalyzeTrials(
	ctx context.Context, request *mistv1.AnalyzeTrialsRequest,
) (*mistv1.AnalyzeTrialsResponse, error) {
	report := quantity.Check(request)
	method := trial.Method{SmoothingS: request.GetSmoothingS(), LagS: request.GetLagS()}
	timeS, powerW := readLog(report, request.Log)
	periods := readTrials(report, request.Trials, method)
	if err := report.Err(); err != nil {
		return nil, err
	}
	if err := reserveLog(ctx, timeS); err != nil {
		return nil, err
	}

	log, wild, err := method.Screen(ctx, timeS, powerW, periods)
	if err != nil {
		return nil, err
	}
	wild = trial.WithStoppages(wild, request.Log.TimeS, request.Log.PowerW)
	response := &mistv1.AnalyzeTrialsResponse{WildStretches: nameWildStretches(report, wild)}
	all, unusable, err := method.AnalyzeAll(ctx, log, periods)
	if err != nil {
		return nil, err
	}
	for _, i := range unusable {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		response.TrialErrors = append(response.TrialErrors, &commonv1.RowError{
			Row:     uint32(i),
			Field:   fmt.Sprintf("trials[%d]", i),
			Message: whyUnusable(log, wild, method.Window(periods[i])),
		})
	}
	var long []trial.Result
	for _, result := range all {
		seconds := result.DurationS
		if seconds >= request.GetLongTrialS() {
			long = append(long, result)
		}
		response.Trials = append(response.Trials, &mistv1.TrialResult{
			Trial:                   uint32(result.Index),
			DurationS:               seconds,
			GainKwh:                 result.GainW * seconds / joulesPerKwh,
			GainW:                   result.GainW,
			GainFraction:            result.Fraction(),
			UncorrectedGainFraction: result.Uncorrected.Fraction(),
			UncorrectedGainW:        result.Uncorrected.GainW,
			ControlDays:             uint32(len(result.Controls)),
		})
	}
	report.LeftOut(len(response.TrialErrors), len(all), response.TrialErrors)
	if len(all) == 0 {
		return nil, report.Err()
	}
	describeControls(report, all)
	response.AllTrials = summarizeTrials(report, "trials", all, request.GetConfidence())
	response.DominantStretch = dominantStretch(ctx, report, method, log, periods, all, request.GetConfidence())
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(long) == len(all) {
		response.LongTrials = response.AllTrials
	} else if len(long) > 0 {
		response.LongTrials = summarizeTrials(report, "long trials", long, request.GetConfidence())
	}
	if len(long) == len(all) || len(long) == 0 {
		report.Disregard("long_trial_s")
	}
	if response.AllTrials.Interval == nil {
		report.Disregard("confidence")
	}
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// mostWildStretches is as many as an answer lists.
const mostWildStretches = 100

func nameWildStretches(report *quantity.Report, wild []trial.WildStretch) (named []*mistv1.WildStretch) {
	for _, w := range wild[:min(len(wild), mostWildStretches)] {
		named = append(named, &mistv1.WildStretch{StartS: w.StartS, EndS: w.EndS, PowerW: w.PowerW})
	}
	if len(wild) > 0 {
		report.Warn("WILD_STRETCHES", "log.power_w",
			"outages or other stretches far from the usual output were left out, %d in all; "+
				"the first is near %.0f W", len(wild), wild[0].PowerW)
	}
	return named
}

// whyUnusable says why the log gives no gain for the trial that needs this window.
func whyUnusable(log *trial.PowerLog, wild []trial.WildStretch, window trial.Period) string {
	for _, w := range wild {
		if w.StartS <= window.EndS && w.EndS >= window.StartS {
			return fmt.Sprintf("meets an outage or other abnormal period, with the output near %.0f W", w.PowerW)
		}
	}
	if !log.Covers(window) {
		return fmt.Sprintf("needs the log from %.10g to %.10g s, with no gap of over three of its usual steps",
			window.StartS, window.EndS)
	}
	return fmt.Sprintf("needs a reading within it and within smoothing_s on each side, and the log's step is %.4g s; "+
		"give a smoothing_s as long as that", log.StepS)
}

// readLog reads the "log" field of a checked request. It returns no readings when the report says why.
func readLog(report *quantity.Report, given *mistv1.PowerLog) (timeS, powerW []float64) {
	quantity.CheckRising(report, "log.time_s", given.GetTimeS())
	if !report.Valid("log") {
		return nil, nil
	}
	power := quantity.NewColumn(given, "log.", "power_w", given.PowerW)
	report.CheckColumns(len(given.TimeS), power)
	if !report.Valid("log") {
		return nil, nil
	}
	timeS = make([]float64, 0, len(given.TimeS))
	powerW = make([]float64, 0, len(given.TimeS))
	var first []*commonv1.RowError
	for row := range given.TimeS {
		if problem := quantity.RowProblem(row, power); problem == nil {
			timeS = append(timeS, given.TimeS[row])
			powerW = append(powerW, given.PowerW[row])
		} else if first == nil {
			first = append(first, problem)
		}
	}
	report.LeftOut(len(given.TimeS)-len(timeS), len(timeS), first)
	if len(timeS) == 1 {
		report.Refuse("log.time_s", "has one usable reading")
	}
	return timeS, powerW
}

func readTrials(report *quantity.Report, given []*mistv1.TrialPeriod, method trial.Method) (periods []trial.Period) {
	if !report.Valid("trials", "smoothing_s", "lag_s") {
		return nil
	}
	for i, t := range given {
		p := trial.Period{StartS: t.GetStartS(), EndS: t.GetEndS()}
		path := fmt.Sprintf("trials[%d]", i)
		periods = append(periods, p)
		if p.DurationS() < 1 {
			report.Refuse(path+".end_s", "%.10g s is not a second or more after the start, %.10g s", p.EndS, p.StartS)
		}
		if i == 0 {
			continue
		}
		switch before := periods[i-1]; {
		case p.StartS < before.StartS:
			report.Refuse(path+".start_s", "is before that of the trial listed ahead of it; give the trials in order")
		case p.StartS < before.EndS:
			report.Refuse(path+".start_s", "overlaps the trial before, which ends at %.10g s", before.EndS)
		case p.StartS < method.Window(before).EndS:
			report.Refuse(path+".start_s",
				"overlaps the lag and smoothing of the trial before, which last until %.10g s; "+
					"join the two, or shorten lag_s", method.Window(before).EndS)
		}
	}
	return periods
}
