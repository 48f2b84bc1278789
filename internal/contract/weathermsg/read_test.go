package weathermsg_test

import (
	"slices"
	"testing"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/weathermsg"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/internal/testkit/weathertest"
	"github.com/wetbulb/wetbulb/services/psychro"
	"github.com/wetbulb/wetbulb/services/psychro/client"
)

// readPsychrometer reads a log of the two bulbs, in which every row is usable.
func readPsychrometer(t *testing.T, dryBulbC, wetBulbC []float64, overLiquid bool) []weather.Hour {
	t.Helper()
	w := weathertest.Steady(len(dryBulbC), 0, 0)
	w.Air = &commonv1.AirColumns{DryBulbC: dryBulbC, WetBulbC: wetBulbC, OverLiquid: overLiquid}
	record, err := client.New(rpctest.Serve(t, psychro.Register)).Weather(t.Context(), &quantity.Report{}, w)
	if err != nil || record == nil || len(record.Hours) != len(dryBulbC) {
		t.Fatalf("got %v, and error %v", record, err)
	}
	return record.Hours
}

// tenths is 50 readings that rise by a tenth of a kelvin.
func tenths(firstC float64) (readingsC []float64) {
	for i := range 50 {
		readingsC = append(readingsC, (10*firstC+float64(i))/10)
	}
	return readingsC
}

func TestSpraysRunAtExactlyTheLeastDepression(t *testing.T) {
	at := &commonv1.ControlRule{MinWetBulbDepressionK: new(5.3)}
	over := &commonv1.ControlRule{MinWetBulbDepressionK: new(5.301)}
	for _, h := range readPsychrometer(t, tenths(30.3), tenths(25), true) {
		if !weathermsg.Runs(at, &h) || weathermsg.Runs(over, &h) {
			t.Errorf("%v and %v °C are not taken as 5.3 K apart", h.DryBulbC, h.WetBulbC)
		}
	}
}

func TestAWetBulbOfZeroStaysZero(t *testing.T) {
	for _, h := range readPsychrometer(t, tenths(0), make([]float64, 50), true) {
		if h.WetBulbC != 0 || weathermsg.Runs(nil, &h) {
			t.Errorf("at %v °C the wet bulb is %v °C, or the sprays run", h.DryBulbC, h.WetBulbC)
		}
	}
}

// Air holds less vapour over ice than over water, so the same air has a lower wet bulb over liquid water.
func TestAnIceBulbIsNotTakenAsTheWetBulb(t *testing.T) {
	for _, h := range readPsychrometer(t, slices.Repeat([]float64{-10}, 2), []float64{-10, -10.5}, false) {
		if iceBulbC := -10 - 0.5*float64(h.Row); !(h.WetBulbC < iceBulbC-0.1) {
			t.Errorf("an ice bulb of %v °C gives a wet bulb of %v °C", iceBulbC, h.WetBulbC)
		}
	}
}
