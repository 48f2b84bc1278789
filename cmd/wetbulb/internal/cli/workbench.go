package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"
	"google.golang.org/grpc"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/encoding/protojson"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/files/table"
	"github.com/wetbulb/wetbulb/internal/present/report"
)

// workbenchFlag asks the plain route for what only the workbench's page needs, in forms that may change with the page:
//
//	answer  lines of JSON: how the files were read, any progress, and then the answer or an error
//	case    the inputs as a case file
//	inputs  a case's values, and the names of its files
const workbenchFlag = "workbench"

// addExampleFlag lets the page name the inputs that are still its example's, which a report would pass off as given.
func (o *options) addExampleFlag(flags *pflag.FlagSet) {
	const name = "workbench-example"
	flags.StringArrayVar(&o.exampleInputs, name, nil, "")
	flags.Lookup(name).Hidden = true
}

// exampleWarning names those inputs, if there are any.
func (o *options) exampleWarning() []string {
	if len(o.exampleInputs) == 0 {
		return nil
	}
	return []string{"this answer rests on a worked example's made-up values for these inputs: " +
		strings.Join(o.exampleInputs, "; ") + " [EXAMPLE_VALUES]"}
}

// bench is one such request.
type bench struct {
	*visit
	w       http.ResponseWriter
	widthPx int
	pinned  string // the curves of an earlier run, as JSON

	streaming    bool
	lastProgress time.Time
}

func (v *visit) serveWorkbench(w http.ResponseWriter, r *http.Request) error {
	b := &bench{visit: v, w: w}
	flags := v.command.Flags()
	wanted := flags.String(workbenchFlag, "", "")
	flags.IntVar(&b.widthPx, "plot-width", 0, "")
	flags.StringVar(&b.pinned, "pinned", "", "")
	err := BadInput(cmp.Or(v.readRequest(r), v.call.check(v.command)))
	switch ctx := v.command.Context(); {
	case err != nil:
	case len(v.call.sweeps) > 0:
		err = BadInput(errors.New("--sweep: the workbench has no sweeps"))
	case *wanted == "answer":
		err = b.sendAnswer(ctx)
	case *wanted == "case":
		err = b.sendCase(ctx)
	case *wanted == "inputs" && len(v.args) == 1:
		err = b.sendInputs(ctx)
	default:
		err = BadInput(errors.New("--workbench: give answer, case, or inputs with a case"))
	}
	return b.fail(r.Context(), err)
}

// fail words an error as the page labels its inputs. Once lines have been sent, the error is the last of them.
func (b *bench) fail(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	err = cmp.Or(context.Cause(ctx), b.worded(err))
	if b.streaming && errors.Is(err, context.Canceled) {
		return nil // The page has gone on to another request.
	}
	s, isStatus := status.FromError(err)
	if !isStatus {
		return err
	}
	worded := &rpcerror.Worded{Code: s.Code(), Message: s.Message()}
	if errors.As(err, &worded) {
		labels := labeller{b.call}
		worded.Message = labels.sentence(worded.Message)
		for i, fault := range worded.Fields {
			_, worded.Fields[i].Message = labels.cut(fault.Message)
		}
	}
	if !b.streaming {
		return err
	}
	b.send(worded)
	return nil
}

// send writes a line at once. A caller that has gone ends the request's context.
func (b *bench) send(event any) {
	b.streaming = true
	b.w.Header().Set("Content-Type", "application/x-ndjson")
	b.w.Header().Set("X-Accel-Buffering", "no") // for nginx
	if json.NewEncoder(b.w).Encode(event) == nil {
		_ = http.NewResponseController(b.w).Flush()
	}
}

// read builds the request, and gives the first rows of its files even if that fails.
func (b *bench) read(ctx context.Context) (_ *casefile.Builder, previews []table.Preview, err error) {
	const mostPreviews = 12
	c := b.call
	var opened []*table.File
	c.files.Opened = func(file *table.File) {
		opened = slices.DeleteFunc(opened, func(other *table.File) bool { return other.Name == file.Name })
		if len(opened) < mostPreviews {
			opened = append(opened, file)
		}
	}
	built, err := readFiles(ctx, &c.options, func() (*casefile.Builder, error) {
		defer func() {
			previews = nil
			for _, file := range opened {
				previews = append(previews, file.Preview())
			}
			opened = nil
		}()
		return c.build(b.args)
	})
	if err != nil {
		return nil, previews, err
	}
	return built, previews, c.reserveRequest(ctx, built)
}

func (b *bench) sendAnswer(ctx context.Context) error {
	c := b.call
	built, previews, err := b.read(ctx)
	if len(previews) > 0 {
		b.send(map[string]any{"files": previews})
	}
	if err != nil {
		return err
	}
	c.conn = progressConn{b.services, b.sendProgress}
	a, err := c.once(ctx, built)
	if err != nil {
		return c.explainer(built).explain(err)
	}
	a.notes = c.notesInUnits(built.Notes)
	shown, err := b.layOut(ctx, built, a)
	if err != nil {
		return c.explainer(built).explain(err)
	}
	b.send(map[string]any{"answer": shown})
	return nil
}

func (b *bench) sendProgress(progress *commonv1.Progress) {
	const leastInterval = 100 * time.Millisecond
	if progress.GetTotal() > 0 && time.Since(b.lastProgress) >= leastInterval {
		b.lastProgress = time.Now()
		b.send(map[string]any{"progress": map[string]uint32{"done": progress.Done, "total": progress.Total}})
	}
}

func (b *bench) sendCase(ctx context.Context) error {
	c := b.call
	c.format = "html" // The case is the report's.
	built, _, err := b.read(ctx)
	if err != nil {
		return err
	}
	calculation, err := c.calculation(&answer{}, built, b.args)
	if err != nil {
		return err
	}
	calculation.Command[slices.Index(calculation.Command, "case.yaml")] = b.fileName() + ".yaml"
	if c.us() {
		calculation.Command = append(calculation.Command, "--units=us")
	}
	body := &responseBody{ctx: ctx}
	if err := report.WriteCase(body, calculation); err != nil {
		return err
	}
	body.send(b.w, b.fileName(), "yaml")
	return nil
}

// sendInputs gives a case's values with any flags over them, and opens none of its files.
func (b *bench) sendInputs(ctx context.Context) error {
	c := b.call
	outline := &casefile.Outline{}
	built, err := readFiles(ctx, &c.options, func() (*casefile.Builder, error) {
		built := casefile.New(c.method.Input(), c.files)
		data, loadErr := c.files.Budget.Load(b.args[0], casefile.MaxBytes)
		given, err := c.givenFlags()
		if err := cmp.Or(loadErr, err); err != nil {
			return nil, err
		}
		if outline, err = built.ReadOutline(b.args[0], data); err != nil {
			return nil, err
		}
		return built, c.setFlags(built, given)
	})
	if err != nil {
		return err
	}
	request, err := protojson.MarshalOptions{UseProtoNames: true}.Marshal(built.Request.Interface())
	if err != nil {
		return err
	}
	b.send(map[string]any{"request": json.RawMessage(request), "files": outline.Files, "summed": outline.SumColumns})
	return nil
}

// progressConn tells of the progress that any stream reports.
type progressConn struct {
	grpc.ClientConnInterface
	tell func(*commonv1.Progress)
}

func (c progressConn) NewStream(
	ctx context.Context, description *grpc.StreamDesc, method string, options ...grpc.CallOption,
) (grpc.ClientStream, error) {
	stream, err := c.ClientConnInterface.NewStream(ctx, description, method, options...)
	return progressStream{stream, c.tell}, err
}

type progressStream struct {
	grpc.ClientStream
	tell func(*commonv1.Progress)
}

func (s progressStream) RecvMsg(message any) error {
	err := s.ClientStream.RecvMsg(message)
	if m, ok := message.(interface{ GetProgress() *commonv1.Progress }); ok && err == nil {
		s.tell(m.GetProgress())
	}
	return err
}
