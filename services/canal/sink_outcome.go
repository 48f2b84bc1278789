package canal

import (
	"context"
	"math"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/canal/internal/sink"
	"github.com/wetbulb/wetbulb/services/canal/internal/spray"
)

var sinkEnds = map[sink.End]canalv1.HeatSinkEnd{
	sink.Completed:  canalv1.HeatSinkEnd_HEAT_SINK_END_COMPLETED,
	sink.Dry:        canalv1.HeatSinkEnd_HEAT_SINK_END_DRY,
	sink.Overheated: canalv1.HeatSinkEnd_HEAT_SINK_END_OVERHEATED,
}

func (h *heatSink) point(s *sink.State, hour *weather.Hour) *canalv1.HeatSinkPoint {
	return &canalv1.HeatSinkPoint{
		ElapsedS:            s.TimeS,
		WaterC:              h.WaterC(s),
		WaterKg:             s.WaterKg,
		VolumeM3:            h.VolumeLeftM3(s),
		HeatLoadW:           h.Load.At(s.TimeS),
		WetBulbC:            hour.WetBulbC,
		SprayEvaporatedKg:   s.SprayKg,
		SurfaceEvaporatedKg: s.SurfaceKg,
		DriftKg:             h.Sprays.DriftFraction * h.Sprays.FlowKgPerS * s.TimeS,
		SeepageKg:           h.SeepageKgPerS * s.TimeS,
		LoadHeatJ:           s.LoadJ,
		SprayHeatJ:          s.SprayJ,
		SurfaceHeatJ:        s.SurfaceJ,
		LostWaterHeatJ:      s.LostWaterJ,
		WithheldHeatJ:       s.WithheldJ,
	}
}

// history repeats the run from a start, and keeps its points.
func (h *heatSink) history(ctx context.Context, start int) (points []*canalv1.HeatSinkPoint, err error) {
	_, err = h.Run(ctx, start, func(state sink.State, hour *weather.Hour) {
		points = append(points, h.point(&state, hour))
	})
	return points, err
}

// outcome describes a run, repeats it for the band, and puts its cautions in the report.
func (h *heatSink) outcome(
	ctx context.Context, report *quantity.Report, run *sink.Outcome,
) (*canalv1.HeatSinkOutcome, error) {
	last := &run.Last
	hoursRun := min(max(int(math.Ceil(last.TimeS/weather.HourS)), 1), h.Hours())
	hours := h.record.Hours[run.Start:][:hoursRun]
	o := &canalv1.HeatSinkOutcome{
		StartTimeS:        hours[0].TimeS - weather.HourS,
		EndReason:         sinkEnds[run.End],
		EndElapsedS:       last.TimeS,
		PeakWaterC:        run.PeakC,
		PeakElapsedS:      run.PeakTimeS,
		WaterLeftKg:       last.WaterKg,
		LeastWaterLeftKg:  last.WaterKg,
		WaterLeftM3:       h.VolumeLeftM3(last),
		LeastWaterLeftM3:  h.VolumeLeftM3(last),
		VolumeLostM3:      h.VolumeM3 - h.VolumeLeftM3(last),
		WaterLostKg:       h.LostKg(last),
		InterpolatedHours: count(len(hours), func(i int) bool { return hours[i].Row == weather.Interpolated }),
	}
	o.WaterBalanceError, o.EnergyBalanceError = h.Imbalance(last)

	name := "the run from " + weather.Clock(o.StartTimeS)
	days := last.TimeS / 86400
	switch run.End {
	case sink.Dry:
		o.DryElapsedS = &last.TimeS
		report.Warn("RUNS_DRY", "",
			"%s runs dry after %.3g days, and its peak is only that reached by then", name, days)
	case sink.Overheated:
		report.Warn("OVERHEATS", "",
			"%s reaches the model's limit of %d °C after %.3g days, and stops there", name, spray.MaxWaterC, days)
	}
	if last.WithheldJ > 0 {
		report.Warn("WATER_FREEZES", "", "%s cools to 0 °C, and is held there with no credit for ice", name)
	}
	if h.module == nil {
		return o, nil
	}
	h.module.checkWinds(report, h.record, hours, " of "+name)
	peakHour := run.Start + min(int(run.PeakTimeS/weather.HourS), hoursRun-1)
	peakWeather := spray.HourWeather(&h.record.Record, peakHour)
	atPeak := spray.NewExchange(peakWeather, spray.Method{Model: spray.Stepwise}, run.PeakC)
	warnOfWideApproach(report, "at the peak of "+name+", ", &atPeak)
	o.PeakBand = band(run.PeakC, run.PeakC)
	for _, sprays := range h.extremes {
		extreme, err := h.WithSprays(sprays).Run(ctx, run.Start, nil)
		if err != nil {
			return nil, err
		}
		o.PeakBand = band(min(o.PeakBand.LowC, extreme.PeakC), max(o.PeakBand.HighC, extreme.PeakC))
		o.LeastWaterLeftKg = min(o.LeastWaterLeftKg, extreme.Last.WaterKg)
		o.LeastWaterLeftM3 = min(o.LeastWaterLeftM3, h.VolumeLeftM3(&extreme.Last))
		if extreme.End == sink.Dry && run.End != sink.Dry {
			report.Warn("MAY_RUN_DRY", "",
				"%s runs dry after %.3g days with ntu and interference at an end of their band",
				name, extreme.Last.TimeS/86400)
		}
		if extreme.End == sink.Overheated && run.End != sink.Overheated {
			warnOfCutBand(report, "in "+name+", ")
		}
	}
	return o, nil
}
