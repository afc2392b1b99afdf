package word

// A system has several sets of cases. By Nielsen's transformation, at either end of any equation,
//
//	X… = a…   gives   X ↦ a,  X ↦ aX
//	X… = Y…   gives   X ↦ Y,  X ↦ YX,  Y ↦ XY
//
// and to drop an equation gives one case. In each set, a solution of the system becomes a solution
// of one case, in which some equation is gone or has given way to shorter ones. So take any collection of
// systems such that each has a set of cases that all are in the collection, or are refuted outright. A
// solution of one would lead to ever shorter solutions, so none has any. That is Fermat's infinite descent.
//
// The search unfolds small systems first, and now and then works out the largest such collection.

import "slices"

// maxSymbols bounds those in all the systems that a descent holds.
const maxSymbols = 1 << 23

type node struct {
	system
	// choices is nil until the node is unfolded.
	choices []*choice
	// usedBy holds the choices that have this node as a case.
	usedBy  []*choice
	refuted bool
	// viable counts, while the collection is worked out, the choices that may be within it.
	viable int
	// visited is the last round in which the search came to the node.
	visited int
}

// A choice is a set of cases, but for those that were refuted outright.
type choice struct {
	of     *node
	cases  []*node
	used   Arguments
	viable bool
}

// A Descent looks for a refutation. It takes no notice of ranks.
type Descent struct {
	nodes map[string]*node
	// root has the one choice of which variables are empty. The ways to make that are still to be listed
	// from emptied on.
	root      *node
	problem   Problem
	optional  Word
	emptied   int
	unrefuted []*node

	pending              queue[*node]
	round, quota, weight int
}

// maxOptional bounds the variables that may be empty, since each doubles the cases at the start.
const maxOptional = 12

// NewDescent prepares a search.
func NewDescent(problem Problem) *Descent {
	d := &Descent{nodes: map[string]*node{}, root: new(node), problem: problem}
	d.root.choices, d.unrefuted = []*choice{{of: d.root}}, []*node{d.root}
	_, d.optional = symbolsOf(problem.Equations...)
	d.optional = slices.DeleteFunc(d.optional, func(x Symbol) bool { return problem.Variables[x.number()].NonEmpty })
	return d
}

// Step unfolds one system. The answer is never Solvable.
func (d *Descent) Step() Answer {
	switch {
	case len(d.optional) > maxOptional || d.weight > maxSymbols || sizeOf(d.problem.Equations) > maxSystemLength:
		return Undecided
	case d.emptied < 1<<len(d.optional):
		s := system{
			equations: slices.Clone(d.problem.Equations),
			powers:    slices.Repeat(Word{anyLetter}, len(d.problem.Variables)),
		}
		for i, x := range d.optional {
			if d.emptied>>i&1 != 0 {
				s.bind(x, nil)
			}
		}
		d.emptied++
		if !d.addCase(d.root.choices[0], s) {
			return Undecided
		}
	case d.quota == 0 || d.pending.size == 0:
		return d.nextRound()
	default:
		d.visit(d.pending.pop())
	}
	return Open
}

// addCase reports false if the case is solved, so that the choice is of no use.
func (d *Descent) addCase(c *choice, s system) bool {
	ok := s.simplify()
	if c.used |= s.used; !ok {
		return true
	}
	if len(s.equations) == 0 {
		return false
	}
	key := s.canonical()
	n := d.nodes[key]
	if n == nil {
		n = &node{system: s}
		d.nodes[key], d.unrefuted = n, append(d.unrefuted, n)
		d.weight += 64 + sizeOf(s.equations)
	}
	c.cases, n.usedBy = append(c.cases, n), append(n.usedBy, c)
	return true
}

func (d *Descent) visit(n *node, priority int) {
	for ; n.choices == nil; d.quota-- {
		d.unfold(n)
	}
	for _, c := range n.choices {
		for _, next := range c.cases {
			if !next.refuted && next.visited < d.round {
				next.visited = d.round
				d.pending.push(next, priority*3/10+sizeOf(next.equations))
			}
		}
	}
}

func (d *Descent) unfold(n *node) {
	n.choices = []*choice{}
	add := func(cases ...func(*system) bool) {
		c := &choice{of: n, used: byDescent}
		for _, change := range cases {
			s := system{equations: slices.Clone(n.equations), powers: slices.Clone(n.powers)}
			if change(&s) && !d.addCase(c, s) {
				return
			}
		}
		n.choices = append(n.choices, c)
	}
	binding := func(x Symbol, value Word) func(*system) bool { return func(s *system) bool { return s.bind(x, value) } }
	for i, e := range n.equations {
		for _, at := range ends {
			x, y := e[0].at(at, 0), e[1].at(at, 0)
			if !x.isVariable() {
				x, y = y, x
			}
			cases := []func(*system) bool{binding(x, Word{y}), binding(x, joined(at, Word{y}, Word{x}))}
			if y.isVariable() {
				cases = append(cases, binding(y, joined(at, Word{x}, Word{y})))
			}
			add(cases...)
		}
		if len(n.equations) > 1 {
			add(func(s *system) bool {
				s.equations = slices.Delete(s.equations, i, i+1)
				return true
			})
		}
	}
}

// nextRound refutes the largest collection that it can, and starts again from the root among the rest.
func (d *Descent) nextRound() Answer {
	var outside []*node
	for _, n := range d.unrefuted {
		for _, c := range n.choices {
			c.viable = true
		}
		if n.viable = len(n.choices); n.viable == 0 {
			outside = append(outside, n)
		}
	}
	for i := 0; i < len(outside); i++ {
		for _, c := range outside[i].usedBy {
			if c.viable && !c.of.refuted {
				c.viable = false
				if c.of.viable--; c.of.viable == 0 {
					outside = append(outside, c.of)
				}
			}
		}
	}
	for _, n := range d.unrefuted {
		n.refuted = n.viable > 0
	}
	switch d.unrefuted = outside; {
	case d.root.refuted:
		return Unsolvable
	case d.quota > 0: // The last round came to an end, with nothing left to unfold.
		return Undecided
	}
	d.round, d.quota, d.pending = d.round+1, 4+len(d.nodes)/16, queue[*node]{}
	d.pending.push(d.root, 0)
	return Open
}

// Arguments returns those of the refutation.
func (d *Descent) Arguments() (used Arguments) {
	seen := map[*node]bool{d.root: true}
	for pending := []*node{d.root}; len(pending) > 0; pending = pending[1:] {
		c := pending[0].choices[slices.IndexFunc(pending[0].choices, func(c *choice) bool { return c.viable })]
		used |= c.used
		for _, n := range c.cases {
			if !seen[n] {
				seen[n], pending = true, append(pending, n)
			}
		}
	}
	return used
}
