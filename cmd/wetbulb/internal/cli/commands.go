// Package cli is the command line's client side: a command for every call, built from the descriptors.
package cli

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/examples"
	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/results"
)

// Commands makes the weather command and one for each service. To start quickly,
// only a service that the arguments mention gets a command for each of its calls.
func Commands(args []string) (commands []*cobra.Command) {
	for _, service := range api.Services {
		group := &cobra.Command{Use: service.Word, Short: service.Subject}
		for _, method := range service.Calls() {
			if slices.Contains(args, service.Word) {
				group.AddCommand(newCall(service, method, &machine{}).inShell())
			}
		}
		commands = append(commands, AsGroup(group))
	}
	weather := newWeatherCommand(&options{host: &machine{}})
	completeOptions(weather)
	return append(commands, weather)
}

// AsGroup makes a command that only holds others show its help, or refuse an unknown one with the nearest.
func AsGroup(group *cobra.Command) *cobra.Command {
	group.Args = cobra.ArbitraryArgs
	group.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return cmd.Help()
		}
		var names []string
		for _, sub := range cmd.Commands() {
			names = append(names, sub.Name())
		}
		return BadInput(unknownCommand(args[0], names))
	}
	return group
}

func unknownCommand(word string, names []string) error {
	err := fmt.Errorf("%.100q is not one of %s", word, strings.Join(names, ", "))
	if nearest, edits := spelling.Nearest(word, names); spelling.IsTypo(word, edits) {
		return fmt.Errorf("%w; did you mean %s?", err, nearest)
	}
	return err
}

// call is one RPC's command.
type call struct {
	options
	method  protoreflect.MethodDescriptor
	inputs  []casefile.Input
	spelt   map[string]string         // by flag, the longer spelling that was typed for it
	chosen  map[string]casefile.Input // by flag, the input that it has set
	command *cobra.Command
	sweeps  []string
	example bool

	sumColumns []string // of a heat load's table
}

var capitals = regexp.MustCompile(`(.)([A-Z])`)

// verbs gives a call's name in a command, and then in full: RateCanal is "canal rate" or "canal rate-canal".
func verbs(service api.Service, method protoreflect.MethodDescriptor) (short, full string) {
	full = strings.ToLower(capitals.ReplaceAllString(string(method.Name()), "$1-$2"))
	return strings.TrimPrefix(strings.TrimSuffix(full, "-"+service.Word), "compute-"), full
}

func newCall(service api.Service, method protoreflect.MethodDescriptor, host host) *call {
	c := &call{method: method, inputs: casefile.Inputs(method.Input()), spelt: map[string]string{}}
	c.host = host
	short, full := verbs(service, method)
	said := results.Capital(strings.TrimPrefix(api.Comment(method), string(method.Name())+" "))
	first, _, _ := strings.Cut(said, ". ")
	c.command = &cobra.Command{
		Use: short + " [CASE]", Aliases: []string{full, string(method.Name())}, Short: strings.TrimSuffix(first, "."), Long: said,
		RunE: c.run,
	}
	flags := c.command.Flags()
	flags.SortFlags = false
	for _, in := range c.inputs {
		c.addInput(in)
	}
	flags.BoolVar(&c.example, "example", false, "print a commented case file, to edit and give as CASE")
	flags.StringArrayVar(&c.sweeps, "sweep", nil, "vary an input, as `NAME=FROM:TO:STEP` or NAME=A,B,C; give it once or twice")
	if casefile.TakesLoad(c.inputs) {
		flags.StringArrayVar(&c.sumColumns, "sum-column", nil,
			"add the column with this `HEADING` to the heat load; give it once for each, and no other is read")
	}
	c.addFlags(c.command)
	flags.SetNormalizeFunc(c.usualName())
	return c
}

// inShell gives the command with what only a shell needs: its arguments, its environment and its completions.
func (c *call) inShell() *cobra.Command {
	c.command.Args = cobra.MatchAll(c.refuseLooseUnit, cobra.MaximumNArgs(1))
	c.command.SetHelpFunc(func(cmd *cobra.Command, _ []string) {
		if !cmd.Flags().Changed("units") { // help is given before the environment is read
			c.units = os.Getenv("WETBULB_UNITS")
		}
		_, _ = fmt.Fprint(cmd.OutOrStdout(), c.help())
	})
	completeOptions(c.command)
	for _, in := range c.inputs {
		if !in.IsFile() && in.Field().Enum() != nil {
			complete(c.command, in.Names[0], api.EnumWords(in.Field().Enum())...)
		}
	}
	return c.command
}

func (c *call) addInput(in casefile.Input) {
	name, field := in.Names[0], in.Field()
	c.command.Flags().StringArray(name, nil, describe(in, false))
	c.command.Flag(name).Annotations = map[string][]string{inputPath: {in.String()}}
	if !in.IsFile() && field.Kind() == protoreflect.BoolKind {
		c.command.Flag(name).NoOptDefVal = "true"
	}
}

func completeOptions(cmd *cobra.Command) {
	for name, words := range choices {
		complete(cmd, name, words...)
	}
}

// complete offers a flag's values to the shell. Cobra keeps them for as long as the process runs.
func complete(cmd *cobra.Command, flag string, words ...string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
}

// usualName maps every spelling of an input to its flag. It notes the spelling, as a longer one has fewer meanings.
func (c *call) usualName() func(*pflag.FlagSet, string) pflag.NormalizedName {
	usual := map[string]string{}
	for _, in := range c.inputs {
		for _, name := range in.Names {
			usual[name] = in.Names[0]
		}
	}
	return func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		if name = strings.ReplaceAll(name, "_", "-"); usual[name] != "" && usual[name] != name {
			c.spelt[usual[name]] = name
			name = usual[name]
		}
		return pflag.NormalizedName(name)
	}
}

func (c *call) exampleCase() (string, error) {
	if !c.us() && !strings.EqualFold(c.units, "si") {
		return "", BadInput(fmt.Errorf("--units: %q is not one of si, us", c.units))
	}
	name := string(c.method.Name())
	data, err := examples.Request(name)
	if err != nil {
		return "", err
	}
	request := api.New(c.method.Input())
	if err := protojson.Unmarshal(data, request.Interface()); err != nil {
		return "", err
	}
	heading := fmt.Sprintf("A case for %q. A value may carry any unit, as in 95 F or 10000 gpm.", c.command.CommandPath())
	if files := examples.Calls[name]; len(files) > 0 && strings.Contains(files[0], "synthetic") {
		heading += " Its weather or readings are synthetic."
	}
	return casefile.Wrap(heading, "# ") + casefile.Write(request, c.us()), nil
}
