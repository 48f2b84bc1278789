package gateway_test

import (
	"cmp"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/gateway"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// visit is a request, its headers as NAME=VALUE separated by spaces, and the status that it should get.
type visit struct {
	request, headers string
	want             int
}

const (
	postState = "POST " + statePath
	crossSite = "Sec-Fetch-Site=cross-site "
	link      = crossSite + "Sec-Fetch-Mode=navigate"
)

func (e edge) visit(v visit) http.Header {
	e.t.Helper()
	method, path, _ := strings.Cut(v.request, " ")
	body := map[string]string{http.MethodPost: air}[method]
	request := rpctest.Must(http.NewRequestWithContext(e.t.Context(), method, e.url+path, strings.NewReader(body)))
	for header := range strings.FieldsSeq(v.headers) {
		name, value, _ := strings.Cut(header, "=")
		request.Header.Set(name, strings.ReplaceAll(value, "+", " "))
	}
	request.Host = cmp.Or(request.Header.Get("Host"), request.Host)
	response := rpctest.Must(http.DefaultClient.Do(request))
	defer func() { _ = response.Body.Close() }()
	answer := string(rpctest.Must(io.ReadAll(response.Body)))
	if response.StatusCode != v.want || v.want == http.StatusForbidden && !strings.Contains(answer, "--allowed-") {
		e.t.Errorf("%v: status %d, %.200s", v, response.StatusCode, answer)
	}
	return response.Header
}

func withToken(c *gateway.Config) {
	c.Authenticate = func(token string) bool { return token == "good" }
}

func TestOtherSitesAndHostsAreRefusedWithNoTokens(t *testing.T) {
	e := withPsychro(t)
	for _, v := range []visit{
		{postState, "", 200}, // curl, or a spreadsheet
		{postState, "Sec-Fetch-Site=same-origin Origin=" + e.url, 200},
		{postState, "Origin=" + e.url, 200},
		{postState, crossSite + "Origin=https://other.example", 403},
		{postState, "Sec-Fetch-Site=same-site Origin=http://127.0.0.1:1", 403},
		{postState, "Origin=https://other.example", 403},
		{postState, "Origin=null", 403},
		{postState, link, 403}, // a form

		// The guard comes before the routes, so it covers any that there may be.
		{"GET /v1/any/call", "", 404},
		{"GET /v1/any/call", "Sec-Fetch-Site=none Sec-Fetch-Mode=navigate", 404},
		{"GET /v1/any/call", crossSite + "Sec-Fetch-Mode=no-cors", 403},
		{"GET /v1/any/call", "Origin=https://other.example", 403},
		{"GET /v1/any/call", link, 403},
		{"OPTIONS " + statePath, crossSite + "Origin=https://other.example", 403},

		{"GET /", link, 200},
		{"GET /openapi.json", link, 200},
		{"GET /", "Sec-Fetch-Site=none Sec-Fetch-Mode=navigate", 200},
		{"GET /", crossSite + "Sec-Fetch-Mode=cors", 403},

		{postState, "Host=LocalHost:8080", 200},
		{postState, "Host=[::1]:8080", 200},
		{postState, "Host=other.example Origin=http://other.example Sec-Fetch-Site=same-origin", 403},
		{postState, "Host=127.0.0.1.other.example", 403},
		{"GET /", "Host=other.example", 403},
		{"GET /v1/any/call", "Host=0.0.0.0:8080", 403},
		{"GET /v1/any/call", "Host=[::ffff:7f00:1]:8080", 403},
	} {
		e.visit(v)
	}
}

func TestNamedHostsAndOriginsAreAllowed(t *testing.T) {
	e := withPsychro(t, func(c *gateway.Config) {
		c.AllowedHosts = []string{"Wetbulb.example"}
		c.AllowedOrigins = []string{"https://Tools.example:443/"}
	})
	e.visit(visit{postState, "Host=wetbulb.example:8443", 200})
	e.visit(visit{postState, "", 200})
	e.visit(visit{postState, "Host=other.example", 403})
	e.visit(visit{postState, crossSite + "Origin=http://tools.example", 403})
	const tools = crossSite + "Origin=https://tools.example"
	for _, v := range []visit{{postState, tools, 200}, {"OPTIONS " + statePath, tools, 204}} {
		if got := e.visit(v).Get("Access-Control-Allow-Origin"); got != "https://tools.example" {
			t.Errorf("%s is shared with %q", v.request, got)
		}
	}
}

func TestTokensStandInForTheChecks(t *testing.T) {
	e := withPsychro(t, withToken)
	const proxied = crossSite + "Host=wetbulb.example Origin=https://other.example "
	shared := e.visit(visit{postState, proxied + "Authorization=Bearer+good", 200}).Get("Access-Control-Allow-Origin")
	if shared != "" {
		t.Errorf("the answer is shared with %q", shared)
	}
	for _, headers := range []string{"", proxied, "Authorization=Bearer+bad"} {
		got := e.visit(visit{postState, headers, 401}).Values("WWW-Authenticate")
		if strings.Join(got, ",") != "Bearer" {
			t.Errorf("the challenge is %q", got)
		}
	}
}

// openListener is on loopback, and says that it is on every interface.
type openListener struct{ net.Listener }

func (openListener) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4zero} }

func TestBeyondLoopbackHostsAreCheckedOnlyIfNamed(t *testing.T) {
	for want, hosts := range map[int][]string{200: nil, 403: {"wetbulb.example"}} {
		g := rpctest.Must(gateway.New(gateway.Config{Log: slog.New(slog.DiscardHandler), AllowedHosts: hosts}))
		listener := rpctest.Must(net.Listen("tcp", "127.0.0.1:0"))
		go func() { _ = g.Serve(rpc.NewPipe(), openListener{listener}) }()
		e := edge{t: t, url: "http://" + listener.Addr().String()}
		e.visit(visit{"GET /healthz", "Host=other.example", want})
		e.visit(visit{"GET /healthz", "Host=192.0.2.1:8080", 200})
		e.visit(visit{postState, "Origin=https://other.example", 403})
		http.DefaultClient.CloseIdleConnections()
		g.Shutdown(t.Context())
	}
}

func TestBadHostsAndOriginsAreNamed(t *testing.T) {
	for _, host := range []string{"", "*", "https://a.example", "a.example:8080"} {
		err := gateway.Config{AllowedHosts: []string{host}}.CheckAllowed()
		if err == nil || !strings.Contains(err.Error(), "--allowed-hosts") {
			t.Errorf("%q: %v", host, err)
		}
	}
	for _, origin := range []string{"", "*", "null", "a.example", "https://*.example", "https://a.example/page"} {
		err := gateway.Config{AllowedOrigins: []string{origin}}.CheckAllowed()
		if err == nil || !strings.Contains(err.Error(), "--allowed-origins") {
			t.Errorf("%q: %v", origin, err)
		}
	}
}
