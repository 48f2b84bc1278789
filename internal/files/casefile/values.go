package casefile

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"math"
	"strconv"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

// bare says how a number with no unit of its own is read: in a unit, or not at all, for a reason.
type bare struct{ unit, refusal string }

// isInstant is true of a field that holds a place on a clock.
func isInstant(field protoreflect.FieldDescriptor) bool {
	switch field.Name() {
	case "time_s", "start_time_s", "dose_time_s", "start_s", "end_s":
		return true
	}
	return false
}

var boolWords = map[string]bool{"true": true, "yes": true, "on": true, "false": false, "no": false, "off": false}

func (b *Builder) parseValue(field protoreflect.FieldDescriptor, text string, plain bare) (protoreflect.Value, error) {
	switch text = strings.TrimSpace(text); field.Kind() {
	case protoreflect.StringKind:
		return protoreflect.ValueOfString(strings.ToValidUTF8(text, "?")), nil
	case protoreflect.BytesKind:
		content, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(text), ""))
		return protoreflect.ValueOfBytes(content), err
	case protoreflect.BoolKind:
		yes, known := boolWords[strings.ToLower(text)]
		if !known {
			return protoreflect.Value{}, fmt.Errorf("%.40q is neither true nor false", text)
		}
		return protoreflect.ValueOfBool(yes), nil
	case protoreflect.EnumKind:
		return parseEnum(field.Enum(), text)
	}
	x, err := b.parseNumber(field, text, plain)
	if err != nil {
		return protoreflect.Value{}, err
	}
	b.noteTyped(field, x, text)
	return api.NumberValue(field, x)
}

func parseEnum(enum protoreflect.EnumDescriptor, text string) (protoreflect.Value, error) {
	if value := api.EnumValue(enum, text); value != nil {
		return protoreflect.ValueOfEnum(value.Number()), nil
	}
	words := api.EnumWords(enum)
	nearest, _ := spelling.Nearest(text, words)
	const problem = "%.40q is not one of %s; did you mean %s?"
	return protoreflect.Value{}, fmt.Errorf(problem, text, strings.Join(words, ", "), nearest)
}

func (b *Builder) parseNumber(field protoreflect.FieldDescriptor, text string, plain bare) (float64, error) {
	kind := units.Of(field)
	if isInstant(field) && field.Name() != "start_time_s" { // A start is on the weather's clock by definition.
		b.Notes = append(b.Notes, b.Files.TypedTime()...)
	}
	if isInstant(field) && strings.ContainsAny(text, ":-/") {
		if stamp, ok := table.ParseStamp(text); ok && !stamp.HasOffset {
			stamps := []table.Stamp{stamp}
			general := b.Files.For("")
			if general.TimeZone == "" && b.Files.NamesZone() && stamp.HasDay {
				b.Notes = append(b.Notes, text+": "+zoneOfOthers)
			}
			err := general.ToStandard(stamps) // it is on the same clock as the files
			return stamps[0].Seconds(), err
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	unit := ""
	if err != nil || math.IsNaN(x-x) || strings.ContainsAny(text, "xX_") {
		if x, unit, err = units.Split(text); err != nil {
			return 0, err
		}
	}
	if unit == "" && plain.refusal != "" {
		return 0, fmt.Errorf("%s has no unit, %s", text, plain.refusal)
	}
	unit = cmp.Or(unit, plain.unit)
	b.noteCurrency(units.Currency(unit))
	if kind.Unit == "" {
		b.InPercent[kind.Name] = unit == "%"
	}
	if unit == "" || unit == kind.Unit {
		return x, nil
	}
	conversion, err := kind.From(unit)
	return conversion.ToField(x), err
}
