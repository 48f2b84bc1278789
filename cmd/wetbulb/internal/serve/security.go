package serve

import (
	"errors"
	"fmt"

	"github.com/wetbulb/wetbulb/gateway"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
	"github.com/wetbulb/wetbulb/internal/platform/secrets"
)

// Security names the files of secrets, and who may call. Any may be empty.
type Security struct {
	TLSCert, TLSKey, TokenFile      string // the gateway's
	MutualCert, MutualKey, MutualCA string // between roles
	MutualName                      string // by which the other roles call this one
	AllowUnauthenticated            bool
	AllowedHosts, AllowedOrigins    []string
}

// BadSetting is an error in the security settings, which starting again will not fix.
type BadSetting struct{ error }

// mutualTLS gives what a back end listens with, and what any role dials with. It is nil for plain text.
func (c *Config) mutualTLS() (*secrets.Mutual, error) {
	if c.MutualCert+c.MutualKey+c.MutualCA+c.MutualName == "" {
		return nil, nil
	}
	if c.MutualCert == "" || c.MutualKey == "" || c.MutualCA == "" {
		return nil, errors.New("--mtls-cert, --mtls-key and --mtls-ca go together")
	}
	sides := secrets.Sides{Dials: c.Role != Psychro, Listens: c.Role != Gateway, Name: c.MutualName}
	mutual, err := secrets.NewMutual(c.Log, c.MutualCert, c.MutualKey, c.MutualCA, sides)
	if err != nil {
		return nil, fmt.Errorf("--mtls-cert, --mtls-key and --mtls-ca: %w", err)
	}
	return mutual, nil
}

// MutualTLSFault says why the process cannot work with other roles, if it has never done so.
func (p *Process) MutualTLSFault() error {
	if p.mutual == nil {
		return nil
	}
	return p.mutual.Fault()
}

// secureGateway gives a gateway its TLS and its tokens, and refuses to leave it open by mistake.
func (c *Config) secureGateway(edge *gateway.Config) (err error) {
	edge.AllowedHosts = c.AllowedHosts
	edge.AllowedOrigins = c.AllowedOrigins
	if err := edge.CheckAllowed(); err != nil {
		return err
	}
	if (c.TLSCert == "") != (c.TLSKey == "") {
		return errors.New("--tls-cert and --tls-key go together")
	}
	if c.TLSCert != "" {
		if edge.TLS, err = secrets.Server(c.Log, c.TLSCert, c.TLSKey); err != nil {
			return fmt.Errorf("--tls-cert and --tls-key: %w", err)
		}
	}
	if c.TokenFile != "" {
		if edge.Authenticate, err = secrets.Tokens(c.Log, c.TokenFile); err != nil {
			return fmt.Errorf("--token-file: %w", err)
		}
		return nil
	}
	for _, address := range []string{c.GRPCListen, c.HTTPListen} {
		if address != "" && !rpc.IsLoopback(address) && !c.AllowUnauthenticated {
			return fmt.Errorf("%s is not a loopback HOST:PORT, and anyone who reached it could call; "+
				"give --token-file, or --allow-unauthenticated", address)
		}
	}
	return nil
}
