// The dense tree. The search keeps the finite part of it that the variables in scope span, and grows that
// in each possible way.

package infinite

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

const none = -1

type treeNode struct {
	parent, branch, colour int
	// used has a bit for each branch that has a node.
	used uint
}

type tree struct {
	colours []structure.Colour
	nodes   []treeNode
}

func (t *tree) extend(_ []point, visit func(point) bool) bool {
	n := len(t.nodes)
	if n == 0 {
		return t.grow(none, 0, visit)
	}
	for i := range n {
		if t.from(i, visit) {
			return true
		}
	}
	for i := range n {
		for colour := range t.colours {
			for branch := range t.choices(colour) {
				old := t.nodes[i]
				t.nodes = append(t.nodes, treeNode{old.parent, old.branch, colour, 1 << branch})
				t.nodes[i].parent, t.nodes[i].branch = n, branch
				found := t.from(n, visit)
				if t.nodes[i], t.nodes = old, t.nodes[:n]; found {
					return true
				}
			}
		}
	}
	return false
}

// choices returns how many branches of a colour can be told apart.
func (t *tree) choices(colour int) int {
	if t.colours[colour].Numbered {
		return t.colours[colour].Branches
	}
	return 1
}

// from visits a node, and then a new one on each branch that it has free.
func (t *tree) from(i int, visit func(point) bool) bool {
	found, used := visit(point(i)), t.nodes[i].used
	left := t.choices(t.nodes[i].colour)
	for branch := 0; !found && left > 0 && branch < t.colours[t.nodes[i].colour].Branches; branch++ {
		if used&(1<<branch) == 0 {
			t.nodes[i].used |= 1 << branch
			found, t.nodes[i].used = t.grow(i, branch, visit), used
			left--
		}
	}
	return found
}

func (t *tree) grow(parent, branch int, visit func(point) bool) (found bool) {
	n := len(t.nodes)
	for colour := 0; !found && colour < len(t.colours); colour++ {
		t.nodes = append(t.nodes, treeNode{parent, branch, colour, 0})
		found = visit(point(n))
		t.nodes = t.nodes[:n]
	}
	return found
}

func (t *tree) depth(i int) (depth int) {
	for ; i != none; i = t.nodes[i].parent {
		depth++
	}
	return depth
}

// A fork is the meet of two nodes, with the branch that leads to each, or none for a node that is the meet.
type fork struct {
	colour, depth int
	branches      [2]int
}

func (t *tree) fork(a, b point) fork {
	at, f := [2]int{int(a), int(b)}, fork{branches: [2]int{none, none}}
	depths := [2]int{t.depth(at[0]), t.depth(at[1])}
	for at[0] != at[1] {
		side := 0
		if depths[1] > depths[0] {
			side = 1
		}
		f.branches[side], at[side] = t.nodes[at[side]].branch, t.nodes[at[side]].parent
		depths[side]--
	}
	f.colour, f.depth = t.nodes[at[0]].colour, depths[0]
	if !t.colours[f.colour].Numbered {
		f.branches = [2]int{min(f.branches[0], 0), min(f.branches[1], 0)}
	}
	return f
}

func (t *tree) typeOf(points []point, _ view) (h hash) {
	var buffer [8]int
	for i, a := range points {
		depths := buffer[:0]
		for j, b := range points {
			if j == i || j > i && len(points) == 2 {
				continue
			}
			f := t.fork(a, b)
			h = h.add(f.colour<<16 + f.branches[0]<<8 + f.branches[1])
			for _, depth := range depths {
				h = h.add(cmp.Compare(depth, f.depth))
			}
			depths = append(depths, f.depth)
		}
	}
	return h
}

func (t *tree) features(points []point, names []*term.Term, _ view) (features []feature) {
	for i, a := range names {
		for j, b := range names {
			if i == j {
				continue
			}
			f, meet := t.fork(points[i], points[j]), apply("meet", a, b)
			isBelow := f.branches[0] == none
			features = append(features, plainFeature(atom("<=", a, b), isBelow),
				plainFeature(atom("<", a, b), isBelow && f.branches[1] != none),
				plainFeature(atom("=", a, b), points[i] == points[j]))
			for colour, c := range t.colours {
				features = append(features, plainFeature(atom(fmt.Sprint("colour-", colour+1), meet), f.colour == colour))
				for branch := 0; c.Numbered && branch < c.Branches; branch++ {
					name := fmt.Sprint("branch-", branch+1)
					isTaken := t.colours[f.colour].Numbered && f.branches[1] == branch
					features = append(features, plainFeature(atom(name, a, b), isBelow && isTaken),
						plainFeature(atom(name, meet, b), isTaken))
				}
			}
			for k, c := range names {
				if k != i && k != j {
					features = append(features,
						plainFeature(atom("<", meet, apply("meet", a, c)), f.depth < t.fork(points[i], points[k]).depth))
				}
			}
		}
	}
	return features
}

func (t *tree) sources(n int) []source { return coordinateSources(n) }

func (t *tree) describe(d *structure.Defined) { d.Base, d.Colours = structure.Tree, t.colours }

func (t *tree) snapshot() space { return &tree{t.colours, slices.Clone(t.nodes)} }
