package clif_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

// sameTree ignores places and the spelling of bound names.
var sameTree = cmp.Options{
	cmp.Comparer(func(s, t *term.Term) bool { return s == t || s != nil && t != nil && term.Equal(s, t) }),
	cmpopts.IgnoreTypes(clif.Position{}), cmpopts.IgnoreFields(clif.Phrase{}, "Source"), cmpopts.EquateEmpty(),
}

func readsBack(t *testing.T, text *clif.Text) {
	t.Helper()
	again, diagnostics := clif.Parse("f", []byte(text.String()))
	if clif.HasErrors(diagnostics) {
		t.Fatalf("%s\n%v", text, diagnostics)
	}
	if diff := cmp.Diff(text.Phrases, again.Phrases, sameTree); diff != "" {
		t.Fatalf("%s\n%s", text, diff)
	}
}

// A generator makes trees whose names are awkward to spell, and often clash.
type generator struct {
	*rand.Rand
	bound int
}

func (g *generator) spelling() string {
	pieces := []string{"x_1", "and", "cl-text", "1", "...", " ", "(", ")", "'", `"`, `\`, "/", "*", "%", "=", "\n", "\r", "é", "\u0301", "‘", "\x00", "(cl-comment", "u0041", "<x>"}
	if g.IntN(2) == 0 {
		return "x"
	}
	var b strings.Builder
	for range g.IntN(4) {
		b.WriteString(pieces[g.IntN(len(pieces))])
	}
	return b.String()
}

func (g *generator) term(scope []*term.Term, depth int, argument bool) *term.Term {
	switch n := g.IntN(8); {
	case n == 0 && depth > 0:
		return g.application(scope, depth-1)
	case n == 1:
		return term.String(g.spelling())
	case n == 2 && argument:
		return term.FreeMarker("...s")
	case n == 3:
		return term.Numeral(fmt.Sprint(g.IntN(20)))
	case n < 7 && len(scope) > 0:
		if v := scope[g.IntN(len(scope))]; argument || !v.IsSequence() {
			return v
		}
	}
	return term.Name(g.spelling())
}

func (g *generator) application(scope []*term.Term, depth int) *term.Term {
	args := make(term.Hedge, g.IntN(4))
	for i := range args {
		args[i] = g.term(scope, depth, true)
	}
	return term.Apply(g.term(scope, depth, false), args...)
}

func (g *generator) sentence(scope []*term.Term, depth int) *clif.Sentence {
	s, operands := &clif.Sentence{Op: clif.Op(g.IntN(int(clif.RoleSet) + 1))}, 0
	if depth == 0 {
		s.Op = clif.Atom
	}
	switch s.Op {
	case clif.Atom:
		s.Terms = term.Hedge{g.application(scope, 2)}
	case clif.Equal:
		s.Terms = term.Hedge{g.term(scope, 2, false), g.term(scope, 2, false)}
	case clif.RoleSet:
		s.Terms = term.Hedge{g.term(scope, 2, false), term.Apply(g.term(scope, 0, false), g.term(scope, 2, false))}
	case clif.Not:
		operands = 1
	case clif.Commented:
		// A comment around a whole sentence is a phrase, so this one goes inside.
		inner := &clif.Sentence{Op: clif.Commented, Comment: g.spelling(), Operands: []*clif.Sentence{g.sentence(scope, depth-1)}}
		s.Op, s.Operands = clif.Not, []*clif.Sentence{inner}
	case clif.And, clif.Or:
		operands = g.IntN(4)
	case clif.If, clif.Iff:
		operands = 2
	case clif.Forall, clif.Exists:
		operands = 1
		for range g.IntN(4) {
			b := clif.Binding{Variable: term.Variable(g.bound, "x")}
			if n := g.IntN(3); n == 0 {
				b.Variable = term.Marker(g.bound, "...s")
			} else if n == 1 {
				b.Variable = term.Variable(g.bound, g.spelling())
			}
			g.bound++
			if scope = append(scope[:len(scope):len(scope)], b.Variable); g.IntN(3) == 0 {
				b.Restriction = g.term(scope, 1, false)
			}
			s.Bindings = append(s.Bindings, b)
		}
	}
	for range operands {
		s.Operands = append(s.Operands, g.sentence(scope, depth-1))
	}
	return s
}

func (g *generator) phrases(depth int) (phrases []*clif.Phrase) {
	for range g.IntN(4) {
		p := &clif.Phrase{Kind: clif.PhraseKind(g.IntN(int(clif.PhraseOutDiscourse) + 1))}
		if depth == 0 {
			p.Kind = clif.PhraseSentence
		}
		switch p.Kind {
		case clif.PhraseSentence:
			g.bound = 0
			p.Sentence = g.sentence(nil, 4)
		case clif.PhraseComment, clif.PhraseTitle:
			p.Name, p.Body = g.spelling(), g.phrases(depth-1)
		case clif.PhraseText:
			p.Body = g.phrases(depth - 1)
		case clif.PhraseImport:
			p.Name = g.spelling()
		case clif.PhraseRestrict:
			p.Terms, p.Body = term.Hedge{g.term(nil, 1, false)}, g.phrases(depth-1)
		case clif.PhraseModule:
			p.Name, p.Terms, p.Body = g.spelling(), term.Hedge{g.term(nil, 0, false)}, g.phrases(depth-1)
		case clif.PhraseInDiscourse, clif.PhraseOutDiscourse:
			p.Terms = term.Hedge{g.term(nil, 1, false), g.term(nil, 1, false)}
		}
		phrases = append(phrases, p)
	}
	return phrases
}

func TestPrintAndReadBack(t *testing.T) {
	testenv.Slow(t)
	g := generator{Rand: rand.New(rand.NewPCG(1, 2))}
	for i := range 600 {
		readsBack(t, &clif.Text{Phrases: g.phrases(i % 3)})
	}
}

// TestLostParenthesis checks that no single deletion of a parenthesis goes unreported.
func TestLostParenthesis(t *testing.T) {
	const src = "(cl-text T\n(cl-module M\n  (cl-imports U))\n(cl-comment 'c'\n  (forall (x)\n    (if (P x)\n        (Q (f x)))))\n(P a)\n)\n"
	for i, c := range src {
		if c != '(' && c != ')' {
			continue
		}
		if _, diagnostics := clif.Parse("f", []byte(src[:i]+src[i+1:])); !clif.HasErrors(diagnostics) || c == ')' && len(diagnostics) > 1 {
			t.Errorf("%s\n%v", src[:i]+src[i+1:], diagnostics)
		}
	}
}

func FuzzParse(f *testing.F) {
	g := generator{Rand: rand.New(rand.NewPCG(3, 4))}
	for range 20 {
		f.Add((&clif.Text{Phrases: g.phrases(2)}).String())
	}
	f.Add("(cl-text T\n% a\n(cl-comment ‘a’)\n(cl:prefix 'p' q)\n(forall (x)\n  (if (p:P x)\n(Q x)\n/* b */ or 'c)\n))")
	f.Add("(cl-comment 'it's so') (cl-comment 'a’)\n(P “a b” 'c\u00a0d')\n(if (and (P)\n    (= (a b))))")
	f.Add("(cl-text <t> (cl-prefix z: <z>) (z:a \\u00e9) %(l)% %implied\n(cl-imports (cl-comment 'c' u))) %implied")
	f.Fuzz(func(t *testing.T, src string) {
		if text, diagnostics := clif.Parse("f", []byte(src)); !clif.HasErrors(diagnostics) {
			readsBack(t, text)
		}
	})
}

// TestTokenSoup drives the error paths: any input is refused, or else reads back.
func TestTokenSoup(t *testing.T) {
	testenv.Slow(t)
	pieces := strings.Fields(`( ( ( ) ) ) ) (P) x 1 ...s 'a' ' " ‘ % %implied %(l)% (not (and (if (= (forall (x) or (roleset: ` +
		`(cl-text (cl:ttl (cl-module (cl:restrict (cl-comment (cl-imports (cl-excludes (cl:prefix cl-text`)
	gaps := []string{" ", " ", "", "\n", "\n  "}
	random := rand.New(rand.NewPCG(5, 6))
	for range 60_000 {
		var b strings.Builder
		for range random.IntN(14) {
			b.WriteString(pieces[random.IntN(len(pieces))] + gaps[random.IntN(len(gaps))])
		}
		if text, diagnostics := clif.Parse("f", []byte(b.String())); !clif.HasErrors(diagnostics) {
			readsBack(t, text)
		}
	}
}
