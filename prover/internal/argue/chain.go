package argue

// That two terms are equal by many equations is hard to see, so it is shown as a calculation.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/proof"
)

const longestChain = 40

// chainOf returns the calculation for a clash of one inequality with several equations, or else nil.
func (t *table) chainOf(clash []*proof.Fact) []proof.Link {
	var sides []int
	var equations []*proof.Fact
	for _, f := range clash {
		switch l := f.Formula.Literal; {
		case !l.IsEquation() || l.Negative && sides != nil:
			return nil
		case l.Negative:
			sides = []int{t.place(l.Left, nil), t.place(l.Right, nil)}
		case !slices.Contains(equations, f):
			equations = append(equations, f)
		}
	}
	if sides == nil || len(equations) < 2 {
		return nil
	}
	b := newBranch(t)
	for _, f := range equations {
		if i, j := t.place(f.Formula.Literal.Left, nil), t.place(f.Formula.Literal.Right, nil); b.class(i) != b.class(j) {
			b.merge(i, j, f)
			b.closeUnderCongruence()
		}
	}
	if b.class(sides[0]) != b.class(sides[1]) {
		return nil
	}
	c := calculation{b, []proof.Link{{Term: t.vertices[sides[0]].term}}}
	if c.rewrite(sides[0], sides[1], func(whole *term.Term) *term.Term { return whole }); len(c.links) > longestChain {
		return nil
	}
	return c.links
}

type calculation struct {
	*branch
	links []proof.Link
}

// rewrite adds the links that turn the term at i into that at j, in the place where within puts a term.
func (c *calculation) rewrite(i, j int, within func(*term.Term) *term.Term) {
	up, down := c.pathsToAncestor(i, j)
	for _, k := range up {
		c.cross(k, c.cells[k].parent, c.cells[k].equation, within)
	}
	for _, k := range slices.Backward(down) {
		c.cross(c.cells[k].parent, k, c.cells[k].equation, within)
	}
}

// cross follows one edge of the proof forest.
func (c *calculation) cross(i, j int, equation *proof.Fact, within func(*term.Term) *term.Term) {
	from, to := c.vertices[i], c.vertices[j]
	if len(c.links) > longestChain {
		return
	}
	if equation != nil {
		c.links = append(c.links, proof.Link{Term: within(to.term), By: equation})
		return
	}
	for a := range from.args {
		c.rewrite(from.args[a], to.args[a], func(arg *term.Term) *term.Term {
			args := slices.Concat(to.term.Args()[:a], term.Hedge{arg}, from.term.Args()[a+1:])
			return within(term.Apply(from.term.Head(), args...))
		})
	}
}
