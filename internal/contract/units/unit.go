// Package units converts between the units that people write and those of the API's fields.
package units

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// dimension is the powers of mass, length, time, temperature and angle.
type dimension [5]int

// unit is a size in SI.
type unit struct {
	size float64
	dimension
}

func (u unit) times(other unit, power int) unit {
	if power < 0 {
		u.size /= math.Pow(other.size, float64(-power))
	} else {
		u.size *= math.Pow(other.size, float64(power))
	}
	for i := range u.dimension {
		u.dimension[i] += power * other.dimension[i]
	}
	return u
}

// Exact by definition, as in NIST Special Publication 811. The Btu is the International Table's, and the
// gallon is the US one.
const (
	poundKg  = 0.45359237
	footM    = 0.3048
	gallonM3 = 0.003785411784
	btuJ     = 1055.05585262
	psiPa    = poundKg * 9.80665 / (0.0254 * 0.0254)
)

var (
	volume   = dimension{0, 3}
	pressure = dimension{1, -1, -2}
	speed    = dimension{0, 1, -1}
	density  = dimension{1, -3}
)

// words holds each unit's names in lower case.
var words = func() map[string]unit {
	all := map[string]unit{}
	for dim, sizes := range map[dimension]map[string]float64{
		{}: {
			"1 fraction frac cl h2o da": 1, "% percent pct": 0.01, "ppm": 1e-6, "‰ permille": 1e-3,
			"tenths 10分比": 0.1, "okta oktas": 0.125,
		},
		{1}: {
			"kg kgda": 1, "g gcl": 1e-3, "mg mgcl": 1e-6, "t tonne tonnes": 1e3, "lb lbs lbm lbda": poundKg,
			"grain grains": poundKg / 7000,
		},
		{0, 1}: {
			"m meter meters metre metres": 1, "km": 1e3, "cm": 0.01, "mm": 1e-3, "um μm micron microns": 1e-6,
			"ft foot feet": footM, "in inch inches": 0.0254,
		},
		{0, 2}: {"ha": 1e4, "acre acres": 43560 * footM * footM, "sqft": footM * footM},
		volume: {
			"l liter liters litre litres": 1e-3, "ml": 1e-6, "kl": 1, "ccf": 100 * footM * footM * footM,
			"megalitre": 1e3, "gal gallon gallons": gallonM3, "kgal": 1e3 * gallonM3, "mgal": 1e6 * gallonM3,
		},
		{0, 0, 1}: {
			"s sec secs second seconds": 1, "ms": 1e-3, "min mins minute minutes": 60,
			"h hr hrs hour hours": 3600, "d day days": 86400, "y yr year years": 365 * 86400,
		},
		{0, 0, 0, 1}:    {"k c": 1, "f": 1 / 1.8},
		{0, 0, 0, 0, 1}: {"° deg degree degrees": 1, "rad": 180 / math.Pi},
		speed: {
			"mps": 1, "kph kmh": 1 / 3.6, "mph": 0.44704, "kt kts kn knot knots": 1852.0 / 3600,
			"fps": footM, "fpm": footM / 60,
		},
		{1, 0, -1}: {"tph": 1 / 3.6},
		{0, 3, -1}: {
			"gpm": gallonM3 / 60, "gph": gallonM3 / 3600, "mgd": 1e6 * gallonM3 / 86400,
			"lpm": 1e-3 / 60, "lph": 1e-3 / 3600, "cmh": 1.0 / 3600,
			"cfm acfm": footM * footM * footM / 60, "cfs": footM * footM * footM,
		},
		pressure: {
			"pa": 1, "hpa mbar mb millibar millibars": 100, "kpa": 1e3, "mpa": 1e6, "bar bara barg": 1e5, "atm": 101325,
			"psi psia psig": psiPa, "inhg": 3386.389, "mmhg torr": 133.3224,
		},
		{1, 2, -2}: {
			"j": 1, "kj": 1e3, "mj": 1e6, "gj": 1e9, "wh": 3600, "kwh": 3.6e6, "mwh": 3.6e9,
			"kcal": 4186.8, "btu": btuJ, "kbtu": 1e3 * btuJ, "mmbtu": 1e6 * btuJ,
		},
		{1, 2, -3}: {
			"w watt watts": 1, "kw kwe kwt": 1e3, "mw mwe mwt": 1e6, "gw": 1e9,
			"hp": 550 * footM * poundKg * 9.80665, "btuh": btuJ / 3600, "mbh": btuJ / 3.6,
		},
		{1, 1, -2}: {"n": 1, "kgf": 9.80665, "lbf": poundKg * 9.80665},
	} {
		for names, size := range sizes {
			for name := range strings.FieldsSeq(names) {
				all[name] = unit{size, dim}
			}
		}
	}
	return all
}()

var (
	respell = strings.NewReplacer(
		"^", "", "−", "-", "_", " ", "·", " ", "⋅", " ", "*", " ", "(", " ", ")", " ", ".", " ",
		"celsius", "c", "fahrenheit", "f", "kelvin", "k", "gr/lb", "grain/lb",
		"in hg", "inhg", "mm hg", "mmhg", "h 2 o", "h2o", "dry air", "", "%rh", "%", "% rh", "%")
	per     = regexp.MustCompile(`(^| )per `)
	degrees = regexp.MustCompile(`(°|\bo|\bdeg(rees?)?) *([cfk])\b`)
	hyphen  = regexp.MustCompile(`-(\pL)`)
	powered = regexp.MustCompile(`^(\pL+)(-?[123])$`)
	mega    = strings.NewReplacer("ML", "megalitre", "Ml", "megalitre", "Mg/h", "t/h", "Mg/s", "t/s", "Mg/d", "t/d")
	milli   = regexp.MustCompile(`\bm(W|Pa|J|Wh)\b`)
)

// tidy gives a unit one spelling. Case is ignored, but for a few that would go from mega to milli.
func tidy(text string) string {
	text = per.ReplaceAllString(respell.Replace(strings.ToLower(mega.Replace(norm.NFKC.String(text)))), "/")
	return strings.TrimSpace(hyphen.ReplaceAllString(degrees.ReplaceAllString(text, "$3"), " $1"))
}

// parse reads products and quotients of words, such as "m3/min", "W m-2" or "J/(kg·K)".
func parse(text string) (unit, bool) {
	u := unit{size: 1}
	if milli.MatchString(text) { // which lower case would make mega
		return u, false
	}
	for i, part := range strings.Split(tidy(text), "/") {
		if i > 0 && strings.TrimSpace(part) == "" {
			return u, false
		}
		for word := range strings.FieldsSeq(part) {
			power := 1
			if _, whole := words[word]; !whole {
				if m := powered.FindStringSubmatch(word); m != nil {
					word = m[1]
					power, _ = strconv.Atoi(m[2])
				}
			}
			known, ok := words[word]
			if !ok {
				return u, false
			}
			if i > 0 { // It is in the denominator.
				power = -power
			}
			u = u.times(known, power)
		}
	}
	return u, u.size > 0 && u.size < math.MaxFloat64
}
