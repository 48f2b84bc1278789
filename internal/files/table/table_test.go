package table

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/wetbulb/wetbulb/internal/contract/units"
	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

var testWants = append([]Want{
	{Kind: units.Named("dry_bulb_c"), Min: -60, Max: 95}, {Kind: units.Named("relative_humidity"), Max: 1}, {Kind: units.Named("pressure_pa"), Min: 5e4, Max: 13e4},
}, TimeWants...)

// said is a table's times and numbers, or its error.
func said(data string, options Options) string {
	t, err := Read("f", []byte(data), options, testWants)
	if err != nil {
		return err.Error()
	}
	var parts []any
	if t.Has("time") || t.Has("date") || t.Has("hour") {
		seconds, err := t.Seconds("time")
		if err != nil {
			return err.Error()
		}
		for _, s := range seconds[0] {
			parts = append(parts, time.Unix(int64(s), 0).UTC().Format("2006-01-02 15:04"))
		}
	}
	for _, want := range testWants[:3] {
		c, err := t.One(want.Name)
		var values []float64
		if c != nil {
			values, err = c.Numbers()
			parts = append(parts, values)
		}
		if err != nil {
			return err.Error()
		}
	}
	return strings.TrimSpace(fmt.Sprintln(parts...))
}

const (
	clean   = "Time,Dry bulb (°C),RH (%),Pressure (Pa)\n2024-02-29 23:00,-1.5,30,101325\n2024-03-01 00:00,20,45.5,99000\n"
	cleanIs = "2024-02-29 23:00 2024-03-01 00:00 [-1.5 20] [0.3 0.455] [101325 99000]"
)

func encoded(e encoding.Encoding, text string) string {
	return rpctest.Must(e.NewEncoder().String(text))
}

func workbook(sheets ...string) string {
	book := excelize.NewFile()
	percent := rpctest.Must(book.NewStyle(&excelize.Style{NumFmt: 9}))
	for _, name := range sheets {
		rpctest.Must(book.NewSheet(name))
		for i, row := range [][]any{
			{"Site readings"}, {}, {"Time", "Dry bulb (°C)", "RH (%)", "Pressure (kPa)"},
			{time.Date(2024, 2, 29, 23, 0, 0, 0, time.UTC), -1.5, 0.3, 101.325}, {time.Date(2024, 3, 1, 0, 0, 0, 0, time.UTC), 20, 0.455, 99},
		} {
			rpctest.Must(0, book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
		}
		rpctest.Must(0, book.SetCellStyle(name, "C4", "C5", percent))
	}
	return rpctest.Must(book.WriteToBuffer()).String()
}

var asPeopleSaveIt = map[string]string{
	"clean":         clean,
	"BOM and CRLF":  "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
	"CR":            strings.ReplaceAll(clean, "\n", "\r"),
	"UTF-16 tabs":   encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(clean, ",", "\t")),
	"UTF-16 no BOM": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
	"Windows-1252":  encoded(charmap.Windows1252, "Journée d'été\n"+clean),
	"Shift_JIS":     encoded(japanese.ShiftJIS, "日時,気温(℃),相対湿度(％),気圧(hPa)\n2024年2月29日23時,-1.5,30,1013.25\n2024年2月29日24時,20,45.5,990\n"),
	"semicolons":    "Report, July\n;;;\n\nDATE;TIME;TDB [°C];RH [%];PRESSURE [Pa]\n29.02.2024;23:00;-1,5;30;101.325\n;;;\n29.02.2024;24:00;20;45,5;99.000\n",
	"US":            "timestamp,temp_f,humidity,pressure\n2/29/2024 11:00 PM,29.3,30%,\"101,325\"\n3/1/2024 12 AM,68,45.5%,\"99,000\"\nTotal,97.3,,\n",
	"units row":     "Date,Hour,Dry bulb,RH,Pressure\n,,degC,%,kPa\n29 Feb 2024,23,−1.5,30,101.325\n\"Mar 1, 2024\",0,20,45.5,99\n",
	"columns":       "Year,Month,Day,Hour,dry_bulb_c,relative_humidity,pressure_pa\n2024,2,29,23,-1.5,0.3,101325\n2024,2,29,24,20,0.455,99000\n",
	"offsets":       "Time,Dry bulb (C),RH (%),Pressure (Pa)\n2024-02-29T23:00:00+01:00,-1.5,30,101325\n2024-03-01T01:00+02:00,20,45.5,99000\n",
	"compact":       "Time,Dry bulb (C),RH (%),Pressure (Pa)\n202402292300,-1.5,30,101325\n202403010000,20,45.5,99000\n",
	"day of year":   "Year,Day,Hour,dry_bulb_c,relative_humidity,pressure_pa\n2024,60,23,-1.5,0.3,101325\n2024,61,0,20,0.455,99000\n",
	"serial days":   "Time,Dry bulb (C),RH (%),Pressure (Pa)\n45351.958333,-1.5,30,101325\n45352,20,45.5,99000\n",
	"xlsx":          workbook("Data"),
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for name, data := range asPeopleSaveIt {
		if got := said(data, Options{}); got != cleanIs {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestMissingCodesAreNoReadings(t *testing.T) {
	got := said("Dry bulb (C),RH (%)\n99.9,99\n-9999,999\nNA,M\n-77,n/a\n", Options{Missing: []string{"-77"}})
	if want := "[NaN NaN NaN NaN] [0.99 NaN NaN NaN]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAmbiguityNamesItsFlag(t *testing.T) {
	for _, c := range []struct {
		data, words string
		settled     Options
		want        string
	}{
		{"Time\n01/02/2024 10:00\n", "--date-order", Options{DateOrder: "dmy"}, "2024-02-01 10:00"},
		{"Dry bulb\n50\n", "--temperature-unit", Options{TemperatureUnit: "F"}, "[10]"},
		{"Dry bulb (C);RH (%)\n1,250;30\n", "--decimal", Options{Decimal: "comma"}, "[1.25] [0.3]"},
		{"Pressure\n750\n", "--column 'f::Pressure=UNIT'", Options{Columns: []string{"Pressure=hPa"}}, "[75000]"},
		{"Tdb (C),Dry bulb (F)\n1,50\n", "--column 'f::", Options{Columns: []string{"B="}}, "[1]"},
		{"Tdb (C),Presure (kPa)\n1,90\n", "did you mean pressure", Options{Columns: []string{"Presure (kPa)=pressure (kPa)"}}, "[1] [90000]"},
		{"Tdb (C)\nodd\n1\nodd\n", `row 2, column A (Tdb (C)): "odd" is not a number`, Options{Missing: []string{"odd"}}, "[NaN 1 NaN]"},
		{"Time (min)\n0:00\n9:00\n", "--column 'f::Time (min)=h'", Options{Columns: []string{"Time (min)=h"}}, "1970-01-01 00:00 1970-01-01 09:00"},
		{"Tdb (C),RH (%)\n20,0.4\n", "=fraction", Options{Columns: []string{"RH=fraction"}}, "[20] [0.4]"},
		{workbook("July", "August"), "--sheet", Options{Sheet: "august"}, cleanIs},
	} {
		if got := said(c.data, Options{}); !strings.Contains(got, c.words) {
			t.Errorf("%.40q: %s; want %s", c.data, got, c.words)
		}
		if got := said(c.data, c.settled); got != c.want {
			t.Errorf("%.40q, settled: %s; want %s", c.data, got, c.want)
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	for data, words := range map[string]string{
		"Tdb (C),RH (%)\n20,5,30\n":                                            "row 2 has 3 cells under 2",
		"Tdb (C),Note\n20,\"open\n21,b\n22,c\n":                                "row 2 opens a quote",
		"Time\n2023-02-28 10:00\n2023-02-29 10:00\n":                           "row 3, column A",
		"Time\n11:30\n11:00\n":                                                 "row 3: the time is earlier",
		"Tdb (C),RH (%)\nwarm,30\n":                                            "row 2, column A",
		"Tdb (C),RH (%)\nwarm,damp\n20,30\n":                                   "row 2, column A",
		"Tdb (Cc)\n20\n":                                                       "did you mean °C",
		"Tdb (C),Humidity (g/kg)\n30,12\n":                                     "is not a unit of relative humidity",
		"Tdb,Pressure\nC,psig\n30,25\n":                                        `"psig" is not a unit of pressure`,
		"Tdb (C),RH (%)\n40,9\n41,9\nTdb (C),RH (%),Pressure (kPa)\n20,9,99\n": "rows 1 and 4 each begin a table",
		"\xd0\xcf\x11\xe0":                                                     "old xls",
	} {
		if got := said(data, Options{}); !strings.Contains(got, words) {
			t.Errorf("%q: %s; want %s", data, got, words)
		}
	}
}

func TestClocksPassMidnightAndLeaveSummerTime(t *testing.T) {
	if got, want := said("Time\n22:30\n02:00\n", Options{}), "1970-01-01 22:30 1970-01-02 02:00"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	// Chicago's clocks went back from 02:00 to 01:00 that night.
	const want = "2024-11-02 23:00 2024-11-03 00:00 2024-11-03 01:00 2024-11-03 02:00"
	for _, times := range []string{"00:00 01:00 01:00 02:00", "05:00Z 06:00Z 07:00Z 08:00Z"} {
		if got := said("Time\n2024-11-03T"+strings.ReplaceAll(times, " ", "\n2024-11-03T"), Options{TimeZone: "America/Chicago"}); got != want {
			t.Errorf("%s: %s", times, got)
		}
	}
}

func TestAYearOfZeroIs2000AmongOtherYears(t *testing.T) {
	for rows, want := range map[string]string{
		"99,12,31,23\n00,1,1,0\n": "1999-12-31 23:00 2000-01-01 00:00",
		"0,12,31,23\n1,1,1,0\n":   "2000-12-31 23:00 2001-01-01 00:00",
		"0,1,1,1\n0,1,1,2\n":      "2001-01-01 01:00 2001-01-01 02:00", // a record with no year of its own
	} {
		if got := said("Year,Month,Day,Hour\n"+rows, Options{}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFilesOfOneRunShareAClock(t *testing.T) {
	options := Options{}.Together()
	for _, data := range []string{"Time\n2025-07-01T03:00Z\n", "Time\n2025-07-01T12:00+09:00\n", "Time (GMT-05:00)\n2025-06-30 22:00\n", "Time (UTC−5)\n2025-06-30 22:00\n"} {
		if got := said(data, options); got != "2025-07-01 03:00" {
			t.Errorf("%q: %s", data, got)
		}
	}
}

func TestOptionsAreNeverIgnored(t *testing.T) {
	for _, c := range []struct {
		data    string
		options Options
		want    string
	}{
		{"Time (UTC)\n2025-07-01 00:00\n", Options{TimeZone: "America/Chicago"}, "2025-06-30 18:00"},
		{"time_s\n1751328000\n", Options{TimeZone: "America/Chicago"}, "2025-06-30 18:00"},
		{"Time\n07.01.2025 10:00\n", Options{DateOrder: "mdy"}, "2025-07-01 10:00"},
		{"Time\n25-Jul-01 10:00\n", Options{DateOrder: "ymd"}, "2025-07-01 10:00"},
		{"T101 (F)\n86\n", Options{Columns: []string{"T101=Dry bulb"}, TemperatureUnit: "C"}, "[30]"},
		{"Tdb (C)\n86\n", Options{Columns: []string{"tdb=F"}}, "[30]"},
		{"Tdb (C),Baro\n20,84\n", Options{Columns: []string{"Baro=kPa"}}, "which is not one of"},
		{workbook("Data"), Options{Decimal: "comma"}, cleanIs},
		{"Tdb (F)\n-99.9\n50\n", Options{}, "[NaN 10]"},
		{"Id,Tdb (C)\n1,20\n# 2,21\n# checked\n", Options{}, "[20 21]"},
		{"Place,Tdb\n,C\nRoof,ERR\nHall,30\n", Options{}, "row 3, column B"},
		{"Date,Time\n2025-07-01,10:00\n,11:00\n", Options{}, "2025-07-01 10:00 2025-07-01 11:00"},
		{"Id\tPressure (Pa)\n1\t90.000\n", Options{}, "--decimal"},
	} {
		if got := said(c.data, c.options); !strings.Contains(got, c.want) {
			t.Errorf("%.50q: %s; want %s", c.data, got, c.want)
		}
	}
}

func TestWhatIsLeftOutIsAlwaysNoted(t *testing.T) {
	titles := rpctest.Must(Read("f", []byte("Tdb (C),RH (%)\n1,2\n"+strings.Repeat("the logger was reset\n", 30)+"Total,2\n"), Options{}, testWants))
	book := rpctest.Must(excelize.OpenReader(strings.NewReader(workbook("2023", "2024"))))
	rpctest.Must(0, book.RemoveCol("2024", "D"))
	sheets := rpctest.Must(Read("f", rpctest.Must(book.WriteToBuffer()).Bytes(), Options{}, testWants))
	for _, words := range []string{"22 more are like it", "headed Total", `sheets ["2024"]`} {
		if notes := fmt.Sprint(titles.Notes, sheets.Notes); !strings.Contains(notes, words) {
			t.Errorf("no %q in %s", words, notes)
		}
	}
}

func TestLimits(t *testing.T) {
	for data, words := range map[string]string{
		strings.Repeat("1\n", MaxRows+1): "the limit is 5000000", strings.Repeat("1,", 2000): "1000 columns",
	} {
		if got := said(data, Options{}); !strings.Contains(got, words) {
			t.Errorf("%s; want %s", got, words)
		}
	}
	path := filepath.Join(t.TempDir(), "big")
	rpctest.Must(0, os.WriteFile(path, make([]byte, 1<<20+1), 0o600))
	budget := Options{}.Together().Budget
	if _, err := budget.Load(path, 1<<20); err == nil || !strings.Contains(err.Error(), "limit of 1 MiB") {
		t.Error(err)
	}
}

func FuzzRead(f *testing.F) {
	for _, data := range asPeopleSaveIt {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data string) {
		if first := said(data, Options{}); first != said(data, Options{}) {
			t.Errorf("%q reads two ways", data)
		}
	})
}
