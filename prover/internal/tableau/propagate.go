package tableau

// What follows without a choice: each new fact is joined with the others in the bodies of rules.

import "slices"

// joinShare is the part of the effort that one join may take where only proofs are looked for.
// The join is then dropped, so that one rule cannot keep all others from their turn.
const joinShare = 64

// propagate fires facts until none is left, there is a conflict, or the effort is spent.
func (t *Tableau) propagate() {
	j := join{Tableau: t}
	for t.fired < len(t.trail) && t.conflict == nil && t.spend(1) {
		f := t.trail[t.fired]
		if t.fired++; !f.holds {
			continue
		}
		if t.replaceEquals(f); t.conflict == nil {
			t.eachTrigger(f, func(tr trigger) { j.start(tr, f) })
		}
	}
}

// A join finds the instances of one rule's body.
type join struct {
	*Tableau
	rule   *rule
	values []element
	// matched has the fact for each condition, or nil. bound is a stack of the slots that have values.
	matched []*fact
	bound   []int
	// floor is the effort at which the join is dropped.
	floor int
}

func (j *join) start(tr trigger, f *fact) {
	j.rule, j.values, j.matched, j.bound = tr.rule, j.values[:0], j.matched[:0], j.bound[:0]
	for range tr.rule.variables {
		j.values = append(j.values, unbound)
	}
	for range tr.rule.body {
		j.matched = append(j.matched, nil)
	}
	if j.partial {
		j.floor = j.effort - j.allowed/joinShare
	}
	j.try(tr.condition, f)
}

// try matches a condition with a fact, and goes on to the others. It reports whether the join is to go on.
func (j *join) try(condition int, f *fact) bool {
	if j.conflict != nil || !j.spend(1) || j.effort < j.floor {
		return false
	}
	// A later fact will fire the rule itself. The facts of a partial tableau may never have their turn.
	if f.place >= j.fired && !j.partial {
		return true
	}
	depth, fits := len(j.bound), true
	for i, arg := range j.rule.body[condition].args {
		if e := arg.value(j.values); e == unbound {
			j.values[arg.slot], j.bound = f.row[i], append(j.bound, arg.slot)
		} else if e != f.row[i] {
			fits = false
			break
		}
	}
	if fits {
		j.matched[condition] = f
		j.extend()
		j.matched[condition] = nil
	}
	for _, slot := range j.bound[depth:] {
		j.values[slot] = unbound
	}
	j.bound = j.bound[:depth]
	return true
}

// extend takes next the condition with the fewest facts that could match.
func (j *join) extend() {
	best, fewest := -1, []*fact(nil)
	for i, condition := range j.rule.body {
		if j.matched[i] != nil {
			continue
		}
		j.effort--
		if a, isGround := j.groundCondition(condition); isGround {
			if a != nil && a.fact != nil && a.fact.holds {
				j.try(i, a.fact)
			}
			return
		}
		facts := j.candidates(condition)
		if len(facts) == 0 {
			return
		} else if best < 0 || len(facts) < len(fewest) {
			best, fewest = i, facts
		}
	}
	if best < 0 {
		j.fire(j.rule, j.values, j.matched)
	}
	for _, f := range fewest {
		if !j.try(best, f) {
			return
		}
	}
}

// groundCondition reports whether the values leave just one atom for a condition, and returns that if it was ever made.
func (j *join) groundCondition(p pattern) (*atom, bool) {
	if j.tables[p.predicate].isFunction {
		p.args = p.args[:len(p.args)-1]
	}
	for _, arg := range p.args {
		if arg.value(j.values) == unbound {
			return nil, false
		}
	}
	return j.lookUp(p, j.values), true
}

func (j *join) candidates(p pattern) []*fact {
	facts := j.tables[p.predicate].facts
	for i, arg := range p.args {
		if e := arg.value(j.values); e != unbound && len(facts) > 0 {
			if some := j.columns[column{p.predicate, int32(i), e}]; len(some) < len(facts) {
				facts = some
			}
		}
	}
	return facts
}

// value is for an argument that is no application.
func (a argument) value(values []element) element {
	if a.slot == noSlot {
		return a.name
	}
	return values[a.slot]
}

func instantiate(row []element, p pattern, values []element) []element {
	for _, arg := range p.args {
		row = append(row, arg.value(values))
	}
	return row
}

// lookUp returns the atom of a pattern with no applications, or nil if it was never made.
func (t *Tableau) lookUp(p pattern, values []element) *atom {
	var buffer [8]element
	return t.atoms[t.key(p.predicate, instantiate(buffer[:0], p, values))]
}

// ground is like lookUp, but makes the atom.
func (t *Tableau) ground(p pattern, values []element) *atom {
	var buffer [8]element
	return t.atom(p.predicate, instantiate(buffer[:0], p, values))
}

// evaluate returns the atom of a head's pattern, and appends the values of functions that it used.
// If some application has no value yet, it returns that application instead.
func (t *Tableau) evaluate(p *pattern, values []element, used []*fact) (a *atom, isWhole bool, _ []*fact) {
	var buffer [8]element
	row := buffer[:0]
	for _, arg := range p.args {
		if arg.application == nil {
			row = append(row, arg.value(values))
			continue
		}
		if a, isWhole, used = t.evaluate(arg.application, values, used); !isWhole || a.fact == nil {
			return a, false, used
		}
		row, used = append(row, a.fact.value()), append(used, a.fact)
	}
	return t.atom(p.predicate, row), true, used
}

// fire draws the conclusion of a rule whose body the facts match, or makes it a goal. It keeps neither slice.
func (t *Tableau) fire(r *rule, values []element, body []*fact) {
	if next := t.conclude(r, values, body); next != nil {
		t.effort -= factCost
		t.goals = append(t.goals, goal{rule: r, values: slices.Clone(values), body: slices.Clone(body)})
	}
}

// conclude returns nil if the head holds, can be made to hold in just one way, or is in conflict. Otherwise
// it returns the atom to guess next: a literal of the head or, if none is ready, an application in one.
func (t *Tableau) conclude(r *rule, values []element, body []*fact) *atom {
	var buffer [8]*fact
	var literal, application *atom
	used, open := buffer[:0], 0
	for i := range r.head {
		var a *atom
		var isWhole bool
		switch a, isWhole, used = t.evaluate(&r.head[i], values, used); {
		case !isWhole:
			if open++; application == nil {
				application = a
			}
		case a.fact == nil:
			if open++; literal == nil {
				literal = a
			}
		case a.fact.holds:
			return nil
		default:
			used = append(used, a.fact)
		}
	}
	switch {
	case open > 1 && literal != nil:
		return literal
	case application != nil:
		return application
	}
	f := &fact{atom: literal, holds: true, rule: r, values: slices.Clone(values), parents: slices.Concat(body, used)}
	if literal != nil {
		t.assert(f)
		return nil
	}
	for _, parent := range f.parents {
		f.basis = jointBasis(f.basis, parent.basis)
	}
	t.conflict = []*fact{f}
	return nil
}

// replaceEquals copies facts to equal elements.
// That is quadratic in the size of a class of equals, and those are small.
func (t *Tableau) replaceEquals(f *fact) {
	for place, e := range f.args {
		for _, equation := range t.elements[e].equations {
			t.replace(f, place, equation)
		}
	}
	if f.predicate != equality || f.args[0] == f.args[1] {
		return
	}
	left, right := &t.elements[f.args[0]], &t.elements[f.args[1]]
	if left.isValue && right.isValue {
		t.conflict = []*fact{f}
		return
	}
	if t.mergesByReuse(f) {
		t.conflict, t.unwanted = []*fact{f}, true
		return
	}
	for _, other := range left.facts {
		for place, e := range other.args {
			if e == f.args[0] {
				t.replace(other, place, f)
			}
		}
	}
}

// replace puts the right side of an equation in one place of a fact.
func (t *Tableau) replace(f *fact, place int, equation *fact) {
	if !t.spend(2) {
		return
	}
	args := slices.Clone(f.args)
	args[place] = equation.args[1]
	copied := &fact{atom: t.atom(f.predicate, args), holds: true, parents: []*fact{f, equation}}
	if t.tables[f.predicate].isFunction {
		if old := copied.fact; old != nil {
			copied.atom, copied.parents = t.atom(equality, []element{f.value(), old.value()}), append(copied.parents, old)
		} else {
			args = append(args, f.value())
			copied.row = args
		}
	}
	t.assert(copied)
}
