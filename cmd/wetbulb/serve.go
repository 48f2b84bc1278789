package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/cli"
	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/serve"
	"github.com/wetbulb/wetbulb/internal/platform/telemetry"
)

const (
	gatewayGRPC = "127.0.0.1:50051"
	gatewayHTTP = "127.0.0.1:8080"

	flushTimeout = 3 * time.Second
	// Without a limit, the collector lets the heap grow to twice what the admitted calls take.
	memoryLimitBytes = 1700 << 20
)

func newServeCommand() *cobra.Command {
	all := newRoleCommand("", "Run the gateway and every service in one process", gatewayGRPC, nil)
	all.Use = "serve"
	all.Long = all.Short + ", or name one role to run it alone.\n\n" +
		"Each flag can also be set by a variable: --grpc-listen by WETBULB_GRPC_LISTEN."
	const gatewayShort = "Run only the gateway; give any back end's address to route to just those given"
	all.AddCommand(newRoleCommand(serve.Gateway, gatewayShort, gatewayGRPC, serve.BackEnds))
	for _, backEnd := range serve.BackEnds {
		calls := serve.BackEnds[:1]
		if backEnd.Role == serve.Psychro {
			calls = nil
		}
		short := "Run only the service for " + backEnd.Summary
		all.AddCommand(newRoleCommand(backEnd.Role, short, backEnd.Address, calls))
	}
	return all
}

// newRoleCommand makes the command for a role that calls the given back ends in other processes.
func newRoleCommand(role, short, listen string, calls []serve.BackEnd) *cobra.Command {
	config := serve.Config{Role: role, PlainRoute: cli.ServeRoute, BuildRequest: cli.BuildRequest}
	level := slog.LevelInfo
	cmd := &cobra.Command{Use: role, Short: short, Args: cobra.NoArgs}
	flags := cmd.Flags()
	flags.StringVar(&config.GRPCListen, "grpc-listen", listen, "`HOST:PORT` for gRPC")
	if role == "" || role == serve.Gateway {
		addGatewayFlags(flags, &config)
	}
	if role != "" {
		addMutualTLSFlags(flags, &config)
	}
	flags.StringVar(&config.AdminListen, "admin-listen", "",
		"`HOST:PORT` for /healthz, /readyz and /metrics, in plain HTTP")
	addLimitFlags(flags, &config)
	for _, backEnd := range calls {
		usage := "`HOST:PORT` of the " + backEnd.Role + " service, or several separated by commas"
		flags.String(backEnd.Role+"-addr", backEnd.Address, usage)
	}
	flags.DurationVar(&config.DrainDelay, "drain-delay", 0,
		"on a signal, how long to go on taking calls after reporting unready")
	flags.DurationVar(&config.StopTimeout, "stop-timeout", 20*time.Second,
		"how long the calls under way then get to finish")
	flags.TextVar(&level, "log-level", level, "the least `LEVEL` to log: debug (every call), info, warn or error")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := checkLimits(config); err != nil {
			return cli.BadInput(err)
		}
		config.Addresses = backEndAddresses(flags, calls)
		config.Log = telemetry.NewLogger(cmd.ErrOrStderr(), level)
		return runRoles(cmd.Context(), config, cmd.OutOrStdout())
	}
	return cmd
}

func runRoles(ctx context.Context, config serve.Config, out io.Writer) error {
	// An idle server's heap is so small that the collector would run every hundred calls. This ballast is never
	// touched, and takes no memory itself.
	defer runtime.KeepAlive(make([]byte, 16<<20))
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryLimitBytes)
	}
	// The log's first line gives the ports, so warnings about telemetry wait for it.
	heldLog, releaseLog := telemetry.Hold(config.Log)
	defer releaseLog()
	metrics, stopTelemetry, err := telemetry.Start(ctx, strings.TrimSuffix("wetbulb-"+config.Role, "-"), heldLog)
	if err != nil {
		return err
	}
	defer func() {
		ctx, cancel := context.WithTimeout(context.Background(), flushTimeout)
		defer cancel()
		if err := stopTelemetry(ctx); err != nil {
			config.Log.Warn("telemetry was not flushed", "error", err.Error())
		}
	}()

	config.Metrics = metrics
	process, err := serve.Start(config)
	if errors.As(err, &serve.BadSetting{}) {
		return cli.BadInput(err)
	} else if err != nil {
		return err
	}
	logStart(config, process)
	releaseLog()
	if config.Role == "" && config.TokenFile == "" && config.TLSCert == "" {
		_, _ = fmt.Fprintf(out, welcome, process.GRPCAddr, process.HTTPAddr)
	}
	return process.Wait(ctx)
}

// logStart logs where the process listens, and warns of settings that may be mistakes.
func logStart(config serve.Config, process *serve.Process) {
	attrs := []any{"grpc", process.GRPCAddr.String(), "calls", config.Addresses}
	if process.HTTPAddr != nil {
		attrs = append(attrs, "http", process.HTTPAddr.String())
	}
	if process.AdminAddr != nil {
		attrs = append(attrs, "admin", process.AdminAddr.String())
	}
	config.Log.Info("serving", attrs...)
	if fault := process.MutualTLSFault(); fault != nil {
		config.Log.Error("not ready, as other roles would refuse --mtls-cert", "error", fault.Error())
	}
	if config.TokenFile != "" && config.TLSCert == "" {
		config.Log.Warn("tokens travel in plain text; give --tls-cert, unless a proxy in front has TLS")
	}
	for _, backEnd := range serve.BackEnds {
		if config.Role == serve.Gateway && config.Addresses[backEnd.Role] == "" {
			config.Log.Warn("the " + backEnd.Role + " service is not routed to; give --" + backEnd.Role + "-addr")
		}
	}
}

const welcome = `Wetbulb is serving gRPC on %[1]s and HTTP on %[2]s. Ctrl-C stops it.

The workbench is at http://%[2]s/

Stream a fog nozzle's spray along z:

  curl -s http://%[2]s/wetbulb.sprayjet.v1.SprayJetService/SimulateJet ` +
	`-d '{"air": {"dry_bulb_c": 35, "relative_humidity": 0.3}, "nozzle": {"water_flow_kg_per_s": 0.001567, ` +
	`"sauter_diameter_um": 11, "exit_speed_m_per_s": 83, "cone_angle_deg": 60, "water_c": 30}, "point_count": 3}'

Or ask for the state of moist air:

  grpcurl -plaintext -d '{"air": {"dry_bulb_c": 35, "relative_humidity": 0.3}}' ` +
	`%[1]s wetbulb.psychro.v1.PsychroService/ComputeState

`
