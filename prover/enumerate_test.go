package prover

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/uses"
)

const (
	partialOrder = `(forall (x) (le x x)) (forall (x y) (if (and (le x y) (le y x)) (= x y)))
		(forall (x y z) (if (and (le x y) (le y z)) (le x z)))`
	strictOrder    = `(forall (x) (not (lt x x))) (forall (x y z) (if (and (lt x y) (lt y z)) (lt x z)))`
	latticeAsOrder = partialOrder + `
		(forall (x y) (exists (j) (and (le x j) (le y j) (forall (z) (if (and (le x z) (le y z)) (le j z))))))
		(forall (x y) (exists (m) (and (le m x) (le m y) (forall (z) (if (and (le z x) (le z y)) (le z m))))))`
	latticeAsAlgebra = `(forall (x y) (and (= (j x y) (j y x)) (= (m x y) (m y x)) (= (j x (m x y)) x) (= (m x (j x y)) x)))
		(forall (x y z) (and (= (j x (j y z)) (j (j x y) z)) (= (m x (m y z)) (m (m x y) z))))`
	semigroup           = `(forall (x y z) (= (f x (f y z)) (f (f x y) z)))`
	semigroupAsRelation = `(forall (x y) (exists (z) (p x y z))) (forall (x y z w) (if (and (p x y z) (p x y w)) (= z w)))
		(forall (x y z u v w) (if (and (p x y u) (p y z v)) (iff (p u z w) (p x v w))))`
)

// The counts are those of the OEIS: A000112, A006966, A027851 and A000001. The lists start at size 1.
var publishedCounts = []struct {
	name, text string
	counts     []int
}{
	{"orders", partialOrder, []int{1, 2, 5, 16, 63, 318, 2045}},
	{"strict orders", strictOrder, []int{1, 2, 5, 16, 63, 318, 2045}},
	{"orders with definitions", strictOrder + "(forall (x y) (iff (le x y) (or (lt x y) (= x y))))", []int{1, 2, 5, 16, 63, 318, 2045}},
	{"lattices as orders", latticeAsOrder, []int{1, 1, 1, 2, 5, 15, 53}},
	{"lattices as algebras", latticeAsAlgebra, []int{1, 1, 1, 2, 5, 15, 53}},
	{"lattices as both", partialOrder + `(forall (x y z) (iff (le (j x y) z) (and (le x z) (le y z))))
		(forall (x y z) (iff (le z (m x y)) (and (le z x) (le z y)))) (forall (x) (and (le 0 x) (le x top)))`, []int{1, 1, 1, 2, 5, 15, 53}},
	{"semigroups", semigroup, []int{1, 5, 24, 188, 1915}},
	{"semigroups as relations", semigroupAsRelation, []int{1, 5, 24, 188, 1915}},
	{"groups", semigroup + "(forall (x) (and (= (f e x) x) (= (f (i x) x) e)))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups with a constant", semigroup + "(forall (x) (and (= (f e x) x) (exists (y) (= (f y x) e))))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups with no constant", semigroup + "(exists (e) (forall (x) (and (= (f e x) x) (exists (y) (= (f y x) e)))))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups by division", semigroup + "(forall (a b) (exists (x y) (and (= (f a x) b) (= (f y a) b))))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups by cancellation", semigroup + "(forall (a x y) (if (or (= (f a x) (f a y)) (= (f x a) (f y a))) (= x y)))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups as relations by division", semigroupAsRelation + "(forall (a b) (exists (x y) (and (p a x b) (p y a b))))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
	{"groups as relations", semigroupAsRelation + "(exists (e) (forall (x) (and (p e x x) (exists (y) (p y x e)))))", []int{1, 1, 1, 2, 1, 2, 1, 5}},
}

func countModels(tb testing.TB, text string, size, want int) {
	tb.Helper()
	e, err := Models(tb.Context(), fixture.Theory(tb, text), size, Options{}, nil)
	if err != nil || !e.Complete || e.Count != want {
		tb.Errorf("size %d: got %+v, %v; want %d models of\n%s", size, e, err, want, text)
	}
}

func TestPublishedCounts(t *testing.T) {
	testenv.Slow(t)
	for _, c := range publishedCounts {
		for i, want := range c.counts[:len(c.counts)-1] {
			countModels(t, c.text, i+1, want)
		}
	}
}

func BenchmarkPublishedCounts(b *testing.B) {
	for _, c := range publishedCounts {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				countModels(b, c.text, len(c.counts), c.counts[len(c.counts)-1])
			}
		})
	}
}

func TestCountsOfVerySymmetricModels(t *testing.T) {
	countModels(t, "(or (P a) (not (P a)))", 30, 60)
	countModels(t, "(forall (x y) (if (= (f x) (f y)) (= x y)))", 9, 30) // the partitions of 9
	countModels(t, "(forall (x) (= x x))", 50, 1)
	countModels(t, "(P 1 2 3)", 2, 0)
	countModels(t, "(forall (x) (exists (y) (= (f y) x))) (= (f 1) 2)", 5, 7) // cycles with one step marked
}

func TestModelsRefusesMarkers(t *testing.T) {
	for _, text := range []string{"(forall (...s) (P ...s))", "(P ...free)"} {
		_, err := Models(t.Context(), fixture.Theory(t, text), 2, Options{}, nil)
		if _, ok := errors.AsType[*InputError](err); !ok {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestModelsSaysWhyItIsIncomplete(t *testing.T) {
	theory := fixture.Theory(t, semigroup)
	if e, err := Models(t.Context(), theory, 1<<30, Options{}, nil); err != nil || e.Complete || !strings.Contains(e.Reason, "memory") {
		t.Errorf("got %+v, %v", e, err)
	}
	if e, err := Models(t.Context(), theory, 3, Options{}, func(*Model) bool { return false }); err != nil || e.Complete || e.Count != 1 {
		t.Errorf("got %+v, %v", e, err)
	}
}

// allModels fills in every cell that the theory can look at, in every way. It gives up, and returns nil, if they are too many.
func allModels(theory *clif.Theory, size int) map[string]bool {
	b := &bruteForce{theory: theory, size: size, cells: map[string]int{}, values: map[int]int{}}
	classes, budget := map[string]bool{}, 6000
	names := theory.Discourse.Names()
	var fill func()
	fill = func() {
		if budget--; budget < 0 || slices.ContainsFunc(theory.Axioms, func(a *clif.Axiom) bool { return b.truth(a.Sentence) == 0 }) {
			return
		}
		for i, x := range names {
			for _, y := range names[:i] {
				isApart := theory.UniqueNames || x.Kind() != term.KindName && y.Kind() != term.KindName
				if isApart && same(b.value(x), b.value(y)) == 1 {
					return
				}
			}
		}
		b.wanted = ""
		for _, name := range names {
			b.value(name)
		}
		if b.wanted == "" {
			visitCells(b)
		}
		if b.wanted == "" {
			classes[canonicalCells(b.cells, size)] = true
			return
		}
		cell, choices := b.wanted, b.choices
		for v := range choices {
			b.cells[cell] = v
			fill()
		}
		delete(b.cells, cell)
	}
	if fill(); budget < 0 {
		return nil
	}
	return classes
}

// visitCells asks for each cell of each use of a head.
func visitCells(b *bruteForce) {
	named, unnamed := uses.Of(b.theory.Axioms...)
	for _, u := range append(named, unnamed...) {
		variables := make(term.Hedge, u.Arity+1)
		for i := range variables {
			variables[i] = term.Variable(1000+i, "v")
		}
		if u.Name != nil {
			variables[0] = u.Name
		}
		var visit func(i int)
		visit = func(i int) {
			for v := 0; i <= u.Arity && v < b.size; v++ {
				b.values[1000+i] = v
				visit(i + 1)
			}
			if t := term.Apply(variables[0], variables[1:]...); i > u.Arity && u.Relation {
				b.apply("relation", t, 2)
			} else if i > u.Arity {
				b.value(t)
			}
		}
		visit(0)
	}
}

// canonicalCells returns the least text of the cells under any permutation.
func canonicalCells(cells map[string]int, size int) (least string) {
	var permute func(to []int)
	permute = func(to []int) {
		for e := range size {
			if !slices.Contains(to, e) {
				permute(append(to, e))
			}
		}
		if len(to) < size {
			return
		}
		var lines []string
		for key, value := range cells {
			role, args, _ := strings.Cut(key, ":")
			if !strings.HasPrefix(role, "relation") {
				value = to[value]
			}
			lines = append(lines, fmt.Sprint(role, strings.Map(func(r rune) rune { return rune('0' + to[r-'0']) }, args), value))
		}
		slices.Sort(lines)
		if text := strings.Join(lines, ";"); least == "" || text < least {
			least = text
		}
	}
	permute(nil)
	return least
}

// cellsOf gives a model the form of bruteForce.
func cellsOf(theory *clif.Theory, m *Model) map[string]int {
	b := &bruteForce{theory: theory, size: m.Size, cells: map[string]int{}, values: map[int]int{}}
	for _, d := range m.Names {
		b.cells[d.Name.String()] = d.Individual
	}
	key := func(role string, h Head, tuple []int) string {
		switch {
		case h.Name == nil:
			tuple = append([]int{h.Individual}, tuple...)
		case theory.Discourse.Contains(h.Name):
			tuple = append([]int{b.cells[h.Name.String()]}, tuple...)
		default:
			role += " " + h.Name.String()
		}
		return role + ":" + strings.NewReplacer("[", "", "]", "", " ", "").Replace(fmt.Sprint(tuple))
	}
	for _, r := range m.Relations {
		for _, tuple := range r.Tuples {
			b.cells[key("relation", r.Head, tuple)] = 1
		}
	}
	for _, f := range m.Functions {
		for _, e := range f.Entries {
			b.cells[key("function", f.Head, e.Arguments)] = e.Value
		}
	}
	for visitCells(b); b.wanted != ""; visitCells(b) {
		b.cells[b.wanted], b.wanted = 0, ""
	}
	return b.cells
}

func TestModelsAgainstBruteForce(t *testing.T) {
	testenv.Slow(t)
	compared := map[int]int{}
	for seed := range *theoryCount / 4 {
		g := generator{Rand: rand.New(rand.NewPCG(uint64(*firstSeed+seed), 2))}
		g.equality, g.functions, g.variableHeads, g.values = g.IntN(4) > 0, g.IntN(2) > 0, g.IntN(3) == 0, g.IntN(4) == 0
		text := g.sentence(1 + g.IntN(2))
		if g.IntN(3) == 0 {
			g.scope = []string{"y"}
			text += "(forall (y) (iff (q y) " + g.sentence(1) + "))"
		}
		theory := fixture.Theory(t, text)
		theory.UniqueNames = g.IntN(4) == 0
		for size := 1; size <= 4; size++ {
			var found []*Model
			e, err := Models(t.Context(), theory, size, Options{}, func(m *Model) bool {
				found = append(found, m)
				return len(found) < 300
			})
			if err != nil {
				t.Fatalf("size %d: %v\n%s", size, err, text)
			}
			if !e.Complete {
				break
			}
			want := allModels(theory, size)
			if want == nil {
				break
			}
			got := map[string]bool{}
			for _, m := range found {
				got[canonicalCells(cellsOf(theory, m), size)] = true
			}
			if compared[size]++; e.Count != len(want) || !maps.Equal(got, want) {
				t.Fatalf("size %d: got %d models in %d classes, want %d:\n%s", size, e.Count, len(got), len(want), text)
			}
		}
	}
	if compared[4] == 0 {
		t.Errorf("too few theories were compared, by size: %v", compared)
	}
}
