package casefile

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/files/weatherfile"
)

// Builder fills a request in layers. Each overrides those before it.
type Builder struct {
	Request protoreflect.Message
	Files   table.Options
	// US refuses a flag's number that has no unit and could be meant in US units.
	US bool
	// SumColumns names the columns of a heat load's table that add up to the load, in place of any that the case names.
	SumColumns []string

	// Notes say what was assumed or left out. The caller must pass them on.
	Notes []string
	// Table is the request's own, if its rows are the request's.
	Table *table.Table
	// Read is the files that were read, but for the case.
	Read []string
	// Weather describes the weather files among them.
	Weather []weatherfile.Origin
	// InPercent names the fractions that a flag, the case or a table gave as percentages.
	InPercent map[string]bool

	places map[string]func(row int) string // by path
	summed bool                            // whether a table's columns have been summed
	fresh  map[string]bool                 // the paths that this layer has set

	sources map[string]source     // by the inputs' paths
	filed   map[string]filed      // by the values' paths
	typed   map[typedValue]string // the text of each single number that had a unit
	reading string                // the input whose files are being read

	site protoreflect.Message // a request with only what the case gives beside its weather

	currency string   // the first that a value named
	outline  *Outline // if the case's files are only to be named
}

// New begins a request.
func New(request protoreflect.MessageDescriptor, files table.Options) *Builder {
	return &Builder{
		Request: api.New(request), Files: files.Together(),
		places: map[string]func(int) string{}, fresh: map[string]bool{}, InPercent: map[string]bool{},
		sources: map[string]source{}, filed: map[string]filed{}, typed: map[typedValue]string{},
	}
}

// NextLayer makes what is set from now on override what has been.
func (b *Builder) NextLayer() { clear(b.fresh) }

// Copy gives a builder whose request can change alone, in a new layer.
func (b *Builder) Copy() *Builder {
	other := *b
	other.Request = proto.Clone(b.Request.Interface()).ProtoReflect()
	other.places = maps.Clone(b.places)
	other.fresh = map[string]bool{}
	return &other
}

// claim makes way for a field, by clearing the alternatives to it that earlier layers gave.
func (b *Builder) claim(m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string) {
	b.fresh[prefix+string(field.Name())] = true
	for _, other := range api.Fields(m.Descriptor()) {
		if areAlternatives(field, other) && !b.fresh[prefix+string(other.Name())] {
			m.Clear(other)
		}
	}
}

// Set gives an input its value, as one or more flags hold it. An empty one unsets it.
func (b *Builder) Set(in Input, texts ...string) error {
	if in.Field() == nil {
		return b.readFiles(b.Request, nil, "", texts)
	}
	m, prefix, field := b.Request, "", in.Field()
	unset := len(texts) == 1 && texts[0] == ""
	for _, step := range in.Path {
		if unset && !m.Has(step) {
			return nil
		} else if !unset {
			b.claim(m, step, prefix)
		}
		if step != field {
			m, prefix = m.Mutable(step).Message(), prefix+string(step.Name())+"."
		}
	}
	if unset || field.IsList() {
		m.Clear(field)
		delete(b.places, in.String())
	}
	switch {
	case unset:
		return nil
	case in.IsFile() && (!field.IsList() || !strings.Contains(texts[0], "=")):
		return b.readFiles(m, field, prefix, texts)
	case in.IsFile():
		return b.addEntries(m.Mutable(field).List(), field.Message(), texts)
	case !field.IsList() && len(texts) > 1:
		return fmt.Errorf("is given %d times", len(texts))
	case field.Kind() == protoreflect.BytesKind:
		content, err := b.Files.Budget.Load(texts[0], table.MaxBytes)
		m.Set(field, protoreflect.ValueOfBytes(content))
		b.Read = append(b.Read, texts[0])
		b.noteSource(in.String(), texts)
		b.noteFiled(in.String(), m.Get(field))
		return err
	case field.IsList():
		return b.addValues(m.Mutable(field).List(), field, strings.Split(strings.Join(texts, ","), ","))
	}
	value, err := b.parseValue(field, texts[0], b.bareInFlag(field))
	if err == nil {
		m.Set(field, value)
	}
	return err
}

func (b *Builder) bareInFlag(field protoreflect.FieldDescriptor) bare {
	kind := units.Of(field)
	if us, _ := kind.US(); b.US && us.Unit != kind.Unit {
		const refusal = "and with --units us could be in %s or in %s; write which"
		return bare{refusal: fmt.Sprintf(refusal, us.Unit, kind.Unit)}
	}
	return bare{}
}

// addValues lets the last value's unit serve those with none, as in 30,35,40F.
func (b *Builder) addValues(list protoreflect.List, field protoreflect.FieldDescriptor, texts []string) error {
	plain := b.bareInFlag(field)
	if _, unit, err := units.Split(texts[len(texts)-1]); err == nil && unit != "" {
		plain = bare{unit: unit}
	}
	for _, text := range texts {
		value, err := b.parseValue(field, text, plain)
		if err != nil {
			return err
		}
		list.Append(value)
	}
	return nil
}

// addEntries reads each text as NAME=VALUE,NAME=VALUE.
func (b *Builder) addEntries(list protoreflect.List, entry protoreflect.MessageDescriptor, texts []string) error {
	inputs := Inputs(entry)
	for _, text := range texts {
		one := New(entry, b.Files)
		one.US = b.US
		one.InPercent = b.InPercent
		one.typed = b.typed
		var names []string
		values := map[string][]string{}
		for part := range strings.SplitSeq(text, ",") {
			if err := b.Files.Budget.Err(); err != nil {
				return err
			}
			if name, value, named := strings.Cut(part, "="); named {
				names, values[name] = append(names, name), append(values[name], value)
			} else if len(names) == 0 {
				return fmt.Errorf("%.40q is not NAME=VALUE", part)
			} else {
				last := values[names[len(names)-1]]
				last[len(last)-1] += "," + part
			}
		}
		for _, name := range names {
			in, err := Find(inputs, name)
			if err = cmp.Or(b.Files.Budget.Err(), err); err == nil {
				err = one.Set(in, values[name]...)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", strings.TrimSpace(name), err)
			}
		}
		list.Append(protoreflect.ValueOfMessage(one.Request))
		b.noteCurrency(one.currency)
		b.Read, b.Notes = append(b.Read, one.Read...), append(b.Notes, one.Notes...)
	}
	return nil
}

// Finish gives the request.
func (b *Builder) Finish() proto.Message {
	addRequired(b.Request)
	return b.Request.Interface()
}

// addRequired puts in each required message that is missing, empty, so that the service names what it needs.
func addRequired(m protoreflect.Message) {
	for _, field := range api.Fields(m.Descriptor()) {
		q := quantity.Of(field)
		isRequired := q.Required && q.Choice == "" && !takesFile(field)
		if field.Message() != nil && !field.IsList() && (m.Has(field) || isRequired) {
			addRequired(m.Mutable(field).Message())
		}
	}
}

var index = regexp.MustCompile(`\[(\d+)\]`)

// Place says where in a file a row of the list at a path came from, or gives "".
// A negative row is taken from the path, as in log.time_s[7].
func (b *Builder) Place(path string, row int) string {
	if path == "" && row >= 0 && b.Table != nil { // the whole row is meant
		return rowPlace(b.Table, nil)(row)
	}
	if m := index.FindStringSubmatch(path); m != nil {
		row, _ = strconv.Atoi(m[1])
	}
	for path = index.ReplaceAllString(path, ""); row >= 0; path = path[:max(strings.LastIndex(path, "."), 0)] {
		if place := b.places[path]; place != nil {
			return place(row)
		} else if path == "" {
			break
		}
	}
	return ""
}

func join(prefix string, field protoreflect.FieldDescriptor) string {
	if field == nil {
		return ""
	}
	return prefix + string(field.Name())
}
