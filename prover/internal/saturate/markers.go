package saturate

import (
	"context"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

// inferWithMarkers draws one conclusion for each of a complete set of unifiers.
// Package unify classifies each problem as it arises, since a resolvent need not
// be in the fragment of its parents.
func (s *Search) inferWithMarkers(n inference, left, right ref) {
	// The trivial equation keeps fresh markers clear of the premises' other variables.
	last := s.bank.Variable(n.slots())
	search := unify.Solve(
		unify.Equation{Left: intern(s.bank, left.term, int(left.offset)), Right: intern(s.bank, right.term, int(right.offset))},
		unify.Equation{Left: last, Right: last})
	for !s.pacer.Stop(200) {
		unifier, ok := search.Next(context.Background())
		if !ok {
			break
		}
		s.current = n
		s.current.detail = s.adopt(unifier, n.slots())
		s.bindings.reset(s.current.detail.slots)
		s.bindings.load(s.current.detail.unifier)
		s.enqueue(s.buildCurrent())
	}
	if !search.Complete() {
		s.ledger.lose(lostToUnifiers)
	}
}

// adopt copies a unifier into the bank.
func (s *Search) adopt(unifier term.Substitution, slots int) *detail {
	d := &detail{slots: slots}
	for _, b := range unifier {
		value := make(term.Hedge, len(b.Value))
		for i, t := range b.Value {
			value[i] = intern(s.bank, t, 0)
			for v := range t.Variables() {
				d.slots = max(d.slots, v.Index()+1)
			}
		}
		d.unifier = append(d.unifier, term.Binding{Variable: b.Variable, Value: value})
	}
	return d
}
