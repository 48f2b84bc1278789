package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

func describe(in casefile.Input, us bool) string {
	field := in.Field()
	switch {
	case field == nil:
		return "A CSV or xlsx file with a row for each state, reading or sample. Its headings name the inputs, and give their units."
	case !in.IsFile():
		return casefile.DescribeIn(field, us)
	case field.Message().Name() == "Weather":
		return casefile.DescribeIn(field, us) + " An EPW, a weather service's or logger's file, or a table, " +
			"which may be in a gzip, a zip or a folder; give the flag again to join several."
	}
	var names []string
	for _, inner := range casefile.Inputs(field.Message()) {
		names = append(names, inner.Names[0])
	}
	if field.IsList() {
		return casefile.DescribeIn(field, us) + " A CSV or xlsx file, or the flag once for each entry, as NAME=VALUE,NAME=VALUE with these names: " + strings.Join(names, ", ") + "."
	}
	return casefile.DescribeIn(field, us) + " A CSV or xlsx file, whose headings name the inputs below."
}

// placeholder shows what a flag takes: the unit of its number, if it has one.
func placeholder(in casefile.Input, us bool) string {
	field := in.Field()
	switch {
	case in.NamesFile():
		return "FILE"
	case field.Kind() == protoreflect.BoolKind:
		return ""
	case field.Kind() == protoreflect.EnumKind || field.Kind() == protoreflect.StringKind:
		return "WORD"
	}
	kind := units.Of(field)
	if us {
		kind, _ = kind.US()
	}
	one := strings.TrimSpace("N " + kind.Unit)
	if field.IsList() {
		return "N," + one
	}
	return one
}

// help lists the inputs under the messages that hold them, and then the options.
func (c *call) help() string {
	bare := "and is otherwise in the unit shown."
	if c.us() {
		bare = "and with --units us it must, wherever the US and SI units differ."
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%s\nUsage:\n  %s [CASE] [flags]\n\n", casefile.Wrap(c.command.Long, ""), c.command.CommandPath())
	out.WriteString(casefile.Wrap("CASE is a YAML or JSON file, and flags override it; an empty value unsets an input. "+
		"A number may carry any unit, as in 95F or \"10000 gpm\", "+bare, ""))
	entry := func(name, takes, said string) {
		const column = 32
		text := casefile.Wrap(said, strings.Repeat(" ", column))
		if head := strings.TrimRight("  "+name+" "+takes, " "); len([]rune(head)) < column-1 {
			out.WriteString(head + text[len([]rune(head)):])
		} else {
			out.WriteString(head + "\n" + text)
		}
	}
	holder := func(in casefile.Input) string { return casefile.Input{Path: in.Path[:max(len(in.Path)-1, 0)]}.String() }
	var holders []string
	for _, in := range c.inputs {
		if !slices.Contains(holders, holder(in)) {
			holders = append(holders, holder(in))
		}
	}
	for _, name := range holders {
		headed := false
		for _, in := range c.inputs {
			if holder(in) != name || in.GivenByFile() {
				continue
			}
			if !headed && name == "" {
				out.WriteString("\nInputs:\n")
			} else if !headed {
				out.WriteString("\n" + casefile.Wrap(name+": "+casefile.DescribeIn(in.Path[len(in.Path)-2], c.us()), ""))
			}
			headed = true
			entry("--"+in.Names[0], placeholder(in, c.us()), describe(in, c.us()))
		}
	}
	out.WriteString("\nOptions:\n")
	c.command.Flags().VisitAll(func(flag *pflag.Flag) {
		if takes, said := pflag.UnquoteUsage(flag); !slices.ContainsFunc(c.inputs, func(in casefile.Input) bool { return in.Names[0] == flag.Name }) {
			entry(strings.TrimPrefix("-"+flag.Shorthand+", --"+flag.Name, "-, "), takes, said)
		}
	})
	return out.String()
}
