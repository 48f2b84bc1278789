package e2e

import (
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// jobs lists the workbench's by name.
func jobs(t testing.TB) (names []string) {
	source := string(rpctest.Must(os.ReadFile("../gateway/workbench/jobs.js")))
	for _, job := range regexp.MustCompile(`(?m)^    name: "(.+)",$`).FindAllStringSubmatch(source, -1) {
		names = append(names, job[1])
	}
	if len(names) == 0 {
		t.Fatal("found no job")
	}
	return names
}

// mainCommand is the first in a job's guide that is shown with both its output and its plot.
func mainCommand(t testing.TB, job string) string {
	page := string(rpctest.Must(os.ReadFile("../docs/guides/" + job + ".md")))
	blocks := blocksOf(page)
	at := slices.IndexFunc(blocks, func(b block) bool {
		plot := regexp.MustCompile(`--plot (\S+\.svg)`).FindStringSubmatch(b.code)
		return b.language == "sh" && b.output != "" && plot != nil && strings.Contains(page, "pictures/"+plot[1]+")")
	})
	if at < 0 {
		t.Fatalf("the guide %s shows no command with its output and its plot", job)
	}
	return blocks[at].code
}

func TestEveryJobOfTheWorkbenchHasAWorkedGuide(t *testing.T) {
	for _, job := range jobs(t) {
		t.Log(mainCommand(t, job))
	}
}

// BenchmarkGuides gives the time by the clock of each guide's main command, as the best of five runs.
func BenchmarkGuides(b *testing.B) {
	r := newReader(b, serve(b, nil))
	for _, job := range jobs(b) {
		b.Run(job, func(b *testing.B) {
			script := mainCommand(b, job)
			bestS := math.Inf(1)
			for range 5 {
				began := time.Now()
				if printed, err := r.run(b, "sh", "-ec", script); err != nil {
					b.Fatal(err, printed)
				}
				bestS = min(bestS, time.Since(began).Seconds())
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(bestS, "s")
		})
	}
}
