// Package preprocess shrinks a set of clauses before a search, and keeps whether it has a model.
// It deletes unused definitions and blocked clauses, and then resolves predicates away
// where that adds no clauses.
//
// A clause that it adds is a resolvent, which the checker replays. A wrong deletion
// would lose proofs, so each rule has its argument beside it, and all have one form:
// a model of what is left becomes a model of what there was by changing the extension
// of one predicate. The domain, equality and all functions stay, so numerals and
// strings stay different, and no rule assumes that terms which do not unify are unequal.
package preprocess

import (
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// changeable reports whether a model may give the symbol any extension. The relation of an individual is
// shared by all its names, and Each, Answer and the comparisons of arithmetic have a fixed meaning.
func changeable(signature *logic.Signature, s *logic.Symbol) bool {
	return s.Sort == logic.Truth && (s.Origin == logic.Head || s.Origin == logic.Defined) && !signature.IsInterpreted(s)
}

// Clauses returns what is left of cnf, which must be the clauses of the premises, or
// nil if the pacer stopped it. A resolvent counts as stemming from the nearer of its
// parents' premises, if there are distances. It does not change cnf.
func Clauses(p *pace.Pacer, premises []logic.Premise, cnf *clausify.CNF, distances []int) *clausify.CNF {
	set := newClauseSet(p, cnf.Signature, distances)
	unused := unusedDefinitions(p, cnf.Signature, premises)
	for i := range cnf.Clauses {
		if c := &cnf.Clauses[i]; !p.Stop(8) && !unused[c.Premise].covers(c.Literals) {
			set.add(c)
		}
	}
	set.settle(set.deleteBlocked)
	for predicate := range cnf.Signature.Symbols {
		set.touch(predicate)
	}
	set.settle(func(predicate int) {
		set.deleteBlocked(predicate)
		set.eliminate(predicate)
	})
	if p.Stopped() {
		return nil
	}
	result := &clausify.CNF{Signature: cnf.Signature, Introductions: cnf.Introductions}
	for _, c := range set.clauses {
		if !c.deleted {
			result.Clauses = append(result.Clauses, *c.Clause)
		}
	}
	return result
}
