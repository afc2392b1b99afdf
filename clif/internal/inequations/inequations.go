// Package inequations says that terms differ, for the notations that have a short way to say so.
package inequations

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// MostPairwise is the greatest number of terms for which each pair gets an inequation.
const MostPairwise = 32

// Between returns a sentence which says that no two of the terms are equal.
// Its variables take their indexes from bindings, which it advances.
func Between(terms []*term.Term, at clif.Position, bindings *int) *clif.Sentence {
	b := builder{at, bindings}
	parts := b.differ(nil, terms)
	if len(parts) == 1 {
		return parts[0]
	}
	return b.compound(clif.And, parts...)
}

type builder struct {
	at       clif.Position
	bindings *int
}

func (b builder) compound(op clif.Op, operands ...*clif.Sentence) *clif.Sentence {
	return &clif.Sentence{Op: op, Operands: operands, Position: b.at}
}

func (b builder) equation(s, t *term.Term) *clif.Sentence {
	return &clif.Sentence{Op: clif.Equal, Terms: []*term.Term{s, t}, Position: b.at}
}

// differ appends sentences which say that no two of the terms are equal. A long list is cut
// in two: the terms of each half differ, and nothing is in both halves. That needs no new
// symbol, holds under a negation too, and takes n log n equations where all pairs take n².
func (b builder) differ(parts []*clif.Sentence, terms []*term.Term) []*clif.Sentence {
	if len(terms) <= MostPairwise {
		for i, s := range terms {
			for _, t := range terms[i+1:] {
				parts = append(parts, b.compound(clif.Not, b.equation(s, t)))
			}
		}
		return parts
	}
	x := term.Variable(*b.bindings, "X")
	*b.bindings++
	both := b.compound(clif.And)
	for half := range slices.Chunk(terms, (len(terms)+1)/2) {
		among := b.compound(clif.Or)
		for _, t := range half {
			among.Operands = append(among.Operands, b.equation(x, t))
		}
		parts, both.Operands = b.differ(parts, half), append(both.Operands, among)
	}
	disjoint := b.compound(clif.Forall, b.compound(clif.Not, both))
	disjoint.Bindings = []clif.Binding{{Variable: x}}
	return append(parts, disjoint)
}
