package droplet_test

import (
	"math"
	"testing"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
)

// Farnham's nozzle has a spread near 2.46, by another program.
func TestDataSheetOfFarnhamsNozzle(t *testing.T) {
	sizes, _ := droplet.Pair{Lower: droplet.Sauter, Upper: droplet.Dv90}.Fit(45e-6, 95e-6)
	check.Near(t, "spread", sizes.Spread, 2.46, 0.01)
	check.Near(t, "volume under Dv90", sizes.Below(95e-6), 0.9, 1e-10)
	check.Close(t, "Sauter", droplet.SauterM(droplet.Classes(sizes, 0, math.Inf(1), 30)), 45e-6, 1e-10)
}

// The expected Sauter diameters are the distributions' exact ones.
func TestClassesKeepVolumeAndSurface(t *testing.T) {
	random := check.Seeded(1)
	for range 200 {
		d, spread, deviation := random.LogIn(1e-6, 1e-3), random.LogIn(1.1, 50), random.In(1.01, 4)
		for distribution, sauter := range map[droplet.Distribution]float64{
			droplet.RosinRammler{DiameterM: d, Spread: spread}:           d / math.Gamma(1-1/spread),
			droplet.LogNormal{MedianM: d, GeometricDeviation: deviation}: d * math.Exp(-math.Log(deviation)*math.Log(deviation)/2),
		} {
			classes := droplet.Classes(distribution, 0, math.Inf(1), 1+random.IntN(200))
			check.Close(t, "Sauter", droplet.SauterM(classes), sauter, 1e-8)
			checkClasses(t, classes, 0, math.Inf(1))
			lo, hi := distribution.Quantile(0.2), distribution.Quantile(0.7)
			checkClasses(t, droplet.Classes(distribution, lo, hi, 20), lo, hi)
		}
	}
}

func checkClasses(t *testing.T, classes []droplet.Class, lo, hi float64) {
	total := 0.0
	for _, c := range classes {
		check.Between(t, "diameter", c.DiameterM, lo, hi)
		check.Between(t, "share", c.Share, 1e-12, 1)
		lo, total = c.DiameterM, total+c.Share
	}
	check.Near(t, "volume", total, 1, 1e-12)
}
