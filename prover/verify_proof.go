package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/saved"
)

// VerifyProof replays a proof from [Result.MarshalProof] against a theory, which
// need only have the axioms and the discourse that the proof relies on. The verdict
// is Unknown if ctx ends first. An error says that data is not a saved proof.
func VerifyProof(ctx context.Context, theory *clif.Theory, data []byte) (v *Verification, err error) {
	file, err := saved.ReadProof(data)
	if err != nil {
		return nil, err
	}
	if !pace.Try(func() { v, err = verifyProof(ctx, theory, file) }) {
		return stoppedReplay(ctx), nil
	}
	return v, err
}

func stoppedReplay(ctx context.Context) *Verification {
	return &Verification{Verdict: Unknown, Reason: whyStopped(ctx) + " while the proof was being replayed"}
}

func verifyProof(ctx context.Context, theory *clif.Theory, file *saved.Proof) (*Verification, error) {
	if file.UsesArithmetic() && theory.Arithmetic == nil {
		reason := "the proof uses arithmetic, and the theory was read without --arithmetic"
		return &Verification{Verdict: Invalid, Reason: reason}, nil
	}
	goal, err := file.Goal()
	if err != nil {
		return nil, fmt.Errorf("the proof is damaged: %w", err)
	}
	var denial *clif.Axiom
	if goal != nil {
		denial = denialOf(&clif.Axiom{Sentence: goal})
		if theory, err = widen(theory, denial); err != nil {
			return invalid("the goal no longer fits the domain of discourse", err), nil
		}
	}
	pacer := pace.New(ctx)
	replay, err := file.Replay(pacer, theory, denial, demandAxioms(pacer, theory))
	if err != nil {
		return nil, fmt.Errorf("the proof is damaged: %w", err)
	}
	if replay.Missing != nil {
		missing := lists.Map(replay.Missing, func(a *clif.Axiom) Violation { return Violation{Axiom: a} })
		reason := "the proof uses axioms that have changed or gone"
		return &Verification{Verdict: Invalid, Violations: missing, Reason: reason}, nil
	}
	used, fault := certify.Proof(ctx, replay.Problem, replay.Proof)
	switch {
	case fault == nil:
		return claimOf(theory, replay, goal, used), nil
	case errors.Is(fault, ctx.Err()):
		return stoppedReplay(ctx), nil
	case file.UniqueNames && !theory.UniqueNames:
		return invalid("the proof was made with --unique-names, and fails without", fault), nil
	case replay.Lost != nil:
		return invalid("the proof fails, and was made when these names were in the domain of discourse, "+
			"which they no longer are: "+list(replay.Lost), fault), nil
	}
	return invalid("the proof fails its check", fault), nil
}

func claimOf(theory *clif.Theory, replay *saved.Replay, goal *clif.Sentence, used []int) *Verification {
	v := &Verification{Verdict: Valid, Claim: ClaimContradiction}
	core := map[*clif.Axiom]bool{}
	for _, i := range used {
		core[replay.Axioms[i]] = true
		if replay.Demanded[i] {
			v.Claim = ClaimTrivial
		}
	}
	// A goal counts towards the discourse, so even a refutation that does not use it shows no more than the goal.
	if goal != nil {
		v.Claim, v.Goal = ClaimGoal, goal
	}
	v.Core = slices.DeleteFunc(slices.Clone(theory.Axioms), func(a *clif.Axiom) bool { return !core[a] })
	return v
}

func invalid(reason string, cause error) *Verification {
	return &Verification{Verdict: Invalid, Reason: fmt.Sprintf("%s (%v)", reason, cause)}
}
