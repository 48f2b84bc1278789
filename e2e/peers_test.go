package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"
	"google.golang.org/protobuf/proto"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/physics/droplet"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/services/psychro/client"
)

func output(b *testing.B, input string, args ...string) string {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = "..", strings.NewReader(input), b.Output()
	out, err := cmd.Output()
	if err != nil {
		b.Fatalf("%v: %v\n%s", args, err, out)
	}
	return string(out)
}

func numbers(text string) (all []float64) {
	for word := range strings.FieldsSeq(text) {
		all = append(all, rpctest.Must(strconv.ParseFloat(word, 64)))
	}
	return all
}

// ours runs benchmarks of the root module on one core, and gives each one's nanoseconds.
func ours(b *testing.B, pkg, name string) (ns []float64) {
	out := output(b, "", "go", "test", pkg, "-run", "^$", "-bench", name, "-cpu", "1", "-benchtime", "0.5s")
	for _, match := range regexp.MustCompile(`([\d.]+) ns/op`).FindAllStringSubmatch(out, -1) {
		ns = append(ns, numbers(match[1])...)
	}
	return ns
}

// best takes some timings in turn, again and again, so that a busy spell on the machine favours none. It gives the least of each.
func best(timings func() []float64) []float64 {
	least := timings()
	for range 6 {
		for i, again := range timings() {
			least[i] = min(least[i], again)
		}
	}
	return least
}

func psychrolibNs(b *testing.B) float64 {
	dryBulbC, humidity, pressurePa := check.VariedAir(2048)
	return numbers(output(b, string(rpctest.Must(json.Marshal([][]float64{dryBulbC, humidity, pressurePa}))), "node", "e2e/peers/psychrolib.js"))[0]
}

// fitted writes the coefficients of the polynomial through f, in (tC - 25)/15.
func fitted(out *strings.Builder, f func(tC float64) float64) {
	const powers = 8
	design, values := mat.NewDense(powers, powers, nil), mat.NewVecDense(powers, nil)
	for row := range powers {
		s := math.Cos(math.Pi * (float64(row) + 0.5) / powers)
		values.SetVec(row, f(25+15*s))
		for power := range powers {
			design.Set(row, power, math.Pow(s, float64(power)))
		}
	}
	var solved mat.VecDense
	rpctest.Must(0, solved.SolveVec(design, values))
	for _, coefficient := range solved.RawVector().Data {
		fmt.Fprintln(out, coefficient)
	}
}

// peerInput describes a data-sheet nozzle with a hollow cone, in the order that peers/jet.c reads.
func peerInput(air client.Atmosphere, nozzle *sprayjetv1.Nozzle, summary *sprayjetv1.JetSummary) string {
	var input strings.Builder
	water, rmsAngle := air.Water(nozzle.GetWaterC()), nozzle.GetConeAngleDeg()*math.Pi/360*math.Sqrt(0.75)
	fmt.Fprintln(&input, summary.NozzleFlowKgPerS, nozzle.GetWaterC(), summary.ExitSpeedMPerS, rmsAngle)
	fmt.Fprintln(&input, water.DensityKgPerM3, water.SpecificHeatJPerKgK)

	const more = 1e-5
	tC, w, wetBulbC := summary.AmbientAir.DryBulbC, summary.AmbientAir.HumidityRatio, summary.AmbientAir.WetBulbC
	enthalpy, heat := air.Enthalpy(tC, w)
	damperEnthalpy, damperHeat := air.Enthalpy(tC, w+more)
	fmt.Fprintln(&input, tC, w, air.Volume(tC, w), heat)
	fmt.Fprintln(&input, (damperEnthalpy-enthalpy)/more, (damperHeat-heat)/more, (air.Volume(tC, w+more)/air.Volume(tC, w)-1)/more)

	film := droplet.NewAir(air, (tC+wetBulbC)/2, (w+air.SaturationRatio(wetBulbC))/2)
	fmt.Fprintln(&input, film.DensityKgPerM3, film.ViscosityPaS, film.ConductivityWPerMK, film.DiffusivityM2PerS)
	fmt.Fprintln(&input, math.Cbrt(film.Schmidt()), math.Cbrt(film.Prandtl()))
	fitted(&input, air.SaturationRatio)
	fitted(&input, air.WaterEnthalpy)

	sheet := nozzle.DropSizes.DataSheet
	pair := droplet.Pair{Lower: droplet.Sauter, Upper: droplet.Dv90}
	sizes, _ := pair.Fit(1e-6*sheet.GetSauterDiameterUm(), 1e-6*sheet.GetDv90Um())
	for _, class := range droplet.Classes(sizes, 0, math.Inf(1), 30) {
		fmt.Fprintln(&input, class.DiameterM, class.Share)
	}
	return input.String()
}

// cvode builds the peer, and prints its time for the README's nozzle with each linear solver.
// What it returns times the fastest of them again. Both check that the peer's reach is ours.
func cvode(b *testing.B, all *process) func() float64 {
	c := exampleCalls()["SimulateJet"]
	var summary *sprayjetv1.JetSummary
	rpctest.Must(0, c.each(b.Context(), all.dial(), func(m proto.Message) {
		summary = m.(*sprayjetv1.SimulateJetResponse).GetSummary()
	}))
	air := rpctest.Must(client.New(all.dial()).Table(b.Context())).At(summary.AmbientAir.PressurePa, true)
	input := peerInput(air, c.request.(*sprayjetv1.SimulateJetRequest).Nozzle, summary)
	program := filepath.Join(b.TempDir(), "jet")
	output(b, "", "gcc", "-O2", "-o", program, "e2e/peers/jet.c", "-lsundials_cvode", "-lsundials_nvecserial", "-lm")

	nanoseconds := func(line string) (name string, ns float64) {
		name, rest, _ := strings.Cut(line, " ")
		result := numbers(rest)
		check.Close(b, "our 99 % reach against CVODE's", summary.GetReach99M(), result[2], 1e-3)
		return name, result[0]
	}
	fastest, leastNs := "", math.Inf(1)
	for line := range strings.Lines(output(b, input, program)) {
		name, ns := nanoseconds(line)
		fmt.Printf("CVODE, %s: %.1f ms\n", name, ns/1e6)
		if ns < leastNs {
			fastest, leastNs = name, ns
		}
	}
	return func() float64 {
		_, ns := nanoseconds(output(b, input, program, fastest))
		return ns
	}
}
