package trial

import (
	"context"
	"math"
	"slices"
	"sort"
)

// usualDays is how far on each side of an hour the log shows what is usual for it.
const usualDays = 7

// usualOutput is what the plant gives at some time. Its band reaches to the usual output of the hours on each
// side, so that a step which comes every day is not wild. A reading is wild if it is over limitW outside the band.
type usualOutput struct{ centreW, lowW, highW, limitW float64 }

// excess is how far a reading is over the band, or under it, in limits. It is zero where nothing is known.
func (u usualOutput) excess(powerW float64) float64 {
	if u.centreW == 0 {
		return 0
	}
	return (powerW - min(max(powerW, u.lowW), u.highW)) / u.limitW
}

// hour is the readings in one hour, counted from the log's start.
type hour struct {
	index    int
	from, to int
	medianW  float64
	ordinary bool // it has no mist, and is in no shutdown
	usual    usualOutput
}

func (m Method) splitIntoHours(timeS, powerW []float64, trials []Period) []hour {
	spanS := timeS[len(timeS)-1] - timeS[0]
	hours := make([]hour, 0, min(len(timeS), int(spanS/hourS)+1))
	for i, t := range timeS {
		if index := int((t - timeS[0]) / hourS); i == 0 || index != hours[len(hours)-1].index {
			hours = append(hours, hour{index: index, from: i})
		}
		hours[len(hours)-1].to = i + 1
	}
	for i, h := range hours {
		hours[i].medianW = median(powerW[h.from:h.to])
		hours[i].ordinary = !m.misted(trials, Period{timeS[h.from], timeS[h.to-1]})
	}
	return hours
}

// usualHours splits the readings into hours. The usual output of each is the median of that hour on nearby days
// or, where the log has too few of those, of all nearby hours. Only ordinary hours count in either.
func (m Method) usualHours(ctx context.Context, timeS, powerW []float64, trials []Period) ([]hour, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	hours := m.splitIntoHours(timeS, powerW, trials)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	markShutdowns(hours)
	sameHourW, allHoursW, err := nearbyMedians(ctx, hours)
	if err != nil {
		return nil, err
	}
	sameHourRangeW := quartileRangeW(hours, powerW, sameHourW)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	allHoursRangeW := quartileRangeW(hours, powerW, allHoursW)
	for i, h := range hours {
		if h.usual.centreW > 0 {
			continue
		}
		centresW, rangeW := sameHourW, sameHourRangeW
		if sameHourW[i] == 0 {
			centresW, rangeW = allHoursW, allHoursRangeW
		}
		u := usualOutput{centreW: centresW[i], lowW: centresW[i], highW: centresW[i]}
		u.limitW = max(wildQuartileRanges*rangeW, wildShare*u.centreW)
		for _, besideW := range centresW[max(i-1, 0):min(i+2, len(hours))] {
			if besideW > 0 {
				u.lowW = min(u.lowW, besideW)
				u.highW = max(u.highW, besideW)
			}
		}
		hours[i].usual = u
	}
	return hours, ctx.Err()
}

// markShutdowns finds the long runs of hours at a low output, which would otherwise become the usual.
// It gives them as their usual output the upper quartile of all hours.
func markShutdowns(hours []hour) {
	mediansW := make([]float64, len(hours))
	for i, h := range hours {
		mediansW[i] = h.medianW
	}
	slices.Sort(mediansW)
	runningW := mediansW[3*len(mediansW)/4]
	for from, to := 0, 0; from < len(hours); from = to + 1 {
		for to = from; to < len(hours) && hours[to].medianW < loadChangeShare*runningW; {
			to++
		}
		if float64(to-from)*hourS < loadChangeS {
			continue
		}
		for i := from; i < to; i++ {
			hours[i].ordinary = false
			hours[i].usual = usualOutput{runningW, runningW, runningW, wildShare * runningW}
		}
	}
}

// nearbyMedians gives each hour the median of the same hour on other days, and of all hours. Each is zero
// unless it rests on three values or more, so that one outage cannot set it.
func nearbyMedians(ctx context.Context, hours []hour) (sameHourW, allHoursW []float64, err error) {
	mediansW := func(from, to, step, skip int) (found []float64) {
		for i := sort.Search(len(hours), func(i int) bool { return hours[i].index >= from }); i < len(hours); i++ {
			if h := hours[i]; h.index > to {
				break
			} else if h.ordinary && h.index != skip && (h.index-from)%step == 0 {
				found = append(found, h.medianW)
			}
		}
		return found
	}
	const reach = 24 * usualDays
	sameHourW = make([]float64, len(hours))
	allHoursW = make([]float64, len(hours))
	for i, h := range hours {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if found := mediansW(h.index-reach, h.index+reach, 24, h.index); len(found) >= 3 {
			sameHourW[i] = median(found)
		}
		if i > 0 && h.index/24 == hours[i-1].index/24 { // once a day is enough
			allHoursW[i] = allHoursW[i-1]
		} else if found := mediansW(h.index-reach, h.index+reach, 1, -1); len(found) >= 3 {
			allHoursW[i] = median(found)
		}
	}
	return sameHourW, allHoursW, nil
}

// quartileRangeW is the interquartile range of ordinary readings about their hours' centres, where known.
func quartileRangeW(hours []hour, powerW, centresW []float64) float64 {
	residualsW := make([]float64, 0, len(powerW))
	for i, h := range hours {
		if !h.ordinary || centresW[i] == 0 {
			continue
		}
		for _, watts := range powerW[h.from:h.to] {
			residualsW = append(residualsW, watts-centresW[i])
		}
	}
	if len(residualsW) == 0 {
		return math.Inf(1)
	}
	slices.Sort(residualsW)
	return residualsW[3*len(residualsW)/4] - residualsW[len(residualsW)/4]
}

// median takes one value or more, and leaves them in their order.
func median(values []float64) float64 {
	sorted := slices.Clone(values)
	slices.Sort(sorted)
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
