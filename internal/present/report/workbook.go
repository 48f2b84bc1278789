package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// mostCopiedRows is the longest table that is given a second time, for people. It holds two years of hours.
const mostCopiedRows = 20_000

// WriteWorkbook writes the sheets for programs as they are. After them come those for people: the answer, the inputs,
// the charts, and each table under headings in words. Every text is stored as text, and no cell holds a formula.
func WriteWorkbook(w io.Writer, c *Calculation, forPrograms []*results.Sheet) error {
	return results.WriteWorkbook(w, forPrograms, func(file *excelize.File) error {
		b := &book{File: file, styles: map[style]int{}, wraps: map[int]bool{}}
		b.writeAnswer(c)
		b.writeInputs(c)
		var panels []chartData
		if c.Figure != nil {
			panels = b.layOutCharts(c.Figure.Panels())
		}
		for _, block := range slices.Concat(results.Layout(c.Sheets, true)) {
			if block.Sheet != nil && block.Sheet.Rows <= mostCopiedRows {
				b.writeTable(block)
			}
		}
		b.writeCharts(panels)
		return b.err
	})
}

func (b *book) writeTable(block results.Block) {
	var headings []any
	var columns [][]any
	var widths []float64
	for _, c := range block.Columns {
		cells, unit := b.cells(plain, c, block.Sheet.RowIndexes())
		columns = append(columns, cells)
		l := heading
		if len(c.Numbers) > 0 {
			l = numbersHeading
		}
		headings = append(headings, b.text(l, withUnit(block.Label(c), unit)))
		width := max(13, len(block.Label(c))/2)
		for _, text := range c.Texts {
			width = max(width, len(text)+1)
		}
		if c.Type == results.Time || c.Reads == commonv1.Kind_KIND_CLOCK_TIME {
			width = 17
		}
		widths = append(widths, float64(min(width, 60)))
	}
	s := b.begin(b.addSheet(cmp.Or(block.Title, results.Capital(block.Sheet.Name))), widths...)
	s.row(headings...)
	cells := make([]any, len(columns))
	for row := range block.Sheet.Rows {
		for i, column := range columns {
			cells[i] = column[row]
		}
		s.row(cells...)
	}
	s.end()
}

func (b *book) writeAnswer(c *Calculation) {
	s := b.begin(b.addSheet("Answer"), 58, 24, 18)
	s.row(b.text(title, description.Of(c.Method).Title))
	s.paragraph(prose, c.question())
	answer, rest := c.layout()
	s.lists(answer, "Answer", strong)
	if warnings := c.warnings(); len(warnings) > 0 {
		s.section("Warnings")
		for _, w := range warnings {
			s.paragraph(prose, w.Text)
		}
	}
	s.lists(rest, "Results in detail", prose)
	for _, long := range c.Sheets {
		if long.Rows > mostCopiedRows {
			s.row()
			s.paragraph(prose, fmt.Sprintf("The %d rows of the sheet “%s” are given only once.", long.Rows, long.Name))
		}
	}
	if len(c.Assumptions) > 0 {
		s.section("Assumptions")
	}
	for _, a := range c.Assumptions {
		s.paragraph(prose, c.sentence(a))
	}
	s.section("Method and validation")
	for _, basis := range c.bases() {
		s.paragraph(strong, basis.Title)
		for _, text := range append([]string{basis.Method, basis.Validation}, basis.Sources...) {
			s.paragraph(prose, text)
		}
	}
	s.row()
	s.paragraph(prose, "Made by Wetbulb "+c.Version+".")
	s.end()
}

// lists writes the blocks of single values. A table has a sheet of its own.
func (s *sheet) lists(blocks []results.Block, untitled string, l look) {
	for _, block := range blocks {
		if block.Sheet != nil {
			continue
		}
		s.section(cmp.Or(block.Title, untitled), "Value", "Unit")
		for _, column := range block.Columns {
			cells, unit := s.cells(l, column, []int{0})
			s.row(s.text(prose, block.Label(column)), cells[0], s.text(plain, unit))
		}
	}
}

func (b *book) writeInputs(c *Calculation) {
	s := b.begin(b.addSheet("Inputs"), 50, 44, 14, 30)
	s.row(b.texts(heading, "Input", "Value", "Unit", "From")...)
	inputs := c.inputs()
	for _, in := range inputs {
		l := prose
		if in.IsDefault() {
			l = defaulted
		}
		cells := b.texts(l, description.Join(in.Section, in.Label), in.Value, in.Unit, in.From)
		if in.Typed != "" {
			cells[3] = b.text(l, "given as "+in.Typed)
		}
		if in.single != nil && in.single.Reads != commonv1.Kind_KIND_CLOCK_TIME {
			number, unit := b.cells(l, in.single, []int{0})
			cells[1], cells[2] = number[0], b.text(l, unit)
			if in.single.Type == results.Number && !isTime(in.single) {
				cells[1] = b.value(l, numberFormat([]string{in.Value}), number[0].(excelize.Cell).Value)
			}
		}
		s.row(cells...)
	}
	if len(c.Files) > 0 {
		s.section("File", "SHA-256", "Bytes", "Format and period")
	}
	for _, f := range c.files(inputs) {
		facts := strings.TrimSuffix(f.Format+"; "+f.Period, "; ")
		s.row(b.text(prose, f.Name), b.text(prose, f.SHA256), b.value(plain, "#,##0", f.bytes), b.text(prose, facts))
	}
	site := c.site(inputs)
	if len(site) > 0 {
		s.section("Site")
	}
	for _, l := range site {
		s.row(b.texts(prose, l.Label, l.Value, l.Unit)...)
	}
	s.end()
}
