// Package room is a ventilated room of well-mixed air, whose nozzles draw that
// same air into their sprays.
package room

import (
	"context"
	"errors"
	"math"

	"github.com/wetbulb/wetbulb/internal/root"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
)

// ErrOutOfRange says that the gains take the room's air outside the range of states.
var ErrOutOfRange = errors.New("the room's air is out of range")

// Room is the room in one steady weather.
type Room struct {
	// Spray is one nozzle. Its ambient air is the outdoor air.
	Spray   jet.Spray
	Nozzles float64

	VentilationM3PerS   float64
	HeatGainW           float64
	MoistureKgPerS      float64
	EnvelopeWPerK       float64
	ClearanceM          float64
	MaxRelativeHumidity float64 // 0 for none
}

// State is where the room settles.
type State struct {
	Air psychro.Parcel
	// Duty is the share of the time for which the nozzles run, and Evaporated the share of their water that evaporates in the air.
	Duty, Evaporated float64
	Jet              *jet.Trajectory // nil if they never run
}

// DryAirKgPerS is the ventilation by mass.
func (r *Room) DryAirKgPerS() float64 {
	return r.VentilationM3PerS / r.Spray.Air.Volume(r.Spray.AmbientC, r.Spray.AmbientRatio)
}

// SprayedKgPerS is the mean flow of all the nozzles.
func (r *Room) SprayedKgPerS(duty float64) float64 { return duty * r.Nozzles * r.Spray.WaterKgPerS }

// RelativeHumidity is that of a parcel in the room.
func (r *Room) RelativeHumidity(p psychro.Parcel) float64 {
	air := r.Spray.Air
	return min(air.VapourPressurePa(p.HumidityRatio)/air.VapourPressurePa(air.SaturationRatio(p.DryBulbC)), 1)
}

// balance gives the room's air. Water that does not evaporate wets a surface, and
// drains at the room's wet bulb. Out of range, the dry bulb is NaN.
func (r *Room) balance(duty, evaporated float64) psychro.Parcel {
	air, outdoorC, dryAir, sprayed := r.Spray.Air, r.Spray.AmbientC, r.DryAirKgPerS(), r.SprayedKgPerS(duty)
	water := max(r.Spray.AmbientRatio+(r.MoistureKgPerS+evaporated*sprayed)/dryAir, 0)
	outdoor, _ := air.Enthalpy(outdoorC, r.Spray.AmbientRatio)

	// The unknown is the dry bulb. Water past saturation condenses as liquid.
	liquid := air.OverLiquid()
	at := func(tC float64) psychro.Parcel {
		w := min(water, liquid.SaturationRatio(tC))
		return psychro.Parcel{DryBulbC: tC, HumidityRatio: w, FogRatio: water - w}
	}
	tC, ok := root.Find(func(tC float64) float64 {
		p := at(tC)
		outW := dryAir*(air.ParcelEnthalpy(p)-outdoor) + r.EnvelopeWPerK*(tC-outdoorC)
		if drained := (1 - evaporated) * sprayed; drained != 0 {
			outW += drained * air.WaterEnthalpy(liquid.WetBulbC(tC, p.HumidityRatio))
		}
		vapour := air.WaterEnthalpy(max(tC, 0)) + air.Water(max(tC, 0)).LatentHeatJPerKg
		return outW - r.HeatGainW - r.MoistureKgPerS*vapour - sprayed*air.WaterEnthalpy(r.Spray.WaterC)
	}, psychro.MinDryBulbC, min(psychro.MaxDryBulbC, air.BoilingC()-0.01), 1e-10)
	if !ok {
		return psychro.Parcel{DryBulbC: math.NaN()}
	}
	return at(tC)
}

// Off gives the room with its nozzles off.
func (r *Room) Off() (State, error) {
	s := State{Air: r.balance(0, 1), Evaporated: 1}
	if math.IsNaN(s.Air.DryBulbC) {
		return s, ErrOutOfRange
	}
	return s, nil
}

// spray solves one nozzle in the air that a duty and an evaporated share give, and returns the share that then evaporates.
func (r *Room) spray(ctx context.Context, duty, evaporated float64) (s State, share float64, err error) {
	s = State{Air: r.balance(duty, evaporated), Duty: duty, Evaporated: evaporated}
	if math.IsNaN(s.Air.DryBulbC) {
		return s, math.NaN(), ErrOutOfRange
	}
	spray := r.Spray
	spray.Air, spray.AmbientC, spray.AmbientRatio = spray.Air.OverLiquid(), s.Air.DryBulbC, s.Air.HumidityRatio
	if s.Jet, err = jet.Solve(ctx, spray, r.ClearanceM); err != nil {
		return s, math.NaN(), err
	}
	return s, s.Jet.At(s.Jet.EndM).EvaporatedFraction, nil
}

// atDuty finds the evaporated share at which the room and its sprays agree.
func (r *Room) atDuty(ctx context.Context, duty float64) (s State, err error) {
	const mostCondensed = -0.2 // water at 0 °C can gain no more
	evaporated := root.Rising(func(evaporated float64) (excess float64) {
		var share float64
		if s, share, err = r.spray(ctx, duty, evaporated); errors.Is(err, ErrOutOfRange) { // too hot, so more must evaporate
			return -1
		}
		return evaporated - share
	}, mostCondensed, 1, 1e-6)
	if !math.IsNaN(evaporated) && s.Evaporated != evaporated {
		s, _, err = r.spray(ctx, duty, evaporated)
	}
	return s, err
}

// On gives the room with its nozzles running, as much as its humidity allows.
func (r *Room) On(ctx context.Context) (s State, err error) {
	if r.MaxRelativeHumidity == 0 {
		return r.atDuty(ctx, 1)
	}
	over := func(p psychro.Parcel) float64 { return r.RelativeHumidity(p) + p.FogRatio - r.MaxRelativeHumidity }
	// If every drop evaporates, the duty needs no spray to be solved. If not, it is more.
	least := root.Rising(func(duty float64) float64 { return over(r.balance(duty, 1)) }, 0, 1, 1e-12)
	if !(least > 0) {
		return r.Off()
	}
	if s, err = r.atDuty(ctx, least); err != nil || s.Evaporated == 1 || least == 1 {
		return s, err
	}
	duty := root.Rising(func(duty float64) float64 {
		if s, err = r.atDuty(ctx, duty); err != nil {
			return math.NaN()
		}
		return over(s.Air)
	}, least, 1, 1e-5)
	if err == nil && s.Duty != duty {
		s, err = r.atDuty(ctx, duty)
	}
	return s, err
}
