package sprayjet

import (
	"math"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/dropsizes"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
)

// mistSupply is a mist's nozzles and their whole flow. A Spray is a nozzle with no flow or pressure of its own.
type mistSupply struct {
	nozzle
	mistKgPerS float64
	flowPath   string // the field that gives mistKgPerS
}

// readMistNozzle reads the nozzle or the spray of a checked request, and leaves the whole flow at 0.
func readMistNozzle(report *quantity.Report, request ductRequest) mistSupply {
	if request.GetNozzle() != nil {
		warnOfUnusedInMist(report, request)
		n := readNozzle(report, "nozzle", request.GetNozzle())
		report.Disregard("nozzle.aim", "nozzle.cone_pattern")
		if request.GetDuct() == nil {
			report.Disregard("nozzle.drop_sizes")
		}
		return mistSupply{nozzle: n}
	}
	var spray *mistv1.Spray
	if withSpray, ok := request.(interface{ GetSpray() *mistv1.Spray }); ok { // a season has none
		spray = withSpray.GetSpray()
	}
	n := nozzle{path: "spray", waterC: spray.GetWaterC(), givenMPerS: spray.GetExitSpeedMPerS()}
	if spray != nil {
		n.classes = dropsizes.Classes(report, "spray.drop_sizes", spray.DropSizes)
	}
	return mistSupply{nozzle: n}
}

// readMistSupply is readMistNozzle with the whole flow, which is the one given or else that of the nozzles.
func readMistSupply(report *quantity.Report, request ductRequest, givenKgPerS float64) mistSupply {
	supply := readMistNozzle(report, request)
	supply.mistKgPerS = givenKgPerS
	supply.flowPath = "mist_flow_kg_per_s"
	switch {
	case request.GetNozzles() == 0:
	case request.GetNozzle() == nil:
		report.Refuse("nozzles", "needs the flow of one; give nozzle, or else mist_flow_kg_per_s in place of nozzles")
	case report.Valid("nozzle"):
		supply.mistKgPerS = float64(request.GetNozzles()) * supply.flowKgPerS()
		supply.flowPath = "nozzles"
	}
	return supply
}

// warnOfUnusedInMist names the fields of a Nozzle that a mist's model has no place for.
func warnOfUnusedInMist(report *quantity.Report, request ductRequest) {
	if request.GetDuct() == nil {
		report.Warn("NOZZLE_FIELD_UNUSED", "nozzle", "without a duct the nozzle gives only the number of nozzles and "+
			"the pump's power; its drop sizes, speed, cone, aim and water temperature do not change the mist's flow")
		return
	}
	given := request.GetNozzle()
	if given.ConeAngleDeg != nil || given.GetConePattern() == sprayjetv1.ConePattern_CONE_PATTERN_HOLLOW {
		field := "nozzle.cone_angle_deg"
		if given.ConeAngleDeg == nil {
			field = "nozzle.cone_pattern"
		}
		report.Warn("NOZZLE_FIELD_UNUSED", field, "the drops start evenly spread across the duct and "+
			"moving along it, so the cone's angle and pattern and the aim do not change the answer, "+
			"and water that a wide cone puts on the walls is not counted")
	}
	aim := given.GetAim()
	if gravity, aimed := gravityAlongZ[aim]; aimed && gravity != gravityAlongDuct[request.GetDuct().GetDirection()] {
		report.Warn("NOZZLE_FIELD_UNUSED", "nozzle.aim",
			"%s is not the way that the air goes; the answer is for nozzles that spray along duct.direction", aim)
	}
}

// nozzles is how many give the whole flow.
func (s *mistSupply) nozzles() float64 { return nozzlesFor(s.mistKgPerS, s.flowKgPerS()) }

// nozzlesFor is the fewest nozzles that give a flow. Round-off in a whole number of nozzles' flow does not add one.
func nozzlesFor(mistKgPerS, eachKgPerS float64) float64 {
	return math.Ceil(mistKgPerS / eachKgPerS * (1 - 1e-14))
}
