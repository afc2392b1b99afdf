package tptp

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// maxDigits bounds the length and the exponent of a number, and so the work on it.
const maxDigits = 1000

var errTooLong = fmt.Errorf("is too long: the limit for a number is %d characters, and an exponent of %[1]d", maxDigits)

// canonical returns the one spelling that a number shares with all of the same
// value, since numerals with different spellings denote different things. It is
// decimal where that is exact, as in SUO-KIF, and otherwise in lowest terms.
func canonical(number string) (string, error) {
	if len(number) > maxDigits {
		return "", errTooLong
	}
	if _, power, scaled := strings.Cut(strings.ToLower(number), "e"); scaled {
		if exponent, err := strconv.Atoi(power); err != nil || exponent > maxDigits || exponent < -maxDigits {
			return "", errTooLong
		}
	}
	// The parts are read one by one, because big.Rat takes those of 010/3 for octal.
	above, below, fraction := strings.Cut(number, "/")
	value, _ := new(big.Rat).SetString(above)
	if fraction {
		divisor, _ := new(big.Rat).SetString(below)
		if divisor.Sign() == 0 {
			return "", errors.New("is not a number: it divides by zero")
		}
		value.Quo(value, divisor)
	}
	if digits, exact := value.FloatPrec(); exact {
		return value.FloatString(digits), nil
	}
	return value.String(), nil
}
