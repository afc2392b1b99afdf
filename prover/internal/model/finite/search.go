package finite

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/sat"
)

const (
	// In one round an axiom gets this many false instances, and more once it has
	// many. A block inside it gets at most innerRepairs.
	axiomRepairs = 200
	innerRepairs = 16
	// Grounding in advance pays once the solver has to work, so each conflict
	// widens what counts as narrow, up to a limit.
	narrowPerConflict = 50
	widestNarrow      = 20_000
	// conflictsPerCall is how often the solver returns for a look at effort and memory.
	conflictsPerCall = 500
)

// A search is one solver with its grounding, at sizes that only grow.
type search struct {
	compiler
	solver *sat.Solver
	truth  sat.Lit
	roots  []root
	blocks []*node // those with instances
	// narrow is the most instances that a schema may have to be grounded in advance.
	narrow int

	bounds []int     // by given sort: its size, which its rigid sorts have and no other exceeds
	size   []int     // by inferred sort
	more   []sat.Lit // by inferred sort: it has more elements than its size
	// exact says that every model is at least as large as bounds.
	exact bool
	// reluctance ranks the given sorts that could grow. The lowest does.
	reluctance func(given Sort, size int) int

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
	node   *node
	tables []*table
	held   int // the last round in which it held, at the present sizes
}

// newSearch starts at the given sizes or, if they are nil, at the least that the pinned constants need.
func newSearch(p *pace.Pacer, t *theory, memory, narrow int, sizes []int) *search {
	s := &search{
		compiler: newCompiler(p, t), solver: sat.New(), memory: memory, narrow: narrow, exact: sizes == nil,
		bounds: slices.Repeat([]int{1}, t.problem.Sorts), size: make([]int, len(t.sorts)), more: make([]sat.Lit, len(t.sorts)),
	}
	s.reluctance = func(_ Sort, size int) int { return size }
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
	s.drain()
	return s
}

func (s *search) assert(n *node) {
	if n.kind == some && len(n.bound) == 0 {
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
		if sort.rigid {
			size = s.bounds[sort.given]
		}
		if size > s.size[i] {
			if s.size[i] > 0 {
				s.solver.AddClause(s.more[i])
			}
			s.size[i], s.more[i] = size, s.solver.NewVar()
		}
	}
	s.narrow = max(s.narrow, min(narrowPerConflict*s.solver.Conflicts(), widestNarrow))
	s.extendCells()
	for _, n := range s.blocks {
		for id := range n.instances {
			s.queue = append(s.queue, pending{n, id})
		}
	}
	s.drain()
	for i := range s.roots {
		s.roots[i].held = 0
	}
}

// grow answers a refutation of the present sizes. Every model is too large for
// some sort that the refutation blames, so those are the ones to grow: first any
// that lag behind their given sort, and else the least reluctant given sort itself.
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
		rank := func(i int) int { return s.reluctance(s.sorts[i].given, s.size[i]) }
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

// A progress is how a spell of search ended.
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

// check reports whether the solver's model satisfies the axioms, and repairs those that it breaks.
func (s *search) check() bool {
	s.round++
	for i := range s.tables {
		s.tables[i].read(s.solver, s.round)
		s.spend(1 + s.tables[i].entries.count/8)
	}
	isModel := true
	for i := range s.roots {
		r := &s.roots[i]
		if r.held > 0 && r.tables == nil {
			r.tables = reads(r.node, map[*node]bool{}, []*table{})
		}
		changed := r.held == 0 || slices.ContainsFunc(r.tables, func(t *table) bool { return t.changed > r.held })
		if !changed || s.holds(r.node) {
			r.held = s.round
			continue
		}
		isModel, r.held = false, 0
		limit := axiomRepairs
		if r.node.kind == all {
			limit += r.node.schemas[0].done.count / 4
		}
		s.repair(r.node, limit)
	}
	s.drain()
	return isModel
}

// reads adds the tables on which the truth of n depends.
func reads(n *node, visited map[*node]bool, tables []*table) []*table {
	switch {
	case n.kind == call:
		return reads(n.body, visited, tables)
	case n.block != nil && !visited[n]:
		visited[n] = true
		for _, part := range n.parts {
			tables = reads(part, visited, tables)
		}
	case n.table != nil && !slices.Contains(tables, n.table):
		tables = append(tables, n.table)
	}
	return tables
}
