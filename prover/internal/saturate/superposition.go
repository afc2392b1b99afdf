package saturate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Superposition:
//
//	C ∨ l = r    D ∨ L[u]
//	──────────────────────    σ unifies l and u, and both literals are eligible
//	Cσ ∨ (D ∨ L)σ[lσ ↦ rσ]
//
// Here lσ is not ≤ rσ, and if L is an equation then the side that holds u is not ≤
// the other. All occurrences are replaced at once, which loses no completeness.
//
// The term u is not a variable, and is an individual. That is needed for
// soundness: l may be a variable, which would unify with an atom or a tuple.
var superposition = rule{
	name: "superposition", generates: true,
	terms: func(n *inference) (ref, ref) {
		l, _ := n.first.literals[n.i].sides(n.flipI)
		return ref{l, 0}, ref{n.subterm, n.offset()}
	},
	build: (*Search).superpose,
}

func (s *Search) superpose(n *inference) bool {
	target, equation := n.second.literals[n.j], n.first.literals[n.i]
	s.addRest(n.second, -1, n.offset())
	if target.right != nil && !target.oriented && !s.canBeGreater(s.conclusion[n.j].sides(n.flipJ)) {
		return false
	}
	from, to := s.bindings.literal(equation, 0).sides(n.flipI)
	if !equation.oriented && !s.canBeGreater(from, to) && !s.defines(equation.sides(n.flipI)) {
		return false
	}
	for i := range s.conclusion {
		l := &s.conclusion[i]
		l.left = s.replace(l.left, from, to)
		if l.right != nil {
			l.right = s.replace(l.right, from, to)
		}
	}
	s.addRest(n.first, n.i, 0)
	return s.staysMaximal(n.first, n.i, 0) && s.staysMaximal(n.second, n.j, n.offset())
}

func (s *Search) replace(t, from, to *term.Term) *term.Term {
	if t == from {
		return to
	}
	if t.Weight() <= from.Weight() {
		return t
	}
	return s.mapArgs(t, func(a *term.Term) *term.Term { return s.replace(a, from, to) })
}

// mapArgs returns t with f applied to each argument.
func (s *Search) mapArgs(t *term.Term, f func(*term.Term) *term.Term) *term.Term {
	args := t.Args()
	for i, a := range args {
		b := f(a)
		if b == a {
			continue
		}
		var buffer [8]*term.Term
		changed := append(append(buffer[:0], args[:i]...), b)
		for _, rest := range args[i+1:] {
			changed = append(changed, f(rest))
		}
		return s.bank.Apply(t.Head(), changed)
	}
	return t
}

func (s *Search) superposeFrom(given *clause, i int) {
	equation := given.literals[i]
	for _, flip := range equation.greaterFlips() {
		l, _ := equation.sides(flip)
		for _, group := range s.active.subterms.Unifiable(s.keys.Term(l)) {
			for _, into := range group {
				s.infer(superposing(place{clause: given, literal: int32(i), flip: flip}, into))
			}
		}
	}
}

func (s *Search) superposeInto(given *clause, j int) {
	if s.active.equations.Empty() {
		return
	}
	target := given.literals[j]
	for _, flip := range target.greaterFlips() {
		side, _ := target.sides(flip)
		for _, u := range s.rewritable(side) {
			for _, group := range s.active.equations.Unifiable(s.keys.Term(u)) {
				for _, from := range group {
					if from.clause != given { // superposeFrom has done that
						s.infer(superposing(from, place{given, u, int32(j), flip}))
					}
				}
			}
		}
	}
}

func superposing(from, into place) inference {
	return inference{
		rule: &superposition, subterm: into.subterm,
		first: from.clause, i: from.literal, flipI: from.flip,
		second: into.clause, j: into.literal, flipJ: into.flip,
	}
}

// rewritable returns the different subterms of t that superposition may replace. They are valid until the
// next call.
func (s *Search) rewritable(t *term.Term) []*term.Term {
	s.subterms = s.subterms[:0]
	s.collectRewritable(t)
	return s.subterms
}

func (s *Search) collectRewritable(t *term.Term) {
	if t.Kind() != term.KindApplication || slices.Contains(s.subterms, t) {
		return
	}
	if s.cnf.Signature.Of(t).Sort == logic.Individual {
		s.subterms = append(s.subterms, t)
	}
	for _, a := range t.Args() {
		s.collectRewritable(a)
	}
}
