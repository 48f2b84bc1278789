package weather_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/services/psychro"
	"github.com/wetbulb/wetbulb/services/psychro/client"
)

// properties is psychro's table of air and water.
func properties(t *testing.T) client.Table {
	t.Helper()
	table, err := client.New(rpctest.Serve(t, psychro.Register)).Table(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return table
}

// Of the numbers from 1 to 1000, 0.4 % are over 996, 1 % over 990, 2 % over 980 and 5 % over 950.
func ExampleExceeded() {
	var values []float64
	for i := range 1000 {
		values = append(values, float64(i+1))
	}
	fmt.Println(weather.Exceeded(values))
	// Output: [996 990 980 950]
}

// From a mast of 10 m, the factor is ln(2/0.003) / ln(10/0.003).
func ExampleWindAtTwoMetres() {
	fmt.Printf("%.3f\n", weather.WindAtTwoMetres(10))
	// Output: 0.802
}

// The expected values lie on straight lines. A straight line in humidity ratio would pass saturation.
func TestFillInterpolatesOnlyShortGaps(t *testing.T) {
	record := &weather.Record{Properties: properties(t).Model()}
	for row, clock := range []int64{0, 4, 9} {
		hour := weather.Hour{Row: row, TimeS: clock * weather.HourS, PressurePa: 101325}
		hour.DryBulbC = 10 + 2*float64(clock)
		hour.WindMPerS = float64(clock)
		hour.HumidityRatio = record.Air(&hour).SaturationRatio(hour.DryBulbC)
		record.Hours = append(record.Hours, hour)
	}
	added, err := record.Fill(t.Context(), 3)
	if err != nil || added != 3 || weather.MissingBefore(record.Hours, 5) != 4 {
		t.Fatalf("%d hours were added, to give %v", added, record.Hours)
	}
	for clock := 1; clock <= 3; clock++ {
		hour := record.Hours[clock]
		if hour.Row != weather.Interpolated || hour.TimeS != int64(clock)*weather.HourS {
			t.Errorf("hour %d is %+v", clock, hour)
		}
		check.Near(t, "dry bulb", hour.DryBulbC, 10+2*float64(clock), 1e-12)
		check.Near(t, "wind", hour.WindMPerS, float64(clock), 1e-12)
		check.Near(t, "wet bulb of saturated air", hour.WetBulbC, hour.DryBulbC, 1e-6)
	}
}

// The hour that ends at midnight is the last of its month.
func TestMonths(t *testing.T) {
	newYearS := time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
	var hours []weather.Hour
	for _, n := range []int64{-1, 0, 1, 24 * 31, 24*(31+29) + 1} {
		hours = append(hours, weather.Hour{TimeS: newYearS + n*weather.HourS})
	}
	want := []weather.Month{
		{Year: 2023, Month: time.December, From: 0, To: 2},
		{Year: 2024, Month: time.January, From: 2, To: 4},
		{Year: 2024, Month: time.March, From: 4, To: 5},
	}
	if got := weather.Months(hours); !slices.Equal(got, want) {
		t.Errorf("months = %v, want %v", got, want)
	}
}

// The expected values are those of the general search. Saturated and bone-dry hours are left to it.
func TestWetBulbsInBlocksAreThoseOfTheSearch(t *testing.T) {
	record := weather.Record{Hours: make([]weather.Hour, 5000), Properties: properties(t).Model()}
	random := check.Seeded(1)
	for i := range record.Hours {
		h := &record.Hours[i]
		h.DryBulbC = random.In(-50, 60)
		h.PressurePa = random.In(50e3, 130e3)
		saturation := min(max(random.In(-0.05, 1.05), 0), 1)
		h.HumidityRatio = saturation * record.Air(h).SaturationRatio(h.DryBulbC)
	}
	record.SolveWetBulbs(record.Hours)
	for _, h := range record.Hours {
		check.Near(t, "wet bulb", h.WetBulbC, record.Air(&h).WetBulbC(h.DryBulbC, h.HumidityRatio), 1e-7)
	}
}
