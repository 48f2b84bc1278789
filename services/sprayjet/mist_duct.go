package sprayjet

import (
	"cmp"

	"google.golang.org/grpc"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/duct"
)

var gravityAlongDuct = map[mistv1.Direction]float64{
	mistv1.Direction_DIRECTION_DOWN: droplet.Gravity,
	mistv1.Direction_DIRECTION_UP:   -droplet.Gravity,
}

// ductRequest is the fields that the calls on a duct share.
type ductRequest interface {
	airFlowRequest
	GetNozzle() *sprayjetv1.Nozzle
	GetNozzles() int32
	GetDuct() *mistv1.Duct
}

// The air speeds that Duct accepts, which also bound those that an area gives.
const (
	slowestAirMPerS = 0.01
	fastestAirMPerS = 100
)

// readDuct reads a checked request. The duct is of use only if the report stays valid.
func readDuct(report *quantity.Report, request ductRequest, air *psychro.Air, supply *mistSupply) duct.Duct {
	shape := request.GetDuct()
	flow := airFlowOf(request)
	m3PerS := flow.givenM3PerS // a mass has no volume while the air is not known
	if air != nil {
		m3PerS = flow.m3PerS(air.Row)
	}
	d := duct.Duct{
		Source:        cloud.Source{WaterKgPerS: supply.mistKgPerS, WaterC: supply.waterC, Classes: supply.classes},
		GravityMPerS2: gravityAlongDuct[shape.GetDirection()],
		HeightM:       shape.GetHeightM(),
	}
	if report.Valid("duct.direction", "duct.height_m") {
		if level := shape.Direction == mistv1.Direction_DIRECTION_LEVEL; level && shape.HeightM == nil {
			report.Refuse("duct.height_m", "is missing; a level duct needs it, as drops settle to its floor")
		} else if !level && shape.HeightM != nil {
			report.Refuse("duct.height_m", "is only for a level duct; leave it out")
		}
	}
	if report.Valid("duct", flow.path()) && m3PerS > 0 {
		mPerS := cmp.Or(shape.GetAirSpeedMPerS(), m3PerS/shape.GetAreaM2())
		d.AreaM2, d.ExitMPerS = m3PerS/mPerS, mPerS
		if mPerS < slowestAirMPerS || mPerS > fastestAirMPerS {
			report.Refuse("duct.area_m2",
				"gives an air speed of %.3g m/s; it must be from %g to %d m/s",
				mPerS, slowestAirMPerS, fastestAirMPerS)
		}
		field := "duct.area_m2"
		if shape.AirSpeedMPerS != nil {
			field = "duct.air_speed_m_per_s"
		}
		warnOfAirSpeed(report, field, mPerS)
		warnOfScantMist(report, flow.path(), d.WaterKgPerS, m3PerS)
	}
	if air != nil {
		checkLiquid(report, supply.path+".water_c", air.Atmosphere, d.WaterC)
		if mPerS := supply.exitMPerS(report, air.Atmosphere); mPerS > 0 {
			d.ExitMPerS = mPerS
		} else {
			report.Assume("spray.exit_speed_m_per_s", d.ExitMPerS, "is taken as the air's speed, %.4g m/s", d.ExitMPerS)
		}
		d.Air = air.Atmosphere
		d.InletC = air.DryBulbC
		d.InletRatio = air.HumidityRatio
		d.DryAirKgPerS = flow.dryKgPerS(air.Row)
		if d.WaterKgPerS > duct.MaxLoading*d.DryAirKgPerS && report.Valid(flow.path(), supply.flowPath) {
			report.Refuse(supply.flowPath, "%g kg/s is over %d times the air's flow, and no dilute mist",
				d.WaterKgPerS, duct.MaxLoading)
		}
	}
	return d
}

func (s *mistService) SimulateMist(
	request *mistv1.SimulateMistRequest, stream grpc.ServerStreamingServer[mistv1.SimulateMistResponse],
) error {
	ctx := stream.Context()
	report := quantity.Check(request)
	air, err := s.psychro.Resolve(ctx, report, "air", request.Air)
	if err != nil {
		return err
	}
	supply := readMistSupply(report, request, request.GetMistFlowKgPerS())
	d := readDuct(report, request, air, &supply)
	quantity.CheckRising(report, "point_z_m", request.PointZM)
	if err := report.Err(); err != nil {
		return err
	}
	if err := reserveDuct(ctx, &d, 1); err != nil {
		return err
	}
	solution, err := duct.Solve(ctx, d, request.Duct.GetLengthM())
	if err != nil {
		return err
	}
	for _, zM := range positions(report, "point_z_m", request.PointZM, request.GetPointCount(), 0, solution.EndM) {
		item := &mistv1.SimulateMistResponse_Point{Point: mistPoint(solution.At(zM), d.Air)}
		if err := stream.Send(&mistv1.SimulateMistResponse{Item: item}); err != nil {
			return err
		}
	}
	summary := summarizeMist(report, solution, air)
	if request.Nozzle != nil {
		summary.MistFlowKgPerS = &supply.mistKgPerS
		summary.Nozzles = new(supply.nozzles())
		summary.NozzleFlowKgPerS = new(supply.flowKgPerS())
		summary.PumpPowerW = supply.pumpPowerW(air.Atmosphere, supply.mistKgPerS)
	}
	summary.Warnings = report.Warnings()
	summary.Assumptions = report.Assumptions()
	return stream.Send(&mistv1.SimulateMistResponse{Item: &mistv1.SimulateMistResponse_Summary{Summary: summary}})
}
