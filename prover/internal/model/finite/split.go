package finite

// This file gives each block its schemas, when it is first grounded.
//
// A clause with k variables has nᵏ instances. Splitting (Claessen and Sörensson,
// "New techniques that improve MACE-style finite model finding") names the parts
// that mention a variable, when they do not mention all the others:
//
//	∀x y z (A(x,y) ∨ B(y,z))  becomes  ∀x y (A(x,y) ∨ N(y))  and  N(y) → ∀z B(y,z)

import (
	"cmp"
	"slices"
)

// A schema is a clause with variables, from which ground clauses of a block are made. It says that a guard
// implies one of the parts. For a forallOr block the guard is the block's literal. For an existsAnd block
// it says that the values of the variables are the witnesses.
type schema struct {
	variables []slot
	parts     []*node
	// key is the block's free slots and then the variables, and done has the
	// values of it that are grounded.
	key  []slot
	done tuples
}

func newSchema(n *node, variables []slot, parts []*node) schema {
	slices.SortStableFunc(parts, func(a, b *node) int { return cmp.Compare(a.cost(), b.cost()) })
	return schema{variables: variables, parts: parts, key: slices.Concat(n.free, variables)}
}

func (s *search) schemas(n *node) []schema {
	if n.kind == forallOr {
		return []schema{s.split(n)}
	}
	schemas := make([]schema, len(n.parts))
	for i, part := range n.parts {
		s.pacer.Spend(len(n.bound) * (1 + len(part.free)/32))
		variables := slices.DeleteFunc(slices.Clone(n.bound), func(v slot) bool { return !slices.Contains(part.free, v) })
		schemas[i] = newSchema(n, variables, []*node{part})
	}
	return schemas
}

// split moves variables out of a block one by one. Each time it takes the variable that shares parts with
// the fewest others.
func (s *search) split(n *node) schema {
	variables, parts := slices.Clone(n.bound), slices.Clone(n.parts)
	var neighbours []slot
	for width := len(n.free) + len(variables); !s.spend(len(variables) * len(parts)); {
		best, fewest := slot(none), width
		for _, v := range variables {
			s.pacer.Spend(len(parts) / 4)
			neighbours = neighbours[:0]
			for _, part := range parts {
				if slices.Contains(part.free, v) {
					neighbours = append(neighbours, part.free...)
				}
			}
			if k := len(slotSet(neighbours)); 0 < k && k < fewest {
				best, fewest = v, k
			}
		}
		if best == none {
			break
		}
		var inside []*node
		parts = slices.DeleteFunc(parts, func(part *node) bool {
			mentions := slices.Contains(part.free, best)
			if mentions {
				inside = append(inside, part)
			}
			return mentions
		})
		name := s.plainBlock(forallOr, []slot{best}, inside)
		name.isSplitPart, name.schemas = true, []schema{newSchema(name, name.bound, inside)}
		parts = append(parts, name)
		variables = slices.DeleteFunc(variables, func(v slot) bool { return v == best })
		width--
	}
	return newSchema(n, variables, parts)
}
