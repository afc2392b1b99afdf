// Package fragments says which syntactic fragments a unification problem is in,
// and why it is not in the others.
//
// With sequence markers, a problem can have infinitely many unifiers of which
// none is an instance of another: (f a ...X) and (f ...X a) agree whenever ...X
// is a run of a's. In each fragment named here, finitely many unifiers cover all
// the others. The fragments are those of Kutsia and Marin, "Solving, Reasoning,
// and Programming in Common Logic".
//
// Only bound markers ([term.KindMarker]) count as markers. A free marker, or any
// other term that denotes a fixed sequence, is a constant here.
package fragments

import (
	"iter"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// An Equation asks for its two sides to be made the same term.
type Equation struct{ Left, Right *term.Term }

// A Fragment is a class of problems. A problem can be in several.
type Fragment uint8

// The fragments. FirstOrder, KIF and InverseKIF problems have a single most
// general unifier if they have any.
const (
	// FirstOrder problems have no marker. A head may still be any term.
	FirstOrder Fragment = iota
	// Linear problems have no variable or marker twice.
	Linear
	// KIF problems have markers only as last arguments.
	KIF
	// InverseKIF problems have markers only as first arguments.
	InverseKIF
	// UniquePostfix problems have the same arguments after every occurrence of a marker.
	UniquePostfix
	// UniquePrefix problems have the same arguments before every occurrence of a marker.
	UniquePrefix
	// UniqueVariables problems have, in each equation, a side whose variables and
	// markers occur only once in the whole problem.
	UniqueVariables
	// Matching problems have, in each equation, a side with no variable or marker.
	Matching
)

var names = [...]string{
	FirstOrder: "first-order", Linear: "linear", KIF: "kif", InverseKIF: "i-kif",
	UniquePostfix: "u-post", UniquePrefix: "u-pre", UniqueVariables: "uv", Matching: "matching",
}

// String returns the name that reports use, such as "i-kif".
func (f Fragment) String() string {
	if int(f) >= len(names) {
		return "Fragment(" + strconv.Itoa(int(f)) + ")"
	}
	return names[f]
}

// A Set is a set of fragments. The zero value is empty.
type Set struct{ bits uint32 }

var everything = Set{1<<len(names) - 1}

// Has reports whether f is in s.
func (s Set) Has(f Fragment) bool { return s.bits&(1<<f) != 0 }

func (s *Set) remove(f Fragment) { s.bits &^= 1 << f }

// All yields the members of s in the order of their declaration.
func (s Set) All() iter.Seq[Fragment] {
	return func(yield func(Fragment) bool) {
		for f := range Fragment(len(names)) {
			if s.Has(f) && !yield(f) {
				return
			}
		}
	}
}

// String returns the names of the members with spaces between them, or "none".
func (s Set) String() string {
	var members []string
	for f := range s.All() {
		members = append(members, f.String())
	}
	if members == nil {
		return "none"
	}
	return strings.Join(members, " ")
}
