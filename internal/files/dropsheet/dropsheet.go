// Package dropsheet reads a distribution of drop sizes, as a plain table or as a sizing instrument writes it: by the
// middles or the edges of its bands, as amounts or as running totals, and down the page or with a record to a row.
package dropsheet

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/wetbulb/wetbulb/internal/files/table"
)

var (
	sizeNames   = []string{diameter, middle, lowerEdge, upperEdge}
	amountNames = []string{volume, count, volumeBelow, volumeAbove, countBelow}
	// totalNames gives the running total of each kind of amount.
	totalNames = map[string]string{volume: volumeBelow, count: countBelow}
)

// Sheet is a table of drop sizes.
type Sheet struct {
	*table.Table

	// columns gives the first column of each name, and values its numbers, in rising order of size.
	columns map[string]*table.Column
	values  map[string][]float64
	places  []string // of each row

	isRecord       bool
	endsBand       bool // whether the layout is known to give each band's upper edge
	statedSauterUm float64
}

// Read finds the sizes and the amounts in a file.
func Read(name string, data []byte, options table.Options) (*Sheet, error) {
	f, err := table.Open(name, data, options, append(slices.Clone(wants), table.Named(record)))
	if err != nil {
		return nil, err
	}
	s := &Sheet{columns: map[string]*table.Column{}, values: map[string][]float64{}}
	if l, ok := findLayout(f.Head()); ok {
		err = s.readRecord(f, l)
	} else if s.Table, err = f.Table(func(*table.Column) bool { return true }); err == nil {
		s.passOverSpareColumns()
		s.NoteUnread()
	}
	if err != nil {
		return nil, err
	}
	if s.first(sizeNames...) == "" {
		return nil, s.Missing("diameter")
	}
	if s.first(amountNames...) == "" {
		return nil, s.Missing("volume, count or fraction below")
	}
	if err := s.readColumns(); err != nil {
		return nil, err
	}
	return s, s.putInOrder()
}

// passOverSpareColumns leaves out amounts that are wholly empty, and a Min, a Max or a Mean that has no unit of length
// and stands beside the diameters.
func (s *Sheet) passOverSpareColumns() {
	for _, name := range amountNames {
		if c := s.All(name); len(c) == 1 && strings.Join(c[0].Cells, "") == "" {
			s.Note("its column %s is empty", c[0].Heading)
			c[0].Want = nil
		}
	}
	for _, c := range slices.Concat(s.All(middle), s.All(lowerEdge), s.All(upperEdge)) {
		if s.Has(diameter) && c.Unit == "" {
			c.Want = nil
		}
	}
}

// readColumns reads the numbers. An instrument's report may continue its table in further blocks to the right.
func (s *Sheet) readColumns() error {
	if err := s.splitRanges(); err != nil {
		return err
	}
	sizes := s.All(s.first(sizeNames...))
	for _, name := range slices.Concat(sizeNames, amountNames) {
		columns := s.All(name)
		if len(columns) == 0 {
			continue
		}
		if len(columns) != len(sizes) {
			_, err := s.One(name)
			_, sizesErr := s.One(sizes[0].Want.Name)
			return cmp.Or(err, sizesErr)
		}
		s.columns[name] = columns[0]
		for _, c := range columns {
			values, err := c.Numbers()
			if err != nil {
				return err
			}
			s.values[name] = append(s.values[name], values...)
		}
	}
	for _, c := range sizes {
		for row := range c.Cells {
			s.places = append(s.places, c.At(row))
		}
	}
	var filled []int
	for row := range s.places {
		for _, values := range s.values {
			if !math.IsNaN(values[row]) {
				filled = append(filled, row)
				break
			}
		}
	}
	s.keep(filled)
	if len(filled) == 0 {
		return fmt.Errorf("%s: has no numbers", sizes[0].Place())
	}
	if len(sizes) > 1 && !slices.IsSorted(s.sizesUm()) { // The blocks are different samples.
		return fmt.Errorf("%s: has %d tables side by side, whose sizes do not run on from one to the next; "+
			"choose a column of sizes and one of amounts, as in %s and %s",
			s.Name, len(sizes), s.Flag("--column", "LETTER=diameter"), s.Flag("--column", "LETTER=volume"))
	}
	return nil
}

var sizeRange = regexp.MustCompile(`^([\d.,]*\d) *(?:-|–|~|to) *(\d[\d.,]*)$`)

// splitRanges makes two columns of edges from one whose cells are such as "10 - 20".
func (s *Sheet) splitRanges() error {
	for _, c := range s.All(diameter) {
		if !sizeRange.MatchString(c.Cells[0]) {
			continue
		}
		upper := *c
		upper.Cells = make([]string, len(c.Cells))
		for row, cell := range c.Cells {
			if m := sizeRange.FindStringSubmatch(cell); m != nil {
				c.Cells[row], upper.Cells[row] = m[1], m[2]
			} else if cell != "" {
				return fmt.Errorf("%s: %.40q is not a band with two edges, as the first row is", c.At(row), cell)
			}
		}
		c.Want = new(table.Named(lowerEdge + "_um"))
		upper.Want = new(table.Named(upperEdge + "_um"))
		s.Columns = append(s.Columns, &upper)
	}
	return nil
}

func (s *Sheet) keep(rows []int) {
	s.places = table.Pick(s.places, rows)
	for name, values := range s.values {
		s.values[name] = table.Pick(values, rows)
	}
}

// first gives the first of some names that the sheet has, or "".
func (s *Sheet) first(names ...string) string {
	if at := slices.IndexFunc(names, s.Has); at >= 0 {
		return names[at]
	}
	return ""
}

func (s *Sheet) sizesUm() []float64 { return s.values[s.first(sizeNames...)] }

// putInOrder turns over a table whose largest size is first, and checks the sizes.
func (s *Sheet) putInOrder() error {
	sizesUm := s.sizesUm()
	if sizesUm[0] > sizesUm[len(sizesUm)-1] {
		slices.Reverse(s.places)
		for _, values := range s.values {
			slices.Reverse(values)
		}
	}
	for row, um := range sizesUm {
		if !(um >= 0) {
			return fmt.Errorf("%s: needs a size, of 0 or more", s.places[row])
		}
		if row > 0 && um <= sizesUm[row-1] {
			return fmt.Errorf("%s: the sizes must rise or fall all the way, and %g µm is beside %g µm",
				s.places[row], um, sizesUm[row-1])
		}
	}
	return nil
}
