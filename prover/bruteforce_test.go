package prover

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// bruteForce looks for a model of one size straight from the definition of truth.
// It fills in a cell of a table only when an axiom asks for it, and tries every value.
type bruteForce struct {
	theory *clif.Theory
	size   int
	cells  map[string]int
	values map[int]int
	// wanted is a cell that the last evaluation lacked, with its number of values.
	wanted  string
	choices int
	budget  int
}

const undetermined = -1

// hasModelOfSize reports whether there is such a model; known is false if that took too long to find out.
func hasModelOfSize(theory *clif.Theory, size int) (has, known bool) {
	b := bruteForce{theory: theory, size: size, cells: map[string]int{}, values: map[int]int{}, budget: 3000}
	count := 0
	for _, name := range theory.Discourse.Names() {
		if name.Kind() != term.KindName { // by symmetry, different values are the first individuals
			b.cells[name.String()] = count
			count++
		}
	}
	has = count <= size && b.search()
	return has, has || b.budget > 0
}

func (b *bruteForce) search() bool {
	if b.budget--; b.budget <= 0 {
		return false
	}
	b.wanted = ""
	all := 1
	for _, axiom := range b.theory.Axioms {
		if all = and(all, b.truth(axiom.Sentence)); all == 0 {
			return false
		}
	}
	if all == 1 {
		return true
	}
	cell, choices := b.wanted, b.choices
	defer delete(b.cells, cell)
	for v := range choices {
		if b.cells[cell] = v; b.search() {
			return true
		}
	}
	return false
}

func (b *bruteForce) cell(key string, choices int) int {
	if v, ok := b.cells[key]; ok {
		return v
	}
	if b.wanted == "" {
		b.wanted, b.choices = key, choices
	}
	return undetermined
}

func (b *bruteForce) value(t *term.Term) int {
	switch t.Kind() {
	case term.KindVariable:
		return b.values[t.Index()]
	case term.KindApplication:
		return b.apply("function", t, b.size)
	}
	return b.cell(t.String(), b.size)
}

func (b *bruteForce) apply(role string, t *term.Term, choices int) int {
	parts := t.Args()
	if head := uses.PlainHead(t); head != nil && !b.theory.Discourse.Contains(head) {
		role += " " + head.String()
	} else {
		parts = append(term.Hedge{t.Head()}, parts...)
	}
	key := []byte(role + ":")
	for _, part := range parts {
		v := b.value(part)
		if v == undetermined {
			return undetermined
		}
		key = append(key, byte('0'+v))
	}
	return b.cell(string(key), choices)
}

func not(x int) int {
	if x == undetermined {
		return x
	}
	return 1 - x
}

func and(x, y int) int {
	if x == 0 || y == 0 {
		return 0
	}
	return min(x, y)
}

func or(x, y int) int { return not(and(not(x), not(y))) }

func same(x, y int) int {
	switch {
	case x == undetermined || y == undetermined:
		return undetermined
	case x == y:
		return 1
	}
	return 0
}

func (b *bruteForce) truth(s *clif.Sentence) int {
	switch s.Op {
	case clif.Atom:
		return b.apply("relation", s.Terms[0], 2)
	case clif.Equal:
		return same(b.value(s.Terms[0]), b.value(s.Terms[1]))
	case clif.Not:
		return not(b.truth(s.Operands[0]))
	case clif.If:
		return or(not(b.truth(s.Operands[0])), b.truth(s.Operands[1]))
	case clif.Iff:
		return same(b.truth(s.Operands[0]), b.truth(s.Operands[1]))
	case clif.And, clif.Or:
		return fold(s.Op == clif.And, len(s.Operands), func(i int) int { return b.truth(s.Operands[i]) })
	case clif.Forall, clif.Exists:
		return b.quantified(s, s.Bindings)
	}
	panic(fmt.Sprint("no meaning for ", s))
}

func (b *bruteForce) quantified(s *clif.Sentence, bindings []clif.Binding) int {
	if len(bindings) == 0 {
		return b.truth(s.Operands[0])
	}
	return fold(s.Op == clif.Forall, b.size, func(v int) int {
		b.values[bindings[0].Variable.Index()] = v
		return b.quantified(s, bindings[1:])
	})
}

func fold(all bool, n int, operand func(int) int) int {
	result, combine := 0, or
	if all {
		result, combine = 1, and
	}
	for i, start := 0, result; i < n && result != 1-start; i++ {
		result = combine(result, operand(i))
	}
	return result
}
