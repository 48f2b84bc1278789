package casefile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Repeat gives a case that builds the very same request, and names the files that it was read from. Changes to what a
// file gives come back as flags, each as --NAME=VALUE, unless they have a key beside the weather.
func (b *Builder) Repeat(us bool) (text string, flags []string) {
	r := &repeater{Builder: b, us: us, inputs: Inputs(b.Request.Descriptor()), named: map[string]bool{}}
	for _, in := range r.inputs {
		r.nameSource(in)
	}
	fmt.Fprintf(&r.out, "version: %d\n", Version)
	if r.named[""] {
		r.out.WriteString(TableName + ": " + r.files("") + "\n")
	}
	r.writeMessage(b.Request, "", "")
	return r.out.String(), r.flags
}

type repeater struct {
	*Builder
	us      bool
	inputs  []Input
	named   map[string]bool // the inputs that are given by their files' names
	flagged []string        // the paths that flags give, or keys beside the weather
	flags   []string
	beside  string // the lines of those keys
	out     strings.Builder
}

// nameSource gives an input by its files, and what has changed since by flags. Where no flag can say a change,
// the input is left to be written out in full.
func (r *repeater) nameSource(source Input) {
	path := source.String()
	filed := r.filedPaths(path)
	if !slices.ContainsFunc(filed, func(p string) bool { return r.FilesOf(p) != nil }) {
		return
	}
	if source.Field() != nil && source.Field().Kind() == protoreflect.BytesKind {
		r.flagged = append(r.flagged, path)
		r.flags = append(r.flags, "--"+source.Names[0]+"="+r.sources[path].paths[0])
		return
	}
	var flagged, flags []string
	for _, in := range r.inputs {
		if in.Field() == nil || in.Field().Message() != nil && !in.Field().IsList() || r.FilesOf(in.String()) != nil {
			continue
		}
		value, isSet := r.valueAt(in.String())
		wasFiled := slices.Contains(filed, in.String())
		switch {
		case !isSet && wasFiled && !r.isDisplaced(in):
			flags = append(flags, "--"+in.Names[0]+"=")
		case !isSet, !wasFiled && !strings.HasPrefix(in.String(), path+".") && !r.displaces(in, filed):
		case in.Field().Message() != nil:
			return
		default:
			flagged = append(flagged, in.String())
			if line := r.siteLine(in, value); line != "" && path == weatherName {
				r.beside += line
			} else {
				flags = append(flags, "--"+in.Names[0]+"="+r.flagValue(in.Field(), value))
			}
		}
	}
	r.named[path] = true
	r.flagged = append(r.flagged, flagged...)
	r.flags = append(r.flags, flags...)
}

// siteLine gives an input's single value under its key beside the weather, or nothing if it has no such key.
func (r *repeater) siteLine(in Input, value protoreflect.Value) string {
	field := in.Field()
	w := r.writerFor(field, value)
	values := entries(field, value)
	if keyed, _, _ := siteInput(r.Request.Descriptor(), w.key(field)); keyed.String() != in.String() || len(values) != 1 {
		return ""
	}
	return w.key(field) + ": " + w.flow(field, values[0]) + "\n"
}

// isDisplaced is true of an input to which the request has an alternative.
func (r *repeater) isDisplaced(in Input) bool {
	return slices.ContainsFunc(r.inputs, func(other Input) bool {
		_, isSet := r.valueAt(other.String())
		return isSet && other.excludes(in)
	})
}

// displaces is true of an alternative to the input at any of some paths.
func (r *repeater) displaces(in Input, paths []string) bool {
	return slices.ContainsFunc(r.inputs, func(other Input) bool {
		return other.excludes(in) && slices.Contains(paths, other.String())
	})
}

func (r *repeater) files(path string) string {
	s := r.sources[path]
	names := quotedList(s.paths)
	if len(s.paths) == 1 {
		names = strconv.Quote(s.paths[0])
	}
	if _, summed := r.filed[path+".parts"]; !summed || len(s.sumColumns) == 0 {
		return names
	}
	return fmt.Sprintf("{%s: %s, %s: %s}", TableName, names, sumColumnsKey, quotedList(s.sumColumns))
}

func quotedList(texts []string) string {
	var quoted []string
	for _, text := range texts {
		quoted = append(quoted, strconv.Quote(text))
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

// isElsewhere is true of a value that a file or a flag gives, and of a message that holds nothing else.
func (r *repeater) isElsewhere(m protoreflect.Message, field protoreflect.FieldDescriptor, path string) bool {
	switch {
	case r.named[path]:
		return false
	case field.Message() == nil || field.IsList():
		return slices.Contains(r.flagged, path) || r.FilesOf(path) != nil && r.named[r.filed[path].source]
	}
	inner := m.Get(field).Message()
	set := setFields(inner)
	return len(set) > 0 && !slices.ContainsFunc(set, func(f protoreflect.FieldDescriptor) bool {
		return !r.isElsewhere(inner, f, path+"."+string(f.Name()))
	})
}

func setFields(m protoreflect.Message) []protoreflect.FieldDescriptor {
	return slices.DeleteFunc(api.Fields(m.Descriptor()), func(f protoreflect.FieldDescriptor) bool { return !m.Has(f) })
}

func (r *repeater) writeMessage(m protoreflect.Message, prefix, margin string) {
	for _, field := range setFields(m) {
		name := string(field.Name())
		switch path, value := prefix+name, m.Get(field); {
		case r.isElsewhere(m, field, path):
		case r.named[path]:
			r.out.WriteString(margin + name + ": " + r.files(path) + "\n")
			if path == weatherName {
				r.out.WriteString(r.beside)
			}
		case field.Message() != nil && field.IsList():
			r.out.WriteString(margin + name + ":\n")
			for i := range value.List().Len() {
				r.out.WriteString(margin + "  - " + r.flow(value.List().Get(i).Message()) + "\n")
			}
		case field.Message() != nil && len(setFields(value.Message())) > 0:
			r.out.WriteString(margin + name + ":\n")
			r.writeMessage(value.Message(), path+".", margin+"  ")
		case isNumbers(field):
			r.out.WriteString(margin + strings.TrimLeft(wrapAt(r.pair(field, value), margin+"  ", 90), " "))
		default:
			r.out.WriteString(margin + r.pair(field, value) + "\n")
		}
	}
}

// flow writes a message on one line.
func (r *repeater) flow(m protoreflect.Message) string {
	var pairs []string
	for _, field := range setFields(m) {
		pairs = append(pairs, r.pair(field, m.Get(field)))
	}
	return "{" + strings.Join(pairs, ", ") + "}"
}

func (r *repeater) pair(field protoreflect.FieldDescriptor, value protoreflect.Value) string {
	if pair := r.typedPair(field, value); pair != "" {
		return pair
	}
	w := r.writerFor(field, value)
	var texts []string
	for _, entry := range entries(field, value) {
		if field.Message() != nil {
			texts = append(texts, r.flow(entry.Message()))
		} else {
			texts = append(texts, w.flow(field, entry))
		}
	}
	if field.IsList() {
		return w.key(field) + ": [" + strings.Join(texts, ", ") + "]"
	}
	return w.key(field) + ": " + texts[0]
}

var plainText = regexp.MustCompile(`^[\pL\pN.$+-][\pL\pN .%°/$+-]*$`)

// typedPair gives a number as the user wrote it, under its name without a unit, or else nothing.
func (r *repeater) typedPair(field protoreflect.FieldDescriptor, value protoreflect.Value) string {
	x, isNumber := value.Interface().(float64)
	text := r.AsTyped(field, x)
	if !isNumber || text == "" {
		return ""
	}
	name := units.Of(field).Name
	if found, _, _ := findField(field.ContainingMessage(), name); found != field {
		return ""
	}
	if !plainText.MatchString(text) {
		text = strconv.Quote(text)
	}
	return name + ": " + text
}

func (r *repeater) flagValue(field protoreflect.FieldDescriptor, value protoreflect.Value) string {
	w := r.writerFor(field, value)
	kind := units.Of(field)
	if w.us {
		kind, _ = kind.US()
	}
	var texts []string
	for _, entry := range entries(field, value) {
		switch {
		case field.Kind() == protoreflect.StringKind:
			texts = append(texts, entry.String())
		case isInstant(field):
			texts = append(texts, w.flow(field, entry))
		default:
			texts = append(texts, w.flow(field, entry)+kind.Unit)
		}
	}
	return strings.Join(texts, ",")
}

// writerFor takes US units only for numbers that read back from them to the last bit. Where there is a time zone,
// it gives times in seconds, since a date would be moved off summer time once more.
func (r *repeater) writerFor(field protoreflect.FieldDescriptor, value protoreflect.Value) caseWriter {
	w := caseWriter{us: r.us && field.Kind() == protoreflect.DoubleKind, inSeconds: r.Files.TimeZone != ""}
	_, conversion := units.Of(field).US()
	for _, entry := range entries(field, value) {
		w.us = w.us && conversion.ToField(conversion.Tidy(entry.Float())) == entry.Float()
	}
	return w
}

func entries(field protoreflect.FieldDescriptor, value protoreflect.Value) (all []protoreflect.Value) {
	if !field.IsList() {
		return []protoreflect.Value{value}
	}
	for i := range value.List().Len() {
		all = append(all, value.List().Get(i))
	}
	return all
}
