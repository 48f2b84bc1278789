// Package weatherfile reads the files of weather services and loggers, and any table with recognisable headings, into
// one hourly record. Each format is a description, in the formats files, and one engine reads them all.
package weatherfile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
)

// Reader joins files into a record.
type Reader struct {
	Options table.Options
	// WetBulbSuffices lets a file have no dry bulb, for a model that can do without. The record then has none.
	WetBulbSuffices bool

	files []*readings
	notes []string // on archives and folders
}

// read reads one more file. Its Siblings are the files that came with it.
func (r *Reader) read(unpacked archive.File) error {
	file, err := readFile(unpacked, r.Options.For(unpacked.Name), r.WetBulbSuffices)
	if err == nil {
		r.files = append(r.files, file)
	}
	return err
}

// Record is the hours of some files.
type Record struct {
	Weather *commonv1.Weather
	// Notes say what was assumed or left out. The caller must pass them on.
	Notes []string

	files []*readings
	hours []hour
	used  []int // the quantities
}

// Place names where a row of the record came from.
func (r *Record) Place(row int) string {
	h := &r.hours[row]
	return fmt.Sprintf("%s, row %d", h.source.Name, h.source.Lines[h.row])
}

// Record joins the files. Wind, sun and sky change no result of most models, so an
// hour that lacks one gets the median, unless needSky is set. Then that hour is a bad row.
func (r *Reader) Record(needSky bool) (*Record, error) {
	humidity := r.firstAvailable(0.9, dewPoint, wetBulb, relativeHumidity, humidityRatio)
	used := []int{dryBulb, humidity}
	if at := slices.IndexFunc(r.files, func(file *readings) bool { return file.columns[dryBulb] == nil }); at >= 0 {
		humidity = r.firstAvailable(1, wetBulb)
		used = []int{humidity}
		r.leaveOutDryBulbs(r.files[at])
	}
	if humidity < 0 && len(r.files) == 1 {
		return nil, r.files[0].lacks("dew point, wet bulb, relative humidity or humidity ratio, with values")
	} else if humidity < 0 {
		return nil, errors.New("the weather files have no measure of humidity in common")
	}
	record := &Record{Notes: slices.Clone(r.notes), files: r.files, used: used}
	most := 0
	for _, file := range r.files {
		most += file.mostHours()
	}
	record.hours = make([]hour, 0, most)
	sky := max(r.firstAvailable(1, infrared, cloud), infrared)
	for _, file := range r.files {
		for _, q := range []int{dryBulb, humidity, pressure, altitude, wind, solar, sky} {
			if err := file.checkRange(q); err != nil {
				return nil, err
			}
		}
		hours, err := file.hours(humidity)
		if err != nil {
			return nil, err
		}
		record.hours = append(record.hours, hours...)
		record.Notes = append(record.Notes, file.Notes...)
		if first := r.files[0]; file.station != first.station && file.station != "" && first.station != "" {
			record.note("%s is from %s, and %s from %s", first.Name, first.station, file.Name, file.station)
		}
		if first := r.files[0]; file.inUTC && !first.inUTC {
			record.note("%s is in UTC, and %s is not, so their hours do not match; give --time-zone",
				file.Name, first.Name)
		}
	}
	record.Notes = gathered(record.Notes, r.files)
	if len(record.hours) == 0 {
		return nil, fmt.Errorf("%s: no row has both a dry bulb and a humidity", r.files[0].Name)
	}
	if err := record.join(humidity); err != nil {
		return nil, err
	}
	record.Weather = record.message(humidity, sky, needSky)
	return record, nil
}

// leaveOutDryBulbs makes every file like one that has wet bulbs alone.
func (r *Reader) leaveOutDryBulbs(like *readings) {
	for _, file := range r.files {
		if file.columns[dryBulb] != nil {
			file.Note("its dry bulbs were not used, as %s has none", like.Name)
			file.columns[dryBulb], file.values[dryBulb] = nil, nil
		}
	}
}

// firstAvailable gives the first of some quantities that every file has, with at least a share of the values of the
// fullest. It returns -1 if there is none.
func (r *Reader) firstAvailable(share float64, among ...int) int {
	counts := make([]float64, len(among))
	for i, q := range among {
		for _, file := range r.files {
			before := counts[i]
			for _, x := range file.values[q] {
				if !math.IsNaN(x) && (q != infrared || x > 0) {
					counts[i]++
				}
			}
			if counts[i] == before {
				counts[i] = math.Inf(-1)
			}
		}
	}
	enough := share * slices.Max(counts)
	for i, count := range counts {
		if count > 0 && count >= enough {
			return among[i]
		}
	}
	return -1
}

func (r *Record) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// gathered says once what is noted in the same words of several files, such as those of thirty years.
func gathered(notes []string, files []*readings) (fewer []string) {
	isFile := map[string]bool{}
	for _, file := range files {
		isFile[file.Name] = true
	}
	type first struct {
		at, others int
		file       string
	}
	seen := map[string]*first{}
	for _, note := range notes {
		file, words, _ := strings.Cut(note, ": ")
		if f := seen[words]; f != nil && isFile[file] {
			f.others++
			fewer[f.at] = fmt.Sprintf("%s, and likewise %d more: %s", f.file, f.others, words)
			continue
		}
		if isFile[file] {
			seen[words] = &first{at: len(fewer), file: file}
		}
		fewer = append(fewer, note)
	}
	return fewer
}

// join puts the hours in order. Files may overlap only where they agree.
func (r *Record) join(humidity int) error {
	slices.SortStableFunc(r.hours, func(a, b hour) int { return cmp.Compare(a.timeS, b.timeS) })
	kept := r.hours[:1]
	for _, h := range r.hours[1:] {
		switch last := &kept[len(kept)-1]; {
		case h.timeS != last.timeS:
			kept = append(kept, h)
		case mayDiffer(last, &h):
			if h.source.distance(&h) < last.source.distance(last) {
				*last = h
			}
		case !sameAir(last, &h, humidity):
			return fmt.Errorf("%s, row %d, and %s, row %d, are both for %s, and differ; "+
				"files to be joined must cover different times",
				last.source.Name, last.source.Lines[last.row],
				h.source.Name, h.source.Lines[h.row], weather.Clock(h.timeS))
		}
	}
	if twice := len(r.hours) - len(kept); twice > 0 {
		r.note("%d hours are in two files, and count once", twice)
	}
	r.hours = kept
	return nil
}

// mayDiffer is true where one file's last reading and the next file's first share an hour, and of one station's
// reports, of which an hour has several.
func mayDiffer(a, b *hour) bool {
	areReports := a.source.routine != nil && b.source.routine != nil
	if a.endsFile && b.endsFile && (areReports || a.source.timeS[a.row] != b.source.timeS[b.row]) {
		return true
	}
	return areReports && a.source.station != "" && a.source.station == b.source.station
}
