// Command pythongen writes the parts of the Python package that follow from the contract, into the folder given.
package main

import (
	"fmt"
	"os"
	"path/filepath"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: pythongen FOLDER")
		os.Exit(2)
	}
	if err := write(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func write(folder string) error {
	files, err := generate()
	if err != nil {
		return err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// generate gives each file's content, by its name.
func generate() (map[string][]byte, error) {
	m, err := newModel()
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, name := range []string{"calls.py", "calls.pyi", "answers.py"} {
		if files[name], err = render(name, m); err != nil {
			return nil, err
		}
	}
	if files["_contract.json"], err = m.facts(); err != nil {
		return nil, err
	}
	files["_contract.binpb"], err = descriptorSet()
	return files, err
}
