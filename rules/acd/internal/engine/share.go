package engine

// A subterm that a body has twice is normalised once. Both places have the same context
// unless a conjunction lies between them, and a body is never taken apart below one of those.

import "github.com/clreason/clreason/clif/term"

// findRepeats numbers the subterms that r's body repeats, equal ones alike. It leaves out constants that
// have no rules.
func (p *Program) findRepeats(r *rule) {
	seen := map[uint32]term.Hedge{}
	var visit func(t *term.Term)
	visit = func(t *term.Term) {
		if t.Kind() == term.KindVariable || len(t.Args()) == 0 && p.byFunctor[functorOf(t)] == nil && len(p.bare) == 0 {
			return
		}
		for _, earlier := range seen[t.Hash()] {
			if !term.Equal(earlier, t) {
				continue
			}
			if r.repeats == nil {
				r.repeats = map[*term.Term]int{}
			}
			if _, ok := r.repeats[earlier]; !ok {
				r.repeats[earlier] = len(r.repeats)
			}
			r.repeats[t] = r.repeats[earlier]
			return
		}
		seen[t.Hash()] = append(seen[t.Hash()], t)
		if !p.buildsWhole(t) {
			for _, a := range t.Args() {
				visit(a)
			}
		}
	}
	visit(r.Body)
}

// buildShared returns the normal form of the instance of a subterm that the body repeats.
func (e *engine) buildShared(f *firing, t *term.Term, number int) *term.Term {
	if f.shared == nil {
		f.shared = make(term.Hedge, len(f.repeats))
	}
	if result := f.shared[number]; result != nil {
		return e.duplicate(result)
	}
	fresh := e.fresh
	result := e.reduce(e.buildApplication(f, t))
	if e.fresh == fresh { // otherwise each place needs new variables of its own
		f.shared[number] = e.duplicate(result)
	}
	return result
}

// duplicate returns t for another place, with the history that it has now.
func (e *engine) duplicate(t *term.Term) *term.Term {
	if e.propagates {
		return e.history.copy(t)
	}
	return t
}
