package units

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

const (
	// waterKgPerM3, at 20 °C, turns a volume of water into its mass.
	waterKgPerM3 = 998.2
	// usEnthalpyDatumJPerKg is dry air's enthalpy at 0 °C over that at 0 °F, where US tables put its zero.
	usEnthalpyDatumJPerKg = 1005.6 * 32 / 1.8
)

// Conversion takes a number from some unit to a field's own.
type Conversion struct{ zero, size float64 }

// Same changes nothing.
var Same = Conversion{size: 1}

// ToField converts, and drops the round-off of doing so: 30 % is 0.3.
func (c Conversion) ToField(x float64) float64 {
	if c == Same {
		return x
	}
	var digits [32]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(digits[:0], (x-c.zero)*c.size, 'e', 14, 64)), 64)
	return rounded
}

// Terms gives the conversion as (x - zero) * scale.
func (c Conversion) Terms() (zero, scale float64) { return c.zero, c.size }

// FromField converts back.
func (c Conversion) FromField(x float64) float64 { return x/c.size + c.zero }

// Tidy is FromField to four figures, or to as many as seven if those are exact.
func (c Conversion) Tidy(x float64) float64 {
	converted := c.FromField(x)
	if exact := ToFigures(converted, 7); exact == ToFigures(converted, 12) {
		return exact
	}
	return ToFigures(converted, 4)
}

func (k Kind) parse(text string) (unit, bool) {
	if k.isMoney() {
		return parseMoney(text)
	}
	return parse(text)
}

func (k Kind) convert(text string) (Conversion, bool) {
	given, ok := k.parse(text)
	own, _ := parse(k.Unit)
	spelt := tidy(text)
	switch gauge := k.mentions("gauge"); {
	case k.IsTemperature():
		zero, ok := map[string]float64{"c": 0, "f": 32, "k": 273.15}[spelt]
		return Conversion{zero, given.size}, ok
	case !ok, gauge && (spelt == "psia" || spelt == "bara"), !gauge && (spelt == "psig" || spelt == "barg"):
		return Same, false
	case k.Name == "relative_humidity" && strings.Contains(spelt, "/"): // g/kg is as much a pure number as % is
		return Same, false
	case k.isWater() && given.times(unit{1, density}, 1).dimension == own.dimension:
		given = given.times(unit{waterKgPerM3, density}, 1)
	case k.Suffix == "_g_per_kg" && given.dimension == density: // a litre counts as a kilogram, so mg/L is ppm
		given = given.times(unit{1000, density}, -1)
	case own.dimension == speed && spelt == "ms":
		given = own
	case k.mentions("solar", "infrared") && IsEnergy(text):
		given = given.times(words["h"], -1)
	}
	c := Conversion{size: given.size / own.size}
	if k.airEnthalpy && strings.Contains(spelt, "btu") {
		c.zero = usEnthalpyDatumJPerKg / c.size
	}
	return c, given.dimension == own.dimension
}

// IsEnergy reports whether a unit of radiation is a total, as Wh/m² is. Such a total converts as an hour's.
func IsEnergy(text string) bool {
	u, ok := parse(text)
	return ok && u.dimension == dimension{1, 0, -2}
}

// usual is what a message offers.
var usual = strings.Fields(`°C °F K % g/kg gr/lb ppm mg/L kg g lb t µm mm m in ft m² ft² acre m³ L gal Mgal ft³
	s min h d ° rad m/s km/h mph knots ft/s fpm kg/s kg/h t/h lb/h L/s L/min L/h gpm gph m³/s m³/min m³/h cfm
	Pa hPa kPa MPa bar psi inHg W kW MW Btu/h MMBtu/h hp W/m² Wh/m² MJ/m² W/K Btu/h/°F
	J/kg kJ/kg Btu/lb m³/kg ft³/lb kg/m³ lb/ft³ /K %/K %/°F /kWh /MWh /m³ /kgal kg/kWh g/kWh lb/MWh`)

// From gives the conversion from a unit. Its error names the nearest unit that would do.
func (k Kind) From(text string) (Conversion, error) {
	if c, ok := k.convert(text); ok {
		return c, nil
	}
	fitting := slices.DeleteFunc(slices.Clone(usual), func(unit string) bool { _, ok := k.convert(unit); return !ok })
	if k.isMoney() && k.Unit == "" {
		fitting = []string{"$", "€", "k$", "M$"}
	}
	advice := strings.Join(fitting, ", ")
	if _, known := k.parse(text); known || len(fitting) == 0 {
		if other, ok := k.alternativeIn(text); ok {
			advice += fmt.Sprintf(", or give it as %q instead", strings.ReplaceAll(other.Name, "_", "-"))
		}
		name := strings.ReplaceAll(k.Name, "_", " ")
		return Same, fmt.Errorf("%.30q is not a unit of %s; give %s", text, name, advice)
	}
	// Where a prefix is all that differs, the nearest would be a thousand times out.
	nearest, edits := spelling.Nearest(text, fitting)
	unprefixed := func(unit string) string { return strings.TrimLeft(spelling.Key(unit), "km") }
	if !spelling.IsTypo(text, edits) || edits > 0 && unprefixed(text) == unprefixed(nearest) {
		return Same, fmt.Errorf("the unit %.30q is not known; these would do: %s", text, advice)
	}
	return Same, fmt.Errorf("the unit %.30q is not known; did you mean %s? These would do: %s", text, nearest, advice)
}

// Exact prints a number with every digit.
func Exact(x float64) string {
	if size := math.Abs(x); size >= 1e-4 && size < 1e10 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

var amount = regexp.MustCompile(`^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(|[^\d\s.,:+-].*)$`)

// Split divides "95 F" into its number and its unit, which may be empty. The unit of $60/MWh is $/MWh.
func Split(text string) (number float64, unit string, err error) {
	plain, err := plainMoney(strings.ReplaceAll(strings.TrimSpace(text), "−", "-"))
	if err != nil {
		return 0, "", err
	}
	m := amount.FindStringSubmatch(plain)
	if m == nil && strings.Contains(text, ",") {
		const problem = "%.40q has a comma; write one number, with a decimal point and no thousands separator"
		return 0, "", fmt.Errorf(problem, text)
	}
	if m != nil {
		number, err = strconv.ParseFloat(m[1], 64)
	}
	if m == nil || err != nil || math.IsInf(number, 0) {
		return 0, "", fmt.Errorf("%.40q is not a number", text)
	}
	return number, strings.TrimSpace(m[2]), nil
}

// Label reports whether a heading or a key is one of the names, which are
// spelling keys, with or without a unit: "Dry bulb (°F)", "dry_bulb_f" or "DryBulb".
// A unit in brackets need not be a right one.
func (k Kind) Label(text string, names []string) (unit string, ok bool) {
	key := spelling.Key(text)
	for _, name := range names {
		if !strings.HasPrefix(key, name) || name == "" {
			continue
		}
		end := 0
		for i, r := range text {
			if end = i + len(string(r)); spelling.Key(text[:end]) == name {
				break
			}
		}
		joined := strings.IndexFunc(text[end:], unicode.IsLetter) == 0
		rest := strings.TrimSpace(strings.Trim(text[end:], " _-.,:"))
		if len(rest) > 1 && strings.ContainsAny(rest[:1], "([{") && strings.ContainsAny(rest[len(rest)-1:], ")]}") {
			unit, ok = strings.Trim(rest[1:len(rest)-1], " -"), true
			continue
		}
		if rest == "" {
			return "", true
		}
		for _, tail := range []string{rest, strings.TrimPrefix(rest, "/"), strings.TrimPrefix(rest, "in ")} {
			if _, fits := k.convert(tail); fits && tail != "1" && (!joined || len(name) > 2) {
				return strings.TrimSpace(tail), true
			}
		}
		if k.Suffix != "" && spelling.Key(rest) == spelling.Key(k.Suffix) { // as in flowKgPerS
			return k.Unit, true
		}
	}
	return unit, ok
}

// Fits reports whether a unit is one of the kind's.
func (k Kind) Fits(text string) bool {
	_, ok := k.convert(text)
	return ok
}
