package saturate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Extensionality resolution (Gupta, Kovács, Kragl and Voronkov):
//
//	C ∨ x = y    D ∨ s ≠ t
//	──────────────────────    s ≠ t is eligible
//	C{x ↦ s, y ↦ t} ∨ D
//
// An equation between variables is never the greatest literal. So to show that two sets are equal,
// superposition would have to guess that it should prove them subsets of each other. Completeness does not
// need this rule.
var extensionality = rule{
	name: "resolution", generates: true,
	terms: func(n *inference) (ref, ref) {
		a, b := n.first.literals[n.i], n.second.literals[n.j]
		return ref{term.Apply(pair, a.left, a.right), 0}, ref{term.Apply(pair, b.left, b.right), n.offset()}
	},
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, n.i, 0)
		s.addRest(n.second, n.j, n.offset())
		return true
	},
}

var pair = term.Symbol(logic.WrapperIndex, "pair")

// noteExtensionality keeps an input clause whose one positive equation is between variables, unless it says
// that a function is injective.
func (s *Search) noteExtensionality(c *clause) {
	isEquation := func(l literal) bool { return l.right != nil && !l.negative }
	i := slices.IndexFunc(c.literals, isEquation)
	if i < 0 || c.hasMarker || c.literals[i].left.Head() != nil || c.literals[i].right.Head() != nil ||
		slices.ContainsFunc(c.literals[i+1:], isEquation) {
		return
	}
	if len(c.literals) > 2 ||
		!slices.ContainsFunc(c.literals, func(l literal) bool { return l.right != nil && l.negative }) {
		s.extensional = append(s.extensional, place{clause: c, literal: int32(i)})
	}
}

func (s *Search) resolveExtensionality(given *clause, j int) {
	if l := given.literals[j]; l.left.Head() != nil && l.right.Head() != nil && !given.hasMarker {
		for _, at := range s.extensional {
			s.infer(inference{rule: &extensionality, first: at.clause, i: at.literal, second: given, j: int32(j)})
		}
	}
}
