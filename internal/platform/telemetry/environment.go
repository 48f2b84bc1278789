package telemetry

import (
	"fmt"
	"log/slog"
	"maps"
	"math"
	"net"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
)

// rule says what a variable may hold.
type rule struct {
	// read gives a value as the SDK expects it, and whether it is good.
	read   func(value string) (string, bool)
	wanted string
	isList bool // Its entries are separated by commas, and each is read alone.
}

// rules follows OpenTelemetry's "Environment Variable Specification" and "OTLP Exporter Configuration". It lists
// the variables that are read here, and those in which the SDK would let a mistake pass or would not name it.
func rules() map[string]rule {
	const maxSpans = 1 << 24 // The SDK makes room for its whole queue at once.
	boolean := oneOf("true", "false")
	all := map[string]rule{
		"OTEL_SDK_DISABLED":            boolean,
		"OTEL_RESOURCE_ATTRIBUTES":     listOf(rule{read: readAttribute, wanted: "KEY=VALUE, percent-encoded"}),
		"OTEL_PROPAGATORS":             listOf(oneOf("tracecontext", "baggage")),
		"OTEL_TRACES_EXPORTER":         listOf(oneOf("otlp", "none")),
		"OTEL_METRICS_EXPORTER":        listOf(oneOf("otlp", "prometheus", "none")),
		"OTEL_METRICS_EXEMPLAR_FILTER": oneOf("always_on", "always_off", "trace_based"),
		"OTEL_TRACES_SAMPLER": oneOf("always_on", "always_off", "traceidratio",
			"parentbased_always_on", "parentbased_always_off", "parentbased_traceidratio"),
		"OTEL_TRACES_SAMPLER_ARG":        {read: readRatio, wanted: "a number from 0 to 1"},
		"OTEL_BSP_SCHEDULE_DELAY":        wholeNumber(1, math.MaxInt32),
		"OTEL_BSP_EXPORT_TIMEOUT":        wholeNumber(0, math.MaxInt32),
		"OTEL_BSP_MAX_QUEUE_SIZE":        wholeNumber(1, maxSpans),
		"OTEL_BSP_MAX_EXPORT_BATCH_SIZE": wholeNumber(1, maxSpans),
	}
	for _, limit := range []string{
		"ATTRIBUTE_VALUE_LENGTH", "ATTRIBUTE_COUNT", "SPAN_ATTRIBUTE_VALUE_LENGTH", "SPAN_ATTRIBUTE_COUNT",
		"SPAN_EVENT_COUNT", "SPAN_LINK_COUNT", "EVENT_ATTRIBUTE_COUNT", "LINK_ATTRIBUTE_COUNT",
	} {
		all["OTEL_"+limit+"_LIMIT"] = wholeNumber(0, math.MaxInt32)
	}
	for _, signal := range []string{"", "TRACES_", "METRICS_"} {
		prefix := "OTEL_EXPORTER_OTLP_" + signal
		all[prefix+"ENDPOINT"] = rule{read: readEndpoint, wanted: "a URL such as http://collector:4318"}
		all[prefix+"PROTOCOL"] = oneOf(overGRPC, overHTTP)
		all[prefix+"INSECURE"] = boolean
	}
	return all
}

// tidyEnvironment warns of each bad value and removes it, as the specification asks, so that its default applies.
// It changes the process's own variables, because the SDK reads them for itself. No value is logged, as a URL
// may hold a password.
func tidyEnvironment(log *slog.Logger) {
	all := rules()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		given := os.Getenv(name)
		if given == "" {
			continue
		}
		kept, whole := all[name].apply(given)
		if !whole {
			log.Warn("a telemetry variable has a bad value, which is ignored",
				"variable", name, "wanted", all[name].wanted)
		}
		_ = os.Setenv(name, kept) // It came from the environment, so it fits there. Empty counts as unset.
	}
}

// apply gives the good part of a value, and whether that is the whole of it.
func (r rule) apply(value string) (kept string, whole bool) {
	entries := []string{value}
	if r.isList {
		entries = strings.Split(value, ",")
	}
	var good []string
	for _, entry := range entries {
		if tidy, ok := r.read(strings.TrimSpace(entry)); ok {
			good = append(good, tidy)
		}
	}
	return strings.Join(good, ","), len(good) == len(entries)
}

func listOf(entry rule) rule {
	return rule{read: entry.read, wanted: "entries separated by commas, each " + entry.wanted, isList: true}
}

func oneOf(words ...string) rule {
	return rule{wanted: "one of " + strings.Join(words, ", "), read: func(value string) (string, bool) {
		word := strings.ToLower(value)
		return word, slices.Contains(words, word)
	}}
}

func wholeNumber(least, most int) rule {
	wanted := fmt.Sprintf("a whole number from %d to %d", least, most)
	return rule{wanted: wanted, read: func(value string) (string, bool) {
		number, err := strconv.Atoi(value)
		return value, err == nil && number >= least && number <= most
	}}
}

func readRatio(value string) (string, bool) {
	ratio, err := strconv.ParseFloat(value, 64)
	return value, err == nil && ratio >= 0 && ratio <= 1
}

func readAttribute(pair string) (string, bool) {
	key, value, found := strings.Cut(pair, "=")
	_, err := url.PathUnescape(value)
	return pair, found && key != "" && err == nil
}

// readEndpoint takes a URL, or HOST:PORT as gRPC does. In place of one that it cannot parse, the SDK uses localhost.
func readEndpoint(value string) (string, bool) {
	_, port, _ := net.SplitHostPort(value)
	if _, err := strconv.Atoi(port); err == nil && !strings.Contains(value, "/") {
		value = "//" + value
	}
	endpoint, err := url.Parse(value)
	if err != nil || value == "" {
		return "", false
	}
	needsHost := endpoint.Scheme == "http" || endpoint.Scheme == "https"
	return value, endpoint.Hostname() != "" || !needsHost
}
