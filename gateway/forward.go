package gateway

import (
	"context"
	"errors"
	"io"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/encoding"
	"google.golang.org/grpc/encoding/proto"
	"google.golang.org/grpc/mem"
	"google.golang.org/grpc/status"

	"github.com/wetbulb/wetbulb/internal/rpc"
)

// forward passes one request to its back end and every response back, without
// decoding them. No RPC of ours streams requests. The deadline and the trace
// go along, and none of the caller's metadata.
func (g *Gateway) forward(_ any, caller grpc.ServerStream) error {
	method, _ := grpc.MethodFromServerStream(caller)
	role, err := g.roleOf(method)
	if err != nil {
		return err
	}
	var f frame
	defer f.free()
	if err := caller.RecvMsg(&f); errors.Is(err, io.EOF) {
		return status.Error(codes.InvalidArgument, "the call has no request")
	} else if err != nil {
		return err
	}

	ctx, cancel := context.WithCancel(caller.Context())
	defer cancel()
	backEnd, err := g.backEnds[role].NewStream(ctx, &grpc.StreamDesc{ServerStreams: true}, method, grpc.ForceCodecV2(frameCodec{}))
	if err == nil {
		err = backEnd.SendMsg(&f)
	}
	for err == nil {
		if err = backEnd.RecvMsg(&f); err == nil {
			if err := caller.SendMsg(&f); err != nil {
				return err
			}
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return rpc.NameUnavailable(role, err)
}

func (g *Gateway) roleOf(method string) (string, error) {
	for _, route := range routes {
		if !strings.HasPrefix(method, "/"+route.service+"/") {
			continue
		}
		if g.backEnds[route.role] == nil {
			return "", status.Errorf(codes.Unimplemented, "this gateway was started without the %s service", route.role)
		}
		return route.role, nil
	}
	return "", status.Errorf(codes.Unimplemented, "unknown method %.200s", method)
}

// frame is a message as it came off the wire. It owns its buffers until it is sent.
type frame struct{ data mem.BufferSlice }

func (f *frame) free() {
	f.data.Free()
	f.data = nil
}

// frameCodec leaves frames as they are. The gateway's own services, health and
// reflection, get the usual codec.
type frameCodec struct{}

func (frameCodec) Name() string { return proto.Name }

func (frameCodec) Marshal(message any) (mem.BufferSlice, error) {
	f, ok := message.(*frame)
	if !ok {
		return encoding.GetCodecV2(proto.Name).Marshal(message)
	}
	data := f.data
	f.data = nil // gRPC frees it
	return data, nil
}

func (frameCodec) Unmarshal(data mem.BufferSlice, message any) error {
	f, ok := message.(*frame)
	if !ok {
		return encoding.GetCodecV2(proto.Name).Unmarshal(data, message)
	}
	f.free()
	data.Ref()
	f.data = data
	return nil
}
