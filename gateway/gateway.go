// Package gateway is the edge. It passes gRPC frames to the back ends by service
// name, and turns HTTP/JSON into gRPC calls on itself, so that both take one path.
package gateway

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/rpc"
)

// routes says which role serves each service, and how to give it JSON.
var routes = []struct {
	service, role string
	registerJSON  func(context.Context, *runtime.ServeMux, *grpc.ClientConn) error
}{
	{psychrov1.PsychroService_ServiceDesc.ServiceName, "psychro", psychrov1.RegisterPsychroServiceHandler},
	{sprayjetv1.SprayJetService_ServiceDesc.ServiceName, "sprayjet", sprayjetv1.RegisterSprayJetServiceHandler},
	{mistv1.MistService_ServiceDesc.ServiceName, "sprayjet", mistv1.RegisterMistServiceHandler},
	{canalv1.CanalService_ServiceDesc.ServiceName, "canal", canalv1.RegisterCanalServiceHandler},
	{driftv1.DriftService_ServiceDesc.ServiceName, "drift", driftv1.RegisterDriftServiceHandler},
}

// Gateway is a gRPC server and an HTTP server in front of the back ends.
type Gateway struct {
	backEnds map[string]*grpc.ClientConn
	grpc     *rpc.Server
	http     *http.Server
	pipe     rpc.Pipe // carries JSON calls to the gRPC server
	self     *grpc.ClientConn
}

// New makes a gateway to the given back ends, by role. The services of a role
// that is left out are answered with UNIMPLEMENTED.
func New(log *slog.Logger, backEnds map[string]*grpc.ClientConn) (*Gateway, error) {
	g := &Gateway{backEnds: backEnds, pipe: rpc.NewPipe()}
	var services []string
	for _, route := range routes {
		if backEnds[route.role] != nil {
			services = append(services, route.service)
		}
	}
	g.grpc = rpc.NewServer(log, services, grpc.ForceServerCodecV2(frameCodec{}), grpc.UnknownServiceHandler(g.forward))

	var err error
	if g.self, err = g.pipe.Connect(); err != nil {
		return nil, err
	}
	handler, err := g.httpHandler()
	if err != nil {
		return nil, errors.Join(err, g.self.Close())
	}
	g.http = &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		ErrorLog:          slog.NewLogLogger(log.Handler(), slog.LevelWarn),
	}
	return g, nil
}

// Serve answers on both listeners. It returns nil after Shutdown, or the first failure.
func (g *Gateway) Serve(grpcListener, httpListener net.Listener) error {
	ended := make(chan error, 3)
	go func() { ended <- g.grpc.Serve(grpcListener) }()
	go func() { ended <- g.grpc.Serve(g.pipe) }()
	go func() { ended <- g.http.Serve(httpListener) }()
	for range cap(ended) {
		if err := <-ended; err != nil && !errors.Is(err, http.ErrServerClosed) {
			return err
		}
	}
	return nil
}

// Drain makes /readyz and health checks fail. Calls are still answered.
func (g *Gateway) Drain() { g.grpc.Drain() }

// Shutdown takes no new calls and waits for those under way. When ctx ends it cancels them.
func (g *Gateway) Shutdown(ctx context.Context) {
	g.Drain()
	// HTTP goes first, as its calls need the gRPC server.
	if g.http.Shutdown(ctx) != nil {
		_ = g.http.Close()
	}
	_ = g.self.Close()
	g.grpc.Shutdown(ctx)
}
