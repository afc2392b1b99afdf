package engine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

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
	return term.Join(t.Head(), mapped(flatArguments(t), inward)...)
}

// flatArguments returns the arguments of t, and flattens a long chain of one operator in one go.
func flatArguments(t *term.Term) term.Hedge {
	if !isOperation(t) || !slices.ContainsFunc(t.Args(), func(a *term.Term) bool { return a.Head() == t.Head() }) {
		return t.Args()
	}
	var operands term.Hedge
	for pending := (term.Hedge{t}); len(pending) > 0; {
		s := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; s.Head() != t.Head() {
			operands = append(operands, s)
			continue
		}
		for i := len(s.Args()) - 1; i >= 0; i-- {
			pending = append(pending, s.Args()[i])
		}
	}
	return operands
}

// outward keeps what is shared shared, since rules can copy a term exponentially often.
func outward(t *term.Term) *term.Term {
	return fold(t, func(t *term.Term, args []*term.Term) *term.Term {
		if len(args) == 0 {
			return t.Head()
		}
		return term.ApplyCopy(t.Head(), args)
	})
}

// fold computes a value for each node from those of its arguments, which f must not keep.
// Rules can build a term of any depth, so it uses no recursion. A large branching
// node that is in several places is visited once.
func fold[V any](t *term.Term, f func(t *term.Term, args []V) V) V {
	type frame struct {
		node *term.Term
		args term.Hedge
		next int
	}
	worthKeeping := func(t *term.Term) bool { return len(t.Args()) > 1 && t.Weight() >= 64 }
	var done map[*term.Term]V
	var buffer [8]frame
	values := make([]V, 0, 8)
	for frames := append(buffer[:0], frame{node: t, args: flatArguments(t)}); len(frames) > 0; {
		top := &frames[len(frames)-1]
		args := top.args
		if top.next < len(args) {
			a := args[top.next]
			top.next++
			if worthKeeping(a) {
				if v, ok := done[a]; ok {
					values = append(values, v)
					continue
				}
			}
			frames = append(frames, frame{node: a, args: flatArguments(a)})
			continue
		}
		base := len(values) - len(args)
		v := f(top.node, values[base:])
		if worthKeeping(top.node) {
			if done == nil {
				done = map[*term.Term]V{}
			}
			done[top.node] = v
		}
		values, frames = append(values[:base], v), frames[:len(frames)-1]
	}
	return values[0]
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

// rebuilt is like the function, but flattens nothing once the run has ended. Doing
// that at each level on the way out would take quadratic time; outward does it once.
func (e *engine) rebuilt(head *term.Term, args term.Hedge) *term.Term {
	if e.err != nil && (len(args) > 1 || head.Kind() != term.KindOperator) {
		return term.ApplyCopy(head, args)
	}
	return rebuilt(head, args)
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

// contains reports whether t or a term inside it has the property.
func contains(t *term.Term, property func(*term.Term) bool) bool {
	return property(t) || slices.ContainsFunc(t.Args(), func(a *term.Term) bool { return contains(a, property) })
}
