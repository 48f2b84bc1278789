package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// The values are the defaults that the contract states.
func TestTheTableEndsWithEachAssumptionOnce(t *testing.T) {
	for command, want := range map[string]string{
		canal:                              "  --ntu-uncertainty is taken as 15 %\n",
		canal + " --sweep passes=10,20,30": "  --pressure is taken as 101.3 kPa\n",
		exampleOf(t, "canal rate"):         "  --pressure is taken as 14.7 psi\n",
		exampleOf(t, "psychro mix-air"):    "  in 2 entries of --streams, the air pressure is taken as 14.7 psi\n",
	} {
		_, section, _ := strings.Cut(succeed(t, command), "\nAssumptions\n")
		if strings.Count(section, want) != 1 || strings.Contains(section, "\n\n") {
			t.Errorf("%s: want %q once in\n%s", command, want, section)
		}
	}
}

func TestAssumptionsHaveASheetAndStayOutOfCSV(t *testing.T) {
	book := rpctest.Must(excelize.OpenReader(strings.NewReader(succeed(t, canal+" --format xlsx"))))
	rows := fmt.Sprint(rpctest.Must(book.GetRows("assumptions")))
	if !strings.HasPrefix(rows, "[[input assumption]") || !strings.Contains(rows, "[--pressure is taken as 101.3 kPa]") {
		t.Error(rows)
	}
	for _, flags := range []string{" --format csv", " --show cold_water", " --pressure 1bar"} {
		if stdout, stderr, _ := wetbulb(t, canal+flags); strings.Contains(stdout+stderr, "--pressure") {
			t.Errorf("%s: %s%s", flags, stdout, stderr)
		}
	}
}
