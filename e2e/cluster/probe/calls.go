package probe

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/metadata"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/examples"
	"github.com/wetbulb/wetbulb/internal/contract/api"
)

// callTimeout is no test of speed.
const callTimeout = time.Minute

// call is an RPC with its example, which is empty if it has none.
type call struct {
	method  protoreflect.MethodDescriptor
	body    []byte
	request proto.Message
}

func exampleCalls() ([]call, error) {
	var calls []call
	for _, service := range api.Services {
		for _, method := range service.Calls() {
			body, err := examples.Request(string(method.Name()))
			c := call{method: method, body: body, request: api.New(method.Input()).Interface()}
			if err == nil {
				err = protojson.Unmarshal(c.body, c.request)
			}
			if err != nil {
				return nil, fmt.Errorf("the example of %s: %w", method.Name(), err)
			}
			calls = append(calls, c)
		}
	}
	return calls, nil
}

type gateway struct{ grpcAddress, httpAddress, token string }

// caller keeps one connection, as a user's program would. It has no retries but those of a stock client.
type caller interface {
	answer(context.Context, call) ([]byte, error)
	close()
}

type grpcCaller struct {
	gateway
	conn *grpc.ClientConn
}

func (g gateway) overGRPC() (caller, error) {
	conn, err := grpc.NewClient(g.grpcAddress, grpc.WithTransportCredentials(insecure.NewCredentials()),
		grpc.WithDisableServiceConfig(), grpc.WithNoProxy())
	return grpcCaller{g, conn}, err
}

func (g grpcCaller) close() { _ = g.conn.Close() }

func (g grpcCaller) answer(ctx context.Context, c call) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	ctx = metadata.AppendToOutgoingContext(ctx, "authorization", "Bearer "+g.token)
	var messages []proto.Message
	err := api.Invoke(ctx, g.conn, c.method, c.request, func(m proto.Message) { messages = append(messages, m) })
	var all []byte
	for i := 0; err == nil && i < len(messages); i++ {
		all, err = proto.MarshalOptions{Deterministic: true}.MarshalAppend(all, messages[i])
	}
	if err != nil {
		return nil, fmt.Errorf("%s over gRPC: %w", c.method.Name(), err)
	}
	return all, nil
}

type httpCaller struct {
	gateway
	client *http.Client
}

func (g gateway) overHTTP() httpCaller {
	return httpCaller{g, &http.Client{Transport: &http.Transport{}, Timeout: callTimeout}}
}

func (h httpCaller) close() { h.client.CloseIdleConnections() }

func (h httpCaller) answer(ctx context.Context, c call) ([]byte, error) {
	status, body, err := h.send(ctx, http.MethodPost, api.Route(c.method), c.body)
	// A stream that fails partway has its error in the body.
	if err == nil && (status != http.StatusOK || bytes.Contains(body, []byte(`{"error"`))) {
		err = fmt.Errorf("status %d, %s", status, body[max(0, len(body)-300):])
	}
	if err != nil {
		return nil, fmt.Errorf("%s over HTTP: %w", c.method.Name(), err)
	}
	return body, nil
}

func (h httpCaller) send(ctx context.Context, verb, path string, body []byte) (status int, answer []byte, err error) {
	request, err := http.NewRequestWithContext(ctx, verb, "http://"+h.httpAddress+path, bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	request.Header.Set("Authorization", "Bearer "+h.token)
	response, err := h.client.Do(request)
	if err != nil {
		return 0, nil, err
	}
	defer func() { _ = response.Body.Close() }()
	answer, err = io.ReadAll(response.Body)
	return response.StatusCode, answer, err
}

// callAll makes every call once over each protocol.
func (g gateway) callAll(ctx context.Context) (tally Tally, err error) {
	calls, err := exampleCalls()
	if err != nil {
		return tally, err
	}
	overGRPC, err := g.overGRPC()
	if err != nil {
		return tally, err
	}
	for _, through := range []caller{overGRPC, g.overHTTP()} {
		for _, c := range calls {
			answer, err := through.answer(ctx, c)
			if err == nil && len(answer) == 0 {
				err = fmt.Errorf("%s has an empty answer", c.method.Name())
			}
			tally.count(through, err)
		}
		through.close()
	}
	return tally, nil
}

// takesToken reports whether the gateway lets its token in.
func (g gateway) takesToken(ctx context.Context) (bool, error) {
	status, _, err := g.overHTTP().send(ctx, http.MethodGet, "/metrics", nil)
	return status == http.StatusOK, err
}

// countHTTPCalls reads from one gateway pod how often it has answered the call that the load makes only over HTTP.
func (g gateway) countHTTPCalls(ctx context.Context) (float64, error) {
	status, page, err := g.overHTTP().send(ctx, http.MethodGet, "/metrics", nil)
	if err != nil {
		return 0, err
	}
	if status != http.StatusOK {
		return 0, fmt.Errorf("/metrics has status %d", status)
	}
	var sum float64
	for line := range strings.Lines(string(page)) {
		if strings.HasPrefix(line, "rpc_server_call_duration_seconds_count{") && strings.Contains(line, onlyOverHTTP) {
			words := strings.Fields(line)
			count, err := strconv.ParseFloat(words[len(words)-1], 64)
			if err != nil {
				return 0, err
			}
			sum += count
		}
	}
	return sum, nil
}
