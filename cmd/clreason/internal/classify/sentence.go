// Package classify says which fragments the sentences of a theory are in, and
// which theorem of Kutsia and Marin, "Solving, Reasoning, and Programming in
// Common Logic", guarantees that resolution on its clauses branches finitely.
package classify

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// A Sentence is what is known of one sentence with markers. Its fragments are
// those of all its atoms taken together, with free markers counted as markers.
type Sentence struct {
	Axiom    *clif.Axiom
	SetAside bool
	// EquationSet says that the sentence is an existentially closed conjunction of
	// equations. Only then are UniqueVariables and Matching asked about.
	EquationSet bool
	Fragments   []fragments.Fragment
	Misses      []fragments.Violation
	Flags       []Flag
}

// A Flag points at a marker that may not mean what its author thinks.
type Flag struct {
	Kind   FlagKind
	Marker *term.Term
	// In is the first atom in which the marker is free, repeated or used.
	In *term.Term
}

// A FlagKind says what is odd about a marker.
type FlagKind string

// The kinds of flag.
const (
	// Free markers are bound by no quantifier.
	Free FlagKind = "free"
	// Repeated markers stand twice in one atom.
	Repeated FlagKind = "repeated"
	// Existential markers are bound by a positive exists or a negative forall.
	Existential FlagKind = "existential"
)

// Flagged reports whether s has a flag of the kind.
func (s *Sentence) Flagged(kind FlagKind) bool {
	return slices.ContainsFunc(s.Flags, func(f Flag) bool { return f.Kind == kind })
}

// A polarity is the set of signs that a subsentence has.
type polarity struct{ positive, negative bool }

// atomOf returns an atom or an equation as one term.
func atomOf(s *clif.Sentence) *term.Term {
	if s.Op == clif.Equal {
		return term.Apply(equality, s.Terms...)
	}
	return s.Terms[0]
}

// The symbols that clauses have beyond those of their text. Skolem symbols follow.
var (
	equality = term.Symbol(0, "=")
	wrapper  = term.Symbol(1, "seq")
	guard    = term.Symbol(2, "all-within")
)

const firstSkolem = 3

// Show returns a term or atom of a sentence or of its clauses, as a reader should see it.
func Show(t *term.Term) string {
	switch head := t.Head(); {
	case head == equality:
		return "(= " + t.Args().String() + ")"
	case head == wrapper:
		return "a Skolem term"
	case head != nil && head.Kind() == term.KindSymbol && head.Index() >= firstSkolem:
		return "the Skolem term " + t.String()
	default:
		return t.String()
	}
}

func hasMarker(s *clif.Sentence) bool {
	for _, t := range s.Terms {
		for u := range t.Subterms() {
			if u.IsSequence() {
				return true
			}
		}
	}
	return slices.ContainsFunc(s.Operands, hasMarker)
}

// Describe returns nil for a sentence in which no marker occurs.
func Describe(a *clif.Axiom) *Sentence { return describe(a, false) }

func describe(a *clif.Axiom, setAside bool) *Sentence {
	if !hasMarker(a.Sentence) {
		return nil
	}
	s := &Sentence{Axiom: a, SetAside: setAside}
	r := reader{existential: map[int]bool{}, free: map[*term.Term]*term.Term{}, flagged: map[flagKey]bool{}}
	r.read(a.Sentence, polarity{positive: true})

	var problem []fragments.Equation
	for _, atom := range r.atoms {
		atom = r.bindFree(atom)
		r.flag(atom)
		if atom.Head() == equality {
			problem = append(problem, fragments.Equation{Left: atom.Args()[0], Right: atom.Args()[1]})
		} else {
			problem = append(problem, fragments.Equation{Left: atom, Right: equality})
		}
	}
	s.Flags, s.EquationSet = r.flags, len(r.free) == 0 && isEquationSet(a.Sentence)

	last := fragments.UniquePrefix
	if s.EquationSet {
		last = fragments.Matching
	}
	violations := fragments.Explain(problem...)
	for f := fragments.Linear; f <= last; f++ {
		if i := slices.IndexFunc(violations, func(v fragments.Violation) bool { return v.Fragment == f }); i >= 0 {
			s.Misses = append(s.Misses, violations[i])
		} else {
			s.Fragments = append(s.Fragments, f)
		}
	}
	return s
}

func isEquationSet(s *clif.Sentence) bool {
	if s.Op != clif.Exists && s.Op != clif.And {
		return s.Op == clif.Equal
	}
	return !slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return !isEquationSet(o) })
}

// A reader collects the atoms of a sentence, and the flags of its markers.
type reader struct {
	atoms       []*term.Term
	existential map[int]bool
	// bound is past the index of every binding. From there on, free gives each free
	// marker a bound stand-in, because package fragments takes it for a constant.
	bound   int
	free    map[*term.Term]*term.Term
	flags   []Flag
	flagged map[flagKey]bool
}

type flagKey struct {
	kind   FlagKind
	marker int
}

func (r *reader) read(s *clif.Sentence, p polarity) {
	if s.Op == clif.Atom || s.Op == clif.Equal {
		r.atoms = append(r.atoms, atomOf(s))
	}
	for _, b := range s.Bindings {
		r.bound = max(r.bound, b.Variable.Index()+1)
		r.existential[b.Variable.Index()] = s.Op == clif.Exists && p.positive || s.Op == clif.Forall && p.negative
	}
	for i, operand := range s.Operands {
		switch {
		case s.Op == clif.Iff:
			r.read(operand, polarity{true, true})
		case s.Op == clif.Not, s.Op == clif.If && i == 0:
			r.read(operand, polarity{p.negative, p.positive})
		default:
			r.read(operand, p)
		}
	}
}

func (r *reader) bindFree(t *term.Term) *term.Term {
	switch t.Kind() {
	case term.KindFreeMarker:
		if r.free[t] == nil {
			r.free[t] = term.Marker(r.bound+len(r.free), t.Text())
		}
		return r.free[t]
	case term.KindApplication:
		args := make(term.Hedge, len(t.Args()))
		for i, argument := range t.Args() {
			args[i] = r.bindFree(argument)
		}
		return term.Apply(r.bindFree(t.Head()), args...)
	default:
		return t
	}
}

func (r *reader) flag(atom *term.Term) {
	seen := map[int]bool{}
	for v := range atom.Variables() {
		if v.Kind() != term.KindMarker {
			continue
		}
		raise := func(kind FlagKind, applies bool) {
			if key := (flagKey{kind, v.Index()}); applies && !r.flagged[key] {
				r.flagged[key] = true
				r.flags = append(r.flags, Flag{kind, v, atom})
			}
		}
		raise(Free, v.Index() >= r.bound)
		raise(Existential, r.existential[v.Index()])
		raise(Repeated, seen[v.Index()])
		seen[v.Index()] = true
	}
}
