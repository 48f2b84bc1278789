package gateway

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
)

var errMalformed = status.Error(codes.InvalidArgument, "the request is not a valid message for this call")

// forward passes one request to its back end and every response back, without
// decoding them. No RPC of ours streams requests. The deadline and the trace
// go along, and none of the caller's metadata.
func (g *Gateway) forward(_ any, caller grpc.ServerStream) error {
	method, _ := grpc.MethodFromServerStream(caller)
	if method == gatewayv1.GatewayService_BuildRequest_FullMethodName && g.config.BuildRequest != nil {
		return g.buildRequest(caller)
	}
	role, err := g.roleOf(method)
	if err != nil {
		return err
	}
	var request, response frame
	defer request.free()
	defer response.free()
	descriptor := api.Method(method)
	if err := g.receive(caller, &request); err != nil {
		return err
	}
	var parts parts
	if descriptor != nil { // It is nil if only a later release knows the method.
		parts = countFrame(&request, descriptor.Input())
	}
	if err := parts.check(); err != nil {
		return err
	}
	ctx := rpc.Announce(caller.Context(), rpc.RequestCopies*int64(request.Len())+parts.decodedBytes())
	conn := g.config.BackEnds[role]
	asFrames := grpc.ForceCodecV2(frameCodec{})

	// A unary answer is passed on only once it is whole, so that a cut one can be asked for again.
	if descriptor != nil && !descriptor.IsStreamingServer() {
		if err := conn.Invoke(ctx, method, &request, &response, asFrames); err != nil {
			return g.publicError(ctx, role, err)
		}
		return caller.SendMsg(&response)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	backEnd, err := rpc.OpenStream(ctx, conn, method, &request, &response, asFrames)
	request.free()
	for err == nil {
		if err := caller.SendMsg(&response); err != nil {
			return err
		}
		err = backEnd.RecvMsg(&response)
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return g.publicError(ctx, role, err)
}

// receive reads the request, within the limits on uploads.
func (g *Gateway) receive(caller grpc.ServerStream, request *frame) error {
	ctx := caller.Context()
	done := g.watchUpload(func(reason error) { rpc.Abort(ctx, reason) })
	defer done()
	err := caller.RecvMsg(request)
	if errors.Is(err, io.EOF) {
		return status.Error(codes.InvalidArgument, "the call has no request")
	}
	return err
}

// publicError is a back end's error with no address in it, nor any other detail of a fault.
func (g *Gateway) publicError(ctx context.Context, role string, err error) error {
	switch s := status.Convert(err); s.Code() {
	case codes.Internal, codes.Unknown, codes.DataLoss:
		if strings.Contains(s.Message(), "unmarshal") {
			return errMalformed
		}
		return fmt.Errorf("%s answered %v: %s", role, s.Code(), s.Message()) // This error is logged, and not sent.
	case codes.DeadlineExceeded, codes.Canceled:
		if len(s.Details()) == 0 {
			return cmp.Or(ctx.Err(), status.Error(s.Code(), "the call was ended before its answer"))
		}
	case codes.Unavailable:
		g.config.Log.DebugContext(ctx, "back end", "role", role, "error", s.Message())
	}
	return rpcerror.NameUnavailable(role, err)
}

func (g *Gateway) roleOf(method string) (string, error) {
	for _, route := range routes {
		if !strings.HasPrefix(method, "/"+route.service+"/") {
			continue
		}
		if g.config.BackEnds[route.role] == nil {
			return "", status.Errorf(codes.Unimplemented, "this gateway was started without the %s service", route.role)
		}
		return route.role, nil
	}
	return "", status.Errorf(codes.Unimplemented, "unknown method %.200s", method)
}
