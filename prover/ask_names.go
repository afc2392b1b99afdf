package prover

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A saturation seldom ends on an ontology, and so seldom shows that a list of
// answers is complete. But with no function and no marker, an answer can only be a
// choice of names, and each choice can be settled by a proof or a countermodel.
const (
	mostCandidates = 400
	// headStart is the time in which the usual search may settle the query first.
	headStart = 200 * time.Millisecond
	// perCandidate is the time after which one choice, and with it this method, is given up.
	perCandidate = time.Second
)

func hasFewCandidates(extended *clif.Theory, query Query) bool {
	candidates := 1
	for _, v := range query.Variables {
		if candidates *= len(extended.Discourse.Names()); v.IsSequence() || candidates == 0 || candidates > mostCandidates {
			return false
		}
	}
	for _, isAtom := range uses.Applications(extended.Axioms) {
		if !isAtom {
			return false
		}
	}
	return len(query.Variables) > 0 && len(extended.SetAside) == 0
}

// askByNames returns nil if it could not settle the query and there is time for another way.
func askByNames(ctx context.Context, theory *clif.Theory, denial *clif.Axiom, query Query, opts Options) (*Answers, error) {
	brief, cancel := context.WithTimeout(ctx, headStart)
	defer cancel()
	first, err := askBySearch(brief, theory, denial, query, opts)
	switch {
	case err != nil || first.Complete || first.Contradiction != nil && ctx.Err() != nil || query.Limit > 0 && len(first.Values) == query.Limit:
		return first, err
	case first.Contradiction != nil || first.Method == TabledResolution:
		return nil, nil
	}
	answers, names := &Answers{Method: EachName, Complete: true}, theory.Discourse.Names()
	for choice := make([]int, len(query.Variables)); choice != nil; choice = nextChoice(choice, len(names)) {
		values := make(term.Substitution, len(choice))
		for i, v := range query.Variables {
			values[i] = term.Binding{Variable: v, Value: term.Hedge{names[choice[i]]}}
		}
		instance := query.deniedOf(values)
		attempt, cancel := context.WithTimeout(ctx, perCandidate)
		d, err := decide(attempt, question{theory: plus(theory, instance), denial: instance, jobs: opts.jobs()})
		cancel()
		switch {
		case err != nil:
			return nil, err
		case d.consistent():
		case d.proof == nil && expired(ctx):
			first.Reason = whyStopped(ctx)
			return first, nil
		case d.proof == nil || !slices.Contains(d.core, instance):
			return nil, nil
		case query.Limit > 0 && len(answers.Values) == query.Limit:
			answers.Complete, answers.Reason = false, "the limit on answers was reached"
			return answers, nil
		default:
			answers.Values = append(answers.Values, values)
		}
	}
	return answers, nil
}

// nextChoice counts in the given base, and returns nil after the last number.
func nextChoice(choice []int, base int) []int {
	for i := range slices.Backward(choice) {
		if choice[i] = (choice[i] + 1) % base; choice[i] != 0 {
			return choice
		}
	}
	return nil
}

// deniedOf says that the query is false of the values.
func (q Query) deniedOf(values term.Substitution) *clif.Axiom {
	operands := []*clif.Sentence{q.Sentence}
	for _, b := range values {
		operands = append(operands, &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{b.Variable, b.Value[0]}})
	}
	return &clif.Axiom{Sentence: q.closed(&clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{joined(clif.And, operands)}})}
}
