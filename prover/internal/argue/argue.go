// Package argue turns a refutation into an argument that a person can follow.
//
// The substitutions of the proof give the ground instances of the premises that it needs, as in
// Herbrand's theorem. A tableau then refutes those instances again. It derives positive facts while
// it can, as provers for coherent logic do, then negative ones, and only then splits into cases.
// Moves that the contradiction does not need are dropped.
//
// It works on the premises and not on their clauses, so the prover's definitions do not appear. A Skolem
// term becomes the witness of its quantifier, which is Hilbert's ε-term. The result is not trusted.
package argue

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// The reasons why there is no argument, besides the end of the context.
var (
	errTooLarge = errors.New("the proof has too many instances or cases to be written out")
	errOpen     = errors.New("the instances in the proof did not lead to an argument")
)

// From returns an argument for the checked proof p. If goal is the place of a premise, the first move applies that.
func From(ctx context.Context, problem *logic.Problem, p *proof.Proof, goal int) (*proof.Argument, error) {
	g := newGrounding(problem, p)
	if err := g.collect(ctx); err != nil {
		return nil, err
	}
	moves, err := (&search{ctx: ctx, splits: mostSplits}).refute(g, goal)
	if errors.Is(err, errOpen) && g.shareInstances() {
		moves, err = (&search{ctx: ctx, splits: mostSplits}).refute(g, goal)
	}
	if err != nil {
		return nil, err
	}
	// A chain of negations is harder to follow than a few cases.
	if length, negative := measure(moves); negative > 0 && length <= longestWanted {
		other, err := (&search{ctx: ctx, splits: length, casesFirst: true}).refute(g, goal)
		if otherLength, otherNegative := measure(other); err == nil && otherLength+2*otherNegative < length+2*negative {
			moves = other
		}
	}
	if length, _ := measure(moves); length > max(longestWanted, 2*len(p.Steps)) {
		return nil, fmt.Errorf("it would take %d steps, far more than the proof", length)
	}
	return &proof.Argument{Signature: g.signature, Witnesses: g.witnesses, Moves: moves}, nil
}

// longestWanted is the length beyond which few would read an argument. A longer one is
// not worth a second search, and is given only if it is not much longer than the proof.
const longestWanted = 200

// measure counts the moves, and those among them that conclude only negations.
func measure(moves []*proof.Move) (length, negative int) {
	isPositive := func(f *proof.Fact) bool { return f.Formula.Op != logic.Lit || !f.Formula.Literal.Negative }
	for _, m := range moves {
		if length++; len(m.Facts) > 0 && len(m.Named) == 0 && !slices.ContainsFunc(m.Facts, isPositive) {
			negative++
		}
		for _, c := range m.Cases {
			l, n := measure(c.Moves)
			length, negative = length+l, negative+n
		}
	}
	return length, negative
}
