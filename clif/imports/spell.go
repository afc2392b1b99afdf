package imports

// This file spells out the abbreviations in a sentence. With G the guards of the
// enclosing restrictions:
//
//	(forall ((x T)) B)              (forall (x) (if (and (G x)… (T x)) B))
//	(exists ((x T)) B)              (exists (x) (and (G x)… (T x) B))
//	(T (roleset: (r a) (s b)))      (exists (e) (and (G e)… (T e) (r e a) (s e b)))
//
// Bound names are already variables, so nothing here can be captured.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// spellOut returns the meaning of a top-level sentence. It shares with s every
// part that needs no change.
func spellOut(s *clif.Sentence, guards []*term.Term) *clif.Sentence {
	sp := speller{guards: guards, fresh: countBindings(s)}
	return sp.sentence(s)
}

func countBindings(s *clif.Sentence) int {
	n := len(s.Bindings)
	for _, operand := range s.Operands {
		n += countBindings(operand)
	}
	return n
}

type speller struct {
	guards []*term.Term
	// fresh is the first index that no binding has.
	fresh int
}

func (sp *speller) sentence(s *clif.Sentence) *clif.Sentence {
	switch s.Op {
	case clif.Commented:
		return sp.sentence(s.Operands[0])
	case clif.RoleSet:
		return sp.roleSet(s)
	case clif.Forall, clif.Exists:
		return sp.quantifier(s)
	default:
	}
	result := s
	for i, operand := range s.Operands {
		if spelt := sp.sentence(operand); spelt != operand {
			if result == s {
				result = &clif.Sentence{Op: s.Op, Operands: slices.Clone(s.Operands), Position: s.Position}
			}
			result.Operands[i] = spelt
		}
	}
	return result
}

func (sp *speller) quantifier(s *clif.Sentence) *clif.Sentence {
	body := sp.sentence(s.Operands[0])
	if len(s.Bindings) == 0 {
		return body
	}
	var conditions []*clif.Sentence
	bindings := make([]clif.Binding, len(s.Bindings))
	for i, b := range s.Bindings {
		bindings[i].Variable = b.Variable
		if b.Variable.Kind() == term.KindMarker {
			bindings[i].Within = sp.guards
		} else {
			conditions = append(conditions, sp.guard(b.Variable, s.Position)...)
		}
		if b.Restriction != nil {
			conditions = append(conditions, atom(s.Position, b.Restriction, b.Variable))
		}
	}
	switch {
	case len(conditions) > 0 && s.Op == clif.Forall:
		body = &clif.Sentence{Op: clif.If, Operands: []*clif.Sentence{conjunction(conditions), body}, Position: s.Position}
	case len(conditions) > 0:
		body = conjunction(append(conditions, body))
	case body == s.Operands[0] && len(sp.guards) == 0:
		return s
	}
	return &clif.Sentence{Op: s.Op, Bindings: bindings, Operands: []*clif.Sentence{body}, Position: s.Position}
}

func (sp *speller) roleSet(s *clif.Sentence) *clif.Sentence {
	event := term.Variable(sp.fresh, "e")
	sp.fresh++
	parts := append(sp.guard(event, s.Position), atom(s.Position, s.Terms[0], event))
	for _, role := range s.Terms[1:] {
		parts = append(parts, atom(s.Position, role.Head(), event, role.Args()[0]))
	}
	return &clif.Sentence{
		Op: clif.Exists, Bindings: []clif.Binding{{Variable: event}},
		Operands: []*clif.Sentence{conjunction(parts)}, Position: s.Position,
	}
}

func (sp *speller) guard(variable *term.Term, at clif.Position) (atoms []*clif.Sentence) {
	for _, g := range sp.guards {
		atoms = append(atoms, atom(at, g, variable))
	}
	return atoms
}

func atom(at clif.Position, relation *term.Term, args ...*term.Term) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{term.Apply(relation, args...)}, Position: at}
}

// conjunction needs at least one part.
func conjunction(parts []*clif.Sentence) *clif.Sentence {
	if len(parts) == 1 {
		return parts[0]
	}
	return &clif.Sentence{Op: clif.And, Operands: parts, Position: parts[0].Position}
}
