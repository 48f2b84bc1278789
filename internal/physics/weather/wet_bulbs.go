package weather

import (
	"slices"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
)

// SolveWetBulbs sets the wet bulb of each of some hours from the rest of its air. Most are solved in blocks, which
// is quicker than a search for each.
func (r *Record) SolveWetBulbs(hours []Hour) {
	solver := moistair.SolvesBlocks(r.Properties, moistair.DryBulb, moistair.HumidityRatio)
	block := &moistair.Block{OverLiquid: true, Moisture: moistair.HumidityRatio}
	for rows := range slices.Chunk(hours, moistair.BlockRows) {
		block.Rows = len(rows)
		for i := range rows {
			block.DryBulbC[i] = rows[i].DryBulbC
			block.Values[i] = rows[i].HumidityRatio
			block.PressurePa[i] = rows[i].PressurePa
		}
		if solver != nil {
			solver.SolveBlock(block)
		}
		for i := range rows {
			h := &rows[i]
			h.WetBulbC = block.WetBulbC[i]
			if !block.Solved[i] {
				h.WetBulbC = r.Air(h).WetBulbC(h.DryBulbC, h.HumidityRatio)
			}
		}
	}
}
