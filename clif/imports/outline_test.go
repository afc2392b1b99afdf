package imports_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

var forms = [...]string{"", "=", "not", "and", "or", "if", "iff", "forall", "exists", clif.RoleSet: "roles"}

// draw writes an outline with the text that each leaf covers, and the index of each variable.
func draw(src string, n clif.Node) string {
	var items []string
	for _, item := range n.Items {
		items = append(items, draw(src, item))
	}
	if n.Term == nil {
		return forms[n.Op] + "[" + strings.Join(items, " ") + "]"
	}
	leaf := src[n.Start:n.End]
	if !n.Term.Ground() {
		leaf += fmt.Sprint("#", n.Term.Index())
	}
	return strings.Join(append([]string{leaf}, items...), ":")
}

func TestOutlines(t *testing.T) {
	for _, c := range []struct {
		notation  imports.Notation
		src, want string
	}{
		{imports.CLIF, `(forall ((é T) ...s) (cl-comment 'c' (= "a b" (f é ...s))))`, `forall[é#0:T ...s#1 =["a b" [f é#0 ...s#1]]]`},
		{imports.CLIF, "(exists (x 'T') ((g 1) (roleset: (r x))))", "exists[x#0:'T' roles[[g 1] [r x#0]]]"},
		{imports.CLIF, "(cl-module M (cl-excludes a b) (P))", "and[M a b]"},
		{imports.CLIF, "(cl:outdiscourse r s)", "and[r s]"},
		{imports.KIF, "(xor p (k ?X (exists (?X) (r ?X 1.0))))", "not[iff[[p] [k ?X#0 exists[?X#1 [r ?X#1 1.0]]]]]"},
		{imports.KIF, "(<= (p @R) (/= a b) True)", "if[and[not[=[a b]] and[]] [p @R#0]]"},
		{imports.TPTP, "fof(f, axiom, ![X]: (p('a') <= f(X) != X)).", "forall[X#0 if[not[=[[f X#0] X#0]] [p 'a']]]"},
		{imports.TPTP, "cnf(f, axiom, ~q | $false | $distinct(Y, b)).", "or[not[[q]] or[] [$distinct Y#0 b]]"},
	} {
		loader := imports.Loader{From: c.notation, Stdin: strings.NewReader(c.src), KeepOutlines: true}
		sources, diagnostics := loader.Sources(t.Context(), "-")
		if clif.HasErrors(diagnostics) {
			t.Fatal(diagnostics)
		}
		outline := sources[0].Outlines[sources[0].Text.Phrases[0]]
		if got := draw(c.src, outline); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.src, got, c.want)
		}
		if got, want := sources[0].Position(outline.End).Column, len([]rune(c.src[:outline.End]))+1; got != want {
			t.Errorf("%s ends at column %d, want %d", c.src, got, want)
		}
	}
}
