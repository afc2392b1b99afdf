package certify

import (
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/structure"
)

func TestAMemoForgetsTheSentencesOfEarlierTheories(t *testing.T) {
	truth := func() *clif.Axiom {
		return &clif.Axiom{Sentence: &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{{Op: clif.Or}}}}
	}
	memo, lasting := NewMemo(&structure.Structure{Size: 1}), truth()
	for range 1000 {
		if err := memo.Model(t.Context(), &clif.Theory{Axioms: []*clif.Axiom{lasting, truth()}}, nil); err != nil {
			t.Fatal(err)
		}
	}
	if _, known := memo.known[lasting.Sentence]; !known || len(memo.known) > 50 {
		t.Errorf("it knows %d sentences, and the lasting one: %t", len(memo.known), known)
	}
}
