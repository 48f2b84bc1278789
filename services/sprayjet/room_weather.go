package sprayjet

import (
	"context"
	"math"
	"slices"

	"google.golang.org/grpc"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/numeric/parallel"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/room"
)

// roomChunkHours is a week.
const roomChunkHours = 168

// roomWeatherRequest is the fields that rating and sizing over a record share.
type roomWeatherRequest interface {
	GetWeather() *commonv1.Weather
	GetControl() *commonv1.ControlRule
	GetHeatGainSchedule() []float64
}

// roomRun is a room and the hours that it goes through.
type roomRun struct {
	roomSpec
	record   *weathermsg.Record
	rule     *commonv1.ControlRule
	schedule []float64
}

// readRun reads a checked request. Its error holds all that the report has refused.
func (s *jetService) readRun(
	ctx context.Context, report *quantity.Report, spec roomSpec, request roomWeatherRequest,
) (*roomRun, error) {
	record, err := s.psychro.Weather(ctx, report, request.GetWeather())
	if err != nil {
		return nil, err
	}
	run := &roomRun{roomSpec: spec, record: record, rule: request.GetControl(), schedule: request.GetHeatGainSchedule()}
	weathermsg.CheckRule(report, run.rule)
	report.Disregard("weather.wind_height_m")
	switch shares := len(run.schedule); {
	case shares > 0 && shares < 24:
		report.Refuse("heat_gain_schedule", "has %d entries; give one for each of a day's 24 hours", shares)
	case shares > 0 && spec.Room != nil && spec.HeatGainW == nil:
		report.Refuse("heat_gain_schedule", "has no use without room.heat_gain_w, of which it gives the shares")
	case shares == 0 && spec.GetHeatGainW() != 0:
		report.AssumeChoice("heat_gain_schedule", "is not given, so room.heat_gain_w is the same by day and by night")
	}
	if record == nil {
		return nil, report.Err()
	}
	spec.checkSun(report, "weather.solar_w_per_m2", len(request.GetWeather().SolarWPerM2) > 0)
	// Only the boiling point sets one hour's spray apart from another's.
	spec.nozzle.sprayIn(report, record.AtLowestPressure())
	if err := report.Err(); err != nil {
		return nil, err
	}
	return run, spec.nozzle.reserve(ctx, len(record.Hours))
}

func (run *roomRun) gainIn(hour *weather.Hour) float64 {
	if len(run.schedule) == 0 {
		return run.gainW(1, hour.SolarWPerM2)
	}
	return run.gainW(run.schedule[hour.Middle().Hour()], hour.SolarWPerM2)
}

// in gives the room in one of the record's hours, and whether its nozzles may then run.
func (run *roomRun) in(index int) (r room.Room, mayRun bool) {
	hour := &run.record.Hours[index]
	checked := &quantity.Report{} // by readRun
	return run.roomIn(checked, run.record.Row(hour), run.gainIn(hour)), weathermsg.Runs(run.rule, hour)
}

// roomHour is a room in one hour.
type roomHour struct {
	*weather.Hour
	room       room.Room
	on, off    room.State
	pumpPowerW *float64
	err        error
}

// rateHour takes the sprays from a table or, if that is nil, solves them.
func (run *roomRun) rateHour(ctx context.Context, index int, table *room.Table) roomHour {
	r, mayRun := run.in(index)
	h := roomHour{Hour: &run.record.Hours[index], room: r}
	h.off, h.err = r.NozzlesOff()
	switch {
	case h.err != nil || !mayRun:
		h.on = h.off
	case table != nil:
		h.on, h.err = table.NozzlesOn(ctx, &r)
	default:
		h.on, h.err = r.NozzlesOn(ctx)
	}
	h.on.Jet = nil // A week of trajectories can take gigabytes.
	if h.err != nil {
		h.err = run.blameGain(h.err, "in the hour to "+weather.Clock(h.TimeS)+" ")
	}
	h.pumpPowerW = run.nozzle.pumpPowerW(r.Spray.Air, r.SprayedKgPerS(h.on.Duty))
	return h
}

// rate settles every hour, and passes them on a chunk at a time. It leaves the warnings and the assumptions
// in the report.
func (run *roomRun) rate(
	ctx context.Context, report *quantity.Report, limitC *float64, solveEachHour bool, use func([]roomHour) error,
) (*sprayjetv1.RoomWeatherSummary, error) {
	first, _ := run.in(0)
	var table *room.Table
	if !solveEachHour {
		table = room.NewTable(first, run.record.Properties)
	} else if err := run.checkTimeOfEachHour(ctx); err != nil {
		return nil, err
	}
	tally := roomTally{limitC: limitC}
	greatestGainW := 0.0
	for from, n := 0, len(run.record.Hours); from < n; from += roomChunkHours {
		hours := make([]roomHour, min(roomChunkHours, n-from))
		rate := func(i, _ int) { hours[i] = run.rateHour(ctx, from+i, table) }
		if err := parallel.Blocks(ctx, len(hours), 1, rate); err != nil {
			return nil, err
		}
		if i := slices.IndexFunc(hours, func(h roomHour) bool { return h.err != nil }); i >= 0 {
			return nil, hours[i].err
		}
		for _, h := range hours {
			tally.add(&h)
			if math.Abs(h.room.HeatGainW) > math.Abs(greatestGainW) {
				greatestGainW = h.room.HeatGainW
			}
		}
		if err := use(hours); err != nil {
			return nil, err
		}
	}
	summary := tally.summary()
	summary.Coverage = run.record.Coverage
	summary.NozzleFlowKgPerS = run.nozzle.flowKgPerS()
	run.warnOfProportions(report, greatestGainW)
	if summary.HoursRun == 0 && run.design.Nozzles > 0 {
		report.Warn("NEVER_RUNS", "control",
			"no hour of the record meets the rule, with any thermostat and limit on humidity that the room has")
	}
	run.assumeOfSprays(report, &first.Spray, summary.HoursRun > 0)
	return summary, tally.warn(ctx, report)
}

func roomColumns(hours []roomHour) *sprayjetv1.RoomHours {
	c := &sprayjetv1.RoomHours{}
	for _, h := range hours {
		c.Rows = append(c.Rows, uint32(h.Row))
		c.TimeS = append(c.TimeS, h.TimeS)
		c.DryBulbC = append(c.DryBulbC, h.on.Air.DryBulbC)
		c.RelativeHumidity = append(c.RelativeHumidity, h.room.RelativeHumidity(h.on.Air))
		c.UnsprayedDryBulbC = append(c.UnsprayedDryBulbC, h.off.Air.DryBulbC)
		c.WaterFlowKgPerS = append(c.WaterFlowKgPerS, h.room.SprayedKgPerS(h.on.Duty))
		c.WettingKgPerS = append(c.WettingKgPerS, h.room.WettingKgPerS(&h.on))
		c.VapourPressureDeficitPa = append(c.VapourPressureDeficitPa, h.room.VapourPressureDeficitPa(h.on.Air))
		c.HeatGainW = append(c.HeatGainW, h.room.HeatGainW)
	}
	return c
}

func (s *jetService) RateRoomWeather(
	request *sprayjetv1.RateRoomWeatherRequest, stream grpc.ServerStreamingServer[sprayjetv1.RateRoomWeatherResponse],
) error {
	ctx := stream.Context()
	report := quantity.Check(request)
	run, err := s.readRun(ctx, report, readWholeRoom(report, request.Room), request)
	if err != nil {
		return err
	}
	done := 0
	send := func(hours []roomHour) error {
		if !request.SummaryOnly {
			item := &sprayjetv1.RateRoomWeatherResponse_Hours{Hours: roomColumns(hours)}
			if err := stream.Send(&sprayjetv1.RateRoomWeatherResponse{Item: item}); err != nil {
				return err
			}
		}
		done += len(hours)
		progress := &commonv1.Progress{Done: uint32(done), Total: uint32(len(run.record.Hours))}
		item := &sprayjetv1.RateRoomWeatherResponse_Progress{Progress: progress}
		return stream.Send(&sprayjetv1.RateRoomWeatherResponse{Item: item})
	}
	summary, err := run.rate(ctx, report, request.DryBulbLimitC, request.SolveEachHour, send)
	if err != nil {
		return err
	}
	summary.Warnings = report.Warnings()
	summary.Assumptions = report.Assumptions()
	item := &sprayjetv1.RateRoomWeatherResponse_Summary{Summary: summary}
	return stream.Send(&sprayjetv1.RateRoomWeatherResponse{Item: item})
}
