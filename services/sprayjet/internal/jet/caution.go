package jet

import (
	"fmt"
	"math"

	"github.com/wetbulb/wetbulb/internal/droplet"
)

// Caution is a way in which a spray strains the model's assumptions.
type Caution struct{ Code, Message string }

// Cautions checks the model's assumptions along the drops' flight.
func (t *Trajectory) Cautions() []Caution {
	var cautions []Caution
	add := func(code, format string, args ...any) {
		cautions = append(cautions, Caution{code, fmt.Sprintf(format, args...)})
	}
	m, worst := t.model, t.extremes()
	if worst.reynolds > droplet.MaxWallisReynolds {
		add("REYNOLDS_PAST_CORRELATION", "the drops' Reynolds number reaches %.0f and the paper's drag law ends at %d; "+
			"past that the drag is a rigid sphere's", worst.reynolds, droplet.MaxWallisReynolds)
	}
	if worst.weber > droplet.BreakupWeber {
		add("DROP_BREAKUP", "the drops' Weber number reaches %.0f; past about %d real drops break up, and would evaporate sooner",
			worst.weber, droplet.BreakupWeber)
	}
	if m.GravityMPerS2 == 0 && worst.settlingRatio > 0.1 {
		add("DROPS_SETTLE", "the drops' weight is left out, yet they would fall at %.2g times their speed along the jet; "+
			"give the nozzle's aim", worst.settlingRatio)
	}
	if m.GravityMPerS2 > 0 && worst.settlingRatio > 0.1 {
		add("DROPS_FALL", "the drops' own fall makes up to %.0f %% of their speed; falling drops stop spreading and the model's cone does not, "+
			"so it overstates the air drawn in and understates its cooling", 100*min(worst.settlingRatio, 1))
	}
	if m.StartM > paperStartM && m.StartM > 0.1*t.EndM {
		add("LATE_START", "the first %.3g m of the %.3g m are taken as a free flight with no drag or evaporation", m.StartM, t.EndM)
	}
	start := m.section(m.start())
	if share := start.gasKgPerS * start.airMPerS / (m.WaterKgPerS * start.dropMPerS); share > 0.1 {
		add("START_AIR_MOMENTUM", "the air assumed at the start adds %.0f %% to the water's momentum, and the nozzle does not supply it; "+
			"lower start_air_speed_ratio or start_z_m", 100*share)
	}
	if worst.fogRatio > 0 {
		add("FOG", "vapour condenses in the jet, up to about %.2g kg per kg of dry air; it is carried as fog", worst.fogRatio)
	}
	if m.PaperBalances {
		water, energy := t.Imbalance(t.At(t.EndM))
		add("NOT_CONSERVATIVE", "the paper's balances miss by %.1f %% of the nozzle's water and %.1f %% of its latent heat; "+
			"use them to compare with the paper, not to size equipment", 100*water, 100*energy)
	}
	return cautions
}

type extremes struct {
	reynolds, weber, fogRatio float64
	settlingRatio             float64 // terminal speed over speed along the jet
}

// extremes samples the flight evenly in the logarithm of z, as the jet develops.
func (t *Trajectory) extremes() extremes {
	const samples = 40
	m, worst := t.model, extremes{}
	for i := range samples + 1 {
		y, _ := t.stateAt(min(t.EndM, m.StartM*math.Pow(t.EndM/m.StartM, float64(i)/samples)))
		s := m.section(y)
		air, diameterM, slip := s.air, m.diameterM(max(y[ySurface], 0), &s), s.dropMPerS-s.airMPerS
		worst.reynolds = max(worst.reynolds, air.Reynolds(diameterM, slip))
		worst.weber = max(worst.weber, air.Weber(diameterM, slip, s.water.SurfaceTensionNPerM))
		worst.fogRatio = max(worst.fogRatio, s.air.FogRatio)
		worst.settlingRatio = max(worst.settlingRatio, air.WallisFallSpeed(diameterM, s.water.DensityKgPerM3)/s.dropMPerS)
	}
	return worst
}
