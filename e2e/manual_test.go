package e2e

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

var update = flag.Bool("update", false, "write the manual's whole outputs and its plots")

var (
	// A fenced block, and the "text" block that follows it at once, which is its output.
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w[^\n]*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?")
	runnable    = regexp.MustCompile(`^(cd \S+\n)?(wetbulb|curl|grpcurl) `)
	boldText    = regexp.MustCompile(`\*\*[^*]+\*\*`)
	number      = regexp.MustCompile(`\d+(?:,\d{3})*(?:\.\d+)?`)
)

// omission is a line of an output that stands for any number of lines.
const omission = "…\n"

// block is code on a page of the manual.
type block struct {
	language, code string
	output         string // as the page shows it, if it does
	outputAt       int    // in the page, or -1
}

func blocksOf(page string) (blocks []block) {
	for _, at := range fencedBlock.FindAllStringSubmatchIndex(page, -1) {
		b := block{language: page[at[2]:at[3]], code: page[at[4]:at[5]], outputAt: at[6]}
		if b.outputAt >= 0 {
			b.output = page[at[6]:at[7]]
		}
		blocks = append(blocks, b)
	}
	return blocks
}

// shows reports whether the page's output is the one printed, line for line, but for its omissions.
func (b block) shows(printed string) bool {
	parts := strings.Split(b.output, omission)
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(part)
	}
	return regexp.MustCompile(`\A` + strings.Join(parts, `(?:.*\n)+`) + `\z`).MatchString(printed)
}

// reader is someone at the top of a clone, with wetbulb installed and serving.
type reader struct {
	folder string
	here   *strings.Replacer // puts this reader's server in place of the manual's
	env    []string
}

func newReader(t testing.TB, server *process) reader {
	folder := t.TempDir()
	rpctest.Must(0, os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../examples")))
	path := []string{filepath.Dir(binary), rpctest.Must(filepath.Abs("../bin")), os.Getenv("PATH")}
	t.Setenv("PATH", strings.Join(path, string(os.PathListSeparator)))
	return reader{
		folder: folder,
		here:   strings.NewReplacer("127.0.0.1:50051", server.GRPC, "127.0.0.1:8080", server.HTTP),
		env:    command([]string{"no_proxy=127.0.0.1"}).Env,
	}
}

// run gives what a terminal would show. It skips the test if the program is not installed, except in CI.
func (r reader) run(t testing.TB, program string, args ...string) (string, error) {
	t.Helper()
	need(t, program)
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = r.folder
	cmd.Env = r.env
	printed, err := cmd.CombinedOutput()
	if len(printed) > 0 && !strings.HasSuffix(string(printed), "\n") {
		printed = append(printed, '\n')
	}
	return string(printed), err
}

func need(t testing.TB, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "" {
		t.Skipf("%s is not installed (make tools builds grpcurl)", program)
	}
}

// TestManual runs each "sh" block that starts with wetbulb, curl or grpcurl, as CONTRIBUTING.md describes. It pins what
// the pages show to what the product prints, and is no evidence that either is right.
func TestManual(t *testing.T) {
	server := serve(t, nil)
	pages := slices.Concat([]string{"../README.md"}, rpctest.Must(filepath.Glob("../docs/*/*.md")))
	for _, path := range pages {
		t.Run(strings.TrimPrefix(strings.TrimPrefix(path, "../"), "docs/"), func(t *testing.T) {
			r := newReader(t, server)
			page := r.follow(t, string(rpctest.Must(os.ReadFile(path))))
			if *update {
				rpctest.Must(0, os.WriteFile(path, []byte(page), 0o644))
			}
			r.checkPlots(t, page)
			if strings.Contains(path, "/guides/") {
				checkBoldFigures(t, page)
			}
		})
	}
}

// follow runs a page's commands in order. It gives the page with its whole outputs brought up to date.
func (r reader) follow(t *testing.T, page string) string {
	grown := 0
	for _, b := range blocksOf(page) {
		script := strings.ReplaceAll(b.code, "go run ./cmd/wetbulb", "wetbulb")
		start := runnable.FindStringSubmatch(script)
		if b.language != "sh" || start == nil || strings.Contains(script, "wetbulb serve") {
			continue
		}
		need(t, start[2])
		printed, err := r.run(t, "sh", "-ec", r.here.Replace(script))
		switch {
		case err != nil && !strings.HasPrefix(b.output, "error: "): // A page may show a refusal.
			t.Errorf("%s%v\n%s", b.code, err, printed)
		case b.outputAt < 0 || b.shows(printed):
		case *update && !strings.Contains(b.output, omission):
			at := b.outputAt + grown
			page = page[:at] + printed + page[at+len(b.output):]
			grown += len(printed) - len(b.output)
		default:
			t.Errorf("%sis shown with\n%sbut prints\n%s", b.code, b.output, printed)
		}
	}
	return page
}

// checkPlots compares each plot that the commands drew with the page's picture of the same name.
func (r reader) checkPlots(t *testing.T, page string) {
	for _, plot := range rpctest.Must(filepath.Glob(filepath.Join(r.folder, "*.svg"))) {
		picture := "pictures/" + filepath.Base(plot)
		if !strings.Contains(page, picture+")") {
			continue
		}
		drawn := rpctest.Must(os.ReadFile(plot))
		if *update {
			rpctest.Must(0, os.WriteFile("../docs/"+picture, drawn, 0o644))
		} else if shown, _ := os.ReadFile("../docs/" + picture); !slices.Equal(shown, drawn) {
			t.Errorf("docs/%s is stale; run make docs", picture)
		}
	}
}

// checkBoldFigures holds a guide's reading of its answer to the outputs that it shows.
func checkBoldFigures(t *testing.T, page string) {
	var shown []string
	for _, b := range blocksOf(page) {
		shown = append(shown, number.FindAllString(b.output, -1)...)
	}
	for _, bold := range boldText.FindAllString(fencedBlock.ReplaceAllString(page, ""), -1) {
		for _, figure := range number.FindAllString(bold, -1) {
			if !slices.Contains(shown, strings.ReplaceAll(figure, ",", "")) {
				t.Errorf("%s: no output shows %s", bold, figure)
			}
		}
	}
}

func TestAnOutputShowsOnlyWhatWasPrinted(t *testing.T) {
	const printed = "title\ncold 31.5\nwarm 40\nend\n"
	for output, want := range map[string]bool{
		printed: true, "…\ncold 31.5\n…\n": true, "title\n…\nend\n": true,
		"title\n": false, "…\ncold 31.6\n…\n": false, "…\nold 31.5\n…\n": false, "…\nend\n…\n": false,
		"…\nwarm 40\n…\ncold 31.5\n…\n": false, "…\ncold 3..5\n…\n": false,
	} {
		if (block{output: output}).shows(printed) != want {
			t.Errorf("%q: want %v", output, want)
		}
	}
}
