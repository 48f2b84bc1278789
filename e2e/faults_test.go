package e2e

import (
	"context"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	healthpb "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

var roles = []string{"psychro", "sprayjet", "canal", "drift", "gateway"}

// replicated is two of each role.
type replicated struct {
	t        *testing.T
	env      []string
	replicas map[string]*[2]*process
}

func startReplicated(t *testing.T) *replicated {
	r := &replicated{t, []string{"WETBULB_MAX_CONNECTION_AGE=1s", "WETBULB_DRAIN_DELAY=50ms"}, map[string]*[2]*process{}}
	for _, role := range roles {
		r.replicas[role] = &[2]*process{serve(t, r.env, role), serve(t, r.env, role)}
		r.env = append(r.env, "WETBULB_"+strings.ToUpper(role)+"_ADDR="+r.addresses(role))
	}
	return r
}

func (r *replicated) addresses(role string) string {
	return r.replicas[role][0].GRPC + "," + r.replicas[role][1].GRPC
}

const answered = "rpc_server_call_duration_seconds_count"

// replace ends a replica, starts another in its place, and waits until that has traffic.
func (r *replicated) replace(role string, i int, end func(*process)) {
	old := r.replicas[role][i]
	end(old)
	fresh := serve(r.t, r.env, role, "--grpc-listen", old.GRPC)
	r.replicas[role][i] = fresh
	eventually(r.t, "a new "+role+" to get traffic", func() bool { return fresh.metric(answered) >= 3 })
}

// load makes calls from six callers until its function is called. Every answer must be the quiet run's, unless its error is excused.
func load(t *testing.T, conn *grpc.ClientConn, excused func(call, error) bool) (finish func()) {
	all := exampleCalls()
	calls := []call{all["ComputeState"], all["RateCanal"], all["RateMist"], all["PlanTest"], all["SimulateCanal"], all["SimulateJet"].with(`{"point_count": 2000}`)}
	ctx, cancel := context.WithTimeout(t.Context(), 4*patience)
	var callers sync.WaitGroup
	var made, cut atomic.Int64
	for _, c := range calls {
		quiet := rpctest.Must(c.answer(t.Context(), conn))
		callers.Go(func() {
			for ; ctx.Err() == nil; time.Sleep(2 * time.Millisecond) {
				switch got, err := c.answer(context.WithoutCancel(ctx), conn); {
				case err != nil && excused(c, err):
					cut.Add(1)
				case err != nil || got != quiet:
					t.Errorf("%s gave %d bytes for the quiet run's %d, and %v", c.method.Name(), len(got), len(quiet), err)
					return
				}
				made.Add(1)
			}
		})
	}
	return func() {
		cancel()
		callers.Wait()
		t.Logf("%d calls, of which %d streams were cut", made.Load(), cut.Load())
	}
}

func TestRollingRestartFailsNoCall(t *testing.T) {
	r := startReplicated(t)
	defer load(t, (&process{GRPC: r.addresses("gateway"), t: t}).dial(), func(call, error) bool { return false })()
	for _, role := range roles {
		eventually(t, "both of "+role+" to get traffic", func() bool {
			return min(r.replicas[role][0].metric(answered), r.replicas[role][1].metric(answered)) >= 5
		})
		for i := range 2 {
			r.replace(role, i, func(p *process) { p.stop() })
		}
	}
}

func TestKilledBackEndsFailNoUnaryCall(t *testing.T) {
	r := startReplicated(t)
	defer load(t, (&process{GRPC: r.addresses("gateway"), t: t}).dial(), func(c call, err error) bool {
		return c.method.IsStreamingServer() && status.Code(err) == codes.Unavailable
	})()
	for _, role := range roles[:4] {
		for i := range 2 {
			r.replace(role, i, func(p *process) { p.kill() })
		}
	}
}

func TestAFrozenPsychroFailsNoCall(t *testing.T) {
	r := startReplicated(t)
	conn, calls := r.replicas["gateway"][0].dial(), exampleCalls()
	frozen := r.replicas["psychro"][0]
	eventually(t, "both replicas to get traffic", func() bool {
		rpctest.Must(calls["RateCanal"].answer(t.Context(), conn))
		rpctest.Must(calls["ComputeState"].answer(t.Context(), conn))
		return min(frozen.metric(answered), r.replicas["psychro"][1].metric(answered)) >= 10
	})
	rpctest.Must(0, syscall.Kill(frozen.pid, syscall.SIGSTOP))
	defer frozen.kill()
	var callers sync.WaitGroup
	for _, name := range []string{"RateCanal", "RateCanal", "RateCanal", "ComputeState"} {
		callers.Go(func() {
			for range 6 {
				if _, err := calls[name].answer(t.Context(), conn); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			}
		})
	}
	callers.Wait()
}

func TestACutStreamEndsInAnError(t *testing.T) {
	c := startCluster(t, nil)
	messages := 0
	err := exampleCalls()["SimulateJet"].with(`{"point_count": 100000}`).each(t.Context(), c.gateway.dial(), func(proto.Message) {
		if messages++; messages == 1 {
			c.sprayjet.kill()
		}
	})
	if status.Code(err) != codes.Unavailable || messages > 100000 {
		t.Errorf("%d messages, then %v", messages, err)
	}
}

// longJob would keep the solvers busy for many minutes. No deadline has it refused beforehand, since its time is in
// the sprays that so many kinds of air need, which its sizes do not tell.
func longJob() call {
	job := exampleCalls()["SizeRoomWeather"].with(`{"room": {"nozzle": {"drop_sizes": {"classes": 200}}}}`).over(1)
	pressuresPa := job.request.(*sprayjetv1.SizeRoomWeatherRequest).Weather.Air.PressurePa
	for hour := range pressuresPa {
		pressuresPa[hour] = 62000 + 5000*float64(hour%9)
	}
	return job
}

func TestDeadlinesAndCancellationReachTheSolvers(t *testing.T) {
	c := startCluster(t, nil)
	conn, job := c.gateway.dial(), longJob()
	busy := func(calls float64) func() bool {
		return func() bool { return c.sprayjet.metric("wetbulb_calls_active") == calls }
	}
	for _, code := range []codes.Code{codes.Canceled, codes.DeadlineExceeded} {
		ctx, cancel := context.WithTimeout(t.Context(), map[codes.Code]time.Duration{codes.Canceled: time.Hour, codes.DeadlineExceeded: time.Second}[code])
		ended := make(chan error)
		go func() { ended <- job.each(ctx, conn, func(proto.Message) {}) }()
		if code == codes.Canceled {
			eventually(t, "the solver to start", busy(1))
			cancel()
		}
		if err := <-ended; status.Code(err) != code || limitOf(err) != "" {
			t.Errorf("got %v, want %v", err, code)
		}
		cancel()
		eventually(t, "the solver to stop", busy(0))
	}
}

func TestTenTimesTheAdmittedLoadIsShed(t *testing.T) {
	const admitted = 8
	all := serve(t, nil, "--max-calls", "8")
	conn, job := all.dial(), exampleCalls()["SimulateJet"].with(`{"point_count": 2000}`)
	quiet := rpctest.Must(job.answer(t.Context(), conn))
	all.http("/healthz", "")
	goroutines, mostBytes := all.metric("go_goroutines"), 0.0

	var callers sync.WaitGroup
	var served, shed atomic.Int64
	for range 10 * admitted {
		callers.Go(func() {
			for range 40 {
				if got, err := job.answer(t.Context(), conn); err == nil && got == quiet {
					served.Add(1)
				} else if status.Code(err) == codes.ResourceExhausted && strings.Contains(err.Error(), "limit of 8 calls") {
					shed.Add(1)
					time.Sleep(20 * time.Millisecond)
				} else {
					t.Errorf("%d bytes, and %v", len(got), err)
					return
				}
			}
		})
	}
	for served.Load()+shed.Load() < 10*admitted*40 && !t.Failed() {
		health, err := healthpb.NewHealthClient(conn).Check(t.Context(), &healthpb.HealthCheckRequest{})
		if code, _ := all.http("/healthz", ""); err != nil || health.Status != healthpb.HealthCheckResponse_SERVING || code != http.StatusOK {
			t.Errorf("under load, health is %v, %v and %d", health, err, code)
		}
		mostBytes = max(mostBytes, all.metric("go_memstats_sys_bytes"))
		time.Sleep(50 * time.Millisecond)
	}
	callers.Wait()
	t.Logf("served %d, shed %d, with at most %.0f MB", served.Load(), shed.Load(), mostBytes/1e6)
	check.Between(t, "memory", mostBytes, 1e6, 200e6)
	if served.Load() < admitted || shed.Load() == 0 {
		t.Errorf("served %d and shed %d", served.Load(), shed.Load())
	}
	eventually(t, "goroutines to end", func() bool {
		return all.metric("go_goroutines") <= goroutines+2 && all.metric("wetbulb_calls_active") == 0
	})
}
