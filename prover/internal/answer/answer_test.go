package answer_test

import (
	"context"
	"errors"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/answer"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// The query has no answer and the saturation never ends, so the search for a model is tried.
func TestAFaultInTheSearchForAModelIsReported(t *testing.T) {
	theory := fixture.Theory(t, "(forall (x) (= (f (g (f x))) (f (g x))))")
	closed := fixture.Theory(t, "(exists (x) (absent x))").Axioms[0].Sentence
	problem, predicate := translate.Query(pace.New(t.Context()), theory, closed.Operands[0], []*term.Term{closed.Bindings[0].Variable})

	fault, calls := errors.New("the model failed its check"), 0
	_, err := answer.Find(t.Context(), problem, predicate, 0, answer.Client{None: func(context.Context) (bool, error) {
		if calls++; calls == 1 {
			return false, fault
		}
		return true, nil
	}})
	if !errors.Is(err, fault) {
		t.Errorf("got %v after %d calls", err, calls)
	}
}
