// Package api describes the contract to code that serves any call alike.
package api

import (
	"fmt"
	"math"
	"strings"
	"sync"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protodesc"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"
	"google.golang.org/protobuf/types/descriptorpb"

	"github.com/wetbulb/wetbulb/gen"
	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

// Service is a service and its short name.
type Service struct {
	protoreflect.ServiceDescriptor
	Word, Subject string
}

// Services lists them all.
var Services = []Service{
	{find(psychrov1.PsychroService_ServiceDesc.ServiceName), "psychro", "Moist air and water"},
	{find(sprayjetv1.SprayJetService_ServiceDesc.ServiceName), "jet", "Spray jets, single drops and rooms"},
	{find(mistv1.MistService_ServiceDesc.ServiceName), "mist", "Mist for air-cooled condensers"},
	{find(canalv1.CanalService_ServiceDesc.ServiceName), "canal", "Spray canals and heat sinks"},
	{find(driftv1.DriftService_ServiceDesc.ServiceName), "drift", "Cooling-tower drift"},
}

// must is for what is compiled in, and so cannot fail in a build that passes any test.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func find(name string) protoreflect.ServiceDescriptor {
	found := must(protoregistry.GlobalFiles.FindDescriptorByName(protoreflect.FullName(name)))
	return found.(protoreflect.ServiceDescriptor)
}

// Calls lists a service's methods.
func (s Service) Calls() (methods []protoreflect.MethodDescriptor) {
	for i := range s.Methods().Len() {
		methods = append(methods, s.Methods().Get(i))
	}
	return methods
}

// Fields lists a message's fields.
func Fields(message protoreflect.MessageDescriptor) []protoreflect.FieldDescriptor {
	fields := make([]protoreflect.FieldDescriptor, message.Fields().Len())
	for i := range fields {
		fields[i] = message.Fields().Get(i)
	}
	return fields
}

// Route is a method's name on the wire, and its HTTP path.
func Route(method protoreflect.MethodDescriptor) string {
	return "/" + string(method.Parent().FullName()) + "/" + string(method.Name())
}

// New makes an empty message of its generated type.
func New(message protoreflect.MessageDescriptor) protoreflect.Message {
	return must(protoregistry.GlobalTypes.FindMessageByName(message.FullName())).New()
}

// commented is the contract again, since generated Go leaves the comments out.
var commented = sync.OnceValue(func() *protoregistry.Files {
	set, files := &descriptorpb.FileDescriptorSet{}, &protoregistry.Files{}
	must(0, proto.Unmarshal(gen.Descriptors, set))
	for _, file := range set.File {
		must(0, files.RegisterFile(must(protodesc.NewFile(file, protoregistry.GlobalFiles))))
	}
	return files
})

// Comment is what the contract says of something, on one line.
func Comment(of protoreflect.Descriptor) string {
	found := must(commented().FindDescriptorByName(of.FullName()))
	return strings.Join(strings.Fields(found.ParentFile().SourceLocations().ByDescriptor(found).LeadingComments), " ")
}

// EnumWord is a value as people write it: CANAL_MODEL_MERKEL is "merkel".
func EnumWord(value protoreflect.EnumValueDescriptor) string {
	unspecified := value.Parent().(protoreflect.EnumDescriptor).Values().Get(0)
	prefix := strings.TrimSuffix(string(unspecified.Name()), "UNSPECIFIED")
	return strings.ToLower(strings.ReplaceAll(strings.TrimPrefix(string(value.Name()), prefix), "_", "-"))
}

// EnumWords lists them for all but the unspecified value.
func EnumWords(enum protoreflect.EnumDescriptor) (words []string) {
	for i := 1; i < enum.Values().Len(); i++ {
		words = append(words, EnumWord(enum.Values().Get(i)))
	}
	return words
}

// EnumValue gives the value that some text names, by its word or by its full name, or nil.
func EnumValue(enum protoreflect.EnumDescriptor, text string) protoreflect.EnumValueDescriptor {
	key := spelling.Key(text)
	for i := range enum.Values().Len() {
		value := enum.Values().Get(i)
		if key == spelling.Key(EnumWord(value)) || key == spelling.Key(string(value.Name())) {
			return value
		}
	}
	return nil
}

// NumberValue makes a number a value of a numeric field.
func NumberValue(field protoreflect.FieldDescriptor, x float64) (protoreflect.Value, error) {
	switch whole := x == math.Trunc(x); {
	case field.Kind() == protoreflect.DoubleKind:
		return protoreflect.ValueOfFloat64(x), nil
	case field.Kind() == protoreflect.Int32Kind && whole && math.Abs(x) <= math.MaxInt32:
		return protoreflect.ValueOfInt32(int32(x)), nil
	case field.Kind() == protoreflect.Int64Kind && whole && math.Abs(x) < 1<<53:
		return protoreflect.ValueOfInt64(int64(x)), nil
	}
	return protoreflect.Value{}, fmt.Errorf("%g is not a whole number in range", x)
}
