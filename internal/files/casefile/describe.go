package casefile

import (
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Describe says what a field is, and what it accepts: its unit, range and default.
func Describe(field protoreflect.FieldDescriptor) string { return DescribeIn(field, false) }

// DescribeIn is Describe in SI or in US units.
func DescribeIn(field protoreflect.FieldDescriptor, us bool) string {
	inUnits := func(text string) string {
		if us {
			return strings.ReplaceAll(units.InUS(text, string(field.Name())), "per kg of", "per lb of")
		}
		return text
	}
	q, said := quantity.Of(field), inUnits(api.Comment(field))
	if us && units.Of(field).IsAirEnthalpy() {
		said = "Enthalpy per lb of dry air. Dry air at 0 °F has none."
	}
	var facts []string
	switch {
	case field.Enum() != nil:
		facts = append(facts, strings.Join(api.EnumWords(field.Enum()), ", "))
	case q.Min != nil || q.Above != nil:
		facts = append(facts, strings.TrimPrefix(inUnits(quantity.Accepted(q)), "a value "))
	}
	if q.DefaultValue != nil {
		value := units.Shorten(units.Exact(*q.DefaultValue))
		facts = append(facts, inUnits(strings.TrimSpace("default "+value+" "+q.Unit)))
	} else if q.DefaultName != "" {
		facts = append(facts, "default "+api.EnumWord(field.Enum().Values().ByName(protoreflect.Name(q.DefaultName))))
	}
	var others []string
	for _, other := range api.Fields(field.ContainingMessage()) {
		if areAlternatives(field, other) {
			others = append(others, caseWriter{us: us}.key(other))
		}
	}
	switch {
	case len(others) > 0 && q.Required:
		facts = append(facts, "required, or else "+strings.Join(others, " or "))
	case len(others) > 0:
		facts = append(facts, "not with "+strings.Join(others, " or "))
	case q.Required:
		facts = append(facts, "required")
	}
	if len(facts) == 0 {
		return said
	}
	return said + " [" + strings.Join(facts, "; ") + "]"
}

// Wrap breaks text into lines of about 110 characters, each after a margin.
func Wrap(text, margin string) string { return wrapAt(text, margin, 110) }

func wrapAt(text, margin string, mostWidth int) string {
	var lines strings.Builder
	width := 0
	for word := range strings.FieldsSeq(text) {
		if width > 0 && width+len(word) > mostWidth {
			lines.WriteString("\n")
			width = 0
		}
		if width == 0 {
			lines.WriteString(margin + word)
			width = len(margin)
		} else {
			lines.WriteString(" " + word)
		}
		width += len(word) + 1
	}
	return lines.String() + "\n"
}
