package saturate

// Equality factoring:
//
//	 C ∨ s = t ∨ s' = t'
//	──────────────────────    σ unifies s and s', s = t is eligible, and sσ is not ≤ tσ
//	(C ∨ t ≠ t' ∨ s' = t')σ
var equalityFactoring = rule{
	name: "equality factoring", generates: true,
	terms: func(n *inference) (ref, ref) {
		left, _ := n.first.literals[n.i].sides(n.flipI)
		right, _ := n.first.literals[n.j].sides(n.flipJ)
		return ref{term: left}, ref{term: right}
	},
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, n.i, 0)
		common, own := s.bindings.literal(n.first.literals[n.i], 0).sides(n.flipI)
		_, other := s.bindings.literal(n.first.literals[n.j], 0).sides(n.flipJ)
		s.conclusion = append(s.conclusion, literal{left: own, right: other, negative: true})
		return s.canBeGreater(common, own) && s.staysMaximal(n.first, n.i, 0)
	},
}

func (s *Search) factorEquality(given *clause, i int) {
	for j, other := range given.literals {
		if j == i || other.negative || other.right == nil {
			continue
		}
		for _, flipI := range given.literals[i].greaterFlips() {
			for _, flipJ := range other.greaterFlips() {
				s.infer(inference{
					rule: &equalityFactoring, first: given, i: int32(i), j: int32(j), flipI: flipI, flipJ: flipJ,
				})
			}
		}
	}
}
