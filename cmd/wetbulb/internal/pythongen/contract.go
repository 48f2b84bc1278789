package main

import (
	"encoding/json"
	"slices"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/genproto/googleapis/rpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protodesc"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/types/descriptorpb"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/cli"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
)

// Each of Python's protobuf runtimes reads custom options in its own way. So the descriptors go without them, and
// what the package needs of them goes as JSON. The package's _contract.py explains each key.

type callFacts struct {
	Route       string                `json:"route"`
	Request     protoreflect.FullName `json:"request"`
	Response    protoreflect.FullName `json:"response"`
	Item        protoreflect.Name     `json:"item"`
	MinPartRows uint32                `json:"min_part_rows"`
	Columns     []string              `json:"columns"`
	Files       []string              `json:"files"`
	Keywords    map[string]string     `json:"keywords"`
}

type facts struct {
	Calls      map[string]callFacts                                         `json:"calls"`
	Words      map[protoreflect.FullName]map[protoreflect.EnumNumber]string `json:"words"`
	Times      []protoreflect.FullName                                      `json:"times"`
	RowIndexes []protoreflect.FullName                                      `json:"row_indexes"`
}

func (m *model) facts() ([]byte, error) {
	f := facts{Calls: map[string]callFacts{}, Words: map[protoreflect.FullName]map[protoreflect.EnumNumber]string{}}
	for _, g := range m.Groups {
		for _, c := range g.Calls {
			f.Calls[c.Name] = c.facts()
		}
	}
	for _, message := range m.Answers {
		for _, field := range api.Fields(message) {
			f.addField(field)
		}
	}
	slices.Sort(f.Times)
	slices.Sort(f.RowIndexes)
	text, err := json.MarshalIndent(f, "", " ")
	return append(text, '\n'), err
}

func (f *facts) addField(field protoreflect.FieldDescriptor) {
	isIndex := description.Display(field).GetKind() == commonv1.Kind_KIND_INDEX
	switch enum := field.Enum(); {
	case isDateTime(field):
		f.Times = append(f.Times, field.FullName())
	case isIndex && (field.Name() == "row" || field.Name() == "rows"):
		f.RowIndexes = append(f.RowIndexes, field.FullName())
	case enum != nil:
		words := map[protoreflect.EnumNumber]string{}
		for i := 1; i < enum.Values().Len(); i++ {
			words[enum.Values().Get(i).Number()] = api.EnumWord(enum.Values().Get(i))
		}
		f.Words[enum.FullName()] = words
	}
}

func (c call) facts() callFacts {
	f := callFacts{
		Route:       api.Route(c.rpc),
		Request:     c.rpc.Input().FullName(),
		Response:    c.rpc.Output().FullName(),
		MinPartRows: proto.GetExtension(c.rpc.Options(), commonv1.E_Batch).(*commonv1.Batch).GetMinPartRows(),
		Columns:     []string{},
		Files:       []string{},
		Keywords:    map[string]string{},
	}
	if c.Streams() {
		f.Item = c.item().Name()
	}
	for _, in := range c.Inputs {
		if in.Field() != nil {
			f.Keywords[in.String()] = identifier(in.Names[0])
		}
		if in.IsNumbers() && quantity.Of(in.Field()).Column {
			f.Columns = append(f.Columns, in.String())
		}
		if in.NamesFile() {
			for _, name := range in.Names {
				f.Files = append(f.Files, cli.Keyword(name))
			}
		}
	}
	return f
}

// descriptorSet holds every message that the package sends or receives. A file comes after those that it imports.
func descriptorSet() ([]byte, error) {
	const options = "google/protobuf/descriptor.proto"
	set := &descriptorpb.FileDescriptorSet{}
	added := map[string]bool{options: true}
	var add func(file protoreflect.FileDescriptor)
	add = func(file protoreflect.FileDescriptor) {
		if added[file.Path()] {
			return
		}
		added[file.Path()] = true
		for i := range file.Imports().Len() {
			add(file.Imports().Get(i).FileDescriptor)
		}
		bare := protodesc.ToFileDescriptorProto(file)
		bare.Dependency = slices.DeleteFunc(bare.Dependency, func(path string) bool { return path == options })
		bare.Options = nil
		bare.Extension = nil
		bare.Service = nil
		dropOptions(bare)
		set.File = append(set.File, bare)
	}
	for _, service := range api.Services {
		add(service.ParentFile())
	}
	add(gatewayv1.File_wetbulb_gateway_v1_gateway_proto)
	add(status.File_google_rpc_status_proto)
	add(errdetails.File_google_rpc_error_details_proto)
	return proto.MarshalOptions{Deterministic: true}.Marshal(set)
}

func dropOptions(file *descriptorpb.FileDescriptorProto) {
	for _, message := range file.MessageType {
		for _, field := range message.Field {
			field.Options = nil
		}
	}
	for _, enum := range file.EnumType {
		for _, value := range enum.Value {
			value.Options = nil
		}
	}
}
