package e2e

import (
	"fmt"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// These tests take the recipes from their page, and run them in the real programs against a real gateway.

// CoolProp 8.0.0's values for air at 35 °C, 30 % and 101325 Pa, and the tolerance of the validation table.
const (
	coolPropWetBulbC  = 21.5158
	coolPropDewPointC = 14.8511
	coolPropWithinK   = 0.002
)

var (
	// A row of the page's sheet: the cell, what is typed there, and what it shows.
	sheetRow        = regexp.MustCompile("(?m)^\\| (B\\d+) \\|[^|]+\\| `(.+)` \\| ?(\\S*) \\|$")
	quotedReason    = regexp.MustCompile(`(?m)^> (.+)$`)
	quotedOrComma   = regexp.MustCompile(`"[^"]*"|,`)
	decimalConstant = regexp.MustCompile(`^\d+\.\d+$`)
)

func recipesPage() string {
	return string(rpctest.Must(os.ReadFile("../docs/guides/other-tools.md")))
}

// recipe is the one block of the page that holds some code.
func recipe(t *testing.T, code string) block {
	t.Helper()
	found := slices.DeleteFunc(blocksOf(recipesPage()), func(b block) bool { return !strings.Contains(b.code, code) })
	if len(found) != 1 {
		t.Fatalf("%d blocks hold %q", len(found), code)
	}
	return found[0]
}

// runScript saves a script, and gives its name to a program as the last argument.
func (r reader) runScript(t *testing.T, script, name, program string, args ...string) string {
	t.Helper()
	rpctest.Must(0, os.WriteFile(filepath.Join(r.folder, name), []byte(r.here.Replace(script)), 0o644))
	printed, err := r.run(t, program, append(args, name)...)
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, printed)
	}
	return printed
}

func expectShown(t *testing.T, b block, printed string) {
	t.Helper()
	if !b.shows(printed) {
		t.Errorf("the page shows\n%sbut the recipe prints\n%s", b.output, printed)
	}
}

// numberIn gives NaN, which fails every comparison, for text that is not a number.
func numberIn(text string) float64 {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

func numberAfter(printed, label string) float64 {
	_, rest, _ := strings.Cut(printed, label)
	return numberIn(number.FindString(rest))
}

// calcSession is what a user does in a new sheet of LibreOffice Calc. A macro in testdata/calc-profile plays it.
type calcSession struct {
	locale       string
	decimalComma bool
	steps        []string
	checks       []func(shown string)
}

// enter types into a cell, with the changes that the page asks of someone who writes decimal commas.
func (s *calcSession) enter(cell, text string) {
	switch {
	case s.decimalComma && decimalConstant.MatchString(text):
		text = strings.Replace(text, ".", ",", 1)
	case s.decimalComma && strings.HasPrefix(text, "="):
		text = quotedOrComma.ReplaceAllStringFunc(text, func(match string) string {
			if match == "," {
				return ";"
			}
			return match
		})
	}
	s.steps = append(s.steps, cell+" "+text)
}

// look has a cell checked as it is at this step. Anything but a number comes as "text " and what the cell shows.
func (s *calcSession) look(cell string, check func(shown string)) {
	s.steps = append(s.steps, cell)
	s.checks = append(s.checks, check)
}

func (s *calcSession) play(t *testing.T, r reader) {
	profile := filepath.Join(r.folder, "profile")
	rpctest.Must(0, os.CopyFS(profile, os.DirFS("testdata/calc-profile")))
	settingsPath := filepath.Join(profile, "user", "registrymodifications.xcu")
	settings := strings.Replace(string(rpctest.Must(os.ReadFile(settingsPath))), "LOCALE", s.locale, 1)
	rpctest.Must(0, os.WriteFile(settingsPath, []byte(settings), 0o644))
	typed := r.here.Replace(strings.Join(s.steps, "\n") + "\n")
	rpctest.Must(0, os.WriteFile(filepath.Join(r.folder, "typed.txt"), []byte(typed), 0o644))

	printed, err := r.run(t, "soffice", "-env:UserInstallation=file://"+profile, "--headless", "--norestore",
		`macro:///Standard.Typist.Main("`+r.folder+`")`)
	if err != nil {
		t.Fatalf("soffice: %v\n%s", err, printed)
	}
	shown := slices.Collect(strings.Lines(string(rpctest.Must(os.ReadFile(filepath.Join(r.folder, "shown.txt"))))))
	if len(shown) != len(s.checks) {
		t.Fatalf("looked at %d cells, and Calc showed %q", len(s.checks), shown)
	}
	for i, check := range s.checks {
		check(strings.TrimSpace(shown[i]))
	}
}

func TestTheSpreadsheetRecipeInCalc(t *testing.T) {
	need(t, "soffice")
	server := serve(t, nil)
	tokens := filepath.Join(t.TempDir(), "tokens")
	rpctest.Must(0, os.WriteFile(tokens, []byte(token+"\n"), 0o600))
	guarded := serve(t, nil, "--token-file", tokens)
	for locale, decimalComma := range map[string]bool{"en-US": false, "de-DE": true} {
		t.Run(locale, func(t *testing.T) {
			s := &calcSession{locale: locale, decimalComma: decimalComma}
			useTheSheet(t, s, server, guarded)
			s.play(t, newReader(t, server))
		})
	}
}

func useTheSheet(t *testing.T, s *calcSession, server, guarded *process) {
	expectNumber := func(what, cell string, want, tolerance float64) {
		s.look(cell, func(shown string) {
			check.Near(t, fmt.Sprintf("%s: %s (%s)", what, cell, shown), numberIn(shown), want, tolerance)
		})
	}
	expectText := func(what, want string, cells ...string) {
		for _, cell := range cells {
			s.look(cell, func(shown string) {
				if shown != "text "+want {
					t.Errorf("%s: %s shows %q, want %s", what, cell, shown, want)
				}
			})
		}
	}
	expectInBrowser := func(cell, added string, wantStatus int, want string) {
		s.look(cell, func(shown string) {
			status, page := server.http(strings.TrimPrefix(shown, "text http://"+server.HTTP)+added, "")
			if status != wantStatus || !strings.Contains(page, want) {
				t.Errorf("%s gives %d, want %d and %q:\n%.500s", shown, status, wantStatus, want, page)
			}
		})
	}

	s.enter("A1", `=""&1/2`)
	expectText("the locale", map[bool]string{false: "0.5", true: "0,5"}[s.decimalComma], "A1")

	onPage := map[string]string{}
	for _, row := range sheetRow.FindAllStringSubmatch(recipesPage(), -1) {
		cell, typed, shown := row[1], row[2], row[3]
		onPage[cell] = typed
		s.enter(cell, typed)
		if shown != "" {
			expectNumber("as on the page", cell, numberIn(shown), 0.005)
		}
	}
	expectNumber("against CoolProp", "B8", coolPropWetBulbC, coolPropWithinK)

	for _, cell := range []string{"B1", "B2", "B3", "B4"} {
		for _, typed := range []string{"", "warm"} {
			s.enter(cell, typed)
			expectText(fmt.Sprintf("with %q in %s", typed, cell), "#N/A", "B10", "B11")
		}
		s.enter(cell, onPage[cell])
	}

	s.enter("B2", "30")
	expectText("with a humidity of 30", "#VALUE!", "B8", "B10", "B11")
	expectInBrowser("B7", "", http.StatusBadRequest, quotedReason.FindStringSubmatch(recipesPage())[1])
	s.enter("B2", onPage["B2"])

	s.enter("B4", "9")
	expectNumber("in a strong wind", "B11", 1, 0)
	expectInBrowser("B9", "&format=html", http.StatusOK, "in which the module was measured")

	// A separate solution of Porter and Chaturvedi's equations, by Merkel's method, as in the validation table.
	s.enter("B1", "24")
	s.enter("B2", "100%")
	s.enter("B3", "46")
	s.enter("B6", onPage["B6"]+"&module.flow=630&model=merkel")
	expectNumber("against a separate solution", "B10", 41.39, 0.03)

	s.enter("B5", "http://"+guarded.HTTP+"/v1/")
	expectText("from a server that requires a token", "#VALUE!", "B8", "B10")
}

func TestTheMatlabRecipeInOctave(t *testing.T) {
	need(t, "octave-cli")
	b := recipe(t, "webread(")
	r := newReader(t, serve(t, nil))
	printed := r.runScript(t, b.code, "recipe.m", "octave-cli", "--norc", "--no-history", "--quiet")
	expectShown(t, b, printed)
	check.Near(t, "wet bulb", numberAfter(printed, "wet bulb"), coolPropWetBulbC, coolPropWithinK)
	check.Near(t, "dew point", numberAfter(printed, "dew point"), coolPropDewPointC, coolPropWithinK)
}

func TestThePlainPythonRecipe(t *testing.T) {
	need(t, "python3")
	b := recipe(t, "urlopen(")
	r := newReader(t, serve(t, nil))
	printed := r.runScript(t, b.code, "recipe.py", "python3", "-S") // which hides every installed package
	expectShown(t, b, printed)
	check.Near(t, "wet bulb", numberAfter(printed, "wet bulb "), coolPropWetBulbC, coolPropWithinK)
	check.Near(t, "the first row's", numberAfter(printed, "wet bulbs"), coolPropWetBulbC, coolPropWithinK)

	const badFirstRow = "Dry bulb (°F),RH (%)\n95,130\n95,30\n"
	table := filepath.Join(r.folder, "examples", "cases", "synthetic-air.csv")
	rpctest.Must(0, os.WriteFile(table, []byte(badFirstRow), 0o644))
	printed = r.runScript(t, b.code, "recipe.py", "python3", "-S")
	if !strings.Contains(printed, "warning: table, row 2") || !strings.Contains(printed, "wet bulbs [nan, 21.516]") {
		t.Errorf("a rejected row has no warning, or has lost its place:\n%s", printed)
	}
}

func TestTheLookupTableRecipe(t *testing.T) {
	need(t, "python3")
	r := newReader(t, serve(t, nil))
	table := recipe(t, "--output tower.csv").code
	midpoints := recipe(t, "--output midpoints.csv").code
	b := recipe(t, "bisect_left")
	r.runScript(t, table+midpoints, "sweeps.sh", "sh", "-e")
	coarse := r.runScript(t, b.code, "lookup.py", "python3", "-S")
	expectShown(t, b, coarse)

	const edges = `
print("node", cold_water(15, 100e6))
print("beside a rejected point", cold_water(14, 70e6))
try:
    cold_water(31, 70e6)
except ValueError as error:
    print(error)
`
	printed := r.runScript(t, b.code+edges, "edges.py", "python3", "-S")
	direct := r.runScript(t, "wetbulb drift rate-tower examples/cases/tower-design.yaml "+
		"--wet-bulb 15C --heat-load 100MW --show cold_water --format value", "direct.sh", "sh", "-e")
	check.Near(t, "a corner of the table", numberAfter(printed, "node"), numberIn(direct), 1e-9)
	if !strings.HasSuffix(printed, "beside a rejected point nan\n31 is outside the table\n") {
		t.Errorf("the table answers where it has no values:\n%s", printed)
	}

	// The error of linear interpolation goes as the square of the step.
	halved := strings.NewReplacer("10:30:5C", "15:30:2.5C", "40:100:30MW", "40:100:15MW",
		"17.5:27.5:5C", "16.25:28.75:2.5C", "55,85MW", "47.5:92.5:15MW")
	r.runScript(t, halved.Replace(table+midpoints), "sweeps.sh", "sh", "-e")
	fine := r.runScript(t, b.code, "lookup.py", "python3", "-S")
	check.Between(t, "the error left by half the steps", largestError(fine)/largestError(coarse), 0.2, 0.33)
}

func largestError(printed string) (largestK float64) {
	for line := range strings.Lines(printed) {
		largestK = max(largestK, numberAfter(line, "error"))
	}
	return largestK
}
