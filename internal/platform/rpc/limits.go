package rpc

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"google.golang.org/grpc/codes"

	"github.com/wetbulb/wetbulb/internal/contract/rpcerror"
)

const (
	// MaxRequestBytes is the largest request that a server accepts. It holds the longest batch that the contract
	// allows, which is four million states with their pressures.
	MaxRequestBytes = 96 << 20
	// MaxHeaderBytes bounds a call's metadata.
	MaxHeaderBytes = 64 << 10

	// The windows are fixed, so that a stream which nobody reads buffers no more than its own.
	streamWindow     = 512 << 10
	connectionWindow = 16 << 20
)

// Limits bound a server's work. Zero sets no limit.
type Limits struct {
	Calls int // under way at once
	// CallTime bounds a call, and Stall the wait for a caller to send its request, or to make room for more of the
	// answer.
	CallTime, Stall time.Duration
}

// OverLimit is an error that names a limit, for people and for programs.
func OverLimit(code codes.Code, limit, format string, args ...any) error {
	return rpcerror.Error(code, fmt.Sprintf(format, args...), rpcerror.LimitExceeded(limit))
}

// TooManyCalls is the error for a call past Limits.Calls.
func TooManyCalls(limit int) error {
	return OverLimit(codes.ResourceExhausted, "max-calls",
		"the server is at its limit of %d calls at once (--max-calls); try again shortly", limit)
}

// OutOfTime is the error for a call that runs past Limits.CallTime.
func OutOfTime(limit time.Duration) error {
	return OverLimit(codes.DeadlineExceeded, "max-call-time",
		"the call ran past its limit of %v (--max-call-time); ask for less at once", limit)
}

// admission counts the work under way. It refuses at once, since a queue would only make every caller late.
type admission struct {
	Limits
	calls  atomic.Int64
	memory Memory
}

// ticket is one call's share of the admitted work.
type ticket struct {
	*admission
	reservation *Reservation
	isAnnounced bool
}

func (a *admission) admit(ctx context.Context) (*ticket, error) {
	calls := a.calls.Add(1)
	if a.Calls > 0 && calls > int64(a.Calls) {
		a.calls.Add(-1)
		return nil, TooManyCalls(a.Calls)
	}
	reservation, isAnnounced := a.memory.reservationOf(ctx)
	return &ticket{admission: a, reservation: reservation, isAnnounced: isAnnounced}, nil
}

// hold counts a request until the call ends, unless it was counted before it came.
func (t *ticket) hold(request any) error {
	if t.isAnnounced {
		return nil
	}
	return t.Grow(RequestCopies * int64(sizeOf(request)))
}

// Grow reserves more memory for the call.
func (t *ticket) Grow(bytes int64) error { return t.reservation.Grow(bytes) }

func (t *ticket) release() {
	t.reservation.Release()
	t.calls.Add(-1)
}
