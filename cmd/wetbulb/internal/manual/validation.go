package manual

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/present/charts"
)

// Outcome is a case and our value for it.
type Outcome struct {
	Case
	Ours float64
}

func (o Outcome) isTemperature() bool { return strings.HasSuffix(o.Result, "_c") }

// Difference is on the tolerance's scale.
func (o Outcome) Difference() float64 {
	if o.isTemperature() {
		return o.Ours - o.Published
	}
	return o.Ours/o.Published - 1
}

func (o Outcome) amount(format string, x float64) string {
	if o.isTemperature() {
		return fmt.Sprintf(format+" K", math.Round(x*1e4)/1e4+0)
	}
	return fmt.Sprintf(format+" %%", math.Round(x*1e6)/1e4+0)
}

// round keeps a plot the same on every processor.
func round(x, per float64) float64 { return math.Round(x*per) / per }

const preface = generated + `# Validation

These tables set Wetbulb's answers beside published ones, misses included. Each row is a test.

Only the first table, of measurements, says anything about the world. The other two show that the equations are solved
as they are written. The rows are a sample. Each model's page cites its sources, gives the whole comparison, and explains
its misses: [moist air](psychro.md#how-far-to-trust-it), [drops](drops.md#how-far-to-trust-it),
[the spray jet](sprayjet.md#how-far-to-trust-it), [mist](mist.md#how-far-to-trust-it),
[canals](canal.md#how-far-to-trust-it), [drift tests](drift.md#how-far-to-trust-it) and
[towers](tower.md#how-far-to-trust-it).
The [heat sink](heat-sink.md#how-far-to-trust-it) is compared with a lake on its own page.

**No measurement checks** a spray's evaporation or reach, rooms, a heated basin, a mist season or emissions.
Canal ratings use measured properties of the spray modules, but have not been compared with a canal's measured outlet.

Where a source states no tolerance, we chose one. Under each table, a plot shows each row's difference divided by its
tolerance, so a row outside ±1 is a miss.
`

// Validation gives docs/models/validation.md and its plots, by their names in docs/.
// The points are the answer to MeasuredSpray.
func Validation(outcomes []Outcome, spray []*sprayjetv1.JetPoint) (map[string]string, error) {
	across, err := sprayPlot(spray)
	if err != nil {
		return nil, err
	}
	files := map[string]string{"pictures/validation-spray.svg": across}
	page := preface
	for i, kind := range []Kind{Measurement, Program, Arithmetic} {
		plot := fmt.Sprintf("pictures/validation-%s.svg", []string{"measurement", "program", "arithmetic"}[i])
		page += fmt.Sprintf("\n## Against %s\n\n| Row | Source | Quantity | Published | Ours | Difference | Tolerance | |\n|---|---|---|---|---|---|---|---|\n", kind)
		var shares []float64
		for _, o := range outcomes {
			if o.Kind == kind {
				shares = append(shares, round(o.Difference()/o.Tolerance, 100))
				page += fmt.Sprintf("| %d | %s | %s | %.7g | %.5g | %s | %s | %s |\n", len(shares), o.Source, o.What, o.Published, o.Ours,
					o.amount("%+.2g", o.Difference()), o.amount("%g", o.Tolerance), map[bool]string{true: "**miss**"}[o.Miss])
			}
		}
		var svg bytes.Buffer
		if err := charts.Agreement("Against "+string(kind), shares).Write(&svg, "svg"); err != nil {
			return nil, err
		}
		files[plot], page = svg.String(), page+fmt.Sprintf("\n![Each row's difference over its tolerance](../%s)\n", plot)
	}
	files["models/validation.md"] = page
	return files, nil
}
