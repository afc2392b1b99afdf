package tptp

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// A writer prints FOF. It numbers variables in the order of their binding, so two
// sentences print alike just when they differ at most in those numbers.
type writer struct {
	strings.Builder
	number map[int]int
}

func quote(mark, s string) string {
	return mark + strings.NewReplacer(`\`, `\\`, mark, `\`+mark).Replace(s) + mark
}

func (n Name) spell() string {
	if n.Number {
		return n.Text
	}
	return quote("'", n.Text)
}

func (w *writer) sentence(s *clif.Sentence) {
	switch {
	case s.Op == clif.Atom:
		w.term(s.Terms[0])
	case s.Op == clif.Equal:
		w.list(" = ", s.Terms)
	case s.Op == clif.Not:
		w.WriteString("~ ")
		w.sentence(s.Operands[0])
	case len(s.Bindings) > 0:
		var variables []*term.Term
		for _, b := range s.Bindings {
			w.number[b.Variable.Index()] = len(w.number)
			variables = append(variables, b.Variable)
		}
		w.WriteString(map[clif.Op]string{clif.Forall: "![", clif.Exists: "?["}[s.Op])
		w.list(",", variables)
		w.WriteString("]: ")
		w.sentence(s.Operands[0])
	case len(s.Operands) == 0:
		w.WriteString(map[clif.Op]string{clif.And: "$true", clif.Or: "$false"}[s.Op])
	default:
		before := "("
		for _, operand := range s.Operands {
			w.WriteString(before)
			w.sentence(operand)
			before = map[clif.Op]string{clif.And: " & ", clif.Or: " | ", clif.If: " => ", clif.Iff: " <=> "}[s.Op]
		}
		w.WriteString(")")
	}
}

func (w *writer) list(separator string, terms []*term.Term) {
	for i, t := range terms {
		if i > 0 {
			w.WriteString(separator)
		}
		w.term(t)
	}
}

func (w *writer) term(t *term.Term) {
	switch t.Kind() {
	case term.KindApplication:
		if w.term(t.Head()); len(t.Args()) > 0 {
			w.WriteString("(")
			w.list(",", t.Args())
			w.WriteString(")")
		}
	case term.KindVariable:
		fmt.Fprintf(w, "X%d", w.number[t.Index()])
	case term.KindString:
		w.WriteString(quote(`"`, t.Text()))
	case term.KindNumeral:
		// A numeral such as .5 has no digit before its point.
		digits, negative := strings.CutPrefix(t.Text(), "-")
		if negative {
			w.WriteString("-")
		}
		w.WriteString("0" + digits)
	default:
		w.WriteString(quote("'", t.Text()))
	}
}

func write(text *Text) string {
	var w writer
	for _, s := range text.Statements {
		if s.Role != Include {
			w.number = map[int]int{}
			fmt.Fprintf(&w, "fof(%s, %s, ", s.Name.spell(), []string{"axiom", "conjecture", "negated_conjecture"}[s.Role])
			w.sentence(s.Sentence)
			w.WriteString(").\n")
			continue
		}
		var names []string
		for _, choice := range s.Selection {
			names = append(names, choice.Name.spell())
		}
		selection := "*"
		if names != nil {
			selection = "[" + strings.Join(names, ",") + "]"
		}
		fmt.Fprintf(&w, "include(%s, %s).\n", quote("'", s.Path), selection)
	}
	return w.String()
}

func FuzzParse(f *testing.F) {
	f.Add(`fof(a, axiom, ![X,Y]: (p(X,"s") => ~ f(Y) != 1/2), x([y])). include('f', [a, 1]).`)
	f.Add("% heading\ncnf(7, negated_conjecture-x(y), (~p(X) | f(Y) != X) ). /* c */ include('g').")
	f.Add(`fof('it\'s', conjecture, ?[X]: ((p <~> $true) ~| (q(-0.5e3) <= $false) ) <=> (a & b & (c ~& d))).`)
	f.Add("fof(a,axiom,p)\nfof(b,axiom,p(X)).\ntff(c,type,p:$o).\nfof(d,axiom,'é&).")
	f.Add("# remark\ninclude('lib\\new.ax').\nfof(b,axiom,'c\u00a0d'(‘e’)).")
	f.Fuzz(func(t *testing.T, src string) {
		text, diagnostics := Parse(t.Context(), "f", []byte(src), nil)
		if clif.HasErrors(diagnostics) {
			return
		}
		printed := write(text)
		again, diagnostics := Parse(t.Context(), "f", []byte(printed), nil)
		if clif.HasErrors(diagnostics) || write(again) != printed {
			t.Fatalf("%q reads back as %q: %v", printed, write(again), diagnostics)
		}
	})
}
