package finite

// This file is the loop of one search, a counterexample-guided abstraction refinement:
//
//   - The SAT solver gets the clauses grounded so far, and assumes that no sort has more elements.
//   - If they are unsatisfiable, the sorts whose assumptions the refutation used grow by one element.
//   - Otherwise the solver's model is a candidate, and the axioms are evaluated in it (evaluate.go). If all
//     hold, it is a model. If not, some false instances are grounded (ground.go), and the loop goes on.
//
// A formula with few instances is not worth this lazy treatment, and is grounded eagerly.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/sat"
)

const (
	// In one round, refinementsPerAxiom false instances of an axiom are grounded, and more once it has
	// many. For a block inside an axiom, at most refinementsPerBlock are.
	refinementsPerAxiom = 200
	refinementsPerBlock = 16
	// Eager grounding pays once the solver has to work. So each conflict raises the eagerLimit of the
	// search by eagerPerConflict, up to maxEagerLimit.
	eagerPerConflict = 50
	maxEagerLimit    = 20_000
	// conflictsPerCall is the number of conflicts after which the solver returns, so that effort and memory
	// can be checked.
	conflictsPerCall = 500
)

// A search is one solver with its grounding, at sizes that only grow.
type search struct {
	compiler
	solver *sat.Solver
	truth  sat.Lit
	roots  []root
	blocks []*node // those with instances
	// eagerLimit is the most instances that a schema may have to be grounded eagerly.
	eagerLimit int

	bounds []int     // by given sort: the size of its non-monotone parts, which no other part exceeds
	size   []int     // by inferred sort
	more   []sat.Lit // by inferred sort: it has more elements than its size
	// exact says that every model is at least as large as bounds.
	exact bool
	// growthCost ranks the given sorts that could grow. The one with the lowest cost does.
	growthCost func(given Sort, size int) int

	round  int
	queue  []pending
	clause []sat.Lit
	saved  []int32

	work, bytes, memory int
	// halted says that the pacer or lack of memory has ended the search. From
	// then on nothing that it computes means anything.
	halted bool
}

// A root is an axiom.
type root struct {
	node     *node
	tables   []*table
	lastHeld int // the last round in which it held, at the present sizes
}

// newSearch starts at the given sizes or, if they are nil, at the least that the pinned constants need.
func newSearch(p *pace.Pacer, t *theory, memory, eagerLimit int, sizes []int) *search {
	s := &search{
		compiler: newCompiler(p, t), solver: sat.New(), memory: memory, eagerLimit: eagerLimit, exact: sizes == nil,
		bounds: slices.Repeat([]int{1}, t.problem.Sorts), size: make([]int, len(t.sorts)),
		more: make([]sat.Lit, len(t.sorts)),
	}
	s.growthCost = func(_ Sort, size int) int { return size }
	s.truth = s.solver.NewVar()
	s.solver.AddClause(s.truth)
	if sizes == nil {
		for _, sort := range t.sorts {
			sizes = append(sizes, max(1, sort.pinned))
		}
	}
	s.resize(sizes)
	for _, f := range t.axioms {
		if s.spend(50) {
			break
		}
		s.assert(s.compile(f, false))
	}
	s.expandQueued()
	return s
}

// assert makes a compiled axiom true in the solver, and lists it for evaluation if it is more than an atom.
func (s *search) assert(n *node) {
	if n.kind == existsAnd && len(n.bound) == 0 {
		for _, part := range n.parts {
			s.assert(part)
		}
		return
	}
	s.solver.AddClause(s.literal(n))
	if n.kind >= call {
		s.roots = append(s.roots, root{node: n})
	}
}

func (s *search) sizeOf(v slot) int { return s.size[s.slotSort[v]] }

// spend records work, and reports whether the search has halted.
func (s *search) spend(work int) bool {
	s.work += work
	if s.pacer.Stop(work) {
		s.halted = true
	}
	return s.halted
}

func (s *search) effort() int { return s.work + s.solver.Work() }

func (s *search) checkMemory() {
	if s.bytes+s.solver.Bytes() > s.memory {
		s.halted = true
	}
}

// resize grows the sorts to at least the given sizes, and extends the grounding.
func (s *search) resize(sizes []int) {
	for i, sort := range s.sorts {
		s.bounds[sort.given] = max(s.bounds[sort.given], sizes[i])
	}
	for i, sort := range s.sorts {
		size := sizes[i]
		if sort.nonMonotone {
			size = s.bounds[sort.given]
		}
		if size > s.size[i] {
			if s.size[i] > 0 {
				s.solver.AddClause(s.more[i])
			}
			s.size[i], s.more[i] = size, s.solver.NewVar()
		}
	}
	s.eagerLimit = max(s.eagerLimit, min(eagerPerConflict*s.solver.Conflicts(), maxEagerLimit))
	s.extendCells()
	for _, n := range s.blocks {
		for id := range n.instances {
			s.queue = append(s.queue, pending{n, id})
		}
	}
	s.expandQueued()
	for i := range s.roots {
		s.roots[i].lastHeld = 0
	}
}

// grow enlarges some sorts after the present sizes have been refuted. The failed assumptions name the sorts
// that the refutation used, and every model is larger in at least one of those. If some of them are smaller
// than their given sort, they grow. Otherwise the given sort with the least growthCost does.
func (s *search) grow(failed []sat.Lit) {
	var blamed, lagging []int
	for i, sort := range s.sorts {
		if slices.Contains(failed, s.more[i].Not()) {
			blamed = append(blamed, i)
			if s.size[i] < s.bounds[sort.given] {
				lagging = append(lagging, i)
			}
		}
	}
	if len(lagging) == 0 {
		rank := func(i int) int { return s.growthCost(s.sorts[i].given, s.size[i]) }
		chosen := s.sorts[slices.MinFunc(blamed, func(a, b int) int { return rank(a) - rank(b) })].given
		for _, i := range blamed {
			if s.sorts[i].given == chosen {
				lagging = append(lagging, i)
			} else {
				s.exact = false
			}
		}
	}
	sizes := slices.Clone(s.size)
	for _, i := range lagging {
		sizes[i]++
	}
	s.resize(sizes)
}

// A progress says why [search.run] returned.
type progress uint8

const (
	paused progress = iota
	grown
	satisfied
	refuted // at these sizes and all larger ones
	halted
)

// run searches at the present sizes for about the given effort.
func (s *search) run(effort int) progress {
	assumptions := make([]sat.Lit, len(s.more))
	for i, l := range s.more {
		assumptions[i] = l.Not()
	}
	for end := s.effort() + effort; s.effort() < end; {
		if s.checkMemory(); s.spend(1) {
			return halted
		}
		switch s.solver.Solve(s.pacer, conflictsPerCall, assumptions...) {
		case sat.Unsatisfiable:
			if len(s.solver.Failed()) == 0 {
				return refuted
			}
			s.grow(s.solver.Failed())
			return grown
		case sat.Satisfiable:
			if s.check() && !s.halted {
				return satisfied
			}
		}
	}
	return paused
}

// check reports whether the solver's model satisfies the axioms. For each axiom that it breaks, it grounds
// some of the false instances.
func (s *search) check() bool {
	s.round++
	for i := range s.tables {
		s.tables[i].read(s.solver, s.round)
		s.spend(1 + s.tables[i].entries.count/8)
	}
	isModel := true
	for i := range s.roots {
		r := &s.roots[i]
		if r.lastHeld > 0 && r.tables == nil {
			r.tables = tablesRead(r.node, map[*node]bool{}, []*table{})
		}
		changed := r.lastHeld == 0 || slices.ContainsFunc(r.tables, func(t *table) bool { return t.changed > r.lastHeld })
		if !changed || s.holds(r.node) {
			r.lastHeld = s.round
			continue
		}
		isModel, r.lastHeld = false, 0
		limit := refinementsPerAxiom
		if r.node.kind == forallOr {
			limit += r.node.schemas[0].done.count / 4
		}
		s.refine(r.node, limit)
	}
	s.expandQueued()
	return isModel
}

// tablesRead appends the tables on which the truth of n depends.
func tablesRead(n *node, visited map[*node]bool, tables []*table) []*table {
	switch {
	case n.kind == call:
		return tablesRead(n.body, visited, tables)
	case n.block != nil && !visited[n]:
		visited[n] = true
		for _, part := range n.parts {
			tables = tablesRead(part, visited, tables)
		}
	case n.table != nil && !slices.Contains(tables, n.table):
		tables = append(tables, n.table)
	}
	return tables
}
