package e2e

import (
	"context"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// sizedJob is a call at any size, and a size at which it is long.
type sizedJob struct {
	long int
	at   func(size int) call
}

func column(rows int, value float64) []float64 { return slices.Repeat([]float64{value}, rows) }

// longJobs has each call that can be long. Those that the limits on sizes allow to are long enough to outlast
// patience, and the others are at those limits.
func longJobs(t testing.TB) map[string]sizedJob {
	const (
		century      = 114 * hoursInYear // nearly a million
		manyClasses  = `"drop_sizes": {"classes": 200}`
		manyInARoom  = `{"room": {"nozzle": {` + manyClasses + `}}}`
		longestCanal = `"canal": {"passes": 2000}, "model": "CANAL_MODEL_MERKEL"`
	)
	calls := exampleCalls()
	overHours := func(c call) func(int) call {
		return func(hours int) call { return c.over(hours / hoursInYear) }
	}
	season := calls["RateSeason"].without("evaporated_fraction", "control", "pump_power_w").with(`{
		"duct": {"area_m2": 400, "length_m": 15, "direction": "DIRECTION_DOWN"},
		"nozzle": {"water_flow_kg_per_s": 0.005, "gauge_pressure_pa": 7e6, "cone_angle_deg": 60, "water_c": 25,
			"drop_sizes": {"data_sheet": {"sauter_diameter_um": 25, "dv90_um": 55}}}}`)
	comparison := calls["CompareNozzles"].without("air")
	candidates := &comparison.request.(*mistv1.CompareNozzlesRequest).Candidates
	*candidates = slices.Repeat((*candidates)[:1], 50)
	const eachHour = `{"solve_each_hour": true}`

	return map[string]sizedJob{
		"ComputeStates": {4_000_000, func(rows int) call {
			air := &commonv1.AirColumns{
				EnthalpyJPerKg: column(rows, 6e4), RelativeHumidity: column(rows, 0.3), PressurePa: column(rows, 9e4),
			}
			return call{calls["ComputeStates"].method, &psychrov1.ComputeStatesRequest{Air: air}}
		}},
		"ReadWeather": {century, func(hours int) call { return call{calls["ReadWeather"].method, weatherUpload(hours)} }},
		"SimulateJet": {100_000, func(points int) call {
			c := calls["SimulateJet"].with(fmt.Sprintf(`{"point_count": %d, "nozzle": {%s}}`, points, manyClasses))
			c.request.(*sprayjetv1.SimulateJetRequest).ProfileRadiusM = column(1000, 0.01)
			return c
		}},
		"RateJets": {1_000_000, func(rows int) call {
			nozzle := calls["SimulateJet"].with(`{"nozzle": {` + manyClasses + `}}`).request.(*sprayjetv1.SimulateJetRequest).Nozzle
			air := &commonv1.AirColumns{DryBulbC: column(rows, 35), RelativeHumidity: column(rows, 0.3)}
			return call{calls["RateJets"].method, &sprayjetv1.RateJetsRequest{Air: air, Nozzle: nozzle}}
		}},
		"RateRoomWeather":         {century, overHours(calls["RateRoomWeather"])},
		"RateRoomWeatherEachHour": {10 * hoursInYear, overHours(calls["RateRoomWeather"].with(manyInARoom).with(eachHour))},
		"SizeRoomWeather":         {century, overHours(calls["SizeRoomWeather"].with(`{"dry_bulb_limit_c": 36}`))},
		"RateSeason":              {century, overHours(season)},
		"RateSeasonEachHour":      {30 * hoursInYear, overHours(season.with(eachHour))},
		"CompareNozzles":          {century, overHours(comparison)},
		"CompareNozzlesEachHour":  {10 * hoursInYear, overHours(comparison.with(eachHour))},
		"AnalyzeTrials":           {3_000_000, func(rows int) call { return call{calls["AnalyzeTrials"].method, hourlyTrials(rows)} }},
		"AnalyzeTest":             {40_000, func(trials int) call { return manySamples(calls["AnalyzeTest"], trials) }},
		"RateTowerWeather":        {century, overHours(calls["RateTowerWeather"])},
		"SearchHeatSink": {century, overHours(calls["SearchHeatSink"].with(`{"start_interval_s": 3600, "sink": {
			"volume_m3": 4e6, "duration_s": 31536000}}`))},
		"RateWeatherEachHour": {century, overHours(closedLoop(t, `{`+longestCanal+`}`).with(eachHour))},
		"SizeWeather":         {century, overHours(calls["SizeWeather"].with(`{"model": "CANAL_MODEL_FULL", "row_counts": [1, 3]}`))},
		"FitCanal": {5000, func(rows int) call {
			c := calls["FitCanal"].with(`{` + longestCanal + `}`)
			request := c.request.(*canalv1.FitCanalRequest)
			request.Air = &commonv1.AirColumns{DryBulbC: column(rows, 24), WetBulbC: column(rows, 17)}
			request.HotWaterC = column(rows, 38)
			request.ColdWaterC = column(rows, 25)
			return c
		}},
	}
}

// without clears some of the request's fields.
func (c call) without(names ...protoreflect.Name) call {
	request := proto.Clone(c.request)
	for _, name := range names {
		request.ProtoReflect().Clear(c.method.Input().Fields().ByName(name))
	}
	return call{c.method, request}
}

// weatherUpload is a file of 64 bytes an hour.
func weatherUpload(hours int) *psychrov1.ReadWeatherRequest {
	text := []byte("Time,Dry bulb (C),Dew point (C),Pressure (Pa),Wind speed (m/s),Solar (W/m2),Cloud fraction\n")
	for hour := range hours {
		text = time.Date(1950, 1, 1, hour, 0, 0, 0, time.UTC).AppendFormat(text, "2006-01-02 15:04")
		text = fmt.Appendf(text, ",2%d.%04d,10.%04d,99000.%02d,2.%04d,250.%03d,0.3%04d\n",
			hour%10, hour%9973, hour%9967, hour%97, hour%9949, hour%997, hour%9941)
	}
	return &psychrov1.ReadWeatherRequest{Files: []*commonv1.File{{Name: "long.csv", Content: text}}}
}

// hourlyTrials is a log with the most hours for its readings, and 1,000 trials of as many lengths.
func hourlyTrials(readings int) *mistv1.AnalyzeTrialsRequest {
	request := &mistv1.AnalyzeTrialsRequest{Log: &mistv1.PowerLog{}, SmoothingS: new(3600.0)}
	random := check.Seeded(1)
	for i := range readings {
		request.Log.TimeS = append(request.Log.TimeS, 3600*float64(i)+random.In(0, 1))
		request.Log.PowerW = append(request.Log.PowerW, 9e6+1e5*math.Sin(2*math.Pi*float64(i)/24)+1e4*random.NormFloat64())
	}
	for i := range 1000 {
		startS := 3600*float64((i+1)*(readings/1002)) + 1800
		request.Trials = append(request.Trials, &mistv1.TrialPeriod{StartS: &startS, EndS: new(startS + 7200 + float64(i))})
	}
	return request
}

// manySamples is a drift test of 1,000 samples, each the mean of 100 analyses.
func manySamples(c call, trials int) call {
	c = c.without("samples_before_dose", "samples_after_dose")
	request := c.request.(*driftv1.AnalyzeTestRequest)
	request.MonteCarlo.Trials = new(int32(trials))
	request.Method = driftv1.Method_METHOD_BALANCE_FIT
	sample := func(timeS, chloride float64) *driftv1.Sample {
		return &driftv1.Sample{TimeS: &timeS, ChlorideGPerKg: &chloride, Analyses: new(int32(100))}
	}
	for i := range 500 {
		share := float64(i) / 499
		request.SamplesBeforeDose = append(request.SamplesBeforeDose, sample(3600*share, 0.573+0.043*share))
		request.SamplesAfterDose = append(request.SamplesAfterDose, sample(5400+7200*share, 16.625-0.701*share))
	}
	return c
}

func (c call) discard(ctx context.Context, conn *grpc.ClientConn) error {
	return api.Invoke(ctx, conn, c.method, c.request, func(proto.Message) {})
}

// cancelAfter cancels a call once the server has spent some processor time, and waits for its handlers to end.
// It gives the processor time that they took to, and the call's error.
func (p *process) cancelAfter(t testing.TB, conn *grpc.ClientConn, c call, workS float64) (stopS float64, err error) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error, 1)
	idleS := p.processorS()
	go func() { ended <- c.discard(ctx, conn) }()
	for len(ended) == 0 && p.processorS() < idleS+workS {
		time.Sleep(5 * time.Millisecond)
	}
	cancel()
	cancelledS := p.processorS()
	eventually(t, "the handler to end", func() bool { return p.metric("wetbulb_calls_active") == 0 })
	return p.processorS() - cancelledS, <-ended
}

func TestEveryLongCallStopsWhenItIsCancelled(t *testing.T) {
	if _, err := os.Stat("/proc/self/stat"); err != nil {
		t.Skip("this system does not give a process's processor time")
	}
	server := serve(t, nil, "--max-call-time", "0")
	conn := server.dial()
	for name, job := range longJobs(t) {
		t.Run(name, func(t *testing.T) {
			c := job.at(job.long)
			workS := 2.0 // which is past the reading of the request, and in the call's own loop
			if slices.Contains([]string{"ComputeStates", "ReadWeather", "RateSeason", "AnalyzeTrials"}, name) {
				workS = 0.5 // These take only seconds at their limits.
			}
			if _, err := server.cancelAfter(t, conn, c, workS); status.Code(err) != codes.Canceled {
				t.Errorf("got %v", err)
			}
		})
	}
}

func limitOf(err error) string {
	for _, detail := range status.Convert(err).Details() {
		if info, ok := detail.(*errdetails.ErrorInfo); ok {
			return info.Metadata["limit"]
		}
	}
	return ""
}

func TestCallsThatCannotFinishAreRefusedByTheirSizes(t *testing.T) {
	// Only the gateway has a limit, and the back ends have a known number of cores.
	env := []string{"GOMAXPROCS=1", "WETBULB_MAX_CALL_TIME=0"}
	c := startCluster(t, env)
	gateway := serve(t, nil, "gateway", "--max-call-time", "1m", "--sprayjet-addr", c.sprayjet.GRPC, "--canal-addr", c.canal.GRPC)
	conn, jobs := gateway.dial(), longJobs(t)
	for name, sizes := range map[string]string{
		"SimulateJet":             "100000 points with 1000 radii and 200 size classes",
		"RateJets":                "1000000 jets of 200 size classes",
		"RateRoomWeatherEachHour": "87600 hours, each solved with 200 size classes",
		"RateSeasonEachHour":      "262800 hours, each solved",
		"CompareNozzlesEachHour":  "50 candidates over 87600 hours",
		"RateWeatherEachHour":     "998640 hours, each solved with 8000 modules",
		"SearchHeatSink":          "starts of 8760 hours each",
	} {
		err := jobs[name].at(jobs[name].long).discard(t.Context(), conn)
		if status.Code(err) != codes.DeadlineExceeded || limitOf(err) != "max-call-time" ||
			!strings.Contains(err.Error(), sizes) || !strings.Contains(err.Error(), "limit of 1m0s") {
			t.Errorf("%s: %v", name, err)
		}
		t.Log(err)
	}

	err := jobs["RateJets"].at(100_000).each(t.Context(), conn, func(proto.Message) {})
	if limitOf(err) != "deadline" {
		t.Errorf("with a sooner deadline: %v", err)
	}

	fit := jobs["FitCanal"].at(5000)
	if err := fit.each(t.Context(), conn, func(proto.Message) {}); limitOf(err) != "deadline" {
		t.Errorf("a fit: %v", err)
	}

	// Rows that cost nothing are not counted as if they did.
	badRows := jobs["RateJets"].at(100_000)
	request := badRows.request.(*sprayjetv1.RateJetsRequest)
	copy(request.Air.RelativeHumidity[10:], column(100_000, 30))
	if err := badRows.discard(t.Context(), conn); err != nil {
		t.Errorf("with all but ten rows bad: %v", err)
	}
}

// BenchmarkLongJobs prints what each job takes at its long size: the processor time from a cancel to its handler's
// end, and the memory of one process with every role.
func BenchmarkLongJobs(b *testing.B) {
	jobs := longJobs(b)
	for _, name := range slices.Sorted(maps.Keys(jobs)) {
		b.Run(name, func(b *testing.B) {
			server := serve(b, nil, "--max-call-time", "0")
			conn, c := server.dial(), jobs[name].at(jobs[name].long)
			worstS := 0.0
			for _, workS := range []float64{0.7, 2.5, 6} {
				stopS, err := server.cancelAfter(b, conn, c, workS)
				if status.Code(err) != codes.Canceled {
					rpctest.Must(0, err)
				}
				worstS = max(worstS, stopS)
			}
			b.ReportMetric(worstS, "stop-s")
			b.ReportMetric(server.peakMiB(), "MiB")
		})
	}
}
