package description

import (
	"errors"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
)

// ErrNoRerun says that an answer lacks an input of the further call, as when a room needs no nozzles.
var ErrNoRerun = errors.New("the answer has no design to draw")

// RerunRequest makes a plot's further request from the first one, and from the last message of its answer.
func RerunRequest(
	method protoreflect.MethodDescriptor, rerun *commonv1.Rerun, first, answer proto.Message,
) (proto.Message, error) {
	request := api.New(RerunMethod(method, rerun).Input())
	input := func(name string) protoreflect.FieldDescriptor {
		return request.Descriptor().Fields().ByName(protoreflect.Name(name))
	}
	first.ProtoReflect().Range(func(field protoreflect.FieldDescriptor, value protoreflect.Value) bool {
		if same := input(string(field.Name())); same != nil {
			request.Set(same, value)
		}
		return true
	})
	for _, name := range rerun.Clear {
		request.Clear(input(name))
	}
	for name, number := range rerun.Set {
		value, err := api.NumberValue(input(name), number)
		if err != nil {
			return nil, err
		}
		request.Set(input(name), value)
	}
	for name, text := range rerun.FromAnswer {
		path, err := Find(method.Output(), text)
		if err != nil {
			return nil, err
		}
		values := path.Values(answer.ProtoReflect())
		if len(values) == 0 {
			return nil, ErrNoRerun
		}
		if err := setAt(request, name, values[0]); err != nil {
			return nil, err
		}
	}
	return request.Interface(), nil
}

// setAt sets the input at a path. It copies the messages on the way, which the first request shares.
func setAt(m protoreflect.Message, text string, value protoreflect.Value) error {
	path, err := Find(m.Descriptor(), text)
	if err != nil {
		return err
	}
	for _, step := range path[:len(path)-1] {
		inner := proto.Clone(m.Mutable(step).Message().Interface()).ProtoReflect()
		m.Set(step, protoreflect.ValueOfMessage(inner))
		m = inner
	}
	m.Set(path.Field(), value)
	return nil
}
