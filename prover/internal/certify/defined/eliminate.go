// Quantifier elimination. A tableau splits the formula into cubes, which are conjunctions of
// constraints. A variable leaves a cube by an equation if there is one, and otherwise by the method
// of Fourier and Motzkin. Over the integers that is exact only with coefficients of 1 on one side,
// and Cooper's method does the rest.

package defined

import "slices"

// A cube has no ground constraint, and none that another implies by itself.
type cube []constraint

type eliminator struct {
	integers bool
	poll     func()
}

// with returns a new cube that has the constraints too, or false if it plainly has no solution.
func (e eliminator) with(old cube, more ...constraint) (cube, bool) {
	out := append(make(cube, 0, len(old)+len(more)), old...)
	for _, c := range more {
		c = c.reduced(e.integers)
		implied, refuted := out.settles(c)
		if refuted {
			return nil, false
		} else if !implied {
			out = append(slices.DeleteFunc(out, func(d constraint) bool { weaker, _ := c.settles(d); return weaker }), c)
		}
	}
	return out, true
}

func (k cube) settles(c constraint) (implied, refuted bool) {
	if c.isGround() {
		return c.holdsAt(c.row[0]), !c.holdsAt(c.row[0])
	}
	for _, known := range k {
		if implied, refuted = known.settles(c); implied || refuted {
			break
		}
	}
	return implied, refuted
}

// exists returns a formula that is equivalent to f with the variables from first on existentially quantified.
func (e eliminator) exists(first int, f *formula) *formula {
	if f.last < first {
		return f
	}
	var found []*formula
	var plain []cube // those that were found with nothing beside them
	isValid := !e.split(first, nil, []*formula{f}, func(k cube, rest *formula) bool {
		if slices.ContainsFunc(plain, k.implies) {
			return true
		}
		if rest == verum {
			plain = append(slices.DeleteFunc(plain, func(old cube) bool { return old.implies(k) }), k)
		} else {
			found = append(found, allOf(k.formula(), rest))
		}
		return len(k) > 0 || rest != verum
	})
	if isValid {
		return verum
	}
	for _, k := range plain {
		found = append(found, k.formula())
	}
	return anyOf(found...)
}

func (k cube) formula() *formula {
	return join(and, len(k), func(i int) *formula { return newAtom(k[i]) })
}

func (k cube) implies(other cube) bool {
	return !slices.ContainsFunc(other, func(c constraint) bool { implied, _ := k.settles(c); return !implied })
}

// split yields the disjuncts of the result for the conjunction of k and the pending formulas: each a
// cube and a formula, both free of the variables from first on. It returns false as soon as yield does.
func (e eliminator) split(first int, k cube, pending []*formula, yield func(cube, *formula) bool) bool {
	e.poll()
	k, choices, ok := e.propagate(k, pending)
	if !ok || !e.isSolvable(k) {
		return true
	}
	best := -1
	for i, f := range choices {
		if f.last >= first && (best < 0 || len(f.operands) < len(choices[best].operands)) {
			best = i
		}
	}
	if best < 0 {
		return e.project(first, k, func(projection cube) bool { return yield(projection, allOf(choices...)) })
	}
	others := slices.Concat(choices[:best], choices[best+1:])
	for _, choice := range choices[best].operands {
		if !e.split(first, k, append(slices.Clip(others), choice), yield) {
			return false
		}
		// The later cases need not cover this one again.
		if choice.connective == atom && choice.constraint.comparison < equal {
			others = append(others, not(choice))
		}
	}
	return true
}

// propagate adds to the cube what the formulas force, and returns the disjunctions that are left.
func (e eliminator) propagate(k cube, pending []*formula) (_ cube, choices []*formula, ok bool) {
	for {
		f := join(and, len(pending), func(i int) *formula { return e.simplified(pending[i], k) })
		if f == falsum {
			return nil, nil, false
		}
		var forced []constraint
		pending = nil
		for _, conjunct := range allOperands(f) {
			if conjunct.connective == atom {
				forced = append(forced, conjunct.constraint)
			} else {
				pending = append(pending, conjunct)
			}
		}
		if len(forced) == 0 {
			return k, pending, true
		}
		if k, ok = e.with(k, forced...); !ok {
			return nil, nil, false
		}
	}
}

func allOperands(f *formula) []*formula {
	if f.connective == and {
		return f.operands
	}
	return []*formula{f}
}

// simplified returns f without the atoms that the cube settles.
func (e eliminator) simplified(f *formula, k cube) *formula {
	if f.connective != atom {
		return join(f.connective, len(f.operands), func(i int) *formula { return e.simplified(f.operands[i], k) })
	}
	if e.integers && f.constraint.comparison == less {
		return e.simplified(newAtom(f.constraint.reduced(true)), k)
	}
	if implied, refuted := k.settles(f.constraint); implied || refuted {
		return truth(implied)
	}
	return f
}

func (e eliminator) isSolvable(k cube) bool {
	return !e.project(1, k, func(cube) bool { return false })
}

// An occurrence sorts the constraints of a cube by how they bound one variable.
type occurrence struct {
	variable                                 int
	lower, upper, equations, divisions, rest cube
}

func (k cube) occurrence(v int) occurrence {
	o := occurrence{variable: v}
	for _, c := range k {
		switch coefficient := c.row.at(v); {
		case coefficient == 0:
			o.rest = append(o.rest, c)
		case c.comparison == equal:
			o.equations = append(o.equations, c)
		case c.comparison == divisible:
			o.divisions = append(o.divisions, c)
		case coefficient < 0:
			o.lower = append(o.lower, c)
		default:
			o.upper = append(o.upper, c)
		}
	}
	return o
}

// cheapest returns the variable from first on whose elimination adds the fewest constraints, or 0 if there is none.
func (k cube) cheapest(first int) (best int) {
	end, least := 0, 0
	for _, c := range k {
		end = max(end, len(c.row))
	}
	for v := first; v < end; v++ {
		lower, upper := 0, 0
		for _, c := range k {
			switch coefficient := c.row.at(v); {
			case coefficient != 0 && c.comparison == equal:
				return v
			case coefficient < 0:
				lower++
			case coefficient > 0:
				upper++
			}
		}
		if lower+upper > 0 && (best == 0 || lower*upper < least) {
			best, least = v, lower*upper
		}
	}
	return best
}

// project yields cubes whose disjunction is k with the variables from first on eliminated.
// It reports false once yield has.
func (e eliminator) project(first int, k cube, yield func(cube) bool) bool {
	v := k.cheapest(first)
	if v == 0 {
		return yield(k)
	}
	e.poll()
	o := k.occurrence(v)
	goOn := func(consequences []constraint) bool {
		next, ok := e.with(o.rest, consequences...)
		return !ok || e.project(first, next, yield)
	}
	hasFactor := func(c constraint) bool { return abs(c.row[v]) > 1 }
	switch {
	case len(o.equations) > 0:
		return goOn(e.solve(v, o.equations[0].row, slices.Concat(o.equations[1:], o.lower, o.upper, o.divisions)))
	case !e.integers,
		len(o.divisions) == 0 && (!slices.ContainsFunc(o.lower, hasFactor) || !slices.ContainsFunc(o.upper, hasFactor)):
		return goOn(o.shadow())
	}
	return e.cooper(o, goOn)
}

// solve returns the constraints with v replaced by its value in the equation r = 0.
func (e eliminator) solve(v int, r row, constraints cube) []constraint {
	if r[v] < 0 {
		r = r.negated()
	}
	var out []constraint
	for _, c := range constraints {
		out = append(out, constraint{c.comparison, combine(r[v], c.row, -c.row[v], r), times(c.modulus, r[v])})
	}
	if e.integers && r[v] > 1 {
		out = append(out, constraint{divisible, combine(1, r, -r[v], variable(v)), r[v]})
	}
	return out
}

// shadow says that each lower bound lies below each upper bound.
func (o occurrence) shadow() (out []constraint) {
	for _, lower := range o.lower {
		for _, upper := range o.upper {
			sum := combine(upper.row[o.variable], lower.row, -lower.row[o.variable], upper.row)
			out = append(out, constraint{comparison: min(lower.comparison, upper.comparison), row: sum})
		}
	}
	return out
}

// cooper tries finitely many values. The divisions repeat with some period, so the least solution
// lies within one period of a lower bound. If one side has no bound, only the divisions matter.
func (e eliminator) cooper(o occurrence, goOn func([]constraint) bool) bool {
	v, period := o.variable, int64(1)
	for _, c := range o.divisions {
		period = times(period, c.modulus/gcd(period, c.modulus))
	}
	starts, constraints := o.lower, slices.Concat(o.lower, o.upper, o.divisions)
	if len(o.lower) == 0 || len(o.upper) == 0 {
		starts, constraints = cube{{row: variable(v).negated()}}, o.divisions
	}
	for _, start := range starts {
		for offset := range cases(times(period, -start.row[v])) {
			if !goOn(e.solve(v, start.row.plus(int64(offset)), constraints)) {
				return false
			}
		}
	}
	return true
}
