package finite

// This file infers sorts, and fixes the elements of constants that must differ. It runs once, before any
// search.
//
// Sort inference divides each given sort into the finest sorts that keep the
// axioms well sorted. Each has its own size and its own symmetries. An inferred
// sort is monotone if no universal variable of it is a side of a positive
// equation (Claessen, Lillieström and Smallbone, "Sort it out with monotonicity").
// A model then stays a model when an element is copied, so a monotone sort may be
// smaller than its given sort. Any other must have the full size.

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

type inferredSort struct {
	given       Sort
	nonMonotone bool
	// pinned is the number of constants known to differ. They are the first elements.
	pinned int
	// constants lists the others that the axioms mention, in order of appearance.
	// A sort with an Order lists none, since its elements are not interchangeable.
	constants []int
}

// An inference is a union-find over the places that have a sort: variables, and the results and arguments
// of symbols.
type inference struct {
	*theory
	parent            []int
	result            []int // by symbol: the place of its result, which those of its arguments follow
	universal         []bool
	equatedUniversals []int // universal variables that are sides of positive equations
	mentioned         []bool
	constants         []int
}

func (in *inference) find(a int) int {
	for in.parent[a] != a {
		in.parent[a] = in.parent[in.parent[a]]
		a = in.parent[a]
	}
	return a
}

func (in *inference) unite(a, b int) { in.parent[in.find(a)] = in.find(b) }

func (in *inference) term(u *Term) int {
	symbol := in.head(u)
	if symbol == none {
		return u.Index
	}
	if len(u.Args) == 0 && in.symbols[symbol].Result != Truth && !in.mentioned[symbol] {
		in.mentioned[symbol] = true
		in.constants = append(in.constants, symbol)
	}
	for i, a := range u.Args {
		in.unite(in.term(a), in.result[symbol]+1+i)
	}
	return in.result[symbol]
}

// formula visits f, which has both polarities if it is under an Iff.
func (in *inference) formula(f *Formula, both bool) {
	switch f.Op {
	case Atom:
		in.term(f.Left)
	case Equal:
		in.unite(in.term(f.Left), in.term(f.Right))
		for _, side := range [...]*Term{f.Left, f.Right} {
			if (both || !f.Negative) && side.IsVariable && in.universal[side.Index] {
				in.equatedUniversals = append(in.equatedUniversals, side.Index)
			}
		}
	case Forall, Exists:
		in.universal[f.Variable] = both || f.Op == Forall
	}
	for _, g := range f.Operands {
		in.formula(g, both || f.Op == Iff)
	}
}

func (t *theory) inferSorts() {
	places := len(t.problem.Variables)
	in := inference{theory: t, universal: make([]bool, places), mentioned: make([]bool, len(t.symbols))}
	for _, symbol := range t.symbols {
		in.result = append(in.result, places)
		places += 1 + len(symbol.Args)
	}
	in.parent = make([]int, places)
	for i := range in.parent {
		in.parent[i] = i
	}
	for _, f := range t.axioms {
		in.formula(f, false)
	}
	for _, c := range t.problem.Distinct {
		in.unite(in.result[c], in.result[t.problem.Distinct[0]])
	}
	for _, o := range t.problem.Orders {
		in.unite(in.result[o.Less]+1, in.result[o.First])
		in.unite(in.result[o.Less]+2, in.result[o.First])
	}

	sorts := slices.Repeat([]Sort{none}, places)
	sortOf := func(place int, given Sort) Sort {
		root := in.find(place)
		if sorts[root] == none && given != Truth {
			sorts[root] = Sort(len(t.sorts))
			t.sorts = append(t.sorts, inferredSort{given: given})
		}
		return sorts[root]
	}
	for i, symbol := range t.symbols {
		args := make([]Sort, len(symbol.Args))
		for j, given := range symbol.Args {
			args[j] = sortOf(in.result[i]+1+j, given)
		}
		t.symbols[i] = Symbol{Args: args, Result: sortOf(in.result[i], symbol.Result)}
	}
	t.variables = make([]Sort, len(t.problem.Variables))
	for v, given := range t.problem.Variables {
		if c := t.witness[v]; c != none {
			t.variables[v] = t.symbols[c].Result
		} else {
			t.variables[v] = sortOf(v, given)
		}
	}
	for _, v := range in.equatedUniversals {
		t.sorts[t.variables[v]].nonMonotone = true
	}
	for _, c := range in.constants {
		sort := &t.sorts[t.symbols[c].Result]
		sort.constants = append(sort.constants, c)
	}
	for _, o := range t.problem.Orders {
		sort := &t.sorts[t.symbols[o.First].Result]
		sort.nonMonotone, sort.constants = true, nil
	}
}

// pinConstants fixes, in each sort, a greedy clique of constants that must differ.
// That is a lower bound on the size, and spares the solver a pigeonhole proof of it.
func (t *theory) pinConstants(p *pace.Pacer) {
	t.pinned = slices.Repeat([]int{none}, len(t.symbols))
	differs := make([][]int, len(t.symbols))
	for _, f := range t.axioms {
		if f.Op != Equal || !f.Negative || len(f.Left.Args)+len(f.Right.Args) > 0 {
			continue
		}
		a, b := t.head(f.Left), t.head(f.Right)
		differs[a], differs[b] = append(differs[a], b), append(differs[b], a)
	}
	apart := make([]int, len(t.symbols)) // by constant: how many pinned ones it differs from
	pin := func(c int) {
		sort := &t.sorts[t.symbols[c].Result]
		t.pinned[c] = sort.pinned
		sort.pinned++
		slices.Sort(differs[c])
		for _, d := range slices.Compact(differs[c]) {
			apart[d]++
		}
	}
	for _, c := range t.problem.Distinct {
		pin(c)
	}
	for _, o := range t.problem.Orders {
		pin(o.First)
	}
	for i := range t.sorts {
		sort := &t.sorts[i]
		candidates := slices.Clone(sort.constants)
		slices.SortStableFunc(candidates, func(a, b int) int { return cmp.Compare(len(differs[b]), len(differs[a])) })
		for _, c := range candidates {
			if t.pinned[c] == none && apart[c] == sort.pinned && !p.Stop(len(differs[c])) {
				pin(c)
			}
		}
		sort.constants = slices.DeleteFunc(sort.constants, func(c int) bool { return t.pinned[c] != none })
	}
}

// minUniqueNames is the number of constants, not yet pinned, from which a unique-names search is worth
// starting.
const minUniqueNames = 16

// withUniqueNames returns t with all the problem's constants pinned, except one
// side of each axiom that equates two. It returns nil if that would pin few.
func (t *theory) withUniqueNames() *theory {
	equated := map[int]bool{}
	for _, f := range t.axioms {
		if f.Op == Equal && !f.Negative && len(f.Left.Args)+len(f.Right.Args) == 0 {
			free := t.head(f.Right)
			if t.pinned[free] != none {
				free = t.head(f.Left)
			}
			equated[free] = true
		}
	}
	u, names := *t, 0
	u.sorts, u.pinned = slices.Clone(t.sorts), slices.Clone(t.pinned)
	for i := range u.sorts {
		sort := &u.sorts[i]
		sort.constants = nil
		for _, c := range t.sorts[i].constants {
			if c >= len(t.problem.Symbols) || equated[c] {
				sort.constants = append(sort.constants, c)
				continue
			}
			u.pinned[c] = sort.pinned
			sort.pinned++
			names++
		}
	}
	if names < minUniqueNames {
		return nil
	}
	return &u
}
