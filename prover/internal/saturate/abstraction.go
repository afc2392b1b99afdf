package saturate

import "github.com/clreason/clreason/clif/term"

// Abstraction takes an expression e, such as (+ x 1), out of the arguments of an ordinary symbol:
//
//	   C[e]
//	────────────    y is a new variable
//	C[y] ∨ y ≠ e
//
// The argument then unifies with a numeral, and leaves an equation to be solved.
var abstraction = rule{name: "abstraction"}

// abstract retires c if the rule applies, and returns the clause that replaces it.
func (s *Search) abstract(c *clause) (*clause, bool) {
	var equations []literal
	var inside, argument func(*term.Term) *term.Term
	inside = func(t *term.Term) *term.Term {
		if t == nil || t.Ground() || t.Head() == nil {
			return t
		}
		if operation, _ := s.numericOperation(t); operation != "" {
			return s.mapArgs(t, inside)
		}
		return s.mapArgs(t, argument)
	}
	argument = func(t *term.Term) *term.Term {
		if !s.isExpression(t) {
			return inside(t)
		}
		for _, known := range equations {
			if known.right == t {
				return known.left
			}
		}
		y := s.bank.Variable(int(c.variables) + len(equations))
		equations = append(equations, literal{left: y, right: t, negative: true})
		return y
	}
	s.copyLiterals(c, -1)
	for i, l := range c.literals {
		if !s.isAnswerLiteral(l) {
			s.conclusion[i].left, s.conclusion[i].right = inside(l.left), inside(l.right)
		}
	}
	if equations == nil {
		return nil, false
	}
	s.conclusion = append(s.conclusion, equations...)
	s.retire(c, nil)
	return s.newClause(inference{rule: &abstraction, first: c, detail: &detail{}}, int(c.variables)+len(equations)), true
}

// mayEliminate reports whether a variable may be replaced by t, which is the other side of a negative equation.
// An expression would only be taken out again, and a numeral makes no instance larger.
func (s *Search) mayEliminate(t *term.Term) bool {
	if s.numbers == nil {
		return s.givenCount == 0
	}
	return s.numbers.values[t] != nil || s.givenCount == 0 && !s.isExpression(t)
}
