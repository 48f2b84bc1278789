package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestThePythonPackageIsCurrent(t *testing.T) {
	files, err := generate()
	if err != nil {
		t.Fatal(err)
	}
	for name, fresh := range files {
		committed, err := os.ReadFile(filepath.Join("../../../../clients/python/src/wetbulb", name))
		if err != nil || !bytes.Equal(committed, fresh) {
			t.Errorf("clients/python/src/wetbulb/%s is stale; run make generate", name)
		}
	}
}

// The package joins the messages of a stream that has no summary by their rows, as only a batch's can be joined.
func TestEveryStreamEndsInASummaryOrIsABatch(t *testing.T) {
	m, err := newModel()
	if err != nil {
		t.Fatal(err)
	}
	for _, g := range m.Groups {
		for _, c := range g.Calls {
			f := c.facts()
			isBatch := f.MinPartRows > 0
			if c.rpc.IsStreamingServer() && c.Streams() == isBatch {
				t.Errorf("%s needs either a summary or the batch option", c.Name)
			}
			if isBatch && (f.MinPartRows < 2 || len(f.Columns) == 0 || c.rpc.Output().Fields().ByName("rows") == nil) {
				t.Errorf("%s is a batch, so it needs parts of several rows, columns, and rows in its answer", c.Name)
			}
		}
	}
}
