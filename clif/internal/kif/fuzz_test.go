package kif_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/kif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/sumo"
)

// A writer prints SUO-KIF. It numbers variables in the order of their binding, so
// two sentences print alike just when they differ at most in those numbers.
type writer struct {
	strings.Builder
	number map[int]int
}

var connectives = map[clif.Op]string{
	clif.Equal: "equal", clif.Not: "not", clif.And: "and", clif.Or: "or", clif.If: "=>", clif.Iff: "<=>", clif.Forall: "forall", clif.Exists: "exists",
}

func (w *writer) sentence(s *clif.Sentence) {
	if s.Op == clif.Atom {
		w.term(s.Terms[0])
		return
	}
	w.WriteString(" (" + connectives[s.Op])
	if len(s.Bindings) > 0 {
		w.WriteString(" (")
		for _, b := range s.Bindings {
			w.number[b.Variable.Index()] = len(w.number)
			w.term(b.Variable)
		}
		w.WriteString(")")
	}
	for _, side := range s.Terms {
		w.term(side)
	}
	for _, operand := range s.Operands {
		w.sentence(operand)
	}
	w.WriteString(")")
}

func (w *writer) term(t *term.Term) {
	switch t.Kind() {
	case term.KindApplication:
		w.WriteString(" (")
		w.term(t.Head())
		if t.Head() == term.Name("forall") || t.Head() == term.Name("exists") {
			w.WriteString(" ()")
		}
		for _, argument := range t.Args() {
			w.term(argument)
		}
		w.WriteString(")")
	case term.KindVariable:
		fmt.Fprintf(w, " ?%d", w.number[t.Index()])
	case term.KindMarker:
		fmt.Fprintf(w, " @%d", w.number[t.Index()])
	case term.KindString:
		w.WriteString(` "` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(t.Text()) + `"`)
	default:
		w.WriteString(" " + t.Text())
	}
}

// write prints the sentences, and the queries as sentences.
func write(text *kif.Text) string {
	var w writer
	for _, p := range text.Phrases {
		w.number = map[int]int{}
		w.sentence(p.Sentence)
		w.WriteString("\n")
	}
	return w.String()
}

func FuzzParse(f *testing.F) {
	for _, src := range []string{
		"(=> (p ?X @R) (?Q @R)) ; why\n(<=> (equal a b) (= b a))",
		`(p "a \"b\"; \\" "" 5G 007 1e3 -2.50) (xor p (or True False))`,
		"(domain p 1 A) (subrelation q p) (forall (?X) (exists (@X) (q ?X ((f ?X) @X a))))",
		"(knows a (exists (@R ?Y) (and (= ?Y (f @R)) ?Y)))",
		"(note n) (time 5) (query (p ?X)) (answer yes)",
		"(<= (p ?x) (/= ?x a) true) (k (/= a b) (the ?y (q ?y)))",
		"(p a\n(q \"b)\n(not)\n(documentation a “b c”)",
	} {
		f.Add(src, false)
		f.Add(src, true)
	}
	f.Fuzz(func(t *testing.T, src string, test bool) {
		text, diagnostics := kif.Parse(t.Context(), "f", []byte(src), kif.Options{Test: test})
		if clif.HasErrors(diagnostics) {
			return
		}
		printed := write(text)
		again, diagnostics := kif.Parse(t.Context(), "f", []byte(printed), kif.Options{})
		if clif.HasErrors(diagnostics) || write(again) != printed {
			t.Fatalf("%q reads back as %q: %v", printed, write(again), diagnostics)
		}
		var sentences []*clif.Sentence
		for _, p := range text.Phrases {
			sentences = append(sentences, p.Sentence)
		}
		signature := sumo.NewSignature(sentences)
		for _, s := range sentences {
			if signature.HigherOrder(s) != "" {
				continue
			}
			guarded, _ := signature.Guard(s)
			if _, diagnostics := clif.Parse("f", []byte(guarded.String())); clif.HasErrors(diagnostics) {
				t.Fatalf("%s is not CLIF: %v", guarded, diagnostics)
			}
		}
	})
}
