package answer

// This file gives saturation and forward chaining one interface, so that they can take turns.

import (
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/tuning"
	"github.com/clreason/clreason/prover/internal/forward"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// A search is like a [saturate.Search].
type search interface {
	Continue(slice time.Duration) saturate.Status
	Answers(from int) []*term.Term
	Derivation(answer int) *proof.Proof
	Signature() *logic.Signature
	HasAllAnswers() bool
	Given() int
	Generated() int
	Proof() *proof.Proof
	Incompleteness() string
}

// A chain is forward chaining as a search. It gets the turns of several, since it finds most answers.
type chain struct {
	*forward.Search
	signature *logic.Signature
}

func (c chain) Signature() *logic.Signature { return c.signature }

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

func (chain) Given() int { return 0 }

func (c chain) Generated() int { return c.Derived() }

func (chain) HasAllAnswers() bool { return false }

func (chain) Incompleteness() string { return "" }

// tell reports what the sources did.
func tell(instruments tuning.Instruments, sources []*source) {
	for _, s := range sources {
		if s.search != nil {
			instruments.Tell(tuning.Search{
				Name: s.name, Outcome: s.status.String(), Time: s.used, Given: s.Given(), Generated: s.Generated(),
			})
		}
	}
}
