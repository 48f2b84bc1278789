package sprayjet

import (
	"context"
	"fmt"
	"runtime"

	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
)

// This file says what the calls take in memory and in time.
// Memory is the rise in a server's peak with GOGC=10, and time is the lowest rate over several sprays.

const (
	// A trajectory keeps a cubic for each of a class's unknowns at each step.
	stepBytesPerClass = 160
	usualMostSteps    = 200
	stepsPerStall     = 10

	// These are beyond what weathermsg.Read reserves.
	seasonBytesPerHour     = 50
	ductBytesPerHour       = 450
	roomSizingBytesPerHour = 60

	// A log's hours are as many as its readings, if those are hourly.
	logBytesPerReading = 150
	logBytesPerHour    = 130
)

// Processor time.
const (
	jetStepSPerClass  = 1e-6
	ductStepSPerClass = 1.8e-6
	profileSPerClass  = 15e-9 // at one radius of one point
	seasonSPerHour    = 20e-9
)

// trajectoryBytes is what one jet or duct keeps. Where drops rise, the solver starts afresh for each class that stalls.
func trajectoryBytes(classes int, gravityMPerS2 float64) int64 {
	steps := usualMostSteps
	if gravityMPerS2 < 0 {
		steps += stepsPerStall * classes
	}
	return int64(steps) * int64(classes) * stepBytesPerClass
}

// atOnce is how many of some trajectories are solved side by side.
func atOnce(count int) int64 { return int64(min(count, runtime.GOMAXPROCS(0))) }

func (n *jetNozzle) reserve(ctx context.Context, jets int) error {
	return workload.Reserve(ctx, atOnce(jets)*trajectoryBytes(len(n.classes), n.settings.GravityMPerS2))
}

func reserveDuct(ctx context.Context, d *duct.Duct, count int) error {
	return workload.Reserve(ctx, atOnce(count)*trajectoryBytes(len(d.Classes), d.GravityMPerS2))
}

// checkTimeOfProfiles is for one jet, with a profile at each of its points.
func (n *jetNozzle) checkTimeOfProfiles(ctx context.Context, points, radii int) error {
	classes := len(n.classes)
	return workload.CheckTime(ctx, workload.Job{
		ProcessorS: float64(points) * float64(radii) * float64(classes) * profileSPerClass,
		Serial:     true,
		Sizes:      fmt.Sprintf("%d points with %d radii and %d size classes", points, radii, classes),
		Advice:     "give fewer points, radii or classes",
	})
}

func (b *jetBatch) admit(ctx context.Context) error {
	rows, classes := b.air.Rows(), len(b.nozzle.classes)
	if err := b.nozzle.reserve(ctx, rows); err != nil {
		return err
	}
	processorS, err := workload.Sampled(ctx, rows, func(row int) float64 {
		return float64(b.solve(ctx, row).steps*classes) * jetStepSPerClass
	})
	if err != nil {
		return err
	}
	return workload.CheckTime(ctx, workload.Job{
		ProcessorS: processorS,
		Sizes:      fmt.Sprintf("%d jets of %d size classes", rows, classes),
		Advice:     "give fewer rows or classes",
	})
}

// checkTimeOfEachHour is for a run that solves every hour's sprays. It counts one spray for an hour, which may take
// several.
func (run *roomRun) checkTimeOfEachHour(ctx context.Context) error {
	hours, classes := len(run.record.Hours), len(run.nozzle.classes)
	processorS, err := workload.Sampled(ctx, hours, func(hour int) float64 {
		r, mayRun := run.in(hour)
		if !mayRun {
			return 0
		}
		state, err := r.NozzlesOn(ctx)
		if err != nil || state.Jet == nil { // The run itself reports the error.
			return 0
		}
		return float64(state.Jet.Extent().Steps*classes) * jetStepSPerClass
	})
	if err != nil {
		return err
	}
	return workload.CheckTime(ctx, workload.Job{
		ProcessorS: processorS,
		Sizes:      fmt.Sprintf("%d hours, each solved with %d size classes,", hours, classes),
		Advice:     "leave out solve_each_hour, or give fewer hours or classes",
	})
}

// admitSeasons admits some nozzles' runs through one record, which are made one after another.
func admitSeasons(ctx context.Context, seasons ...*mistSeason) error {
	request, hours := seasons[0].request, len(seasons[0].record.Hours)
	largest := &seasons[0].duct
	for _, s := range seasons {
		if len(s.duct.Classes) > len(largest.Classes) {
			largest = &s.duct
		}
	}
	bytesPerHour := int64(seasonBytesPerHour)
	if request.Duct != nil {
		bytesPerHour += ductBytesPerHour
	}
	if err := workload.Reserve(ctx, int64(hours)*bytesPerHour); err != nil {
		return err
	}
	if err := reserveDuct(ctx, largest, hours); err != nil {
		return err
	}

	job := workload.Job{Sizes: fmt.Sprintf("%d hours", hours), Advice: "give fewer hours"}
	if len(seasons) > 1 {
		job.Sizes = fmt.Sprintf("%d candidates over %d hours", len(seasons), hours)
		job.Advice += " or candidates"
	}
	if request.SolveEachHour && request.Duct != nil {
		job.Sizes += fmt.Sprintf(", each solved with up to %d size classes,", len(largest.Classes))
		job.Advice = "leave out solve_each_hour, or " + job.Advice
	}
	for _, s := range seasons {
		processorS, err := s.processorS(ctx)
		if err != nil {
			return err
		}
		job.ProcessorS += processorS
		if err := workload.CheckTime(ctx, job); err != nil { // so that the other seasons need no sampling
			return err
		}
	}
	return nil
}

func (s *mistSeason) processorS(ctx context.Context) (float64, error) {
	hours := s.record.Hours
	if !s.request.SolveEachHour || s.request.Duct == nil {
		return float64(len(hours)) * seasonSPerHour, nil
	}
	return workload.Sampled(ctx, len(hours), func(hour int) float64 {
		misted := s.spray(&hours[hour])
		if misted.kgPerS == 0 {
			return 0
		}
		solution, err := duct.Solve(ctx, s.inDuct(&misted).Duct, s.request.Duct.GetLengthM())
		if err != nil { // It is ctx's.
			return 0
		}
		return float64(solution.Steps*len(s.duct.Classes)) * ductStepSPerClass
	})
}

// reserveLog claims the memory to analyse a log of power, whose times rise.
func reserveLog(ctx context.Context, timeS []float64) error {
	readings := int64(len(timeS))
	hours := min(readings, int64((timeS[readings-1]-timeS[0])/3600)+1)
	return workload.Reserve(ctx, readings*logBytesPerReading+hours*logBytesPerHour)
}
