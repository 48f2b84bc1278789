package table

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"
)

const dayS = 86400

// Stamp is a date, a time of day or both, as it was written.
type Stamp struct {
	Day     int     // since 1970-01-01
	ClockS  float64 // since that day began, so 24:00 belongs to it
	OffsetS int     // from UTC

	HasDay, HasClock, HasOffset bool

	// What its file says of a clock that has no one offset.
	isStandard, isLocal bool
	isSolar             bool  // whether its standard time is that of its longitude
	standardTime        uint8 // an index of standardTimes
	zone                *time.Location
}

// NamesClock reports whether the stamp, or its file, says what clock it is on.
func (s Stamp) NamesClock() bool { return s.HasOffset || s.isStandard || s.isLocal }

// isUnixTime is true of a count of seconds so large that it must be from 1970, and so in UTC.
func (s Stamp) isUnixTime() bool { return !s.HasDay && math.Abs(s.ClockS) >= 1e7 }

// Seconds counts from 1970, or from midnight, on the stamp's own clock.
func (s Stamp) Seconds() float64 { return float64(s.Day)*dayS + s.ClockS }

// Date gives the stamp's year, month and day.
func (s Stamp) Date() (int, time.Month, int) { return time.Unix(int64(s.Day)*dayS, 0).UTC().Date() }

// DayOf counts days since 1970, and reports false of a date that does not exist.
func DayOf(year int, month time.Month, day int) (int, bool) {
	t := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	return int(t.Unix() / dayS), t.Month() == month && t.Day() == day && year >= 1800 && year <= 2300
}

// fullYear takes a year of two digits to be from 1950 to 2049.
func fullYear(year int) int {
	if year < 100 {
		return 1950 + (year+50)%100
	}
	return year
}

// parsedStamp is a stamp whose date's three numbers are yet to be put in order.
type parsedStamp struct {
	Stamp
	numbers [3]int
	dotted  bool   // whether dots separate the numbers, as in 31.07.2025
	order   string // dmy, mdy or ymd, and "" where the text leaves it open
}

const monthNames = `(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`

var (
	japaneseDate = strings.NewReplacer("年", "/", "月", "/", "日", " ", "時", ":", "分", "", "−", "-")
	weekday      = regexp.MustCompile(`^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* *`)
	hourAlone    = regexp.MustCompile(`(^| )(\d\d?)(:$|( ?[ap]m)$)`)
	dottedClock  = regexp.MustCompile(`^(\d\d?)\.(\d\d)\.(\d\d(?i: ?[ap]m)?)$`)
	compact      = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)(?:[t :_]?(\d\d):?(\d\d)?:?(\d\d)?(z)?)?$`)
	compactClock = regexp.MustCompile(`^(\d\d)(\d\d) ?(utc|z)$`)
	numeric      = regexp.MustCompile(`^(\d{1,4}) ?([-/.]) ?(\d\d?) ?[-/.] ?(\d{1,4})\.?$`)
	dayFirst     = regexp.MustCompile(`^(\d{1,4})(?:st|nd|rd|th|\.)?[-/ ]*` + monthNames + `[-/, ]*(\d{1,4})$`)
	monthFirst   = regexp.MustCompile(`^` + monthNames + `[-/ ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{2}|\d{4})$`)
)

// clockAtEnd matches a time of day at the end of a text.
var clockAtEnd = regexp.MustCompile(`(?:^|[ t_,]+)` +
	`(\d{1,4})[:h](\d\d?)(?::(\d\d?(?:[.,]\d+)?))? *` + // hour, minute and second
	`(?:([ap])(?:\.?m\.?)?)? *` +
	`(z|utc|gmt)? *(?:([-+])(\d\d):?(\d\d)?)?$`) // zone, and the offset's sign, hours and minutes

// atoi reads digits that a pattern has matched. An empty match is 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func monthNumber(name string) int {
	return strings.Index("janfebmaraprmayjunjulaugsepoctnovdec", name)/3 + 1
}

// normalizeStamp rewrites Japanese, compact and hour-only stamps in the usual form, in lower case and with no weekday.
func normalizeStamp(text string) string {
	text = strings.ToLower(norm.NFKC.String(text))
	text = strings.TrimSpace(japaneseDate.Replace(text))
	text = weekday.ReplaceAllString(text, "")
	if m := compact.FindStringSubmatch(text); m != nil {
		date := m[1] + "-" + m[2] + "-" + m[3]
		if m[4] == "" {
			return date
		}
		return fmt.Sprintf("%s %s:%02d:%02d%s", date, m[4], atoi(m[5]), atoi(m[6]), m[7])
	}
	if m := compactClock.FindStringSubmatch(text); m != nil {
		return m[1] + ":" + m[2] + m[3]
	}
	if date, clock, _ := strings.Cut(text, " "); strings.ContainsAny(date, "-/.") && dottedClock.MatchString(clock) {
		return date + " " + strings.ReplaceAll(clock, ".", ":")
	}
	if strings.HasSuffix(text, ":") || strings.HasSuffix(text, "m") {
		return hourAlone.ReplaceAllString(text, "$1$2:00$4")
	}
	return text
}

// machineLayouts are the forms of long archives, by their length. They are read without the patterns, for speed.
var machineLayouts = map[int]string{
	len("2006010215"):          "2006010215",
	len("200601021504"):        "200601021504",
	len("2006-01-02 15:04"):    "2006-01-02 15:04",
	len("2006-01-02 15:04:05"): "2006-01-02 15:04:05",
}

func parseDateAndClock(text string) (p parsedStamp, ok bool) {
	if layout, usual := machineLayouts[len(text)]; usual {
		if t, err := time.Parse(layout, strings.Replace(text, "T", " ", 1)); err == nil {
			hour, minute, second := t.Clock()
			p.Stamp = Stamp{ClockS: float64(3600*hour + 60*minute + second), HasDay: true, HasClock: true}
			p.numbers = [3]int{t.Year(), int(t.Month()), t.Day()}
			p.order = "ymd"
			return p, true
		}
	}
	text = normalizeStamp(text)
	if m := clockAtEnd.FindStringSubmatch(text); m != nil {
		text = strings.TrimSuffix(text, m[0])
		if !p.readClock(m, text != "") {
			return p, false
		}
	}
	if text == "" {
		return p, p.HasClock
	}
	ok = p.readDate(text)
	return p, ok
}

// readDate takes a date's three numbers, and their order if the text shows it.
func (p *parsedStamp) readDate(text string) bool {
	p.HasDay = true
	if m := numeric.FindStringSubmatch(text); m != nil {
		p.numbers = [3]int{atoi(m[1]), atoi(m[3]), atoi(m[4])}
		p.dotted = m[2] == "."
		if len(m[1]) == 4 {
			p.order = "ymd"
		}
		return true
	}
	if m := dayFirst.FindStringSubmatch(text); m != nil {
		p.numbers = [3]int{atoi(m[1]), monthNumber(m[2]), atoi(m[3])}
		p.order = "dmy"
		if len(m[1]) == 4 {
			p.order = "ymd"
		}
		return true
	}
	if m := monthFirst.FindStringSubmatch(text); m != nil {
		p.numbers = [3]int{monthNumber(m[1]), atoi(m[2]), atoi(m[3])}
		p.order = "mdy"
		return true
	}
	return false
}

// readClock takes a match of clockAtEnd. Without a date, hours may run past 24.
func (p *parsedStamp) readClock(m []string, dated bool) bool {
	hour, minute := atoi(m[1]), atoi(m[2])
	second, _ := strconv.ParseFloat(strings.Replace(m[3], ",", ".", 1), 64)
	if m[4] != "" {
		if hour > 12 {
			return false
		}
		hour = hour%12 + 12*strings.Count(m[4], "p")
	}
	p.HasClock = true
	p.ClockS = float64(3600*hour+60*minute) + second
	p.HasOffset = m[5] != "" || m[6] != ""
	p.OffsetS = offsetS(m[6], m[7], m[8])
	return minute < 60 && second < 61 && (!dated || p.ClockS <= dayS)
}

// inOrder reads the date's numbers in the given order, unless its text showed another.
func (p parsedStamp) inOrder(order string) (Stamp, bool) {
	if !p.HasDay {
		return p.Stamp, true
	}
	order = cmp.Or(p.order, order)
	part := func(initial string) int { return p.numbers[strings.Index(order, initial)] }
	day, ok := DayOf(fullYear(part("y")), time.Month(part("m")), part("d"))
	p.Day = day
	return p.Stamp, ok
}

// ParseStamp reads a date or a time that can mean only one thing.
func ParseStamp(text string) (Stamp, bool) {
	p, ok := parseDateAndClock(text)
	if !ok || p.HasDay && p.order == "" && !p.dotted {
		return Stamp{}, false
	}
	return p.inOrder("dmy")
}
