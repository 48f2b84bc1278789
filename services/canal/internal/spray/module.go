package spray

import "math"

// LinearEffectiveness is eq. 2-7: a spray's cooling over its local approach.
// The slope is that of the sigma function, over water's specific heat.
func LinearEffectiveness(ntu, slope float64) float64 { return -math.Expm1(-ntu * slope) }

// sprayed is what one spray does.
type sprayed struct {
	cooling float64 // over the approach to the upwind wet bulb
	lost    float64 // of the sprayed flow, in the full model
}

func (e *Exchange) spray(ntu, interference, waterC float64) sprayed {
	if e.Model == Linear {
		return sprayed{cooling: (1 - interference) * LinearEffectiveness(ntu, e.filmSlope)}
	}
	depth, lost := e.flight(ntu, interference, waterC)
	return sprayed{(1 - interference) * -math.Expm1(-depth), lost}
}

// flight integrates eq. 2-6, or eqs. 2-2 and 2-4, over the transfer units by the
// classical Runge-Kutta method. Its depth is towards the local wet bulb.
func (e *Exchange) flight(ntu, interference, waterC float64) (depth, lost float64) {
	localC := e.LocalWetBulbC(interference, waterC)
	localSigma, localRatio := e.Air.Sigma(localC), 0.0
	if e.Model == Full {
		localRatio = e.localHumidityRatio(interference, waterC)
	}
	rates := func(depth, lost float64) (float64, float64) {
		dropC := localC + (waterC-localC)*math.Exp(-depth)
		secant := e.sigmaSecant(localC, localSigma, dropC)
		if e.Model == Merkel {
			return secant / e.specificHeat, 0
		}
		return (secant + localRatio*e.specificHeat - e.sensibleDeficit) / (e.specificHeat * (1 - lost)),
			e.Air.SaturationRatio(dropC) - localRatio
	}
	const longestStep = 0.25 // in depth
	for left := ntu; left > 0; {
		d1, l1 := rates(depth, lost)
		if depth > 30 { // at the wet bulb, where only evaporation goes on
			return depth, lost + l1*left
		}
		h := min(left, longestStep/d1)
		d2, l2 := rates(depth+h/2*d1, lost+h/2*l1)
		d3, l3 := rates(depth+h/2*d2, lost+h/2*l2)
		d4, l4 := rates(depth+h*d3, lost+h*l3)
		depth, lost, left = depth+h/6*(d1+2*d2+2*d3+d4), lost+h/6*(l1+2*l2+2*l3+l4), left-h
	}
	return depth, lost
}

// localHumidityRatio is that of the air within a spray. The paper gives only its
// wet bulb, so it is taken as upwind air mixed with air saturated at the water's temperature.
func (e *Exchange) localHumidityRatio(interference, waterC float64) float64 {
	sigma, excess := e.Air.Sigma(e.WetBulbC), e.Air.SaturationRatio(waterC)-e.HumidityRatio
	secant := func(tC float64) float64 { return e.sigmaSecant(e.WetBulbC, sigma, tC) + e.HumidityRatio*e.specificHeat }
	share := interference * secant(e.LocalWetBulbC(interference, waterC)) / (secant(waterC) + (1-interference)*excess*e.specificHeat)
	return e.HumidityRatio + share*excess
}

// Module is one spray of the hot water.
func (e *Exchange) Module(ntu, interference float64) Cooled {
	s := e.spray(ntu, interference, e.HotC)
	return e.deepen(Cooled{}, DepthOf(s.cooling), s.lost)
}

// DepthOf turns a share of the approach into a depth, finite even when round-off leaves none of it.
func DepthOf(cooling float64) float64 { return -math.Log1p(-min(cooling, 1-0x1p-53)) }
