package cli

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/report"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

var (
	listIndex   = regexp.MustCompile(`\[\d+\]`)
	entryNumber = regexp.MustCompile(`entry \d+`)
	// fieldWord is a name such as air_flow_m3_per_s, or else the user's own words in quotes.
	fieldWord = regexp.MustCompile(`"[^"]*"|[a-z][a-z0-9.]*_[a-z0-9_.]*[a-z0-9]`)
)

// input gives the one at a path of the request, if a flag sets it.
func (e explainer) input(path string) (casefile.Input, bool) {
	at := slices.IndexFunc(e.inputs, func(in casefile.Input) bool { return in.String() == path })
	if at < 0 || path == "" {
		return casefile.Input{}, false
	}
	return e.inputs[at], true
}

// name gives a path as the user knows it: "--cold-water", or "--streams, entry 2, air, pressure".
func (e explainer) name(path string) string {
	if e.inWords && path != "" {
		return report.Label(e.request, path)
	}
	list, rest, inList := strings.Cut(path, "[")
	name := results.PathInWords(list)
	if in, ok := e.input(list); ok && !in.GivenByFile() {
		name = "--" + in.Names[0]
	}
	if !inList {
		return name
	}
	index, rest, _ := strings.Cut(rest, "]")
	entry, _ := strconv.Atoi(index)
	return fmt.Sprintf("%s, entry %d%s", name, entry+1, results.PathInWords(rest))
}

// withFlags puts flags in place of the other inputs that a sentence about a field names.
func (e explainer) withFlags(message, field string) string {
	parent := field[:strings.LastIndex(field, ".")+1]
	return fieldWord.ReplaceAllStringFunc(message, func(word string) string {
		for _, path := range []string{field + "." + word, parent + word, word} {
			if _, ok := e.input(path); ok {
				return e.name(path)
			}
		}
		if listIndex.MatchString(parent) && units.Named(word).Unit != "" { // as an entry's flag spells it
			return strings.ReplaceAll(units.Named(word).Name, "_", "-")
		}
		return word
	})
}
