package table

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
)

// fileMark separates a file's name from an option's value, as in load.csv::D=. A heading or a missing code may
// hold the mark too, so what stands before it is a file's name only if a file has that name.
const fileMark = "::"

// singles gives the options that have one value for each file, by flag. Each holds its values one to a line.
func (o *Options) singles() map[string]*string {
	return map[string]*string{
		"--sheet":            &o.Sheet,
		"--encoding":         &o.Encoding,
		"--decimal":          &o.Decimal,
		"--date-order":       &o.DateOrder,
		"--temperature-unit": &o.TemperatureUnit,
		"--time-zone":        &o.TimeZone,
	}
}

// cutFile splits FILE::VALUE. Without the mark, the file is empty.
func cutFile(text string) (file, value string) {
	if file, value, named := strings.Cut(text, fileMark); named && file != "" {
		return file, value
	}
	return "", text
}

var nameParts = strings.NewReplacer(`\`, "/", ", ", "/", ": ", "/")

// isNamed reports whether a pattern names a file: by its path, the end of that, or the folder or archive that it is
// in. A * stands for any letters.
func isNamed(pattern, file string) bool {
	if pattern == "" || file == "" {
		return false
	}
	pattern = path.Clean(nameParts.Replace(pattern))
	parts := strings.Split(path.Clean(nameParts.Replace(file)), "/")
	length := strings.Count(pattern, "/") + 1
	for from := 0; from+length <= len(parts); from++ {
		part := strings.Join(parts[from:from+length], "/")
		if matches, _ := path.Match(pattern, part); matches || part == pattern {
			return true
		}
	}
	return false
}

// For gives the options of one file, in which a value that names the file beats one that names none. With no name,
// it gives those that name no file. Open calls it, and a second call changes nothing but the name.
func (o Options) For(file string) Options {
	o = o.Together()
	o.file = file
	for _, values := range o.singles() {
		var general, own string
		for line := range strings.SplitSeq(*values, "\n") {
			if pattern, value := cutFile(line); pattern == "" {
				general = value
			} else if o.names(pattern) {
				own = value
			}
		}
		*values = general
		if own != "" {
			*values = own
		}
	}
	o.Missing = slices.Clone(o.Missing)
	for i, text := range o.Missing {
		if pattern, code := cutFile(text); o.names(pattern) {
			o.Missing[i] = code
		}
	}
	for _, text := range o.Columns {
		pattern, _ := cutFile(text)
		o.names(pattern)
	}
	return o
}

// names reports whether a pattern names the options' file, and records that it has named one.
func (o Options) names(pattern string) bool {
	named := isNamed(pattern, o.file)
	if named {
		o.shared.named[pattern] = true
	}
	return named
}

// FixFormat says that the file's format lays down its columns. The column changes that do not name the file are then
// dropped, unless OneFile is set. The format's own reader must see to quality flags and row order.
func (f *File) FixFormat() { f.options.fixedFormat = true }

// NamesZone reports whether some file has a time zone of its own.
func (o Options) NamesZone() bool { return strings.Contains(o.TimeZone, fileMark) }

// Flag writes an option that names the options' file, for advice.
func (o Options) Flag(flag, value string) string {
	return flag + " '" + strings.ReplaceAll(o.file+fileMark+value, "'", `'\''`) + "'"
}

// Flag writes an option that names the table's file, for advice.
func (t *Table) Flag(flag, value string) string { return t.file.options.Flag(flag, value) }

// unusedName returns an error if an option names a file that was not read.
func (o Options) unusedName() error {
	given := map[string][]string{}
	for flag, values := range o.singles() {
		given[flag] = strings.Split(*values, "\n")
	}
	for flag, texts := range map[string][]string{"--missing": o.Missing, "--column": o.Columns} {
		for _, text := range texts {
			if pattern, _ := cutFile(text); path.Ext(pattern) != "" && !o.shared.changed[text] {
				given[flag] = append(given[flag], text)
			}
		}
	}
	for _, flag := range slices.Sorted(maps.Keys(given)) {
		for _, text := range given[flag] {
			if pattern, _ := cutFile(text); pattern != "" && !o.shared.named[pattern] {
				return fmt.Errorf("%s: no file that was read is named %.200q", flag, pattern)
			}
		}
	}
	return nil
}
