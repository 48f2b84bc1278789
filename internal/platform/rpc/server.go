// Package rpc is the gRPC plumbing that every role shares: one way to make a
// server, one way to dial, and the limits on their work.
package rpc

import (
	"context"
	"log/slog"
	"time"

	"go.opentelemetry.io/contrib/instrumentation/google.golang.org/grpc/otelgrpc"
	"go.opentelemetry.io/otel/attribute"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/health"
	healthpb "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/keepalive"
	"google.golang.org/grpc/reflection"
	reflectionv1 "google.golang.org/grpc/reflection/grpc_reflection_v1"
	reflectionv1alpha "google.golang.org/grpc/reflection/grpc_reflection_v1alpha"
	"google.golang.org/grpc/stats"

	"github.com/wetbulb/wetbulb/internal/contract/api"
)

// Settings is what differs between servers. Only the log is required.
type Settings struct {
	Role string
	Log  *slog.Logger
	Limits
	// ConnectionAge is when a caller is told to connect afresh, and so finds new replicas. Its calls run on.
	ConnectionAge time.Duration
	// Credentials is nil for plain text.
	Credentials credentials.TransportCredentials
	// Forwarded names the services that it answers for without registering them, as the gateway does.
	Forwarded []string
}

// Server is a gRPC server with limits, health, reflection, panic recovery, logs,
// traces and metrics.
type Server struct {
	*grpc.Server
	// Memory counts what its calls will take.
	Memory *Memory

	health      *health.Server
	meter       *meter
	forwarded   []string
	endWatching context.CancelFunc
}

// NewServer makes the server of one role.
func NewServer(settings Settings, options ...grpc.ServerOption) *Server {
	stopping, endWatching := context.WithCancel(context.Background())
	in := &interceptor{
		admission: admission{Limits: settings.Limits},
		log:       settings.Log.With("role", settings.Role),
		isGateway: settings.Forwarded != nil,
		stopping:  stopping,
	}
	in.meter = newMeter(&in.admission, settings.Role)
	s := &Server{
		Memory:      &in.memory,
		health:      health.NewServer(),
		meter:       in.meter,
		forwarded:   settings.Forwarded,
		endWatching: endWatching,
	}
	if settings.Credentials != nil {
		options = append(options, grpc.Creds(settings.Credentials))
	}
	// The role tells a call's count at the gateway from its count at the back end, which may share a process.
	roleLabel := otelgrpc.WithMetricAttributes(attribute.String("role", settings.Role))
	s.Server = grpc.NewServer(append([]grpc.ServerOption{
		grpc.MaxRecvMsgSize(MaxRequestBytes),
		grpc.MaxHeaderListSize(MaxHeaderBytes),
		// The limit on streams is well over that on calls, so that a caller is refused and not queued.
		grpc.MaxConcurrentStreams(uint32(max(4096, 4*settings.Calls))),
		grpc.StaticStreamWindowSize(streamWindow),
		grpc.StaticConnWindowSize(connectionWindow),
		grpc.ConnectionTimeout(pingInterval),
		grpc.KeepaliveParams(keepalive.ServerParameters{MaxConnectionAge: settings.ConnectionAge, Time: time.Minute}),
		grpc.KeepaliveEnforcementPolicy(keepalive.EnforcementPolicy{
			MinTime:             pingInterval / 2,
			PermitWithoutStream: true,
		}),
		grpc.InTapHandle(in.arrive),
		grpc.StatsHandler(otelgrpc.NewServerHandler(otelgrpc.WithFilter(isObserved), roleLabel)),
		grpc.ChainUnaryInterceptor(in.unary),
		grpc.ChainStreamInterceptor(in.stream),
	}, options...)...)
	healthpb.RegisterHealthServer(s, s.health)
	listing := reflection.ServerOptions{Services: s}
	reflectionv1.RegisterServerReflectionServer(s, reflection.NewServerV1(listing))
	reflectionv1alpha.RegisterServerReflectionServer(s, reflection.NewServer(listing)) // Older clients know no other.
	for _, name := range settings.Forwarded {
		s.health.SetServingStatus(name, healthpb.HealthCheckResponse_SERVING)
	}
	return s
}

// isObserved keeps probes, reflection and made-up method names out of traces and metrics.
func isObserved(info *stats.RPCTagInfo) bool { return api.IsMethod(info.FullMethodName) }

// RegisterService registers a service, and its name for health checks.
func (s *Server) RegisterService(desc *grpc.ServiceDesc, impl any) {
	s.Server.RegisterService(desc, impl)
	s.health.SetServingStatus(desc.ServiceName, healthpb.HealthCheckResponse_SERVING)
}

// GetServiceInfo lists the registered and the forwarded services, for reflection.
func (s *Server) GetServiceInfo() map[string]grpc.ServiceInfo {
	info := s.Server.GetServiceInfo()
	for _, name := range s.forwarded {
		info[name] = grpc.ServiceInfo{}
	}
	return info
}

// Drain makes health checks report NOT_SERVING. Calls are still answered.
func (s *Server) Drain() { s.health.Shutdown() }

// Serving reports whether the server has not begun to drain.
func (s *Server) Serving(ctx context.Context) bool {
	response, err := s.health.Check(ctx, &healthpb.HealthCheckRequest{})
	return err == nil && response.Status == healthpb.HealthCheckResponse_SERVING
}

// Shutdown takes no new calls and waits for those under way. When ctx ends it cancels them.
func (s *Server) Shutdown(ctx context.Context) {
	s.Drain()
	s.endWatching()
	defer func() { _ = s.meter.active.Unregister() }() // The callback is known to be registered.
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		s.GracefulStop()
	}()
	select {
	case <-stopped:
		return
	case <-ctx.Done():
	}
	// Stop can itself wait behind a handler that ignores its context.
	go s.Stop()
	select {
	case <-stopped:
	case <-time.After(time.Second):
	}
}
