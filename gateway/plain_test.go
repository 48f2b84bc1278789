package gateway_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"google.golang.org/grpc"

	"github.com/wetbulb/wetbulb/gateway"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// plainly gives a gateway a plain route that does what a test tells it to.
func plainly(run func(*http.Request, grpc.ClientConnInterface) error) func(*gateway.Config) {
	return func(c *gateway.Config) {
		c.PlainRoute = func(_ http.ResponseWriter, r *http.Request, services grpc.ClientConnInterface) error {
			return run(r, services)
		}
	}
}

// holding is a route on which /v1/hold takes most of the memory until its caller goes.
func holding(began chan<- struct{}) func(*gateway.Config) {
	return plainly(func(r *http.Request, _ grpc.ClientConnInterface) error {
		if err := workload.Reserve(r.Context(), rpc.MaxHeldBytes*3/4); err != nil || r.URL.Path != "/v1/hold" {
			return err
		}
		began <- struct{}{}
		<-r.Context().Done()
		return r.Context().Err()
	})
}

func TestThePlainRouteHoldsItsShareUntilItsCallerGoes(t *testing.T) {
	for limit, maxCalls := range map[string]int{"max-calls": 1, "held-bytes": 0} {
		began := make(chan struct{})
		e := start(t, nil, holding(began), func(c *gateway.Config) { c.MaxCalls = maxCalls })
		ctx, leave := context.WithCancel(t.Context())
		request := rpctest.Must(http.NewRequestWithContext(ctx, "GET", e.url+"/v1/hold", nil))
		go func() {
			if response, err := http.DefaultClient.Do(request); err == nil {
				_ = response.Body.Close()
			}
		}()
		<-began
		e.expect("GET", "/v1/other", "", 429, `"limit":"`+limit+`"`, `"fields":[]`)
		leave()
		for httpStatus := 0; httpStatus != http.StatusOK; { // A share that is never freed hangs the test.
			response := e.open("GET", "/v1/other", "")
			httpStatus = response.StatusCode
			_ = response.Body.Close()
		}
	}
}

func TestThePlainRouteIsHeldToTheCallTime(t *testing.T) {
	e := start(t, nil, holding(make(chan struct{}, 1)),
		func(c *gateway.Config) { c.MaxCallTime = 20 * time.Millisecond })
	e.expect("GET", "/v1/hold", "", 504, "--max-call-time")
}

func TestEachCallOfThePlainRouteCountsAgainstTheRate(t *testing.T) {
	request := rpctest.Parse[psychrov1.ComputeStateRequest](t, air)
	callsTwice := plainly(func(r *http.Request, services grpc.ClientConnInterface) error {
		client := psychrov1.NewPsychroServiceClient(services)
		ctx, cancel := context.WithTimeout(r.Context(), time.Minute) // which ends before the next call's turn
		defer cancel()
		_, first := client.ComputeState(ctx, request)
		if _, second := client.ComputeState(ctx, request); second == nil {
			t.Error("the second call was not held back")
		}
		return first
	})
	e := withPsychro(t, callsTwice, func(c *gateway.Config) { c.MaxRate = 0.001 })
	e.expect("GET", "/v1/sweep", "", 200)
	e.expect("GET", "/v1/sweep", "", 429, "--max-rate")
}

func TestThePlainRouteHidesOurFaults(t *testing.T) {
	e := start(t, nil, plainly(func(r *http.Request, _ grpc.ClientConnInterface) error {
		if r.URL.Path == "/v1/panic" {
			panic("a detail")
		}
		return errors.New("a detail")
	}))
	for _, path := range []string{"/v1/panic", "/v1/error"} {
		if body := e.expect("GET", path, "", 500, "internal error"); strings.Contains(string(body), "a detail") {
			t.Errorf("%s", body)
		}
	}
}

func TestOtherSitesMayLinkToTheManualAndNotToThePlainRoute(t *testing.T) {
	e := start(t, nil, plainly(func(*http.Request, grpc.ClientConnInterface) error { return nil }))
	for path, want := range map[string]int{"/manual/reference/cli": 200, "/manual": 200, "/v1/psychro/state": 403} {
		request := rpctest.Must(http.NewRequestWithContext(t.Context(), "GET", e.url+path, nil))
		request.Header.Set("Sec-Fetch-Site", "cross-site")
		request.Header.Set("Sec-Fetch-Mode", "navigate")
		response := rpctest.Must(http.DefaultClient.Do(request))
		if body := rpctest.Must(io.ReadAll(response.Body)); response.StatusCode != want {
			t.Errorf("%s: %d, %.200s", path, response.StatusCode, body)
		}
		_ = response.Body.Close()
	}
}
