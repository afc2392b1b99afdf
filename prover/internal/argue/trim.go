package argue

// Dropping the moves and the facts that a contradiction does not rest on.

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// needs holds what a contradiction rests on.
type needs struct {
	moves map[*proof.Move]bool
	facts map[*proof.Fact]bool
}

func newNeeds(last *proof.Move) *needs {
	return &needs{map[*proof.Move]bool{last: true}, map[*proof.Fact]bool{}}
}

func (n *needs) include(other *needs) {
	maps.Copy(n.moves, other.moves)
	maps.Copy(n.facts, other.facts)
}

// trim drops those of the first moves that are not needed, and adds what the others need.
func (b *branch) trim(first int, n *needs) *needs {
	for _, m := range slices.Backward(b.moves[:first]) {
		if !n.moves[m] {
			continue
		}
		for _, f := range slices.Concat(m.Uses, m.Clash, []*proof.Fact{m.Fact}) {
			if f != nil {
				n.facts[f], n.moves[f.Move] = true, true
			}
		}
		for _, w := range b.mentions(termsOf(m, n)...) {
			if named := b.cells[w].named; named != nil {
				n.moves[named] = true
			}
		}
	}
	b.moves = slices.DeleteFunc(b.moves, func(m *proof.Move) bool { return !n.moves[m] })
	return n
}

// termsOf returns the terms that a move speaks of.
func termsOf(m *proof.Move, n *needs) (terms []*term.Term) {
	values := func(bindings []term.Binding) {
		for _, b := range bindings {
			terms = append(terms, b.Value...)
		}
	}
	claim := func(c proof.Claim) {
		if values(c.Values); c.Formula.Op == logic.Lit {
			terms = append(terms, c.Formula.Literal.Sides()...)
		}
	}
	for _, f := range m.Facts {
		if n.facts[f] {
			claim(f.Claim)
		}
	}
	for _, c := range m.Cases {
		claim(c.Claim)
	}
	for _, w := range m.Named {
		terms = append(terms, w.Args()...)
	}
	return terms
}

func dropUnusedFacts(moves []*proof.Move, n *needs) {
	for _, m := range moves {
		m.Facts = slices.DeleteFunc(m.Facts, func(f *proof.Fact) bool { return !n.facts[f] })
		for _, c := range m.Cases {
			dropUnusedFacts(c.Moves, n)
		}
	}
}
