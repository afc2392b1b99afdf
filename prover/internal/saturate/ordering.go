package saturate

// This file chooses the precedence and the weights of the term ordering, when a search starts.

import (
	"cmp"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
)

// Precedence says which symbols are greater in the term ordering.
type Precedence uint8

// The precedences.
const (
	RareFirst     Precedence = iota // the rarer, the greater
	FrequentFirst                   // the more frequent, the greater
	ByArity                         // the more arguments, the greater
	LateFirst                       // the later in the text, the greater; this unfolds definitions
	FarFirst                        // the farther from the goal, the greater
	UnaryFirst                      // those of one argument are greatest and constants least; else the rarer, the greater
	ConstantsLast                   // like RareFirst, but that constants are least
	Unranked                        // as they come, or as the seed has it
)

// Weighting gives the symbols their weights in Knuth and Bendix's ordering.
type Weighting uint8

// The weightings.
const (
	EqualWeights Weighting = iota
	ArityWeights           // one more than the number of arguments
	RareHeavy              // the rarer, the heavier
	RankWeights            // the greater in the precedence, the heavier
	FarHeavy               // the farther from the goal, the heavier
)

func newOrdering(cnf *clausify.CNF, strategy Strategy, distances []int) *order.Ordering {
	symbols, frequency := cnf.Signature.Symbols, frequencies(cnf)
	sorted := slices.Clone(symbols)
	if strategy.Seed != 0 {
		rand.New(rand.NewPCG(uint64(strategy.Seed), 0)).Shuffle(len(sorted), func(i, j int) {
			sorted[i], sorted[j] = sorted[j], sorted[i]
		})
	}
	rank := func(s *logic.Symbol) int {
		if s.Origin == logic.Constant && cnf.Signature.IsInterpreted(s) {
			// so that another name for an operation is rewritten to it
			return math.MinInt
		}
		return strategy.Precedence.rank(s, frequency[s.Term.Index()], distances[s.Term.Index()])
	}
	slices.SortStableFunc(sorted, func(a, b *logic.Symbol) int { return cmp.Compare(rank(a), rank(b)) })

	o := &order.Ordering{Precedence: make([]int32, len(symbols)), Level: make([]int32, len(symbols))}
	for i, s := range sorted {
		o.Precedence[s.Term.Index()] = int32(i)
	}
	if strategy.Levels {
		o.Level = o.Precedence
	}
	// A tuple in a constraint is never compared for a purpose, but it is variadic too.
	o.Path = strategy.Path && !slices.ContainsFunc(symbols, func(s *logic.Symbol) bool {
		return s.Arity == logic.Variadic && (s.Origin != logic.Wrapper || frequency[logic.WrapperIndex] > 0)
	})
	if strategy.Weighting != EqualWeights {
		most := bits.Len(uint(slices.Max(frequency)))
		for i, s := range symbols {
			weight := [...]int{
				ArityWeights: max(s.Arity, 0), RareHeavy: most - bits.Len(uint(frequency[i])),
				RankWeights: 8 * int(o.Precedence[i]) / len(symbols), FarHeavy: distances[i],
			}[strategy.Weighting]
			if s.Origin == logic.Value || cnf.Signature.IsInterpreted(s) {
				weight = 0
			}
			o.Weights = append(o.Weights, int32(1+weight))
		}
	}
	return o
}

func (p Precedence) rank(s *logic.Symbol, frequency, distance int) int {
	const apart = 1 << 40 // more than any frequency
	switch {
	case s.Origin == logic.Value: // so that a term is rewritten to its value
		return -2 * apart
	case s.Arity == 0 && (p == UnaryFirst || p == ConstantsLast):
		return -apart - frequency
	case s.Arity == 1 && p == UnaryFirst:
		return apart - frequency
	}
	return [...]int{
		RareFirst: -frequency, FrequentFirst: frequency, ByArity: s.Arity, LateFirst: s.Term.Index(), FarFirst: distance,
		UnaryFirst: -frequency, ConstantsLast: -frequency, Unranked: 0,
	}[p]
}

func frequencies(cnf *clausify.CNF) []int {
	frequency := make([]int, len(cnf.Signature.Symbols))
	count := func(side *term.Term) { visitSymbols(side, func(symbol int) { frequency[symbol]++ }) }
	for _, c := range cnf.Clauses {
		for _, l := range c.Literals {
			if count(l.Left); l.IsEquation() {
				count(l.Right)
			}
		}
	}
	return frequency
}
