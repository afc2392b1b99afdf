// Package termtest writes terms for the tests of the layers below the CLIF reader.
package termtest

import (
	"math/rand/v2"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// A Scope reads terms, in which ?x is a variable, ...x a marker and ...!x a free
// marker. It numbers variables and markers as it meets them, and makes a new node
// for each occurrence. The zero value is ready for use. Malformed text is a panic.
type Scope struct {
	indexes map[string]int
}

// Term reads one term.
func (s *Scope) Term(text string) *term.Term {
	h := s.Hedge(text)
	if len(h) != 1 {
		panic("not one term: " + text)
	}
	return h[0]
}

// Hedge reads any number of terms.
func (s *Scope) Hedge(text string) term.Hedge {
	open := []term.Hedge{nil}
	for token := range strings.FieldsSeq(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(text)) {
		var t *term.Term
		switch last := len(open) - 1; token {
		case "(":
			open = append(open, nil)
			continue
		case ")":
			t, open = term.Apply(open[last][0], open[last][1:]...), open[:last]
		default:
			t = s.leaf(token)
		}
		open[len(open)-1] = append(open[len(open)-1], t)
	}
	if len(open) != 1 {
		panic("unclosed parenthesis: " + text)
	}
	return open[0]
}

// Substitution reads bindings such as (?x (f a)) (...s a b) (...empty).
func (s *Scope) Substitution(text string) term.Substitution {
	var result term.Substitution
	for _, t := range s.Hedge(text) {
		result = append(result, term.Binding{Variable: t.Head(), Value: t.Args()})
	}
	return result
}

func (s *Scope) leaf(token string) *term.Term {
	switch {
	case strings.HasPrefix(token, "...!"):
		return term.FreeMarker(token)
	case strings.HasPrefix(token, "..."):
		return term.Marker(s.index(token), token)
	case strings.HasPrefix(token, "?"):
		return term.Variable(s.index(token), token)
	}
	return term.Name(token)
}

func (s *Scope) index(token string) int {
	if s.indexes == nil {
		s.indexes = map[string]int{}
	}
	if _, known := s.indexes[token]; !known {
		s.indexes[token] = len(s.indexes)
	}
	return s.indexes[token]
}

// A Grammar makes random applications.
type Grammar struct {
	// Heads and Arguments are the terms to draw from. Last adds to the choice of a last argument.
	Heads, Arguments, Last term.Hedge
}

// Term returns an application with at most three arguments, nested at most depth deep.
func (g Grammar) Term(r *rand.Rand, depth int) *term.Term {
	draw := func(from term.Hedge, odds int) *term.Term {
		if depth > 1 && r.IntN(odds) == 0 {
			return g.Term(r, depth-1)
		}
		return from[r.IntN(len(from))]
	}
	args := make(term.Hedge, r.IntN(4))
	for i := range args {
		args[i] = draw(g.Arguments, 4)
	}
	if len(args) > 0 && len(g.Last) > 0 && r.IntN(3) > 0 {
		args[len(args)-1] = g.Last[r.IntN(len(g.Last))]
	}
	return term.Apply(draw(g.Heads, 12), args...)
}
