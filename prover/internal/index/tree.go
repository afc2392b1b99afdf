// Package index finds, among many terms, those that may unify with or match a
// given one. It is a filter: it never misses a term, and the caller tests each
// one that it returns.
package index

import (
	"math"
	"slices"
)

// A Tree is a discrimination tree that stores entries under keys. The zero value is empty.
type Tree[E comparable] struct {
	root node[E]

	// The state of a retrieval.
	query Key
	found [][]E
	// wanted is how many more entries it is to find.
	wanted int
}

type node[E comparable] struct {
	symbols  []int32 // sorted
	children []*node[E]
	star     *node[E] // the child for the wildcard
	entries  []E
	arity    int32
}

// Empty reports whether the tree has no entries.
func (t *Tree[E]) Empty() bool { return t.root.empty() }

func (n *node[E]) empty() bool { return len(n.entries) == 0 && len(n.children) == 0 && n.star == nil }

func (n *node[E]) find(symbol int32) (int, bool) {
	if len(n.symbols) > 8 {
		return slices.BinarySearch(n.symbols, symbol)
	}
	for i, s := range n.symbols {
		if s >= symbol {
			return i, s == symbol
		}
	}
	return len(n.symbols), false
}

// Insert stores e under key.
func (t *Tree[E]) Insert(key Key, e E) {
	n := &t.root
	for _, c := range key {
		if c.symbol == wildcard {
			if n.star == nil {
				n.star = new(node[E])
			}
			n = n.star
			continue
		}
		i, ok := n.find(c.symbol)
		if !ok {
			n.symbols = slices.Insert(n.symbols, i, c.symbol)
			n.children = slices.Insert(n.children, i, &node[E]{arity: c.arity})
		}
		n = n.children[i]
	}
	n.entries = append(n.entries, e)
}

// Remove takes out one copy of e, if key has one.
func (t *Tree[E]) Remove(key Key, e E) { t.root.remove(key, e) }

func (n *node[E]) remove(key Key, e E) {
	switch {
	case len(key) == 0:
		// Recent entries are the likeliest to go.
		for i := len(n.entries) - 1; i >= 0; i-- {
			if n.entries[i] == e {
				n.entries = slices.Delete(n.entries, i, i+1)
				return
			}
		}
	case key[0].symbol == wildcard:
		if n.star != nil {
			if n.star.remove(key[1:], e); n.star.empty() {
				n.star = nil
			}
		}
	default:
		if i, ok := n.find(key[0].symbol); ok {
			if n.children[i].remove(key[1:], e); n.children[i].empty() {
				n.symbols = slices.Delete(n.symbols, i, i+1)
				n.children = slices.Delete(n.children, i, i+1)
			}
		}
	}
}

// MayGeneralise reports whether some term whose head is the given symbol may be
// an instance of a term in the tree. It saves making a key.
func (t *Tree[E]) MayGeneralise(symbol int) bool {
	_, ok := t.root.find(int32(symbol))
	return ok || t.root.star != nil
}

// Generalisations returns groups of entries whose terms may have the query as an
// instance. The groups are valid until the tree is next changed or searched.
func (t *Tree[E]) Generalisations(query Key) [][]E {
	t.query, t.found = query, t.found[:0]
	t.generalisations(&t.root, 0)
	return t.found
}

func (t *Tree[E]) generalisations(n *node[E], at int32) {
	for int(at) < len(t.query) {
		c := t.query[at]
		i, ok := 0, false
		if c.symbol != wildcard {
			i, ok = n.find(c.symbol)
		}
		switch {
		case ok:
			if n.star != nil {
				t.generalisations(n.star, c.next)
			}
			n, at = n.children[i], at+1
		case n.star != nil:
			n, at = n.star, c.next
		default:
			return
		}
	}
	t.found = append(t.found, n.entries)
}

// Unifiable is like [Tree.Generalisations], for terms that may unify with the query.
func (t *Tree[E]) Unifiable(query Key) [][]E { return t.SomeUnifiable(query, math.MaxInt) }

// SomeUnifiable is like [Tree.Unifiable], but stops once it has so many entries.
func (t *Tree[E]) SomeUnifiable(query Key, wanted int) [][]E {
	t.query, t.found, t.wanted = query, t.found[:0], wanted
	t.unifiable(&t.root, 0, 0)
	return t.found
}

// unifiable passes over skip whole terms of the tree, and goes on at a cell of the query.
func (t *Tree[E]) unifiable(n *node[E], at, skip int32) {
	switch {
	case t.wanted <= 0:
	case skip > 0:
		if n.star != nil {
			t.unifiable(n.star, at, skip-1)
		}
		for _, child := range n.children {
			t.unifiable(child, at, skip-1+child.arity)
		}
	case int(at) == len(t.query):
		t.found, t.wanted = append(t.found, n.entries), t.wanted-len(n.entries)
	case t.query[at].symbol == wildcard:
		t.unifiable(n, at+1, 1)
	default:
		if n.star != nil {
			t.unifiable(n.star, t.query[at].next, 0)
		}
		if i, ok := n.find(t.query[at].symbol); ok {
			t.unifiable(n.children[i], at+1, 0)
		}
	}
}
