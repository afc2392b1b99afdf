package chase

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

// The symbols of every problem here.
const (
	symbolP = iota
	symbolQ
	symbolR
	symbolA
	symbolB
	symbolF
)

// A maker writes one problem.
type maker struct{ finite.Problem }

func newMaker() *maker {
	one, two := make([]finite.Sort, 1), make([]finite.Sort, 2)
	return &maker{finite.Problem{Sorts: 1, Symbols: []finite.Symbol{
		{Args: one, Result: finite.Truth}, {Args: one, Result: finite.Truth}, {Args: two, Result: finite.Truth}, {}, {}, {Args: one},
	}}}
}

func apply(symbol int, args ...*finite.Term) *finite.Term {
	return &finite.Term{Index: symbol, Args: args}
}

func is(symbol int, args ...*finite.Term) *finite.Formula {
	return &finite.Formula{Op: finite.Atom, Left: apply(symbol, args...)}
}

func not(literal *finite.Formula) *finite.Formula {
	literal.Negative = true
	return literal
}

func joined(op finite.Op, operands ...*finite.Formula) *finite.Formula {
	return &finite.Formula{Op: op, Operands: operands}
}

func (m *maker) bind(op finite.Op, body func(x *finite.Term) *finite.Formula) *finite.Formula {
	x := len(m.Variables)
	m.Variables = append(m.Variables, 0)
	return &finite.Formula{Op: op, Variable: x, Operands: []*finite.Formula{body(&finite.Term{IsVariable: true, Index: x})}}
}

func (m *maker) random(r *rand.Rand, scope []*finite.Term, depth int) *finite.Formula {
	pick := func() *finite.Term {
		t := scope[len(scope)-1-min(r.IntN(len(scope)), r.IntN(len(scope)))]
		if r.IntN(12) == 0 {
			return apply(symbolF, t)
		}
		return t
	}
	switch choice := r.IntN(7); {
	case depth == 0:
		f := []*finite.Formula{is(symbolP, pick()), is(symbolQ, pick()), is(symbolR, pick(), pick()), {Op: finite.Equal, Left: pick(), Right: pick()}}[choice/2]
		f.Negative = r.IntN(2) == 0
		return f
	case choice < 4:
		return joined([]finite.Op{finite.And, finite.Or, finite.Or, finite.Iff}[choice], m.random(r, scope, depth-1), m.random(r, scope, r.IntN(depth)))
	default:
		return m.bind([]finite.Op{finite.Forall, finite.Exists}[r.IntN(2)], func(x *finite.Term) *finite.Formula {
			return m.random(r, append(slices.Clip(scope), x), depth-1)
		})
	}
}

func randomProblem(seed uint64) *maker {
	m, r := newMaker(), rand.New(rand.NewPCG(seed, 0))
	for range 2 + r.IntN(4) {
		m.Axioms = append(m.Axioms, m.random(r, []*finite.Term{apply(symbolA), apply(symbolB)}, 2+r.IntN(3)))
	}
	return m
}

// A world evaluates by Tarski's definition.
type world struct {
	*finite.Model
	env map[int]int
}

func (w world) value(t *finite.Term) int {
	if t.IsVariable {
		return w.env[t.Index]
	}
	var args []int
	for _, a := range t.Args {
		args = append(args, w.value(a))
	}
	for _, row := range w.Tables[t.Index] {
		if slices.Equal(row.Args, args) {
			return row.Value
		}
	}
	return 0
}

func (w world) fails(f *finite.Formula) bool { return !w.holds(f) }

func (w world) holds(f *finite.Formula) bool {
	switch f.Op {
	case finite.Atom:
		return (w.value(f.Left) == 1) != f.Negative
	case finite.Equal:
		return (w.value(f.Left) == w.value(f.Right)) != f.Negative
	case finite.And:
		return !slices.ContainsFunc(f.Operands, w.fails)
	case finite.Or:
		return slices.ContainsFunc(f.Operands, w.holds)
	case finite.Iff:
		return w.holds(f.Operands[0]) == w.holds(f.Operands[1])
	default:
		for e := range w.Sizes[0] {
			if w.env[f.Variable] = e; w.holds(f.Operands[0]) == (f.Op == finite.Exists) {
				return f.Op == finite.Exists
			}
		}
		return f.Op == finite.Forall
	}
}

// build returns a model in which it has evaluated every axiom, or nil.
func (m *maker) build(t *testing.T, options Options) *finite.Model {
	t.Helper()
	options.Memory = 1 << 24
	model := New(pace.New(t.Context()), &m.Problem, options).Run(100_000)
	if model != nil && slices.ContainsFunc(m.Axioms, world{model, map[int]int{}}.fails) {
		t.Fatalf("an axiom is false in %+v", model)
	}
	return model
}

func TestMostSmallModelsAreBuilt(t *testing.T) {
	testenv.Slow(t)
	exist, built := 0, 0
	for seed := range uint64(600) {
		m := randomProblem(seed)
		small := *m
		small.Axioms = append(slices.Clip(m.Axioms), small.bind(finite.Forall, func(x *finite.Term) *finite.Formula {
			equal := func(symbol int) *finite.Formula {
				return &finite.Formula{Op: finite.Equal, Left: x, Right: apply(symbol)}
			}
			return joined(finite.Or, equal(symbolA), equal(symbolB))
		}))
		model := m.build(t, Options{Seed: seed})
		if finite.Find(pace.New(t.Context()), &small.Problem, 1<<24, finite.Hooks{}).Model != nil {
			if exist++; model != nil {
				built++
			}
		}
	}
	if exist < 300 || 100*built < 95*exist {
		t.Errorf("%d of %d problems with a small model got one", built, exist)
	}
}

func TestTheSeedFixesTheModel(t *testing.T) {
	for seed := range uint64(100) {
		m := randomProblem(seed)
		if first, second := m.build(t, Options{Seed: 7}), m.build(t, Options{Seed: 7}); !reflect.DeepEqual(first, second) {
			t.Fatalf("problem %d: %+v, and then %+v", seed, first, second)
		}
	}
}

// A model of one problem is the start for an unrelated one, so that much must be retracted.
func TestRepairsAreModels(t *testing.T) {
	testenv.Slow(t)
	repaired := 0
	for seed := range uint64(400) {
		if old := randomProblem(seed).build(t, Options{}); old != nil {
			start := &finite.Partial{Size: old.Sizes[0], Tables: old.Tables, Open: []bool{symbolB: seed%2 == 0, symbolF: false}}
			if randomProblem(seed+1).build(t, Options{Start: start}) != nil {
				repaired++
			}
		}
	}
	if repaired < 100 {
		t.Errorf("only %d models were repaired", repaired)
	}
}

func TestARepairIsLocal(t *testing.T) {
	m := newMaker()
	m.Axioms = []*finite.Formula{
		is(symbolQ, apply(symbolA)),
		m.bind(finite.Forall, func(x *finite.Term) *finite.Formula {
			return joined(finite.Or, not(is(symbolP, x)), not(is(symbolQ, x)))
		}),
	}
	start := &finite.Partial{Size: 50, Tables: make([][]finite.Row, len(m.Symbols)), Open: make([]bool, len(m.Symbols))}
	for e := range start.Size {
		start.Tables[symbolP] = append(start.Tables[symbolP], finite.Row{Args: []int{e}, Value: 1})
	}
	if model := m.build(t, Options{Start: start}); model == nil || len(model.Tables[symbolP]) != 49 || model.Sizes[0] != 50 {
		t.Errorf("one tuple of 50 was to be retracted, but the model is %+v", model)
	}
}

func TestAContradictionIsGivenUp(t *testing.T) {
	m := newMaker()
	m.Axioms = []*finite.Formula{is(symbolP, apply(symbolA)), m.bind(finite.Forall, func(x *finite.Term) *finite.Formula { return not(is(symbolP, x)) })}
	b := New(pace.New(t.Context()), &m.Problem, Options{Memory: 1 << 24})
	if model := b.Run(1 << 30); model != nil || !b.GaveUp() {
		t.Errorf("the model is %+v, and GaveUp is %t", model, b.GaveUp())
	}
}

func TestLuby(t *testing.T) {
	for i, want := range []int{1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8} {
		if got := luby(i + 1); got != want {
			t.Errorf("luby(%d) = %d, want %d", i+1, got, want)
		}
	}
}
