package manual

import (
	"flag"
	"log/slog"
	"math"
	"os"
	"path/filepath"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/cmd/wetbulb/internal/serve"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/present/results"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

var update = flag.Bool("update", false, "write the generated pages")

func expectCurrent(t *testing.T, name, text string) {
	path := filepath.Join("../../../../docs", name)
	if *update {
		rpctest.Must(0, os.MkdirAll(filepath.Dir(path), 0o755))
		rpctest.Must(0, os.WriteFile(path, []byte(text), 0o644))
	} else if old, _ := os.ReadFile(path); string(old) != text {
		t.Errorf("docs/%s is stale; run make docs", name)
	}
}

func TestReferenceIsCurrent(t *testing.T) { expectCurrent(t, "reference/calls.md", Reference()) }

func ours(t *testing.T, conn *grpc.ClientConn, c Case) float64 {
	var method protoreflect.MethodDescriptor
	for _, service := range api.Services {
		if found := service.Methods().ByName(protoreflect.Name(c.Call)); found != nil {
			method = found
		}
	}
	request := api.New(method.Input()).Interface()
	rpctest.Must(0, protojson.Unmarshal([]byte(c.Request), request))
	var messages []proto.Message
	if err := api.Invoke(t.Context(), conn, method, request, func(m proto.Message) { messages = append(messages, m) }); err != nil {
		t.Fatal(c.What, err)
	}
	var columns []*results.Column
	for _, sheet := range results.New(messages...).All() {
		columns = append(columns, sheet.Columns...)
	}
	for _, column := range columns {
		if column.Heading() == c.Result && c.Derive != nil {
			return c.Derive(column.Number(0))
		} else if column.Heading() == c.Result {
			return column.Number(0)
		}
	}
	return math.NaN()
}

func TestPublishedValuesAndTheirPage(t *testing.T) {
	conn, stop, err := serve.Local(slog.New(slog.DiscardHandler))
	if err != nil {
		t.Fatal(err)
	}
	defer stop()
	var outcomes []Outcome
	for _, c := range Cases() {
		o := Outcome{c, ours(t, conn, c)}
		if off := math.Abs(o.Difference()); c.Miss && !(off > c.Tolerance) || !c.Miss && !(off <= c.Tolerance) {
			t.Errorf("%s, %s: ours is %g against %g within %g, and it is listed as a miss: %v", c.Source, c.What, o.Ours, c.Published, c.Tolerance, c.Miss)
		}
		outcomes = append(outcomes, o)
	}
	request := rpctest.Parse[sprayjetv1.SimulateJetRequest](t, MeasuredSpray())
	spray := rpctest.Must(rpctest.Collect(sprayjetv1.NewSprayJetServiceClient(conn).SimulateJet(t.Context(), request)))
	points := []*sprayjetv1.JetPoint{spray[0].GetPoint(), spray[1].GetPoint()}
	for name, text := range rpctest.Must(Validation(outcomes, points)) {
		expectCurrent(t, name, text)
	}
}
