package weather

import (
	"sort"
	"time"
)

// Middle is the time that stands for an hour, on the site's clock.
func (h *Hour) Middle() time.Time { return time.Unix(h.TimeS-HourS/2, 0).UTC() }

// Month is the hours of a record that lie in one month of one year: those from index From up to To.
type Month struct {
	Year     int
	Month    time.Month
	From, To int
}

// Months groups hours, which are in order, by the month of their middles. A month that has none is left out.
func Months(hours []Hour) (months []Month) {
	for from := 0; from < len(hours); {
		year, month, _ := hours[from].Middle().Date()
		end := time.Date(year, month+1, 1, 0, 0, 0, 0, time.UTC)
		to := sort.Search(len(hours), func(i int) bool { return !hours[i].Middle().Before(end) })
		months = append(months, Month{Year: year, Month: month, From: from, To: to})
		from = to
	}
	return months
}
