package sprayjet

import (
	"context"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/room"
)

const stallWords = "the spray stalls with %.3g %% of its water still drops, " +
	"and the model counts all that as wetting; " +
	"fine drops would go on evaporating as they sink, so the room may be much cooler and damper than this"

func (s *jetService) RateRoom(
	ctx context.Context, request *sprayjetv1.RateRoomRequest,
) (*sprayjetv1.RateRoomResponse, error) {
	report := quantity.Check(request)
	spec := readWholeRoom(report, request.Room)
	r, err := s.steadyRoom(ctx, report, &spec, request.Air, request.SolarWPerM2)
	if err != nil {
		return nil, err
	}
	response, err := spec.rate(ctx, report, &r)
	if err != nil {
		return nil, err
	}
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// steadyRoom puts a room in a request's air and sunshine. Its error holds all that the report has refused.
func (s *jetService) steadyRoom(
	ctx context.Context, report *quantity.Report, spec *roomSpec, air *commonv1.Air, solarWPerM2 *float64,
) (r room.Room, err error) {
	outdoor, err := s.psychro.Resolve(ctx, report, "air", air)
	if err != nil {
		return r, err
	}
	spec.checkSun(report, "solar_w_per_m2", solarWPerM2 != nil)
	gainW := spec.GetHeatGainW()
	if solarWPerM2 != nil {
		gainW = spec.gainW(1, *solarWPerM2)
		if spec.GetSunlitAreaM2() == 0 && report.Valid("room.sunlit_area_m2") {
			report.Refuse("solar_w_per_m2", "has no use without room.sunlit_area_m2; give that, or leave this out")
		}
	}
	if outdoor != nil {
		r = spec.roomIn(report, outdoor.Row, gainW)
	}
	if err := report.Err(); err != nil {
		return r, err
	}
	return r, spec.nozzle.reserve(ctx, 1)
}

// rate settles a room in steady weather. It leaves the warnings and the assumptions in the report.
func (spec *roomSpec) rate(
	ctx context.Context, report *quantity.Report, r *room.Room,
) (*sprayjetv1.RateRoomResponse, error) {
	spec.warnOfProportions(report, r.HeatGainW)
	off, err := r.NozzlesOff()
	if err != nil {
		return nil, spec.blameGain(err, "")
	}
	on, err := r.NozzlesOn(ctx)
	if err != nil {
		return nil, spec.blameGain(err, "")
	}

	air := r.Spray.Air.OverLiquid()
	response := &sprayjetv1.RateRoomResponse{
		Air:                psychro.Message(airOf(air, on.Air)),
		UnsprayedAir:       psychro.Message(airOf(air, off.Air)),
		TemperatureDropK:   off.Air.DryBulbC - on.Air.DryBulbC,
		DutyFraction:       on.Duty,
		WaterFlowKgPerS:    r.SprayedKgPerS(on.Duty),
		WettingKgPerS:      r.WettingKgPerS(&on),
		CondensationKgPerS: on.Air.FogRatio * r.DryAirKgPerS(),
		NozzleFlowKgPerS:   spec.nozzle.flowKgPerS(),
	}
	response.PumpPowerW = spec.nozzle.pumpPowerW(r.Spray.Air, response.WaterFlowKgPerS)
	switch {
	case on.Jet != nil:
		if err := spec.nozzle.checkEnd(report, on.Jet); err != nil {
			return nil, err
		}
		response.Jet = summarizeJet(on.Jet, &spec.nozzle)
		response.Jet.AmbientAir = response.Air
		warnOfCautions(report, on.Flight.Cautions)
	case r.Nozzles == 0: // sizing has said why
	case r.CoolEnough(off.Air):
		report.Warn("TOO_COOL_TO_SPRAY", "room.thermostat_c",
			"the room is at %.3g °C with the nozzles off", off.Air.DryBulbC)
	default:
		report.Warn("TOO_HUMID_TO_SPRAY", "room.max_relative_humidity",
			"the room is at %.3g %% relative humidity with the nozzles off",
			100*response.Air.RelativeHumidity)
	}
	switch {
	case on.Stalls():
		report.Warn("SPRAY_STALLS", "room.nozzle.aim", stallWords, 100*(1-on.Evaporated))
	case on.Wets() && on.Flight.End == cloud.MaxDistance:
		report.Warn("WETS_SURFACE", "room.clearance_m",
			"%s; give finer drops, more room or less water", wettingWords(on.Jet))
	case on.Wets():
		report.Warn("WETS_SURFACE", "room.clearance_m", "%s", remainingWords(on.Jet))
	}
	if response.CondensationKgPerS > 1e-12 {
		report.Warn("ROOM_SATURATED", "",
			"the room's air is saturated, and %.3g kg/s condenses", response.CondensationKgPerS)
	}
	spec.assumeOfSprays(report, &r.Spray, on.Jet != nil)
	return response, nil
}
