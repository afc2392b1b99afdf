// Picking the procedure. A prover poses millions of small problems, nearly all
// first-order, matching or KIF. Those are told apart here with no allocation, and
// only the rest go to the full classifier.

package unify

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

func (s *Search) pick() {
	seen, markers, matching := placement{fuel: sizeLimit}, false, true
	for _, e := range s.posed {
		markers = markers || e.Left.HasMarker() || e.Right.HasMarker()
		matching = matching && (e.Left.Ground() || e.Right.Ground())
		seen.visit(e.Left)
		seen.visit(e.Right)
	}
	if seen.fuel < 0 { // the classifier reads a shared subterm only twice
		set := fragments.Classify(s.posed...)
		seen.notLast, seen.notFirst = !set.Has(fragments.KIF), !set.Has(fragments.InverseKIF)
	}
	switch {
	case seen.head:
		s.name, s.err = "none", ErrNoProcedure
	case !markers:
		s.name, s.start = fragments.FirstOrder.String(), newKIF
	case matching:
		s.name, s.start = fragments.Matching.String(), newMatcher
		for i, e := range s.posed {
			if e.Left.Ground() {
				s.posed[i] = Equation{Left: e.Right, Right: e.Left}
			}
		}
	case !seen.notLast:
		s.name, s.start = fragments.KIF.String(), newKIF
	case !seen.notFirst:
		s.name, s.start = fragments.InverseKIF.String(), newInverseKIF
	default:
		s.pickControl(fragments.Classify(s.posed...))
	}
}

func (s *Search) pickControl(set fragments.Set) {
	s.name, s.start = "general", control{general: true}.start
	for _, f := range finitary {
		if set.Has(f.fragment) {
			s.name, s.start = f.fragment.String(), f.control.start
			return
		}
	}
}

// A placement says where markers have been seen.
type placement struct {
	notLast, notFirst, head bool
	fuel                    int
}

func (p *placement) visit(t *term.Term) {
	if !t.HasMarker() || isMarker(t) || p.fuel < 0 {
		return
	}
	args := t.Args()
	p.fuel -= 1 + len(args)
	p.head = p.head || isMarker(t.Head())
	p.visit(t.Head())
	for i, a := range args {
		if isMarker(a) {
			p.notLast, p.notFirst = p.notLast || i < len(args)-1, p.notFirst || i > 0
		} else {
			p.visit(a)
		}
	}
}

// trivial does not compare huge terms, which may be small only by sharing.
func trivial(e Equation) bool {
	return e.Left == e.Right || e.Left.Weight() < sizeLimit && term.Equal(e.Left, e.Right)
}
