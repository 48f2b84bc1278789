package main

import (
	"bytes"
	_ "embed"
	"regexp"
	"strings"
	"text/template"

	"github.com/spf13/pflag"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

//go:embed python.tmpl
var source string

var templates = template.Must(template.New("").Funcs(template.FuncMap{
	"comment":    api.Comment,
	"meaning":    func(field protoreflect.FieldDescriptor) string { return spellOut(field, api.Comment(field)) },
	"fields":     api.Fields,
	"identifier": identifier,
	"attribute":  func(field protoreflect.FieldDescriptor) string { return identifier(string(field.Name())) },
	"answerType": answerType,
	"join":       strings.Join,
	"prose":      prose,
	"hanging":    hanging,
	"usage": func(flag *pflag.Flag) string {
		_, usage := pflag.UnquoteUsage(flag)
		return usage
	},
}).Parse(source))

func render(name string, m *model) ([]byte, error) {
	var text bytes.Buffer
	err := templates.ExecuteTemplate(&text, name, m)
	return text.Bytes(), err
}

var reference = regexp.MustCompile(`^See (\w+\.\w+)\.`)

// spellOut puts another field's comment in place of a reference to it, which a reader of help() could not follow.
func spellOut(field protoreflect.FieldDescriptor, text string) string {
	match := reference.FindStringSubmatch(text)
	if match == nil {
		return text
	}
	for _, scope := range []protoreflect.FullName{field.ParentFile().Package(), "wetbulb.common.v1"} {
		other, err := protoregistry.GlobalFiles.FindDescriptorByName(scope + "." + protoreflect.FullName(match[1]))
		if err == nil {
			return api.Comment(other) + strings.TrimPrefix(text, match[0])
		}
	}
	return text
}

var inDocstring = strings.NewReplacer(`\`, `\\`, `"""`, `\"\"\"`)

// prose wraps text for a docstring, at an indent that the first line has already.
func prose(indent int, text string) string {
	return strings.TrimSpace(casefile.Wrap(inDocstring.Replace(text), strings.Repeat(" ", indent)))
}

// hanging is prose for an entry of a list, whose later lines go in further.
func hanging(indent int, name, text string) string { return prose(indent+4, name+": "+text) }
