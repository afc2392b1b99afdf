package infinite

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

func find(t *testing.T, theory *clif.Theory) *structure.Defined {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	return Find(pace.New(ctx), theory, func() {}, func(s *structure.Defined) bool { return defined.Model(ctx, theory, s) == nil })
}

const order = "(forall (x) (not (r x x))) (forall (x y z) (if (and (r x y) (r y z)) (r x z))) (forall (x) (exists (y) (r x y)))"

func TestEachKindOfDomain(t *testing.T) {
	const (
		total = "(forall (x y) (or (r x y) (= x y) (r y x)))"
		dense = "(forall (x y) (if (r x y) (exists (z) (and (r x z) (r z y)))))"
	)
	for text, want := range map[string]structure.Base{
		order + total + dense + "(r a b) (r b c) (p b) (not (p c))":                                   structure.Rationals,
		order + total + "(forall (x) (and (r x (s x)) (forall (y) (not (and (r x y) (r y (s x)))))))": structure.Integers,
		order + "(p 'one') (not (p 'two')) (not (r 'one' 'two')) (not (r 'two' 'one'))":               "",
		"(forall (x y) (if (= (s x) (s y)) (= x y))) (forall (x) (not (= (s x) zero)))":               structure.Integers,
		"(strict r) (forall (q) (if (strict q) (forall (x) (not (q x x)))))" + order:                  "",
		order + dense + "(forall (x y z) (if (and (r x z) (r y z)) (or (r x y) (= x y) (r y x)))) (forall (x y) (exists (z) (and (r z x) (r z y))))" +
			"(forall (x y) (if (r x y) (exists (z) (and (r x z) (not (= y z)) (not (r y z)) (not (r z y))))))": structure.Tree,
	} {
		if s := find(t, fixture.Theory(t, text)); s == nil || want != "" && s.Base != want {
			t.Errorf("%s has the model %v", text, s)
		}
	}
}

func TestModelsWithNumbers(t *testing.T) {
	for _, text := range []string{
		"(forall (p) (if (Employee p) (>= (age p) 16))) (Employee tim) (< (age tim) 17) (> (age tim) 16)",
		"(forall (x) (= (f x) (+ (* 3 x) 1))) (= b (f 2.5)) (> c b)",
		"(= (total) (+ a 0.1)) (= a 0.2)",
		"(> (f a) 5) (< (f a) 3)",
	} {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text), Arithmetic: true}).Load(t.Context(), "-")
		if find(t, theory) == nil {
			t.Errorf("%s has no model", text)
		}
	}
}

// disguised returns a theory of relations with other names for them, and its axioms in another order.
func disguised(t *testing.T, theory *clif.Theory, r *rand.Rand) *clif.Theory {
	t.Helper()
	names := map[*term.Term]*term.Term{}
	for s := range uses.Sentences(theory.Axioms) {
		if s.Op == clif.Atom {
			head := s.Terms[0].Head()
			if names[head] == nil {
				names[head] = term.Name(fmt.Sprint("p", r.Uint32()))
			}
			s.Terms[0] = term.Apply(names[head], s.Terms[0].Args()...)
		}
	}
	var text strings.Builder
	for _, i := range r.Perm(len(theory.Axioms)) {
		fmt.Fprintln(&text, theory.Axioms[i].Sentence)
	}
	return fixture.Theory(t, text.String())
}

func TestCOLOREInDisguise(t *testing.T) {
	table, err := os.ReadFile(testenv.Corpus(t, "infinite.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for i, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		file, _, _ := strings.Cut(row, "\t")
		theory, diagnostics := new(imports.Loader).Load(t.Context(), filepath.Join(testenv.Corpus(t, "colore"), file))
		if theory == nil {
			t.Fatal(diagnostics)
		}
		if find(t, disguised(t, theory, rand.New(rand.NewPCG(uint64(i), 1)))) == nil {
			t.Errorf("%s has no model", file)
		}
	}
}
