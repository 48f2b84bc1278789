package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"google.golang.org/protobuf/proto"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/files/weatherfile"
	"github.com/wetbulb/wetbulb/internal/present/charts"
	"github.com/wetbulb/wetbulb/internal/present/report"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// The flags that a case cannot hold, and that shape an answer.
var (
	fileFlags = []string{
		"temperature-unit", "column", "date-order", "time-zone", "decimal", "missing", "sheet", "encoding",
	}
	answerFlags = []string{"sweep", "part", "show", "all"}
)

// reports is true of the formats that tell how an answer came about.
func (o *options) reports() bool {
	format := strings.ToLower(o.format)
	if format == "" { // It has not been checked yet.
		format = extension(o.output)
	}
	return format == "html" || format == "xlsx"
}

// addFigure draws the plots if they are wanted. A report does without those that cannot be drawn, and says why.
func (o *options) addFigure(ctx context.Context, a *answer, draw func() (*charts.Figure, error)) (err error) {
	if o.drawingFlag() == "" && !o.reports() {
		return nil
	}
	a.figure, err = draw()
	switch isEmpty := errors.Is(err, charts.ErrNothingToDraw); {
	case isEmpty && o.drawingFlag() != "":
		return BadInput(fmt.Errorf("%s: %w", o.drawingFlag(), err))
	case err == nil || o.drawingFlag() != "" || ctx.Err() != nil:
		return err
	case !isEmpty:
		a.undrawn = "the plots could not be drawn: " + err.Error()
	}
	return nil
}

// calculation gives what a report needs beside the answer.
func (c *call) calculation(a *answer, b *casefile.Builder, args []string) (*report.Calculation, error) {
	if !c.reports() {
		return nil, nil
	}
	text, changes := b.Repeat(c.us())
	made := &report.Calculation{
		Method: c.method, Request: b.Request.Interface(), FilesOf: b.FilesOf, Weather: b.Weather, Case: text,
		AsTyped: b.AsTyped,
		Command: slices.Concat(strings.Fields(c.command.CommandPath()), []string{"case.yaml"}, changes),
	}
	// The case that was given is not needed to repeat the answer.
	made.Files = slices.DeleteFunc(slices.Clone(b.Files.Budget.Fingerprints()), func(f archive.Fingerprint) bool {
		return slices.Contains(args, f.Path) && !slices.Contains(b.Read, f.Path)
	})
	if c.ownFileOptions() == nil {
		made.Command = append(made.Command, givenAs(c.command, fileFlags)...)
	}
	if a.result != nil { // A workbook's remarks for programs name flags.
		e := c.explainer(b)
		e.inWords = true
		made.Warnings = e.remarks(a.result)
	}
	axes, _, err := c.axes(b)
	for _, axis := range axes {
		made.Swept = append(made.Swept, report.Swept{Field: axis.String(), Values: axis.texts})
	}
	return made, err
}

// weatherCalculation is calculation for the weather command, whose inputs are the record.
func (o *options) weatherCalculation(cmd *cobra.Command, paths []string, r *weatherfile.Record) *report.Calculation {
	if !o.reports() {
		return nil
	}
	sitePaths := map[string]string{"air.altitude_m": "altitude", "air.pressure_pa": "pressure"}
	flags := givenAs(cmd, append([]string{"altitude", "pressure"}, fileFlags...))
	return &report.Calculation{
		Method:  api.Method(psychrov1.PsychroService_ReadWeather_FullMethodName),
		Request: proto.Clone(r.Weather), Files: o.files.Budget.Fingerprints(), Weather: r.Origins(),
		Command: slices.Concat([]string{"wetbulb", "weather"}, paths, flags),
		FilesOf: func(path string) []string {
			if cmd.Flags().Changed(sitePaths[path]) || path == "air" {
				return nil
			}
			return paths
		},
	}
}

// givenAs gives those of some flags that were given, as words of a command.
func givenAs(cmd *cobra.Command, names []string) (words []string) {
	for _, name := range names {
		flag := cmd.Flags().Lookup(name)
		if flag == nil || !flag.Changed {
			continue
		}
		values := strings.Split(flag.Value.String(), "\n")
		if list, ok := flag.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			words = append(words, "--"+name+"="+value)
		}
	}
	return words
}

// writeReport writes the page or the workbook.
func (o *options) writeReport(w io.Writer, a *answer) error {
	c := a.calculation
	c.US, c.Whole, c.Version = o.us(), o.all, Version()
	c.Sheets, c.Figure = a.sheets, a.figure
	if c.Warnings == nil {
		c.Warnings = a.remarks
	}
	c.Warnings = slices.Concat(o.exampleWarning(), c.Warnings, a.notes)
	warnings := results.TextColumn("warning", slices.Concat(o.exampleWarning(), a.notes, a.remarks)...)
	if a.undrawn != "" {
		c.Warnings = append(c.Warnings, a.undrawn)
	}
	c.Command = append(c.Command, o.asked...)
	if o.us() {
		c.Command = append(c.Command, "--units=us")
	}
	for _, taken := range a.assumptions {
		assumed := report.Assumption{Field: taken.field, Words: taken.words}
		at := slices.IndexFunc(a.taken, func(other *commonv1.Assumption) bool { return other.Field == taken.field })
		if at >= 0 && taken.field != "" {
			assumed.Value = a.taken[at].Value
		}
		c.Assumptions = append(c.Assumptions, assumed)
	}
	if o.format == "html" {
		return report.WriteHTML(w, c)
	}
	remarks := []*results.Sheet{results.TextSheet("warnings", warnings), assumptionSheet(a.assumptions)}
	remarks = slices.DeleteFunc(remarks, func(s *results.Sheet) bool { return s.Rows == 0 })
	return report.WriteWorkbook(w, c, slices.Concat(a.sheets, remarks))
}

// Version is the one that Go stamps on a build, or else the commit that it was built from.
func Version() string {
	const unknown = "(devel)"
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return unknown
	}
	if info.Main.Version != "" && info.Main.Version != unknown {
		return info.Main.Version
	}
	at := slices.IndexFunc(info.Settings, func(s debug.BuildSetting) bool { return s.Key == "vcs.revision" })
	if at < 0 {
		return unknown
	}
	commit := fmt.Sprintf("commit %.12s", info.Settings[at].Value)
	if slices.Contains(info.Settings, debug.BuildSetting{Key: "vcs.modified", Value: "true"}) {
		return commit + " with changes"
	}
	return commit
}
