package report

import (
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
)

// leading gives the inputs that the description puts in front, in its order. It leaves out long columns.
func (c *Calculation) leading(inputs []input) (lines []line) {
	front := description.Of(c.Method).Inputs
	place := func(in input) int {
		path := listIndex.ReplaceAllString(in.path, "")
		if at := slices.Index(front, path); at >= 0 {
			return at
		}
		return slices.IndexFunc(front, func(other string) bool { return c.areAlternatives(path, other) })
	}
	inputs = slices.DeleteFunc(slices.Clone(inputs), func(in input) bool {
		isLong := in.column != nil && in.column.Len() > mostListed
		return isLong || place(in) < 0
	})
	slices.SortStableFunc(inputs, func(a, b input) int { return place(a) - place(b) })
	for _, in := range inputs {
		label := Label(c.Request.ProtoReflect().Descriptor(), in.path)
		if in.IsDefault() {
			label += " (by default)"
		}
		lines = append(lines, line{label, in.Value, in.Unit})
	}
	return lines
}

// areAlternatives is true of two inputs of which one is given in place of the other, as a wet bulb is for a humidity.
func (c *Calculation) areAlternatives(a, b string) bool {
	parent := func(path string) string { return path[:strings.LastIndex(path, ".")+1] }
	choice := func(path string) string {
		fields, err := description.Find(c.Request.ProtoReflect().Descriptor(), path)
		if err != nil {
			return ""
		}
		return quantity.Of(fields.Field()).GetChoice()
	}
	return parent(a) == parent(b) && choice(a) != "" && choice(a) == choice(b)
}
