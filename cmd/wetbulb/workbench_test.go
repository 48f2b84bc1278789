package main

import (
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

func TestSprayIsDrawnAsItIsAimed(t *testing.T) {
	for aim, want := range map[string]string{"down": "Floor: 1 m", "up": "Ceiling: 1 m"} {
		svg := succeed(t, "jet simulate ../../examples/jet/data-sheet.json --clearance 1 --format svg --aim "+aim)
		for _, words := range []string{"The spray, from the side", "Wetting on the axis (mm/h)", "100 to 1000", want} {
			if !strings.Contains(svg, words) {
				t.Errorf("aimed %s, the plot lacks %q", aim, words)
			}
		}
	}
}

func TestWorkbenchReadsTheAltitudeBesideTheWeather(t *testing.T) {
	address := startRoute(t).url + "canal/rate-weather?workbench=inputs"
	text := strings.NewReader("altitude: 200 m\nweather: site.epw\n")
	response := rpctest.Must(http.Post(address, "application/yaml", text))
	defer func() { _ = response.Body.Close() }()
	got := strings.ReplaceAll(string(rpctest.Must(io.ReadAll(response.Body))), " ", "")
	if !strings.Contains(got, `"weather":{"air":{"altitude_m":[200]}}`) || !strings.Contains(got, `["site.epw"]`) {
		t.Error(got)
	}
}

func TestWorkbenchRequestsAreCheckedAsAnyOther(t *testing.T) {
	route := startRoute(t)
	const hugeCurve = `[{"axes":["Dry bulb (°C)","Humidity ratio (g/kg)"],` +
		`"points":[[-3e38,3e38],[3e38,0]],"colour":"?"}]`
	for _, c := range []struct{ query, body, want string }{
		{"workbench=answer&plot-width=-5", "", `"Plot of Humidity ratio`},
		{"workbench=answer&plot-width=2000000000", "", `"Plot of Humidity ratio`},
		{"workbench=answer&pinned=" + url.QueryEscape(hugeCurve), "", "Pinned"},
		{"workbench=answer&pinned=%5B", "", `"code":3`},
		{"workbench=answer&sweep=altitude%3D0,1", "", "no sweeps"},
		{"workbench=answer&altitude=1e9", "", `"flag":"altitude","message":"1000000000 m is out`},
		{"workbench=other", "", "give answer, case"},
		{"workbench=inputs", "", "give answer, case"},
		{"workbench=inputs", "air: {", `"code":3`},
		{"workbench=case&units=us", "", "dry_bulb: 95F"},
	} {
		address := route.url + summerAir + "&" + c.query
		response := rpctest.Must(http.Post(address, "application/yaml", strings.NewReader(c.body)))
		got := string(rpctest.Must(io.ReadAll(response.Body)))
		_ = response.Body.Close()
		if !strings.Contains(got, c.want) {
			t.Errorf("%s gives %.300s", c.query, got)
		}
	}
}

// The file is there on the server's side, and must be only named.
func TestWorkbenchOpensNoFileOfACase(t *testing.T) {
	const text = "weather: ../../examples/cases/synthetic-weather.csv\nhot_water: 113 F\n"
	address := startRoute(t).url + "canal/rate-weather?workbench=inputs"
	response := rpctest.Must(http.Post(address, "application/yaml", strings.NewReader(text)))
	defer func() { _ = response.Body.Close() }()
	var read struct {
		Request map[string]float64
		Files   map[string][]string
	}
	err := json.NewDecoder(response.Body).Decode(&read)
	named := strings.Join(read.Files["weather"], "")
	if err != nil || read.Request["hot_water_c"] != 45 || named != "synthetic-weather.csv" {
		t.Error(read, err)
	}
}
