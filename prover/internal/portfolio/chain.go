package portfolio

// This file runs package forward as one of the searches, for large theories.

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/forward"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// gracePeriod is how long forward chaining goes on after a contradiction in which the question
// has no part. A large ontology often has one, and the user would rather hear about their own sentences.
const gracePeriod = time.Second

// A forwardChaining is package forward as one of the portfolio's searches.
type forwardChaining struct {
	*forward.Search
	board *progress.Board
	// graceLeft is what is left of the gracePeriod.
	graceLeft time.Duration
}

func startChain(p *pace.Pacer, v *view, board *progress.Board) search {
	c := &forwardChaining{Search: forward.New(p, v.problem.Premises, v.cnf, nil), board: board}
	if slices.ContainsFunc(v.problem.Premises, func(p logic.Premise) bool { return p.Goal || p.Given }) {
		c.graceLeft = gracePeriod
	}
	return c
}

func (c *forwardChaining) Continue(slice time.Duration) saturate.Status {
	more := c.Search.Continue(slice)
	c.board.Facts.Store(int64(c.Derived()))
	found, _ := c.Conflict()
	if found {
		c.graceLeft -= slice
	}
	switch {
	case found && (!more || c.graceLeft < 0):
		return saturate.Refuted
	case more:
		return saturate.Running
	}
	return saturate.GaveUp
}

func (c *forwardChaining) Generated() int { return c.Derived() }

func (*forwardChaining) Given() int { return 0 }

func (*forwardChaining) Incompleteness() string { return "" }
