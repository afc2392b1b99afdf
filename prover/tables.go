package prover

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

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
	shown, listed := map[structure.Table]bool{}, map[uses.Use]bool{}
	named, unnamed := uses.Of(theory.Axioms...)
	for _, u := range named {
		owner := structure.Head{Name: u.Name}
		if theory.Discourse.Contains(u.Name) {
			owner = structure.Head{Individual: s.Denotes[u.Name]}
		}
		t := s.TableOf(owner, u.Relation, u.Arity)
		if u.Arity = t.Arity; !listed[u] {
			shown[t], listed[u] = true, true
			m.add(s, Head{Name: u.Name}, t)
		}
	}
	for _, u := range unnamed {
		for i, name := range firstName {
			if t := s.TableOf(structure.Head{Individual: i}, u.Relation, u.Arity); !shown[t] {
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
	for t := range uses.Applications(theory.Axioms) {
		for _, a := range t.Args() {
			if a.Kind() == term.KindFreeMarker && !seen[a] {
				seen[a], sequences = true, append(sequences, Sequence{Marker: a, Individuals: s.Sequences[a]})
			}
		}
	}
	return sequences
}

func (m *Model) add(s *structure.Structure, head Head, t structure.Table) {
	if a := s.Automaton(t); a != nil {
		automata := &m.FunctionAutomata
		if t.Relation {
			automata = &m.RelationAutomata
		}
		*automata = append(*automata, Automaton{Head: head, Backward: a.Backward, Step: a.Step, Output: a.Output})
		return
	}
	if t.Relation {
		r := Relation{Head: head, Arity: t.Arity}
		for _, tuple := range s.Relations[t.Owner] {
			if len(tuple) == t.Arity {
				r.Tuples = append(r.Tuples, tuple)
			}
		}
		slices.SortFunc(r.Tuples, slices.Compare)
		m.Relations = append(m.Relations, r)
		return
	}
	f := Function{Head: head, Arity: t.Arity}
	for _, e := range s.Functions[t.Owner] {
		if len(e.Arguments) == t.Arity {
			f.Entries = append(f.Entries, Entry{Arguments: e.Arguments, Value: e.Value})
		}
	}
	slices.SortFunc(f.Entries, func(a, b Entry) int { return slices.Compare(a.Arguments, b.Arguments) })
	m.Functions = append(m.Functions, f)
}
