package prover

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/uses"
)

// readings says where a refutation may rest on how we read a text, so that its
// core could be consistent as a first-order text or on its own.
func readings(d *decision) []string {
	hasEquation, hasOtherHead := false, false
	for s := range uses.Sentences(d.core) {
		hasEquation = hasEquation || s.Op == clif.Equal
	}
	var heads []*term.Term
	for t := range uses.Applications(d.core) {
		head := uses.PlainHead(t)
		hasOtherHead = hasOtherHead || head == nil
		if head != nil && d.theory.Discourse.Contains(head) {
			heads = append(heads, head)
		}
	}

	var notes []string
	if slices.ContainsFunc(d.proof.Steps, func(s proof.Step) bool { return s.Kind == proof.Arithmetic }) {
		notes = append(notes, "these have their usual meaning, by arithmetic: "+list(operationsIn(d)))
	}
	// With neither, nothing can tell such a head from a first-order symbol.
	if len(heads) > 0 && (hasEquation || hasOtherHead) {
		notes = append(notes, "quantifiers and equality reach relations and functions that are in the domain of discourse, "+
			"such as: "+list(heads))
	}
	if !hasEquation {
		return notes
	}
	if values := valuesIn(d); len(values) > 1 && d.theory.UniqueNames {
		notes = append(notes, "names are unique, so these denote different individuals: "+list(values))
	} else if len(values) > 1 {
		notes = append(notes, "these numerals and strings denote different individuals: "+list(values))
	}
	return notes
}

// operationsIn returns the names of the operations that the proof's facts of arithmetic are about.
func operationsIn(d *decision) (names []*term.Term) {
	signature := d.proof.Signature
	for _, step := range d.proof.Steps {
		if step.Kind != proof.Arithmetic {
			continue
		}
		t := step.Clause[0].Left
		if signature.Of(t).Origin != logic.Head {
			t = t.Args()[0]
		}
		names = append(names, signature.Of(t).Name)
	}
	return names
}

// valuesIn returns the different numerals, strings and unique names that the proof mentions.
func valuesIn(d *decision) []*term.Term {
	var values []*term.Term
	// A shared term can be exponentially large as a tree, so each is visited once.
	visited, seen := map[*term.Term]bool{}, map[*logic.Symbol]bool{}
	var visit func(term.Hedge)
	visit = func(terms term.Hedge) {
		for _, t := range terms {
			if t.Head() == nil || visited[t] {
				continue
			}
			visited[t] = true
			if symbol := d.proof.Signature.Of(t); symbol.Origin == logic.Value && !seen[symbol] {
				seen[symbol], values = true, append(values, symbol.Name)
			}
			visit(t.Args())
		}
	}
	for _, step := range d.proof.Steps {
		for _, l := range step.Clause {
			visit(l.Sides())
		}
		for _, use := range step.Uses {
			for _, b := range use.Substitution {
				visit(b.Value)
			}
		}
	}
	return values
}

// list returns the first few different names.
func list(names []*term.Term) string {
	const most = 12
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = name.String()
	}
	slices.Sort(texts)
	if texts = slices.Compact(texts); len(texts) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(texts[:most], ", "), len(texts)-most)
	}
	return strings.Join(texts, ", ")
}
