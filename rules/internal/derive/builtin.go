package derive

// The built-in strategies. A construct that draws a conclusion from a search having
// no results, or no earlier ones, draws none if the depth limit has cut that search.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

func isBuiltin(strategy *term.Term) bool {
	name := program.Functor(strategy)
	_, listed := program.Builtins[name.Text()]
	return listed && name.Kind() == term.KindName
}

var (
	nf, ans   = term.Name("nf"), term.Name("ans")
	neighbour = term.Marker(0, "s_Neighbour")
)

func (r *Run) builtin(n *Node, give receiver) {
	if err := program.CheckArity(n.Strategy); err != nil {
		_ = r.abort(n, n.Position, err)
		return
	}
	args, input := n.Strategy.Args(), n.Input
	switch name := program.Functor(n.Strategy).Text(); name {
	case "id":
		if r.countStep(n) {
			give(input)
		}
	case "prox":
		r.factor(n, program.Pattern{{neighbour}}, func(h term.Hedge, _ term.Substitution) { give(h) })
	case "compose":
		r.compose(n, args, input, give)
	case "choice":
		r.choice(n, args, give)
	case "first_all":
		r.first(n, args, condition.keep, give)
	case "first_one":
		if len(args) == 1 && args[0].Head() == nf && len(args[0].Args()) == 1 {
			// nf always has a result, so its first one needs only the first result of each step.
			r.normalise(n, args[0].Args()[0], input, condition.commit, give)
		} else {
			r.first(n, args, condition.commit, give)
		}
	case "nf":
		r.normalise(n, args[0], input, condition.keep, give)
	case "nfq":
		c := r.suppose(n, func() { give(input) })
		r.call(n, args[0], input, func(term.Hedge) {
			c.commit()
			r.reject(n, input, "is not a normal form")
		})
	case "repeat":
		r.repeat(n, args[0], args[1], input, give)
	case "until":
		r.until(n, args[0], args[1], input, give)
	case "iterate":
		if count, err := program.Count(args[1]); err != nil {
			_ = r.abort(n, n.Position, err)
		} else {
			r.iterate(n, args[0], count, input, give)
		}
	case "closure":
		r.closure(n, args[0], give)
	case "map", "map1":
		r.mapOver(n, args[0], name == "map1", input, nil, give)
	case "rewrite":
		if len(input) == 0 {
			r.reject(n, input, "has no position to rewrite")
		} else if order, err := program.NewTraversal(args[1:]); err != nil {
			_ = r.abort(n, n.Position, err)
		} else {
			r.rewrite(n, order, &place{terms: input}, give)
		}
	case "all_answers":
		r.collect(n, args[0], give)
	}
}

func (r *Run) reject(n *Node, h term.Hedge, reason string) {
	r.add(n, &Node{Kind: Rejected, Position: n.Position, Input: h, Reason: reason})
}

// A condition is a search with a task waiting below it, for the case that it has no result.
type condition struct {
	r       *Run
	height  int
	cutoffs int
}

func (r *Run) suppose(n *Node, otherwise func()) condition {
	cutoffs := r.cutoffs
	return condition{r, r.push(n, "", func() {
		if cutoffs == r.cutoffs {
			otherwise()
		}
	}), cutoffs}
}

// commit drops the other results, and reports whether this one is known to be the first.
func (c condition) commit() bool {
	c.r.truncate(c.height)
	return c.cutoffs == c.r.cutoffs
}

// keep accepts a result, and leaves the others to come. Any later result comes from
// a task above the waiting one, so that is still in its place.
func (c condition) keep() bool {
	c.r.tasks[c.height].run = nil
	return true
}

func (r *Run) compose(n *Node, strategies, h term.Hedge, give receiver) {
	if len(strategies) == 0 {
		give(h)
		return
	}
	r.call(n, strategies[0], h, func(h term.Hedge) { r.compose(n, strategies[1:], h, give) })
}

func (r *Run) choice(n *Node, strategies term.Hedge, give receiver) {
	if len(strategies) > 1 {
		r.push(n, "later strategies of the choice", func() { r.choice(n, strategies[1:], give) })
	}
	if len(strategies) > 0 {
		r.call(n, strategies[0], n.Input, give)
	}
}

func (r *Run) first(n *Node, strategies term.Hedge, accept func(condition) bool, give receiver) {
	if len(strategies) == 0 {
		return
	}
	c := r.suppose(n, func() { r.first(n, strategies[1:], accept, give) })
	r.call(n, strategies[0], n.Input, func(h term.Hedge) {
		if accept(c) {
			give(h)
		}
	})
}

func (r *Run) normalise(n *Node, s *term.Term, h term.Hedge, accept func(condition) bool, give receiver) {
	c := r.suppose(n, func() { give(h) })
	r.call(n, s, h, func(h term.Hedge) {
		if accept(c) {
			r.normalise(n, s, h, accept, give)
		}
	})
}

func (r *Run) repeat(n *Node, step, last *term.Term, h term.Hedge, give receiver) {
	r.push(n, "stopping the repetition earlier", func() { r.call(n, last, h, give) })
	r.call(n, step, h, func(h term.Hedge) { r.repeat(n, step, last, h, give) })
}

func (r *Run) until(n *Node, last, step *term.Term, h term.Hedge, give receiver) {
	r.push(n, "another repetition", func() {
		r.call(n, step, h, func(h term.Hedge) { r.until(n, last, step, h, give) })
	})
	r.call(n, last, h, give)
}

func (r *Run) iterate(n *Node, s *term.Term, count int64, h term.Hedge, give receiver) {
	if count == 0 {
		give(h)
		return
	}
	r.call(n, s, h, func(h term.Hedge) { r.iterate(n, s, count-1, h, give) })
}

// closure is breadth first. It goes on from each result with the degree and depth at which it first found it.
func (r *Run) closure(n *Node, s *term.Term, give receiver) {
	type reached struct {
		Result
		depth int
	}
	seen, queue := map[uint32][]term.Hedge{}, []reached{{Result{n.Input, r.degree}, r.depth}}
	var explore func()
	explore = func() {
		if len(queue) == 0 {
			return
		}
		from := queue[0]
		queue, r.degree, r.depth = queue[1:], from.Degree, from.depth
		r.push(n, "further steps of the closure", explore)
		r.call(n, s, from.Hedge, func(h term.Hedge) {
			hash := term.Apply(ans, h...).Hash()
			if slices.ContainsFunc(seen[hash],
				func(old term.Hedge) bool { return slices.EqualFunc(old, h, term.Equal) }) {
				r.reject(n, h, "was reached before")
				return
			}
			seen[hash], queue = append(seen[hash], h), append(queue, reached{Result{h, r.degree}, r.depth})
			give(h)
		})
	}
	explore()
}

// A chain holds the results of map so far, last first. Branches share it.
type chain struct {
	earlier *chain
	hedge   term.Hedge
}

func (r *Run) mapOver(n *Node, s *term.Term, single bool, rest term.Hedge, done *chain, give receiver) {
	if len(rest) == 0 {
		var parts []term.Hedge
		for ; done != nil; done = done.earlier {
			parts = append(parts, done.hedge)
		}
		slices.Reverse(parts)
		give(slices.Concat(parts...))
		return
	}
	r.call(n, s, rest[:1], func(h term.Hedge) {
		if single && len(h) != 1 {
			r.reject(n, h, "is not one term, as map1 needs")
		} else {
			r.mapOver(n, s, single, rest[1:], &chain{done, h}, give)
		}
	})
}

// rewrite tries the place p, those below it, and those to its right.
func (r *Run) rewrite(n *Node, order program.Traversal, p *place, give receiver) {
	if p.index+1 < len(p.terms) {
		r.push(n, "positions to the right", func() { r.rewrite(n, order, &place{p.above, p.terms, p.index + 1}, give) })
	}
	t := p.term()
	here := func() {
		r.call(n, n.Strategy.Args()[0], p.terms[p.index:p.index+1], func(h term.Hedge) {
			if len(h) != 1 {
				r.reject(n, h, "is not one term, as rewrite needs")
			} else {
				give(p.replace(h[0]))
			}
		})
	}
	below := func() { r.rewrite(n, order, &place{above: p, terms: t.Args()}, give) }
	switch {
	case t.Head() == nil ||
		slices.ContainsFunc(order.Prohibited, func(f *term.Term) bool { return term.Equal(f, t.Head()) }):
		here()
	case order.Innermost:
		r.push(n, "an outer position", here)
		r.then(n, below)
	default:
		r.push(n, "inner positions", below)
		here()
	}
}

func (r *Run) collect(n *Node, s *term.Term, give receiver) {
	var all term.Hedge
	least := r.degree
	r.suppose(n, func() {
		r.degree = least
		give(all)
	})
	r.call(n, s, n.Input, func(h term.Hedge) { all, least = append(all, program.Make(ans, h)), min(least, r.degree) })
}
