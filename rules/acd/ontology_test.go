package acd_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/rules/acd"
)

func ExampleProgram_RewriteOntology() {
	program, _ := acd.Parse("known.acd", []byte(`P \ P \/ Q <=> true.  true /\ P <=> P.`))
	loader := imports.Loader{Stdin: strings.NewReader("(or (Cat tom) (Dog rex)) (Cat tom)")}
	theory, _ := loader.Load(context.Background(), "-")
	result, _ := program.RewriteOntology(context.Background(), theory, acd.Options{})
	fmt.Print(result.Text)
	fmt.Println(result.Removed[0].Text)
	// Output:
	// (Cat tom)
	// (cl:indiscourse rex)
	// (or (Cat tom) (Dog rex))
}

// rewriteCLIF takes the name of a shipped program, or the text of one.
func rewriteCLIF(t *testing.T, source, text string, options acd.Options) (*acd.Ontology, error) {
	t.Helper()
	src := []byte(source)
	if strings.HasSuffix(source, ".acd") {
		var err error
		if src, err = os.ReadFile("../../ontologies/" + source); err != nil {
			t.Fatal(err)
		}
	}
	program, diagnostics := acd.Parse("p.acd", src)
	theory, more := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(t.Context(), "-")
	if program == nil || theory == nil {
		t.Fatal(diagnostics, more)
	}
	return program.RewriteOntology(t.Context(), theory, options)
}

func TestOntologyResults(t *testing.T) {
	const (
		simplify = "simplify.acd"
		equation = `X = T \ X <=> var(X) /\ nonvar(T) | T.`
		widen    = `forall(X, P) \/ Q <=> forall(X, P \/ Q).`
	)
	for _, c := range []struct{ name, program, text, want string }{
		{"no sentence", simplify, "", ""},
		{"nothing is left", simplify, "(= a a)", "(cl:indiscourse a)"},
		{"a contradiction", simplify, "(p) (not (p))", "(or)"},
		{"order and labels", simplify, "(cl:comment 'one' (or (q) (r))) (cl:comment 'two' (or (s) (not (p)))) (cl:comment 'three' (p))",
			"(cl:comment 'one' (or (q) (r))) (cl:comment 'two' (s)) (cl:comment 'three' (p))"},
		{"a kept sentence keeps its form", simplify, "(and (p) (and (q) (r))) (forall (x) (forall (y) (s x y)))", "(and (p) (and (q) (r))) (forall (x) (forall (y) (s x y)))"},
		{"spellings", simplify, "(forall (?a b-c ...rest) (not (not (p ?a b-c ...rest))))", "(forall (?a b-c ...rest) (p ?a b-c ...rest))"},
		{"duplicates up to names and order", simplify, "(forall (x) (or (p x) (q x))) (forall (y) (or (q y) (p y)))", "(forall (x) (or (p x) (q x)))"},
		{"a duplicate at another depth", simplify, "(exists (x) (p x)) (forall (y) (if (exists (z) (p z)) (q y)))", "(exists (x) (p x)) (forall (y) (q y))"},
		{"a duplicate that rewriting reveals", simplify, "(forall (x) (p x)) (forall (y) (or (p y) (exists (z) (not (= z z)))))", "(forall (x) (p x))"},
		{"one name in two sentences", simplify, "(exists (x) (p x)) (exists (x) (not (p x)))", "(exists (x) (p x)) (exists (x) (not (p x)))"},
		{"shadowing", simplify, "(exists (x) (and (p x) (forall (x) (p x))))", "(exists (x) (and (p x) (forall (x) (p x))))"},
		{"a free name like a bound one", simplify, "(p x) (forall (x) (p x))", "(p x) (forall (x) (p x))"},
		{"context within a scope", simplify, "(exists (x) (and (p x) (forall (y) (if (p x) (q x y)))))", "(exists (x) (and (p x) (forall (y) (q x y))))"},
		{"vacuous quantifiers", simplify, "(forall (x y ...s) (exists (z) (p y)))", "(forall (y) (p y))"},
		{"a relation that is a function", simplify, "(p a) (q (p a)) (forall (r) (and (r a) (q (r a))))", "(p a) (q (p a)) (forall (r) (and (r a) (q (r a))))"},
		{"a function that is a relation", `X = T \ X <=> T.`, "(= (f a) b) (f a) (p (f a))", "(= (f a) b) (f a) (p b)"},
		{"reserved names", simplify, `(not (not (holds true unused ("~" false) ("$+" 1 2) ("and" true_))))`, `(holds true unused (~ false) ($+ 1 2) ("and" true_))`},
		{"numerals stay individuals", simplify, "(forall (x y) (= x y)) (or (p 1 2) (not (p 1 2)))", "(forall (x y) (= x y)) (cl:indiscourse 1 2)"},
		{"a variable head made all names individuals", simplify, "(p a) (forall (r) (if (r a) (r a)))", "(p a) (cl:indiscourse p)"},
		{"a restricted marker", simplify, "(cl:restrict N (forall (...s) (not (not (p ...s)))))", "(cl:restrict N (forall (...s) (p ...s)))"},
		{"an equation stays out of a binder", equation, "(exists (x) (and (= x a) (p x) (forall (x) (q x))))", "(exists (x) (and (= x a) (p a) (forall (x) (q x))))"},
		{"a substituted name is not captured", `X = T \ X <=> T.`, "(= a y) (forall (y) (p a y))", "(= a y) (forall (y_1) (p y y_1))"},
		{"a witness does not leak", `exists(X, P) \ P <=> true.`, "(exists (x) (p x)) (forall (x) (p x))", "(exists (x) (p x)) (forall (x) (p x))"},
		{"nor does its equation", `exists(X, X = T) \ X <=> T.`, "(exists (x) (= x a)) (forall (x) (p x))", "(exists (x) (= x a)) (forall (x) (p x))"},
		{"siblings are widened apart", widen, "(or (forall (x) (p x)) (forall (x) (q x)))", "(forall (x x_1) (or (q x_1) (p x)))"},
		{"and so are copies", `iff(P, P) <=> P \/ ~(~P). ~(~P) <=> P. ` + widen, "(iff (forall (x) (p x)) (forall (x) (p x)))", "(forall (x x_1) (or (p x_1) (p x)))"},
		{"a new quantifier", `parent(X) <=> exists(Y, child(Y, X)).`, "(forall (y) (parent y))", "(forall (y) (exists (x) (child x y)))"},
		{"an unused variable comes into use", `forall(unused(X), P) <=> P. exists(X, holds(p)) <=> forall(X, q(X)).`, "(exists (z) (p))", "(forall (z) (q z))"},
		{"propagation", `leq(X, Y) /\ leq(Y, Z) ==> leq(X, Z).`, "(leq a b) (leq b c)", "(leq a b) (leq b c) (leq a c)"},
		{"clauses share a label", "cnf.acd", "(cl:comment 'd' (forall (x) (iff (p x) (q x))))",
			"(cl:comment 'd' (forall (x) (or (not (p x)) (q x)))) (cl:comment 'd' (forall (x) (or (p x) (not (q x)))))"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, err := rewriteCLIF(t, c.program, c.text, acd.Options{MaxSteps: 1000})
			if err != nil || len(r.Diagnostics) > 0 {
				t.Fatal(err, r.Diagnostics)
			}
			if got := strings.Join(strings.Fields(r.Text.String()), " "); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestOntologyDiagnostics(t *testing.T) {
	for _, c := range []struct{ program, text, code, message string }{
		{`forall(X, P) <=> P.`, "(forall (x) (p x))", "escaped-variable", "p.acd:1:1 takes the variable x out"},
		{`forall(X, p(Y)) \ holds(q) <=> q(Y).`, "(forall (x) (p x)) (q)", "escaped-variable", "the variable x"},
		{`p(X) <=> q(Y).`, "(p a)", "not-a-sentence", "_1 is a variable that a rule made"},
		{`X <=> var(X) | a.`, "(forall (x) (p x))", "not-a-sentence", "a stands where a quantifier's variable must be"},
		{`p(X) <=> X.`, "(p a)", "not-a-sentence", "holds(NAME)"},
		{`a <=> ~b.`, "(p a)", "not-a-sentence", "is a sentence where a term must be"},
		{`a <=> b + c.`, "(p a)", "not-a-sentence", "has no form in CLIF"},
		{`p(X) <=> forall(Y, Z, q(Y, Z)).`, "(p a)", "not-a-sentence", "one variable and a body"},
		{`p(X) <=> has(X, p).`, "(p a)", "wider-discourse", "makes p an individual"},
	} {
		r, err := rewriteCLIF(t, c.program, c.text, acd.Options{MaxSteps: 1000})
		if err != nil || len(r.Diagnostics) != 1 || r.Diagnostics[0].Code != c.code || !strings.Contains(r.Diagnostics[0].Message, c.message) ||
			clif.HasErrors(r.Diagnostics) != (r.Text == nil) {
			t.Errorf("%s gives %v and %v, want %s: %s", c.program, err, r.Diagnostics, c.code, c.message)
		}
	}
}

// The steps of all rounds count towards the limit, and each is traced once.
func TestOntologyLimit(t *testing.T) {
	const text = "(iff (forall (x) (p x)) (or (forall (x) (q x)) (exists (x y) (r x))))"
	whole, err := rewriteCLIF(t, "cnf.acd", text, acd.Options{})
	if err != nil || whole.Steps < 5 {
		t.Fatal(err, whole)
	}
	for limit := 1; limit <= whole.Steps; limit++ {
		traced := 0
		r, err := rewriteCLIF(t, "cnf.acd", text, acd.Options{MaxSteps: limit, Trace: func(acd.Step) { traced++ }})
		if errors.Is(err, acd.ErrSteps) != (limit < whole.Steps) || r.Steps != limit || traced != limit || r.Text == nil {
			t.Errorf("a limit of %d in %d gives %v, %d steps, %d traced, %v", limit, whole.Steps, err, r.Steps, traced, r.Diagnostics)
		}
	}
}
