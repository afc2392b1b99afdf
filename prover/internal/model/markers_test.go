package model_test

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/translate"
)

const (
	distinct = `(distinct) (forall (x) (distinct x))
		(forall (x y ...s) (iff (distinct x y ...s) (and (not (= x y)) (distinct x ...s) (distinct y ...s))))`
	parity = `(even) (forall (x ...s) (iff (even ...s x) (not (even ...s))))`
)

var markerTheories = []struct{ name, text string }{
	{"sorted", `(sorted) (forall (x) (sorted x)) (forall (x y ...s) (iff (sorted x y ...s) (and (le x y) (sorted y ...s))))
		(forall (x y) (or (le x y) (le y x))) (forall (x y) (if (and (le x y) (le y x)) (= x y)))
		(forall (x y z) (if (and (le x y) (le y z)) (le x z))) (sorted 1 2 2 3 4) (not (sorted 1 3 2))`},
	{"sorted anywhere", `(forall (x y ...a ...b) (if (sorted ...a x y ...b) (le x y))) (sorted 1 2 3) (not (le 2 1)) (not (le 3 2))`},
	{"membership", `(forall (x) (not (in x))) (forall (x y ...s) (iff (in x y ...s) (or (= x y) (in x ...s)))) (in 1 2 3 1) (not (in 1 2 3))`},
	{"membership by splitting", `(forall (x ...s) (iff (in x ...s) (exists (...a ...b) (and (= (l ...s) (l ...a x ...b)) (p x)))))
		(in 1 2 1) (not (in 1 2))`},
	{"sums modulo 5", `(= (s 0) 1) (= (s 1) 2) (= (s 2) 3) (= (s 3) 4) (= (s 4) 0)
		(forall (x) (= (add 0 x) x)) (forall (x y) (= (add (s x) y) (s (add x y))))
		(= (sum) 0) (forall (x ...r) (= (sum x ...r) (add x (sum ...r)))) (= (sum 1 2 3 4 a) 3)`},
	{"a homomorphism", `(forall (...a ...b) (= (len ...a ...b) (add (len ...a) (len ...b)))) (= (len) 0) (forall (x) (= (len x) 1))
		(= (add 1 1) 2) (not (= (len a a a) 0))`},
	{"equal lengths", `(forall (x y ...a ...b) (iff (same (l x ...a) (l y ...b)) (same (l ...a) (l ...b))))
		(same (l) (l)) (not (same (l a) (l))) (not (same (l a a) (l)))`},
	{"restricted", `(cl:restrict N (cl:text (forall (...s) (p ...s)) (exists (...s) (and (q ...s) (not (q))))))
		(N a) (not (p a b))`},
	{"restricted, marker first", `(cl:restrict N (cl:text (forall (x ...s) (if (p ...s) (p ...s x))))) (p) (N a) (not (p a b))`},
	{"several witnesses", `(exists (...a ...b ...c) (and (p ...a) (q ...b) (r ...c) (not (p ...b)) (not (q ...c)) (not (r ...a))
		(p ...a ...b ...c) (not (p ...c ...b ...a))))`},
	{"a witness for each", parity + `(forall (...a) (exists (...b) (and (even ...a ...b) (not (even ...b ...a c)))))`},
	{"variable heads", `(forall (r s ...a) (if (and (sub r s) (r ...a)) (s ...a))) (forall (r s ...a) (if (apart r s) (not (and (r ...a) (s ...a)))))
		(forall (f ...a) (if (total f) (q (f ...a)))) (sub p q) (apart q n) (total g) (p a b c) (n b a) (n)`},
	{"free markers", parity + `(not (even ...x)) (even ...x ...y) (p a ...x) (not (p a ...y)) (not (= a b))`},
	{"both ends", `(forall (x ...s) (iff (p x ...s) (p ...s x))) (p a b c) (not (p a c b))`},
	{"arguments kept apart", `(forall (x y z ...m) (iff (w x y ...m z) (and (w x y ...m) (e y z)))) (w a b c c) (not (w a b a)) (w a) (not (w b)) (w)`},
	{"four distinct", distinct + `(distinct a b c d)`},
	{"one individual, many states", `(forall (x y) (= x y)) (p) (forall (...s) (iff (p ...s) (p ...s a a a a a a a)))
		(not (p a)) (p a a)`},
	{"many individuals, one state", `(forall (...s) (p ...s)) (forall (x) (not (= (f x) x))) (q` + numbered(" %d", 60) + `)`},
	{"many names", parity + `(even a b) (forall (x y z) (if (and (age x y) (age x z)) (= y z)))` + numbered("(age p%[1]d %[1]d)", 30)},
	{"a long atom", parity + `(even` + numbered(" a%d", 400) + `)`},
}

func numbered(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func TestTheoriesWithMarkers(t *testing.T) {
	testenv.Slow(t)
	for _, test := range markerTheories {
		t.Run(test.name, func(t *testing.T) { checkedSize(t, test.name, read(t, test.text)) })
	}
}

func TestCorpusWithMarkers(t *testing.T) {
	table, err := os.ReadFile(testenv.Corpus(t, "sequences.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for row := range strings.Lines(string(table)) {
		if name, verdict, _ := strings.Cut(strings.TrimSpace(row), "\t"); verdict == "consistent" {
			t.Run(name, func(t *testing.T) {
				checkedSize(t, name, load(t, new(imports.Loader), testenv.Corpus(t, "sequences", name)))
			})
		}
	}
}

func TestAutomataAreLeast(t *testing.T) {
	// The two relations share a machine of six states.
	theory := read(t, parity+`(r) (not (r a)) (not (r a a)) (forall (x y) (= x y))
		(forall (...s) (iff (r ...s) (r ...s a a a))) (exists (...s) (and (r ...s) (not (even ...s))))`)
	s := model.Find(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), theory)).Structure
	for name, outputs := range map[string][]int{"even": {1, 0}, "r": {1, 0, 0}} {
		if got := s.RelationAutomata[structure.Head{Name: term.Name(name)}].Output; !slices.Equal(got, outputs) {
			t.Errorf("%s has the outputs %v, want %v", name, got, outputs)
		}
	}
}

// A state that no sequence reaches would be a witness here.
func TestWitnessesAreSequences(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	theory := read(t, `(p) (forall (x ...s) (if (p ...s) (p x ...s))) (exists (...s) (not (p ...s)))`)
	if got := model.Find(pace.New(ctx), translate.Theory(pace.New(t.Context()), theory)); got.Structure != nil || got.Refuted != 0 {
		t.Errorf("got %+v, want no model and no refuted size", got)
	}
}

func BenchmarkMarkers(b *testing.B) {
	for _, test := range markerTheories {
		problem := translate.Theory(pace.New(b.Context()), read(b, test.text))
		b.Run(test.name, func(b *testing.B) {
			for b.Loop() {
				model.Find(pace.New(b.Context()), problem)
			}
		})
	}
}
