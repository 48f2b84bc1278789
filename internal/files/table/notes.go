package table

import (
	"fmt"
	"strings"
)

// noteCount is how many notes of one kind there have been, and where the last that was kept is.
type noteCount struct {
	count, at int
	text      string
}

// Note adds to the notes. Past a few of one kind, it only counts them.
func (t *Table) Note(format string, args ...any) {
	const few = 8
	kind := t.noteCounts[format]
	kind.count++
	if kind.count <= few {
		kind.at = len(t.Notes)
		kind.text = t.Name + ": " + fmt.Sprintf(format, args...)
		t.Notes = append(t.Notes, kind.text)
	} else {
		t.Notes[kind.at] = fmt.Sprintf("%s; %d more are like it", kind.text, kind.count-few)
	}
	t.noteCounts[format] = kind
}

// NoteUnread lists the columns that are not read, unless they are known to hold no number.
func (t *Table) NoteUnread() {
	var headings []string
	for _, c := range t.unread() {
		headings = append(headings, c.Heading)
	}
	if len(headings) > 0 {
		t.Note("these columns were not used in the calculation: %.300s", strings.Join(headings, ", "))
	}
}

// NoteShortRows tells of the rows that end before a wanted column, if there are any.
func (t *Table) NoteShortRows(count, firstLine int) {
	if count > 0 {
		t.Note("%d rows have fewer cells than there are headings, first row %d; their last were taken as missing",
			count, firstLine)
	}
}
