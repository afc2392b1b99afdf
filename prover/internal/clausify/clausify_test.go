package clausify_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func cnfOf(t *testing.T, text string) *clausify.CNF {
	t.Helper()
	problem := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text))
	return clausify.Premises(pace.New(t.Context()), problem.Signature, problem.Premises, clausify.Options{})
}

func TestClauses(t *testing.T) {
	for text, want := range map[string][]string{
		"(forall (x) (exists (y) (r x y)))":                 {"(or (r x (sk1 x)))"},
		"(forall (x) (exists (y) (and (p x) (q y))))":       {"(or (p x))", "(or (q (sk1)))"},
		"(forall (x) (exists (y z) (and (r x y) (r y z))))": {"(or (r x (sk1 x)))", "(or (r (sk1 x) (sk2 x)))"},
		"(forall (x) (iff (p x) (forall (y) (r x y))))":     {"(or (not (p x)) (r x y))", "(or (p x) (not (r x (sk1 x))))"},
		"(forall (...a ...b) (exists (y) (r ...a y ...b)))": {"(or (r ...a (sk1 (seq ...a) (seq ...b)) ...b))"},
		"(forall (x) (or (p x) (not (p x))))":               nil,
		"(forall (r) (if (symmetric r) (r a a)))":           {"(or (not (holds (symmetric) r)) (holds r (a) (a)))"},
		"(forall (x) (or (not (= x x)) (p x) (p x) (or )))": {"(or (p x))"},
	} {
		var got []string
		for _, c := range cnfOf(t, text).Clauses {
			got = append(got, c.Literals.String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}

func TestDefinitionsKeepTheSizeLinear(t *testing.T) {
	const n = 40
	chain, cases := "(p)", ""
	for i := range n {
		chain = fmt.Sprintf("(iff (p%d) %s)", i, chain)
		cases += fmt.Sprintf("(and (p%d) (q%d))", i, i)
	}
	for _, text := range []string{chain, "(or " + cases + ")", "(not (iff (a) (or " + cases + ")))"} {
		if got := len(cnfOf(t, text).Clauses); got > 8*n {
			t.Errorf("%d clauses for %s", got, text)
		}
	}
}
