package tptp

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/inequations"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

func only(t *testing.T, src string) *Statement {
	t.Helper()
	text, diagnostics := Parse(t.Context(), "t.p", []byte(src), nil)
	if len(diagnostics) > 0 || len(text.Statements) != 1 {
		t.Fatalf("%s: %d statements, %v", src, len(text.Statements), diagnostics)
	}
	return text.Statements[0]
}

func flat(s *clif.Sentence) string { return strings.Join(strings.Fields(s.String()), " ") }

func TestMeaning(t *testing.T) {
	for formula, want := range map[string]string{
		"p & q & r":              "(and (p) (q) (r))",
		"p | (q & r)":            "(or (p) (and (q) (r)))",
		"p => q":                 "(if (p) (q))",
		"p <= q":                 "(if (q) (p))",
		"p <=> q":                "(iff (p) (q))",
		"p <~> q":                "(not (iff (p) (q)))",
		"p ~| q":                 "(not (or (p) (q)))",
		"p ~& q":                 "(not (and (p) (q)))",
		"~p|~ ~q":                "(or (not (p)) (not (not (q))))",
		"~ a = b":                "(not (= a b))",
		"f(a)!=b":                "(not (= (f a) b))",
		"$true => $false":        "(if (and) (or))",
		"$distinct(a)":           "(and)",
		"~ $distinct(a,b,f(c))":  "(not (and (not (= a b)) (not (= a (f c))) (not (= b (f c)))))",
		"'$true'":                "($true)",
		"![X,Y]:?[Z]:r(X,Y,Z)":   "(forall (X Y) (exists (Z) (r X Y Z)))",
		"![X]: p(X) => q":        "(if (forall (X) (p X)) (q))",
		"![X,X]: p(X)":           "(forall (X) (p X))",
		`'p'('a',"a",1,'1')`:     `(p a 'a' 1 "1")`,
		`p('it\'s',"a\\b")`:      `(p it's 'a\\b')`,
		"fof(cnf, include)":      "(fof cnf include)",
		"p /* ** . */ & % ).\nq": "(and (p) (q))",
		`p, inference(r, [status(thm), $thf(^[X: $i > $o]: X @ a)], ['a.b', 1.5]), [x:y]`: "(p)",
	} {
		if got := flat(only(t, "fof(f, axiom, "+formula+").").Sentence); got != want {
			t.Errorf("%s reads as %s, want %s", formula, got, want)
		}
	}
}

func TestClauseIsClosed(t *testing.T) {
	s := only(t, "% heading\ncnf(7, negated_conjecture-x(y), (~p(X) | f(Y) != X) ).")
	if got, want := flat(s.Sentence), "(forall (X Y) (or (not (p X)) (not (= (f Y) X))))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if s.Name != (Name{"7", true}) || s.Role != NegatedConjecture || s.Source != "(~p(X) | f(Y) != X)" || s.Position.Line != 2 {
		t.Errorf("got %+v", s)
	}
}

func TestInnerBindingEnds(t *testing.T) {
	s := only(t, "fof(f, axiom, ![X]: (?[X]: p(X) & q(X))).").Sentence
	body := s.Operands[0].Operands
	outer, inner := s.Bindings[0].Variable.Index(), body[0].Bindings[0].Variable.Index()
	if p, q := body[0].Operands[0].Terms[0].Args()[0].Index(), body[1].Terms[0].Args()[0].Index(); outer == inner || p != inner || q != outer {
		t.Errorf("binds %d and %d, uses %d and %d", outer, inner, q, p)
	}
}

func TestNumbersAreEqualByValue(t *testing.T) {
	classes := [][]string{
		{"1/2", "2/4", "0.5", "5E-1", "+0.50"}, {"5", "5.0", "10/2", "0.5e+1", "005"}, {"0", "-0", "0/7", "-0.0e3"},
		{"-5", "-15/3"}, {"10/3", "010/3", "20/6"}, {"1/3"}, {"0.3333333333333333333333"}, {"0.05"}, {"50", "5e1"},
		{"18446744073709551616"}, {"18446744073709551617"},
	}
	class := map[*term.Term]int{}
	for i, spellings := range classes {
		for _, number := range spellings {
			value := only(t, "fof(f, axiom, p("+number+")).").Sentence.Terms[0].Args()[0]
			if j, seen := class[value]; value.Kind() != term.KindNumeral || seen && j != i || !seen && number != spellings[0] {
				t.Errorf("%s reads as %s", number, value)
			}
			class[value] = i
		}
	}
}

func TestErrors(t *testing.T) {
	for _, test := range []struct{ src, want string }{
		{"fof(a,axiom,![X]:p(X) & q(X)).", "1:27 free-variable no quantifier binds"},
		{"fof(a,axiom,p & q | r).", "1:19 needs-parentheses | after &"},
		{"fof(a,axiom,p => q => r).", "1:20 needs-parentheses"},
		{"cnf(a,axiom,p & q).", "1:15 not-a-clause"},
		{"cnf(a,axiom,?[X]:p(X)).", "1:13 not-a-clause"},
		{"fof(a,axiom,$less(1,2)).", "1:13 unsupported-symbol"},
		{"fof(a,axiom,p($$x)).", "1:15 unsupported-symbol"},
		{"fof(a,axiom,$ture).", "1:13 unknown-keyword"},
		{"fof(a,axiom,p($distinct(a,b))).", "1:15 expected-name"},
		{"fof(a,axiom,$distinct).", "1:13 operand-count"},
		{"fof(a,axiom,[p,q] --> [r]).", "1:13 unsupported-language"},
		{"fof(a,axiom,[p]).", "1:13 unexpected-token"},
		{"fof(a,axiom,p($true)).", "1:15 expected-name"},
		{"fof(a,axiom,$true(a)).", "1:13 expected-name"},
		{"cnf(a,axiom,X).", "1:13 expected-name"},
		{"cnf(a,axiom,p(F(a))).", "1:15 expected-name"},
		{`fof(a,axiom,"p").`, "1:13 expected-name"},
		{"fof(a,axiom,p('')).", "1:15 expected-name"},
		{`fof(a,axiom,p('\n')).`, "1:16 bad-escape"},
		{"fof(a,axiom,p(1/0)).", "1:15 bad-number"},
		{"fof(a,axiom,p(1e99999999999)).", "1:15 bad-number"},
		{"fof(a,unknown,p).", "1:7 unsupported-role"},
		{"fof(a,conjectrue,p).", "did you mean conjecture?"},
		{"tff(a,type,p:$o).\nthf(b,axiom,p@a).", "1:1 unsupported-language"},
		{"fof(a,axiom,p)", "1:15 missing-full-stop"},
		{"fof(a,axiom,(p).", "1:4 unclosed-parenthesis"},
		{"fof(a,axiom,p)).", "a full stop must follow"},
		{"fof(a,axiom,p & ).", "a formula must follow &"},
		{"fof(a,axiom,p q).", "a connective or )"},
		{"fof(a,axiom,p()).", "a term must follow ("},
		{"fof(a,axiom,p(a b)).", "a comma or )"},
		{"fof(a,axiom,![x]:p(x)).", "capital initials"},
		{"fof(a,axiom,![X] p(X)).", "a colon must follow"},
		{"fof(\"a\",axiom,p).", "the name of a formula"},
		{"fof(a,p).", "write fof(name, role, formula)."},
		{"include(a).", "write include('file')."},
		{"fof(a,axiom,p('a)).", "1:15 unclosed-quote"},
		{"fof(a,axiom,p). /* x", "1:17 unclosed-comment"},
		{"fof(a,axiom,p(‘a’)).", "only straight quotes"},
		{"fof(a,axiom,p(école)).", "needs single quotes"},
		{"(P a)", "a statement starts with"},
		{"fof", "fof needs a ("},
		{"fof(a,axiom," + strings.Repeat("~", 20000) + "p).", "too-deep"},
		{"fof(a,axiom," + strings.Repeat("(", 20000), "too-deep"},
	} {
		_, diagnostics := Parse(t.Context(), "t.p", []byte(test.src), nil)
		if len(diagnostics) != 1 {
			t.Errorf("%.60s: got %v", test.src, diagnostics)
			continue
		}
		d := diagnostics[0]
		if got := fmt.Sprintf("%d:%d %s %s", d.Position.Line, d.Position.Column, d.Code, d.Message); d.Severity != clif.Error || !strings.Contains(got, test.want) {
			t.Errorf("%.60s: got %s, want %s", test.src, got, test.want)
		}
	}
}

func TestHabits(t *testing.T) {
	text, diagnostics := Parse(t.Context(), "t.p", []byte("# it's a remark.\n# fof(a,axiom,p).\ninclude('lib\\new.ax').\nfof(b,axiom,'c\u00a0d').\n/* a\nfof(c,axiom,p). /* b */"), nil)
	var codes []string
	for _, d := range diagnostics {
		codes = append(codes, string(d.Severity)+" "+d.Code)
	}
	want := []string{"warning foreign-comment", "warning unknown-escape", "warning no-break-space", "warning nested-comment"}
	if !slices.Equal(codes, want) || len(text.Statements) != 2 || text.Statements[0].Path != `lib\new.ax` {
		t.Errorf("got %v and %v", text.Statements, diagnostics)
	}
}

func TestAllErrorsInOneRun(t *testing.T) {
	text, diagnostics := Parse(t.Context(), "t.p", []byte("fof(a,axiom,p)\nfof(b,axiom,p(X)).\nfof(c,axiom,(p)\nfof(d,axiom,&).\nfof(e,axiom,q)."), nil)
	var lines []int
	for _, d := range diagnostics {
		lines = append(lines, d.Position.Line)
	}
	if last := text.Statements[len(text.Statements)-1]; !slices.Equal(lines, []int{1, 2, 3, 4}) || last.Name.Text != "e" {
		t.Errorf("got %v", diagnostics)
	}
}

func TestWideFormulaIsNotDeep(t *testing.T) {
	if s := only(t, "cnf(a,axiom,"+strings.Repeat("~p|", 20000)+"q)."); len(s.Sentence.Operands) != 20001 {
		t.Errorf("%d literals", len(s.Sentence.Operands))
	}
}

// A statement is either read or reported, whatever is done to it.
func TestDamagedInput(t *testing.T) {
	whole := strings.Fields(`fof ( a , axiom , ! [ X , Y ] : ( p ( X , "s" ) => ~ f ( Y ) != 1/2 ) , x ( [ y ] ) ) . include ( 'f' , [ a ] ) .`)
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		words := slices.Clone(whole)
		for range 1 + random.IntN(3) {
			words[random.IntN(len(words))] = append(whole, "", "'", "\n", "é", "/*")[random.IntN(len(whole)+5)]
		}
		src := strings.Join(words, " ")
		if text, diagnostics := Parse(t.Context(), "t.p", []byte(src), nil); len(diagnostics) == 0 && len(text.Statements) != 2 {
			t.Fatalf("%s: %d statements and no error", src, len(text.Statements))
		}
	}
}

func TestSeparate(t *testing.T) {
	one, _ := Parse(t.Context(), "1.p", []byte("fof(a, axiom, p(f, g, p, 'f/0'))."), nil)
	two, _ := Parse(t.Context(), "2.p", []byte("fof(b, axiom, f(g) = g)."), nil)
	s, renamed := Separate([]*Text{one, two}).Apply(one.Statements[0].Sentence)
	if got, want := flat(s), "(p f/0_ g p/0 f/0)"; got != want || len(renamed) != 2 {
		t.Errorf("got %s and %v, want %s", got, renamed, want)
	}
}

func TestConjunctionNumbersVariablesApart(t *testing.T) {
	s := only(t, "fof(a, axiom, ![X]: ?[Y]: p(Y)).").Sentence
	second := Conjunction([]*clif.Sentence{s, s}).Operands[1]
	inner := second.Operands[0]
	if x, y, use := second.Bindings[0].Variable.Index(), inner.Bindings[0].Variable.Index(), inner.Operands[0].Terms[0].Args()[0].Index(); x != 2 || y != 3 || use != 3 {
		t.Errorf("binds %d and %d, uses %d", x, y, use)
	}
}

// holds evaluates a sentence about equality alone, in which different names differ.
func holds(s *clif.Sentence, names []*term.Term, x *term.Term) bool {
	switch s.Op {
	case clif.Equal:
		return s.Terms[0] == s.Terms[1] || s.Terms[0].Kind() == term.KindVariable && x == s.Terms[1]
	case clif.Not:
		return !holds(s.Operands[0], names, x)
	case clif.Or:
		return slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return holds(o, names, x) })
	case clif.And:
		return !slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return !holds(o, names, x) })
	default:
		return !slices.ContainsFunc(names, func(x *term.Term) bool { return !holds(s.Operands[0], names, x) })
	}
}

func TestLongDistinct(t *testing.T) {
	testenv.Slow(t)
	read := func(names []*term.Term) *clif.Sentence {
		return only(t, "fof(d,axiom,$distinct("+strings.ReplaceAll(term.Hedge(names).String(), " ", ",")+")).").Sentence
	}
	names := make([]*term.Term, 2000)
	for i := range names {
		names[i] = term.Name(fmt.Sprint("c", i))
	}
	if size := strings.Count(read(names).String(), "(= "); size > 25*len(names) {
		t.Errorf("%d names take %d equations", len(names), size)
	}
	names = names[:2*inequations.MostPairwise+3]
	if !holds(read(names), names, nil) {
		t.Error("different names are not distinct")
	}
	for i := range names {
		for j := range i {
			repeated := slices.Clone(names)
			if repeated[i] = names[j]; holds(read(repeated), names, nil) {
				t.Fatalf("the terms %d and %d may be equal", j, i)
			}
		}
	}
}
