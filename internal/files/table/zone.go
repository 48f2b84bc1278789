package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"
	_ "time/tzdata" // so that a zone means the same on every machine
)

// ToOneClock takes summer time out of the table's stamps. It moves them to the standard time of the zone in the
// options, or else of the site that the file names, or else to the least of their own offsets.
func (t *Table) ToOneClock(stamps []Stamp, clock Clock) error {
	readClock(clock.Kept).mark(stamps)
	if t.file.options.TimeZone != "" {
		return t.toUsersZone(stamps)
	}
	site := readClock(clock.Site)
	if site.fixed {
		site.zone = time.FixedZone(clock.Site, site.offsetS)
	}
	if zone := cmp.Or(site.zone, stamps[0].zone); zone != nil {
		toStandard(stamps, zone)
	}
	const none = math.MaxInt
	standardS := none // The least offset is that of standard time.
	for _, s := range stamps {
		if s.HasOffset {
			standardS = min(standardS, s.OffsetS)
		}
	}
	shared := &t.file.options.shared.clock
	if standardS != none {
		standardS = shared.join(t.Name, standardS)
	} else if stamps[0].HasDay || stamps[0].isUnixTime() {
		shared.assume(t.Name + ": its times")
	}
	t.Notes = append(t.Notes, shared.newNotes()...)
	for i, s := range stamps {
		if s.HasOffset {
			stamps[i].ClockS -= float64(s.OffsetS - standardS)
			stamps[i].OffsetS = standardS
		}
	}
	return nil
}

// toUsersZone moves stamps to the standard time of the options' zone, and says what it took their clock to be.
func (t *Table) toUsersZone(stamps []Stamp) error {
	options := t.file.options
	zone, err := loadZone(options.TimeZone)
	if err != nil {
		return fmt.Errorf("--time-zone: %w", err)
	}
	advice := "if they are in UTC or in standard time, give " + t.Flag("--column", "HEADING=time (UTC)") +
		" or the same with (LST)"
	if row := skippedHour(stamps, zone); row >= 0 {
		return fmt.Errorf("%s, row %d: the clocks of %s skip this time in spring, so its times are not theirs; %s",
			t.Name, t.Lines[row], zone, advice)
	}
	t.placeStandardTime(stamps, zone)
	switch first := stamps[0]; {
	case first.isSolar:
		t.noteOnce("--time-zone was not used, as its times are solar time, which may be an hour or more from the " +
			"zone's standard time; for the zone's own hours, download it in UTC")
	case first.isStandard:
		t.noteOnce("--time-zone was not used, as its times are already standard time")
	case first.HasDay && !first.NamesClock():
		t.noteOnce(fmt.Sprintf("its times name no clock, and were taken as those of %s, with any summer time; %s",
			zone, advice))
	}
	return options.ToStandard(stamps)
}

func (t *Table) noteOnce(text string) {
	if !slices.Contains(t.Notes, t.Name+": "+text) {
		t.Note("%s", text)
	}
}

// skippedHour finds a stamp that the zone's clocks never show, where a later one shows the same instant. It gives -1
// if there is none.
func skippedHour(stamps []Stamp, zone *time.Location) int {
	skipped := map[int64]int{} // rows, by the time that the clocks show instead
	for row, s := range stamps {
		if !s.HasDay || s.HasOffset || s.isStandard {
			continue
		}
		shownS := int64(s.Seconds())
		if first, found := skipped[shownS]; found {
			return first
		}
		at := onWallClock(shownS, zone, time.Time{})
		if _, aheadS := at.Zone(); at.Unix()+int64(aheadS) != shownS {
			skipped[at.Unix()+int64(aheadS)] = row
		}
	}
	return -1
}

func loadZone(name string) (*time.Location, error) {
	zone, err := time.LoadLocation(name)
	if err != nil {
		return nil, fmt.Errorf("%.40q is not known; give a name such as America/Chicago", name)
	}
	return zone, nil
}

// ToStandard moves dated stamps, which follow each other, to the standard time of the options' zone, or of UTC if
// they have none.
func (o *Options) ToStandard(stamps []Stamp) error {
	zone, err := loadZone(o.TimeZone)
	if err != nil {
		return fmt.Errorf("--time-zone: %w", err)
	}
	toStandard(stamps, zone)
	for i := range stamps {
		stamps[i].HasOffset = false
	}
	return nil
}

func toStandard(stamps []Stamp, zone *time.Location) {
	var last time.Time
	for i, s := range stamps {
		if !s.HasDay && !s.isUnixTime() || s.isStandard {
			continue
		}
		at := time.Unix(int64(s.Seconds())-int64(s.OffsetS), 0).In(zone)
		if !s.HasOffset && !s.isUnixTime() {
			at = onWallClock(int64(s.Seconds()), zone, last)
		}
		last = at
		_, standardS := standardTimeAt(at)
		stamps[i].ClockS += float64(at.Unix() + int64(standardS) - int64(s.Seconds()))
		stamps[i].HasOffset = true
		stamps[i].OffsetS = standardS
	}
}

// standardTimeAt gives the letters and the offset of a zone's time without its summer time. The zone database may
// write Ireland's winter and Morocco's Ramadan as a negative summer time; the clock that is behind is then standard.
func standardTimeAt(at time.Time) (letters string, offsetS int) {
	const year = 366 * 24 * time.Hour
	other := at
	for tries := 0; other.IsDST() && tries < 4; tries++ {
		began, _ := other.ZoneBounds()
		other = began.Add(-time.Second)
	}
	if !at.IsDST() {
		if _, next := at.ZoneBounds(); next.IsDST() && next.Sub(at) < year {
			other = next
		}
	}
	_, ownS := at.Zone()
	if _, otherS := other.Zone(); otherS < ownS {
		return other.Zone()
	}
	return at.Zone()
}

// placeStandardTime gives their offset to stamps in a standard time such as EST, unless that is the zone's own.
func (t *Table) placeStandardTime(stamps []Stamp, zone *time.Location) {
	var noted uint8
	for i := range stamps {
		s := &stamps[i]
		if s.standardTime == 0 || !s.HasDay {
			continue
		}
		named := standardTimes[s.standardTime]
		letters, zoneS := standardTimeAt(time.Unix(int64(s.Seconds()), 0).In(zone))
		namedS := named.offsetNear(zoneS)
		if letters == named.letters || namedS == zoneS {
			continue
		}
		if noted != s.standardTime {
			noted = s.standardTime
			t.noteOnce(fmt.Sprintf("its times are in %s, taken as UTC%+g, and were moved to the standard time of %s",
				named.letters, float64(namedS)/3600, zone))
		}
		s.isStandard = false
		s.HasOffset = true
		s.OffsetS = namedS
	}
}

// onWallClock finds when a zone's clocks show a time. Of the two in autumn, it is the first that follows last.
func onWallClock(shownS int64, zone *time.Location, last time.Time) (at time.Time) {
	for _, aroundS := range []int64{-dayS, dayS} {
		_, aheadS := time.Unix(shownS+aroundS, 0).In(zone).Zone()
		guess := time.Unix(shownS-int64(aheadS), 0).In(zone)
		_, guessAheadS := guess.Zone()
		consistent := guessAheadS == aheadS
		if consistent || at.IsZero() {
			at = guess
		}
		if consistent && at.After(last) {
			break
		}
	}
	return at
}
