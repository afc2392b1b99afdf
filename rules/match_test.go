package rules_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules"
)

func TestMatchWithABadCutIsAnError(t *testing.T) {
	program, _ := rules.Parse("empty.rho", nil)
	for _, cut := range []float64{0, -1, 1.5, math.NaN(), math.Inf(1)} {
		query, _ := program.Match("a", "a", cut)
		a, err := query.Run(rules.Options{}).Next(t.Context())
		if _, ok := errors.AsType[*rules.Error](err); !ok || a != nil {
			t.Errorf("at %v: got %v, %v", cut, a, err)
		}
	}
}

func randomTerms(r *rand.Rand, words []string, most, depth int) string {
	terms := make([]string, 1+r.IntN(most))
	for i := range terms {
		switch word := words[r.IntN(len(words))]; {
		case word[0] == 'c':
			terms[i] = word + "(" + randomTerms(r, []string{"a", "i_X", "i_Y", "f_F", "c_C", "a", "i_"}, 1, depth-1) + ")"
		case word[0] != 'i' && word[0] != 's' && depth > 0 && r.IntN(2) == 0:
			terms[i] = word + "(" + randomTerms(r, words, 3, depth-1) + ")"
		default:
			terms[i] = word
		}
	}
	return strings.Join(terms, ", ")
}

// On these the engine tests that the rest fits before it takes a branch, since they have many choices.
func TestPruningLosesNoMatcher(t *testing.T) {
	r, several := rand.New(rand.NewPCG(8, 8)), 0
	program, _ := rules.Parse("empty.rho", nil)
	for range 300 {
		words := []string{"a", "b", "i_X", "i_Y", "f_F", "c_C", "s_", "s_Y"}
		parts := []any{randomTerms(r, words, 1, 1), randomTerms(r, words, 1, 1), randomTerms(r, words, 1, 1)}
		pattern := fmt.Sprintf("(s_A, %s, s_B, %s, s_C, %s, s_D)", parts...)
		subject := "(a(b, a, b(a)), " + randomTerms(r, []string{"a", "b"}, 4, 2) + ", b, a(a, a(b)), b(b, b(a)), a, a)"
		var lists [2][]string
		// Naming the pattern sends it to package matching.
		for i, text := range []string{pattern, "s_ @ " + pattern} {
			query, diagnostics := program.Query("id :: " + subject + " ==> " + text)
			if query == nil {
				t.Fatalf("%s: %v", text, diagnostics)
			}
			for search := query.Run(rules.Options{}); len(lists[i]) < 50; {
				a, _ := search.Next(t.Context())
				if a == nil {
					break
				}
				lists[i] = append(lists[i], a.String())
			}
		}
		if several += min(len(lists[0]), 1); !slices.Equal(lists[0], lists[1]) {
			t.Fatalf("%s on %s: %q, and by the other matcher %q", pattern, subject, lists[0], lists[1])
		}
	}
	if several < 100 {
		t.Errorf("only %d patterns matched", several)
	}
}

// The engine compiles the patterns of id and of heads, and leaves those of prox to
// package unify. All three must give the same matchers in the same order.
func TestCompiledPatternsAgreeWithTheMatcher(t *testing.T) {
	testenv.Slow(t)
	r, several := rand.New(rand.NewPCG(7, 7)), 0
	words := []string{"a", "i_X", "i_Y", "i_", "s_X", "s_X", "s_Y", "s_Y", "s_", "f_F", "f_", "c_C", "c_D", "c_"}
	for range 2000 {
		pattern, subject := "("+randomTerms(r, words, 4, 2)+")", "("+randomTerms(r, []string{"a", "a", "b"}, 4, 2)+")"
		var values []string
		for _, v := range []string{"i_X", "i_Y", "s_X", "s_Y", "f_F", "c_C", "c_D"} {
			if strings.Contains(pattern, v) {
				values = append(values, "v("+strings.NewReplacer("c_C", "c_C(here)", "c_D", "c_D(here)").Replace(v)+")")
			}
		}
		result := "values(" + strings.Join(values, ", ") + ")"
		source := fmt.Sprintf(`head :: %s ==> %s.
			by(i_S) :: s_In ==> %[2]s :- i_S :: s_In ==> %[1]s.
			by_id :: s_In ==> %[2]s :- id :: s_In ==> %[1]s.
			by_prox :: s_In ==> %[2]s :- prox(1) :: s_In ==> %[1]s.`, pattern, result)
		want := workedAnswers(t, source, "by_prox :: "+subject+" ==> i_R", 200)
		for _, strategy := range []string{"head", "by_id", "by(id)"} {
			if got := workedAnswers(t, source, strategy+" :: "+subject+" ==> i_R", 200); !slices.Equal(got, want) {
				t.Fatalf("%s, with %s against %s:\ngot  %q\nwant %q", strategy, pattern, subject, got, want)
			}
		}
		if len(want) > 1 {
			several++
		}
	}
	if several < 100 {
		t.Errorf("only %d problems had several matchers", several)
	}
}

func ExampleProgram_Match() {
	program, _ := rules.Parse("words.rho", []byte("proximity(car, auto, 0.9)."))
	query, _ := program.Match("(s_, owns(i_Who, car), s_)", "(owns(ann, auto), owns(bo, car))", 0.8)
	search := query.Run(rules.Options{})
	for {
		a, err := search.Next(context.Background())
		if a == nil || err != nil {
			break
		}
		fmt.Println(a, a.Degree)
	}
	// Output:
	// i_Who = ann 0.9
	// i_Who = bo 1
}
