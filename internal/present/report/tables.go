package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

const (
	mostRows       = 40  // of a table among the details
	mostAnswerRows = 400 // of one that answers the question, such as a sweep's
	// pageLetters is how many fit across the narrower of A4 and Letter, in a table's type.
	pageLetters  = 112
	gapLetters   = 3 // between columns
	proseLetters = 30
)

// block is a list of single values, or a table in as many parts as its width needs.
type block struct {
	Title string
	Lines []line
	Parts []table
	Note  string
}

type line struct{ Label, Value, Unit string }

type table struct {
	Heads []head
	Rows  [][]cell // a nil row stands for those left out
}

type head struct {
	Label, Unit string
	IsText      bool
}

type cell struct {
	Text   string
	IsText bool
}

func (c *Calculation) blocks(laidOut []results.Block) (blocks []block) {
	for _, b := range laidOut {
		if b.Sheet != nil {
			blocks = append(blocks, c.tableBlock(b))
			continue
		}
		list := block{Title: b.Title}
		for _, column := range b.Columns {
			cells, unit := readable(column, 0)
			list.Lines = append(list.Lines, line{b.Label(column), cells[0], unit})
		}
		blocks = append(blocks, list)
	}
	return blocks
}

func (c *Calculation) tableBlock(b results.Block) block {
	most := mostRows
	if c.Whole {
		most = b.Sheet.Rows
	} else if slices.ContainsFunc(b.Columns, func(c *results.Column) bool { return c.Figure > 0 || c.Swept }) {
		most = mostAnswerRows
	}
	rows, cut := b.Sheet.ShortRows(most)
	out := block{Title: b.Title}
	const note = "%s of the %s rows are shown. The workbook holds them all."
	switch count := withCommas(fmt.Sprint(b.Sheet.Rows)); {
	case cut && b.Sheet.Streamed: // The middle of a trajectory tells as much as its ends.
		const steps = 10
		rows, cut = results.EvenRows(b.Sheet.Rows, steps), false
		out.Note = fmt.Sprintf(note, fmt.Sprint("At even steps, ", len(rows)), count)
	case cut:
		out.Note = fmt.Sprintf(note, fmt.Sprint("The first and the last ", len(rows)/2), count)
	}
	var columns []shown
	for _, column := range b.Columns {
		cells, unit := readable(column, rows...)
		label := results.Printable(b.Label(column))
		columns = append(columns, shown{head{label, unit, len(column.Numbers) == 0}, cells})
	}
	for _, part := range splitAcross(columns, max(len(c.Swept), 1)) {
		out.Parts = append(out.Parts, newTable(part, cut))
	}
	return out
}

// shown is a column as it reads.
type shown struct {
	head
	cells []string
}

// width is in letters. A heading and a long text may wrap.
func (s shown) width() int {
	width := len(s.Label) / 4
	for _, word := range append(strings.Fields(s.Label), s.Unit) {
		width = max(width, uniseg.StringWidth(word))
	}
	for _, text := range s.cells {
		width = max(width, uniseg.StringWidth(text))
	}
	return min(width, proseLetters) + gapLetters
}

// splitAcross divides columns evenly into tables that fit the page. Each begins with those that name the rows.
func splitAcross(columns []shown, naming int) (parts [][]shown) {
	naming = min(naming, len(columns))
	room := pageLetters
	for _, s := range columns[:naming] {
		room -= s.width()
	}
	fill := func(room int) (parts [][]shown) {
		parts = [][]shown{slices.Clone(columns[:naming])}
		used := 0
		for _, s := range columns[naming:] {
			if used > 0 && used+s.width() > room {
				parts = append(parts, slices.Clone(columns[:naming]))
				used = 0
			}
			used += s.width()
			parts[len(parts)-1] = append(parts[len(parts)-1], s)
		}
		return parts
	}
	parts = fill(room)
	for ; len(parts) > 1 && room > 0 && len(fill(room-1)) == len(parts); room-- {
		parts = fill(room - 1)
	}
	return parts
}

func newTable(columns []shown, cut bool) (t table) {
	t.Rows = make([][]cell, len(columns[0].cells))
	for _, s := range columns {
		t.Heads = append(t.Heads, s.head)
		for row, text := range s.cells {
			t.Rows[row] = append(t.Rows[row], cell{text, s.IsText})
		}
	}
	if cut {
		t.Rows = slices.Insert(t.Rows, len(t.Rows)/2, nil)
	}
	return t
}

// readable is the text table's cells, with long numbers grouped. The user's own cells stay as they are.
func readable(c *results.Column, rows ...int) (cells []string, unit string) {
	cells, unit = c.Readable(rows...)
	if c.Type == results.Number && c.Reads != commonv1.Kind_KIND_CLOCK_TIME {
		for i, text := range cells {
			cells[i] = withCommas(text)
		}
	}
	return cells, unit
}

var longNumber = regexp.MustCompile(`^(-?)(\d{5,})(\.\d+)?$`)

// withCommas separates the thousands of a number of five digits or more.
func withCommas(number string) string {
	match := longNumber.FindStringSubmatch(number)
	if match == nil {
		return number
	}
	digits := match[2]
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return match[1] + digits + match[3]
}
