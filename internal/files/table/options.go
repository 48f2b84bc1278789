package table

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/archive"
)

// Options settle what a file leaves open. Each is named as its flag is. A value may begin with FILE:: to hold for that
// file alone, and an option that is one string then has a line for each value.
type Options struct {
	Sheet           string
	Encoding        string
	Decimal         string   // point or comma
	DateOrder       string   // dmy, mdy or ymd
	TemperatureUnit string   // of columns that state none
	TimeZone        string   // of a clock that keeps summer time, or for times in UTC
	Columns         []string // HEADING=NEW, where NEW is a heading, a unit or nothing
	Missing         []string // cells that mean no value
	// OneFile says that the request has one file, so that every change is meant for it.
	OneFile bool
	// Budget bounds the reading of all the files. If it is nil, Together gives them the local limits.
	Budget *archive.Budget
	// Opened, if not nil, is told of each file, so that it can ask for a Preview once the reading has ended.
	Opened func(*File)

	file        string // the name that For was given
	fixedFormat bool
	shared      *sharedState
}

// sharedState is what the files of one request share.
type sharedState struct {
	clock   sharedClock
	changed map[string]bool // the Columns that some file had

	named        map[string]bool   // the names in options that some file had
	passed       map[string]string // why a file passed over one of Columns
	firstChanged map[string]string // the column that one of Columns first found by its letter
}

// Together gives the options for files that are read as one request.
func (o Options) Together() Options {
	if o.Budget == nil {
		o.Budget = archive.NewBudget(context.Background(), archive.Local)
	}
	if o.shared == nil {
		o.shared = &sharedState{changed: map[string]bool{}}
		o.shared.named = map[string]bool{}
		o.shared.passed = map[string]string{}
		o.shared.firstChanged = map[string]string{}
	}
	return o
}

// Unused returns an error if an option names none of the files that were read together, or if one of Columns was in
// none of them.
func (o Options) Unused() error {
	if err := o.unusedName(); err != nil {
		return err
	}
	for _, change := range o.Columns {
		if o.shared.changed[change] {
			continue
		}
		if why := o.shared.passed[change]; why != "" {
			return fmt.Errorf("--column %.200q changes no file: %s", change, why)
		}
		old, _ := cutChange(change)
		return fmt.Errorf("--column: no file has a column %q", old)
	}
	return nil
}

// Decimals and DateOrders are the words that the options Decimal and DateOrder take.
var (
	Decimals   = []string{"point", "comma"}
	DateOrders = []string{"dmy", "mdy", "ymd"}
)

// Check puts Decimal and DateOrder in lower case. If an option is wrong whatever the file, Check gives its flag and
// the reason.
func (o *Options) Check() (flag, problem string) {
	singles := o.singles()
	for _, name := range slices.Sorted(maps.Keys(singles)) {
		lines := strings.Split(*singles[name], "\n")
		if len(lines) > mostValues {
			return name, fmt.Sprintf("has %d values; the limit is %d", len(lines), mostValues)
		}
		for i, line := range lines {
			_, value := cutFile(line)
			file := strings.TrimSuffix(line, value)
			if name == "--decimal" || name == "--date-order" {
				value = strings.ToLower(value)
			}
			if problem := valueProblem(name, value); problem != "" {
				return name, problem
			}
			lines[i] = file + value
		}
		*singles[name] = strings.Join(lines, "\n")
	}
	for _, change := range o.Columns {
		if !strings.Contains(change, "=") {
			return "--column", fmt.Sprintf("%.40q is not HEADING=NEW", change)
		}
	}
	return "", ""
}

// mostValues bounds the files that one option may name.
const mostValues = 100

// valueProblem says what is wrong with one value of a flag, or gives "".
func valueProblem(flag, value string) string {
	switch {
	case value == "":
	case flag == "--decimal" && !slices.Contains(Decimals, value):
		return fmt.Sprintf("%.40q is not point or comma", value)
	case flag == "--date-order" && !slices.Contains(DateOrders, value):
		return fmt.Sprintf("%.40q is not dmy, mdy or ymd", value)
	case flag == "--temperature-unit" && !units.Named("t_c").Fits(value):
		return fmt.Sprintf("%.40q is not C, F or K", value)
	case flag == "--time-zone":
		if _, err := loadZone(value); err != nil {
			return err.Error()
		}
	}
	return ""
}
