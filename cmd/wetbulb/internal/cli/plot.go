package cli

import (
	"context"
	"errors"

	"google.golang.org/protobuf/proto"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/present/charts"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// draw makes the plots that the call's description gives.
func (c *call) draw(ctx context.Context, request proto.Message, r *results.Result) (*charts.Figure, error) {
	if err := reserveDrawing(ctx, r); err != nil {
		return nil, err
	}
	plots := description.Of(c.method).Plots
	if len(plots) > 0 && plots[0].Type == commonv1.PlotType_PLOT_TYPE_PSYCHROMETRIC {
		states, err := charts.FindStates(plots[0], request, r.Messages)
		if err != nil {
			return nil, err
		}
		return charts.Psychrometric(ctx, psychrov1.NewPsychroServiceClient(c.conn), plots[0].Title, states, c.us())
	}
	figure := &charts.Figure{}
	given := c.flatten(request)
	for _, plot := range c.plotsOfPart(plots, charts.Source{Request: given, Answer: r}) {
		drawn, err := c.rerun(ctx, plot.Rerun, request, r)
		if errors.Is(err, description.ErrNoRerun) {
			continue
		}
		if err != nil {
			return nil, err
		}
		figure.Add(plot, charts.Source{Request: given, Answer: drawn})
	}
	if figure.IsEmpty() {
		return nil, charts.ErrNothingToDraw
	}
	return figure, nil
}

// plotsOfPart gives the plots of the part that --part names, or all if it has none.
func (c *call) plotsOfPart(plots []*commonv1.Plot, source charts.Source) (own []*commonv1.Plot) {
	for _, plot := range plots {
		if c.part != "" && source.SheetOf(plot) == c.part {
			own = append(own, plot)
		}
	}
	if own == nil {
		return plots
	}
	return own
}

// rerun gives the answer that a plot draws, which is the first one unless the plot needs a further call.
func (c *call) rerun(
	ctx context.Context, rerun *commonv1.Rerun, request proto.Message, first *results.Result,
) (*results.Result, error) {
	if rerun == nil {
		return first, nil
	}
	further, err := description.RerunRequest(c.method, rerun, request, first.Messages[len(first.Messages)-1])
	if err != nil || proto.Equal(further, request) {
		return first, err
	}
	messages, err := c.invoke(ctx, description.RerunMethod(c.method, rerun), further, nil)
	if err != nil {
		return nil, err
	}
	return c.flatten(messages...), nil
}
