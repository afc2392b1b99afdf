package horn

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/machine"
	"github.com/clreason/clreason/rules/internal/sentence"
	"github.com/clreason/clreason/rules/internal/syntax"
)

func load(t *testing.T, text string) *clif.Theory {
	t.Helper()
	theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(t.Context(), "-")
	if theory == nil {
		t.Fatal(diagnostics)
	}
	return theory
}

func answers(t *testing.T, text, question string) (all []string) {
	t.Helper()
	p, dialect, diagnostics := Read(load(t, text))
	// The mode check of rule syntax is independent of ours, and a saved derivation must pass it.
	diagnostics = append(diagnostics, syntax.Check(p)...)
	query, names, more := dialect.ParseQuery("query", question)
	if len(diagnostics)+len(more) > 0 {
		t.Fatal(diagnostics, more)
	}
	for m := machine.New(p, query, 0); ; {
		answer, err := m.Next(t.Context())
		if err != nil {
			t.Fatal(err)
		} else if answer == nil {
			return all
		}
		var words []string
		for i, variable := range query.Variables {
			words = append(words, names[i]+":")
			value, _ := answer.Bindings.Lookup(variable)
			for _, element := range value {
				words = append(words, Extract(element).String())
			}
		}
		all = append(all, strings.Join(words, " "))
	}
}

func TestAnswers(t *testing.T) {
	rewriting, err := os.ReadFile(filepath.Join(testenv.Root(t), "ontologies", "queries", "rewriting.clif"))
	if err != nil {
		t.Fatal(err)
	}
	for query, want := range map[string][]string{
		// Example 7 of the paper, in its order.
		"((rw r) (f (f (f a b) (f b c))) (f ?x))": {"?x: (f a b)", "?x: (f a (f b c))", "?x: (f (f a b) b)"},
		"((nf (rw r)) (f (g (f a b))) (f ...s))":  {"...s: (g a)"},
		// A name is no application, and a head may be any term.
		"(id (f g) (f (?h ...s)))":                                         nil,
		"(id (f (g)) (f (?h ...s)))":                                       {"?h: g ...s:"},
		"((rw r) (f ((k 1) (f 'a' b))) (f ?x))":                            {"?x: ((k 1) 'a')"},
		"(id (f apply apply_ (apply a) nf) (f ...s))":                      {"...s: apply apply_ (apply a) nf"},
		"(exists (...l ...r) (id (f a b) (f ...l ?x ...r)))":               {"?x: a", "?x: b"},
		"(id (f a b) (f ...l ?x ...r)) (not (id (f ?x) (f a)))":            {"...l: a ?x: b ...r:"},
		"(not (exists (x) (id (f a b) (f x a))))":                          {""},
		"(not (exists (x) (id (f a a) (f x a))))":                          nil,
		"(exists (x) (id (f a) (f x))) (exists (x) (id (f b c) (f x ?y)))": {"?y: c"},
	} {
		if got := answers(t, string(rewriting), query); !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", query, got, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"(forall (x y) (r (w x) (w y)))":                                  "1:15 ill-moded y has no value in the output",
		"(forall (x y) (if (r (w y) (w x))\n (r (w x) (w y))))":           "1:19 ill-moded y has no value yet",
		"(forall (x ...y) (if (not (r (w x) (w ...y))) (r (w x) (w x))))": "1:27 ill-moded ...y has no value yet, and a negation",
		"(r (w a) (w b))\n(s (v a) (v b))":                                "2:1 not-a-rule-atom the wrapper here is v",
		"(part_of a b)":                                                   "1:1 not-a-rule-atom",
		"(or (r (w) (w)) (s (w) (w)))":                                    "1:1 not-a-clause",
		"(r (w ?x) (w ?x))":                                               "1:1 free-variable nothing binds ?x",
		"(if (not (exists (x) (r (w) (w x x)))) (r (w) (w)))":             "1:22 ill-moded x is quantified inside",
		"(id (w a) (w b))":                                                "1:1 builtin-strategy",
		"(r (w ...s) (w ...s))":                                           "1:1 free-variable",
		"(if (swop (w) (w)) (swap (w) (w)))":                              "1:5 undefined-strategy no clause defines the strategy swop; did you mean swap?",
		"(cl:restrict A (forall (...s) (r (w ...s) (w))))":                "1:16 not-a-clause",
	} {
		_, _, diagnostics := Read(load(t, text))
		if len(diagnostics) != 1 {
			t.Errorf("%s gives %v", text, diagnostics)
			continue
		}
		d := diagnostics[0]
		if got := fmt.Sprintf("%d:%d %s %s", d.Position.Line, d.Position.Column, d.Code, d.Message); !strings.HasPrefix(got, want) {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestItemsComeBack(t *testing.T) {
	theory := load(t, `(and) (or (p) ("and" "or" apply nf nf_)) (forall (r ...s) (r (f) f ((g a) ...s) (7 'a')))`)
	for _, item := range sentence.NewOntology(theory).Items {
		if back := ToItem(FromItem(item)); !term.Equal(back, item) {
			t.Errorf("%s came back as %s", item, back)
		}
	}
}
