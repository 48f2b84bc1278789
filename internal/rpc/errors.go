package rpc

import (
	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/protoadapt"
)

const unavailableReason = "SERVICE_UNAVAILABLE"

// Error is a status with one detail.
func Error(code codes.Code, message string, detail protoadapt.MessageV1) error {
	plain := status.New(code, message)
	detailed, err := plain.WithDetails(detail)
	if err != nil {
		return plain.Err()
	}
	return detailed.Err()
}

// Violations returns the bad fields that an error names.
func Violations(err error) []*errdetails.BadRequest_FieldViolation {
	for _, detail := range status.Convert(err).Details() {
		if bad, ok := detail.(*errdetails.BadRequest); ok {
			return bad.FieldViolations
		}
	}
	return nil
}

// NameUnavailable turns a failure to reach a role into UNAVAILABLE that names
// it, without its address. Any other error passes unchanged, and so does one
// that already names a role further down.
func NameUnavailable(role string, err error) error {
	if status.Code(err) != codes.Unavailable {
		return err
	}
	for _, detail := range status.Convert(err).Details() {
		if info, ok := detail.(*errdetails.ErrorInfo); ok && info.Reason == unavailableReason {
			return err
		}
	}
	return Error(codes.Unavailable, "the "+role+" service is unavailable; try again shortly",
		&errdetails.ErrorInfo{Reason: unavailableReason, Domain: "wetbulb", Metadata: map[string]string{"service": role}})
}
