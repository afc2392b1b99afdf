package argue

// Moves that need no cases: unit propagation, on trees in place of clauses.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A rank orders the moves that are possible. The lowest are made first.
type rank int

const (
	contradiction rank = iota
	positiveFact
	negativeFact
	split
)

// An option is a move that is possible: the targets, or for a split one of them, follow from the source along the path.
type option struct {
	rank    rank
	source  source
	path    []edge
	targets []*node
}

// An edge leads from a node to the kid at a place, or for an Or to the disjunct. The place is -1 for a split.
type edge struct {
	from *node
	to   int
}

func (b *branch) isNamed(witnesses ...int) bool {
	for _, w := range witnesses {
		if b.cells[w].named == nil {
			return false
		}
	}
	return true
}

// truth is yes also for a node that has nothing more to give.
func (b *branch) truth(n *node) truth {
	switch n.op {
	case logic.Lit:
		if n.literal.Negative {
			return -b.truthOfAtom(n.place)
		}
		return b.truthOfAtom(n.place)
	case logic.Exists:
		if !b.isNamed(n.place) {
			return open
		}
		return b.truth(n.kids[0])
	case logic.Or:
		t := no
		for i := 0; i < len(n.kids) && t != yes; i++ {
			t = max(t, b.truth(n.kids[i]))
		}
		return t
	default:
		t := yes
		for i := 0; i < len(n.kids) && t != no; i++ {
			if b.isNamed(n.mentions[i]...) {
				t = min(t, b.truth(n.kids[i]))
			} else {
				t = open
			}
		}
		return t
	}
}

// options returns the possible moves.
func (b *branch) options() []option {
	f := finder{branch: b}
	for _, f.source = range b.sources {
		f.walk(f.source.node)
	}
	return f.found
}

type finder struct {
	*branch
	source source
	path   []edge
	found  []option
}

func (f *finder) add(r rank, targets ...*node) {
	f.found = append(f.found, option{r, f.source, slices.Clone(f.path), targets})
}

func (f *finder) follow(from *node, to int, kid *node) {
	f.path = append(f.path, edge{from, to})
	f.walk(kid)
	f.path = f.path[:len(f.path)-1]
}

// isTarget reports whether n is concluded as it stands: a literal, or that something exists.
func (f *finder) isTarget(n *node) bool {
	return n.op == logic.Lit || n.op == logic.Exists && !f.isNamed(n.place)
}

// walk finds the moves under n, which follows from the source along the path.
func (f *finder) walk(n *node) {
	switch {
	case f.isTarget(n):
		f.conclude([]*node{n})
	case n.op == logic.Or:
		f.walkOr(n)
	default:
		var targets []*node
		for i, kid := range n.kids {
			if n.op == logic.And && f.isTarget(kid) {
				targets = append(targets, kid)
			} else if f.isNamed(n.mentions[i]...) {
				f.follow(n, i, kid)
			}
		}
		f.conclude(targets)
	}
}

func (f *finder) conclude(targets []*node) {
	if i := slices.IndexFunc(targets, func(n *node) bool { return f.truth(n) == no }); i >= 0 {
		f.add(contradiction, targets[i])
		return
	}
	targets = slices.DeleteFunc(targets, func(n *node) bool { return f.truth(n) == yes })
	if slices.ContainsFunc(targets, func(n *node) bool { return n.positive }) {
		f.add(positiveFact, targets...)
	} else if len(targets) > 0 {
		f.add(negativeFact, targets...)
	}
}

func (f *finder) walkOr(n *node) {
	left, last, lastPositive := 0, len(n.disjuncts)-1, -1
	for i, d := range n.disjuncts {
		t := f.truth(d)
		if t == yes || d.op != logic.Lit && slices.Contains(f.assumed, d) {
			return
		}
		if t == open {
			left, last = left+1, i
		}
		if d.positive {
			lastPositive = i
		}
	}
	switch {
	case left > 1:
		f.path = append(f.path, edge{n, -1})
		f.add(split, slices.DeleteFunc(slices.Clone(n.disjuncts), func(d *node) bool { return f.truth(d) == no })...)
		f.path = f.path[:len(f.path)-1]
	case last < 0:
		f.add(contradiction)
	case left == 0 && lastPositive >= 0: // To conclude something and then see it contradicted reads forwards.
		f.follow(n, lastPositive, n.disjuncts[lastPositive])
	default:
		f.follow(n, last, n.disjuncts[last])
	}
}

// begin returns the move of an option, with its reasons and no conclusion yet.
func (b *branch) begin(o option) *proof.Move {
	m := new(o.source.move)
	for _, e := range o.path {
		if e.from.op != logic.Or {
			b.citeEdge(m, e)
			continue
		}
		for i, d := range e.from.disjuncts {
			if i != e.to && (e.to >= 0 || !slices.Contains(o.targets, d)) {
				b.citeFalse(m, d)
			}
		}
	}
	return m
}

func (b *branch) citeEdge(m *proof.Move, e edge) {
	if e.from.op == logic.Forall {
		m.Instances = append(m.Instances, term.Binding{Variable: e.from.claim.Formula.Variable, Value: e.from.values[e.to]})
	}
}

// citeFalse adds to m the reasons why n is false.
func (b *branch) citeFalse(m *proof.Move, n *node) {
	if n.op == logic.Lit {
		m.Uses = append(m.Uses, b.whyAtom(n.place)...)
		return
	}
	for i, kid := range n.kids {
		if n.op == logic.Or {
			b.citeFalse(m, kid)
		} else if b.isNamed(n.mentions[i]...) && b.truth(kid) == no {
			b.citeEdge(m, edge{n, i})
			b.citeFalse(m, kid)
			return
		}
	}
}

// assume adds to m, and to the branch, the witnesses and the conjuncts of n.
func (b *branch) assume(m *proof.Move, n *node) {
	switch {
	case n.op == logic.Lit:
		b.state(m, n.place, n.literal)
	case n.op == logic.Exists || n.op == logic.And && n.claim.Formula.Op != logic.Iff:
		if n.op == logic.Exists && !b.isNamed(n.place) {
			b.name(m, n.place)
		}
		for _, kid := range n.kids {
			b.assume(m, kid)
		}
	default:
		f := &proof.Fact{Claim: n.claim, Move: m}
		m.Facts, b.sources = append(m.Facts, f), append(b.sources, source{n, proof.Move{Basis: proof.ByFact, Fact: f}})
	}
	if n.op != logic.Lit {
		b.assumed = append(b.assumed, n)
	}
}

func (b *branch) state(m *proof.Move, atom int, l logic.Literal) {
	f := &proof.Fact{Claim: proof.Claim{Formula: logic.NewLit(l)}, Move: m}
	m.Facts = append(m.Facts, f)
	b.learn(atom, f)
}

func (b *branch) name(m *proof.Move, witness int) {
	m.Named, b.cells[witness].named = append(m.Named, b.vertices[witness].term), m
}

// record ends a move.
func (b *branch) record(m *proof.Move) {
	m.Closes, m.Clash, b.moves = b.closed, b.clash, append(b.moves, m)
}

// take makes the move of an option that is no split.
func (b *branch) take(o option) {
	if !slices.ContainsFunc(o.targets, func(n *node) bool { return b.truth(n) != yes }) && o.rank != contradiction {
		return
	}
	m := b.begin(o)
	for _, n := range o.targets {
		if o.rank == contradiction && !n.positive {
			b.citeFalse(m, n)
		} else {
			b.assume(m, n)
		}
	}
	b.closed = b.closed || o.rank == contradiction
	b.record(m)
}

// identifyWitnesses makes a move that says that two witnesses are the same, as they are those of
// one quantifier at equal values.
func (b *branch) identifyWitnesses() bool {
	seen := map[string]int{}
	for i := range b.vertices {
		v := &b.vertices[i]
		if !b.isNamed(i) || len(v.args) == 0 || v.term.IsSequence() {
			continue
		}
		key := string(b.congruenceKey(nil, v))
		j, ok := seen[key]
		seen[key] = i
		if !ok || b.class(i) == b.class(j) {
			continue
		}
		m := &proof.Move{Basis: proof.ByEquality}
		for a := range v.args {
			m.Uses = b.whyEqual(v.args[a], b.vertices[j].args[a], m.Uses)
		}
		equation := logic.NewLit(logic.Literal{Left: v.term, Right: b.vertices[j].term})
		m.Facts = []*proof.Fact{{Claim: proof.Claim{Formula: equation}, Move: m}}
		b.merge(i, j, m.Facts[0])
		b.closeUnderCongruence()
		b.record(m)
		return true
	}
	return false
}

// chooseWitness names one that an instance mentions, though nothing on the branch says that it exists.
func (b *branch) chooseWitness() bool {
	for i, v := range b.vertices {
		if v.isWitness && !b.isNamed(i) { // Its arguments come before it, so they are named.
			m := &proof.Move{Basis: proof.ByChoice}
			b.name(m, i)
			b.record(m)
			return true
		}
	}
	return false
}
