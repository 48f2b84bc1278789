package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
)

// change is one of the user's --column options, as it bears on one file.
type change struct {
	text      string // as it was given
	old, next string
	namesFile bool
	byLetter  bool
}

// cutChange splits HEADING=NEW. A tag's name may itself hold an equals sign.
func cutChange(text string) (old, next string) {
	at := strings.LastIndex(text, "=")
	if at < 0 {
		return text, ""
	}
	return text[:at], text[at+1:]
}

// target finds the column that a change means, or gives nil.
func (o Options) target(text string, columns []*Column) (*Column, change) {
	ch := change{text: text}
	ch.old, ch.next = cutChange(text)
	isHeading := slices.ContainsFunc(columns, func(c *Column) bool {
		return strings.EqualFold(c.Heading, ch.old) || strings.EqualFold(strings.TrimSpace(c.BareHeading()), ch.old)
	})
	if pattern, rest := cutFile(ch.old); !isHeading && isNamed(pattern, o.file) {
		ch.old, ch.namesFile = rest, true
	}
	key := spelling.Key(ch.old)
	for _, matches := range []func(*Column) bool{
		func(c *Column) bool { return c.Heading == ch.old },
		func(c *Column) bool { return key != "" && spelling.Key(c.Heading) == key },
		func(c *Column) bool { return key != "" && spelling.Key(c.BareHeading()) == key },
	} {
		if at := slices.IndexFunc(columns, matches); at >= 0 && ch.old != "" {
			return columns[at], ch
		}
	}
	ch.byLetter = true
	for _, c := range columns {
		if c.place == nil && strings.EqualFold(columnLetter(c.index), key) {
			return c, ch
		}
	}
	return nil, ch
}

// applyChanges makes the user's changes to some columns. It gives, by change, the reason for each that it passed over
// as meant for another file.
func (f *File) applyChanges(columns []*Column) (passed map[string]string) {
	passed = map[string]string{}
	for _, text := range f.unitsLast(f.options.Columns) {
		c, ch := f.options.target(text, columns)
		if c == nil {
			continue
		}
		if f.options.fixedFormat && !f.options.OneFile && !ch.namesFile {
			passed[text] = fmt.Sprintf("%s has a fixed format, and takes only a change that names it, as in %s",
				f.Name, f.options.Flag("--column", text))
			continue
		}
		changed := f.changed(*c, ch)
		if changed.misnamed() && ch.byLetter && !ch.namesFile {
			passed[text] = fmt.Sprintf("in %s it makes column %s %s", f.Name, ch.old, f.notWanted(ch.next))
			continue
		}
		*c = changed
	}
	return passed
}

// unitsLast puts the changes that give only a unit after the others, since a column needs its name to take one.
func (f *File) unitsLast(changes []string) []string {
	var names, units []string
	for _, text := range changes {
		if _, next := cutChange(text); f.isUnit(next) {
			units = append(units, text)
		} else {
			names = append(names, text)
		}
	}
	return append(names, units...)
}

func (f *File) isUnit(text string) bool {
	return text != "" && slices.ContainsFunc(f.wants, func(w Want) bool { return w.Fits(text) })
}

// takeChanges applies the user's changes to some of a table's columns.
func (t *Table) takeChanges(columns []*Column) {
	passed := t.file.applyChanges(columns)
	maps.Copy(t.passed, passed)
	maps.Copy(t.file.options.shared.passed, passed)
}

func (f *File) changed(c Column, ch change) Column {
	if isLeftOut := c.change.text != "" && c.change.next == ""; isLeftOut && f.isUnit(ch.next) {
		c.earlier = append(c.earlier, ch.text)
		return c
	}
	if c.change.text != "" {
		c.earlier = append(c.earlier, c.change.text)
	}
	c.change = ch
	if c.Want != nil && ch.next != "" && c.Want.Fits(ch.next) {
		c.Unit = ch.next
		return c
	}
	var ownUnit string
	if c.Want != nil {
		ownUnit = c.Unit
	}
	f.recognise(&c, ch.next)
	c.chosen = c.Want != nil
	if c.Want != nil && c.Unit == "" { // A renamed column keeps its own unit.
		c.Unit = cmp.Or(c.bracketed(), ownUnit)
	}
	return c
}

// misnamed reports whether the user has given a column a name that means nothing in its table.
func (c *Column) misnamed() bool {
	_, isQuality := namesQuality(c.change.next)
	return c.change.next != "" && c.Want == nil && !isQuality
}

func (f *File) notWanted(name string) string {
	return fmt.Sprintf("%.60q, which is not one of %s; give NAME (UNIT)", name, f.wantedNames())
}

// checkChanges records the changes that a table took, and refuses one that makes no sense in it.
func (t *Table) checkChanges() error {
	shared := t.file.options.shared
	for _, c := range t.Columns {
		ch := c.change
		if c.misnamed() {
			return fmt.Errorf("%s: --column makes it %s", c.Place(), t.file.notWanted(ch.next))
		}
		shared.changed[ch.text] = true
		for _, text := range c.earlier {
			shared.changed[text] = true
		}
		c.noteOverruledUnit()
		if !ch.byLetter || ch.namesFile {
			continue
		}
		if first := shared.firstChanged[ch.text]; first != "" && first != c.Place() {
			t.Note("--column %s names no file, so it changed both %s and %s; for one alone, give it as %s",
				ch.text, first, c.Place(), t.Flag("--column", ch.text))
		} else {
			shared.firstChanged[ch.text] = c.Place()
		}
	}
	return nil
}

// noteOverruledUnit warns of a unit that the user gives, where the file states another.
func (c *Column) noteOverruledUnit() {
	if c.change.text == "" || c.Want == nil || c.Unit == "" {
		return
	}
	given, err := c.Want.From(c.Unit)
	if err != nil { // It is refused when the column's numbers are read.
		return
	}
	var own Column
	c.table.file.recognise(&own, c.Heading)
	for _, unit := range append([]string{c.bracketed(), own.Unit}, c.Under...) {
		stated, err := c.Want.From(unit)
		if unit == "" || err != nil || stated.ToField(0) == given.ToField(0) && stated.ToField(1) == given.ToField(1) {
			continue
		}
		c.table.noteOnce(fmt.Sprintf("the file gives %.80s in %s, but it was read in %s, as --column says; "+
			"if the file is right, take the unit out of --column", c.Heading, unit, c.Unit))
		return
	}
}
