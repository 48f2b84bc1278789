package e2e

import (
	"io/fs"
	"net/http"
	"os"
	"strings"
	"testing"
)

const (
	psychroService = "wetbulb.psychro.v1.PsychroService/"
	canalService   = "wetbulb.canal.v1.CanalService/"
	jetService     = "wetbulb.sprayjet.v1.SprayJetService/"
	mistService    = "wetbulb.mist.v1.MistService/"
	driftService   = "wetbulb.drift.v1.DriftService/"
)

// examples gives each example its call, and a field that a whole answer holds.
var examples = map[string][2]string{
	"jet/condition1.json":                   {simulateJet, "reach_m"},
	"jet/condition2.json":                   {simulateJet, "reach_m"},
	"jet/condition3.json":                   {simulateJet, "reach_m"},
	"psychro/state.json":                    {psychroService + "ComputeState", "wet_bulb_c"},
	"psychro/states.json":                   {psychroService + "ComputeStates", "wet_bulb_c"},
	"psychro/water.json":                    {psychroService + "ComputeWater", "latent_heat_j_per_kg"},
	"psychro/mix.json":                      {psychroService + "MixAir", "FOG"},
	"psychro/add-water.json":                {psychroService + "AddWater", "fog_ratio"},
	"canal/module.json":                     {canalService + "RateModule", "spray_c"},
	"canal/rate.json":                       {canalService + "RateCanal", "cold_water_band"},
	"canal/profile.json":                    {canalService + "SimulateCanal", "summary"},
	"canal/size.json":                       {canalService + "SizeCanal", "cautious_modules"},
	"canal/closed-cycle.json":               {canalService + "RateClosedCycle", "hot_water_c"},
	"canal/synthetic-weather.json":          {canalService + "RateWeather", "hours_over_limit"},
	"canal/synthetic-fit-module.json":       {canalService + "FitModule", "standard_error"},
	"canal/synthetic-fit-canal.json":        {canalService + "FitCanal", "standard_error"},
	"canal/synthetic-fit-interference.json": {canalService + "FitInterference", "by_row"},
	"canal/predict-ntu.json":                {canalService + "PredictNtu", "ntu"},
	"canal/synthetic-heat-sink.json":        {canalService + "SearchHeatSink", "worst_water_loss"},
	"jet/many-sizes.json":                   {jetService + "SimulateJet", "reach99_m"},
	"jet/drop.json":                         {jetService + "SimulateDrop", "summary"},
	"jet/batch.json":                        {jetService + "RateJets", "END_REASON_EVAPORATED"},
	"jet/room.json":                         {jetService + "RateRoom", "jet"},
	"jet/synthetic-room-weather.json":       {jetService + "RateRoomWeather", "hours_over_limit"},
	"mist/rate.json":                        {mistService + "RateMist", "drop_life_s"},
	"mist/intake.json":                      {mistService + "SimulateMist", "start_diameter_um"},
	"mist/size.json":                        {mistService + "SizeMist", "nozzles"},
	"mist/carry-over.json":                  {mistService + "LimitCarryOver", "length_m"},
	"mist/waste.json":                       {mistService + "PredictWaste", "waste_fraction"},
	"mist/synthetic-fit-waste.json":         {mistService + "FitWaste", "r_squared"},
	"mist/benefit.json":                     {mistService + "RateBenefit", "net_money"},
	"mist/scale.json":                       {mistService + "ScaleTrial", "net_power_w"},
	"mist/synthetic-season.json":            {mistService + "RateSeason", "mean_temperature_drop_k"},
	"mist/synthetic-trials.json":            {mistService + "AnalyzeTrials", "bias_check"},
	"drift/analyze.json":                    {driftService + "AnalyzeTest", "VERDICT_UNDECIDED"},
	"drift/plan.json":                       {driftService + "PlanTest", "improved"},
	"drift/choose.json":                     {driftService + "ChooseEliminator", "chosen"},
	"drift/water.json":                      {driftService + "BalanceWater", "make_up_kg_per_s"},
	"drift/emissions.json":                  {driftService + "EstimateEmissions", "pm25"},
}

func TestEveryExampleRuns(t *testing.T) {
	all := serve(t, nil)
	names, err := fs.Glob(os.DirFS("../examples"), "*/*.json")
	if err != nil || len(names) != len(examples) {
		t.Fatalf("found %q, error %v; list each in this test", names, err)
	}
	for _, name := range names {
		code, answer := all.http("/"+examples[name][0], example(t, name))
		if code != http.StatusOK || !strings.Contains(answer, `"`+examples[name][1]+`"`) || strings.Contains(answer, `{"error"`) {
			t.Errorf("%s: %d %.500s", name, code, answer)
		}
	}
}
