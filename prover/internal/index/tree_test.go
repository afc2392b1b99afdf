package index_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/index"
	"github.com/clreason/clreason/prover/internal/randterm"
)

func TestRetrievalMissesNothing(t *testing.T) {
	g := randterm.New(rand.New(rand.NewPCG(1, 1)))
	keys := index.NewKeyer(g.Signature)
	var general, special index.Tree[int]
	var patterns, instances []*term.Term
	for i := range 600 {
		pattern := g.Term(1 + i%6)
		instance := g.Substitution(g.Term)(pattern)
		patterns, instances = append(patterns, pattern), append(instances, instance)
		general.Insert(keys.Term(pattern), i)
		special.Insert(keys.Term(instance), i)
	}
	returned := 0
	for i, pattern := range patterns {
		found := slices.Concat(general.Generalisations(keys.Term(instances[i]))...)
		returned += len(found)
		if !slices.Contains(found, i) ||
			!slices.Contains(slices.Concat(general.Unifiable(keys.Term(instances[i]))...), i) ||
			!slices.Contains(slices.Concat(special.Unifiable(keys.Term(pattern))...), i) {
			t.Fatalf("missed %v for its instance %v", pattern, instances[i])
		}
		all, wanted := slices.Concat(special.Unifiable(keys.Term(pattern))...), 1+i%9
		some := slices.Concat(special.SomeUnifiable(keys.Term(pattern), wanted)...)
		if len(some) < min(wanted, len(all)) || !slices.Equal(some, all[:len(some)]) {
			t.Fatalf("for %d of %v, got %v", wanted, all, some)
		}
	}
	if returned > len(patterns)*len(patterns)/2 {
		t.Errorf("the filter let %d pairs through", returned)
	}
	for i, pattern := range patterns {
		general.Remove(keys.Term(pattern), i)
		if slices.Contains(slices.Concat(general.Generalisations(keys.Term(pattern))...), i) {
			t.Fatalf("%v is still there", pattern)
		}
	}
	if !general.Empty() {
		t.Error("the tree is not empty")
	}
}
