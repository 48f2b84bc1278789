package canal

import (
	"context"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
)

// catalogue is Porter and Chaturvedi's Table I, eqs. 3-5 and 3-6, and the
// spray-on columns of Tables IV to VI. Their flows are in litres a minute, taken
// as kilograms. It is in the order of the CatalogueModule values.
var catalogue = []*canalv1.CatalogueEntry{
	ceramic(canalv1.CatalogueModule_CATALOGUE_MODULE_CERAMIC, []float64{0.21, 0.48, 0.42, 0.39},
		"Its interference was measured in a wind of 2 m/s. Two thirds of 33 readings of ntu lie within 15 %."),
	ceramic(canalv1.CatalogueModule_CATALOGUE_MODULE_CERAMIC_LIGHT_WIND, []float64{0.301, 0.358, 0.431, 0.524},
		"Its interference was measured in all four rows, in a wind of 1.8 m/s."),
	{
		Module: &canalv1.Module{
			Catalogue:    canalv1.CatalogueModule_CATALOGUE_MODULE_RICHARDS,
			FlowKgPerS:   new(45000.0 / 60),
			Ntu:          new(0.06),
			PumpPowerW:   new(56e3),
			MinWindMPerS: new(1.5),
			MaxWindMPerS: new(2.5),
			MaxRows:      new(int32(4)),
		},
		RowInterference: []float64{0.031, 0.319, 0.309, 0.323},
		Sprays:          1,
		SprayDiameterM:  16,
		SprayHeightM:    5.2,
		Note: "The Richards ntu rests on seven samples in a wind near 2 m/s, " +
			"and its authors warn against trusting it. " +
			"Its upwind row's interference of 0.031 is one reading, where a lone module had 0.16 to 0.27.",
	},
}

func ceramic(name canalv1.CatalogueModule, interference []float64, note string) *canalv1.CatalogueEntry {
	return &canalv1.CatalogueEntry{
		Module: &canalv1.Module{
			Catalogue:    name,
			FlowKgPerS:   new(38000.0 / 60),
			Ntu:          new(0.15),
			PumpPowerW:   new(51e3),
			MinWindMPerS: new(1.0),
			MaxWindMPerS: new(6.0),
			MaxRows:      new(int32(4)),
		},
		RowInterference: interference,
		Sprays:          4,
		SprayDiameterM:  12.2,
		SprayHeightM:    5.5,
		Note:            note,
	}
}

// uncatalogued stands behind a user's own module. Its ranges are those of all the paper's tests.
var uncatalogued = &canalv1.CatalogueEntry{
	Module: &canalv1.Module{MinWindMPerS: new(1.0), MaxWindMPerS: new(6.0), MaxRows: new(int32(4))},
}

func (s *service) ListModules(
	_ context.Context, request *canalv1.ListModulesRequest,
) (*canalv1.ListModulesResponse, error) {
	if err := quantity.Check(request).Err(); err != nil {
		return nil, err
	}
	return &canalv1.ListModulesResponse{Entries: catalogue}, nil
}
