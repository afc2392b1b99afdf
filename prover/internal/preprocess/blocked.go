package preprocess

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
)

// Blocked clauses, after Kiesl, Suda, Seidl, Tompits and Biere. Say that C ∨ P(s) has
// no ¬P. It can be deleted if its flat resolvent with each ¬P(t) of each clause is
// valid even without its literals of P. The same holds with the signs exchanged.
//
// Take a model of the other clauses, and add s to P wherever the clause is false. It
// is then true, since it has no ¬P. Another clause can have become false only where
// some ¬P(t) has, so where t is such an s, with C false. There the resolvent's true
// literal must be one of that other clause; and it is not of P, so it is still true.
//
// A pure predicate is the case with no resolvents, which needs no pairing of arguments.
func (s *clauseSet) deleteBlocked(predicate int) {
	for _, negative := range []bool{false, true} {
		own, partners := s.of(predicate, negative), s.of(predicate, !negative)
		if len(own)*len(partners) > pairLimit {
			return
		}
		for _, o := range own {
			if !o.deleted && o.count(predicate)[sign(!negative)] == 0 && s.blocked(o, partners) {
				s.delete(o.clause)
			}
		}
	}
}

func (s *clauseSet) blocked(o occurrence, partners []occurrence) bool {
	head := o.literal().Left.Head()
	ofPredicate := func(l logic.Literal) bool { return l.Left.Head() == head }
	for _, partner := range partners {
		r, ok := s.resolve(o, partner)
		if s.pacer.Stop(16+sizeLimit-s.fuel) || !ok {
			return false
		}
		r.first, r.second = slices.DeleteFunc(r.first, ofPredicate), slices.DeleteFunc(r.second, ofPredicate)
		if _, informative := r.literals(); informative {
			return false
		}
	}
	return true
}
