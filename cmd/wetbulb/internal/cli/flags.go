package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/casefile"
)

// inputFlag is an input's flag that was given.
type inputFlag struct {
	name     string
	texts    []string
	meanings casefile.Meanings
}

func (f inputFlag) unsets() bool { return len(f.texts) == 1 && f.texts[0] == "" }

// givenFlags lists them in the order of the inputs.
func (c *call) givenFlags() (given []inputFlag, err error) {
	for _, in := range c.inputs {
		flag := c.command.Flags().Lookup(in.Names[0])
		if !flag.Changed {
			continue
		}
		meanings, err := casefile.FindMeanings(c.inputs, cmp.Or(c.spelt[flag.Name], flag.Name))
		if err != nil {
			return nil, err
		}
		texts := flag.Value.(interface{ GetSlice() []string }).GetSlice()
		given = append(given, inputFlag{name: flag.Name, texts: texts, meanings: meanings})
	}
	return given, nil
}

// replacedBy is the inputs whose files in a case are not opened, as flags give them.
func replacedBy(given []inputFlag) (replaced []casefile.Input) {
	for _, flag := range given {
		replaced = append(replaced, flag.meanings...)
	}
	return replaced
}

// valued is the meanings of every flag and sweep that gives a value. Together they settle what each of them sets.
func (c *call) valued(given []inputFlag) (all []casefile.Meanings) {
	for _, flag := range given {
		if !flag.unsets() {
			all = append(all, flag.meanings)
		}
	}
	for _, sweep := range c.sweeps {
		name, _, _ := strings.Cut(sweep, "=")
		if meanings, err := casefile.FindMeanings(c.inputs, name); err == nil { // parseSweep reports the error
			all = append(all, meanings)
		}
	}
	return all
}

// setFlags puts the flags over the case: those that name files, and then the others.
func (c *call) setFlags(b *casefile.Builder, given []inputFlag) error {
	valued := c.valued(given)
	var chosen []casefile.Input
	c.chosen = map[string]casefile.Input{}
	for _, flag := range given {
		in := b.Choose(flag.meanings, valued).For(flag.texts[0])
		if flag.unsets() { // what it takes out is the case's, whatever the other flags put in
			in = b.Choose(flag.meanings, nil)
		}
		same := func(other casefile.Input) bool { return other.String() == in.String() }
		if at := slices.IndexFunc(chosen, same); at >= 0 {
			return fmt.Errorf("--%s and --%s both give %s; give only one", given[at].name, flag.name, in)
		}
		chosen = append(chosen, in)
		c.chosen[flag.name] = in
	}
	for _, files := range []bool{true, false} {
		b.NextLayer()
		for i, in := range chosen {
			if in.IsFile() != files {
				continue
			}
			if err := b.Set(in, given[i].texts...); err != nil {
				return fmt.Errorf("--%s: %w", given[i].name, err)
			}
		}
	}
	return nil
}
