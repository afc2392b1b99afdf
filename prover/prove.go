package prover

import (
	"context"
	"slices"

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
	denial := denialOf(goal)
	wide, err := widen(theory, goal)
	if err != nil {
		return nil, err
	}
	extended := plus(wide, denial)
	d, err := decide(ctx, question{extended, denial, opts.jobs(), graceFor(extended)})
	if err != nil {
		return nil, err
	}
	result, err := explain(ctx, d, patience[:1])
	switch {
	case err != nil:
		return nil, err
	case result.Verdict == Consistent:
		result.Verdict = NotEntailed
	case result.Verdict == Inconsistent && !slices.Contains(result.Core, denial):
		result.Verdict = ContradictoryAxioms
	case result.Verdict == Inconsistent:
		result.Verdict, result.Core = Proved, without(result.Core, denial)
		for i, step := range result.Proof {
			if step.Axiom == denial {
				result.Proof[i].Axiom, result.Proof[i].Rule = goal, "negated goal"
			}
		}
	}
	return result, nil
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
