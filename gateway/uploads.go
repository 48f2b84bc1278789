package gateway

import (
	"bytes"
	"context"
	"sync"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/rpc"
)

// A request's size is known only once it has arrived, so memory is bounded by how
// many arrive at once. One that takes a while leaves the quick lane, so as not to hold up the rest.
const (
	laneWidth = 8
	quickTime = 250 * time.Millisecond
)

type uploads struct{ quick, slow chan struct{} }

func newUploads() *uploads {
	return &uploads{make(chan struct{}, laneWidth), make(chan struct{}, laneWidth)}
}

// begin waits for a place. If the upload is slow and so are too many others, it is aborted.
func (u *uploads) begin(ctx context.Context, abort func(reason error)) (done func(), err error) {
	select {
	case u.quick <- struct{}{}:
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	lane := make(chan chan struct{}, 1)
	timer := time.AfterFunc(quickTime, func() {
		select {
		case u.slow <- struct{}{}:
			<-u.quick
			lane <- u.slow
		default:
			abort(rpc.OverLimit(codes.ResourceExhausted, "slow-uploads", "the gateway is at its limit of %d large or slow uploads at once; try again shortly", laneWidth))
			lane <- u.quick
		}
	})
	return sync.OnceFunc(func() {
		if timer.Stop() {
			<-u.quick
		} else {
			<-<-lane
		}
	}), nil
}

// Two bytes on the wire can be a hundred once decoded, so a request's parts are counted first.
const (
	mostMessages = 100_000
	mostNumbers  = 16_000_000
)

func checkCounts(messages, numbers int) error {
	if messages > mostMessages || numbers > mostNumbers {
		return rpc.OverLimit(codes.ResourceExhausted, "request-parts", "the request is over the limit of %d entries or of %d numbers", mostMessages, mostNumbers)
	}
	return nil
}

func checkJSON(body []byte) error {
	return checkCounts(bytes.Count(body, []byte("{")), bytes.Count(body, []byte(",")))
}

// checkFrame takes a nil method for one that only a later release knows.
func checkFrame(f *frame, method protoreflect.MethodDescriptor) error {
	if method == nil || f.Len() <= 2*mostMessages {
		return nil
	}
	return checkCounts(countParts(f.data.Materialize(), method.Input()))
}

// countParts stops at anything malformed, which the back end then refuses.
func countParts(wire []byte, message protoreflect.MessageDescriptor) (messages, numbers int) {
	for len(wire) > 0 && messages <= mostMessages {
		number, kind, size := protowire.ConsumeField(wire)
		if size < 0 {
			break
		}
		_, _, tagSize := protowire.ConsumeTag(wire)
		value := wire[tagSize:size]
		wire, numbers = wire[size:], numbers+1
		field := message.Fields().ByNumber(number)
		if field == nil || kind != protowire.BytesType {
			continue
		}
		switch inner, _ := protowire.ConsumeBytes(value); field.Kind() {
		case protoreflect.MessageKind:
			its, itsNumbers := countParts(inner, field.Message())
			messages, numbers = messages+1+its, numbers+itsNumbers
		case protoreflect.DoubleKind:
			numbers += len(inner) / 8
		case protoreflect.Int32Kind, protoreflect.Int64Kind:
			for _, b := range inner {
				numbers += int(^b >> 7) // each ends in a byte under 128
			}
		}
	}
	return messages, numbers
}
