package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

// These are the spelling keys of the headings of a table that has a row for each tag and time. The best are first.
var (
	tagHeadings = strings.Fields("tagname tag tagpath pointname point pipoint itemid item parameter variable " +
		"attribute analyte signal channel measurement sensor name path tagid pointid")
	valueHeadings = strings.Fields("value val reading result")
	unitHeadings  = strings.Fields("unit units uom engunits engineeringunits")
)

func headed(columns []*Column, keys []string) *Column {
	for _, key := range keys {
		for _, c := range columns {
			if spelling.Key(c.BareHeading()) == key && (c.change.text == "" || c.change.next != "") {
				return c
			}
		}
	}
	return nil
}

// hasTags reports whether some columns are a time, a tag's name and its value, and no wanted reading besides.
func hasTags(columns []*Column) bool {
	value := headed(columns, valueHeadings)
	isOther := func(c *Column) bool { return c != value && c.isReading() }
	return value != nil && headed(columns, tagHeadings) != nil &&
		slices.ContainsFunc(columns, (*Column).isClock) && !slices.ContainsFunc(columns, isOther)
}

// spreadTags gives each tag a column, headed by its name, in a table that has a row for each tag and time.
func (t *Table) spreadTags() error {
	names := headed(t.Columns, tagHeadings)
	values := headed(t.Columns, valueHeadings)
	tags, byName, err := t.tagColumns(names, values)
	if err != nil {
		return err
	}
	if values.Want != nil && len(tags) == 1 { // The user has said what the one tag is.
		if units := tags[0].Under; len(units) == 1 {
			values.Under = append(values.Under, units[0])
			values.Unit = cmp.Or(values.Unit, units[0])
			values.noteOverruledUnit()
		}
		return t.screen()
	}
	if values.Want != nil {
		return fmt.Errorf("%s: mixes the values of the tags %s; name the one to read, as in %s",
			values.Place(), listed(headingsOf(tags), 20), t.namingAdvice("TAG", tags))
	}
	long := t.Columns
	t.Columns = append(slices.DeleteFunc(slices.Clone(long), func(c *Column) bool { return !c.isClock() }), tags...)
	t.takeChanges(tags)
	for _, c := range tags {
		if c.isClock() { // A tag named Hour does not say when its rows are.
			c.Want = nil
		}
	}
	if err := t.settleHeadings(); err != nil {
		return err
	}
	wide := t.Columns
	var rows []int
	for row, name := range names.Cells {
		if byName[name].Want != nil {
			rows = append(rows, row)
		}
	}
	if rows == nil {
		return fmt.Errorf("%s: has a row for each tag, and none of its tags, %s, is one of: %s. Name one, as in %s%s",
			t.Name, listed(headingsOf(tags), 20), t.file.wantedNames(), t.namingAdvice("TAG", tags),
			t.passedOver())
	}
	t.Columns = slices.DeleteFunc(long, func(c *Column) bool {
		return c != values && c != names && !c.isClock() && c.asQuality() == nil
	})
	t.KeepRows(rows)
	t.Columns = slices.DeleteFunc(t.Columns, func(c *Column) bool { return c == names })
	values.Want = &Want{}
	if err := t.screen(); err != nil {
		return err
	}
	t.Columns = wide
	t.gatherRows(names.Cells, values, byName)
	return nil
}

func headingsOf(columns []*Column) (headings []string) {
	for _, c := range columns {
		headings = append(headings, fmt.Sprintf("%.80q", c.Heading))
	}
	return headings
}

// tagColumns makes an empty column of each tag, with the unit that its rows or the heading of the values give.
func (t *Table) tagColumns(names, values *Column) (tags []*Column, byName map[string]*Column, err error) {
	byName = map[string]*Column{}
	unitCells := make([]string, len(t.Lines))
	if units := headed(t.Columns, unitHeadings); units != nil {
		unitCells = units.Cells
	}
	for row, name := range names.Cells {
		c := byName[name]
		if c == nil {
			if len(tags) == maxColumns {
				return nil, nil, fmt.Errorf("%s: has over %d tags, which is the limit", names.Place(), maxColumns)
			}
			c = &Column{Heading: name, table: t, index: len(t.Columns) + len(tags)}
			c.place = func(row int) string {
				if row < 0 {
					return fmt.Sprintf("%s, tag %.80s", t.Name, name)
				}
				return fmt.Sprintf("%s, row %d (%.80s)", t.Name, cmp.Or(c.lines[row], t.Lines[row]), name)
			}
			t.file.recognise(c, name)
			byName[name] = c
			tags = append(tags, c)
		}
		unit := cmp.Or(unitCells[row], values.bracketed())
		if unit != "" && !slices.Contains(c.Under, unit) && len(c.Under) < 2 {
			c.Under = append(c.Under, unit)
		}
	}
	return tags, byName, nil
}

// settleTagUnits gives each wanted tag the unit that its rows state.
func (t *Table) settleTagUnits() error {
	for _, c := range t.Columns {
		if c.place == nil || c.Want == nil || len(c.Under) == 0 {
			continue
		}
		if len(c.Under) > 1 {
			return fmt.Errorf("%s: is in %.20q and also in %.20q; keep one unit to a tag",
				c.Place(), c.Under[0], c.Under[1])
		}
		c.Unit = cmp.Or(c.Unit, c.Under[0])
	}
	return nil
}

// gatherRows makes one row of the tags' rows for each time. A tag that has a time twice makes a second row of it.
func (t *Table) gatherRows(names []string, values *Column, byName map[string]*Column) {
	clocks := slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool { return !c.isClock() })
	type tagAndTime struct {
		tag  *Column
		time string
	}
	rowsAt := map[string][]int{}
	seen := map[tagAndTime]int{}
	lastRow := map[*Column]int{}
	var firsts []int // the file's row that begins each gathered row
	gathered := make([]int, len(names))
	inStep := true
	for row, name := range names {
		at := tagAndTime{tag: byName[name]}
		for _, c := range clocks {
			at.time += c.Cells[row] + "\n"
		}
		if seen[at] == len(rowsAt[at.time]) {
			rowsAt[at.time] = append(rowsAt[at.time], len(firsts))
			firsts = append(firsts, row)
		}
		gathered[row] = rowsAt[at.time][seen[at]]
		seen[at]++
		_, begun := lastRow[at.tag]
		inStep = inStep && gathered[row] >= lastRow[at.tag] && (begun || gathered[row] == 0)
		lastRow[at.tag] = gathered[row]
	}
	lines := t.Lines
	t.KeepRows(firsts)
	for row, name := range names {
		c := byName[name]
		if c.Cells == nil {
			c.Cells = make([]string, len(firsts))
			c.lines = make([]int, len(firsts))
		}
		c.Cells[gathered[row]] = values.Cells[row]
		c.lines[gathered[row]] = lines[row]
		if values.isRejected(row) {
			c.rejectRow(gathered[row])
		}
	}
	if !inStep {
		t.sortByDate()
	}
}

// sortByDate puts the rows in order of time, if they have dates.
func (t *Table) sortByDate() {
	stamps := t.trialStamps(len(t.Lines), t.file.options.DateOrder)
	if stamps == nil || !stamps[0].HasDay {
		return
	}
	utcS := func(row int) float64 { return stamps[row].Seconds() - float64(stamps[row].OffsetS) }
	rows := firstRows(len(stamps))
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(utcS(a), utcS(b)) })
	t.KeepRows(rows)
}
