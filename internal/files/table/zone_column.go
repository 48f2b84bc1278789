package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

var (
	zoneHeadings = strings.Fields("timezone tz tzcd tzname utcoffset gmtoffset")
	bareOffset   = regexp.MustCompile(`^(?:Z|[-+](?:0?\d|1[0-4])(?::?[0-5]\d)?)$`)
)

// holdsZones is true of a column that says which clock each row's time is on.
func (c *Column) holdsZones() bool {
	return c.Want == nil && c.change.text == "" && slices.Contains(zoneHeadings, spelling.Key(c.BareHeading()))
}

func cellClock(cell string) statedClock {
	switch {
	case bareOffset.MatchString(cell):
		cell = "UTC" + cell
	case cell == "CET": // A heading may use it all year, but a row in summer says CEST.
		cell = "MEZ"
	}
	return readClock(cell)
}

// markByZoneColumn puts each stamp on the clock that its row names, if the table has a column for that.
func (t *Table) markByZoneColumn(stamps []Stamp) {
	at := slices.IndexFunc(t.Columns, (*Column).holdsZones)
	if at < 0 || len(t.Columns[at].Cells) != len(stamps) || !stamps[0].HasDay || stamps[0].NamesClock() {
		return
	}
	c := t.Columns[at]
	clocks := map[string]statedClock{}
	var fixed statedClock
	for _, cell := range c.Cells {
		if _, seen := clocks[cell]; seen {
			continue
		}
		clock := cellClock(cell)
		if clock == (statedClock{}) {
			t.Note("%s was not used, as %.40q is no clock that is known", c.Heading, cell)
			return
		}
		if clock.fixed {
			fixed = clock
		}
		clocks[cell] = clock
	}
	for from, to := 0, 0; from < len(stamps); from = to {
		for to < len(stamps) && c.Cells[to] == c.Cells[from] {
			to++
		}
		clock := clocks[c.Cells[from]]
		if clock.standardTime != 0 && fixed.fixed { // as EST is among rows of EDT
			clock = statedClock{fixed: true, offsetS: standardTimes[clock.standardTime].offsetNear(fixed.offsetS)}
		}
		clock.mark(stamps[from:to])
	}
}
