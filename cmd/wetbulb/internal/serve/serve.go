// Package serve runs one role, or all of them, in a process.
package serve

import (
	"context"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"slices"
	"sync/atomic"
	"time"

	"google.golang.org/grpc"

	"github.com/wetbulb/wetbulb/gateway"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
	"github.com/wetbulb/wetbulb/internal/platform/secrets"
	"github.com/wetbulb/wetbulb/services/psychro/client"
)

// Config says what to run and where.
type Config struct {
	Role       string // empty for all
	GRPCListen string
	HTTPListen string
	// AdminListen, if set, is for probes and metrics in plain HTTP.
	AdminListen string
	Metrics     http.Handler
	// PlainRoute and BuildRequest are the gateway's.
	PlainRoute   func(http.ResponseWriter, *http.Request, grpc.ClientConnInterface) error
	BuildRequest gateway.RequestBuilder
	Security
	rpc.Limits
	MaxRate          float64
	MaxConnectionAge time.Duration
	// Addresses gives, by role, the back ends in other processes that this one calls.
	Addresses map[string]string
	// DrainDelay is how long to go on taking calls after reporting unready,
	// for load balancers to notice.
	DrainDelay time.Duration
	// StopTimeout is how long the calls under way then get to finish.
	StopTimeout time.Duration
	Log         *slog.Logger
}

// Process is the running roles.
type Process struct {
	// These are the addresses that the process listens on. A back end has no HTTP address.
	GRPCAddr, HTTPAddr, AdminAddr net.Addr

	config  Config
	mutual  *secrets.Mutual
	conns   map[string]*grpc.ClientConn
	servers []server // each needs only those before it
	admin   *http.Server
	failed  chan error
	// connecting counts the back ends that readiness still waits for.
	connecting atomic.Int32
}

type server interface {
	Serving(context.Context) bool
	Drain()
	Shutdown(context.Context)
}

// Start listens and serves. The caller then calls Wait.
func Start(config Config) (*Process, error) {
	p := &Process{config: config, conns: map[string]*grpc.ClientConn{}, failed: make(chan error, len(BackEnds)+2)}
	err := p.start()
	if err == nil {
		p.connect()
		err = p.startAdmin()
	}
	if err != nil {
		p.stop()
		return nil, err
	}
	return p, nil
}

func (p *Process) start() (err error) {
	if p.mutual, err = p.config.mutualTLS(); err != nil {
		return BadSetting{err}
	}
	dialing := []grpc.DialOption{rpc.Traced(), rpc.Retrying()}
	listening := rpc.Settings{ConnectionAge: p.config.MaxConnectionAge}
	if p.mutual != nil {
		dialing = append(dialing, grpc.WithTransportCredentials(p.mutual))
		listening.Credentials = p.mutual
	}
	for role, address := range p.config.Addresses {
		conn, err := rpc.Dial(address, dialing...)
		if err != nil {
			return fmt.Errorf("--%s-addr: %w", role, err)
		}
		p.conns[role] = conn
	}
	for _, backEnd := range BackEnds {
		switch p.config.Role {
		case backEnd.Role:
			listener, err := listen("grpc-listen", p.config.GRPCListen)
			if err != nil {
				return err
			}
			p.GRPCAddr = listener.Addr()
			p.startBackEnd(backEnd, listener, listening)
			return nil
		case "":
			pipe := rpc.NewPipe()
			conn, err := pipe.Connect(rpc.Traced())
			if err != nil {
				return err
			}
			p.conns[backEnd.Role] = conn
			p.startBackEnd(backEnd, pipe, rpc.Settings{})
		}
	}
	return p.startGateway()
}

func (p *Process) startBackEnd(backEnd BackEnd, listener net.Listener, settings rpc.Settings) {
	settings.Role = backEnd.Role
	settings.Log = p.config.Log
	settings.Limits = p.config.Limits
	s := rpc.NewServer(settings)
	properties := client.New(p.conns[Psychro])
	properties.Log = p.config.Log.With("role", backEnd.Role)
	backEnd.register(s, properties)
	p.run(s, func() error { return s.Serve(listener) })
}

func (p *Process) startGateway() error {
	c := &p.config
	config := gateway.Config{
		BackEnds:         p.conns,
		Log:              c.Log,
		Metrics:          c.Metrics,
		PlainRoute:       c.PlainRoute,
		BuildRequest:     c.BuildRequest,
		MaxCalls:         c.Calls,
		MaxRate:          c.MaxRate,
		MaxCallTime:      c.CallTime,
		MaxStall:         c.Stall,
		MaxConnectionAge: c.MaxConnectionAge,
	}
	if err := c.secureGateway(&config); err != nil {
		return BadSetting{err}
	}
	grpcListener, err := listen("grpc-listen", p.config.GRPCListen)
	if err != nil {
		return err
	}
	httpListener, err := listen("http-listen", p.config.HTTPListen)
	if err != nil {
		_ = grpcListener.Close()
		return err
	}
	g, err := gateway.New(config)
	if err != nil {
		_ = grpcListener.Close()
		_ = httpListener.Close()
		return err
	}
	p.GRPCAddr, p.HTTPAddr = grpcListener.Addr(), httpListener.Addr()
	p.run(g, func() error { return g.Serve(grpcListener, httpListener) })
	return nil
}

func listen(flag, address string) (net.Listener, error) {
	if address == "" { // An empty address would mean any port on every interface.
		return nil, fmt.Errorf("--%s is empty; give HOST:PORT", flag)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("%w; give another HOST:PORT with --%s", err, flag)
	}
	return listener, nil
}

func (p *Process) run(s server, serve func() error) {
	p.servers = append(p.servers, s)
	go func() { p.failed <- serve() }()
}

// Wait serves until ctx ends or a server fails, then stops gracefully.
func (p *Process) Wait(ctx context.Context) (err error) {
	select {
	case err = <-p.failed:
	case <-ctx.Done():
		p.config.Log.Info("stopping")
		p.servers[len(p.servers)-1].Drain()
		time.Sleep(p.config.DrainDelay)
	}
	p.stop()
	return err
}

func (p *Process) stop() {
	ctx, cancel := context.WithTimeout(context.Background(), p.config.StopTimeout)
	defer cancel()
	for _, s := range slices.Backward(p.servers) {
		s.Shutdown(ctx)
	}
	for _, conn := range p.conns {
		_ = conn.Close()
	}
	if p.admin != nil { // The admin port closes last, so that a process which drains is still seen to live.
		_ = p.admin.Close()
	}
}
