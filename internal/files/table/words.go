package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var headingWord = regexp.MustCompile(`\p{Lu}+\p{Ll}*|[\p{Ll}\p{Lo}]+|\d+`)

// words splits a heading, without its unit, into words in lower case. AirTemp_Max has three.
func (c *Column) words() []string {
	words := headingWord.FindAllString(fmt.Sprintf("%.200s", c.BareHeading()), -1)
	for i, word := range words {
		words[i] = strings.ToLower(word)
	}
	return words
}

func hasAny(words, among []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(among, word) })
}

func without(words, unwanted []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(unwanted, word) })
}

// listed joins the first few of some texts, for a message.
func listed(texts []string, few int) string {
	if len(texts) > few {
		return fmt.Sprintf("%s and %d more", strings.Join(texts[:few], ", "), len(texts)-few)
	}
	return strings.Join(texts, ", ")
}

// tally counts cells by their text, for a note.
type tally struct {
	cells, firstRow int
	texts           []string // the first few that differ, in quotes
}

func (y *tally) add(row int, text string) {
	if y.cells == 0 {
		y.firstRow = row
	}
	y.cells++
	if len(y.texts) >= 6 {
		return
	}
	if quoted := fmt.Sprintf("%.40q", text); !slices.Contains(y.texts, quoted) {
		y.texts = append(y.texts, quoted)
	}
}

func (y *tally) String() string { return strings.Join(y.texts, ", ") }
