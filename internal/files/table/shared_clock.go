package table

import (
	"fmt"
	"slices"
	"time"
)

// sharedClock is the clock of the first file that states its offset from UTC. A request's other times are put on it.
type sharedClock struct {
	isSet   bool
	file    string
	offsetS int

	assumed []string // the times that state no offset, each as the subject of a note
	noted   int      // how many of those have had their note
}

// join gives the clock's offset, which is the file's own if no file came before it.
func (c *sharedClock) join(file string, offsetS int) int {
	if !c.isSet {
		c.isSet = true
		c.file = file
		c.offsetS = offsetS
	}
	return c.offsetS
}

func (c *sharedClock) assume(times string) {
	if !slices.Contains(c.assumed, times) {
		c.assumed = append(c.assumed, times)
	}
}

// newNotes tells of the times that are only assumed to be on the clock, whether they came before its file or after.
func (c *sharedClock) newNotes() (notes []string) {
	if !c.isSet {
		return nil
	}
	offset := time.Time{}.In(time.FixedZone("", c.offsetS)).Format("-07:00")
	for _, times := range c.assumed[c.noted:] {
		notes = append(notes, fmt.Sprintf("%s have no offset from UTC, and were taken to be on the clock of %s, "+
			"UTC%s; if they are the site's local times, give --time-zone", times, c.file, offset))
	}
	c.noted = len(c.assumed)
	return notes
}

// TypedTime records that the request has a time from outside its files. The caller must pass on the notes.
func (o Options) TypedTime() (notes []string) {
	o.shared.clock.assume("the times that were given directly")
	return o.shared.clock.newNotes()
}
