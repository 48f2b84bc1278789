package main

import (
	"strings"
	"testing"
)

// The expected answer is that of the table's own total.
func TestHeatLoadAsASumOfColumns(t *testing.T) {
	const command = "canal search-heat-sink " + cases + "heat-sink-search.yaml --format csv"
	table := write(t, "load.csv", "Days,Decay heat (MW),\"Pumps, fans (kW)\",Pool,Total (MW),Spare (MW)\n"+
		"0.01,60,4000,2,66,\n1,20,4000,2,26,1\n10,8,3000,2,13,1\n")
	run := func(args ...string) (string, string) {
		stdout, stderr, _ := wetbulb(t, command+" --heat-load "+table, args...)
		return stdout, stderr
	}
	parts := []string{"--sum-column", "decay heat", "--sum-column", "Pumps, fans", "--sum-column", "Pool"}
	want, said := run("--sum-column", "Total")
	if !strings.Contains(said, "not used in the calculation: Decay heat (MW)") {
		t.Errorf("the total alone: %s", said)
	}
	if got, said := run(append(parts, "--column", "Pool=MW")...); got != want || strings.Count(got, "\n") != 2 {
		t.Errorf("the parts give %s%s, and the total %s", got, said, want)
	}
	for problem, args := range map[string][]string{
		"has no unit":        parts,
		"count twice":        append([]string{"--sum-column", "Total", "--column", "Pool=MW"}, parts...),
		"has no column":      {"--sum-column", "Fission"},
		"named twice":        {"--sum-column", "Total", "--sum-column", "Total (MW)"},
		"row 2, column F (S": {"--sum-column", "Spare"},
	} {
		if got, said := run(args...); got != "" || !strings.Contains(said, problem) {
			t.Errorf("%q: want %q, in %s", args, problem, said)
		}
	}
	const noTable = "canal search-heat-sink ../../examples/canal/synthetic-heat-sink.json --sum-column Total"
	if got, said, _ := wetbulb(t, noTable); got != "" || !strings.Contains(said, "from no table") {
		t.Errorf("with no table: %s", said)
	}
}
