// A refutation is sound by one invariant. Take any model of the premises in
// which different Value symbols differ. Each introduction extends it to one more
// symbol, and each step's clause is true in the result, for all values of its
// variables. The empty clause is true in none, so there is no such model.

package certify

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Proof checks that p refutes the problem, which is trusted. It returns, in
// order, the Axioms of the premises that the last step depends on.
// If ctx ends first, it returns ctx's error.
func Proof(ctx context.Context, problem *logic.Problem, p *proof.Proof) (axioms []int, err error) {
	if p == nil || len(p.Steps) == 0 {
		return nil, errors.New("the proof has no steps")
	}
	if len(p.Steps[len(p.Steps)-1].Clause) != 0 {
		return nil, errors.New("the last step is not the empty clause")
	}
	r, err := newReplay(ctx, problem, p.Signature)
	if err != nil {
		return nil, err
	}
	if err := r.catchUp(p); err != nil {
		return nil, err
	}
	return axiomsUsed(problem, p.Steps), nil
}

// catchUp replays the introductions and steps of p beyond those that r has accepted.
func (r *replay) catchUp(p *proof.Proof) error {
	for i := len(r.introduced); i < len(p.Introductions); i++ {
		if err := r.outcome(r.introduce(p.Introductions[i]), "introduction", i); err != nil {
			return err
		}
	}
	for i := len(r.clauses); i < len(p.Steps); i++ {
		if err := r.outcome(r.step(p.Steps[i]), "step", i); err != nil {
			return err
		}
	}
	return nil
}

// A replay holds what has been accepted so far.
type replay struct {
	*language
	arithmetic
	ctx         context.Context
	premises    []logic.Premise
	signature   []*logic.Symbol
	subformulas map[*logic.Formula]bool

	introduced  []introduced
	definitions map[*logic.Formula][]*node
	witnesses   map[occurrence][]*node
	clauses     []clause
}

func newReplay(ctx context.Context, problem *logic.Problem, signature *logic.Signature) (*replay, error) {
	own := problem.Signature.Symbols
	if signature == nil || len(signature.Symbols) < len(own) || !slices.Equal(signature.Symbols[:len(own)], own) {
		return nil, errors.New("the proof's signature does not start with the problem's")
	}
	r := &replay{
		language: newLanguage(slices.Clone(own)), ctx: ctx, premises: problem.Premises, signature: slices.Clone(own),
		arithmetic:  arithmetic{problem.Signature.Arithmetic, map[int]*big.Rat{}, map[string]bool{}},
		subformulas: map[*logic.Formula]bool{},
		definitions: map[*logic.Formula][]*node{},
		witnesses:   map[occurrence][]*node{},
	}
	for _, premise := range problem.Premises {
		r.collect(premise.Formula)
	}
	for i, symbol := range own {
		if r.operations != nil && symbol.Origin == logic.Value && symbol.Name.Kind() == term.KindNumeral {
			if err := r.admitNumeral(i, symbol); err != nil {
				return nil, err
			}
		}
	}
	return r, r.extend(signature)
}

// extend takes in the symbols of the signature that r does not have yet.
// A numeral has its meaning at once, and any other awaits its introduction.
func (r *replay) extend(signature *logic.Signature) error {
	for i := len(r.signature); i < len(signature.Symbols); i++ {
		symbol := signature.Symbols[i]
		r.signature, r.symbols = append(r.signature, symbol), append(r.symbols, nil)
		switch {
		case symbol != nil && symbol.Origin == logic.Value && r.operations != nil:
			if err := r.admitNumeral(i, symbol); err != nil {
				return err
			}
			r.symbols[i] = symbol
		case symbol == nil || symbol.Origin != logic.Skolem && symbol.Origin != logic.Defined:
			return fmt.Errorf("symbol %d is new, but is neither a Skolem nor a defined symbol", i)
		}
	}
	return nil
}

func (r *replay) collect(f *logic.Formula) {
	if !r.subformulas[f] {
		r.subformulas[f] = true
		for _, g := range f.Operands {
			r.collect(g)
		}
	}
}

// outcome puts cancellation first, because a check that was cut short proves nothing either way.
func (r *replay) outcome(err error, what string, i int) error {
	if r.ctx.Err() != nil {
		return r.ctx.Err()
	}
	if err != nil {
		return fmt.Errorf("%s %d: %w", what, i, err)
	}
	return nil
}

func (r *replay) step(step proof.Step) error {
	c, err := r.clause(step.Clause)
	if err != nil {
		return err
	}
	uses := make([]clause, len(step.Uses))
	for i, use := range step.Uses {
		if use.Step < 0 || use.Step >= len(r.clauses) {
			return fmt.Errorf("it uses step %d, which is not an earlier step", use.Step)
		}
		s, err := r.substitution(use.Substitution)
		if err != nil {
			return err
		}
		uses[i] = r.clauseInstance(r.clauses[use.Step], s)
	}
	switch step.Kind {
	case proof.FromPremise:
		err = r.fromPremise(c, step.Source)
	case proof.FromIntroduction:
		err = r.fromIntroduction(c, step.Source)
	case proof.Derived:
		err = r.derived(c, uses)
	case proof.Split:
		err = r.split(c, uses, step.Parts)
	case proof.Opposite:
		err = r.opposite(step.Source, step.Other)
	case proof.Arithmetic:
		err = r.arithmeticFact(c)
	default:
		err = fmt.Errorf("there is no kind of step %d", step.Kind)
	}
	r.clauses = append(r.clauses, c)
	return err
}

func axiomsUsed(problem *logic.Problem, steps []proof.Step) []int {
	var axioms []int
	needed := make([]bool, len(steps))
	needed[len(steps)-1] = true
	for i, step := range slices.Backward(steps) {
		if !needed[i] {
			continue
		}
		for _, use := range step.Uses {
			needed[use.Step] = true
		}
		if step.Kind == proof.FromPremise || step.Kind == proof.Opposite {
			axioms = append(axioms, problem.Premises[step.Source].Axioms...)
		}
		if step.Kind == proof.Opposite {
			axioms = append(axioms, problem.Premises[step.Other].Axioms...)
		}
	}
	slices.Sort(axioms)
	return slices.Compact(axioms)
}
