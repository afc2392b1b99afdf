package argue

// What is known on one branch: literals, closed under equality by congruence closure. A proof
// forest (Nieuwenhuis and Oliveras) tells which equations made two terms equal.

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A vertex is a ground term or atom. Its place in a table stands for it.
type vertex struct {
	// term is nil for an equation, whose head is equationHead.
	term      *term.Term
	head      int
	args      []int
	isValue   bool
	isWitness bool
	// mentions holds the outermost witnesses in it.
	mentions []int
}

const equationHead = -2

type table struct {
	signature *logic.Signature
	vertices  []vertex
	places    map[[2]*term.Term]int
}

// place returns that of a term or atom, or of an equation if right is not nil.
func (t *table) place(left, right *term.Term) int {
	if i, ok := t.places[[2]*term.Term{left, right}]; ok {
		return i
	}
	v, args := vertex{head: equationHead}, term.Hedge{left, right}
	if right == nil {
		v, args = vertex{term: left, head: -1, isWitness: true}, left.Args()
		if left.Head() != nil {
			origin := t.signature.Of(left).Origin
			v.head, v.isValue, v.isWitness = left.Index(), origin == logic.Value, origin == logic.Skolem
		}
	}
	for _, a := range args {
		i := t.place(a, nil)
		v.args, v.mentions = append(v.args, i), append(v.mentions, t.vertices[i].mentions...)
	}
	i := len(t.vertices)
	if slices.Sort(v.mentions); v.isWitness {
		v.mentions = []int{i}
	}
	v.mentions = slices.Compact(v.mentions)
	t.vertices, t.places[[2]*term.Term{left, right}], t.places[[2]*term.Term{right, left}] = append(t.vertices, v), i, i
	return i
}

// A cell is what a branch knows of a vertex.
type cell struct {
	class int
	// parent is the next vertex in the proof forest, or -1.
	// They are equal by the equation, or if that is nil by congruence.
	parent   int
	equation *proof.Fact
	// own is the fact about this atom. In the cell that names a class, member is one that has a fact or is a value, or -1.
	own    *proof.Fact
	member int
	// named is the move that names this witness.
	named *proof.Move
}

type branch struct {
	*table
	cells   []cell
	sources []source
	// assumed holds the nodes that are sources or cases.
	assumed []*node
	moves   []*proof.Move
	// clash is set once the literals contradict each other.
	clash  []*proof.Fact
	closed bool
}

func newBranch(t *table) *branch {
	b := &branch{table: t, cells: make([]cell, len(t.vertices))}
	for i, v := range t.vertices {
		b.cells[i] = (cell{class: i, parent: -1, member: -1})
		if v.isValue {
			b.cells[i].member = i
		}
	}
	return b
}

// fork returns a branch that knows the same, and has made no move.
func (b *branch) fork() *branch {
	return &branch{
		table: b.table, cells: slices.Clone(b.cells), sources: slices.Clip(b.sources), assumed: slices.Clip(b.assumed),
	}
}

func (b *branch) class(i int) int  { return b.cells[i].class }
func (b *branch) member(i int) int { return b.cells[b.class(i)].member }

type truth int8

const (
	no truth = iota - 1
	open
	yes
)

func (b *branch) truthOfAtom(i int) truth {
	if v := &b.vertices[i]; v.head == equationHead {
		if left, right := v.args[0], v.args[1]; b.class(left) == b.class(right) {
			return yes
		} else if b.member(left) >= 0 && b.member(right) >= 0 {
			return no
		}
	}
	switch m := b.member(i); {
	case m < 0:
		return open
	case b.cells[m].own.Formula.Literal.Negative:
		return no
	}
	return yes
}

// whyAtom returns the facts that settle an atom.
func (b *branch) whyAtom(i int) []*proof.Fact {
	v, own, holds := &b.vertices[i], b.cells[i].own, b.truthOfAtom(i) == yes
	switch {
	case own != nil && own.Formula.Literal.Negative != holds:
		return []*proof.Fact{own}
	case v.head == equationHead && holds:
		return b.whyEqual(v.args[0], v.args[1], nil)
	case b.member(i) >= 0:
		return b.whyEqual(i, b.member(i), []*proof.Fact{b.cells[b.member(i)].own})
	}
	return b.whyEqual(v.args[0], b.member(v.args[0]), b.whyEqual(v.args[1], b.member(v.args[1]), nil))
}

// whyEqual adds to facts the equations that put two vertices in one class.
func (b *branch) whyEqual(i, j int, facts []*proof.Fact) []*proof.Fact {
	explained := map[int]bool{}
	for pairs := [][2]int{{i, j}}; len(pairs) > 0; pairs = pairs[1:] {
		for _, k := range slices.Concat(b.pathsToAncestor(pairs[0][0], pairs[0][1])) {
			c := b.cells[k]
			if explained[k] {
				continue
			}
			explained[k] = true
			if c.equation != nil {
				facts = append(facts, c.equation)
				continue
			}
			own, other := b.vertices[k].args, b.vertices[c.parent].args
			if b.vertices[k].head == equationHead && b.class(own[0]) != b.class(other[0]) {
				other = []int{other[1], other[0]}
			}
			for a := range own {
				pairs = append(pairs, [2]int{own[a], other[a]})
			}
		}
	}
	return facts
}

// pathsToAncestor takes two vertices of one class. It returns the path from each to their
// nearest common ancestor in the proof forest, without that ancestor.
func (b *branch) pathsToAncestor(i, j int) (left, right []int) {
	left, right = b.pathToRoot(i), b.pathToRoot(j)
	for len(left) > 0 && len(right) > 0 && left[len(left)-1] == right[len(right)-1] {
		left, right = left[:len(left)-1], right[:len(right)-1]
	}
	return left, right
}

func (b *branch) pathToRoot(i int) (path []int) {
	for ; i >= 0; i = b.cells[i].parent {
		path = append(path, i)
	}
	return path
}

// learn adds the fact, which is a literal about the atom at i.
func (b *branch) learn(i int, f *proof.Fact) {
	negative, v := f.Formula.Literal.Negative, b.vertices[i]
	switch t := b.truthOfAtom(i); {
	case b.closed:
	case t != open && (t == yes) == negative:
		b.closed, b.clash = true, append(b.whyAtom(i), f)
	case t != open:
	case v.head == equationHead && !negative:
		b.merge(v.args[0], v.args[1], f)
		b.closeUnderCongruence()
	default:
		b.cells[i].own, b.cells[b.class(i)].member = f, i
	}
}

func (b *branch) merge(i, j int, equation *proof.Fact) {
	m, n := b.member(i), b.member(j)
	for at, parent := i, j; at >= 0; { // i becomes the root of its tree, and hangs from j.
		c := &b.cells[at]
		at, parent, equation, c.parent, c.equation = c.parent, at, c.equation, parent, equation
	}
	from, to := b.class(i), b.class(j)
	for k := range b.cells {
		if b.cells[k].class == from {
			b.cells[k].class = to
		}
	}
	switch {
	case m < 0:
	case n < 0:
		b.cells[to].member = m
	case b.vertices[m].isValue:
		b.closed, b.clash = true, b.whyEqual(m, n, nil)
	case b.cells[m].own.Formula.Literal.Negative != b.cells[n].own.Formula.Literal.Negative:
		b.closed, b.clash = true, b.whyEqual(m, n, []*proof.Fact{b.cells[m].own, b.cells[n].own})
	}
}

// closeUnderCongruence leaves witnesses out: that two of them are the same takes a move.
func (b *branch) closeUnderCongruence() {
	var key []byte
	for changed := true; changed; {
		changed = false
		seen := make(map[string]int, len(b.vertices))
		for i := range b.vertices {
			v := &b.vertices[i]
			if own := b.cells[i].own; !b.closed && v.head == equationHead && own != nil && b.truthOfAtom(i) == yes {
				b.closed, b.clash = true, append(b.whyAtom(i), own)
			}
			if b.closed {
				return
			}
			if len(v.args) == 0 || v.isWitness || v.head == equationHead && b.truthOfAtom(i) == yes {
				continue
			}
			key = b.congruenceKey(key[:0], v)
			if j, ok := seen[string(key)]; !ok {
				seen[string(key)] = i
			} else if b.class(i) != b.class(j) {
				b.merge(i, j, nil)
				changed = true
			}
		}
	}
}

// congruenceKey appends what congruent vertices share.
func (b *branch) congruenceKey(key []byte, v *vertex) []byte {
	key = binary.AppendVarint(key, int64(v.head))
	args := v.args
	if v.head == equationHead && b.class(args[0]) > b.class(args[1]) {
		args = []int{args[1], args[0]}
	}
	for _, a := range args {
		key = binary.AppendVarint(key, int64(b.class(a)))
	}
	return key
}
