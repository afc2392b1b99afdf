package prover

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A use is a way in which a theory applies a head. With no name, the head is a
// variable or an application, and so may be any individual.
type use struct {
	name     *term.Term
	relation bool
	arity    int
}

// A table is a relation or function of a structure at one arity.
type table struct {
	owner    structure.Head
	relation bool
	arity    int
}

// newModel lays a structure out as the tables that the theory can look at.
func newModel(theory *clif.Theory, s *structure.Structure) *Model {
	m := &Model{Size: s.Size}
	firstName := make([]*term.Term, s.Size)
	for _, name := range theory.Discourse.Names() {
		i := s.Denotes[name]
		m.Names = append(m.Names, Denotation{Name: name, Individual: i})
		if firstName[i] == nil {
			firstName[i] = name
		}
	}
	shown := map[table]bool{}
	named, unnamed := usesOf(theory)
	for _, u := range named {
		t := table{structure.Head{Name: u.name}, u.relation, u.arity}
		if theory.Discourse.Contains(u.name) {
			t.owner = structure.Head{Individual: s.Denotes[u.name]}
		}
		shown[t] = true
		m.add(s, Head{Name: u.name}, t)
	}
	for _, u := range unnamed {
		for i, name := range firstName {
			if t := (table{structure.Head{Individual: i}, u.relation, u.arity}); !shown[t] {
				m.add(s, Head{Name: name, Individual: i}, t)
			}
		}
	}
	return m
}

func usesOf(theory *clif.Theory) (named, unnamed []use) {
	seen := map[use]bool{}
	for t, isAtom := range applications(theory.Axioms) {
		u := use{plainHead(t), isAtom, len(t.Args())}
		switch {
		case seen[u]:
		case u.name != nil:
			named = append(named, u)
		default:
			unnamed = append(unnamed, u)
		}
		seen[u] = true
	}
	return named, unnamed
}

func (m *Model) add(s *structure.Structure, head Head, t table) {
	if t.relation {
		r := Relation{Head: head, Arity: t.arity}
		for _, tuple := range s.Relations[t.owner] {
			if len(tuple) == t.arity {
				r.Tuples = append(r.Tuples, tuple)
			}
		}
		slices.SortFunc(r.Tuples, slices.Compare)
		m.Relations = append(m.Relations, r)
		return
	}
	f := Function{Head: head, Arity: t.arity}
	for _, e := range s.Functions[t.owner] {
		if len(e.Arguments) == t.arity {
			f.Entries = append(f.Entries, Entry{Arguments: e.Arguments, Value: e.Value})
		}
	}
	slices.SortFunc(f.Entries, func(a, b Entry) int { return slices.Compare(a.Arguments, b.Arguments) })
	m.Functions = append(m.Functions, f)
}
