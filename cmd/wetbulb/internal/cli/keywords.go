package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

// Keyword spells a flag or a verb as a programming language can: nozzle.water-flow is nozzle_water_flow.
var Keyword = strings.NewReplacer("-", "_", ".", "_").Replace

// Signature is what BuildRequest takes for a call.
type Signature struct {
	Verb, Summary string
	Inputs        []casefile.Input
	FileOptions   []*pflag.Flag
}

// SignatureOf is for generators of client libraries.
func SignatureOf(service api.Service, method protoreflect.MethodDescriptor) Signature {
	c := newCall(service, method, &visit{})
	return Signature{Verb: c.command.Name(), Summary: c.command.Long, Inputs: c.inputs, FileOptions: c.fileOptions()}
}

func (c *call) fileOptions() (flags []*pflag.Flag) {
	for _, name := range slices.Concat(fileFlags, []string{"sum-column"}) {
		if flag := c.command.Flags().Lookup(name); flag != nil {
			flags = append(flags, flag)
		}
	}
	return flags
}

// spellingOf gives the spelling of a flag that a keyword stands for. A usual one goes before any longer one.
func (c *call) spellingOf(keyword string) (string, error) {
	known := pflag.NewFlagSet("", pflag.ContinueOnError)
	var usual, longer []string
	for _, in := range c.inputs {
		known.AddFlag(c.command.Flags().Lookup(in.Names[0]))
		usual = append(usual, in.Names[0])
		longer = append(longer, in.Names[1:]...)
	}
	for _, flag := range c.fileOptions() {
		known.AddFlag(flag)
		usual = append(usual, flag.Name)
	}
	for _, name := range slices.Concat(usual, longer) {
		if Keyword(name) == Keyword(keyword) {
			return name, nil
		}
	}
	keyword = fmt.Sprintf("%.*s", mostNameBytes, keyword)
	err := fmt.Errorf("%s is not an input of this call", keyword)
	if likely := likelyFlags(known, strings.ReplaceAll(keyword, "_", "-")); len(likely) > 0 {
		return "", fmt.Errorf("%w; did you mean --%s?", err, strings.Join(likely, " or --"))
	}
	return "", err
}
