package e2e

import (
	"context"
	"encoding/hex"
	"maps"
	"net"
	"strings"
	"sync"
	"testing"

	metricspb "go.opentelemetry.io/proto/otlp/collector/metrics/v1"
	tracepb "go.opentelemetry.io/proto/otlp/collector/trace/v1"
	resourcepb "go.opentelemetry.io/proto/otlp/resource/v1"
	"google.golang.org/grpc"
)

// collector receives OTLP on a port of its own.
type collector struct {
	tracepb.UnimplementedTraceServiceServer
	env []string // points a process at it

	mu      sync.Mutex
	all     strings.Builder
	spans   map[string]span // by id
	metrics map[string]bool // "service metric"
}

type span struct{ service, name, trace, parent string }

type metricsCollector struct {
	metricspb.UnimplementedMetricsServiceServer
	*collector
}

func newCollector(t *testing.T) *collector {
	listener, err := net.Listen("tcp", anyPort)
	if err != nil {
		t.Fatal(err)
	}
	c := &collector{spans: map[string]span{}, metrics: map[string]bool{}, env: []string{
		"OTEL_EXPORTER_OTLP_ENDPOINT=http://" + listener.Addr().String(), "OTEL_EXPORTER_OTLP_PROTOCOL=grpc",
	}}
	server := grpc.NewServer()
	tracepb.RegisterTraceServiceServer(server, c)
	metricspb.RegisterMetricsServiceServer(server, metricsCollector{collector: c})
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(server.Stop)
	return c
}

func serviceName(resource *resourcepb.Resource) string {
	for _, attribute := range resource.Attributes {
		if attribute.Key == "service.name" {
			return attribute.Value.GetStringValue()
		}
	}
	return ""
}

func (c *collector) Export(_ context.Context, request *tracepb.ExportTraceServiceRequest) (*tracepb.ExportTraceServiceResponse, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.all.WriteString(request.String())
	for _, resource := range request.ResourceSpans {
		for _, scope := range resource.ScopeSpans {
			for _, s := range scope.Spans {
				c.spans[hex.EncodeToString(s.SpanId)] = span{
					serviceName(resource.Resource), s.Name, hex.EncodeToString(s.TraceId), hex.EncodeToString(s.ParentSpanId),
				}
			}
		}
	}
	return &tracepb.ExportTraceServiceResponse{}, nil
}

func (c metricsCollector) Export(_ context.Context, request *metricspb.ExportMetricsServiceRequest) (*metricspb.ExportMetricsServiceResponse, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, resource := range request.ResourceMetrics {
		for _, scope := range resource.ScopeMetrics {
			for _, m := range scope.Metrics {
				c.metrics[serviceName(resource.Resource)+" "+m.Name] = true
			}
		}
	}
	return &metricspb.ExportMetricsServiceResponse{}, nil
}

// text is every span, with all its attributes.
func (c *collector) text() string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.all.String()
}

func (c *collector) received() (map[string]span, map[string]bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return maps.Clone(c.spans), maps.Clone(c.metrics)
}
