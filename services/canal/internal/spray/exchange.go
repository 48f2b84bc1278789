// Package spray is the spray module and spray canal of Porter and Chaturvedi,
// "Atmospheric spray-canal cooling systems for large electric power plants".
// Equation numbers are that paper's, and docs/models/canal.md says where this departs from it.
//
// Cooling is held as a fraction of the approach to the wet bulb, so that no
// result can cross the wet bulb and none is 0/0 at it.
package spray

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// MaxWaterC is the hottest water: just short of boiling at the lowest pressure.
const MaxWaterC = 80

// Model selects the equations of a spray.
type Model int

// These are the models, from the simplest to the fullest.
const (
	Linear   Model = iota // eq. 2-7, with one slope for a whole canal
	Stepwise              // eq. 2-7, with the slope at each pass's own water
	Merkel                // eq. 2-6
	Full                  // eqs. 2-2 and 2-4
)

// HasLinearSpray reports whether one spray follows eq. 2-7.
func (m Model) HasLinearSpray() bool { return m == Linear || m == Stepwise }

// Method is a Model and the coefficients that replace its own, where not nil.
type Method struct {
	Model              Model
	BowenRatio         *float64
	PsychrometricRatio *float64
}

// Weather is the air upwind. Air saturates over liquid water.
type Weather struct {
	Air           moistair.Atmosphere
	DryBulbC      float64
	HumidityRatio float64
	WetBulbC      float64
}

// NewWeather works out the wet bulb that a spray meets.
func NewWeather(air moistair.Atmosphere, dryBulbC, humidityRatio float64) Weather {
	air = air.OverLiquid()
	return Weather{
		Air:           air,
		DryBulbC:      dryBulbC,
		HumidityRatio: humidityRatio,
		WetBulbC:      air.WetBulbC(dryBulbC, humidityRatio),
	}
}

// LocalWetBulbC is the wet bulb within a spray, which interference raises towards the water (eq. 2-9).
func (w *Weather) LocalWetBulbC(interference, waterC float64) float64 {
	return w.WetBulbC + interference*(waterC-w.WetBulbC)
}

// sigmaSecant is the mean slope of the sigma function from a wet bulb to tC.
func (w *Weather) sigmaSecant(wetBulbC, wetBulbSigma, tC float64) float64 {
	if math.Abs(tC-wetBulbC) < 0.01 {
		return w.Air.SigmaSlope((tC + wetBulbC) / 2)
	}
	return (w.Air.Sigma(tC) - wetBulbSigma) / (tC - wetBulbC)
}

// Exchange is hot water meeting the weather, with the properties that every spray then shares.
type Exchange struct {
	Weather
	Method
	HotC float64

	specificHeat float64 // of the water
	filmSlope    float64 // b at the film temperature, over specificHeat
	// sensibleDeficit is (1 - P) cs, which only the full model has.
	sensibleDeficit float64
}

// NewExchange takes the film temperature as the mean of the hot water and the wet bulb.
func NewExchange(w Weather, m Method, hotC float64) Exchange {
	e := Exchange{Weather: w, Method: m, HotC: hotC, specificHeat: w.Air.Water(hotC).SpecificHeatJPerKgK}
	e.filmSlope = w.Air.SigmaSlope((hotC+w.WetBulbC)/2) / e.specificHeat
	if m.Model == Full {
		_, humidHeat := w.Air.Enthalpy(w.DryBulbC, w.HumidityRatio)
		e.sensibleDeficit = (1 - e.psychrometricRatio(humidHeat)) * humidHeat
	}
	return e
}

// filmSlopeAt is the slope that eq. 2-7 takes for a spray of some water in the canal.
func (e *Exchange) filmSlopeAt(waterC float64) float64 {
	if e.Model == Linear || waterC == e.HotC {
		return e.filmSlope
	}
	return e.Air.SigmaSlope((waterC+e.WetBulbC)/2) / e.Air.Water(waterC).SpecificHeatJPerKgK
}

// ApproachIsTooWide reports whether the linear spray is past its range. Its slope at the film temperature then
// grows with the wet bulb faster than the approach shrinks, so that warmer air may cool more.
func (e *Exchange) ApproachIsTooWide() bool {
	const stepK = 0.01
	approachK := e.HotC - e.WetBulbC
	if !e.Model.HasLinearSpray() || approachK <= 0 {
		return false
	}
	warmerSlope := e.Air.SigmaSlope((e.HotC+e.WetBulbC+stepK)/2) / e.specificHeat
	return warmerSlope*(approachK-stepK) > e.filmSlope*approachK
}

// psychrometricRatio is the given ratio, or else the air's Lewis number to the power 2/3 (eq. 1-1).
func (e *Exchange) psychrometricRatio(humidHeat float64) float64 {
	if e.PsychrometricRatio != nil {
		return *e.PsychrometricRatio
	}
	transport := e.Air.Transport(e.DryBulbC, e.HumidityRatio)
	thermalDiffusivity := transport.ConductivityWPerMK * e.Air.Volume(e.DryBulbC, e.HumidityRatio) / humidHeat
	return math.Pow(thermalDiffusivity/transport.DiffusivityM2PerS, 2.0/3)
}

// Cooled is water that has come some way towards the upwind wet bulb.
type Cooled struct {
	// Exponent is -ln of the share of the approach that is left: the exponent of eq. 2-12.
	Exponent float64
	// Frozen says that the water has reached 0 °C, where the model stops.
	Frozen       bool
	lostFraction float64 // of the flow, in the full model
	exposure     float64 // of the passes so far (see Canal.Exposure), and 0 for a lone spray
}

// TemperatureC is the temperature of cooled water.
func (e *Exchange) TemperatureC(c Cooled) float64 {
	if c.Frozen {
		return 0
	}
	return e.HotC + (e.HotC-e.WetBulbC)*math.Expm1(-c.Exponent)
}

// coolFurther adds to the water's cooling exponent and to its loss, but stops at freezing.
func (e *Exchange) coolFurther(c Cooled, exponent, lostFraction float64) Cooled {
	if e.WetBulbC < 0 && exponent > 0 {
		toFreezing := math.Log1p(-e.HotC/e.WetBulbC) - c.Exponent
		if exponent >= toFreezing {
			return Cooled{
				Exponent:     c.Exponent + toFreezing,
				Frozen:       true,
				lostFraction: c.lostFraction + lostFraction*toFreezing/exponent,
			}
		}
	}
	return Cooled{Exponent: c.Exponent + exponent, Frozen: c.Frozen, lostFraction: c.lostFraction + lostFraction}
}
