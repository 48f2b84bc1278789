package quantity

import (
	"fmt"
	"slices"
	"strings"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/protobuf/proto"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// An error travels in a trailer, which clients limit to about 8 KiB.
const (
	detailBudgetBytes  = 3200
	messageBudgetBytes = 900
)

// mostWarnings keeps a response small when a long list is unusual throughout.
const mostWarnings = 1000

// Report gathers everything that is wrong or unusual about one request.
type Report struct {
	violations   []*errdetails.BadRequest_FieldViolation
	warnings     []*commonv1.Warning
	moreWarnings int
	assumptions  []*commonv1.Assumption
}

// Refuse records a bad field, by its path in the request.
func (r *Report) Refuse(field, format string, args ...any) {
	description := units.Shorten(fmt.Sprintf(format, args...))
	r.violations = append(r.violations, &errdetails.BadRequest_FieldViolation{Field: field, Description: description})
}

// Warn records a warning, once however often it is given. The field may be empty.
func (r *Report) Warn(code, field, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	isSame := func(w *commonv1.Warning) bool { return w.Message == message && w.Field == field }
	if slices.ContainsFunc(r.warnings, isSame) {
		return
	}
	if len(r.warnings) == mostWarnings {
		r.moreWarnings++
		return
	}
	r.warnings = append(r.warnings, &commonv1.Warning{Code: code, Field: field, Message: message})
}

// WarnOfRows records one warning for each code among a batch's, with the first row that has it.
func (r *Report) WarnOfRows(warnings []*commonv1.RowWarning) {
	counts := map[string]int{}
	for _, w := range warnings {
		counts[w.Warning.Code]++
	}
	for _, w := range warnings {
		if count := counts[w.Warning.Code]; count > 0 {
			r.Warn(w.Warning.Code, w.Warning.Field, "in %d of the rows, first in row %d: %s",
				count, w.Row, w.Warning.Message)
			counts[w.Warning.Code] = 0
		}
	}
}

// LeftOut accounts for a batch's bad rows, whose errors begin with the first's.
// It warns of them or, if no row was used, refuses the request.
func (r *Report) LeftOut(bad, used int, errors []*commonv1.RowError) {
	switch {
	case bad == 0:
	case used == 0:
		r.Refuse(errors[0].Field, "no row is usable; in the first, %s", errors[0].Message)
	default:
		r.Warn("BAD_ROWS", errors[0].Field, "%d of the %d rows were left out, first row %d: %s",
			bad, bad+used, errors[0].Row, errors[0].Message)
	}
}

// Warnings returns the warnings, for the response.
func (r *Report) Warnings() []*commonv1.Warning {
	if r.moreWarnings > 0 {
		message := fmt.Sprintf("%d more warnings are not listed", r.moreWarnings)
		return append(r.warnings, &commonv1.Warning{Code: "MORE_WARNINGS", Message: message})
	}
	return r.warnings
}

// Valid reports whether nothing was refused at, within or around the given
// fields, so that a handler can go on to check them against each other.
func (r *Report) Valid(fields ...string) bool {
	for _, v := range r.violations {
		for _, field := range fields {
			if within(v.Field, field) || within(field, v.Field) {
				return false
			}
		}
	}
	return true
}

func within(path, parent string) bool {
	rest, ok := strings.CutPrefix(path, parent)
	return ok && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

// Err is nil if nothing was refused, and otherwise INVALID_ARGUMENT with a
// BadRequest that names the bad fields, and with the amounts in their descriptions.
func (r *Report) Err() error {
	if len(r.violations) == 0 {
		return nil
	}
	bad, amounts := &errdetails.BadRequest{}, &commonv1.ErrorAmounts{}
	size, hasAmounts := 0, false
	for i, v := range r.violations {
		own := &commonv1.ViolationAmounts{Amounts: units.Amounts(v.Description, v.Field)}
		size += proto.Size(v) + proto.Size(own)
		if i > 0 && size > detailBudgetBytes {
			break
		}
		bad.FieldViolations = append(bad.FieldViolations, v)
		amounts.Violations = append(amounts.Violations, own)
		hasAmounts = hasAmounts || len(own.Amounts) > 0
	}
	if hasAmounts {
		return rpcerror.Error(codes.InvalidArgument, r.message(), bad, amounts)
	}
	return rpcerror.Error(codes.InvalidArgument, r.message(), bad)
}

// message gives the first few violations, and counts the rest.
func (r *Report) message() string {
	var lines []string
	size := 0
	for i, v := range r.violations {
		line := v.Field + ": " + v.Description
		size += len(line)
		if i > 0 && size > messageBudgetBytes {
			lines = append(lines, fmt.Sprintf("And %d more", len(r.violations)-i))
			break
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, ". ")
}

// AttachAmounts completes a Warning, an Assumption or a RowError on its way to the caller,
// and leaves any other message alone.
func AttachAmounts(remark proto.Message) {
	switch m := remark.(type) {
	case *commonv1.Warning:
		m.Message = units.Shorten(m.Message)
		m.Amounts = units.Amounts(m.Message, Subject(m))
	case *commonv1.Assumption:
		m.Message = units.Shorten(m.Message)
		m.Amounts = units.Amounts(m.Message, m.Field)
	case *commonv1.RowError:
		m.Message = units.Shorten(m.Message)
		m.Amounts = units.Amounts(m.Message, m.Field)
	}
}

// Subject is the field that a warning's amounts are read by.
func Subject(w *commonv1.Warning) string {
	if w.GetCode() == "FILE_NOTE" {
		return units.FileField
	}
	return w.GetField()
}
