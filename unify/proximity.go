// A proximity relation gives each pair of symbols a degree from 0 to 1. It is
// reflexive, symmetric and strict: only a symbol and itself have degree 1. It need
// not be transitive. The λ-class of a symbol holds those of degree λ or more.

package unify

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/clreason/clreason/clif/term"
)

// A Proximity says how close symbols are. In the zero value, and in a nil
// *Proximity, no two are close. Once built, it is safe for concurrent use.
type Proximity struct {
	pairs []Pair
	// classes is keyed by hash, because numbers are not interned.
	classes map[uint32][]*class
	degrees map[[2]*class]float64
}

// A Pair is two different symbols and the degree to which they are close.
type Pair struct {
	A, B   *term.Term
	Degree float64
}

// A class lists a symbol and then its neighbours, closest first, so that each λ-class is a prefix.
type class []neighbour

type neighbour struct {
	symbol *term.Term
	degree float64
}

// Add makes two symbols, which are ground leaves, close. The degree must be above 0
// and below 1, or 1 for a symbol and itself. A pair may be added again only with the
// same degree. After an error p is as it was.
func (p *Proximity) Add(a, b *term.Term, degree float64) error {
	switch same, known := term.Equal(a, b), p.Degree(a, b); {
	case !isSymbol(a) || !isSymbol(b):
		return errors.New("only symbols can be close: not variables, holes or terms with arguments")
	case same && degree != 1:
		return fmt.Errorf("the degree of a symbol and itself must be 1, not %v", degree)
	case !same && !(0 < degree && degree < 1):
		return fmt.Errorf("the degree of two different symbols must be above 0 and below 1, not %v", degree)
	case known == degree:
		return nil
	case known != 0:
		return fmt.Errorf("this pair already has the degree %v, and cannot also have %v", known, degree)
	}
	if p.classes == nil {
		p.classes, p.degrees = map[uint32][]*class{}, map[[2]*class]float64{}
	}
	ofA, ofB := p.join(a, neighbour{b, degree}), p.join(b, neighbour{a, degree})
	p.degrees[[2]*class{ofA, ofB}], p.degrees[[2]*class{ofB, ofA}] = degree, degree
	p.pairs = append(p.pairs, Pair{a, b, degree})
	return nil
}

// Degree returns how close two symbols are: 1 if they are the same, and 0 if they are not close.
func (p *Proximity) Degree(a, b *term.Term) float64 {
	if term.Equal(a, b) {
		return 1
	}
	if ofA := p.class(a); ofA != nil {
		return p.degrees[[2]*class{ofA, p.class(b)}]
	}
	return 0
}

// Pairs returns each pair of close symbols once, in the order in which they were added.
func (p *Proximity) Pairs() []Pair {
	if p == nil {
		return nil
	}
	return slices.Clone(p.pairs)
}

func isSymbol(t *term.Term) bool { return t.Ground() && t.Head() == nil && t != term.Hole() }

func (p *Proximity) class(symbol *term.Term) *class {
	if p == nil {
		return nil
	}
	for _, c := range p.classes[symbol.Hash()] {
		if term.Equal((*c)[0].symbol, symbol) {
			return c
		}
	}
	return nil
}

// join puts n into the class of the symbol, and returns that class.
func (p *Proximity) join(symbol *term.Term, n neighbour) *class {
	c := p.class(symbol)
	if c == nil {
		c = &class{{symbol, 1}}
		p.classes[symbol.Hash()] = append(p.classes[symbol.Hash()], c)
	}
	*c = slices.Insert(*c, len(c.cut(n.degree)), n)
	return c
}

// cut returns the λ-class, which is empty for a symbol that the relation does not mention.
func (c *class) cut(level float64) class {
	if c == nil {
		return nil
	}
	return (*c)[:sort.Search(len(*c), func(i int) bool { return (*c)[i].degree < level })]
}
