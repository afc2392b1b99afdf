package matching

// The number of matchers that a pattern would have if each occurrence of a variable were
// a new one. For a linear pattern that is the number that it has. For any other,
// it is 0 only if there is none.

import (
	"context"
	"math/big"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/unify"
)

// Linear reports whether no match of the pattern meets a variable twice.
func Linear(pattern term.Hedge) bool { return addVariables(map[int]bool{}, pattern) }

// addVariables adds those of h to seen, and reports whether they are all new.
func addVariables(seen map[int]bool, h term.Hedge) bool {
	for _, t := range h {
		head := program.Functor(t)
		if head == program.Either {
			if !addAlternatives(seen, t.Args()) {
				return false
			}
			continue
		}
		if !head.Ground() && !program.IsForm(head) {
			if seen[head.Index()] {
				return false
			}
			seen[head.Index()] = true
		}
		if !addVariables(seen, t.Args()) {
			return false
		}
	}
	return true
}

func addAlternatives(seen map[int]bool, alternatives term.Hedge) bool {
	all := map[int]bool{}
	for _, alternative := range alternatives {
		own := map[int]bool{}
		if !addVariables(own, alternative.Args()) {
			return false
		}
		for index := range own {
			if seen[index] {
				return false
			}
			all[index] = true
		}
	}
	for index := range all {
		seen[index] = true
	}
	return true
}

// Count returns the number of matchers of a linear pattern, within the cut.
// An extended pattern needs a cut of 1. An error is that of ctx.
func Count(
	ctx context.Context, proximity *unify.Proximity, pattern, subject term.Hedge, cut float64,
) (*big.Int, error) {
	c := newCounter(ctx)
	if cut < 1 {
		c.classes = newClasses(proximity, cut)
	}
	n := c.ways(compile(pattern, final), subject)
	return new(big.Int).Set(n), ctx.Err()
}

// Fits reports whether the pattern would match if it were linear. It reports false once ctx has ended.
func Fits(ctx context.Context, pattern, subject term.Hedge) bool {
	c := newCounter(ctx)
	c.deciding = true
	s := compile(pattern, final)
	if s.kind != sequence || s.takesAll() {
		return c.fits(s, subject)
	}
	// Nothing comes back to the first state, so its results need not be kept.
	for ; !c.fits(s.next, subject); subject = subject[1:] {
		if !s.takes(subject) || c.cancelled {
			return false
		}
	}
	return true
}

// Counts are shared, and never changed.
var zero, one = big.NewInt(0), big.NewInt(1)

type counter struct {
	ctx context.Context
	// deciding says that 1 stands for any number above 0.
	deciding bool
	// classes is nil if the matching is exact.
	classes *classes
	counts  map[cell]*big.Int
	// holes keeps the results of [counter.contexts].
	holes     map[holeCell]*big.Int
	ticks     int
	cancelled bool
}

// A cell is a state and what is left of a subject.
type cell struct {
	state  *state
	first  **term.Term
	length int
}

type holeCell struct {
	state   *state
	subject *term.Term
}

func cellOf(s *state, subject term.Hedge) cell {
	if len(subject) == 0 {
		return cell{state: s}
	}
	return cell{s, &subject[0], len(subject)}
}

func newCounter(ctx context.Context) *counter {
	return &counter{ctx: ctx, counts: map[cell]*big.Int{}, holes: map[holeCell]*big.Int{}}
}

// running counts a step, and reports whether the work may go on.
func (c *counter) running() bool {
	const pollInterval = 1024
	if c.ticks++; c.ticks%pollInterval == 0 && c.ctx.Err() != nil {
		c.cancelled = true
	}
	return !c.cancelled
}

// settled reports whether adding to n would change nothing that matters.
func (c *counter) settled(n *big.Int) bool { return c.deciding && n != zero }

func (c *counter) sum(x, y *big.Int) *big.Int {
	switch {
	case x == zero:
		return y
	case y == zero || c.deciding:
		return x
	}
	return new(big.Int).Add(x, y)
}

func product(x, y *big.Int) *big.Int {
	switch {
	case x == zero || y == one:
		return x
	case y == zero || x == one:
		return y
	}
	return new(big.Int).Mul(x, y)
}

func oneIf(holds bool) *big.Int {
	if holds {
		return one
	}
	return zero
}

func (c *counter) fits(s *state, subject term.Hedge) bool { return c.ways(s, subject) != zero }

// ways counts the runs from s that take the whole subject.
func (c *counter) ways(s *state, subject term.Hedge) *big.Int {
	n := one
	for ; n != zero && c.running(); s = s.next {
		switch s.kind {
		case accept:
			return product(n, oneIf(len(subject) == 0))
		case sequence:
			return product(n, c.sequence(s, subject))
		case either:
			return product(n, c.either(s, subject))
		case nameStart, nameEnd:
		case both:
			if len(subject) < s.length || !c.fits(s.inner[0], subject[:s.length]) {
				return zero
			}
			n, subject = product(n, c.ways(s.inner[1], subject[:s.length])), subject[s.length:]
		case constant, variable, application, inContext:
			if !s.takes(subject) {
				return zero
			}
			n, subject = product(n, c.term(s, subject[:1])), subject[1:]
		}
	}
	return zero
}

// term counts the ways in which s matches the one term of the subject.
func (c *counter) term(s *state, subject term.Hedge) *big.Int {
	switch t := subject[0]; {
	case s.kind == constant:
		return oneIf(c.classes.close(s.term, t))
	case s.kind == variable:
		return c.classes.values(s.term, t)
	case s.kind == inContext:
		return c.contexts(s, subject)
	case s.term.Ground() && !c.classes.close(s.term, program.Functor(t)):
		return zero
	default:
		return product(c.classes.values(s.term, program.Functor(t)), c.ways(s.inner[0], t.Args()))
	}
}

func (c *counter) either(s *state, subject term.Hedge) *big.Int {
	n, known := c.counts[cellOf(s, subject)]
	if !known {
		n = zero
		for i := 0; i < len(s.inner) && !c.settled(n); i++ {
			n = c.sum(n, c.ways(s.inner[i], subject))
		}
		c.counts[cellOf(s, subject)] = n
	}
	return n
}

// sequence adds the runs in which a hedge variable ends here to those in which it takes one more term.
func (c *counter) sequence(s *state, subject term.Hedge) *big.Int {
	if s.takesAll() && c.classes == nil {
		return one
	}
	// ending[i] counts the runs in which it takes i terms, and n those in which it takes more than all of these.
	var ending []*big.Int
	n := zero
	for rest := subject; ; rest = rest[1:] {
		if known := c.counts[cellOf(s, rest)]; known != nil {
			n = known
			break
		}
		here := c.ways(s.next, rest)
		ending = append(ending, here)
		if c.settled(here) || !s.takes(rest) {
			break
		}
	}
	for i := len(ending) - 1; i >= 0; i-- {
		if n != zero {
			n = product(n, c.classes.values(s.term, subject[i]))
		}
		n = c.sum(n, ending[i])
		c.counts[cellOf(s, subject[i:])] = n
	}
	return n
}

// contexts counts the ways in which a context variable and its argument match the one term of
// the subject. It keeps its own stack, since the subject can be of any depth.
func (c *counter) contexts(s *state, subject term.Hedge) *big.Int {
	type visit struct {
		term *term.Term
		// here counts the matches with the hole at the top, and below those with it in the arguments before next.
		here, below *big.Int
		// values counts those that the arguments before next have if the hole is in none of them.
		values *big.Int
		next   int
	}
	enter := func(h term.Hedge) visit { return visit{h[0], c.ways(s.inner[0], h[:1]), zero, one, 0} }
	if n := c.holes[holeCell{s, subject[0]}]; n != nil {
		return n
	}
	for path := []visit{enter(subject)}; c.running(); {
		v := &path[len(path)-1]
		args := v.term.Args()
		if v.next == len(args) || c.settled(v.here) || c.settled(v.below) {
			n := c.sum(v.here, product(v.below, c.classes.values(s.term, program.Functor(v.term))))
			c.holes[holeCell{s, v.term}] = n
			if path = path[:len(path)-1]; len(path) == 0 {
				return n
			}
		} else if n := c.holes[holeCell{s, args[v.next]}]; n == nil {
			path = append(path, enter(args[v.next:]))
		} else {
			values := c.classes.values(s.term, args[v.next])
			v.below = c.sum(product(v.below, values), product(v.values, n))
			v.values, v.next = product(v.values, values), v.next+1
		}
	}
	return zero
}
