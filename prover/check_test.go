package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/prover/internal/fixture"
)

func check(t *testing.T, text string) *Result {
	t.Helper()
	result, err := Check(limited(t), fixture.Theory(t, text), Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

const infiniteOrder = `
	(forall (x) (not (less x x)))
	(forall (x y z) (if (and (less x y) (less y z)) (less x z)))
	(forall (x) (exists (y) (less x y)))`

func TestVerdicts(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want Verdict
	}{
		"no axioms":                    {"", Consistent},
		"false":                        {"(or)", Inconsistent},
		"true":                         {"(and)", Consistent},
		"the domain is not empty":      {"(forall (x) (not (= x x)))", Inconsistent},
		"only an infinite model":       {"(forall (x) (not (= (s x) zero))) (forall (x y) (if (= (s x) (s y)) (= x y)))", Consistent},
		"a name is not its call":       {"(not (= f (f)))", Consistent},
		"arities are independent":      {"(p a) (not (p a a)) (not (p))", Consistent},
		"numerals differ":              {"(= 1 2)", Inconsistent},
		"leading zeros":                {"(not (= 007 7))", Inconsistent},
		"a numeral is no string":       {"(= a 1) (= a '1')", Inconsistent},
		"values need room":             {"(forall (x y) (= x y)) (p 1) (p 2)", Inconsistent},
		"first-order heads":            {"(forall (x y) (= x y)) (P a) (not (Q a))", Consistent},
		"heads in the discourse":       {"(forall (x y) (= x y)) (r P Q) (P a) (not (Q a))", Inconsistent},
		"equal functions":              {"(= f g) (not (= (f a) (g a)))", Inconsistent},
		"equal extensions":             {"(not (= p q)) (forall (x) (iff (p x) (q x)))", Consistent},
		"a pure head in the discourse": {"(= p q) (p a) (not (q a))", Inconsistent},
		"a term as head":               {"(forall (r x y) (iff ((inverse r) x y) (r y x))) (r a b) (not ((inverse r) b a))", Inconsistent},
		"Russell":                      {"(forall (x) (iff (R x) (not (x x))))", Inconsistent},
		"quantifier order":             {"(forall (x) (exists (y) (r x y))) (not (exists (y) (forall (x) (r x y))))", Consistent},
		"the occurs check":             {"(forall (x) (p x (f x))) (forall (x) (not (p x x)))", Consistent},
		"factoring":                    {"(forall (x y) (or (p x) (p y))) (forall (x y) (not (and (p x) (p y))))", Inconsistent},
		"a marker in last place":       {"(forall (...s) (if (p ...s) (q ...s))) (p a b c) (not (q a b c))", Inconsistent},
		"a marker may be empty":        {"(forall (...s) (p a ...s)) (not (p a))", Inconsistent},
		"groups of exponent two commute": {`
			(forall (x y z) (= (m (m x y) z) (m x (m y z))))
			(forall (x) (= (m e x) x)) (forall (x) (= (m x x) e)) (forall (x) (= (m (i x) x) e))
			(not (= (m a b) (m b a)))`, Inconsistent},
		"nested equivalences": {`(not (iff
			(iff (exists (x) (forall (y) (iff (p x) (p y)))) (iff (exists (x) (q x)) (forall (y) (q y))))
			(iff (exists (x) (forall (y) (iff (q x) (q y)))) (iff (exists (x) (p x)) (forall (y) (p y))))))`, Inconsistent},
	} {
		t.Run(name, func(t *testing.T) {
			if got := check(t, c.text); got.Verdict != c.want {
				t.Errorf("got %s (%s), want %s", got.Verdict, got.Reason, c.want)
			}
		})
	}
}

// Each text has a model, which a Skolem or defined symbol over unwrapped markers would deny.
func TestMarkersStayApart(t *testing.T) {
	for _, text := range []string{
		"(forall (...a ...b) (exists (y) (and (iff (q y) (e ...a)) (s y ...b)))) (e) (not (e c))",
		"(forall (x y) (= x y)) (forall (...a) (exists (y) (iff (q y ...a) (e ...a)))) (e) (not (e c))",
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
		result, err := Check(ctx, fixture.Theory(t, text), Options{})
		cancel()
		if err != nil || result.Verdict == Inconsistent {
			t.Errorf("got %+v, %v for %s", result, err, text)
		}
	}
}

func TestCoreIsMinimal(t *testing.T) {
	result := check(t, `(bird tweety)
		(forall (x) (if (penguin x) (bird x)))
		(fish nemo)
		(forall (x) (if (bird x) (flies x)))
		(forall (x) (if (penguin x) (not (flies x))))
		(penguin pingu)`)
	var lines []int
	for _, axiom := range result.Core {
		lines = append(lines, axiom.Position.Line)
	}
	if want := []int{2, 4, 5, 6}; !slices.Equal(lines, want) || !result.CoreMinimal {
		t.Errorf("the core has lines %v, minimal %t; want %v", lines, result.CoreMinimal, want)
	}
	for i, step := range result.Proof {
		fixture.Theory(t, step.Sentence)
		if step.Axiom != nil && !slices.Contains(result.Core, step.Axiom) || slices.ContainsFunc(step.Premises, func(j int) bool { return j >= i }) {
			t.Errorf("step %d uses an axiom outside the core, or a later step: %+v", i, step)
		}
	}
	if last := result.Proof[len(result.Proof)-1]; last.Sentence != "(or)" {
		t.Errorf("the proof ends in %s", last.Sentence)
	}
}

// The second sentence puts P and Q in the discourse. They stay there once it has left the core.
func TestCoreKeepsTheDiscourse(t *testing.T) {
	result := check(t, "(forall (x y) (= x y))\n(r P Q)\n(P a)\n(not (Q a))")
	if len(result.Core) != 3 || len(result.Readings) != 1 || !strings.HasSuffix(result.Readings[0], ": P, Q") {
		t.Errorf("got %d axioms and the readings %q", len(result.Core), result.Readings)
	}
}

func TestManyValuesNeverSaturate(t *testing.T) {
	text := "(forall (x y) (or (= x y) (= x a) (= y a)))"
	for i := range 150 {
		text += fmt.Sprintf(" (p%d %d)", i, i)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
	defer cancel()
	if result, err := Check(ctx, fixture.Theory(t, text), Options{}); err != nil || result.Verdict == Consistent {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestUnknownGivesTheCause(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("interrupted"))
	result, err := Check(ctx, fixture.Theory(t, infiniteOrder), Options{})
	if err != nil || result.Verdict != Unknown || !strings.HasPrefix(result.Reason, "interrupted") {
		t.Errorf("got %+v, %v", result, err)
	}
}
