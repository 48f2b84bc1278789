package results

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
)

// Scale is a unit that people read, and its size in the column's own.
type Scale struct {
	Unit string
	Size float64
}

// waterScale gives one unit of water in another, for a field such as water_kg, which may be given by its volume.
func waterScale(field, unit, own string) Scale {
	to, _ := units.Named(field).From(unit) // a test shows that each is known
	from, _ := units.Named(field).From(own)
	return Scale{unit, to.ToField(1) / from.ToField(1)}
}

// kindScales gives the unit that a kind of number reads best in, by the unit that its column has.
var kindScales = map[commonv1.Kind]map[string]Scale{
	commonv1.Kind_KIND_SHARE: {"": {"%", 0.01}},
	commonv1.Kind_KIND_WATER_AMOUNT: {
		"kg": waterScale("water_kg", "m³", "kg"),
		"lb": waterScale("water_kg", "gal", "lb"),
	},
	commonv1.Kind_KIND_NOZZLE_FLOW: {
		"kg/s": waterScale("water_kg_per_s", "L/h", "kg/s"),
		"gpm":  {"gph", 1.0 / 60},
	},
	commonv1.Kind_KIND_PLANT_FLOW: {"kg/s": waterScale("water_kg_per_s", "m³/h", "kg/s")},
	commonv1.Kind_KIND_TONNAGE:    {"kg": {"t", 1000}, "lb": {"US tons", 2000}},
	commonv1.Kind_KIND_VAPOUR_PRESSURE_DEFICIT: {
		"Pa":  {"kPa", 1000},
		"psi": {"kPa", 1 / 6.894757293168},
	},
	commonv1.Kind_KIND_RAIN_RATE: {
		"kg/(m²·s)":  {"mm/h", 1.0 / 3600}, // a kilogram on a square metre counts as a millimetre of rain
		"lb/(ft²·h)": {"in/h", 25.4 * 0.3048 * 0.3048 / 0.45359237},
	},
}

// multiples gives each unit's others, from the smallest up, with the least number that each is taken for.
var multiples = map[string][]struct {
	from float64
	Scale
}{
	"W":     {{1e4, Scale{"kW", 1e3}}, {1e7, Scale{"MW", 1e6}}},
	"kW":    {{0, Scale{"W", 1e-3}}, {1, Scale{"kW", 1}}, {1e4, Scale{"MW", 1e3}}},
	"J":     {{1e9, Scale{"GJ", 1e9}}},
	"kWh":   {{1e6, Scale{"MWh", 1e3}}},
	"Pa":    {{1e3, Scale{"kPa", 1e3}}},
	"J/kg":  {{1e3, Scale{"kJ/kg", 1e3}}},
	"kg":    {{1e5, Scale{"t", 1e3}}},
	"kg/s":  {{0, Scale{"kg/h", 1.0 / 3600}}, {0.05, Scale{"kg/s", 1}}},
	"gpm":   {{0, Scale{"gph", 1.0 / 60}}, {0.8, Scale{"gpm", 1}}},
	"m³":    {{0, Scale{"L", 1e-3}}, {0.1, Scale{"m³", 1}}},
	"m³/h":  {{0, Scale{"L/h", 1e-3}}, {0.1, Scale{"m³/h", 1}}},
	"gal":   {{1e6, Scale{"million gal", 1e6}}},
	"Btu/h": {{1e6, Scale{"MMBtu/h", 1e6}}},
	"Btu":   {{1e7, Scale{"MMBtu", 1e6}}},
	"s":     {{600, Scale{"min", 60}}, {7200, Scale{"h", 3600}}, {4 * dayS, Scale{"d", dayS}}},
}

const dayS = 86400

// ScaleOf gives the unit that suits some columns of one kind.
func ScaleOf(columns ...*Column) Scale {
	first := columns[0]
	scale, ok := kindScales[first.Reads][first.Unit]
	switch {
	case first.Type != Number:
		return Scale{"", 1}
	case first.Unit == "s" && !first.isTimeOrDuration():
		return Scale{"s", 1}
	case first.Reads == commonv1.Kind_KIND_MOISTURE && first.us:
		return Scale{"gr/lb", 1.0 / 7000}
	case first.Reads == commonv1.Kind_KIND_MOISTURE:
		return Scale{"g/kg", 1e-3}
	case !ok:
		scale = Scale{first.Unit, 1}
	}
	largest := 0.0
	for _, c := range columns {
		largest = max(largest, largestSize(c.Numbers)/scale.Size)
	}
	best := scale
	for _, multiple := range multiples[scale.Unit] {
		if largest > 0 && largest >= multiple.from {
			best = Scale{multiple.Unit, scale.Size * multiple.Size}
		}
	}
	return best
}

func (c *Column) isTimeOrDuration() bool {
	return c.Reads == commonv1.Kind_KIND_CLOCK_TIME || c.Reads == commonv1.Kind_KIND_DURATION
}

func largestSize(numbers []float64) (largest float64) {
	for _, x := range numbers {
		if math.Abs(x) > largest {
			largest = math.Abs(x)
		}
	}
	return largest
}

// Readable gives some rows as people read them, and their unit unless each has its own.
func (c *Column) Readable(rows ...int) (cells []string, unit string) {
	scale := ScaleOf(c)
	numbers := make([]float64, len(rows))
	for i, row := range rows {
		numbers[i] = c.Number(row) / scale.Size
		if math.Abs(c.Number(row)) < 1e-13 && !c.Minor { // round-off
			numbers[i] = 0
		}
	}
	decimals := commonDecimals(numbers)
	for i, row := range rows {
		var cell string
		switch x := c.Number(row); {
		case math.IsNaN(x):
			cell = c.readableText(c.Text(row))
		case c.Type == Time:
			cell = weather.Clock(int64(x))
		case c.Reads == commonv1.Kind_KIND_CLOCK_TIME:
			cell = clockTime(x)
		case c.Reads == commonv1.Kind_KIND_DURATION:
			cell = duration(x)
		case c.Reads == commonv1.Kind_KIND_INDEX:
			cell = units.Exact(x + 1)
		case c.Reads == commonv1.Kind_KIND_MONTH && x > 0:
			cell = time.Month(x).String()[:3]
		case c.Type != Number:
			cell = strconv.FormatFloat(x, 'f', -1, 64)
		case c.Reads == commonv1.Kind_KIND_MONEY && largestSize(numbers) < 1000,
			scale.Unit == "°C", scale.Unit == "°F", scale.Unit == "K":
			cell = strings.Replace(fmt.Sprintf("%.2f", x), "-0.00", "0.00", 1)
		default:
			cell = rounded(numbers[i], decimals)
		}
		cells = append(cells, cell)
	}
	if c.isTimeOrDuration() {
		return cells, ""
	}
	return cells, scale.Unit
}

// Precise is Readable for inputs, which keep up to six figures.
func (c *Column) Precise(rows ...int) (cells []string, unit string) {
	cells, unit = c.Readable(rows...)
	if c.Type != Number || c.isTimeOrDuration() {
		return cells, unit
	}
	size := ScaleOf(c).Size
	for i, row := range rows {
		if x := c.Number(row) / size; !math.IsNaN(x) {
			cells[i] = units.Exact(units.ToFigures(x, 6))
		}
	}
	return cells, unit
}

// Amount gives one row as people read it, with its unit.
func (c *Column) Amount(row int) string {
	cells, unit := c.Readable(row)
	return strings.TrimSpace(cells[0] + " " + unit)
}

// commonDecimals gives the largest number four figures, or five if another would have under three,
// less the zeros that all would end in.
func commonDecimals(numbers []float64) (decimals int) {
	most := int(min(max(3-math.Floor(math.Log10(largestSize(numbers))), 0), 12))
	if slices.ContainsFunc(numbers, func(x float64) bool { return x != 0 && math.Abs(x) < math.Pow10(2-most) }) {
		most++
	}
	for _, x := range numbers {
		_, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', most, 64), ".")
		decimals = max(decimals, len(strings.TrimRight(fraction, "0")))
	}
	return decimals
}

// rounded has so many decimals, or more where those would leave under two figures.
func rounded(x float64, decimals int) string {
	switch size := math.Abs(x); {
	case size == 0:
		return "0"
	case size < 1e-4 || size >= 1e9:
		return strconv.FormatFloat(x, 'g', 4, 64)
	case size < math.Pow10(1-decimals):
		return strconv.FormatFloat(x, 'g', 2, 64)
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}

// duration gives the two largest units, as in 2 h 05 min.
func duration(seconds float64) string {
	wholeSeconds := int64(math.Round(seconds))
	minutes := int64(math.Round(seconds / 60))
	hours := int64(math.Round(seconds / 3600))
	switch {
	case seconds < 0:
		return "-" + duration(-seconds)
	case seconds < 60:
		return strconv.FormatFloat(seconds, 'g', 4, 64) + " s"
	case wholeSeconds < 3600:
		return strings.TrimSuffix(fmt.Sprintf("%d min %02d s", wholeSeconds/60, wholeSeconds%60), " 00 s")
	case seconds < 4*dayS:
		return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
	}
	return fmt.Sprintf("%d d %02d h", hours/24, hours%24)
}

// clockTime gives a date as well to a time that is too large to count from anything but 1970.
// Another that is past the first midnight has its count of days, as in 02:30 +1 d.
func clockTime(seconds float64) string {
	whole := int64(math.Round(seconds))
	text := fmt.Sprintf("%02d:%02d", whole/3600%24, whole/60%60)
	days := ""
	switch {
	case whole < 0:
		return "-" + strings.Replace(clockTime(-seconds), " +", " -", 1)
	case whole > 365*dayS:
		text = weather.Clock(whole)
	case whole >= dayS:
		days = fmt.Sprintf(" +%d d", whole/dayS)
	}
	if whole%60 != 0 {
		text += fmt.Sprintf(":%02d", whole%60)
	}
	return text + days
}

var listIndex = regexp.MustCompile(`\[\d+\]`)

// PathInWords gives a field's path without its unit, and counts entries from 1.
func PathInWords(path string) string {
	kind := units.AtPath(path)
	path = strings.Replace(path, kind.Name+kind.Suffix, kind.Name, 1)
	path = listIndex.ReplaceAllStringFunc(path, func(bracketed string) string {
		index, _ := strconv.Atoi(strings.Trim(bracketed, "[]"))
		return fmt.Sprint(", no. ", index+1)
	})
	return strings.NewReplacer("_", " ", ". ", ". ", ".", ", ").Replace(path)
}

func (c *Column) readableText(text string) string {
	switch {
	case c.Reads == commonv1.Kind_KIND_FIELD_PATH:
		return PathInWords(text)
	case c.field == nil:
	case c.field.Enum() != nil:
		return description.WordLabel(c.field.Enum(), text)
	case c.field.Kind() == protoreflect.BoolKind:
		return strings.NewReplacer("true", "yes", "false", "no").Replace(text)
	}
	return Printable(text)
}
