package cli

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	gatewayv1 "github.com/wetbulb/wetbulb/gen/wetbulb/gateway/v1"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/contract/workload"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/files/upload"
)

const (
	// pieceBytes keeps each message well under a default client's limit of 4 MiB.
	pieceBytes    = 1 << 20
	mostPathBytes = 1000
)

// building is a visit that runs its command only as far as the request.
type building struct {
	visit
	asked  *gatewayv1.BuildRequestRequest
	stream gatewayv1.GatewayService_BuildRequestServer
	flags  []string // that of each input that was asked for
}

// BuildRequest answers GatewayService.BuildRequest. The gateway has admitted the call.
func BuildRequest(asked *gatewayv1.BuildRequestRequest, stream gatewayv1.GatewayService_BuildRequestServer) error {
	g := &building{visit: visit{ctx: stream.Context()}, asked: asked, stream: stream}
	if err := g.findCommand(asked.Call); err != nil {
		return status.Error(codes.NotFound, err.Error())
	} else if g.call == nil {
		return status.Error(codes.NotFound, "the weather command has no request; use psychro/read-weather")
	}
	return withDetails(g.worded(g.answer()))
}

func (g *building) answer() error {
	if err := g.readInputs(); err != nil {
		return BadInput(err)
	}
	b, err := readFiles(g.ctx, g.options, func() (*casefile.Builder, error) { return g.call.build(g.args) })
	if err != nil {
		if missing := g.missingFiles(); len(missing) > 0 {
			return g.stream.Send(&gatewayv1.BuildRequestResponse{MissingFiles: missing})
		}
		return err
	}
	if err := g.call.reserveRequest(workload.WithLimit(g.ctx, maxAnswerBytes, errAnswerTooLarge), b); err != nil {
		return err
	}
	request := b.Finish()
	bindings, err := g.bind(b)
	if err != nil {
		return BadInput(err)
	}
	return g.send(request, bindings, slices.Concat(g.call.notesInUnits(b.Notes), g.warnings))
}

// readInputs gives the command its files, its argument and its flags.
func (g *building) readInputs() error {
	if len(g.asked.Inputs)+len(g.asked.Files) > mostParts {
		return fmt.Errorf("the request is over the limit of %d inputs and files; send many files as one zip", mostParts)
	}
	for _, file := range g.asked.Files {
		if len(file.Name) > mostPathBytes {
			return fmt.Errorf("the name %.40q… is over the limit of %d bytes", file.Name, mostPathBytes)
		}
		g.uploads.Add(file.Name, file.Content)
	}
	if g.asked.CaseName != "" {
		g.args = []string{g.asked.CaseName}
	}
	flagBytes := 0
	for _, input := range g.asked.Inputs {
		if flagBytes += proto.Size(input); flagBytes > mostFlagBytes {
			return errLongFlags
		}
		if err := g.setInput(input); err != nil {
			return err
		}
	}
	return g.call.check(g.command)
}

func (g *building) setInput(input *gatewayv1.Input) error {
	spelt, err := g.call.spellingOf(input.Name)
	if err != nil {
		return err
	}
	flag := g.command.Flags().Lookup(spelt)
	if slices.Contains(g.flags, flag.Name) {
		return fmt.Errorf("--%s: is given twice, under two spellings", flag.Name)
	}
	g.flags = append(g.flags, flag.Name)
	values := input.Values
	if input.ColumnUnit != nil { // One number stands in for the column, and so finds its field as any value would.
		values = []string{"0 " + input.GetColumnUnit()}
	} else if len(values) == 0 && !slices.Contains(g.call.fileOptions(), flag) {
		values = []string{""}
	}
	for _, value := range values {
		if err := g.setFlag(spelt, value, true); err != nil {
			return err
		}
	}
	return nil
}

// bind says which field each input has set, and takes the columns' stand-ins out of the request.
func (g *building) bind(b *casefile.Builder) (bindings []*gatewayv1.Binding, err error) {
	for i, input := range g.asked.Inputs {
		in := g.call.chosen[g.flags[i]] // An option for files has none, and nor has the request's own table.
		conversion := units.Same
		if input.ColumnUnit != nil {
			if conversion, err = takeColumn(b, in, input.GetColumnUnit()); err != nil {
				return nil, fmt.Errorf("--%s: %w", g.flags[i], err)
			}
		}
		binding := &gatewayv1.Binding{Name: input.Name, Field: in.String()}
		binding.Zero, binding.Scale = conversion.Terms()
		bindings = append(bindings, binding)
	}
	return bindings, nil
}

func takeColumn(b *casefile.Builder, in casefile.Input, unit string) (units.Conversion, error) {
	if !in.IsNumbers() {
		return units.Same, errors.New("takes one value, and not a column of numbers")
	}
	if err := b.Set(in, ""); err != nil {
		return units.Same, err
	}
	if kind := units.Of(in.Field()); unit != "" && unit != kind.Unit {
		return kind.From(unit)
	}
	return units.Same, nil
}

// missingFiles lists those that the case names and that did not come. A case that cannot be read has none past its
// fault, which the building of the request reports.
func (g *building) missingFiles() (missing []*gatewayv1.MissingFile) {
	given, err := g.call.givenFlags()
	if err != nil || len(g.args) == 0 {
		return nil
	}
	outline := &casefile.Outline{}
	_ = upload.ReadNamed(g.ctx, &g.uploads, func(budget *archive.Budget) error {
		b := casefile.New(g.call.method.Input(), g.call.files)
		b.Files.Budget = budget
		data, err := budget.Load(g.args[0], casefile.MaxBytes)
		if err == nil {
			outline, err = b.ReadOutline(g.args[0], data, replacedBy(given)...)
		}
		return err
	})
	came := map[string]bool{}
	for _, file := range g.asked.Files {
		came[path.Clean(file.Name)] = true
	}
	for _, opened := range slices.Sorted(maps.Keys(outline.Written)) {
		file := &gatewayv1.MissingFile{Path: outline.Written[opened], Name: path.Clean(filepath.ToSlash(opened))}
		if !came[file.Name] && len(missing) < mostParts && proto.Size(file) <= 2*mostPathBytes {
			missing = append(missing, file)
		}
	}
	return missing
}

func (g *building) send(request proto.Message, bindings []*gatewayv1.Binding, notes []string) error {
	encoded, err := proto.Marshal(request)
	if err != nil {
		return err
	}
	responses := []*gatewayv1.BuildRequestResponse{{Bindings: bindings}}
	for _, note := range notes {
		note = strings.ToValidUTF8(fmt.Sprintf("%.1500s", note), "?")
		responses = append(responses, &gatewayv1.BuildRequestResponse{Notes: []string{note}})
	}
	for piece := range slices.Chunk(encoded, pieceBytes) {
		responses = append(responses, &gatewayv1.BuildRequestResponse{RequestPieces: [][]byte{piece}})
	}
	for _, response := range responses {
		if err := g.stream.Send(response); err != nil {
			return err
		}
	}
	return nil
}

// withDetails gives an error in the command line's words the details that a service's error has.
func withDetails(err error) error {
	var worded *rpcerror.Worded
	if !errors.As(err, &worded) {
		return err
	}
	message := strings.ToValidUTF8(worded.Message, "?")
	if len(worded.Fields) == 0 {
		return status.Error(worded.Code, message)
	}
	fault := worded.Fields[0] // Reading ends at the first.
	violation := &errdetails.BadRequest_FieldViolation{Field: fault.Field, Description: message}
	return rpcerror.Error(worded.Code, message,
		&errdetails.BadRequest{FieldViolations: []*errdetails.BadRequest_FieldViolation{violation}},
		&errdetails.ErrorInfo{
			Reason: "BAD_INPUT", Domain: rpcerror.Domain, Metadata: map[string]string{"input": fault.Flag},
		})
}
