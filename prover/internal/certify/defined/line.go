// The rationals and the integers as bases. A coordinate is a linear term in the variables of the quantifiers around it.

package defined

import (
	"math/big"
	"slices"
)

// A fraction is a row over a positive denominator.
type fraction struct {
	row         row
	denominator int64
}

func (f fraction) isConstant() bool { return len(f.row) == 1 }

func (f fraction) reduced() fraction {
	divisor := f.denominator
	for _, n := range f.row {
		divisor = gcd(divisor, n)
	}
	r := slices.Clone(f.row)
	for i := range r {
		r[i] /= divisor
	}
	return fraction{r, f.denominator / divisor}
}

func (f fraction) add(sign int64, g fraction) fraction {
	numerator := combine(g.denominator, f.row, sign*f.denominator, g.row)
	return fraction{numerator, times(f.denominator, g.denominator)}.reduced()
}

func (f fraction) multiply(g fraction) fraction {
	if !g.isConstant() {
		f, g = g, f
	}
	if !g.isConstant() {
		giveUp("it is not linear")
	}
	return fraction{combine(g.row[0], f.row, 0, nil), times(f.denominator, g.denominator)}.reduced()
}

func (f fraction) divide(g fraction) fraction {
	if !g.isConstant() {
		giveUp("it is not linear")
	} else if g.row[0] == 0 {
		giveUp("it divides by zero")
	}
	return f.multiply(fraction{row{g.denominator * (g.row[0] / abs(g.row[0]))}, abs(g.row[0])})
}

func whole(n int64) fraction { return fraction{row{n}, 1} }

type line struct {
	eliminator
	variables int
}

func (l *line) choose(body func(fraction) *formula) *formula {
	l.variables++
	return body(fraction{variable(l.variables), 1})
}

func (l *line) bind(body func() *formula) *formula {
	outer := l.variables
	f := body()
	l.variables = outer
	return l.exists(outer+1, f)
}

func (l *line) number(n *big.Rat) (fraction, bool) {
	if n.Num().BitLen() > 60 || n.Denom().BitLen() > 60 {
		giveUp("its numbers are too large")
	}
	return fraction{row{n.Num().Int64()}, n.Denom().Int64()}, n.IsInt() || !l.integers
}

func (l *line) compare(c comparison, f, g fraction) *formula {
	return newAtom(constraint{comparison: c, row: f.add(-1, g).row}.reduced(l.integers))
}

func (l *line) predicate(name string, arity int) func([]fraction) *formula {
	if arity != 2 {
		return nil
	}
	switch name {
	case "=":
		return func(x []fraction) *formula { return l.compare(equal, x[0], x[1]) }
	case "<":
		return func(x []fraction) *formula { return l.compare(less, x[0], x[1]) }
	case "<=":
		return func(x []fraction) *formula { return l.compare(atMost, x[0], x[1]) }
	case ">":
		return func(x []fraction) *formula { return l.compare(less, x[1], x[0]) }
	case ">=":
		return func(x []fraction) *formula { return l.compare(atMost, x[1], x[0]) }
	case "divides":
		if l.integers {
			return l.divides
		}
	}
	return nil
}

func (l *line) divides(x []fraction) *formula {
	if !x[0].isConstant() {
		giveUp("it is not linear")
	}
	if x[0].row[0] == 0 {
		return l.compare(equal, x[1], whole(0))
	}
	return newAtom(constraint{divisible, x[1].row, abs(x[0].row[0])}.reduced(true))
}

func (l *line) function(name string, arity int) func([]fraction) fraction {
	fold := func(operation func(f, g fraction) fraction) func([]fraction) fraction {
		return func(x []fraction) fraction {
			result := x[0]
			for _, f := range x[1:] {
				result = operation(result, f)
			}
			return result
		}
	}
	switch {
	case name == "-" && arity == 1:
		return func(x []fraction) fraction { return whole(0).add(-1, x[0]) }
	case arity < 2:
		return nil
	case name == "+":
		return fold(func(f, g fraction) fraction { return f.add(1, g) })
	case name == "-":
		return fold(func(f, g fraction) fraction { return f.add(-1, g) })
	case name == "*":
		return fold(fraction.multiply)
	case name == "/" && !l.integers:
		return fold(fraction.divide)
	}
	return nil
}
