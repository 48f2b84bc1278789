package report

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/weatherfile"
	"github.com/wetbulb/wetbulb/internal/physics/weather"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

type file struct {
	Name, Size, SHA256, Format, Period string
	Number, bytes                      int
}

func baseName(name string) string {
	return results.Printable(path.Base(strings.ReplaceAll(name, `\`, "/")))
}

func (c *Calculation) beginsWithFile(text string) bool {
	return slices.ContainsFunc(c.Files, func(f archive.Fingerprint) bool { return strings.HasPrefix(text, f.Path) })
}

func (c *Calculation) files(inputs []input) (files []file) {
	for i, read := range c.Files {
		f := file{Name: results.Printable(read.Path), SHA256: read.SHA256, Number: i + 1, bytes: read.Bytes}
		f.Format = read.Form
		if ending := path.Ext(f.Name); ending != "" && read.Form == "text" {
			f.Format = strings.ToUpper(ending[1:]) + " text"
		}
		f.Size = withCommas(fmt.Sprint(read.Bytes)) + " bytes"
		if origins := c.originsIn(read.Path); len(origins) > 0 {
			f.Format, f.Period = describeWeather(origins, read.Form)
		} else {
			f.Period = periodOf(inputs, baseName(read.Path))
		}
		files = append(files, f)
	}
	return files
}

// originsIn gives the weather that a file holds, as an archive's members or a workbook's sheet.
func (c *Calculation) originsIn(name string) []weatherfile.Origin {
	return slices.DeleteFunc(slices.Clone(c.Weather), func(o weatherfile.Origin) bool {
		rest, found := strings.CutPrefix(o.Name, name)
		return !found || rest != "" && rest[0] != '/' && !strings.HasPrefix(rest, ", sheet ")
	})
}

func describeWeather(origins []weatherfile.Origin, form string) (format, period string) {
	var formats []string
	first, last := origins[0].FirstTimeS, origins[0].LastTimeS
	hours := 0
	for _, o := range origins {
		if !slices.Contains(formats, o.Format) {
			formats = append(formats, o.Format)
		}
		first = min(first, o.FirstTimeS)
		last = max(last, o.LastTimeS)
		hours += o.Hours
	}
	format = "weather, " + strings.Join(formats, " and ")
	if form != "text" {
		format += ", in " + form
	}
	period = fmt.Sprintf("%s hours, ending %s to %s",
		withCommas(fmt.Sprint(hours)), weather.Clock(first), weather.Clock(last))
	if origins[0].TypicalYear {
		period += "; a typical year, whose months come from several"
	}
	return format, period
}

// periodOf gives the span of the times that came from a file, if it had any.
func periodOf(inputs []input, name string) string {
	var span *results.Column
	for _, in := range inputs {
		if in.From != name || in.column == nil || !isTime(in.column) {
			continue
		}
		if span == nil {
			span = &results.Column{Kind: in.column.Kind, Type: in.column.Type, Appearance: in.column.Appearance}
		}
		if in.column.Reads == span.Reads {
			span.Numbers = append(span.Numbers, in.column.Numbers...)
		}
	}
	if span == nil {
		return ""
	}
	times := slices.DeleteFunc(span.Numbers, math.IsNaN)
	if len(times) < 2 {
		return ""
	}
	span.Numbers = []float64{slices.Min(times), slices.Max(times)}
	ends, _ := span.Readable(0, 1)
	return ends[0] + " to " + ends[1]
}

// site gives the stations that the weather files name, and the air's pressure or altitude.
func (c *Calculation) site(inputs []input) (lines []line) {
	add := func(l line) {
		if l.Value != "" && !slices.Contains(lines, l) {
			lines = append(lines, l)
		}
	}
	for _, o := range c.Weather {
		add(line{Label: "Weather station", Value: results.Printable(o.Station)})
		if !math.IsNaN(o.ElevationM - o.ElevationM) {
			var elevation input
			c.fill(&elevation, &results.Column{Kind: units.Named("elevation_m"), Numbers: []float64{o.ElevationM}})
			add(line{"Station's elevation", elevation.Value, elevation.Unit})
		}
	}
	for _, in := range inputs {
		if !strings.HasSuffix(in.path, "air.pressure_pa") && !strings.HasSuffix(in.path, "air.altitude_m") {
			continue
		}
		label := "Barometric pressure"
		if strings.HasSuffix(in.path, "altitude_m") {
			label = "Altitude"
		}
		if in.IsDefault() {
			label += ", by default"
		}
		add(line{label, in.Value, in.Unit})
	}
	return lines
}
