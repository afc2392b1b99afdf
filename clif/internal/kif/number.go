package kif

import (
	"strconv"
	"strings"
)

// maxExponent keeps a short number from standing for a very long numeral.
const maxExponent = 1000

// canonical returns the one spelling that a number shares with all of the same
// value: decimal, with no exponent, plus sign or idle zero. Numerals with
// different spellings denote different things, so nothing may be rounded.
func canonical(number string) (string, bool) {
	mantissa, power, scaled := strings.Cut(strings.ToLower(number), "e")
	whole, fraction, _ := strings.Cut(strings.TrimLeft(mantissa, "+-"), ".")
	digits, point := whole+fraction, len(whole)
	if scaled {
		exponent, err := strconv.Atoi(power)
		if err != nil || exponent > maxExponent || exponent < -maxExponent {
			return "", false
		}
		point += exponent
	}
	if point < 0 {
		digits, point = strings.Repeat("0", -point)+digits, 0
	}
	digits += strings.Repeat("0", max(0, point-len(digits)))
	whole, fraction = strings.TrimLeft(digits[:point], "0"), strings.TrimRight(digits[point:], "0")
	if whole == "" {
		whole = "0"
	}
	if fraction != "" {
		whole += "." + fraction
	}
	if number[0] == '-' && whole != "0" {
		whole = "-" + whole
	}
	return whole, true
}
