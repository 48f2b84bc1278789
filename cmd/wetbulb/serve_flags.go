package main

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/serve"
)

func addGatewayFlags(flags *pflag.FlagSet, config *serve.Config) {
	flags.StringVar(&config.HTTPListen, "http-listen", gatewayHTTP, "`HOST:PORT` for HTTP/JSON")
	flags.StringVar(&config.TLSCert, "tls-cert", "",
		"a PEM `FILE` with the gateway's certificate chain, for both ports")
	flags.StringVar(&config.TLSKey, "tls-key", "", "a PEM `FILE` with its key")
	flags.StringVar(&config.TokenFile, "token-file", "",
		"a `FILE` of bearer tokens, one to a line; callers must then give one")
	flags.BoolVar(&config.AllowUnauthenticated, "allow-unauthenticated", false, "listen beyond loopback with no tokens")
	flags.StringSliceVar(&config.AllowedHosts, "allowed-hosts", nil,
		"the host `NAMES` that HTTP callers may use beside localhost, separated by commas")
	flags.StringSliceVar(&config.AllowedOrigins, "allowed-origins", nil,
		"the `ORIGINS` of other sites whose pages may call, such as https://tools.example.com, separated by commas")
	flags.Float64Var(&config.MaxRate, "max-rate", 20000,
		"the most `CALLS` a second for each token or, without tokens, each address")
}

func addMutualTLSFlags(flags *pflag.FlagSet, config *serve.Config) {
	flags.StringVar(&config.MutualCert, "mtls-cert", "",
		"a PEM `FILE` with this role's certificate, for mutual TLS between roles")
	flags.StringVar(&config.MutualKey, "mtls-key", "", "a PEM `FILE` with its key")
	flags.StringVar(&config.MutualCA, "mtls-ca", "",
		"a PEM `FILE` with the authorities that sign the roles' certificates")
	flags.StringVar(&config.MutualName, "mtls-name", "",
		"the `HOST` by which other roles call this one; it is not ready until its certificate names that")
}

func addLimitFlags(flags *pflag.FlagSet, config *serve.Config) {
	flags.IntVar(&config.Calls, "max-calls", 256, "the most `CALLS` under way at once")
	flags.DurationVar(&config.CallTime, "max-call-time", 15*time.Minute, "the longest that a call may take")
	flags.DurationVar(&config.Stall, "max-stall", time.Minute,
		"the longest wait for a caller to send its request, or to make room for more of the answer")
	flags.DurationVar(&config.MaxConnectionAge, "max-connection-age", 30*time.Second,
		"when a caller is told to connect afresh, and so finds new replicas")
}

func checkLimits(config serve.Config) error {
	limits := map[string]float64{
		"max-calls":          float64(config.Calls),
		"max-rate":           config.MaxRate,
		"max-call-time":      float64(config.CallTime),
		"max-stall":          float64(config.Stall),
		"max-connection-age": float64(config.MaxConnectionAge),
	}
	for _, name := range slices.Sorted(maps.Keys(limits)) {
		if !(limits[name] >= 0) {
			return fmt.Errorf("--%s must be positive, or 0 for no limit", name)
		}
	}
	return nil
}

// backEndAddresses gives the addresses that the flags name, or the defaults if they name none. A gateway that is
// told of some back ends routes to no others, so that a role added by a later release cannot make it unready.
func backEndAddresses(flags *pflag.FlagSet, calls []serve.BackEnd) map[string]string {
	given := map[string]string{}
	defaults := map[string]string{}
	for _, backEnd := range calls {
		defaults[backEnd.Role] = backEnd.Address
		if flag := flags.Lookup(backEnd.Role + "-addr"); flag.Changed {
			given[backEnd.Role] = flag.Value.String()
		}
	}
	if len(given) == 0 {
		return defaults
	}
	return given
}
