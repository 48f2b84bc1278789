package report

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	tables "github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// book keeps its first error.
type book struct {
	*excelize.File
	styles map[style]int
	wraps  map[int]bool // by the styles' ids
	err    error

	chartsSheet string
}

func (b *book) keep(err error) { b.err = cmp.Or(b.err, err) }

// style is a look and a number format.
type style struct {
	look   look
	format string
}

type look int

const (
	plain look = iota
	prose      // wrapped
	title
	heading
	numbersHeading
	strong
	defaulted
)

func (b *book) styleID(s style) int {
	if id, ok := b.styles[s]; ok {
		return id
	}
	made := &excelize.Style{Font: &excelize.Font{Family: "Calibri", Size: 11}}
	made.Alignment = &excelize.Alignment{Vertical: "top", WrapText: s.look != plain && s.look != title}
	if s.look == numbersHeading {
		made.Alignment.Horizontal = "right"
	} else if s.look != plain { // A list mixes numbers and words.
		made.Alignment.Horizontal = "left"
	}
	switch s.look {
	case title:
		made.Font.Bold, made.Font.Size = true, 14
	case heading, numbersHeading:
		made.Font.Bold, made.Font.Color = true, "FFFFFF"
		made.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"0B4F7C"}}
	case strong:
		made.Font.Bold = true
	case defaulted:
		made.Font.Italic = true
		made.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"F3F0E4"}}
	}
	if s.format != "" {
		made.CustomNumFmt = &s.format
	}
	id, err := b.NewStyle(made)
	b.keep(err)
	b.styles[s] = id
	b.wraps[id] = made.Alignment.WrapText
	return id
}

// text is formatted as text too, so that it stays so when its cell is edited.
func (b *book) text(l look, text string) any {
	const mostFormatted = 255 // Older spreadsheets show a longer text in that format as ####.
	s := style{look: l}
	if text != "" && strings.ContainsAny(text[:1], "=+-@") && len(text) <= mostFormatted {
		s.format = "@"
	}
	return excelize.Cell{StyleID: b.styleID(s), Value: text}
}

func (b *book) texts(l look, texts ...string) (cells []any) {
	for _, text := range texts {
		cells = append(cells, b.text(l, text))
	}
	return cells
}

// sheet is written from the top down.
type sheet struct {
	*book
	stream *excelize.StreamWriter
	widths []float64
	rows   int
}

var notInSheetName = regexp.MustCompile(`[/\\:?*\[\]']`)

// addSheet gives a new sheet a name that is free, and marks it as a copy, which the reader of tables passes over.
func (b *book) addSheet(wanted string) string {
	wanted = notInSheetName.ReplaceAllString(wanted, "")
	name := fmt.Sprintf("%.*s", excelize.MaxSheetNameLength, wanted)
	isTaken := func(other string) bool { return strings.EqualFold(other, name) }
	for n := 1; slices.ContainsFunc(b.GetSheetList(), isTaken); n++ {
		ending := " (table)"
		if n > 1 {
			ending = fmt.Sprintf(" (%d)", n)
		}
		name = fmt.Sprintf("%.*s%s", excelize.MaxSheetNameLength-len(ending), wanted, ending)
	}
	_, err := b.NewSheet(name)
	b.keep(err)
	mark := &excelize.DefinedName{Name: tables.ForPeople, RefersTo: "'" + name + "'!$A$1", Scope: name}
	b.keep(b.SetDefinedName(mark))
	b.keep(b.SetSheetProps(name, &excelize.SheetPropsOptions{TabColorRGB: new("0B4F7C"), FitToPage: new(true)}))
	b.keep(b.SetPageLayout(name, &excelize.PageLayoutOptions{FitToWidth: new(1), FitToHeight: new(0)}))
	return name
}

// begin gives a sheet whose first row stays in sight.
func (b *book) begin(name string, widths ...float64) *sheet {
	s := &sheet{book: b, widths: widths}
	var err error
	if s.stream, err = b.NewStreamWriter(name); err != nil {
		b.keep(err)
		return s
	}
	for i, width := range widths {
		b.keep(s.stream.SetColWidth(i+1, i+1, width))
	}
	b.keep(s.stream.SetPanes(results.FrozenHeadings()))
	return s
}

// row is as high as its longest text needs, since a spreadsheet may not fit it on opening.
func (s *sheet) row(cells ...any) {
	if s.rows++; s.err != nil {
		return
	}
	var options excelize.RowOpts
	for i, value := range cells {
		cell, _ := value.(excelize.Cell)
		text, _ := cell.Value.(string)
		if height := heightOf(text, s.widths[i]); height > linePt && s.wraps[cell.StyleID] {
			options.Height = max(options.Height, height)
		}
	}
	s.keep(s.stream.SetRow(fmt.Sprint("A", s.rows), cells, options))
}

const linePt = 15

// heightOf gives the points that a text takes when it is wrapped to a width in letters.
func heightOf(text string, width float64) float64 {
	lines, used := 1.0, -1.0
	for word := range strings.FieldsSeq(text) {
		length := float64(utf8.RuneCountInString(word))
		if used += 1 + length; used > width {
			lines += math.Ceil(length / width)
			used = length
		}
	}
	return min(linePt*lines, excelize.MaxRowHeight)
}

// paragraph runs across the sheet.
func (s *sheet) paragraph(l look, text string) {
	if s.rows++; s.err != nil {
		return
	}
	width := 0.0
	for _, w := range s.widths {
		width += w
	}
	first := fmt.Sprint("A", s.rows)
	s.keep(s.stream.SetRow(first, s.texts(l, text), excelize.RowOpts{Height: heightOf(text, width)}))
	s.keep(s.stream.MergeCell(first, fmt.Sprintf("%c%d", 'A'+len(s.widths)-1, s.rows)))
}

// section leaves a row empty before a heading.
func (s *sheet) section(headings ...string) {
	s.row()
	s.row(s.texts(heading, append(headings, make([]string, len(s.widths)-len(headings))...)...)...)
}

func (s *sheet) end() {
	if s.err == nil {
		s.keep(s.stream.Flush())
	}
}

// cells gives a column as a spreadsheet holds it: numbers with all their digits in the unit that people read, and a
// format that rounds them as the report does.
func (b *book) cells(l look, c *results.Column, rows []int) (cells []any, unit string) {
	texts, unit := c.Readable(rows...)
	scale := results.ScaleOf(c)
	if c.Type == results.Number {
		unit = scale.Unit
	}
	format := numberFormat(texts)
	for i, row := range rows {
		switch x := c.Number(row); {
		case math.IsNaN(x) || c.Reads == commonv1.Kind_KIND_MONTH:
			cells = append(cells, b.text(l, texts[i]))
		case c.Type == results.Time:
			cells = append(cells, b.value(l, "yyyy-mm-dd hh:mm", time.Unix(int64(x), 0).UTC()))
		case c.Reads == commonv1.Kind_KIND_CLOCK_TIME:
			cells = append(cells, b.clockTime(l, x))
			unit = ""
		case c.Reads == commonv1.Kind_KIND_DURATION:
			cells = append(cells, b.value(l, "#,##0.00", x/scale.Size))
		case c.Reads == commonv1.Kind_KIND_INDEX:
			cells = append(cells, b.value(l, "", x+1))
		case c.Type != results.Number:
			cells = append(cells, b.value(l, "", x))
		default:
			cells = append(cells, b.value(l, format, x/scale.Size))
		}
	}
	return cells, unit
}

func (b *book) value(l look, format string, value any) any {
	return excelize.Cell{StyleID: b.styleID(style{l, format}), Value: value}
}

func (b *book) clockTime(l look, seconds float64) any {
	const dayS = 86400
	switch {
	case seconds > 365*dayS:
		return b.value(l, "yyyy-mm-dd hh:mm", time.Unix(int64(seconds), 0).UTC())
	case seconds < 0: // which a spreadsheet cannot show as a time
		return b.value(l, `0" s"`, seconds)
	case seconds >= dayS:
		return b.value(l, fmt.Sprintf(`hh:mm:ss" +%d d"`, int(seconds/dayS)), seconds/dayS)
	}
	return b.value(l, "[h]:mm:ss", seconds/dayS)
}

// numberFormat has as many decimals as the longest of some rounded numbers.
func numberFormat(texts []string) string {
	decimals := 0
	anyPlain := false
	for _, text := range texts {
		if _, fraction, _ := strings.Cut(text, "."); text != "" && !strings.Contains(text, "e") {
			decimals = max(decimals, len(fraction))
			anyPlain = true
		}
	}
	if !anyPlain {
		return "0.000E+00"
	}
	return strings.TrimSuffix("#,##0."+strings.Repeat("0", decimals), ".")
}

func withUnit(label, unit string) string {
	if unit == "" {
		return label
	}
	return label + " (" + unit + ")"
}
