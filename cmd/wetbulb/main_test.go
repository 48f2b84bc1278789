package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"html"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

const (
	cases = "../../examples/cases/"
	canal = "canal rate --dry-bulb 32 --wet-bulb 24 --hot-water 46 --flow 63000 --passes 44 --catalogue ceramic"
)

// wetbulb runs the words of a command, and then further arguments as they are.
func wetbulb(t testing.TB, command string, args ...string) (stdout, stderr string, code int) {
	var out, errs bytes.Buffer
	code = run(t.Context(), append(strings.Fields(command), args...), &out, &errs)
	return out.String(), errs.String(), code
}

func succeed(t testing.TB, command string, args ...string) string {
	t.Helper()
	stdout, stderr, code := wetbulb(t, command, args...)
	if code != 0 {
		t.Fatalf("%s %q: exit %d: %s", command, args, code, stderr)
	}
	return stdout
}

func write(t testing.TB, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	rpctest.Must(0, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// columns reads CSV by its headings.
func columns(text string) map[string][]string {
	rows, all := rpctest.Must(csv.NewReader(strings.NewReader(text)).ReadAll()), map[string][]string{}
	for _, row := range rows[1:] {
		for i, cell := range row {
			all[rows[0][i]] = append(all[rows[0][i]], cell)
		}
	}
	return all
}

func number(cell string) float64 { return rpctest.Must(strconv.ParseFloat(cell, 64)) }

func TestEveryCallRunsItsExampleInEveryFormat(t *testing.T) {
	check.Slow(t)
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			command := service.Word + " " + string(method.Name())
			command += " " + write(t, "case.yaml", succeed(t, command+" --example"))
			if out := succeed(t, command+" --format json --units us"); !json.Valid([]byte(out)) {
				t.Errorf("%s: %.300s", command, out)
			}
			book := rpctest.Must(excelize.OpenReader(strings.NewReader(succeed(t, command+" --format xlsx"))))
			if len(columns(succeed(t, command+" --format csv"))) == 0 || len(rpctest.Must(book.GetRows(book.GetSheetName(0)))) == 0 || succeed(t, command) == "" {
				t.Errorf("%s gives nothing", command)
			}
		}
	}
}

func TestWorkedCasesRunAndDraw(t *testing.T) {
	check.Slow(t)
	for name, words := range map[string][2]string{
		"heat-sink-search": {"passes this screening", "Temperature limit"},

		"canal-size": {"Month by month", "Hours that exceed it (%)"},
		"greenhouse": {"Month by month", "Hours run"},
		"psychro":    {"Turbine hall", "Humidity ratio (g/kg)"}, "jet": {"reach", "Distance (m)"}, "mist": {"Net value", "Energy ("},
		"canal": {"Hours over the limit", "Hours that exceed it (%)"}, "heat-sink": {"Peak temperature", "Water left (m³)"}, "drift": {"complies", "Share of the variance (%)"},
		"tower": {"PM10", "Water (m³)"},

		"turbine-inlet": {"Payback in years", "Energy ("},
		"nozzles":       {"Swirl 300", "Pump power ("},

		"greenhouse-design": {"104", "Humidity ratio (g/kg)"},
		"tower-design":      {"Cold water", "Leaving air"},
	} {
		first, _, _ := strings.Cut(string(rpctest.Must(os.ReadFile(cases+name+".yaml"))), "\n")
		plot := filepath.Join(t.TempDir(), "plot.svg")
		out := succeed(t, strings.Replace(strings.TrimPrefix(first, "# wetbulb"), "examples/cases/", cases, 1), "--plot", plot)
		if !strings.Contains(out, words[0]) || !bytes.Contains(rpctest.Must(os.ReadFile(plot)), []byte(words[1])) {
			t.Errorf("%s: want %q, in\n%s", name, words, out)
		}
	}
}

func TestEveryDescribedPlotIsDrawn(t *testing.T) {
	check.Slow(t)
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			plots := description.Of(method).Plots
			if len(plots) == 0 {
				for _, input := range []protoreflect.Name{"air", "streams", "weather"} {
					if method.Input().Fields().ByName(input) != nil {
						t.Errorf("%s takes air, so it was released with a plot", method.Name())
					}
				}
				continue
			}
			command := service.Word + " " + string(method.Name())
			path := filepath.Join(t.TempDir(), "plot.svg")
			succeed(t, command, write(t, "case.yaml", succeed(t, command+" --example")), "--plot", path, "--units", "us")
			if svg := html.UnescapeString(string(rpctest.Must(os.ReadFile(path)))); !strings.Contains(svg, plots[0].Title) {
				t.Errorf("%s does not draw %q", command, plots[0].Title)
			}
		}
	}
}

func TestTheTableLeadsWithItsTitleAndItsAnswer(t *testing.T) {
	lines := strings.Split(succeed(t, canal), "\n")
	if lines[0] != "Rating of a spray canal" || !strings.HasPrefix(lines[3], "Cold water  ") {
		t.Error(lines)
	}
}

func TestAJetsProfileIsATableAndAPlotOfItsOwn(t *testing.T) {
	const jet = "jet simulate ../../examples/jet/data-sheet.json --point-z 0.5,2 --profile-radius 0,0.1"
	path := filepath.Join(t.TempDir(), "plot.svg")
	got := columns(succeed(t, jet+" --format csv --part profile --plot", path))
	if fmt.Sprint(got["z_m"], got["radius_m"]) != "[0.5 0.5 2 2] [0 0.1 0 0.1]" {
		t.Error(got)
	}
	if svg := string(rpctest.Must(os.ReadFile(path))); !strings.Contains(svg, "Across") || strings.Contains(svg, "Along") {
		t.Error("the plot is not of the profile alone")
	}
	for clearance, shown := range map[string]bool{"2": false, "7": true} { // the flight ends at the first
		out := succeed(t, jet, "--clearance", clearance)
		if !strings.Contains(out, "Across the spray") || strings.Contains(out, "At the clearance\n") != shown {
			t.Error(out)
		}
	}
}

// The wet bulb is CoolProp's.
func TestUnitsInAndOut(t *testing.T) {
	const state = "psychro state --dry-bulb 95F --relative-humidity 30% --format csv"
	check.Near(t, "wet bulb", number(columns(succeed(t, state))["wet_bulb_c"][0]), 21.516, 0.001)
	us := columns(succeed(t, state+" --units us"))
	check.Near(t, "in °F", number(us["wet_bulb_f"][0]), 70.73, 0.01)
	check.Near(t, "depression", number(us["wet_bulb_depression_delta_f"][0]), 95-70.73, 0.01)
}

func TestExitCodesAndAdvice(t *testing.T) {
	for command, want := range map[string]struct {
		code  int
		words string
	}{
		canal + " --pases 3":            {2, "did you mean --passes?"},
		canal + " --pressure 1bra":      {2, "did you mean bar?"},
		canal + " --units us":           {2, "could be in °F or in °C"},
		canal + " --ntu 50":             {2, "canal.module.ntu (--ntu): 50 is out of range"},
		canal + " --passes 3":           {2, "given 2 times"},
		canal + " --format pdf":         {2, "--format"},
		canal + " nothing.yaml":         {2, "nothing.yaml"},
		canal + " --column Tdb=F":       {2, "no file has a column"},
		canal + " a b":                  {2, "at most 1"},
		"canal rtae --passes 3":         {2, "did you mean rate?"},
		"--verison":                     {2, "did you mean --version?"},
		"canal --passes 44":             {2, "unknown flag"},
		"serve --tls-cert x":            {2, "go together"},
		canal + " --rh 30%":             {2, "did you mean --relative-humidity?"},
		canal + " --module.flow 10kgpm": {2, "not known; these would do"},
		"psycho":                        {2, "did you mean psychro?"},
		"jet simulate":                  {2, "(--cone-angle): is missing"},
		"canal size --dry-bulb 32 --wet-bulb 24 --hot-water 46 --cold-water 20 --flow 63000 --catalogue ceramic": {3, "cold_water_c (--cold-water): "},
		canal + " -o " + filepath.Join(t.TempDir(), "no", "such.csv"):                                            {1, "cannot write"},
	} {
		if stdout, stderr, code := wetbulb(t, command); code != want.code || !strings.Contains(stderr, want.words) || stdout != "" {
			t.Errorf("%s: exit %d, %q, %s; want %v", command, code, stdout, stderr, want)
		}
	}
}

func TestHelpCompletionAndVersion(t *testing.T) {
	for command, words := range map[string]string{
		"canal rate --help": "[from 0 to 1; default 0.15]", "help jet simulate": "--water-flow N kg/s", "--version": "wetbulb version ",
		"completion bash": "__complete", "__complete canal rate --cata": "--catalogue", "__complete canal rate --model m": "merkel",
	} {
		if out := succeed(t, command); !strings.Contains(out, words) {
			t.Errorf("%s: no %q in %.300s", command, words, out)
		}
	}
}

func TestAFailedRunLeavesFilesAsTheyWere(t *testing.T) {
	old, air := write(t, "old.csv", "as it was"), write(t, "air.csv", "Tdb (C),RH (%)\n20,50\n")
	weather := write(t, "weather.csv", "Time,Tdb (C),RH (%)\n2025-07-01 01:00,20,50\n")
	for _, args := range [][]string{{canal + " --ntu 50", "-o", old}, {canal, "-o", old, "--plot", filepath.Join(old, "no.svg")}, {"psychro states", air, "-o", air}, {"psychro read-weather --files", weather, "-o", weather}} {
		before := rpctest.Must(os.ReadFile(args[2+strings.Count(args[0], "psychro")]))
		_, _, code := wetbulb(t, args[0], args[1:]...)
		if after := rpctest.Must(os.ReadFile(args[2+strings.Count(args[0], "psychro")])); code == 0 || !bytes.Equal(before, after) {
			t.Errorf("%q: exit %d, and the file holds %q", args, code, after)
		}
	}
	succeed(t, canal, "-o", old)
	if left := rpctest.Must(os.ReadDir(filepath.Dir(old))); len(left) != 1 || columns(string(rpctest.Must(os.ReadFile(old))))["cold_water_c"] == nil {
		t.Errorf("the folder holds %v", left)
	}
}

func TestAirTableComesBackWithItsColumnsAndItsText(t *testing.T) {
	air := write(t, "air.csv", "Tag;Tdb (C);RH (%)\n=1+1;-5,5;50\n007;20;150\n@dry;20;0\nlast;20;100\n")
	stdout, stderr, _ := wetbulb(t, "psychro states --format csv", air)
	got := columns(stdout)
	if fmt.Sprint(got["Tag"], got["Tdb (C)"]) != "['=1+1 007 '@dry last] [-5.5 20 20 20]" || got["wet_bulb_c"][1]+got["dew_point_c"][2] != "" ||
		!strings.Contains(got["problem"][1], "out of range") || !strings.Contains(stderr, "row 3, column C (RH (%))") {
		t.Errorf("%s\n%s", stdout, stderr)
	}
	check.Near(t, "saturated", number(got["dew_point_c"][3]), 20, 1e-6)

	book := rpctest.Must(excelize.OpenReader(strings.NewReader(succeed(t, "psychro states --format xlsx", air))))
	if text, formula := rpctest.Must(book.GetCellValue("rows", "A2")), rpctest.Must(book.GetCellFormula("rows", "A2")); text != "=1+1" || formula != "" {
		t.Errorf("text %q, formula %q", text, formula)
	}
	var answer struct {
		States struct {
			DewPointC []*float64 `json:"dew_point_c"`
		}
	}
	if err := json.Unmarshal([]byte(succeed(t, "psychro states --format json", air)), &answer); err != nil || len(answer.States.DewPointC) != 3 || answer.States.DewPointC[1] != nil {
		t.Errorf("%v, %v", answer, err)
	}
}

func TestAColumnThatIsOnlyCopiedIsSaidNotToBeUsed(t *testing.T) {
	path := write(t, "air.csv", "Time,Dry bulb (C),RH (%)\n10:00,30,40\n")
	stdout, stderr, _ := wetbulb(t, "psychro states", path)
	if !strings.Contains(stdout, "10:00") || !strings.Contains(stderr, "were not used in the calculation: Time") {
		t.Error(stdout, stderr)
	}
}

func TestShowSuggestsByLabelAndSparesARepeat(t *testing.T) {
	_, said, _ := wetbulb(t, "mist rate-season "+cases+"condenser.yaml --show net_value")
	if !strings.Contains(said, "did you mean total.benefit.net_money?") {
		t.Error(said)
	}
	const jet = "jet simulate " + cases + "jet.yaml --clearance 1 --part summary --show "
	for flags, want := range map[string]int{
		"evaporated_fraction":                                  1,
		"evaporated_fraction --format csv":                     2,
		"evaporated_fraction,at_clearance.evaporated_fraction": 2,
	} {
		if got := succeed(t, jet+flags); strings.Count(strings.ToLower(got), "evaporated") != want {
			t.Errorf("%s gives\n%s", flags, got)
		}
	}
}

func TestSweepEqualsItsSingleRuns(t *testing.T) {
	plot := filepath.Join(t.TempDir(), "sweep.png")
	got := columns(succeed(t, canal+" --format csv --sweep wet-bulb=77:95:9F --sweep passes=10,44 --plot", plot))
	if fmt.Sprint(got["swept.wet_bulb_c"], got["swept.passes"]) != "[25 25 30 30 35 35] [10 44 10 44 10 44]" || got["problem"][5] == "" || got["cold_water_c"][5] != "" {
		t.Fatal(got)
	}
	single := columns(succeed(t, strings.Replace(canal, "24", "30", 1)+" --format csv"))
	if got["cold_water_c"][3] != single["cold_water_c"][0] || !bytes.HasPrefix(rpctest.Must(os.ReadFile(plot)), []byte("\x89PNG")) {
		t.Errorf("%v, and alone %v", got, single)
	}
}

func TestSweepKeepsItsReasonsAndDrawsWhatVaries(t *testing.T) {
	if out := succeed(t, canal+" --sweep wet-bulb=25,35 --show cold_water"); !strings.Contains(out, "above the dry bulb") {
		t.Error(out)
	}
	if out := succeed(t, canal+" --sweep wet-bulb=25,35"); !strings.Contains(out, "above the dry bulb") {
		t.Error(out)
	}
	plot := filepath.Join(t.TempDir(), "sweep.svg")
	succeed(t, "canal rate-weather "+cases+"canal.yaml --sweep passes=30,60 --plot", plot)
	if svg := string(rpctest.Must(os.ReadFile(plot))); !strings.Contains(svg, "cold water") || strings.Contains(svg, "Coverage") {
		t.Error("the plot is not of the cold water")
	}
}

func TestASweptInputIsNotShownTwice(t *testing.T) {
	out := succeed(t, canal+" --sweep wet-bulb=20,22 --sweep passes=10,20")
	if strings.Count(out, "22.00") != 2 {
		t.Error(out)
	}
}

func TestTwoStreamsAreJoinedByTheirMixingLine(t *testing.T) {
	for dryBulb, hasFog := range map[string]bool{"2": true, "34": false} {
		path := filepath.Join(t.TempDir(), "plot.svg")
		succeed(t, "psychro mix-air --streams dry-bulb=35,relative-humidity=95%,air-flow=1 --plot", path,
			"--streams", "relative-humidity=90%,air-flow=1,dry-bulb="+dryBulb)
		svg := string(rpctest.Must(os.ReadFile(path)))
		if !strings.Contains(svg, "Mixing line") || strings.Contains(svg, "Fog forms") != hasFog {
			t.Errorf("the chart is wrong with air at %s °C", dryBulb)
		}
	}
}

func TestFahrenheitWithoutItsUnitIsWarnedOf(t *testing.T) {
	if _, stderr, _ := wetbulb(t, "mist rate --dry-bulb 93 --wet-bulb 78 --air-flow 2500000cfm --mist-flow 12gpm"); !strings.Contains(stderr, "HOTTER_THAN_WEATHER") {
		t.Error(stderr)
	}
}

func TestModelsRunOnRealWeather(t *testing.T) {
	chicago := write(t, "chicago.epw", string(check.ReferenceFile(t, "weather/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw")))
	tucson := write(t, "tucson.epw", string(check.ReferenceFile(t, "weather/USA_AZ_Davis-Monthan.AFB.722745_TMY3.epw")))
	var summary struct {
		Hours       float64
		MaxWetBulbC float64 `json:"max_wet_bulb_c"`
	}
	rpctest.Must(0, json.Unmarshal([]byte(succeed(t, "weather --format json", chicago)), &summary))
	check.Near(t, "another program's highest wet bulb", summary.MaxWetBulbC, 26.88, 0.05)
	check.Near(t, "hours", summary.Hours, 8760, 0)

	// Each result must lie within what its inputs allow.
	for _, c := range []struct {
		command, weather, column string
		least, most              float64
	}{
		{"canal rate-weather " + cases + "canal.yaml", chicago, "max_cold_water_c", 26.88, 46.1},
		{"canal search-heat-sink " + cases + "heat-sink.yaml", chicago, "worst_temperature.peak_water_c", 29.5, 80},
		{"mist rate-season " + cases + "mist.yaml", tucson, "total.hours_run", 1, 8759},
		{"jet rate-room-weather ../../examples/jet/synthetic-room-weather.json --min-dry-bulb 41", tucson, "hours_run", 1, 8759},
	} {
		got := columns(succeed(t, c.command+" --format csv --part summary --weather", c.weather))
		check.Near(t, "hours", number(got["coverage.hours"][0]), 8760, 0)
		check.Between(t, c.column, number(got[c.column][0]), c.least, c.most)
	}
}

func syntheticEPW(years int) string {
	var text strings.Builder
	text.WriteString("LOCATION,Synthetic,,,,0,40,-3,1,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n")
	for hour := range years * 8760 {
		at, tC := time.Date(2001, 1, 1, hour, 0, 0, 0, time.UTC), 15+10*math.Sin(float64(hour)/1394)+5*math.Sin(float64(hour)/3.82)
		fmt.Fprintf(&text, "%d,%d,%d,%d,60,%s,%.1f,%.1f,50,101300,0,0,300,0,0,0,0,0,0,0,180,3.1,5,5,24.1,77777,9,999999999,40,0.1200,0,88,0.200,999.0,99.0\n",
			at.Year(), at.Month(), at.Day(), at.Hour()+1, strings.Repeat("?9", 25), tC, tC-6)
	}
	return text.String()
}

func BenchmarkEPWToCanal(b *testing.B) {
	for _, years := range []int{1, 10} {
		path := write(b, "synthetic.epw", syntheticEPW(years))
		b.Run(fmt.Sprint("years=", years), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				succeed(b, "canal rate-weather "+cases+"canal.yaml --weather", path)
			}
		})
	}
}
