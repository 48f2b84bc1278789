package rpc

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// guard stands around every handler. It recovers from a panic, stops a NaN or
// an infinity from leaving, keeps our own faults' detail from the caller, and
// logs the call.
type guard struct{ log *slog.Logger }

func (g guard) unary(ctx context.Context, request any, info *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (response any, err error) {
	err = g.run(ctx, info.FullMethod, func() error {
		if response, err = handler(ctx, request); err != nil {
			return err
		}
		return checkFinite(response)
	})
	if err != nil {
		return nil, err
	}
	return response, nil
}

func (g guard) stream(server any, stream grpc.ServerStream, info *grpc.StreamServerInfo, handler grpc.StreamHandler) error {
	return g.run(stream.Context(), info.FullMethod, func() error { return handler(server, finiteStream{stream}) })
}

type finiteStream struct{ grpc.ServerStream }

func (s finiteStream) SendMsg(message any) error {
	if err := checkFinite(message); err != nil {
		return err
	}
	return s.ServerStream.SendMsg(message)
}

func (g guard) run(ctx context.Context, method string, call func() error) error {
	start := time.Now()
	err := recovering(call)
	level, public := slog.LevelDebug, err
	switch _, isStatus := status.FromError(err); {
	case errors.Is(err, context.Canceled), errors.Is(err, context.DeadlineExceeded):
		public = status.FromContextError(err).Err()
	case !isStatus:
		level, public = slog.LevelError, status.Error(codes.Internal, "internal error; the server's log has the cause")
	case status.Code(err) == codes.Unavailable:
		level = slog.LevelWarn
	}
	if g.log.Enabled(ctx, level) {
		attrs := []any{"method", method, "code", status.Code(public).String(), "duration_s", time.Since(start).Seconds()}
		if err != nil {
			attrs = append(attrs, "error", err.Error())
		}
		g.log.Log(ctx, level, "call", attrs...)
	}
	return public
}

func recovering(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return call()
}
