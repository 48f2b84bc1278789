package weatherfile

import (
	"regexp"
	"sync"

	"github.com/wetbulb/wetbulb/internal/files/table"
)

// format describes one kind of file. Its patterns see a row as its cells, trimmed and joined by semicolons.
type format struct {
	name string

	// How it is recognised.
	layout layout
	heads  pattern // the row after which the data begins; it holds the headings, unless names or fields give them
	has    string  // or headings that it has in any order, joined by semicolons
	begins pattern // or the first row of data, where nothing stands above it
	above  pattern // a row above heads, if one is needed to tell the format

	// How its columns are headed.
	names     string  // the headings of a file that has none, joined by semicolons
	fields    []field // or those of a fixed-width file
	split     bool    // whether each heading begins in the row above
	underRows int     // the most rows of units or further headings
	ends      pattern // a row at which the data ends
	userNamed bool    // whether the user names its columns, so that any --column may change them

	// What its columns hold. Of those for one quantity, the first that the file has is read.
	columns []column
	missing []string // codes for no value
	// flag is the title of a value's column of flags, which is the next one unless {} stands for the value's heading.
	flag pattern
	// source is likewise a column that is joined to the flag, where a flag's meaning depends on it.
	source      pattern
	bad, unless pattern // the flags of values that are left out
	// reports says that an hour may have several reports, and routine which types of them to prefer.
	reports bool
	routine pattern

	// What the rows above the data say. Each pattern matches one row, and its group is the fact.
	keyed              bool    // whether row 1 names what row 2 gives; they are seen as a row "name;value" for each
	unit               pattern // of the column whose heading {} stands for
	station, elevation pattern // in the elevation's, {} stands for the station
	period             pattern // "daily" or "monthly"
	// beside names a file that comes with it, in which the last row that matches gives the station and elevation.
	beside string

	// Its times. A clock is written as table.Clock has it, or as a number of hours or seconds from UTC.
	clock           string
	clockAbove      pattern // a clock that replaces it
	site            pattern // the site's clock
	clockIsUsual    bool    // whether the clock is only the usual one, which the file does not state
	clockHoldsFrom  int     // the year before which some records are on another clock
	lstIsSolar      bool    // whether its LST is local solar time
	stampsBeginHour bool
	sharesHours     bool // whether rows with the same stamp divide that hour among them
	typical         bool // whether it is made for typical years

	// givesAltitude makes a record with no pressure give its elevation, as callers rely on for these formats, in place
	// of the standard pressure there.
	givesAltitude bool
}

// layout is how a line is split into cells.
type layout int

const (
	delimited layout = iota
	spaced
	fixedWidth // whose patterns see each line as it stands
)

// column describes the column of one quantity.
type column struct {
	is int // an index of wants
	// title is the heading and what stands under it, joined by semicolons. A group in it is the unit.
	title pattern
	left  int // how far the column lies to the left of that title

	unit   string // unless the file states one
	usUnit string // in a file whose pressure is in inHg
	tenths bool   // whether it counts tenths of its unit
	// cell splits a cell. Its first group is the value, and a second is the flag.
	cell        pattern
	codes       map[string]string // cells that stand for other values
	darkIsBlank bool              // whether it has no value at night
}

// field is part of a fixed-width line, whose characters count from 1.
type field struct {
	heading  string
	from, to int
	// A field with a length is optional. It follows its own heading, wherever that stands between from and the first
	// of the words in before.
	length int
	before []string
}

// pattern is a regular expression that must match the whole of a text, in either case. An empty one matches nothing.
type pattern string

// compiled holds each pattern's expression from its first use, so that a command pays only for those that it needs.
var compiled sync.Map

func (p pattern) compile() *regexp.Regexp { return regexp.MustCompile(`^(?i:` + string(p) + `)$`) }

func (p pattern) expression() *regexp.Regexp {
	known, ok := compiled.Load(p)
	if !ok {
		known, _ = compiled.LoadOrStore(p, p.compile())
	}
	expression, _ := known.(*regexp.Regexp)
	return expression
}

func (p pattern) matches(text string) bool { return p != "" && p.expression().MatchString(text) }

// groups gives the pattern's first two groups, which are empty if it has fewer.
func (p pattern) groups(text string) (first, second string, ok bool) {
	if p == "" {
		return "", "", false
	}
	m := p.expression().FindStringSubmatch(text)
	row := table.Row{Cells: m}
	return row.Cell(1), row.Cell(2), m != nil
}

// fact gives the group of the last row that matches.
func (p pattern) fact(rows []string) (fact string) {
	for _, row := range rows {
		if group, _, ok := p.groups(row); ok {
			fact = group
		}
	}
	return fact
}
