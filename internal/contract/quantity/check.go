package quantity

import (
	"fmt"
	"strings"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
)

// Check validates a request and writes its defaults into it, listing them as assumptions.
// The handler adds what no annotation can say to the report, then returns the report's Err.
//
// The values in a batch's columns are left to the handler, which checks them
// row by row with Problem.
func Check(request proto.Message) *Report {
	r := &Report{}
	r.checkMessage(request.ProtoReflect(), "")
	return r
}

// checkMessage checks the message whose fields' paths start with prefix.
func (r *Report) checkMessage(m protoreflect.Message, prefix string) {
	if unknown := m.GetUnknown(); len(unknown) > 0 {
		number, _, _ := protowire.ConsumeTag(unknown)
		r.Refuse(fmt.Sprint(prefix, number), "this release does not know field %d of %s, and will not ignore it",
			number, m.Descriptor().Name())
	}
	fields := m.Descriptor().Fields()
	for i := range fields.Len() {
		field := fields.Get(i)
		q := Of(field)
		switch {
		case m.Has(field):
			r.checkGiven(m, field, prefix)
		case len(alternatives(m, field, true)) > 0:
		case q.Required:
			r.refuseMissing(m, field, prefix)
		case q.DefaultValue != nil && !field.IsList():
			value, _ := api.NumberValue(field, *q.DefaultValue) // the annotation suits its field
			m.Set(field, value)
			if !q.Incidental {
				r.Assume(prefix+string(field.Name()), *q.DefaultValue, "is taken as %s", amount(q, *q.DefaultValue))
			}
		case q.DefaultName != "":
			value := field.Enum().Values().ByName(protoreflect.Name(q.DefaultName))
			m.Set(field, protoreflect.ValueOfEnum(value.Number()))
			r.AssumeChoice(prefix+string(field.Name()), "is taken as %s", api.EnumWord(value))
		}
	}
}

// alternatives lists the fields of a field's choice: those that are given, or all.
func alternatives(m protoreflect.Message, field protoreflect.FieldDescriptor, onlyGiven bool) []string {
	choice := Of(field).Choice
	if choice == "" {
		return nil
	}
	var names []string
	fields := m.Descriptor().Fields()
	for i := range fields.Len() {
		if other := fields.Get(i); Of(other).Choice == choice && (!onlyGiven || m.Has(other)) {
			names = append(names, string(other.Name()))
		}
	}
	return names
}

func (r *Report) refuseMissing(m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string) {
	name := string(field.Name())
	switch names := alternatives(m, field, false); {
	case len(names) > 0:
		if names[0] == name {
			r.Refuse(prefix+name, "is missing; give %s", strings.Join(names, " or "))
		}
	case field.IsList():
		r.Refuse(prefix+name, "is empty; give at least one entry")
	case field.Enum() != nil:
		r.Refuse(prefix+name, "is missing; give %s", enumNames(field.Enum()))
	case field.Message() != nil:
		r.Refuse(prefix+name, "is missing")
	default:
		r.Refuse(prefix+name, "is missing; give %s", Accepted(Of(field)))
	}
}

func (r *Report) checkGiven(m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string) {
	q := Of(field)
	path := prefix + string(field.Name())
	if given := alternatives(m, field, true); len(given) > 1 {
		r.Refuse(path, "%s are alternatives; give only one", strings.Join(given, " and "))
	}
	if !field.IsList() {
		r.checkValue(m.Get(field), field, q, func() string { return path })
		return
	}
	list := m.Get(field).List()
	if q.MaxItems > 0 && list.Len() > int(q.MaxItems) {
		r.Refuse(path, "has %d entries; the limit is %d", list.Len(), q.MaxItems)
		return
	}
	if q.Column {
		return
	}
	// A list that is wrong throughout must not crowd out the other fields.
	const mostPerList = 10
	before := len(r.violations)
	for i := range list.Len() {
		if len(r.violations)-before >= mostPerList {
			r.Refuse(path, "entries from %d on were not checked; fix those named first", i)
			return
		}
		r.checkValue(list.Get(i), field, q, func() string { return fmt.Sprintf("%s[%d]", path, i) })
	}
}

// checkValue takes the path as a function, so that a long list builds none until it must.
func (r *Report) checkValue(
	v protoreflect.Value, field protoreflect.FieldDescriptor, q *commonv1.Quantity, path func() string,
) {
	var value float64
	switch field.Kind() {
	case protoreflect.MessageKind:
		r.checkMessage(v.Message(), path()+".")
		return
	case protoreflect.EnumKind:
		if field.Enum().Values().ByNumber(v.Enum()) == nil {
			r.Refuse(path(), "%d is not a known value; give %s", v.Enum(), enumNames(field.Enum()))
		}
		return
	case protoreflect.DoubleKind:
		value = v.Float()
	case protoreflect.Int32Kind, protoreflect.Int64Kind:
		value = float64(v.Int())
	default:
		return
	}
	if problem := Problem(q, value); problem != "" {
		r.Refuse(path(), "%s", problem)
	} else if why := unusual(q, value); why != "" {
		r.Warn("OUTSIDE_USUAL_RANGE", path(), "%s", why)
	}
}

// enumNames lists an enum's values but the first, which is "unspecified".
func enumNames(enum protoreflect.EnumDescriptor) string {
	var names []string
	for i := 1; i < enum.Values().Len(); i++ {
		names = append(names, string(enum.Values().Get(i).Name()))
	}
	return strings.Join(names, " or ")
}
