package translate

// This file builds formulas with their quantifiers moved inwards (miniscoping).

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// junction returns the flat And or Or of the operands, with true and false worked out.
func junction(op logic.Op, operands ...*logic.Formula) *logic.Formula {
	flat := make([]*logic.Formula, 0, len(operands))
	for _, f := range operands {
		switch {
		case f.Op == op:
			flat = append(flat, f.Operands...)
		case f.Op == op.Dual() && len(f.Operands) == 0:
			return f
		default:
			flat = append(flat, f)
		}
	}
	if len(flat) == 1 {
		return flat[0]
	}
	return logic.NewCompound(op, flat...)
}

// guardedBy returns the connective that joins a guard to the body of a quantifier.
// The quantifier distributes over its dual.
func guardedBy(quantifier logic.Op) logic.Op {
	if quantifier == logic.Forall {
		return logic.Or
	}
	return logic.And
}

// miniscope quantifies body over v, as far inside as these laws and their duals
// allow, so that Skolem symbols get few arguments. If x is not free in B:
//
//	∀x B = B        ∀x (A ∧ C) = ∀x A ∧ ∀x C        ∀x (A ∨ B) = ∀x A ∨ B
//
// They need a range that is not empty, which holds for individuals and for sequences.
func miniscope(p *pace.Pacer, op logic.Op, v *term.Term, body *logic.Formula) *logic.Formula {
	p.Spend(1 + len(body.Free) + len(body.Operands))
	if !body.HasFree(v) {
		return body
	}
	switch body.Op {
	case guardedBy(op).Dual():
		operands := make([]*logic.Formula, len(body.Operands))
		for i, f := range body.Operands {
			operands[i] = miniscope(p, op, v, f)
		}
		return junction(body.Op, operands...)
	case guardedBy(op):
		var inside, outside []*logic.Formula
		for _, f := range body.Operands {
			if f.HasFree(v) {
				inside = append(inside, f)
			} else {
				outside = append(outside, f)
			}
		}
		if len(outside) > 0 {
			return junction(body.Op, append(outside, miniscope(p, op, v, junction(body.Op, inside...)))...)
		}
	}
	return logic.NewQuantified(op, v, body)
}
