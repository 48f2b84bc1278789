package units

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Money has no dimension, and no currency is converted to another: a sign only says that a number is money.
const (
	currencySigns = `(?:US|CA|AU|NZ|HK|[ACRS])?\$|[€£¥￥₹₩₪₺₱円元]`
	currencyCodes = `USD|EUR|GBP|JPY|CNY|RMB|INR|KRW|AUD|CAD|NZD|CHF|SEK|NOK|DKK|PLN|AED|SAR|ZAR|BRL|MXN|SGD`
	currency      = currencySigns + `|(?i:` + currencyCodes + `|dollars?|euros?|yen)`
	multiple      = `[kKM]|(?i:thousand|million)`
)

var (
	// leadingCurrency matches $60/MWh, with its currency, its digits, any multiple, and the rest.
	leadingCurrency = regexp.MustCompile(`^(` + currency + `) *([-+]?[\d.,]*\d)(?: *(` + multiple + `)\b)?(.*)$`)
	// trailingCurrency matches 250,000 USD, with its digits and its unit.
	trailingCurrency = regexp.MustCompile(`^([-+]?[\d.,]*\d) *((?:` + multiple + `)? *(?:` + currency + `).*)$`)
	// moneyUnit matches the part of a unit before its slash, with its multiple, its currency, or its word for cents.
	moneyUnit = regexp.MustCompile(`^(?:(` + multiple + `)? *(` + currency + `)|(?i:(c|¢|ct|cents?|p|pence)))?$`)
	// counted matches the part after the slash, with any count, as in 1000 gal.
	counted   = regexp.MustCompile(`^(10*|1(?:0{0,2})(?:,000)+)? *(\pL.*)$`)
	slash     = regexp.MustCompile(`/|(^| |_)per[ _]`)
	thousands = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$`)
	// oneMark matches 1,250 and 1.250, each of which is one number in English and another in German.
	oneMark = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)

	multiples     = map[string]float64{"": 1, "k": 1e3, "thousand": 1e3, "m": 1e6, "million": 1e6}
	currencyNames = strings.NewReplacer("US$", "$", "USD", "$", "DOLLARS", "$", "DOLLAR", "$",
		"EUROS", "€", "EURO", "€", "EUR", "€", "GBP", "£", "JPY", "¥", "YEN", "¥", "円", "¥", "￥", "¥")
)

// isMoney is true of a sum of money, and of a price for some unit.
func (k Kind) isMoney() bool { return k.mentions("price", "cost") }

// CurrencyLast moves a currency from before a number to its unit, so that $60/MWh is 60 $/MWh.
// It leaves any other text alone.
func CurrencyLast(text string) string {
	m := leadingCurrency.FindStringSubmatch(text)
	if m == nil {
		return text
	}
	return m[2] + " " + m[3] + m[1] + m[4]
}

// plainMoney writes an amount of money as any other is written, and leaves other text alone.
// Only a number with a currency may have commas for thousands: a shell makes an unquoted $250,000 into 50,000.
func plainMoney(text string) (string, error) {
	m := trailingCurrency.FindStringSubmatch(CurrencyLast(text))
	if m == nil {
		return text, nil
	}
	digits, unit := m[1], m[2]
	isSum := !slash.MatchString(unit) && moneyIn(unit) == 1
	hasComma := strings.Contains(digits, ",")
	// A sum has no thousandths, so its point may separate thousands. A price in euros may have a decimal comma.
	if oneMark.MatchString(digits) && (isSum && !hasComma || !isSum && hasComma && Currency(unit) == "€") {
		return "", fmt.Errorf("%.40q could be a decimal or thousands; write it with no thousands separator", text)
	}
	if thousands.MatchString(digits) {
		digits = strings.ReplaceAll(digits, ",", "")
	}
	return digits + " " + unit, nil
}

// moneyIn is the size of a unit of money, such as k$ or a cent, in its currency. It is 0 for any other unit.
func moneyIn(unit string) float64 {
	m := moneyUnit.FindStringSubmatch(strings.TrimSpace(unit))
	switch {
	case m == nil:
		return 0
	case m[3] != "":
		return 0.01
	}
	return multiples[strings.ToLower(m[1])]
}

// Currency gives the currency that a unit names, in one spelling, or "".
func Currency(unit string) string {
	m := moneyUnit.FindStringSubmatch(strings.TrimSpace(slash.Split(unit, 2)[0]))
	if m == nil {
		return ""
	}
	return currencyNames.Replace(strings.ToUpper(m[2]))
}

// parseMoney reads units such as $, c/kWh and $ per 1000 gal. It leaves those with no money or count to parse.
func parseMoney(text string) (unit, bool) {
	parts := slash.Split(text, 2)
	size := moneyIn(parts[0])
	if size == 0 {
		return parse(text)
	}
	if len(parts) == 1 {
		return unit{size: size}, true
	}
	m := counted.FindStringSubmatch(strings.TrimSpace(parts[1]))
	if m == nil {
		return unit{}, false
	}
	if count, err := strconv.ParseFloat(strings.ReplaceAll(m[1], ",", ""), 64); err == nil {
		size /= count
	}
	u, ok := parse("/" + m[2])
	u.size *= size
	return u, ok
}
