// Package examples holds a request for each call, from which the command line prints its example cases.
package examples

import "embed"

// Files is the requests, as JSON, and the cases with their tables.
// The weather and readings in those named "synthetic" are made up.
//
//go:embed */*.json cases/*.csv cases/*.yaml
var Files embed.FS

// Request gives a call's example as JSON. A call that needs no input has an empty one.
func Request(call string) ([]byte, error) {
	if len(Calls[call]) == 0 {
		return []byte("{}"), nil
	}
	return Files.ReadFile(Calls[call][0])
}

// Calls gives the files for each call, by the call's name. The first is its example case.
var Calls = map[string][]string{
	"SimulateJet": {
		"jet/data-sheet.json", "jet/condition1.json", "jet/condition2.json", "jet/condition3.json", "jet/many-sizes.json",
	},
	"ComputeState":      {"psychro/state.json"},
	"ComputeStates":     {"psychro/states.json"},
	"ComputeWater":      {"psychro/water.json"},
	"ReadWeather":       {"psychro/synthetic-read-weather.json"},
	"ReadTestSheet":     {"drift/synthetic-read-sheet.json"},
	"MixAir":            {"psychro/mix.json"},
	"AddWater":          {"psychro/add-water.json"},
	"RateModule":        {"canal/module.json"},
	"RateCanal":         {"canal/rate.json"},
	"SimulateCanal":     {"canal/profile.json"},
	"SizeCanal":         {"canal/size.json"},
	"RateClosedCycle":   {"canal/closed-cycle.json"},
	"RateWeather":       {"canal/synthetic-weather.json"},
	"SizeWeather":       {"canal/synthetic-size-weather.json"},
	"FitModule":         {"canal/synthetic-fit-module.json"},
	"FitCanal":          {"canal/synthetic-fit-canal.json"},
	"FitInterference":   {"canal/synthetic-fit-interference.json"},
	"PredictNtu":        {"canal/predict-ntu.json"},
	"SimulateHeatSink":  {"canal/synthetic-heat-sink.json"},
	"SearchHeatSink":    {"canal/synthetic-heat-sink.json"},
	"SimulateDrop":      {"jet/drop.json"},
	"RateJets":          {"jet/batch.json"},
	"RateRoom":          {"jet/room.json"},
	"RateRoomWeather":   {"jet/synthetic-room-weather.json"},
	"SizeRoom":          {"jet/size-room.json"},
	"SizeRoomWeather":   {"jet/synthetic-size-room-weather.json"},
	"RateMist":          {"mist/rate.json"},
	"SimulateMist":      {"mist/intake.json"},
	"SizeMist":          {"mist/size.json"},
	"LimitCarryOver":    {"mist/carry-over.json"},
	"PredictWaste":      {"mist/waste.json"},
	"FitWaste":          {"mist/synthetic-fit-waste.json"},
	"RateBenefit":       {"mist/benefit.json"},
	"ScaleTrial":        {"mist/scale.json"},
	"RateSeason":        {"mist/synthetic-season.json"},
	"CompareNozzles":    {"mist/compare-nozzles.json"},
	"AnalyzeTrials":     {"mist/synthetic-trials.json", "mist/synthetic-daily-cycle.json"},
	"AnalyzeTest":       {"drift/analyze.json"},
	"PlanTest":          {"drift/plan.json"},
	"ChooseEliminator":  {"drift/choose.json"},
	"BalanceWater":      {"drift/water.json"},
	"EstimateEmissions": {"drift/emissions.json"},
	"RateTower":         {"drift/tower.json"},
	"FitTower":          {"drift/synthetic-fit-tower.json"},
	"RateTowerWeather":  {"drift/synthetic-tower-weather.json"},
}
