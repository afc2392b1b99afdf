// The dense tree as a base. It is the Fraïssé limit of the finite trees with meets in which no
// node has more children than its colour has branches. So it is homogeneous: what is true of some
// nodes depends only on the finite tree that they and their meets form, and every way to add a node
// to that tree occurs. A quantifier therefore tries each of these ways, and every formula is true or false at once.

package defined

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/prover/internal/structure"
)

// A node has the branch of its parent on which it lies. The lowest has no parent.
type node struct {
	parent         *node
	branch, colour int
}

// A tree holds the nodes that the quantifiers around have chosen, with their meets.
type tree struct {
	colours []structure.Colour
	nodes   []*node
	poll    func()
}

func (t *tree) bind(body func() *formula) *formula { return body() }

func (t *tree) choose(body func(*node) *formula) *formula {
	t.poll()
	holds := func(n *node) bool { return body(n) == verum }
	if len(t.nodes) == 0 {
		return truth(t.leaf(nil, 0, holds))
	}
	atOrAbove := func(n *node) bool {
		return holds(n) || t.freeBranch(n, func(branch int) bool { return t.leaf(n, branch, holds) })
	}
	return truth(slices.ContainsFunc(t.nodes, func(n *node) bool { return atOrAbove(n) || t.below(n, atOrAbove) }))
}

// within reports whether test holds of n while the tree has it.
func (t *tree) within(n *node, test func(*node) bool) bool {
	t.nodes = append(t.nodes, n)
	defer func() { t.nodes = t.nodes[:len(t.nodes)-1] }()
	return test(n)
}

// leaf tries a new node of each colour on a branch that has none.
func (t *tree) leaf(parent *node, branch int, test func(*node) bool) bool {
	for colour := range t.colours {
		if t.within(&node{parent, branch, colour}, test) {
			return true
		}
	}
	return false
}

// below tries a new node of each colour between n and its parent, with n on each of its branches.
func (t *tree) below(n *node, test func(*node) bool) bool {
	old := *n
	defer func() { *n = old }()
	for colour := range t.colours {
		between := &node{old.parent, old.branch, colour}
		found := t.freeBranch(between, func(branch int) bool {
			n.parent, n.branch = between, branch
			return t.within(between, test)
		})
		if found {
			return true
		}
	}
	return false
}

// freeBranch tries the branches of n on which there is no node. Those without numbers are all alike.
func (t *tree) freeBranch(n *node, test func(int) bool) bool {
	colour := t.colours[n.colour]
	var free []int
	for branch := 0; branch < colour.Branches && (colour.Numbered || free == nil); branch++ {
		if !slices.ContainsFunc(t.nodes, func(child *node) bool { return child.parent == n && child.branch == branch }) {
			free = append(free, branch)
		}
	}
	return slices.ContainsFunc(free, test)
}

// towards returns the child of a that is b or lies below b, or nil.
func towards(a, b *node) *node {
	for b != nil && b.parent != a {
		b = b.parent
	}
	return b
}

func meet(a, b *node) *node {
	for a != b && towards(a, b) == nil {
		a = a.parent
	}
	return a
}

func (t *tree) number(*big.Rat) (*node, bool) { return nil, false }

func (t *tree) function(name string, arity int) func([]*node) *node {
	if name != "meet" || arity != 2 {
		return nil
	}
	return func(x []*node) *node { return meet(x[0], x[1]) }
}

func (t *tree) predicate(name string, arity int) func([]*node) *formula {
	word, digits, _ := strings.Cut(name, "-")
	n, _ := strconv.Atoi(digits)
	switch {
	case arity == 1 && word == "colour" && 1 <= n && n <= len(t.colours):
		return func(x []*node) *formula { return truth(x[0].colour == n-1) }
	case arity != 2:
		return nil
	case name == "=":
		return func(x []*node) *formula { return truth(x[0] == x[1]) }
	case name == "<":
		return func(x []*node) *formula { return truth(towards(x[0], x[1]) != nil) }
	case name == "<=":
		return func(x []*node) *formula { return truth(x[0] == x[1] || towards(x[0], x[1]) != nil) }
	case word == "branch" && n >= 1:
		return func(x []*node) *formula {
			child := towards(x[0], x[1])
			return truth(child != nil && t.colours[x[0].colour].Numbered && child.branch == n-1)
		}
	}
	return nil
}
