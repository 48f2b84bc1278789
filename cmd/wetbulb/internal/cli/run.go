package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/files/upload"
	"github.com/wetbulb/wetbulb/internal/files/weatherfile"
	"github.com/wetbulb/wetbulb/internal/present/charts"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

const seaLevelNote = "the weather has no pressure, so sea level was taken; give --altitude or --pressure"

func (c *call) run(cmd *cobra.Command, args []string) error {
	if c.example {
		text, err := c.exampleCase()
		if err != nil {
			return err
		}
		write := func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		}
		return writeAll(cmd.OutOrStdout(), args, output{c.output, write})
	}
	if err := c.check(cmd); err != nil {
		return BadInput(err)
	}
	b, err := readFiles(cmd.Context(), &c.options, func() (*casefile.Builder, error) { return c.build(args) })
	if err != nil {
		return err
	}
	if err := c.reserveRequest(cmd.Context(), b); err != nil {
		return err
	}
	b.Notes = c.notesInUnits(b.Notes)
	c.host.warn(cmd, b.Notes...)
	stop, err := c.open(cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	defer stop()

	solve := c.once
	if len(c.sweeps) > 0 {
		solve = c.sweep
	}
	a, err := solve(cmd.Context(), b)
	if err != nil {
		var advice []string
		for _, bad := range rpcerror.Violations(err) {
			advice = append(advice, b.ColumnAdvice(bad.Field)...)
		}
		c.host.warn(cmd, slices.Compact(advice)...)
		return c.explainer(b).explain(err)
	}
	a.notes, a.read = b.Notes, slices.Concat(b.Read, args)
	if a.calculation, err = c.calculation(a, b, args); err != nil {
		return err
	}
	return c.write(cmd, a)
}

func (c *call) explainer(b *casefile.Builder) explainer {
	return explainer{c.host.address(), c.inputs, c.method.Input(), b.Place, b.InPercent, c.us(), c.format == "html"}
}

// build reads the case, then the files that flags name, and then the other flags.
func (c *call) build(args []string) (*casefile.Builder, error) {
	b, flags := casefile.New(c.method.Input(), c.files), c.command.Flags()
	b.SumColumns = c.sumColumns
	isTable := len(args) > 0 && slices.Contains([]string{"csv", "tsv", "xlsx", "gz", "zip"}, extension(args[0]))
	if flag := flags.Lookup(casefile.TableName); isTable && flag != nil {
		if !slices.Contains(flag.Value.(pflag.SliceValue).GetSlice(), args[0]) { // as it does at a second reading
			_ = flags.Set(flag.Name, args[0]) // which takes any text
		}
		args = nil
	}
	given, err := c.givenFlags()
	if err != nil {
		return nil, err
	}
	if len(args) > 0 && slices.Contains([]string{"csv", "xlsx", "epw", "gz", "zip"}, extension(args[0])) {
		return nil, fmt.Errorf("%s is no case file; each table or weather file needs its flag before it", args[0])
	} else if len(args) > 0 {
		data, err := b.Files.Budget.Load(args[0], casefile.MaxBytes)
		if err == nil {
			err = b.ReadCase(args[0], data, replacedBy(given))
		}
		if err != nil {
			return nil, err
		}
	}
	b.US = c.us()
	if err := cmp.Or(c.setFlags(b, given), b.UnusedSum()); err != nil {
		return nil, err
	}
	request, hasWeather := b.Request.Interface().(interface{ GetWeather() *commonv1.Weather })
	if hasWeather && weatherfile.LacksPressure(request.GetWeather()) {
		b.Notes = append(b.Notes, seaLevelNote)
	}
	if field := c.ownFileOptions(); field != nil {
		proto.Merge(b.Request.Mutable(field).Message().Interface(), upload.Message(c.files))
		return b, nil
	}
	err = b.Files.Unused()
	if err != nil && hasWeather && len(b.Read) == 1 && !c.files.OneFile { // There has proved to be no other file.
		c.files.OneFile = true
		return c.build(args)
	}
	return b, err
}

// ownFileOptions is the request's field for them, if it is the service that reads the files.
func (c *call) ownFileOptions() protoreflect.FieldDescriptor {
	if field := c.method.Input().Fields().ByName("options"); field != nil && field.Message().Name() == "FileOptions" {
		return field
	}
	return nil
}

// solve makes the call, and flattens its answer in the user's units.
func (c *call) solve(ctx context.Context, request proto.Message, bar *progress) (*results.Result, error) {
	messages, err := c.invoke(ctx, c.method, request, bar)
	if err != nil {
		return nil, err
	}
	r := c.flatten(messages...)
	r.MarkFigures(description.Of(c.method).Figures)
	return r, nil
}

func (o *options) flatten(messages ...proto.Message) *results.Result {
	r := results.New(messages...)
	r.RowErrors = o.rowErrorsInUnits(r.RowErrors)
	for _, s := range r.All() {
		for _, column := range s.Columns {
			if o.us() {
				column.ToUS()
			}
		}
	}
	return r
}

func (c *call) once(ctx context.Context, b *casefile.Builder) (*answer, error) {
	request, rows := b.Finish(), 0
	if c.drawingFlag() != "" && len(description.Of(c.method).Plots) == 0 {
		const problem = ": this call has no plot of its own; with --sweep, any result can be drawn"
		return nil, BadInput(errors.New(c.drawingFlag() + problem))
	}
	if b.Table != nil {
		rows = len(b.Table.Lines)
	}
	bar := newProgress(c.command.ErrOrStderr(), rows)
	r, err := c.solve(ctx, request, bar)
	if bar.end(); err != nil {
		return nil, err
	}
	a := &answer{title: description.Of(c.method).Title, result: r, remarks: c.explainer(b).remarks(r)}
	a.assumptions = c.explainer(b).assumptions(r.Assumptions)
	a.taken = r.Assumptions
	if len(r.All()) == 0 && len(r.RowErrors) > 0 {
		return nil, BadInput(fmt.Errorf("no row is usable; %s", a.remarks[len(r.Warnings)]))
	}
	if err := c.addFigure(ctx, a, func() (*charts.Figure, error) { return c.draw(ctx, request, r) }); err != nil {
		return nil, err
	}
	if b.Table != nil {
		for _, bad := range r.RowErrors {
			bad.Message = c.explainer(b).asGiven(bad.Field, bad.Message)
		}
		r.BesideTable(b.Table)
	}
	// A stream's own rows are what a CSV is wanted for.
	a.sheets = r.All()
	a.main = max(slices.Index(a.sheets, r.Main()), 0)
	if c.method.IsStreamingServer() || b.Table != nil {
		a.main = max(slices.IndexFunc(a.sheets, (*results.Sheet).IsRecord), 0)
	}
	return a, nil
}
