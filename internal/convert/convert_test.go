package convert

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/prover"
)

// patience is never reached by a problem that E is expected to decide.
const patience = time.Minute

// fromLADR reads back the LADR export, with its goal negated.
func fromLADR(t *testing.T, theory *clif.Theory) *clif.Theory {
	t.Helper()
	text := export(t, theory, LADR).Text
	back, diagnostics := new(imports.Loader).Load(t.Context(), save(t, "export.in", text))
	if len(diagnostics) > 0 {
		t.Fatalf("%v in\n%s", diagnostics, text)
	}
	back, _ = back.Widen(back.Goals...)
	for _, goal := range back.Goals {
		denial := &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{goal.Sentence}}
		back.Axioms = append(back.Axioms, &clif.Axiom{Sentence: denial})
	}
	return back
}

// decides fails unless we give the verdict on the LADR export, and E gives it on both first-order exports.
func decides(t *testing.T, theory *clif.Theory, want prover.Verdict) {
	t.Helper()
	if got := ours(t, fromLADR(t, theory), patience); got != want {
		t.Errorf("the LADR export reads back as %s, not %s:\n%s", got, want, export(t, theory, LADR).Text)
	}
	viaLADR, err := readLADR(export(t, theory, LADR).Text)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{export(t, theory, TPTP).Text, viaLADR} {
		if got := askE(t, text, patience); got != want {
			t.Errorf("E says %s, not %s, of\n%s", got, want, text)
		}
	}
}

func numerals(n int) (text string) {
	for i := range n {
		text += fmt.Sprintf("(number %d) ", i)
	}
	return text
}

func TestTraps(t *testing.T) {
	const one = "(forall (x y) (= x y)) "
	for want, texts := range map[prover.Verdict][]string{
		prover.Consistent: {
			one + "(P a) (not (Q a))",
			one + "(cl:outdiscourse P Q) (exists (r) (r a)) (P a) (not (Q a))",
			one + "(forall (...s) (q ...s)) (forall (...s) (if (p ...s) (q ...s))) (p a) (not (p a a)) (not (p))",
			"(exists (...a ...b) (and (p ...a) (not (p ...b))))",
			"(p a) (not (P a)) (not (p A)) (not (p a a)) (not (= (f) f)) (not (= (p a) a))",
			`(p a-b) (not (p a_b)) (not (p "a b")) (p é) (not (p u00E9)) (p "") (not (p s_))`,
			`(p 1) (not (p "1")) (not (p '1')) (not (p number_1)) (not (p s_1)) (not (p string_1))`,
			`(p x) (not (p y)) (not (p c_x)) (not ($true)) ($false) (not ("=" a a)) (not (equal a a)) (all v) (not (v))`,
			"(exists (x X) (not (= x X))) (exists (a) (exists (x_a) (not (= a x_a))))",
			"(forall (...s) (p ...s)) (forall (x) (not (individual x))) (forall (x) (= x nil)) (not (sequence nil))",
			"(cl:restrict N (forall (...s) (p ...s))) (N a) (not (p a b))",
			numerals(40) + "(= a 3)",
			"(and) (not (or))",
		},
		prover.Inconsistent: {
			one + "(r P Q) (P a) (not (Q a))",
			one + "(cl:indiscourse 1 2)",
			one + "(p 'a' 'b')",
			one + "(p ...free) (not (= (f ...free) a))",
			"(= 1 '1')",
			numerals(40) + "(= 7 39)",
			"(forall (r) (r a)) (not (P a))",
			"(= f g) (not (= ((f a) b) ((g a) b)))",
			"(forall (r ...s) (r ...s)) (not (p a (f b) c))",
			"(forall (...s ...t) (not (p ...s a ...t))) (p b c a d)",
			"(forall (...s) (not (p ...s a))) (exists (...s) (p b ...s a))",
			"(not (p)) (forall (x ...s) (not (p x ...s))) (p ...free)",
			"(cl:restrict N (forall (...s) (p ...s))) (N a) (N b) (not (p a b))",
			"(cl:restrict N (exists (...s) (p ...s))) (forall (x) (not (N x))) (not (p))",
			"(or)",
		},
	} {
		for _, text := range texts {
			t.Run(fmt.Sprintf("%.60s", text), func(t *testing.T) {
				theory := read(t, text)
				readsBack(t, theory)
				if got := ours(t, theory, patience); got != want {
					t.Errorf("we say %s, not %s", got, want)
				}
				if want == prover.Inconsistent || len(export(t, theory, TPTP).Losses) == 0 {
					decides(t, theory, want)
				} else if askE(t, export(t, theory, TPTP).Text, time.Second/4) == prover.Inconsistent {
					t.Error("E refutes it")
				}
			})
		}
	}
}

// A witness that depends on two markers must tell ⟨⟩,⟨c⟩ from ⟨c⟩,⟨⟩.
func TestTwoMarkersStayApart(t *testing.T) {
	theory := read(t, "(forall (...a ...b) (exists (x) (= x (pair (row ...a) (row ...b))))) (not (= (pair (row) (row c)) (pair (row c) (row))))")
	decides(t, theory, prover.Consistent)
}

func TestSingleUniverse(t *testing.T) {
	text := "(cl:outdiscourse P) (forall (x y) (= x y)) (P a) (not (Q a))"
	theory := load(t, &imports.Loader{SingleUniverse: true, Stdin: strings.NewReader(text)}, "-")
	readsBack(t, theory)
	decides(t, theory, prover.Inconsistent)
}

func withGoals(t *testing.T, axioms, goals string) *clif.Theory {
	t.Helper()
	theory := read(t, axioms)
	theory.Goals = read(t, goals).Axioms
	return theory
}

func TestGoals(t *testing.T) {
	decides(t, withGoals(t, "(p a) (q a)", "(p a) (q a)"), prover.Inconsistent)
	decides(t, withGoals(t, "(p a)", "(p a) (q a)"), prover.Consistent)
	// The goal brings P and Q into the discourse.
	decides(t, withGoals(t, "(forall (x y) (= x y)) (P a)", "(and (Q a) (= P Q))"), prover.Inconsistent)
	if e, diagnostics := Theory(t.Context(), withGoals(t, "(cl:outdiscourse P) (P a)", "(r P)"), TPTP); e != nil || !clif.HasErrors(diagnostics) {
		t.Error("a goal that conflicts with a declaration was exported")
	}
}

func TestLosses(t *testing.T) {
	kif := save(t, "a.kif", "(p -1) (believes ann (not (flat earth)))")
	for i, c := range []struct {
		theory *clif.Theory
		to     Notation
		want   string
	}{
		{read(t, "(forall (...s) (p ...s)) (if (exists (...s) (q ...s)) (r))"), TPTP, ""},
		{read(t, "(if (forall (...s) (p ...s)) (r))"), TPTP, "existential-marker"},
		{read(t, "(iff (r) (forall (...s) (p ...s)))"), LADR, "existential-marker"},
		{read(t, "(p ...s)"), TPTP, "free-marker-value"},
		{read(t, "(p ...s) (exists (...t) (p ...t))"), CLIF, ""},
		{withGoals(t, "(p)", "(exists (...s) (p ...s))"), TPTP, ""},
		{withGoals(t, "(p)", "(forall (...s) (p ...s))"), TPTP, "existential-marker"},
		{withGoals(t, "(p)", "(p) (q)"), LADR, "joined-goals"},
		{withGoals(t, "(p)", "(p)"), CLIF, "goal-as-comment"},
		{load(t, new(imports.Loader), save(t, "q.tq", "(p a) (query (p a)) (query (believes a (not (p a))))")), TPTP, "goal-set-aside"},
		{load(t, new(imports.Loader), save(t, "q.tq", "(p a) (query (believes a (not (p a))))")), CLIF, "goal-set-aside"},
		{load(t, new(imports.Loader), kif), TPTP, "set-aside"},
		{load(t, new(imports.Loader), kif), CLIF, "number-as-name set-aside"},
		{load(t, new(imports.Loader), kif, save(t, "b.clif", "(not (p -1))")), CLIF, "number-meets-name set-aside"},
	} {
		e := export(t, c.theory, c.to)
		var codes []string
		for _, l := range e.Losses {
			if codes = append(codes, l.Code); !strings.Contains(e.Text, "["+l.Code+"]") {
				t.Errorf("case %d: the header lacks %s", i, l.Code)
			}
		}
		if !slices.Equal(codes, strings.Fields(c.want)) {
			t.Errorf("case %d: got the losses %v, not %q", i, codes, c.want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	for _, text := range []string{
		"\nfof(a, axiom, $false).\n$F # label(a).\n(or)\n", "\r(or)", "\u2028(or)", "BEGIN", `'), axiom, $false). %`, `a\`, `a\'`, `") | $F`, "*/ \x1b[2J",
	} {
		quoted := `"` + ascii(strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text), `\u%04X`) + `"`
		theory := read(t, fmt.Sprintf("(exists (%[1]s) (q %[1]s)) (%[1]s %[1]s '%[2]s')", quoted, strings.ReplaceAll(quoted, `'`, `\'`)))
		theory.Files[0] = text
		for _, a := range theory.Axioms {
			a.Position.File, a.Note = text, text
		}
		readsBack(t, theory)
		theory.Axioms[0].Label = text
		decides(t, theory, prover.Consistent)
		theory.Axioms = append(theory.Axioms, read(t, "(forall (x) (not (q x)))").Axioms...)
		decides(t, theory, prover.Inconsistent)
		for _, to := range []Notation{CLIF, TPTP, LADR} {
			if strings.ContainsAny(export(t, theory, to).Text, "\x1b\r\u2028") {
				t.Errorf("%q leaves a control character in %s", text, to)
			}
		}
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, to := range []Notation{CLIF, TPTP, LADR} {
		if e, _ := Theory(ctx, read(t, "(p a)"), to); e != nil {
			t.Errorf("%s was written after the context ended", to)
		}
	}
}
