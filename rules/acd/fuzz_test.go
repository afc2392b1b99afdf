package acd

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// printed writes a program, and lists the terms of its rules.
func printed(p *Program) (text string, terms term.Hedge) {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(p.ac)) {
		fmt.Fprintf(&b, ":- ac(%s).\n", Format(term.Name(name)))
	}
	part := func(t *term.Term, after string) {
		if t != nil {
			fmt.Fprintf(&b, "(%s) %s ", Format(t), after)
			terms = append(terms, t)
		}
	}
	for _, r := range p.rules {
		if r.Name != "" {
			fmt.Fprintf(&b, "%s @ ", Format(term.Name(r.Name)))
		}
		part(r.Context, `\`)
		part(r.Head, map[bool]string{true: "==>", false: "<=>"}[r.Propagates])
		part(r.Guard, "|")
		part(r.Body, ".\n")
	}
	return b.String(), terms
}

// alike compares terms in the order of their operands, and variables by their labels.
func alike(s, t *term.Term) bool {
	if s.Head() == nil || t.Head() == nil {
		return s.Kind() == t.Kind() && s.Text() == t.Text()
	}
	return s.Head() == t.Head() && slices.EqualFunc(s.Args(), t.Args(), alike)
}

func FuzzParse(f *testing.F) {
	files, _ := filepath.Glob("../../ontologies/*.acd")
	for _, file := range files {
		src, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(src, []byte(`~(a /\ X) \/ (b -> _)`))
	}
	f.Add([]byte(`:- ac(++). :- ac(max). 'a b' @ X = Y \ f(X, _) ++ Z <=> X > 1 /\ ~var(Y) | max(X $+ 1, [Y, "s"|Z]).`), []byte(`[1, -2.5|T] ++ - 3 ^ 'A'.`))
	f.Add([]byte(`leq(X, Y) /\ leq(Y, Z) ==> X \== Y | leq(X, Z). % c`), []byte(`~~a <-> $abs(0xff) mod (+) /* c */`))
	f.Fuzz(func(t *testing.T, src, goal []byte) {
		p, diagnostics := Parse("p.acd", src)
		if (p == nil) != clif.HasErrors(diagnostics) {
			t.Fatalf("the program is %v, with the diagnostics %v", p, diagnostics)
		}
		if p == nil {
			p, _ = Parse("p.acd", nil)
		}
		text, terms := printed(p)
		again, diagnostics := Parse("p.acd", []byte(text))
		if again == nil {
			t.Fatalf("%q does not read back: %v", text, diagnostics)
		}
		if textAgain, termsAgain := printed(again); textAgain != text || !slices.EqualFunc(terms, termsAgain, alike) {
			t.Fatalf("%q reads back as %q", text, textAgain)
		}
		g, diagnostics := p.ParseGoal("goal", goal)
		if (g == nil) != clif.HasErrors(diagnostics) {
			t.Fatalf("the goal is %v, with the diagnostics %v", g, diagnostics)
		}
		if g == nil {
			return
		}
		if h, diagnostics := p.ParseGoal("goal", []byte(Format(g))); h == nil || !alike(g, h) {
			t.Fatalf("%q reads back as %v; %v", Format(g), h, diagnostics)
		}
	})
}
