package drift

import (
	"cmp"
	"context"
	"slices"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/drift/internal/tracer"
)

// plan is a test that is yet to be run. Its drift period and its number of analyses are still to be chosen.
type plan struct {
	*driftv1.PlanTestRequest
	saltKg, startChloride, makeUpPeriodS float64
}

// mostSaltPerWater is the mass of salt that nearly saturates a unit mass of water.
const mostSaltPerWater = 0.33

// saturatedChloride is the chloride of that brine, in g/kg.
const saturatedChloride = 200

func (s *service) PlanTest(_ context.Context, request *driftv1.PlanTestRequest) (*driftv1.PlanTestResponse, error) {
	report := quantity.Check(request)
	if err := report.Err(); err != nil {
		return nil, err
	}
	massKg := request.GetCirculatingMassKg()
	flow := request.GetCirculatingFlowKgPerS()
	makeUp := request.GetMakeUpChlorideGPerKg()
	p := plan{
		PlanTestRequest: request,
		saltKg:          cmp.Or(request.GetSaltAddedKg(), tracer.SaltKg(massKg, makeUp)),
		startChloride:   cmp.Or(request.GetStartChlorideGPerKg(), makeUp),
		makeUpPeriodS:   tracer.MakeUpPeriodS(massKg, flow),
	}
	const implied = "%g kg takes %.3g s to go round at this flow; check the units of both"
	if turnoverS := massKg / flow; !isTurnover(turnoverS) {
		report.Refuse("circulating_mass_kg", implied, massKg, turnoverS)
		return nil, report.Err()
	} else if turnoverS > usualMostTurnoverS {
		report.Warn("CHECK_UNIT", "circulating_mass_kg", implied, massKg, turnoverS)
	}
	if p.saltKg > mostSaltPerWater*massKg {
		report.Refuse("salt_added_kg", "%g kg will not dissolve in %g kg of water; check its unit", p.saltKg, massKg)
		return nil, report.Err()
	}
	startField := "start_chloride_g_per_kg"
	if request.StartChlorideGPerKg == nil {
		startField = "salt_added_kg"
	}
	warnOfDose(report, "salt_added_kg", startField, p.saltKg, massKg, makeUp, p.startChloride)

	standardS := tracer.DriftPeriodS(massKg, flow)
	response := &driftv1.PlanTestResponse{
		SaltAddedKg: p.saltKg,
		SolutionM3:  p.saltKg / tracer.SolutionKgPerM3,
		Standard:    p.timetable(standardS, 1),
	}
	if request.Target != nil {
		if err := p.improve(report, response, standardS); err != nil {
			return nil, err
		}
	}
	p.warnIfIrreducible(report, cmp.Or(response.Improved, response.Standard))
	p.assume(report)
	response.Warnings = report.Warnings()
	response.Assumptions = report.Assumptions()
	return response, nil
}

// warnIfIrreducible says when AnalyzeTest would refuse the samples that a plan leads to.
func (p *plan) warnIfIrreducible(report *quantity.Report, timetable *driftv1.TestPlan) {
	test := p.expectedSamples(timetable.DriftPeriodS, 1).test
	result, excess := test.Standard()
	c := test.Chloride
	if c[2] < leastRise*c[1] || excess <= 0 {
		report.Warn("CANNOT_BE_REDUCED", "salt_added_kg",
			"the chloride would go from %.3g g/kg to %.3g g/kg and end at %.3g g/kg, too little to show the dose; "+
				"add more salt, or blow the circuit down first", c[1], c[2], c[3])
	} else if most := slices.Max(c); most > saturatedChloride {
		report.Warn("CANNOT_BE_REDUCED", "salt_added_kg",
			"the chloride would reach %.3g g/kg, where salt comes out of solution; use less salt or a shorter test",
			most)
	} else if turnoverS := result.MassKg / p.GetCirculatingFlowKgPerS(); !isTurnover(turnoverS) {
		report.Warn("CANNOT_BE_REDUCED", "circulating_mass_kg",
			"the standard's method would find %.4g kg of water, which takes %.3g s to go round",
			result.MassKg, turnoverS)
	}
}

func (p *plan) timetable(driftPeriodS float64, analyses int) *driftv1.TestPlan {
	const read = "read the dry bulb, the wet bulb and the water's temperature"
	afterS := p.makeUpPeriodS + p.GetMixingS()
	return &driftv1.TestPlan{
		MakeUpPeriodS: p.makeUpPeriodS,
		DriftPeriodS:  driftPeriodS,
		DurationS:     afterS + driftPeriodS,
		Analyses:      uint32(analyses),
		Steps: []*driftv1.Step{
			{TimeS: -1800, Action: "With water treatment off and the level right, start the tower."},
			{TimeS: 0, Action: "Shut the blowdown. Draw sample 1, and " + read + "."},
			{TimeS: p.makeUpPeriodS / 2, Action: "Again " + read + "."},
			{
				TimeS:  p.makeUpPeriodS,
				Action: "Draw sample 2, and " + read + ". Then add the salt, dissolved, over about a minute.",
			},
			{
				TimeS:  afterS,
				Action: "Once the make-up valve has been open again for five minutes, draw sample 3, and " + read + ".",
			},
			{TimeS: afterS + driftPeriodS/2, Action: "Again " + read + "."},
			{TimeS: afterS + driftPeriodS, Action: "Draw sample 4, and " + read + "."},
		},
	}
}
