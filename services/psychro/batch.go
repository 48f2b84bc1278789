package psychro

import (
	"google.golang.org/grpc"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/services/psychro/internal/moistair"
	"github.com/wetbulb/wetbulb/services/psychro/internal/wire"
)

// chunkRows keeps a message well under 4 MiB, even if every row has a long error or two warnings.
const chunkRows = 2048

func (s *service) ComputeStates(request *psychrov1.ComputeStatesRequest, stream grpc.ServerStreamingServer[psychrov1.ComputeStatesResponse]) error {
	report := quantity.Check(request)
	b := newBatch(report, request.Air)
	if err := report.Err(); err != nil {
		return err
	}

	chunk, held := newChunk(), 0
	for row := range b.rows() {
		state, remarks, rowError := b.solve(s.table, row)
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
		for _, remark := range remarks {
			chunk.RowWarnings = append(chunk.RowWarnings, &commonv1.RowWarning{Row: uint32(row),
				Warning: &commonv1.Warning{Code: remark.Code, Field: "air." + fieldNames[remark.Property], Message: remark.Message}})
		}
	}
	return stream.Send(chunk)
}

func newChunk() *psychrov1.ComputeStatesResponse {
	return &psychrov1.ComputeStatesResponse{States: &commonv1.AirStateColumns{}}
}

// column is one column of AirColumns.
type column struct {
	path   string
	values []float64
	q      *commonv1.Quantity
}

func newColumn(name string, values []float64) column {
	field := (*commonv1.AirColumns)(nil).ProtoReflect().Descriptor().Fields().ByName(protoreflect.Name(name))
	return column{"air." + name, values, quantity.Of(field)}
}

// at returns a row's value. A column of one serves every row.
func (c *column) at(row int) float64 { return c.values[min(row, len(c.values)-1)] }

// batch is AirColumns whose shape has been checked.
type batch struct {
	pair       [2]moistair.Property
	columns    [3]column // the pair's, then the pressure or altitude
	byAltitude bool
	overLiquid bool
}

// newBatch checks the columns' shape. The batch is of use only if the report stays valid.
func newBatch(report *quantity.Report, air *commonv1.AirColumns) *batch {
	if air == nil {
		return nil
	}
	values := [...][]float64{
		air.DryBulbC, air.HumidityRatio, air.DewPointC, air.RelativeHumidity, air.WetBulbC, air.EnthalpyJPerKg, air.SpecificVolumeM3PerKg,
	}
	pair := givenPair(report, "air", func(p moistair.Property) bool { return len(values[p]) > 0 })
	if len(pair) != 2 {
		return nil
	}
	b := &batch{pair: [2]moistair.Property(pair), byAltitude: len(air.AltitudeM) > 0, overLiquid: air.OverLiquid}
	if refusal := moistair.Dependent(pair[0], pair[1]); refusal != nil {
		report.Refuse("air."+fieldNames[refusal.Property], "%s", refusal.Reason)
	}
	site := newColumn("pressure_pa", air.PressurePa)
	if b.byAltitude {
		site = newColumn("altitude_m", air.AltitudeM)
	} else if len(site.values) == 0 {
		site.values = []float64{site.q.GetDefaultValue()}
	}
	first, second := newColumn(fieldNames[pair[0]], values[pair[0]]), newColumn(fieldNames[pair[1]], values[pair[1]])
	b.columns = [...]column{first, second, site}

	if len(second.values) != b.rows() {
		report.Refuse(second.path, "has %d rows and %s has %d; they must match", len(second.values), first.path, b.rows())
	}
	if len(site.values) == 1 {
		if problem := quantity.Problem(site.q, site.values[0]); problem != "" && b.rows() > 1 {
			report.Refuse(site.path, "%s", problem)
		}
	} else if len(site.values) != b.rows() {
		report.Refuse(site.path, "has %d rows; give one for all, or %d", len(site.values), b.rows())
	}
	return b
}

func (b *batch) rows() int { return len(b.columns[0].values) }

func (b *batch) solve(model moistair.Model, row int) (moistair.State, []moistair.Remark, *commonv1.RowError) {
	for i := range b.columns {
		c := &b.columns[i]
		if problem := quantity.Problem(c.q, c.at(row)); problem != "" {
			return moistair.State{}, nil, &commonv1.RowError{Row: uint32(row), Field: c.path, Message: problem}
		}
	}
	pressurePa := b.columns[2].at(row)
	if b.byAltitude {
		pressurePa = moistair.StandardPressurePa(b.columns[2].at(row))
	}
	state, remarks, refusal := moistair.At(model, pressurePa, b.overLiquid).Solve(
		moistair.Given{Property: b.pair[0], Value: b.columns[0].at(row)}, moistair.Given{Property: b.pair[1], Value: b.columns[1].at(row)})
	if refusal != nil {
		return state, nil, &commonv1.RowError{Row: uint32(row), Field: "air." + fieldNames[refusal.Property], Message: refusal.Reason}
	}
	return state, remarks, nil
}
