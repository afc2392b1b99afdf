// Section III of Kutsia and Marin's paper applies the rules only to solvable problems, so that the search
// ends whenever it has finitely many unifiers. To wait for each decision would hold up unifiers that are
// close at hand. So the graph grows meanwhile, and whatever lies only behind a refuted state is dropped.
//
// States are decided nearest to the problem first, unless they turn out to be live. A solvable state leads
// to a unifier. So if those are finitely many, so are the solvable states and their neighbours, which all
// get their turn.

package unify

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/unify/internal/word"
)

const (
	// firstDecision is the number of states from which decisions are made. Most graphs close sooner.
	firstDecision = 12
	// For each branch of the graph the decisions get a step, and one more for so many symbols of its state.
	pruningShare = 24
)

type pruner struct {
	// undecided holds the states that wait for a decision, and deciding is the one that is getting it.
	undecided []*node
	deciding  *node
	decision  *decision
	// stale says that the states within reach have changed. sinceSweep counts the steps since they were
	// last worked out.
	stale      bool
	sinceSweep int
	sweeps     int
	// gaveUp says that some state could not be decided within the limits on size.
	gaveUp bool
}

// mayPrune reports whether prune has something to do.
func (g *graph) mayPrune() bool {
	return g.general && g.count >= firstDecision && len(g.unbuilt) > 0 &&
		(g.deciding != nil || len(g.undecided) > 0 || g.stale)
}

// prune takes one step.
func (g *graph) prune() {
	g.sinceSweep++
	switch n := g.deciding; {
	case g.stale && (8*g.sinceSweep >= g.count || n == nil && len(g.undecided) == 0 || g.root.to.refuted):
		g.sweep()
	case n == nil && len(g.undecided) > 0:
		if n, g.undecided = g.undecided[0], g.undecided[1:]; n.exit != nil || n.decided {
			return
		}
		if n.size > maxDecidedSize {
			n.decided, g.gaveUp = true, true
			return
		}
		g.deciding, g.decision = n, newDecision(n.equations, n.nonEmpty, shortcuts{descent: true, counting: true})
	case n == nil:
	case n.exit != nil:
		g.deciding, g.decision = nil, nil
	default:
		answer := g.decision.step()
		if answer == word.Open {
			return
		}
		if answer == word.Unsolvable {
			if n.refuted, g.stale = true, true; n == g.root.to {
				g.err = nil // What was too large to search had no unifier either.
			}
			if g.trace != nil {
				// With no other argument, every guess needed some term to be a part of itself.
				g.trace(Step{
					Rule: ruleRefuted + cmp.Or(g.decision.used.String(), ruleOccurs), Left: n.selected.left,
					Right: n.selected.right, From: n.number,
				})
			}
		}
		n.decided, g.gaveUp, g.deciding, g.decision = true, g.gaveUp || answer == word.Undecided, nil, nil
	}
}

// sweep lists afresh the branches and the states that can be reached through no refuted one.
func (g *graph) sweep() {
	g.sweeps++
	g.unbuilt, g.undecided, g.stale, g.sinceSweep = nil, nil, false, 0
	for edges := []*edge{&g.root}; len(edges) > 0; edges = edges[1:] {
		e := edges[0]
		if !e.begun {
			g.unbuilt = append(g.unbuilt, e)
		}
		n := e.to
		if n == nil || n.refuted || n.sweep == g.sweeps {
			continue
		}
		if n.sweep, edges = g.sweeps, append(edges, n.out...); n.exit == nil && !n.decided && n != &g.solved {
			g.undecided = append(g.undecided, n)
		}
	}
	if !slices.Contains(g.undecided, g.deciding) {
		g.deciding, g.decision = nil, nil
	}
}
