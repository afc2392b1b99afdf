package saturate

// Factoring:
//
//	C ∨ A ∨ B
//	─────────    σ unifies A and B, and A is eligible
//	(C ∨ A)σ
//
// Factoring negative literals is not needed for completeness.
var factoring = rule{
	name: "factoring", generates: true,
	terms: func(n *inference) (ref, ref) {
		return ref{term: n.first.literals[n.i].left}, ref{term: n.first.literals[n.j].left}
	},
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, n.j, 0)
		return s.staysMaximal(n.first, n.i, 0)
	},
}

func (s *Search) factor(given *clause, i int) {
	a := given.literals[i]
	if a.negative {
		return
	}
	for j, b := range given.literals {
		if j != i && !b.negative && b.right == nil && b.left.Head() == a.left.Head() && (!b.eligible || j > i) {
			s.infer(inference{rule: &factoring, first: given, i: int32(i), j: int32(j)})
		}
	}
}
