package charts

import (
	"cmp"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Picture is one panel, drawn for a screen.
type Picture struct {
	Title string `json:"title"` // of its plot, if it is the first panel of one
	Label string `json:"label"` // for one who cannot see it
	SVG   string `json:"svg"`
}

// ForScreen draws each panel at a width in CSS pixels, with its legend beside it or, if there is no room, under it.
// It takes the titles and the legends out of the figure, which is then of no further use.
func (f *Figure) ForScreen(widthPx int) ([]Picture, error) {
	const margin = vg.Length(6)
	const leastWidth = 330
	const pointsPerPixel = 0.8 // A little over 72/96, for letters the size of the page's small ones.
	width := max(vg.Length(widthPx)*pointsPerPixel, leastWidth)
	legends := make([]plot.Legend, len(f.panels))
	pictures := make([]Picture, len(f.panels))
	var legendWidth, dataLeft vg.Length
	trial := draw.New(newSVGCanvas(width, width))
	for i, p := range f.panels {
		pictures[i] = Picture{Title: p.Title.Text, Label: "Plot of " + cmp.Or(p.Y.Label.Text, p.X.Label.Text)}
		p.Title.Text = "" // The page can wrap it.
		legends[i] = takeLegend(p)
		widenIfFlat(p)
		legendWidth = max(legendWidth, legends[i].Rectangle(trial).Size().X)
		dataLeft = max(dataLeft, p.DataCanvas(trial).Min.X)
	}
	isBeside := legendWidth < width/3 && width > leastWidth
	for i, p := range f.panels {
		height := f.heightOnScreen(p, width)
		var right, under vg.Length
		if isBeside {
			right = legendWidth
		} else {
			under = legends[i].Rectangle(trial).Size().Y + margin
		}
		canvas := newSVGCanvas(width, height+under)
		page := draw.New(canvas)
		indent := dataLeft - p.DataCanvas(trial).Min.X
		if f.unaligned {
			indent = 0
		}
		p.Draw(draw.Crop(page, indent+1, -right-3.5*margin, under+1, -margin))
		if isBeside {
			legends[i].Draw(draw.Crop(page, width-legendWidth-1, 0, 0, -margin))
		} else {
			legends[i].Draw(draw.Crop(page, 3*margin, 0, 0, -height-margin/2))
		}
		var svg strings.Builder
		if _, err := canvas.WriteTo(&svg); err != nil {
			return nil, err
		}
		pictures[i].SVG = svg.String()
	}
	return pictures, f.err
}

func (f *Figure) heightOnScreen(p *plot.Plot, width vg.Length) vg.Length {
	if len(f.panels) == 1 || p == f.spraySide {
		return min(0.9*width, 350)
	}
	const least = 150
	return max(least, p.Y.Label.TextStyle.Width(p.Y.Label.Text)+40)
}

// takeLegend gives a panel's legend, and gives the x axis back the room that it took.
func takeLegend(p *plot.Plot) plot.Legend {
	legend := p.Legend
	legend.Left = true
	p.Legend = plot.NewLegend()
	if before, ok := p.X.Tick.Marker.(widened); ok {
		p.X.Tick.Marker = before.marker
		p.X.Max = before.max
	}
	return legend
}
