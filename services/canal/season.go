package canal

import (
	"cmp"
	"context"
	"slices"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/canal/internal/spray"
)

// season is a duty's results over a record, with a row for each of its hours.
type season struct {
	*canalv1.CanalHours
	canal  canal
	record *weathermsg.Record

	rated, best, worst *spray.Run
	stepwise           *spray.Run // only to check the linear model
}

func newSeason(c canal, duty spray.Duty, record *weathermsg.Record, climate *spray.Climate) *season {
	extremes := duty.BestAndWorst()
	s := &season{
		canal:  c,
		record: record,
		rated:  spray.NewDetailedRun(duty, climate),
		best:   spray.NewRun(extremes[0], climate),
		worst:  spray.NewRun(extremes[1], climate),
	}
	if duty.Method.Model == spray.Linear {
		s.stepwise = spray.NewRun(duty.WithModel(spray.Stepwise), climate)
	}
	n := len(record.Hours)
	s.CanalHours = &canalv1.CanalHours{
		Rows:              make([]uint32, n),
		TimeS:             make([]int64, n),
		WetBulbC:          make([]float64, n),
		HotWaterC:         s.rated.HotWaterC,
		ColdWaterC:        s.rated.ColdWaterC,
		ColdWaterLowC:     make([]float64, n),
		ColdWaterHighC:    make([]float64, n),
		EvaporationKgPerS: make([]float64, n),
	}
	return s
}

func (s *season) runs() []*spray.Run {
	runs := []*spray.Run{s.rated, s.best, s.worst}
	if s.stepwise != nil {
		runs = append(runs, s.stepwise)
	}
	return runs
}

// interpolate fills in most hours, so that rate need solve only the rest.
func (s *season) interpolate(ctx context.Context) error {
	runs := s.runs()
	work := func(i int) error { return runs[i].Interpolate(ctx) }
	return parallel.InOrder(ctx, len(runs), work, func(err error) error { return err })
}

// rate fills in some hours. One that the model cannot rate fails the call, as
// leaving out the hottest hours would flatter every statistic.
func (s *season) rate(ctx context.Context, report *quantity.Report, from, to int) error {
	for _, run := range s.runs() {
		if err := run.Finish(ctx, from, to); err != nil {
			return err
		}
	}
	if err := overloadIn(ctx, s.rated, s.record, from, to); err != nil {
		return err
	}
	for i := from; i < to; i++ {
		hour := &s.record.Hours[i]
		s.Rows[i] = uint32(hour.Row)
		s.TimeS[i] = hour.TimeS
		s.WetBulbC[i] = hour.WetBulbC
		// However narrow the band, the errors of interpolation must not leave the rating outside it.
		s.ColdWaterLowC[i] = min(s.best.ColdWaterC[i], s.worst.ColdWaterC[i], s.ColdWaterC[i])
		s.ColdWaterHighC[i] = max(s.best.ColdWaterC[i], s.worst.ColdWaterC[i], s.ColdWaterC[i])
		s.EvaporationKgPerS[i] = s.canal.flowKgPerS * s.rated.EvaporatedFraction[i]
	}
	// The full model draws no warning from checkLoss, so only the refusal applies here.
	checkLoss(report, "weather.air", spray.Full, slices.Max(s.rated.EvaporatedFraction[from:to]))
	return report.Err()
}

// overloadIn is the error for the first overloaded hour among some of a run's, or nil.
func overloadIn(ctx context.Context, run *spray.Run, record *weathermsg.Record, from, to int) error {
	i := slices.Index(run.Overloaded[from:to], true)
	if i < 0 {
		return nil
	}
	when := "in the hour to " + weather.Clock(record.Hours[from+i].TimeS)
	err := overload(&run.Duty, spray.HourWeather(&record.Record, from+i), when)
	return cmp.Or(ctx.Err(), err)
}

func (s *season) chunk(from, to int) *canalv1.CanalHours {
	return &canalv1.CanalHours{
		Rows:              s.Rows[from:to],
		TimeS:             s.TimeS[from:to],
		WetBulbC:          s.WetBulbC[from:to],
		HotWaterC:         s.HotWaterC[from:to],
		ColdWaterC:        s.ColdWaterC[from:to],
		ColdWaterLowC:     s.ColdWaterLowC[from:to],
		ColdWaterHighC:    s.ColdWaterHighC[from:to],
		EvaporationKgPerS: s.EvaporationKgPerS[from:to],
	}
}
