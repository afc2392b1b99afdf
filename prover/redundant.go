package prover

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
)

// Redundancies sorts the axioms of a theory by whether they follow from the others. Each list is in the theory's order.
// Implied axioms are in none.
type Redundancies struct {
	// Removable axioms can all be removed together: what is left implies each of them.
	Removable []Removable
	// Independent axioms do not follow from the others that are left.
	Independent []*clif.Axiom
	// Undecided axioms are those for which time ran out, and those that cannot be
	// removed alone because other axioms come from the same place in the text,
	// or because they alone keep a numeral, a string or a relation in the domain of discourse.
	Undecided []*clif.Axiom
}

// A Removable is an axiom with axioms that imply it, none of which is removable. From is empty for a tautology.
type Removable struct {
	Axiom *clif.Axiom
	From  []*clif.Axiom
}

// firstTry is the time for each axiom in the first round. Each round has four times that of the last.
const firstTry = 50 * time.Millisecond

// Redundant finds axioms that follow from the others, until it has decided them all
// or ctx ends. Each proof has been checked. Of axioms that imply each other, the
// earliest stays.
func Redundant(ctx context.Context, theory *clif.Theory, opts Options) (*Redundancies, error) {
	return Prepare(theory).Redundant(ctx, opts)
}

// Redundant is like the function [Redundant]. A model of the whole theory is repaired into one that lacks each axiom.
func (p *Prepared) Redundant(ctx context.Context, opts Options) (*Redundancies, error) {
	theory := p.theory
	kept, open := theory.Axioms, separable(theory.Axioms)
	from, independent := map[*clif.Axiom][]*clif.Axiom{}, map[*clif.Axiom]bool{}
	for limit := firstTry; len(open) > 0 && !expired(ctx); limit *= 4 {
		var retry []*clif.Axiom
		for _, axiom := range slices.Backward(open) {
			if expired(ctx) {
				break
			}
			rest, denial := without(kept, axiom), denialOf(axiom)
			denied := plus(withAxioms(theory, rest), denial)
			d, err := derive(ctx, question{theory: denied, denial: denial, resources: p.resources(ctx, opts)}, limit)
			switch {
			case err != nil:
				return nil, err
			case d.proof != nil && narrows(theory, rest): // It stays, and is undecided.
			case d.proof != nil:
				kept, from[axiom] = rest, append([]*clif.Axiom{}, without(d.core, denial)...)
			case d.consistent(): // Removing more axioms cannot change that.
				independent[axiom] = len(theory.SetAside) == 0
			case !d.exhausted:
				retry = append(retry, axiom)
			}
		}
		slices.Reverse(retry)
		open = retry
	}
	var r Redundancies
	for _, axiom := range theory.Axioms {
		switch {
		case axiom.Implied:
		case from[axiom] != nil:
			used := map[*clif.Axiom]bool{}
			markUsed(axiom, from, used)
			needed := slices.DeleteFunc(slices.Clone(kept), func(a *clif.Axiom) bool { return !used[a] })
			r.Removable = append(r.Removable, Removable{axiom, needed})
		case independent[axiom]:
			r.Independent = append(r.Independent, axiom)
		default:
			r.Undecided = append(r.Undecided, axiom)
		}
	}
	return &r, nil
}

// narrows reports whether the rest of a theory, as a text of its own, has a smaller domain of
// discourse in a way that matters.
func narrows(theory *clif.Theory, rest []*clif.Axiom) bool {
	written := slices.DeleteFunc(slices.Clone(rest), func(a *clif.Axiom) bool { return a.Implied })
	// Fewer axioms break no declaration.
	discourse, _ := clif.NewDiscourse(written, theory.Declarations, theory.SingleUniverse)
	return len(tellingNames(theory.Axioms, theory, discourse)) > 0
}

// separable returns the axioms that deleting a sentence would remove, and nothing else with them.
// A sentence that is imported into two modules, or puts a constant in one, stands for several.
// So does one with a declaration of SUO-KIF, if that is the antecedent of an implied axiom.
func separable(axioms []*clif.Axiom) []*clif.Axiom {
	at, declarations := map[clif.Position]int{}, map[string]bool{}
	for _, a := range axioms {
		if at[a.Position]++; a.Implied && a.Sentence.Op == clif.If {
			for _, atom := range conjuncts(a.Sentence.Operands[0]) {
				declarations[atom.String()] = true
			}
		}
	}
	declares := func(s *clif.Sentence) bool {
		return len(declarations) > 0 && s.Op == clif.Atom && declarations[s.String()]
	}
	return slices.DeleteFunc(slices.Clone(axioms), func(a *clif.Axiom) bool {
		return a.Implied || a.Position.Line > 0 && at[a.Position] > 1 || slices.ContainsFunc(conjuncts(a.Sentence), declares)
	})
}

func conjuncts(s *clif.Sentence) (all []*clif.Sentence) {
	if s.Op != clif.And {
		return []*clif.Sentence{s}
	}
	for _, operand := range s.Operands {
		all = append(all, conjuncts(operand)...)
	}
	return all
}

// derive decides a question within a limit, and spends up to as much again on a smaller core.
func derive(ctx context.Context, q question, limit time.Duration) (*decision, error) {
	attempt, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	d, err := decide(attempt, q)
	if err == nil && d.proof != nil {
		attempt, cancel := context.WithTimeout(ctx, limit)
		defer cancel()
		d, _, err = minimise(attempt, d, []time.Duration{limit / 8})
	}
	return d, err
}

// markUsed marks what an axiom rests on. A proof uses only axioms that were removed later, so there is no cycle.
func markUsed(axiom *clif.Axiom, from map[*clif.Axiom][]*clif.Axiom, used map[*clif.Axiom]bool) {
	for _, a := range from[axiom] {
		if !used[a] {
			used[a] = true
			markUsed(a, from, used)
		}
	}
}
