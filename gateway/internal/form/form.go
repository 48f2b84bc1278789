// Package form describes each call's inputs as a form shows them: in the contract's order, with their labels, their
// units in both systems, and their alternatives.
package form

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/examples"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/report"
)

// Form is one call's inputs.
type Form struct {
	Question string `json:"question"`
	// Front is the paths of the inputs that go first.
	Front  []string `json:"front"`
	Inputs []Input  `json:"inputs"`
	// Judges is true of a call whose answer holds a verdict.
	Judges bool `json:"judges"`
	// Sums is true of a call whose heat load may be the sum of a table's columns.
	Sums bool `json:"sums"`
	// Example is a request.
	Example json.RawMessage `json:"example"`
}

// Type says how an input is given.
type Type string

// The types.
const (
	Number  Type = "number"
	Clock   Type = "clock" // a time of day, with or without a date
	Text    Type = "text"
	Switch  Type = "switch"
	Word    Type = "word"    // one of an enum's values
	Group   Type = "group"   // a message
	Entries Type = "entries" // a list of messages
	File    Type = "file"    // nothing that can be typed
)

// Input is a field of a request.
type Input struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	Type  Type   `json:"type"`
	// List is true of several numbers or times.
	List     bool `json:"list,omitempty"`
	Required bool `json:"required,omitempty"`
	// Choice is shared by the inputs of a group that are alternatives.
	Choice string `json:"choice,omitempty"`
	// AnyTwo is true of the properties of air, any two of which settle the rest.
	AnyTwo bool `json:"anyTwo,omitempty"`
	// Incidental is true of an input that only says how much of the answer to send.
	Incidental bool `json:"incidental,omitempty"`
	// Flag takes the input's value, or a file in place of a group or of entries. Inputs within entries have none.
	Flag string `json:"flag,omitempty"`
	// Weather is true of the input that takes weather files.
	Weather bool    `json:"weather,omitempty"`
	Words   []Value `json:"words,omitempty"`
	SI      Wording `json:"si"`
	US      Wording `json:"us"`
	Inputs  []Input `json:"inputs,omitempty"`
}

// Value is one of an enum's.
type Value struct {
	Name  string `json:"name"`
	Label string `json:"label"`
}

// Of describes a call.
func Of(method protoreflect.MethodDescriptor) (*Form, error) {
	described := description.Of(method)
	flags := map[string]string{}
	all := casefile.Inputs(method.Input())
	for _, in := range all {
		flags[in.String()] = in.Names[len(in.Names)-1] // It is the whole path.
	}
	f := &Form{
		Question: described.Question,
		Front:    append([]string{}, described.Inputs...),
		Inputs:   inputsOf(method.Input(), "", flags),
		Judges:   holdsVerdict(method.Output()),
		Sums:     casefile.TakesLoad(all),
	}
	if flag, ok := flags[""]; ok {
		help := Wording{Help: "A CSV or xlsx file with a row for each state, reading or sample."}
		table := Input{Name: casefile.TableName, Label: "Table", Type: File, Flag: flag, SI: help, US: help}
		if f.Judges {
			table.Label = "Test sheet"
		}
		f.Inputs = slices.Insert(f.Inputs, 0, table)
	}
	var err error
	f.Example, err = examples.Request(string(method.Name()))
	return f, err
}

func inputsOf(message protoreflect.MessageDescriptor, prefix string, flags map[string]string) []Input {
	inputs := []Input{}
	for _, field := range api.Fields(message) {
		path := prefix + string(field.Name())
		q := quantity.Of(field)
		in := Input{
			Name: string(field.Name()), Label: report.Label(message, string(field.Name())),
			Type: typeOf(field), Flag: flags[path],
			Required: q.Required, Choice: q.Choice, Incidental: q.Incidental,
			SI: wordingOf(field, false), US: wordingOf(field, true),
		}
		switch in.Type {
		case Number, Clock:
			in.List = field.IsList()
			in.AnyTwo = q.Choice == "" && (message.Name() == "Air" || message.Name() == "AirColumns")
		case Word:
			in.Words = valuesOf(field.Enum())
		case File:
			in.Flag = cmp.Or(in.Flag, flags[path+".content"])
			in.Weather = field.IsList()
		case Group, Entries:
			if field.Message().Name() == "FileOptions" { // Each file has its own.
				continue
			}
			in.Weather = field.Message().Name() == "Weather"
			in.Inputs = inputsOf(field.Message(), path+".", flags)
		}
		inputs = append(inputs, in)
	}
	return inputs
}

func typeOf(field protoreflect.FieldDescriptor) Type {
	switch kind := description.Display(field).GetKind(); {
	case field.Message() != nil && field.Message().Name() == "File":
		return File
	case field.Message() != nil && field.IsList():
		return Entries
	case field.Message() != nil:
		return Group
	case field.Enum() != nil:
		return Word
	case field.Kind() == protoreflect.BoolKind:
		return Switch
	case field.Kind() == protoreflect.StringKind:
		return Text
	case kind == commonv1.Kind_KIND_CLOCK_TIME, kind == commonv1.Kind_KIND_DATE_TIME:
		return Clock
	}
	return Number
}

func valuesOf(enum protoreflect.EnumDescriptor) (values []Value) {
	for i := 1; i < enum.Values().Len(); i++ {
		value := enum.Values().Get(i)
		values = append(values, Value{string(value.Name()), valueLabel(value)})
	}
	return values
}

func valueLabel(value protoreflect.EnumValueDescriptor) string {
	return cmp.Or(description.ValueLabel(value), strings.ReplaceAll(api.EnumWord(value), "-", " "))
}

func holdsVerdict(message protoreflect.MessageDescriptor) bool {
	return slices.ContainsFunc(api.Fields(message), func(field protoreflect.FieldDescriptor) bool {
		return field.Name() == "verdict" || field.Message() != nil && holdsVerdict(field.Message())
	})
}
