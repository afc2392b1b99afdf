// A stuck equation starts with a marker X, and the search branches on what X holds:
//
//	⟨X, s̃⟩ ≐ ⟨t, t̃⟩  ⇝  X ↦ ⟨⟩  or  X ↦ ⟨t, X⟩, if X does not occur in t
//	⟨X, s̃⟩ ≐ ⟨Y, t̃⟩  ⇝  X ↦ ⟨Y, X⟩  or  Y ↦ ⟨X, Y⟩
//
// The rest of X keeps the name X, so that a state which comes back is the same state.
//
// Every unifier is an instance of one branch. That makes the search complete if
// every path ends, as it does in the finitary fragments. Elsewhere the unifier
// must get smaller along its path, and X ↦ ⟨Y, X⟩ takes nothing from it if Y is
// empty. So the general procedure tries X ↦ ⟨⟩ and Y ↦ ⟨⟩ apart.

package unify

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// A control says how the rules are applied.
type control struct {
	// general allows for paths that never end.
	general bool
	// splitting solves one equation in full before it touches another.
	splitting bool
	// mirrored branches at the end of a hedge and not at its start.
	mirrored bool
}

// finitary gives the control under which every path ends, for each fragment that branches.
var finitary = [...]struct {
	fragment fragments.Fragment
	control  control
}{
	// No binding reaches the sides whose variables are unique. Each rule shrinks
	// those sides, or leaves them and shrinks the others.
	{fragments.Linear, control{}},
	{fragments.UniqueVariables, control{}},
	// X ↦ ⟨Y, X⟩ gives Y a second postfix in the other equations, and the two
	// agree again only when this equation is solved. By then a variable is gone.
	{fragments.UniquePostfix, control{splitting: true}},
	{fragments.UniquePrefix, control{splitting: true, mirrored: true}},
}

// A branch is a binding, and the markers that are not empty after it.
type branch struct {
	binding  term.Binding
	nonEmpty term.Hedge
}

// selected returns the equation to branch on. One with a side of fixed length has
// only finitely many cases, so it goes first.
func (c control) selected(equations []equation) equation {
	if !c.splitting {
		for _, e := range slices.Backward(equations) {
			if !slices.ContainsFunc(e.left, isMarker) || !slices.ContainsFunc(e.right, isMarker) {
				return e
			}
		}
	}
	return equations[len(equations)-1]
}

func (c control) branches(s *state, e equation) (branches []branch) {
	x, y := end(e.left, c.mirrored), end(e.right, c.mirrored)
	if !isMarker(x) {
		x, y = y, x
	}
	project := func(marker *term.Term, filled ...*term.Term) {
		if !s.isFilled(marker) {
			branches = append(branches, branch{term.Binding{Variable: marker}, filled})
		}
	}
	widen := func(marker, t *term.Term, filled ...*term.Term) {
		value := term.Hedge{t, marker}
		if c.mirrored {
			slices.Reverse(value)
		}
		branches = append(branches, branch{term.Binding{Variable: marker, Value: value}, filled})
	}
	switch {
	case !isMarker(y):
		project(x)
		if _, occurrences := measure(term.Hedge{y}, x); occurrences == 0 {
			widen(x, y)
		}
	case !c.general || s.occurrences(x) == 1 && s.occurrences(y) == 1: // the equations shrink
		widen(x, y)
		widen(y, x, y)
	default:
		project(x)
		project(y, x)
		widen(x, y, y)
		widen(y, x, x, y)
	}
	return branches
}

func (s *state) occurrences(v *term.Term) (n int) {
	for _, e := range s.pending {
		_, left := measure(e.left, v)
		_, right := measure(e.right, v)
		n += left + right
	}
	return n
}
