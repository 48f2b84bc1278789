package charts

import (
	"cmp"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Inline is one plot as an svg element for a page.
type Inline struct{ Title, SVG string }

// Inline draws each plot apart, so that a page may break between them.
func (f *Figure) Inline() (plots []Inline, err error) {
	if f.err != nil {
		return nil, f.err
	}
	for first := 0; first < len(f.panels); {
		end := first + 1
		for end < len(f.panels) && f.panels[end].Title.Text == "" {
			end++
		}
		heightIn := cmp.Or(f.heightIn, 1.7+1.33*float64(end-first))
		canvas := newSVGCanvas(columnWidth, vg.Length(heightIn)*vg.Inch)
		f.drawColumn(draw.New(canvas), f.panels[first:end])
		var out strings.Builder
		if _, err := canvas.WriteTo(&out); err != nil {
			return nil, err
		}
		_, afterProlog, _ := strings.Cut(out.String(), "<svg")
		plots = append(plots, Inline{f.panels[first].Title.Text, "<svg" + afterProlog})
		first = end
	}
	return plots, nil
}
