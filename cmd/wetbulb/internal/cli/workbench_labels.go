package cli

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/description"
	"github.com/wetbulb/wetbulb/internal/files/casefile"
	"github.com/wetbulb/wetbulb/internal/present/report"
)

// labeller puts the labels of the page's inputs in place of the flags and the paths in the command line's sentences.
type labeller struct{ call *call }

var (
	// namesInput matches how a sentence names its input: by a flag, by a path, or by its place in the page's case.
	namesInput = regexp.MustCompile(`^(?:--([a-z0-9.-]+)((?:, [a-z0-9. ]+)*)|` +
		`(?:case, line \d+: )?([a-z0-9_.\[\]]+)(?: \(--[a-z0-9.-]+\))?)(?:: |$)`)
	flagOrQuote = regexp.MustCompile(`"[^"]*"|--[a-z][a-z0-9.-]*[a-z0-9](?: '[^']*'| [A-Z]{2,}\b)?`)
	dateAdvice  = regexp.MustCompile(`give --date-order .*?, or the same with mdy or ymd`)
	warningCode = regexp.MustCompile(` \[[A-Z0-9_]+\]$`)
)

// cut splits a sentence into the label of the input that it is about, if it names one, and the rest.
func (l labeller) cut(sentence string) (label, rest string) {
	sentence = warningCode.ReplaceAllString(sentence, "")
	sentence = dateAdvice.ReplaceAllString(sentence,
		"choose day first, month first or year first under “Columns and settings”")
	path := ""
	if match := namesInput.FindStringSubmatch(sentence); match != nil {
		path = match[3]
		if in, err := casefile.Find(l.call.inputs, match[1]); err == nil {
			path = in.String()
		}
		if label = l.label(path); label != "" {
			label += match[2]
			sentence = sentence[len(match[0]):]
		}
	}
	sentence = explainer{inputs: l.call.inputs}.withFlags(sentence, path)
	return label, flagOrQuote.ReplaceAllStringFunc(sentence, l.flagInWords)
}

func (l labeller) sentence(text string) string {
	label, rest := l.cut(text)
	if label == "" {
		return rest
	}
	return label + ": " + rest
}

func (l labeller) flagInWords(text string) string {
	flag, isFlag := strings.CutPrefix(text, "--")
	flag, value, _ := strings.Cut(flag, " ")
	if !isFlag {
		return text
	}
	if slices.Contains(fileFlags, flag) || flag == "sum-column" {
		return "“Columns and settings” (" + strings.ReplaceAll(flag, "-", " ") + ")"
	}
	if in, err := casefile.Find(l.call.inputs, flag); err == nil && in.Field() != nil {
		return strings.TrimSpace("“" + fieldLabel(in.Field()) + "” " + value)
	}
	return "the command line's " + text
}

// label gives a path's, with that of the entry or the group that holds it, or "" if the call has no such input.
func (l labeller) label(text string) string {
	path, err := description.Find(l.call.method.Input(), listIndex.ReplaceAllString(text, ""))
	if err != nil {
		return ""
	}
	label := fieldLabel(path.Field())
	if len(path) == 1 {
		return label
	}
	holder := fieldLabel(path[len(path)-2])
	if index := listIndex.FindString(text); index != "" {
		entry, _ := strconv.Atoi(strings.Trim(index, "[]")) // It is digits.
		holder += ", no. " + strconv.Itoa(entry+1)
	}
	return label + " (" + description.InSentence(holder) + ")"
}

func fieldLabel(field protoreflect.FieldDescriptor) string {
	return report.Label(field.ContainingMessage(), string(field.Name()))
}
