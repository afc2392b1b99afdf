package saturate

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
)

// A Strategy is the heuristics of a search. No setting bears on soundness.
type Strategy struct {
	// Of every ByAge+ByWeight given clauses, ByAge are the oldest and ByWeight the lightest.
	ByAge, ByWeight int
	Selection       Selection
	Precedence      Precedence
	// Levels compares atoms by their predicate before their weight.
	Levels bool
	// Split hands clauses that fall into independent parts to the SAT solver.
	Split bool
	// SimplifyPassive lets passive clauses simplify and be simplified, as Otter
	// does. Otherwise only active ones do, as in DISCOUNT.
	SimplifyPassive bool
	// Lazy puts off the search for a clause that subsumes a new one until that is given.
	Lazy bool

	// NestingCost is added to the weight of a clause for each function that is applied to the value of another.
	NestingCost int

	// The rest matters only if there is a goal.

	// ForeignCost is added to the weight of a clause for each symbol that is not in the goal.
	ForeignCost int
	// AxiomSurcharge is the percentage that is added for a clause that does not stem from the goal.
	AxiomSurcharge int
	// AgeByDistance makes an axiom as old as it is far from the goal.
	AgeByDistance bool
	// Support draws no inference from axioms alone. It is not complete.
	Support bool
}

// Incomplete reports whether the strategy may miss a refutation.
func (s Strategy) Incomplete() bool { return s.Selection >= SelectBest || s.Support }

// Precedence says which symbols are greater in the term ordering.
type Precedence uint8

// The precedences.
const (
	RareFirst     Precedence = iota // the rarer, the greater
	FrequentFirst                   // the more frequent, the greater
	ByArity                         // the more arguments, the greater
	LateFirst                       // the later in the text, the greater; this unfolds definitions
	FarFirst                        // the farther from the goal, the greater
)

func newOrdering(cnf *clausify.CNF, strategy Strategy, distances []int) *order.KBO {
	symbols := cnf.Signature.Symbols
	frequency := make([]int, len(symbols))
	for _, c := range cnf.Clauses {
		for _, l := range c.Literals {
			for _, side := range l.Sides() {
				for t := range side.Subterms() {
					if t.Head() != nil {
						frequency[t.Index()]++
					}
				}
			}
		}
	}
	rank := func(s *logic.Symbol) int {
		if s.Origin == logic.Value { // so that a term is rewritten to its value
			return -1 << 40
		}
		i := s.Term.Index()
		return [...]int{RareFirst: -frequency[i], FrequentFirst: frequency[i], ByArity: s.Arity, LateFirst: i, FarFirst: distances[i]}[strategy.Precedence]
	}
	sorted := slices.Clone(symbols)
	slices.SortStableFunc(sorted, func(a, b *logic.Symbol) int { return cmp.Compare(rank(a), rank(b)) })

	o := &order.KBO{Precedence: make([]int32, len(symbols)), Level: make([]int32, len(symbols))}
	for i, s := range sorted {
		o.Precedence[s.Term.Index()] = int32(i)
	}
	if strategy.Levels {
		o.Level = o.Precedence
	}
	return o
}
