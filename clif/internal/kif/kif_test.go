package kif_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/kif"
	"github.com/clreason/clreason/internal/sumo"
)

func Example() {
	text, _ := kif.Parse(context.Background(), "family.kif", []byte(`
		(domain parent 1 Organism)
		(=> (parent ?X ?Y) (related ?X ?Y))
		(believes Ada (parent Ben Cleo))`), kif.Options{})
	var sentences []*clif.Sentence
	for _, p := range text.Phrases {
		sentences = append(sentences, p.Sentence)
	}
	signature := sumo.NewSignature(sentences)
	guarded, _ := signature.Guard(sentences[1])
	fmt.Println(guarded)
	fmt.Println(signature.HigherOrder(sentences[2]))
	// Output:
	// (forall (?X ?Y) (if (instance ?X Organism) (if (parent ?X ?Y) (related ?X ?Y))))
	// believes takes a formula as an argument
}

// last returns the last sentence of src, and the signature of all.
func last(t *testing.T, src string) (*clif.Sentence, *sumo.Signature) {
	t.Helper()
	text, diagnostics := kif.Parse(t.Context(), "t.kif", []byte(src), kif.Options{})
	if len(diagnostics) > 0 {
		t.Fatalf("%s: %v", src, diagnostics)
	}
	var sentences []*clif.Sentence
	for _, p := range text.Phrases {
		sentences = append(sentences, p.Sentence)
	}
	return sentences[len(sentences)-1], sumo.NewSignature(sentences)
}

func TestSentences(t *testing.T) {
	for src, want := range map[string]string{
		"(=> (p ?X @R) (?Q @R)) ; why":              "(forall (?X ...R ?Q) (if (p ?X ...R) (?Q ...R)))",
		"(and (exists (?X) (p ?X)) (q ?X))":         "(forall (?X) (and (exists (?X) (p ?X)) (q ?X)))",
		"(<=> (equal a b) (= b a))":                 "(iff (= a b) (= b a))",
		"(xor p (q))":                               "(not (iff (p) (q)))",
		"(or True False)":                           "(or (and) (or))",
		`(p "a \"b\"; \\" "" 5G 007 1e3 -2.50)`:     `(p 'a "b"; \\' '' 5G 7 1000 -2.5)`,
		"(p = equal)":                               "(p equal equal)",
		"(knows a (exists (@R ?Y) (= ?Y (f @R))))":  `(forall (...R ?Y) (knows a ("exists" (equal ?Y (f ...R)))))`,
		"(forall (?X) (exists (@X) ((f ?X) @X a)))": "(forall (?X) (exists (...X) ((f ?X) ...X a)))",
	} {
		if s, _ := last(t, src); s.String() != want {
			t.Errorf("%s\n got %s\nwant %s", src, s, want)
		}
	}
}

func TestCurlyQuotes(t *testing.T) {
	text, diagnostics := kif.Parse(t.Context(), "t.kif", []byte("(p “a “b”; (c)” “”)"), kif.Options{})
	if got, want := text.Phrases[0].Sentence.String(), "(p 'a “b”; (c)' '')"; got != want || len(diagnostics) != 1 || clif.HasErrors(diagnostics) {
		t.Errorf("got %s and %v, want %s and a warning", got, diagnostics, want)
	}
}

func TestSentenceInAStringOrCommentGetsAWarning(t *testing.T) {
	for src, want := range map[string]string{
		"(doc a \"text”)\n(not (p a))\n(doc b “more\")":         "runaway-quote",
		"(and (doc a \"text)\n  (not (p a))\n  (doc b \"more))": "runaway-quote",
		"(p a) ; note\u0085(not (p a))":                         "false-line-end",
	} {
		if _, diagnostics := kif.Parse(t.Context(), "t.kif", []byte(src), kif.Options{}); len(diagnostics) != 1 || diagnostics[0].Code != want {
			t.Errorf("%q gives %v, want %s", src, diagnostics, want)
		}
	}
}

func TestNumbersAreOneTermJustWhenEqual(t *testing.T) {
	number := rapid.StringMatching(`[+-]?([01]{1,3}(\.[01]{0,3})?|\.[01]{1,2})([eE][+-]?[0-3])?`)
	rapid.Check(t, func(r *rapid.T) {
		spellings := rapid.SliceOfN(number, 30, 30).Draw(r, "numbers")
		s, _ := last(t, "(p "+strings.Join(spellings, " ")+")")
		terms := s.Terms[0].Args()
		for i := range terms {
			for j := range i {
				a, _ := new(big.Rat).SetString(spellings[i])
				b, _ := new(big.Rat).SetString(spellings[j])
				if (a.Cmp(b) == 0) != (terms[i] == terms[j]) {
					r.Fatalf("%s is %s, and %s is %s", spellings[i], terms[i], spellings[j], terms[j])
				}
			}
		}
	})
}

func TestHigherOrder(t *testing.T) {
	for src, want := range map[string]bool{
		"(p (and (q) (r)))":                       true,
		"(p (GFn (equal a b)))":                   true,
		"(= a (not b))":                           true,
		"(p and)":                                 true,
		"(=> (true ?F) ?F)":                       true,
		"(q b) (p (q a))":                         true,
		"(domain p 1 Formula) (p (q a))":          true,
		"(domain p 1 Formula) (p (?Q a))":         true,
		"(=> (?R a) (p (?R b)))":                  true,
		"((not a) b)":                             true,
		"(instance q Predicate) (p (q a))":        true,
		"(p (q a))":                               false,
		"(p (?F a))":                              false,
		"(p equal)":                               false,
		"(domain p 1 Formula) (p ?F)":             false,
		"(domain p 1 Formula) (p (QFn a))":        false,
		"(range f C) (f a b) (p (f a))":           false,
		"(domain p 2 Formula) (p (q a) b)":        false,
		"(=> (instance ?R Predicate) (p (?R b)))": true,
		"(subclass K Predicate) (instance r K) (subrelation q r) (p (q a))":   true,
		"(subclass Law Formula) (domain r 1 Law) (subrelation p r) (p (q a))": true,
	} {
		if s, g := last(t, src); (g.HigherOrder(s) != "") != want {
			t.Errorf("%s: got %q, want higher-order: %t", src, g.HigherOrder(s), want)
		}
	}
}

func TestGuards(t *testing.T) {
	const declarations = `(domain p 1 A) (domainSubclass p 2 B) (domain any 1 Entity) (domain GFn 1 C) (rangeSubclass GFn D)
		(subrelation q p) (subrelation p q) (subrelation r q) (domain r 1 R) (domain half 1 H)
		(instance v VariableArityRelation) (domain v 1 V) (domain v 2 W) (not (domain any 1 N))
		(domain subclass 1 Class) (domain instance 2 Class) `
	for src, want := range map[string]string{
		"(p ?X ?Y)":               "(instance ?X A) (subclass ?Y B)",
		"(and (q ?X a) (p ?X b))": "(instance ?X A)",
		"(r ?X ?Y)":               "(instance ?X R) (subclass ?Y B)",
		"(any ?X)":                "",
		"(half ?X ?Y)":            "(instance ?X H)",
		"(v ?X ?Y ?Z)":            "(instance ?X V) (instance ?Y W) (instance ?Z W)",
		"(v @R ?X ?Y)":            "(instance ?Y W)",
		"(p ?X @R ?Y)":            "(instance ?X A)",
		"(=> (subclass ?X ?Y) (instance (GFn ?Z) ?X))": "(instance ?Z C)",
		"(?P ?X)":                                            "",
		"(equal ?Y (GFn ?X))":                                "(subclass ?Y D) (instance ?X C)",
		"(any (f (GFn ?X)))":                                 "(instance ?X C)",
		"(=> (instance ?X K) (p ?X ?X))":                     "(subclass ?X B)",
		"(=> (instance ?X ?K) (half ?X))":                    "(instance ?X H)",
		"(=> (not (instance ?X K)) (half ?X))":               "(instance ?X H)",
		"(not (forall (?X) (=> (instance ?X K) (half ?X))))": "",
	} {
		s, g := last(t, declarations+src)
		before := s.String()
		_, guards := g.Guard(s)
		if got := strings.Trim(fmt.Sprint(guards), "[]"); got != want || s.String() != before {
			t.Errorf("%s: got the guards %s, want %s; it is now %s", src, got, want, s)
		}
	}
	s, g := last(t, declarations+"(or (exists (?X) (half ?X)) (forall (?X) (p ?X ?X)))")
	const want = "(or (exists (?X) (and (instance ?X H) (half ?X))) (forall (?X) (if (and (instance ?X A) (subclass ?X B)) (p ?X ?X))))"
	if guarded, _ := g.Guard(s); guarded.String() != want {
		t.Errorf("got %s, want %s", guarded, want)
	}
}

func TestErrors(t *testing.T) {
	for src, want := range map[string]string{
		"(p a\n(q b))":                        "2:1 unindented-argument",
		"(p a\n(q b)\n(not)\n":                "1:1 unclosed-parenthesis, 3:1 operand-count",
		"(p a))\n(not)":                       "1:6 surplus-parenthesis, 2:1 operand-count",
		"(=>\n  (p ?X\n  (q ?X))\n(r)\n":      "1:1 unclosed-parenthesis",
		"(forall (x) (p x))\n(exists ?X (p))": "1:10 bad-binding, 2:9 bad-binding",
		"(xor (p) (q) (r))\n(equal a)":        "1:1 operand-count, 2:1 operand-count",
		"(@R a)\n(= @R a)\n()\n(1 a)":         "1:2 misplaced-marker, 2:4 misplaced-marker, 3:1 empty-list, 4:2 expected-name",
		"(and 1)\n(or not (p))\nword":         "1:6 expected-sentence, 2:5 reserved-word, 3:1 expected-sentence",
		"(p \"open)\n(q \"shut\")\n(not)":     "1:4 unclosed-quote, 3:1 operand-count",
		"(p \")":                              "1:4 unclosed-quote",
		"(if (p) (q))\n(p ? X '(q) 1e9999)":   "1:2 unknown-keyword, 2:4 expected-name, 2:8 expected-name, 2:13 too-large",
		"(p “a)\n(q)\n(r “b”)":                "1:4 unclosed-quote, 3:4 curly-quotes",
		"(p ”a) (q) (r b”)":                   "1:4 unclosed-quote",
		"(p \"a\u00a0b\")":                    "1:6 no-break-space",
		"(p \x01)":                            "1:4 invalid-character",
		"(forall (?X ?X) (p ?X))":             "1:13 repeated-binding",
	} {
		_, diagnostics := kif.Parse(t.Context(), "t.kif", []byte(src), kif.Options{})
		var got []string
		for _, d := range diagnostics {
			got = append(got, fmt.Sprintf("%d:%d %s", d.Position.Line, d.Position.Column, d.Code))
			t.Log(d)
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q: got %v, want %s", src, diagnostics, want)
		}
	}
}

// Whatever the input, a sentence is read or an error is reported, and nothing panics.
func TestNothingIsDroppedInSilence(t *testing.T) {
	piece := rapid.SampledFrom([]string{"(", "(", "(p ", ")", ")", "\n", "\n  ", "a ", "?X ", "@R ", "1 ", `"`, "=> ", "not ", "forall ", "equal ", "and "})
	rapid.Check(t, func(r *rapid.T) {
		src := "(" + strings.Join(rapid.SliceOfN(piece, 0, 25).Draw(r, "pieces"), "")
		text, diagnostics := kif.Parse(t.Context(), "t.kif", []byte(src), kif.Options{})
		var read string
		for _, p := range text.Phrases {
			read += p.Source
		}
		if !clif.HasErrors(diagnostics) && strings.Join(strings.Fields(read), "") != strings.Join(strings.Fields(src), "") {
			r.Fatalf("%q is read as %q", src, read)
		}
	})
}
