package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Table is the rows under a file's headings.
type Table struct {
	Name    string
	Lines   []int // of each row, in the file
	Columns []*Column
	// Notes say what was assumed or left out. The caller must pass them on.
	Notes []string

	file       *File
	marks      *decimalMarks
	noteCounts map[string]noteCount // by format
	passed     map[string]string    // why it passed over some of the user's changes
}

// Read is Open and then Table, with the cells of every column.
func Read(name string, data []byte, options Options, wants []Want) (*Table, error) {
	f, err := Open(name, data, options, wants)
	if err != nil {
		return nil, err
	}
	return f.Table(func(*Column) bool { return true })
}

// Table finds the headings, and keeps the cells of the wanted columns and of any others that keep asks for.
func (f *File) Table(keep func(*Column) bool) (*Table, error) {
	at, score := f.findHeadings(f.sheet)
	if score == 0 {
		return nil, fmt.Errorf("%s: no heading in the first %d rows is one of: %s. "+
			"Columns are separated by commas, semicolons or tabs, and %s names one",
			f.Name, headRows, f.wantedNames(), f.options.Flag("--column", "HEADING=NAME (UNIT)"))
	}
	if err := f.checkNoTableAbove(at); err != nil {
		return nil, err
	}
	headings := f.head[at]
	t := f.newTable(headings)
	for at+1 < len(f.head) && t.takeSubheadings(f.head[at+1]) {
		at++
	}
	for _, c := range t.Columns {
		c.Unit = cmp.Or(c.Unit, c.wrongUnit) // A wrong unit is refused when the column's numbers are read.
	}
	if err := t.settleHeadings(); err != nil {
		return nil, err
	}
	if f.options.fixedFormat {
		return t, t.readRows(f.head[at].Line, headings.Cells, keep)
	}
	return t, t.readFreeRows(f.head[at].Line, headings.Cells, keep)
}

// settleHeadings leaves each name to the columns with the best claim to it, and refuses headings that are in doubt.
func (t *Table) settleHeadings() error {
	t.preferSurest()
	if err := t.checkChanges(); err != nil || t.file.options.fixedFormat {
		return err
	}
	return cmp.Or(t.settleTagUnits(), t.checkSpelling(), t.checkRivals())
}

// readFreeRows is readRows for a table of no fixed format, such as a historian's. It may have qualities, a row for
// each tag, and its newest row first.
func (t *Table) readFreeRows(afterLine int, headings []string, keep func(*Column) bool) error {
	tagged := hasTags(t.Columns)
	needed := func(c *Column) bool { return tagged || keep(c) || c.holdsZones() || c.asQuality() != nil }
	if err := t.readRows(afterLine, headings, needed); err != nil {
		return err
	}
	screen := t.screen
	if tagged {
		screen = t.spreadTags
	}
	if err := screen(); err != nil {
		return err
	}
	t.putOldestFirst()
	return nil
}

func (f *File) wantedNames() string {
	var names []string
	for _, want := range f.wants {
		names = append(names, strings.ReplaceAll(want.Name, "_", " "))
	}
	return strings.Join(names, ", ")
}

func (f *File) newTable(headings Row) *Table {
	t := &Table{Name: f.Name, Columns: f.columns(headings), file: f, noteCounts: map[string]noteCount{}}
	for _, c := range t.Columns {
		c.table = t
	}
	f.table = t
	t.Notes = slices.Clone(f.notes)
	t.passed = map[string]string{}
	t.takeChanges(t.Columns)
	if len(f.others) > 0 {
		t.Note("the sheets %q have some of the columns too, and were not read; %s chooses one",
			f.others, t.Flag("--sheet", "NAME"))
	}
	return t
}

// All gives the columns of a name.
func (t *Table) All(name string) (columns []*Column) {
	for _, c := range t.Columns {
		if c.Want != nil && c.Want.Name == name {
			columns = append(columns, c)
		}
	}
	return columns
}

// Has reports whether the table has a column of a name.
func (t *Table) Has(name string) bool { return len(t.All(name)) > 0 }

// One gives the column of a name, or nil if there is none. Two columns of the name are an error.
func (t *Table) One(name string) (*Column, error) {
	switch columns := t.All(name); len(columns) {
	case 0:
		return nil, nil
	case 1:
		return columns[0], nil
	default:
		return nil, t.choice(name, columns)
	}
}
