package results

import (
	"fmt"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// The names of the sheets that no field names.
const (
	summarySheet = "summary" // every single value
	columnsSheet = "rows"    // the packed columns of a batch
)

// Result is an answer: one message, or all of a stream's.
type Result struct {
	Messages []proto.Message
	// Summary is every single value, as one row, and Sheets is the lists.
	Summary *Sheet
	Sheets  []*Sheet

	Warnings    []*commonv1.Warning
	RowErrors   []*commonv1.RowError
	Assumptions []*commonv1.Assumption
	RowWarnings []*commonv1.RowWarning

	columns map[columnKey]*Column
}

type columnKey struct {
	sheet *Sheet
	group string
	field protoreflect.FieldDescriptor
}

// place is where a message lies in the answer, and what its fields inherit from there.
type place struct {
	path       string // by the fields' names, with a last dot
	group      string // the same as headings give it
	section    string // the same as people read it
	prominence commonv1.Prominence
}

// inside gives the place of a message that a field of m holds.
func (p place) inside(m protoreflect.Message, field protoreflect.FieldDescriptor) place {
	display := description.Display(field)
	p.path += string(field.Name()) + "."
	if display.GetLayout() != commonv1.Layout_LAYOUT_INLINE || p.group != "" {
		p.group += string(field.Name()) + "."
		p.section = description.Join(p.section, display.GetLabel())
	}
	if repeatsAnother(m, field) {
		p.prominence = commonv1.Prominence_PROMINENCE_MINOR
	} else if p.prominence == commonv1.Prominence_PROMINENCE_UNSPECIFIED {
		p.prominence = display.GetProminence()
	}
	return p
}

// repeatsAnother reports whether a field equals the one that its same_as names.
func repeatsAnother(m protoreflect.Message, field protoreflect.FieldDescriptor) bool {
	sameAs := description.Display(field).GetSameAs()
	if sameAs == "" {
		return false
	}
	own := description.Path{field}
	if field.Message() != nil {
		own = append(own, field.Message().Fields().Get(0))
	}
	other, err := description.Find(m.Descriptor(), sameAs)
	return err == nil && slices.EqualFunc(own.Values(m), other.Values(m), protoreflect.Value.Equal)
}

// New flattens an answer.
func New(messages ...proto.Message) *Result {
	r := &Result{Messages: messages, Summary: &Sheet{Name: summarySheet, Rows: 1}, columns: map[columnKey]*Column{}}
	for _, message := range messages {
		r.readSingle(message.ProtoReflect(), place{})
		for _, s := range r.Sheets { // the next message's columns go on from here
			for _, c := range s.Columns {
				s.Rows = max(s.Rows, c.Len())
			}
		}
	}
	for _, s := range append(r.Sheets, r.Summary) {
		s.Columns = slices.DeleteFunc(s.Columns, func(c *Column) bool { return c.Len() == 0 })
		for _, c := range s.Columns {
			if description.Display(c.field).GetProminence() == commonv1.Prominence_PROMINENCE_MINOR_AT_ZERO {
				c.Minor = c.Minor || !slices.ContainsFunc(c.Numbers, func(x float64) bool { return x > 0 })
			}
		}
	}
	return r
}

// MarkFigures ranks the columns that answer the question, by their paths.
func (r *Result) MarkFigures(paths []string) {
	for _, c := range r.columns {
		c.Figure = slices.Index(paths, c.Path) + 1
		if isFigure(c) && description.Display(c.field).GetProminence() == commonv1.Prominence_PROMINENCE_MINOR {
			c.Minor = false
		}
	}
}

// Sheet gives the sheet with a name, or nil.
func (r *Result) Sheet(name string) *Sheet {
	if at := slices.IndexFunc(r.Sheets, func(s *Sheet) bool { return s.Name == name }); at >= 0 {
		return r.Sheets[at]
	}
	return nil
}

// sheet gives the sheet with a name, and adds it if there is none.
func (r *Result) sheet(name, title string) *Sheet {
	if r.Sheet(name) == nil {
		r.Sheets = append(r.Sheets, &Sheet{Name: name, Title: title})
	}
	return r.Sheet(name)
}

// takeRemark takes a warning, an assumption, a row's error or a note of progress. It returns false for anything else.
func (r *Result) takeRemark(m protoreflect.Message) bool {
	switch remark := m.Interface().(type) {
	case *commonv1.Warning:
		r.Warnings = append(r.Warnings, remark)
	case *commonv1.Assumption:
		r.Assumptions = append(r.Assumptions, remark)
	case *commonv1.RowError:
		r.RowErrors = append(r.RowErrors, remark)
	case *commonv1.RowWarning:
		r.RowWarnings = append(r.RowWarnings, remark)
	case *commonv1.Progress:
	default:
		return false
	}
	return true
}

func hasLayout(field protoreflect.FieldDescriptor, layout commonv1.Layout) bool {
	return description.Display(field).GetLayout() == layout
}

// readSingle reads a message that is in no list.
func (r *Result) readSingle(m protoreflect.Message, at place) {
	for _, field := range api.Fields(m.Descriptor()) {
		switch {
		case field.Message() != nil:
			r.readMessages(m, field, at)
		case field.IsList() && field.Kind() != protoreflect.StringKind:
			s := r.sheet(columnsSheet, "By "+description.InSentence(description.Display(field).GetLabel()))
			c := r.column(s, at, field)
			list := m.Get(field).List()
			for i := range list.Len() {
				c.setValue(s.Rows+i, list.Get(i))
			}
		default:
			r.readCell(r.Summary, 0, at, m, field)
		}
	}
}

// readMessages reads a field that holds a message or a list of them.
func (r *Result) readMessages(m protoreflect.Message, field protoreflect.FieldDescriptor, at place) {
	inner := at.inside(m, field)
	name := at.group + string(field.Name())
	isRow := hasLayout(field, commonv1.Layout_LAYOUT_ROW)
	if isRow {
		name += "s"
	}
	for _, value := range (description.Path{field}).Values(m) {
		switch entry := value.Message(); {
		case r.takeRemark(entry):
		case isRow || field.IsList():
			s := r.sheet(name, inner.section)
			s.Streamed = isRow
			r.readRow(s, entry, place{path: inner.path, prominence: inner.prominence})
			s.Rows++
		default:
			r.readSingle(entry, inner)
		}
	}
}

// readRow lays a message out along the sheet's next row.
func (r *Result) readRow(s *Sheet, m protoreflect.Message, at place) {
	for _, field := range api.Fields(m.Descriptor()) {
		if field.Message() == nil {
			r.readCell(s, s.Rows, at, m, field)
			continue
		}
		for i, value := range (description.Path{field}).Values(m) {
			entry := value.Message()
			inner := at.inside(m, field)
			switch {
			case hasLayout(field, commonv1.Layout_LAYOUT_TABLE):
				own := r.sheet(string(field.Name()), inner.section)
				r.readCell(own, own.Rows, at, m, m.Descriptor().Fields().Get(0))
				r.readRow(own, entry, place{path: inner.path})
				own.Rows++
			case field.IsList():
				number := fmt.Sprint(i + 1)
				if own := field.Message().Fields().ByName("row"); own != nil { // as the released headings number them
					number = entry.Get(own).String()
				}
				inner.group += number + "."
				inner.section += " " + number
				r.readRow(s, entry, inner)
			default:
				r.readRow(s, entry, inner)
			}
		}
	}
}

func (r *Result) readCell(s *Sheet, row int, at place, m protoreflect.Message, field protoreflect.FieldDescriptor) {
	c := r.column(s, at, field)
	c.Minor = c.Minor || repeatsAnother(m, field)
	zeroIsUnset := field.HasPresence() || field.IsList() || field.Enum() != nil ||
		field.Kind() == protoreflect.StringKind
	switch {
	case zeroIsUnset && !m.Has(field):
	case field.IsList():
		var parts []string
		for _, value := range (description.Path{field}).Values(m) {
			parts = append(parts, value.String())
		}
		c.Type = Text
		c.SetText(row, strings.Join(parts, ", "))
	default:
		c.setValue(row, m.Get(field))
	}
}

func (r *Result) column(s *Sheet, at place, field protoreflect.FieldDescriptor) *Column {
	key := columnKey{s, at.group, field}
	if c := r.columns[key]; c != nil {
		return c
	}
	c := NewColumn(field)
	c.Group = at.group
	c.Section = at.section
	c.Path = at.path + string(field.Name())
	c.whole = at.prominence == commonv1.Prominence_PROMINENCE_WHOLE
	c.Minor = c.Minor && !c.whole || at.prominence == commonv1.Prominence_PROMINENCE_MINOR
	s.Columns = append(s.Columns, c)
	r.columns[key] = c
	return c
}

// NewColumn makes an empty column for a field.
func NewColumn(field protoreflect.FieldDescriptor) *Column {
	display := description.Display(field)
	c := &Column{Kind: units.Of(field), Type: Count}
	c.field = field
	c.Caption = display.GetLabel()
	c.Reads = display.GetKind()
	c.Minor = display.GetProminence() == commonv1.Prominence_PROMINENCE_MINOR
	switch field.Kind() {
	case protoreflect.DoubleKind:
		c.Type = Number
	case protoreflect.StringKind, protoreflect.BoolKind, protoreflect.EnumKind:
		c.Type = Text
	}
	if c.Reads == commonv1.Kind_KIND_DATE_TIME {
		c.Type = Time
	}
	return c
}

// ColumnOf makes a column of a field's values.
func ColumnOf(field protoreflect.FieldDescriptor, values []protoreflect.Value) *Column {
	c := NewColumn(field)
	for row, value := range values {
		c.setValue(row, value)
	}
	return c
}

func (c *Column) setValue(row int, value protoreflect.Value) {
	switch c.field.Kind() {
	case protoreflect.DoubleKind:
		c.setNumber(row, value.Float())
	case protoreflect.Uint32Kind:
		c.setNumber(row, float64(value.Uint()))
	case protoreflect.StringKind, protoreflect.BoolKind:
		c.SetText(row, value.String())
	case protoreflect.EnumKind:
		if known := c.field.Enum().Values().ByNumber(value.Enum()); known != nil {
			c.SetText(row, api.EnumWord(known))
		} else { // from a later release's server
			c.SetText(row, value.String())
		}
	case protoreflect.BytesKind: // a file in a request
	default:
		c.setNumber(row, float64(value.Int()))
	}
}
