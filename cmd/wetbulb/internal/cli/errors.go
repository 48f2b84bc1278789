package cli

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// The exit codes.
const (
	exitFailure     = 1
	exitBadInput    = 2
	exitUnreachable = 3
	exitInterrupted = 130
)

type exitError struct {
	error
	code   int
	faults []rpcerror.Fault // where a service has named the inputs
	cause  error            // the service's own error, of a failure
}

// BadInput marks an error as the user's to fix.
func BadInput(err error) error {
	if err == nil {
		return nil
	}
	return exitError{error: err, code: exitBadInput}
}

// ExitCode tells bad input from a target out of reach, and both from a failure.
func ExitCode(err error) int {
	var marked exitError
	switch {
	case err == nil:
		return 0
	case errors.As(err, &marked):
		return marked.code
	case errors.Is(err, context.Canceled):
		return exitInterrupted
	}
	return exitFailure
}

// explainer puts the service's words in terms of the user's flags, files and units.
type explainer struct {
	server    string
	inputs    []casefile.Input
	request   protoreflect.MessageDescriptor
	place     func(path string, row int) string
	inPercent map[string]bool // by the fields' names
	us        bool
	inWords   bool // inputs go by their labels, for a reader who has no flags
}

// bareNumberAdvice is what the services say to one who may have given a bare number in the wrong unit.
// Under --units us every such number has its unit.
var bareNumberAdvice = regexp.MustCompile(
	` \((it is|is the value) in [^)]*\)| and in pascals, [^)]*|; if it is in kJ/kg.*`)

// inUnits words a sentence about a field in the user's units.
func inUnits(message, field string, us bool) string {
	message = units.Shorten(message)
	if !us {
		return message
	}
	return units.InUS(bareNumberAdvice.ReplaceAllString(message, ""), field)
}

// notesInUnits is inUnits for the notes on files.
func (o *options) notesInUnits(notes []string) (worded []string) {
	for _, note := range notes {
		worded = append(worded, inUnits(note, units.FileField, o.us()))
	}
	return worded
}

// rowErrorsInUnits makes copies, since JSON gives the answer as the service worded it.
func (o *options) rowErrorsInUnits(rowErrors []*commonv1.RowError) (worded []*commonv1.RowError) {
	for _, bad := range rowErrors {
		message := inUnits(bad.Message, bad.Field, o.us())
		worded = append(worded, &commonv1.RowError{Row: bad.Row, Field: bad.Field, Message: message})
	}
	return worded
}

// otherPressure points to the nozzle's flag, when the air's pressure is out of range in a call that has both.
func (e explainer) otherPressure(field, message string) string {
	if units.AtPath(field).Name != "pressure" || !strings.Contains(message, " is out of range") {
		return ""
	}
	for _, in := range e.inputs {
		if units.AtPath(in.String()).Name == "gauge_pressure" {
			return "; this is the air's pressure, and the nozzle's is --" + in.Names[0]
		}
	}
	return ""
}

var rowNumber = regexp.MustCompile(`\brow (\d+)`)

// outOfRange is how a fraction is refused. The advice at its end is for one who gave a bare number.
var (
	outOfRange = regexp.MustCompile(`^(\S+ is out of range; give a value [^(]*?)( \(it is a fraction.*)?$`)
	fraction   = regexp.MustCompile(`\d[\d.e+-]*`)
)

// asGiven words the refusal of a fraction in per cent, if it was given in per cent.
func (e explainer) asGiven(field, message string) string {
	parts := outOfRange.FindStringSubmatch(message)
	if parts == nil || !e.inPercent[units.AtPath(field).Name] {
		return message
	}
	return fraction.ReplaceAllStringFunc(parts[1], func(text string) string {
		x, _ := strconv.ParseFloat(text, 64)
		return fmt.Sprintf("%.12g %%", 100*x)
	})
}

// say names the place in a file, or else the flag, that a field came from. The row may be negative.
func (e explainer) say(field string, row int, message string) string {
	message = strings.Replace(message, "NaN is not a finite number", "has no value", 1) + e.otherPressure(field, message)
	message = rowNumber.ReplaceAllStringFunc(message, func(words string) string {
		if row, _ := strconv.Atoi(words[len("row "):]); e.place(field, row) != "" {
			return "at " + e.place(field, row)
		}
		return words
	})
	message = strings.Replace(message, "first in at ", "first at ", 1)
	message = e.asGiven(field, message)
	if place := e.place(field, row); place != "" {
		return place + ": " + message
	}
	in, isInput := e.input(field)
	hasFlag := isInput && !in.GivenByFile()
	switch {
	case e.us || e.inWords:
		message = e.withFlags(message, field)
		field = e.name(field)
	case hasFlag:
		field += " (--" + in.Names[0] + ")"
	}
	if row >= 0 && !hasFlag {
		field = strings.TrimPrefix(fmt.Sprintf("%s, entry %d", field, row+1), ", ")
	}
	return strings.TrimPrefix(field+": "+message, ": ")
}

func (e explainer) explain(err error) error {
	e.inWords = false // An error is for the one who gave the flags.
	s, isStatus := status.FromError(err)
	if err == nil || !isStatus {
		return err
	}
	switch s.Code() {
	case codes.InvalidArgument:
		var lines []string
		var faults []rpcerror.Fault
		for _, bad := range rpcerror.Violations(err) {
			fault := e.fault(bad.Field, bad.Description)
			faults = append(faults, fault)
			lines = append(lines, fault.Message)
		}
		if _, more, cut := strings.Cut(s.Message(), ". And "); len(lines) == 0 {
			lines = []string{s.Message()}
		} else if cut && len(lines) > 10 {
			lines = append(lines, "and up to "+more)
		}
		return exitError{error: errors.New(strings.Join(lines, "\n")), code: exitBadInput, faults: faults}
	case codes.FailedPrecondition:
		field, message, named := strings.Cut(s.Message(), ": ")
		if !named {
			field, message = "", field
		}
		fault := e.fault(field, message)
		return exitError{error: errors.New(fault.Message), code: exitUnreachable, faults: []rpcerror.Fault{fault}}
	case codes.Unauthenticated:
		return fmt.Errorf("%s wants a good token; give --server-token-file, or set WETBULB_TOKEN", e.server)
	case codes.Canceled:
		return context.Canceled
	}
	worded := errors.New(strings.TrimPrefix(e.server+": "+s.Message(), ": "))
	return exitError{error: worded, code: exitFailure, cause: err}
}

// fault words what a service says of a field.
func (e explainer) fault(field, message string) rpcerror.Fault {
	return rpcerror.Fault{Field: field, Flag: e.flagOf(field), Message: e.say(field, -1, inUnits(message, field, e.us))}
}

// flagOf gives a field's own flag, or that of the list or the file that holds it, or "".
func (e explainer) flagOf(field string) string {
	for path, _, _ := strings.Cut(field, "["); path != ""; path = path[:max(strings.LastIndex(path, "."), 0)] {
		if in, ok := e.input(path); ok && !in.GivenByFile() {
			return in.Names[0]
		}
	}
	return ""
}

func (e explainer) sayWarning(w *commonv1.Warning, row int) string {
	return e.say(w.GetField(), row, inUnits(w.GetMessage(), quantity.Subject(w), e.us)) + " [" + w.GetCode() + "]"
}

// remarks is all that the result warns of. Of its bad rows, the first few are named.
func (e explainer) remarks(r *results.Result) (lines []string) {
	for _, w := range r.Warnings {
		lines = append(lines, e.sayWarning(w, -1))
	}
	const most = 10
	for _, bad := range r.RowErrors[:min(len(r.RowErrors), most)] {
		lines = append(lines, e.say(bad.Field, int(bad.Row), bad.Message))
	}
	for _, w := range r.RowWarnings[:min(len(r.RowWarnings), most)] {
		lines = append(lines, e.sayWarning(w.Warning, int(w.Row)))
	}
	if more := max(len(r.RowErrors)-most, 0) + max(len(r.RowWarnings)-most, 0); more > 0 {
		lines = append(lines, fmt.Sprintf("%d more rows have a fault or a warning; --format json lists them", more))
	}
	return lines
}
