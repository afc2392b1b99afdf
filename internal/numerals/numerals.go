// Package numerals converts between rational numbers and their numerals. Different numerals
// denote different individuals, so each number has exactly one: decimal if that is exact, and otherwise n/d.
package numerals

import (
	"math/big"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// Of returns the numeral of a number.
func Of(value *big.Rat) *term.Term {
	if digits, exact := value.FloatPrec(); exact {
		return term.Numeral(value.FloatString(digits))
	}
	return term.Numeral(value.String())
}

// Parse returns the number that is written like 7, -1, 2.50, .5 or 1/3, and nil for any other text.
func Parse(text string) *big.Rat {
	unsigned, negative := strings.CutPrefix(text, "-")
	above, below := unsigned, "1"
	if whole, fraction, ok := strings.Cut(unsigned, "."); ok && fraction != "" {
		above, below = whole+fraction, "1"+strings.Repeat("0", len(fraction))
	} else if numerator, denominator, ok := strings.Cut(unsigned, "/"); ok {
		above, below = numerator, denominator
	}
	n, d := natural(above), natural(below)
	if n == nil || d == nil || d.Sign() == 0 {
		return nil
	}
	if negative {
		n.Neg(n)
	}
	return new(big.Rat).SetFrac(n, d)
}

func natural(digits string) *big.Int {
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return nil
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}
