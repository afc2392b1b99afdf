package saturate

import "github.com/clreason/clreason/clif/term"

// Equality resolution:
//
//	C ∨ s ≠ t
//	─────────    σ unifies s and t, and the literal is eligible
//	   Cσ
var equalityResolution = rule{name: "equality resolution", generates: true, terms: equationSides, build: dropEquation}

// Where s is a variable that is not in t, the conclusion is equivalent to the
// premise and can replace it. In the input that is always safe. Later it keeps
// completeness only if t is a variable too, for otherwise an instance can grow.
var variableElimination = rule{name: "equality resolution", terms: equationSides, build: dropEquation}

func equationSides(n *inference) (ref, ref) {
	l := n.first.literals[n.i]
	return ref{term: l.left}, ref{term: l.right}
}

func dropEquation(s *Search, n *inference) bool {
	s.addRest(n.first, n.i, 0)
	return true
}

func (s *Search) resolveEquality(given *clause, i int) {
	s.infer(inference{rule: &equalityResolution, first: given, i: int32(i)})
}

// eliminateVariable returns the clause that replaces c, which is nil for a tautology, if the rule applies.
func (s *Search) eliminateVariable(c *clause) (*clause, bool) {
	for i, l := range c.literals {
		if !l.negative || l.right == nil {
			continue
		}
		left, right := l.left.Kind() == term.KindVariable, l.right.Kind() == term.KindVariable
		if left && right || left && s.mayEliminate(l.right) || right && s.mayEliminate(l.left) {
			s.current = inference{rule: &variableElimination, first: c, i: int32(i)}
			s.bindings.reset(int(c.variables))
			if s.bindings.unify(equationSides(&s.current)) {
				return s.buildCurrent(), true
			}
		}
	}
	return nil, false
}
