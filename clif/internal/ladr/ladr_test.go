package ladr

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/syntax"
)

func assuming(formulas string) string { return "formulas(sos). " + formulas + " end_of_list. " }

// describe gives the phrases in CLIF, or none after an error, and then each diagnostic's code.
func describe(t *testing.T, src string, options Options) string {
	text, diagnostics := Parse(t.Context(), "f.in", []byte(src), options)
	var parts []string
	for _, p := range text.Phrases {
		if part := p.Sentence.String(); !clif.HasErrors(diagnostics) {
			if p.Kind == clif.PhraseGoal {
				part = "goal " + part
			}
			parts = append(parts, strings.TrimSpace(p.Name+" "+part))
		}
	}
	for _, d := range diagnostics {
		parts = append(parts, d.Code)
	}
	return strings.Join(parts, "; ")
}

func TestFormulas(t *testing.T) {
	for src, want := range map[string]string{
		"all x all y (p <-> -q | r & -s).":        "(forall (x y) (iff (p) (or (not (q)) (and (r) (not (s))))))",
		"p(a, x) -> q(u1).":                       "(forall (x u1) (if (p a x) (q u1)))",
		"all a p(a) & q(a).":                      "(and (forall (a) (p a)) (q a))",
		"exists x x = a | p.":                     "(or (exists (x) (= x a)) (p))",
		"all(a) p(a).":                            "(forall (a) (p a))",
		"all(a) & p.":                             "(and (all a) (p))",
		"p<-q.":                                   "(if (q) (p))",
		"p&--q|-<(a,b).":                          "(or (and (p) (not (not (q)))) (not (< a b)))",
		"|(=(a,b),-(=(a,f(c)))).":                 "(or (= a b) (not (= a (f c))))",
		"a != b.":                                 "(not (= a b))",
		"v v v = v(v,v).":                         "(forall (v_1) (= (v v_1 v_1) (v v_1 v_1)))",
		"(a * b) + c = -d.":                       "(= (+ (* a b) c) (- d))",
		"-a = b.":                                 "(= (- a) b); negated-term",
		"-a = b. --x = x.":                        "(= (- a) b); (forall (x) (= (- (- x)) x))",
		"P(a -> (b | c)).":                        "(P (-> a (| b c)))",
		"$T & -$F.":                               "(and (and) (not (or)))",
		"p([], [a, b:x]).":                        "(forall (x) (p $nil ($cons a ($cons b x))))",
		`p("part of", "a", a, "x").`:              `(p "part of" "\"a\"" a "\"x\"")`,
		`p # answer(x) # label("a. b").`:          "a. b (p)",
		"p(0) % . q.\n & %BEGIN r. \n END% café.": `(and (p "0") (café)); number-constant`,
		"likes(ann, wine).":                       "(forall (wine) (likes ann wine)); implicit-variable",
		"p | (a, b).":                             "(or (p) (, a b)); missing-symbol",
		"p((a, b), c).":                           "(p a b c); missing-symbol",

		"p -> q -> r.":        "needs-parentheses",
		"a * b * c = d.":      "needs-parentheses",
		"-all x p(x).":        "needs-parentheses",
		"all x y p(x, y).":    "unexpected-token",
		"all x, y p(x, y).":   "unexpected-token",
		"p => q.":             "unexpected-token",
		"~p.":                 "unexpected-token",
		"part-of(a, b).":      "unexpected-token",
		"p(). q(a,). .":       "unexpected-token; unexpected-token; unexpected-token",
		"p &.":                "missing-operand",
		"¬p. p ∧ q. {a}.":     "bad-character; bad-character; bad-character",
		"wet -> slippery.":    "expected-sentence",
		"all a a.":            "expected-sentence",
		"[p & q].":            "expected-sentence",
		"p(all x q(x)).":      "expected-term",
		"&(p, q, r).":         "operand-count",
		"p && q.":             "unsupported-symbol",
		"p # q.":              "unknown-attribute",
		"(p # label(a)) & q.": "misplaced-attribute",
		"p(a. q).":            "unclosed-parenthesis; extra-parenthesis",
		"p":                   "missing-stop",
		`p("a).`:              "unclosed-quote",
	} {
		if got := describe(t, assuming(src), Options{}); got != want {
			t.Errorf("%s\n got %s\nwant %s", src, got, want)
		}
	}
}

func TestCommands(t *testing.T) {
	const prolog = "set(prolog_style_variables). "
	for _, c := range [][2]string{
		{"assign(max_seconds, -1). set(auto). function_order([0, -, *, ']). " + assuming("p."), "(p)"},
		{assuming("p(x, A).") + prolog, "(forall (A) (p x A))"},
		{prolog + assuming("p(x, A).") + "clear(prolog_style_variables).", "(forall (x) (p x A))"},
		{prolog + assuming("p(_a)."), "ambiguous-variable"},
		{"set(prolog_style_variable).", "bad-command"},
		{assuming(prolog), "bad-command"},
		{"if(Prover9). " + prolog + "end_if. " + assuming("p(A)."), "(forall (A) (p A))"},
		{"if(Mace4). if(Prover9). end_if. " + assuming("p.") + "end_if. " + assuming("q."), "(q); skipped-block"},
		{"if(Mace4). assign(end_size, 3). end_if.", ""},
		{"if(Mace4).", "unclosed-block"},
		{"end_if.", "bad-command"},
		{"formulas(hints). p. end_of_list. list(weights). weight(_) = 2. end_of_list.", ""},
		{"formulas(goals). p(x). end_of_list. formulas(usable). q. end_of_list.", "goal (forall (x) (p x)); (q)"},
		{"formulas(goals). p. q. end_of_list.", "goal (p); goal (q); several-goals"},
		{"list(distinct). [a, b, c]. end_of_list.", "(and (not (= a b)) (not (= a c)) (not (= b c)))"},
		{"formulas(theory). p. end_of_list.", "(p); unknown-list"},
		{"formulas(goal). p. end_of_list.", "unknown-list"},
		{"list(sos). p. end_of_list.", "unknown-list"},
		{"formulas(hints). p. formulas(goals). q. end_of_list.", "unclosed-list"},
		{"formulas(sos). p.", "unclosed-list"},
		{"p. q. r.", "unknown-command"},
		{"set(arithmetic). " + assuming("a + b + c = d."), "unsupported-option"},
		{"set(integer_ring).", "unsupported-option"},
		{"if(Mace4). set(order_domain). end_if. " + assuming("a < b."), "(< a b); skipped-block"},
		{"commutative(+). " + assuming("p."), "(p); skipped-command"},
		{"%BEGIN " + assuming("p."), "unclosed-comment"},
		{`op(400, infix_left, "*"). ` + assuming("p(a*b*c).") + "op(400, infix_right, *). " + assuming("p(a*b*c)."), "(p (* (* a b) c)); (p (* a (* b c)))"},
		{`op(600, infix, ["+>", in]). ` + assuming("a+>-b. a in b."), "(+> a (- b)); (in a b)"},
		{"op(ordinary, v). " + assuming("a v b = c."), "unexpected-token"},
		{"op(500, infix_left, +).", "bad-declaration"},
		{"op(999, infix, f). op(1, suffix, f). op(infix, f).", "bad-declaration; bad-declaration; bad-declaration"},
		{`redeclare(negation, ~). redeclare(conjunction, AND). redeclare(equality, "=="). ` + assuming("~(a == b) AND a & b."), "(and (not (= a b)) (& a b))"},
		{assuming("-p(a).") + "redeclare(negation, ~). " + assuming("-(a)."), "(not (p a)); (- a)"},
		{assuming("p.") + "redeclare(equality, eq).", "bad-declaration"},
	} {
		if got := describe(t, c[0], Options{}); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestArithmeticMakesNumerals(t *testing.T) {
	if got, want := describe(t, assuming("p(007, -2)."), Options{Arithmetic: true}), "(p 7 -2)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPlaces(t *testing.T) {
	_, diagnostics := Parse(t.Context(), "f.in", []byte("formulas(sos).\r\n  é(a) &\r\n\tq r.\r\nend_of_list."), Options{})
	if got, want := fmt.Sprint(diagnostics), `[f.in:3:4: error: "r" cannot stand here: an operator or a full stop is missing before it]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLimits(t *testing.T) {
	const n = syntax.MaxDepth + 1
	for _, deep := range []string{
		strings.Repeat("(", n) + "p" + strings.Repeat(")", n), strings.Repeat("-", 3*n) + "p", strings.Repeat("all x ", n) + "p",
		"p(a" + strings.Repeat("'", n) + ")", "p([" + strings.Repeat("a,", n) + "a])",
	} {
		if got := describe(t, assuming(deep+"."), Options{}); got != "too-deep" {
			t.Errorf("%.20s… gives %.50s", deep, got)
		}
	}
	text, diagnostics := Parse(t.Context(), "f.in", []byte(assuming(strings.Repeat("p & ", 3*n)+"p.")), Options{})
	if len(diagnostics) > 0 || len(text.Phrases[0].Sentence.Operands) != 3*n+1 {
		t.Errorf("a long conjunction gives %v", diagnostics)
	}
}

func TestRecognise(t *testing.T) {
	for head, want := range map[string]bool{
		"% owls\r\nset(auto). formulas( sos ) .":                                       true,
		"\xff\xfec\x00l\x00a\x00u\x00s\x00e\x00s\x00(\x00a\x00)\x00.\x00":              true,
		"\xff\xfec\x00l\x00a\x00u\x00s\x00e\x00s\x00(\x00a\x00)\x00.\x00%\x00\x3d\xd8": true,
		"% formulas(sos).":                    false,
		"set(VERSION @VERSION@)\nif(WIN32)\n": false,
		"See the formulas(below).":            false,
		"":                                    false,
	} {
		if Recognise([]byte(head)) != want {
			t.Errorf("%q is not %t", head, want)
		}
	}
}
