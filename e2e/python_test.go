package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// python is a virtual environment outside the checkout, beside a copy of the package's source. It sees the system's
// packages, and fetches none.
type python struct {
	folder, program string
	env             []string
}

func newPython(t testing.TB) python {
	// A system's Python packages are for its own interpreter, which need not be the first on the PATH.
	const needs = "build, ensurepip, google.protobuf, grpc, numpy, pandas, pytest, setuptools, wheel"
	systems := []string{"/usr/bin/python3", "python3"}
	hasAll := func(name string) bool { return exec.Command(name, "-c", "import "+needs).Run() == nil }
	at := slices.IndexFunc(systems, hasAll)
	if at < 0 && os.Getenv("CI") == "" {
		t.Skipf("no Python has all of %s; .ci/run lists Debian's packages", needs)
	} else if at < 0 {
		t.Fatalf("no Python has all of %s", needs)
	}
	p := python{folder: t.TempDir(), program: systems[at]}
	p.env = command([]string{
		"WETBULB_BINARY=" + binary, "PYTHONPATH=", "PYTHONDONTWRITEBYTECODE=1", "PYTHONUTF8=1", "PIP_NO_INDEX=1",
		"PIP_NO_CACHE_DIR=1", "PIP_DISABLE_PIP_VERSION_CHECK=1",
	}).Env
	for _, name := range []string{"clients/python/src/wetbulb", "clients/python/tests"} {
		rpctest.Must(0, os.CopyFS(filepath.Join(p.folder, "clone", name), os.DirFS("../"+name)))
	}
	project := rpctest.Must(os.ReadFile("../clients/python/pyproject.toml"))
	put(filepath.Join(p.folder, "clone/clients/python"), "pyproject.toml", string(project))
	p.run(t, "-m", "venv", "--system-site-packages", "venv")
	p.program = filepath.Join(p.folder, "venv/bin/python")
	return p
}

// run gives what the program printed.
func (p python) run(t testing.TB, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), p.program, args...)
	cmd.Dir = p.folder
	cmd.Env = p.env
	printed, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, printed)
	}
	return string(printed)
}

func (p python) with(settings ...string) python {
	p.env = slices.Concat(p.env, settings)
	return p
}

func (p python) installWheel(t testing.TB) {
	p.run(t, "-m", "build", "--wheel", "--no-isolation", "--outdir", "dist", "clone/clients/python")
	p.run(t, "-m", "pip", "install", rpctest.Must(filepath.Glob(filepath.Join(p.folder, "dist/wetbulb-*.whl")))[0])
}

func inCheckout(path string) string { return rpctest.Must(filepath.Abs(filepath.Join("..", path))) }

func TestPython(t *testing.T) {
	p := newPython(t)
	p.installWheel(t)

	t.Run("tests", func(t *testing.T) {
		identity := t.TempDir()
		newIdentity(identity)
		p := p.with("WETBULB_TEST_IDENTITY="+identity, "WETBULB_TEST_EXAMPLES="+inCheckout("examples"))
		t.Log(p.run(t, "-m", "pytest", "-q", "clone/clients/python"))
		p.with("PROTOCOL_BUFFERS_PYTHON_IMPLEMENTATION=python").run(t, "-m", "pytest", "-q",
			"clone/clients/python/tests/test_answers.py", "clone/clients/python/tests/test_errors.py")
	})
	t.Run("guide", func(t *testing.T) { followPythonGuide(t, p) })
	t.Run("example", func(t *testing.T) {
		checkExampleClient(t, p.run(t, inCheckout("examples/clients/python/client.py"), serve(t, nil).GRPC))
	})
	t.Run("replicas", func(t *testing.T) {
		gateway, replicas := startJetReplicas(t)
		served := func(replica *process) float64 { return replica.metric(answered, "RateJets") }
		before := []float64{served(replicas[0]), served(replicas[1])}
		p.rateJets(t, gateway, 512, 8)
		eventually(t, "both replicas to count two parts", func() bool { // One call more opens the connection.
			return min(served(replicas[0])-before[0], served(replicas[1])-before[1]) >= 2
		})
	})
	t.Run("git", func(t *testing.T) {
		need(t, "git")
		git := p
		git.program = "git"
		git.run(t, "init", "--quiet", "clone")
		git.run(t, "-C", "clone", "add", "clients/python/pyproject.toml", "clients/python/src/wetbulb")
		git.run(t, "-C", "clone", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Test")
		url := "git+file://" + p.folder + "/clone#subdirectory=clients/python"
		p.run(t, "-m", "pip", "uninstall", "--yes", "wetbulb")
		p.run(t, "-m", "pip", "install", "--no-build-isolation", url)
		checkExampleClient(t, p.run(t, inCheckout("examples/clients/python/client.py"), serve(t, nil).GRPC))
	})
}

// followPythonGuide runs the page's "python" blocks as one program, and holds each to the output shown after it.
func followPythonGuide(t *testing.T, p python) {
	const path, divider = "../docs/guides/python.md", "--- the next block ---"
	page := string(rpctest.Must(os.ReadFile(path)))
	blocks := slices.DeleteFunc(blocksOf(page), func(b block) bool { return b.language != "python" })
	var program strings.Builder
	for _, b := range blocks {
		program.WriteString(b.code + "print('" + divider + "')\n")
	}
	r := newReader(t, serve(t, nil))
	printed, err := r.run(t, p.program, "-u", "-X", "utf8", "-c", r.here.Replace(program.String()))
	outputs := strings.Split(printed, divider+"\n")
	if err != nil || len(blocks) == 0 || len(outputs) != len(blocks)+1 {
		t.Fatalf("%v\n%s", err, printed)
	}
	for i, b := range slices.Backward(blocks) {
		switch {
		case b.shows(outputs[i]):
		case *update && b.outputAt >= 0:
			page = page[:b.outputAt] + outputs[i] + page[b.outputAt+len(b.output):]
			rpctest.Must(0, os.WriteFile(path, []byte(page), 0o644))
		default:
			t.Errorf("%sis shown with\n%sbut prints\n%s", b.code, b.output, outputs[i])
		}
	}
}

// startJetReplicas gives a gateway that has reached both of two sprayjet replicas, which have one core each.
func startJetReplicas(t testing.TB) (gateway *process, replicas [2]*process) {
	env := []string{"WETBULB_PSYCHRO_ADDR=" + serve(t, nil, "psychro").GRPC}
	for i := range replicas {
		replicas[i] = serve(t, append(env, "GOMAXPROCS=1"), "sprayjet")
	}
	gateway = serve(t, env, "gateway", "--sprayjet-addr", replicas[0].GRPC+","+replicas[1].GRPC)
	eventually(t, "the gateway to reach both replicas", func() bool {
		gateway.http("/"+simulateJet, example(t, "jet/condition1.json"))
		return min(replicas[0].metric(answered), replicas[1].metric(answered)) > 0
	})
	return gateway, replicas
}

// rateJets gives the seconds that a batch took.
func (p python) rateJets(t testing.TB, gateway *process, rows, callsAtOnce int) float64 {
	script := inCheckout("e2e/testdata/rate_jets.py")
	printed := p.run(t, script, gateway.GRPC, strconv.Itoa(rows), strconv.Itoa(callsAtOnce))
	seconds, err := strconv.ParseFloat(strings.TrimSpace(printed), 64)
	if err != nil {
		t.Fatal(printed)
	}
	return seconds
}

// BenchmarkPythonSplitBatch times a batch as one call, which one replica answers, and then split over both.
// Each time is the least of three, taken in turn.
func BenchmarkPythonSplitBatch(b *testing.B) {
	const rows = 2000
	p := newPython(b)
	p.installWheel(b)
	gateway, _ := startJetReplicas(b)
	var wholeS, splitS []float64
	for b.Loop() {
		for range 3 {
			wholeS = append(wholeS, p.rateJets(b, gateway, rows, 1))
			splitS = append(splitS, p.rateJets(b, gateway, rows, 8))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slices.Min(wholeS), "whole-s")
	b.ReportMetric(slices.Min(splitS), "split-s")
	b.ReportMetric(slices.Min(wholeS)/slices.Min(splitS), "times-faster")
}
