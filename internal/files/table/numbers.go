package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/wetbulb/wetbulb/internal/contract/units"
)

var missingWords = strings.Fields(`na n/a n.a. nan null none nil m missing nd n.d. #n/a
	? * ** *** - -- --- ---- . – — / // /// × x`)

// IsMissing reports whether a cell means no value.
func (t *Table) IsMissing(cell string) bool {
	if cell == "" || slices.Contains(t.file.options.Missing, cell) {
		return true
	}
	return !startsAsNumber(cell) && slices.Contains(missingWords, strings.ToLower(cell))
}

func startsAsNumber(cell string) bool {
	cell = strings.TrimLeft(cell, "+-−.,")
	return cell != "" && cell[0] >= '0' && cell[0] <= '9'
}

// isNines is true of 99.9, 999 and -9999, by which loggers and weather files mark no value.
func isNines(x float64) bool {
	return math.Abs(x) >= 99 && strings.Trim(strconv.FormatFloat(math.Abs(x), 'f', -1, 64), "9.") == ""
}

var (
	plainSigns = strings.NewReplacer("−", "-", "–", "-", "'", "", "’", "")
	// numberAndUnit matches a number with any marks, and then any unit.
	numberAndUnit = regexp.MustCompile(`^([-+]?[\d.,]*\d[.,]?(?: \d{3}[\d.,]*)*(?:[eE][-+]?\d+)?) *(|[^\d .,:+-].*)$`)
	// ambiguousMark matches 1,234 and 1.234, each of which could be either of two numbers.
	ambiguousMark = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	// grouped matches, for each decimal mark, a number whose thousands are separated by the other mark.
	grouped = map[byte]*regexp.Regexp{
		'.': regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`),
		',': regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`),
	}
)

func splitCell(cell string) (digits, unit string, ok bool) {
	m := numberAndUnit.FindStringSubmatch(units.CurrencyLast(plainSigns.Replace(norm.NFKC.String(cell))))
	if m == nil {
		return "", "", false
	}
	return strings.ReplaceAll(m[1], " ", ""), m[2], true
}

// decimalMarkOf is the decimal mark that a number's own digits show, or 0.
func decimalMarkOf(digits string) byte {
	switch {
	case !strings.ContainsAny(digits, ".,") || ambiguousMark.MatchString(digits):
		return 0
	case grouped['.'].MatchString(digits):
		return '.'
	case grouped[','].MatchString(digits), strings.Contains(digits, ","):
		return ','
	case strings.Count(digits, ".") > 1: // a date
		return 0
	}
	return '.'
}

// decimalMarks says which decimal marks a table's numbers show.
type decimalMarks struct{ point, comma bool }

func (t *Table) findDecimalMarks() *decimalMarks {
	marks := &decimalMarks{}
	for _, c := range t.Columns {
		if c.Want == nil || isTime(c.Want.Name) {
			continue
		}
		for _, cell := range c.Cells {
			if !strings.ContainsAny(cell, ".,") || t.file.options.Budget.Err() != nil {
				continue
			}
			digits, _, _ := splitCell(cell)
			switch decimalMarkOf(digits) {
			case '.':
				marks.point = true
			case ',':
				marks.comma = true
			}
		}
	}
	return marks
}

// settleMark gives the decimal mark of a number such as 1,234, from the option, the table's other numbers or its
// delimiter. It returns 0 if none of them tells.
func (t *Table) settleMark(digits string) byte {
	if t.file.delimiter == 0 && strings.Contains(digits, ".") { // as a workbook stores it
		return '.'
	}
	switch t.file.options.Decimal {
	case "point":
		return '.'
	case "comma":
		return ','
	}
	if t.marks == nil {
		t.marks = t.findDecimalMarks()
	}
	switch {
	case t.marks.comma && !t.marks.point:
		return ','
	case !t.marks.comma && (t.marks.point || t.file.delimiter == ',' && strings.Contains(digits, ".")):
		return '.'
	}
	return 0
}

// number reads a cell, and gives any unit that it has.
func (t *Table) number(cell string) (x float64, unit string, err error) {
	point := strings.IndexByte(cell, '.')
	if plain := strings.Trim(cell, "0123456789.-") == "" && (point < 0 || len(cell)-point != 4); plain {
		if x, err = strconv.ParseFloat(cell, 64); err == nil {
			return x, "", nil
		}
	}
	digits, unit, ok := splitCell(cell)
	mark := decimalMarkOf(digits)
	if ambiguousMark.MatchString(digits) {
		mark = t.settleMark(digits)
		if mark == 0 {
			advice := "give " + t.Flag("--decimal", "point") + ", or the same with comma"
			return 0, "", fmt.Errorf("%q could be a decimal or thousands; %s", cell, advice)
		}
	}
	if mark != 0 && grouped[mark].MatchString(digits) {
		thousands := ","
		if mark == ',' {
			thousands = "."
		}
		digits = strings.ReplaceAll(digits, thousands, "")
	}
	x, err = strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	if !ok || err != nil {
		return 0, "", fmt.Errorf("%.40q is not a number; if it means no value, give %s",
			cell, t.Flag("--missing", fmt.Sprintf("%.200s", cell)))
	}
	return x, unit, nil
}

// Plain gives a cell of any column as the number that it is, if it is one beyond doubt. A label such as 007 is none.
func (t *Table) Plain(cell string) (float64, bool) {
	longCode := len(cell) > 15 && !strings.ContainsAny(cell, ".,")
	leadingZero := len(cell) > 1 && cell[0] == '0' && cell[1] >= '0'
	if !startsAsNumber(cell) || longCode || leadingZero {
		return 0, false
	}
	x, unit, err := t.number(cell)
	return x, err == nil && unit == ""
}
