package prover

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A Demand is that a predicate holds, or fails, of some tuple of pairwise different individuals.
type Demand struct {
	Predicate *term.Term
	Arity     int
	Holds     bool
}

// A Conflict is demands that no model of some axioms meets together. Usually there
// is one demand, and the axioms force its predicate to be empty or full.
type Conflict struct {
	Demands []Demand
	Axioms  []*clif.Axiom
}

// nextConflict is the time for the search for each conflict after the first, on top of what that took.
const nextConflict = 500 * time.Millisecond

// CheckNontrivial is like [Check], but asks for a model in which every predicate,
// at each arity above zero at which the theory uses it, holds of some tuple of
// pairwise different individuals and fails of another. An atom with a marker has no arity.
//
// Inconsistent means that there is no such model. Conflicts then starts with the
// one that Core and Proof are about, and has the others that a short search found.
// It is empty if the theory has no model at all.
func CheckNontrivial(ctx context.Context, theory *clif.Theory, opts Options) (*Result, error) {
	return Prepare(theory).CheckNontrivial(ctx, opts)
}

// CheckNontrivial is like the function [CheckNontrivial].
func (p *Prepared) CheckNontrivial(ctx context.Context, opts Options) (*Result, error) {
	theory, r := p.theory, p.resources(ctx, opts)
	demands := map[*clif.Axiom]Demand{}
	axioms := slices.Clip(theory.Axioms)
	if pacer := pace.New(ctx); !pace.Try(func() {
		for _, demand := range demandsOf(theory) {
			axiom := demand.axiom(pacer)
			axioms, demands[axiom] = append(axioms, axiom), demand
		}
	}) {
		return &Result{Verdict: Unknown, Reason: stoppedEarly(ctx)}, nil
	}
	start := time.Now()
	result, err := consistency(ctx, withAxioms(theory, axioms), r)
	if err != nil || result.Verdict != Inconsistent {
		return result, err
	}
	limit := nextConflict + time.Since(start)
	for core := result.Core; ; {
		var conflict Conflict
		for _, axiom := range core {
			if demand, ok := demands[axiom]; ok {
				conflict.Demands, axioms = append(conflict.Demands, demand), without(axioms, axiom)
			} else {
				conflict.Axioms = append(conflict.Axioms, axiom)
			}
		}
		if conflict.Demands == nil {
			break
		}
		result.Conflicts = append(result.Conflicts, conflict)
		if core, err = quickCore(ctx, withAxioms(theory, axioms), r.aside(), limit); err != nil {
			return nil, err
		}
	}
	if result.Conflicts != nil {
		result.Core = result.Conflicts[0].Axioms
		for i, step := range result.Proof {
			if _, ok := demands[step.Axiom]; ok {
				result.Proof[i].Axiom, result.Proof[i].Rule = nil, "non-triviality"
			}
		}
	}
	return result, nil
}

// quickCore returns a small inconsistent part of the theory, or nil if it finds none within the limit.
func quickCore(ctx context.Context, theory *clif.Theory, r resources, limit time.Duration) ([]*clif.Axiom, error) {
	attempt, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	d, err := decide(attempt, question{theory: theory, resources: r})
	if err == nil && d.proof != nil {
		d, _, err = minimise(ctx, d, patience[:1])
	}
	if err != nil {
		return nil, err
	}
	return d.core, nil
}

func demandsOf(theory *clif.Theory) []Demand {
	var demands []Demand
	seen := map[Demand]bool{}
	for t, isAtom := range uses.Applications(theory.Axioms) {
		demand := Demand{Predicate: uses.PlainHead(t), Arity: len(t.Args())}
		if isAtom && demand.Predicate != nil && demand.Arity > 0 && !seen[demand] &&
			!slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
			seen[demand] = true
			demands = append(demands, Demand{demand.Predicate, demand.Arity, true}, demand)
		}
	}
	return demands
}

const demandNote = "demanded of a non-trivial model"

// axiom states the demand. It has no position, and its size is quadratic in the arity.
func (d Demand) axiom(p *pace.Pacer) *clif.Axiom {
	exists, body := &clif.Sentence{Op: clif.Exists}, &clif.Sentence{Op: clif.And}
	not := func(s *clif.Sentence) *clif.Sentence {
		return &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{s}}
	}
	var variables term.Hedge
	for i := range d.Arity {
		p.Spend(16 * (i + 1))
		v := term.Variable(i, fmt.Sprint("x", i+1))
		for _, earlier := range variables {
			body.Operands = append(body.Operands, not(&clif.Sentence{Op: clif.Equal, Terms: term.Hedge{earlier, v}}))
		}
		variables, exists.Bindings = append(variables, v), append(exists.Bindings, clif.Binding{Variable: v})
	}
	atom := &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{term.Apply(d.Predicate, variables...)}}
	if !d.Holds {
		atom = not(atom)
	}
	body.Operands = append(body.Operands, atom)
	exists.Operands = []*clif.Sentence{joined(clif.And, body.Operands)}
	return &clif.Axiom{Sentence: exists, Text: exists.String(), Note: demandNote}
}

// demandAxioms yields what a non-trivial model of the theory must satisfy.
func demandAxioms(p *pace.Pacer, theory *clif.Theory) iter.Seq[*clif.Axiom] {
	return func(yield func(*clif.Axiom) bool) {
		for _, demand := range demandsOf(theory) {
			if !yield(demand.axiom(p)) {
				return
			}
		}
	}
}
