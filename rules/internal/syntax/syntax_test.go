package syntax

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/program"
)

// Each case has one fault, which ‸ marks.
var faults = [][2]string{
	{"a :: x ==> y‸\nb :: x ==> y.", "full stop is missing"},
	{"a :: x ==> y :- id :: a ==> b‸\n  id :: b ==> c.", "comma or a full stop"},
	{"a :: f‸(x ==> y.", "not closed"},
	{"a :: f(x‸] ==> y.", "does not match"},
	{"a :: x‸) ==> y.", "closes nothing"},
	{"a :: x‸, y ==> z.", "parentheses"},
	{"a :: f(x, ‸) ==> z.", "term is missing"},
	{"a :: ‸==> z.", "eps"},
	{"a :: f‸ (x) ==> z.", "no space"},
	{"a :: f(x ‸y) ==> z.", "comma or an operator"},
	{"a :: [i_X ‸| s_Y] ==> z.", "[i_First, s_Rest]"},
	{"a :: x ==> f(y ‸| z).", "only a pattern"},
	{"a :: i_X ==> i_X ‸@ z.", "only in a pattern"},
	{"a :: f(‸i_X | y) ==> z.", "only some of the alternatives"},
	{"a :: f(‸| y) ==> z.", "missing before this |"},
	{"a :: f(y |‸) ==> z.", "missing after"},
	{"a :: ‸f(i_X) @ y ==> z.", "needs a term variable"},
	{"a :: s_X ? ‸whole ==> z.", "a type is"},
	{"a :: y + ‸s_X ? atom ==> z.", "one term"},
	{"a :: s_X ==> z :- ‸s_X == y.", "one term"},
	{"a :: x ==> z :- ‸i_X @< y.", "has no value"},
	{"a :: x ==> z :- ‸!.", "first_one"},
	{"a :: x ==> z :- 1 < 2 ‸; 2 < 1.", "choice("},
	{`a :: x ==> z :- ‸\+ a :: y ==> z.`, `=\=>`},
	{`a :: x ==> z :- ‸\+ (a :: y ==> z).`, `=\=>`},
	{`a :: x ==> z :- ‸\+(1 < 2).`, `=\=>`},
	{`a :: x ==> z :- ‸\+ atom(x).`, `=\=>`},
	{"a :: x ==> y | ‸z.", "cannot have alternatives"},
	{`a :: x ‸=\=> y.`, "cannot be negated"},
	{"a :: x ==> ‸'y.", "quote is not closed"},
	{`a :: x ==> 'y‸\q'.`, "no escape"},
	{"a :: x ==> ‸1e999.", "range"},
	{"a :: ‸_ ==> y.", "i_ for a term"},
	{"a :: ‸c_C(s_X) ==> y.", "must be one term"},
	{"a :: f(‸hole, a) ==> y.", "the name is written 'hole'"},
	{"a :: x ==> f(‸hole).", "the name is written 'hole'"},
	{"a :: x ==> i_Y :- prox(1) :: f(‸hole, a) ==> c_X(a), id :: c_X(b) ==> i_Y.", "value of a context variable"},
	{"proximity(‸hole, d, 0.5).", "value of a context variable"},
	{"a :: ‸i_F(x) ==> y.", "f_F"},
	{"a :: x ==> y :- 1 ‸<= 2.", "write =<"},
	{"a :: x ==> y :- 1 < 2 ‸< 3.", "needs parentheses"},
	{"‸a(x, y).", "not a clause"},

	{"a :: x ==> ‸i_Y.", "i_Y has no value"},
	{"a :: s_Rest ==> ‸s_Rst.", "is s_Rest meant"},
	{"a :: i_X ==> i_Z :- id :: ‸i_Y ==> i_Z, id :: i_X ==> i_Y.", "put that one first"},
	{"a :: (i_X, 1) | 2 ==> ‸i_X.", "only some alternatives"},
	{"a :: x ==> y :- id :: x ==> i_X | y, ‸i_X > 1.", "only some alternatives"},
	{`a :: x ==> y :- id :: x =\=> ‸s_Y.`, "write s_ for any value"},
	{"a :: i_ ==> ‸i_.", "anonymous"},
	{"a :: x ==> y :- ‸i_S :: x ==> y.", "this strategy"},
	{"a :: x ==> y :- atom(‸f_F).", "this test"},
	{"a := prox(‸i_L).", "left of :="},

	{"merge := nf(choice(id, ‸mrege)).", "the nearest is merge"},
	{"a := ‸frist_one(id).", "the nearest is first_one"},
	{"b(i_X) := ‸b.", "not defined with 0 arguments"},
	{"‸nf := id.", "built-in"},
	{"a := ‸nf(id, id).", "must have 1"},
	{"a := ‸prox(0).", "above 0"},
	{"a := ‸iterate(id, x).", "whole number"},
	{"a := ‸rewrite(id, up).", "left_in"},
	{"a :: x ==> y :- 1 < ‸sin(2).", "not an arithmetic function"},
	{"a :: s_X ==> y :- 1 < ‸s_X.", "length(s_X)"},

	{"proximity(a, b, 0.5).\n‸proximity(b, a, 0.6).", "first given at p.rho:"},
	{"‸proximity(c, d, 1).", "below 1"},
	{"proximity(‸i_X, d, 0.5).", "relates symbols"},
}

func TestFaults(t *testing.T) {
	for _, c := range faults {
		before, after, _ := strings.Cut(c[0], "‸")
		want := clif.Position{File: "p.rho", Line: 1 + strings.Count(before, "\n"), Column: len(before) - strings.LastIndex(before, "\n")}
		p, got := ParseProgram("p.rho", []byte(before+after))
		if p != nil || len(got) != 1 || got[0].Position != want || !strings.Contains(got[0].Message, c[1]) || got[0].Source == "" {
			t.Errorf("%s\ngot %v, want %q at %s", c[0], got, c[1], want)
		}
	}
}

func TestOneRunFindsEveryFault(t *testing.T) {
	var text strings.Builder
	for _, c := range faults {
		text.WriteString(strings.Replace(c[0], "‸", "", 1) + "\n")
	}
	if _, got := ParseProgram("p.rho", []byte(text.String())); len(got) != len(faults)-1 { // b is excused, as a broken clause may define it
		t.Errorf("got %d diagnostics for %d faults: %v", len(got), len(faults), got)
	}
}

func TestSoundPrograms(t *testing.T) {
	for _, text := range []string{
		"",
		"a(i_S) :: i_X ==> i_Y :- true, nf(i_S) :: i_X ==> i_Y.% end",
		`a :: i_X ==> i_X :- id :: i_X =\=> f(i_X, s_, c_(f_)).`,
		"a :: (i_X, i_Y) | i_X ==> i_X.",
		"a(s_S) := compose(a, a(x, y), iterate(s_S), rewrite(s_S, left_in), prox(s_S)).",
		"a(f_F, i_O) := rewrite(id, prohibit(f_F), i_O).",
		"f_Any(x) :: a ==> b. c := anything(x).",
		"proximity(a, b, 0.5). proximity(b, a, 0.5). proximity(a, a, 1). proximity(a, b, c) :: x ==> y.",
	} {
		if p, diagnostics := ParseProgram("p.rho", []byte(text)); p == nil || len(diagnostics) > 0 {
			t.Errorf("%s: %v", text, diagnostics)
		}
	}
}

func TestQueryVariables(t *testing.T) {
	q, diagnostics := ParseQuery(new(program.Program), "?- id :: a ==> (s_B, i_, s_A), i_N is length(s_B).")
	if q == nil || FormatHedge(q.Variables) != "(s_B, s_A, i_N)" || q.Variables[2].Index() != 3 {
		t.Errorf("got %v, %v", q, diagnostics)
	}
}

// Any damage to a program gives either an error or a program that prints and reads back.
func TestDamagedPrograms(t *testing.T) {
	testenv.Slow(t)
	pieces := strings.Fields(`a ( i_L ) :: ( s_X , [ - 1 ] ) | c_C( f_F ) ==> 'x' + 2.5 :- nf( a( i_L ) ) :: eps =\=> s_ , i_Z is length( a ) . b := iterate( id , 2 ) . proximity( a , b , 0.5 ) .`)
	pieces = append([]string{"a("}, pieces[2:]...)
	r, sound := rand.New(rand.NewPCG(3, 4)), 0
	for range 5000 {
		damaged := append([]string(nil), pieces...)
		for range 1 + r.IntN(2) {
			damaged[r.IntN(len(damaged))] = []string{"", pieces[r.IntN(len(pieces))], awkward[r.IntN(len(awkward))]}[r.IntN(3)]
		}
		text := strings.Join(damaged, " ")
		p, diagnostics := ParseProgram("p.rho", []byte(text))
		if (p == nil) != clif.HasErrors(diagnostics) {
			t.Fatalf("%s: %v", text, diagnostics)
		}
		if p == nil {
			continue
		}
		sound++
		again, diagnostics := ParseProgram("p.rho", []byte(formatProgram(p)))
		if again == nil || formatProgram(again) != formatProgram(p) {
			t.Fatalf("%s does not read back: %v", formatProgram(p), diagnostics)
		}
	}
	if sound < 50 {
		t.Errorf("only %d programs were sound", sound)
	}
}

func formatProgram(p *program.Program) (text string) {
	for _, c := range p.Clauses {
		text += FormatClause(c) + "\n"
	}
	return text
}

func TestIncludes(t *testing.T) {
	t.Chdir(t.TempDir())
	const main = "a :: x ==> 1.\n:- include('lib/one').\n:- include('lib/two.rho').\na :: x ==> 4.\n"
	if err := os.Mkdir("lib", 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"main.rho": main, "lib/one.rho": "a :: x ==> 2. :- include('two.rho').", "lib/two.rho": ":- include('../main.rho'). a :: x ==> 3.",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	p, diagnostics := ParseProgram("main.rho", []byte(main))
	if p == nil || formatProgram(p) != "a :: x ==> 1.\na :: x ==> 2.\na :: x ==> 3.\na :: x ==> 4.\n" {
		t.Fatalf("got %v, %v", p, diagnostics)
	}
	_, diagnostics = ParseProgram("main.rho", []byte(":- include('lib/tow.rho'). b := defined_there."))
	if len(diagnostics) != 1 || !strings.HasSuffix(diagnostics[0].Message, "the nearest is "+filepath.Join("lib", "two.rho")) {
		t.Errorf("got %v", diagnostics)
	}
}

func TestProximityFiles(t *testing.T) {
	for file, text := range map[string]string{
		"p.csv": "\uFEFFleft,right,degree\r\npart-of, Part Of, .5\r\n\r\n1,\"x,y\",0.25\r\n",
		"p":     "% facts\nproximity('part-of', 'Part Of', 0.5).\nproximity(1, 'x,y', 0.25).",
	} {
		p, diagnostics := ParseProximity(nil, file, []byte(text))
		if len(diagnostics) > 0 || p.Degree(term.Name("Part Of"), term.Name("part-of")) != 0.5 || p.Degree(term.Integer(1), term.Name("x,y")) != 0.25 {
			t.Errorf("%s: %v, %v", file, p.Pairs(), diagnostics)
		}
	}
	_, got := ParseProximity(nil, "p.csv", []byte("a,b,high\na,b,0.5\n\nb,a,0.6\nc,d,0\nc,d,1.5\nc,d\nc\",d,0.5\nc,c,1\n"))
	var lines []byte
	for _, d := range got {
		lines = append(lines, '0'+byte(d.Position.Line))
	}
	if string(lines) != "145678" {
		t.Errorf("got %v", got)
	}
}
