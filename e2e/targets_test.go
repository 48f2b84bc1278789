package e2e

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"sync"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	psychrov1 "github.com/wetbulb/wetbulb/gen/wetbulb/psychro/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

func ratio(work string, got float64, target, detail string, args ...any) {
	fmt.Printf("%-58s %6.2f  (%s)  %s\n", work, got, target, fmt.Sprintf(detail, args...))
}

// seconds is the best of some runs, in which each of some callers makes the call some times.
func seconds(b *testing.B, conn *grpc.ClientConn, c call, runs, callers, times int) float64 {
	best := math.Inf(1)
	for range runs {
		var group sync.WaitGroup
		start := time.Now()
		for range callers {
			group.Go(func() {
				for range times {
					if err := c.each(b.Context(), conn, func(proto.Message) {}); err != nil {
						b.Error(c.method.Name(), err)
						return
					}
				}
			})
		}
		group.Wait()
		best = min(best, time.Since(start).Seconds())
	}
	return best
}

// BenchmarkTargets prints each ratio of docs/reference/performance.md. "make bench" runs it.
func BenchmarkTargets(b *testing.B) {
	unlimited := []string{"WETBULB_MAX_RATE=0"}
	all, calls := serve(b, unlimited), exampleCalls()
	const jet = "./services/sprayjet/internal/jet/spreading"
	states := best(func() []float64 { return append(ours(b, "./services/psychro", "FullState"), psychrolibNs(b)) })
	ratio("full state: psychrolib's time over ours", states[1]/states[0], "target 16", "%.0f ns and %.0f ns", states[1], states[0])
	cvodeNs := cvode(b, all)
	jets := best(func() []float64 { return append(ours(b, jet, "SolveJet"), cvodeNs()) })
	ratio("a data-sheet nozzle: CVODE's time over ours", jets[1]/jets[0], "target 10, and under 3 ms", "%.1f ms and %.2f ms", jets[1]/1e6, jets[0]/1e6)
	classes := best(func() []float64 { return ours(b, jet, "SizeClasses") })
	ratio("100 size classes over 10", classes[2]/classes[0], "at most 15", "%.1f, %.1f and %.1f ms for 10, 30 and 100", classes[0]/1e6, classes[1]/1e6, classes[2]/1e6)

	year := rpctest.Parse[sprayjetv1.RateJetsRequest](b, `{"air": {}}`)
	year.Nozzle = calls["SimulateJet"].request.(*sprayjetv1.SimulateJetRequest).Nozzle
	for hour := range 8760 {
		year.Air.DryBulbC = append(year.Air.DryBulbC, 27+8*math.Sin(float64(hour)/1394)+5*math.Sin(float64(hour)/3.82))
		year.Air.RelativeHumidity = append(year.Air.RelativeHumidity, 0.45+0.3*math.Sin(float64(hour)/29))
	}
	hourly := call{calls["RateJets"].method, year}
	two, one := seconds(b, all.dial(), hourly, 2, 1, 1), seconds(b, serve(b, []string{"GOMAXPROCS=1"}).dial(), hourly, 2, 1, 1)
	ratio("8,760 jets: one core's time over two's", one/two, "target 1.8", "%.2f s and %.2f s", one, two)

	throughTheGateway(b, unlimited, calls)
	aMillionStates(b, calls["ComputeStates"], states[0])
	tenTimesTheRows(b, all.dial(), calls)
}

func throughTheGateway(b *testing.B, env []string, calls map[string]call) {
	psychro := serve(b, env, "psychro")
	env = append(slices.Clone(env), "WETBULB_PSYCHRO_ADDR="+psychro.GRPC)
	sprayjet := serve(b, env, "sprayjet")
	gateway := serve(b, env, "gateway", "--sprayjet-addr", sprayjet.GRPC).dial()
	direct, through := seconds(b, psychro.dial(), calls["ComputeState"], 4, 32, 200), seconds(b, gateway, calls["ComputeState"], 4, 32, 200)
	ratio("unary calls: the gateway's rate over the service's", direct/through, "target 0.4", "%.0f and %.0f a second", 6400/through, 6400/direct)
	stream := calls["SimulateJet"].with(`{"point_count": 50000}`)
	direct, through = seconds(b, sprayjet.dial(), stream, 2, 1, 1), seconds(b, gateway, stream, 2, 1, 1)
	ratio("stream messages: the same", direct/through, "target 0.4", "%.0f and %.0f a second", 5e4/through, 5e4/direct)
}

func aMillionStates(b *testing.B, c call, stateNs float64) {
	air := &commonv1.AirColumns{}
	air.DryBulbC, air.RelativeHumidity, air.PressurePa = check.VariedAir(1e6)
	fresh := serve(b, nil)
	through := seconds(b, fresh.dial(), call{c.method, &psychrov1.ComputeStatesRequest{Air: air}}, 4, 1, 1)
	peakKB := numbers(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindStringSubmatch(string(rpctest.Must(os.ReadFile(fmt.Sprintf("/proc/%d/status", fresh.pid)))))[1])[0]
	ratio("a million states: through the gateway over in process", through/(stateNs/1e3), "at most 3, under 300 MB", "%.2f s, and %.0f MB", through, peakKB/1e3)
}

// repeatRows lays a request's rows end to end, with their times running on.
func repeatRows(m protoreflect.Message, times int, spanS float64) {
	for _, field := range api.Fields(m.Descriptor()) {
		if !m.Has(field) || slices.Contains([]protoreflect.Name{"canal", "nozzle"}, field.Name()) {
			continue
		}
		if !field.IsList() {
			if field.Message() != nil {
				repeatRows(m.Mutable(field).Message(), times, spanS)
			}
			continue
		}
		list := m.Mutable(field).List()
		rows := list.Len()
		for i := rows; rows > 1 && i < rows*times; i++ {
			switch value := list.Get(i - rows); {
			case field.Name() == "time_s":
				list.Append(protoreflect.ValueOfFloat64(value.Float() + spanS))
			case field.Name() == "trials":
				trial := proto.Clone(value.Message().Interface()).ProtoReflect()
				for _, edge := range api.Fields(field.Message()) {
					trial.Set(edge, protoreflect.ValueOfFloat64(trial.Get(edge).Float()+spanS))
				}
				list.Append(protoreflect.ValueOfMessage(trial))
			default:
				list.Append(value)
			}
		}
	}
}

func tenTimesTheRows(b *testing.B, conn *grpc.ClientConn, calls map[string]call) {
	for _, size := range []struct {
		name  string
		times int
	}{
		{"ComputeStates", 10000}, {"RateJets", 30},
		{"FitModule", 60}, {"FitCanal", 60}, {"FitInterference", 60}, {"FitWaste", 60}, {"AnalyzeTrials", 20}, {"AnalyzeTest", 200000},
	} {
		var took [2]float64
		for i, times := range []int{size.times, 10 * size.times} {
			c := calls[size.name].with(`{}`)
			if size.name == "AnalyzeTest" {
				c = c.with(fmt.Sprintf(`{"monte_carlo": {"trials": %d}}`, times))
			} else {
				repeatRows(c.request.ProtoReflect(), times, 86400)
			}
			took[i] = seconds(b, conn, c, 5, 1, 1)
		}
		ratio(size.name+": ten times the rows", took[1]/took[0], "at most 12", "%.1f ms and %.1f ms", 1e3*took[0], 1e3*took[1])
	}
}
