package charts

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	"github.com/wetbulb/wetbulb/internal/present/results"
)

const (
	mostBarNames   = 12
	mostRankedBars = 10
	barsWidth      = 0.7 // of the space between rows
)

// rectangle is a bar between two corners.
func (f *Figure) rectangle(p *plot.Plot, name string, a, b plotter.XY, colour color.Color) {
	if bar, err := plotter.NewPolygon(plotter.XYs{a, {X: b.X, Y: a.Y}, b, {X: a.X, Y: b.Y}}); f.keep(err) {
		bar.Color = colour
		bar.LineStyle.Color = color.Transparent
		p.Add(bar)
		if name != "" {
			p.Legend.Add(name, bar)
		}
	}
}

// bars draws each row's fields side by side.
func (d *drawing) bars(p *plot.Plot, series []*results.Column, scale results.Scale) {
	width := barsWidth / float64(len(series))
	for i, c := range series {
		name := d.seriesName(c, series)
		legend := name
		var tops plotter.XYs
		for place, row := range d.rows {
			left := float64(place) - barsWidth/2 + float64(i)*width
			if top := c.Number(row) / scale.Size; !math.IsNaN(top) {
				d.rectangle(p, legend, plotter.XY{X: left}, plotter.XY{X: left + width, Y: top}, colourOf(i))
				legend = ""
				tops = append(tops, plotter.XY{X: float64(place), Y: top})
			}
		}
		d.note(p, name, Bars, colourOf(i), tops)
	}
	names, _ := d.x.Readable(d.rows...)
	for _, c := range d.sheet.At(d.GroupBy) {
		groups, _ := c.Readable(d.rows...)
		for i := range names {
			names[i] += "\n" + groups[i]
		}
	}
	d.dataOf(p).Bars = names
	var ticks plot.ConstantTicks
	for place := 0; place < len(names); place += 1 + (len(names)-1)/mostBarNames {
		ticks = append(ticks, plot.Tick{Value: float64(place), Label: names[place]})
	}
	p.X.Tick.Marker = ticks
	p.X.Label.Text = d.x.Caption
	p.X.Min = -0.8
	p.X.Max = float64(len(names)) - 0.2
}

// ranking draws level bars, with the largest on top.
func (d *drawing) ranking(p *plot.Plot, series []*results.Column, scale results.Scale) {
	type bar struct {
		name   string
		length float64
	}
	var bars []bar
	if d.x == nil {
		for _, c := range series {
			bars = append(bars, bar{c.FullLabel(), c.Number(0) / scale.Size})
		}
	} else {
		names, _ := d.x.Readable(d.rows...)
		for i, row := range d.rows {
			bars = append(bars, bar{names[i], series[0].Number(row) / scale.Size})
		}
	}
	p.X.Label.Text = p.Y.Label.Text
	p.Y.Label.Text = ""
	slices.SortStableFunc(bars, func(a, b bar) int { return cmp.Compare(b.length, a.length) })
	if len(bars) > mostRankedBars {
		p.Y.Label.Text = fmt.Sprintf("Largest %d of %d", mostRankedBars, len(bars))
		bars = bars[:mostRankedBars]
	}
	var ticks plot.ConstantTicks
	var lengths plotter.XYs
	data := d.dataOf(p)
	for i, b := range bars {
		y := -float64(i)
		d.rectangle(p, "", plotter.XY{Y: y - barsWidth/2}, plotter.XY{X: b.length, Y: y + barsWidth/2}, palette[0])
		ticks = append(ticks, plot.Tick{Value: y, Label: b.name})
		lengths = append(lengths, plotter.XY{X: float64(i), Y: b.length})
		data.Bars = append(data.Bars, b.name)
	}
	data.LevelBars = true
	d.note(p, "", Bars, palette[0], lengths)
	p.Y.Tick.Marker = ticks
	d.unaligned = true
}
