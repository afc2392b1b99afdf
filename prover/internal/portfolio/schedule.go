package portfolio

import "github.com/clreason/clreason/prover/internal/saturate"

// schedule lists the strategies, the most useful first.
var schedule = []saturate.Strategy{
	{ByAge: 1, ByWeight: 4, Selection: saturate.SelectBestIfNegative, Precedence: saturate.RareFirst, Split: true},
	{ByAge: 1, ByWeight: 4, Selection: saturate.SelectBest, Precedence: saturate.RareFirst, Split: true},
	{ByAge: 1, ByWeight: 5, Selection: saturate.SelectNegative, Precedence: saturate.RareFirst, Split: true},
	{ByAge: 1, ByWeight: 2, Selection: saturate.SelectFewestPartners, Precedence: saturate.ByArity, Split: true, SimplifyPassive: true},
	{ByAge: 1, ByWeight: 5, Selection: saturate.SelectMaximal, Precedence: saturate.LateFirst, Levels: true},
}

// forCases is the strategy for a problem whose Skolem sequences were taken apart.
// It splits, since that gives a disjunction of cases.
var forCases = saturate.Strategy{ByAge: 1, ByWeight: 3, Selection: saturate.SelectBestIfNegative, Precedence: saturate.RareFirst, Split: true}
