package description

import (
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
)

// Bases gives those that all the services state.
func Bases() (all []*commonv1.Basis) {
	for _, service := range api.Services {
		all = append(all, proto.GetExtension(service.Options(), commonv1.E_Bases).([]*commonv1.Basis)...)
	}
	return all
}

// BasesNamed gives the one with a name, or one for each model.
func BasesNamed(name string) []*commonv1.Basis {
	return slices.DeleteFunc(Bases(), func(b *commonv1.Basis) bool { return b.Name != name })
}

// BasesUsed gives those that a request's answer rests on. For a sweep, varied has each path's values as they were
// typed, and a basis counts if any run uses it.
func BasesUsed(
	method protoreflect.MethodDescriptor, request protoreflect.Message, varied map[string][]string,
) (used []*commonv1.Basis) {
	models := chosenValues(request, "", varied)
	for _, use := range Of(method).GetBases() {
		if use.OnlyWith != "" && !isGiven(request, use.OnlyWith, varied) || isGiven(request, use.OnlyWithout, varied) {
			continue
		}
		for _, basis := range BasesNamed(use.Name) {
			if basis.Model == "" || slices.Contains(models, basis.Model) {
				used = append(used, basis)
			}
		}
	}
	return used
}

func isGiven(request protoreflect.Message, text string, varied map[string][]string) bool {
	for other := range varied {
		if other == text || strings.HasPrefix(other, text+".") {
			return true
		}
	}
	path, err := Find(request.Descriptor(), text)
	return err == nil && len(path.Values(request)) > 0
}

// chosenValues names the value of each enum that is in no list: as it is varied, or given, or by default.
func chosenValues(m protoreflect.Message, prefix string, varied map[string][]string) (names []string) {
	for _, field := range api.Fields(m.Descriptor()) {
		switch path := prefix + string(field.Name()); {
		case field.IsList():
		case field.Message() != nil:
			names = append(names, chosenValues(m.Get(field).Message(), path+".", varied)...)
		case field.Enum() == nil:
		case varied[path] != nil:
			for _, text := range varied[path] {
				if value := api.EnumValue(field.Enum(), text); value != nil {
					names = append(names, string(value.Name()))
				}
			}
		case !m.Has(field):
			names = append(names, quantity.Of(field).DefaultName)
		default:
			if value := field.Enum().Values().ByNumber(m.Get(field).Enum()); value != nil {
				names = append(names, string(value.Name()))
			}
		}
	}
	return names
}
