package weatherfile

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// checkRange takes values that weather never has as missing. Many of them mean a wrong unit, and are an error.
func (r *readings) checkRange(q int) error {
	values, c := r.values[q], r.columns[q]
	if len(values) == 0 {
		return nil
	}
	if (q == solar || q == infrared) && units.IsEnergy(c.Unit) {
		if perHour := hourS / r.stepS(); perHour < 0.9 {
			r.values[q], r.columns[q] = nil, nil
			r.Note("%s could be totals over an hour or over its longer step, and was left out; give it in W/m²",
				c.Heading)
			return nil
		} else if perHour > 1 {
			r.toRates(q, perHour)
		}
	}
	var first, count, dark, foggy int
	for row, x := range slices.Backward(values) {
		switch {
		case q == solar && x < 0 && x > -20:
			values[row] = 0
			dark++
		case q == relativeHumidity && x > 1 && x <= 1.05: // A sensor reads so in fog.
			values[row] = 1
			foggy++
		case x < wants[q].Min || x > wants[q].Max:
			values[row] = math.NaN()
			first = row
			count++
		}
	}
	if dark > 0 {
		r.Note("%d readings of sunshine just under zero were taken as zero", dark)
	}
	if foggy > 0 {
		r.Note("%d readings of humidity just over 100 %% were taken as 100 %%", foggy)
	}
	if count == 0 {
		return nil
	}
	fault := fmt.Sprintf("%s: %s %s is out of range for weather; the column has %d like it",
		c.At(first), c.Cells[first], c.Unit, count)
	if count > 2 && count > len(values)/20 && q <= pressure {
		return errors.New(fault + ". Is its unit right? If that means no value, give --missing")
	}
	r.Notes = append(r.Notes, fault+", taken as missing")
	return nil
}

// toRates turns totals over less than an hour into rates, unless more than a few are so large that they must be
// rates already.
func (r *readings) toRates(q int, perHour float64) {
	lit, tooLarge := 0, 0
	for _, x := range r.values[q] {
		if x > 0 {
			lit++
		}
		if x*perHour > wants[q].Max {
			tooLarge++
		}
	}
	if tooLarge > max(lit/20, 1) {
		r.Note("%s is too large for totals over %.3g min, and was read as totals over an hour; give it in W/m²",
			r.columns[q].Heading, 60/perHour)
		return
	}
	r.Note("%s was read as totals over %.3g min", r.columns[q].Heading, 60/perHour)
	for row := range r.values[q] {
		r.values[q][row] *= perHour
	}
}
