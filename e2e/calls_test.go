package e2e

import (
	"context"

	"google.golang.org/grpc"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/examples"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// call is a request for any RPC.
type call struct {
	method  protoreflect.MethodDescriptor
	request proto.Message
}

// exampleCalls gives each RPC's example, by the RPC's name.
func exampleCalls() map[string]call {
	calls := map[string]call{}
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			c := call{method, api.New(method.Input()).Interface()}
			rpctest.Must(0, protojson.Unmarshal(rpctest.Must(examples.Request(string(method.Name()))), c.request))
			calls[string(method.Name())] = c
		}
	}
	return calls
}

// with merges JSON over the request.
func (c call) with(text string) call {
	changes, request := api.New(c.method.Input()).Interface(), proto.Clone(c.request)
	rpctest.Must(0, protojson.Unmarshal([]byte(text), changes))
	proto.Merge(request, changes)
	return call{c.method, request}
}

// each makes the call, and shows each message of its answer to see.
func (c call) each(ctx context.Context, conn *grpc.ClientConn, see func(proto.Message)) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	return api.Invoke(ctx, conn, c.method, c.request, see)
}

// answer is every byte of it.
func (c call) answer(ctx context.Context, conn *grpc.ClientConn) (string, error) {
	var all []byte
	err := c.each(ctx, conn, func(message proto.Message) {
		all = rpctest.Must(proto.MarshalOptions{Deterministic: true}.MarshalAppend(all, message))
	})
	return string(all), err
}
