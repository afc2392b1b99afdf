package tableau

// From a new fact to the rules that it may fire. A common relation is in thousands of rules, so a rule is also
// filed under another of its conditions, and is tried only if the fact's element meets that one somewhere.

import "slices"

// A patternIndex has a T for each predicate, and for each predicate with a name in one place.
type patternIndex[T any] struct {
	entries map[column]*T
	// named has the predicates of which some pattern has a name.
	named map[predicate]bool
}

const anyPlace = -1

// entry returns that for a pattern, by the last name among its arguments.
func (x *patternIndex[T]) entry(p pattern) *T {
	if x.entries == nil {
		x.entries, x.named = map[column]*T{}, map[predicate]bool{}
	}
	key := column{predicate: p.predicate, place: anyPlace}
	for i, arg := range p.args {
		if arg.slot == noSlot {
			key.place, key.element, x.named[p.predicate] = int32(i), arg.name, true
		}
	}
	if x.entries[key] == nil {
		x.entries[key] = new(T)
	}
	return x.entries[key]
}

// each visits the entries of all patterns that may match a fact.
func (x *patternIndex[T]) each(f *fact, visit func(*T)) {
	if x.named[f.predicate] {
		for i, e := range f.row {
			if entry := x.entries[column{f.predicate, int32(i), e}]; entry != nil {
				visit(entry)
			}
		}
	}
	if entry := x.entries[column{predicate: f.predicate, place: anyPlace}]; entry != nil {
		visit(entry)
	}
}

// A trigger is a condition of a rule, by its place in the body.
type trigger struct {
	rule      *rule
	condition int
}

// A role is a place of a predicate. An element has it if it stands there in a true fact.
type role struct {
	predicate predicate
	place     int32
}

// A guard says that the element in one place of the triggering fact must have a role.
type guard struct {
	place int32
	role  role
}

// triggers are those of one entry of the index.
type triggers struct {
	always  []trigger
	guarded map[guard][]trigger
}

// leastGuarded is the number of conditions with one predicate from which guards are quicker than trying every rule.
const leastGuarded = 16

func (t *Tableau) addTriggers(rules []*rule) {
	uses := make([]int, len(t.tables))
	for _, r := range rules {
		for _, condition := range r.body {
			uses[condition.predicate]++
		}
	}
	for _, r := range rules {
		if len(r.body) == 0 {
			t.unconditional = append(t.unconditional, r)
		}
		for i, condition := range r.body {
			entry, tr := t.triggers.entry(condition), trigger{r, i}
			g, ok := r.rarestGuard(i, uses)
			if !ok || uses[condition.predicate] < leastGuarded {
				entry.always = append(entry.always, tr)
				continue
			}
			if entry.guarded == nil {
				entry.guarded = map[guard][]trigger{}
			}
			entry.guarded[g] = append(entry.guarded[g], tr)
		}
	}
}

// rarestGuard takes, of the other conditions that share a variable with one, that whose predicate has the fewest uses.
func (r *rule) rarestGuard(condition int, uses []int) (g guard, ok bool) {
	for i, other := range r.body {
		if i == condition || ok && uses[other.predicate] >= uses[g.role.predicate] {
			continue
		}
		for place, arg := range r.body[condition].args {
			if shared := slices.Index(other.args, arg); shared >= 0 && arg.slot != noSlot {
				g, ok = guard{int32(place), role{other.predicate, int32(shared)}}, true
			}
		}
	}
	return g, ok
}

func (t *Tableau) eachTrigger(f *fact, visit func(trigger)) {
	t.triggers.each(f, func(entry *triggers) {
		for _, tr := range entry.always {
			visit(tr)
		}
		if entry.guarded == nil {
			return
		}
		for place, e := range f.row {
			for _, r := range t.elements[e].roles {
				for _, tr := range entry.guarded[guard{int32(place), r}] {
					visit(tr)
				}
			}
		}
	})
}
