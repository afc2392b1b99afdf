package prover

import (
	"context"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// Two theories with the same axioms can differ in their domains of discourse, and then in
// their models. A name that is only ever an argument makes no difference, since it may
// denote any individual. A numeral or string does, and so does a unique name: it needs an
// individual of its own. So does the name of a relation or function: equality and quantifiers can then reach that.

// tellingNames returns the names of the wide theory that the narrow discourse lacks, and that can
// make a difference to the axioms.
func tellingNames(axioms []*clif.Axiom, wide *clif.Theory, narrow clif.Discourse) []*term.Term {
	heads, reach := map[*term.Term]bool{}, false
	named, unnamed := uses.Of(axioms...)
	for _, u := range named {
		heads[u.Name] = true
	}
	for s := range uses.Sentences(axioms) {
		reach = reach || s.Op == clif.Equal
	}
	// A module says more of a name that it excludes once that is an individual.
	if !reach && len(unnamed) == 0 && !slices.ContainsFunc(axioms, func(a *clif.Axiom) bool { return a.Implied }) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(wide.Discourse.Names()), func(name *term.Term) bool {
		return narrow.Contains(name) || name.Kind() == term.KindName && !heads[name] && !wide.UniqueNames
	})
}

// blameAxioms gives its verdict to a refutation that has used no goal. The refutation is
// of the theory as a goal widened it, so it need not be one of the theory itself.
func blameAxioms(ctx context.Context, theory *clif.Theory, refutation *Result) (*Result, error) {
	d := refutation.evidence
	refutation.Verdict = ContradictoryAxioms
	values := valuesIn(d)
	added := slices.DeleteFunc(tellingNames(d.core, d.theory, theory.Discourse), func(name *term.Term) bool {
		isValue := name.Kind() != term.KindName || theory.UniqueNames
		return isValue && !slices.Contains(values, name)
	})
	// An axiom that the goal's names brought into force has such a name as an argument, or as its head.
	own := slices.Clone(d.core)
	for _, a := range d.core {
		if slices.Contains(theory.IdleExclusions, a) {
			own, added = without(own, a), append(added, a.Sentence.Operands[0].Terms[0].Args()[0])
		} else if a == theory.IdleEquality {
			own = without(own, a)
		}
	}
	if len(added) == 0 {
		return refutation, nil
	}
	alone, err := derive(ctx, question{theory: withAxioms(theory, own), resources: d.aside()}, patience[0]+2*d.elapsed)
	if err != nil {
		return nil, err
	}
	if alone.proof == nil {
		slices.SortFunc(added, func(a, b *term.Term) int { return strings.Compare(a.String(), b.String()) })
		refutation.AddedNames = slices.Compact(added)
		return refutation, nil
	}
	if refutation, err = explain(ctx, alone, patience[:1]); err == nil {
		refutation.Verdict = ContradictoryAxioms
	}
	return refutation, err
}
