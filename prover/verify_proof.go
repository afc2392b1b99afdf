// A saved proof is not trusted. Its premises are made afresh from the theory's own
// axioms and discourse, and the rest goes to the checker as a search's proof would.

package prover

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/pace"
)

// VerifyProof replays a proof from [Result.MarshalProof] against a theory, which
// need only have the axioms and the discourse that the proof relies on. The verdict
// is Unknown if ctx ends first. An error says that data is not a saved proof.
func VerifyProof(ctx context.Context, theory *clif.Theory, data []byte) (v *Verification, err error) {
	var file proofJSON
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, fmt.Errorf("not a saved proof: %w", source.ExplainJSON(data, err))
	}
	if file.Format != proofFormat {
		return nil, fmt.Errorf("not a saved proof: its format is not %q", proofFormat)
	}
	if err := checkVersion(file.Version, proofVersion); err != nil {
		return nil, err
	}
	if !pace.Try(func() { v, err = verifyProof(ctx, theory, &file) }) {
		return stoppedReplay(ctx), nil
	}
	return v, err
}

func stoppedReplay(ctx context.Context) *Verification {
	return &Verification{Verdict: Unknown, Reason: whyStopped(ctx) + " while the proof was being replayed"}
}

func verifyProof(ctx context.Context, theory *clif.Theory, file *proofJSON) (*Verification, error) {
	pacer := pace.New(ctx)
	var goal *clif.Sentence
	if i := slices.IndexFunc(file.Axioms, func(a axiomJSON) bool { return a.Kind == kindGoal }); i >= 0 {
		var err error
		if goal, err = readGoal(file.Axioms[i]); err != nil {
			return nil, fmt.Errorf("the proof is damaged: %w", err)
		}
		if theory, err = widen(theory, &clif.Axiom{Sentence: goal}); err != nil {
			return invalid("the goal no longer fits the domain of discourse", err), nil
		}
	}
	axioms, missing, err := findAxioms(pacer, theory, goal, file.Axioms)
	if err != nil {
		return nil, fmt.Errorf("the proof is damaged: %w", err)
	}
	if missing != nil {
		return &Verification{Verdict: Invalid, Violations: missing, Reason: "the proof uses axioms that have changed or gone"}, nil
	}
	r := &proofReader{pacer: pacer, file: file, discourse: theory.Discourse}
	problem, p := r.read(axioms)
	if r.err != nil {
		return nil, fmt.Errorf("the proof is damaged: %w", r.err)
	}
	used, fault := certify.Proof(ctx, problem, p)
	switch {
	case fault == nil:
		return claimOf(theory, file.Axioms, axioms, goal, used), nil
	case errors.Is(fault, ctx.Err()):
		return stoppedReplay(ctx), nil
	case r.lost != nil:
		return invalid("the proof fails, and was made when these names were in the domain of discourse, which they no longer are: "+list(r.lost), fault), nil
	}
	return invalid("the proof fails its check", fault), nil
}

func invalid(reason string, cause error) *Verification {
	return &Verification{Verdict: Invalid, Reason: fmt.Sprintf("%s (%v)", reason, cause)}
}

// findAxioms returns the axiom of the theory, the demand, or the denial of the goal, for each saved one.
func findAxioms(p *pace.Pacer, theory *clif.Theory, goal *clif.Sentence, saved []axiomJSON) (axioms []*clif.Axiom, missing []Violation, err error) {
	known := map[string]map[string]*clif.Axiom{kindAxiom: {}, kindDemand: {}}
	for _, a := range slices.Backward(theory.Axioms) {
		p.Spend(64)
		known[kindAxiom][normalForm(a.Sentence)] = a
	}
	if slices.ContainsFunc(saved, func(a axiomJSON) bool { return a.Kind == kindDemand }) {
		for _, demand := range demandsOf(theory) {
			a := demand.axiom(p)
			known[kindDemand][normalForm(a.Sentence)] = a
		}
	}
	for _, a := range saved {
		found := known[a.Kind][a.Sentence]
		switch {
		case a.Kind == kindGoal && goal != nil && len(known[kindDemand]) == 0:
			found, goal = denialOf(&clif.Axiom{Sentence: goal}), nil // A second goal is out of place.
		case known[a.Kind] == nil:
			return nil, nil, fmt.Errorf("an axiom of kind %.40q is out of place", a.Kind)
		case found == nil:
			lost := &clif.Axiom{Position: clif.Position{File: a.File, Line: a.Line}, Label: a.Label, Text: a.Sentence}
			if a.Kind == kindDemand {
				lost.Note = "demanded of a non-trivial model"
			}
			missing = append(missing, Violation{Axiom: lost})
		}
		axioms = append(axioms, found)
	}
	return axioms, missing, nil
}

func claimOf(theory *clif.Theory, saved []axiomJSON, axioms []*clif.Axiom, goal *clif.Sentence, used []int) *Verification {
	v := &Verification{Verdict: Valid, Claim: ClaimContradiction}
	core := map[*clif.Axiom]bool{}
	for _, i := range used {
		core[axioms[i]] = true
		if saved[i].Kind == kindDemand {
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

// A proofReader turns a file into the checker's forms. After an error its results must not be used.
type proofReader struct {
	pacer     *pace.Pacer
	file      *proofJSON
	discourse clif.Discourse
	terms     []*term.Term
	// lost holds the names that were in the discourse when the proof was made, and are not now.
	lost []*term.Term
	err  error
}

func (r *proofReader) fail(err error) { r.err = cmp.Or(r.err, err) }

// at returns an item of a list in the file, or the zero value after noting an error.
func at[T any](r *proofReader, items []T, i int, what string) (item T) {
	if i < 0 || i >= len(items) {
		r.fail(fmt.Errorf("there is no %s %d", what, i))
		return item
	}
	return items[i]
}
