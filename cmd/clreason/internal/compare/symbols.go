package compare

// This file says how sentences use their names.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

// A symbol is one use of a name: as an individual, or as a function or relation with so many arguments.
type symbol struct {
	name *term.Term
	role role
	// arity is anyArity if a marker is among the arguments.
	arity int
}

type role int

const (
	constant role = iota
	function
	relation
)

const anyArity = -1

// symbolOf returns the use that an application makes of its head.
func symbolOf(application *term.Term, r role) symbol {
	if slices.ContainsFunc(application.Args(), (*term.Term).IsSequence) {
		return symbol{application.Head(), r, anyArity}
	}
	return symbol{application.Head(), r, len(application.Args())}
}

// symbolsOf returns those of the sentences, each once and in order. A free marker counts as a constant.
func symbolsOf(sentences ...*clif.Sentence) (found []symbol) {
	seen := map[symbol]bool{}
	note := func(s symbol) {
		if !seen[s] && !isBound(s.name) {
			seen[s], found = true, append(found, s)
		}
	}
	var visit func(t *term.Term, r role)
	visit = func(t *term.Term, r role) {
		switch {
		case t.Head() == nil:
			note(symbol{name: t})
			return
		case t.Head().Head() == nil:
			note(symbolOf(t, r))
		default:
			visit(t.Head(), function)
		}
		for _, a := range t.Args() {
			visit(a, function)
		}
	}
	for _, s := range sentences {
		writeback.Each(s, func(part *clif.Sentence) {
			for _, b := range part.Bindings {
				for _, restriction := range b.Within {
					visit(term.Apply(restriction, term.Variable(0, "x")), relation)
				}
			}
			for _, t := range part.Terms {
				if part.Op == clif.Atom {
					visit(t, relation)
				} else {
					visit(t, function)
				}
			}
		})
	}
	return found
}

func sentencesOf(axioms ...[]*clif.Axiom) (sentences []*clif.Sentence) {
	for _, a := range slices.Concat(axioms...) {
		sentences = append(sentences, a.Sentence)
	}
	return sentences
}

// namesOf returns every name that a theory has, in any use.
func namesOf(theory *clif.Theory) map[*term.Term]bool {
	names := map[*term.Term]bool{}
	for _, s := range symbolsOf(sentencesOf(theory.Axioms, theory.SetAside)...) {
		names[s.name] = true
	}
	for _, d := range theory.Declarations {
		writeback.EachLeaf(term.Hedge{d.Term}, func(name *term.Term) { names[name] = true })
	}
	for name := range theory.Labels { // An axiom of OWL that is set aside has no sentence to show its names.
		names[name] = true
	}
	for name := range theory.Arithmetic {
		names[name] = true
	}
	return names
}
