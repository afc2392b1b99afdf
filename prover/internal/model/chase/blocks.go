package chase

// This file turns existential quantifiers into rules, for rules.go.
//
// Witnesses are chosen one at a time. In a run of existential quantifiers, the variable that
// most conjuncts mention comes first, so that a bad choice fails before the others are tried.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A block is a conjunction under existential quantifiers.
type block struct {
	bound []argument
	parts []conjunct
}

type conjunct struct {
	signed
	free []argument
}

func newBlock(f signed) block {
	var b block
	b.add(f)
	return b
}

func (b *block) add(f signed) {
	switch f.op() {
	case finite.Exists:
		b.bound = append(b.bound, argument(f.Variable))
		fallthrough
	case finite.And:
		for _, g := range f.operands() {
			b.add(g)
		}
	default:
		b.parts = append(b.parts, conjunct{f, freeVariables(f.Formula)})
	}
}

func (b block) mentions(v argument) int {
	n := 0
	for _, part := range b.parts {
		if slices.Contains(part.free, v) {
			n++
		}
	}
	return n
}

// split divides b into blocks that share no bound variable. A conjunct with none is a block by itself.
func (b block) split(cost *budget) []block {
	var blocks []block
	for _, part := range b.parts {
		cost.scan(len(b.parts) + len(b.bound)*(1+len(part.free)))
		joined := block{parts: []conjunct{part}}
		joined.bound = slices.DeleteFunc(slices.Clone(b.bound), func(v argument) bool {
			return !slices.Contains(part.free, v)
		})
		blocks = slices.DeleteFunc(blocks, func(other block) bool {
			shares := slices.ContainsFunc(other.bound, func(v argument) bool { return slices.Contains(part.free, v) })
			if shares {
				joined = block{
					bound: slices.Concat(other.bound, joined.bound), parts: slices.Concat(other.parts, joined.parts),
				}
			}
			return shares
		})
		slices.Sort(joined.bound)
		joined.bound = slices.Compact(joined.bound)
		blocks = append(blocks, joined)
	}
	return blocks
}

// existentialFor returns an existential atom that implies the block, and adds its rules if it is new.
func (c *program) existentialFor(b block, isInner bool) pattern {
	parts := make([]signed, len(b.parts))
	for i, part := range b.parts {
		parts[i] = part.signed
	}
	kind := byte('o')
	if isInner {
		kind = 'i'
	}
	key, free := keyOfFormulas(kind, b.bound, parts...)
	if known := c.auxiliaries[key]; known != nil {
		return pattern{known, free}
	}
	first := slices.MaxFunc(b.bound, func(v, w argument) int {
		c.scan(4 * len(b.parts))
		return b.mentions(v) - b.mentions(w)
	})
	name, witness := c.existential(free, first)
	name.relation.isInner, c.auxiliaries[key] = isInner, name.relation
	b.bound = slices.DeleteFunc(slices.Clone(b.bound), func(v argument) bool { return v == first })
	rules := len(c.rules)
	for _, inner := range b.split(&c.budget) {
		k := clause{body: []pattern{witness}}
		if c.spend(10 * len(b.parts)) {
			break
		} else if len(inner.bound) == 0 {
			c.assert(k, []signed{inner.parts[0].signed}, maxProduct)
			continue
		}
		k.heads = []pattern{c.existentialFor(inner, true)}
		c.addRule(k)
		name.relation.inner = slices.Concat(name.relation.inner,
			[]*relation{k.heads[0].relation}, k.heads[0].relation.inner)
	}
	c.noteDefiningRules(witness, rules)
	return name
}
