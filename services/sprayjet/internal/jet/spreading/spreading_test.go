package spreading

import (
	"flag"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/services/psychro"
	"github.com/wetbulb/wetbulb/services/psychro/client"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/jet"
)

// fogNozzle is examples/jet/data-sheet.json: 30 classes, aimed down.
func fogNozzle(t testing.TB) jet.Spray {
	table := rpctest.Must(client.New(rpctest.Serve(t, psychro.Register)).Table(t.Context()))
	return jet.Spray{
		Air: table.At(101325, false), AmbientC: 35, AmbientRatio: 0.0105899,
		Source:    cloud.Source{WaterKgPerS: 0.001574, WaterC: 21, Classes: classes(15e-6, 35e-6, 30)},
		ExitMPerS: 83.12, ConeAngleDeg: 80, Hollow: true, GravityMPerS2: droplet.Gravity,
		StartM: 0.001, StartSpeedRatio: 75.0 / 83, Entrainment: Entrainment, TransferFactor: 1,
	}
}

func classes(sauterM, dv90M float64, n int) []droplet.Class {
	sizes, _ := droplet.Pair{Lower: droplet.Sauter, Upper: droplet.Dv90}.Fit(sauterM, dv90M)
	return droplet.Classes(sizes, 0, math.Inf(1), n)
}

// randomSpray draws from the whole range that is accepted: 2 µm to 2 mm, 1° to 170°, any aim, dry to saturated air.
func randomSpray(random check.Random, s jet.Spray) jet.Spray {
	for {
		s.AmbientC = random.In(-25, 60)
		s.AmbientRatio = min(max(random.In(-0.1, 1.1), 0), 1) * s.Air.SaturationRatio(s.AmbientC)
		s.WaterKgPerS, s.WaterC = random.LogIn(1e-5, 10), random.In(0, 90)
		s.ExitMPerS, s.ConeAngleDeg, s.Hollow = random.LogIn(2, 200), random.In(1, 170), random.IntN(2) == 0
		if random.IntN(3) == 0 {
			s.ConeAngleDeg = random.LogIn(1, 170)
		}
		s.GravityMPerS2 = float64(random.IntN(3)-1) * droplet.Gravity
		sauterM := random.LogIn(2e-6, 2e-3)
		s.Classes = []droplet.Class{{DiameterM: sauterM, Share: 1}}
		if random.IntN(4) > 0 {
			s.Classes = classes(sauterM, sauterM*random.In(1.3, 3), 2+random.IntN(29))
		}
		s.StartM = s.DefaultStartM()
		if s.StartMPerS() > s.ExitMPerS/2 && s.StartM < 50 && s.Classes[len(s.Classes)-1].DiameterM < 7e-3 && s.Classes[0].DiameterM > 1e-7 {
			return s
		}
	}
}

// usualSpray draws from the nozzles that are bought for cooling.
func usualSpray(random check.Random, s jet.Spray) jet.Spray {
	s.AmbientC = random.In(20, 45)
	s.AmbientRatio = random.In(0.1, 0.8) * s.Air.SaturationRatio(s.AmbientC)
	s.WaterKgPerS, s.WaterC = random.LogIn(3e-4, 2e-2), random.In(10, 35)
	s.ExitMPerS, s.ConeAngleDeg, s.Hollow = random.LogIn(20, 120), random.In(30, 110), random.IntN(2) == 0
	sauterM := random.LogIn(8e-6, 60e-6)
	s.Classes = classes(sauterM, sauterM*random.In(1.6, 2.8), 30)
	s.StartM = s.DefaultStartM()
	return s
}

var nozzles = flag.Int("nozzles", 300, "how many random nozzles to solve")

func reach99M(trajectory jet.Trajectory) float64 {
	reachM, _ := jet.WhereEvaporated(trajectory, 0.99)
	return reachM
}

// The expected values are the same equations at a tolerance of 1e-6.
func TestSolutionHasConverged(t *testing.T) {
	random, spray := check.Seeded(1), fogNozzle(t)
	for range 25 {
		got, want := rpctest.Must(Solve(t.Context(), spray, 1000)), rpctest.Must(solve(t.Context(), spray, 1000, 1e-6))
		check.Close(t, "99 % reach", reach99M(got), reach99M(want), 1e-3)
		check.Close(t, "last drop", got.Extent().EndM, want.Extent().EndM, 5e-3)
		for zM := spray.StartM; zM < 0.97*want.Extent().EndM; zM *= 1.3 {
			a, b := got.At(zM), want.At(zM)
			check.Close(t, "speed on the axis", a.AxisMPerS, b.AxisMPerS, 2e-3)
			check.Close(t, "spray's radius", a.SprayRadiusM, b.SprayRadiusM, 0.01)
			check.Near(t, "air's temperature", a.Air.DryBulbC, b.Air.DryBulbC, 0.03)
		}
		spray = usualSpray(random, spray)
	}
}

// A step may happen to start where the last drop has all but vanished. The drop's surface falls at a steady rate,
// so it then goes next to no further.
func TestADropAboutToVanishGoesNoFurther(t *testing.T) {
	whole := rpctest.Must(Solve(t.Context(), fogNozzle(t), 100)).(*trajectory)
	for _, gap := range []float64{1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9} {
		fromLnZ := whole.endLnZ - gap
		rest := &trajectory{model: whole.model, tolerance: tolerance}
		rpctest.Must(rest.fly(t.Context(), *whole.sectionAtLn(fromLnZ), fromLnZ, 100))
		check.Close(t, fmt.Sprint("the last drop, from ", gap), rest.extent.LastM, whole.extent.EndM, 1e-3)
	}
}

// The expected value is that of 200 classes, at a tolerance of 1e-6.
func TestThirtyClassesAreEnough(t *testing.T) {
	spray := fogNozzle(t)
	spray.Classes = classes(15e-6, 35e-6, 200)
	wantM := reach99M(rpctest.Must(solve(t.Context(), spray, 100, 1e-6)))
	for _, n := range []int{5, 10, 30, 60} {
		spray.Classes = classes(15e-6, 35e-6, n)
		gotM := reach99M(rpctest.Must(Solve(t.Context(), spray, 100)))
		t.Logf("%d classes: %+.3f %%", n, 100*(gotM/wantM-1))
		if n >= 30 {
			check.Close(t, "99 % reach", gotM, wantM, 1e-3)
		}
	}
}

// Heavy, slow drops rise as a stone does, to w²/2g. A full cone throws them at 1/√2 of its half-angle.
func TestHeavyDropsStallAtTheBallisticHeight(t *testing.T) {
	spray := fogNozzle(t)
	spray.Classes = []droplet.Class{{DiameterM: 7e-3, Share: 1}}
	spray.Hollow, spray.AmbientC, spray.AmbientRatio = false, 21, spray.Air.SaturationRatio(21)
	spray.ExitMPerS, spray.ConeAngleDeg, spray.GravityMPerS2 = 1, 20, -droplet.Gravity
	got := rpctest.Must(Solve(t.Context(), spray, 100)).Extent()
	upMPerS := spray.StartMPerS() * math.Cos(10*math.Pi/180/math.Sqrt2)
	check.Close(t, "height", got.EndM, spray.StartM+upMPerS*upMPerS/(2*droplet.Gravity), 0.005)
}

func TestEveryNozzleEndsWithAReasonAndBalances(t *testing.T) {
	random, base, ends := check.Seeded(2), fogNozzle(t), map[cloud.End]int{}
	tooDense := 0
	for i := 0; i < *nozzles && !t.Failed(); i++ {
		spray := randomSpray(random, base)
		trajectory := rpctest.Must(Solve(t.Context(), spray, 100))
		ends[trajectory.Extent().End]++
		if trajectory.Extent().End == cloud.Evaporated {
			rpctest.Must(trajectory.Follow(t.Context(), 101))
		}
		if slices.ContainsFunc(trajectory.Cautions(), func(c cloud.Caution) bool { return c.Code == "TOO_DENSE" }) {
			tooDense++
			continue
		}
		name, first := fmt.Sprint("nozzle ", i), trajectory.At(spray.StartM)
		for _, zM := range []float64{spray.StartM, random.LogIn(spray.StartM, trajectory.Extent().EndM), trajectory.Extent().EndM, trajectory.Extent().LastM} {
			p := trajectory.At(zM)
			water, energy := spray.Imbalance(p)
			roundOff := 1e-6 + 1e-12*p.DryAirKgPerS/spray.WaterKgPerS
			check.Near(t, name+": water", water, 0, roundOff)
			check.Near(t, name+": energy", energy, 0, roundOff)
			if spray.GravityMPerS2 == 0 {
				check.Close(t, name+": momentum", momentumN(p), momentumN(first), 1e-9)
			}
			local := trajectory.Across(zM, []float64{0})[0]
			check.Between(t, name+": air", p.Air.DryBulbC, -60, 95)
			check.Between(t, name+": sizes and speeds", p.AxisMPerS+p.JetRadiusM+p.SprayRadiusM+p.MPerS+p.SauterM+local.FluxKgPerM2S, 0, math.MaxFloat64)
		}
	}
	t.Logf("%d of %d reached the solver's limit, and %d were too dense; ends %v", ends[cloud.SolverLimit], *nozzles, tooDense, ends)
	check.Between(t, "share too dense", float64(tooDense)/float64(*nozzles), 0, 0.02)
	if ends[cloud.SolverLimit]*1000 >= *nozzles {
		t.Errorf("ends = %v", ends)
	}
}

func TestAwkwardSpraysAreWarnedOf(t *testing.T) {
	for code, change := range map[string]func(*jet.Spray){
		"ICING": func(s *jet.Spray) { s.AmbientC, s.AmbientRatio = 2, 0.001 },
		"FOG":   func(s *jet.Spray) { s.WaterC = 90 },
		"TOO_DENSE": func(s *jet.Spray) {
			s.AmbientC, s.AmbientRatio, s.WaterC, s.WaterKgPerS, s.ExitMPerS = 53, 0.087, 0, 0.04, 3
			s.Classes = []droplet.Class{{DiameterM: 5e-6, Share: 1}}
		},
	} {
		spray := fogNozzle(t)
		change(&spray)
		spray.StartM = spray.DefaultStartM()
		cautions := rpctest.Must(Solve(t.Context(), spray, 100)).Cautions()
		if !slices.ContainsFunc(cautions, func(c cloud.Caution) bool { return c.Code == code }) {
			t.Errorf("no %s in %v", code, cautions)
		}
	}
}

func momentumN(p jet.Point) float64 {
	return p.MomentumN + p.DryAirKgPerS*(1+p.Air.HumidityRatio+p.Air.FogRatio)*p.AirMPerS
}

// Cost should grow about in proportion to the classes.
func BenchmarkSizeClasses(b *testing.B) {
	spray := fogNozzle(b)
	for _, n := range []int{10, 30, 100} {
		spray.Classes = classes(15e-6, 35e-6, n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				rpctest.Must(Solve(b.Context(), spray, 100))
			}
		})
	}
}

// BenchmarkSolveJet times the README's nozzle as far as its last drop, and finds its 99 % reach.
func BenchmarkSolveJet(b *testing.B) {
	spray := fogNozzle(b)
	for b.Loop() {
		trajectory := rpctest.Must(Solve(b.Context(), spray, 100))
		if _, ok := jet.WhereEvaporated(trajectory, 0.99); !ok {
			b.Fatal(trajectory.Extent())
		}
	}
}
