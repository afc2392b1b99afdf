// When markers are only ever last, a hedge is a linked list and a marker is a
// variable for its tail. Unification is then first-order unification of lists:
//
//	s(s̃) ≐ t(t̃)          ⇝  s ≐ t, ⟨s̃⟩ ≐ ⟨t̃⟩
//	⟨s, s̃⟩ ≐ ⟨t, t̃⟩      ⇝  s ≐ t, ⟨s̃⟩ ≐ ⟨t̃⟩
//	x ≐ t,  ⟨X⟩ ≐ ⟨t̃⟩    ⇝  x ↦ t,  X ↦ ⟨t̃⟩, unless that makes a cycle
//
// A first-order problem is the case with no markers, and I-KIF the mirror image.
//
// The algorithm is Huet's. It never applies a substitution. It merges the parts
// that must be equal into classes, and takes a pair apart only when their classes
// merge, so the steps are linear in the number of distinct parts. The occurs check
// is one search for a cycle, made while the unifier is written out.

package unify

import (
	"math"
	"slices"
	"sync"

	"github.com/clreason/clreason/clif/term"
)

// A part is a term or, if skip is not whole, its arguments without the first so
// many. Parts refer to each other by their places in closure.parts, and 0 is none.
type part struct {
	term *term.Term
	skip int32
	// parent leads to the root of a class, which is a variable only if all its members are.
	parent int32
	// first is the head or the first element, and rest the list after it.
	first, rest int32
	// open marks a root whose value is being written.
	open bool
	// final says that term is the value of a root. A long problem outgrows the
	// cache, so this and kind save a visit to the term.
	final bool
	kind  term.Kind
}

const (
	whole = -1
	// nothing is the part that stands for every empty list.
	nothing = 1
)

func (p *part) isVariable() bool { return p.kind == term.KindVariable || p.kind == term.KindMarker }

type closure struct {
	equations []Equation
	mirrored  bool

	parts     []part
	variables table
	known     []variable
	shared    map[*term.Term]int32
	pending   [][2]int32
	bound     []int32
	written   term.Hedge
	opened    []int32
	cycle     bool
}

var closures = sync.Pool{New: func() any { return new(closure) }}

func newKIF(s *Search) procedure        { return newUnitary(s, false) }
func newInverseKIF(s *Search) procedure { return newUnitary(s, true) }

// newUnitary uses the rules for a search that is traced, since merging classes has no steps that a reader
// could follow.
func newUnitary(s *Search, mirrored bool) procedure {
	if s.trace == nil {
		return newClosure(s, mirrored)
	}
	return byRules{s, mirrored}
}

// byRules falls back on the closure where the rules, which apply each binding, make the terms too large.
type byRules struct {
	search   *Search
	mirrored bool
}

func (b byRules) run(int) (term.Substitution, outcome, error) {
	unifier, outcome, err := control{mirrored: b.mirrored}.start(b.search).run(math.MaxInt)
	switch {
	case err != nil:
		return newClosure(b.search, b.mirrored).run(1)
	case outcome == found:
		return unifier, last, nil
	}
	return nil, ended, nil
}

func newClosure(s *Search, mirrored bool) *closure {
	c := closures.Get().(*closure)
	c.equations, c.mirrored, c.parts = s.posed, mirrored, append(c.parts, part{}, part{term: emptyList})
	return c
}

func (c *closure) release() {
	c.variables.forget(c.known)
	clear(c.parts)
	*c = closure{
		parts: c.parts[:0], variables: c.variables, known: c.known[:0],
		pending: c.pending[:0], bound: c.bound[:0], written: c.written[:0], opened: c.opened[:0],
	}
	closures.Put(c)
}

// list is a head under which any hedge is a term.
var (
	list      = term.Symbol(0, "list")
	emptyList = term.Apply(list)
)

func (c *closure) run(int) (term.Substitution, outcome, error) {
	defer c.release()
	for _, e := range c.equations {
		if isMarker(e.Left) || isMarker(e.Right) {
			c.equate(c.tail(term.Apply(list, e.Left), 0), c.tail(term.Apply(list, e.Right), 0))
		} else {
			c.equate(c.whole(e.Left), c.whole(e.Right))
		}
		for len(c.pending) > 0 {
			pair := c.pending[len(c.pending)-1]
			c.pending = c.pending[:len(c.pending)-1]
			if !c.merge(c.find(pair[0]), c.find(pair[1])) {
				return nil, ended, nil
			}
		}
	}
	return c.unifier()
}

func (c *closure) equate(a, b int32) { c.pending = append(c.pending, [2]int32{a, b}) }

func (c *closure) add(t *term.Term, skip int32) int32 {
	c.parts = append(c.parts, part{term: t, skip: skip, kind: t.Kind(), final: t.Ground() || isVariable(t)})
	return int32(len(c.parts) - 1)
}

// whole gives one part to each variable, and to each large term however often it is shared.
func (c *closure) whole(t *term.Term) int32 {
	switch {
	case isVariable(t):
		if c.variables.get(t) == 0 {
			c.variables.set(t, c.add(t, whole))
			c.known = append(c.known, identify(t))
		}
		return c.variables.get(t)
	case t.Weight() <= smallWeight:
		return c.add(t, whole)
	case c.shared == nil:
		c.shared = map[*term.Term]int32{}
	}
	if c.shared[t] == 0 {
		c.shared[t] = c.add(t, whole)
	}
	return c.shared[t]
}

func (c *closure) tail(t *term.Term, skip int32) int32 {
	switch h := without(t.Args(), int(skip), c.mirrored); {
	case len(h) == 0:
		return nothing
	case len(h) == 1 && isMarker(h[0]):
		return c.whole(h[0])
	}
	return c.add(t, skip)
}

// split takes apart an application, or a list that is not empty.
func (c *closure) split(i int32) (first, rest int32) {
	p := c.parts[i]
	if p.first != 0 {
		return p.first, p.rest
	}
	t := p.term.Head()
	if p.skip != whole {
		t = end(without(p.term.Args(), int(p.skip), c.mirrored), c.mirrored)
	}
	first, rest = c.whole(t), c.tail(p.term, p.skip+1)
	c.parts[i].first, c.parts[i].rest = first, rest
	return first, rest
}

func (c *closure) find(i int32) int32 {
	root := i
	for c.parts[root].parent != 0 {
		root = c.parts[root].parent
	}
	for i != root {
		up := c.parts[i].parent
		c.parts[i].parent, i = root, up
	}
	return root
}

func (c *closure) merge(a, b int32) bool {
	if a == b {
		return true
	}
	if !c.parts[a].isVariable() && c.parts[b].isVariable() {
		a, b = b, a
	}
	s, t := c.parts[a].term, c.parts[b].term
	switch {
	case c.parts[a].isVariable():
		c.parts[a].parent, c.bound = b, append(c.bound, a)
		return isMarker(s) || !t.IsSequence()
	case c.parts[a].skip != whole:
		if a == nothing || b == nothing {
			return false
		}
	case !decomposable(s, t) || s.Ground() && t.Ground() && s.Weight() <= smallWeight:
		return term.Equal(s, t)
	}
	c.parts[a].parent = b
	firstA, restA := c.split(a)
	firstB, restB := c.split(b)
	c.equate(restA, restB)
	c.equate(firstA, firstB)
	return true
}

// unifier writes out the value of each bound variable. Values share their
// subterms, so their size in memory stays small even if their text is exponential.
func (c *closure) unifier() (term.Substitution, outcome, error) {
	unifier := make(term.Substitution, len(c.bound))
	for i, v := range c.bound {
		start := len(c.written)
		if c.parts[v].kind == term.KindMarker {
			c.writeList(v)
		} else {
			c.write(v)
		}
		if c.cycle {
			return nil, ended, nil
		}
		unifier[i] = term.Binding{Variable: c.parts[v].term, Value: c.written[start:]}
	}
	values := slices.Clone(c.written)
	for i, b := range unifier {
		n := len(b.Value)
		unifier[i].Value, values = values[:n:n], values[n:]
	}
	return unifier, last, nil
}

// write adds the value of a term to c.written, or sets c.cycle.
func (c *closure) write(i int32) {
	i = c.find(i)
	p := c.parts[i]
	switch {
	case p.final:
	case p.open:
		c.cycle = true
		return
	default:
		c.parts[i].open = true
		start := len(c.written)
		head, args := c.split(i)
		c.write(head)
		if c.writeList(args); c.cycle {
			return
		}
		if h := c.written[start:]; h[0] != p.term.Head() || !slices.Equal(h[1:], p.term.Args()) {
			p.term = term.Apply(h[0], slices.Clone(h[1:])...)
		}
		c.parts[i].term, c.parts[i].final, c.written = p.term, true, c.written[:start]
	}
	c.written = append(c.written, p.term)
}

func (c *closure) writeList(i int32) {
	start, opened := len(c.written), len(c.opened)
	for i = c.find(i); !c.cycle && i != nothing; {
		if p := &c.parts[i]; p.kind == term.KindMarker {
			c.written = append(c.written, p.term)
			break
		}
		if c.cycle = c.parts[i].open; c.cycle {
			break
		}
		c.parts[i].open, c.opened = true, append(c.opened, i)
		first, rest := c.split(i)
		c.write(first)
		i = c.find(rest)
	}
	for _, j := range c.opened[opened:] {
		c.parts[j].open = false
	}
	if c.opened = c.opened[:opened]; c.mirrored {
		slices.Reverse(c.written[start:])
	}
}

// end returns the first element of h, or the last if mirrored.
func end(h term.Hedge, mirrored bool) *term.Term {
	if mirrored {
		return h[len(h)-1]
	}
	return h[0]
}

// without drops the first n elements of h, or the last if mirrored.
func without(h term.Hedge, n int, mirrored bool) term.Hedge {
	if mirrored {
		return h[:len(h)-n]
	}
	return h[n:]
}
