package weatherfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/table"
)

// rowReader takes the wanted cells from each row of a described format.
type rowReader struct {
	*format
	table    *table.Table
	headings []string
	workbook bool
	readers  []*cellReader

	cells                 []string // of the present row
	ended                 bool
	flagged               int
	shortRows, firstShort int
}

// cellReader turns one column's cells into plain numbers or text.
type cellReader struct {
	column
	index, flagIndex, sourceIndex int
	isTime, isNumber              bool
	isSmall                       bool // whether no reading is in the thousands
	// known holds what each cell came to. Readings repeat, so this saves both the work and the memory of most rows.
	known map[rawCell]cleanCell
}

type rawCell struct{ text, flag, source string }

type cleanCell struct {
	text    string
	flagged bool
}

// readRows keeps the cells of the table's wanted columns.
func (f *format) readRows(
	file *table.File, t *table.Table, described map[*table.Column]*column, headings []string, afterLine int,
) error {
	r := &rowReader{format: f, table: t, headings: headings, workbook: file.IsWorkbook()}
	var kept []*table.Column
	for i, c := range t.Columns {
		if c.Want == nil {
			continue
		}
		reader := &cellReader{index: i, flagIndex: -1, sourceIndex: -1, known: map[rawCell]cleanCell{}}
		if d := described[c]; d != nil {
			reader.column = *d
		}
		reader.isSmall = isAmong(c.Want, wants[:pressure]) || c.Want.Name == wants[wind].Name
		reader.isTime = isTime(c.Want)
		if reader.isNumber = isQuantity(c.Want); reader.isNumber {
			reader.flagIndex = companion(f.flag, t.Columns, i)
			reader.sourceIndex = companion(f.source, t.Columns, i)
		}
		r.readers = append(r.readers, reader)
		kept = append(kept, c)
	}
	r.cells = make([]string, len(kept))
	if err := t.Fill(afterLine, kept, r.take); err != nil {
		return err
	}
	if r.flagged > 0 {
		t.Note("%d values of doubtful quality, which it marks as suspect or wrong, were taken as missing", r.flagged)
	}
	t.NoteShortRows(r.shortRows, r.firstShort)
	return nil
}

func (r *rowReader) take(row table.Row) ([]string, error) {
	if r.ended || !r.isData(row) && r.passOver(row) {
		return nil, nil
	}
	if err := r.checkWidth(row); err != nil {
		return nil, err
	}
	for i, reader := range r.readers {
		r.cells[i] = r.read(reader, row)
	}
	return r.cells, nil
}

// isData reports whether a row has a time or a reading.
func (r *rowReader) isData(row table.Row) bool {
	return slices.ContainsFunc(r.readers, func(c *cellReader) bool {
		return (c.isTime || c.isNumber) && startsWithDigit(strings.TrimLeft(row.Cell(c.index), "+-"))
	})
}

// passOver reports whether a row that is no data is a heading, a remark or the end, and not a damaged row.
func (r *rowReader) passOver(row table.Row) bool {
	text := filled(row)
	switch {
	case slices.Equal(row.Cells, r.headings), strings.HasPrefix(text, "#"):
	case r.ends.matches(text):
		r.ended = true
	case r.layout == fixedWidth && !r.heads.matches(text) && len(row.Cells) == 1:
		return false
	default:
		r.table.Note("row %d, %.40q, holds no time or reading and was left out", row.Line, text)
	}
	return true
}

// checkWidth refuses a row whose cells cannot be matched to the headings.
func (r *rowReader) checkWidth(row table.Row) error {
	cells, wanted := len(row.Cells), len(r.headings)
	headed := r.names == "" && r.fields == nil
	isFilled := func(cell string) bool { return cell != "" }
	switch {
	case cells < wanted && r.layout == fixedWidth:
		return fmt.Errorf("row %d is too short for %s; is the file cut short?", row.Line, r.name)
	case cells < wanted && (!headed || r.layout == spaced):
		return fmt.Errorf("row %d has %d cells, and the format has %d or more; is the file cut short?",
			row.Line, cells, wanted)
	case r.workbook:
	case cells > wanted && (headed || r.layout == spaced) && slices.ContainsFunc(row.Cells[wanted:], isFilled):
		return fmt.Errorf("row %d has %d cells under %d headings; a number or a text that holds the delimiter "+
			"needs quotes", row.Line, cells, wanted)
	case len(r.readers) > 0 && cells <= r.readers[len(r.readers)-1].index:
		r.shortRows++
		r.firstShort = cmp.Or(r.firstShort, row.Line)
	}
	return nil
}

func (r *rowReader) read(c *cellReader, row table.Row) string {
	const mostKnown = 1 << 14
	raw := rawCell{text: row.Cell(c.index)}
	if c.isTime {
		return strings.Clone(raw.text)
	}
	if c.flagIndex >= 0 {
		raw.flag = row.Cell(c.flagIndex)
	}
	if c.sourceIndex >= 0 {
		raw.source = row.Cell(c.sourceIndex)
	}
	clean, known := c.known[raw]
	if !known {
		raw = rawCell{strings.Clone(raw.text), strings.Clone(raw.flag), strings.Clone(raw.source)}
		clean = r.clean(c, raw)
		if len(c.known) < mostKnown {
			c.known[raw] = clean
		}
	}
	if clean.flagged {
		r.flagged++
	}
	return clean.text
}

// clean gives a cell's value as a plain number in its unit, or nothing if it is missing or flagged.
func (r *rowReader) clean(c *cellReader, raw rawCell) cleanCell {
	if !c.isNumber {
		return cleanCell{text: raw.text}
	}
	value, flag, hasParts := c.cell.groups(raw.text)
	if !hasParts {
		value = raw.text
	}
	if c.flagIndex >= 0 {
		flag = raw.flag
	}
	hasFlag := c.flagIndex >= 0 || flag != ""
	if c.sourceIndex >= 0 {
		flag += ";" + raw.source
	}
	switch {
	case slices.Contains(r.missing, value) || r.table.IsMissing(value):
		return cleanCell{}
	case hasFlag && r.bad.matches(flag) && !r.unless.matches(flag):
		return cleanCell{flagged: true}
	}
	value = cmp.Or(c.codes[value], value)
	if tenths := number(value); c.tenths && isNumber(value) {
		value = strconv.FormatFloat(tenths/10, 'f', -1, 64)
	}
	if c.isSmall && threeDecimals.matches(value) { // A further 0 shows that its mark is not one of thousands.
		value += "0"
	}
	return cleanCell{text: value}
}

const threeDecimals pattern = `-?\d+[.,]\d{3}`
