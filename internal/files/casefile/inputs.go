// Package casefile builds a request from what an engineer has: a case file, tables,
// weather files and flags, in any units. It works from the descriptors alone.
package casefile

import (
	"fmt"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Input is something that one flag sets: a value, a list, or a message that is read from a file.
type Input struct {
	// Path leads to it from the request. It is empty for the request's own table.
	Path []protoreflect.FieldDescriptor
	// Names holds every spelling of it, the usual one first.
	Names []string
}

// TableName is the flag, and the key in a case file, for a request's own table.
const TableName = "table"

// Field is the last of the path, or nil.
func (in Input) Field() protoreflect.FieldDescriptor {
	if len(in.Path) == 0 {
		return nil
	}
	return in.Path[len(in.Path)-1]
}

// holder is the message within m that has the input's field.
func (in Input) holder(m protoreflect.Message) protoreflect.Message {
	for _, step := range in.Path[:len(in.Path)-1] {
		m = m.Mutable(step).Message()
	}
	return m
}

// IsFile is true of an input that takes a file. A list of messages takes entries too.
func (in Input) IsFile() bool { return in.Field() == nil || in.Field().Message() != nil }

// NamesFile is true of an input whose value may be a file's name: one that IsFile, or the bytes of one.
func (in Input) NamesFile() bool { return in.IsFile() || in.Field().Kind() == protoreflect.BytesKind }

// IsNumbers is true of an input that is a list of numbers.
func (in Input) IsNumbers() bool { return in.Field() != nil && isNumbers(in.Field()) }

// String is the path as errors give it.
func (in Input) String() string {
	names := make([]string, len(in.Path))
	for i, field := range in.Path {
		names[i] = string(field.Name())
	}
	return strings.Join(names, ".")
}

func isNumbers(field protoreflect.FieldDescriptor) bool {
	return field.IsList() && field.Message() == nil && field.Kind() != protoreflect.StringKind
}

func is(field protoreflect.FieldDescriptor, message protoreflect.Name) bool {
	return field.Message() != nil && field.Message().Name() == message
}

// isColumns is true of a message that is a table.
func isColumns(message protoreflect.MessageDescriptor) bool {
	isOther := func(f protoreflect.FieldDescriptor) bool { return !isNumbers(f) }
	return len(slices.DeleteFunc(api.Fields(message), isOther)) > 1
}

func takesTable(request protoreflect.MessageDescriptor) bool {
	isAir := func(f protoreflect.FieldDescriptor) bool { return is(f, "AirColumns") }
	return request.Name() == "AnalyzeTestRequest" || slices.ContainsFunc(api.Fields(request), isAir)
}

func takesFile(field protoreflect.FieldDescriptor) bool {
	return field.Message() != nil && (field.IsList() || isColumns(field.Message()) && !is(field, "AirColumns"))
}

func paths(message protoreflect.MessageDescriptor, parent []protoreflect.FieldDescriptor) (inputs []Input) {
	for _, field := range api.Fields(message) {
		path := append(slices.Clone(parent), field)
		if field.Message() == nil || takesFile(field) {
			inputs = append(inputs, Input{Path: path})
		}
		if field.Message() != nil && !field.IsList() {
			inputs = append(inputs, paths(field.Message(), path)...)
		}
	}
	return inputs
}

// spellings is the ends of the path, shortest first: without the unit, and then with it.
func (in Input) spellings() (names []string) {
	parts := strings.Split(strings.ReplaceAll(in.String(), "_", "-"), ".")
	for _, cut := range []int{len(units.Of(in.Field()).Suffix), 0} {
		for from := len(parts) - 1; from >= 0; from-- {
			name := strings.Join(parts[from:], ".")
			if name = name[:len(name)-cut]; !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

// owner gives the path of the input that a spelling names, out of those that end in it, or "" if it names none.
// Of alternatives only the first counts, though a list does not hide a single value. Of the rest the spelling names
// the least deep, and then a single value before a list.
func owner(sharers []Input) string {
	var rivals []Input
	for i, in := range sharers {
		hides := func(earlier Input) bool {
			return earlier.excludes(in) && (in.Field().IsList() || !earlier.Field().IsList())
		}
		if !slices.ContainsFunc(sharers[:i], hides) {
			rivals = append(rivals, in)
		}
	}
	rank := func(in Input) int {
		if in.Field().IsList() {
			return 2*len(in.Path) + 1
		}
		return 2 * len(in.Path)
	}
	slices.SortFunc(rivals, func(a, b Input) int { return rank(a) - rank(b) })
	if len(rivals) > 1 && rank(rivals[0]) == rank(rivals[1]) {
		return ""
	}
	return rivals[0].String()
}

// Inputs lists a message's. A spelling that several share goes to one of them at most.
func Inputs(message protoreflect.MessageDescriptor) []Input {
	inputs := paths(message, nil)
	sharers := map[string][]Input{}
	for _, in := range inputs {
		for _, name := range in.spellings() {
			sharers[name] = append(sharers[name], in)
		}
	}
	for i, in := range inputs {
		inputs[i].Names = slices.DeleteFunc(in.spellings(), func(name string) bool {
			return owner(sharers[name]) != in.String()
		})
	}
	if takesTable(message) {
		inputs = slices.Insert(inputs, 0, Input{Names: []string{TableName}})
	}
	return inputs
}

// Find gives the input with a name, or an error with the nearest.
func Find(inputs []Input, name string) (Input, error) {
	usual := map[string]string{}
	var all []string
	for _, in := range inputs {
		for _, spelt := range in.Names {
			if spelling.Key(spelt) == spelling.Key(name) {
				return in, nil
			}
			all, usual[spelt] = append(all, spelt), in.Names[0]
		}
	}
	nearest, _ := spelling.Nearest(name, all)
	return Input{}, fmt.Errorf("%.60q is not an input here; did you mean %s?", name, usual[nearest])
}
