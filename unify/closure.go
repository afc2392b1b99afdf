// The fragments with a single most general unifier share Huet's algorithm. It
// never applies a substitution. It merges the parts of the problem that must be
// equal into classes, and takes a pair apart only when their classes merge, so
// the steps are linear in the number of distinct parts, and each costs one
// union-find operation. The occurs check is one search for a cycle at the end.

package unify

import (
	"context"

	"github.com/clreason/clreason/clif/term"
)

// A part is a term or, if from is not whole, the arguments of one from that place on.
type part struct {
	term *term.Term
	from int
}

const whole = -1

func (p part) isVariable() bool { return isVariable(p.term) }

func (p part) hedge() term.Hedge {
	if p.from == whole {
		return term.Hedge{p.term}
	}
	return p.term.Args()[p.from:]
}

type closure struct {
	// decompose equates the arguments of two parts that are not variables, or reports a clash.
	decompose func(c *closure, a, b part) bool
	pending   [][2]part
	// parent leads to the root of a class, which is a variable only if all its members are.
	parent map[part]part
	// spelling picks one node for each variable, and bound lists those that have a parent.
	spelling map[variable]*term.Term
	bound    []*term.Term
}

func newClosure(decompose func(c *closure, a, b part) bool) *closure {
	return &closure{decompose: decompose, parent: map[part]part{}, spelling: map[variable]*term.Term{}}
}

func (c *closure) equate(s, t *term.Term) {
	c.pending = append(c.pending, [2]part{{s, whole}, {t, whole}})
}

func (c *closure) next(ctx context.Context) (term.Substitution, bool, error) {
	if c.parent == nil {
		return nil, false, nil
	}
	defer func() { c.parent = nil }()
	for i := 0; i < len(c.pending); i++ {
		if i%pollInterval == 0 && ctx.Err() != nil {
			return nil, false, ctx.Err()
		}
		if !c.merge(c.find(c.pending[i][0]), c.find(c.pending[i][1])) {
			return nil, false, nil
		}
	}
	return c.unifier(ctx)
}

func (c *closure) find(p part) part {
	if p.isVariable() {
		if first := c.spelling[identify(p.term)]; first != nil {
			p.term = first
		} else {
			c.spelling[identify(p.term)] = p.term
		}
	}
	root := p
	for up, ok := c.parent[root]; ok; up, ok = c.parent[root] {
		root = up
	}
	for p != root {
		up := c.parent[p]
		c.parent[p], p = root, up
	}
	return root
}

func (c *closure) merge(a, b part) bool {
	if a == b {
		return true
	}
	if !a.isVariable() && b.isVariable() {
		a, b = b, a
	}
	switch {
	case a.isVariable():
		c.parent[a], c.bound = b, append(c.bound, a.term)
		return isMarker(a.term) || !b.term.IsSequence()
	case a.from != whole:
	case decomposable(a.term, b.term):
		if a.term.Ground() && b.term.Ground() && a.term.Hash() != b.term.Hash() {
			return false
		}
		if a.term.Head() != b.term.Head() {
			c.equate(a.term.Head(), b.term.Head())
		}
	default:
		return term.Equal(a.term, b.term)
	}
	c.parent[a] = b
	return c.decompose(c, a, b)
}

// unifier writes out the value of each bound variable. Values share their
// subterms, so their size in memory stays small even if their text is exponential.
func (c *closure) unifier(ctx context.Context) (term.Substitution, bool, error) {
	r := resolver{closure: c, values: map[part]term.Hedge{}}
	unifier := make(term.Substitution, len(c.bound))
	for i, v := range c.bound {
		if ctx.Err() != nil {
			return nil, false, ctx.Err()
		}
		if unifier[i] = (term.Binding{Variable: v, Value: r.value(v)}); r.cycle {
			return nil, false, nil
		}
	}
	return unifier, true, nil
}

type resolver struct {
	*closure
	// values is nil at a root whose value is being built.
	values map[part]term.Hedge
	cycle  bool
}

func (r *resolver) value(t *term.Term) term.Hedge {
	root := r.find(part{t, whole})
	if root.isVariable() || root.term.Ground() {
		return root.hedge()
	}
	if value, seen := r.values[root]; seen {
		r.cycle = r.cycle || value == nil
		return value
	}
	r.values[root] = nil
	var value term.Hedge
	if root.from != whole {
		value = r.hedge(root.hedge())
	} else if head := r.hedge(term.Hedge{root.term.Head()}); !r.cycle {
		value = term.Hedge{term.Apply(head[0], r.hedge(root.term.Args())...)}
	}
	r.values[root] = value
	return value
}

// hedge never returns nil.
func (r *resolver) hedge(h term.Hedge) term.Hedge {
	result := make(term.Hedge, 0, len(h))
	for _, t := range h {
		if t.Ground() {
			result = append(result, t)
		} else if !r.cycle {
			result = append(result, r.value(t)...)
		}
	}
	return result
}
