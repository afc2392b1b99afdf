package prover

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
)

// An InputError says that a goal or query does not fit the theory, as when it
// uses as an argument a name that is declared outside the domain of discourse.
type InputError struct{ Diagnostics []clif.Diagnostic }

func (e *InputError) Error() string {
	return e.Diagnostics[0].Position.String() + ": " + e.Diagnostics[0].Message
}

// Prove decides whether the goal follows from the theory. The verdict is Proved,
// with the axioms that the proof used as its Core; NotEntailed, with a model of the
// theory in which the goal is false unless the method is Saturation;
// ContradictoryAxioms, if a refutation did not need the goal; or Unknown. So Proved
// does not say that the axioms are consistent.
//
// The goal counts towards the domain of discourse. An error is an [*InputError], or a fault in this package.
func Prove(ctx context.Context, theory *clif.Theory, goal *clif.Axiom, opts Options) (*Result, error) {
	return Prepare(theory).Prove(ctx, goal, opts)
}

// Prove is like the function [Prove].
func (p *Prepared) Prove(ctx context.Context, goal *clif.Axiom, opts Options) (*Result, error) {
	r := p.resources(ctx, opts)
	result, err := decideGoal(ctx, p.theory, goal, r)
	if err != nil {
		return nil, err
	}
	switch result.premises = p.theory; result.Verdict {
	case NotEntailed:
		result.makeReadable(ctx, goal)
		result.Negation, err = proveNegation(ctx, p.theory, goal, r.aside())
	case Proved:
		p.pool.addLemma(goal, result.Core)
	}
	return result, err
}

func decideGoal(ctx context.Context, theory *clif.Theory, goal *clif.Axiom, r resources) (*Result, error) {
	wide, err := widen(theory, goal)
	if err != nil {
		return nil, err
	}
	denial := denialOf(goal)
	extended := plus(wide, denial)
	d, err := decide(ctx, question{extended, denial, r, graceFor(extended)})
	if err != nil {
		return nil, err
	}
	result, err := explain(ctx, d, patience[:1])
	switch {
	case err != nil:
		return nil, err
	case result.WithoutSetAside != "":
		result.WithoutSetAside, result.Reason = NotEntailed, result.Reason+" in which the goal is false"
	case result.Verdict == Consistent:
		result.Verdict = NotEntailed
	case result.Verdict == Inconsistent && !slices.Contains(result.Core, denial):
		return blameAxioms(ctx, theory, result)
	case result.Verdict == Inconsistent:
		result.conclude(goal, denial)
	}
	return result, nil
}

// conclude makes a refutation that uses the denial of a goal its proof.
func (r *Result) conclude(goal, denial *clif.Axiom) {
	r.Verdict, r.Core = Proved, without(r.Core, denial)
	for i, step := range r.Proof {
		if step.Axiom == denial {
			r.Proof[i].Axiom, r.Proof[i].Rule = goal, "negated goal"
		}
	}
}

// negationTime is the time for proving the negation of a goal that does not follow.
const negationTime = 100 * time.Millisecond

// proveNegation returns nil if it finds no proof.
func proveNegation(ctx context.Context, theory *clif.Theory, goal *clif.Axiom, r resources) (*Result, error) {
	negation := denialOf(goal)
	denial := denialOf(negation)
	wide, err := widen(theory, goal)
	if err != nil {
		return nil, err
	}
	d, err := derive(ctx, question{theory: plus(wide, denial), denial: denial, resources: r}, negationTime)
	if err != nil || d.proof == nil {
		return nil, err
	}
	result, err := explain(ctx, d, nil)
	if err == nil {
		result.conclude(negation, denial)
		result.premises = theory
	}
	return result, err
}

func denialOf(goal *clif.Axiom) *clif.Axiom {
	denial := *goal
	denial.Sentence = &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{goal.Sentence}, Position: goal.Position}
	return &denial
}

// widen returns the theory as it stands beside further sentences.
func widen(theory *clif.Theory, further ...*clif.Axiom) (*clif.Theory, error) {
	wide, diagnostics := theory.Widen(further...)
	if clif.HasErrors(diagnostics) {
		return nil, &InputError{diagnostics}
	}
	return wide, nil
}

// plus returns the theory with one more axiom, and the same domain of discourse.
func plus(theory *clif.Theory, axiom *clif.Axiom) *clif.Theory {
	return withAxioms(theory, append(slices.Clip(theory.Axioms), axiom))
}

func without(axioms []*clif.Axiom, axiom *clif.Axiom) []*clif.Axiom {
	return slices.DeleteFunc(slices.Clone(axioms), func(a *clif.Axiom) bool { return a == axiom })
}

// withAxioms returns a theory with other axioms and the same domain of discourse.
func withAxioms(theory *clif.Theory, axioms []*clif.Axiom) *clif.Theory {
	other := *theory
	other.Axioms = axioms
	return &other
}
