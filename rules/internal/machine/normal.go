package machine

// This file is a fast path for normalising a term with a rewrite system.

import (
	"math"
	"math/bits"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// first_one(nf(rewrite(S))) takes the first redex at each step. If S is a rewrite system, whose
// clauses make no call and no choice, the search need not start again at the root. What lies to the
// left of the last redex is still normal, and a term above it can have become a redex only if a
// pattern reaches down to the change. So one traversal makes the same steps in the same order,
// and rebuilds a term only when it leaves it or must match it again.

// A system is the clauses of such an S.
type system struct {
	// buckets indexes the clauses by the hash of their functor. Its length is a power of two.
	buckets []bucket
	// reach is the greatest reach of any rule for which that is not unbounded; see [reachOf].
	reach int
	// slots has room for the variables of any one clause.
	slots clause
}

type bucket struct {
	rules []*rewriteRule
	// reach is how far below a term a change can make it match one of the rules.
	reach int
}

const unbounded = math.MaxInt

type rewriteRule struct {
	left  []pattern
	guard []check
	right template
}

// system returns the rewrite system that a ground strategy is, or nil.
func (m *Machine) system(strategy *term.Term) *system {
	known, ok := m.systems[strategy.Hash()]
	if !ok || !term.Equal(known.strategy, strategy) {
		if known = (namedSystem{strategy: strategy}); len(m.systems) >= maxCachedSystems {
			clear(m.systems)
		}
		if rules, ok := m.rulesOf(strategy); ok {
			known.system = m.compileSystem(rules)
		}
		m.systems[strategy.Hash()] = known
	}
	return known.system
}

type namedSystem struct {
	strategy *term.Term
	system   *system
}

// maxCachedSystems keeps the memory constant in a loop that makes new strategies.
const maxCachedSystems = 256

// rulesOf lists the rules of a name, or of a choice among names, in the order in which they are tried.
func (m *Machine) rulesOf(strategy *term.Term) (rules []*rule, ok bool) {
	names := hedge(strategy)
	if strategy.Head() == term.Name("choice") {
		names = strategy.Args()
	}
	for _, name := range names {
		s := m.strategies[name]
		if s == nil || s.builtin {
			return nil, false
		}
		for _, c := range s.clauses {
			if c.strategy != name || !isOneTerm(c.input) || !isOneTerm(c.output) {
				return nil, false
			}
			rules = append(rules, c.rule)
		}
	}
	return rules, true
}

func isOneTerm(h term.Hedge) bool { return len(h) == 1 && !isHedgeVariable(h[0]) }

// compileSystem returns nil if a rule makes a call or a choice.
func (m *Machine) compileSystem(rules []*rule) *system {
	s := &system{buckets: make([]bucket, 16<<min(bits.Len(uint(len(rules))), 6))}
	for _, r := range rules {
		// The goal that is no literal counts the step, which a normalizer does itself.
		tests := slices.DeleteFunc(slices.Clone(r.body), func(g goal) bool { return g.Literal == nil })
		if slices.ContainsFunc(tests,
			func(g goal) bool { return g.Kind == program.Transform || g.Kind == program.Negation }) {
			return nil
		}
		compiled := new(rewriteRule)
		c := m.newCompiler(tests, r.output, func(c *compiler) { compiled.right = c.template(r.output[0]) })
		compiled.left = c.patterns(r.input)
		c.matchDeferred()
		c.goals(tests)
		var choice *op
		if compiled.guard, choice = link(c.steps); choice != nil {
			return nil
		}
		s.slots.termSlotCount = max(s.slots.termSlotCount, int32(c.termSlotCount))
		s.slots.hedgeSlotCount = max(s.slots.hedgeSlotCount, int32(c.hedgeSlotCount))

		reach := unbounded
		if len(tests) == 0 && r.input[0].Weight() <= maxPatternWeight {
			reach = reachOf(r.input[0], map[int]bool{})
		}
		if reach != unbounded {
			s.reach = max(s.reach, reach)
		}
		functor := program.Functor(r.input[0])
		for i := range s.buckets {
			if b := &s.buckets[i]; !functor.Ground() || b == s.bucket(functor) {
				b.rules, b.reach = append(b.rules, compiled), max(b.reach, reach)
			}
		}
	}
	return s
}

// reachOf returns the depth of the lowest symbol that a pattern looks at, or -1 if it looks at none.
// A variable that is in seen compares whole terms.
func reachOf(p *term.Term, seen map[int]bool) int {
	if v := program.Functor(p); !v.Ground() {
		if seen[v.Index()] {
			return unbounded
		}
		if seen[v.Index()] = true; v == p {
			return -1
		}
	}
	reach := 0
	for _, a := range p.Args() {
		below := reachOf(a, seen)
		if below == unbounded {
			return unbounded
		}
		reach = max(reach, below+1)
	}
	return reach
}

func (s *system) bucket(t *term.Term) *bucket {
	return &s.buckets[int(program.Functor(t).Hash())&(len(s.buckets)-1)]
}

// An ancestor is a term above the focus. Its argument at index may be out of date.
type ancestor struct {
	term  *term.Term
	index int32
	// outermostUnbounded is the level of the outermost ancestor, down to this one, whose rules have
	// unbounded reach. Any change below that ancestor can make it a redex.
	outermostUnbounded int32
}

// with returns the ancestor with t for its argument.
func (a *ancestor) with(t *term.Term) *term.Term {
	args := a.term.Args()
	if args[a.index] == t {
		return a.term
	}
	var buffer [8]*term.Term
	args = append(buffer[:0], args...)
	args[a.index] = t
	return term.ApplyCopy(a.term.Head(), args)
}

// A normalizer is one run of a system.
type normalizer struct {
	*system
	m     *Machine
	order program.Traversal
	path  []ancestor
	// stopped says that the run has met an error, the end of its context or the depth limit.
	stopped bool
	// normal holds some terms that have no redex, by their hash, since a step moves such terms about.
	normal [256]*term.Term
}

// compileNormalizer compiles a goal that makes as many steps of rewrite(i_S, s_More) on s_X as a normalizer
// can, and binds s_Y to the result. The general rules go on from there, and so decide what happens at a
// limit or on bad options.
func compileNormalizer(c *compiler, rest []goal) {
	m, strategy, options, input := c.m, c.buildTerm(iS), c.buildHedge(hedge(sMore)), c.buildHedge(hedge(sX))
	whole := c.buildTerm(iSelf)
	slot, _ := c.bind(sY)
	c.do(func(next *op) *op {
		return guarded(func() bool {
			h, rewrite := input(), whole().Args()[0].Args()[0]
			order, err := program.NewTraversal(options())
			if s := m.system(strategy()); s != nil && err == nil && program.CheckArity(rewrite) == nil {
				h = m.normalize(s, order, h)
			}
			m.hedgeSlots[m.hedgeBase+slot].hedge = h
			return m.err == nil
		}, next)
	})
	c.goals(rest)
}

func (m *Machine) normalize(s *system, order program.Traversal, h term.Hedge) term.Hedge {
	f, last := &m.frames[m.frame], m.top()
	m.termBase, m.hedgeBase = int(max(f.termTop, last.termTop)), int(max(f.hedgeTop, last.hedgeTop))
	m.reserve(&s.slots)
	n, result := normalizer{system: s, m: m, order: order}, slices.Clone(h)
	for i := 0; i < len(h) && !n.stopped; i++ {
		result[i] = n.run(h[i])
	}
	m.enter(m.frame)
	return result
}

// run returns the normal form of t, or what t has become when the run stops.
func (n *normalizer) run(t *term.Term) *term.Term {
	// The traversal comes down to t, or else up to it from its last argument.
	for down := true; !n.stopped; {
		known := &n.normal[t.Hash()%uint32(len(n.normal))]
		if *known != t {
			enters := down && n.enters(t)
			if n.order.Innermost && !enters || !n.order.Innermost && down {
				if u := n.step(t); u != nil {
					t, down = n.reconsider(u), true
					continue
				}
			}
			if enters {
				t = n.descend(t)
				continue
			}
			*known = t
		}
		if len(n.path) == 0 {
			return t
		}
		a := &n.path[len(n.path)-1]
		parent := a.with(t)
		if down = int(a.index)+1 < len(parent.Args()); down {
			a.term, a.index = parent, a.index+1
			t = parent.Args()[a.index]
		} else {
			t, n.path = parent, n.path[:len(n.path)-1]
		}
		n.stopped = n.stopped || !n.m.running()
	}
	for _, a := range slices.Backward(n.path) {
		t = a.with(t)
	}
	return t
}

func (n *normalizer) enters(t *term.Term) bool {
	for _, f := range n.order.Prohibited {
		if term.Equal(f, program.Functor(t)) {
			return false
		}
	}
	return t.Head() != nil
}

func (n *normalizer) descend(t *term.Term) *term.Term {
	level, outermostUnbounded := len(n.path), int32(math.MaxInt32)
	if level > 0 {
		outermostUnbounded = n.path[level-1].outermostUnbounded
	}
	if n.bucket(t).reach == unbounded {
		outermostUnbounded = min(outermostUnbounded, int32(level))
	}
	n.path = append(n.path, ancestor{term: t, outermostUnbounded: outermostUnbounded})
	return t.Args()[0]
}

// step returns the result of the first rule that applies to t, or nil.
func (n *normalizer) step(t *term.Term) *term.Term {
	m := n.m
	for _, r := range n.bucket(t).rules {
		if slots := m.slots(); matchAll(r.left, term.Hedge{t}, slots) && passes(r.guard, slots) {
			if n.stopped = m.depth >= m.maxDepth || !m.running(); n.stopped {
				return nil
			}
			m.depth++
			return r.right.build(slots)
		}
		if n.stopped = m.err != nil; n.stopped {
			return nil
		}
	}
	return nil
}

// reconsider follows a step that has given t. In outermost order an ancestor that has become a redex comes
// next, so it rewrites such ancestors for as long as there are any. It returns the term at which the
// traversal goes on.
func (n *normalizer) reconsider(t *term.Term) *term.Term {
	for !n.order.Innermost && len(n.path) > 0 {
		level := len(n.path)
		top := min(level, int(n.path[level-1].outermostUnbounded))
		for i := max(level-n.reach, 0); i < top; i++ {
			if n.bucket(n.path[i].term).reach >= level-i {
				top = i
			}
		}
		for i, below := level-1, t; i >= top; i-- {
			below = n.path[i].with(below)
			n.path[i].term = below
		}
		var u *term.Term
		for ; top < level && u == nil && !n.stopped; top++ {
			u = n.step(n.path[top].term)
		}
		if u == nil {
			break
		}
		t, n.path = u, n.path[:top-1]
	}
	return t
}
