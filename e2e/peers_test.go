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
	"github.com/wetbulb/wetbulb/internal/check"
	"github.com/wetbulb/wetbulb/internal/rpctest"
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

// fitted writes the least-squares coefficients of f, for each power of w and then of (tC - 30)/15.
func fitted(out *strings.Builder, ratioPowers, powers int, f func(tC, w float64) float64) {
	const points = 400
	design, values, random := mat.NewDense(points, ratioPowers*powers, nil), mat.NewVecDense(points, nil), check.Seeded(1)
	for row := range points {
		s, w := random.In(-1, 1), random.In(0, 0.025)
		values.SetVec(row, f(30+15*s, w))
		for i := range ratioPowers * powers {
			design.Set(row, i, math.Pow(w, float64(i/powers))*math.Pow(s, float64(i%powers)))
		}
	}
	var solved mat.VecDense
	rpctest.Must(0, solved.SolveVec(design, values))
	for _, coefficient := range solved.RawVector().Data {
		fmt.Fprintln(out, coefficient)
	}
}

// cvode builds the peer. What it returns times Table 1's jets in C, and checks that the peer's reaches are ours.
func cvode(b *testing.B, all *process) func() float64 {
	air := rpctest.Must(client.New(all.dial()).Table(b.Context())).At(101325, true)
	var input strings.Builder
	var reachM []float64
	for i := range 3 {
		request := rpctest.Parse[sprayjetv1.SimulateJetRequest](b, example(b, fmt.Sprintf("jet/condition%d.json", i+1)))
		request.StartAirSpeedRatio, request.StartZM = new(75.0/83), new(0.001)
		fmt.Fprintln(&input, request.Air.GetDryBulbC(), request.Air.GetHumidityRatio())
		rpctest.Must(0, call{exampleCalls(b)["SimulateJet"].method, request}.each(b.Context(), all.dial(), func(m proto.Message) {
			if summary := m.(*sprayjetv1.SimulateJetResponse).GetSummary(); summary != nil {
				reachM = append(reachM, summary.GetReachM())
			}
		}))
	}
	for i := range 6 {
		fitted(&input, 3, 4, func(tC, w float64) float64 {
			enthalpy, heat := air.Enthalpy(tC, w)
			t := air.Transport(tC, w)
			return []float64{enthalpy, heat, air.Volume(tC, w), t.ViscosityPaS, t.ConductivityWPerMK, t.DiffusivityM2PerS}[i]
		})
	}
	for i := range 5 {
		fitted(&input, 1, 8, func(tC, _ float64) float64 {
			w := air.Water(tC)
			return []float64{w.DensityKgPerM3, w.SpecificHeatJPerKgK, w.LatentHeatJPerKg, air.WaterEnthalpy(tC), air.SaturationRatio(tC)}[i]
		})
	}
	program := filepath.Join(b.TempDir(), "jet")
	output(b, "", "gcc", "-O2", "-o", program, "e2e/peers/jet.c", "-lsundials_cvode", "-lsundials_nvecserial", "-lm")
	return func() float64 {
		result := numbers(output(b, input.String(), program))
		for i, want := range result[2:] {
			check.Close(b, "our reach against CVODE's", reachM[i], want, 1e-5)
		}
		return result[0]
	}
}
