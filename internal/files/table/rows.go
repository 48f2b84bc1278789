package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// takeSubheadings takes a row of units or of further headings, and reports false of one that is data.
func (t *Table) takeSubheadings(row Row) bool {
	for _, c := range t.Columns {
		if cell := row.Cell(c.index); c.Want != nil && startsAsNumber(cell) {
			return false
		}
	}
	hasText := func(c *Column) bool { return c.Want != nil && !t.IsMissing(row.Cell(c.index)) }
	if slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Want != nil && isStateWord(row.Cell(c.index)) }) {
		return false
	}
	if !slices.ContainsFunc(t.Columns, hasText) {
		return false
	}
	hasUnits := slices.ContainsFunc(t.Columns, func(c *Column) bool {
		cell := strings.Trim(row.Cell(c.index), "()[]")
		return c.Want != nil && cell != "" && c.Want.Fits(cell)
	})
	if row.Cell(0) != "" && !hasUnits { // a bad row
		return false
	}
	for _, c := range t.Columns {
		cell := strings.Trim(row.Cell(c.index), "()[]")
		c.Under = append(c.Under, cell)
		switch {
		case c.Want == nil || c.Unit != "" || t.IsMissing(cell):
		case c.Want.Fits(cell):
			c.Unit = cell
		case hasUnits && c.Want.Suffix != "_s" && !isTime(c.Want.Name):
			c.wrongUnit = cell
		}
	}
	return true
}

// readRows reads the rows after a line into the columns.
func (t *Table) readRows(afterLine int, headings []string, keep func(*Column) bool) error {
	var kept []*Column
	neededCells := 0
	for _, c := range t.Columns {
		if c.Want != nil {
			neededCells = c.index + 1
		}
		if c.Want != nil || keep(c) {
			kept = append(kept, c)
		}
	}
	var shortRows, firstShort int
	var fault error
	err := t.file.rows(func(row Row) bool {
		if row.Line <= afterLine || slices.Equal(row.Cells, headings) || isComment(row) {
			return true
		}
		fault = t.checkWidth(row, headings)
		switch {
		case fault != nil:
			return false
		case t.isRemark(row):
			t.Note("row %d holds only %.40q, and was left out", row.Line, row.Cells[0])
			return true
		case isTotal(row):
			t.Note("row %d is headed %s, and was left out", row.Line, row.Cells[0])
			return true
		case t.file.delimiter != 0 && len(row.Cells) < neededCells:
			shortRows++
			firstShort = cmp.Or(firstShort, row.Line)
		}
		t.Lines = append(t.Lines, row.Line)
		return t.keep(row, kept) == nil
	})
	t.NoteShortRows(shortRows, firstShort)
	return t.endRows(cmp.Or(err, fault))
}

// endRows follows the reading of the rows, and gives its error.
func (t *Table) endRows(err error) error {
	t.dropText()
	if err != nil {
		return fmt.Errorf("%s: %w", t.Name, err)
	}
	if len(t.Lines) == 0 {
		return fmt.Errorf("%s: has headings and no rows", t.Name)
	}
	return nil
}

// checkWidth refuses a row of text that runs past its headings.
func (t *Table) checkWidth(row Row, headings []string) error {
	beyond := row.Cells[min(len(headings), len(row.Cells)):]
	if t.file.delimiter != 0 && !allEmpty(beyond) {
		return fmt.Errorf("row %d has %d cells under %d headings; a number or a text that holds %q needs quotes",
			row.Line, len(row.Cells), len(headings), t.file.delimiter)
	}
	return nil
}

func allEmpty(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" })
}

// isComment reports whether a row begins with a # and has no number after it. "#1" and "#N/A" begin no comment.
func isComment(row Row) bool {
	first := row.Cells[0]
	return (first == "#" || strings.HasPrefix(first, "# ")) && !slices.ContainsFunc(row.Cells[1:], startsAsNumber)
}

// isRemark reports whether a row has some words in its first cell and nothing else.
func (t *Table) isRemark(row Row) bool {
	first := row.Cells[0]
	return len(t.Columns) > 1 && len(first) > 8 && !isStateWord(first) && !startsAsNumber(first) &&
		allEmpty(row.Cells[1:])
}

var totalWords = []string{"total", "totals", "sum", "average", "合計"}

func isTotal(row Row) bool {
	first := row.Cells[0]
	return len(first) < 9 && slices.Contains(totalWords, strings.ToLower(strings.TrimSuffix(first, ":")))
}
