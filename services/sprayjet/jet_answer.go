package sprayjet

import (
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
)

var jetEnds = map[cloud.End]sprayjetv1.EndReason{
	cloud.Evaporated:   sprayjetv1.EndReason_END_REASON_EVAPORATED,
	cloud.MaxDistance:  sprayjetv1.EndReason_END_REASON_MAX_DISTANCE,
	cloud.DropsStalled: sprayjetv1.EndReason_END_REASON_DROPS_STALLED,
	cloud.AirStalled:   sprayjetv1.EndReason_END_REASON_AIR_STALLED,
	cloud.Freezing:     sprayjetv1.EndReason_END_REASON_FREEZING,
	cloud.SolverLimit:  sprayjetv1.EndReason_END_REASON_SOLVER_LIMIT,
}

func jetPoint(p jet.Point, air psychro.Atmosphere) *sprayjetv1.JetPoint {
	state := airOf(air, p.Air)
	m := &sprayjetv1.JetPoint{
		AxisSpeedMPerS:        p.AxisMPerS,
		AxisWaterFluxKgPerM2S: p.AxisFluxKgPerM2S,
		ZM:                    p.ZM,
		AirSpeedMPerS:         p.AirMPerS,
		JetRadiusM:            p.JetRadiusM,
		WaterFlowKgPerS:       p.WaterKgPerS,
		FallenKgPerS:          p.FallenKgPerS,
		LiquidEnthalpyW:       p.LiquidW,
		EvaporatedFraction:    p.EvaporatedFraction,
		Air:                   psychro.Message(state),
		DryAirFlowKgPerS:      p.DryAirKgPerS,
		AirFlowM3PerS:         p.DryAirKgPerS * state.VolumeM3PerKg,
		FogRatio:              p.Air.FogRatio,
		FogIceFraction:        p.Air.IceFraction,
	}
	if p.HasDrops {
		m.DropSpeedMPerS = new(p.MPerS)
		m.DropDiameterUm = new(p.SauterM / micrometre)
		m.WaterC = new(p.WaterC)
		m.SprayRadiusM = new(p.SprayRadiusM)
		m.HalfWaterRadiusM = new(p.HalfWaterRadiusM)
	}
	return m
}

// summarizeJet describes the end of the drops' flight. The caller adds the ambient air and the warnings.
func summarizeJet(trajectory jet.Trajectory, n *jetNozzle) *sprayjetv1.JetSummary {
	extent := trajectory.Extent()
	spray := trajectory.Spray()
	end := trajectory.At(extent.EndM)
	point := jetPoint(end, spray.Air)
	summary := &sprayjetv1.JetSummary{
		Model:               n.model,
		EndReason:           jetEnds[extent.End],
		EndZM:               end.ZM,
		AirSpeedMPerS:       point.AirSpeedMPerS,
		DryAirFlowKgPerS:    point.DryAirFlowKgPerS,
		AirFlowM3PerS:       point.AirFlowM3PerS,
		JetRadiusM:          point.JetRadiusM,
		Air:                 point.Air,
		FogRatio:            point.FogRatio,
		FogIceFraction:      point.FogIceFraction,
		EvaporatedFraction:  point.EvaporatedFraction,
		FallenKgPerS:        point.FallenKgPerS,
		DropSpeedMPerS:      end.MPerS,
		DropDiameterUm:      point.GetDropDiameterUm(),
		WaterC:              end.WaterC,
		Remaining:           classMessages(trajectory.Remaining()),
		AxisSpeedMPerS:      end.AxisMPerS,
		SprayRadiusM:        end.SprayRadiusM,
		WettingFluxKgPerM2S: end.AxisFluxKgPerM2S,
		StartZM:             spray.StartM,
		ExitSpeedMPerS:      spray.ExitMPerS,
		NozzleFlowKgPerS:    n.flowKgPerS(),
		PumpPowerW:          n.pumpPowerW(spray.Air, n.flowKgPerS()),
		BalanceCorrection:   end.Correction,
		SolverSteps:         uint32(extent.Steps),
	}
	summary.WaterBalanceError, summary.EnergyBalanceError = spray.Imbalance(end)
	if extent.End == cloud.Evaporated {
		summary.ReachM = new(end.ZM)
	}
	if zM, ok := jet.WhereEvaporated(trajectory, 0.9); ok {
		summary.Reach90M = &zM
	}
	if zM, ok := jet.WhereEvaporated(trajectory, 0.99); ok {
		summary.Reach99M = &zM
	}
	return summary
}

// pointWithProfile is the trajectory at zM, and across it at some radii.
func pointWithProfile(trajectory jet.Trajectory, zM float64, radiiM []float64) *sprayjetv1.JetPoint {
	point := jetPoint(trajectory.At(zM), trajectory.Spray().Air)
	if len(radiiM) == 0 {
		return point
	}
	for _, local := range trajectory.Across(zM, radiiM) {
		m := &sprayjetv1.ProfilePoint{
			RadiusM:           local.RadiusM,
			AirSpeedMPerS:     local.AirMPerS,
			WaterFluxKgPerM2S: local.FluxKgPerM2S,
		}
		if local.FluxKgPerM2S > 0 {
			m.DropSpeedMPerS = new(local.DropMPerS)
		}
		point.Profile = append(point.Profile, m)
	}
	return point
}
