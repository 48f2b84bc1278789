package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// tables holds made-up values in the layouts of historians and sizing instruments.
const tables = "testdata/tables/"

// Each log was made with a gain of 250 kW in both trials, on an output that rises in a straight line.
func TestPowerLogsAsHistoriansExportThem(t *testing.T) {
	for file, c := range map[string]struct{ change, note string }{
		"power-control.csv": {},
		"power-order.csv":   {note: "newest row is first"},
		"power-quality.csv": {note: `where Quality is "Bad"`},
		"power-states.csv":  {note: `"Bad Input", "I/O Timeout"`},
		"power-tag.csv":     {change: "B=power (MW)"},
		"power-long.csv":    {change: "U1_GEN_MW=power (MW)", note: "the calculation: U1_BACKPRESS"},
	} {
		command := "mist analyze-trials --format json --trials " + tables + "trials.csv --log " + tables + file
		var args []string
		if c.change != "" {
			args = []string{"--column", c.change}
			if _, stderr, _ := wetbulb(t, command); !strings.Contains(stderr, "GEN_MW") {
				t.Errorf("%s, with no option, does not offer its tag: %s", file, stderr)
			}
		}
		stdout, stderr, code := wetbulb(t, command, args...)
		if code != 0 || !strings.Contains(stderr, c.note) {
			t.Fatalf("%s: exit %d: %s", file, code, stderr)
		}
		var answer struct {
			All struct {
				Trials  int
				GainW   float64 `json:"gain_w"`
				Verdict string
			} `json:"all_trials"`
		}
		rpctest.Must(0, json.Unmarshal([]byte(stdout), &answer))
		check.Near(t, file, answer.All.GainW, 250e3, 37.5e3)
		if answer.All.Trials != 2 || answer.All.Verdict != "VERDICT_GAIN" {
			t.Errorf("%s: %+v", file, answer.All)
		}
	}
}

// The expected values are those of the sound rows, from which the files were made.
func TestWeatherFromHistorians(t *testing.T) {
	for file, want := range map[string]struct {
		hours    int
		wetBulbC float64
	}{
		"historian-quality-weather.csv": {34, 20.621},
		"historian-states-weather.csv":  {33, 21.214},
	} {
		var got struct {
			Hours    int
			DryBulbC float64 `json:"max_dry_bulb_c"`
			WetBulbC float64 `json:"max_wet_bulb_c"`
		}
		rpctest.Must(0, json.Unmarshal([]byte(succeed(t, "weather --format json "+tables+file)), &got))
		check.Near(t, file+", hours", float64(got.Hours), float64(want.hours), 0)
		check.Near(t, file+", dry bulb", got.DryBulbC, 30.7, 0.05)
		check.Near(t, file+", wet bulb", got.WetBulbC, want.wetBulbC, 0.05)
	}
}

// Every file holds the same spray, and the control gives its bands' middles to four figures.
func TestDropSizesAsInstrumentsWriteThem(t *testing.T) {
	reachM := func(file string) float64 {
		const jet = "jet simulate --dry-bulb 35 --relative-humidity 30% --water-flow 1.5gph --gauge-pressure 1000psi " +
			"--cone-angle 60 --water 30 --format json --bins "
		var answer struct {
			Summary struct {
				ReachM float64 `json:"reach99_m"`
			}
		}
		rpctest.Must(0, json.Unmarshal([]byte(succeed(t, jet+tables+file)), &answer))
		return answer.Summary.ReachM
	}
	wantM := reachM("bins-control.csv")
	for _, file := range []string{"bins-cumulative.csv", "bins-edges.csv", "bins-empty-ends.csv", "bins-transposed.csv"} {
		check.Near(t, file, reachM(file)/wantM, 1, 0.001)
	}
}
