package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/argue"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// An Explanation is a proof for a person to read. It goes forwards, in the names of the text,
// and applies at most one axiom in a step. Each step has been checked.
type Explanation struct {
	Steps []ExplanationStep
	// Unavailable says why there are no Steps, or is "". The verdict and its proof stand all the same.
	Unavailable string
}

// An ExplanationStep is one line of an explanation. Its words call the step at place i by the number i+1.
type ExplanationStep struct {
	Words []Span
	// Depth counts the cases that the step is inside. OpensCase marks the first step of each.
	Depth     int
	OpensCase bool
	// Axiom is the one that the step applies, or nil.
	Axiom *clif.Axiom
	// Premises are the places, from 0, of the steps that it uses.
	Premises []int
	// Witnesses are the names that it introduces.
	Witnesses []string
}

// A Span is a piece of a step: plain words, or if Formal a name or a sentence in CLIF.
type Span struct {
	Text   string
	Formal bool
}

// String returns the words of the step.
func (s ExplanationStep) String() string {
	var b strings.Builder
	for _, span := range s.Words {
		b.WriteString(span.Text)
	}
	return b.String()
}

// explanationTime bounds the search for one explanation.
const explanationTime = 5 * time.Second

// Explain returns the result's proof as an explanation, or nil if the result has no proof.
// It takes a few seconds at most, and leaves the result as it is.
func (r *Result) Explain(ctx context.Context) *Explanation {
	if r.evidence == nil || r.evidence.proof == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, explanationTime)
	defer cancel()
	var steps []ExplanationStep
	var err error
	switch fault := supervise.Contain(func() { steps, err = r.evidence.explanation(ctx) }); {
	case fault != nil: // It must not cost the verdict.
		return &Explanation{Unavailable: "a fault in clreason prevents it; please report it: " + fault.Error()}
	case err == nil:
		return &Explanation{Steps: steps}
	case errors.Is(err, ctx.Err()):
		return &Explanation{Unavailable: whyStopped(ctx) + " while the proof was being put into words"}
	}
	return &Explanation{Unavailable: err.Error()}
}

func (d *decision) explanation(ctx context.Context) ([]ExplanationStep, error) {
	isDenial := func(i int) bool { return d.theory.Axioms[i] == d.denial }
	goal := slices.IndexFunc(d.problem.Premises, func(p logic.Premise) bool {
		return slices.ContainsFunc(p.Axioms, isDenial)
	})
	if last := d.proof.Steps[len(d.proof.Steps)-1]; last.Kind == proof.Opposite && last.Other == goal {
		// The proof is this one step, so its check is the explanation's.
		axiom := d.theory.Axioms[d.problem.Premises[last.Source].Axioms[0]]
		return []ExplanationStep{{Words: []Span{{Text: "The goal restates this axiom, or a part of it."}}, Axiom: axiom}}, nil
	}
	argument, err := argue.From(ctx, d.problem, d.proof, goal)
	if err != nil {
		return nil, err
	}
	if err := certify.Argument(ctx, d.problem, argument); err != nil {
		return nil, fmt.Errorf("the explanation failed its check, which is a fault in clreason: %w", err)
	}
	return narrate(d, argument, goal)
}
