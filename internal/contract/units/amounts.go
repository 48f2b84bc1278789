package units

import (
	"math"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
)

// FileField stands for a user's file as the subject of a sentence.
const FileField = "files"

// A sentence about a file holds its name and its headings, such as "Wind at 10 m", with no quotes.
// Only what is said of the site's pressure has amounts of ours.
var sitePressure = regexp.MustCompile(`the weather has no pressure, |the median pressure, `)

// Amounts finds the numbers in a sentence that have other units in the US system. The sentence is about the field
// at a path, which may be empty. A number's unit follows it, or follows the end of the range that it begins.
func Amounts(text, field string) (amounts []*commonv1.Amount) {
	all, from := numerals(text), startOfOurWords(text, field)
	for i, n := range all {
		last := n
		if i+1 < len(all) && isRange(text, n, all[i+1]) {
			last = all[i+1]
		}
		unit := unitAfter(text[last.end:])
		us, differs := usUnitOf(unit, text, text[last.end:], field)
		if !differs || n.start < from {
			continue
		}
		us = us.multipleFor(last.value)
		converted := us.FromField(n.value)
		if math.IsInf(converted, 0) {
			continue
		}
		rounded := roundLike(converted, n.halfStep(unit)/us.size, inwardRounding(text[:n.start]))
		end, usText := n.end, Exact(rounded)
		if last == n {
			end += len(" " + unit)
			usText += " " + us.name
		}
		amounts = append(amounts, &commonv1.Amount{
			Start: uint32(utf8.RuneCountInString(text[:n.start])), End: uint32(utf8.RuneCountInString(text[:end])),
			Value: n.value, Unit: unit, UsText: usText,
		})
	}
	return amounts
}

// InUS gives a sentence with its Amounts in US units.
func InUS(text, field string) string {
	var out strings.Builder
	letters, at := []rune(text), uint32(0)
	for _, amount := range Amounts(text, field) {
		out.WriteString(string(letters[at:amount.Start]) + amount.UsText)
		at = amount.End
	}
	return out.String() + string(letters[at:])
}

func startOfOurWords(text, field string) int {
	if field != "file" && !strings.HasPrefix(field, FileField) && !strings.HasPrefix(field, "file.") {
		return 0
	}
	if at := sitePressure.FindStringIndex(text); at != nil {
		return at[0]
	}
	return len(text)
}

func isRange(text string, first, second numeral) bool {
	link := text[first.end:second.start]
	return link == " to " || link == " and " && strings.HasSuffix(text[:first.start], "between ")
}

// unitAfter is the word after a number, without the sentence's punctuation.
func unitAfter(rest string) string {
	rest, spaced := strings.CutPrefix(rest, " ")
	if !spaced {
		return ""
	}
	word, after, _ := strings.Cut(rest, " ")
	if strings.HasPrefix(after, "per ") { // as in kg per kg
		return ""
	}
	word = strings.TrimRight(word, ".,;:?]")
	if !strings.Contains(word, "(") {
		word = strings.TrimSuffix(word, ")")
	}
	return word
}

// usUnit is a US unit, and the conversion from it.
type usUnit struct {
	name string
	Conversion
}

// multipleFor gives heat in millions of Btu where an amount is that large, as tables do.
func (u usUnit) multipleFor(si float64) usUnit {
	const million = 1e6
	if (u.name == "Btu/h" || u.name == "Btu") && math.Abs(u.FromField(si)) >= million {
		return usUnit{"MM" + u.name, Conversion{size: million * u.size}}
	}
	return u
}

// suffixes gives the suffix of each unit that US units replace.
var suffixes = func() map[string]string {
	all := map[string]string{}
	for suffix, system := range systems {
		if system[1] != "" {
			all[system[0]] = suffix
		}
	}
	return all
}()

// proseUnits are in sentences, though no field has them.
var proseUnits = map[string]usUnit{"mm": {"in", Conversion{size: 25.4}}, "mm/h": {"in/h", Conversion{size: 25.4}}}

// usUnits saves parsing units for every row of a batch. It maps a Kind to its usUnit.
var usUnits sync.Map

// usUnitOf chooses the unit that the field itself has in US units. An amount of another kind than the field's is
// taken as water unless "of air" follows it, as heat, as the air's enthalpy, and as wind if the sentence is of wind.
func usUnitOf(unit, text, rest, field string) (usUnit, bool) {
	suffix, ok := suffixes[unit]
	if !ok {
		us, ok := proseUnits[unit]
		return us, ok
	}
	kind := AtPath(field)
	switch {
	case kind.Suffix == suffix:
	case strings.HasPrefix(rest, " kg/s of air"):
		kind.Name = "air"
	case unit == "m/s" && strings.Contains(text, "wind"):
		kind.Name = "wind"
	default:
		kind.Name = "heat"
	}
	kind.Suffix, kind.Unit, kind.airEnthalpy = suffix, unit, suffix == "_j_per_kg"
	if known, ok := usUnits.Load(kind); ok {
		return known.(usUnit), true
	}
	us, conversion := kind.US()
	usUnits.Store(kind, usUnit{us.Unit, conversion})
	return usUnit{us.Unit, conversion}, true
}

// AtPath is Named for the last field of a path, such as log.time_s[7].
func AtPath(path string) Kind {
	name, _, _ := strings.Cut(path[strings.LastIndex(path, ".")+1:], "[")
	return Named(name)
}

// halfStep is how far rounding may have moved a number. One with under three figures has lost its zeros, or is exact.
func (n numeral) halfStep(unit string) float64 {
	if unit == "°C" && n.figures < 3 && math.Abs(n.value) < 1 { // which is written to hundredths
		return 0.005
	}
	if n.value == 0 {
		return 1e-3
	}
	figures := min(max(n.figures, 3), 15)
	return 0.5 * math.Pow10(decade(n.value)-figures+1)
}

// inwardRounding keeps the ends of an accepted range, as quantity.Accepted words it, inside the range.
// So a limit that is typed as it was shown is not refused.
func inwardRounding(before string) func(float64) float64 {
	const slack = 1e-9
	_, bounds, isAccepted := strings.Cut(before, "a value ")
	switch {
	case !isAccepted || strings.ContainsAny(bounds, "(;"):
		return math.Round
	case bounds == "from " || bounds == "no less than " || bounds == "above ":
		return func(x float64) float64 { return math.Ceil(x - slack) }
	}
	return func(x float64) float64 { return math.Floor(x + slack) }
}

// roundLike gives the shortest number within a tolerance, so that 23.89 °C is 75 °F again and not 75.002 °F.
func roundLike(x, tolerance float64, round func(float64) float64) float64 {
	if math.Abs(x) <= tolerance {
		return 0
	}
	for figures := range 15 { // with none, 0.94 can be 1
		step := math.Pow10(decade(x) - figures + 1)
		if rounded := round(x/step) * step; math.Abs(rounded-x) <= tolerance {
			return ToFigures(rounded, max(figures, 1))
		}
	}
	return x
}
