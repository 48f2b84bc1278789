package main

import (
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/check"
)

func TestARoomLeadsWithItsVapourPressureDeficit(t *testing.T) {
	for _, command := range []string{"jet rate-room", "jet size-room"} {
		text := succeed(t, command, write(t, "case.yaml", succeed(t, command+" --example")))
		figures := strings.Split(text, "\n\n")[1]
		if !strings.Contains(figures, "apour-pressure deficit") {
			t.Errorf("%s leads with\n%s", command, figures)
		}
	}
}

// By definition, the deficit and the vapour pressure add up to saturation's.
func TestARoomsDeficitIsThatOfItsAir(t *testing.T) {
	got := columns(succeed(t, "jet rate-room --format csv", write(t, "case.yaml", succeed(t, "jet rate-room --example"))))
	for _, air := range []string{"air.", "unsprayed_air."} {
		vapourPa := number(got[air+"vapour_pressure_pa"][0])
		saturatedPa := vapourPa / number(got[air+"relative_humidity"][0])
		check.Close(t, air, number(got[air+"vapour_pressure_deficit_pa"][0]), saturatedPa-vapourPa, 1e-6)
	}
}

func TestASizedRoomIsDrawnAgainstItsLimit(t *testing.T) {
	const size = "jet size-room-weather " + cases + "greenhouse.yaml --format svg"
	svg := succeed(t, size)
	curve, bars := strings.Index(svg, "Duration curve of the sized room"), strings.Index(svg, "month by month")
	if curve < 0 || bars < curve || !strings.Contains(svg, "Limit: 30.00 °C") {
		t.Errorf("the curve is at %d and the bars at %d, or the limit is missing", curve, bars)
	}
	if svg := succeed(t, size+" --dry-bulb-limit 45"); strings.Contains(svg, "Duration curve") {
		t.Error("a room that needs no nozzles has a curve")
	}
}
