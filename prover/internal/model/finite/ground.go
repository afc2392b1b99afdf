package finite

// This file turns instances of the axioms into clauses, by a Tseitin transformation in one polarity. It is
// called for the instances that a candidate breaks, and for all those of a small formula.
//
// Grounding gives each instance of a block, that is each tuple of values for its
// free variables, a literal that implies it. An existential variable gets one
// literal for each element that may be its witness: a row of a Skolem function,
// made only for the instances that are needed.
//
// Every clause stays true as sorts grow. One that says "some element" ends in the
// sort's literal "there are more elements", which the solver assumes false.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

type grounding struct {
	schemas []schema
	// isSplitPart marks a block that splitting made; see split.go.
	isSplitPart bool
	keys        tuples
	instances   []instance
}

type instance struct {
	literal sat.Lit
	refined int32 // the last round that refined it
	// witnesses has, for each variable of an existsAnd block, a literal for each element.
	witnesses [][]sat.Lit
}

type pending struct {
	node *node
	id   int
}

func tupleBytes(width int) int { return 24 + 8*width }

// literal returns a literal that implies n in the present environment.
func (s *search) literal(n *node) sat.Lit {
	l := s.truth
	switch n.kind {
	case relation:
		t := n.table
		id, isNew := t.entries.add(s.env, n.args)
		if isNew {
			t.atoms = append(t.atoms, s.solver.NewVar())
			s.bytes += tupleBytes(len(n.args))
		}
		l = t.atoms[id]
	case graph:
		l = s.cell(n.table, n.args)[s.env[n.result]]
	case equality:
		if s.env[n.args[0]] != s.env[n.args[1]] {
			l = l.Not()
		}
	case call:
		return s.literal(s.enter(n))
	default:
		id := s.instance(n)
		return n.instances[id].literal
	}
	if n.negative {
		return l.Not()
	}
	return l
}

// instance returns the number of a block's present instance. A new one waits in
// the queue to be expanded.
func (s *search) instance(n *node) int {
	id, isNew := n.keys.add(s.env, n.free)
	if !isNew {
		return id
	}
	if id == 0 {
		s.blocks = append(s.blocks, n)
		if n.schemas == nil {
			n.schemas = s.schemas(n)
		}
	}
	dual := none
	if n.dual != nil {
		dual = n.dual.keys.find(s.env, n.free)
	}
	if dual == none {
		n.instances = append(n.instances, instance{literal: s.solver.NewVar()})
	} else {
		n.instances = append(n.instances, instance{literal: n.dual.instances[dual].literal.Not()})
	}
	s.queue = append(s.queue, pending{n, id})
	s.bytes += 80 + tupleBytes(len(n.free))
	return id
}

// expandQueued expands the instances in the queue, and those that this adds to it.
func (s *search) expandQueued() {
	for i := 0; i < len(s.queue) && !s.spend(1); i++ {
		s.expand(s.queue[i].node, s.queue[i].id)
	}
	s.queue = s.queue[:0]
}

// expand brings an instance up to the present sizes, and grounds its small schemas in full.
func (s *search) expand(n *node, id int) {
	in := &n.instances[id]
	if s.solver.Implied(in.literal.Not()) {
		return
	}
	for i, element := range n.keys.at(id) {
		s.env[n.free[i]] = element
	}
	if n.kind == existsAnd {
		if in.witnesses == nil {
			in.witnesses = make([][]sat.Lit, len(n.bound))
		}
		for i, v := range n.bound {
			if old := len(in.witnesses[i]); old < s.sizeOf(v) {
				for range s.sizeOf(v) - old {
					in.witnesses[i] = append(in.witnesses[i], s.solver.NewVar())
				}
				s.add(append(append(s.clause[:0], in.literal.Not(), s.more[s.slotSort[v]]), in.witnesses[i]...))
			}
		}
	}
	for i := range n.schemas {
		if c := &n.schemas[i]; s.isEager(n, c) {
			s.groundAll(n, id, c, c.variables)
		}
	}
}

// isEager reports whether a schema has so few instances that all are grounded in advance.
func (s *search) isEager(n *node, c *schema) bool {
	if len(c.variables) == 0 || len(c.variables) == 1 && (n.kind == existsAnd || s.isTerm(c.variables[0])) {
		return true
	}
	instances := 1
	for _, v := range c.key {
		if instances *= s.sizeOf(v); instances > s.eagerLimit {
			return false
		}
	}
	return true
}

func (s *search) groundAll(n *node, id int, c *schema, open []slot) {
	if len(open) == 0 {
		s.ground(n, id, c)
		return
	}
	for element := 0; element < s.sizeOf(open[0]) && !s.halted; element++ {
		s.env[open[0]] = int32(element)
		s.groundAll(n, id, c, open[1:])
	}
}

// ground adds the clause of a schema for the present environment, unless it is there already.
func (s *search) ground(n *node, id int, c *schema) {
	s.spend(2 + 2*len(c.parts))
	if _, isNew := c.done.add(s.env, c.key); !isNew {
		return
	}
	s.bytes += tupleBytes(len(c.key))
	clause := s.clause[:0]
	if in := &n.instances[id]; n.kind == forallOr || len(c.variables) == 0 {
		clause = append(clause, in.literal.Not())
	} else {
		for _, v := range c.variables {
			clause = append(clause, in.witnesses[slices.Index(n.bound, v)][s.env[v]].Not())
		}
	}
	for _, part := range c.parts {
		l := s.literal(part)
		if s.solver.Implied(l) {
			return
		}
		clause = append(clause, l)
	}
	s.add(clause)
}

// add gives a clause to the solver, and keeps the slice as the buffer for the next one.
func (s *search) add(clause []sat.Lit) {
	s.solver.AddClause(clause...)
	s.clause = clause
	s.spend(len(clause))
	s.checkMemory()
}

// refine grounds up to limit instances of n that are false in the candidate, as n itself must be. The new
// clauses either exclude the candidate, or keep the solver from making n true while its atoms stay as they
// are.
func (s *search) refine(n *node, limit int) {
	for n.kind == call {
		n = s.enter(n)
	}
	if n.block == nil {
		return
	}
	id := s.instance(n)
	in := &n.instances[id]
	if int(in.refined) == s.round {
		return
	}
	in.refined = int32(s.round)
	trueForSolver := s.solver.Value(in.literal)
	if n.kind == forallOr {
		if !trueForSolver {
			limit = 1
		}
		s.cases(n, func() bool {
			s.refineCase(n, id)
			limit--
			return limit == 0
		})
		return
	}
	if len(n.bound) > 0 && !trueForSolver {
		return
	}
	for i, witnesses := range in.witnesses {
		s.env[n.bound[i]] = int32(slices.IndexFunc(witnesses, s.solver.Value))
	}
	if len(in.witnesses) < len(n.bound) {
		return // new in this round, with the literal of its dual
	}
	for i, part := range n.parts {
		if !s.holds(part) {
			s.ground(n, id, &n.schemas[i])
			s.refine(part, limit)
		}
	}
}

// refineCase grounds the case in the environment, in which every part of a forallOr block is false.
func (s *search) refineCase(n *node, id int) {
	s.ground(n, id, &n.schemas[0])
	for _, part := range n.schemas[0].parts {
		if part.block != nil && part.isSplitPart {
			s.refineCase(part, s.instance(part))
		} else {
			s.refine(part, refinementsPerBlock)
		}
	}
}
