package clif_test

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/clreason/clreason/clif"
)

func ExampleParse() {
	_, diagnostics := clif.Parse("parts.clif", []byte(`(cl-text parts
(forall (x) (part x x)
(forall (x y) (if (part x y)))
)`))
	for _, d := range diagnostics {
		fmt.Println(d)
	}
	// Output:
	// parts.clif:2:1: error: "(forall ...)" is never closed: it lacks one closing parenthesis, by the end of line 2
	// parts.clif:3:15: error: "if" takes two sentences, but here has 1: one is missing, or a ) is misplaced
}

func summary(diagnostics []clif.Diagnostic) string {
	var parts []string
	for _, d := range diagnostics {
		parts = append(parts, fmt.Sprintf("%d:%d %s", d.Position.Line, d.Position.Column, d.Code))
	}
	return strings.Join(parts, ", ")
}

func TestReads(t *testing.T) {
	for _, c := range []struct{ src, want, warnings string }{
		{src: `(P "a" "1" 01 'a' x' ";y" (% a))`, want: `(P a "1" 1 'a' x' ";y" ("%" a))`},
		{src: "/* ( */ (P http://a/b) // )", want: "(P http://a/b)"},
		{src: `(P '\u00e9\U01F600\\')`, want: `(P 'é😀\\')`},
		{src: "(cl-text T (cl-imports U))", want: "(cl:text T (cl:imports U))"},
		{src: "(cl:ttl T (cl:text (cl:restrict (f a) (P))))", want: "(cl:ttl T (cl:text (cl:restrict (f a) (P))))"},
		{src: "(cl-domain M (cl-excludes a b) (P))", want: "(cl:module M (cl:excludes a b) (P))"},
		{src: "(T (cl-roleset (r a)))", want: "(T (roleset: (r a)))"},
		{src: "(forall ((cl:comment 'c' (x T))) (P (cl:comment 'd' x)))", want: "(forall ((x T)) (P x))"},
		{src: "(cl:comment '' (cl:prefix 'p' http://x/) (p:a p:b)) (p:a)", want: "(cl:comment '' (http://x/a http://x/b)) (p:a)"},
		{src: "(cl-comment 'a'\u00a0(P))(Q 'b')", want: "(cl:comment 'a' (P)) (Q 'b')"},
		{src: `(caf\u00E9 "caf\u00E9" \U01F600 a\b\\c "\\u00E9")`, want: `(café café 😀 a\b\\c "\\u00E9")`},
		{src: "(cl-prefix z: <http://z/>) (z:a <http://z/a> <http://y/a>)", want: "(http://z/a http://z/a <http://y/a>)"},
		{src: `(cl-text <http://z/t> (cl-imports <u>) (cl-imports "<u>"))`, want: `(cl:text http://z/t (cl:imports u) (cl:imports "<u>"))`},
		{src: "(cl:ttl (cl:comment 'a' (cl:comment 'b' T)) (cl:text (cl:imports (cl:comment 'c' U))))", want: "(cl:ttl T (cl:text (cl:imports U)))"},
		{src: "(cl-module (cl-comment 'a' M) (exists (((cl-comment 'b' x) T)) (P x)))", want: "(cl:module M (exists ((x T)) (P x)))"},
		{src: "(P) %(one)%\n(Q)%(two)% %implied // why\n(R)", want: "(P) %(one)% (Q) %(two)% %implied (R)"},
		{src: "(cl-text T (P) %implied) (cl-text U (cl-comment 'c' (Q))) %implied", want: "(cl:text T (P) %implied) (cl:text U (cl:comment 'c' (Q) %implied))"},
		{"(P) %implied by (Q)", "(P)", "1:5 foreign-comment"},
		{"(P ...s)", "(P ...s)", "1:4 free-marker"},
		{"% a (\n(and\n ; b\n (P))", "(and (P))", "1:1 foreign-comment"},
		{"(P a ; the first\n b)", `(P a ";" the first b)`, "1:6 comment-as-name"},
		{"(forall (x %any\n) (P x))", `(forall (x "%any") (P x))`, "1:12 comment-as-name"},
		{"% a\n(cl-text ; (P)\n)", `(cl:text ";" (P))`, "1:1 foreign-comment, 2:10 comment-as-name"},
		{"(cl-comment 'a)\n(P)\n(Q x')", "(cl:comment 'a) (P) (Q x')", "1:13 runaway-quote"},
		{"(and (P 'a)\n  (Q x'))", `(and (P 'a)\u000A (Q x'))`, "1:9 runaway-quote"},
		{src: "(cl-comment 'a) as in\n(P x)\n(Q x)')", want: "(cl:comment 'a) as in (P x) (Q x)')"},
		{"/* a\n(P)\n/* b */ (Q)", "(Q)", "1:1 nested-comment"},
		{src: "/* lib/*.clif */ (Q)", want: "(Q)"},
		{"(Q) // a\u2028(P)", "(Q)", "1:9 false-line-end"},
		{src: "\f// a\n(Q)\u2028\n", want: "(Q)"},
		{"(cl-comment ‘it’s (so)’)", "(cl:comment 'it’s (so)')", "1:13 curly-quotes"},
		{"(cl-comment 'a’)\n(P)\n(cl-comment 'b')", "(cl:comment 'a') (P) (cl:comment 'b')", "1:13 curly-quotes"},
		{"(cl-comment 'it's 'so'' (P 'a'))", `(cl:comment 'it\'s \'so\'' (P 'a'))`, "1:16 quote-in-comment"},
		{"(P ‘a b’)", `(P "‘a" b’)`, "1:4 curly-name"},
		{"(P 'a\u00a0b' \"c\u202fd\")", `(P 'a\u00A0b' "c\u202Fd")`, "1:6 no-break-space"},
		{src: "(cl-comment 'a\u00a0b')", want: `(cl:comment 'a\u00A0b')`},
		{`(cl-comment "a") (cl-comment "b")`, "(cl:comment 'a') (cl:comment 'b')", "1:13 double-quoted-comment"},
		{`(cl-imports "a\b")`, `(cl:imports a\b)`, "1:15 unknown-escape"},
		{"(exists (x 'T') (P x))", "(exists ((x 'T')) (P x))", "1:12 unwrapped-restriction"},
		{"(forall (x x) (P x))", "(forall (x x) (P x))", "1:12 repeated-binding"},
	} {
		text, diagnostics := clif.Parse("f", []byte(c.src))
		got := strings.Join(strings.Fields(text.String()), " ")
		if got != c.want || summary(diagnostics) != c.warnings || clif.HasErrors(diagnostics) {
			t.Errorf("%s\n got %s %v\nwant %s %s", c.src, got, diagnostics, c.want, c.warnings)
		}
	}
}

func TestEncodings(t *testing.T) {
	const clean = "(P é)\n(Q 'a\nb')\n"
	little, big := []byte{0xFF, 0xFE}, []byte{}
	for _, u := range utf16.Encode([]rune(clean)) {
		little, big = append(little, byte(u), byte(u>>8)), append(big, byte(u>>8), byte(u))
	}
	var wide []byte
	for _, r := range "\uFEFF" + clean {
		wide = binary.LittleEndian.AppendUint32(wide, uint32(r))
	}
	want, _ := clif.Parse("f", []byte(clean))
	for _, src := range []string{
		string(wide),
		"\uFEFF" + clean, string(little), string(big), strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"),
		strings.ReplaceAll(clean, "é", "\xe9"), strings.ReplaceAll(clean, "é", "e\u0301"), strings.ReplaceAll(clean, " ", "\u00a0"),
	} {
		got, diagnostics := clif.Parse("f", []byte(src))
		if clif.HasErrors(diagnostics) || got.String() != want.String() || got.Phrases[1].Position != want.Phrases[1].Position {
			t.Errorf("%q reads as %q, %v", src, got, diagnostics)
		}
	}
}

func TestErrors(t *testing.T) {
	for src, want := range map[string]string{
		"(cl-text T\n(forall (x) (P x)\n(Q a)\n)":           "2:1 unclosed-parenthesis",
		"(cl-text T\n(and (P a)\n(Q a)\n)":                  "2:1 unclosed-parenthesis",
		"(cl-text T\n(Q a)\n(P a\n)":                        "3:1 unclosed-parenthesis",
		"(cl-text T\n(cl-imports U\n(Q a)\n)":               "2:1 unclosed-parenthesis",
		"(cl-text T\n(cl-module M (cl-imports U)\n(Q a)\n)": "2:1 unclosed-parenthesis",
		"(cl-text T\n(P a)\n":                               "1:1 unclosed-parenthesis",
		"(cl-text T\n(P a))\n(Q a)\n)":                      "2:6 surplus-parenthesis",
		"(cl-text T)\n(Q a)\n)":                             "1:11 surplus-parenthesis",
		"(cl-text T\n(if (P a))\n    (Q a))\n(R)\n)":        "2:10 surplus-parenthesis",
		"(cl-text T\n(P a))\n(not (Q a)\n(R)\n)":            "2:6 surplus-parenthesis, 3:1 unclosed-parenthesis",
		"(cl-text T\n(not (Q a)\n(P a))\n(R)\n)":            "2:1 unclosed-parenthesis, 3:6 surplus-parenthesis",
		"(forall (x)\n(if (P x)\n(Q x)\n(R x)))":            "2:1 operand-count",
		"(cl-comment 'a')\ncl-comment 'b')\n(P)":            "2:1 expected-sentence",
		"(not)\n(= a)\n(P é and)":                           "1:1 operand-count, 2:1 operand-count, 3:6 reserved-word",
		"(cl-commennt 'a')":                                 "1:2 unknown-keyword",
		"(foral (x) (not (P x)))":                           "1:2 unknown-keyword",
		"(P (not (Q)))":                                     "1:4 sentence-as-term",
		"(forall x (P x))":                                  "1:9 bad-binding",
		"(forall (1) (P))":                                  "1:10 bad-binding",
		"(forall (x y 'T') (P))":                            "1:14 bad-binding",
		"(forall G (x) (P x))":                              "1:9 guarded-quantifier",
		"(forall (...s) (= ...s a))":                        "1:19 misplaced-marker",
		"(...s a)":                                          "1:2 misplaced-marker",
		"(P a (roleset: (r a)))":                            "1:6 misplaced-role-set",
		"(and (cl-imports U))":                              "1:6 misplaced-phrase",
		"(and (P) %implied\n (Q))":                          "1:10 misplaced-annotation",
		"(not (cl-comment 'c' (P) %implied\n))":             "1:26 misplaced-annotation",
		"(P)\n%implied\n(Q)":                                "2:1 misplaced-annotation",
		"(cl-imports U) %implied":                           "1:15 misplaced-annotation",
		"(cl:ttl (cl:text (P)))":                            "1:1 expected-name",
		"(cl:imports (cl:comment 'c' ...s))":                "1:29 expected-name",
		"(cl:imports (cl:comment 'c'))":                     "1:13 operand-count",
		"(cl:ttl (cl:comment 'c' T)\n  (not))":              "2:3 operand-count",
		"(forall (((f x) T)) (P x))":                        "1:10 bad-binding",
		"(cl-excludes a)":                                   "1:1 misplaced-phrase",
		"()":                                                "1:1 empty-list",
		"some words (here)\nand more\n(P)":                  "1:1 expected-sentence",
		"(cl-comment 'it's (so')\n(P)":                      "1:16 quote-in-text",
		"(P 'it's this or that')":                           "1:7 quote-in-text",
		"(cl-comment 'a)\n(P)\n(cl-comment 'b')":            "1:13 unclosed-quote",
		"(cl-comment ‘a)\n(P)\n(Q 'b')":                     "1:13 unclosed-quote",
		"(cl-comment 'a)\n(P)\n(Q 'b c')":                   "3:4 quote-in-text",
		"(P 'read `a' or 'b'.')":                            "1:19 quote-in-text",
		"(P)\n/* a":                                         "2:1 unclosed-comment",
		"(P \u200b a)":                                      "1:4 invalid-character",
		"\x7fELF\x02\x01\x00\x00":                           "0:0 binary-file",
		strings.Repeat("(", 1_000_000):                      "1:10001 too-deep",
		strings.Repeat("(not ", 9999) + "(P)" + strings.Repeat(")", 9999): "",
	} {
		_, diagnostics := clif.Parse("f", []byte(src))
		if got := summary(diagnostics); got != want || clif.HasErrors(diagnostics) != (want != "") {
			t.Errorf("%.80q\n got %v\nwant %s", src, diagnostics, want)
		}
	}
}

func TestMessagesNameTheCause(t *testing.T) {
	for src, want := range map[string]string{
		"(not (= (a b)))":                                    `remove the parentheses of "(a ...)"`,
		"(if (and (P)\n         (Q)\n    (R)))":              `"(and ...)" on line 1 should be closed before line 3`,
		"(not\n (iff\n (P)\n (Q))\n":                         "by the end of line 4",
		"(P 'all (viz. 'and', 'or').')\n(Q)":                 `write \' for one inside a string`,
		"(cl:ttl Birds of prey\n  (cl:text (P)))":            `write "Birds of prey"`,
		"(cl-module birds and bees (P))":                     `write "birds and bees"`,
		"(forall (x w) (exists x w))":                        `in double quotes: "exists"`,
		"(or a b)":                                           `in double quotes: "or"`,
		"(believes a (that (not (P))))":                      "IKL",
		"fof(a, axiom, p).":                                  "--from tptp",
		"(P)\n(Q a\x00)":                                     "line 2 has a zero byte",
		"\xff\xfe(\x00P":                                     "cut short",
		"PK\x03\x04\x14\x00":                                 "ZIP archive",
		"\x1f\x8b\x08\x00":                                   "gunzip",
		"{\\rtf1\\ansi\n(P a)\\\n}":                          "save it as plain text",
		"\n\n<!DOCTYPE html>\n<p>(P a)</p>":                  "download the raw file",
		"version https://git-lfs.github.com/spec/v1\nsize 1": "git lfs pull",
	} {
		if _, got := clif.Parse("f", []byte(src)); len(got) != 1 || got[0].Severity != clif.Error || !strings.Contains(got[0].Message, want) {
			t.Errorf("%q\n got %v\nwant %s", src, got, want)
		}
	}
}

func BenchmarkFacts(b *testing.B) {
	for _, n := range []int{20_000, 200_000} {
		var src []byte
		for i := range n {
			src = fmt.Appendf(src, "(parent person%d person%d)\n", i, i/2)
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			b.ReportAllocs()
			b.SetBytes(int64(len(src)))
			for b.Loop() {
				if text, _ := clif.Parse("f", src); len(text.Phrases) != n {
					b.Fatal("facts are missing")
				}
			}
		})
	}
}
