package saturate

// Binary resolution:
//
//	C ∨ A    D ∨ ¬B
//	───────────────    σ unifies A and B, and both literals are eligible
//	   (C ∨ D)σ
var resolution = rule{
	name: "resolution", generates: true,
	terms: func(n *inference) (ref, ref) {
		return ref{n.first.literals[n.i].left, 0}, ref{n.second.literals[n.j].left, n.offset()}
	},
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, n.i, 0)
		s.addRest(n.second, n.j, n.offset())
		return s.staysMaximal(n.first, n.i, 0) && s.staysMaximal(n.second, n.j, n.offset())
	},
}

func (s *Search) resolve(given *clause, i int) {
	l := given.literals[i]
	for _, group := range s.active.atoms[sign(!l.negative)].Unifiable(s.keys.Term(l.left)) {
		for _, partner := range group {
			if partner.clause != given || l.negative { // a clause meets itself twice
				s.infer(inference{
					rule: &resolution, first: given, i: int32(i), second: partner.clause, j: partner.literal,
				})
			}
		}
	}
}
