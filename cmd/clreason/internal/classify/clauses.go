// The theorems are about clauses, and a sentence can have exponentially many. But
// each condition is broken by one literal, or by two in one clause, and two
// literals share a clause just if a disjunction joins them. So a set of clauses
// is summed up by its faults and by the few occurrences that a disjunction could
// yet bring into conflict.

package classify

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// A clauses sums up a set of clauses that is not empty; nil stands for the empty
// set, which is true. It does not change once it is built.
type clauses struct {
	faults [conditionCount]*Fault
	// positive is the atom of some positive literal.
	positive *term.Term
	uses     map[int]uses
}

// uses holds one occurrence of a variable or marker, and for each direction
// another whose neighbours on that side differ from its own, if there is one.
type uses struct {
	first fragments.Occurrence
	other [len(directions)]*fragments.Occurrence
}

var directions = [...]struct {
	fragment  fragments.Fragment
	condition Condition
	beside    func(fragments.Occurrence) term.Hedge
}{
	{fragments.UniquePostfix, UniquePostfixClauses, func(o fragments.Occurrence) term.Hedge {
		return o.In.Args()[o.Place:]
	}},
	{fragments.UniquePrefix, UniquePrefixClauses, func(o fragments.Occurrence) term.Hedge {
		return o.In.Args()[:o.Place-1]
	}},
}

// conflict returns an occurrence from u and one from v that differ in direction d.
func (u uses) conflict(v uses, d int) (a, b *fragments.Occurrence) {
	switch beside := directions[d].beside; {
	case u.first.Variable.Kind() != term.KindMarker || u.first.Place == 0 || v.first.Place == 0:
		return nil, nil
	case !slices.EqualFunc(beside(u.first), beside(v.first), term.Equal):
		return new(u.first), new(v.first)
	case u.other[d] != nil:
		return u.other[d], new(v.first)
	case v.other[d] != nil:
		return new(u.first), v.other[d]
	default:
		return nil, nil
	}
}

func (c *clauses) fault(condition Condition, f *Fault) {
	if c.faults[condition] == nil {
		c.faults[condition] = f
	}
}

// use adds occurrences of a variable. If joined, each shares a clause with each
// of those that c has already.
func (c *clauses) use(variable int, v uses, joined bool) {
	u, seen := c.uses[variable]
	if !seen {
		c.uses[variable] = v
		return
	}
	if joined {
		violation := &fragments.Violation{Fragment: fragments.Linear, At: v.first, Other: new(u.first)}
		c.fault(LinearClauses, &Fault{Violation: violation})
	}
	for d, direction := range directions {
		a, b := u.conflict(v, d)
		if a != nil && joined {
			c.fault(direction.condition, &Fault{Violation: &fragments.Violation{Fragment: direction.fragment, At: *b, Other: a}})
		}
		if u.other[d] == nil {
			u.other[d] = b
		}
	}
	c.uses[variable] = u
}

// literal returns the clause with one literal, whose atom is Skolemised.
func literal(atom *term.Term, positive bool) *clauses {
	c := &clauses{uses: map[int]uses{}}
	if positive {
		c.positive = atom
	}
	if atom.Head() == equality {
		c.fault(NoEquality, &Fault{Atoms: term.Hedge{atom}})
	}
	for t := range atom.Subterms() {
		if t.Kind() != term.KindApplication || t.Ground() {
			continue
		}
		for place, v := range slices.Concat(term.Hedge{t.Head()}, t.Args()) {
			if v.Kind() == term.KindVariable || v.Kind() == term.KindMarker {
				c.use(v.Index(), uses{first: fragments.Occurrence{Variable: v, In: t, Place: place}}, true)
			}
		}
	}
	c.faults[LinearLiterals] = c.faults[LinearClauses]
	if positive {
		c.faults[LinearHeads] = c.faults[LinearClauses]
	}
	if atom.HasMarker() {
		for _, v := range fragments.Explain(fragments.Equation{Left: atom, Right: equality}) {
			if v.Fragment == fragments.KIF {
				c.fault(KIFClauses, &Fault{Violation: &v})
			}
			if v.Fragment == fragments.InverseKIF {
				c.fault(InverseKIFClauses, &Fault{Violation: &v})
			}
		}
	}
	return c
}

// combine returns the clauses of a disjunction, which join one clause of each
// part in every way, or else of a conjunction, which are those of all the parts.
func combine(disjunction bool, parts ...*clauses) *clauses {
	if disjunction && slices.Contains(parts, nil) {
		return nil
	}
	parts = slices.DeleteFunc(parts, func(p *clauses) bool { return p == nil })
	switch {
	case len(parts) == 1:
		return parts[0]
	case len(parts) == 0 && !disjunction:
		return nil
	}
	c := &clauses{uses: map[int]uses{}}
	for _, part := range parts {
		for condition, f := range part.faults {
			c.fault(Condition(condition), f)
		}
		if c.positive == nil {
			c.positive = part.positive
		} else if disjunction && part.positive != nil {
			c.fault(Horn, &Fault{Atoms: term.Hedge{c.positive, part.positive}})
		}
		for _, variable := range slices.Sorted(maps.Keys(part.uses)) {
			c.use(variable, part.uses[variable], disjunction)
		}
	}
	return c
}
