package casefile

import (
	"slices"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// Alternatives may hold fields of one name, as a mist's spray and its nozzle both hold water_c. One flag then serves
// them all, and sets the one that goes with the other flags and with the case.

// areAlternatives is true of two fields of a message that cannot both be given.
func areAlternatives(a, b protoreflect.FieldDescriptor) bool {
	choice := quantity.Of(a).Choice
	return a != b && choice != "" && choice == quantity.Of(b).Choice
}

// excludes is true of two inputs whose paths divide at two alternatives, so that only one can be given.
func (in Input) excludes(other Input) bool {
	for i := range min(len(in.Path), len(other.Path)) {
		if in.Path[i] != other.Path[i] {
			return areAlternatives(in.Path[i], other.Path[i])
		}
	}
	return false
}

// Meanings is the inputs that a flag can set: the one that it names, and then its namesakes in other alternatives.
type Meanings []Input

// FindMeanings is Find with the namesakes.
func FindMeanings(inputs []Input, name string) (Meanings, error) {
	named, err := Find(inputs, name)
	if err != nil {
		return nil, err
	}
	isName := func(spelt string) bool { return spelling.Key(spelt) == spelling.Key(name) }
	meanings := Meanings{named}
	for _, in := range inputs {
		if in.excludes(named) && slices.ContainsFunc(in.spellings(), isName) {
			meanings = append(meanings, in)
		}
	}
	return meanings, nil
}

// allow is true if the flag has a meaning that can be given with the input.
func (m Meanings) allow(in Input) bool {
	return slices.ContainsFunc(m, func(meaning Input) bool { return !meaning.excludes(in) })
}

// Choose gives the input that a flag sets. Of its meanings that all the flags allow, that is the one which keeps most
// of the request so far, and then the first. If they allow none it is the first, and the service names the conflict.
func (b *Builder) Choose(flag Meanings, flags []Meanings) Input {
	chosen, mostKept := flag[0], -1
	for _, in := range flag {
		if slices.ContainsFunc(flags, func(other Meanings) bool { return !other.allow(in) }) {
			continue
		}
		if kept := b.depthKept(in); kept > mostKept {
			chosen, mostKept = in, kept
		}
	}
	return chosen
}

// depthKept is how far an input's path goes before it starts a message in place of an alternative that is given.
// The input's own field does not count, since that is a whole alternative, which a flag may well replace.
func (b *Builder) depthKept(in Input) int {
	m := b.Request
	for depth := range len(in.Path) - 1 {
		step := in.Path[depth]
		for _, other := range api.Fields(m.Descriptor()) {
			if areAlternatives(step, other) && m.Has(other) {
				return depth
			}
		}
		m = m.Get(step).Message()
	}
	return maxDepth
}

// fieldFor gives the alternative to a flow by volume that takes it by mass, if the text has a unit of mass flow.
// So air_flow may be 450 kg/s. Otherwise it gives the field itself.
func fieldFor(field protoreflect.FieldDescriptor, text string) protoreflect.FieldDescriptor {
	name := strings.Replace(string(field.Name()), "flow_m3_per_s", "mass_flow_kg_per_s", 1)
	byMass := field.ContainingMessage().Fields().ByName(protoreflect.Name(name))
	_, unit, err := units.Split(text[strings.LastIndex(text, ",")+1:])
	if byMass == nil || !areAlternatives(field, byMass) || err != nil || !units.Of(byMass).Fits(unit) {
		return field
	}
	return byMass
}

// For gives the input that takes a flag's text, whose unit may make it a flow by mass.
func (in Input) For(text string) Input {
	if last := len(in.Path) - 1; last >= 0 {
		in.Path = append(slices.Clone(in.Path[:last]), fieldFor(in.Field(), text))
	}
	return in
}
