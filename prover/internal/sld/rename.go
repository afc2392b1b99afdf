package sld

import "github.com/clreason/clreason/clif/term"

// lightWeight is the weight up to which copying a term is as quick as looking it up.
const lightWeight = 8

// A renaming gives variables and markers new indexes in order of appearance.
type renaming map[int]*term.Term

// normalised returns the bank's copy of the terms under the renaming, which it extends and may be nil, and
// its size.
func (s *Search) normalised(h term.Hedge, names renaming) (term.Hedge, int) {
	if names == nil {
		names = renaming{}
	}
	result := make(term.Hedge, len(h))
	for i, t := range h {
		result[i] = s.renamed(t, names)
	}
	return result, len(names)
}

func (s *Search) renamed(t *term.Term, names renaming) *term.Term {
	if s.ground[t] {
		return t
	}
	if t.Head() != nil {
		var buffer [8]*term.Term
		args := buffer[:0]
		for _, a := range t.Args() {
			args = append(args, s.renamed(a, names))
		}
		if t = s.bank.Apply(t.Head(), args); t.Ground() && t.Weight() > lightWeight {
			s.ground[t] = true
		}
		return t
	}
	if names[t.Index()] == nil {
		name := s.bank.Variable(len(names))
		if t.IsSequence() {
			name = s.bank.Marker(len(names))
		}
		names[t.Index()] = name
	}
	return names[t.Index()]
}

// shifted adds offset to the index of each variable and marker of t.
func shifted(t *term.Term, offset int) *term.Term {
	switch {
	case t.Ground():
		return t
	case t.Kind() == term.KindVariable:
		return term.Variable(t.Index()+offset, "")
	case t.Kind() == term.KindMarker:
		return term.Marker(t.Index()+offset, "")
	}
	args := make(term.Hedge, len(t.Args()))
	for i, a := range t.Args() {
		args[i] = shifted(a, offset)
	}
	return term.Apply(t.Head(), args...)
}
