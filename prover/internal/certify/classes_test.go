package certify_test

import (
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	theories "github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

func TestAClauseMustBeTheOneThatIsClaimed(t *testing.T) {
	p := pace.New(t.Context())
	problem := translate.Theory(p, theories.Theory(t, `(q k) (forall (x) (if (a x) (b x)))`))
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	derivation := &proof.Proof{Signature: cnf.Signature}
	checker, clause := certify.NewFacts(t.Context(), problem, derivation), cnf.Clauses[1].Literals
	if _, err := checker.CheckClause(clause); err == nil {
		t.Error("a claim with no step was accepted")
	}
	cnf.Clauses[1].AddTo(derivation, map[*clausify.Clause]int{})
	if axioms, err := checker.CheckClause(clause); err != nil || !slices.Equal(axioms, []int{1}) {
		t.Errorf("got %v, %v", axioms, err)
	}
	ofAnother := logic.Literal{Left: term.Apply(clause[1].Left.Head(), term.Variable(9, "y"))}
	converse := logic.Clause{clause[0].Negate(), clause[1].Negate()}
	for _, wrong := range []logic.Clause{nil, clause[:1], converse, {clause[0], ofAnother}} {
		if _, err := checker.CheckClause(wrong); err == nil {
			t.Errorf("%v was accepted", wrong)
		}
	}
	derivation.Steps = append(derivation.Steps, proof.Step{Kind: proof.Derived, Clause: converse, Uses: []proof.Use{{Step: 0}}})
	if _, err := checker.CheckClause(converse); err == nil {
		t.Error("a step that does not follow was accepted")
	}
}
