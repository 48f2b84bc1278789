package rpc

import (
	"context"
	"net"
	"time"

	"go.opentelemetry.io/contrib/instrumentation/google.golang.org/grpc/otelgrpc"
	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/keepalive"
	"google.golang.org/grpc/test/bufconn"
)

// pingInterval is how soon a silent peer is pinged during a call, and how long it then has to answer.
const pingInterval = 10 * time.Second

// Traced makes a connection's calls part of the trace, and counts them in the metrics.
func Traced() grpc.DialOption {
	return grpc.WithStatsHandler(otelgrpc.NewClientHandler(otelgrpc.WithFilter(observed)))
}

// Dial makes a connection to another role. It connects on first use.
func Dial(target string, options ...grpc.DialOption) (*grpc.ClientConn, error) {
	// The stock backoff grows to two minutes, which would outlast most outages.
	reconnect := backoff.DefaultConfig
	reconnect.BaseDelay, reconnect.MaxDelay = 50*time.Millisecond, time.Second
	return grpc.NewClient(target, append([]grpc.DialOption{
		grpc.WithTransportCredentials(insecure.NewCredentials()),
		grpc.WithConnectParams(grpc.ConnectParams{Backoff: reconnect, MinConnectTimeout: 5 * time.Second}),
		grpc.WithKeepaliveParams(keepalive.ClientParameters{Time: pingInterval, Timeout: pingInterval}),
		grpc.WithDisableServiceConfig(),
		grpc.WithNoProxy(), // a proxy set for the outside world is no way to a sibling
	}, options...)...)
}

// Pipe is a listener inside the process. Roles that share a process talk gRPC
// over it and open no port.
type Pipe struct{ *bufconn.Listener }

// NewPipe makes a Pipe.
func NewPipe() Pipe { return Pipe{bufconn.Listen(256 << 10)} }

// Connect is Dial for whatever serves on the pipe.
func (p Pipe) Connect(options ...grpc.DialOption) (*grpc.ClientConn, error) {
	return Dial("passthrough:///in-process", append(options, grpc.WithContextDialer(func(ctx context.Context, _ string) (net.Conn, error) {
		return p.DialContext(ctx)
	}))...)
}
