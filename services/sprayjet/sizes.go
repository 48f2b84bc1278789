package sprayjet

import (
	"cmp"
	"math"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/droplet"
	"github.com/wetbulb/wetbulb/internal/quantity"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

const (
	micrometre     = 1e-6
	defaultClasses = 30
	// leastClassM is the smallest class that is solved. Such drops last under a millisecond.
	leastClassM = 0.1 * micrometre
)

func oneSize(diameterUm float64) []droplet.Class {
	return []droplet.Class{{DiameterM: diameterUm * micrometre, Share: 1}}
}

// readSizes cuts the DropSizes at a path of a checked request into classes. It
// returns none when the report says why.
func readSizes(report *quantity.Report, path string, sizes *commonv1.DropSizes) []droplet.Class {
	if !report.Valid(path) {
		return nil
	}
	if sizes.DiameterUm != nil || sizes.Bins != nil {
		if sizes.Classes != nil || sizes.MinDiameterUm != nil || sizes.MaxDiameterUm != nil {
			report.Refuse(path, "classes, min_diameter_um and max_diameter_um are for a distribution; leave them out with one size or with bins")
		}
		if sizes.Bins != nil {
			return readBins(report, path+".bins", sizes.Bins)
		}
		return oneSize(*sizes.DiameterUm)
	}

	distribution := readDistribution(report, path, sizes)
	if distribution == nil {
		return nil
	}
	minM, maxM := sizes.GetMinDiameterUm()*micrometre, cmp.Or(sizes.GetMaxDiameterUm()*micrometre, math.Inf(1))
	if !(distribution.Below(maxM)-distribution.Below(minM) > 0.01) {
		report.Refuse(path, "under 1 %% of the distribution's volume lies from min_diameter_um to max_diameter_um")
		return nil
	}
	classes := droplet.Classes(distribution, minM, maxM, int(cmp.Or(sizes.GetClasses(), defaultClasses)))
	if largestM := classes[len(classes)-1].DiameterM; largestM > droplet.MaxBeardDiameterM {
		report.Refuse(path, "the largest class is %.0f µm, and no drop is over 7000 µm; give max_diameter_um", largestM/micrometre)
	} else if classes[0].DiameterM < leastClassM {
		report.Refuse(path, "the smallest class is %.2g µm, under the model's 0.1 µm; give min_diameter_um", classes[0].DiameterM/micrometre)
	}
	return classes
}

func readDistribution(report *quantity.Report, path string, sizes *commonv1.DropSizes) droplet.Distribution {
	if r := sizes.RosinRammler; r != nil {
		return droplet.RosinRammler{DiameterM: r.GetDiameterUm() * micrometre, Spread: r.GetSpread()}
	}
	if l := sizes.LogNormal; l != nil {
		return droplet.LogNormal{MedianM: l.GetVolumeMedianUm() * micrometre, GeometricDeviation: l.GetGeometricDeviation()}
	}
	sauterUm, dv90Um := sizes.DataSheet.GetSauterDiameterUm(), sizes.DataSheet.GetDv90Um()
	distribution, ok := droplet.FromDataSheet(sauterUm*micrometre, dv90Um*micrometre)
	if !ok {
		report.Refuse(path+".data_sheet.dv90_um", "no distribution has a Dv90 of %g µm with a Sauter diameter of %g µm; give from %.4g to %.4g µm",
			dv90Um, sauterUm, sauterUm*droplet.Dv90OverSauter(droplet.MaxSpread), sauterUm*droplet.Dv90OverSauter(droplet.MinSpread))
		return nil
	}
	return distribution
}

func readBins(report *quantity.Report, path string, bins *commonv1.SizeBins) (classes []droplet.Class) {
	amounts, amountPath := bins.Volume, path+".volume"
	if len(bins.Count) > 0 {
		amounts, amountPath = bins.Count, path+".count"
	}
	quantity.CheckRising(report, path+".diameter_um", bins.DiameterUm)
	if report.CheckLength(amountPath, len(amounts), len(bins.DiameterUm)); !report.Valid(path) {
		return nil
	}
	total, rising := 0.0, len(amounts) > 3
	for i, diameterUm := range bins.DiameterUm {
		volume := amounts[i]
		if len(bins.Count) > 0 {
			volume *= diameterUm * diameterUm * diameterUm
		}
		if volume > 1e-200 {
			classes, total = append(classes, droplet.Class{DiameterM: diameterUm * micrometre, Share: volume}), total+volume
		}
		rising = rising && (i == 0 || amounts[i] >= amounts[i-1])
	}
	if len(classes) == 0 {
		report.Refuse(amountPath, "every bin is empty")
	} else if last := amounts[len(amounts)-1]; rising && amounts[0] < last && (math.Abs(last-1) < 0.01 || math.Abs(last-100) < 1) {
		report.Warn("BINS_LOOK_CUMULATIVE", amountPath, "the amounts rise to %g like a running total, and were read as each bin's own", last)
	}
	for i := range classes {
		classes[i].Share /= total
	}
	return classes
}

// scaled makes every drop larger by a factor.
func scaled(classes []droplet.Class, factor float64) (out []droplet.Class) {
	for _, c := range classes {
		out = append(out, droplet.Class{DiameterM: c.DiameterM * factor, Share: c.Share})
	}
	return out
}

func classMessages(classes []cloud.ClassState) (messages []*commonv1.DropClass) {
	for _, c := range classes {
		messages = append(messages, &commonv1.DropClass{
			StartDiameterUm: c.DiameterM / micrometre, DiameterUm: c.NowM / micrometre,
			WaterFlowKgPerS: c.WaterKgPerS, SpeedMPerS: c.MPerS, WaterC: max(c.WaterC, 0),
		})
	}
	return messages
}
