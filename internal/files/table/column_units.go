package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// ErrNoUnit marks a column whose unit cannot be told.
var ErrNoUnit = errors.New("has no unit")

// Numbers reads a wanted column in its field's unit. A missing value is NaN.
func (c *Column) Numbers() ([]float64, error) {
	values := make([]float64, len(c.Cells))
	cellUnits := map[int]string{} // by row, where a cell states its own
	mayBeFractions := c.Want.Name == "relative_humidity" && strings.Contains(c.Unit, "%") && c.change.text == ""
	unitInDoubt := c.Unit == "" || mayBeFractions
	var doubtful []float64
	for row, cell := range c.Cells {
		if err := c.table.file.options.Budget.Err(); err != nil {
			return nil, err
		}
		if c.table.IsMissing(cell) || c.isRejected(row) {
			values[row] = math.NaN()
			continue
		}
		x, unit, err := c.table.number(cell)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.At(row), err)
		}
		values[row] = x
		if unit != "" {
			cellUnits[row] = unit
		} else if unitInDoubt && !isNines(x) {
			doubtful = append(doubtful, x)
		}
	}
	if err := c.settleUnit(doubtful); err != nil {
		return nil, err
	}
	if err := c.convert(values, cellUnits); err != nil {
		return nil, err
	}
	return values, nil
}

// settleUnit looks at the values whose unit is in doubt. It infers a unit that is not stated, and refuses
// percentages that could be fractions.
func (c *Column) settleUnit(doubtful []float64) error {
	if len(doubtful) == 0 {
		return nil
	}
	if c.Unit == "" {
		return c.inferUnit(doubtful)
	}
	if largest := slices.Max(doubtful); largest > 0 && largest <= 1 {
		return fmt.Errorf("%s: is in %% and never over 1, so it may hold fractions; "+
			"give %s or %s", c.Place(), c.Flag("fraction"), c.Flag("%"))
	}
	return nil
}

// convert puts the values in the field's unit, in place. A code for a missing value becomes NaN.
func (c *Column) convert(values []float64, cellUnits map[int]string) error {
	conversions := map[string]units.Conversion{"": units.Same}
	if c.Unit != "" {
		own, err := c.Want.From(c.Unit)
		if err != nil {
			return fmt.Errorf("%s: %w", c.Place(), err)
		}
		conversions[""] = own
	}
	for row, x := range values {
		conversion, known := conversions[cellUnits[row]]
		if !known {
			var err error
			if conversion, err = c.Want.From(cellUnits[row]); err != nil {
				return fmt.Errorf("%s: %q: %w", c.At(row), c.Cells[row], err)
			}
			conversions[cellUnits[row]] = conversion
			c.CellUnits = append(c.CellUnits, cellUnits[row])
		}
		values[row] = conversion.ToField(x)
		outOfRange := values[row] < c.Want.Min || values[row] > c.Want.Max
		if (outOfRange || x < 0 || c.Want.Name == "wind_speed") && isNines(x) {
			values[row] = math.NaN()
		}
	}
	return nil
}

// usualPressures gives the range of the atmosphere's pressure in each unit.
var usualPressures = map[string]struct{ least, most float64 }{
	"Pa":   {5e4, 13e4},
	"hPa":  {800, 1100},
	"kPa":  {60, 110},
	"inHg": {20, 32},
}

// inferUnit gives a column a unit only where its numbers allow just one.
func (c *Column) inferUnit(values []float64) error {
	slices.Sort(values)
	median := values[len(values)/2]
	largest := values[len(values)-1]
	why := "the size of its numbers"
	switch {
	case c.Want.IsTemperature() && c.table.file.options.TemperatureUnit != "":
		c.Unit = c.table.file.options.TemperatureUnit
		return nil
	case c.Want.IsTemperature() && c.table.waterWouldBeIce():
		c.Unit = "°C"
		why = "the water, which in °F would be ice"
	case c.Want.IsTemperature():
		return fmt.Errorf("%s: %w, and could be °C or °F; give %s, or the same with F",
			c.Place(), ErrNoUnit, c.table.Flag("--temperature-unit", "C"))
	case c.Want.Name == "pressure":
		for unit, usual := range usualPressures {
			if median >= usual.least && median <= usual.most {
				c.Unit = unit
			}
		}
	case c.Want.Name == "relative_humidity" && median > 1.5:
		c.Unit = "%"
	case c.Want.Unit == "" && (c.Want.Max != 1 || median <= 1 && c.Want.Name != "cloud_fraction" || largest <= 1):
		return nil
	}
	if c.Unit == "" {
		return fmt.Errorf("%s: %w; put one in the heading, or give %s", c.Place(), ErrNoUnit, c.Flag("UNIT"))
	}
	c.table.Note("%s has no unit, and was read in %s, to judge by %s", c.Heading, c.Unit, why)
	return nil
}

// waterWouldBeIce reports whether a column of liquid water with no unit stays under 32.
func (t *Table) waterWouldBeIce() bool {
	return slices.ContainsFunc(t.Columns, func(c *Column) bool {
		if c.Want == nil || !c.Want.IsTemperature() || c.Want.Min < 0 || c.Unit != "" && c.Unit != "°C" {
			return false
		}
		warmest := math.Inf(-1)
		for _, cell := range c.Cells {
			if x, ok := t.Plain(cell); ok && !isNines(x) {
				warmest = max(warmest, x)
			}
		}
		return warmest >= 0 && warmest < 32
	})
}
