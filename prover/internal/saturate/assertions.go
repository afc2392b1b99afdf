package saturate

// This file holds the sets of components on which a clause depends after splitting; see splitting.go.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// assertions is a sorted set of components, which is never changed in place.
type assertions []sat.Lit

func (a assertions) within(b assertions) bool {
	i := 0
	for _, x := range b {
		if i < len(a) && a[i] == x {
			i++
		}
	}
	return i == len(a)
}

func (a assertions) union(b assertions) assertions {
	switch {
	case len(b) == 0 || b.within(a):
		return a
	case a.within(b):
		return b
	}
	all := slices.Concat(a, b)
	slices.Sort(all)
	return slices.Compact(all)
}
