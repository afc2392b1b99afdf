// Package linear solves linear constraints over the rationals, by Fourier–Motzkin elimination.
package linear

import (
	"math/big"
	"slices"
)

// A Relation compares a sum with 0.
type Relation uint8

// The relations.
const (
	Less Relation = iota
	AtMost
	Equal
	Unequal
)

// A Constraint says that Sum stands in the Relation to 0.
type Constraint struct {
	Sum      Sum
	Relation Relation
}

// Negate returns the constraint that holds exactly where c does not.
func (c Constraint) Negate() Constraint {
	opposite := [...]Relation{Less: AtMost, AtMost: Less, Equal: Unequal, Unequal: Equal}[c.Relation]
	return Constraint{c.Sum.Times(big.NewRat(-1, 1)), opposite}
}

// Holds reports whether the values satisfy c. A variable that has no value counts as 0.
func (c Constraint) Holds(values map[int]*big.Rat) bool {
	sign := c.Sum.at(values).Sign()
	return [...]bool{Less: sign < 0, AtMost: sign <= 0, Equal: sign == 0, Unequal: sign != 0}[c.Relation]
}

// maxConstraints bounds what one elimination may leave, since each can square their number.
const maxConstraints = 400

// Solve returns values that satisfy all the constraints, and prefers integers near 0. A variable that
// gets no value is 0. It returns nil if there are none, or if the work would be too much.
func Solve(constraints []Constraint) map[int]*big.Rat {
	convex := slices.DeleteFunc(slices.Clone(constraints), func(c Constraint) bool { return c.Relation == Unequal })
	values := solveConvex(convex)
	for values != nil {
		i := slices.IndexFunc(constraints, func(c Constraint) bool { return !c.Holds(values) })
		if i < 0 {
			break
		}
		// Either side of a hyperplane that has solutions has as many dimensions as the whole,
		// so the choice never has to be taken back for the sake of another hyperplane.
		side := Constraint{constraints[i].Sum.Times(big.NewRat(-1, 1)), Less}
		if values = solveConvex(append(convex, side)); values == nil {
			side.Sum = constraints[i].Sum
			values = solveConvex(append(convex, side))
		}
		convex = append(convex, side)
	}
	return values
}

// solveConvex takes no constraint that is Unequal.
func solveConvex(constraints []Constraint) map[int]*big.Rat {
	x := nextVariable(constraints)
	var with, rest []Constraint
	for _, c := range constraints {
		switch {
		case c.Sum.TooLarge(), c.Sum.Value() != nil && !c.Holds(nil):
			return nil
		case c.Sum.coefficients[x] != nil:
			with = append(with, c)
		case c.Sum.Value() == nil:
			rest = append(rest, c)
		}
	}
	if x < 0 {
		return map[int]*big.Rat{}
	}
	if rest = eliminate(x, with, rest); len(rest) > maxConstraints {
		return nil
	}
	values := solveConvex(rest)
	if values != nil {
		values[x] = choose(x, with, values)
	}
	return values
}

// nextVariable prefers one that an equation determines. It returns -1 if there is none at all.
func nextVariable(constraints []Constraint) int {
	x := -1
	for _, c := range constraints {
		if c.Sum.Value() == nil {
			if x = slices.Max(c.Sum.Variables()); c.Relation == Equal {
				break
			}
		}
	}
	return x
}

// eliminate appends to rest what the constraints with x say about the other variables. It stops once there
// are too many.
func eliminate(x int, with, rest []Constraint) []Constraint {
	cancel := func(c, by Constraint) Sum {
		factor := new(big.Rat).Quo(c.Sum.coefficients[x], by.Sum.coefficients[x])
		return c.Sum.plusMultiple(factor.Neg(factor), by.Sum)
	}
	if i := slices.IndexFunc(with, func(c Constraint) bool { return c.Relation == Equal }); i >= 0 {
		for _, c := range with {
			rest = append(rest, Constraint{cancel(c, with[i]), c.Relation})
		}
		return rest
	}
	for _, upper := range with {
		for _, lower := range with {
			if len(rest) <= maxConstraints && upper.Sum.coefficients[x].Sign() > 0 &&
				lower.Sum.coefficients[x].Sign() < 0 {
				rest = append(rest, Constraint{cancel(upper, lower), min(upper.Relation, lower.Relation)})
			}
		}
	}
	return rest
}

// choose returns a value for x that satisfies its constraints, given the values of the others, which allow one.
func choose(x int, constraints []Constraint, values map[int]*big.Rat) *big.Rat {
	var lower, upper *big.Rat
	for _, c := range constraints {
		bound, sign := c.Sum.at(values), c.Sum.coefficients[x].Sign()
		bound.Neg(bound).Quo(bound, c.Sum.coefficients[x])
		switch {
		case c.Relation == Equal:
			return bound
		case sign < 0 && (lower == nil || bound.Cmp(lower) > 0):
			lower = bound
		case sign > 0 && (upper == nil || bound.Cmp(upper) < 0):
			upper = bound
		}
	}
	integers := []*big.Rat{new(big.Rat)}
	for _, bound := range []*big.Rat{lower, upper} {
		if bound != nil {
			floor := new(big.Rat).SetInt(new(big.Int).Div(bound.Num(), bound.Denom()))
			integers = append(integers, floor, new(big.Rat).Add(floor, big.NewRat(1, 1)),
				new(big.Rat).Add(floor, big.NewRat(-1, 1)))
		}
	}
	slices.SortStableFunc(integers, func(a, b *big.Rat) int { return a.Num().CmpAbs(b.Num()) })
	for _, values[x] = range integers {
		if !slices.ContainsFunc(constraints, func(c Constraint) bool { return !c.Holds(values) }) {
			return values[x]
		}
	}
	// With one bound only, an integer would have fitted.
	middle := new(big.Rat).Add(lower, upper)
	return middle.Quo(middle, big.NewRat(2, 1))
}
