package gateway

import (
	"strings"
	"testing"

	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"

	"github.com/wetbulb/wetbulb/internal/quantity"
)

// suffixes gives each unit the ending that a field's name must have.
var suffixes = map[string]string{
	"°C": "_c", "K": "_k", "Pa": "_pa", "m": "_m", "µm": "_um", "°": "_deg", "m/s": "_m_per_s",
	"kg/s": "_kg_per_s", "m³/s": "_m3_per_s", "J/kg": "_j_per_kg", "m³/kg": "_m3_per_kg",
	"s": "_s", "W": "_w", "W/m²": "_w_per_m2", "m²": "_m2", "m³": "_m3",
	"/K": "_per_k", "W/K": "_w_per_k", "/kWh": "_per_kwh", "/m³": "_per_m3", "kg/kWh": "_kg_per_kwh",
	"kg": "_kg", "g/kg": "_g_per_kg", "%": "_percent", "kg/m³": "_kg_per_m3",
}

// The gateway links every service, so this holds the whole API to its conventions.
func TestEveryRequestFollowsTheConventions(t *testing.T) {
	for _, route := range routes {
		service, err := protoregistry.GlobalFiles.FindDescriptorByName(protoreflect.FullName(route.service))
		if err != nil {
			t.Fatal(err)
		}
		methods := service.(protoreflect.ServiceDescriptor).Methods()
		for i := range methods.Len() {
			if methods.Get(i).IsStreamingClient() {
				t.Errorf("%s streams requests, and the gateway forwards only one", methods.Get(i).FullName())
			}
			checkInputs(t, methods.Get(i).Input())
		}
	}
}

func checkInputs(t *testing.T, message protoreflect.MessageDescriptor) {
	for i := range message.Fields().Len() {
		field := message.Fields().Get(i)
		q := quantity.Of(field)
		fail := func(problem string) { t.Errorf("%s %s", field.FullName(), problem) }
		switch field.Kind() {
		case protoreflect.MessageKind:
			checkInputs(t, field.Message())
		case protoreflect.EnumKind:
			if q.DefaultName != "" && field.Enum().Values().ByName(protoreflect.Name(q.DefaultName)) == nil {
				fail("has a default that is not in its enum")
			}
		case protoreflect.BoolKind, protoreflect.StringKind:
		case protoreflect.DoubleKind, protoreflect.Int32Kind, protoreflect.Int64Kind:
			if !field.IsList() && !field.HasPresence() {
				fail("is not optional, so 0 would read as missing")
			}
			if q.Min == nil && q.Above == nil {
				fail("has no range")
			}
			if unit := unitOf(string(field.Name())); unit != q.Unit {
				fail("is named for " + unit + " and annotated with " + q.Unit)
			}
			if q.DefaultValue != nil && quantity.Problem(q, *q.DefaultValue) != "" {
				fail("has a default outside its range")
			}
			if (q.UsualMin != nil || q.UsualMax != nil) != (q.UsualReason != "") {
				fail("needs both a usual range and its reason, or neither")
			}
		default:
			fail("has a type that the validator does not check")
		}
	}
}

// unitOf returns the unit with the longest suffix that fits.
func unitOf(name string) (unit string) {
	for candidate, suffix := range suffixes {
		if strings.HasSuffix(name, suffix) && len(suffix) > len(suffixes[unit]) {
			unit = candidate
		}
	}
	return unit
}
