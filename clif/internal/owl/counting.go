// A large cardinality becomes a class of its own, which axioms of logarithmic size define. They number the
// values in binary, with a new relation for each bit.
// Any interpretation can be extended to them, so a goal may use the class too.

package owl

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A counter is the class of what has at least n values.
type counter struct {
	filled
	n    int64
	key  string
	name *term.Term
}

func (t *translator) counter(n int64, f filled) *term.Term {
	e := construct("ObjectMinCardinality", count(literal(fmt.Sprint(n))), f.property)
	if f.filler != nil {
		e.items = append(e.items, f.filler)
		t.member(f.filler, t.variable()) // It may be an obstacle.
	}
	t.property(f.property, t.variable(), t.variable())
	e.walk(func(part *expression) {
		if isAnonymous(part) {
			t.refuse("an anonymous individual stands inside a large or nested cardinality")
		}
	})
	c := counter{f, n, construct(group, e.items[1:]...).key(), term.Name(printer{}.expression(e))}
	if t.obstacle == "" && !slices.ContainsFunc(t.counters, func(old counter) bool { return old.name == c.name }) {
		t.counters = append(t.counters, c)
	}
	return c.name
}

// A binary is a number by its bits, the lowest first.
type binary []sentence

func (c counter) number(role string, x, y *term.Term) (b binary) {
	for i := range bits.Len64(uint64(c.n)) { //nolint:gosec // It is positive.
		b = append(b, atom(term.Name(fmt.Sprintf("bit %d of the %s in %s", i, role, c.name.Text())), x, y))
	}
	return b
}

func (b binary) below(n int64) sentence {
	is := or()
	for i, bit := range b {
		if n>>i&1 == 1 {
			is = or(not(bit), is)
		} else {
			is = and(not(bit), is)
		}
	}
	return is
}

// plus says that next is b, with one added if carry holds.
func (b binary) plus(carry sentence, next binary) sentence {
	var parts []sentence
	for i, bit := range b {
		parts, carry = append(parts, iff(next[i], iff(bit, not(carry)))), and(carry, bit)
	}
	return and(parts...)
}

func (t *translator) define(c counter) sentence {
	x, y, z := t.variable(), t.variable(), t.variable()
	has := atom(c.name, x)
	rank := func(v *term.Term) binary { return c.number("rank", x, v) }
	slot := func(v *term.Term) binary { return c.number("slot", x, v) }
	parts := []sentence{
		implies(has, thing(x)),
		// With so many, there is one of each rank from 0 to n-1.
		implies(has, exists(and(t.fills(c.filled, x, y), and(lists.Map(rank(y), not)...)), y)),
		forall(implies(and(has, t.fills(c.filled, x, y), rank(y).below(c.n-1)),
			exists(and(t.fills(c.filled, x, z), rank(y).plus(and(), rank(z))), z)), y),
		// With fewer, each has one of n-1 slots to itself.
		forall(implies(and(not(has), t.fills(c.filled, x, y)), slot(y).below(c.n-1)), y),
		forall(implies(and(not(has), t.fills(c.filled, x, y), t.fills(c.filled, x, z), slot(y).plus(or(), slot(z))),
			equal(y, z)), y, z),
	}
	// This follows, but only by a long proof.
	for _, other := range t.counters {
		if other.key == c.key && other.n < c.n {
			parts = append(parts, implies(has, atom(other.name, x)))
		}
	}
	return forall(and(parts...), x)
}
