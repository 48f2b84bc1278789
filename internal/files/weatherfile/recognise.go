package weatherfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/charset"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

// found is a format, and where it was recognised in a file's first rows.
type found struct {
	*format
	head []table.Row
	at   int // the index in head of the row that heads matched, or -1 where the data begins the file
}

// joined is a row as patterns see it.
func joined(cells []string) string {
	plain := make([]string, len(cells))
	for i, cell := range cells {
		plain[i] = strings.ReplaceAll(cell, ";", ",")
	}
	return strings.Join(plain, ";")
}

func filled(row table.Row) string { return strings.TrimRight(joined(row.Cells), ";") }

func startsWithDigit(cell string) bool { return cell != "" && cell[0] >= '0' && cell[0] <= '9' }

// recognise finds the format, among those of one layout, that some first rows show.
func recognise(head []table.Row, l layout) *found {
	var above []string
	for at, row := range head {
		text := filled(row)
		if at > 0 && startsWithDigit(row.Cell(0)) { // It heads nothing.
			continue
		}
		for i := range formats {
			switch f := &formats[i]; {
			case f.layout != l:
			case at == 0 && f.begins.matches(joined(row.Cells)):
				return &found{f, head, -1}
			case !f.isHeadedBy(text) || f.above != "" && !slices.ContainsFunc(above, f.above.matches):
			case at+2 < len(head) && f.ends.matches(filled(head[at+2])) && f.heads.matches(filled(head[at+2])):
				// One row of present conditions comes before the hours.
			default:
				return &found{f, head, at}
			}
		}
		above = append(above, text)
	}
	return nil
}

func (f *format) isHeadedBy(row string) bool {
	if f.has == "" {
		return f.heads.matches(row)
	}
	row = strings.ToLower(";" + row + ";")
	for heading := range strings.SplitSeq(strings.ToLower(f.has), ";") {
		if !strings.Contains(row, ";"+heading+";") {
			return false
		}
	}
	return true
}

// recogniseLines finds a format that has no delimiter.
func recogniseLines(data []byte, options table.Options) *found {
	const firstBytes, firstLines = 8 << 10, 12
	text, err := charset.Decode(data[:min(len(data), firstBytes)], options.Encoding)
	if err != nil { // It may be a workbook, and if it is not then opening it will say what is wrong.
		return nil
	}
	var whole, words []table.Row
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) != "" && len(whole) < firstLines {
			whole = append(whole, table.Row{Line: i + 1, Cells: []string{line}})
			words = append(words, table.Row{Line: i + 1, Cells: strings.Fields(line)})
		}
	}
	if f := recognise(whole, fixedWidth); f != nil {
		return f
	}
	f := recognise(words, spaced)
	if f != nil && f.at >= 0 && strings.Contains(whole[f.at].Cells[0], "\t") { // It is delimited.
		return nil
	}
	return f
}

// cells splits a line of a format that has no delimiter. A fixed-width line that is cut short has fewer cells.
func (f *format) cells(line string) []string {
	if f.layout == spaced {
		return strings.Fields(line)
	}
	cells := make([]string, 0, len(f.fields))
	for _, field := range f.fields {
		if len(line) < field.to {
			return append(cells[:0], strings.TrimSpace(line))
		}
		cells = append(cells, field.in(line))
	}
	return cells
}

func (f field) in(line string) string {
	if f.length == 0 {
		return line[f.from-1 : f.to]
	}
	line = line[min(len(line), f.from-1):]
	for _, word := range f.before {
		line, _, _ = strings.Cut(line, word)
	}
	_, after, _ := strings.Cut(line, f.heading)
	return after[:min(len(after), f.length)]
}

// checkNotBroken refuses a file that begins as a format with no headings does, and then lacks the row before its data.
func checkNotBroken(file *table.File) error {
	for _, f := range formats {
		if f.names != "" && f.above.matches(filled(file.Head()[0])) {
			return fmt.Errorf("%s: begins as an %s file, and has no %s line",
				file.Name, f.name, strings.TrimSuffix(string(f.heads), ".*"))
		}
	}
	return nil
}

// rowsAbove gives the rows that stand above the headings, as patterns see them.
func (f *found) rowsAbove() (rows []string) {
	if f.keyed && f.at >= 2 {
		names := slices.IndexFunc(f.head[:f.at-1], func(row table.Row) bool { return f.above.matches(filled(row)) })
		for i, name := range f.head[max(names, 0)].Cells {
			rows = append(rows, joined([]string{name, f.head[max(names, 0)+1].Cell(i)}))
		}
		return rows
	}
	end := f.at
	if f.names != "" || f.fields != nil { // The row before the data holds no headings, and may hold facts.
		end++
	}
	for _, row := range f.head[:end] {
		rows = append(rows, filled(row))
	}
	return rows
}

// headings gives the columns' headings, the rows that stand under them, and the last line before the data.
func (f *found) headings() (headings []string, under []table.Row, lastLine int) {
	if f.at >= 0 {
		lastLine = f.head[f.at].Line
	}
	for _, field := range f.fields {
		headings = append(headings, field.heading)
	}
	if f.names != "" {
		headings = strings.Split(f.names, ";")
	}
	if headings != nil {
		return headings, nil, lastLine
	}
	headings = slices.Clone(f.head[f.at].Cells)
	if f.split && f.at > 0 {
		for i, heading := range headings {
			headings[i] = strings.TrimSpace(f.head[f.at-1].Cell(i) + " " + heading)
		}
	}
	for _, row := range f.head[f.at+1:] {
		if len(under) == f.underRows || startsWithDigit(row.Cell(0)) {
			break
		}
		under = append(under, row)
		lastLine = row.Line
	}
	return headings, under, lastLine
}
