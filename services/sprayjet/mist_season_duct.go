package sprayjet

import (
	"context"
	"errors"
	"slices"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/season"
)

// inDuct is an hour's mist in the duct. A duct that is given by its air's speed has that speed in every hour.
func (s *mistSeason) inDuct(h *mistHour) *season.Hour {
	air := s.record.Row(h.Hour)
	flow := airFlowOf(s.request)
	d := s.duct
	d.Air = air.Atmosphere
	d.InletC = air.DryBulbC
	d.InletRatio = air.HumidityRatio
	d.DryAirKgPerS = flow.dryKgPerS(air)
	d.WaterKgPerS = h.kgPerS
	if mPerS := s.request.Duct.AirSpeedMPerS; mPerS != nil {
		d.AreaM2 = flow.m3PerS(air) / *mPerS
	}
	return &season.Hour{Duct: d, WetBulbC: h.WetBulbC, TurnedDown: h.turnedDown}
}

// rateInDuct sets the cooling and the shares of each hour that has mist.
func (s *mistSeason) rateInDuct(ctx context.Context, report *quantity.Report, hours []mistHour) error {
	var misted []*mistHour
	var ducts []*season.Hour
	for i := range hours {
		if err := ctx.Err(); err != nil {
			return err
		}
		if hours[i].kgPerS > 0 {
			misted = append(misted, &hours[i])
			ducts = append(ducts, s.inDuct(&hours[i]))
		}
	}
	rate := season.Rate
	if s.request.SolveEachHour {
		rate = season.SolveEach
	}
	err := rate(ctx, ducts, s.request.Duct.GetLengthM())
	if stopped, ok := errors.AsType[*season.StoppedError](err); ok {
		report.Refuse("weather", "in the hour to %s, %.4g m along the duct %s, so the model cannot rate that hour",
			weather.Clock(misted[slices.Index(ducts, stopped.Hour)].TimeS), stopped.EndM, endWords[stopped.End])
		return report.Err()
	}
	if err != nil {
		return err
	}
	warned := map[string]bool{}
	for i, rated := range ducts {
		misted[i].dropK = rated.DropK
		misted[i].evaporated = rated.Evaporated
		misted[i].carried = rated.Carried
		for _, caution := range rated.Cautions {
			if !warned[caution.Code] {
				report.Warn(caution.Code, "", "in the hour to %s, and perhaps in others, %s",
					weather.Clock(misted[i].TimeS), caution.Message)
			}
			warned[caution.Code] = true
		}
	}
	return nil
}

// warnOfUnevaporated says where the water goes that a duct does not evaporate, if there is much of it.
func warnOfUnevaporated(report *quantity.Report, total *mistv1.MistPeriod) {
	if total.EvaporatedFraction == nil {
		return
	}
	carried := total.GetCarryOverFraction()
	if carried > 0.05 {
		report.Warn("WATER_REACHES_FANS", "",
			"%.3g %% of the mist reaches the fans, and is taken to cool nothing", 100*carried)
	}
	if fallen := 1 - total.GetEvaporatedFraction() - carried; fallen > 0.01 {
		report.Warn("DROPS_FALL_OUT", "", "%.3g %% of the mist falls out of the air", 100*fallen)
	}
}
