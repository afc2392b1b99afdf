package saturate

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// This file keeps the asserted components in step with the solver. Whenever a
// given clause is picked, every asserted component is true in one model of all
// cases, and all cases whose assertions are asserted have an asserted part. So
// the clauses in the search imply every clause that was split.

// add gives the solver a clause, unless it has it.
func (p *splitter) add(k *cases) {
	literals := k.clause()
	slices.Sort(literals)
	var key []byte
	for _, l := range literals {
		key = binary.AppendUvarint(key, uint64(l))
	}
	// The same literals can make different cases: ¬p may be a part, or p an assertion.
	for _, a := range k.source.assertions {
		key = binary.AppendUvarint(append(key, 0), uint64(a))
	}
	key = binary.BigEndian.AppendUint32(key, uint32(len(literals)))
	if p.known[string(key)] {
		return
	}
	p.known[string(key)] = true

	p.cases = append(p.cases, k)
	p.solver.AddClause(literals...)
	if len(k.parts) > 1 {
		for _, l := range slices.Concat(k.parts, k.source.assertions) {
			p.components[l].watchers = append(p.components[l].watchers, k)
		}
		p.unchecked = append(p.unchecked, k)
	}
	p.stale = true
	p.conflict = p.conflict || !p.satisfy(literals)
}

// satisfy makes the partial model satisfy a clause without the solver, if it can.
func (p *splitter) satisfy(literals []sat.Lit) bool {
	if slices.ContainsFunc(literals, func(l sat.Lit) bool { return p.truth[l] }) {
		return true
	}
	for _, l := range literals {
		if !p.truth[l.Not()] {
			p.truth[l] = true
			p.solver.Prefer(l)
			return true
		}
	}
	return false
}

// chooseComponents restores the invariant above, or finds that the cases have no model.
func (s *Search) chooseComponents() {
	p := &s.splitter
	if p.conflict {
		switch p.solver.Solve(s.pacer, sat.Unlimited) {
		case sat.Unsatisfiable:
			s.refuted = true
			return
		case sat.Unknown:
			return
		}
		p.conflict = false
		s.followModel()
	}
	for len(p.unchecked) > 0 {
		k := p.unchecked[len(p.unchecked)-1]
		p.unchecked = p.unchecked[:len(p.unchecked)-1]
		s.pacer.Stop(2)
		if p.allAsserted(k.source.assertions) && !slices.ContainsFunc(k.parts, p.isAsserted) {
			s.assert(p.lightestTrue(k.parts))
		}
	}
	p.stale = false
}

// followModel withdraws the components that the solver's new model makes false.
func (s *Search) followModel() {
	p := &s.splitter
	s.pacer.Stop(len(p.truth) / 4)
	var thawed []member
	for i := range p.truth {
		was := p.truth[i]
		if p.truth[i] = p.solver.Value(sat.Lit(i)); p.truth[i] || !was || !p.components[i].asserted {
			continue
		}
		c := &p.components[i]
		for _, d := range c.dependants {
			if d.state != deleted {
				s.remove(d, deleted)
			}
		}
		thawed = append(thawed, c.frozen...)
		p.unchecked = append(p.unchecked, c.watchers...)
		c.asserted, c.dependants, c.frozen = false, nil, nil
	}
	for _, m := range thawed {
		if m.current() && p.allAsserted(m.clause.assertions) {
			s.remove(m.clause, unprocessed)
			s.enqueue(m.clause)
		}
	}
}

func (p *splitter) isAsserted(l sat.Lit) bool { return p.components[l].asserted }

func (p *splitter) allAsserted(a assertions) bool {
	return !slices.ContainsFunc(a, func(l sat.Lit) bool { return !p.isAsserted(l) })
}

func (p *splitter) lightestTrue(parts []sat.Lit) sat.Lit {
	choice := sat.Lit(-1)
	for _, l := range parts {
		if p.truth[l] && (choice < 0 || p.components[l].pattern.weight < p.components[choice].pattern.weight) {
			choice = l
		}
	}
	return choice
}

func (s *Search) assert(name sat.Lit) {
	c := &s.splitter.components[name]
	c.asserted = true
	s.splitter.unchecked = append(s.splitter.unchecked, c.watchers...)
	s.copyLiterals(c.pattern, -1)
	d := s.allocate(inference{rule: &assertion}, int(c.pattern.variables))
	d.age, d.fromGoal, d.assertions = c.pattern.age, c.pattern.fromGoal, assertions{name}
	s.enqueue(d)
}

// register ties a clause that the search keeps to the components that it asserts.
func (p *splitter) register(c *clause) {
	for _, a := range c.assertions {
		p.components[a].dependants = append(p.components[a].dependants, c)
	}
}

// retire removes a clause that is redundant given some assertions. If it does not
// make them all itself, it comes back when one of the others is withdrawn.
func (s *Search) retire(c *clause, given assertions) {
	if given.within(c.assertions) {
		s.remove(c, deleted)
		return
	}
	s.remove(c, frozen)
	for _, a := range given {
		if !slices.Contains(c.assertions, a) {
			component := &s.splitter.components[a]
			component.frozen = append(component.frozen, member{clause: c, epoch: c.epoch})
		}
	}
}
