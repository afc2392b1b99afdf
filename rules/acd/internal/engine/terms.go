package engine

import "github.com/clreason/clreason/clif/term"

// Inside the engine operations are flat, and each leaf other than a rule variable
// is applied to no arguments. So every subterm is a node of its own, and its
// address can be the identifier that the propagation history needs.

func inward(t *term.Term) *term.Term {
	switch {
	case t == nil || t.Kind() == term.KindVariable:
		return t
	case t.Head() == nil:
		return term.Apply(t)
	case !isOperation(t):
		return term.Apply(t.Head(), mapped(t.Args(), inward)...)
	}
	// A long chain of binary applications is flattened in one go.
	var operands term.Hedge
	for pending := (term.Hedge{t}); len(pending) > 0; {
		s := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; s.Head() != t.Head() {
			operands = append(operands, inward(s))
			continue
		}
		for i := len(s.Args()) - 1; i >= 0; i-- {
			pending = append(pending, s.Args()[i])
		}
	}
	return term.Join(t.Head(), operands...)
}

// outward keeps what is shared shared, since rules can copy a term exponentially often.
func outward(t *term.Term, done map[*term.Term]*term.Term) *term.Term {
	if len(t.Args()) == 0 {
		return t.Head()
	}
	if t.Weight() < 64 {
		return term.Apply(t.Head(), mapped(t.Args(), func(a *term.Term) *term.Term { return outward(a, done) })...)
	}
	if done[t] == nil {
		done[t] = term.Apply(t.Head(), mapped(t.Args(), func(a *term.Term) *term.Term { return outward(a, done) })...)
	}
	return done[t]
}

func mapped(h term.Hedge, f func(*term.Term) *term.Term) term.Hedge {
	result := make(term.Hedge, len(h))
	for i, t := range h {
		result[i] = f(t)
	}
	return result
}

func isOperation(t *term.Term) bool { return t.Head() != nil && t.Head().Kind() == term.KindOperator }

// operandsOf returns what t is made of, as an operand of the operator.
func operandsOf(operator, t *term.Term) term.Hedge {
	if t.Head() == operator {
		return t.Args()
	}
	return term.Hedge{t}
}

// rebuilt returns the application of head to args, which it does not keep.
func rebuilt(head *term.Term, args term.Hedge) *term.Term {
	if head.Kind() == term.KindOperator {
		return term.Join(head, args...)
	}
	return term.ApplyCopy(head, args)
}

// variablesOf lists the index of each occurrence of a variable in t, which may be nil.
func variablesOf(t *term.Term) []int {
	var indexes []int
	if t != nil {
		for v := range t.Variables() {
			indexes = append(indexes, v.Index())
		}
	}
	return indexes
}
