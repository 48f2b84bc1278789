package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/cli"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// model is the contract in Python's terms.
type model struct {
	Groups []group
	// Answers is every message that an answer may hold, by its class's name.
	Answers map[protoreflect.Name]protoreflect.MessageDescriptor
}

type group struct {
	api.Service
	Class string
	Calls []call
}

type call struct {
	cli.Signature
	Name, Method, Question string
	Keywords               []keyword
	rpc                    protoreflect.MethodDescriptor
}

// keyword is an argument of a call's method.
type keyword struct {
	// Names holds the usual spelling and, if there is one, that which ends in the unit.
	Names      []string
	Type, Unit string
	Meaning    string
}

func newModel() (*model, error) {
	m := &model{Answers: map[protoreflect.Name]protoreflect.MessageDescriptor{}}
	for _, service := range api.Services {
		g := group{Service: service, Class: results.Capital(service.Word)}
		for _, method := range service.Calls() {
			c, err := newCall(service, method)
			if err != nil {
				return nil, err
			}
			if err := m.addAnswer(method.Output()); err != nil {
				return nil, err
			}
			g.Calls = append(g.Calls, c)
		}
		m.Groups = append(m.Groups, g)
	}
	return m, nil
}

func (m *model) addAnswer(message protoreflect.MessageDescriptor) error {
	if known := m.Answers[className(message)]; known == message {
		return nil
	} else if known != nil {
		return fmt.Errorf("%s and %s would be one class in Python; rename the new one", known.FullName(),
			message.FullName())
	}
	m.Answers[className(message)] = message
	for _, field := range api.Fields(message) {
		if field.Message() == nil {
			continue
		}
		if err := m.addAnswer(field.Message()); err != nil {
			return err
		}
	}
	return nil
}

func newCall(service api.Service, method protoreflect.MethodDescriptor) (call, error) {
	c := call{Signature: cli.SignatureOf(service, method), Question: description.Of(method).Question, rpc: method}
	c.Name = service.Word + "/" + c.Verb
	c.Method = identifier(c.Verb)
	for _, in := range c.Inputs {
		c.Keywords = append(c.Keywords, inputKeyword(in))
	}
	taken := map[string]bool{"self": true, "case": true, "deadline": true}
	for _, flag := range c.FileOptions {
		taken[identifier(flag.Name)] = true
	}
	for _, k := range c.Keywords {
		for _, name := range k.Names {
			if taken[name] {
				return c, fmt.Errorf("%s would have two arguments named %s in Python", method.FullName(), name)
			}
			taken[name] = true
		}
	}
	return c, nil
}

func inputKeyword(in casefile.Input) keyword {
	k := keyword{Names: []string{identifier(in.Names[0])}, Type: inputType(in)}
	field := in.Field()
	if field == nil {
		k.Meaning = "A file or a DataFrame, with a row for each state, reading or sample. " +
			"Its headings name the inputs, and give their units."
		return k
	}
	kind := units.Of(field)
	k.Unit = kind.Unit
	k.Meaning = spellOut(field, casefile.Describe(field))
	withUnit := in.Names[0] + strings.ReplaceAll(kind.Suffix, "_", "-")
	if slices.Contains(in.Names[1:], withUnit) {
		k.Names = append(k.Names, identifier(withUnit))
	}
	if len(in.Path) > 1 {
		k.Meaning += " It sets " + in.String() + "."
	}
	if entry := entryInputs(in); entry != nil {
		keys := map[string]bool{}
		for _, inner := range entry {
			keys[cli.Keyword(inner.Names[0])] = true
		}
		k.Meaning += " A file, a DataFrame, or a list of dicts with these keys: " +
			strings.Join(slices.Sorted(maps.Keys(keys)), ", ") + "."
	} else if in.NamesFile() {
		k.Meaning += " A file or a DataFrame."
	}
	return k
}

// entryInputs gives the inputs of each entry, if the input is a list that takes entries.
func entryInputs(in casefile.Input) []casefile.Input {
	if field := in.Field(); field != nil && field.IsList() && in.IsFile() && field.Message().Name() != "File" {
		return casefile.Inputs(field.Message())
	}
	return nil
}

// Streams reports whether a call's messages each carry one of several things, and end in a summary.
func (c call) Streams() bool {
	summary := c.rpc.Output().Fields().ByName("summary")
	return c.rpc.IsStreamingServer() && summary != nil && summary.ContainingOneof() != nil
}

// item is the field that a stream is iterated for. That is its progress only if it sends nothing else.
func (c call) item() protoreflect.FieldDescriptor {
	fields := c.rpc.Output().Fields()
	for _, field := range api.Fields(c.rpc.Output()) {
		if field.Name() != "summary" && field.Name() != "progress" {
			return field
		}
	}
	return fields.ByName("progress")
}
