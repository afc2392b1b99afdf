// The states and their branches form a graph, in which equal states are one node.
// The unifiers are the paths from the problem to the solved state.
//
// Two kinds of work take turns: building the graph, and listing its paths. A path
// waits at an edge until that edge is live, which means that the solved state is
// known to be reachable through it. So a cycle that leads to no solution is never
// entered, and one that does is gone round any number of times. The search is
// complete when the graph is built and no path can go on. Outside the fragments a third
// kind of work joins them, which is to refute states (prune.go).

package unify

import (
	"errors"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

type node struct {
	number, size int
	equations    []equation
	nonEmpty     []variable
	selected     equation
	in, out      []*edge
	// exit is a live edge, or nil. Exits lead to the solved state with no cycle.
	exit *edge
	// decided says that the decision procedure is done with it, and refuted that it has no unifier.
	decided, refuted bool
	// sweep is the last sweep that reached it, or the last before it was made.
	sweep int
}

type edge struct {
	from, to *node
	branch   branch
	// bindings holds that of the branch, and those that simplification adds.
	bindings    []term.Binding
	begun, live bool
	waiting     []*path
}

// A path is a list of edges, the last one first.
type path struct {
	edge   *edge
	before *path
}

type graph struct {
	control
	writer
	pruner
	trace  tracer
	root   edge
	solved node
	nodes  map[uint64][]*node
	count  int
	size   int
	// unbuilt holds the edges whose ends are not known. The state is that of building.
	unbuilt  []*edge
	building *edge
	state    state
	// ready holds the paths that end in a live edge.
	ready []*path
	// listing says that it is the turn of that, and pruning how many steps that is owed.
	listing bool
	pruning int
	err     error
}

// graphLimit bounds the symbols in all the states together. A node counts as nodeSize more.
const (
	graphLimit = 1 << 26
	nodeSize   = 128
)

func (c control) start(s *Search) procedure {
	g := &graph{control: c, writer: writer{problem: s.given}, trace: s.trace, nodes: map[uint64][]*node{}}
	g.state.trace = s.trace
	weight := 0
	for _, e := range slices.Backward(s.posed) {
		g.state.pending = append(g.state.pending, equation{term.Hedge{e.Left}, term.Hedge{e.Right}})
		weight += e.Left.Weight() + e.Right.Weight()
	}
	if weight > sizeLimit {
		g.err = ErrTooLarge
		return g
	}
	g.building, g.root.begun = &g.root, true
	g.building.waiting = []*path{{edge: g.building}}
	return g
}

func (g *graph) run(steps int) (term.Substitution, outcome, error) {
	for ; steps > 0; steps-- {
		switch {
		case g.building != nil:
			g.conclude(g.state.simplify(g.control))
		case len(g.ready) > 0 && (g.listing || len(g.unbuilt) == 0 || g.size > graphLimit):
			g.listing = false
			if unifier, ok := g.unifier(g.nextPath()); ok {
				return unifier, found, nil
			}
			g.err = ErrTooLarge
		case g.mayPrune() && (g.pruning > 0 || g.size > graphLimit && !g.gaveUp):
			g.pruning--
			g.prune()
		case len(g.unbuilt) > 0 && g.size > graphLimit:
			return nil, ended, ErrTooLarge
		case len(g.unbuilt) > 0:
			g.listing, g.pruning = true, 1+g.unbuilt[0].from.size/pruningShare
			g.conclude(g.begin())
		case g.stale:
			g.sweep()
		case !g.general && g.cyclic():
			return nil, ended, errCycle
		default:
			return nil, ended, g.err
		}
	}
	return nil, paused, nil
}

// begin takes a branch: the oldest where fairness needs it, and otherwise the
// newest, which is the quickest way to a first unifier.
func (g *graph) begin() verdict {
	e := g.unbuilt[0]
	if g.general {
		g.unbuilt = g.unbuilt[1:]
	} else {
		e, g.unbuilt = g.unbuilt[len(g.unbuilt)-1], g.unbuilt[:len(g.unbuilt)-1]
	}
	g.building, e.begun = e, true
	g.state = state{pending: slices.Clone(e.from.equations), nonEmpty: slices.Clone(e.from.nonEmpty), trace: g.trace}
	if g.trace != nil {
		step := Step{Rule: ruleWiden, Left: e.from.selected.left, Right: e.from.selected.right, From: e.from.number}
		if step.Binding = (term.Substitution{e.branch.binding}); len(e.branch.binding.Value) == 0 {
			step.Rule = ruleProject
		}
		g.trace(step)
	}
	v := g.state.bind(e.branch.binding)
	for _, marker := range e.branch.nonEmpty {
		g.state.fill(marker)
	}
	return v
}

func (g *graph) conclude(v verdict) {
	switch e := g.building; v {
	case changed:
		return
	case oversized:
		g.err = ErrTooLarge
	case settled:
		e.bindings, e.to = g.state.bindings, g.node()
		if e.to == &g.solved || e.to.exit != nil {
			g.markLive(e)
		} else {
			e.to.in = append(e.to.in, e)
		}
	}
	g.building = nil
}

// node returns the node of the settled state, with its branches queued if it is new.
func (g *graph) node() *node {
	s := &g.state
	if s.reopen(); len(s.pending) == 0 {
		g.trace.rule(ruleSolved, nil, nil)
		return &g.solved
	}
	s.nonEmpty = slices.DeleteFunc(s.nonEmpty, func(v variable) bool {
		return s.occurrences(term.Marker(int(v/2), "")) == 0
	})
	hash, size := s.digest()
	for _, n := range g.nodes[hash] {
		if slices.Equal(n.nonEmpty, s.nonEmpty) && slices.EqualFunc(n.equations, s.pending, equation.equal) {
			g.arrive(ruleRepeat, n)
			g.stale = g.stale || n.sweep < g.sweeps && !n.refuted // Its branches were dropped, and are wanted again.
			return n
		}
	}
	g.count++
	g.size += size + nodeSize
	n := &node{
		number: g.count, size: size, equations: s.pending, nonEmpty: s.nonEmpty,
		selected: g.selected(s.pending), sweep: g.sweeps,
	}
	g.nodes[hash] = append(g.nodes[hash], n)
	g.arrive(ruleState, n)
	for _, b := range g.branches(s, n.selected) {
		n.out = append(n.out, &edge{from: n, branch: b})
	}
	if g.unbuilt = append(g.unbuilt, n.out...); g.general {
		g.undecided = append(g.undecided, n)
	} else {
		slices.Reverse(g.unbuilt[len(g.unbuilt)-len(n.out):])
	}
	return n
}

func (g *graph) arrive(rule string, n *node) {
	if g.trace != nil {
		g.trace(Step{Rule: rule, Left: n.selected.left, Right: n.selected.right, To: n.number})
	}
}

func (e equation) equal(other equation) bool {
	return slices.EqualFunc(e.left, other.left, term.Equal) && slices.EqualFunc(e.right, other.right, term.Equal)
}

func (s *state) digest() (hash uint64, size int) {
	const multiplier = 0x9e3779b97f4a7c15
	for _, e := range s.pending {
		for _, side := range [...]term.Hedge{e.left, e.right} {
			for _, t := range side {
				hash = (hash + uint64(t.Hash())) * multiplier
				size += max(t.Weight(), 1)
			}
			hash ^= hash >> 29
		}
	}
	return hash, size
}

// markLive marks e as live, and all the edges that lead to it.
func (g *graph) markLive(e *edge) {
	for queue := []*edge{e}; len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		g.ready = append(g.ready, e.waiting...)
		e.live, e.waiting = true, nil
		if n := e.from; n != nil && n.exit == nil && !n.refuted {
			queue = append(queue, n.in...)
			n.exit, n.in = e, nil
		}
	}
}

// nextPath follows exits from the oldest ready path, and queues each turn that it
// does not take. A path has finitely many such turns, so each is listed, and once.
func (g *graph) nextPath() *path {
	p := g.ready[0]
	g.ready = g.ready[1:]
	for n := p.edge.to; n != &g.solved; n = p.edge.to {
		for _, e := range n.out {
			switch {
			case e == n.exit:
			case e.live:
				g.ready = append(g.ready, &path{e, p})
			default:
				e.waiting = append(e.waiting, &path{e, p})
			}
		}
		p = &path{n.exit, p}
	}
	return p
}

var errCycle = errors.New("internal error: a state came back in a finitary fragment")

// cyclic guards the one assumption on which the branches of a finitary fragment
// are complete. A verdict may rest on it, and the problem's class came from outside.
func (g *graph) cyclic() bool {
	entered, left := make([]bool, g.count+1), make([]bool, g.count+1)
	var visit func(*edge) bool
	visit = func(e *edge) bool {
		if e.to == nil || left[e.to.number] {
			return false
		}
		if entered[e.to.number] {
			return true
		}
		entered[e.to.number] = true
		cycle := slices.ContainsFunc(e.to.out, visit)
		left[e.to.number] = true
		return cycle
	}
	return visit(&g.root)
}
