package model

// A variadic symbol sees its arguments through a machine, whose states stand for
// the sequences. Symbols that meet the same marker must share one. All others get
// their own, since two small machines are far easier to find than their product.
//
// The cheapest kind of machine that the places of the markers allow is used.
// Arguments that stand before every marker of a symbol, or after every one, can be
// kept out of the machine. So (walk x ...m y z) and (walk x ...m y) need only a
// machine that reads forwards, with x kept apart.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// maxApart bounds the arguments kept apart before a marker. Each multiplies the
// states of the symbol's automaton by the number of individuals.
const maxApart = 2

// A span is the least and greatest of some counts.
type span struct{ least, most int }

func (s span) with(n int) span { return span{min(s.least, n), max(s.most, n)} }

// A shape sums up the argument lists of one symbol that have a marker.
type shape struct {
	// before and after count the individuals outside the outermost markers.
	before, after span
	several       bool // some list has two markers or more
}

// A shapeAnalysis finds the shapes of the variadic symbols, and which share markers.
type shapeAnalysis struct {
	signature *logic.Signature
	shapes    map[int]*shape
	parent    []int       // a union-find over the symbols, free markers among them
	seenUnder map[int]int // for a marker in scope, a symbol that is applied to it
}

func newSurvey(signature *logic.Signature, premises []logic.Premise) *shapeAnalysis {
	s := &shapeAnalysis{signature: signature, shapes: map[int]*shape{}, seenUnder: map[int]int{}}
	for i := range signature.Symbols {
		s.parent = append(s.parent, i)
	}
	for _, premise := range premises {
		s.formula(premise.Formula)
	}
	return s
}

func (s *shapeAnalysis) find(a int) int {
	for s.parent[a] != a {
		s.parent[a] = s.parent[s.parent[a]]
		a = s.parent[a]
	}
	return a
}

func (s *shapeAnalysis) formula(f *logic.Formula) {
	if f.Variable != nil {
		delete(s.seenUnder, f.Variable.Index())
	}
	for _, g := range f.Operands {
		s.formula(g)
	}
	if f.Op != logic.Lit {
		return
	}
	for _, side := range f.Literal.Sides() {
		for t := range side.Subterms() {
			if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
				s.application(t)
			}
		}
	}
}

func (s *shapeAnalysis) application(t *term.Term) {
	var places []int
	args := t.Args()[headPlaces(s.signature.Of(t)):]
	for i, a := range args {
		if !a.IsSequence() {
			continue
		}
		places = append(places, i)
		other := a.Index()
		if a.Kind() == term.KindMarker {
			if _, seen := s.seenUnder[a.Index()]; !seen {
				s.seenUnder[a.Index()] = t.Index()
			}
			other = s.seenUnder[a.Index()]
		}
		s.parent[s.find(other)] = s.find(t.Index())
	}
	// Order means nothing to an Each, so it suits any machine.
	if s.signature.Of(t).Origin == logic.Each {
		return
	}
	before, after := places[0], len(args)-1-places[len(places)-1]
	sh := s.shapes[t.Index()]
	if sh == nil {
		sh = &shape{before: span{before, before}, after: span{after, after}}
		s.shapes[t.Index()] = sh
	}
	sh.before, sh.after, sh.several = sh.before.with(before), sh.after.with(after), sh.several || len(places) > 1
}

// headPlaces returns 1 if the symbol's first argument is the head of the text, and otherwise 0.
func headPlaces(s *logic.Symbol) int {
	if s.Origin == logic.Holds || s.Origin == logic.Apply {
		return 1
	}
	return 0
}

// kindFor returns the cheapest kind of machine for symbols of these shapes, and its direction.
func kindFor(shapes []*shape) (k kind, backward bool) {
	if slices.ContainsFunc(shapes, func(s *shape) bool { return s.several }) {
		return monoid, false
	}
	// The arguments that a machine would read before the marker must all be kept apart.
	apart := func(side func(*shape) span) int {
		n := 0
		for _, s := range shapes {
			if side(s).least != side(s).most {
				return maxApart + 1
			}
			n = max(n, side(s).most)
		}
		return n
	}
	before, after := apart(func(s *shape) span { return s.before }), apart(func(s *shape) span { return s.after })
	if min(before, after) > maxApart {
		return twoSided, false
	}
	return oneSided, after < before
}

// apart returns how many of a symbol's first and last arguments, in the order of
// reading, its machine does not see. Beyond those that a one-sided machine must not
// see, up to extra are kept apart at each end: the machine then needs fewer
// states, as it does not have to remember them.
func (s *shape) apart(m *machine, extra int) (first, last int) {
	switch {
	case s == nil:
		return 0, 0
	case m.kind != oneSided:
		return min(s.before.least, extra), min(s.after.least, extra)
	case m.backward:
		return s.after.least, min(s.before.least, extra)
	default:
		return s.before.least, min(s.after.least, extra)
	}
}
