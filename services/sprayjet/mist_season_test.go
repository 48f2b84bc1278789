package sprayjet_test

import (
	"flag"
	"fmt"
	"math"
	"testing"
	"time"

	"google.golang.org/protobuf/proto"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/internal/testkit/weathertest"
)

var (
	seasonHours  = flag.Int("season-hours", 600, "how many hours to fit for each duct of a season")
	seasonStride = flag.Int("season-stride", 10, "one in how many of those hours to solve for comparison")
)

const (
	mistNozzle = `{"nozzles": 160, "nozzle": {"water_flow_kg_per_s": 0.005, "gauge_pressure_pa": 7e6,
		"cone_angle_deg": 80, "water_c": 20, "drop_sizes": {"data_sheet": {"sauter_diameter_um": 25, "dv90_um": 55}}}}`
	plantAndPrices = `{"plant": {"power_w": 1e7, "gain_per_k": 0.01},
		"prices": {"electricity_price_per_kwh": 0.1, "water_price_per_m3": 1}}`
	warmAir = `{"air": {"dry_bulb_c": 34, "dew_point_c": 22}}`
)

func ductSeason(t testing.TB, w *commonv1.Weather, pieces ...string) *mistv1.RateSeasonRequest {
	pieces = append([]string{eightFans, mistNozzle, intake, plantAndPrices}, pieces...)
	request := rpctest.Parse[mistv1.RateSeasonRequest](t, pieces...)
	request.Weather = w
	return request
}

func (s service) rateSeason(request *mistv1.RateSeasonRequest) *mistv1.RateSeasonResponse {
	return rpctest.Must(s.mist.RateSeason(s.t.Context(), request))
}

// The expected values are SimulateMist's for the same steady air.
func TestASeasonInADuctIsSimulateMistEachHour(t *testing.T) {
	s := start(t)
	hour := s.sendDuct(rpctest.Parse[mistv1.SimulateMistRequest](t, warmAir, eightFans, mistNozzle, intake))
	got := s.rateSeason(ductSeason(t, weathertest.Steady(100, 34, 22)))
	check.Close(t, "cooling", got.Total.GetMeanTemperatureDropK(), hour.TemperatureDropK, 1e-6)
	check.Close(t, "evaporated", got.Total.GetEvaporatedFraction(), hour.End.EvaporatedFraction, 1e-6)
	check.Close(t, "carried", got.Total.GetCarryOverFraction(), hour.CarryOverFraction, 1e-5)
	check.Close(t, "pump, as ΔP V / η", got.Total.Benefit.PumpEnergyKwh, 100*7e3*0.8/998.21/0.7, 1e-4)

	given := s.rateSeason(ductSeason(t, weathertest.Steady(2, 34, 22), `{"pump_power_w": 20000}`))
	check.Close(t, "a pump that is given", given.Total.Benefit.PumpEnergyKwh, 40, 1e-12)
	if !hasCode(given.Warnings, "PUMP_POWER_GIVEN") {
		t.Errorf("got %v", given.Warnings)
	}
}

// hourAMonth is random air from frost to desert heat, with one hour in each month, so that the answer shows each.
// It keeps one in every stride of the hours.
func hourAMonth(hours, stride int) *commonv1.Weather {
	w := &commonv1.Weather{Air: &commonv1.AirColumns{}}
	for i := 0; i < hours; i += stride {
		random := check.Seeded(uint64(i))
		w.TimeS = append(w.TimeS, time.Date(1971, time.Month(1+i), 10, 12, 0, 0, 0, time.UTC).Unix())
		w.Air.DryBulbC = append(w.Air.DryBulbC, random.In(4, 44))
		w.Air.RelativeHumidity = append(w.Air.RelativeHumidity, min(random.In(0.05, 1.03), 1))
		w.Air.PressurePa = append(w.Air.PressurePa, random.In(97e3, 102e3))
	}
	return w
}

func TestEachFittedHourIsNearItsSolution(t *testing.T) {
	check.Slow(t)
	s := start(t)
	const fewClasses = `{"nozzle": {"drop_sizes": {"classes": 8}}}`
	coarse := sheetWith(`"sauter_diameter_um": 90, "dv90_um": 200`)
	for name, pieces := range map[string][]string{
		"a condenser":   nil,
		"turned down":   {`{"nozzles": 900, "max_sprayed_share": 0.9}`},
		"a flood":       {`{"nozzles": 1500}`, fogSheet},
		"a level duct":  {`{"duct": {"direction": "DIRECTION_LEVEL", "height_m": 2}}`, coarse},
		"rising slowly": {`{"duct": {"direction": "DIRECTION_UP", "area_m2": 1500, "length_m": 5}}`, coarse},
		"hot water":     {`{"nozzle": {"water_c": 60}}`},
	} {
		t.Run(name, func(t *testing.T) {
			request := ductSeason(t, hourAMonth(*seasonHours, 1), append(pieces, fewClasses)...)
			fitted := s.rateSeason(request)
			request.SolveEachHour = true
			request.Weather = hourAMonth(*seasonHours, *seasonStride)
			solved := s.rateSeason(request)
			var worstK, worstShare, fittedKwh float64
			differing := 0
			for i, want := range solved.Months {
				got := fitted.Months[i**seasonStride]
				fittedKwh += got.Benefit.GrossEnergyKwh
				worstK = max(worstK, math.Abs(got.GetMeanTemperatureDropK()-want.GetMeanTemperatureDropK()))
				worstShare = max(worstShare, math.Abs(got.GetEvaporatedFraction()-want.GetEvaporatedFraction()),
					math.Abs(got.GetCarryOverFraction()-want.GetCarryOverFraction()))
				if !proto.Equal(got, want) {
					differing++
				}
			}
			energy := fittedKwh / solved.Total.Benefit.GrossEnergyKwh
			t.Logf("%d of %d hours fitted; worst %.4f K and %.4f of the mist; energy × %.5f",
				differing, solved.Total.HoursRun, worstK, worstShare, energy)
			check.Between(t, "worst cooling", worstK, 0, 0.01) // as the report's basis says
			check.Between(t, "worst share", worstShare, 0, 0.004)
			check.Near(t, "energy", energy, 1, 0.001)
			if differing == 0 {
				t.Error("no hour was fitted")
			}
		})
	}
}

// The weather is steady, so a year's value is 8,760 times an hour's.
func TestPaybackIsTheCostOverAYearsValue(t *testing.T) {
	s := start(t)
	rate := func(hours int, pieces ...string) *mistv1.RateSeasonResponse {
		pieces = append(pieces, `{"capital_cost": 5e6, "control": {"min_dry_bulb_c": 20}}`)
		return s.rateSeason(seasonRequest(t, weathertest.Steady(hours, 34, 22), pieces...))
	}
	anHour := rate(1).Total.Benefit.GetNetMoney()
	for _, c := range []struct {
		hours      int
		hoursAYear float64
		outcome    string
		warnings   []string
	}{
		{8760, 8760, "PAYS_BACK", nil},
		{8760 + 8784, 8772, "PAYS_BACK", nil},
		{8760 + 744, 8760, "PAYS_BACK", []string{"NOT_WHOLE_YEARS"}},
		{1000, 1000, "PAYS_BACK_ON_PART_YEAR", []string{"NOT_WHOLE_YEARS"}},
	} {
		got := rate(c.hours)
		check.Close(t, fmt.Sprint(c.hours, " hours"), got.Payback.GetYears(), 5e6/(c.hoursAYear*anHour), 1e-9)
		rpctest.Warned(t, got.Warnings, c.warnings...)
		if got.Payback.Outcome.String() != "PAYBACK_OUTCOME_"+c.outcome {
			t.Errorf("%d hours: %v", c.hours, got.Payback)
		}
	}
	losing := rate(8760, `{"prices": {"water_price_per_m3": 1000}}`)
	rpctest.Warned(t, losing.Warnings, "NEVER_PAYS_BACK")
	if losing.Payback.Years != nil || losing.Payback.Outcome != mistv1.PaybackOutcome_PAYBACK_OUTCOME_NEVER {
		t.Errorf("got %v", losing.Payback)
	}
}

func TestBadSeasonsAreRefusedByName(t *testing.T) {
	s := start(t)
	for field, spoil := range map[string]func(*mistv1.RateSeasonRequest){
		"pump_power_w": func(r *mistv1.RateSeasonRequest) {
			r.Nozzle.GaugePressurePa, r.Nozzle.ExitSpeedMPerS = nil, new(50.0)
		},
		"nozzle": func(r *mistv1.RateSeasonRequest) {
			r.Nozzle, r.Nozzles, r.MistFlowKgPerS, r.PumpPowerW = nil, nil, new(1.0), new(1e4)
		},
		"prices.electricity_price_per_kwh": func(r *mistv1.RateSeasonRequest) {
			r.Prices, r.CapitalCost = nil, new(1.0)
		},
		"duct.height_m":     func(r *mistv1.RateSeasonRequest) { r.Duct.HeightM = new(2.0) },
		"air_flow_m3_per_s": func(r *mistv1.RateSeasonRequest) { r.AirFlowM3PerS = nil },
	} {
		request := ductSeason(t, weathertest.Steady(2, 34, 22))
		spoil(request)
		_, err := s.mist.RateSeason(t.Context(), request)
		rpctest.Refused(t, err, "", field)
	}
}

// The mass is the volume times the density that psychro gives.
func TestAirByMassIsAirByVolume(t *testing.T) {
	s := start(t)
	air := s.rateMist(warmAir, `{"mist_flow_kg_per_s": 0}`).Air
	byMass := number("air_mass_flow_kg_per_s", 1169.3*air.DensityKgPerM3)
	for name, call := range map[string]func(flow string) float64{
		"RateMist": func(flow string) float64 {
			request := rpctest.Parse[mistv1.RateMistRequest](t, flow, warmAir, fullFlow)
			return rpctest.Must(s.mist.RateMist(t.Context(), request)).TemperatureDropK
		},
		"SimulateMist": func(flow string) float64 {
			request := rpctest.Parse[mistv1.SimulateMistRequest](t, flow, warmAir, mistNozzle, intake)
			return s.sendDuct(request).TemperatureDropK
		},
		"SizeMist": func(flow string) float64 {
			request := rpctest.Parse[mistv1.SizeMistRequest](t, flow, warmAir, `{"temperature_drop_k": 3}`)
			return rpctest.Must(s.mist.SizeMist(t.Context(), request)).MistFlowKgPerS
		},
		"LimitCarryOver": func(flow string) float64 {
			request := rpctest.Parse[mistv1.LimitCarryOverRequest](t, flow, warmAir, fullFlow, oneSize(40, 20), intake,
				`{"max_carry_over_fraction": 0.01}`)
			return rpctest.Must(s.mist.LimitCarryOver(t.Context(), request)).GetLengthM()
		},
		"PredictWaste": func(flow string) float64 {
			request := rpctest.Parse[mistv1.PredictWasteRequest](t, flow, warmAir, fullFlow)
			return rpctest.Must(s.mist.PredictWaste(t.Context(), request)).LongestBurstS
		},
		"FitWaste": func(flow string) float64 {
			given := rpctest.Parse[mistv1.MistSection](t, flow)
			request := rpctest.Parse[mistv1.FitWasteRequest](t, `{"mist_flow_kg_per_s": [0.8],
				"air": {"dry_bulb_c": [34, 34, 34], "dew_point_c": [22, 22, 22]},
				"duration_s": [600, 1200, 2400], "waste_fraction": [0.01, 0.03, 0.08]}`)
			if given.AirFlowM3PerS != nil {
				request.AirFlowM3PerS = []float64{*given.AirFlowM3PerS}
			} else {
				request.AirMassFlowKgPerS = []float64{*given.AirMassFlowKgPerS}
			}
			return rpctest.Must(s.mist.FitWaste(t.Context(), request)).Line.GetSlopeS()
		},
		"ScaleTrial": func(flow string) float64 {
			request := rpctest.Parse[mistv1.ScaleTrialRequest](t, warmAir, inside("plant", flow),
				inside("plant", fullFlow), inside("trial", flow), inside("trial", fullFlow),
				`{"trial_power_gain_w": 1e5, "trial_pump_power_w": 1e4}`)
			return rpctest.Must(s.mist.ScaleTrial(t.Context(), request)).Plant.TemperatureDropK
		},
		"RateSeason": func(flow string) float64 {
			request := rpctest.Parse[mistv1.RateSeasonRequest](t, flow, mistNozzle, intake, plantAndPrices)
			request.Weather = weathertest.Steady(2, 34, 22)
			return s.rateSeason(request).Total.Benefit.NetEnergyKwh
		},
	} {
		check.Close(t, name, call(byMass), call(eightFans), 1e-6)
	}
}

func BenchmarkMistYearsInADuct(b *testing.B) {
	for _, years := range []int{1, 10} {
		b.Run(fmt.Sprint(years), func(b *testing.B) {
			s, request := start(b), ductSeason(b, weathertest.Synthetic(years*8760))
			for b.Loop() {
				s.rateSeason(request)
			}
		})
	}
}
