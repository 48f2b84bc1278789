package casefile

import (
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	driftv1 "github.com/wetbulb/wetbulb/gen/wetbulb/drift/v1"
	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	"github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

func TestRepeatedAndUnsoundRows(t *testing.T) {
	load := rpctest.Parse[canalv1.SimulateHeatSinkRequest](t,
		`{"sink": {"heat_load": {"elapsed_s": [0, 7200], "heat_load_w": [9e6, 7e6]}}}`)
	for _, text := range []string{
		"Elapsed (h),Heat load (MW),Quality\n0,9,Good\n1,0,Bad\n2,7,Good\n",
		"Elapsed (h),Heat load (MW)\n0,9\n0,9.0\n1,Comm Fail\n2,Shutdown\n2,7\n0,9\n",
		"Time,Heat load (MW)\n2025-07-01 12:00,7\n2025-07-01 10:00,9\n",
	} {
		expect(t, load, "version: 1", "heat-load", file(t, text))
	}
	expect(t, rpctest.Parse[mistv1.AnalyzeTrialsRequest](t, `{"trials": [{"start_s": 3600, "end_s": 7200}]}`),
		"version: 1", "trials", file(t, "Start (h),End (h),Valid\n1,2,yes\n1,2,yes\n3,4,no\n"))
}

func TestTablesInDoubtAreRefused(t *testing.T) {
	for _, c := range []struct {
		like             proto.Message
		flag, text, want string
	}{
		{&mistv1.AnalyzeTrialsRequest{}, "log", "Time,Power (MW)\n1:00,9\n1:00,8\n", "rows 2 and 3 are for the same time"},
		{&mistv1.AnalyzeTrialsRequest{}, "log", "Time,U1.MW,U1.MVAR\n1:00,9,2\n", `one of B "U1.MW", C "U1.MVAR"`},
		{&canalv1.SimulateHeatSinkRequest{}, "heat-load", "Elapsed (h),Decay heat (MW),Pumps (MW),Total (MW)\n0,9,1,10\n",
			`any of the columns B "Decay heat (MW)", D "Total (MW)"`},
	} {
		_, err := build(c.like, "version: 1", c.flag, file(t, c.text))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: %v; want %s", c.text, err, c.want)
		}
	}
}

func TestTimesWithNoOffsetBesideTimesWithOneGetOneNote(t *testing.T) {
	request := (&mistv1.AnalyzeTrialsRequest{}).ProtoReflect().Descriptor()
	log := [2]string{"log", file(t, "Time,Power (MW)\n2025-07-01 11:00,9\n")}
	offsetLog := [2]string{"log", file(t, "Time,Power (MW)\n2025-07-01 11:00+02:00,9\n")}
	column := [2]string{"time", "0 s"}
	typed := [2]string{"trials", "start=2025-07-01 11:00,end=2025-07-01 12:00"}
	trials := [2]string{"trials", file(t, "Start,End\n2025-07-01 11:00,2025-07-01 12:00\n")}
	offsetTrials := [2]string{"trials", file(t, "Start,End\n2025-07-01 11:00+02:00,2025-07-01 12:00+02:00\n")}
	for _, c := range []struct {
		one, other [2]string
		zone       string
		notes      int
	}{
		{offsetLog, typed, "", 1},
		{offsetLog, trials, "", 1},
		{log, offsetTrials, "", 1},
		{column, offsetTrials, "", 1},
		{offsetLog, offsetTrials, "", 0},
		{log, typed, "", 0},
		{offsetLog, typed, "Europe/Madrid", 0},
	} {
		for _, flags := range [][][2]string{{c.one, c.other}, {c.other, c.one}} {
			b := New(request, table.Options{TimeZone: c.zone})
			for _, flag := range flags {
				rpctest.Must(0, b.Set(rpctest.Must(Find(Inputs(request), flag[0])), flag[1]))
			}
			if len(b.Notes) != c.notes || c.notes > 0 && !strings.Contains(b.Notes[0], "table.csv, UTC+02:00; if") {
				t.Errorf("%q: the notes are %q", flags, b.Notes)
			}
		}
	}
}

func TestALabsRejectedAnalysisIsLeftOut(t *testing.T) {
	const sheet = "Time,Cl (g/kg),QC\n1:00,1,pass\n2:00,1.1,pass\n3:00,9,pass\n4:00,8,pass\n"
	want := rpctest.Must(build(&driftv1.AnalyzeTestRequest{}, "version: 1", "table", file(t, sheet)))
	expect(t, want, "version: 1", "table", file(t, sheet+"4:00,80,rejected\n"))
}

func TestDriftSizesFromAnInstrument(t *testing.T) {
	want := rpctest.Parse[driftv1.EstimateEmissionsRequest](t,
		`{"size_table": {"diameter_um": [10, 20, 40], "fraction_below": [0, 0.25, 1]}}`)
	for _, text := range []string{
		"Diameter (µm),Mass smaller (%)\n10,0\n20,25\n40,100\n", "Size (µm),% Volume In\n5,0\n10,25\n20,75\n40,\n",
	} {
		expect(t, want, "version: 1", "size-table", file(t, text))
	}
}
