package units

import (
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
)

// Kind is what a field's name says of its numbers.
type Kind struct {
	Name   string // the field's, without its suffix
	Suffix string
	Unit   string // as it is printed; empty for a plain number

	airEnthalpy bool
	among       protoreflect.FieldDescriptor // the field, if it is one of a choice
}

// systems gives each suffix its unit, and the US unit and suffix where they differ.
var systems = map[string][3]string{
	"_c": {"°C", "°F", "_f"}, "_k": {"K", "°F", "_delta_f"}, "_per_k": {"/K", "/°F", "_per_f"},
	"_m": {"m", "ft", "_ft"}, "_um": {"µm"}, "_m2": {"m²", "ft²", "_ft2"}, "_m3": {"m³", "gal", "_gal"},
	"_deg": {"°"}, "_s": {"s"},
	"_kg": {"kg", "lb", "_lb"}, "_g_per_kg": {"g/kg", "ppm", "_ppm"}, "_percent": {"%"},
	"_m_per_s": {"m/s", "ft/s", "_ft_per_s"}, "_kg_per_s": {"kg/s", "gpm", "_gpm"},
	"_m3_per_s": {"m³/s", "cfm", "_cfm"},
	"_pa":       {"Pa", "psi", "_psi"}, "_w": {"W", "Btu/h", "_btu_per_h"}, "_j": {"J", "Btu", "_btu"}, "_kwh": {"kWh"},
	"_w_per_m2": {"W/m²", "Btu/(h·ft²)", "_btu_per_h_ft2"}, "_w_per_k": {"W/K", "Btu/(h·°F)", "_btu_per_h_f"},
	"_j_per_kg": {"J/kg", "Btu/lb", "_btu_per_lb"}, "_j_per_kg_k": {"J/(kg·K)", "Btu/(lb·°F)", "_btu_per_lb_f"},
	"_m3_per_kg": {"m³/kg", "ft³/lb", "_ft3_per_lb"}, "_kg_per_m3": {"kg/m³", "lb/ft³", "_lb_per_ft3"},
	"_pa_s": {"Pa·s", "lb/(ft·h)", "_lb_per_ft_h"}, "_w_per_m_k": {"W/(m·K)", "Btu/(h·ft·°F)", "_btu_per_h_ft_f"},
	"_m2_per_s": {"m²/s", "ft²/h", "_ft2_per_h"}, "_n_per_m": {"N/m", "lbf/ft", "_lbf_per_ft"},
	"_kg_per_m2_s": {"kg/(m²·s)", "lb/(ft²·h)", "_lb_per_ft2_h"},
	"_per_kwh":     {"/kWh"}, "_per_m3": {"/m³", "/kgal", "_per_kgal"},
	"_kg_per_kwh": {"kg/kWh", "lb/kWh", "_lb_per_kwh"},
}

// Named reads a name by its longest suffix.
func Named(name string) Kind {
	for i := range name {
		if system, ok := systems[name[i:]]; ok {
			return Kind{Name: name[:i], Suffix: name[i:], Unit: system[0]}
		}
	}
	return Kind{Name: name}
}

// Of is Named for a field. One that is no number has no unit.
func Of(field protoreflect.FieldDescriptor) Kind {
	if field.Kind() == protoreflect.MessageKind {
		return Kind{Name: string(field.Name())}
	}
	k := Named(string(field.Name()))
	if choiceOf(field) != "" {
		k.among = field
	}
	k.airEnthalpy = k.Suffix == "_j_per_kg" && strings.HasPrefix(string(field.ContainingMessage().Name()), "Air")
	return k
}

func choiceOf(field protoreflect.FieldDescriptor) string {
	q, _ := proto.GetExtension(field.Options(), commonv1.E_Quantity).(*commonv1.Quantity)
	return q.GetChoice()
}

// alternativeIn finds a field that may be given in place of the kind's own, and that takes some unit.
func (k Kind) alternativeIn(unit string) (Kind, bool) {
	if k.among == nil {
		return Kind{}, false
	}
	fields := k.among.ContainingMessage().Fields()
	for i := range fields.Len() {
		other := Of(fields.Get(i))
		if choiceOf(fields.Get(i)) == choiceOf(k.among) && other.Unit != "" && other.Fits(unit) {
			return other, true
		}
	}
	return Kind{}, false
}

// Is reports whether two kinds are the same, whatever fields they came from.
func (k Kind) Is(other Kind) bool {
	k.among = other.among
	return k == other
}

// IsTemperature is true of a temperature, and not of a difference in it.
func (k Kind) IsTemperature() bool { return k.Suffix == "_c" }

// IsAirEnthalpy is true of the one kind whose zero is another state in US units.
func (k Kind) IsAirEnthalpy() bool { return k.airEnthalpy }

func (k Kind) mentions(words ...string) bool {
	for _, word := range words {
		if strings.Contains("_"+k.Name+"_", "_"+word+"_") {
			return true
		}
	}
	return false
}

// isWater is true of a mass or a flow of water, which may be given by its volume.
func (k Kind) isWater() bool {
	return (k.Suffix == "_kg_per_s" || k.Suffix == "_kg") &&
		!k.mentions("air", "salt", "chloride", "rate", "total", "co2")
}

// US gives the kind in US units, and the conversion from those.
func (k Kind) US() (Kind, Conversion) {
	system := systems[k.Suffix]
	us := Kind{Name: k.Name, Unit: system[1], Suffix: system[2]}
	switch {
	case us.Unit == "":
		return k, Same
	case k.Suffix == "_kg_per_s" && !k.isWater():
		us.Unit, us.Suffix = "lb/h", "_lb_per_h"
	case k.Suffix == "_m3" && k.mentions("air"):
		us.Unit, us.Suffix = "ft³", "_ft3"
	case k.Suffix == "_m_per_s" && k.mentions("wind"):
		us.Unit, us.Suffix = "mph", "_mph"
	case k.Suffix == "_w" && !k.mentions("heat", "cooling", "enthalpy"):
		us.Unit, us.Suffix = "kW", "_kw"
	}
	conversion, _ := k.convert(us.Unit)
	return us, conversion
}
