package prover

// A base of many facts is data. The usual searches are slow to start on it, and it seldom needs them.

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// manyFacts is the number of ground literals above which a theory is such a base.
const manyFacts = 2000

func hasManyFacts(theory *clif.Theory) bool {
	n := 0
	for _, axiom := range theory.Axioms {
		s := axiom.Sentence
		if s.Op == clif.Not {
			s = s.Operands[0]
		}
		if len(s.Terms) > 0 {
			n++
		}
	}
	return n > manyFacts
}

// modelOfOne tries the structure with one individual, in which every relation holds that some
// axiom applies. It needs no translation and no search. It returns nil unless the checker accepts it.
func modelOfOne(ctx context.Context, theory *clif.Theory) *structure.Structure {
	s := &structure.Structure{
		Size: 1, Denotes: make(map[*term.Term]int, len(theory.Discourse.Names())),
		Relations: map[structure.Head][]structure.Tuple{},
	}
	values := 0
	for _, name := range theory.Discourse.Names() {
		s.Denotes[name] = 0
		if name.Kind() != term.KindName || theory.UniqueNames {
			if values++; values > 1 {
				return nil
			}
		}
	}
	if hasMarkers(theory) { // They need automata.
		return nil
	}
	named, unnamed := uses.Of(theory.Axioms...)
	type table struct {
		head  structure.Head
		arity int
	}
	filled := map[table]bool{}
	for _, u := range append(named, unnamed...) {
		t := table{arity: u.Arity}
		if u.Name != nil && !theory.Discourse.Contains(u.Name) {
			t.head.Name = u.Name
		}
		if u.Relation && !filled[t] {
			filled[t], s.Relations[t.head] = true, append(s.Relations[t.head], make(structure.Tuple, u.Arity))
		}
	}
	if certify.Model(ctx, theory, s) != nil {
		return nil
	}
	return s
}
