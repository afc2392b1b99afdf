package saturate

// A Strategy is the heuristics of a search. No setting bears on soundness.
type Strategy struct {
	// Of every ByAge+ByWeight+BySize given clauses, so many are the oldest, the least costly, and those
	// with the fewest symbols.
	ByAge, ByWeight, BySize int
	// InOrder takes the oldest to be the first that was made, and not that of the earliest generation.
	InOrder   bool
	Selection Selection

	// Path takes the lexicographic path ordering, unless there are markers. Otherwise it is Knuth and
	// Bendix's, with the Weighting.
	Path       bool
	Weighting  Weighting
	Precedence Precedence
	// Seed, unless 0, breaks ties in the precedence at random.
	Seed int
	// Levels compares atoms by their predicate before their weight.
	Levels bool

	// Split hands clauses that fall into independent parts to the SAT solver.
	Split bool
	// SimplifyPassive lets passive clauses simplify and be simplified, as Otter
	// does. Otherwise only active ones do, as in DISCOUNT.
	SimplifyPassive bool
	// Lazy puts off the search for a clause that subsumes a new one until that is given.
	Lazy bool
	// UnitResulting and Extensionality add those kinds of resolution.
	UnitResulting, Extensionality bool
	// AC deletes equations that hold by associativity and commutativity alone. It is not known to be complete.
	AC bool
	// DropOrphans drops a passive clause once a premise of the inference that generated it has become
	// redundant. It is not known to be complete.
	DropOrphans bool
	// Horizon, unless 0, is the milliseconds that the search will get. It drops the clauses that it would
	// not reach, and is not complete.
	Horizon int
	// Postpone, unless 0, puts off building a conclusion that would cost more than this percentage of the
	// last given clause. It is not known to be complete.
	Postpone int

	// The cost of a clause is 1 for each symbol and variable, and these more for each: function or predicate;
	// variable; function that is applied to the value of another; positive literal beyond the first.
	SymbolCost, VariableCost, NestingCost, CaseCost int
	// GreaterSurcharge is the percentage that is added for each side of an equation that may be the greater.
	GreaterSurcharge int

	// The rest matters only if there is a goal.

	// ForeignCost is added for each symbol that is not in the goal.
	ForeignCost int
	// GoalTerms lets a ground term of the goal cost as little as a constant.
	GoalTerms bool
	// AxiomSurcharge is the percentage that is added for a clause that does not stem from the goal.
	AxiomSurcharge int
	// AgeByDistance makes an axiom as old as it is far from the goal.
	AgeByDistance bool
	// Support draws no inference from axioms alone. It is not complete.
	Support bool
}

// Incomplete reports whether the strategy may miss a refutation.
func (s Strategy) Incomplete() bool {
	return s.Selection >= SelectBest || s.Support || s.AC || s.DropOrphans || s.Horizon > 0 ||
		s.Postpone > 0 || s.ByAge == 0
}
