package results

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// Block is one list or one table of an answer, as people see it in any medium.
type Block struct {
	Title   string
	Columns []*Column
	Sheet   *Sheet // of a table. A list of single values has none.
}

// Label names a column within the block. In a list it leaves out what the title says.
func (b Block) Label(c *Column) string {
	if b.Sheet != nil || b.Title == "" {
		return c.FullLabel()
	}
	return Capital(strings.TrimPrefix(c.FullLabel(), b.Title+", "))
}

func isFigure(c *Column) bool { return c.Figure > 0 }

// FiguresFirst gives the columns that identify a row, the figures in their order, and then the rest.
func FiguresFirst(columns []*Column) []*Column {
	rank := func(c *Column) int {
		if c.Type == Given || c.Swept {
			return -1
		}
		return cmp.Or(c.Figure, math.MaxInt)
	}
	return slices.SortedStableFunc(slices.Values(columns), func(a, b *Column) int {
		return cmp.Compare(rank(a), rank(b))
	})
}

// CompleteBands makes a figure of each end of a band whose other end is one.
func (s *Sheet) CompleteBands() {
	for _, end := range s.Columns {
		if !isFigure(end) || end.field == nil || !strings.HasSuffix(string(end.field.Parent().Name()), "Band") {
			continue
		}
		for _, other := range s.Columns {
			if other.Group == end.Group && !isFigure(other) {
				other.Figure, other.Minor = end.Figure, false
			}
		}
	}
}

// Layout gives the blocks that hold the figures which answer the question, and then the rest.
// Unless whole is set, minor columns are left out.
func Layout(sheets []*Sheet, whole bool) (answer, rest []Block) {
	for _, s := range sheets {
		columns := FiguresFirst(s.Columns)
		major := slices.DeleteFunc(slices.Clone(columns), func(c *Column) bool { return c.Minor })
		if !whole && (len(major) > 0 || len(sheets) > 1) {
			columns = major
		}
		switch {
		case s.Name == summarySheet:
			others := slices.DeleteFunc(slices.Clone(columns), isFigure)
			answer = append(answer, Block{Columns: columns[:len(columns)-len(others)]})
			rest = append(rest, sectionLists(others)...)
		case slices.ContainsFunc(columns, isFigure):
			answer = append(answer, Block{s.Title, columns, s})
		default:
			rest = append(rest, Block{s.Title, columns, s})
		}
	}
	isEmpty := func(b Block) bool { return len(b.Columns) == 0 }
	return slices.DeleteFunc(answer, isEmpty), slices.DeleteFunc(rest, isEmpty)
}

// sectionLists gives the values that stand alone, and then a list under a heading for each section of three or more.
func sectionLists(columns []*Column) (lists []Block) {
	var sections []string
	members := map[string][]*Column{}
	for _, c := range columns {
		section, _, _ := strings.Cut(c.Section, ", ")
		if members[section] == nil {
			sections = append(sections, section)
		}
		members[section] = append(members[section], c)
	}
	alone := slices.Clone(columns)
	for _, section := range sections {
		if section == "" || len(members[section]) < 3 {
			continue
		}
		alone = slices.DeleteFunc(alone, func(c *Column) bool { return slices.Contains(members[section], c) })
		lists = append(lists, Block{Title: section, Columns: members[section]})
	}
	return slices.Insert(lists, 0, Block{Columns: alone})
}

// EvenRows gives about so many rows out of a count, evenly from the first to the last.
func EvenRows(count, most int) (rows []int) {
	last := count - 1
	step := 1 + last/most
	for row := 0; row < last+step; row += step {
		rows = append(rows, min(row, last))
	}
	return rows
}

// ShortRows gives all of a sheet's rows if it has no more than so many, and otherwise a few at each end.
// A gap, if there is one, is in the middle.
func (s *Sheet) ShortRows(most int) (rows []int, cut bool) {
	if s.Rows <= most {
		return s.RowIndexes(), false
	}
	return slices.Delete(s.RowIndexes(), endRows, s.Rows-endRows), true
}
