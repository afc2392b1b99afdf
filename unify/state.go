// A state is a set of equations between hedges. These rules lose no unifier and
// need no choice. The first two work at either end of a hedge.
//
//	delete     ⟨s, s̃⟩ ≐ ⟨s, t̃⟩  ⇝  ⟨s̃⟩ ≐ ⟨t̃⟩
//	decompose  ⟨s, s̃⟩ ≐ ⟨t, t̃⟩  ⇝  s ≐ t, ⟨s̃⟩ ≐ ⟨t̃⟩, if neither s nor t is a marker
//	           s(s̃) ≐ t(t̃)      ⇝  s ≐ t, ⟨s̃⟩ ≐ ⟨t̃⟩
//	eliminate  x ≐ t, ⟨X⟩ ≐ ⟨t̃⟩ ⇝  x ↦ t, X ↦ ⟨t̃⟩, if it does not occur there
//	project    ⟨s̃⟩ ≐ ⟨t̃⟩        ⇝  X ↦ ⟨⟩, if the lengths leave X no room
//
// An equation to which none applies is stuck: it has a marker at each end.

package unify

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// sizeLimit bounds the number of symbols in a state, and in one value of a unifier.
const sizeLimit = 1 << 21

type equation struct{ left, right term.Hedge }

type state struct {
	// pending is a stack, so the parts of an equation are solved before what
	// follows it. No rule applies to those in stuck.
	pending, stuck []equation
	// nonEmpty lists markers whose empty value another branch covers. Forgetting
	// one can only repeat a unifier.
	nonEmpty []variable
	// bindings are those made since the last branch, in order.
	bindings []term.Binding
	trace    tracer
}

// A verdict says what a rule did to a state.
type verdict uint8

const (
	changed verdict = iota
	settled         // solved, or in need of a branch
	failed
	oversized
)

// simplify applies one rule.
func (s *state) simplify(c control) verdict {
	if len(s.pending) == 0 || c.splitting && len(s.stuck) > 0 {
		return settled
	}
	e := s.pending[len(s.pending)-1]
	s.pending = s.pending[:len(s.pending)-1]
	if len(e.left) == 0 && len(e.right) == 0 {
		return changed
	}
	if len(e.left) > 0 && len(e.right) > 0 {
		for _, mirrored := range [...]bool{c.mirrored, !c.mirrored} {
			l, r := end(e.left, mirrored), end(e.right, mirrored)
			if !isMarker(l) && !isMarker(r) || term.Equal(l, r) {
				s.pending = append(s.pending, equation{without(e.left, 1, mirrored), without(e.right, 1, mirrored)})
				return s.equate(l, r)
			}
		}
	}
	for _, e := range [...]equation{e, {e.right, e.left}} {
		if len(e.left) == 1 && isMarker(e.left[0]) && !slices.ContainsFunc(e.right, is(e.left[0])) {
			return s.eliminate(e.left[0], e.right)
		}
	}
	switch empty, ok := s.compareLengths(e); {
	case !ok:
		return s.fail(ruleLength, e)
	case empty != nil:
		s.pending = append(s.pending, e)
		b := term.Binding{Variable: empty}
		s.trace.rule(ruleProject, e.left, e.right, b)
		return s.bind(b)
	case c.general && !lettersBalance(e):
		return s.fail(ruleLetters, e)
	}
	s.stuck = append(s.stuck, e)
	return changed
}

func (s *state) fail(rule string, e equation) verdict {
	s.trace.rule(rule, e.left, e.right)
	return failed
}

func (s *state) equate(l, r *term.Term) verdict {
	if !isVariable(l) && isVariable(r) {
		s.trace.rule(ruleOrient, term.Hedge{l}, term.Hedge{r})
		l, r = r, l
	}
	switch {
	case term.Equal(l, r):
		s.trace.rule(ruleDelete, term.Hedge{l}, term.Hedge{r})
	case isVariable(l) && !r.IsSequence():
		return s.eliminate(l, term.Hedge{r})
	case decomposable(l, r):
		s.trace.rule(ruleDecompose, term.Hedge{l}, term.Hedge{r})
		s.pending = append(s.pending, equation{l.Args(), r.Args()})
		if !term.Equal(l.Head(), r.Head()) {
			return s.equate(l.Head(), r.Head())
		}
	default:
		return s.fail(ruleClash, equation{term.Hedge{l}, term.Hedge{r}})
	}
	return changed
}

// eliminate takes a value of which v is not itself an element.
func (s *state) eliminate(v *term.Term, value term.Hedge) verdict {
	if _, occurrences := measure(value, v); occurrences > 0 {
		return s.fail(ruleOccurs, equation{term.Hedge{v}, value})
	}
	if len(value) == 0 && s.isFilled(v) {
		return s.fail(ruleLength, equation{term.Hedge{v}, value})
	}
	b := term.Binding{Variable: v, Value: value}
	s.trace.rule(ruleEliminate, term.Hedge{v}, value, b)
	return s.bind(b)
}

func (s *state) isFilled(marker *term.Term) bool {
	return slices.Contains(s.nonEmpty, identify(marker))
}

func (s *state) fill(marker *term.Term) {
	if i, known := slices.BinarySearch(s.nonEmpty, identify(marker)); !known {
		s.nonEmpty = slices.Insert(s.nonEmpty, i, identify(marker))
	}
}

// bind applies b to every equation, none of which is then known to be stuck.
func (s *state) bind(b term.Binding) verdict {
	if i := slices.Index(s.nonEmpty, identify(b.Variable)); i >= 0 {
		s.nonEmpty = slices.Delete(s.nonEmpty, i, i+1)
		if len(b.Value) == 1 && isMarker(b.Value[0]) {
			s.fill(b.Value[0])
		}
	}
	s.bindings = append(s.bindings, b)
	s.reopen()
	total := 0
	each, _ := measure(b.Value, nil)
	for i := range s.pending {
		for _, side := range [...]*term.Hedge{&s.pending[i].left, &s.pending[i].right} {
			size, occurrences := measure(*side, b.Variable)
			if total += size + occurrences*each; total > sizeLimit {
				return oversized
			}
			if occurrences > 0 {
				*side = term.Substitution{b}.ApplyHedge(*side)
			}
		}
	}
	return changed
}

// reopen puts the stuck equations back in their old order.
func (s *state) reopen() {
	slices.Reverse(s.stuck)
	s.pending, s.stuck = append(s.pending, s.stuck...), s.stuck[:0]
}

func is(v *term.Term) func(*term.Term) bool {
	return func(t *term.Term) bool { return t.Kind() == v.Kind() && t.Index() == v.Index() }
}

// measure counts the leaves of h, and those that are v, which may be nil.
func measure(h term.Hedge, v *term.Term) (size, occurrences int) {
	for _, t := range h {
		for ; !t.Ground() && !isVariable(t); t = t.Head() {
			s, o := measure(t.Args(), v)
			size, occurrences = size+s, occurrences+o
		}
		size += max(t.Weight(), 1)
		if v != nil && t.Kind() == v.Kind() && t.Index() == v.Index() {
			occurrences++
		}
	}
	return size, occurrences
}
