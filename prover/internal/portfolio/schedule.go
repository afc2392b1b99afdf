package portfolio

import s "github.com/clreason/clreason/prover/internal/saturate"

// An entry of a schedule is a strategy with its share of the time, and the axioms that it sees.
type entry struct {
	share    int
	form     form
	strategy s.Strategy
}

// A plan lists strategies, the most useful first. The late ones are for what the
// early ones do not solve at once, so that easy problems do not pay for them.
type plan struct{ early, late []entry }

// LargeTheory is the number of premises above which a goal gets largeSchedule.
const LargeTheory = 1000

// schedule is for a problem with no goal. Its late strategies aim at what the axioms say exists.
var schedule = plan{early: []entry{
	{2, form{}, s.Strategy{ByAge: 1, ByWeight: 4, Selection: s.SelectBestIfNegative, Split: true}},
	{2, form{}, s.Strategy{ByAge: 1, ByWeight: 4, Selection: s.SelectBest, Split: true}},
	{2, form{}, s.Strategy{ByAge: 1, ByWeight: 5, Selection: s.SelectNegative, Split: true}},
	{
		2, form{}, s.Strategy{
			ByAge: 1, ByWeight: 2, Selection: s.SelectFewestPartners, Precedence: s.ByArity,
			Split: true, SimplifyPassive: true,
		},
	},
	{2, form{}, s.Strategy{ByAge: 1, ByWeight: 5, Selection: s.SelectMaximal, Precedence: s.LateFirst, Levels: true}},
}, late: []entry{
	{2, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 20, Selection: s.SelectBest, Levels: true, Split: true, Lazy: true,
		NestingCost: 4, ForeignCost: 1, AxiomSurcharge: 150,
	}},
	{1, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 10, Selection: s.SelectFewestPartners, Precedence: s.ByArity, Split: true,
		ForeignCost: 1, AxiomSurcharge: 400, AgeByDistance: true,
	}},
	{1, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 1, Selection: s.SelectBestIfNegative, Precedence: s.FarFirst, Levels: true, Split: true,
		NestingCost: 4, ForeignCost: 2, AxiomSurcharge: 400, AgeByDistance: true,
	}},
}}

// The strategies for a goal.
var (
	forwards = s.Strategy{
		ByAge: 1, ByWeight: 5, Selection: s.SelectNegative, Split: true, ForeignCost: 1, AxiomSurcharge: 100,
	}
	nearFirst = s.Strategy{
		ByAge: 1, ByWeight: 4, Selection: s.SelectBestIfNegative, Split: true, AxiomSurcharge: 100, AgeByDistance: true,
	}
	scarcest = s.Strategy{
		ByAge: 1, ByWeight: 4, Selection: s.SelectFewestPartners, Split: true, ForeignCost: 1, AxiomSurcharge: 100,
	}
)

// goalSchedule is mostly a greedy cover of the COLORE lemmas and Mizar problems that take longest.
var goalSchedule = plan{early: []entry{
	{3, form{}, s.Strategy{
		ByAge: 1, ByWeight: 2, Selection: s.SelectMaximal, Precedence: s.ByArity, Levels: true, Split: true,
		ForeignCost: 1, AxiomSurcharge: 400, AgeByDistance: true,
	}},
	{2, form{}, s.Strategy{ByAge: 1, ByWeight: 10, Selection: s.SelectAnyFewestPartners, Levels: true, ForeignCost: 1}},
	{2, form{tolerance: 20, most: 100}, s.Strategy{
		ByAge: 1, ByWeight: 10, Selection: s.SelectFewestPartners, Precedence: s.ByArity, Split: true,
		AxiomSurcharge: 150, AgeByDistance: true, Support: true,
	}},
	{2, form{tolerance: 20, most: 100}, s.Strategy{
		ByAge: 1, ByWeight: 2, Selection: s.SelectBestIfNegative, Precedence: s.FrequentFirst, Split: true,
		ForeignCost: 1, AxiomSurcharge: 150, AgeByDistance: true,
	}},
	{
		2, form{}, s.Strategy{
			ByAge: 1, ByWeight: 4, Selection: s.SelectAnyFewestPartners, Split: true,
			ForeignCost: 2, AxiomSurcharge: 150, Support: true,
		},
	},
	{1, form{}, s.Strategy{
		ByAge: 1, ByWeight: 1, Selection: s.SelectAnyFewestPartners, Precedence: s.LateFirst, SimplifyPassive: true,
		ForeignCost: 1, AxiomSurcharge: 150,
	}},
	{2, form{tolerance: 20, most: 100}, s.Strategy{
		ByAge: 1, ByWeight: 4, Selection: s.SelectAnyFewestPartners, Precedence: s.ByArity,
		ForeignCost: 2, AxiomSurcharge: 400, AgeByDistance: true,
	}},
	{2, form{}, scarcest},
	{1, form{}, forwards},
}, late: []entry{
	{2, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 6, Selection: s.SelectAnyFewestPartners, Split: true, SimplifyPassive: true,
		ForeignCost: 2, AxiomSurcharge: 150,
	}},
	{2, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 2, Selection: s.SelectMaximal, Precedence: s.ByArity, Levels: true, Split: true, Lazy: true,
		ForeignCost: 1, AxiomSurcharge: 150, AgeByDistance: true,
	}},
	{2, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 20, Selection: s.SelectFewestPartners, Precedence: s.ByArity, SimplifyPassive: true,
		ForeignCost: 1, AxiomSurcharge: 400,
	}},
	{2, form{reduced: true}, s.Strategy{
		ByAge: 1, ByWeight: 10, Selection: s.SelectBestIfNegative, Precedence: s.ByArity, Split: true, Lazy: true,
		NestingCost: 4, AxiomSurcharge: 400,
	}},
}}

// largeSchedule widens the selection, since an attempt starts the later the more premises it has.
var largeSchedule = plan{early: []entry{
	{1, form{tolerance: 12, most: 150}, forwards},
	{2, form{tolerance: 15, most: 600}, scarcest},
	{1, form{tolerance: 15, most: 600}, nearFirst},
	{3, form{tolerance: 40, most: 2000}, scarcest},
	{2, form{tolerance: 40, most: 2000}, forwards},
	{2, form{tolerance: 100, most: 6000}, scarcest},
	{2, form{}, nearFirst},
}}

// aroundGiven is for a large theory with no goal. It searches near what the user has added.
var aroundGiven = plan{early: []entry{
	{2, form{tolerance: 15, most: 600}, scarcest},
	{2, form{tolerance: 40, most: 2000}, forwards},
}}

// forCases is the strategy for a problem whose Skolem sequences were taken apart.
// It splits, since that gives a disjunction of cases.
var forCases = s.Strategy{ByAge: 1, ByWeight: 3, Selection: s.SelectBestIfNegative, Split: true}
