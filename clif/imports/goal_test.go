package imports_test

import (
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
)

func TestReadQueryLeavesVariablesFree(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"a.clif", "(?r ?x (f ...s ?x) b)", "?r ?x ...s"},
		{"a.clif", "(and (forall (?x ...s) (p ?x ...s ?y)) (T (roleset: (r ?x))))", "?y ?x"},
		{"a.clif", "(p a)", ""},
		{"a.kif", "(exists (?Y) (p ?X ?Y @row))", "?X ...row"},
		{"a.kif", "(forall (?X) (p ?X))", ""},
	} {
		_, query, diagnostics := new(imports.Loader).ReadQuery(&clif.Theory{Files: []string{c.file}}, "query", c.text)
		if len(diagnostics) > 0 {
			t.Fatalf("%s: %v", c.text, diagnostics)
		}
		if got := term.Hedge(query.Variables).String(); got != c.want {
			t.Errorf("%s has the variables %q, want %q", c.text, got, c.want)
		}
		taken := map[int]bool{}
		take := func(v *term.Term) {
			if v.Index() < 0 || taken[v.Index()] {
				t.Errorf("%s: %s has no index of its own", c.text, v)
			}
			taken[v.Index()] = true
		}
		for _, v := range query.Variables {
			take(v)
		}
		for rest := []*clif.Sentence{query.Sentence}; len(rest) > 0; rest = append(rest[1:], rest[0].Operands...) {
			for _, b := range rest[0].Bindings {
				take(b.Variable)
			}
		}
	}
}
