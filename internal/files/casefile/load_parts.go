package casefile

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/reflect/protoreflect"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

// A heat load may be the sum of the columns that the user names. Each becomes a part of the load, and the service
// adds them up.

const sumColumnsKey = "sum_columns"

// TakesLoad is true of the inputs of a call that has a heat load's table.
func TakesLoad(inputs []Input) bool {
	return slices.ContainsFunc(inputs, func(in Input) bool { return in.Field() != nil && is(in.Field(), "HeatLoad") })
}

// UnusedSum returns an error if there were SumColumns, and no table to take them from.
func (b *Builder) UnusedSum() error {
	if len(b.SumColumns) > 0 && !b.summed {
		return errors.New("--sum-column: the heat load comes from no table; give one with --heat-load")
	}
	return nil
}

// valueOf gives the value of a key in a mapping, or nil.
func valueOf(node *yaml.Node, key string) *yaml.Node {
	for i := 0; node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
		if spelling.Key(node.Content[i].Value) == spelling.Key(key) {
			return node.Content[i+1]
		}
	}
	return nil
}

// loadTable reads a case's heat load that is given as {table: FILE, sum_columns: [HEADING, HEADING]}.
func (r *caseReader) loadTable(
	node *yaml.Node, m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string,
) error {
	var headings []string
	list := valueOf(node, sumColumnsKey)
	if list == nil || len(node.Content) != 4 || list.Decode(&headings) != nil || len(headings) == 0 {
		const problem = "with a table, takes just %s: [HEADING, HEADING]; for one column, give the file's name alone"
		return r.fault(node, join(prefix, field), fmt.Errorf(problem, sumColumnsKey))
	}
	if len(r.SumColumns) == 0 {
		r.SumColumns = headings
		defer func() { r.SumColumns = nil }() // They belong to this table, and not to one that a flag gives.
	}
	return r.files(valueOf(node, TableName), m, field, prefix)
}

// readLoad fills a heat load from a table.
func (b *Builder) readLoad(into protoreflect.Message, prefix, name string, data []byte) error {
	if len(b.SumColumns) > 0 {
		return b.readLoadParts(into, prefix, name, data)
	}
	t, err := b.readColumns(into, prefix, name, data)
	if err == nil && !t.Has("heat_load") {
		b.Notes = append(b.Notes, name+": has no column headed Heat load; name each that makes up the load with "+
			"--sum-column HEADING")
	}
	return err
}

// readLoadParts fills a heat load from a table's times and its SumColumns.
func (b *Builder) readLoadParts(into protoreflect.Message, prefix, name string, data []byte) error {
	load := &canalv1.HeatLoad{}
	wants := []table.Want{table.Named("date")}
	for _, fieldName := range []protoreflect.Name{"elapsed_s", "heat_load_w"} {
		field := into.Descriptor().Fields().ByName(fieldName)
		least, most := quantity.Bounds(quantity.Of(field))
		wants = append(wants, table.Want{Kind: units.Of(field), Min: least, Max: most, Summed: true})
	}
	options := b.Files
	options.Columns = nil
	for _, heading := range b.SumColumns {
		options.Columns = append(options.Columns, heading+"=heat load")
	}
	options.Columns = append(options.Columns, b.Files.Columns...)
	t, err := table.Read(name, data, options, wants)
	if err != nil {
		return err
	}
	summed, err := findLoadColumns(t, b.SumColumns)
	if err != nil {
		return err
	}
	seconds, err := t.Seconds("elapsed")
	if err != nil {
		return err
	}
	load.ElapsedS = seconds[0]
	startClockAtZero(t, load.ElapsedS)
	for _, c := range summed {
		loadW, err := c.Numbers()
		if err != nil {
			return err
		}
		if row := slices.IndexFunc(loadW, func(w float64) bool { return math.IsNaN(w) || w < 0 }); row >= 0 {
			return fmt.Errorf("%s: needs a load of 0 or more", c.At(row))
		}
		load.Parts = append(load.Parts, &canalv1.HeatLoadPart{Name: c.Heading, HeatLoadW: loadW})
	}
	for _, c := range t.All("heat_load") {
		if !slices.Contains(summed, c) {
			c.Want = nil
		}
	}
	t.NoteUnread()
	b.Notes = append(b.Notes, t.Notes...)
	b.places[prefix+"elapsed_s"] = rowPlace(t, nil)
	b.adopt(into, load.ProtoReflect(), prefix)
	b.summed = true
	return nil
}

// findLoadColumns finds one column for each heading, which may be given without its unit.
func findLoadColumns(t *table.Table, headings []string) (columns []*table.Column, err error) {
	for _, heading := range headings {
		var found []*table.Column
		var all []string
		for _, c := range t.Columns {
			all = append(all, c.Heading)
			if key := spelling.Key(heading); key == spelling.Key(c.Heading) || key == spelling.Key(c.BareHeading()) {
				found = append(found, c)
			}
		}
		switch {
		case len(found) == 0:
			return nil, fmt.Errorf("%s: has no column %.60q to sum; its headings are %.300s",
				t.Name, heading, strings.Join(all, ", "))
		case len(found) > 1:
			return nil, fmt.Errorf("%s: %.60q fits %d columns; give a whole heading that only one has",
				t.Name, heading, len(found))
		case slices.Contains(columns, found[0]):
			return nil, fmt.Errorf("%s: is named twice in the sum", found[0].Place())
		case !slices.Contains(t.All("heat_load"), found[0]):
			return nil, fmt.Errorf("%s: is in the sum, so --column may give it only a unit of power", found[0].Place())
		}
		columns = append(columns, found[0])
	}
	return columns, nil
}
