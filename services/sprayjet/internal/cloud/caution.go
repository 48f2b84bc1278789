package cloud

import (
	"fmt"

	"github.com/wetbulb/wetbulb/internal/droplet"
)

// Caution is a way in which a spray strains a model's assumptions.
type Caution struct{ Code, Message string }

// Cautions is a list of them.
type Cautions []Caution

// Add appends one.
func (c *Cautions) Add(code, format string, args ...any) {
	*c = append(*c, Caution{code, fmt.Sprintf(format, args...)})
}

// Cautions says where the strain passes a law's range.
func (s Strain) Cautions(law Law) (cautions Cautions) {
	if law == JetPaper && s.Reynolds > droplet.MaxWallisReynolds {
		cautions.Add("REYNOLDS_PAST_CORRELATION", "the drops' Reynolds number reaches %.0f and the paper's drag law ends at %d; "+
			"past that the drag is a rigid sphere's", s.Reynolds, droplet.MaxWallisReynolds)
	}
	if s.Weber > droplet.BreakupWeber {
		cautions.Add("DROP_BREAKUP", "the drops' Weber number reaches %.0f; past about %d real drops break up, and would evaporate sooner",
			s.Weber, droplet.BreakupWeber)
	}
	return cautions
}

// AddFog warns of the most fog found, if there was any.
func (c *Cautions) AddFog(fogRatio float64) {
	if fogRatio > 0 {
		c.Add("FOG", "vapour condenses in the air, up to about %.2g kg per kg of dry air; it is carried as fog", fogRatio)
	}
}
