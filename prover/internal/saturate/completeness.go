package saturate

import "github.com/clreason/clreason/prover/internal/logic"

// A completenessLog is the one place that decides whether a saturation shows that there
// is a model. That holds if every inference of the calculus was drawn or was
// redundant, and the clauses say all that the theory does. Whatever departs from
// this is recorded in it.
type completenessLog struct {
	// loss is the first reason for which the search is not complete, or "".
	loss string
}

// The ways to lose completeness, in words for users.
const (
	lostToSequence  = "a marker is free or in effect existential, so only a model can show consistency"
	lostToUnifiers  = "a unification problem with markers was not solved in full"
	lostToSelection = "the strategy skips some inferences"
	lostToAxioms    = "some axioms were left out"
	lostToValues    = "there are too many numerals, strings or unique names to state that they all differ"
	lostToSize      = "a clause was too large to keep"
	lostToNumbers   = "the prover knows only a part of arithmetic"
	lostToStop      = "the search was stopped"
)

func (l *completenessLog) lose(reason string) {
	if l.loss == "" {
		l.loss = reason
	}
}

// auditInput records what the clauses and the strategy rule out from the start.
func (s *Search) auditInput() {
	if s.numbers != nil {
		s.ledger.lose(lostToNumbers)
	}
	// Unification takes a Skolem sequence as one letter, and no set of clauses can say that it is finite.
	for _, symbol := range s.cnf.Signature.Symbols {
		if symbol.Sort == logic.Sequence {
			s.ledger.lose(lostToSequence)
		}
	}
	if s.strategy.Incomplete() {
		s.ledger.lose(lostToSelection)
	}
	if s.focus.Partial {
		s.ledger.lose(lostToAxioms)
	}
}

// conclude gives the status of a search that has no inference left to draw.
func (s *Search) conclude() Status {
	if s.pacer.Stopped() { // loops that were cut short have dropped clauses
		s.ledger.lose(lostToStop)
	}
	if s.ledger.loss != "" {
		return GaveUp
	}
	return Saturated
}

// Incompleteness says why running out of inferences would prove nothing, or is "".
func (s *Search) Incompleteness() string { return s.ledger.loss }
