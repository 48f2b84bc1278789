package cli

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
)

// inputPath is the annotation of an input's flag that holds its path in the request.
const inputPath = "input-path"

var (
	initials    = regexp.MustCompile(`(\w)\w*-?`)
	temperature = regexp.MustCompile(`(^|-)temp(erature)?$`)
)

// NearestFlag adds the likely flag to an error about an unknown one.
func NearestFlag(cmd *cobra.Command, err error) error {
	args := cmd.Flags().Args()
	if cmd.HasSubCommands() && len(args) > 0 && cmd.ValidateArgs(args) == nil { // the flag is a misspelt command's
		return cmd.RunE(cmd, args)
	}
	given, unknown := strings.CutPrefix(err.Error(), "unknown flag: --")
	if !unknown {
		return BadInput(err)
	}
	if likely := likelyFlags(cmd.Flags(), given); len(likely) > 0 {
		return BadInput(fmt.Errorf("%w; did you mean --%s?", err, strings.Join(likely, " or --")))
	}
	return BadInput(fmt.Errorf("%w; --help lists them", err))
}

// hasWords is true if a name or a path holds the words whole, as nozzle.water_flow_kg_per_s does water-flow.
func hasWords(name, words string) bool {
	dashed := strings.NewReplacer(".", "-", "_", "-")
	return words == "" || strings.Contains("-"+dashed.Replace(name)+"-", "-"+dashed.Replace(words)+"-")
}

// likelyFlags tries the meaning of an unknown name before its spelling, since --flow is no slip for --plot.
func likelyFlags(flags *pflag.FlagSet, given string) []string {
	var names []string
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	path := func(name string) string { return strings.Join(flags.Lookup(name).Annotations[inputPath], "") }
	subject := temperature.ReplaceAllString(given, "")
	isTemperature := func(name string) bool { return subject != given && units.AtPath(path(name)).IsTemperature() }
	nearest, edits := spelling.Nearest(given, names)

	for _, fits := range []func(name string) bool{
		func(name string) bool { return strings.HasSuffix(name, "."+given) },
		func(name string) bool { return isTemperature(name) && name == subject },
		func(name string) bool { return isTemperature(name) && hasWords(path(name), subject) },
		func(name string) bool { return path(name) != "" && hasWords(name, given) },
		func(name string) bool { return name == nearest && spelling.IsTypo(given, edits) },
		func(name string) bool { return initials.ReplaceAllString(name, "$1") == given },
		func(name string) bool { return strings.HasPrefix(given, name+"-") || strings.HasPrefix(name, given) },
	} {
		const most = 4
		if likely := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !fits(name) }); len(likely) > 0 {
			return likely[:min(len(likely), most)]
		}
	}
	return nil
}

// refuseLooseUnit catches a unit that a space has separated from its number, and that would be taken for the case file.
func (c *call) refuseLooseUnit(cmd *cobra.Command, args []string) error {
	for _, arg := range args {
		if _, err := os.Stat(arg); err == nil {
			continue
		}
		for _, in := range c.inputs {
			if in.IsFile() || arg == "" || !units.Of(in.Field()).Fits(arg) {
				continue
			}
			for _, text := range cmd.Flag(in.Names[0]).Value.(pflag.SliceValue).GetSlice() {
				if _, unit, err := units.Split(text[strings.LastIndex(text, ",")+1:]); err == nil && unit == "" {
					return fmt.Errorf("%s stands apart from its number; join them, as in --%s %s%s, or put both in quotes",
						arg, in.Names[0], text, arg)
				}
			}
		}
	}
	return nil
}
