package table

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

var trailingNumber = regexp.MustCompile(`[ _#]*\d(\s*[(\[]|$)`)

// recognise sets a column's Want and Unit from a heading.
func (f *File) recognise(c *Column, heading string) {
	heading = norm.NFKC.String(heading)
	c.Want, c.Unit = nil, ""
	if len(heading) > 120 {
		return
	}
	for i := range f.wants {
		want := &f.wants[i]
		if want.Match != nil {
			if unit, ok := want.Match(heading); ok {
				c.Want, c.Unit, c.vague = want, unit, false
				return
			}
		}
		text := heading
		sure, vague := want.names()
		if _, ok := want.Label(text, sure); want.Numbered && !ok {
			text = trailingNumber.ReplaceAllString(text, "$1")
		}
		if unit, ok := want.Label(text, sure); ok {
			c.offer(want, unit, false)
		}
		if unit, ok := want.Label(text, vague); ok {
			c.offer(want, unit, true)
		}
	}
}

// offer takes a reading of the heading if it is the best so far. A sure name beats a vague one, and then the
// reading that leaves less over as a unit wins.
func (c *Column) offer(want *Want, unit string, vague bool) {
	surer := c.vague && !vague
	longerName := c.vague == vague && len(unit) < len(c.Unit)
	if c.Want == nil || surer || longerName {
		c.Want, c.Unit, c.vague = want, unit, vague
	}
}

// columns reads a row as headings.
func (f *File) columns(row Row) (columns []*Column) {
	for i, heading := range row.Cells {
		c := &Column{Heading: strings.Join(strings.Fields(heading), " "), index: i}
		f.recognise(c, c.Heading)
		columns = append(columns, c)
	}
	return columns
}

// wantedIn gives where a row names each wanted column. A row that is mostly numbers names none.
func (f *File) wantedIn(row Row) map[*Want]int {
	found := map[*Want]int{}
	numbers := 0
	for _, cell := range row.Cells {
		if startsAsNumber(cell) {
			numbers++
		}
	}
	if 2*numbers > len(row.Cells) {
		return nil
	}
	columns := f.columns(row)
	f.applyChanges(columns)
	for _, c := range columns {
		if c.Want != nil {
			found[c.Want] = c.index
		}
	}
	if hasTags(columns) {
		found[&Want{}] = headed(columns, valueHeadings).index
	}
	return found
}

// findHeadings gives the first row that names the most wanted columns, and how many.
func (f *File) findHeadings(s *sheet) (at, score int) {
	for i, row := range s.head {
		if found := f.wantedIn(row); len(found) > score {
			at, score = i, len(found)
		}
	}
	return at, score
}

// checkNoTableAbove refuses a table above the headings, which would be lost as title rows. One row of values is
// only a file's particulars.
func (f *File) checkNoTableAbove(at int) error {
	for i, above := range f.head[:at] {
		wanted := f.wantedIn(above)
		filled := 0
		for _, row := range f.head[i+1 : at] {
			numbers := 0
			for _, index := range wanted {
				if startsAsNumber(row.Cell(index)) {
					numbers++
				}
			}
			if numbers > 1 {
				filled++
			}
		}
		if filled > 1 {
			return fmt.Errorf("%s: rows %d and %d each begin a table, with other headings; "+
				"keep one table to a file or a sheet", f.Name, above.Line, f.head[at].Line)
		}
	}
	return nil
}

// checkSpelling refuses a heading that is nearly the name of a column which was not found, since leaving that
// column out could change the answer.
func (t *Table) checkSpelling() error {
	for _, c := range t.Columns {
		name := c.BareHeading()
		if c.Want != nil || c.change.text != "" || len(spelling.Key(name)) < 6 {
			continue
		}
		for _, want := range t.file.wants {
			sure, _ := want.names()
			nearest, edits := spelling.Nearest(name, append(sure, want.Name+want.Suffix))
			if edits <= 1+len(name)/10 && !t.Has(want.Name) && c.couldBeTypo(&want, nearest) {
				return fmt.Errorf("%s: did you mean %s? Fix it, or give %s to leave it out",
					c.Place(), strings.ReplaceAll(want.Name, "_", " "), c.Flag(""))
			}
		}
	}
	return nil
}
