package gateway

import (
	"errors"
	"io"
	"net/http"
	"os"
	"sync/atomic"
	"time"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/wetbulb/wetbulb/internal/rpc"
)

// uploadedBody is a body that has arrived. It keeps its place among the uploads until it is decoded.
type uploadedBody struct {
	io.ReadCloser
	data []byte
	done func()
}

func (b *uploadedBody) decoded() {
	b.data = nil
	b.done()
}

// admitHTTP takes a request through the door, and reads its body within the limits. The mux writes its errors.
func (g *Gateway) admitHTTP(mux *runtime.ServeMux, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		err := g.door.admit(r.Header.Get("Authorization"), r.RemoteAddr)
		body := &uploadedBody{ReadCloser: http.NoBody, done: func() {}}
		if err == nil && r.ContentLength != 0 {
			err = g.upload(w, r, body)
		}
		defer body.done()
		if err != nil {
			if r.ContentLength != 0 && r.ProtoMajor == 1 { // or the server would wait to read the rest
				w.Header().Set("Connection", "close")
			}
			_, marshaler := runtime.MarshalerForRequest(mux, r)
			runtime.HTTPError(runtime.NewServerMetadataContext(r.Context(), runtime.ServerMetadata{}), mux, marshaler, w, r, err)
			return
		}
		r = r.Clone(r.Context())
		r.Header.Del("Authorization")
		r.Header.Del("X-HTTP-Method-Override")
		r.Body = body
		next.ServeHTTP(w, r)
	})
}

func (g *Gateway) upload(w http.ResponseWriter, r *http.Request, body *uploadedBody) error {
	tooLarge := rpc.OverLimit(codes.ResourceExhausted, "request-bytes", "the request is over the limit of %d MiB", rpc.MaxRequestBytes>>20)
	if r.ContentLength > rpc.MaxRequestBytes {
		return tooLarge
	}
	var outcome atomic.Pointer[error] // of the reading, or of an abort if that is first
	done, err := g.uploads.begin(r.Context(), func(reason error) {
		if outcome.CompareAndSwap(nil, &reason) {
			_ = http.NewResponseController(w).SetReadDeadline(time.Now())
		}
	})
	if err != nil {
		return status.FromContextError(err).Err()
	}
	body.done = done
	body.data, err = io.ReadAll(io.LimitReader(r.Body, rpc.MaxRequestBytes+1))
	switch {
	case !outcome.CompareAndSwap(nil, &err):
		return *outcome.Load()
	case errors.Is(err, os.ErrDeadlineExceeded):
		return rpc.OverLimit(codes.DeadlineExceeded, "max-stall", "the request took over the limit of %v to arrive (--max-stall)", g.config.MaxStall)
	case err != nil:
		return status.Error(codes.InvalidArgument, "the request's body was cut short")
	case len(body.data) > rpc.MaxRequestBytes:
		return tooLarge
	}
	return checkJSON(body.data)
}

// withDeadlines applies the limit on a stall to the request's body and to each write.
func (g *Gateway) withDeadlines(next http.Handler) http.Handler {
	if g.config.MaxStall == 0 {
		return next
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		timed := timedWriter{w, http.NewResponseController(w), g.config.MaxStall}
		if _ = timed.control.SetWriteDeadline(time.Time{}); r.ContentLength != 0 {
			_ = timed.control.SetReadDeadline(time.Now().Add(timed.stall)) // which the server lifts at the body's end
		}
		next.ServeHTTP(timed, r)
		_ = timed.control.SetWriteDeadline(time.Now().Add(timed.stall))
	})
}

// timedWriter has a deadline only while it writes, as HTTP/2 would end an idle stream at one.
type timedWriter struct {
	http.ResponseWriter
	control *http.ResponseController
	stall   time.Duration
}

func (w timedWriter) within(write func() error) error {
	_ = w.control.SetWriteDeadline(time.Now().Add(w.stall))
	defer func() { _ = w.control.SetWriteDeadline(time.Time{}) }()
	return write()
}

func (w timedWriter) Write(data []byte) (n int, err error) {
	err = w.within(func() error {
		n, err = w.ResponseWriter.Write(data)
		return err
	})
	return n, err
}

func (w timedWriter) FlushError() error { return w.within(w.control.Flush) }

func (w timedWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
