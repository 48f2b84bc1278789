package gateway

import (
	"bytes"

	"google.golang.org/grpc/codes"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/platform/rpc"
)

// Two bytes on the wire can be a hundred once decoded, so a request's parts are counted first.
const (
	maxMessages = 100_000
	maxNumbers  = 16_000_000

	bytesPerMessage = 400
	bytesPerNumber  = 8

	// A frame of this size cannot swell past what an ordinary call takes.
	uncountedFrameBytes = 4 << 10
)

// parts is what a request holds.
type parts struct{ messages, numbers int }

func (p parts) check() error {
	if p.messages > maxMessages || p.numbers > maxNumbers {
		return rpc.OverLimit(codes.ResourceExhausted, "request-parts",
			"the request is over the limit of %d entries or of %d numbers", maxMessages, maxNumbers)
	}
	return nil
}

func (p parts) decodedBytes() int64 {
	return bytesPerMessage*int64(p.messages) + bytesPerNumber*int64(p.numbers)
}

func countJSON(body []byte) parts {
	return parts{messages: bytes.Count(body, []byte("{")), numbers: bytes.Count(body, []byte(","))}
}

// countFrame counts the parts of a gRPC request.
func countFrame(f *frame, request protoreflect.MessageDescriptor) parts {
	var p parts
	if f.Len() > uncountedFrameBytes {
		p.add(f.data.Materialize(), request)
	}
	return p
}

// add counts an encoded message. It stops at anything malformed, which the back end then refuses.
func (p *parts) add(wire []byte, message protoreflect.MessageDescriptor) {
	for len(wire) > 0 && p.messages <= maxMessages {
		number, kind, size := protowire.ConsumeField(wire)
		if size < 0 {
			return
		}
		_, _, tagSize := protowire.ConsumeTag(wire)
		value := wire[tagSize:size]
		wire = wire[size:]
		p.numbers++
		field := message.Fields().ByNumber(number)
		if field == nil || kind != protowire.BytesType {
			continue
		}
		inner, _ := protowire.ConsumeBytes(value)
		switch field.Kind() {
		case protoreflect.MessageKind:
			p.messages++
			p.add(inner, field.Message())
		case protoreflect.StringKind, protoreflect.BytesKind:
			p.numbers += 2 // Its header takes as much.
		case protoreflect.DoubleKind, protoreflect.Fixed64Kind, protoreflect.Sfixed64Kind:
			p.numbers += len(inner) / 8
		case protoreflect.FloatKind, protoreflect.Fixed32Kind, protoreflect.Sfixed32Kind:
			p.numbers += len(inner) / 4
		default:
			for _, b := range inner {
				p.numbers += int(^b >> 7) // Each varint ends in a byte under 128.
			}
		}
	}
}
