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

// everyArity is the arity of a table that an automaton gives.
const everyArity = -1

func (t table) automaton(s *structure.Structure) *structure.Automaton {
	if t.relation {
		return s.RelationAutomata[t.owner]
	}
	return s.FunctionAutomata[t.owner]
}

func tableOf(s *structure.Structure, owner structure.Head, u use) table {
	t := table{owner, u.relation, u.arity}
	if t.automaton(s) != nil {
		t.arity = everyArity
	}
	return t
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
	m.Sequences = sequencesOf(theory, s)
	shown, listed := map[table]bool{}, map[use]bool{}
	named, unnamed := usesOf(theory)
	for _, u := range named {
		owner := structure.Head{Name: u.name}
		if theory.Discourse.Contains(u.name) {
			owner = structure.Head{Individual: s.Denotes[u.name]}
		}
		t := tableOf(s, owner, u)
		if u.arity = t.arity; !listed[u] {
			shown[t], listed[u] = true, true
			m.add(s, Head{Name: u.name}, t)
		}
	}
	for _, u := range unnamed {
		for i, name := range firstName {
			if t := tableOf(s, structure.Head{Individual: i}, u); !shown[t] {
				shown[t] = true
				m.add(s, Head{Name: name, Individual: i}, t)
			}
		}
	}
	return m
}

func sequencesOf(theory *clif.Theory, s *structure.Structure) []Sequence {
	if len(s.Sequences) == 0 {
		return nil
	}
	var sequences []Sequence
	seen := map[*term.Term]bool{}
	for t := range applications(theory.Axioms) {
		for _, a := range t.Args() {
			if a.Kind() == term.KindFreeMarker && !seen[a] {
				seen[a], sequences = true, append(sequences, Sequence{Marker: a, Individuals: s.Sequences[a]})
			}
		}
	}
	return sequences
}

func usesOf(theory *clif.Theory) (named, unnamed []use) {
	seen := map[use]bool{}
	note := func(u use) {
		switch {
		case seen[u]:
		case u.name != nil:
			named = append(named, u)
		default:
			unnamed = append(unnamed, u)
		}
		seen[u] = true
	}
	for t, isAtom := range applications(theory.Axioms) {
		note(use{plainHead(t), isAtom, len(t.Args())})
	}
	// The restriction of a marker is applied to each element, though in no atom.
	for s := range sentences(theory.Axioms) {
		for _, b := range s.Bindings {
			for _, restriction := range b.Within {
				note(use{plainHead(term.Apply(restriction)), true, 1})
				for t := range restriction.Subterms() {
					if t.Head() != nil {
						note(use{plainHead(t), false, len(t.Args())})
					}
				}
			}
		}
	}
	return named, unnamed
}

func (m *Model) add(s *structure.Structure, head Head, t table) {
	if a := t.automaton(s); a != nil {
		automata := &m.FunctionAutomata
		if t.relation {
			automata = &m.RelationAutomata
		}
		*automata = append(*automata, Automaton{Head: head, Backward: a.Backward, Step: a.Step, Output: a.Output})
		return
	}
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
