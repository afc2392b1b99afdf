package saturate

// A saturation is the one verdict that nothing checks, and random theories are mostly refuted in many ways. So
// for each rule and condition that completeness needs, here is a theory that some strategy refutes only thanks to it.
// The first test shows that for the rules. The mutants of benchmarks/mutants show it for the conditions.

import (
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// outcomes counts the complete strategies by the status that they soon come to. It has each proof checked.
func outcomes(t *testing.T, text string) map[Status]int {
	t.Helper()
	count := map[Status]int{}
	problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text)), pace.New(t.Context())
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	for selection := SelectNegative; selection < SelectBest; selection++ {
		for bits := range 32 {
			strategy := Strategy{
				ByAge: 1, ByWeight: bits % 3, Selection: selection, Precedence: Unranked, Seed: bits + 32*int(selection),
				Split: bits&1 != 0, SimplifyPassive: bits&2 != 0, Path: bits&4 != 0, Levels: bits&8 != 0, Weighting: Weighting(bits % 5),
			}
			s, status := New(p, cnf, strategy, Focus{}), Running
			for rounds := 0; status == Running && rounds < 100; rounds++ {
				status = s.round()
			}
			if count[status]++; status == Refuted {
				if _, err := certify.Proof(t.Context(), problem, s.Proof()); err != nil {
					t.Errorf("%v by %+v for %s", err, strategy, text)
				}
			}
		}
	}
	return count
}

func TestEachRuleIsNeeded(t *testing.T) {
	testenv.Slow(t)
	for r, text := range map[*rule]string{
		&resolution:         "(forall (x) (p x a)) (forall (y) (not (p b y)))",
		&factoring:          "(forall (x y) (or (p x y) (p y x))) (forall (x y) (not (and (p x y) (p y x))))",
		&superposition:      "(forall (x) (= (f x a) c)) (forall (y) (p (f b y))) (not (p c))",
		&equalityResolution: "(forall (x y) (not (= (f x a) (f b y))))",
		&equalityFactoring:  "(forall (x y) (or (= (f x y) a) (= (f y x) a))) (forall (x y) (not (and (= (f x y) a) (= (f y x) a))))",
		&solving:            "(forall (...x) (p (f a ...x) (f ...x a))) (forall (y) (not (p y y)))",
	} {
		with := outcomes(t, text)
		if len(with) != 1 || with[Refuted] == 0 {
			t.Errorf("%s: the statuses are %v", text, with)
		}
		build := r.build
		r.build = func(*Search, *inference) bool { return false }
		if outcomes(t, text)[Refuted] == with[Refuted] {
			t.Errorf("%s is refuted without %s", text, r.name)
		}
		r.build = build
	}
}

func TestEachConditionIsNeeded(t *testing.T) {
	for condition, text := range map[string]string{
		"a clause resolves with a copy of itself":      "(forall (x y) (or (not (p x (f y))) (p (g x) y))) (forall (y) (p a y)) (forall (z) (not (p (g (g (g a))) (h z))))",
		"an equation superposes into itself":           "(forall (x) (= (f (f x)) (g x))) (not (= (f (g a)) (g (f a))))",
		"an unoriented equation is used both ways":     "(forall (x y) (= (f x a) (g b y))) (forall (z) (p (g z c))) (forall (z) (not (p (f c z))))",
		"both sides of an unoriented literal":          "(forall (x y) (not (= (f x a) (g y b)))) (= (f c a) d) (= (g c b) d)",
		"superposition from a variable":                "(forall (x y) (= x y)) (p a) (not (p (f b)))",
		"superposition below the top":                  "(forall (x) (= (f x a) c)) (forall (y) (p (g (h (f b y))))) (not (p (g (h c))))",
		"superposition into a positive equation":       "(forall (x) (= (f x a) c)) (forall (y) (= (g (f b y)) d)) (not (= (g c) d))",
		"every maximal literal is eligible":            "(forall (x y) (or (p x y) (q y x))) (not (p a (f (f b)))) (not (q (f (f b)) a))",
		"factoring with a literal that is not maximal": "(forall (x y) (or (p (f x) y) (p y (f x)))) (forall (x y) (not (and (p x y) (p y x))))",
		"a factor is not subsumed by its parent":       "(forall (x y) (or (p x) (p y) (q x y))) (forall (x y) (not (and (p x) (p y)))) (forall (x y) (not (q x y)))",
		"different values are stated":                  "(forall (x) (or (= x 1) (= x 2))) (p 3)",
		"a variable does not match a sequence":         "(forall (x) (or (p x) (q))) (forall (...s) (or (p ...s) (q))) (not (p)) (not (q))",
		"a marker may be empty":                        "(forall (...s) (p a ...s b)) (forall (x y) (not (p x y)))",
		"a marker shifts the arguments after it":       "(forall (...s) (p ...s a)) (forall (x) (not (p b b b b b x)))",
		"every unifier is used":                        "(p a b c) (forall (...s x ...t) (if (p ...s x ...t) (q x))) (not (and (q a) (q b) (q c)))",
		"a late unifier is used":                       "(= c d) (forall (...x) (p (f a ...x) (f ...x a) (g ...x))) (forall (y z) (if (p y y z) (q z))) (not (q (g" + strings.Repeat(" a", 20) + ")))",
		"a marker may outweigh any term":               "(forall (...s) (or (p ...s) (q (f (f a))))) (not (p (g a a a a a a))) (not (q (f (f a))))",
		"superposition inside a hedge":                 "(forall (x) (= (f x a) c)) (forall (y ...s) (p ...s (f b y))) (not (p d d d d d c))",
		"a constraint hides no literal":                "(forall (...x) (or (p (f a ...x) (f ...x a)) (q))) (forall (y) (not (p y y))) (forall (z) (or (not (q)) (r z))) (not (r b))",
		"no constraint is made beside equations":       "(forall (...x) (p (f a ...x) (f ...x a) (g ...x))) (forall (y z) (if (p y y z) (q z))) (= (g a a) b) (not (q b))",
	} {
		if n := outcomes(t, text)[Saturated]; n > 0 {
			t.Errorf("%s: %d strategies saturate %s", condition, n, text)
		}
	}
}
