package gateway

import (
	"google.golang.org/grpc"
	"google.golang.org/protobuf/proto"

	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
)

// RequestBuilder is a handler of GatewayService.BuildRequest.
type RequestBuilder func(*gatewayv1.BuildRequestRequest, gatewayv1.GatewayService_BuildRequestServer) error

// buildRequest receives and counts its request as forward does, and only then decodes it.
func (g *Gateway) buildRequest(caller grpc.ServerStream) error {
	var received frame
	defer received.free()
	if err := g.receive(caller, &received); err != nil {
		return err
	}
	request := &gatewayv1.BuildRequestRequest{}
	parts := countFrame(&received, request.ProtoReflect().Descriptor())
	if err := parts.check(); err != nil {
		return err
	}
	if err := workload.Reserve(caller.Context(), parts.decodedBytes()); err != nil {
		return err
	}
	if proto.Unmarshal(received.data.Materialize(), request) != nil {
		return errMalformed
	}
	received.free()
	type stream = grpc.GenericServerStream[gatewayv1.BuildRequestRequest, gatewayv1.BuildRequestResponse]
	return g.config.BuildRequest(request, &stream{ServerStream: caller})
}
