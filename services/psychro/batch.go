package psychro

import (
	"google.golang.org/grpc"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/services/psychro/internal/columns"
	"github.com/wetbulb/wetbulb/services/psychro/internal/wire"
)

// chunkRows keeps a message well under 4 MiB, even if every row has a long error or two warnings.
const chunkRows = 2048

func (s *service) ComputeStates(request *psychrov1.ComputeStatesRequest, stream grpc.ServerStreamingServer[psychrov1.ComputeStatesResponse]) error {
	report := quantity.Check(request)
	air := columns.New(report, s.table, "air", request.Air)
	if err := report.Err(); err != nil {
		return err
	}

	chunk, held := newChunk(), 0
	for row := range air.Rows() {
		state, warnings, rowError := air.State(row)
		dewPointDiffers := rowError == nil && len(chunk.Rows) > 0 && state.HasDewPoint != (len(chunk.States.DewPointC) > 0)
		if held == chunkRows || dewPointDiffers {
			if err := stream.Send(chunk); err != nil {
				return err
			}
			chunk, held = newChunk(), 0
		}
		held++
		if rowError != nil {
			chunk.RowErrors = append(chunk.RowErrors, rowError)
			continue
		}
		chunk.Rows = append(chunk.Rows, uint32(row))
		wire.AppendState(chunk.States, &state)
		for _, warning := range warnings {
			chunk.RowWarnings = append(chunk.RowWarnings, &commonv1.RowWarning{Row: uint32(row), Warning: warning})
		}
	}
	return stream.Send(chunk)
}

func newChunk() *psychrov1.ComputeStatesResponse {
	return &psychrov1.ComputeStatesResponse{States: &commonv1.AirStateColumns{}}
}
