package charts

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/plotter"

	"github.com/wetbulb/wetbulb/internal/present/results"
)

// Sweep draws the first three figures that vary, or else other results, against the first swept column.
// Each value of any second has its line.
func Sweep(title string, s *results.Sheet, swept int) (*Figure, error) {
	drawn := slices.DeleteFunc(results.FiguresFirst(s.Columns[swept:]), func(c *results.Column) bool {
		return c.Minor || len(c.Numbers) == 0 || c.Type == results.Time
	})
	if varying := slices.DeleteFunc(slices.Clone(drawn), isConstant); len(varying) > 0 {
		drawn = varying
	}
	if len(drawn) == 0 || len(s.Columns[0].Numbers) == 0 {
		return nil, fmt.Errorf("%w: the first sweep and some result must be numbers", ErrNothingToDraw)
	}
	f := &Figure{}
	label, position := xAxis(s.Columns[0])
	var legend []string
	for _, c := range drawn[:min(len(drawn), 3)] {
		scale := results.ScaleOf(c)
		p := f.panel("", label, strings.ReplaceAll(axisLabel(c.FullLabel(), scale), ", ", ",\n"))
		for i, g := range groupRows(s.RowIndexes(), s.Columns[1:swept]) {
			var points plotter.XYs
			for _, row := range g.rows {
				point := plotter.XY{X: position(s.Columns[0].Number(row)), Y: c.Number(row) / scale.Size}
				if !math.IsNaN(point.X + point.Y) {
					points = append(points, point)
				}
			}
			f.line(p, g.name, points, colourOf(i), 1.5)
			f.dots(p, "", points, colourOf(i), 2)
			legend = append(legend, g.name)
		}
		fitY(p, c)
	}
	f.panels[0].Title.Text = title
	shareX(f.panels, legend)
	return f, nil
}

func isConstant(c *results.Column) bool {
	return len(slices.Compact(slices.DeleteFunc(slices.Clone(c.Numbers), math.IsNaN))) < 2
}
