package arith

import (
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
)

func read(text string) *term.Term {
	if n, ok := new(big.Int).SetString(text, 10); ok {
		return term.BigInteger(n)
	}
	if x, err := strconv.ParseFloat(text, 64); err == nil {
		return term.Real(x)
	}
	return term.Name(text)
}

func TestOperations(t *testing.T) {
	for call, want := range map[string]string{
		"+ 9223372036854775807 1":  "9223372036854775808",
		"- -9223372036854775808":   "9223372036854775808",
		"- 9223372036854775808 1":  "9223372036854775807",
		"* 2 1.5":                  "3.0",
		"/ 6 3":                    "2",
		"/ 7 2":                    "3.5",
		"// -7 2":                  "-3",
		"rem -7 2":                 "-1",
		"mod -7 2":                 "1",
		"mod 7 -2":                 "-1",
		"mod 6 -2":                 "0",
		"gcd -12 18":               "6",
		"^ 2 64":                   "18446744073709551616",
		"^ -1 9223372036854775809": "-1",
		"** 2 -1":                  "0.5",
		"min 2 -3":                 "-3",
		"max 2 -3":                 "2",
		"abs -2.5":                 "2.5",
		"sqrt 9":                   "3.0",
		"float 1":                  "1.0",
		"floor -2.5":               "-3",
		"ceiling -2.5":             "-2",
		"round 2.5":                "3",
		"truncate 1e20":            "100000000000000000000",

		"/ 1 0":         "division by zero",
		"mod 1 0":       "division by zero",
		"/ 1.0 0":       "/ has no finite value here",
		"sqrt -1":       "sqrt has no finite value here",
		"* 1e308 10":    "* has no finite value here",
		"// 1.5 1":      "// needs integers",
		"^ 2 100000000": "the result is too large",
		"+ 1 a":         "a is not a number",
	} {
		words := strings.Fields(call)
		var args term.Hedge
		for _, word := range words[1:] {
			args = append(args, read(word))
		}
		z, err := Lookup(words[0], len(args))(args...)
		if err != nil && err.Error() != want || err == nil && !term.Equal(z, read(want)) {
			t.Errorf("%s: got %v, %v; want %s", call, z, err, want)
		}
	}
	if Lookup("sqrt", 2) != nil {
		t.Error("sqrt has two arguments")
	}
}

func TestOneStepIsBounded(t *testing.T) {
	huge := term.BigInteger(new(big.Int).Lsh(big.NewInt(1), maxBits/2))
	for _, name := range []string{"*", "gcd"} {
		if _, err := Lookup(name, 2)(huge, huge); err == nil {
			t.Errorf("%s took numbers of %d bits", name, maxBits/2)
		}
	}
}

func TestCompareIsExact(t *testing.T) {
	ascending := strings.Fields("-1e300 -9223372036854775809 -1 -0.5 0 0.5 9007199254740992.0 9007199254740993 9223372036854775808 1e300")
	for i, x := range ascending {
		for j, y := range ascending {
			if got, err := Compare(read(x), read(y)); err != nil || got != max(-1, min(1, i-j)) {
				t.Errorf("%s against %s: got %d, %v", x, y, got, err)
			}
		}
	}
	if _, err := Compare(read("a"), read("1")); err == nil {
		t.Error("a name was compared")
	}
}
