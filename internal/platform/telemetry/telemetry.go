// Package telemetry sets up logs, traces and metrics for a process.
package telemetry

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"os"
	"slices"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/exporters/otlp/otlpmetric/otlpmetricgrpc"
	"go.opentelemetry.io/otel/exporters/otlp/otlpmetric/otlpmetrichttp"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracegrpc"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracehttp"
	otelprometheus "go.opentelemetry.io/otel/exporters/prometheus"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/sdk/metric"
	"go.opentelemetry.io/otel/sdk/resource"
	"go.opentelemetry.io/otel/sdk/trace"
)

// These are the protocols that OTLP travels over.
const (
	overGRPC = "grpc"
	overHTTP = "http/protobuf"
)

// Start installs the process's OpenTelemetry providers, from the standard OTEL_*
// variables. A mistake in one is logged, and is no error. A signal without an endpoint gets
// no exporter. The handler serves the metrics to Prometheus, and stop sends what is left.
func Start(
	ctx context.Context, serviceName string, log *slog.Logger,
) (scrape http.Handler, stop func(context.Context) error, err error) {
	logSDK(log)
	tidyEnvironment(log)
	otel.SetTextMapPropagator(propagation.TraceContext{})
	// The environment comes last, so that OTEL_SERVICE_NAME wins.
	source, err := resource.New(ctx, resource.WithAttributes(attribute.String("service.name", serviceName)),
		resource.WithTelemetrySDK(), resource.WithFromEnv())
	if err != nil {
		otel.Handle(err) // The resource holds all that could be read.
	}
	spans := newExporter(ctx, "TRACES",
		func(ctx context.Context) (trace.SpanExporter, error) { return otlptracegrpc.New(ctx) },
		func(ctx context.Context) (trace.SpanExporter, error) { return otlptracehttp.New(ctx) })
	metrics := newExporter(ctx, "METRICS",
		func(ctx context.Context) (metric.Exporter, error) { return otlpmetricgrpc.New(ctx) },
		func(ctx context.Context) (metric.Exporter, error) { return otlpmetrichttp.New(ctx) })

	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector())
	registry.MustRegister(collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	scrape = promhttp.HandlerFor(registry, promhttp.HandlerOpts{})
	if disabled() {
		return scrape, func(context.Context) error { return nil }, nil
	}
	scraped, err := otelprometheus.New(otelprometheus.WithRegisterer(registry), otelprometheus.WithoutScopeInfo())
	if err != nil {
		return nil, nil, err
	}
	metering := []metric.Option{metric.WithResource(source), metric.WithReader(scraped)}
	if metrics != nil {
		metering = append(metering, metric.WithReader(metric.NewPeriodicReader(metrics)))
	}
	// With nowhere to send spans, none is recorded, and calls still get ids for the logs.
	tracing := trace.WithSampler(trace.ParentBased(trace.NeverSample()))
	if spans != nil {
		tracing = trace.WithBatcher(spans)
	}
	tracer := trace.NewTracerProvider(trace.WithResource(source), tracing)
	meter := metric.NewMeterProvider(metering...)
	otel.SetTracerProvider(tracer)
	otel.SetMeterProvider(longCalls{meter})
	stop = func(ctx context.Context) error { return errors.Join(tracer.Shutdown(ctx), meter.Shutdown(ctx)) }
	return scrape, stop, nil
}

func disabled() bool { return os.Getenv("OTEL_SDK_DISABLED") == "true" }

// newExporter makes a signal's OTLP exporter, or none. Left to itself, an exporter
// without an endpoint would send to localhost.
func newExporter[E any](
	ctx context.Context, signal string, viaGRPC, viaHTTP func(context.Context) (E, error),
) (none E) {
	chosen := strings.Split(cmp.Or(os.Getenv("OTEL_"+signal+"_EXPORTER"), "otlp"), ",")
	if otlpSetting(signal, "ENDPOINT") == "" || !slices.Contains(chosen, "otlp") || disabled() {
		return none
	}
	connect := viaHTTP
	if otlpSetting(signal, "PROTOCOL") == overGRPC {
		connect = viaGRPC
	}
	exporter, err := connect(ctx)
	if err != nil {
		otel.Handle(fmt.Errorf("%s are not exported: %w", strings.ToLower(signal), err))
		return none
	}
	return exporter
}

// otlpSetting reads a signal's own OTLP variable, or else the general one.
func otlpSetting(signal, name string) string {
	return cmp.Or(os.Getenv("OTEL_EXPORTER_OTLP_"+signal+"_"+name), os.Getenv("OTEL_EXPORTER_OTLP_"+name))
}
