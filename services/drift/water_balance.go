package drift

import (
	"cmp"
	"context"

	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/services/drift/internal/tower"
)

// circulatingC is the temperature at which the circulating water's specific heat is taken.
// That heat changes by 0.1 % from 20 to 60 °C.
const circulatingC = 30

// leastRangeK is the range under which the evaporation for each kelvin means nothing.
const leastRangeK = 0.01

func (s *service) BalanceWater(
	ctx context.Context, request *driftv1.BalanceWaterRequest,
) (*driftv1.BalanceWaterResponse, error) {
	report := quantity.Check(request)
	flow := request.GetCirculatingFlowKgPerS()
	evaporation := request.GetEvaporationKgPerS()
	switch {
	case request.EvaporationKgPerS != nil:
		if request.EvaporationPerK != nil || request.TowerAir != nil {
			report.Refuse("evaporation_kg_per_s",
				"leaves evaporation_per_k and tower_air unused; give range_k with those")
		}
		warnOfEvaporation(report, "evaporation_kg_per_s", evaporation, flow)
	case request.TowerAir != nil:
		air, err := s.psychro.Resolve(ctx, report, "tower_air.air", request.TowerAir.Air)
		if err := cmp.Or(err, report.Err()); err != nil {
			return nil, err
		}
		heatW := flow * air.Atmosphere.Water(circulatingC).SpecificHeatJPerKgK * request.GetRangeK()
		// The request has no water temperature, so the evaporated water's own enthalpy is left out.
		var leavingC float64
		evaporation, leavingC = tower.NewInlet(air.Row).Evaporation(request.TowerAir.GetDryAirFlowKgPerS(), heatW, 0)
		if leavingC == tower.MaxWaterC {
			report.Refuse("tower_air.dry_air_flow_kg_per_s", "so little air would leave at over %d °C", tower.MaxWaterC)
		}
		warnOfLiquidToGas(report, "tower_air.dry_air_flow_kg_per_s", flow/request.TowerAir.GetDryAirFlowKgPerS())
		report.AssumeChoice("",
			"the air is taken to leave saturated; a measured tower lost about 9 %% more water than that gives")
	case request.EvaporationPerK != nil:
		evaporation = flow * request.GetRangeK() * request.GetEvaporationPerK()
	default:
		evaporation = flow * request.GetRangeK() * tower.PerryEvaporationPerK
		report.Assume("evaporation_per_k", tower.PerryEvaporationPerK,
			"is taken as %g /K, by Perry's rule for mild weather; hot dry air takes up more, so give tower_air for it",
			tower.PerryEvaporationPerK)
	}
	inputsValid := report.Valid("circulating_flow_kg_per_s", "evaporation_kg_per_s", "range_k", "evaporation_per_k")
	if evaporation > flow && inputsValid {
		report.Refuse("circulating_flow_kg_per_s", "%g kg/s is less than the evaporation, %.4g kg/s", flow, evaporation)
	}
	if err := report.Err(); err != nil {
		return nil, err
	}

	r := &driftv1.BalanceWaterResponse{
		EvaporationKgPerS: max(evaporation, 0), // Only round-off can make it negative.
		DriftKgPerS:       flow * request.GetDriftPercent() / 100,
	}
	if rangeK := request.GetRangeK(); rangeK > leastRangeK {
		r.EvaporationPerK = new(r.EvaporationKgPerS / flow / rangeK)
	}
	cycles := request.GetCyclesOfConcentration()
	r.BlowdownKgPerS, r.CyclesOfConcentration = tower.Blowdown(r.EvaporationKgPerS, r.DriftKgPerS, cycles)
	if r.CyclesOfConcentration < cycles {
		report.Warn("DRIFT_LIMITS_CYCLES", "cycles_of_concentration",
			"drift alone holds the water at %.3g cycles, with no blowdown", r.CyclesOfConcentration)
	}
	r.MakeUpKgPerS = r.EvaporationKgPerS + r.DriftKgPerS + r.BlowdownKgPerS
	r.Warnings = report.Warnings()
	r.Assumptions = report.Assumptions()
	return r, nil
}
