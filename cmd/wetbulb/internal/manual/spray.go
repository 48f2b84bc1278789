package manual

import (
	"bytes"
	"fmt"

	"gonum.org/v1/plot/plotter"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/present/charts"
)

// measuredNozzle is the air and the nozzle of the measured spray, as fields of a request.
const measuredNozzle = `"air": {"dry_bulb_c": 20, "relative_humidity": 0.4},
	"nozzle": {"water_flow_kg_per_s": 0.00577, "gauge_pressure_pa": 2e6, "cone_angle_deg": 74,
	"cone_pattern": "CONE_PATTERN_HOLLOW", "water_c": 20, "aim": "AIM_DOWN",
	"drop_sizes": {"data_sheet": {"dv50_um": 72, "dv90_um": 127.5}}}`

// MeasuredSpray asks for the measured spray at its two distances, and every centimetre across it.
func MeasuredSpray() string {
	radii := "0"
	for cm := 1; cm <= 26; cm++ {
		radii += fmt.Sprintf(", %g", float64(cm)/100)
	}
	return fmt.Sprintf(`{%s, "point_z_m": [0.4, 0.62], "profile_radius_m": [%s]}`, measuredNozzle, radii)
}

// sprayPlace is a measurement at one distance from the axis.
type sprayPlace struct{ radiusM, dropMPerS, fluxKgPerM2S float64 }

// sprayPlaces is a sample of one side of the spray, at each distance. It is rounded from NIST's table.
var sprayPlaces = [][]sprayPlace{
	{{0, 5.91, 0.196}, {0.04, 3.21, 0.225}, {0.08, 1.20, 0.106}, {0.114, 0.72, 0.039}, {0.162, 0.52, 0.019}},
	{{0, 5.84, 0.160}, {0.05, 3.51, 0.187}, {0.106, 1.21, 0.122}, {0.15, 0.97, 0.061}, {0.212, 0.53, 0.009}},
}

func measuredJet() (cases []Case) {
	for _, row := range []struct{ zM, axisMPerS, airM3PerS, halfWaterM float64 }{
		{0.4, 5.91, 0.075, 0.077}, {0.62, 5.84, 0.115, 0.100},
	} {
		request := fmt.Sprintf(`{%s, "clearance_m": %g}`, measuredNozzle, row.zM)
		c := Case{Kind: Measurement, Source: "Vaari et al.", Call: "SimulateJet", Request: request}
		where := fmt.Sprintf("%g m below a mist nozzle", row.zM)
		cases = append(cases,
			c.of("air flow in the spray "+where+", m³/s", "air_flow_m3_per_s", row.airM3PerS, 0.25),
			c.of("radius that holds half the water "+where+", m",
				"at_clearance.half_water_radius_m", row.halfWaterM, 0.25),
			c.of("speed on the axis "+where+", m/s", "axis_speed_m_per_s", row.axisMPerS, 0.25).missed())
	}
	return cases
}

// sprayPlot sets the answer to MeasuredSpray beside the measurement.
func sprayPlot(points []*sprayjetv1.JetPoint) (string, error) {
	var speeds, fluxes []charts.Comparison
	for i, point := range points {
		speed := charts.Comparison{Name: fmt.Sprintf("%.2f m from the nozzle", point.ZM)}
		var flux charts.Comparison
		for _, place := range sprayPlaces[i] {
			speed.Measured = append(speed.Measured, plotter.XY{X: place.radiusM, Y: place.dropMPerS})
			flux.Measured = append(flux.Measured, plotter.XY{X: place.radiusM, Y: place.fluxKgPerM2S})
		}
		for _, local := range point.Profile {
			speed.Model = append(speed.Model, plotter.XY{X: local.RadiusM, Y: round(local.GetDropSpeedMPerS(), 100)})
			flux.Model = append(flux.Model, plotter.XY{X: local.RadiusM, Y: round(local.WaterFluxKgPerM2S, 1000)})
		}
		speeds = append(speeds, speed)
		fluxes = append(fluxes, flux)
	}
	var svg bytes.Buffer
	err := charts.AcrossSpray("An LN-2 mist nozzle", speeds, fluxes).Write(&svg, "svg")
	return svg.String(), err
}
