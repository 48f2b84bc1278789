package casefile

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/driftsheet"
	"github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/files/weatherfile"
)

// ReadWeather joins weather files. See weatherfile.Reader.Record for needSky.
func ReadWeather(paths []string, options table.Options, needSky bool) (*weatherfile.Record, error) {
	return readWeather(&weatherfile.Reader{Options: options}, paths, needSky)
}

// takesWetBulbAlone is true of the requests whose weather needs no dry bulb.
func takesWetBulbAlone(request protoreflect.Message) bool {
	name := request.Descriptor().FullName()
	return name == "wetbulb.canal.v1.RateWeatherRequest" || name == "wetbulb.canal.v1.SizeWeatherRequest"
}

func readWeather(reader *weatherfile.Reader, paths []string, needSky bool) (*weatherfile.Record, error) {
	for _, path := range paths {
		if err := reader.AddPath(path); err != nil {
			return nil, err
		}
	}
	return reader.Record(needSky)
}

// readFiles fills a field of m from files, or m itself if the field is nil.
func (b *Builder) readFiles(
	m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string, paths []string,
) error {
	path := join(prefix, field)
	b.Read = append(b.Read, paths...)
	b.noteSource(path, paths)
	if field != nil && field.IsList() {
		defer b.noteEntries(m, field, path)
	}
	if field != nil && is(field, "Weather") {
		reader := &weatherfile.Reader{Options: b.Files, WetBulbSuffices: takesWetBulbAlone(m)}
		// Only a basin's open surface needs the wind, the sun and the sky.
		record, err := readWeather(reader, paths, m.Descriptor().Fields().ByName("sink") != nil)
		if err != nil {
			return err
		}
		b.adopt(m.Mutable(field).Message(), record.Weather.ProtoReflect(), path+".")
		if b.site != nil {
			b.noteReplaced(b.Request, b.site)
		}
		b.applySite()
		b.Notes, b.places[path] = append(b.Notes, record.Notes...), record.Place
		b.Weather = record.Origins()
		return nil
	}
	if field != nil && is(field, "File") {
		return b.addFiles(m.Mutable(field).List(), paths)
	}
	if len(paths) != 1 {
		return errors.New("takes one file")
	}
	data, err := b.Files.Budget.Load(paths[0], table.MaxBytes)
	if err != nil {
		return err
	}
	switch {
	case field == nil && m.Descriptor().Name() == "AnalyzeTestRequest":
		return b.readDriftSheet(paths[0], data)
	case field == nil:
		b.Table, err = b.readColumns(m, "", paths[0], data)
	case is(field, "HeatLoad"):
		err = b.readLoad(m.Mutable(field).Message(), path+".", paths[0], data)
	case is(field, "SizeBins"), is(field, "CumulativeSizes"):
		err = b.readDropSheet(m.Mutable(field).Message(), path, paths[0], data)
	case field.IsList():
		err = b.readEntries(m.Mutable(field).List(), field.Message(), path, paths[0], data)
	default:
		_, err = b.readColumns(m.Mutable(field).Message(), path+".", paths[0], data)
	}
	return err
}

// addFiles is for a call that reads the files itself.
func (b *Builder) addFiles(list protoreflect.List, paths []string) error {
	for _, path := range paths {
		content, err := archive.Pack(path, b.Files.Budget)
		if err != nil {
			return err
		}
		file := &commonv1.File{Name: strings.ToValidUTF8(path, "?"), Content: content}
		list.Append(protoreflect.ValueOfMessage(file.ProtoReflect()))
	}
	return nil
}

// adopt puts a file's fields into a message. Its own columns of numbers go, and all else stays.
func (b *Builder) adopt(into, from protoreflect.Message, prefix string) {
	for _, field := range api.Fields(into.Descriptor()) {
		if isNumbers(field) && into.Get(field).List().Len() > 1 {
			into.Clear(field)
		}
		if !from.Has(field) {
			continue
		}
		b.claim(into, field, prefix)
		if field.Message() != nil && !field.IsList() {
			b.adopt(into.Mutable(field).Message(), from.Get(field).Message(), prefix+string(field.Name())+".")
		} else {
			into.Set(field, from.Get(field))
			b.noteFiled(prefix+string(field.Name()), from.Get(field))
		}
	}
}

func rowPlace(t *table.Table, rows []int) func(int) string {
	return func(row int) string {
		if row < len(rows) {
			row = rows[row]
		}
		return fmt.Sprintf("%s, row %d", t.Name, t.Lines[min(row, len(t.Lines)-1)])
	}
}

func (b *Builder) readDriftSheet(name string, data []byte) error {
	sheet, err := driftsheet.Read(name, data, b.Files)
	if err != nil {
		return err
	}
	// Readings may come from a logger of their own, so they stay. If the samples are replaced, the readings
	// may be another test's.
	had := b.Request.Interface().(*driftv1.AnalyzeTestRequest)
	if len(had.SamplesAfterDose) > 0 && had.Readings != nil && sheet.Request.Readings == nil {
		sheet.Note("its samples replace the case's, and it has no temperatures, so the case's readings " +
			"still give the evaporation ratio; if they are another test's, give --evaporation-ratio")
	}
	b.adopt(b.Request, sheet.Request.ProtoReflect(), "")
	for path, rows := range sheet.Rows {
		b.places[path] = rowPlace(sheet.Table, rows)
	}
	b.Notes = append(b.Notes, sheet.Notes...)
	return nil
}

// ColumnAdvice says how the request's own table could give an input that the call refused, if it has not.
func (b *Builder) ColumnAdvice(path string) []string {
	field := b.Request.Descriptor().Fields().ByName(protoreflect.Name(path))
	switch {
	case b.Table == nil || field == nil:
	case path == "air":
		return []string{b.Table.Flag("--column", "HEADING=NAME (UNIT)") + " names a column of the table, " +
			"and " + b.Table.Flag("--column", "HEADING=") + " leaves one out"}
	case isNumbers(field) && !b.Request.Has(field):
		return []string{b.Table.Missing(units.Of(field).Name).Error()}
	}
	return nil
}

// column is an input that a table has.
type column struct {
	Input
	numbers []float64
	texts   []string
}

// zoneOfOthers is the note for times that are set beside those of a file which has lost its summer time.
const zoneOfOthers = "--time-zone names only other files, so this was taken to be on standard time, with no summer time"

// readTable finds some inputs in a table.
func (b *Builder) readTable(
	inputs []Input, prefix, name string, data []byte,
) (t *table.Table, columns []*column, err error) {
	var wants []table.Want
	var timed []*column
	var times []string
	for _, in := range inputs {
		lo, hi := quantity.Bounds(quantity.Of(in.Field()))
		wants = append(wants, table.Want{Kind: units.Of(in.Field()), Min: lo, Max: hi})
		if isInstant(in.Field()) || in.Field().Name() == "elapsed_s" {
			timed, times = append(timed, &column{Input: in}), append(times, wants[len(wants)-1].Name)
		}
	}
	if slices.Contains(times, "time") {
		wants = append(wants, table.TimeWants[1:]...)
	} else if len(times) > 0 {
		wants = append(wants, table.Named("date"))
	}
	if t, err = table.Read(name, data, b.Files, wants); err != nil {
		return nil, nil, err
	}
	if len(times) > 0 && times[0] != "elapsed" && b.Files.NamesZone() && b.Files.For(name).TimeZone == "" {
		t.Note(zoneOfOthers)
	}
	seconds, err := t.Seconds(times...)
	if err != nil {
		return nil, nil, err
	}
	for i, c := range timed {
		c.numbers = seconds[i]
		columns = append(columns, c)
		if times[i] == "elapsed" {
			startClockAtZero(t, c.numbers)
		}
	}
	for i, in := range inputs {
		found, err := t.One(wants[i].Name)
		if err != nil {
			return nil, nil, err
		} else if found == nil || slices.Contains(times, wants[i].Name) {
			continue
		}
		if wants[i].Name == "dry_air_flow" && !strings.Contains(strings.ToLower(found.Heading+found.Change()), "dry") {
			t.Note("%s was taken as the flow of the dry air alone", found.Heading)
		}
		c := &column{Input: in, texts: found.Cells}
		kind := in.Field().Kind()
		if kind != protoreflect.StringKind && kind != protoreflect.BoolKind && kind != protoreflect.EnumKind {
			if c.numbers, err = found.Numbers(); err != nil {
				return nil, nil, err
			}
		}
		for _, unit := range append([]string{found.Unit}, found.CellUnits...) {
			b.noteCurrency(units.Currency(unit))
		}
		if wants[i].Unit == "" {
			b.InPercent[wants[i].Name] = found.Unit == "%" || slices.Contains(found.CellUnits, "%")
		}
		columns = append(columns, c)
		b.places[prefix+in.String()] = found.At
	}
	if len(timed) > 0 && (timed[0].Field().IsList() || times[0] == "start") { // Samples may share a time.
		if err := mergeRepeats(t, columns); err != nil {
			return nil, nil, err
		}
	}
	if prefix != "" { // A request's own table keeps its rows, to be shown beside their answers.
		if err := dropUnsound(t, columns); err != nil {
			return nil, nil, err
		}
	}
	t.NoteUnread()
	b.Notes = append(b.Notes, t.Notes...)
	return t, columns, nil
}

// startClockAtZero makes elapsed times count from the first row, if they were written as dates or times of day.
func startClockAtZero(t *table.Table, seconds []float64) {
	if seconds[0] > 1e8 || seconds[0] > 0 && strings.Contains(t.All("elapsed")[0].Cells[0], ":") {
		t.Note("its times count from its first row; --start-time says when in the weather that is")
		for row := range slices.Backward(seconds) {
			seconds[row] -= seconds[0]
		}
	}
}

// readColumns fills the lists of a message, and of the tables directly in it.
func (b *Builder) readColumns(m protoreflect.Message, prefix, name string, data []byte) (*table.Table, error) {
	inputs := slices.DeleteFunc(paths(m.Descriptor(), nil), func(in Input) bool {
		return !isNumbers(in.Field()) || len(in.Path) > 2 || len(in.Path) == 2 && !isColumns(in.Path[0].Message())
	})
	t, columns, err := b.readTable(inputs, prefix, name, data)
	if err != nil {
		return nil, err
	}
	// A table of times alone has its values under a heading that is not known, such as a tag's name.
	if len(columns) == 1 && len(inputs) == 2 && columns[0].Field() == inputs[0].Field() && columns[0].texts == nil {
		return nil, t.Missing(units.Of(inputs[1].Field()).Name)
	}
	read := m.New()
	for _, c := range columns {
		list := c.holder(read).Mutable(c.Field()).List()
		for row, x := range c.numbers {
			value, err := api.NumberValue(c.Field(), x)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", b.Place(prefix+c.String(), row), err)
			}
			list.Append(value)
		}
		if len(c.Path) > 1 {
			b.places[prefix+string(c.Path[0].Name())] = rowPlace(t, nil)
		} else if b.places[prefix+c.String()] == nil {
			b.places[prefix+c.String()] = rowPlace(t, nil)
		}
	}
	b.adopt(m, read, prefix)
	return t, nil
}

// readEntries makes a message of each row.
func (b *Builder) readEntries(
	list protoreflect.List, entry protoreflect.MessageDescriptor, path, name string, data []byte,
) error {
	inputs := slices.DeleteFunc(paths(entry, nil), func(in Input) bool { return in.Field().IsList() })
	t, columns, err := b.readTable(inputs, path+".", name, data)
	if err != nil {
		return err
	}
	if err := b.Files.Budget.KeepValues(2 * len(t.Lines)); err != nil { // each entry, and a message within it
		return fmt.Errorf("%s: %w", name, err)
	}
	b.places[path] = rowPlace(t, nil)
	for row := range t.Lines {
		m := list.AppendMutable().Message()
		for _, c := range columns {
			var value protoreflect.Value
			if c.numbers != nil && !math.IsNaN(c.numbers[row]) {
				value, err = api.NumberValue(c.Field(), c.numbers[row])
			} else if c.numbers == nil && c.texts[row] != "" {
				value, err = b.parseValue(c.Field(), c.texts[row], bare{})
			}
			if err != nil {
				return fmt.Errorf("%s: %w", b.Place(path+"."+c.String(), row), err)
			} else if value.IsValid() {
				c.holder(m).Set(c.Field(), value)
			}
		}
	}
	return nil
}
