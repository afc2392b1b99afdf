// Package randterm makes random terms with markers, for tests of orderings and indexes.
package randterm

import (
	"math/rand/v2"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Terms have the variables 0 and 1 and the markers 2 and 3.
const variables, markers = 2, 2

// A Generator makes terms in one bank.
type Generator struct {
	*rand.Rand
	Signature *logic.Signature
	bank      term.Bank
}

// New returns a generator over two constants and a unary, a binary and a variadic function.
func New(r *rand.Rand) *Generator {
	g := &Generator{Rand: r, Signature: logic.NewSignature()}
	for i, arity := range []int{0, 0, 1, 2, logic.Variadic} {
		g.Signature.Add("abfgl"[i:i+1], logic.Symbol{Origin: logic.Head, Arity: arity})
	}
	return g
}

// List applies the variadic function.
func (g *Generator) List(args ...*term.Term) *term.Term {
	return g.bank.Apply(g.Signature.Symbols[5].Term, args)
}

// Term returns a term of at most the given depth.
func (g *Generator) Term(depth int) *term.Term { return g.term(depth, false) }

// Ground is like Term, with no variable or marker.
func (g *Generator) Ground(depth int) *term.Term { return g.term(depth, true) }

func (g *Generator) term(depth int, ground bool) *term.Term {
	if !ground && g.IntN(5) == 0 {
		return g.bank.Variable(g.IntN(variables))
	}
	symbol := g.Signature.Symbols[1+g.IntN(2)]
	if depth > 0 {
		symbol = g.Signature.Symbols[min(1+g.IntN(7), 5)]
	}
	count := symbol.Arity
	if count == logic.Variadic {
		count = g.IntN(3) * g.IntN(4)
	}
	args := make(term.Hedge, count)
	for i := range args {
		if !ground && symbol.Arity == logic.Variadic && g.IntN(4) == 0 {
			args[i] = g.bank.Marker(variables + g.IntN(markers))
		} else {
			args[i] = g.term(depth-1, ground)
		}
	}
	return g.bank.Apply(symbol.Term, args)
}

// Substitution returns a function that applies one random substitution, whose values come from source.
func (g *Generator) Substitution(source func(depth int) *term.Term) func(*term.Term) *term.Term {
	values := make([]term.Hedge, variables+markers)
	for i := range values {
		count := 1
		if i >= variables {
			count = g.IntN(4)
		}
		for range count {
			values[i] = append(values[i], source(1))
		}
	}
	var apply func(*term.Term) term.Hedge
	apply = func(t *term.Term) term.Hedge {
		if t.Head() == nil {
			return values[t.Index()]
		}
		var args term.Hedge
		for _, a := range t.Args() {
			args = append(args, apply(a)...)
		}
		return term.Hedge{g.bank.Apply(t.Head(), args)}
	}
	return func(t *term.Term) *term.Term { return apply(t)[0] }
}
