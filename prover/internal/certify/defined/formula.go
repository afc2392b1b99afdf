// Formulas without quantifiers and without negation.

package defined

type connective uint8

const (
	atom connective = iota
	and
	or
)

type formula struct {
	connective
	constraint constraint
	operands   []*formula
	// last is the greatest variable that occurs, or 0.
	last int
}

// Every formula without variables is one of these two.
var verum, falsum = &formula{connective: and}, &formula{connective: or}

func truth(holds bool) *formula {
	if holds {
		return verum
	}
	return falsum
}

func newAtom(c constraint) *formula {
	if c.isGround() {
		return truth(c.holdsAt(c.row[0]))
	}
	return &formula{constraint: c, last: len(c.row) - 1}
}

// join returns the conjunction or disjunction of n operands. It asks for no more of them once its value is known.
func join(c connective, n int, operand func(int) *formula) *formula {
	var operands []*formula
	last := 0
	for i := range n {
		f := operand(i)
		switch {
		case f == truth(c == or):
			return f
		case f.connective == c:
			operands = append(operands, f.operands...)
		default:
			operands = append(operands, f)
		}
		last = max(last, f.last)
	}
	switch len(operands) {
	case 0:
		return truth(c == and)
	case 1:
		return operands[0]
	}
	return &formula{connective: c, operands: operands, last: last}
}

func allOf(operands ...*formula) *formula {
	return join(and, len(operands), func(i int) *formula { return operands[i] })
}

func anyOf(operands ...*formula) *formula {
	return join(or, len(operands), func(i int) *formula { return operands[i] })
}

// provided returns the conjunction of f and what then returns, unless f is false.
func provided(f *formula, then func() *formula) *formula {
	switch f {
	case falsum:
		return f
	case verum:
		return then()
	}
	return allOf(f, then())
}

func dual(c connective) connective { return and + or - c }

// mostCases bounds the cases that one modulus may give rise to.
const mostCases = 10_000

func not(f *formula) *formula {
	if f.connective != atom {
		return join(dual(f.connective), len(f.operands), func(i int) *formula { return not(f.operands[i]) })
	}
	switch c := f.constraint; c.comparison {
	case less:
		return newAtom(constraint{comparison: atMost, row: c.row.negated()})
	case atMost:
		return newAtom(constraint{comparison: less, row: c.row.negated()})
	case equal:
		return anyOf(newAtom(constraint{comparison: less, row: c.row}),
			newAtom(constraint{comparison: less, row: c.row.negated()}))
	default:
		return join(or, cases(c.modulus-1), func(i int) *formula {
			return newAtom(constraint{divisible, c.row.plus(int64(i) + 1), c.modulus})
		})
	}
}

func cases(n int64) int {
	if n > mostCases {
		giveUp("its coefficients are too large")
	}
	return int(n)
}

func signed(f *formula, positive bool) *formula {
	if positive {
		return f
	}
	return not(f)
}
