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
	// earlier gives the moves that each move rests on.
	earlier map[*proof.Move][]*proof.Move
}

func newNeeds(last *proof.Move) *needs {
	return &needs{map[*proof.Move]bool{last: true}, map[*proof.Fact]bool{}, map[*proof.Move][]*proof.Move{}}
}

func (n *needs) include(other *needs) {
	maps.Copy(n.moves, other.moves)
	maps.Copy(n.facts, other.facts)
	maps.Copy(n.earlier, other.earlier)
}

// trim drops those of the first moves that are not needed, and adds what the others need.
func (b *branch) trim(first int, n *needs) *needs {
	for _, m := range slices.Backward(b.moves[:first]) {
		if !n.moves[m] {
			continue
		}
		for _, f := range slices.Concat(m.Uses, m.Clash, []*proof.Fact{m.Fact}) {
			if f != nil {
				n.facts[f], n.moves[f.Move], n.earlier[m] = true, true, append(n.earlier[m], f.Move)
			}
		}
		for _, w := range b.mentions(termsOf(m, n)...) {
			if named := b.cells[w].named; named != nil {
				n.moves[named], n.earlier[m] = true, append(n.earlier[m], named)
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

// arrange drops the unused facts, and orders the moves of each branch depth first, so that
// one line of thought is finished before the next begins. The first move stays the first.
func (n *needs) arrange(moves []*proof.Move) (arranged []*proof.Move) {
	pending := map[*proof.Move]int{}
	for i, m := range moves {
		pending[m] = i + 1
		m.Facts = slices.DeleteFunc(m.Facts, func(f *proof.Fact) bool { return !n.facts[f] })
	}
	var add func(m *proof.Move)
	add = func(m *proof.Move) {
		if pending[m] == 0 {
			return
		}
		delete(pending, m)
		byPending := func(a, b *proof.Move) int { return pending[a] - pending[b] }
		for _, earlier := range slices.SortedStableFunc(slices.Values(n.earlier[m]), byPending) {
			add(earlier)
		}
		arranged = append(arranged, m)
	}
	last := moves[len(moves)-1]
	add(moves[0])
	for _, m := range slices.Backward(moves[:len(moves)-1]) {
		if len(last.Cases) > 0 { // What the cases use comes before them.
			add(m)
		}
	}
	add(last)
	for i, c := range last.Cases {
		last.Cases[i].Moves = n.arrange(c.Moves)
	}
	return arranged
}
