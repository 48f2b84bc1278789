package report

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// mostListed is the longest column that is given in full. A longer one is summarised.
const mostListed = 12

// Where an input's value came from, if not from a file.
const (
	given     = "given"
	byDefault = "default"
	varied    = "varied"
)

// input is one value, or one column of them.
type input struct {
	path           string
	Section, Label string
	Value, Unit    string
	From           string
	Typed          string          // the value as it was written, if that was in another unit
	single         *results.Column // if it is one number
	column         *results.Column
}

// IsDefault is true of an input that the user did not give.
func (in input) IsDefault() bool { return in.From == byDefault }

type inputGroup struct {
	Title  string
	Inputs []input
}

// groupInputs puts first those that are in no section, and each section's defaults last. It gives a file by its number.
func groupInputs(inputs []input, files []file) []inputGroup {
	groups := []inputGroup{{}}
	for _, in := range inputs {
		isOrigin := func(f file) bool { return baseName(f.Name) == in.From }
		if at := slices.IndexFunc(files, isOrigin); at >= 0 && !slices.ContainsFunc(files[at+1:], isOrigin) {
			in.From = fmt.Sprint("file ", files[at].Number)
		}
		at := slices.IndexFunc(groups, func(g inputGroup) bool { return g.Title == in.Section })
		if at < 0 {
			at = len(groups)
			groups = append(groups, inputGroup{Title: in.Section})
		}
		groups[at].Inputs = append(groups[at].Inputs, in)
	}
	for i, g := range groups {
		defaults := slices.DeleteFunc(slices.Clone(g.Inputs), func(in input) bool { return !in.IsDefault() })
		groups[i].Inputs = append(slices.DeleteFunc(g.Inputs, input.IsDefault), defaults...)
	}
	return slices.DeleteFunc(groups, func(g inputGroup) bool { return len(g.Inputs) == 0 })
}

// inputs lists what was given and what was taken by default, in the contract's order.
func (c *Calculation) inputs() []input {
	request := c.Request.ProtoReflect()
	inputs := c.readInputs([]protoreflect.Message{request}, "")
	for _, s := range c.Swept {
		inputs = slices.DeleteFunc(inputs, func(in input) bool { return in.path == s.Field })
		in := c.newInput(s.Field, varied)
		in.Value = strings.Join(s.Values, ", ")
		if count := len(s.Values); count > mostListed {
			in.Value = fmt.Sprintf("%d values, from %s to %s", count, s.Values[0], s.Values[count-1])
		}
		if _, unit, err := units.Split(s.Values[0]); err == nil && unit == "" {
			in.Unit = units.AtPath(s.Field).Unit
		}
		inputs = append(inputs, in)
	}
	for _, a := range c.Assumptions {
		isListed := func(in input) bool { return in.path == a.Field }
		if a.Field != "" && !slices.ContainsFunc(inputs, isListed) {
			inputs = append(inputs, c.defaultInput(a))
		}
	}
	slices.SortStableFunc(inputs, func(a, b input) int {
		return slices.Compare(order(request.Descriptor(), a.path), order(request.Descriptor(), b.path))
	})
	return inputs
}

// order gives each step of a path its place among its message's fields, and each entry of a list its index.
func order(request protoreflect.MessageDescriptor, path string) (places []int) {
	fields, _ := description.Find(request, listIndex.ReplaceAllString(path, "")) // An unknown path goes first.
	steps := strings.Split(path, ".")
	for i, field := range fields {
		index := math.MaxInt
		_, after, _ := strings.Cut(steps[i], "[")
		_, _ = fmt.Sscanf(after, "%d", &index) // which a step with no index leaves as it is
		places = append(places, field.Index(), index)
	}
	return places
}

// newInput heads an input by the first step of its path, if it has more than one.
func (c *Calculation) newInput(path, from string) input {
	request := c.Request.ProtoReflect().Descriptor()
	in := input{path: path, Label: Label(request, path), From: from}
	if first, _, nested := strings.Cut(path, "."); nested {
		in.Section = Label(request, first)
		in.Label = results.Capital(strings.TrimPrefix(in.Label, in.Section+", "))
	}
	return in
}

// readInputs reads one message or, as columns, the entries of a long list.
func (c *Calculation) readInputs(messages []protoreflect.Message, prefix string) (inputs []input) {
	for _, field := range api.Fields(messages[0].Descriptor()) {
		path := prefix + string(field.Name())
		var values []protoreflect.Value
		for _, m := range messages {
			if m.Has(field) {
				values = append(values, description.Path{field}.Values(m)...)
			}
		}
		switch {
		case len(values) == 0:
		case field.Message() == nil:
			inputs = append(inputs, c.givenInput(path, field, values))
		case field.IsList() && len(messages) == 1 && !isTable(values):
			for i, value := range values {
				entry := []protoreflect.Message{value.Message()}
				inputs = append(inputs, c.readInputs(entry, fmt.Sprintf("%s[%d].", path, i))...)
			}
		default:
			var inner []protoreflect.Message
			for _, value := range values {
				inner = append(inner, value.Message())
			}
			inputs = append(inputs, c.readInputs(inner, path+".")...)
		}
	}
	return inputs
}

// isTable is true of a list's entries if they are many, or if all have the same single values and nothing else.
func isTable(entries []protoreflect.Value) bool {
	if len(entries) > mostListed {
		return true
	}
	first := entries[0].Message()
	for _, entry := range entries {
		for _, field := range api.Fields(first.Descriptor()) {
			has := entry.Message().Has(field)
			isSeveral := field.IsList() && entry.Message().Get(field).List().Len() > 1
			if has != first.Has(field) || has && (isSeveral || field.Message() != nil) {
				return false
			}
		}
	}
	return len(entries) > 1
}

func (c *Calculation) givenInput(path string, field protoreflect.FieldDescriptor, values []protoreflect.Value) input {
	in := c.newInput(path, c.origin(path))
	if field.Kind() == protoreflect.BytesKind {
		in.Value = "a file's contents"
		return in
	}
	c.fill(&in, results.ColumnOf(field, values))
	if x, isNumber := values[0].Interface().(float64); isNumber && len(values) == 1 && in.From == given {
		in.Typed = c.typedOtherwise(field, x, in.Value)
	}
	return in
}

// typedOtherwise gives a number as it was written, unless it is shown with the same figures.
func (c *Calculation) typedOtherwise(field protoreflect.FieldDescriptor, x float64, shown string) string {
	if c.AsTyped == nil {
		return ""
	}
	typed := c.AsTyped(field, x)
	number, _, err := units.Split(typed)
	if err != nil || withCommas(units.Exact(number)) == shown {
		return ""
	}
	return typed
}

// origin names the files that a value came from, or that the list which holds it did.
func (c *Calculation) origin(path string) string {
	path, _, _ = strings.Cut(path, "[")
	for ; path != "" && c.FilesOf != nil; path = path[:max(strings.LastIndex(path, "."), 0)] {
		switch files := c.FilesOf(path); {
		case len(files) == 1:
			return baseName(files[0])
		case len(files) > 1:
			return fmt.Sprint(len(files), " files")
		}
	}
	return given
}

// fill gives an input its value, or a summary of its values.
func (c *Calculation) fill(in *input, column *results.Column) {
	if c.US {
		column.ToUS()
	}
	in.column = column
	count := column.Len()
	if count == 1 && len(column.Numbers) == 1 {
		in.single = column
	}
	if count <= mostListed {
		cells, unit := exact(column, firstRows(count)...)
		in.Value, in.Unit = strings.Join(cells, "; "), unit
		return
	}
	if len(column.Numbers) == 0 {
		cells, _ := column.Readable(0, count-1)
		in.Value = fmt.Sprintf("%s values, from “%s” to “%s”", withCommas(fmt.Sprint(count)), cells[0], cells[1])
		return
	}
	in.Value, in.Unit = summarise(column)
}

func firstRows(count int) []int { return (&results.Sheet{Rows: count}).RowIndexes() }

func exact(c *results.Column, rows ...int) (cells []string, unit string) {
	cells, unit = c.Precise(rows...)
	for i, text := range cells {
		if c.Type == results.Number {
			cells[i] = withCommas(text)
		}
	}
	return cells, unit
}

func isTime(c *results.Column) bool {
	return c.Type == results.Time || c.Reads == commonv1.Kind_KIND_CLOCK_TIME || c.Reads == commonv1.Kind_KIND_DURATION
}

// summarise gives a column's count and range, and its mean unless it holds times.
func summarise(c *results.Column) (text, unit string) {
	numbers := slices.DeleteFunc(slices.Clone(c.Numbers), math.IsNaN)
	text = withCommas(fmt.Sprint(len(numbers))) + " values"
	if missing := len(c.Numbers) - len(numbers); missing > 0 {
		text += fmt.Sprintf(" (and %d missing)", missing)
	}
	if len(numbers) == 0 {
		return text, ""
	}
	sum := 0.0
	for _, x := range numbers {
		sum += x
	}
	summary := *c
	summary.Numbers = []float64{slices.Min(numbers), slices.Max(numbers), sum / float64(len(numbers))}
	cells, unit := readable(&summary, 0, 1, 2)
	switch {
	case summary.Numbers[0] == summary.Numbers[1]:
		return text + ", all " + cells[0], unit
	case isTime(c) || c.Type != results.Number:
		return fmt.Sprintf("%s, from %s to %s", text, cells[0], cells[1]), unit
	}
	return fmt.Sprintf("%s, from %s to %s, mean %s", text, cells[0], cells[1], cells[2]), unit
}

const takenAs = "is taken as "

var plainDefault = regexp.MustCompile(`^` + takenAs + `[^,;:]*$`)

// isPlainDefault is true of an assumption that gives a value and no reason.
func (a Assumption) isPlainDefault() bool { return a.Field != "" && plainDefault.MatchString(a.Words) }

func (c *Calculation) defaultInput(a Assumption) input {
	in := c.newInput(a.Field, byDefault)
	in.Value = strings.TrimPrefix(strings.TrimPrefix(a.Words, takenAs), "is ")
	fields, err := description.Find(c.Request.ProtoReflect().Descriptor(), listIndex.ReplaceAllString(a.Field, ""))
	if err != nil {
		return in
	}
	field := fields.Field()
	switch {
	case a.Value != nil && field.Message() == nil && field.Enum() == nil:
		column := results.NewColumn(field)
		column.Numbers = []float64{*a.Value}
		c.fill(&in, column)
	case field.Enum() != nil:
		in.Value = description.WordLabel(field.Enum(), in.Value)
	}
	return in
}
