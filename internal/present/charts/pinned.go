package charts

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/wetbulb/wetbulb/internal/present/results"
)

// Curve is a line or some dots of one run, kept to be drawn beside another's.
type Curve struct {
	// Axes names those of its panel, and Panel counts the earlier panels that have the same.
	Axes   [2]string    `json:"axes"`
	Panel  int          `json:"panel"`
	Points [][2]float32 `json:"points"`
	Colour string       `json:"colour"`
	Shape  Shape        `json:"shape"`
}

// place tells a panel from the others. The names hold the units, so a curve never lands on another scale.
func (f *Figure) place(index int) (axes [2]string, panel int) {
	axesOf := func(i int) [2]string {
		below := f.panels[i:] // The last of a plot's panels names the x axis.
		at := max(slices.IndexFunc(below, func(p *plot.Plot) bool { return p.X.Label.Text != "" }), 0)
		return [2]string{below[at].X.Label.Text, below[0].Y.Label.Text}
	}
	for earlier := range index {
		if axesOf(earlier) == axesOf(index) {
			panel++
		}
	}
	return axesOf(index), panel
}

// Curves gives the lines of every panel, thinned, and its dots if they are few.
func (f *Figure) Curves() (all []Curve) {
	const mostPoints = 150
	for i, p := range f.panels {
		for _, series := range f.dataOf(p).Series {
			if series.Shape != Line && (series.Shape != Dots || len(series.Points) > mostPoints) {
				continue
			}
			curve := Curve{Colour: series.Colour, Shape: series.Shape}
			curve.Axes, curve.Panel = f.place(i)
			for _, row := range results.EvenRows(len(series.Points), mostPoints) {
				point := series.Points[row]
				curve.Points = append(curve.Points, [2]float32{float32(point.X), float32(point.Y)})
			}
			all = append(all, curve)
		}
	}
	return all
}

// AddPinned draws another run's curves, dashed, in the panels that have the same axes.
func (f *Figure) AddPinned(curves []Curve) {
	for i, p := range f.panels {
		axes, panel := f.place(i)
		_, isLogarithmic := p.Y.Scale.(plot.LogScale)
		p.Legend = takeLegend(p) // so that the x axis can grow to hold them
		named := false
		for _, curve := range curves {
			var points plotter.XYs
			for _, point := range curve.Points {
				if !isLogarithmic || point[1] > 0 {
					points = append(points, plotter.XY{X: float64(point[0]), Y: float64(point[1])})
				}
			}
			if curve.Panel != panel || curve.Axes != axes || len(points) == 0 {
				continue
			}
			if sample := addPinned(p, points, curve); !named {
				named = true
				p.Legend.Add("Pinned", sample)
			}
		}
	}
}

func addPinned(p *plot.Plot, points plotter.XYs, curve Curve) plot.Thumbnailer {
	colour := color.RGBA{A: 255}
	_, _ = fmt.Sscanf(curve.Colour, "%02X%02X%02X", &colour.R, &colour.G, &colour.B) // Any other text is black.
	if curve.Shape == Dots {
		rings := &plotter.Scatter{XYs: points}
		rings.GlyphStyle = draw.GlyphStyle{Color: colour, Radius: 4, Shape: draw.RingGlyph{}}
		p.Add(rings)
		return rings
	}
	line := &plotter.Line{XYs: points, LineStyle: draw.LineStyle{Color: colour, Width: 1, Dashes: []vg.Length{3, 3}}}
	p.Add(line)
	return line
}
