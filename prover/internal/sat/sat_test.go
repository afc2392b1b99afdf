package sat

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/pace"
)

func randomClause(r *rand.Rand, variables, size int) []Lit {
	c := make([]Lit, size)
	for i := range c {
		c[i] = Lit(r.IntN(2 * variables))
	}
	return c
}

func satisfies(clauses [][]Lit, value func(Lit) bool) bool {
	return !slices.ContainsFunc(clauses, func(c []Lit) bool { return !slices.ContainsFunc(c, value) })
}

func withUnits(clauses [][]Lit, units []Lit) [][]Lit {
	clauses = slices.Clone(clauses)
	for _, l := range units {
		clauses = append(clauses, []Lit{l})
	}
	return clauses
}

func bruteForce(variables int, clauses [][]Lit) bool {
	for bits := range 1 << variables {
		if satisfies(clauses, func(l Lit) bool { return (bits>>l.Var()&1 == 0) == l.Negative() }) {
			return true
		}
	}
	return false
}

// replay checks the lemmas exactly as Lemma describes them, and that each is used.
func replay(t *testing.T, clauses [][]Lit, lemmas []Lemma) {
	t.Helper()
	if len(lemmas) == 0 || len(lemmas[len(lemmas)-1].Clause) != 0 {
		t.Fatal("the refutation does not end in the empty clause")
	}
	clauses = slices.Clone(clauses)
	used := map[int]bool{}
	for _, lemma := range lemmas {
		isFalse := map[Lit]bool{}
		for _, l := range lemma.Clause {
			isFalse[l] = true
		}
		for i, id := range lemma.Premises {
			used[id] = true
			open := slices.DeleteFunc(slices.Clone(clauses[id]), func(l Lit) bool { return isFalse[l] })
			open = slices.Compact(open)
			if want := min(1, len(lemma.Premises)-1-i); len(open) != want {
				t.Fatalf("lemma %v: premise %d leaves %v open", lemma, id, open)
			}
			for _, l := range open {
				isFalse[l.Not()] = true
			}
		}
		if lemma.ID != len(clauses) {
			t.Fatalf("lemma %d is numbered %d", len(clauses), lemma.ID)
		}
		clauses = append(clauses, lemma.Clause)
	}
	for _, lemma := range lemmas[:len(lemmas)-1] {
		if !used[lemma.ID] {
			t.Fatalf("lemma %d is not used", lemma.ID)
		}
	}
}

func load(s *Solver, variables int, clauses [][]Lit) *Solver {
	for range variables {
		s.NewVar()
	}
	for _, c := range clauses {
		s.AddClause(c...)
	}
	return s
}

func TestIncrementalAgainstBruteForce(t *testing.T) {
	r, p := rand.New(rand.NewPCG(1, 2)), pace.New(t.Context())
	for round := range 1000 {
		variables, s := 1+r.IntN(9), New()
		if round%2 == 0 {
			s = NewTracing()
		}
		load(s, variables, nil)
		var clauses [][]Lit
		for bruteForce(variables, clauses) {
			for range 1 + r.IntN(6) {
				clauses = append(clauses, randomClause(r, variables, max(1+r.IntN(4), 1+r.IntN(3))))
				s.AddClause(clauses[len(clauses)-1]...)
			}
			assumptions := randomClause(r, variables, r.IntN(4))
			if s.Solve(p, Unlimited, assumptions...) == Satisfiable {
				if !satisfies(withUnits(clauses, assumptions), s.Value) {
					t.Fatalf("false model of %v under %v", clauses, assumptions)
				}
				continue
			}
			stray := slices.ContainsFunc(s.Failed(), func(l Lit) bool { return !slices.Contains(assumptions, l) })
			if stray || bruteForce(variables, withUnits(clauses, s.Failed())) {
				t.Fatalf("%v under %v: wrongly blamed %v", clauses, assumptions, s.Failed())
			}
		}
		if s.Solve(p, Unlimited) != Unsatisfiable {
			t.Fatalf("%v is not refuted", clauses)
		}
		if round%2 == 0 {
			replay(t, clauses, s.Refutation())
		}
	}
}

// These instances are hard enough to reach reductions and both modes.
func TestHardInstancesCarryEvidence(t *testing.T) {
	testenv.Slow(t)
	const variables = 190
	r, p := rand.New(rand.NewPCG(3, 4)), pace.New(t.Context())
	answers, most := map[Status]int{}, 0
	for range 8 {
		clauses := make([][]Lit, variables*426/100)
		for i := range clauses {
			clauses[i] = randomClause(r, variables, 3)
		}
		plain, tracing := load(New(), variables, clauses), load(NewTracing(), variables, clauses)
		status := plain.Solve(p, Unlimited)
		answers[status]++
		most = max(most, plain.Conflicts())
		switch {
		case tracing.Solve(p, Unlimited) != status:
			t.Fatal("tracing changes the answer")
		case status == Unsatisfiable:
			replay(t, clauses, tracing.Refutation())
		case !satisfies(clauses, plain.Value) || !satisfies(clauses, tracing.Value):
			t.Fatal("false model")
		}
	}
	if answers[Satisfiable] == 0 || answers[Unsatisfiable] == 0 || most < 4000 {
		t.Fatalf("too easy: answers %v, at most %d conflicts", answers, most)
	}
}

func pigeons(holes int) *Solver {
	s := load(New(), holes*(holes+1), nil)
	for i := range holes + 1 {
		var somewhere []Lit
		for h := range holes {
			l := Lit(2 * (i*holes + h))
			somewhere = append(somewhere, l)
			for j := range i {
				s.AddClause(l.Not(), Lit(2*(j*holes+h)).Not())
			}
		}
		s.AddClause(somewhere...)
	}
	return s
}

func TestBudgetAndCancellation(t *testing.T) {
	s := pigeons(6)
	if got := s.Solve(pace.New(t.Context()), 10); got != Unknown || s.Conflicts() != 10 {
		t.Errorf("budget of 10: status %v after %d conflicts", got, s.Conflicts())
	}
	if got := s.Solve(pace.New(t.Context()), Unlimited); got != Unsatisfiable {
		t.Errorf("resumed: status %v", got)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := pigeons(20).Solve(pace.New(ctx), Unlimited); got != Unknown {
		t.Errorf("cancelled: status %v", got)
	}
}

func TestPrefer(t *testing.T) {
	s := New()
	a, b := s.NewVar(), s.NewVar()
	s.Prefer(b)
	if s.Solve(pace.New(t.Context()), Unlimited) != Satisfiable || s.Value(a) || !s.Value(b) {
		t.Errorf("a = %v, b = %v; want false, true", s.Value(a), s.Value(b))
	}
}

func BenchmarkPigeons(b *testing.B) {
	for b.Loop() {
		pigeons(8).Solve(pace.New(b.Context()), Unlimited)
	}
}
