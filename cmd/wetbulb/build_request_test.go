package main

import (
	"bytes"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	reflectionv1 "google.golang.org/grpc/reflection/grpc_reflection_v1"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/cli"
	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/serve"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/platform/rpc"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

func startBuilder(t *testing.T, changes ...func(*serve.Config)) *grpc.ClientConn {
	config := serve.Config{
		GRPCListen: "127.0.0.1:0", HTTPListen: "127.0.0.1:0", BuildRequest: cli.BuildRequest,
		Log: slog.New(slog.DiscardHandler),
	}
	for _, change := range changes {
		change(&config)
	}
	process := rpctest.Must(serve.Start(config))
	conn := rpctest.Must(rpc.Dial(process.GRPCAddr.String()))
	t.Cleanup(func() {
		_ = conn.Close()
		_ = process.Wait(t.Context())
	})
	return conn
}

// buildRequest gives the merged answer, whose messages must each fit a default client.
func buildRequest(
	t *testing.T, conn *grpc.ClientConn, asked string, files ...*commonv1.File,
) (*gatewayv1.BuildRequestResponse, error) {
	request := rpctest.Parse[gatewayv1.BuildRequestRequest](t, asked)
	request.Files = files
	client := gatewayv1.NewGatewayServiceClient(conn)
	messages, err := rpctest.Collect(client.BuildRequest(t.Context(), request, grpc.MaxCallRecvMsgSize(4<<20)))
	whole := &gatewayv1.BuildRequestResponse{}
	for _, message := range messages {
		proto.Merge(whole, message)
	}
	return whole, err
}

func TestBuildRequestLeavesAColumnToTheClient(t *testing.T) {
	built := rpctest.Must(buildRequest(t, startBuilder(t), `{"call": "psychro/states", "inputs": [
		{"name": "dry_bulb", "column_unit": "F"}, {"name": "air.relative-humidity", "values": ["30 %", "40 %"]}]}`))
	request := &psychrov1.ComputeStatesRequest{}
	rpctest.Must(0, proto.Unmarshal(bytes.Join(built.RequestPieces, nil), request))
	if want := (&commonv1.AirColumns{RelativeHumidity: []float64{0.3, 0.4}}); !proto.Equal(request.Air, want) {
		t.Errorf("built %v", request)
	}
	column := built.Bindings[0]
	if column.Name != "dry_bulb" || column.Field != "air.dry_bulb_c" {
		t.Errorf("bound %v", column)
	}
	check.Near(t, "212 °F", (212-column.Zero)*column.Scale, 100, 1e-12)
}

func TestBuildRequestSendsALongRequestInPieces(t *testing.T) {
	const rows = 300_000
	table := "dry_bulb_c,dew_point_c\n" + strings.Repeat("30,10\n", rows)
	built := rpctest.Must(buildRequest(t, startBuilder(t), `{"call": "psychro/states", "case_name": "air.csv"}`,
		&commonv1.File{Name: "air.csv", Content: []byte(table)}))
	request := &psychrov1.ComputeStatesRequest{}
	rpctest.Must(0, proto.Unmarshal(bytes.Join(built.RequestPieces, nil), request))
	if got := len(request.GetAir().GetDewPointC()); got != rows {
		t.Errorf("%d rows", got)
	}
}

func TestBuildRequestOpensNoFileOfItsOwn(t *testing.T) {
	conn := startBuilder(t)
	path := rpctest.Must(filepath.Abs("../../examples/cases/synthetic-air.csv"))
	_, err := buildRequest(t, conn, `{"call": "psychro/states", "inputs": [{"name": "table", "values": ["`+path+`"]}]}`)
	if status.Code(err) != codes.InvalidArgument || !strings.Contains(err.Error(), "did not come") {
		t.Error(err)
	}
	built := rpctest.Must(buildRequest(t, conn, `{"call": "psychro/states", "case_name": "site/case.yaml"}`,
		&commonv1.File{Name: "site/case.yaml", Content: []byte("table: ./../air.csv")}))
	missing := []*gatewayv1.MissingFile{{Path: "./../air.csv", Name: "air.csv"}}
	if !proto.Equal(built, &gatewayv1.BuildRequestResponse{MissingFiles: missing}) {
		t.Error(built)
	}
}

func TestBuildRequestRefusesWhatIsNoInput(t *testing.T) {
	conn := startBuilder(t)
	long := strings.Repeat("1", 300<<10)
	for inputs, words := range map[string]string{
		`{"name": "output", "values": ["answer.csv"]}`:                             "output is not an input",
		`{"name": "sweep", "values": ["dry-bulb=1,2"]}`:                            "sweep is not an input",
		`{"name": "decimal", "values": ["dot"]}`:                                   "--decimal",
		`{"name": "time_zone", "column_unit": ""}`:                                 "--time-zone",
		`{"name": "dry_bulb", "column_unit": "F"}`:                                 "takes one value",
		`{"name": "dry_bulb", "values": ["1"]}, {"name": "dry_bulb_c"}`:            "given twice",
		`{"name": "dry_bulb", "values": ["` + long + `"]}`:                         "over the limit",
		strings.Repeat(`{"name": "dry_bulb"}, `, 2000) + `{"name": "over_liquid"}`: "2000",
	} {
		_, err := buildRequest(t, conn, `{"call": "psychro/state", "inputs": [`+inputs+`]}`)
		if status.Code(err) != codes.InvalidArgument || !strings.Contains(err.Error(), words) {
			t.Errorf("%.80s: %v", inputs, err)
		}
	}
	for _, call := range []string{"", "weather", "psychro/stat"} {
		if _, err := buildRequest(t, conn, `{"call": "`+call+`"}`); status.Code(err) != codes.NotFound {
			t.Errorf("%q: %v", call, err)
		}
	}
}

func TestBuildRequestIsUnderTheGatewaysLimits(t *testing.T) {
	const state = `{"call": "psychro/state"}`
	tokens := filepath.Join(t.TempDir(), "tokens")
	rpctest.Must(0, os.WriteFile(tokens, []byte("a-token-that-must-stay-secret"), 0o600))
	guarded := startBuilder(t, func(c *serve.Config) { c.TokenFile = tokens })
	if _, err := buildRequest(t, guarded, state); status.Code(err) != codes.Unauthenticated {
		t.Errorf("with no token: %v", err)
	}
	slow := startBuilder(t, func(c *serve.Config) { c.MaxRate = 1e-6 })
	rpctest.Must(buildRequest(t, slow, state))
	if _, err := buildRequest(t, slow, state); rpcerror.Limit(err) != "max-rate" {
		t.Errorf("a second call: %v", err)
	}
	files := slices.Repeat([]*commonv1.File{{}}, 200_000)
	if _, err := buildRequest(t, startBuilder(t), state, files...); rpcerror.Limit(err) != "request-parts" {
		t.Errorf("a request that would swell: %v", err)
	}
}

func TestReflectionListsTheGatewaysOwnService(t *testing.T) {
	stream := rpctest.Must(reflectionv1.NewServerReflectionClient(startBuilder(t)).ServerReflectionInfo(t.Context()))
	rpctest.Must(0, stream.Send(rpctest.Parse[reflectionv1.ServerReflectionRequest](t, `{"list_services": ""}`)))
	if listed := rpctest.Must(stream.Recv()).String(); !strings.Contains(listed, "wetbulb.gateway.v1.GatewayService") {
		t.Error(listed)
	}
}
