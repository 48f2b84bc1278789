package e2e

import (
	"cmp"
	"flag"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/testkit/check"
)

var (
	requests = flag.Int("requests", map[bool]int{false: 20, true: 100}[os.Getenv("CI") != ""], "how many to generate for each RPC")
	seed     = flag.Uint64("seed", 1, "of those requests")
)

// generator changes requests by what their descriptors say.
type generator struct{ check.Random }

func (g generator) number(field protoreflect.FieldDescriptor, was float64) protoreflect.Value {
	q := quantity.Of(field)
	lo, hi := *cmp.Or(q.Min, q.Above, new(-1e9)), *cmp.Or(q.Max, q.Below, new(1e9))
	choices := []float64{
		lo, hi, math.Nextafter(lo, hi), math.Nextafter(hi, lo), g.In(lo, hi), g.LogIn(max(lo, 1e-9), max(hi, 1e-8)), g.LogIn(max(lo, 1e-9), max(hi, 1e-8)),
		was * g.LogIn(0.1, 10), was * g.In(0.9, 1.1), 0,
		[]float64{math.NaN(), math.Inf(1), math.Inf(-1), -math.MaxFloat64, math.MaxFloat64, 5e-324, -1}[g.IntN(7)],
	}
	x := choices[g.IntN(len(choices))]
	switch field.Kind() {
	case protoreflect.Int32Kind:
		return protoreflect.ValueOfInt32(int32(max(min(x, math.MaxInt32), math.MinInt32)))
	case protoreflect.Int64Kind:
		return protoreflect.ValueOfInt64(int64(max(min(x, 9e18), -9e18)))
	}
	return protoreflect.ValueOfFloat64(x)
}

func (g generator) value(field protoreflect.FieldDescriptor, was protoreflect.Value) protoreflect.Value {
	switch field.Kind() {
	case protoreflect.MessageKind:
		m := api.New(field.Message())
		for _, inner := range api.Fields(field.Message()) {
			if quantity.Of(inner).Required || g.IntN(4) == 0 {
				g.set(m, inner)
			}
		}
		return protoreflect.ValueOfMessage(m)
	case protoreflect.BoolKind:
		return protoreflect.ValueOfBool(g.IntN(2) == 0)
	case protoreflect.StringKind:
		return protoreflect.ValueOfString(strings.Repeat("é", g.IntN(3)*g.IntN(3000)))
	case protoreflect.BytesKind:
		content, _ := was.Interface().([]byte)
		if content = slices.Clone(content); len(content) > 0 {
			content[g.IntN(len(content))] = "0123456789,;:-.\n\"\xff"[g.IntN(18)]
		}
		return protoreflect.ValueOfBytes(content)
	case protoreflect.EnumKind:
		return protoreflect.ValueOfEnum(protoreflect.EnumNumber(g.IntN(field.Enum().Values().Len() + 1)))
	}
	x, _ := was.Interface().(float64)
	return g.number(field, x)
}

// set gives a field a new value, in place of its alternatives.
func (g generator) set(m protoreflect.Message, field protoreflect.FieldDescriptor) {
	for _, other := range api.Fields(m.Descriptor()) {
		if choice := quantity.Of(field).Choice; choice != "" && other != field && quantity.Of(other).Choice == choice && g.IntN(10) > 0 {
			m.Clear(other)
		}
	}
	if !field.IsList() {
		m.Set(field, g.value(field, m.Get(field)))
		return
	}
	switch list := m.Mutable(field).List(); {
	case list.Len() > 0 && g.IntN(6) > 0:
		at := g.IntN(list.Len())
		list.Set(at, g.value(field, list.Get(at)))
	case field.Message() == nil && field.Kind() != protoreflect.StringKind && g.IntN(4) == 0: // huge
		for range 20000 {
			list.Append(g.value(field, protoreflect.Value{}))
		}
	default:
		list.Truncate(0)
		for range g.IntN(4) {
			list.Append(g.value(field, protoreflect.Value{}))
		}
	}
}

// change alters one field, at any depth.
func (g generator) change(m protoreflect.Message) {
	fields := api.Fields(m.Descriptor())
	if len(fields) == 0 {
		return
	}
	switch field := fields[g.IntN(len(fields))]; {
	case g.IntN(15) == 0:
		m.Clear(field)
	case field.Message() == nil || !m.Has(field) || g.IntN(10) == 0:
		g.set(m, field)
	case field.IsList():
		g.change(m.Get(field).List().Get(g.IntN(m.Get(field).List().Len())).Message())
	default:
		g.change(m.Mutable(field).Message())
	}
}

func isFinite(m protoreflect.Message) (finite bool) {
	finite = true
	see := func(value protoreflect.Value) {
		switch v := value.Interface().(type) {
		case float64:
			finite = finite && math.Abs(v) <= math.MaxFloat64
		case protoreflect.Message:
			finite = finite && isFinite(v)
		}
	}
	m.Range(func(field protoreflect.FieldDescriptor, value protoreflect.Value) bool {
		for i := 0; field.IsList() && i < value.List().Len(); i++ {
			see(value.List().Get(i))
		}
		see(value)
		return finite
	})
	return finite
}

// Most requests are an example with a few changes, so that they get past the validator and into the models.
func TestGeneratedRequests(t *testing.T) {
	conn, calls := serve(t, nil).dial(), exampleCalls()
	var mu sync.Mutex
	var callers sync.WaitGroup
	outcomes, two := map[codes.Code]int{}, make(chan struct{}, 2)
	for i, name := range slices.Sorted(maps.Keys(calls)) {
		callers.Go(func() {
			two <- struct{}{}
			defer func() { <-two }()
			g := generator{check.Seeded(*seed<<8 + uint64(i))}
			for n := range *requests {
				c := call{calls[name].method, proto.Clone(calls[name].request)}
				if n%10 == 0 {
					proto.Reset(c.request)
				}
				for range 1 + g.IntN(4) {
					g.change(c.request.ProtoReflect())
				}
				finite := true
				err := c.each(t.Context(), conn, func(m proto.Message) { finite = finite && isFinite(m.ProtoReflect()) })
				if code := status.Code(err); !finite || code != codes.OK && code != codes.InvalidArgument && code != codes.FailedPrecondition {
					t.Errorf("%s %d: finite %v, %v, for %.1500s", name, n, finite, err, protojson.MarshalOptions{}.Format(c.request))
				}
				mu.Lock()
				outcomes[status.Code(err)]++
				mu.Unlock()
			}
		})
	}
	callers.Wait()
	if t.Log(outcomes); outcomes[codes.OK] < *requests*len(calls)/10 {
		t.Errorf("too few were answered: %v", outcomes)
	}
}
