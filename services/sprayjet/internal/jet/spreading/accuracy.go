package spreading

import "math"

// tolerance bounds each step's errorSize. It holds the 99 % reach of usual nozzles to 0.1 %.
const tolerance = 7e-4

// An error in a drop's surface or a class's width counts as its share of that. The others count for this much.
const (
	dryAirWeight = 3    // for a relative error, which lasts, and which the reach follows
	speedWeight  = 0.3  // for a relative error, which drag soon takes out again
	kelvinWeight = 0.02 // for each kelvin
)

// weighErrors says how much an error in each unknown matters, at the start of a step. A class
// counts by the water that it holds. The largest also sets the reach, and any can end the flight by freezing.
func (s *system) weighErrors(zM float64) {
	const leastShare, leastShareOfLargest = 1e-3, 0.05
	// The last hundredth of the water matters less and less.
	perLiquid := 1 / (s.section.liquid.kgPerS + 0.01*s.model.WaterKgPerS)
	for i := range s.section.classes {
		c := &s.section.classes[i]
		share := max(c.kgPerS*perLiquid, leastShare)
		if i == len(s.section.classes)-1 {
			share = max(share, leastShareOfLargest)
		}
		// An error in a class's slope widens it for as far as it coasts.
		coastingM := min(c.axialMPerS/c.meets.responsePerS, zM)
		weights := &s.classes[i].weights
		weights[ySurface] = share
		weights[yLnAxial] = share * speedWeight
		weights[ySlope] = share * coastingM / c.radiusM
		weights[yLnRadius] = share
		weights[yWaterC] = share * kelvinWeight
		s.classes[i].thrownWeight = share * math.Exp(c.lnThrownM) / c.radiusM
	}
}

// errorSize is the solver's norm. Near the nozzle a little air meets much water, and
// takes on the drops' errors many times over, so its speed and temperature count too.
func (s *system) errorSize(errors []float64) float64 {
	var inSums [sums]float64
	inClasses := 0.0
	for i := range s.section.classes {
		c := &s.classes[i]
		index := s.section.classes[i].index
		own := classOf(errors, index)
		c.addSums(&inSums, own)
		inThrown := c.thrownWeight * *thrownOf(errors, index)
		square := inThrown * inThrown
		for k := range own {
			weighted := c.weights[k] * own[k]
			square += weighted * weighted
		}
		inClasses += math.Sqrt(square)
	}

	inAxis := s.air.links[yMomentum][linkLnAxis] * errors[yMomentum]
	inExcessK := 0.0
	for k, inSum := range &inSums {
		inAxis += s.air.links[airUnknowns+k][linkLnAxis] * inSum
		inExcessK += s.air.links[airUnknowns+k][linkExcessK] * inSum
	}
	inAir := math.Hypot(speedWeight*inAxis, kelvinWeight*inExcessK)
	return math.Hypot(math.Hypot(dryAirWeight*errors[yDryAir], inAir), inClasses)
}
