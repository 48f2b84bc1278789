package casefile

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/quantity"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// A weather file takes the place of the whole weather message. So what a flag can set beside the file, such as the
// site's altitude, has a key at the top of a case. Like the flag, it overrides the file, wherever that is named.

const weatherName = "weather"

// GivenByFile is true of the weather's times and its state of the air, which are not set beside a file.
func (in Input) GivenByFile() bool {
	path := in.String()
	name, ofAir := strings.CutPrefix(path, "weather.air.")
	return path == "weather.time_s" || ofAir && name != "pressure_pa" && name != "altitude_m"
}

// siteInput gives the input of the weather that a key at the top of a case names, unless the request has that key.
func siteInput(request protoreflect.MessageDescriptor, key string) (Input, bare, bool) {
	weather := request.Fields().ByName(weatherName)
	if own, _, _ := findField(request, key); own != nil || weather == nil || !is(weather, "Weather") {
		return Input{}, bare{}, false
	}
	air := weather.Message().Fields().ByName("air")
	for _, holder := range [][]protoreflect.FieldDescriptor{{weather}, {weather, air}} {
		field, plain, _ := findField(holder[len(holder)-1].Message(), key)
		if in := (Input{Path: append(holder, field)}); field != nil && !in.IsFile() && !in.GivenByFile() {
			return in, plain, true
		}
	}
	return Input{}, bare{}, false
}

// readSite reads the keys that stand beside the weather, and gives the case without them.
func (r *caseReader) readSite(root *yaml.Node) (*yaml.Node, error) {
	if root.Kind != yaml.MappingNode || !r.isOverWeather(root) {
		return root, nil
	}
	rest := *root
	rest.Content = nil
	seen := map[string]bool{}
	for pair := range slices.Chunk(root.Content, 2) {
		key, value := pair[0], pair[1]
		in, plain, ok := siteInput(r.Request.Descriptor(), key.Value)
		if !ok {
			rest.Content = append(rest.Content, key, value)
			continue
		}
		if seen[in.String()] {
			return nil, r.fault(key, key.Value, errGivenTwice)
		}
		seen[in.String()] = true
		if isNull(value) || slices.Contains(r.replaced, in.String()) {
			continue
		}
		if r.site == nil {
			r.site = r.Request.New()
		}
		if err := r.field(value, in.holder(r.site), in.Field(), "", plain); err != nil {
			return nil, err
		}
	}
	return &rest, nil
}

// isOverWeather is true if the call must have weather, or if the case or a flag gives it.
func (r *caseReader) isOverWeather(root *yaml.Node) bool {
	weather := r.Request.Descriptor().Fields().ByName(weatherName)
	return weather != nil && (quantity.Of(weather).Choice == "" ||
		valueOf(root, weatherName) != nil || slices.Contains(r.replaced, weatherName))
}

// applySite puts what the case gives beside the weather over it.
func (b *Builder) applySite() {
	if b.site != nil {
		overlay(b.Request, b.site)
	}
}

// noteReplaced warns of what a weather file gives and the case will replace, as the case may be another site's.
func (b *Builder) noteReplaced(m, from protoreflect.Message) {
	for _, field := range setFields(from) {
		if field.Message() != nil {
			b.noteReplaced(m.Get(field).Message(), from.Get(field).Message())
			continue
		}
		for _, own := range setFields(m) {
			if own.IsList() && (own == field || areAlternatives(field, own)) {
				b.Notes = append(b.Notes, fmt.Sprintf("the case's %s is used in place of the weather file's own %s",
					units.Of(field).Name, units.Of(own).Name))
			}
		}
	}
}

// overlay sets the fields that another message has, and clears the alternatives to them.
func overlay(m, from protoreflect.Message) {
	for _, field := range setFields(from) {
		if field.Message() != nil {
			overlay(m.Mutable(field).Message(), from.Get(field).Message())
			continue
		}
		for _, other := range api.Fields(m.Descriptor()) {
			if areAlternatives(field, other) && !from.Has(other) {
				m.Clear(other)
			}
		}
		m.Set(field, from.Get(field))
	}
}
