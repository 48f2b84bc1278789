// Package gateway is the edge. It passes gRPC frames to the back ends by service
// name, and turns HTTP/JSON into gRPC calls on itself, so that both take one path.
package gateway

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/metric"
	"google.golang.org/grpc"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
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

// Config is a gateway's settings. Only the log is required.
type Config struct {
	// BackEnds is by role. The services of a role that is left out are answered with UNIMPLEMENTED.
	BackEnds map[string]*grpc.ClientConn
	Log      *slog.Logger

	// TLS is for both ports, and nil for plain text.
	TLS *tls.Config
	// Authenticate reports whether a bearer token is good. If it is nil, none is asked for.
	Authenticate func(token string) bool
	// AllowedHosts are the names that HTTP callers may use, beside localhost. With none, only a gateway
	// that is on loopback and asks for no token checks the name.
	AllowedHosts []string
	// AllowedOrigins are the other sites whose pages may call, such as "https://tools.example.com".
	AllowedOrigins []string
	// Metrics, if not nil, is served at /metrics.
	Metrics http.Handler
	// PlainRoute, if not nil, answers the requests under /v1/ that have been admitted, by calls on services.
	// If it returns an error, it must have written no more than headers.
	PlainRoute func(w http.ResponseWriter, r *http.Request, services grpc.ClientConnInterface) error
	// BuildRequest, if not nil, answers the calls of that name that have been admitted.
	BuildRequest RequestBuilder

	// These limits are the flags of the same names. Zero sets no limit.
	MaxCalls                                int
	MaxRate                                 float64
	MaxCallTime, MaxStall, MaxConnectionAge time.Duration
}

// Gateway is a gRPC server and an HTTP server in front of the back ends.
type Gateway struct {
	config  Config
	rates   *rateLimiter
	refused metric.Int64Counter
	grpc    *rpc.Server
	http    *http.Server
	pipe    rpc.Pipe // carries JSON calls to the gRPC server
	self    *grpc.ClientConn
	browser *browserPolicy

	slowUploads atomic.Int64
	plainCalls  atomic.Int64
	draining    atomic.Bool
}

// New makes a gateway.
func New(config Config) (*Gateway, error) {
	g := &Gateway{config: config, rates: newRateLimiter(config.MaxRate), pipe: rpc.NewPipe()}
	services := []string{}
	for _, route := range routes {
		if config.BackEnds[route.role] != nil {
			services = append(services, route.service)
		}
	}
	if config.BuildRequest != nil {
		services = append(services, gatewayv1.GatewayService_ServiceDesc.ServiceName)
	}
	settings := rpc.Settings{
		Role:          "gateway",
		Log:           config.Log,
		Forwarded:     services,
		ConnectionAge: config.MaxConnectionAge,
		Limits:        rpc.Limits{Calls: config.MaxCalls, CallTime: config.MaxCallTime, Stall: config.MaxStall},
	}
	g.grpc = rpc.NewServer(settings,
		grpc.Creds(newEdgeCredentials(config.TLS)),
		grpc.ChainStreamInterceptor(g.admitGRPC),
		grpc.ForceServerCodecV2(frameCodec{}),
		grpc.UnknownServiceHandler(g.forward),
	)

	var err error
	if g.browser, err = newBrowserPolicy(config); err != nil {
		return nil, err
	}
	g.refused, err = otel.Meter("wetbulb").Int64Counter("wetbulb.http.refusals",
		metric.WithDescription("HTTP calls refused before they were decoded, by code."))
	if err != nil {
		return nil, err
	}
	if g.self, err = g.pipe.Connect(); err != nil {
		return nil, err
	}
	handler, err := g.httpHandler()
	if err != nil {
		return nil, errors.Join(err, g.self.Close())
	}
	g.http = &http.Server{
		Handler:           handler,
		TLSConfig:         config.TLS.Clone(),
		ConnContext:       withOpeningTime,
		MaxHeaderBytes:    rpc.MaxHeaderBytes,
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		ErrorLog:          slog.NewLogLogger(config.Log.Handler(), slog.LevelWarn),
	}
	return g, nil
}

// Serve answers on both listeners. It returns nil after Shutdown, or the first failure.
func (g *Gateway) Serve(grpcListener, httpListener net.Listener) error {
	g.browser.onLoopback = rpc.IsLoopback(httpListener.Addr().String())
	ended := make(chan error, 3)
	go func() { ended <- g.grpc.Serve(grpcListener) }()
	go func() { ended <- g.grpc.Serve(innerListener{g.pipe}) }()
	go func() {
		if g.config.TLS != nil {
			ended <- g.http.ServeTLS(httpListener, "", "")
		} else {
			ended <- g.http.Serve(httpListener)
		}
	}()
	for range cap(ended) {
		if err := <-ended; err != nil && !errors.Is(err, http.ErrServerClosed) {
			return err
		}
	}
	return nil
}

// Drain makes /readyz and health checks fail. Calls are still answered, and HTTP callers are told to reconnect.
func (g *Gateway) Drain() {
	g.draining.Store(true)
	g.grpc.Drain()
}

// Serving reports whether the gateway has not begun to drain.
func (g *Gateway) Serving(ctx context.Context) bool { return g.grpc.Serving(ctx) }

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
