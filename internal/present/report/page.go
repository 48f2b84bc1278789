package report

import (
	"html/template"
	"regexp"
	"slices"
	"strings"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// mostCaseLines is the longest case that is printed. A longer one is folded away.
const mostCaseLines = 120

// page is what the templates show.
type page struct {
	Title, Question, Units, Version string

	Leading         []line // the inputs that the answer is for
	Answer, Details []block
	Plots           []plot
	Inputs          []inputGroup
	Files           []file
	Site            []line
	Warnings        []warning
	// Assumptions is all of them, and Reasons those that say more than the inputs' defaults do.
	Assumptions, Reasons []string
	Bases                []*commonv1.Basis

	Case, Command string
	CaseLines     int
	CaseIsLong    bool
}

type plot struct {
	Title string
	SVG   template.HTML
}

type warning struct{ Text, Code string }

func newPage(c *Calculation) (*page, error) {
	inputs := c.inputs()
	p := &page{
		Title: description.Of(c.Method).Title, Question: c.question(), Units: c.unitsName(), Version: c.Version,
		Files: c.files(inputs), Warnings: c.warnings(), Bases: c.bases(),
		Case: c.Case, CaseLines: strings.Count(c.Case, "\n"), Command: shellLine(c.Command),
	}
	p.CaseIsLong = p.CaseLines > mostCaseLines
	answer, rest := c.layout()
	p.Answer = c.blocks(answer)
	p.Details = c.blocks(rest)
	p.Leading = c.leading(inputs)
	p.Inputs = groupInputs(inputs, p.Files)
	p.Site = c.site(inputs)
	for _, a := range c.Assumptions {
		p.Assumptions = append(p.Assumptions, c.sentence(a))
		isMarked := func(in input) bool { return in.path == a.Field && in.IsDefault() }
		if !a.isPlainDefault() || !slices.ContainsFunc(inputs, isMarked) {
			p.Reasons = append(p.Reasons, c.sentence(a))
		}
	}
	if c.Figure == nil {
		return p, nil
	}
	plots, err := c.Figure.Inline()
	for _, drawn := range plots {
		p.Plots = append(p.Plots, plot{drawn.Title, template.HTML(drawn.SVG)}) // whose texts the canvas has escaped
	}
	return p, err
}

// layout gives a band whole where one end of it is a figure. It takes the first block for the answer, if --show or
// --part has left no figure.
func (c *Calculation) layout() (answer, rest []results.Block) {
	for _, s := range c.Sheets {
		s.CompleteBands()
	}
	answer, rest = results.Layout(c.Sheets, c.Whole)
	if len(answer) == 0 && len(rest) > 0 {
		return rest[:1], rest[1:]
	}
	return answer, rest
}

func (c *Calculation) question() string {
	question := description.Of(c.Method).Question
	var labels []string
	for _, s := range c.Swept {
		labels = append(labels, description.InSentence(shortLabel(c.Request.ProtoReflect().Descriptor(), s.Field)))
	}
	if labels == nil {
		return question
	}
	return question + " It is answered for each value of " + strings.Join(labels, " and of ") + "."
}

func (c *Calculation) unitsName() string {
	if c.US {
		return "US units"
	}
	return "SI units"
}

func (c *Calculation) bases() []*commonv1.Basis {
	swept := map[string][]string{}
	for _, s := range c.Swept {
		swept[s.Field] = s.Values
	}
	return description.BasesUsed(c.Method, c.Request.ProtoReflect(), swept)
}

var warningCode = regexp.MustCompile(` \[([A-Z][A-Z0-9_]*)\]$`)

func (c *Calculation) warnings() (warnings []warning) {
	for _, text := range c.Warnings {
		w := warning{Text: text}
		if match := warningCode.FindStringSubmatch(text); match != nil {
			w = warning{strings.TrimSuffix(text, match[0]), match[1]}
		}
		if !c.beginsWithFile(w.Text) {
			w.Text = results.Capital(w.Text)
		}
		w.Text = withStop(w.Text)
		warnings = append(warnings, w)
	}
	return warnings
}

func withStop(text string) string { return strings.TrimSuffix(results.Printable(text), ".") + "." }

func (c *Calculation) sentence(a Assumption) string {
	input := ""
	if a.Field != "" {
		input = Label(c.Request.ProtoReflect().Descriptor(), a.Field)
	}
	return withStop(results.Capital(strings.TrimSpace(input + " " + a.Words)))
}

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// shellLine quotes the words that a POSIX shell would change.
func shellLine(words []string) string {
	words = slices.Clone(words)
	for i, word := range words {
		if !plainWord.MatchString(word) {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}
