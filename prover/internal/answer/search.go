package answer

import (
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/forward"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// A search is like a [saturate.Search].
type search interface {
	Continue(slice time.Duration) saturate.Status
	Answers(from int) []*term.Term
	Derivation(answer int) *proof.Proof
	HasAllAnswers() bool
	Proof() *proof.Proof
	Incompleteness() string
}

// A chain is forward chaining as a search. It gets the turns of several, since it finds most answers.
type chain struct{ *forward.Search }

func (c chain) Continue(slice time.Duration) saturate.Status {
	more := c.Search.Continue(3 * slice)
	switch found, _ := c.Conflict(); {
	case found:
		return saturate.Refuted
	case more:
		return saturate.Running
	}
	return saturate.GaveUp
}

func (chain) HasAllAnswers() bool { return false }

func (chain) Incompleteness() string { return "" }
