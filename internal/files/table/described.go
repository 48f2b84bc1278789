package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/charset"
)

// OpenLines is Open for text that has no delimiter. Split divides each line into its cells.
func OpenLines(name string, data []byte, options Options, wants []Want, split func(string) []string) (*File, error) {
	options = options.For(name)
	text, err := charset.Decode(data, options.Encoding)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	each := func(yield func(Row) bool) error {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if len(line) > maxLineBytes {
				return fmt.Errorf("row %d has %d characters; the limit is %d", number, len(line), maxLineBytes)
			}
			if !yield(Row{number, split(strings.TrimSuffix(line, "\n"))}) {
				break
			}
		}
		return nil
	}
	s := &sheet{delimiter: ' ', each: each, budget: options.Budget}
	if err := s.readHead(); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &File{Name: name, sheet: s, options: options, wants: wants}, nil
}

// IsWorkbook reports whether the file is a workbook, whose rows end at their last filled cell.
func (f *File) IsWorkbook() bool { return f.delimiter == 0 }

// Described begins a table whose format says what its columns hold. Describe sets their Want and Unit, and is given
// them already set only where a heading is beyond doubt and has its unit. The user's changes are made after it.
func (f *File) Described(headings []string, describe func([]*Column)) (*Table, error) {
	unchanged := *f
	unchanged.options.Columns = nil
	t := unchanged.newTable(Row{Cells: headings})
	t.file = f
	for _, c := range t.Columns {
		if c.Want != nil && (c.vague || c.Unit == "" || !c.Want.Fits(c.Unit)) {
			c.Want, c.Unit = nil, ""
		}
	}
	describe(t.Columns)

	described := make([]Column, len(t.Columns))
	for i, c := range t.Columns {
		described[i] = *c
	}
	t.takeChanges(t.Columns)
	for i, c := range t.Columns {
		if c.chosen {
			c.keepUnit(&described[i])
			t.leaveOutRivals(c)
		}
	}
	return t, t.checkChanges()
}

// keepUnit gives a column that the user has named, with no unit that fits, the one that its format gave it.
func (c *Column) keepUnit(described *Column) {
	fits := func(unit string) bool { return unit != "" && c.Want.Fits(unit) }
	units := append([]string{c.Unit, described.Unit}, c.Under...)
	if at := slices.IndexFunc(units, fits); at >= 0 && !strings.ContainsAny(c.change.next, "([") {
		c.Unit = units[at]
	}
}

func (t *Table) leaveOutRivals(chosen *Column) {
	for _, c := range t.All(chosen.Want.Name) {
		if !c.chosen {
			c.Want = nil
		}
	}
}

// Fill reads the rows of a described table as a stream. Take is given each row after a line, and returns the cells of
// the kept columns, or nil to leave the row out. The table holds the very strings that it is given.
func (t *Table) Fill(afterLine int, kept []*Column, take func(Row) ([]string, error)) error {
	var fault error
	err := t.file.rows(func(row Row) bool {
		if row.Line <= afterLine {
			return true
		}
		var cells []string
		if cells, fault = take(row); fault != nil || cells == nil {
			return fault == nil
		}
		t.Lines = append(t.Lines, row.Line)
		for i, c := range kept {
			c.Cells = append(c.Cells, cells[i])
		}
		fault = t.file.options.Budget.Keep(1, cells...)
		return fault == nil
	})
	return t.endRows(cmp.Or(err, fault))
}

// Change is what the user's --column makes of the column, if anything.
func (c *Column) Change() string { return c.change.next }
