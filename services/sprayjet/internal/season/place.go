package season

import (
	"math"
	"slices"
)

// place is an hour's air, with each measure scaled to run from −1 to 1 over the hours that are fitted together.
type place struct{ wetBulb, dryness, pressure float64 }

// extent gives the least of a measure over some hours, and its range.
func extent(hours []*Hour, measure func(*Hour) float64) (least, width float64) {
	least, most := math.Inf(1), math.Inf(-1)
	for _, h := range hours {
		least = min(least, measure(h))
		most = max(most, measure(h))
	}
	return least, most - least
}

// scaled gives a measure that runs from −1 to 1 over some hours, or is 0 if they all share one value.
func scaled(hours []*Hour, measure func(*Hour) float64) func(*Hour) float64 {
	least, width := extent(hours, measure)
	return func(h *Hour) float64 {
		if width == 0 {
			return 0
		}
		return 2*(measure(h)-least)/width - 1
	}
}

func placesOf(hours []*Hour) []place {
	wetBulb := scaled(hours, func(h *Hour) float64 { return h.WetBulbC })
	dryness := scaled(hours, (*Hour).dryness)
	pressure := scaled(hours, func(h *Hour) float64 { return h.Duct.Air.PressurePa() })
	places := make([]place, len(hours))
	for i, h := range hours {
		places[i] = place{wetBulb: wetBulb(h), dryness: dryness(h), pressure: pressure(h)}
	}
	return places
}

// squaredDistance counts the pressure least, as it has the least effect.
func (p place) squaredDistance(other place) float64 {
	wetBulb := p.wetBulb - other.wetBulb
	dryness := 2 * (p.dryness - other.dryness)
	pressure := (p.pressure - other.pressure) / 2
	return wetBulb*wetBulb + dryness*dryness + pressure*pressure
}

// spreadOver picks the hours to solve: those that are solved already, and then each time the one furthest from all
// that are picked. So the extremes come first. It picks fewer than samples only if there are no more states.
func spreadOver(hours []*Hour, places []place) (picked []int) {
	distances := slices.Repeat([]float64{math.Inf(1)}, len(hours))
	pick := func(i int) {
		picked = append(picked, i)
		for j, p := range places {
			distances[j] = min(distances[j], p.squaredDistance(places[i]))
		}
	}
	for i, h := range hours {
		if h.Solved {
			pick(i)
		}
	}
	for len(picked) < samples {
		furthest := slices.Max(distances)
		if furthest == 0 {
			break
		}
		pick(slices.Index(distances, furthest))
	}
	return picked
}
