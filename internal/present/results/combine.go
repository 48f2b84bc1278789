package results

import (
	"fmt"
	"math"
	"slices"

	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

// problemName heads the column that says why a row was refused.
const problemName = "problem"

// All is the summary, if it holds anything, and then the sheets.
func (r *Result) All() []*Sheet {
	all := append([]*Sheet{r.Summary}, r.Sheets...)
	return slices.DeleteFunc(all, func(s *Sheet) bool { return len(s.Columns) == 0 })
}

// Main is the sheet that stands for the answer: a list laid out as its table, or else the first of All, or nil.
func (r *Result) Main() *Sheet {
	all := r.All()
	if len(all) == 0 {
		return nil
	}
	isTable := func(s *Sheet) bool {
		field := r.Messages[0].ProtoReflect().Descriptor().Fields().ByName(protoreflect.Name(s.Name))
		return field != nil && hasLayout(field, commonv1.Layout_LAYOUT_TABLE)
	}
	return all[max(slices.IndexFunc(all, isTable), 0)]
}

// BesideTable puts a batch's columns to the right of the user's own. A row that was refused stays, with its problem.
func (r *Result) BesideTable(t *table.Table) {
	batch := r.Sheet(columnsSheet)
	if batch == nil {
		return
	}
	joined := &Sheet{Name: batch.Name, Title: batch.Title, Rows: len(t.Lines)}
	for _, given := range t.Columns {
		if given.Heading == "" && !slices.ContainsFunc(given.Cells, func(cell string) bool { return cell != "" }) {
			continue
		}
		c := &Column{Kind: units.Kind{Name: given.Title()}, Type: Given}
		c.Caption = given.Title()
		numeric := given.Want != nil || holdsNumbers(t, given)
		for row, cell := range given.Cells {
			if x, ok := t.Plain(cell); ok && numeric {
				c.setNumber(row, x)
			} else {
				c.SetText(row, cell)
			}
		}
		joined.Columns = append(joined.Columns, c)
	}
	rows := batch.Find("rows")
	for _, from := range batch.Columns {
		if from == rows {
			continue
		}
		c := joined.like(from, from.Group)
		c.Minor = c.Minor || t.Has(c.Name) && c.whole
		for i, row := range rows.Numbers {
			c.copyCell(int(row), from, i)
		}
	}
	for _, problem := range r.RowErrors {
		if int(problem.Row) < joined.Rows {
			joined.like(TextColumn(problemName), "").SetText(int(problem.Row), problem.Field+": "+problem.Message)
		}
	}
	*batch = *joined
}

// holdsNumbers is false of a column of labels: one with other text in it, or with both 1.1 and 1.10.
func holdsNumbers(t *table.Table, c *table.Column) bool {
	written := map[float64]string{}
	for _, cell := range c.Cells {
		x, ok := t.Plain(cell)
		if !ok && !t.IsMissing(cell) {
			return false
		}
		if !ok {
			continue
		}
		if before := written[x]; before != "" && before != cell && x != math.Trunc(x) {
			return false
		}
		written[x] = cell
	}
	return true
}

// AddRow adds a row to a sweep: the values that were set, and then the Main sheet of
// what they gave, laid out along the row.
func (s *Sheet) AddRow(set []*Column, r *Result, problem string) {
	for _, from := range set {
		s.like(from, from.Group).copyCell(s.Rows, from, 0)
	}
	if r == nil {
		s.like(TextColumn(problemName), "").SetText(s.Rows, problem)
	} else if main := r.Main(); main != nil {
		for row := range main.Rows {
			for _, from := range main.Columns {
				entry := *from
				if main != r.Summary {
					entry.Group = fmt.Sprintf("%s.%d.%s", main.Name, row+1, from.Group)
					entry.Section = description.Join(fmt.Sprint("No. ", row+1), from.Section)
				}
				s.like(&entry, entry.Group).copyCell(s.Rows, from, row)
			}
		}
	}
	s.Rows++
}

// Keep leaves only the named columns, in that order, after the first few of each sheet.
func Keep(sheets []*Sheet, names []string, first int) ([]*Sheet, error) {
	kept := make([]*Sheet, len(sheets))
	for i, s := range sheets {
		kept[i] = &Sheet{Name: s.Name, Title: s.Title, Rows: s.Rows, Columns: slices.Clone(s.Columns[:first])}
	}
	for _, name := range names {
		found := false
		for i, s := range sheets {
			for _, c := range s.Columns {
				if !c.matches(name) {
					continue
				}
				found = true
				// A short table is spared a minor namesake that adds nothing, unless that is named in full.
				c.Minor = c.Minor && !c.hasFullName(name) && slices.ContainsFunc(kept[i].Columns, c.repeats)
				c.Figure = 0 // the user's order holds
				if !slices.Contains(kept[i].Columns, c) {
					kept[i].Columns = append(kept[i].Columns, c)
				}
			}
		}
		if !found {
			return nil, fmt.Errorf("%q is not in the result; did you mean %s?", name, nearestColumn(sheets, name))
		}
	}
	return slices.DeleteFunc(kept, func(s *Sheet) bool { return len(s.Columns) == 0 }), nil
}

// nearestColumn gives the full name of the column whose name or label is most like a word.
func nearestColumn(sheets []*Sheet, word string) string {
	var known, meant []string
	for _, s := range sheets {
		for _, c := range s.Columns {
			for _, spelt := range []string{c.Group + c.Name, c.Name, c.FullLabel(), c.Caption} {
				known = append(known, spelt)
				meant = append(meant, c.Group+c.Name)
			}
		}
	}
	nearest, _ := spelling.Nearest(word, known)
	if at := slices.Index(known, nearest); at >= 0 {
		return meant[at]
	}
	return ""
}
