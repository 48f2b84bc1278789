package main

import (
	"fmt"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/cli"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

var reserved = strings.Fields(`and as assert async await break class continue def del elif else except finally for from
	global if import in is lambda nonlocal not or pass raise return try while with yield`)

// identifier spells a name for Python: rate-weather is rate_weather, and pass is pass_.
func identifier(name string) string {
	if slices.Contains(reserved, name) {
		return name + "_"
	}
	return cli.Keyword(name)
}

// className is the message's own name, unless Python has a class of that name.
func className(message protoreflect.MessageDescriptor) protoreflect.Name {
	if message.Name() == "Warning" {
		return "AnswerWarning"
	}
	return message.Name()
}

func literal(enum protoreflect.EnumDescriptor) string {
	return `Literal["` + strings.Join(api.EnumWords(enum), `", "`) + `"]`
}

// inputType names one of the aliases in the package's inputs.py, where the input is not of a plain type.
func inputType(in casefile.Input) string {
	switch field := in.Field(); {
	case entryInputs(in) != nil:
		return "Entries"
	case in.NamesFile():
		return "Files"
	case in.IsNumbers():
		return "Column"
	case field.IsList():
		return "Texts"
	case field.Enum() != nil:
		return literal(field.Enum()) + " | None"
	case field.Kind() == protoreflect.BoolKind:
		return "bool | None"
	case field.Kind() == protoreflect.StringKind:
		return "str | None"
	}
	return "Value"
}

func isDateTime(field protoreflect.FieldDescriptor) bool {
	return description.Display(field).GetKind() == commonv1.Kind_KIND_DATE_TIME
}

// scalarTypes gives the type of one value of a field, and of a list of them.
func scalarTypes(field protoreflect.FieldDescriptor) (one, list string) {
	switch kind := field.Kind(); {
	case isDateTime(field):
		return "np.datetime64", "NDArray[np.datetime64]"
	case kind == protoreflect.EnumKind:
		return literal(field.Enum()) + " | None", "NDArray[np.object_]"
	case kind == protoreflect.DoubleKind:
		return "float", "NDArray[np.float64]"
	case kind == protoreflect.BoolKind:
		return "bool", "NDArray[np.bool_]"
	case kind == protoreflect.StringKind:
		return "str", "tuple[str, ...]"
	case kind == protoreflect.BytesKind:
		return "bytes", "tuple[bytes, ...]"
	}
	return "int", "NDArray[np.int64]"
}

// answerType is that of an attribute of an answer.
func answerType(field protoreflect.FieldDescriptor) string {
	one, list := scalarTypes(field)
	switch message := field.Message(); {
	case message != nil && field.IsList():
		return fmt.Sprintf("Table[%s]", className(message))
	case message != nil:
		return fmt.Sprintf("%s | MaybeNone", className(message))
	case field.IsList():
		return list
	case field.HasPresence() && field.Enum() == nil:
		return one + " | None"
	}
	return one
}

// Returns is the type of a call's answer.
func (c call) Returns() string {
	if !c.Streams() {
		return fmt.Sprintf("answers.%s", c.rpc.Output().Name())
	}
	summary := c.rpc.Output().Fields().ByName("summary")
	return fmt.Sprintf("Stream[answers.%s, answers.%s]", c.item().Message().Name(), summary.Message().Name())
}
