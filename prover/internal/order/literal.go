package order

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Literals compares two literals. Every atom but those of Least is greater than every
// equation, and a negative literal is just greater than its complement.
func (o *Ordering) Literals(a, b logic.Literal) Relation {
	switch {
	case o.Least != nil && (a.Left.Head() == o.Least) != (b.Left.Head() == o.Least):
		return greaterIf(b.Left.Head() == o.Least)
	case a.IsEquation() && b.IsEquation():
		return o.equations(a, b)
	case a.IsEquation() || b.IsEquation():
		return greaterIf(b.IsEquation())
	case a.Left == b.Left:
		return bySign(a, b)
	}
	if x, y := o.Level[a.Left.Index()], o.Level[b.Left.Index()]; x != y {
		return greaterIf(x > y)
	}
	return o.Terms(a.Left, b.Left)
}

func bySign(a, b logic.Literal) Relation {
	if a.Negative == b.Negative {
		return Equal
	}
	return greaterIf(a.Negative)
}

// equations compares s = t as the multiset {s, t}, and s ≠ t as {s, s, t, t}.
func (o *Ordering) equations(a, b logic.Literal) Relation {
	left, right := [2]*term.Term{a.Left, a.Right}, [2]*term.Term{b.Left, b.Right}
	spareLeft, spareRight := copies(a), copies(b)
	var relations [2][2]Relation
	for i, s := range left {
		for j, t := range right {
			if relations[i][j] = o.Terms(s, t); s == t {
				common := min(spareLeft[i], spareRight[j])
				spareLeft[i] -= common
				spareRight[j] -= common
			}
		}
	}
	greater, less := true, true
	for k := range 2 {
		if spareRight[k] > 0 {
			greater = greater &&
				(spareLeft[0] > 0 && relations[0][k] == Greater || spareLeft[1] > 0 && relations[1][k] == Greater)
		}
		if spareLeft[k] > 0 {
			less = less && (spareRight[0] > 0 && relations[k][0] == Less || spareRight[1] > 0 && relations[k][1] == Less)
		}
	}
	switch {
	case greater && less:
		return Equal
	case greater || less:
		return greaterIf(greater)
	}
	return Incomparable
}

func copies(l logic.Literal) [2]int {
	if l.Negative {
		return [2]int{2, 2}
	}
	return [2]int{1, 1}
}
