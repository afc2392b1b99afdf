package linear

import (
	"maps"
	"math/big"
	"slices"
)

// A Sum is a constant plus multiples of variables, which are numbered from 0. It never changes.
type Sum struct {
	constant *big.Rat
	// coefficients has no zero.
	coefficients map[int]*big.Rat
}

// Constant returns the sum that has no variable.
func Constant(value *big.Rat) Sum { return Sum{constant: value} }

// Variable returns the sum that is one variable.
func Variable(i int) Sum { return Sum{new(big.Rat), map[int]*big.Rat{i: big.NewRat(1, 1)}} }

// Value returns nil if s has a variable.
func (s Sum) Value() *big.Rat {
	if len(s.coefficients) > 0 {
		return nil
	}
	return s.constant
}

// Variables returns the variables of s, in order.
func (s Sum) Variables() []int { return slices.Sorted(maps.Keys(s.coefficients)) }

// Plus returns s + t.
func (s Sum) Plus(t Sum) Sum { return s.plusMultiple(big.NewRat(1, 1), t) }

// Minus returns s − t.
func (s Sum) Minus(t Sum) Sum { return s.plusMultiple(big.NewRat(-1, 1), t) }

// Times returns s multiplied by a factor.
func (s Sum) Times(factor *big.Rat) Sum { return Constant(new(big.Rat)).plusMultiple(factor, s) }

func (s Sum) plusMultiple(factor *big.Rat, t Sum) Sum {
	combine := func(a, b *big.Rat) *big.Rat {
		result := new(big.Rat).Mul(factor, b)
		if a != nil {
			result.Add(result, a)
		}
		return result
	}
	sum := Sum{combine(s.constant, t.constant), make(map[int]*big.Rat, len(s.coefficients))}
	maps.Copy(sum.coefficients, s.coefficients)
	for i, b := range t.coefficients {
		if sum.coefficients[i] = combine(s.coefficients[i], b); sum.coefficients[i].Sign() == 0 {
			delete(sum.coefficients, i)
		}
	}
	return sum
}

// at returns the value of s. A variable that has no value counts as 0.
func (s Sum) at(values map[int]*big.Rat) *big.Rat {
	total := new(big.Rat).Set(s.constant)
	for i, coefficient := range s.coefficients {
		if values[i] != nil {
			total.Add(total, new(big.Rat).Mul(coefficient, values[i]))
		}
	}
	return total
}

// TooLarge reports whether a number of s is too long to go on computing with.
func (s Sum) TooLarge() bool {
	const maxBits = 4096
	large := func(x *big.Rat) bool { return x.Num().BitLen()+x.Denom().BitLen() > maxBits }
	for _, coefficient := range s.coefficients {
		if large(coefficient) {
			return true
		}
	}
	return large(s.constant)
}
