package spray

import (
	"github.com/wetbulb/wetbulb/internal/numeric/root"
	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// Duty is a canal with a fixed hot water or, if LoadW is not nil, in a closed loop with a condenser.
type Duty struct {
	Canal
	Method Method
	HotC   float64
	LoadW  *float64
}

// Steady is where a duty settles in one weather.
type Steady struct {
	Exchange
	Cooled Cooled
	// Overloaded says that the loop would pass MaxWaterC. The exchange is then the one at that limit.
	Overloaded bool
}

// ColdC is the water that leaves the canal.
func (s *Steady) ColdC() float64 { return s.TemperatureC(s.Cooled) }

// Solve finds where the duty settles.
func (d *Duty) Solve(weather Weather) Steady {
	const manyFlights = 100 // which repay the cost of fixing the pressure
	if !d.Method.Model.HasLinearSpray() && d.Modules() >= manyFlights {
		weather.Air = weather.Air.Fixed()
	}
	if d.LoadW == nil {
		e := NewExchange(weather, d.Method, d.HotC)
		return Steady{Exchange: e, Cooled: d.Rate(&e)}
	}
	const usualApproachK = 15
	startC := min(max(weather.WetBulbC, 0)+usualApproachK, MaxWaterC)
	near := NewExchange(weather, d.Method, startC)
	if hotC, ok := d.hotIfFrozenC(&weather); ok {
		near = NewExchange(weather, d.Method, hotC)
		if cooled := d.Rate(&near); cooled.Frozen {
			return Steady{Exchange: near, Cooled: cooled}
		}
	}
	e, settled := d.SolveClosedCycle(&near, *d.LoadW)
	return Steady{Exchange: e, Cooled: d.Rate(&e), Overloaded: !settled}
}

// hotIfFrozenC is a loop's hot water if its cold water is at 0 °C, so that one rating tells whether it freezes.
// It reports false where that rating would settle nothing.
func (d *Duty) hotIfFrozenC(weather *Weather) (float64, bool) {
	if weather.WetBulbC >= 0 {
		return 0, false
	}
	// Water's enthalpy has a kink at 0.01 °C, about which a loop with a smaller range may have two solutions.
	const leastRangeK = 0.1
	hotC := d.HotAtC(weather.Air, 0)
	return hotC, hotC > leastRangeK && hotC < MaxWaterC
}

// BestAndWorst is Module.BestAndWorst for a duty.
func (d Duty) BestAndWorst() [2]Duty {
	duties := [2]Duty{d, d}
	for i, canal := range d.Canal.BestAndWorst() {
		duties[i].Canal = canal
	}
	return duties
}

// WithModel is the same duty in another model.
func (d Duty) WithModel(model Model) Duty {
	d.Method.Model = model
	return d
}

// HotAtC is the hot water that goes with a cold water. In a loop it is that water after the condenser, up to
// MaxWaterC. If a canal cools this hot water to coldC, the loop settles at coldC or below.
func (d *Duty) HotAtC(air moistair.Atmosphere, coldC float64) float64 {
	if d.LoadW == nil {
		return d.HotC
	}
	hotJPerKg := air.WaterEnthalpy(coldC) + *d.LoadW/d.canalKgPerS
	surplus := func(hotC float64) float64 { return air.WaterEnthalpy(hotC) - hotJPerKg }
	return root.Rising(surplus, coldC, MaxWaterC, 1e-12)
}
