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
	moves, err := refute(ctx, g, goal)
	if errors.Is(err, errOpen) && g.shareInstances() {
		moves, err = refute(ctx, g, goal)
	}
	if err != nil {
		return nil, err
	}
	return &proof.Argument{Signature: g.signature, Witnesses: g.witnesses, Moves: moves}, nil
}
