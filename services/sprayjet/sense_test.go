package sprayjet_test

import (
	"flag"
	"fmt"
	"math"
	"slices"
	"testing"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/internal/testkit/weathertest"
)

// These tests hold what must be true whatever the numbers, so their expected values are other answers.

var senseCases = flag.Int("cases", 24, "random cases in each test of sense")

// solverSlack is how far two solves may be out of order, as a share. It is the accuracy that docs/models/sprayjet.md states.
const solverSlack = 2e-3

// anyAir is air at any pressure, from just warm enough that drops cannot freeze to just under boiling.
type anyAir struct{ dryBulbC, humidity, pressurePa float64 }

func drawAir(random check.Random) anyAir {
	return anyAir{random.In(-10, 78), random.In(0, 0.9), random.In(50e3, 130e3)}
}

func (a anyAir) String() string {
	return fmt.Sprintf(`{"air": {"dry_bulb_c": %v, "relative_humidity": %v, "pressure_pa": %v, "over_liquid": true}}`,
		a.dryBulbC, a.humidity, a.pressurePa)
}

func (a anyAir) damper() string {
	a.humidity += 0.08
	return a.String()
}

func number(field string, value float64) string { return fmt.Sprintf(`{%q: %v}`, field, value) }

func inside(message, piece string) string { return fmt.Sprintf(`{%q: %s}`, message, piece) }

func noLess(t *testing.T, name string, got, least, slack float64) {
	t.Helper()
	check.Between(t, name, got, least-slack, math.MaxFloat64)
}

func hasCode(warnings []*commonv1.Warning, codes ...string) bool {
	return slices.ContainsFunc(warnings, func(w *commonv1.Warning) bool { return slices.Contains(codes, w.Code) })
}

func TestDropsMoveTheRightWay(t *testing.T) {
	s, random := start(t), check.Seeded(21)
	for range *senseCases {
		air, um, waterC := drawAir(random), random.LogIn(1, 5800), random.In(0, 75)
		mPerS := random.LogIn(0.01, 60)
		lifeS := func(air string, um, waterC, mPerS float64) float64 {
			return s.drop(`%s, "diameter_um": %v, "water_c": %v, "held_in_air_speed_m_per_s": %v, "duration_s": 1e6,
				"point_count": 0}`, air[:len(air)-1], um, waterC, mPerS).TimeS
		}
		name := fmt.Sprint(air, um, waterC, mPerS)
		baseS := lifeS(air.String(), um, waterC, mPerS)
		slack := solverSlack * baseS
		noLess(t, name+": a larger drop's life", lifeS(air.String(), 1.2*um, waterC, mPerS), 1.2*baseS, 0)
		noLess(t, name+": life in damper air", lifeS(air.damper(), um, waterC, mPerS), baseS, 0)
		noLess(t, name+": life in slower air", lifeS(air.String(), um, waterC, mPerS/2), baseS, slack)
		noLess(t, name+": a colder drop's life", lifeS(air.String(), um, waterC/2, mPerS), baseS, slack)
	}
}

// Eq. 17 leaves out the vapour's own flow and the air's properties near the drop, which matter little in weather.
func TestRateMistsDropLifeIsThatOfAStillDrop(t *testing.T) {
	s, random := start(t), check.Seeded(22)
	for range *senseCases {
		air, um := drawAir(random), random.LogIn(1, 7000)
		rated := s.rateMist(air.String(), number("drop_diameter_um", um))
		text := air.String()
		still := s.drop(`%s, "diameter_um": %v, "water_c": %v, "held_in_air_speed_m_per_s": 0, "duration_s": 1e6}`,
			text[:len(text)-1], um, max(air.dryBulbC-rated.WetBulbDepressionK, 0))
		check.Close(t, fmt.Sprint(air, um), min(rated.GetDropLifeS(), 1e6), still.TimeS, 0.15)
	}
}

func drawNozzle(random check.Random) *sprayjetv1.Nozzle {
	return &sprayjetv1.Nozzle{
		WaterFlowKgPerS:  new(random.LogIn(1e-6, 60)),
		SauterDiameterUm: new(random.LogIn(1, 5000)),
		ExitSpeedMPerS:   new(random.LogIn(0.5, 300)),
		ConeAngleDeg:     new(random.LogIn(1, 170)),
		WaterC:           new(random.In(0, 75)),
	}
}

// Without gravity, which can stall a jet, whatever slows evaporation lengthens the reach.
func TestJetsMoveTheRightWay(t *testing.T) {
	s, random := start(t), check.Seeded(23)
	for i := range *senseCases {
		air, nozzle := drawAir(random), drawNozzle(random)
		model := []string{spreading, conservative}[i%2]
		jet := func(pieces ...string) *sprayjetv1.JetSummary {
			request := &sprayjetv1.SimulateJetRequest{Nozzle: proto.CloneOf(nozzle), MaxZM: new(1000.0)}
			pieces = append([]string{air.String(), model, `{"point_count": 0}`}, pieces...)
			proto.Merge(request, rpctest.Parse[sprayjetv1.SimulateJetRequest](t, pieces...))
			messages, err := rpctest.Collect(s.SimulateJet(t.Context(), request))
			if err != nil {
				rpctest.Refused(t, err, "leaves the range of states", "nozzle.water_flow_kg_per_s")
				return nil
			}
			return messages[0].GetSummary()
		}
		base, name := jet(), fmt.Sprint(air, nozzle, model)
		if base == nil || hasCode(base.Warnings, "TOO_DENSE") {
			continue
		}
		for change, piece := range map[string]string{
			"damper":          air.damper(),
			"coarser":         inside("nozzle", number("sauter_diameter_um", 1.3**nozzle.SauterDiameterUm)),
			"more water":      inside("nozzle", number("water_flow_kg_per_s", 1.5**nozzle.WaterFlowKgPerS)),
			"slower transfer": number("transfer_factor", 0.7),
		} {
			if changed := jet(piece); changed != nil && !hasCode(changed.Warnings, "TOO_DENSE") {
				noLess(t, name+": "+change, changed.EndZM, base.EndZM, solverSlack*base.EndZM)
			}
		}
		if base.Reach99M != nil {
			check.Between(t, name+": 99 % reach", *base.Reach99M, base.GetReach90M(), base.EndZM)
		}
	}
}

func TestRoomsMoveTheRightWay(t *testing.T) {
	s, random := start(t), check.Seeded(24)
	for i := range *senseCases / 2 {
		air, m3PerS := drawAir(random), random.LogIn(0.1, 5e3)
		gainW, envelopeWPerK := m3PerS*random.In(0, 1500), m3PerS*random.In(0, 1000)
		nozzles := math.Ceil(m3PerS * random.LogIn(0.3, 9))
		clearanceM, humidity := random.LogIn(0.1, 30), min(random.In(0.3, 1.5), 1)
		const room = `{"ventilation_m3_per_s": %v, "heat_gain_w": %v, "envelope_w_per_k": %v, "nozzles": %v,
			"moisture_gain_kg_per_s": 0, "clearance_m": %v}`
		pieces := []string{
			fmt.Sprintf(room, m3PerS, gainW, envelopeWPerK, nozzles, clearanceM), []string{spreading, conservative}[i%2],
			inside("nozzle", number("sauter_diameter_um", random.LogIn(5, 300))),
			inside("nozzle", number("water_c", random.In(0, 40))),
		}
		rate := func(more ...string) *sprayjetv1.RateRoomResponse {
			return rpctest.Must(s.room(air.String(), slices.Concat(pieces, more)...))
		}
		base, name := rate(), fmt.Sprint(air, pieces)
		check.Between(t, name+": water that lands", base.WettingKgPerS, 0, 1.2*base.WaterFlowKgPerS)
		twice := rate(fmt.Sprintf(room, 2*m3PerS, 2*gainW, 2*envelopeWPerK, 2*nozzles, clearanceM))
		check.Near(t, name+": two rooms as one", twice.Air.DryBulbC, base.Air.DryBulbC, 1e-3)
		noLess(t, name+": more gain", rate(number("heat_gain_w", gainW+600*m3PerS)).Air.DryBulbC, base.Air.DryBulbC, 0)
		if gathersDew := base.WettingKgPerS > base.WaterFlowKgPerS; !gathersDew {
			taller := rate(number("clearance_m", 2*clearanceM))
			noLess(t, name+": less lands", base.WettingKgPerS, taller.WettingKgPerS, solverSlack*base.WaterFlowKgPerS)
		}
		held := rate(number("max_relative_humidity", humidity))
		check.Between(t, name+": humidistat", held.Air.RelativeHumidity,
			0, max(humidity, held.UnsprayedAir.RelativeHumidity)+1e-6)
		if base.Air.RelativeHumidity < humidity && base.UnsprayedAir.RelativeHumidity < humidity {
			check.Near(t, name+": an idle humidistat", held.Air.DryBulbC, base.Air.DryBulbC, 1e-3)
		}
	}
}

func TestMistRatingAndSizingInvert(t *testing.T) {
	s, random := start(t), check.Seeded(25)
	for range 2 * *senseCases {
		air, m3PerS, share := drawAir(random), random.LogIn(1e-3, 1e4), random.In(0.1, 1)
		intake := []string{air.String(), number("air_flow_m3_per_s", m3PerS), number("evaporated_fraction", share)}
		rate := func(kgPerS float64, more ...string) *mistv1.RateMistResponse {
			return s.rateMist(slices.Concat(intake, []string{number("mist_flow_kg_per_s", kgPerS)}, more)...)
		}
		dropK, name := random.In(0.05, 0.99)*rate(0).WetBulbDepressionK, fmt.Sprint(intake)
		request := rpctest.Parse[mistv1.SizeMistRequest](t, append(intake, number("temperature_drop_k", dropK))...)
		kgPerS := rpctest.Must(s.mist.SizeMist(t.Context(), request)).MistFlowKgPerS
		whole, half := rate(kgPerS), rate(kgPerS/2)
		check.Near(t, name+": rating the size", whole.TemperatureDropK, dropK, 1e-6)
		check.Between(t, name+": half the mist", half.TemperatureDropK/dropK, 0.49, 0.55)
		check.Near(t, name+": half the intake",
			rate(kgPerS/2, number("air_flow_m3_per_s", m3PerS/2)).TemperatureDropK, dropK, 1e-6)
		noLess(t, name+": damper air takes less",
			whole.MaxEvaporableKgPerS, rate(0, air.damper()).MaxEvaporableKgPerS, 0)

		cooled := anyAir{half.Air.DryBulbC, half.Air.RelativeHumidity, air.pressurePa}
		cooledM3PerS := m3PerS * half.Air.SpecificVolumeM3PerKg / rate(0).Air.SpecificVolumeM3PerKg
		second := rate(kgPerS/2, cooled.String(), number("air_flow_m3_per_s", cooledM3PerS))
		check.Near(t, name+": two stages", half.TemperatureDropK+second.TemperatureDropK, dropK, 1e-5)
	}
}

// anyDuct is an intake of 100 m³/s and its spray, without the mist's flow.
type anyDuct struct {
	air                        anyAir
	um, waterC, mPerS, lengthM float64
	way                        string
}

func drawDuct(random check.Random) anyDuct {
	ways := []string{`"DIRECTION_DOWN"`, `"DIRECTION_UP"`, `"DIRECTION_LEVEL", "height_m": 3`}
	return anyDuct{
		air: drawAir(random), um: random.LogIn(2, 2000), waterC: random.In(0, 75),
		mPerS: random.LogIn(0.01, 100), lengthM: random.LogIn(0.01, 1000), way: ways[random.IntN(3)],
	}
}

func (d anyDuct) pieces(more ...string) []string {
	shape := fmt.Sprintf(`{"air_flow_m3_per_s": 100,
		"duct": {"air_speed_m_per_s": %v, "length_m": %v, "direction": %s}}`,
		d.mPerS, d.lengthM, d.way)
	return append([]string{d.air.String(), oneSize(d.um, d.waterC), shape}, more...)
}

func (s service) through(d anyDuct, kgPerS float64, more ...string) passage {
	pieces := append(d.pieces(number("mist_flow_kg_per_s", kgPerS), `{"point_count": 0}`), more...)
	return s.sendDuct(rpctest.Parse[mistv1.SimulateMistRequest](s.t, pieces...))
}

func TestDuctsMoveTheRightWay(t *testing.T) {
	s, random := start(t), check.Seeded(26)
	for range *senseCases {
		d, kgPerS := drawDuct(random), random.LogIn(1e-4, 100)
		base, name := s.through(d, kgPerS), fmt.Sprint(d.pieces(), kgPerS)
		evaporated := base.End.EvaporatedFraction
		twice := s.through(d, 2*kgPerS, number("air_flow_m3_per_s", 200))
		check.Near(t, name+": two ducts as one", twice.End.EvaporatedFraction, evaporated, solverSlack)
		noLess(t, name+": damper air",
			evaporated, s.through(d, kgPerS, d.air.damper()).End.EvaporatedFraction, solverSlack)
		wetBulbC := base.InletAir.WetBulbC
		check.Between(t, name+": outlet", base.End.Air.DryBulbC,
			min(wetBulbC, d.waterC)-0.05, max(d.air.dryBulbC, d.waterC)+0.05)

		// Water near the wet bulb neither steams nor gathers dew, so it only ever evaporates.
		d.waterC = max(wetBulbC, 0)
		base = s.through(d, kgPerS)
		evaporated = base.End.EvaporatedFraction
		longer := s.through(d, kgPerS, inside("duct", number("length_m", 2*d.lengthM)))
		noLess(t, name+": a longer duct", longer.End.EvaporatedFraction, evaporated, solverSlack)
		noLess(t, name+": its carry-over", base.CarryOverFraction, longer.CarryOverFraction, solverSlack)
		if coarseDropsHover := d.way == `"DIRECTION_UP"`; !coarseDropsHover {
			finer := s.through(d, kgPerS, oneSize(d.um/2, d.waterC))
			noLess(t, name+": finer drops", finer.End.EvaporatedFraction, evaporated, solverSlack)
		}
		more := s.through(d, 2*kgPerS)
		noLess(t, name+": more mist evaporates less well", evaporated, more.End.EvaporatedFraction, solverSlack)
		if wetBulbC > 0 {
			noLess(t, name+": more mist cools more", more.TemperatureDropK, base.TemperatureDropK, 0.03)
			ideal := s.rateMist(d.air.String(), `{"air_flow_m3_per_s": 100}`, number("mist_flow_kg_per_s", kgPerS))
			noLess(t, name+": RateMist bounds the cooling", ideal.TemperatureDropK, base.TemperatureDropK, 0.03)
		}
	}
}

func TestDuctRatingAndSizingInvert(t *testing.T) {
	s, random, sized := start(t), check.Seeded(27), 0
	for range *senseCases {
		d := drawDuct(random)
		name := fmt.Sprint(d.pieces())
		kgPerS := random.LogIn(1e-2, 10)
		dropK := s.through(d, kgPerS).TemperatureDropK
		if dropK < 1e-3 {
			continue
		}
		request := rpctest.Parse[mistv1.SizeMistRequest](t, d.pieces(number("temperature_drop_k", dropK))...)
		got, err := s.mist.SizeMist(t.Context(), request)
		if err != nil {
			t.Errorf("%s: %g kg/s cools by %g K, and yet: %v", name, kgPerS, dropK, err)
			continue
		}
		sized++
		check.Near(t, name+": rating the size",
			s.through(d, got.MistFlowKgPerS).TemperatureDropK, dropK, solverSlack*dropK)
		check.Between(t, name+": the least flow", got.MistFlowKgPerS, 0, 1.05*kgPerS)
	}
	noLess(t, "cases sized", float64(sized), float64(*senseCases)/3, 0)
}

func TestCarryOverLimitsAreMetWhenRated(t *testing.T) {
	s, random := start(t), check.Seeded(28)
	for range *senseCases {
		d, kgPerS, limit := drawDuct(random), random.LogIn(1e-4, 1), random.LogIn(1e-3, 0.9)
		pieces := d.pieces(number("mist_flow_kg_per_s", kgPerS), number("max_carry_over_fraction", limit))
		got, err := s.mist.LimitCarryOver(t.Context(), rpctest.Parse[mistv1.LimitCarryOverRequest](t, pieces...))
		if status.Code(err) == codes.FailedPrecondition {
			noLess(t, fmt.Sprint(pieces, ": out of reach"), s.through(d, kgPerS).CarryOverFraction, limit, 0)
			continue
		}
		if lengthM := rpctest.Must(got, err).LengthM; lengthM != nil {
			rated := s.through(d, kgPerS, inside("duct", number("length_m", max(*lengthM, 1e-3))))
			check.Between(t, fmt.Sprint(pieces, ": length"), rated.CarryOverFraction, 0, limit+solverSlack)
		}
		if um := got.SauterDiameterUm; um != nil {
			rated := s.through(d, kgPerS, oneSize(*um, d.waterC))
			check.Between(t, fmt.Sprint(pieces, ": size"), rated.CarryOverFraction, 0, limit+solverSlack)
		}
	}
}

func TestLongestBurstWastesWhatIsAccepted(t *testing.T) {
	s, random := start(t), check.Seeded(29)
	for range *senseCases {
		pieces := []string{
			drawAir(random).String(), eightFans,
			number("mist_flow_kg_per_s", random.LogIn(0.05, 100)), number("max_b_s", random.LogIn(10, 2000)),
		}
		predict := func(more ...string) *mistv1.PredictWasteResponse {
			request := rpctest.Parse[mistv1.PredictWasteRequest](t, slices.Concat(pieces, more)...)
			return rpctest.Must(s.mist.PredictWaste(t.Context(), request))
		}
		got := predict()
		wasted := predict(number("duration_s", got.LongestBurstS)).GetWasteFraction()
		check.Near(t, fmt.Sprint(pieces), wasted, got.AcceptedWasteFraction, 1e-12)
		noLess(t, "a longer burst", predict(number("duration_s", 2*got.LongestBurstS)).GetWasteFraction(), wasted, 0)
	}
}

func TestTwoHalvesOfASeasonMakeTheWhole(t *testing.T) {
	s, random := start(t), check.Seeded(30)
	const hours = 24 * 200
	for range 5 {
		pieces := []string{
			number("mist_flow_kg_per_s", random.LogIn(0.1, 30)), number("evaporated_fraction", random.In(0.1, 1)),
			number("max_sprayed_share", random.In(0.1, 1)),
		}
		netKwh := func(removeFrom, removeTo int, more ...string) float64 {
			w := weathertest.Synthetic(hours)
			weathertest.Remove(w, removeFrom, removeTo)
			request := seasonRequest(t, w, slices.Concat(pieces, more)...)
			return rpctest.Must(s.mist.RateSeason(t.Context(), request)).Total.Benefit.NetEnergyKwh
		}
		whole, cut, clock := netKwh(0, 0), 1+random.IntN(hours-1), float64(1+random.IntN(23))
		check.Close(t, "by date", netKwh(0, cut)+netKwh(cut, hours), whole, 1e-9)
		early := netKwh(0, 0, inside("control", number("to_hour", clock)))
		late := netKwh(0, 0, inside("control", number("from_hour", clock)))
		check.Close(t, "by the clock", early+late, whole, 1e-9)
	}
}

// The cooling by warm water peaks and then falls as its flow rises. This flow is near the peak.
func TestSizeMistFindsAFlowNearThePeakOfCooling(t *testing.T) {
	s := start(t)
	d := anyDuct{anyAir{32.387, 0.7409, 126976}, 310.55, 58.968, 0.16321, 10.439, `"DIRECTION_DOWN"`}
	dropK := s.through(d, 5.764).TemperatureDropK
	request := rpctest.Parse[mistv1.SizeMistRequest](t, d.pieces(number("temperature_drop_k", dropK))...)
	check.Near(t, "cooling", rpctest.Must(s.mist.SizeMist(t.Context(), request)).Summary.TemperatureDropK, dropK, 1e-4)
}

func TestShortestDuctEndsPastWhereDropsStall(t *testing.T) {
	s := start(t)
	d := anyDuct{anyAir{16.374, 0.5757, 123860}, 724.32, 32.158, 0.18667, 0.047, `"DIRECTION_UP"`}
	pieces := d.pieces(`{"mist_flow_kg_per_s": 0.34, "max_carry_over_fraction": 0.25}`)
	got := rpctest.Must(s.mist.LimitCarryOver(t.Context(), rpctest.Parse[mistv1.LimitCarryOverRequest](t, pieces...)))
	d.lengthM = got.GetLengthM()
	check.Between(t, "carry-over", s.through(d, 0.34).CarryOverFraction, 0, 0.25)
}

// Cold drops outside the air jet gather more dew than the jet's own air holds.
func TestJetWhoseAirHasNoStateIsRefusedByName(t *testing.T) {
	s := start(t)
	request := s.request(spreading, anyAir{76.8, 0.773, 58389}.String(), nozzleWith(`"water_flow_kg_per_s": 0.00616,
		"sauter_diameter_um": 15, "exit_speed_m_per_s": 3.82, "cone_angle_deg": 22, "water_c": 10.6`))
	_, err := rpctest.Collect(s.SimulateJet(t.Context(), request))
	rpctest.Refused(t, err, "leaves the range of states", "nozzle.water_flow_kg_per_s")
}
