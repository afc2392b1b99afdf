package portfolio

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/forward"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// forbearance is how long forward chaining goes on after a contradiction in which the question
// has no part. A large ontology often has one, and the user would rather hear about their own sentences.
const forbearance = time.Second

// A chain is forward chaining as one of the portfolio's searches.
type chain struct {
	*forward.Search
	board *progress.Board
	// patience is what is left of forbearance.
	patience time.Duration
}

func startChain(p *pace.Pacer, v *view, board *progress.Board) search {
	c := &chain{Search: forward.New(p, v.problem.Premises, v.cnf, nil), board: board}
	if slices.ContainsFunc(v.problem.Premises, func(p logic.Premise) bool { return p.Goal || p.Given }) {
		c.patience = forbearance
	}
	return c
}

func (c *chain) Continue(slice time.Duration) saturate.Status {
	more := c.Search.Continue(slice)
	c.board.Facts.Store(int64(c.Derived()))
	found, _ := c.Conflict()
	if found {
		c.patience -= slice
	}
	switch {
	case found && (!more || c.patience < 0):
		return saturate.Refuted
	case more:
		return saturate.Running
	}
	return saturate.GaveUp
}

func (c *chain) Generated() int { return c.Derived() }

func (*chain) Given() int { return 0 }

func (*chain) Incompleteness() string { return "" }
