package fragments_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/termtest"
)

func pairs(sides term.Hedge) (equations []fragments.Equation) {
	for pair := range slices.Chunk(sides, 2) {
		equations = append(equations, fragments.Equation{Left: pair[0], Right: pair[1]})
	}
	return equations
}

func TestClassify(t *testing.T) {
	for text, want := range map[string]string{
		"":                      "first-order linear kif i-kif u-post u-pre uv matching",
		"(?x ?x) (?y ...!f ?y)": "first-order kif i-kif u-post u-pre",
		"(f ...X ...X) (f a a)": "uv matching",
		"...X (f ...X)":         "kif i-kif u-post u-pre",
		"(...X a) (f a)":        "none",
		// Examples 4, 5 and 6 of Kutsia and Marin.
		"(f ...X (f ...Y ...Z)) (f a b (f ?x c))":                                                                     "linear u-post u-pre uv",
		"(f (f a ...X) (f ...X a)) (f ?x ?x)":                                                                         "none",
		"((f a ...X) (g ?x ?y ...X) ...Y) ((f ?x a ...Y) (g a ...Z) ...U)":                                            "kif u-post",
		"((f a ...X (f ...Y b) ?y) ...Z) (?x ?x (g ...X (f ...Y b) ?y)) (f ...U a) (f (f ...Y b) ...X (f ...Y b) ?y)": "u-post",
		"(f a ...X b ...X (g ...X)) (f ?y)":                                                                           "uv",
	} {
		var scope termtest.Scope
		if got := fragments.Classify(pairs(scope.Hedge(text))...); got.String() != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

// definitions transcribes the definition of each fragment.
func definitions(sides term.Hedge) map[fragments.Fragment]bool {
	count, prefixes, postfixes := map[string]int{}, map[string]string{}, map[string]string{}
	in := map[fragments.Fragment]bool{}
	for f := range fragments.Matching + 1 {
		in[f] = true
	}
	require := func(f fragments.Fragment, ok bool) { in[f] = in[f] && ok }
	for _, side := range sides {
		for v := range side.Variables() {
			count[v.Text()]++
			require(fragments.Linear, count[v.Text()] == 1)
		}
		for s := range side.Subterms() {
			for i, a := range s.Args() {
				if a.Kind() != term.KindMarker {
					continue
				}
				prefix, postfix := s.Args()[:i].String(), s.Args()[i+1:].String()
				if _, seen := prefixes[a.Text()]; !seen {
					prefixes[a.Text()], postfixes[a.Text()] = prefix, postfix
				}
				require(fragments.FirstOrder, false)
				require(fragments.KIF, postfix == "")
				require(fragments.InverseKIF, prefix == "")
				require(fragments.UniquePostfix, postfix == postfixes[a.Text()])
				require(fragments.UniquePrefix, prefix == prefixes[a.Text()])
			}
		}
	}
	unique := func(side *term.Term) bool {
		return !slices.ContainsFunc(slices.Collect(side.Variables()), func(v *term.Term) bool { return count[v.Text()] > 1 })
	}
	for _, e := range pairs(sides) {
		require(fragments.UniqueVariables, unique(e.Left) || unique(e.Right))
		require(fragments.Matching, e.Left.Ground() || e.Right.Ground())
	}
	return in
}

func TestClassifyAgreesWithTheDefinitions(t *testing.T) {
	var scope termtest.Scope
	r := rand.New(rand.NewPCG(3, 3))
	g := termtest.Grammar{Heads: scope.Hedge("f f f ?x"), Arguments: scope.Hedge("a a a ?x ?y ...X ...Y ...Z")}
	heavy := term.Apply(term.Name("g"), append(slices.Repeat(scope.Hedge("a"), 40), scope.Term("?w"))...)
	g.Arguments = append(g.Arguments, heavy)
	for range 20000 {
		sides := make(term.Hedge, 2+2*r.IntN(2))
		for i := range sides {
			sides[i] = g.Term(r, 2)
		}
		got := fragments.Classify(pairs(sides)...)
		for f, want := range definitions(sides) {
			if got.Has(f) != want {
				t.Fatalf("%s: in %s is %v", sides, f, !want)
			}
		}
	}
}

func TestClassifyReadsSharedTermsOnce(t *testing.T) {
	s := term.Apply(term.Name("f"), term.Marker(0, ""))
	for range 200 {
		s = term.Apply(term.Name("f"), s, s)
	}
	if got := fragments.Classify(fragments.Equation{Left: s, Right: s}); got.String() != "kif i-kif u-post u-pre" {
		t.Errorf("got %s", got)
	}
}
