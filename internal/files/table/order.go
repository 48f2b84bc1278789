package table

import (
	"slices"
)

// Pick gives some entries of a list, in the order of their indices. A list that is nil stays so.
func Pick[T any](list []T, indices []int) []T {
	if list == nil {
		return nil
	}
	picked := make([]T, len(indices))
	for i, index := range indices {
		picked[i] = list[index]
	}
	return picked
}

// KeepRows leaves only some rows, in the given order.
func (t *Table) KeepRows(rows []int) {
	t.Lines = Pick(t.Lines, rows)
	for _, c := range t.Columns {
		c.Cells = Pick(c.Cells, rows)
		c.rejected = Pick(c.rejected, rows)
		c.lines = Pick(c.lines, rows)
	}
}

func firstRows(count int) []int {
	rows := make([]int, count)
	for row := range rows {
		rows[row] = row
	}
	return rows
}

// trialStamps reads the times of the first rows, and leaves no trace. It gives nil if they cannot be read.
func (t *Table) trialStamps(rows int, dateOrder string) []Stamp {
	file := *t.file
	file.options.shared = nil
	file.options = file.options.Together()
	file.options.DateOrder = dateOrder
	trial := &Table{Lines: t.Lines[:rows], file: &file, noteCounts: map[string]noteCount{}}
	for _, c := range t.Columns {
		if !c.isClock() || c.Want.Name == "end" {
			continue
		}
		copied := *c
		copied.table = trial
		copied.Cells = c.Cells[:rows]
		if c.Want.Name == "start" || c.Want.Name == "elapsed" {
			copied.Want = &TimeWants[0]
		}
		trial.Columns = append(trial.Columns, &copied)
	}
	stamps, err := trial.Stamps()
	if err != nil {
		return nil
	}
	return stamps
}

// runsBack reports whether more than four steps in five go back in time. A clock with no date that falls back by half
// a day or more has passed midnight, and one step back on it is as likely a mistake.
func runsBack(stamps []Stamp) bool {
	back, forth := 0, 0
	dated := stamps[0].HasDay
	for i := 1; i < len(stamps); i++ {
		stepS := stamps[i].Seconds() - stamps[i-1].Seconds()
		undated := stamps[i].HasClock && !dated
		switch {
		case undated && stepS > dayS/2, stepS < 0 && (!undated || stepS > -dayS/2):
			back++
		case stepS != 0:
			forth++
		}
	}
	return back > 4*forth && (dated || back > 1)
}

// putOldestFirst turns over a table whose newest row is first, whichever way its dates are written.
func (t *Table) putOldestFirst() {
	const enough = 200
	orders := DateOrders
	if given := t.file.options.DateOrder; given != "" {
		orders = []string{given}
	}
	if stamps := t.trialStamps(min(len(t.Lines), enough), t.file.options.DateOrder); stamps != nil {
		orders = []string{t.file.options.DateOrder}
	}
	newestFirst := false
	for _, order := range orders {
		stamps := t.trialStamps(min(len(t.Lines), enough), order)
		if stamps != nil && !runsBack(stamps) {
			return
		}
		newestFirst = newestFirst || stamps != nil
	}
	if !newestFirst {
		return
	}
	for _, dates := range t.All("date") { // A date may be written once for its day's rows.
		for row := 1; row < len(dates.Cells); row++ {
			if dates.Cells[row] == "" {
				dates.Cells[row] = dates.Cells[row-1]
			}
		}
	}
	rows := firstRows(len(t.Lines))
	slices.Reverse(rows)
	t.KeepRows(rows)
	t.Note("its newest row is first, so it was read from the bottom up")
}
