package sprayjet

import (
	"cmp"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet/cone"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet/spreading"
)

var gravityAlongZ = map[sprayjetv1.Aim]float64{
	sprayjetv1.Aim_AIM_DOWN: droplet.Gravity,
	sprayjetv1.Aim_AIM_UP:   -droplet.Gravity,
}

// jetModel is a model, and the entrainment coefficient that goes with it.
type jetModel struct {
	solve       jet.Model
	entrainment float64
}

var jetModels = map[sprayjetv1.JetModel]jetModel{
	sprayjetv1.JetModel_JET_MODEL_SPREADING:    {spreading.Solve, spreading.Entrainment},
	sprayjetv1.JetModel_JET_MODEL_CONSERVATIVE: {cone.Conservative, cone.Entrainment},
	sprayjetv1.JetModel_JET_MODEL_PAPER:        {cone.Paper, cone.Entrainment},
}

// jetOptions is the fields that SimulateJet and RateJets share.
type jetOptions interface {
	GetModel() sprayjetv1.JetModel
	GetTransferFactor() float64
	GetEntrainmentCoefficient() float64
	GetStartZM() float64
	GetStartAirSpeedRatio() float64
	GetMaxZM() float64
	GetClearanceM() float64
}

// jetNozzle is a nozzle and the settings of its jet, not yet in any air.
type jetNozzle struct {
	nozzle
	model     sprayjetv1.JetModel
	solve     jet.Model
	settings  jet.Spray // without the water and the air
	maxZM     float64
	maxZPath  string // in the request
	toSurface bool   // if maxZM is a clearance
}

// readJetNozzle reads the Nozzle at a path of a checked request. It is of use only if the report stays valid.
func readJetNozzle(report *quantity.Report, path string, given *sprayjetv1.Nozzle, options jetOptions) jetNozzle {
	if given != nil && given.ConeAngleDeg == nil {
		report.Refuse(path+".cone_angle_deg", "is missing; give %s", quantity.Accepted(nozzleField("cone_angle_deg")))
	}
	model := options.GetModel()
	settings := jet.Spray{
		ConeAngleDeg:    given.GetConeAngleDeg(),
		Hollow:          given.GetConePattern() == sprayjetv1.ConePattern_CONE_PATTERN_HOLLOW,
		GravityMPerS2:   gravityAlongZ[given.GetAim()],
		StartM:          options.GetStartZM(),
		StartSpeedRatio: options.GetStartAirSpeedRatio(),
		Entrainment:     cmp.Or(options.GetEntrainmentCoefficient(), jetModels[model].entrainment),
		TransferFactor:  options.GetTransferFactor(),
	}
	fillsCone := model == sprayjetv1.JetModel_JET_MODEL_CONSERVATIVE || model == sprayjetv1.JetModel_JET_MODEL_PAPER
	if fillsCone {
		report.Disregard(path + ".cone_pattern")
	}
	if options.GetEntrainmentCoefficient() == 0 {
		report.Assume("entrainment_coefficient", settings.Entrainment, "is taken as %g", settings.Entrainment)
	}
	if settings.Hollow && fillsCone {
		report.Warn("NOZZLE_FIELD_UNUSED", path+".cone_pattern",
			"%s spreads the water across the whole cone, so the answer is that of a full cone", model)
	}
	if model == sprayjetv1.JetModel_JET_MODEL_SPREADING && settings.Entrainment != spreading.Entrainment {
		report.Warn("ENTRAINMENT_NOT_CHECKED", "entrainment_coefficient",
			"%g is used, but %s follows measured jets only with %g; "+
				"leave it out, or give JET_MODEL_CONSERVATIVE for the cone model",
			settings.Entrainment, model, spreading.Entrainment)
	}
	n := jetNozzle{
		model:    model,
		nozzle:   readNozzle(report, path, given),
		solve:    jetModels[model].solve,
		settings: settings,
		maxZM:    options.GetMaxZM(),
		maxZPath: "max_z_m",
	}
	if options.GetClearanceM() > 0 {
		n.maxZM = options.GetClearanceM()
		n.maxZPath = "clearance_m"
		n.toSurface = true
	}
	if n.toSurface && len(n.classes) == 1 {
		field := path + ".sauter_diameter_um"
		if given.DropSizes != nil {
			field = path + ".drop_sizes"
		}
		report.Warn("ONE_DROP_SIZE", field, "one drop size understates reach and wetting, as a real spray's largest "+
			"drops go much further; give two of the data sheet's Sauter diameter, Dv10, Dv50 and Dv90")
	}
	return n
}

// sprayIn puts the nozzle in some air. The spray is of use only if the report stays valid.
func (n *jetNozzle) sprayIn(report *quantity.Report, air psychro.Row) jet.Spray {
	spray := n.settings
	spray.Source = n.source()
	spray.Air = air.Atmosphere
	spray.AmbientC = air.DryBulbC
	spray.AmbientRatio = air.HumidityRatio
	checkLiquid(report, n.path+".water_c", air.Atmosphere, spray.WaterC)
	if !report.Valid(n.path, "start_z_m", n.maxZPath) {
		return spray
	}
	spray.ExitMPerS = n.exitMPerS(report, air.Atmosphere)
	if spray.StartM == 0 {
		spray.StartM = spray.DefaultStartM()
		report.Assume("start_z_m", spray.StartM, "is taken as %.3g m", spray.StartM)
	} else if nearest := spray.NearestStartM(); spray.StartM < nearest {
		report.Refuse("start_z_m", "at %g m liquid would fill over %g %% of the cone; give more than %.4g m",
			spray.StartM, 100*jet.MaxLiquidFraction, nearest)
	}
	if !(spray.StartMPerS() > spray.ExitMPerS/2) {
		riseM := spray.ExitMPerS * spray.ExitMPerS / (2 * droplet.Gravity)
		report.Refuse(n.path+".aim",
			"aimed up at %.4g m/s the water rises %.3g m, and it is no dilute spray until %.3g m; "+
				"give a wider cone, more speed or less flow", spray.ExitMPerS, riseM, spray.StartM)
	}
	if n.maxZM <= spray.StartM {
		report.Refuse(n.maxZPath, "%g m is not past the spray's start, at %.4g m", n.maxZM, spray.StartM)
	}
	return spray
}
