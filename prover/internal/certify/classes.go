// The evidence for a hierarchy of classes: one derivation with a clause for each
// inclusion, and models in which the instances of every class are listed.

package certify

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// CheckClause checks the steps that are new, and that the last has no literal but those of the
// claim. It returns, in order, the Axioms of the premises that this step depends on.
func (f *Facts) CheckClause(claim logic.Clause) (axioms []int, err error) {
	if f.err != nil {
		return nil, f.err
	}
	r := f.replay
	if f.err = r.catchUp(f.derivation); f.err != nil {
		return nil, f.err
	}
	wanted, err := r.clause(claim)
	if err != nil {
		return nil, err
	}
	last := len(r.clauses) - 1
	if last < 0 || !every(r.clauses[last], func(lit literal) bool { return slices.Contains(wanted, lit) }) {
		return nil, errors.New("the last step does not conclude the claim")
	}
	seen := map[int]bool{last: true}
	for queue := []int{last}; len(queue) > 0; queue = queue[1:] {
		step := f.derivation.Steps[queue[0]]
		for _, use := range step.Uses {
			if !seen[use.Step] {
				seen[use.Step], queue = true, append(queue, use.Step)
			}
		}
		if step.Kind == proof.FromPremise || step.Kind == proof.Opposite {
			axioms = append(axioms, r.premises[step.Source].Axioms...)
		}
		if step.Kind == proof.Opposite {
			axioms = append(axioms, r.premises[step.Other].Axioms...)
		}
	}
	slices.Sort(axioms)
	return slices.Compact(axioms), nil
}

// Memberships evaluates atoms that all have the variables 0 to n-1, and otherwise only names. For each
// tuple of which some hold, it returns the places of exactly those, in order.
func (m *Memo) Memberships(
	ctx context.Context, discourse clif.Discourse, denotes map[*term.Term]int, atoms []*term.Term, n int,
) ([][]int, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if err := m.adopt(discourse, denotes); err != nil {
		return nil, err
	}
	c := compiler{interpretation: m.world, scope: map[int]int{}, markers: make([]*marker, n)}
	for i := range n {
		c.scope[i] = i
	}
	e := newEvaluator(ctx, slices.Repeat([]int{m.world.size}, n)...)
	var found [][]int
	places := map[string]int{}
	for i, atom := range atoms {
		f := primitive(c.application(atom, false))
		if c.err != nil {
			return nil, c.err
		}
		e.eachSolution(f, func() {
			var key []byte
			for _, individual := range e.values {
				key = appendInt(key, individual)
			}
			place, seen := places[string(key)]
			if !seen {
				place, places[string(key)], found = len(found), len(found), append(found, nil)
			}
			if list := found[place]; len(list) == 0 || list[len(list)-1] != i {
				found[place] = append(list, i)
			}
		})
	}
	return found, ctx.Err()
}

// eachSolution gives the open variables all values that make an atom true.
func (e *evaluator) eachSolution(atom *formula, visit func()) {
	slot := slices.Index(e.values, open)
	if slot < 0 {
		if e.holds(atom) {
			visit()
		}
		return
	}
	try := func(value int) {
		e.values[slot] = value
		e.eachSolution(atom, visit)
		e.values[slot] = open
	}
	column := slices.IndexFunc(atom.args, func(a *expression) bool { return a.slot == slot })
	rows, listed := e.candidates(atom)
	if !listed || column < 0 {
		for value := 0; value < e.sizes[slot] && e.ctx.Err() == nil; value++ {
			try(value)
		}
		return
	}
	values := make([]int, len(rows))
	for i, row := range rows {
		values[i] = row[column]
	}
	slices.Sort(values)
	for _, value := range slices.Compact(values) {
		try(value)
	}
}
