package casefile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/wetbulb/wetbulb/internal/contract/api"
	"github.com/wetbulb/wetbulb/internal/contract/spelling"
	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/files/archive"
	"github.com/wetbulb/wetbulb/internal/files/charset"
)

// Version is the format of the case files that this release writes. A file that gives none is version 1.
const Version = 1

// Limits on a case file.
const (
	MaxBytes  = 32 << 20
	maxDepth  = 32
	maxValues = 5_000_000 // with aliases spelt out
)

var errTooManyValues = fmt.Errorf("holds over the limit of %d values; give long columns as a table", maxValues)

var errGivenTwice = errors.New("is given twice")

// caseReader is a Builder at work on one file.
type caseReader struct {
	*Builder
	name     string
	replaced []string
}

// ReadCase reads a case file, in YAML or JSON. The files that it names lie beside
// it, and are not opened for the inputs that are to be replaced.
func (b *Builder) ReadCase(name string, data []byte, replaced []Input) error {
	root, err := parseYAML(data, b.Files.Budget)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	r := caseReader{Builder: b, name: name}
	for _, in := range replaced {
		r.replaced = append(r.replaced, in.String())
	}
	if root, err = r.readSite(root); err != nil {
		return err
	}
	if err := r.message(root, b.Request, ""); err != nil {
		return err
	}
	b.applySite()
	return nil
}

// budgeted is a reader that ends when its budget says to.
type budgeted struct {
	io.Reader
	budget *archive.Budget
}

func (b budgeted) Read(p []byte) (int, error) {
	if err := b.budget.Err(); err != nil {
		return 0, err
	}
	return b.Reader.Read(p)
}

// parseYAML spends the budget twice: on what the parser will hold, and on what the request will.
func parseYAML(data []byte, budget *archive.Budget) (*yaml.Node, error) {
	if err := budget.Hold(int64(len(data))); err != nil {
		return nil, err
	}
	text, err := charset.Decode(data, "")
	if err != nil {
		return nil, err
	}
	marks := countMarks(text)
	if marks > maxValues {
		return nil, errTooManyValues
	}
	if err := budget.KeepValues(marks); err != nil {
		return nil, err
	}
	var documents [2]yaml.Node
	decoder := yaml.NewDecoder(budgeted{strings.NewReader(text), budget})
	if err := decoder.Decode(&documents[0]); errors.Is(err, io.EOF) {
		return nil, errors.New("is empty")
	} else if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), "yaml: "))
	}
	err = decoder.Decode(&documents[1])
	if !errors.Is(err, io.EOF) && (err != nil || !isNull(documents[1].Content[0])) {
		return nil, errors.New("goes on after its first case; keep one to a file")
	}
	values := 0
	return documents[0].Content[0], resolve(documents[0].Content[0], 1, &values, budget)
}

// resolve puts each alias's own node in its place, within the limits.
func resolve(node *yaml.Node, depth int, values *int, budget *archive.Budget) error {
	if *values += len(node.Content); *values > maxValues {
		return errTooManyValues
	} else if depth > maxDepth {
		return fmt.Errorf("line %d: is nested deeper than the limit of %d", node.Line, maxDepth)
	}
	if err := cmp.Or(budget.KeepValues(len(node.Content)), budget.Keep(0, node.Value)); err != nil {
		return err
	}
	for i, child := range node.Content {
		if child.Kind == yaml.AliasNode {
			node.Content[i] = child.Alias
		}
		if err := resolve(node.Content[i], depth+1, values, budget); err != nil {
			return err
		}
	}
	return nil
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

func (r *caseReader) fault(node *yaml.Node, path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s, line %d: %s: %w", r.name, node.Line, strings.TrimSuffix(path, "."), err)
}

func (r *caseReader) message(node *yaml.Node, m protoreflect.Message, prefix string) error {
	if node.Kind != yaml.MappingNode {
		return r.fault(node, cmp.Or(prefix, "the case"), errors.New("must be NAME: VALUE pairs"))
	}
	seen := map[string]bool{}
	for i := 0; i < len(node.Content); i += 2 {
		key, value := node.Content[i], node.Content[i+1]
		field, plain, err := findField(m.Descriptor(), key.Value)
		name := strings.ToLower(key.Value)
		if field != nil {
			if plain.refusal != "" { // the key leaves the unit to the value
				field = fieldFor(field, value.Value)
			}
			name = string(field.Name())
		}
		if seen[name] {
			return r.fault(key, prefix+name, errGivenTwice)
		}
		seen[name] = true
		switch {
		case prefix == "" && name == "version":
			if value.Value != fmt.Sprint(Version) {
				problem := fmt.Errorf("this release reads version %d, not %.20q", Version, value.Value)
				return r.fault(value, name, problem)
			}
		case prefix == "" && name == TableName && takesTable(m.Descriptor()):
			if err := r.files(value, m, nil, ""); err != nil {
				return err
			}
		case err != nil:
			return r.fault(key, prefix+key.Value, err)
		case !isNull(value):
			r.fresh[prefix+name] = true
			if err := r.field(value, m, field, prefix, plain); err != nil {
				return err
			}
		}
	}
	return nil
}

// findField reads a key, which may end in any unit that fits, or in none.
func findField(message protoreflect.MessageDescriptor, key string) (protoreflect.FieldDescriptor, bare, error) {
	var names []string
	fields := api.Fields(message)
	isKey := func(name string) bool { return spelling.Key(name) == spelling.Key(key) }
	isNamed := func(field protoreflect.FieldDescriptor) bool { return isKey(string(field.Name())) }
	if i := slices.IndexFunc(fields, isNamed); i >= 0 {
		return fields[i], bare{}, nil
	}
	for _, field := range fields {
		kind := units.Of(field)
		if unit, ok := kind.Label(key, []string{spelling.Key(kind.Name)}); ok && unit == "" {
			return field, bare{refusal: fmt.Sprintf("and its key names none; write one, as in \"1 %s\"", kind.Unit)}, nil
		} else if ok {
			return field, bare{unit: unit}, nil
		}
		names = append(names, string(field.Name()))
	}
	// The field may be one that lies deeper.
	for _, in := range paths(message, nil) {
		if kind := units.Of(in.Field()); isKey(kind.Name) || isKey(kind.Name+kind.Suffix) {
			return nil, bare{}, fmt.Errorf("is not a field here; did you mean %s?", in)
		}
	}
	if len(names) == 0 {
		return nil, bare{}, errors.New("this call takes no input")
	}
	bases := slices.Clone(names)
	for _, name := range names {
		bases = append(bases, units.Named(name).Name)
	}
	nearest, _ := spelling.Nearest(key, bases)
	meant := names[slices.Index(bases, nearest)%len(names)]
	return nil, bare{}, fmt.Errorf("is not a field here; did you mean %s?", meant)
}

func (r *caseReader) field(
	node *yaml.Node, m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string, plain bare,
) error {
	path, items := prefix+string(field.Name()), []*yaml.Node{node}
	if node.Kind == yaml.SequenceNode {
		items = node.Content
	}
	switch {
	case takesFile(field) && len(items) > 0 && items[0].Kind == yaml.ScalarNode:
		return r.files(node, m, field, prefix)
	case is(field, "HeatLoad") && valueOf(node, TableName) != nil:
		return r.loadTable(node, m, field, prefix)
	case field.Message() != nil && !field.IsList():
		return r.message(node, m.Mutable(field).Message(), path+".")
	case !field.IsList() && node.Kind != yaml.ScalarNode:
		return r.fault(node, path, errors.New("takes one value"))
	}
	for i, item := range items {
		if field.Message() != nil {
			entry := m.Mutable(field).List().AppendMutable().Message()
			if err := r.message(item, entry, fmt.Sprintf("%s[%d].", path, i)); err != nil {
				return err
			}
			continue
		}
		value, err := r.parseValue(field, item.Value, plain)
		if err != nil {
			return r.fault(item, path, err)
		}
		if field.IsList() {
			m.Mutable(field).List().Append(value)
		} else {
			m.Set(field, value)
		}
	}
	return nil
}

func (r *caseReader) files(
	node *yaml.Node, m protoreflect.Message, field protoreflect.FieldDescriptor, prefix string,
) error {
	path := join(prefix, field)
	if slices.Contains(r.replaced, path) {
		return nil
	}
	var names []string
	for _, item := range append([]*yaml.Node{node}, node.Content...) {
		if item.Kind == yaml.ScalarNode && filepath.IsAbs(item.Value) {
			names = append(names, item.Value)
		} else if item.Kind == yaml.ScalarNode {
			names = append(names, filepath.Join(filepath.Dir(r.name), item.Value))
		}
		if item.Kind == yaml.ScalarNode && r.outline != nil {
			r.outline.Written[names[len(names)-1]] = item.Value
		}
	}
	if r.outline != nil {
		r.outline.note(cmp.Or(path, TableName), names, r.SumColumns)
		return nil
	}
	return r.fault(node, cmp.Or(path, TableName), r.readFiles(m, field, prefix, names))
}
