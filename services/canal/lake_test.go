package canal_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/internal/testkit/weathertest"
)

// The measurements are from a buoy on Esthwaite Water. The manual must build without them, so the model's page has
// the comparison as text, and this test holds each of its rows.
func TestLakeIsAsTheManualSays(t *testing.T) {
	reader := csv.NewReader(bytes.NewReader(check.ReferenceFile(t, "measurements/esthwaite_2009_mixed_periods.csv")))
	reader.Comment = '#'
	records := rpctest.Must(reader.ReadAll())
	page := string(rpctest.Must(os.ReadFile("../../docs/models/heat-sink.md")))
	s := start(t)
	var coldestK, allowanceK float64
	for _, period := range []string{"2009-01-13", "2009-10-06", "2009-12-03"} {
		column := func(heading string) (values []float64) {
			for _, record := range records {
				if record[0] == period {
					values = append(values, rpctest.Must(strconv.ParseFloat(record[slices.Index(records[0], heading)], 64)))
				}
			}
			return values
		}
		measuredC := column("measured_mean_C")
		hours := len(measuredC) - 1
		w := weathertest.Steady(hours, 0, 0)
		w.Air.DryBulbC = column("dry_bulb_C")[1:]
		w.Air.DewPointC = nil
		for _, percent := range column("relative_humidity_percent")[1:] {
			w.Air.RelativeHumidity = append(w.Air.RelativeHumidity, percent/100)
		}
		w.WindSpeedMPerS = column("wind_m_s")[1:]
		w.SolarWPerM2 = column("solar_W_m2")[1:]
		w.CloudFraction = column("estimated_cloud")[1:]
		got := s.run(w, &canalv1.HeatSink{
			VolumeM3:      new(6.4e6),
			SurfaceAreaM2: new(1e6),
			InitialWaterC: &measuredC[0],
			MaxWaterC:     new(30.0),
			DurationS:     new(3600 * float64(hours)),
			HeatLoad:      &canalv1.HeatLoad{HeatLoadW: []float64{0}},
		}, nil)
		rpctest.Warned(t, got.warnings, "NO_DESIGN_BASIS", "MODEL_RUNS_COLD")
		allowanceK = got.verdict.GetSurfaceAllowanceK()

		var meanK, squareK2 float64
		for i, point := range got.points[1:] {
			errorK := point.WaterC - measuredC[i+1]
			coldestK = max(coldestK, -errorK)
			meanK += errorK / float64(hours)
			squareK2 += errorK * errorK / float64(hours)
		}
		check.Between(t, "the model runs cold", meanK, math.Inf(-1), 0)
		row := fmt.Sprintf("| %s | %d | %.2f | %.2f | %.2f | %+.2f K | %.2f K |",
			period, hours/24, measuredC[0], measuredC[hours], got.last.WaterC, meanK, math.Sqrt(squareK2))
		if !strings.Contains(page, row) {
			t.Errorf("docs/models/heat-sink.md lacks the row\n%s", row)
		}
	}
	check.Between(t, "the coldest hour, which a verdict allows for", coldestK, allowanceK-0.1, allowanceK)
}
