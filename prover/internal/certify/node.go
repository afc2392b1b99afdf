// The proof checker copies every term into nodes of its own. Only well-sorted
// terms over symbols that have a meaning get in, and equal terms become one
// pointer, so the rules need neither sort checks nor deep comparisons.

package certify

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// maxDepth keeps the recursion over terms well within a goroutine's stack.
const maxDepth = 100_000

// The heads of nodes that apply no symbol of the signature.
const (
	variableHead = -1 - iota
	markerHead
	equationHead
)

// A node is a term or an atom.
type node struct {
	id     int
	head   int // the index of a symbol, or one of the heads above
	index  int // of a variable or marker
	sort   logic.Sort
	args   []*node // for an equation, in order of id
	ground bool
	depth  int
}

func (n *node) isVariable() bool { return n.head == variableHead || n.head == markerHead }

type literal struct {
	atom     *node
	negative bool
}

// A language holds the nodes over a growing set of symbols.
type language struct {
	// symbols is nil at each symbol that has no meaning yet.
	symbols []*logic.Symbol
	nodes   map[string]*node
	copies  map[*term.Term]*node
	key     []byte
}

func newLanguage(symbols []*logic.Symbol) *language {
	return &language{symbols: symbols, nodes: map[string]*node{}, copies: map[*term.Term]*node{}}
}

// share returns the one node with the given parts. It keeps args.
func (l *language) share(head, index int, sort logic.Sort, args []*node) *node {
	if head == equationHead && args[0].id > args[1].id {
		args[0], args[1] = args[1], args[0]
	}
	l.key = appendIDs(appendInt(appendInt(l.key[:0], head), index), args)
	if n := l.nodes[string(l.key)]; n != nil {
		return n
	}
	n := &node{id: len(l.nodes), head: head, index: index, sort: sort, args: args}
	n.ground = !n.isVariable()
	for _, a := range args {
		n.ground = n.ground && a.ground
		n.depth = max(n.depth, a.depth+1)
	}
	l.nodes[string(l.key)] = n
	return n
}

// appendInt extends a map key. Different lists of integers give different keys.
func appendInt(key []byte, i int) []byte { return binary.AppendVarint(key, int64(i)) }

func appendIDs(key []byte, nodes []*node) []byte {
	for _, n := range nodes {
		key = appendInt(key, n.id)
	}
	return key
}

// term copies t, which must have one of the given sorts.
func (l *language) term(t *term.Term, sorts ...logic.Sort) (*node, error) {
	return l.termAt(0, t, sorts...)
}

func (l *language) termAt(depth int, t *term.Term, sorts ...logic.Sort) (*node, error) {
	n := l.copies[t]
	if n == nil {
		var err error
		if n, err = l.copy(depth, t); err != nil {
			return nil, err
		}
		l.copies[t] = n
	}
	if depth+n.depth > maxDepth {
		return nil, errTooDeep
	}
	if !slices.Contains(sorts, n.sort) {
		return nil, fmt.Errorf("%s is %s, where %s belongs", describe(t), sortNames[n.sort], sortNames[sorts[0]])
	}
	return n, nil
}

var errTooDeep = fmt.Errorf("a term is nested more than %d deep", maxDepth)

var sortNames = map[logic.Sort]string{
	logic.Individual: "an individual", logic.Truth: "an atom", logic.Sequence: "a sequence", logic.Tuple: "a tuple",
}

// describe names a term without printing it, which sharing could make exponentially long.
func describe(t *term.Term) string {
	if t.Kind() == term.KindApplication {
		return fmt.Sprintf("an application of %q", t.Head().Text())
	}
	return fmt.Sprintf("%q", t)
}

func (l *language) copy(depth int, t *term.Term) (*node, error) {
	switch {
	case t == nil:
		return nil, errors.New("a term is missing")
	case depth > maxDepth:
		return nil, errTooDeep
	case t.Kind() == term.KindVariable:
		return l.share(variableHead, t.Index(), logic.Individual, nil), nil
	case t.Kind() == term.KindMarker:
		return l.share(markerHead, t.Index(), logic.Sequence, nil), nil
	case t.Kind() != term.KindApplication || t.Index() < 0 || t.Index() >= len(l.symbols):
		return nil, fmt.Errorf("%s does not apply a symbol of the signature", describe(t))
	}
	symbol := l.symbols[t.Index()]
	if symbol == nil {
		return nil, fmt.Errorf("%s comes before any introduction of its symbol", describe(t))
	}
	if symbol.Arity != logic.Variadic && symbol.Arity != len(t.Args()) {
		return nil, fmt.Errorf("%s has %d arguments, and its arity is %d", describe(t), len(t.Args()), symbol.Arity)
	}
	args := make([]*node, len(t.Args()))
	for i, a := range t.Args() {
		var err error
		switch {
		case symbol.Arity == logic.Variadic:
			args[i], err = l.termAt(depth+1, a, logic.Individual, logic.Sequence)
		case slices.Contains(symbol.Tuples, i):
			args[i], err = l.termAt(depth+1, a, logic.Tuple)
		default:
			args[i], err = l.termAt(depth+1, a, logic.Individual)
		}
		if err != nil {
			return nil, err
		}
	}
	return l.share(t.Index(), 0, symbol.Sort, args), nil
}

// variable copies a variable or marker.
func (l *language) variable(t *term.Term) (*node, error) {
	n, err := l.term(t, logic.Individual, logic.Sequence)
	if err == nil && !n.isVariable() {
		return nil, fmt.Errorf("%s is not a variable or marker", describe(t))
	}
	return n, err
}

func (l *language) literal(source logic.Literal) (literal, error) {
	if source.Right == nil {
		atom, err := l.term(source.Left, logic.Truth)
		return literal{atom, source.Negative}, err
	}
	left, leftErr := l.term(source.Left, logic.Individual)
	right, rightErr := l.term(source.Right, logic.Individual)
	if err := errors.Join(leftErr, rightErr); err != nil {
		return literal{}, err
	}
	return literal{l.share(equationHead, 0, logic.Truth, []*node{left, right}), source.Negative}, nil
}

func (l *language) clause(source logic.Clause) (clause, error) {
	c := make(clause, len(source))
	for i := range source {
		var err error
		if c[i], err = l.literal(source[i]); err != nil {
			return nil, err
		}
	}
	taken := map[int]bool{}
	for _, v := range c.variables() {
		if taken[v.index] {
			return nil, fmt.Errorf("index %d is both a variable and a marker", v.index)
		}
		taken[v.index] = true
	}
	return c, nil
}

type clause []literal

func (c clause) set() map[literal]bool {
	set := make(map[literal]bool, len(c))
	for _, lit := range c {
		set[lit] = true
	}
	return set
}

func (c clause) variables() []*node {
	atoms := make([]*node, len(c))
	for i, lit := range c {
		atoms[i] = lit.atom
	}
	return variables(atoms)
}

// variables lists the variables and markers in the nodes, each once.
func variables(nodes []*node) []*node {
	var found []*node
	seen := map[*node]bool{}
	for pending := slices.Clone(nodes); len(pending) > 0; {
		n := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if n.ground || seen[n] {
			continue
		}
		seen[n] = true
		if n.isVariable() {
			found = append(found, n)
		}
		pending = append(pending, n.args...)
	}
	return found
}
