package sentence

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

func load(t *testing.T, from imports.Notation, text string) *clif.Theory {
	t.Helper()
	theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader(text), From: from}).Load(t.Context(), "-")
	if theory == nil {
		t.Fatalf("%s\n%v", text, diagnostics)
	}
	return theory
}

// same compares sentences up to their bound names, and shares no code with Encode.
func same(a, b *clif.Sentence, renaming map[int]int) bool {
	var sameTerm func(s, t *term.Term) bool
	sameTerm = func(s, t *term.Term) bool {
		switch {
		case s.Kind() != t.Kind():
			return false
		case s.Kind() == term.KindApplication:
			return sameTerm(s.Head(), t.Head()) && slices.EqualFunc(s.Args(), t.Args(), sameTerm)
		case s.Ground():
			return s == t
		}
		return renaming[s.Index()] == t.Index()
	}
	return a.Op == b.Op && slices.EqualFunc(a.Bindings, b.Bindings, func(x, y clif.Binding) bool {
		renaming[x.Variable.Index()] = y.Variable.Index()
		return x.Variable.Kind() == y.Variable.Kind() && slices.EqualFunc(x.Within, y.Within, sameTerm)
	}) && slices.EqualFunc(a.Terms, b.Terms, sameTerm) &&
		slices.EqualFunc(a.Operands, b.Operands, func(x, y *clif.Sentence) bool { return same(x, y, renaming) })
}

func roundTrip(t *testing.T, theory *clif.Theory) {
	t.Helper()
	o := NewOntology(theory)
	text, diagnostics := o.Text(o.Items, (*term.Term).String)
	if len(diagnostics) > 0 {
		t.Fatal(theory.Files[0], diagnostics)
	}
	again := load(t, imports.CLIF, text.String())
	if len(again.Axioms) != len(theory.Axioms) {
		t.Fatalf("%s: %d axioms came back as %d", theory.Files[0], len(theory.Axioms), len(again.Axioms))
	}
	for i, a := range theory.Axioms {
		if b := again.Axioms[i]; !same(a.Sentence, b.Sentence, map[int]int{}) || a.Label != b.Label {
			t.Fatalf("%s: %q %s\ncame back as %q %s", a.Position, a.Label, a.Sentence, b.Label, b.Sentence)
		}
	}
	if !slices.Equal(theory.Discourse.Names(), again.Discourse.Names()) {
		t.Errorf("%s: the discourse %v came back as %v", theory.Files[0], theory.Discourse.Names(), again.Discourse.Names())
	}
}

// A generator writes sentences whose names are few, so that they shadow each other, and awkward.
type generator struct{ *rand.Rand }

func (g generator) pick(words string) string {
	all := strings.Fields(words)
	return all[g.IntN(len(all))]
}

func (g generator) some(least int, part func() string) (text string) {
	for range least + g.IntN(3) {
		text += " " + part()
	}
	return text
}

func (g generator) term(depth int) string {
	if depth > 0 && g.IntN(3) == 0 {
		return g.application(depth - 1)
	}
	return g.pick(`x y x1 x_1 f "not" not_ not__ "forall" "and" "=" equal eps hole var seq apply axiom place within decimal _ i_X 7 "7" '7' 123456789012345678901234567890`)
}

func (g generator) application(depth int) string {
	return "(" + g.term(depth) + g.some(0, func() string {
		if g.IntN(5) == 0 {
			return g.pick("... ...s ...s1")
		}
		return g.term(depth)
	}) + ")"
}

func (g generator) sentence(depth int) string {
	operand := func() string { return g.sentence(depth - 1) }
	switch g.IntN(2 + 5*min(depth, 1)) {
	case 0:
		return g.application(2)
	case 1:
		return "(= " + g.term(2) + " " + g.term(2) + ")"
	case 2:
		return "(not " + operand() + ")"
	case 3:
		return "(" + g.pick("and or") + g.some(0, operand) + ")"
	case 4:
		return "(" + g.pick("if iff") + " " + operand() + " " + operand() + ")"
	}
	return "(" + g.pick("forall exists") + " (" + g.some(1, func() string { return g.pick("x y f var ... ...s") }) + ") " + operand() + ")"
}

func TestRandomRoundTrip(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(1, 2))}
	var text strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&text, "(cl:comment 'n%d' %s)\n", i, g.sentence(4))
	}
	theory := load(t, imports.CLIF, text.String())
	roundTrip(t, theory)

	// Without the spellings, the new ones meet the constants x1 and ...s1.
	for _, a := range theory.Axioms {
		encoded, _ := Encode(a.Sentence)
		decoded, err := Decode(encoded, nil)
		if err != nil {
			t.Fatal(a.Sentence, err)
		}
		parsed, _ := clif.Parse("", []byte(decoded.String()))
		renamed := parsed.Phrases[0].Sentence
		if again, _ := Encode(renamed); !same(a.Sentence, renamed, map[int]int{}) || !term.Equal(encoded, again) {
			t.Fatalf("%s came back as %s", a.Sentence, renamed)
		}
	}
}

func TestCorpusRoundTrip(t *testing.T) {
	var loader imports.Loader
	bfo, _ := filepath.Glob(testenv.Corpus(t, "bfo", "common-logic") + "/*.cl")
	theory, diagnostics := loader.Load(t.Context(), bfo...)
	if theory == nil || len(theory.Declarations) == 0 {
		t.Fatal(diagnostics)
	}
	roundTrip(t, theory)

	colore, _ := filepath.Glob(testenv.Corpus(t, "colore") + "/*/*.clif")
	files, _ := filepath.Glob(testenv.Corpus(t, "sequences") + "/*.clif")
	for i := 0; i < len(colore); i += 20 {
		files = append(files, colore[i])
	}
	count := 0
	for _, file := range files {
		if theory, _ := loader.Load(t.Context(), file); theory != nil {
			roundTrip(t, theory)
			count++
		}
	}
	if t.Log(count, "theories"); count < 50 {
		t.Errorf("only %d theories were read", count)
	}
}

func TestWhatCLIFSaysOtherwise(t *testing.T) {
	tests := []struct {
		from              imports.Notation
		text, want, codes string
	}{
		{
			imports.CLIF, "(cl:restrict A (cl:restrict B (forall (x ...s) (exists (y) (r x y ...s)))))",
			"(cl:restrict A (cl:restrict B (forall (x ...s) (exists (y) (r x y ...s)))))", "",
		},
		{imports.CLIF, "(cl:restrict A (forall (x) (p x)))", "(forall (x) (if (A x) (p x)))", ""},
		{imports.CLIF, "(cl:indiscourse p (f a)) (cl:outdiscourse q) (p)", "(p) (cl:indiscourse p (f a)) (cl:outdiscourse q)", ""},
		{imports.KIF, "(p 1.0 -2 0.5 -0.25 1.00000000000000000001)", "(p 1 -2 .5 -0.25 1.00000000000000000001)", "number-as-name"},
		{imports.KIF, "(knows a (not (p b))) (q ?X)", "(forall (?X) (q ?X)) (cl:comment 'set aside: (knows a (not (p b)))' (cl:text))", "set-aside-comment"},
	}
	for _, test := range tests {
		o := NewOntology(load(t, test.from, test.text))
		text, diagnostics := o.Text(o.Items, (*term.Term).String)
		if text == nil {
			t.Fatal(diagnostics)
		}
		if got := strings.Join(strings.Fields(text.String()), " "); got != test.want || codes(diagnostics) != test.codes {
			t.Errorf("%s is written as %s with %v", test.text, got, diagnostics)
		}
		load(t, imports.CLIF, text.String())
	}
}

func codes(diagnostics []clif.Diagnostic) string {
	var all []string
	for _, d := range diagnostics {
		all = append(all, d.Code)
	}
	return strings.Join(all, " ")
}

func TestLostDeclaration(t *testing.T) {
	o := NewOntology(load(t, imports.CLIF, "(cl:outdiscourse p) (forall (r) (r a)) (p a)"))
	if _, diagnostics := o.Text(o.Items[:2], (*term.Term).String); codes(diagnostics) != "lost-declaration" {
		t.Errorf("p has become an individual, with %v", diagnostics)
	}
	if _, diagnostics := o.Text(o.Items[1:2], (*term.Term).String); len(diagnostics) > 0 {
		t.Errorf("p is still no individual, with %v", diagnostics)
	}
}

func TestTooDeepToWrite(t *testing.T) {
	s := term.Apply(term.Name("p"), term.Name("a"))
	for range 1_000_000 {
		s = term.Apply(Not, s)
	}
	if _, err := Decode(s, nil); err == nil || !strings.Contains(err.Error(), "deeper") {
		t.Error(err)
	}
}
