package matching

// Under proximity, a named variable takes not only its part of the subject,
// but each term that has a close symbol at every position of that part.

import (
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/unify"
)

// classes is a proximity relation at a cut. If it is nil, a symbol is close only to itself.
type classes struct {
	proximity *unify.Proximity
	cut       float64
	// paired holds each symbol, by its hash, once for each other symbol that is close to it.
	paired map[uint32]term.Hedge
	sizes  map[*term.Term]*big.Int
}

func newClasses(proximity *unify.Proximity, cut float64) *classes {
	c := &classes{proximity: proximity, cut: cut, paired: map[uint32]term.Hedge{}, sizes: map[*term.Term]*big.Int{}}
	for _, p := range proximity.Pairs() {
		if p.Degree >= cut {
			c.paired[p.A.Hash()] = append(c.paired[p.A.Hash()], p.A)
			c.paired[p.B.Hash()] = append(c.paired[p.B.Hash()], p.B)
		}
	}
	return c
}

// close reports whether two ground terms are within the cut.
func (c *classes) close(s, t *term.Term) bool {
	if c == nil {
		return term.Equal(s, t)
	}
	return c.proximity.Degree(program.Functor(s), program.Functor(t)) >= c.cut &&
		slices.EqualFunc(s.Args(), t.Args(), c.close)
}

// values counts the values of v where it lies over t. A symbol or an anonymous variable has one.
func (c *classes) values(v, t *term.Term) *big.Int {
	if c == nil || v.Ground() || program.Anonymous(v) {
		return one
	}
	return c.size(t)
}

// size counts the terms within the cut of t.
func (c *classes) size(t *term.Term) *big.Int {
	n := c.sizes[t]
	if n != nil {
		return n
	}
	symbol, neighbours := program.Functor(t), int64(1)
	for _, s := range c.paired[symbol.Hash()] {
		if term.Equal(s, symbol) {
			neighbours++
		}
	}
	n = big.NewInt(neighbours)
	for _, a := range t.Args() {
		n = product(n, c.size(a))
	}
	c.sizes[t] = n
	return n
}
