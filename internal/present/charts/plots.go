package charts

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// mostPanelsInColumn is how many fit under each other before a further plot goes beside them.
const mostPanelsInColumn = 4

// Source is what a plot's paths lead into.
type Source struct{ Request, Answer *results.Result }

// find gives the columns at a path, and their sheet.
func (s Source) find(path string) ([]*results.Column, *results.Sheet) {
	result := s.Answer
	if rest, ok := strings.CutPrefix(path, description.RequestPrefix); ok {
		result, path = s.Request, rest
	}
	for _, sheet := range result.All() {
		if columns := sheet.At(path); len(columns) > 0 {
			return columns, sheet
		}
	}
	return nil, nil
}

// columns gives those at the paths that the source has.
func (s Source) columns(paths ...string) (all []*results.Column) {
	for _, path := range paths {
		columns, _ := s.find(path)
		all = append(all, columns...)
	}
	return all
}

// SheetOf names the sheet that holds a plot's x, if one does.
func (s Source) SheetOf(described *commonv1.Plot) string {
	if _, sheet := s.find(described.X); sheet != nil {
		return sheet.Name
	}
	return ""
}

// drawing is one described plot on its way into a figure.
type drawing struct {
	*Figure
	*commonv1.Plot
	Source
	sheet  *results.Sheet
	x      *results.Column // nil for a plot that has none
	rows   []int           // of the sheet, which are drawn
	legend []string        // of all its panels
}

// IsEmpty is true until a plot has had something to draw.
func (f *Figure) IsEmpty() bool { return len(f.panels) == 0 }

// Add draws a plot under those that the figure has. It leaves out each panel for which the source has no numbers.
func (f *Figure) Add(described *commonv1.Plot, source Source) {
	d := &drawing{Figure: f, Plot: described, Source: source}
	if described.X != "" {
		columns, sheet := source.find(described.X)
		if sheet == nil {
			return
		}
		d.x = columns[0]
		d.sheet = sheet
		d.rows = slices.DeleteFunc(sheet.RowIndexes(), d.isLeftOut)
	}
	first := len(f.panels)
	if described.Type == commonv1.PlotType_PLOT_TYPE_SPRAY {
		d.spray()
	} else {
		for _, panel := range described.Panels {
			d.drawPanel(panel)
		}
	}
	panels := f.panels[first:]
	if len(panels) == 0 {
		return
	}
	panels[0].Title.Text = described.Title
	shareX(panels, d.legend)
	if (len(f.panels) > mostPanelsInColumn || f.spraySide != nil) && f.secondColumn == 0 {
		f.secondColumn = first
	}
}

// shareX gives panels one x axis, which the last one names.
func shareX(panels []*plot.Plot, legend []string) {
	lo, hi := math.Inf(1), math.Inf(-1)
	for _, p := range panels {
		lo = min(lo, p.X.Min)
		hi = max(hi, p.X.Max)
	}
	for i, p := range panels {
		p.X.Min, p.X.Max = lo, hi
		roomForLegend(p, legendShare(legend))
		if i < len(panels)-1 {
			p.X.Label.Text = ""
		}
	}
}

func (d *drawing) isLeftOut(row int) bool {
	isTrue := func(c *results.Column) bool { return c.Text(row) == "true" }
	return d.OnlyIf != "" && !slices.ContainsFunc(d.sheet.At(d.OnlyIf), isTrue) ||
		slices.ContainsFunc(d.sheet.At(d.Unless), isTrue)
}

// named notes a name that the legend needs room for.
func (d *drawing) named(name string) string {
	d.legend = append(d.legend, name)
	return name
}

// seriesName is a column's entry in the legend. One that is alone needs none, as the axis names it.
func (d *drawing) seriesName(c *results.Column, all []*results.Column) string {
	switch {
	case len(all) == 1:
		return ""
	case all[0].Caption == all[1].Caption:
		return d.named(c.Section)
	}
	return d.named(c.FullLabel())
}

// withValue gives a label and a row's value, as in "Limit: 35.00 °C".
func withValue(c *results.Column, row int) string { return c.FullLabel() + ": " + c.Amount(row) }

func (d *drawing) drawPanel(panel *commonv1.Panel) {
	series := d.columns(slices.Concat(panel.Y, panel.Dots)...)
	if len(series) == 0 {
		return
	}
	scale := results.ScaleOf(series...)
	p := d.panel("", "", axisLabel(cmp.Or(panel.Label, series[0].Caption), scale))
	switch d.Type {
	case commonv1.PlotType_PLOT_TYPE_DURATION_CURVE:
		p.X.Label.Text = "Hours that exceed it (%)"
		for i, c := range series {
			d.line(p, d.seriesName(c, series), durationCurve(c, scale), colourOf(i), 1.5)
		}
	case commonv1.PlotType_PLOT_TYPE_BARS:
		d.bars(p, series, scale)
	case commonv1.PlotType_PLOT_TYPE_RANKING:
		d.ranking(p, series, scale)
	default:
		d.curves(p, panel, series, scale)
	}
	for i, c := range d.columns(panel.Levels...) {
		level := c.Number(0) / scale.Size
		ends := plotter.XYs{{X: p.X.Min, Y: level}, {X: p.X.Max, Y: level}}
		if d.Type == commonv1.PlotType_PLOT_TYPE_RANKING {
			ends = plotter.XYs{{X: level, Y: p.Y.Min}, {X: level, Y: p.Y.Max}}
		}
		d.dashed(p, d.named(withValue(c, 0)), ends, i)
	}
	switch {
	case panel.Logarithmic && p.Y.Min > 0 && p.Y.Max > 2.5*p.Y.Min:
		p.Y.Scale = plot.LogScale{}
		p.Y.Tick.Marker = plot.TickerFunc(logTicks)
	case d.Type != commonv1.PlotType_PLOT_TYPE_RANKING:
		fitY(p, series[0])
	}
}

// fitY starts an amount of water at zero, and leaves a margin so that no limit lies on the frame.
func fitY(p *plot.Plot, c *results.Column) {
	if c.Reads == commonv1.Kind_KIND_WATER_AMOUNT || c.Reads == commonv1.Kind_KIND_RAIN_RATE {
		p.Y.Min = min(p.Y.Min, 0)
	}
	if margin := 0.04 * (p.Y.Max - p.Y.Min); margin > 0 {
		p.Y.Max += margin
		if p.Y.Min != 0 {
			p.Y.Min -= margin
		}
	}
}

// durationCurve sorts values from the highest down, and keeps about 2000 of them.
func durationCurve(c *results.Column, scale results.Scale) (points plotter.XYs) {
	values := slices.SortedFunc(slices.Values(c.Numbers), func(a, b float64) int { return cmp.Compare(b, a) })
	last := len(values) - 1
	for _, row := range results.EvenRows(len(values), 2000) {
		points = append(points, plotter.XY{X: 100 * float64(row) / float64(max(last, 1)), Y: values[row] / scale.Size})
	}
	return points
}

// xAxis gives the axis's label, and where a number of the x field lies on it.
func xAxis(x *results.Column) (label string, position func(float64) float64) {
	scale := results.ScaleOf(x)
	label = x.Caption
	origin := 0.0
	switch x.Reads {
	case commonv1.Kind_KIND_INDEX:
		origin = -1
	case commonv1.Kind_KIND_CLOCK_TIME:
		origin = x.Number(0)
		elapsed := *x
		elapsed.Numbers = []float64{x.Number(len(x.Numbers)-1) - origin}
		scale = results.ScaleOf(&elapsed)
		start, _ := x.Readable(0)
		label += " from " + start[0]
	}
	return axisLabel(label, scale), func(number float64) float64 { return (number - origin) / scale.Size }
}

// group is the rows that share a value of a column.
type group struct {
	name string
	rows []int
}

// groupRows gives one group with no name if there is no column to group them by.
func groupRows(rows []int, by []*results.Column) (groups []group) {
	if len(by) == 0 {
		return []group{{rows: rows}}
	}
	for _, row := range rows {
		name := withValue(by[0], row)
		at := slices.IndexFunc(groups, func(g group) bool { return g.name == name })
		if at < 0 {
			at = len(groups)
			groups = append(groups, group{name: name})
		}
		groups[at].rows = append(groups[at].rows, row)
	}
	return groups
}

// thin keeps as many groups as there are colours, evenly from the first to the last.
func thin(groups []group) (kept []group) {
	if len(groups) <= len(palette) {
		return groups
	}
	for i := range palette {
		kept = append(kept, groups[i*(len(groups)-1)/(len(palette)-1)])
	}
	return kept
}

// errorBars is points, each with its error on both sides.
type errorBars struct {
	plotter.XYs
	plotter.YErrors
}

// curves draws lines and dots against x.
func (d *drawing) curves(p *plot.Plot, panel *commonv1.Panel, series []*results.Column, scale results.Scale) {
	label, position := xAxis(d.x)
	p.X.Label.Text = label
	dotted := d.columns(panel.Dots...)
	errorSizes := d.columns(panel.Error)
	groups := thin(groupRows(d.rows, d.sheet.At(d.GroupBy)))
	drawn := 0
	for _, c := range series {
		for _, g := range groups {
			var points errorBars
			for _, row := range g.rows {
				point := plotter.XY{X: position(d.x.Number(row)), Y: d.valueAt(c, row) / scale.Size}
				if math.IsNaN(point.X+point.Y) || panel.Logarithmic && point.Y <= 0 {
					continue
				}
				size := 0.0
				if len(errorSizes) > 0 && errorSizes[0].Number(row) > 0 {
					size = errorSizes[0].Number(row) / scale.Size
				}
				points.XYs = append(points.XYs, point)
				points.YErrors = append(points.YErrors, struct{ Low, High float64 }{size, size})
			}
			name := cmp.Or(d.named(g.name), d.seriesName(c, series))
			colour := colourOf(drawn)
			drawn++
			if !slices.Contains(dotted, c) && len(points.XYs) > 1 {
				d.line(p, name, points.XYs, colour, 1.5)
				continue
			}
			if bars, err := plotter.NewYErrorBars(points); len(errorSizes) > 0 && d.keep(err) {
				p.Add(bars)
				name = d.named(c.Caption + " ± " + description.InSentence(errorSizes[0].Caption))
			}
			d.dots(p, name, points.XYs, colour, 3)
		}
	}
	if d.x.Type == results.Count {
		p.X.Tick.Marker = roundTicks{leastStep: 1}
		p.X.Min -= 0.3
		p.X.Max += 0.3
	}
	if p.Y.Min <= p.Y.Max {
		d.markX(p, position)
	}
}

// valueAt gives a column's number in a row of the plot's sheet. A column of the request is read at that row's index.
func (d *drawing) valueAt(c *results.Column, row int) float64 {
	if index := d.sheet.Columns[0]; index.Reads == commonv1.Kind_KIND_INDEX && !slices.Contains(d.sheet.Columns, c) {
		return c.Number(int(index.Number(row)))
	}
	return c.Number(row)
}

// markX draws the plot's marks and spans.
func (d *drawing) markX(p *plot.Plot, position func(float64) float64) {
	bottom, top := p.Y.Min, p.Y.Max
	for i, c := range d.columns(d.Marks...) {
		x := position(c.Number(0))
		d.dashed(p, d.named(withValue(c, 0)), plotter.XYs{{X: x, Y: bottom}, {X: x, Y: top}}, i)
	}
	ends := d.columns(d.Spans...)
	if len(ends) != 2 {
		return
	}
	for row, start := range ends[0].Numbers {
		name := ""
		if row == 0 {
			name = d.named(ends[0].Caption)
		}
		from := plotter.XY{X: position(start), Y: bottom}
		to := plotter.XY{X: position(ends[1].Number(row)), Y: top}
		d.rectangle(p, name, from, to, color.NRGBA{230, 159, 0, 70})
	}
}
