// Package archive finds the files of data in a gzip, a zip or a folder, and unpacks them one at a time. It also holds
// the budget within which all the files of a request are read.
package archive

import (
	"archive/zip"
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"
)

// maxDepth allows for a folder of zips of gzips, itself in a zip.
const maxDepth = 4

// File is a table or a weather file that is packed no further. It may be a workbook.
type File struct {
	Name string // as site.zip/site.epw, if it came from a zip
	Data []byte

	beside []member // what lay in the same directory of its zip or its folder
}

// member is a file in a zip or a folder.
type member struct {
	name string // within it, with forward slashes
	load func() ([]byte, error)
}

// Siblings gives the files that lay beside this one in its zip or its folder, and whose names match a pattern such as
// Metadaten_Geographie_*.txt, in either case.
func (f File) Siblings(pattern string) (files []File, err error) {
	for _, m := range f.beside {
		matches, err := path.Match(strings.ToLower(pattern), strings.ToLower(path.Base(m.name)))
		if err != nil {
			return nil, err
		}
		if !matches {
			continue
		}
		data, err := m.load()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", m.name, err)
		}
		files = append(files, File{Name: m.name, Data: data})
	}
	return files, nil
}

// Each passes read every file of data in an archive, in order of name, or the file itself if it is no archive.
// The notes say which members were read and which were passed over. The caller must pass them on.
func Each(name string, data []byte, budget *Budget, read func(File) error) (notes []string, err error) {
	w := walk{budget: budget, read: read}
	err = w.file(File{Name: name, Data: data}, 0)
	return w.notes(name), err
}

// One is Each where only one file is wanted. It does not choose among several.
func One(name string, data []byte, budget *Budget) (one File, notes []string, err error) {
	found := false
	notes, err = Each(name, data, budget, func(f File) error {
		if found {
			return fmt.Errorf("%s: holds more than one table, such as %s and %s; unpack it, and give the one to read",
				name, within(name, one.Name), within(name, f.Name))
		}
		one, found = f, true
		return nil
	})
	return one, notes, err
}

// walk is the way through one archive or folder, and any that it holds.
type walk struct {
	budget        *Budget
	read          func(File) error
	taken, passed []string // the members' full names
	passedCount   int
}

func (w *walk) file(f File, depth int) error {
	fault := func(err error) error { return fmt.Errorf("%s: %w", f.Name, err) }
	if err := w.budget.Hold(int64(len(f.Data))); err != nil {
		return fault(err)
	}
	if depth > maxDepth {
		return fault(fmt.Errorf("is %w of %d archives, one within another", ErrOverLimit, maxDepth))
	}
	switch {
	case isGzip(f.Data):
		data, err := gunzip(f.Data, w.budget)
		if err != nil {
			return fault(err)
		}
		return w.file(File{Name: f.Name, Data: data, beside: f.beside}, depth+1)
	case IsZip(f.Data):
		directory, err := OpenZip(f.Data)
		if err != nil {
			return fault(err)
		}
		if !isWorkbook(directory) {
			return w.members(f.Name, zipMembers(directory, w.budget), depth+1)
		}
	case otherPacking(f.Data) != "":
		const advice = "only gzip and zip are read, so unpack it first"
		return fault(fmt.Errorf("is packed by %s; %s", otherPacking(f.Data), advice))
	}
	if f.beside != nil {
		w.taken = append(w.taken, f.Name)
	}
	return w.read(f)
}

func otherPacking(data []byte) string {
	const tarMarkAt = 257
	for _, kind := range []struct {
		name, mark string
		at         int
	}{
		{"tar", "ustar\x00", tarMarkAt}, {"tar", "ustar  \x00", tarMarkAt}, {"bzip2", "1AY&SY", 4},
		{"xz", "\xfd7zXZ", 0}, {"7-Zip", "7z\xbc\xaf", 0}, {"RAR", "Rar!\x1a", 0}, {"zstd", "\x28\xb5\x2f\xfd", 0},
	} {
		if bytes.HasPrefix(data[min(kind.at, len(data)):], []byte(kind.mark)) {
			return kind.name
		}
	}
	return ""
}

func zipMembers(directory *zip.Reader, budget *Budget) (members []member) {
	for _, f := range directory.File {
		name := slashed(f.Name)
		if strings.HasSuffix(name, "/") && f.UncompressedSize64 == 0 {
			continue
		}
		load := func() ([]byte, error) { return loadEntry(f, budget) }
		members = append(members, member{strings.ToValidUTF8(name, "?"), load})
	}
	return members
}

// members reads those that could hold data. A fault in any of them is a fault of the whole.
func (w *walk) members(holder string, members []member, depth int) error {
	slices.SortStableFunc(members, func(a, b member) int { return strings.Compare(a.name, b.name) })
	fullName := func(m member) string { return fmt.Sprintf("%s/%.200s", holder, m.name) }
	directories := map[string][]member{}
	var candidates []member
	for _, m := range members {
		directories[path.Dir(m.name)] = append(directories[path.Dir(m.name)], m)
		if isCompanion(m.name) {
			w.pass(fullName(m))
		} else {
			candidates = append(candidates, m)
		}
	}
	found := false
	for _, m := range candidates {
		if err := w.budget.takeFile(); err != nil {
			return fmt.Errorf("%s: %w", holder, err)
		}
		data, err := m.load()
		if err != nil {
			return fmt.Errorf("%s: %w", fullName(m), err)
		}
		if len(candidates) > 1 && isProse(m.name, data) {
			w.pass(fullName(m))
			continue
		}
		found = true
		file := File{Name: fullName(m), Data: data, beside: directories[path.Dir(m.name)]}
		if err := w.file(file, depth); err != nil {
			return err
		}
	}
	if found {
		return nil
	}
	if len(members) == 0 {
		return fmt.Errorf("%s: is empty", holder)
	}
	var names []string
	for _, m := range members {
		names = append(names, m.name)
	}
	return fmt.Errorf("%s: holds no table or weather file, only %s", holder, list(holder, names, len(names)))
}

// mostListed is how many members a note names.
const mostListed = 12

// pass counts a member that is not read, and keeps the names of the first few.
func (w *walk) pass(name string) {
	w.passedCount++
	if len(w.passed) < mostListed {
		w.passed = append(w.passed, name)
	}
}

func (w *walk) notes(holder string) []string {
	if len(w.taken) == 0 {
		return nil
	}
	note := fmt.Sprintf("%s: read %s", holder, list(holder, w.taken, len(w.taken)))
	if w.passedCount > 0 {
		note += "; passed over " + list(holder, w.passed, w.passedCount)
	}
	return []string{note}
}

func within(holder, name string) string { return strings.TrimPrefix(name, holder+"/") }

// list gives the first of some names, and counts the rest.
func list(holder string, names []string, count int) string {
	var shown []string
	for _, name := range names[:min(len(names), mostListed)] {
		shown = append(shown, fmt.Sprintf("%.100s", within(holder, name)))
	}
	if count > len(shown) {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), count-len(shown))
	}
	return strings.Join(shown, ", ")
}
