package cloud

import (
	"math"
	"testing"

	"github.com/wetbulb/wetbulb/internal/check"
)

// The expected values are the standard library's.
func TestExp(t *testing.T) {
	random := check.Seeded(1)
	for range 20000 {
		x := random.In(-20, 20)
		check.Close(t, "exp", exp(x), math.Exp(x), 2e-15)
	}
	if !math.IsNaN(exp(math.NaN())) {
		t.Error("NaN became a number")
	}
}
