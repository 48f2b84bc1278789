package weatherfile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

// source is one file: its table, and what its format adds.
type source struct {
	*table.Table
	kind            *format
	described       map[*table.Column]*column
	format, station string
	elevationM      float64 // NaN if it is not given
	clock           table.Clock
	clockIsUsual    bool
	typicalYear     bool // whether its months come from different years
	// routine marks the rows to prefer, where a format has several kinds. Then times may repeat.
	routine []bool
}

// anyTable is the format of a file that has none.
var anyTable = &format{name: "table", givesAltitude: true}

// readFile finds a file's format, and reads it.
func readFile(unpacked archive.File, options table.Options, wetBulbSuffices bool) (*readings, error) {
	file, f, err := open(unpacked, options)
	if err != nil {
		return nil, err
	}
	s := &source{kind: anyTable, format: anyTable.name, elevationM: math.NaN()}
	if f == nil {
		err = s.readTable(file)
	} else {
		err = s.readFormat(file, f, unpacked, options)
	}
	var r *readings
	if err == nil {
		r, err = s.read(wetBulbSuffices)
	}
	if err == nil || options.Budget.Err() != nil {
		return r, err
	}
	// Whatever else is wrong with daily data, fixing it would not help.
	if period := file.Period(); period != "" {
		return nil, notHourly(file.Name, period)
	}
	return nil, err
}

func notHourly(name, period string) error {
	return fmt.Errorf("%s: holds %s values, and hourly ones are needed; download the hourly record", name, period)
}

func open(unpacked archive.File, options table.Options) (*table.File, *found, error) {
	if f := recogniseLines(unpacked.Data, options); f != nil {
		file, err := table.OpenLines(unpacked.Name, unpacked.Data, options, tableWants, f.cells)
		return file, f, err
	}
	file, err := table.Open(unpacked.Name, unpacked.Data, options, tableWants)
	if err != nil {
		return nil, nil, err
	}
	return file, recognise(file.Head(), delimited), nil
}

func (s *source) readTable(file *table.File) (err error) {
	if err := checkNotBroken(file); err != nil {
		return err
	}
	if s.Table, err = file.Table(func(*table.Column) bool { return false }); err != nil {
		return err
	}
	s.NoteUnread()
	return nil
}

func (s *source) readFormat(file *table.File, f *found, unpacked archive.File, options table.Options) (err error) {
	s.kind = f.format
	s.format = f.name
	above := f.rowsAbove()
	if period := f.period.fact(above); period != "" {
		return notHourly(file.Name, strings.ToLower(period))
	}
	if !f.userNamed {
		file.FixFormat()
	}
	headings, under, lastLine := f.headings()
	s.Table, err = file.Described(headings, func(columns []*table.Column) {
		for i, c := range columns {
			for _, row := range under {
				c.Under = append(c.Under, row.Cell(i))
			}
		}
		s.described = f.describe(columns, above)
	})
	if err != nil {
		return err
	}
	s.keepOneTime()
	if err := f.readRows(file, s.Table, s.described, headings, lastLine); err != nil {
		return err
	}
	if f.beside != "" {
		if above, err = rowsBeside(unpacked, f.beside, options); err != nil {
			return err
		}
	}
	s.takeFacts(above)
	s.markRoutine()
	return s.chooseUnits(options.TemperatureUnit)
}

// keepOneTime leaves out the parts of a time that a file also gives whole, as GHCNh may.
func (s *source) keepOneTime() {
	if !s.Has("time") || !s.Has("hour") {
		return
	}
	for _, part := range []int{year, month, day, hourOfDay, minute} {
		for _, c := range s.All(wants[part].Name) {
			c.Want = nil
		}
	}
}

// rowsBeside gives the rows of the file that came with another to describe its station, if there is just one.
func rowsBeside(unpacked archive.File, name string, options table.Options) (rows []string, err error) {
	files, err := unpacked.Siblings(name)
	if err != nil || len(files) != 1 {
		return nil, err
	}
	file, err := table.Open(files[0].Name, files[0].Data, table.Options{Budget: options.Budget}, nil)
	if err != nil {
		return nil, err
	}
	for _, row := range file.Head() {
		rows = append(rows, filled(row))
	}
	return rows, nil
}

func (s *source) takeFacts(above []string) {
	f := s.kind
	s.station = strings.TrimSpace(f.station.fact(above))
	for _, name := range []int{stationName, station} {
		for _, c := range s.All(wants[name].Name) {
			s.station = cmp.Or(s.station, c.Cells[0])
		}
	}
	if m := number(f.elevation.factAbout(s.station, above)); m >= wants[altitude].Min && m <= wants[altitude].Max {
		s.elevationM = m
	}
	stated := clockName(f.clockAbove.fact(above))
	s.clock = table.Clock{Kept: cmp.Or(stated, f.clock), Site: clockName(f.site.fact(above))}
	if f.lstIsSolar && strings.EqualFold(s.clock.Kept, "LST") {
		s.clock.Kept = "solar time"
	}
	s.clockIsUsual = f.clockIsUsual && stated == ""
}

// clockName writes a number of hours or of seconds from UTC as a heading would.
func clockName(text string) string {
	const mostHours = 14
	hours := number(text)
	if math.Abs(hours) > mostHours {
		hours /= hourS
	}
	if !(math.Abs(hours) <= mostHours) {
		return text
	}
	minutes := int(math.Round(60 * math.Abs(hours)))
	sign := "+"
	if hours < 0 {
		sign = "-"
	}
	return fmt.Sprintf("UTC%s%02d:%02d", sign, minutes/60, minutes%60)
}

func (s *source) markRoutine() {
	if !s.kind.reports {
		return
	}
	s.routine = make([]bool, len(s.Lines))
	for _, types := range s.All(wants[reportType].Name) {
		for row, kind := range types.Cells {
			if row > 0 && kind == types.Cells[row-1] {
				s.routine[row] = s.routine[row-1]
			} else {
				s.routine[row] = s.kind.routine.matches(kind)
			}
		}
	}
}

// chooseUnits tells US units from SI, where a format has the same headings for both. It goes by the size of the
// pressure, or else by a temperature whose heading or the user states its unit.
func (s *source) chooseUnits(temperatureUnit string) error {
	const mostInHg = 40
	for _, c := range s.All("dry_bulb") {
		if d := s.described[c]; d != nil && d.usUnit == "" || c.Change() != "" {
			temperatureUnit = c.Unit
		}
	}
	us := strings.Contains(strings.ToUpper(temperatureUnit), "F")
	known := temperatureUnit != ""
	for _, c := range s.All("pressure") {
		if at := slices.IndexFunc(c.Cells, isNumber); at >= 0 {
			us = number(c.Cells[at]) < mostInHg
			known = true
		}
	}
	for _, c := range s.Columns {
		switch d := s.described[c]; {
		case d == nil || d.usUnit == "" || c.Want == nil || c.Change() != "":
		case !known:
			return fmt.Errorf("%s: %s files come in °C and in °F, and this one has no pressure to tell by; "+
				"give --temperature-unit C or F", s.Name, s.format)
		case us:
			c.Unit = d.usUnit
		}
	}
	return nil
}

func number(cell string) float64 {
	x, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(cell), ",", ".", 1), 64)
	if err != nil || math.IsInf(x, 0) {
		return math.NaN()
	}
	return x
}

func isNumber(cell string) bool { return !math.IsNaN(number(cell)) }
