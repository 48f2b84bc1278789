package rpc

import (
	"context"
	"net"
	"slices"
	"strings"
	"time"

	"google.golang.org/grpc/resolver"
)

// lookUpEvery is how soon a new pod is found. gRPC's own resolver never polls, and
// after a name has had no addresses it can wait two minutes before it asks again.
const lookUpEvery = 2 * time.Second

// pollingResolver looks up the addresses of some HOST:PORT again and again.
type pollingResolver struct {
	targets []string
	lookUp  func(ctx context.Context, host string) ([]string, error)
	every   time.Duration
}

// newPollingResolver returns nil for a target that is not HOST:PORT, or several separated by commas.
func newPollingResolver(target string) *pollingResolver {
	p := &pollingResolver{
		targets: strings.Split(strings.ReplaceAll(target, " ", ""), ","),
		lookUp:  net.DefaultResolver.LookupHost,
		every:   lookUpEvery,
	}
	for _, one := range p.targets {
		if host, _, err := net.SplitHostPort(one); err != nil || host == "" || strings.Contains(one, "/") {
			return nil
		}
	}
	return p
}

func (p *pollingResolver) Scheme() string { return "poll" }

func (p *pollingResolver) Build(
	_ resolver.Target, conn resolver.ClientConn, _ resolver.BuildOptions,
) (resolver.Resolver, error) {
	ctx, stop := context.WithCancel(context.Background())
	go p.poll(ctx, conn)
	return runningResolver(stop), nil
}

// poll tells the connection of each change of addresses until ctx ends. A failed lookup keeps the last addresses.
func (p *pollingResolver) poll(ctx context.Context, conn resolver.ClientConn) {
	var last []resolver.Address
	for ctx.Err() == nil {
		found, err := p.addresses(ctx)
		wait := p.every
		switch {
		case len(found) == 0 && last == nil:
			wait /= 10 // Calls are failing, and are retried for less than the usual wait.
			conn.ReportError(err)
		case len(found) > 0 && !slices.EqualFunc(found, last, resolver.Address.Equal):
			last = found
			_ = conn.UpdateState(resolver.State{Addresses: found}) // Round robin never refuses an update.
		}
		select {
		case <-ctx.Done():
		case <-time.After(wait):
		}
	}
}

func (p *pollingResolver) addresses(ctx context.Context) (found []resolver.Address, err error) {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	for _, target := range p.targets {
		host, port, _ := net.SplitHostPort(target)
		ips, failure := p.lookUp(ctx, host)
		if failure != nil {
			err = failure
		}
		for _, ip := range slices.Sorted(slices.Values(ips)) {
			found = append(found, resolver.Address{Addr: net.JoinHostPort(ip, port), ServerName: target})
		}
	}
	return found, err
}

type runningResolver context.CancelFunc

func (runningResolver) ResolveNow(resolver.ResolveNowOptions) {}
func (r runningResolver) Close()                              { r() }
