// Package rpcerror makes and reads the errors that calls return.
package rpcerror

import (
	"fmt"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/protoadapt"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

const (
	// Domain is that of every ErrorInfo.
	Domain            = "wetbulb"
	limitReason       = "LIMIT_EXCEEDED"
	unavailableReason = "SERVICE_UNAVAILABLE"
	lostReason        = "REQUEST_LOST"
	unreachableReason = "TARGET_UNREACHABLE"
)

// Error is a status with its details.
func Error(code codes.Code, message string, details ...protoadapt.MessageV1) error {
	plain := status.New(code, message)
	detailed, err := plain.WithDetails(details...)
	if err != nil {
		return plain.Err()
	}
	return detailed.Err()
}

// Unreachable is FAILED_PRECONDITION for a target that cannot be met. Its
// ErrorInfo names the field, and the best value of it that can be.
func Unreachable(field string, best float64, format string, args ...any) error {
	message := field + ": " + units.Shorten(fmt.Sprintf(format, args...))
	info := &errdetails.ErrorInfo{
		Reason: unreachableReason, Domain: Domain,
		Metadata: map[string]string{"field": field, "limit": fmt.Sprint(best)},
	}
	if amounts := units.Amounts(message, field); len(amounts) > 0 {
		return Error(codes.FailedPrecondition, message, info, &commonv1.ErrorAmounts{Amounts: amounts})
	}
	return Error(codes.FailedPrecondition, message, info)
}

// detail gives an error's first detail of a type, or nil.
func detail[T any](err error) *T {
	for _, d := range status.Convert(err).Details() {
		if found, ok := d.(*T); ok {
			return found
		}
	}
	return nil
}

// Violations returns the bad fields that an error names.
func Violations(err error) []*errdetails.BadRequest_FieldViolation {
	return detail[errdetails.BadRequest](err).GetFieldViolations()
}

// LimitExceeded is the detail of an error that one of the server's limits caused.
func LimitExceeded(limit string) *errdetails.ErrorInfo {
	return &errdetails.ErrorInfo{Reason: limitReason, Domain: Domain, Metadata: map[string]string{"limit": limit}}
}

// Limit names the server's limit that an error reports, or gives "".
func Limit(err error) string {
	if info := detail[errdetails.ErrorInfo](err); info.GetReason() == limitReason {
		return info.Metadata["limit"]
	}
	return ""
}

// RequestLost is the detail of an UNAVAILABLE whose request may be what stopped its replicas.
func RequestLost() *errdetails.ErrorInfo {
	return &errdetails.ErrorInfo{Reason: lostReason, Domain: Domain}
}

// NameUnavailable turns a failure to reach a role into UNAVAILABLE that names
// it, without its address. Any other error passes unchanged, and so does one
// that already gives its reason.
func NameUnavailable(role string, err error) error {
	if status.Code(err) != codes.Unavailable || detail[errdetails.ErrorInfo](err).GetDomain() == Domain {
		return err
	}
	return Error(codes.Unavailable, "the "+role+" service is unavailable; try again shortly",
		&errdetails.ErrorInfo{Reason: unavailableReason, Domain: Domain, Metadata: map[string]string{"service": role}})
}
