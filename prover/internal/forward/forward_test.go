package forward

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func finished(t *testing.T, problem *logic.Problem, answer *logic.Symbol) *Search {
	t.Helper()
	p := pace.New(t.Context())
	s := New(p, problem.Premises, clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{}), answer)
	for s.Continue(time.Second) {
	}
	return s
}

// refuted returns the core of a checked refutation, or nil. The last sentence is the question.
func refuted(t *testing.T, text string) []int {
	t.Helper()
	problem := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text))
	problem.Premises[len(problem.Premises)-1].Given = true
	s := finished(t, problem, nil)
	if found, _ := s.Conflict(); !found {
		return nil
	}
	core, err := certify.Proof(t.Context(), problem, s.Proof())
	if err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return core
}

func TestRefutations(t *testing.T) {
	for text, size := range map[string]int{
		`(or)`:              1,
		`(p a) (not (p a))`: 2,
		`(not (= a a))`:     1,
		`(p a) (forall (x) (if (p x) (exists (y) (r x y)))) (forall (x y) (not (r x y)))`:                   3,
		`(sub r s) (r a b c) (forall (p q ...x) (if (and (sub p q) (p ...x)) (q ...x))) (not (s a b c))`:    4,
		`(r a b c) (forall (x y ...m) (if (r x ...m y) (q (f ...m) y))) (not (q (f b) c))`:                  3,
		`(not (p a)) (not (q a)) (forall (x) (if (s x) (or (p x) (q x) (r x)))) (s a) (not (r a))`:          5,
		`(age a 1) (age a 2) (forall (x y z) (if (and (age x y) (age x z)) (= y z)))`:                       3,
		`(p a) (forall (x y) (if (and (p x) (= y (f x))) (q y))) (not (q (f a)))`:                           3,
		`(= a b) (forall (x y) (if (and (p x) (q y)) (not (= y x)))) (p a) (q b)`:                           4,
		`(p 1) (p 2) (forall (x y) (if (and (p x) (p y) (not (= x y))) (two))) (not (two))`:                 4,
		`(p a) (p b) (forall (x y) (if (and (p x) (p y) (not (= x y))) (two))) (not (two))`:                 0,
		`(p ...s) (forall (x) (not (p x)))`:                                                                 0,
		`(p a) (forall (x) (if (p x) (p (f x)))) (not (p b))`:                                               0,
		`(far) (not (far)) (forall (x) (if (p x) (q x))) (forall (x) (if (q x) (r x))) (not (r a)) (p a)`:   4,
		`(far) (not (far)) (forall (x) (if (p x) (q x))) (forall (x) (if (q x) (r x))) (not (r a)) (p new)`: 2,
	} {
		if core := refuted(t, text); len(core) != size {
			t.Errorf("%s: the core is %v, want %d axioms", text, core, size)
		}
	}
}

// An edge is a fact (relation from to), and a random rule joins two relations on a shared argument.
type edge [3]int

func TestAnswersAreTheLeastFixedPoint(t *testing.T) {
	const relations, names = 4, 5
	total := 0
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 0))
		facts, text := map[edge]bool{}, new(strings.Builder)
		for range 8 {
			e := edge{r.IntN(relations), r.IntN(names), r.IntN(names)}
			facts[e] = true
			fmt.Fprintf(text, "(r%d n%d n%d)\n", e[0], e[1], e[2])
		}
		var rules [][3]int
		for range 4 {
			rule := [3]int{r.IntN(relations), r.IntN(relations), r.IntN(relations)}
			rules = append(rules, rule)
			fmt.Fprintf(text, "(forall (x y z) (if (and (r%d x y) (r%d z y)) (r%d z x)))\n", rule[0], rule[1], rule[2])
		}
		if seed%2 == 0 { // The relations become individuals.
			text.WriteString("(are r0 r1 r2 r3)")
		}
		for before := 0; before < len(facts); {
			before = len(facts)
			for _, rule := range rules {
				for a := range facts {
					for b := range facts {
						if a[0] == rule[0] && b[0] == rule[1] && a[2] == b[2] {
							facts[edge{rule[2], b[1], a[1]}] = true
						}
					}
				}
			}
		}
		var want, got []string
		for e := range maps.Keys(facts) {
			if e[0] == 0 {
				want = append(want, fmt.Sprintf("(n%d) (n%d)", e[1], e[2]))
			}
		}

		variables := []*term.Term{term.Variable(0, "x"), term.Variable(1, "y")}
		query := &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{term.Apply(term.Name("r0"), variables...)}}
		problem, answer := translate.Query(pace.New(t.Context()), fixture.Theory(t, text.String()), query, variables)
		s := finished(t, problem, answer)
		for i, atom := range s.Answers(0) {
			if err := certify.NewFacts(t.Context(), problem, s.Derivation(i)).Check(atom); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			got = append(got, fmt.Sprintf("(%s) (%s)", atom.Args()[0].Head(), atom.Args()[1].Head()))
		}
		slices.Sort(want)
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
		total += len(want)
	}
	if total < 600 {
		t.Errorf("only %d answers, so the test lacks variety", total)
	}
}
