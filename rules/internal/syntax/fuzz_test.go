package syntax

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/unify"
)

// structure writes a clause with no operators, so that a misplaced parenthesis shows.
func structure(c *program.Clause) string {
	var b strings.Builder
	pattern := func(p ...term.Hedge) {
		for _, h := range p {
			fmt.Fprintf(&b, "{%s}", canonical(h))
		}
		b.WriteByte(';')
	}
	pattern(term.Hedge{c.Strategy})
	pattern(c.Input...)
	pattern(c.Output)
	for _, l := range c.Body {
		if fmt.Fprint(&b, l.Kind, l.Operator); l.Strategy != nil {
			pattern(term.Hedge{l.Strategy})
		}
		pattern(l.Input)
		pattern(l.Output...)
	}
	return b.String()
}

func facts(p *unify.Proximity) (text string) {
	for _, pair := range p.Pairs() {
		text += fmt.Sprintf("proximity(%s, %s, %s).\n", FormatTerm(pair.A), FormatTerm(pair.B), FormatTerm(term.Real(pair.Degree)))
	}
	return text
}

func printed(p *program.Program) (text string) {
	for _, c := range p.Clauses {
		text += FormatClause(c) + "\n"
	}
	return text + facts(p.Proximity)
}

// skipIncludes keeps the fuzzer from opening files.
func skipIncludes(t *testing.T, src []byte) {
	if bytes.Contains(src, []byte("include")) {
		t.Skip("it may include a file")
	}
}

func checkRefusal(t *testing.T, refused bool, diagnostics []clif.Diagnostic) {
	if refused != clif.HasErrors(diagnostics) {
		t.Fatalf("refused is %v, with the diagnostics %v", refused, diagnostics)
	}
	for _, d := range diagnostics {
		if d.Message == "" || d.Code == "" || strings.Contains(d.Message, "%!(") && !strings.Contains(d.Source, "%!(") {
			t.Fatalf("a diagnostic says nothing: %#v", d)
		}
	}
}

func FuzzProgram(f *testing.F) {
	files, _ := filepath.Glob("../../../ontologies/*.rho")
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(src)
	}
	for _, src := range []string{
		`a(i_L) :: (s_X, 1, s_Y) | (s_Y, 2, s_X) ==> eps :- prox(i_L) :: s_X =\=> (i_, s_) | eps.`,
		`b :: c_C(f_F(i_X, s_R)) ==> c_C(f_F) :- integer(i_X), i_Y is (i_X + 1) * length(s_R), i_Y >= -2.5.`,
		`c(s_X) := first_one(s_X, nf(c)). proximity(a, 'B c', 0.5).`,
		`'part-of' :: ['i_X', "s\n\u0041", +(s_X, a), 0xff, 1e3] ==> (+). /* c */ % d`,
		`r :: - 1 ^ -a : b -> λ(∧) ==> (a - -1, - (2) ** 3, mod) :- 1 =:= 2, a \== b.`,
	} {
		f.Add([]byte(src))
	}
	f.Fuzz(func(t *testing.T, src []byte) {
		skipIncludes(t, src)
		p, diagnostics := ParseProgram("p.rho", src)
		if checkRefusal(t, p == nil, diagnostics); p == nil {
			return
		}
		text := printed(p)
		again, diagnostics := ParseProgram("p.rho", []byte(text))
		if again == nil {
			t.Fatalf("%q does not read back: %v", text, diagnostics)
		}
		same := func(a, b *program.Clause) bool { return structure(a) == structure(b) }
		if printed(again) != text || !slices.EqualFunc(p.Clauses, again.Clauses, same) {
			t.Fatalf("%q reads back as %q", text, printed(again))
		}
	})
}

func FuzzProximity(f *testing.F) {
	for _, src := range []string{
		"proximity(a, b, 0.6). % c\nproximity('A b', \"s\", 5e-1).\nproximity(1, -2.0, 0.25).",
		"a,b,0.6\n\n\"x, \"\"y\"\"\",'1',.5\n,,\n-1,2.5,0.1\n",
		"left;right;degree\r\na;b;0,6\r\n",
		"sep=;\n# c\na\tb\t60%\n",
		"Title\n,a,,b,degree,note\n,a,,b,0.5,x\n",
		"score|a|b\n0.5|a|b\n",
	} {
		f.Add([]byte(src), true)
		f.Add([]byte(src), false)
	}
	f.Fuzz(func(t *testing.T, src []byte, csv bool) {
		skipIncludes(t, src)
		p, diagnostics := ParseProximity(nil, map[bool]string{true: "p.csv", false: "p.rho"}[csv], src)
		if checkRefusal(t, p == nil, diagnostics); p == nil {
			return
		}
		again, diagnostics := ParseProximity(nil, "p.rho", []byte(facts(p)))
		if again == nil {
			t.Fatalf("%q does not read back: %v", facts(p), diagnostics)
		}
		if !slices.EqualFunc(p.Pairs(), again.Pairs(), func(a, b unify.Pair) bool {
			return term.Equal(a.A, b.A) && term.Equal(a.B, b.B) && a.Degree == b.Degree
		}) {
			t.Fatalf("%q reads back as %q", facts(p), facts(again))
		}
	})
}
