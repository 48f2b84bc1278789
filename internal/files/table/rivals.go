package table

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

var (
	totalHeadings   = strings.Fields("total tot sum combined overall")
	loadHeadings    = strings.Fields("heat load power output duty rejected plant")
	outdoorHeadings = strings.Fields("out outdoor outdoors outside ambient external ext oa")
	meanHeadings    = strings.Fields("mean avg average")
	// cautions gives the words of a heading that show it to be something other than the usual reading.
	cautions = []struct {
		words []string
		is    string
	}{
		{strings.Fields("hi high highest max maximum peak gust"), "a high"},
		{strings.Fields("lo low lowest min minimum"), "a low"},
		{strings.Fields("indoor indoors inside room zone"), "indoors"},
		{strings.Fields("sea sl msl mslp slp qnh altimeter"), "at sea level"},
		{strings.Fields("setpoint target limit"), "no reading"},
	}
	// otherWords are words of their own, although each is a typing mistake away from a column's name.
	otherWords = strings.Fields("latitude attitude aptitude chlorine chlorite fluoride county country counter " +
		"starts started weather heater simple sampler sampled stations pressured duration elevator dimmer")
)

// caution says why a column is unlikely to be the one that is wanted, or gives "".
func (c *Column) caution() string {
	words := c.words()
	if len(words) > 1 && words[0] == "in" {
		return "indoors"
	}
	for _, caution := range cautions {
		if hasAny(words, caution.words) {
			return caution.is
		}
	}
	return ""
}

// described names a column among others to choose from.
func (c *Column) described() string {
	whole := strings.TrimSpace(c.Heading + " " + strings.Join(c.Under, " "))
	text := fmt.Sprintf("%s %.80q", columnLetter(c.index), whole)
	if c.place != nil {
		text = fmt.Sprintf("%.80q", c.Heading)
	}
	if caution := c.caution(); caution != "" {
		text += " (" + caution + ")"
	}
	return text
}

func describe(columns []*Column) string {
	var texts []string
	for _, c := range columns {
		texts = append(texts, c.described())
	}
	return listed(texts, 16)
}

// choice is the error for columns that could each serve. It favours none.
func (t *Table) choice(name string, columns []*Column) error {
	name = strings.ReplaceAll(name, "_", " ")
	by := "LETTER"
	if columns[0].place != nil {
		by = "HEADING"
	}
	return fmt.Errorf("%s: %s could be any of the columns %s; choose one with %s",
		t.Name, name, describe(columns), t.Flag("--column", by+"="+name))
}

// preferSurest keeps, of the columns of one name, those that the user chose, or else those with a sure heading.
func (t *Table) preferSurest() {
	rank := func(c *Column) int {
		switch {
		case c.chosen && !c.Want.Numbered:
			return 2
		case !c.vague:
			return 1
		}
		return 0
	}
	best := map[*Want]int{}
	for _, c := range t.Columns {
		if c.Want != nil {
			best[c.Want] = max(best[c.Want], rank(c))
		}
	}
	for _, c := range t.Columns {
		if c.Want != nil && rank(c) < best[c.Want] {
			c.Want = nil
		}
	}
}

// isRivalOf reports whether a column that is not read has as good a claim as one that is: as the total beside a part,
// or as the outdoor reading beside one that does not say where it is from.
func (c *Column) isRivalOf(read *Column) bool {
	if c.Want != nil || c.change.text != "" || c.caution() != "" {
		return false
	}
	words := c.words()
	if read.Want.Suffix == "_w" && hasAny(words, totalHeadings) {
		unit := c.bracketed()
		if len(c.Under) > 0 && unit == "" {
			unit = c.Under[0]
		}
		rest := slices.DeleteFunc(without(words, slices.Concat(totalHeadings, loadHeadings)), read.Want.Fits)
		isPart := hasAny(read.words(), []string{"decay"})
		return unit == "" && len(rest) == 0 || unit != "" && read.Want.Fits(unit) && (len(rest) == 0 || isPart)
	}
	marks := outdoorHeadings
	if read.vague {
		marks = slices.Concat(marks, meanHeadings)
	}
	isAir := slices.Contains(strings.Fields("dry_bulb wet_bulb dew_point relative_humidity"), read.Want.Name)
	if !isAir || !hasAny(words, marks) || hasAny(read.words(), outdoorHeadings) {
		return false
	}
	var plain Column
	c.table.file.recognise(&plain, strings.Join(without(words, marks), " "))
	return plain.Want == read.Want && (read.vague || !plain.vague || hasAny(words, outdoorHeadings[1:5]))
}

// checkRivals refuses to choose between a column and its rivals, unless the user has.
func (t *Table) checkRivals() error {
	seen := map[*Want]bool{}
	for _, read := range t.Columns {
		if !read.isReading() || read.chosen || read.Want.Summed || seen[read.Want] {
			continue
		}
		seen[read.Want] = true
		rivals := slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool {
			return c.Want != read.Want && !c.isRivalOf(read)
		})
		if len(rivals) > len(t.All(read.Want.Name)) {
			return t.choice(read.Want.Name, rivals)
		}
	}
	return nil
}

// couldBeTypo is false of a heading that means something else, however near it is to a wanted one.
func (c *Column) couldBeTypo(want *Want, nearest string) bool {
	if unit := c.bracketed(); unit != "" && want.Unit != "" && !want.Fits(unit) && !isTime(want.Name) {
		return false
	}
	words := c.words()
	for i, word := range words { // as in "SL pressure", which is the name and a word more
		if !startsAsNumber(word) && strings.Join(slices.Concat(words[:i], words[i+1:]), "") == spelling.Key(nearest) {
			return false
		}
	}
	return c.caution() == "" && !hasAny(words, otherWords) && c.asQuality() == nil
}

// unread gives the columns that are not read and may hold numbers.
func (t *Table) unread() []*Column {
	return slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool {
		ignored := c.Want != nil || c.Heading == "" || c.change.text != "" || c.noted || c.holdsZones()
		return ignored || c.Cells != nil && !slices.ContainsFunc(c.Cells, startsAsNumber)
	})
}

// passedOver tells of the user's changes that a table did not take, as the end of an error that they may have caused.
func (t *Table) passedOver() (text string) {
	for _, change := range slices.Sorted(maps.Keys(t.passed)) {
		text += fmt.Sprintf(". --column %.200q was passed over: %s", change, t.passed[change])
	}
	return text
}

// Missing is the error for a column that is needed. It lists those that could be it.
func (t *Table) Missing(name string) error {
	candidates := t.candidates(name)
	advice := "name one with "
	if len(candidates) > 0 {
		advice = "if it is one of " + describe(candidates) + ", name that with "
	}
	return fmt.Errorf("%s: has no column for %s; %s%s%s",
		t.Name, strings.ReplaceAll(name, "_", " "), advice, t.namingAdvice("HEADING", candidates), t.passedOver())
}

// candidates gives the unread columns whose units allow them a name, with the unlikely ones last.
func (t *Table) candidates(name string) []*Column {
	at := slices.IndexFunc(t.file.wants, func(w Want) bool { return spelling.Key(w.Name) == spelling.Key(name) })
	var likely, unlikely []*Column
	for _, c := range t.unread() {
		switch unit := c.bracketed(); {
		case at >= 0 && isCommonUnit(unit) && !t.file.wants[at].Fits(unit):
		case c.caution() == "":
			likely = append(likely, c)
		default:
			unlikely = append(unlikely, c)
		}
	}
	return append(likely, unlikely...)
}

// isCommonUnit tells a unit from whatever else a heading may have in brackets.
func isCommonUnit(text string) bool {
	suffixes := strings.Fields("_w _c _pa _s _kg_per_s _m_per_s _w_per_m2")
	fits := func(suffix string) bool { return Named("value" + suffix).Fits(text) }
	return text == "%" || text != "" && slices.ContainsFunc(suffixes, fits)
}

// namingAdvice writes the option that names one of some columns. It asks for no unit that the file states.
func (t *Table) namingAdvice(by string, columns []*Column) string {
	stated := 0
	for _, c := range columns {
		if c.bracketed()+strings.Join(c.Under, "") != "" {
			stated++
		}
	}
	switch stated {
	case 0:
		return t.Flag("--column", by+"=NAME (UNIT)")
	case len(columns):
		return t.Flag("--column", by+"=NAME")
	}
	return t.Flag("--column", by+"=NAME") + ", adding (UNIT) only if the file states none"
}
