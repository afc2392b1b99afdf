package termtest

import (
	"iter"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// IsOperation reports whether t applies an AC operator.
func IsOperation(t *term.Term) bool { return t.Head() != nil && t.Head().Kind() == term.KindOperator }

// SpellAC returns a text that flat terms share exactly if they are equal modulo AC.
// It relies on neither [term.Equal] nor hashes.
func SpellAC(t *term.Term) string {
	if t.Head() == nil {
		return t.Text()
	}
	texts := make([]string, len(t.Args()))
	for i, a := range t.Args() {
		texts[i] = SpellAC(a)
	}
	if IsOperation(t) {
		slices.Sort(texts)
	}
	return t.Head().Text() + "(" + strings.Join(texts, ",") + ")"
}

// Parts yields each choice of two or more operands of an operation, joined, with the operands left over.
func Parts(t *term.Term) iter.Seq2[*term.Term, term.Hedge] {
	return func(yield func(*term.Term, term.Hedge) bool) {
		for set := 0; IsOperation(t) && set < 1<<len(t.Args()); set++ {
			var sides [2]term.Hedge
			for i, a := range t.Args() {
				sides[set>>i&1] = append(sides[set>>i&1], a)
			}
			if len(sides[1]) > 1 && !yield(term.Join(t.Head(), sides[1]...), sides[0]) {
				return
			}
		}
	}
}

// InstanceAC returns the flat instance of a pattern, given the value for each index of a variable.
func InstanceAC(pattern *term.Term, values term.Hedge) *term.Term {
	if pattern.Kind() == term.KindVariable {
		return values[pattern.Index()]
	}
	return MapAC(pattern, func(a *term.Term) *term.Term { return InstanceAC(a, values) })
}

// MapAC returns t with f applied to each argument, and flattened. A leaf is returned as it is.
func MapAC(t *term.Term, f func(*term.Term) *term.Term) *term.Term {
	if t.Head() == nil {
		return t
	}
	args := make(term.Hedge, len(t.Args()))
	for i, a := range t.Args() {
		args[i] = f(a)
	}
	if IsOperation(t) {
		return term.Join(t.Head(), args...)
	}
	return term.Apply(t.Head(), args...)
}

// ShuffleAC returns a copy of t with the operands of each operation in a random order.
func ShuffleAC(r *rand.Rand, t *term.Term) *term.Term {
	t = MapAC(t, func(a *term.Term) *term.Term { return ShuffleAC(r, a) })
	if !IsOperation(t) {
		return t
	}
	args := slices.Clone(t.Args())
	r.Shuffle(len(args), func(i, j int) { args[i], args[j] = args[j], args[i] })
	return term.Apply(t.Head(), args...)
}

// RandomAC returns a flat term over f, g and the operators + and *, of at most the depth.
func RandomAC(r *rand.Rand, depth int, leaf func() *term.Term) *term.Term {
	if depth == 0 || r.IntN(4) == 0 {
		return leaf()
	}
	sub := func() *term.Term { return RandomAC(r, depth-1, leaf) }
	switch r.IntN(7) {
	case 0:
		return term.Apply(term.Name("f"), sub())
	case 1:
		return term.Apply(term.Name("g"), sub(), sub())
	case 2, 3:
		return term.Join(term.Operator("*"), sub(), sub())
	case 4:
		return term.Join(term.Operator("+"), sub(), sub(), sub())
	}
	return term.Join(term.Operator("+"), sub(), sub())
}
