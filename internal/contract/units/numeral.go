package units

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// numeral is a number that is written in a sentence, from one byte to before another.
type numeral struct {
	start, end int
	value      float64
	figures    int // significant ones, with any zeros at the end
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// numerals finds the numbers that begin a word. Text in double quotes is the user's own, and is passed over.
func numerals(text string) (found []numeral) {
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '"':
			if quoted, err := strconv.QuotedPrefix(text[i:]); err == nil {
				i += len(quoted) - 1
			}
		case i > 0 && text[i-1] != ' ' && text[i-1] != '(':
		case isDigit(text[i]) || text[i] == '-':
			rest := strings.TrimLeft(text[i:], "0123456789.e+-")
			written := strings.TrimRight(text[i:len(text)-len(rest)], ".")
			if value, err := strconv.ParseFloat(written, 64); err == nil {
				found = append(found, numeral{i, i + len(written), value, figuresOf(written)})
			}
		}
	}
	return found
}

func figuresOf(written string) int {
	mantissa, _, _ := strings.Cut(written, "e")
	digits := strings.TrimLeft(mantissa, "-0.")
	return len(digits) - strings.Count(digits, ".")
}

// ToFigures rounds to so many significant figures.
func ToFigures(x float64, figures int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', figures-1, 64), 64)
	return rounded
}

// decade is the power of ten of a number's first figure.
func decade(x float64) int {
	if x == 0 {
		return 0
	}
	return int(math.Floor(math.Log10(math.Abs(x)) + 1e-12))
}

// Shorten rounds the numbers in a sentence that arithmetic has left with every digit: 75 °F is 23.88889 °C.
// One that would then read as another number in the sentence, such as the limit that it is just past, is left whole.
func Shorten(text string) string {
	const longest, kept = 11, 7
	all := numerals(text)
	for _, n := range slices.Backward(all) {
		if n.figures <= longest {
			continue
		}
		rounded := ToFigures(n.value, kept)
		if size := math.Abs(n.value); size >= 1e7 && size < 1e10 { // a time on a clock keeps its seconds
			rounded = math.Round(n.value)
		}
		if !slices.ContainsFunc(all, func(other numeral) bool { return other.value == rounded && rounded != n.value }) {
			text = text[:n.start] + Exact(rounded) + text[n.end:]
		}
	}
	return text
}
