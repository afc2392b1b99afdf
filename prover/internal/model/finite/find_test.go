package finite

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/pace"
)

// A world is a full interpretation, with tables in row-major order.
type world struct {
	problem *Problem
	sizes   []int
	tables  [][]int
	env     []int
}

func newWorld(problem *Problem, sizes []int) *world {
	w := &world{problem: problem, sizes: sizes, env: make([]int, len(problem.Variables))}
	for _, symbol := range problem.Symbols {
		entries := 1
		for _, sort := range symbol.Args {
			entries *= sizes[sort]
		}
		w.tables = append(w.tables, make([]int, entries))
	}
	return w
}

func (w *world) value(u *Term) int {
	if u.IsVariable {
		return w.env[u.Index]
	}
	place := 0
	for i, a := range u.Args {
		place = place*w.sizes[w.problem.Symbols[u.Index].Args[i]] + w.value(a)
	}
	return w.tables[u.Index][place]
}

func (w *world) fails(f *Formula) bool { return !w.holds(f) }

func (w *world) holds(f *Formula) bool {
	switch f.Op {
	case Atom:
		return (w.value(f.Left) == 1) != f.Negative
	case Equal:
		return (w.value(f.Left) == w.value(f.Right)) != f.Negative
	case And:
		return !slices.ContainsFunc(f.Operands, w.fails)
	case Or:
		return slices.ContainsFunc(f.Operands, w.holds)
	case Iff:
		return w.holds(f.Operands[0]) == w.holds(f.Operands[1])
	}
	for element := range w.sizes[w.problem.Variables[f.Variable]] {
		w.env[f.Variable] = element
		if w.holds(f.Operands[0]) == (f.Op == Exists) {
			return f.Op == Exists
		}
	}
	return f.Op == Forall
}

func (w *world) isModel() bool {
	d := w.problem.Distinct
	return (len(d) == 0 || w.tables[d[0]][0] != w.tables[d[1]][0]) && !slices.ContainsFunc(w.problem.Axioms, w.fails)
}

// next moves to the next interpretation, and reports whether there is one.
func (w *world) next() bool {
	for i, table := range w.tables {
		values := 2
		if sort := w.problem.Symbols[i].Result; sort != Truth {
			values = w.sizes[sort]
		}
		for j := range table {
			if table[j] = (table[j] + 1) % values; table[j] != 0 {
				return true
			}
		}
	}
	return false
}

func hasModel(problem *Problem, sizes []int) bool {
	w := newWorld(problem, sizes)
	for !w.isModel() {
		if !w.next() {
			return false
		}
	}
	return true
}

func isModel(problem *Problem, m *Model) bool {
	w := newWorld(problem, m.Sizes)
	for i, rows := range m.Tables {
		for _, row := range rows {
			place := 0
			for j, element := range row.Args {
				place = place*m.Sizes[problem.Symbols[i].Args[j]] + element
			}
			w.tables[i][place] = row.Value
		}
	}
	return w.isModel()
}

type generator struct {
	*rand.Rand
	problem *Problem
	scope   []int
}

// apply returns an application with the given result. The first symbols are a constant of each sort.
func (g *generator) apply(result Sort, depth int) *Term {
	for {
		i := g.IntN(len(g.problem.Symbols))
		symbol := g.problem.Symbols[i]
		if symbol.Result != result || depth == 0 && len(symbol.Args) > 0 {
			continue
		}
		u := &Term{Index: i}
		for _, sort := range symbol.Args {
			u.Args = append(u.Args, g.term(sort, depth-1))
		}
		return u
	}
}

func (g *generator) term(sort Sort, depth int) *Term {
	if len(g.scope) > 0 && g.IntN(4) > 0 {
		if v := g.scope[g.IntN(len(g.scope))]; g.problem.Variables[v] == sort {
			return &Term{IsVariable: true, Index: v}
		}
	}
	return g.apply(sort, depth)
}

func (g *generator) quantify(op Op, sort Sort, body func() *Formula) *Formula {
	v := len(g.problem.Variables)
	g.problem.Variables, g.scope = append(g.problem.Variables, sort), append(g.scope, v)
	f := &Formula{Op: op, Variable: v, Operands: []*Formula{body()}}
	g.scope = g.scope[:len(g.scope)-1]
	return f
}

func (g *generator) formula(depth int) *Formula {
	sort := Sort(g.IntN(g.problem.Sorts))
	op := []Op{Atom, Equal, And, Or, Or, Iff, Forall, Forall, Exists}[g.IntN(2+7*min(depth, 1))]
	switch op {
	case Atom:
		return &Formula{Op: Atom, Negative: g.IntN(2) == 0, Left: g.apply(Truth, 3)}
	case Equal:
		return &Formula{Op: Equal, Negative: g.IntN(3) > 0, Left: g.term(sort, 2), Right: g.term(sort, 2)}
	case Forall, Exists:
		return g.quantify(op, sort, func() *Formula { return g.formula(depth - 1) })
	}
	return &Formula{Op: op, Operands: []*Formula{g.formula(depth - 1), g.formula(depth - 1)}}
}

// definition has the shape of a definition of the relation, though it may be circular.
func (g *generator) definition(relation int) *Formula {
	if args := g.problem.Symbols[relation].Args; len(g.scope) < len(args) {
		return g.quantify(Forall, args[len(g.scope)], func() *Formula { return g.definition(relation) })
	}
	atom := &Formula{Op: Atom, Negative: g.IntN(4) == 0, Left: &Term{Index: relation}}
	for _, v := range g.scope {
		atom.Left.Args = append(atom.Left.Args, &Term{IsVariable: true, Index: v})
	}
	return &Formula{Op: Iff, Operands: []*Formula{atom, g.formula(2)}}
}

// The signatures are small enough to enumerate at size 3. The last two symbols are relations.
var signatures = [][]Symbol{
	{{}, {}, {}, {Args: []Sort{0}}, {Args: []Sort{0}, Result: Truth}, {Result: Truth}},
	{{}, {}, {Args: []Sort{0, 0}, Result: Truth}, {Args: []Sort{0}, Result: Truth}},
	{{}, {}, {Args: []Sort{0}}, {Args: []Sort{0}, Result: Truth}, {Args: []Sort{0}, Result: Truth}},
	{{}, {}, {Result: 1}, {Args: []Sort{0}, Result: 1}, {Args: []Sort{1}, Result: Truth}, {Args: []Sort{0}, Result: Truth}},
}

func randomProblem(seed uint64) *Problem {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1)), problem: &Problem{Sorts: 1}}
	p := g.problem
	p.Symbols = signatures[g.IntN(len(signatures))]
	if p.Symbols[2].Result == 1 {
		p.Sorts = 2
	}
	if g.IntN(5) == 0 {
		p.Distinct = []int{0, 1}
	}
	for range 1 + g.IntN(4) {
		if g.IntN(4) == 0 {
			p.Axioms = append(p.Axioms, g.definition(len(p.Symbols)-1-g.IntN(2)))
		} else {
			p.Axioms = append(p.Axioms, g.formula(1+g.IntN(4)))
		}
	}
	return p
}

// The search must find a smallest model whether it grounds nothing in advance, or everything.
func TestSearchAgainstBruteForce(t *testing.T) {
	testenv.Slow(t)
	const largest = 3
	p, seen := pace.New(t.Context()), map[string]int{}
	for seed := range uint64(4000) {
		problem := randomProblem(seed)
		for _, eagerLimit := range []int{0, 1000} {
			s, state := newSearch(p, newTheory(p, problem), 1<<28, eagerLimit, nil), grown
			for state == grown && slices.Max(s.bounds) <= largest+2 {
				state = s.run(1 << 24)
			}
			if state == paused || state == halted {
				t.Fatalf("seed %d: the search makes no progress", seed)
			}
			if state == satisfied && !isModel(problem, s.model()) {
				t.Fatalf("seed %d: the model is false", seed)
			}
			excluded := largest
			if state != refuted {
				excluded = min(largest, s.bounds[0]-1)
			}
			seen[fmt.Sprint(state, excluded)]++
			for size := 1; s.exact && size <= excluded && (size < largest || seed%8 == 0); size++ {
				if hasModel(problem, []int{size, 1}) || problem.Sorts == 2 && hasModel(problem, []int{size, 3}) {
					t.Fatalf("seed %d: a model of size %d was missed", seed, size)
				}
			}
		}
	}
	for _, outcome := range []string{fmt.Sprint(satisfied, 0), fmt.Sprint(satisfied, 1), fmt.Sprint(satisfied, 2), fmt.Sprint(refuted, largest)} {
		if seen[outcome] < 10 {
			t.Errorf("the problems lack variety: %v", seen)
		}
	}
}

// A look-ahead search starts at any sizes, and what it finds there must be a model too.
func TestLookaheadSearchesFindTrueModels(t *testing.T) {
	p := pace.New(t.Context())
	for seed := range uint64(1000) {
		problem := randomProblem(seed)
		theory := newTheory(p, problem)
		s := newSearch(p, theory, 1<<28, 10, larger(newSearch(p, theory, 1<<28, 0, nil)))
		s.resize(larger(s))
		if state := s.run(1 << 24); state == paused || state == satisfied && !isModel(problem, s.model()) {
			t.Fatalf("seed %d: state %d, and no true model", seed, state)
		}
	}
}

// successor says that f is one-to-one and misses a, which only infinite models allow.
func successor() *Problem {
	v := func(i int) *Term { return &Term{IsVariable: true, Index: i} }
	f := func(i int) *Term { return &Term{Index: 1, Args: []*Term{v(i)}} }
	forall := func(i int, body *Formula) *Formula {
		return &Formula{Op: Forall, Variable: i, Operands: []*Formula{body}}
	}
	return &Problem{Sorts: 1, Symbols: []Symbol{{}, {Args: []Sort{0}}}, Variables: make([]Sort, 3), Axioms: []*Formula{
		forall(0, &Formula{Op: Equal, Negative: true, Left: f(0), Right: &Term{}}),
		forall(1, forall(2, &Formula{Op: Or, Operands: []*Formula{
			{Op: Equal, Negative: true, Left: f(1), Right: f(2)}, {Op: Equal, Left: v(1), Right: v(2)},
		}})),
	}}
}

func TestMemoryAndCancellation(t *testing.T) {
	if got := Find(pace.New(t.Context()), successor(), 60_000, Hooks{}); got.Ending != TooLarge || got.Refuted < 3 {
		t.Errorf("with little memory: %+v", got)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := Find(pace.New(ctx), successor(), 1<<28, Hooks{}); got != (Result{Ending: Stopped}) {
		t.Errorf("cancelled: %+v", got)
	}
}

func BenchmarkTinyProblem(b *testing.B) {
	problem, p := randomProblem(1), pace.New(b.Context())
	for b.Loop() {
		Find(p, problem, 1<<28, Hooks{})
	}
}
