package cli

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// assumption is what was taken for an input, in the user's terms. That of a method names no input.
type assumption struct{ input, words, field string }

// withinEntries splits a name such as "--streams, entry 2, air, pressure".
var withinEntries = regexp.MustCompile(`^(.*?), (entry \d+|\d+ entries), (.*)$`)

func (a assumption) sentence() string {
	if parts := withinEntries.FindStringSubmatch(a.input); parts != nil {
		return fmt.Sprintf("in %s of %s, the %s %s", parts[2], parts[1], strings.ReplaceAll(parts[3], ",", ""), a.words)
	}
	return strings.TrimSpace(a.input + " " + a.words)
}

// assumptions gives one line to a default that several entries of a list took.
func (e explainer) assumptions(all []*commonv1.Assumption) (worded []assumption) {
	key := func(a *commonv1.Assumption) string { return listIndex.ReplaceAllString(a.Field, "") + a.Message }
	counts := map[string]int{}
	for _, a := range all {
		counts[key(a)]++
	}
	for _, a := range all {
		input, field := e.name(a.Field), a.Field
		switch count := counts[key(a)]; {
		case count == 0:
			continue
		case count > 1:
			input = entryNumber.ReplaceAllString(input, fmt.Sprint(count, " entries"))
			field = listIndex.ReplaceAllString(field, "")
		}
		counts[key(a)] = 0
		worded = append(worded, assumption{input, e.taken(a), field})
	}
	return worded
}

// taken words an assumption. The number that it begins with reads as it would in a table.
func (e explainer) taken(a *commonv1.Assumption) string {
	const lead = "is taken as "
	reworded := func(text string) string { return e.withFlags(inUnits(text, a.Field, e.us), a.Field) }
	path, err := description.Find(e.request, listIndex.ReplaceAllString(a.Field, ""))
	if err != nil || a.Value == nil {
		return reworded(a.Message)
	}
	cell := results.NewColumn(path.Field())
	cell.Numbers = []float64{*a.Value}
	amount := units.Shorten(strings.TrimSpace(units.Exact(*a.Value) + " " + cell.Unit))
	rest, plain := strings.CutPrefix(a.Message, lead+amount)
	if !plain || cell.Type != results.Number || rest != "" && !strings.ContainsAny(rest[:1], ",;:") {
		return reworded(a.Message)
	}
	if e.us {
		cell.ToUS()
	}
	return lead + cell.Amount(0) + reworded(rest)
}

// ofAllRuns gives each input's assumption once, and says where the runs of a sweep did not all share it.
func ofAllRuns(runs [][]assumption) (once []assumption) {
	counts := map[assumption]int{}
	for _, a := range slices.Concat(runs...) {
		counts[a]++
		sameInput := func(other assumption) bool { return other == a || other.input == a.input && a.input != "" }
		if !slices.ContainsFunc(once, sameInput) {
			once = append(once, a)
		}
	}
	for i, a := range once {
		if counts[a] < len(runs) {
			once[i].words += fmt.Sprintf(" (in %d of the %d results; the others differ)", counts[a], len(runs))
		}
	}
	return once
}

func assumptionSheet(all []assumption) *results.Sheet {
	inputs := results.TextColumn("input")
	words := results.TextColumn("assumption")
	for row, a := range all {
		inputs.SetText(row, a.input)
		words.SetText(row, a.words)
	}
	return results.TextSheet("assumptions", inputs, words)
}

// writeAssumptions writes the last section of a table.
func writeAssumptions(w io.Writer, all []assumption) error {
	if len(all) == 0 {
		return nil
	}
	var text strings.Builder
	text.WriteString("\nAssumptions\n")
	for _, a := range all {
		text.WriteString("  " + results.Printable(a.sentence()) + "\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}
