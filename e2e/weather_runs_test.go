package e2e

import (
	"testing"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
	"github.com/wetbulb/wetbulb/internal/testkit/weathertest"
)

const (
	hoursInYear = 8760
	merkelModel = `{"model": "CANAL_MODEL_MERKEL"}`
)

// BenchmarkTenTimesTheHours prints the processor time of each weather run over one year and over ten.
// "make bench" runs it, and -bench TenTimesTheHours/NAME runs one row.
func BenchmarkTenTimesTheHours(b *testing.B) {
	row := func(name string, c call) {
		b.Run(name, func(b *testing.B) {
			oneS := servingS(b, binary, c.over(1))
			tenS := servingS(b, binary, c.over(10))
			ratio(name+": ten years over one", tenS/oneS, "at most 12", "%.3f s and %.3f s", oneS, tenS)
		})
	}
	calls := exampleCalls()
	for _, name := range []string{
		"RateRoomWeather", "SizeRoomWeather", "RateSeason", "RateTowerWeather", "SearchHeatSink",
	} {
		row(name, calls[name])
	}
	row("ClosedLoop", closedLoop(b, `{}`))
	row("MerkelLoop", closedLoop(b, merkelModel))
}

// closedLoop is a canal of 95 passes under a heat load, with changes in JSON, and as yet no weather.
func closedLoop(b testing.TB, changes string) call {
	const loop = `{"heat_load_w": 2e9, "summary_only": true, "canal": {
		"flow_kg_per_s": 63000, "passes": 95, "rows": 4, "module": {"catalogue": "CATALOGUE_MODULE_CERAMIC"}}}`
	return call{exampleCalls()["RateWeather"].method, rpctest.Parse[canalv1.RateWeatherRequest](b, loop, changes)}
}

// over puts some years of desertWeather in the place of the request's own.
func (c call) over(years int) call {
	request := proto.Clone(c.request)
	weather := protoreflect.ValueOfMessage(desertWeather(years).ProtoReflect())
	request.ProtoReflect().Set(c.method.Input().Fields().ByName("weather"), weather)
	return call{c.method, request}
}

// desertWeather is made up, and about as hot, as dry and as high as Tucson.
func desertWeather(years int) *commonv1.Weather {
	w := weathertest.Synthetic(years * hoursInYear)
	for hour := range w.TimeS {
		w.Air.DryBulbC[hour] = 13 + 0.8*w.Air.DryBulbC[hour]
		w.Air.DewPointC[hour] = 0.6 * w.Air.DewPointC[hour]
		w.Air.PressurePa[hour] -= 7000
	}
	return w
}
