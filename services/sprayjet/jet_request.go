package sprayjet

import (
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/droplet"
	"github.com/wetbulb/wetbulb/internal/quantity"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
)

var gravityAlongZ = map[sprayjetv1.Aim]float64{
	sprayjetv1.Aim_AIM_DOWN: droplet.Gravity,
	sprayjetv1.Aim_AIM_UP:   -droplet.Gravity,
}

// newSpray reads a checked request. The spray is of use only if the report stays valid.
func newSpray(report *quantity.Report, request *sprayjetv1.SimulateJetRequest, air *psychro.Air) jet.Spray {
	if air == nil || !report.Valid("nozzle.water_c") {
		return jet.Spray{}
	}
	nozzle := request.Nozzle
	if problem := air.Atmosphere.BoilingProblem(nozzle.GetWaterC()); problem != "" {
		report.Refuse("nozzle.water_c", "%s", problem)
	}
	if !report.Valid("nozzle", "start_z_m", "max_z_m") {
		return jet.Spray{}
	}
	spray := jet.Spray{
		Air:             air.Atmosphere,
		AmbientC:        air.State.DryBulbC,
		AmbientRatio:    air.State.HumidityRatio,
		WaterKgPerS:     nozzle.GetWaterFlowKgPerS(),
		WaterC:          nozzle.GetWaterC(),
		DiameterM:       nozzle.GetSauterDiameterUm() * 1e-6,
		ExitMPerS:       nozzle.GetExitSpeedMPerS(),
		ConeAngleDeg:    nozzle.GetConeAngleDeg(),
		GravityMPerS2:   gravityAlongZ[nozzle.Aim],
		StartM:          request.GetStartZM(),
		StartSpeedRatio: request.GetStartAirSpeedRatio(),
		Entrainment:     request.GetEntrainmentCoefficient(),
		TransferFactor:  request.GetTransferFactor(),
		PaperBalances:   request.Model == sprayjetv1.JetModel_JET_MODEL_PAPER,
	}
	if nozzle.GaugePressurePa != nil {
		spray.ExitMPerS = jet.ExitSpeedMPerS(*nozzle.GaugePressurePa, air.Atmosphere.Water(spray.WaterC).DensityKgPerM3)
	}
	if request.StartZM == nil {
		spray.StartM = spray.DefaultStartM()
	} else if nearest := spray.NearestStartM(); spray.StartM < nearest {
		report.Refuse("start_z_m", "at %g m liquid would fill over %g %% of the cone; give more than %.4g m",
			spray.StartM, 100*jet.MaxLiquidFraction, nearest)
	}
	if !(spray.StartMPerS() > spray.ExitMPerS/2) {
		report.Refuse("nozzle.aim", "aimed up at %.4g m/s the water rises %.3g m, and it is no dilute spray until %.3g m; "+
			"give a wider cone, more speed or less flow", spray.ExitMPerS, spray.ExitMPerS*spray.ExitMPerS/(2*droplet.Gravity), spray.StartM)
	}
	if request.GetMaxZM() <= spray.StartM {
		report.Refuse("max_z_m", "%g m is not past the spray's start, at %.4g m", request.GetMaxZM(), spray.StartM)
	}
	return spray
}
