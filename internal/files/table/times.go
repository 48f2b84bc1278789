package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

// TimeWants are the columns that Stamps and Seconds read.
var TimeWants = []Want{
	Named("time_s"), Named("date"), Named("year"), Named("month"), Named("day"), Named("hour"), Named("minute"),
}

func isTime(name string) bool { return name == "time" || name == "date" }

// CommonYear and LeapYear stand for the year of a record that has none of its own.
const (
	CommonYear = 2001
	LeapYear   = 2004
)

// Stamps reads each row's date and time, from one column or from several.
func (t *Table) Stamps() ([]Stamp, error) {
	columns := map[string]*Column{}
	for _, want := range TimeWants {
		var err error
		if columns[want.Name], err = t.One(want.Name); err != nil {
			return nil, err
		}
	}
	return t.stamps(columns)
}

// dates reads each row's date from the columns that hold one. Without such columns, the stamps are empty.
func (t *Table) dates(columns map[string]*Column) ([]Stamp, error) {
	years, months, days := columns["year"], columns["month"], columns["day"]
	switch {
	case columns["date"] != nil:
		return columns["date"].anyStamps()
	case days == nil:
		return make([]Stamp, len(t.Lines)), nil
	case months != nil, years != nil && !strings.ContainsAny(days.Cells[0], "/-. "):
		return calendar(years, months, days)
	}
	return days.anyStamps() // The column holds a count of days, or dates.
}

// stamps joins each row's date to its time of day, on any clock that the file names.
func (t *Table) stamps(columns map[string]*Column) ([]Stamp, error) {
	stamps, err := t.dates(columns)
	source := cmp.Or(columns["time"], columns["hour"])
	if err == nil && source != nil {
		err = source.addClocks(stamps)
	}
	if minutes := columns["minute"]; err == nil && minutes != nil && source != nil && source == columns["hour"] {
		err = minutes.addMinutes(stamps)
	}
	if err != nil {
		return nil, err
	}
	stated := statedBy([]*Column{source, columns["minute"], columns["date"]})
	if stated == (statedClock{}) || stated.local {
		t.markByZoneColumn(stamps)
	}
	cmp.Or(stated, t.statedAbove()).mark(stamps)
	return stamps, nil
}

// addClocks gives each date the column's time of day, or its own date and time if it has both.
func (c *Column) addClocks(stamps []Stamp) error {
	if stamps[0].HasDay && dottedClock.MatchString(c.Cells[0]) { // Beside a date, 13.30.00 is no second one.
		dotted := *c
		dotted.Cells = make([]string, len(c.Cells))
		for row, cell := range c.Cells {
			dotted.Cells[row] = dottedClock.ReplaceAllString(cell, "$1:$2:$3")
		}
		c = &dotted
	}
	clocks, err := c.anyStamps()
	if err != nil {
		return err
	}
	for row, clock := range clocks {
		if !clock.HasDay {
			clock.Day, clock.HasDay = stamps[row].Day, stamps[row].HasDay
		}
		stamps[row] = clock
	}
	return nil
}

// addMinutes adds a column of minutes to the hours. Tables made from an EPW file have 60 in every row, for the end of
// the hour that is named. Among other minutes, 60 leaves open whether that hour begins or ends then.
func (c *Column) addMinutes(stamps []Stamp) error {
	if !slices.ContainsFunc(c.Cells, func(cell string) bool { return cell != "60" }) {
		c.table.noteOnce("every minute is 60, so each row was taken to be at the hour that it names")
		return nil
	}
	for row := range stamps {
		minute, err := c.wholeNumber(row)
		if err != nil {
			return err
		}
		if minute >= 60 {
			return fmt.Errorf("%s: %d is no minute of an hour; they run from 0 to 59", c.At(row), minute)
		}
		stamps[row].ClockS += 60 * float64(minute)
	}
	return nil
}

func (c *Column) wholeNumber(row int) (int, error) {
	x, unit, err := c.table.number(c.Cells[row])
	if err != nil || unit != "" || x != math.Trunc(x) || x < 0 || x > 1e4 {
		return 0, fmt.Errorf("%s: %.40q is not a whole number", c.At(row), c.Cells[row])
	}
	return int(x), nil
}

// calendar reads dates from three columns, from two with no year, or from a year and its day.
func calendar(years, months, days *Column) ([]Stamp, error) {
	dates := make([][3]int, len(days.Cells))
	for row := range dates {
		for i, c := range []*Column{years, months, days} {
			var err error
			if c != nil {
				if dates[row][i], err = c.wholeNumber(row); err != nil {
					return nil, err
				}
			}
		}
	}
	nominal := CommonYear
	if slices.ContainsFunc(dates, func(date [3]int) bool { return date[1] == 2 && date[2] == 29 }) {
		nominal = LeapYear
	}
	hasYears := slices.ContainsFunc(dates, func(date [3]int) bool { return date[0] != 0 })
	stamps := make([]Stamp, len(dates))
	for row, date := range dates {
		year := nominal
		if hasYears { // Among other years, 00 is 2000.
			year = fullYear(date[0])
		}
		month := time.Month(date[1])
		day, ok := DayOf(year, month, date[2])
		if !ok && date[1] == 2 && date[2] == 29 { // a typical year may keep the day under any year's number
			day, ok = DayOf(LeapYear, month, 29)
		} else if !ok && (date[2] > 31 || months == nil) { // some programs write the day of the year
			day, _ = DayOf(year, time.January, date[2])
			itsYear, itsMonth, _ := Stamp{Day: day}.Date()
			ok = itsYear == year && (itsMonth == month || months == nil)
		}
		if !ok {
			return nil, fmt.Errorf("%s: %d-%02d-%02d is no date", days.At(row), year, date[1], date[2])
		}
		stamps[row] = Stamp{Day: day, HasDay: true}
	}
	return stamps, nil
}

// Seconds reads times that follow each other, along each row's named columns and
// then down the rows. "time" stands for all of TimeWants. A time of day with no
// date passes midnight when it falls back by half a day or more.
func (t *Table) Seconds(names ...string) ([][]float64, error) {
	columns := make([][]Stamp, len(names))
	for i, name := range names {
		stamps, err := t.namedStamps(name)
		if err != nil {
			return nil, err
		}
		if err := t.ToOneClock(stamps, Clock{}); err != nil {
			return nil, err
		}
		columns[i] = stamps
	}
	seconds := make([][]float64, len(names))
	last := math.Inf(-1)
	midnightsS := 0.0
	for row, line := range t.Lines {
		for i, column := range columns {
			stamp := column[row]
			now := stamp.Seconds() + midnightsS
			undated := stamp.HasClock && !stamp.HasDay
			switch {
			case undated && last-now >= dayS/2:
				midnightsS += dayS
				now += dayS
				t.Note("the clock passes midnight at row %d", line)
			case undated && now < last:
				return nil, fmt.Errorf("%s, row %d: the time is earlier than the one before; "+
					"if a day has passed, add a date column", t.Name, line)
			case i > 0 && stamp.HasClock && last-now >= dayS/2 && last-now < dayS: // One date serves the whole row.
				now += dayS
			}
			seconds[i] = append(seconds[i], now)
			last = now
		}
	}
	return seconds, nil
}

// namedStamps reads one of the columns that Seconds is asked for.
func (t *Table) namedStamps(name string) ([]Stamp, error) {
	c, err := t.One(name)
	if err != nil {
		return nil, err
	}
	if name == "time" {
		stamps, err := t.Stamps()
		if err == nil && c == nil && !t.Has("date") && !t.Has("hour") {
			return nil, t.Missing(name)
		}
		return stamps, err
	}
	dates, err := t.One("date")
	if err != nil {
		return nil, err
	}
	if c == nil && name == "elapsed" {
		c, dates = dates, nil
	}
	if c == nil {
		return nil, t.Missing(name)
	}
	return t.stamps(map[string]*Column{"time": c, "date": dates})
}
