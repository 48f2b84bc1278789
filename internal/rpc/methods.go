package rpc

import (
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"
)

// IsMethod reports whether a name such as
// "/wetbulb.psychro.v1.PsychroService/ComputeState" is one of Wetbulb's RPCs.
func IsMethod(fullMethod string) bool {
	service, method, _ := strings.Cut(strings.TrimPrefix(fullMethod, "/"), "/")
	if !strings.HasPrefix(service, "wetbulb.") {
		return false
	}
	found, _ := protoregistry.GlobalFiles.FindDescriptorByName(protoreflect.FullName(service))
	descriptor, ok := found.(protoreflect.ServiceDescriptor)
	return ok && descriptor.Methods().ByName(protoreflect.Name(method)) != nil
}
