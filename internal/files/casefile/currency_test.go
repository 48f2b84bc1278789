package casefile

import (
	"strings"
	"testing"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/table"
)

func TestASecondCurrencyInAnEntryOrATableIsNoted(t *testing.T) {
	request := (&mistv1.CompareNozzlesRequest{}).ProtoReflect().Descriptor()
	candidates, err := Find(Inputs(request), "candidates")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		texts []string
		file  string
		notes int
	}{
		{texts: []string{"nozzle-price=€5", "nozzle-price=€6"}, notes: 1},
		{texts: []string{"nozzle-price=$5", "nozzle-price=6"}},
		{texts: []string{"n.csv"}, file: "Nozzle,Price\na,$5\nb,€6\n", notes: 1},
		{texts: []string{"n.csv"}, file: "Nozzle,Price (EUR)\na,5\n", notes: 1},
		{texts: []string{"n.csv"}, file: "Nozzle,Price (USD),Flow (L/h)\na,5,10\n"},
	} {
		uploads := &archive.Uploads{}
		uploads.Add("n.csv", []byte(c.file))
		b := New(request, table.Options{Budget: archive.NewUploadBudget(t.Context(), archive.Local, uploads)})
		if err := b.ReadCase("case.yaml", []byte("capital_cost: $1000"), nil); err != nil {
			t.Fatal(err)
		}
		if err := b.Set(candidates, c.texts...); err != nil {
			t.Fatal(err)
		}
		if strings.Count(strings.Join(b.Notes, "\n"), "money is given in both $ and €") != c.notes {
			t.Errorf("%q %q: the notes are %q", c.texts, c.file, b.Notes)
		}
	}
}
