// Package charts draws results, in the units that their sheets are in.
package charts

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/wetbulb/wetbulb/internal/present/results"
)

// Figure is panels, one under another.
type Figure struct {
	panels []*plot.Plot
	// secondColumn is the panel that starts a second column, if there is one.
	secondColumn int
	// unaligned panels each take their whole width, as long names on one's axis would squeeze the rest.
	unaligned bool
	heightIn  float64 // if not the usual
	err       error   // the first

	data      map[*plot.Plot]*Panel
	spraySide *plot.Plot // the panel that shows a spray from the side, which is tall
}

// ErrNothingToDraw is the error of a result that has no numbers for any plot.
var ErrNothingToDraw = errors.New("this result has nothing to draw")

// palette is Okabe and Ito's, which the colour-blind can tell apart.
var palette = []color.Color{
	color.RGBA{0, 114, 178, 255}, color.RGBA{213, 94, 0, 255}, color.RGBA{0, 158, 115, 255},
	color.RGBA{204, 121, 167, 255}, color.RGBA{230, 159, 0, 255}, color.RGBA{86, 180, 233, 255}, color.Black,
}

// colourOf gives the colour of a series. The colours repeat if there are many series.
func colourOf(series int) color.Color { return palette[series%len(palette)] }

const columnWidth = 9 * vg.Inch

var sans = font.Font{Typeface: "Liberation", Variant: "Sans"}

func (f *Figure) panel(title, x, y string) *plot.Plot {
	p := plot.New()
	p.Title.Text = title
	p.Title.TextStyle.Font = font.From(sans, 13)
	p.Title.Padding = 8
	p.X.Label.Text = x
	p.Y.Label.Text = y
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font = font.From(sans, 11)
		axis.Tick.Label.Font = font.From(sans, 10)
		axis.Tick.Marker = roundTicks{}
	}
	p.Legend.TextStyle.Font = font.From(sans, 10)
	p.Legend.Top = true
	p.Legend.Padding = 3
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{230}, color.Gray{230}
	p.Add(grid)
	f.panels = append(f.panels, p)
	return p
}

// roundTicks marks about six steps of 1, 2 or 5.
type roundTicks struct{ leastStep float64 }

func (r roundTicks) Ticks(lo, hi float64) (ticks []plot.Tick) {
	step := math.Pow(10, math.Floor(math.Log10((hi-lo)/8)))
	for _, times := range []float64{1, 2, 5, 10} {
		if (hi-lo)/(step*times) <= 8 {
			step *= times
			break
		}
	}
	step = max(step, r.leastStep)
	size, prefix := 1.0, ""
	if largest := max(-lo, hi); largest >= 1e9 {
		size, prefix = 1e9, " G"
	} else if largest >= 1e6 {
		size, prefix = 1e6, " M"
	} else if largest >= 1e5 {
		size, prefix = 1e3, " k"
	}
	for i, first := 0.0, math.Ceil(lo/step); i < 12 && (first+i)*step <= hi+step/1e6; i++ {
		tick := plot.Tick{Value: (first + i) * step, Label: "0"}
		if tick.Value != 0 {
			tick.Label = fmt.Sprintf("%.10g%s", tick.Value/size, prefix)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// logTicks marks 1, 2 and 5 in each decade, or only 1 if there are over three.
func logTicks(lo, hi float64) (ticks []plot.Tick) {
	for power := math.Floor(math.Log10(lo)); power <= math.Log10(hi); power++ {
		for _, times := range []float64{1, 2, 5} {
			if value := times * math.Pow(10, power); value >= lo && value <= hi && (times == 1 || hi < 1000*lo) {
				ticks = append(ticks, plot.Tick{Value: value, Label: fmt.Sprintf("%.6g", value)})
			}
		}
	}
	return ticks
}

func (f *Figure) keep(err error) bool {
	if f.err == nil {
		f.err = err
	}
	return err == nil
}

func (f *Figure) line(p *plot.Plot, name string, points plotter.XYs, colour color.Color, width vg.Length) {
	if line, err := plotter.NewLine(points); f.keep(err) && len(points) > 0 {
		line.Color, line.Width = colour, width
		f.note(p, name, Line, colour, points)
		if p.Add(line); name != "" {
			p.Legend.Add(name, line)
		}
	}
}

func (f *Figure) dots(p *plot.Plot, name string, points plotter.XYs, colour color.Color, radius vg.Length) {
	if dots, err := plotter.NewScatter(points); f.keep(err) && len(points) > 0 {
		dots.Color, dots.Radius, dots.Shape = colour, radius, draw.CircleGlyph{}
		f.note(p, name, Dots, colour, points)
		if p.Add(dots); name != "" {
			p.Legend.Add(name, dots)
		}
	}
}

// dashed draws a limit or another single value.
func (f *Figure) dashed(p *plot.Plot, name string, points plotter.XYs, index int) {
	if line, err := plotter.NewLine(points); f.keep(err) {
		line.Dashes = [][]vg.Length{{6, 3}, {}, {2, 2}}[index%3]
		f.note(p, name, Level, color.Black, points)
		p.Add(line)
		p.Legend.Add(name, line)
	}
}

// widened is the ticks of an axis that has room for a legend, with what the axis was before.
type widened struct {
	plot.ConstantTicks
	marker plot.Ticker
	max    float64
}

// roomForLegend widens the x axis past its last tick, so that the legend covers no line.
func roomForLegend(p *plot.Plot, share float64) {
	if p.X.Max > p.X.Min {
		p.X.Tick.Marker = widened{p.X.Tick.Marker.Ticks(p.X.Min, p.X.Max), p.X.Tick.Marker, p.X.Max}
		p.X.Max += share / (1 - share) * (p.X.Max - p.X.Min)
	}
}

// legendShare is about how much of a panel's width the names need.
func legendShare(names []string) (share float64) {
	for _, name := range names {
		if name != "" {
			share = max(share, min(0.07+0.0088*float64(len(name)), 0.5))
		}
	}
	return share
}

func axisLabel(label string, scale results.Scale) string {
	if scale.Unit == "" {
		return label
	}
	return label + " (" + scale.Unit + ")"
}

// Write draws the figure as svg or png.
func (f *Figure) Write(w io.Writer, format string) error {
	if f.err != nil {
		return f.err
	}
	columns := [][]*plot.Plot{f.panels}
	if f.secondColumn > 0 {
		columns = [][]*plot.Plot{f.panels[:f.secondColumn], f.panels[f.secondColumn:]}
	}
	heightIn := cmp.Or(f.heightIn, max(6, 2.3*float64(len(columns[0]))))
	width := columnWidth * vg.Length(len(columns))
	height := vg.Length(heightIn) * vg.Inch
	var canvas vg.CanvasWriterTo = newSVGCanvas(width, height)
	if format == "png" {
		canvas = vgimg.PngCanvas{Canvas: vgimg.New(width, height)}
	}
	page := draw.New(canvas)
	page.SetColor(color.White)
	page.Fill(page.Path())
	for i, panels := range columns {
		f.drawColumn(draw.Tiles{Rows: 1, Cols: len(columns)}.At(page, i, 0), panels)
	}
	_, err := canvas.WriteTo(w)
	return err
}

func (f *Figure) drawColumn(area draw.Canvas, panels []*plot.Plot) {
	tiles := draw.Tiles{Rows: len(panels), Cols: 1, PadY: 12, PadTop: 8, PadBottom: 8, PadLeft: 8, PadRight: 16}
	var rows [][]*plot.Plot
	for _, p := range panels {
		widenIfFlat(p)
		rows = append(rows, []*plot.Plot{p})
	}
	for i, place := range plot.Align(rows, tiles, area) {
		if f.unaligned {
			place[0] = tiles.At(area, 0, i)
		}
		panels[i].Draw(place[0])
	}
}

func widenIfFlat(p *plot.Plot) {
	if size := math.Abs(p.Y.Max); p.Y.Max-p.Y.Min < 1e-6*size { // flat, but for round-off
		p.Y.Min -= 0.05 * size
		p.Y.Max += 0.05 * size
	}
}
