package convert

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
)

// This file warns of statements that are right, but too large for the provers of a notation.

// capacityWarnings returns at most one warning for each limit.
func (d dialect) capacityWarnings(p *problem) (warnings []clif.Diagnostic) {
	statements := slices.Concat(p.axioms, p.goal)
	warn := func(code, what string, most int, size func(formula, polarity) int) {
		for i, s := range statements {
			sign := positive
			if i >= len(p.axioms) {
				sign = negative
			}
			if n := size(s.formula, sign); most > 0 && n > most {
				warnings = append(warnings, clif.Diagnostic{
					Position: s.at, Severity: clif.Warning, Code: code,
					Message: fmt.Sprintf("this sentence has "+what+", and Prover9 and Mace4 stop with an error at more than %d",
						n, most),
				})
				return
			}
		}
	}
	greatestArity := func(f formula, _ polarity) int { return f.greatestArity() }
	warn("too-many-arguments", "a symbol with %d arguments", d.mostArguments, greatestArity)
	warn("too-many-variables", "a clause with up to %d variables", d.mostVariables, func(f formula, sign polarity) int {
		asserted, denied := f.clauseVariables()
		if sign == negative {
			return denied
		}
		return asserted
	})
	return warnings
}

func (f formula) greatestArity() (arity int) {
	var visit func([]expression)
	visit = func(terms []expression) {
		for _, e := range terms {
			arity = max(arity, len(e.args))
			visit(e.args)
		}
	}
	visit(f.terms)
	for _, operand := range f.operands {
		arity = max(arity, operand.greatestArity())
	}
	return arity
}

// clauseVariables bounds the variables in one clause of f, and in one of its negation.
// A clause of a conjunction comes from one operand, and a clause of a disjunction from each.
func (f formula) clauseVariables() (asserted, denied int) {
	for i, operand := range f.operands {
		a, d := operand.clauseVariables()
		switch {
		case f.op == clif.Not, f.op == clif.If && i == 0:
			a, d = d, a
		case f.op == clif.Iff:
			a, d = max(a, d), max(a, d)
		}
		switch f.op {
		case clif.And:
			asserted, denied = max(asserted, a), denied+d
		case clif.Iff:
			asserted, denied = asserted+a, denied+d
		default:
			asserted, denied = asserted+a, max(denied, d)
		}
	}
	switch f.op {
	case clif.Forall:
		asserted += len(f.terms)
	case clif.Exists:
		denied += len(f.terms)
	default:
	}
	return asserted, denied
}
