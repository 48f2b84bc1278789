package sprayjet

import (
	"context"
	"errors"
	"fmt"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/room"
)

// readRoomToSize is readRoom for a room that has a limit in place of its count, its clearance or both.
func readRoomToSize(report *quantity.Report, given *sprayjetv1.Room, limitC, maxWetting *float64) roomSpec {
	if given == nil {
		return readRoom(report, given)
	}
	switch {
	case limitC == nil && maxWetting == nil:
		report.Refuse("dry_bulb_limit_c", "is missing; give it, max_wetting_fraction or both")
	case limitC == nil && given.Nozzles == nil:
		refuseMissing(report, "nozzles", ", or dry_bulb_limit_c to have it found")
	case maxWetting == nil && given.ClearanceM == nil:
		refuseMissing(report, "clearance_m", ", or max_wetting_fraction to have it found")
	}
	if limitC != nil && given.Nozzles != nil {
		report.Refuse("room.nozzles", "is found from dry_bulb_limit_c; leave out one or the other")
	}
	if maxWetting != nil && given.ClearanceM != nil {
		report.Refuse("room.clearance_m", "is found from max_wetting_fraction; leave out one or the other")
	}
	if limitC != nil && given.ThermostatC != nil && *given.ThermostatC > *limitC {
		report.Refuse("room.thermostat_c", "would stop the nozzles before the room is down to its limit of %.4g °C",
			*limitC)
	}
	return readRoom(report, given)
}

// size gives the room the design that a sizing finds. The words of when say which hours an error is about.
func (spec *roomSpec) size(ctx context.Context, report *quantity.Report, sizing *room.Sizing, when string) error {
	sizing.Given = spec.design
	design, err := sizing.Solve(ctx)
	if warm, ok := errors.AsType[*room.TooWarmError](err); ok {
		return rpcerror.Unreachable("dry_bulb_limit_c", warm.BestC,
			"%sthe coolest that the room can be held is %.2f °C, with up to %.0f nozzles at a clearance of %.3g m%s",
			when, warm.BestC, warm.Nozzles, warm.ClearanceM, spec.humidistatWords())
	}
	if wet, ok := errors.AsType[*room.TooWetError](err); ok {
		return rpcerror.Unreachable("max_wetting_fraction", wet.BestShare,
			"%sthe least that can land is %.3g %% of the water, even at a clearance of %g m; "+
				"give finer drops, a drier room or another aim", when, 100*wet.BestShare, room.MaxClearanceM)
	}
	if errors.Is(err, room.ErrNothingToWet) {
		report.Refuse("max_wetting_fraction",
			"sets no clearance, since %sthe nozzles stay off; check what controls them", when)
		return report.Err()
	}
	if err != nil {
		return spec.blameGain(err, "")
	}
	spec.design = design
	if design.Nozzles == 0 {
		report.Warn("NO_NOZZLES_NEEDED", "dry_bulb_limit_c", "%sthe room holds its limit without sprays", when)
	}
	return nil
}

func (spec *roomSpec) humidistatWords() string {
	if spec.MaxRelativeHumidity == nil {
		return ""
	}
	return fmt.Sprintf(" and a relative humidity of at most %.3g %%", 100**spec.MaxRelativeHumidity)
}

// sizedClearanceM is nil where there are no nozzles to hang.
func (spec *roomSpec) sizedClearanceM() *float64 {
	if spec.design.Nozzles == 0 {
		return nil
	}
	return new(spec.design.ClearanceM)
}

func (s *jetService) SizeRoom(
	ctx context.Context, request *sprayjetv1.SizeRoomRequest,
) (*sprayjetv1.SizeRoomResponse, error) {
	report := quantity.Check(request)
	spec := readRoomToSize(report, request.Room, request.DryBulbLimitC, request.MaxWettingFraction)
	r, err := s.steadyRoom(ctx, report, &spec, request.Air, request.SolarWPerM2)
	if err != nil {
		return nil, err
	}
	sizing := &room.Sizing{
		Hours:      1,
		In:         func(int) (room.Room, bool) { return r, true },
		LimitC:     request.DryBulbLimitC,
		MaxWetting: request.GetMaxWettingFraction(),
	}
	if err := spec.size(ctx, report, sizing, ""); err != nil {
		return nil, err
	}
	r.Nozzles = spec.design.Nozzles
	r.ClearanceM = spec.design.ClearanceM
	rating, err := spec.rate(ctx, report, &r)
	if err != nil {
		return nil, err
	}
	return &sprayjetv1.SizeRoomResponse{
		Nozzles:     int32(spec.design.Nozzles),
		ClearanceM:  spec.sizedClearanceM(),
		Rating:      rating,
		Warnings:    report.Warnings(),
		Assumptions: report.Assumptions(),
	}, nil
}

func (s *jetService) SizeRoomWeather(
	ctx context.Context, request *sprayjetv1.SizeRoomWeatherRequest,
) (*sprayjetv1.SizeRoomWeatherResponse, error) {
	report := quantity.Check(request)
	spec := readRoomToSize(report, request.Room, request.DryBulbLimitC, request.MaxWettingFraction)
	run, err := s.readRun(ctx, report, spec, request)
	if err != nil {
		return nil, err
	}
	hours := len(run.record.Hours)
	if err := workload.Reserve(ctx, int64(hours)*roomSizingBytesPerHour); err != nil {
		return nil, err
	}
	sizing := &room.Sizing{
		Hours:       hours,
		In:          run.in,
		SparedHours: weather.SparedHours(request.GetExceedanceFraction(), hours),
		Properties:  run.record.Properties,
		LimitC:      request.DryBulbLimitC,
		MaxWetting:  request.GetMaxWettingFraction(),
	}
	when := fmt.Sprintf("in all but at most %d of the %d hours, ", sizing.SparedHours, hours)
	if err := run.size(ctx, report, sizing, when); err != nil {
		return nil, err
	}
	summary, err := run.rate(ctx, report, request.DryBulbLimitC, false, func([]roomHour) error { return nil })
	if err != nil {
		return nil, err
	}
	return &sprayjetv1.SizeRoomWeatherResponse{
		Nozzles:     int32(run.design.Nozzles),
		ClearanceM:  run.sizedClearanceM(),
		Summary:     summary,
		Warnings:    report.Warnings(),
		Assumptions: report.Assumptions(),
	}, nil
}
