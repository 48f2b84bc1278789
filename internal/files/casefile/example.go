package casefile

import (
	"encoding/base64"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Write gives a request as a case file, with each field described, and those that are not set commented out.
// In SI it reads back to the very same request, and in US units to one that is rounded.
func Write(request protoreflect.Message, us bool) string {
	var out strings.Builder
	w := caseWriter{us: us}
	fmt.Fprintf(&out, "version: %d\n", Version)
	if takesTable(request.Descriptor()) {
		out.WriteString("# A CSV or xlsx file can give the rows instead.\n# table: FILE\n")
	}
	w.writeMessage(&out, request, "")
	return out.String()
}

// caseWriter writes in SI or in US units.
type caseWriter struct {
	us        bool
	inSeconds bool // a time is never written as a date
}

// key is a field's name, which ends in the unit of its numbers.
func (w caseWriter) key(field protoreflect.FieldDescriptor) string {
	kind := units.Of(field)
	us, _ := kind.US()
	if !w.us || us.Unit == kind.Unit {
		return string(field.Name())
	}
	if found, _, _ := findField(field.ContainingMessage(), us.Name+us.Suffix); found == field {
		return us.Name + us.Suffix
	}
	return us.Name + " (" + us.Unit + ")"
}

// number writes a time that counts from 1970 as a date, and rounds what it converts.
func (w caseWriter) number(field protoreflect.FieldDescriptor, x float64) string {
	const year1980S, year2100S = 315532800, 4102444800
	_, conversion := units.Of(field).US()
	switch {
	case isInstant(field) && !w.inSeconds && x >= year1980S && x < year2100S && math.Mod(x, 60) == 0:
		return time.Unix(int64(x), 0).UTC().Format("2006-01-02T15:04")
	case w.us && conversion != units.Same:
		return units.Exact(conversion.Tidy(x))
	}
	return units.Exact(x)
}

func (w caseWriter) writeMessage(out *strings.Builder, m protoreflect.Message, margin string) {
	for _, field := range api.Fields(m.Descriptor()) {
		name, said := w.key(field), DescribeIn(field, w.us)
		if takesFile(field) {
			said += " A file's name can take the place of what follows."
		}
		out.WriteString(Wrap(said, margin+"# "))
		switch value := m.Get(field); {
		case !m.Has(field):
			out.WriteString(margin + "# " + name + ": " + w.placeholder(field) + "\n")
		case field.IsList() && field.Message() != nil:
			out.WriteString(margin + name + ":\n")
			for i := range value.List().Len() {
				out.WriteString(margin + "  - " + w.flow(field, value.List().Get(i)) + "\n")
			}
		case field.Message() != nil && w.flow(field, value) != "{}":
			out.WriteString(margin + name + ":\n")
			w.writeMessage(out, value.Message(), margin+"  ")
		default:
			out.WriteString(margin + strings.TrimLeft(Wrap(name+": "+w.flowField(field, value), margin+"  "), " "))
		}
	}
}

// placeholder shows a field's default, or the names within it.
func (w caseWriter) placeholder(field protoreflect.FieldDescriptor) string {
	if q := quantity.Of(field); q.DefaultValue != nil {
		return w.number(field, *q.DefaultValue)
	} else if field.Message() == nil {
		return "..."
	}
	var parts []string
	for _, inner := range api.Fields(field.Message()) {
		parts = append(parts, w.key(inner)+": ...")
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func (w caseWriter) flowField(field protoreflect.FieldDescriptor, value protoreflect.Value) string {
	if !field.IsList() {
		return w.flow(field, value)
	}
	parts := make([]string, value.List().Len())
	for i := range parts {
		parts[i] = w.flow(field, value.List().Get(i))
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

// flow writes one value on one line.
func (w caseWriter) flow(field protoreflect.FieldDescriptor, value protoreflect.Value) string {
	switch field.Kind() {
	case protoreflect.MessageKind:
		var parts []string
		for _, inner := range setFields(value.Message()) {
			parts = append(parts, w.key(inner)+": "+w.flowField(inner, value.Message().Get(inner)))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case protoreflect.EnumKind:
		return api.EnumWord(field.Enum().Values().ByNumber(value.Enum()))
	case protoreflect.StringKind:
		return strconv.Quote(value.String())
	case protoreflect.BytesKind:
		return base64.StdEncoding.EncodeToString(value.Bytes())
	case protoreflect.DoubleKind:
		return w.number(field, value.Float())
	case protoreflect.Int64Kind:
		if isInstant(field) {
			return w.number(field, float64(value.Int()))
		}
	}
	return value.String()
}
