package sprayjet

import (
	"context"

	"google.golang.org/grpc"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
)

// endings gives each end its reason, and its words for a warning.
var endings = map[jet.End]struct {
	reason sprayjetv1.EndReason
	words  string
}{
	jet.Evaporated:   {sprayjetv1.EndReason_END_REASON_EVAPORATED, "the last drop vanishes"},
	jet.MaxDistance:  {sprayjetv1.EndReason_END_REASON_MAX_DISTANCE, "the greatest distance is reached"},
	jet.DropsStalled: {sprayjetv1.EndReason_END_REASON_DROPS_STALLED, "the drops stop rising"},
	jet.AirStalled:   {sprayjetv1.EndReason_END_REASON_AIR_STALLED, "buoyancy stops the air jet"},
	jet.Freezing:     {sprayjetv1.EndReason_END_REASON_FREEZING, "the drops cool to 0 °C"},
	jet.SolverLimit:  {sprayjetv1.EndReason_END_REASON_SOLVER_LIMIT, "the solver can go no further"},
}

func (s *jetService) SimulateJet(request *sprayjetv1.SimulateJetRequest, stream grpc.ServerStreamingServer[sprayjetv1.SimulateJetResponse]) error {
	ctx, report := stream.Context(), quantity.Check(request)
	air, err := s.psychro.Resolve(ctx, report, "air", request.Air)
	if err != nil {
		return err
	}
	spray := newSpray(report, request, air)
	quantity.CheckRising(report, "point_z_m", request.PointZM)
	if err := report.Err(); err != nil {
		return err
	}

	trajectory, err := jet.Solve(ctx, spray, request.GetMaxZM())
	if err != nil {
		return err
	}
	summary := summarize(report, trajectory, spray, air)
	if err := follow(ctx, report, trajectory, request.GetFollowToZM()); err != nil {
		return err
	}
	for _, zM := range positions(report, request, spray.StartM, trajectory.LastM) {
		point := pointMessage(trajectory.At(zM), spray.Air)
		if err := stream.Send(&sprayjetv1.SimulateJetResponse{Item: &sprayjetv1.SimulateJetResponse_Point{Point: point}}); err != nil {
			return err
		}
	}
	summary.Warnings = report.Warnings()
	return stream.Send(&sprayjetv1.SimulateJetResponse{Item: &sprayjetv1.SimulateJetResponse_Summary{Summary: summary}})
}

// follow takes the air jet on past the last drop, and warns if it falls short of toM.
func follow(ctx context.Context, report *quantity.Report, trajectory *jet.Trajectory, toM float64) (err error) {
	end := trajectory.End
	if end == jet.Evaporated && toM > trajectory.EndM {
		if end, err = trajectory.Follow(ctx, toM); err != nil {
			return err
		}
	}
	if trajectory.LastM < toM {
		report.Warn("NOT_FOLLOWED", "follow_to_z_m", "the jet ends short of %g m, at %.4g m, where %s", toM, trajectory.LastM, endings[end].words)
	}
	return nil
}

// positions returns where to send points, on a trajectory from startM to lastM.
func positions(report *quantity.Report, request *sprayjetv1.SimulateJetRequest, startM, lastM float64) []float64 {
	var zM []float64
	if len(request.PointZM) > 0 {
		for _, z := range request.PointZM {
			if z >= startM && z <= lastM {
				zM = append(zM, z)
			}
		}
		if outside := len(request.PointZM) - len(zM); outside > 0 {
			report.Warn("POINTS_OUTSIDE_TRAJECTORY", "point_z_m",
				"%d of the %d positions have no point: the trajectory runs from %.4g to %.4g m (follow_to_z_m goes on past the last drop)",
				outside, len(request.PointZM), startM, lastM)
		}
		return zM
	}
	count := int(request.GetPointCount())
	if count == 0 {
		return nil
	}
	for i := 0; i < count-1 && lastM > startM; i++ {
		zM = append(zM, startM+(lastM-startM)*float64(i)/float64(count-1))
	}
	return append(zM, lastM)
}

func pointMessage(p jet.Point, air psychro.Atmosphere) *sprayjetv1.JetPoint {
	state := air.State(p.Air.DryBulbC, p.Air.HumidityRatio)
	m := &sprayjetv1.JetPoint{
		ZM:                 p.ZM,
		AirSpeedMPerS:      p.AirMPerS,
		JetRadiusM:         p.JetRadiusM,
		WaterFlowKgPerS:    p.WaterKgPerS,
		EvaporatedFraction: p.EvaporatedFraction,
		Air:                psychro.Message(state),
		DryAirFlowKgPerS:   p.DryAirKgPerS,
		AirFlowM3PerS:      p.DryAirKgPerS * state.VolumeM3PerKg,
		FogRatio:           p.Air.FogRatio,
		FogIceFraction:     p.Air.IceFraction,
	}
	if p.HasDrops {
		m.DropSpeedMPerS, m.DropDiameterUm, m.WaterC, m.SprayRadiusM = new(p.DropMPerS), new(p.DiameterM*1e6), new(p.WaterC), new(p.SprayRadiusM)
	}
	return m
}

// summarize describes the end of the drops' flight, and puts its warnings in the report.
func summarize(report *quantity.Report, trajectory *jet.Trajectory, spray jet.Spray, ambient *psychro.Air) *sprayjetv1.JetSummary {
	end := trajectory.At(trajectory.EndM)
	point := pointMessage(end, spray.Air)
	summary := &sprayjetv1.JetSummary{
		EndReason:          endings[trajectory.End].reason,
		EndZM:              end.ZM,
		AirSpeedMPerS:      point.AirSpeedMPerS,
		DryAirFlowKgPerS:   point.DryAirFlowKgPerS,
		AirFlowM3PerS:      point.AirFlowM3PerS,
		JetRadiusM:         point.JetRadiusM,
		Air:                point.Air,
		FogRatio:           point.FogRatio,
		EvaporatedFraction: point.EvaporatedFraction,
		AmbientAir:         ambient.State,
		StartZM:            spray.StartM,
		ExitSpeedMPerS:     spray.ExitMPerS,
		BalanceCorrection:  end.Correction,
		DropSpeedMPerS:     end.DropMPerS,
		DropDiameterUm:     point.GetDropDiameterUm(),
		WaterC:             end.WaterC,
		FogIceFraction:     point.FogIceFraction,
		SolverSteps:        uint32(trajectory.Steps),
	}
	summary.WaterBalanceError, summary.EnergyBalanceError = trajectory.Imbalance(end)
	if trajectory.End == jet.Evaporated {
		summary.ReachM = new(end.ZM)
	} else {
		report.Warn("DROPS_REMAIN", "", "%.3g %% of the water is still drops at %.4g m, where %s",
			100*(1-end.EvaporatedFraction), end.ZM, endings[trajectory.End].words)
	}
	for _, caution := range trajectory.Cautions() {
		report.Warn(caution.Code, "", "%s", caution.Message)
	}
	return summary
}
