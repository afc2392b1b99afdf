package sat

// A tracing solver records how it derives each clause, in the manner of the LRAT
// format, so that a checker can replay a refutation with no search.

import "slices"

// A Lemma is a clause that follows from its premises by unit propagation. With
// all its literals false, each premise in turn has exactly one literal that is
// not false, which becomes true; the last premise has none.
type Lemma struct {
	// ID numbers the lemmas of a refutation in order, after the input clauses.
	ID     int
	Clause []Lit
	// Premises holds ids of input clauses, from AddClause, and of earlier lemmas.
	Premises []int
}

// A step is the place of a derivation in the trace or, if negative, the bitwise
// complement of the id of an input clause.
type step int32

func inputStep(id int) step { return ^step(id) }

type derivation struct {
	clause   []Lit
	premises []step
}

type trace struct {
	derivations []derivation
	units       map[Lit]step // the unit clause of each literal that is true at level 0
	empty       step
}

// NewTracing returns a solver that can give a [Solver.Refutation]. It keeps
// every clause that it ever learns.
func NewTracing() *Solver {
	s := New()
	s.trace = &trace{units: make(map[Lit]step)}
	return s
}

func (t *trace) derive(clause []Lit, premises []step) step {
	t.derivations = append(t.derivations, derivation{slices.Clone(clause), premises})
	return step(len(t.derivations) - 1)
}

// traceStrengthened derives the kept part of a clause whose other literals are false at level 0.
func (s *Solver) traceStrengthened(source step, kept, literals []Lit) step {
	var premises []step
	for _, l := range literals {
		if !slices.Contains(kept, l) {
			premises = append(premises, s.trace.units[l.Not()])
		}
	}
	if len(premises) == 0 && len(kept) > 0 {
		return source
	}
	return s.trace.derive(kept, append(premises, source))
}

func (s *Solver) source(c ref) step { return step(s.arena[c+sourceWord]) }

// traceUnits derives the literals propagated at level 0, and the empty clause if they conflict.
func (s *Solver) traceUnits(from int, conflict ref) {
	for _, l := range s.trail[from:] {
		if c := s.assigned[l>>1].reason; c != noClause {
			s.trace.units[l] = s.traceStrengthened(s.source(c), []Lit{l}, s.literals(c))
		}
	}
	if conflict != noClause {
		s.trace.empty = s.traceStrengthened(s.source(conflict), nil, s.literals(conflict))
	}
}

// traceLearned lists the reasons that lie between a learned clause and its conflict, causes first.
func (s *Solver) traceLearned(clause []Lit, conflict ref) step {
	a := &s.analysis
	for _, l := range clause {
		a.mark(int32(l>>1), seen)
	}
	var premises []step
	var visit func(c ref)
	visit = func(c ref) {
		for _, l := range s.literals(c) {
			v := int32(l >> 1)
			if a.marks[v] != 0 {
				continue
			}
			a.mark(v, seen)
			if at := s.assigned[v]; at.level == 0 {
				premises = append(premises, s.trace.units[l.Not()])
			} else {
				visit(at.reason)
			}
		}
		premises = append(premises, s.source(c))
	}
	visit(conflict)
	a.unmark()
	return s.trace.derive(clause, premises)
}

// Refutation returns the lemmas that the empty clause needs, ending in that
// clause. It returns nil unless the solver is tracing and has found that its
// clauses have no model, whatever the assumptions.
func (s *Solver) Refutation() []Lemma {
	if s.trace == nil || !s.refuted {
		return nil
	}
	derivations := s.trace.derivations[:s.trace.empty+1]
	used := make([]bool, len(derivations))
	used[s.trace.empty] = true
	for i, d := range slices.Backward(derivations) {
		for _, premise := range d.premises {
			if used[i] && premise >= 0 {
				used[premise] = true
			}
		}
	}
	var lemmas []Lemma
	ids := make([]int, len(derivations))
	for i, d := range derivations {
		if !used[i] {
			continue
		}
		ids[i] = s.added + len(lemmas)
		premises := make([]int, len(d.premises))
		for j, premise := range d.premises {
			if premise < 0 {
				premises[j] = int(^premise)
			} else {
				premises[j] = ids[premise]
			}
		}
		lemmas = append(lemmas, Lemma{ID: ids[i], Clause: d.clause, Premises: premises})
	}
	return lemmas
}
