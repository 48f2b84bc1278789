package table

import (
	"fmt"
	"slices"
	"strings"
)

// Column is one column of a table.
type Column struct {
	Heading string
	Under   []string // what the rows between the heading and the data hold
	Want    *Want    // nil if it is not read
	Unit    string   // as the heading gives it
	Cells   []string
	// CellUnits lists the units that the cells themselves state, once Numbers has read them.
	CellUnits []string

	table     *Table
	index     int
	vague     bool     // whether the heading is one of its Want's vague synonyms
	wrongUnit string   // what a row of units has for the column, if that does not fit its Want
	change    change   // the user's --column for it, if any
	earlier   []string // the user's other changes to it, which that one builds on
	chosen    bool     // whether that change says what it holds
	noted     bool     // whether a note has told of it as a quality
	rejected  []bool   // the rows that are not sound, if there are any
	lines     []int    // of a tag's cells, in the file
	// place names a cell of a column that is laid out otherwise in the file, or with a row of -1 the whole column.
	place func(row int) string
}

// BareHeading is the heading as far as any bracket, which begins its unit.
func (c *Column) BareHeading() string {
	name, _, _ := strings.Cut(strings.ReplaceAll(c.Heading, "[", "("), "(")
	return name
}

// bracketed is what the heading has in brackets.
func (c *Column) bracketed() string { return strings.Trim(c.Heading[len(c.BareHeading()):], "()[] ") }

func columnLetter(index int) string {
	if index < 26 {
		return string(rune('A' + index))
	}
	return columnLetter(index/26-1) + columnLetter(index%26)
}

// Place names the column for a message.
func (c *Column) Place() string {
	if c.place != nil {
		return c.place(-1)
	}
	return fmt.Sprintf("%s, column %s (%s)", c.table.Name, columnLetter(c.index), c.Heading)
}

// At names one of the column's cells for a message.
func (c *Column) At(row int) string {
	if c.place != nil {
		return c.place(row)
	}
	return fmt.Sprintf("%s, row %d, column %s (%s)", c.table.Name, c.table.Lines[row], columnLetter(c.index), c.Heading)
}

// key names the column in a --column option: by its heading, or by its letter if the heading is not its alone.
func (c *Column) key(columns []*Column) string {
	isTwin := func(other *Column) bool { return other != c && other.Heading == c.Heading }
	if c.Heading == "" || slices.ContainsFunc(columns, isTwin) {
		return columnLetter(c.index)
	}
	return c.Heading
}

// Flag writes the option that makes the column something else, for advice.
func (c *Column) Flag(next string) string {
	return c.table.Flag("--column", c.key(c.table.Columns)+"="+next)
}

// Title is the heading, with any unit that stands under it.
func (c *Column) Title() string {
	if c.Unit != "" && slices.Contains(c.Under, c.Unit) {
		return c.Heading + " (" + c.Unit + ")"
	}
	return c.Heading
}
