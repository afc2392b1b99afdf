// Package arith is arithmetic on terms, with Prolog's operators: integers of any
// size, and reals. An operation on an integer and a real is one on reals.
package arith

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/clreason/clreason/clif/term"
)

// maxBits bounds a product or power, so that one step cannot take all the memory or time.
const maxBits = 1 << 24

var (
	errZero     = errors.New("division by zero")
	errTooLarge = errors.New("the result is too large")
)

// An Operation computes a number from numbers.
type Operation func(args ...*term.Term) (*term.Term, error)

// A definition says what an operator does on integers and on reals. With no
// integers function, or one that returns nil, the arguments are taken as reals.
type definition struct {
	integers func(x, y *big.Int) (*big.Int, error)
	reals    func(x, y float64) float64
	// rounds turns the real result into an integer.
	rounds bool
}

type signature struct {
	name  string
	arity int
}

func total(f func(z, x, y *big.Int) *big.Int) func(x, y *big.Int) (*big.Int, error) {
	return func(x, y *big.Int) (*big.Int, error) { return f(new(big.Int), x, y), nil }
}

func dividing(f func(z, x, y *big.Int) *big.Int) func(x, y *big.Int) (*big.Int, error) {
	return func(x, y *big.Int) (*big.Int, error) {
		if y.Sign() == 0 {
			return nil, errZero
		}
		return f(new(big.Int), x, y), nil
	}
}

func unary(integer func(z, x *big.Int) *big.Int, onReal func(float64) float64, rounds bool) definition {
	d := definition{reals: func(x, _ float64) float64 { return onReal(x) }, rounds: rounds}
	if integer != nil {
		d.integers = total(func(z, x, _ *big.Int) *big.Int { return integer(z, x) })
	}
	return d
}

func extreme(sign int, reals func(x, y float64) float64) definition {
	return definition{reals: reals, integers: total(func(_, x, y *big.Int) *big.Int {
		if x.Cmp(y) == sign {
			return x
		}
		return y
	})}
}

var definitions = map[signature]definition{
	{"+", 2}:        {integers: total((*big.Int).Add), reals: func(x, y float64) float64 { return x + y }},
	{"-", 2}:        {integers: total((*big.Int).Sub), reals: func(x, y float64) float64 { return x - y }},
	{"*", 2}:        {integers: product, reals: func(x, y float64) float64 { return x * y }},
	{"/", 2}:        {integers: dividing(exactQuotient), reals: func(x, y float64) float64 { return x / y }},
	{"//", 2}:       {integers: dividing((*big.Int).Quo)},
	{"rem", 2}:      {integers: dividing((*big.Int).Rem)},
	{"mod", 2}:      {integers: dividing(modulo)},
	{"gcd", 2}:      {integers: gcd},
	{"^", 2}:        {integers: power, reals: math.Pow},
	{"**", 2}:       {integers: power, reals: math.Pow},
	{"min", 2}:      extreme(-1, math.Min),
	{"max", 2}:      extreme(1, math.Max),
	{"-", 1}:        unary((*big.Int).Neg, func(x float64) float64 { return -x }, false),
	{"+", 1}:        unary((*big.Int).Set, func(x float64) float64 { return x }, false),
	{"abs", 1}:      unary((*big.Int).Abs, math.Abs, false),
	{"sqrt", 1}:     unary(nil, math.Sqrt, false),
	{"float", 1}:    unary(nil, func(x float64) float64 { return x }, false),
	{"floor", 1}:    unary((*big.Int).Set, math.Floor, true),
	{"ceiling", 1}:  unary((*big.Int).Set, math.Ceil, true),
	{"round", 1}:    unary((*big.Int).Set, math.Round, true),
	{"truncate", 1}: unary((*big.Int).Set, math.Trunc, true),
}

func product(x, y *big.Int) (*big.Int, error) {
	if x.BitLen()+y.BitLen() > maxBits {
		return nil, errTooLarge
	}
	return new(big.Int).Mul(x, y), nil
}

// gcd takes quadratic time, so its bound is lower.
func gcd(x, y *big.Int) (*big.Int, error) {
	if min(x.BitLen(), y.BitLen()) > maxBits/16 {
		return nil, errors.New("the arguments of gcd are too large")
	}
	return new(big.Int).GCD(nil, nil, x, y), nil
}

func exactQuotient(z, x, y *big.Int) *big.Int {
	if _, remainder := z.QuoRem(x, y, new(big.Int)); remainder.Sign() != 0 {
		return nil
	}
	return z
}

// modulo has the sign of the divisor.
func modulo(z, x, y *big.Int) *big.Int {
	if z.Rem(x, y); z.Sign() == -y.Sign() {
		z.Add(z, y)
	}
	return z
}

func power(x, y *big.Int) (*big.Int, error) {
	var z *big.Int // stays nil for a negative exponent, which makes the result real
	if y.Sign() >= 0 {
		if x.BitLen() > 1 && (!y.IsInt64() || y.Int64() > maxBits/int64(x.BitLen()-1)) {
			return nil, errTooLarge
		}
		z = new(big.Int).Exp(x, y, nil)
	}
	return z, nil
}

// Lookup returns the operation of an operator at an arity, or nil if there is none.
func Lookup(name string, arity int) Operation {
	d, ok := definitions[signature{name, arity}]
	if !ok {
		return nil
	}
	return func(args ...*term.Term) (*term.Term, error) {
		x, y := args[0], args[len(args)-1]
		if err := CheckNumbers(x, y); err != nil {
			return nil, err
		}
		if d.integers != nil && x.Kind() == term.KindInteger && y.Kind() == term.KindInteger {
			if z, err := d.integers(x.BigInt(), y.BigInt()); err != nil {
				return nil, err
			} else if z != nil {
				return term.BigInteger(z), nil
			}
		}
		if d.reals == nil {
			return nil, fmt.Errorf("%s needs integers", name)
		}
		z := d.reals(toFloat(x), toFloat(y))
		if math.IsNaN(z) || math.IsInf(z, 0) {
			return nil, fmt.Errorf("%s has no finite value here", name)
		}
		if d.rounds {
			whole, _ := big.NewFloat(z).Int(nil)
			return term.BigInteger(whole), nil
		}
		return term.Real(z), nil
	}
}

func toFloat(t *term.Term) float64 {
	x, ok := t.Float64()
	if !ok {
		x, _ = t.BigInt().Float64()
	}
	return x
}

// IsNumber reports whether t is an integer or a real.
func IsNumber(t *term.Term) bool { return t.Kind() == term.KindInteger || t.Kind() == term.KindReal }

// CheckNumbers returns an error for the first term that is not a number.
func CheckNumbers(terms ...*term.Term) error {
	for _, t := range terms {
		switch {
		case IsNumber(t):
		case t.Head() != nil:
			return fmt.Errorf("%s(...) is not a number", t.Head().Text())
		default:
			return fmt.Errorf("%s is not a number", t.Text())
		}
	}
	return nil
}

// Compare returns -1, 0 or 1 as the value of x is below, equal to or above that of y. It is exact.
func Compare(x, y *term.Term) (int, error) {
	if err := CheckNumbers(x, y); err != nil {
		return 0, err
	}
	a, realX := x.Float64()
	if b, realY := y.Float64(); realX && realY {
		return cmp.Compare(a, b), nil
	}
	return exact(x).Cmp(exact(y)), nil
}

func exact(t *term.Term) *big.Float {
	if x, ok := t.Float64(); ok {
		return big.NewFloat(x)
	}
	return new(big.Float).SetInt(t.BigInt())
}

// Relations says, for each comparison, whether it holds when [Compare] gives -1, 0 and 1.
var Relations = map[string][3]bool{
	"<": {true, false, false}, "=<": {true, true, false}, "=:=": {false, true, false},
	">": {false, false, true}, ">=": {false, true, true}, `=\=`: {true, false, true},
}

// Types holds the type tests.
var Types = map[string]func(*term.Term) bool{
	"integer": func(t *term.Term) bool { return t.Kind() == term.KindInteger },
	"real":    func(t *term.Term) bool { return t.Kind() == term.KindReal },
	"number":  IsNumber,
	"atom":    func(t *term.Term) bool { return t.Kind() == term.KindName },
}
