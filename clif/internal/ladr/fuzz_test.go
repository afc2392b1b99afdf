package ladr

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A writer prints LADR. It numbers names and variables in the order of their first use, so
// two texts print alike just when they differ at most in their spellings.
type writer struct {
	names     map[*term.Term]int
	variables map[int]int
}

func (w writer) sentence(s *clif.Sentence) string {
	prefix := ""
	for _, b := range s.Bindings {
		w.variables[b.Variable.Index()] = len(w.variables)
		prefix += map[clif.Op]string{clif.Forall: "all ", clif.Exists: "exists "}[s.Op] + w.term(b.Variable) + " "
	}
	operands := lists.Map(s.Operands, w.sentence)
	switch {
	case s.Op == clif.Atom || s.Op == clif.Equal:
		return "(" + strings.Join(lists.Map(s.Terms, w.term), " = ") + ")"
	case s.Op == clif.Not:
		return "-" + operands[0]
	case prefix != "" && s.Operands[0].Op == s.Op:
		return "(" + prefix + operands[0][1:]
	case len(operands) == 0:
		return map[clif.Op]string{clif.And: "$T", clif.Or: "$F"}[s.Op]
	}
	return "(" + prefix + strings.Join(operands, map[clif.Op]string{clif.And: " & ", clif.Or: " | ", clif.If: " -> ", clif.Iff: " <-> "}[s.Op]) + ")"
}

func (w writer) term(t *term.Term) string {
	switch t.Kind() {
	case term.KindVariable:
		number, bound := w.variables[t.Index()]
		if !bound {
			return "unbound"
		}
		return fmt.Sprint("x", number)
	case term.KindApplication:
		if head := w.term(t.Head()); len(t.Args()) > 0 {
			return head + "(" + strings.Join(lists.Map(t.Args(), w.term), ",") + ")"
		}
		return w.term(t.Head())
	default:
		if _, seen := w.names[t]; !seen {
			w.names[t] = len(w.names)
		}
		return fmt.Sprint("n", w.names[t])
	}
}

func written(text *Text) (all string) {
	w := writer{map[*term.Term]int{}, map[int]int{}}
	for _, p := range text.Phrases {
		clear(w.variables)
		list := map[clif.PhraseKind]string{clif.PhraseSentence: "sos", clif.PhraseGoal: "goals"}[p.Kind]
		all += fmt.Sprintf("formulas(%s). %s. end_of_list.\n", list, w.sentence(p.Sentence))
	}
	return all
}

func checkOutline(t *testing.T, n clif.Node, from, to int32) {
	if n.Start < from || n.End < n.Start || to < n.End {
		t.Fatalf("the node %d–%d lies outside %d–%d", n.Start, n.End, from, to)
	}
	for _, item := range n.Items {
		checkOutline(t, item, n.Start, n.End)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(assuming(`all x (p(x) -> exists y (x * y' != e & -q)) # label("a b") # answer([x:y]).`) + "formulas(goals). $T <- (a, b). end_of_list.")
	f.Add(`op(400, infix_left, ["+>", m]). redeclare(negation, ~). set(prolog_style_variables).` + assuming("~p(A +> 0 m b) | r <-> s."))
	f.Add("if(Mace4). op(ordinary, v). end_if. %BEGIN x END% list(distinct). [a, f(x), c]. end_of_list. formulas(hints). p. end_of_list.")
	f.Fuzz(func(t *testing.T, src string) {
		text, diagnostics := Parse(t.Context(), "f.in", []byte(src), Options{
			Arithmetic: len(src)%2 == 0,
			Visit:      func(_ *clif.Phrase, n clif.Node) { checkOutline(t, n, 0, int32(4*len(src))) },
		})
		if clif.HasErrors(diagnostics) || len(src) > 5000 { // Writing adds parentheses, which count as nesting.
			return
		}
		once := written(text)
		again, diagnostics := Parse(t.Context(), "f.in", []byte(once), Options{})
		if twice := written(again); clif.HasErrors(diagnostics) || twice != once {
			t.Fatalf("%s reads back as %s with %v", once, twice, diagnostics)
		}
	})
}
