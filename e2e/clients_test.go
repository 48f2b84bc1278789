package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// shell runs a line as a user would type it, at the top of the clone. It skips
// the test if the program is neither in bin/ nor on the PATH, except in CI.
func shell(t *testing.T, line string) []byte {
	t.Helper()
	bin, err := filepath.Abs("../bin")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	t.Setenv("no_proxy", "127.0.0.1")
	need(t, strings.Fields(line)[0])
	cmd := exec.CommandContext(t.Context(), "sh", "-c", line)
	cmd.Dir, cmd.Stderr = "..", t.Output()
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", line, err, out)
	}
	return out
}

// The reaches are another program's, for the paper's Table 1.
func TestRealClientsStreamTable1(t *testing.T) {
	all := serve(t, nil)
	for client, line := range map[string]string{
		"grpcurl":        "grpcurl -plaintext -d @ " + all.GRPC + " " + simulateJet + " < %s",
		"grpcurl -proto": "grpcurl -plaintext -import-path proto -proto wetbulb/sprayjet/v1/sprayjet.proto -d @ " + all.GRPC + " " + simulateJet + " < %s",
		"curl":           "curl -sS http://" + all.HTTP + "/" + simulateJet + " -d @%s",
	} {
		t.Run(client, func(t *testing.T) {
			for i, reachM := range []float64{0.468, 0.770, 1.443} {
				messages := jetMessages(t, shell(t, fmt.Sprintf(line, fmt.Sprintf("examples/jet/condition%d.json", i+1))))
				if len(messages) != 11 {
					t.Fatalf("%d messages", len(messages))
				}
				check.Close(t, "reach", messages[10].GetSummary().GetReachM(), reachM, 0.015)
				for j, message := range messages[:10] {
					check.Near(t, "z", message.GetPoint().GetZM(), reachM*float64(j)/9, 0.015*reachM)
				}
			}
		})
	}
}

// jetMessages reads a run of JSON objects, bare or each under "result".
func jetMessages(t *testing.T, out []byte) (messages []*sprayjetv1.SimulateJetResponse) {
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var object json.RawMessage
		var wrapped struct{ Result json.RawMessage }
		if err := decoder.Decode(&object); err != nil {
			t.Fatal(err)
		}
		if json.Unmarshal(object, &wrapped) == nil && wrapped.Result != nil {
			object = wrapped.Result
		}
		messages = append(messages, rpctest.Parse[sprayjetv1.SimulateJetResponse](t, string(object)))
	}
	return messages
}

func TestPrintedCallsWork(t *testing.T) {
	all := serve(t, nil)
	for _, c := range [][2]string{{"curl", "END_REASON_EVAPORATED"}, {"grpcurl", "21.515"}} {
		var line string
		for !strings.HasPrefix(line, "  "+c[0]+" ") {
			var err error
			if line, err = all.stdout.ReadString('\n'); err != nil {
				t.Fatal(err)
			}
		}
		t.Run(c[0], func(t *testing.T) {
			if out := shell(t, line); !bytes.Contains(out, []byte(c[1])) {
				t.Errorf("%s gave %s", line, out)
			}
		})
	}
}

func TestGrpcurlListsAndDescribes(t *testing.T) {
	all := serve(t, nil)
	for args, want := range map[string]string{
		"list":                           "wetbulb.sprayjet.v1.SprayJetService",
		"describe wetbulb.common.v1.Air": "max: 95",
		"grpc.health.v1.Health/Check":    "SERVING",
	} {
		if out := shell(t, "grpcurl -plaintext "+all.GRPC+" "+args); !bytes.Contains(out, []byte(want)) {
			t.Errorf("%s gave %s", args, out)
		}
	}
}

// checkExampleClient takes what a client in examples/ prints. The reach is another program's.
func checkExampleClient(t *testing.T, printed string) {
	t.Helper()
	if strings.Count(printed, "°C") < 10 || !strings.Contains(printed, "reach 2.33 m") {
		t.Error(printed)
	}
}

func TestTheExampleClientInGo(t *testing.T) {
	checkExampleClient(t, string(shell(t, "go run ./examples/clients/go "+serve(t, nil).GRPC)))
}

func TestProtocCompilesTheContractFromABareClone(t *testing.T) {
	stubs := t.TempDir()
	shell(t, "protoc -I proto --python_out="+stubs+" $(find proto -name '*.proto')")
	if _, err := os.Stat(filepath.Join(stubs, "wetbulb/sprayjet/v1/jet_pb2.py")); err != nil {
		t.Error(err)
	}
}
