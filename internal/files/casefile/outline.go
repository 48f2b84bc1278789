package casefile

import "path/filepath"

// Outline is what a case says of its files.
type Outline struct {
	// Files gives their names, without folders, by the path of the input that each is for.
	Files      map[string][]string
	SumColumns []string
	// Written gives each file's path as the case has it, by the path that would be opened.
	Written map[string]string
}

// ReadOutline is ReadCase, but only notes the files that the case names.
func (b *Builder) ReadOutline(name string, data []byte, replaced ...Input) (*Outline, error) {
	b.outline = &Outline{Files: map[string][]string{}, Written: map[string]string{}}
	return b.outline, b.ReadCase(name, data, replaced)
}

func (o *Outline) note(path string, files, sumColumns []string) {
	for _, file := range files {
		o.Files[path] = append(o.Files[path], filepath.Base(file))
	}
	o.SumColumns = append(o.SumColumns, sumColumns...)
}
