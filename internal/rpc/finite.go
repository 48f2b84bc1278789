package rpc

import (
	"fmt"
	"math"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// checkFinite returns an error if a response holds a NaN or an infinity.
func checkFinite(response any) error {
	if message, ok := response.(proto.Message); ok {
		if field := firstNonFinite(message.ProtoReflect()); field != nil {
			return fmt.Errorf("%s is not finite", field.FullName())
		}
	}
	return nil
}

func firstNonFinite(m protoreflect.Message) (found protoreflect.FieldDescriptor) {
	m.Range(func(field protoreflect.FieldDescriptor, value protoreflect.Value) bool {
		switch {
		case field.IsMap(), field.Kind() != protoreflect.DoubleKind && field.Kind() != protoreflect.MessageKind:
		case field.IsList():
			for i, list := 0, value.List(); i < list.Len() && found == nil; i++ {
				found = nonFinite(field, list.Get(i))
			}
		default:
			found = nonFinite(field, value)
		}
		return found == nil
	})
	return found
}

func nonFinite(field protoreflect.FieldDescriptor, value protoreflect.Value) protoreflect.FieldDescriptor {
	if field.Kind() == protoreflect.MessageKind {
		return firstNonFinite(value.Message())
	}
	if v := value.Float(); math.IsNaN(v) || math.IsInf(v, 0) {
		return field
	}
	return nil
}
