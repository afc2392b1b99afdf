package saturate

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func TestOnlyACompleteSearchSaturates(t *testing.T) {
	var values strings.Builder
	for i := range valueLimit + 1 {
		fmt.Fprintf(&values, "(p %d)", i)
	}
	for _, c := range []struct {
		text      string
		selection Selection
		loss      string
	}{
		{"(p a) (forall (x) (if (p x) (q x)))", SelectNegative, ""},
		{"(p a) (forall (x) (if (p x) (q x)))", SelectBest, lostToSelection},
		{"(p a b) (forall (...s) (if (p ...s) (q ...s)))", SelectNegative, ""},
		{"(exists (...s) (p ...s))", SelectNegative, lostToSequence},
		{"(not (forall (...s) (p ...s)))", SelectNegative, lostToSequence},
		{"(iff (q) (forall (...s) (p ...s)))", SelectNegative, lostToSequence},
		{"(p ...free)", SelectNegative, lostToSequence},
		{"(p a) (forall (x) (if (p x) (p (g x x x x x x x x))))", SelectNegative, lostToSize},
		{values.String(), SelectNegative, ""},
		{values.String() + "(= a b)", SelectNegative, lostToValues},
	} {
		problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, c.text)), pace.New(t.Context())
		cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
		s := New(p, cnf, Strategy{ByAge: 1, Selection: c.selection}, Focus{})
		want := Saturated
		if c.loss != "" {
			want = GaveUp
		}
		if got := s.Continue(time.Minute); got != want || s.Incompleteness() != c.loss {
			t.Errorf("%.60s: status %d (%s), want %d (%s)", c.text, got, s.Incompleteness(), want, c.loss)
		}
	}
}
