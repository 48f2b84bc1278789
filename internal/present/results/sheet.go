// Package results turns any call's answer into tables, and writes them for people and for programs.
package results

import (
	"math"
	"slices"

	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Type is what a column holds.
type Type int

// The types.
const (
	Number Type = iota
	Count
	Time // seconds since 1970
	Text
	Given // the user's own cells: numbers where they are numbers, and text otherwise
)

// Column is one field, down the rows. A missing number is NaN, and a missing text empty.
type Column struct {
	Group string // the path to it, with a last dot
	units.Kind
	Type    Type
	Numbers []float64
	Texts   []string
	Appearance
}

// Appearance is how people see a column, from the contract's description.
type Appearance struct {
	Path    string // of its field, as descriptions write it
	Section string // the labels of the messages that hold it
	Caption string // its own label
	Reads   commonv1.Kind
	Figure  int  // its place among the figures that answer the question, from 1
	Minor   bool // it is left out of the short table
	Swept   bool // it is an input that a sweep varies

	field protoreflect.FieldDescriptor
	whole bool // it is part of what was asked for in full
	us    bool
}

// TextColumn makes a column of remarks, such as warnings.
func TextColumn(name string, texts ...string) *Column {
	c := &Column{Kind: units.Kind{Name: name}, Type: Text, Texts: texts}
	c.Caption = Capital(name)
	return c
}

// Heading is the column's name for programs.
func (c *Column) Heading() string {
	if c.Type == Time {
		return c.Group + c.Name
	}
	return c.Group + c.Name + c.Suffix
}

// FullLabel is its name for people, without the unit.
func (c *Column) FullLabel() string { return description.Join(c.Section, c.Caption) }

// Len counts the rows as far as the last that has been set.
func (c *Column) Len() int { return max(len(c.Numbers), len(c.Texts)) }

// Number is a row's number, or NaN.
func (c *Column) Number(row int) float64 {
	if row < len(c.Numbers) {
		return c.Numbers[row]
	}
	return math.NaN()
}

// Text is a row's text, or nothing.
func (c *Column) Text(row int) string {
	if row < len(c.Texts) {
		return c.Texts[row]
	}
	return ""
}

func (c *Column) setNumber(row int, x float64) {
	for len(c.Numbers) <= row {
		c.Numbers = append(c.Numbers, math.NaN())
	}
	c.Numbers[row] = x
}

// SetText sets a row's text.
func (c *Column) SetText(row int, text string) {
	for len(c.Texts) <= row {
		c.Texts = append(c.Texts, "")
	}
	c.Texts[row] = text
}

// copyCell takes a cell of another column.
func (c *Column) copyCell(row int, from *Column, fromRow int) {
	if text := from.Text(fromRow); text != "" {
		c.SetText(row, text)
	} else if x := from.Number(fromRow); !math.IsNaN(x) {
		c.setNumber(row, x)
	}
}

// Sheet is a table.
type Sheet struct {
	Name     string
	Title    string
	Rows     int
	Columns  []*Column
	Streamed bool // its rows are a stream's points
}

// TextSheet makes a table of remarks, from columns of one length.
func TextSheet(name string, columns ...*Column) *Sheet {
	return &Sheet{Name: name, Rows: len(columns[0].Texts), Columns: columns}
}

// IsRecord is true of a stream's points and of a batch's rows, as against a summary's lists.
func (s *Sheet) IsRecord() bool { return s.Streamed || s.Name == columnsSheet }

// RowIndexes counts its rows from 0.
func (s *Sheet) RowIndexes() []int {
	rows := make([]int, s.Rows)
	for i := range rows {
		rows[i] = i
	}
	return rows
}

// At gives the columns of the field at a path. A list within a row has one for each entry.
func (s *Sheet) At(path string) []*Column {
	return slices.DeleteFunc(slices.Clone(s.Columns), func(c *Column) bool { return c.Path != path || path == "" })
}

// Find gives the column with a name, which has no unit in it, or nil.
func (s *Sheet) Find(name string) *Column {
	for _, c := range s.Columns {
		if c.Type != Given && c.Group+c.Name == name {
			return c
		}
	}
	return nil
}

// matches reports whether a name is the column's, with or without its group and its unit.
func (c *Column) matches(name string) bool {
	return c.hasFullName(name) || isOneOf(name, c.Name, c.Name+c.Suffix)
}

func (c *Column) hasFullName(name string) bool { return isOneOf(name, c.Group+c.Name, c.Heading()) }

func isOneOf(name string, names ...string) bool {
	return slices.ContainsFunc(names, func(own string) bool { return spelling.Key(own) == spelling.Key(name) })
}

// repeats is true of another column with the same name and the same cells.
func (c *Column) repeats(other *Column) bool {
	return other != c && c.Is(other.Kind) && slices.Equal(c.Numbers, other.Numbers) && slices.Equal(c.Texts, other.Texts)
}

// like gives the sheet's column that is like another, and adds one if there is none.
func (s *Sheet) like(other *Column, group string) *Column {
	for _, c := range s.Columns {
		if c.Group == group && c.Is(other.Kind) && c.Type == other.Type {
			return c
		}
	}
	c := &Column{Group: group, Kind: other.Kind, Type: other.Type, Appearance: other.Appearance}
	s.Columns = append(s.Columns, c)
	return c
}

// ToUS converts the column.
func (c *Column) ToUS() {
	c.us = true
	if kind, conversion := c.US(); c.Type == Number {
		c.Kind = kind
		for row, x := range c.Numbers {
			c.Numbers[row] = conversion.FromField(x)
		}
	}
}
