// Package description reads how calls and fields are shown, from the options in wetbulb/common/v1/description.proto.
package description

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
)

// RequestPrefix begins a path that starts at the request.
const RequestPrefix = "request."

// Of gives a call's description.
func Of(method protoreflect.MethodDescriptor) *commonv1.Description {
	return proto.GetExtension(method.Options(), commonv1.E_Description).(*commonv1.Description)
}

var displays sync.Map // protoreflect.FieldDescriptor to *commonv1.Display

// Display gives how a field is shown, which is nil if the contract does not say.
func Display(field protoreflect.FieldDescriptor) *commonv1.Display {
	display, ok := displays.Load(field)
	if !ok {
		display, _ = displays.LoadOrStore(field, proto.GetExtension(field.Options(), commonv1.E_Display))
	}
	return display.(*commonv1.Display)
}

// ValueLabel gives an enum's value in words, or nothing if its name will do.
func ValueLabel(value protoreflect.EnumValueDescriptor) string {
	return proto.GetExtension(value.Options(), commonv1.E_ValueLabel).(string)
}

// WordLabel gives the label of the value that an api.EnumWord stands for, or else the word itself.
func WordLabel(enum protoreflect.EnumDescriptor, word string) string {
	if at := slices.Index(api.EnumWords(enum), word); at >= 0 {
		return cmp.Or(ValueLabel(enum.Values().Get(at+1)), word)
	}
	return word
}

// Path is the fields that lead from a message to one within it.
type Path []protoreflect.FieldDescriptor

// Find follows a path such as "summary.air.dry_bulb_c".
func Find(message protoreflect.MessageDescriptor, text string) (Path, error) {
	var path Path
	for name := range strings.SplitSeq(text, ".") {
		if message == nil || message.Fields().ByName(protoreflect.Name(name)) == nil {
			return nil, fmt.Errorf("%q names no field at %q", text, name)
		}
		path = append(path, message.Fields().ByName(protoreflect.Name(name)))
		message = path.Field().Message()
	}
	return path, nil
}

// Field is the one that the path leads to.
func (p Path) Field() protoreflect.FieldDescriptor { return p[len(p)-1] }

// Label joins the labels along the path, as in "Air at the end, dry bulb".
func (p Path) Label() string {
	label := ""
	for _, field := range p {
		if display := Display(field); display.GetLayout() != commonv1.Layout_LAYOUT_INLINE {
			label = Join(label, display.GetLabel())
		}
	}
	return label
}

// Values gives all that a message holds at the path, with each entry of a list apart.
func (p Path) Values(message protoreflect.Message) []protoreflect.Value {
	values := []protoreflect.Value{protoreflect.ValueOfMessage(message)}
	for _, field := range p {
		holders := values
		values = nil
		for _, holder := range holders {
			switch value := holder.Message().Get(field); {
			case field.IsList():
				for i := range value.List().Len() {
					values = append(values, value.List().Get(i))
				}
			case !field.HasPresence() || holder.Message().Has(field):
				values = append(values, value)
			}
		}
	}
	return values
}

// Join puts a message's label before that of one of its fields. Either may be empty.
func Join(outer, inner string) string {
	if outer == "" || inner == "" {
		return outer + inner
	}
	return outer + ", " + InSentence(inner)
}

// InSentence lowers a label's first letter, unless it begins an abbreviation, a symbol or a person's name.
func InSentence(label string) string {
	letters := []rune(label)
	isName := slices.ContainsFunc([]string{"Sauter", "Merkel", "Bowen", "Dv"}, func(name string) bool {
		return strings.HasPrefix(label, name)
	})
	if len(letters) > 1 && unicode.IsLower(letters[1]) && !isName {
		letters[0] = unicode.ToLower(letters[0])
	}
	return string(letters)
}

// RerunMethod gives the method whose answer a plot draws, or nil if it names none of the service's.
func RerunMethod(method protoreflect.MethodDescriptor, rerun *commonv1.Rerun) protoreflect.MethodDescriptor {
	if rerun.GetMethod() == "" {
		return method
	}
	return method.Parent().(protoreflect.ServiceDescriptor).Methods().ByName(protoreflect.Name(rerun.Method))
}
