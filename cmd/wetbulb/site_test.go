package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

const shortCanal = "canal rate-weather --hot-water 46 --flow 30000 --passes 10 --catalogue ceramic"

// The weather file has pressures of its own, for the keys to replace.
func TestAKeyBesideTheWeatherMeansWhatItsFlagDoes(t *testing.T) {
	file := rpctest.Must(filepath.Abs(cases + "synthetic-weather.csv"))
	weather := "weather: " + file + "\n"
	const command = shortCanal + " --summary-only --format json"
	plain := succeed(t, command, "--weather", file)
	for _, c := range []struct{ text, flags, sameAs string }{
		{weather + "altitude: 5000 ft", "", "--altitude 5000ft"},
		{"altitude_ft: 5000\n" + weather, "", "--altitude 5000ft"},
		{"pressure: 85 kPa\n" + weather + "wind_height: 2 m", "", "--pressure 85kPa --wind-height 2"},
		{weather + "wind_speed: 1 m/s", "", "--wind-speed 1"},
		{weather + "altitude: 900 m", "--weather " + file, "--altitude 900"},
		{"altitude: 900 m", "--weather " + file, "--altitude 900"},
		{weather + "altitude: 900 m", "--pressure 80kPa", "--pressure 80kPa"},
		{weather + "altitude: 900 m", "--altitude=", ""},
	} {
		got := succeed(t, command+" "+c.flags, write(t, "case.yaml", c.text))
		if got != succeed(t, command+" "+c.sameAs, "--weather", file) || (got == plain) != (c.sameAs == "") {
			t.Errorf("%q with %q is not the same as %q, or has no effect", c.text, c.flags, c.sameAs)
		}
	}
	for text, want := range map[string]string{
		"altitude: 9 m\naltitude_ft: 9":   "line 3: altitude_ft: is given twice",
		"altitude: 9 m\npressure: 90 kPa": "altitude",
		"altitude: 650":                   "line 2: altitude_m: 650 has no unit",
		"dry_bulb: 30 C":                  "is not a field here",
	} {
		_, said, code := wetbulb(t, command, write(t, "case.yaml", weather+text))
		if code != 2 || !strings.Contains(said, want) {
			t.Errorf("%q gives %d: %s", text, code, said)
		}
	}
}

func TestACaseThatReplacesAFilesPressureSaysSo(t *testing.T) {
	const note = "the case's altitude is used in place of the weather file's own pressure"
	for file, hasPressure := range map[string]bool{"synthetic-weather.csv": true, "synthetic-year.csv": false} {
		_, said, code := wetbulb(t, shortCanal, write(t, "case.yaml", "altitude: 200 m"), "--weather", cases+file)
		if code != 0 || strings.Contains(said, note) != hasPressure {
			t.Errorf("%s gives %d: %s", file, code, said)
		}
	}
}

func TestAReportsCaseHoldsTheAltitude(t *testing.T) {
	const command = shortCanal + " --altitude 200 --wind-height 3 --format html"
	page := succeed(t, command, "--weather", cases+"synthetic-weather.csv")
	wantWords(t, page, "case", "altitude_m: 200", "wind_height_m: 3")
	if said := words(element(page, "repeat")); strings.Contains(said, "--altitude") {
		t.Error(said)
	}
}
