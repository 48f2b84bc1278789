package table

import (
	"slices"
	"strings"
)

// Preview is how a file's columns were read, for one who is to say what they hold.
type Preview struct {
	// File is the name that goes before :: in an option for this file.
	File    string          `json:"file"`
	Columns []ColumnPreview `json:"columns"`
	// Names are those that a column may be given.
	Names []string `json:"names"`
}

// ColumnPreview is one column, with its first cells.
type ColumnPreview struct {
	Heading string `json:"heading"`
	// Key names it in a change: its heading, or its letter if that would not do.
	Key    string   `json:"key"`
	Cells  []string `json:"cells"`
	ReadAs string   `json:"readAs"` // one of the Names, or empty
	Unit   string   `json:"unit"`
}

const previewRows = 3

// Preview shows a file as far as it has been read, even if that failed. A file of a fixed format has no columns in it.
func (f *File) Preview() Preview {
	preview := Preview{File: f.options.file, Names: strings.Split(f.wantedNames(), ", "), Columns: []ColumnPreview{}}
	if f.options.fixedFormat {
		return preview
	}
	at, score := f.findHeadings(f.sheet)
	if score == 0 { // The headings are then likely to be the first of the widest rows.
		widest := slices.MaxFunc(f.head, func(a, b Row) int { return len(a.Cells) - len(b.Cells) })
		at = slices.IndexFunc(f.head, func(row Row) bool { return row.Line == widest.Line })
	}
	columns := f.columns(f.head[at])
	if f.table != nil {
		columns = f.table.Columns
	}
	for _, c := range columns {
		shown := ColumnPreview{Heading: c.Heading, Key: c.key(columns), Unit: c.Unit, Cells: []string{}}
		if c.Want != nil {
			shown.ReadAs = strings.ReplaceAll(c.Want.Name, "_", " ")
		}
		if c.place != nil { // A tag's cells lie in no one column of the file.
			shown.Cells = append(shown.Cells, c.Cells[:min(len(c.Cells), previewRows)]...)
		} else {
			for _, row := range f.head[at+1 : min(len(f.head), at+1+previewRows)] {
				shown.Cells = append(shown.Cells, row.Cell(c.index))
			}
		}
		preview.Columns = append(preview.Columns, shown)
	}
	return preview
}
