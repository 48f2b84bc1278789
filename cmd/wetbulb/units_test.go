package main

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

var (
	siAmount   = regexp.MustCompile(`(?m)\d (°C|K|mm?|m[²³]|kg|g/kg|k?Pa|W|J)([/ ,;:.)\]]|$)|pascals|in k[gJ]`)
	pumpWatts  = regexp.MustCompile(`Pump power.* W\n`) // electric power is in watts in the US too
	longNumber = regexp.MustCompile(`\.\d{11}`)
)

func expectUS(t *testing.T, command, text string) {
	t.Helper()
	for line := range strings.Lines(text) {
		if found := siAmount.FindString(line) + longNumber.FindString(line); found != "" {
			t.Errorf("%s: %q in %s", command, found, line)
		}
	}
}

// exampleOf gives a command with its example case, in US units.
func exampleOf(t *testing.T, call string) string {
	return call + " --units us " + write(t, "case.yaml", succeed(t, call+" --example --units us"))
}

func TestEveryCallSpeaksUSUnits(t *testing.T) {
	check.Slow(t)
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			call := service.Word + " " + string(method.Name())
			expectUS(t, call, strings.Join(strings.Fields(succeed(t, call+" --help --units us")), " "))

			// Each input with a unit is put far out of range, a few at a time so that every error is listed.
			var flags []string
			for _, in := range casefile.Inputs(method.Input()) {
				if in.IsFile() || in.Field().Kind() != protoreflect.DoubleKind {
					continue
				}
				if us, conversion := units.Of(in.Field()).US(); conversion != units.Same {
					flags = append(flags, "--"+in.Names[len(in.Names)-1]+"=-7777777"+us.Unit)
				}
			}
			command := exampleOf(t, call)
			for few := range slices.Chunk(flags, 6) {
				_, stderr, code := wetbulb(t, command, few...)
				if expectUS(t, call, stderr); code == 0 && stderr == "" {
					t.Errorf("%s takes %s", call, few)
				}
			}
		}
	}
}

// Each amount that is expected is the one that was typed.
func TestWarningsAndErrorsGiveBackWhatWasTyped(t *testing.T) {
	for _, c := range []struct{ call, flags, want string }{
		{"canal size", "--cold-water 75F",
			"error: --cold-water: no canal reaches 75 °F; water can only approach the wet bulb, 75.2 °F"},
		{"canal size", "--cold-water 121F --hot-water 119F", "121 °F is not under the hot water's 119 °F"},
		{"canal size", "--sweep cold-water=75,95F --format csv", "no canal reaches 75 °F"},
		{"canal rate", "--flow 1234gpm", "carries only 1234 gpm"},
		{"canal rate", "--hot-water 61F", "water at 61 °F is under"},
		{"canal rate", "--wind-speed 31mph", "31 mph is outside"},
		{"psychro state", "--dry-bulb 71F --wet-bulb 83F --relative-humidity= --humidity-ratio=", "83 °F is above"},
		{"psychro states", "--table " + write(t, "air.csv", "Tdb (F),Twb (F)\n90,70\n71,83\n"), "83 °F is above"},
		{"jet simulate", "--dry-bulb 151F", "a dry bulb of 151 °F"},
		{"jet simulate", "--point-z 1,777ft", "runs from"},
		{"jet simulate", "--pressure 55bar", "the nozzle's is --gauge-pressure"},
		{"mist size", "--temperature-drop 13F --duct.length=-7ft", "-7 ft is out of range"},
		{"canal rate", "--ntu-uncertainty 130%", "130 % is out of range; give a value from 0 % to 100 %\n"},
		{"canal rate", "--ntu-uncertainty 13", "13 is out of range; give a value from 0 to 1 (it is a fraction"},
		{"psychro mix-air", "--streams dry-bulb=70F,wet-bulb=60F", "1, dry air flow: is missing; give dry-air-flow"},
		{"drift plan-test", "--salt-added 3456780lb", "3456780 lb"},
	} {
		stdout, stderr, _ := wetbulb(t, exampleOf(t, c.call)+" "+c.flags)
		if !strings.Contains(stderr, c.want) {
			t.Errorf("%s %s: want %q in %s", c.call, c.flags, c.want, stderr)
		}
		if expectUS(t, c.call, stderr); siAmount.MatchString(pumpWatts.ReplaceAllString(stdout, "")) {
			t.Errorf("%s %s: %s", c.call, c.flags, stdout)
		}
	}
}

func TestUSExamplesAreTidyAndGiveNearlyTheSameAnswer(t *testing.T) {
	check.Slow(t)
	untidy := regexp.MustCompile(`(?m)^[^#\n]*(\d °C|\d\.\d*[1-9]\d{7}|\b17\d{8}\b)`)
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			call := service.Word + " " + string(method.Name())
			example := succeed(t, call+" --example --units us")
			if found := untidy.FindString(example); found != "" {
				t.Errorf("%s: %s", call, found)
			}
			figures := description.Of(method).Figures
			if len(figures) == 0 {
				continue
			}
			firstFigure := func(text string) []protoreflect.Value {
				answer := api.New(method.Output())
				document := succeed(t, call+" --format json", write(t, "case.yaml", text))
				reader := protojson.UnmarshalOptions{DiscardUnknown: true} // a stream's points
				if reader.Unmarshal([]byte(document), answer.Interface()) != nil {
					return nil // a batch's missing rows are null
				}
				return rpctest.Must(description.Find(method.Output(), figures[0])).Values(answer)
			}
			us := firstFigure(example)
			for i, si := range firstFigure(succeed(t, call+" --example")) {
				if want, ok := si.Interface().(float64); ok {
					check.Near(t, call, us[i].Float(), want, 0.005*math.Abs(want))
				}
			}
		}
	}
}

func TestJSONKeepsTheServicesWords(t *testing.T) {
	out := succeed(t, exampleOf(t, "canal rate")+" --hot-water 59F --format json")
	if !strings.Contains(out, "water at 15 °C") || !strings.Contains(out, `"us_text": "59 °F"`) {
		t.Error(out)
	}
}

func TestSlipsAreAnsweredWithWhatWasMeant(t *testing.T) {
	const jets = "jet rate-jets --water-flow 1.5gph --gauge-pressure 1000psi --cone-angle 80 --water 20 --dv50 22 --dv90 45"
	table := write(t, "air.csv", "Tdb (C),RH (%)\n30,99\n")
	for command, want := range map[string]string{
		"jet simulate --water-flow 0.09 L/min":    "as in --water-flow 0.09L/min",
		"jet simulate --flow 1":                   "did you mean --water-flow?",
		"jet simulate --water-temp 20":            "did you mean --water?",
		canal + " --hot-water-temperature 46":     "did you mean --hot-water?",
		jets + " --table " + table:                "warning: " + table + ", row 2: ",
		jets + " --dry-bulb 30 --wet-bulb 29.9":   "warning: entry 1: ",
		"jet simulate --example --units imperial": "is not one of si, us",
	} {
		if _, stderr, _ := wetbulb(t, command); !strings.Contains(stderr, want) {
			t.Errorf("%s: want %q in %s", command, want, stderr)
		}
	}
}

func TestACellIsRefusedInItsColumnsUnit(t *testing.T) {
	for text, want := range map[string]string{
		"Dry bulb (C),RH (%)\n30,40\n30,130\n":         "130 % is out of range; give a value from 0 % to 100 %",
		"Dry bulb (C),RH (fraction)\n30,0.4\n30,1.3\n": "1.3 is out of range; give a value from 0 to 1",
	} {
		stdout, stderr, _ := wetbulb(t, "psychro states --format csv", write(t, "air.csv", text))
		if !strings.Contains(stdout, want) || !strings.Contains(stderr, want) {
			t.Errorf("want %q in both of\n%s%s", want, stdout, stderr)
		}
	}
}

func TestATowersWaterIsShownByVolumeAndItsDustByMass(t *testing.T) {
	const year = "drift rate-tower-weather " + cases + "tower-year.yaml --show annual.evaporation,annual.pm10"
	for system, want := range map[string]string{"si": ` m³\n.* t\n`, "us": ` gal\n.* US tons\n`} {
		if got := succeed(t, year, "--units", system); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%q gives\n%s", system, got)
		}
	}
}
