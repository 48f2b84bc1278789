package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"google.golang.org/protobuf/proto"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// commandOf is command for any program, run from the repository's root.
func commandOf(program string, env []string, args ...string) *exec.Cmd {
	cmd := command(env, args...)
	cmd.Path = program
	cmd.Dir = ".."
	return cmd
}

// timing is what a command took. Processor time is that in user and system mode, summed over the cores.
type timing struct{ processorS, clockS float64 }

func (t timing) busyCores() float64 { return t.processorS / t.clockS }

// timeCommand runs the words of a command, and then further arguments as they are.
func timeCommand(b *testing.B, program, words string, args ...string) timing {
	cmd := commandOf(program, nil, append(strings.Fields(words), args...)...)
	began := time.Now()
	if out, err := cmd.CombinedOutput(); err != nil {
		b.Fatalf("%s %s: %v\n%s", program, words, err, out)
	}
	used := cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	return timing{processorS: used.Seconds(), clockS: time.Since(began).Seconds()}
}

// processorS is the time that a process has used so far: fields 14 and 15 of proc_pid_stat(5).
func (p *process) processorS() float64 {
	const ticksPerS = 100
	fields := strings.Fields(string(rpctest.Must(os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.pid)))))
	ticks := numbers(fields[13] + " " + fields[14])
	return (ticks[0] + ticks[1]) / ticksPerS
}

// servingS is the mean processor time that a new server takes to answer a call, without its start-up.
// A short call is repeated, so that the clock's tick is lost in the total.
func servingS(b *testing.B, program string, c call) float64 {
	const leastTotalS = 2
	server := start(b, commandOf(program, onAnyPorts, "serve"))
	defer server.stop()
	conn := server.dial()
	invoke := func(c call) {
		if err := api.Invoke(b.Context(), conn, c.method, c.request, func(proto.Message) {}); err != nil {
			b.Fatalf("%s %s: %v", program, c.method.Name(), err)
		}
	}
	invoke(exampleCalls()["ComputeState"])
	idleS := server.processorS()
	for times := 1.0; ; times++ {
		invoke(c)
		if totalS := server.processorS() - idleS; totalS >= leastTotalS {
			return totalS / times
		}
	}
}
