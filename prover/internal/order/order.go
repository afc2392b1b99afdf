// Package order compares terms and literals, with a Knuth–Bendix ordering or a lexicographic path
// ordering. Both are stable under substitution, and total and well-founded on ground terms.
//
// All terms must come from one [term.Bank].
package order

import "github.com/clreason/clreason/clif/term"

// Relation is the result of a comparison. Greater and Less hold for all instances.
type Relation uint8

// The relations.
const (
	Incomparable Relation = iota
	Equal
	Greater
	Less
)

// An Ordering is not safe for concurrent use.
type Ordering struct {
	// Precedence ranks the symbols, by index. No two ranks are equal.
	Precedence []int32
	// Path chooses the path ordering. No symbol may then be variadic.
	Path bool
	// Weights, unless nil, gives each symbol a positive weight for Knuth and Bendix's ordering. Otherwise
	// each has 1.
	Weights []int32
	// Level ranks the predicates, by index. Atoms are compared by level first,
	// and as terms within a level.
	Level []int32
	// Least, if not nil, is a predicate whose atoms are less than all other literals.
	Least *term.Term

	balance
	// surplus says, by the index of a variable, how much more often one pattern has it than another.
	surplus []int32
}

// AddLeast makes o fit for one more constant, which is less than all symbols so far.
func (o *Ordering) AddLeast() {
	o.Precedence = append(o.Precedence, -int32(len(o.Precedence)))
	if o.Weights != nil {
		o.Weights = append(o.Weights, 1)
	}
}

// Terms compares two terms.
func (o *Ordering) Terms(s, t *term.Term) Relation {
	switch {
	case s == t:
		return Equal
	case !o.Path:
		return o.knuthBendix(s, t)
	case o.pathGreater(s, t):
		return Greater
	case o.pathGreater(t, s):
		return Less
	}
	return Incomparable
}

// IsGreater reports whether Terms would return Greater, and may be quicker.
func (o *Ordering) IsGreater(s, t *term.Term) bool {
	if o.Path {
		return o.pathGreater(s, t)
	}
	return s != t && (o.Weights != nil || s.Weight() >= t.Weight()) && o.knuthBendix(s, t) == Greater
}

func greaterIf(greater bool) Relation {
	if greater {
		return Greater
	}
	return Less
}
