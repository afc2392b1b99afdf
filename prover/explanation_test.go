package prover

import (
	"context"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/argue"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// refutationOf checks the axioms or, if there is a goal, proves that from them.
func refutationOf(t *testing.T, axioms, goal string) *Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	theory := fixture.Theory(t, axioms)
	var r *Result
	var err error
	if goal == "" {
		r, err = Check(ctx, theory, Options{Jobs: 1})
	} else {
		r, err = Prove(ctx, theory, fixture.Theory(t, goal).Axioms[0], Options{Jobs: 1})
	}
	if err != nil || r.Method != Refutation {
		t.Fatalf("no refutation: %+v, %v", r, err)
	}
	return r
}

func explanationText(e *Explanation) string {
	text := e.Unavailable
	for _, step := range e.Steps {
		text += strings.Repeat("> ", step.Depth) + step.String() + "\n"
	}
	return text
}

var explained = []struct {
	name, axioms, goal string
	want               []string
}{
	{
		"a witness has the author's name",
		"(forall (x) (if (Car x) (exists (w) (and (Wheel w) (has x w))))) (forall (x y) (if (has x y) (Whole x)))",
		"(forall (c) (if (Car c) (Whole c)))",
		[]string{"Take any c such that (Car c). It is enough to show (Whole c).\n" +
			"From 1, there is some w such that (has c w).\nFrom 2, (Whole c). That was to be shown.\n"},
	},
	{
		"a witness does not take a name of the text",
		"(P y) (forall (x) (if (P x) (exists (y) (R x y)))) (forall (x z) (not (R x z)))", "",
		[]string{"there is some y2 such that (R y y2)"},
	},
	{
		"cases",
		"(forall (x) (or (A x) (B x))) (forall (x) (if (A x) (exists (u) (R x u)))) (forall (x) (if (B x) (exists (v) (R x v))))",
		"(exists (z) (R k z))",
		[]string{"Either (A k) or (B k).\n> Case 1 of step 1: (A k).\n", "> Case 2 of step 1: (B k).\n", "(exists (z) (R k z)), as was to be shown."},
	},
	{
		"a calculation",
		"(forall (x) (= (f x) (g x))) (forall (x) (= (g x) (h x)))", "(= (k (f a)) (k (h a)))",
		[]string{"So (k (f a)) = (k (g a)) [", "] = (k (h a)) [", "as was to be shown."},
	},
	{"numerals", "(= a 1) (= a 2)", "", []string{"equates different numerals"}},
	{
		"a variable as a head",
		"(forall (r x y) (if (and (sym r) (r x y)) (r y x))) (sym knows) (knows a b)", "(knows b a)",
		[]string{"From 1 and 2, (knows b a)."},
	},
	{
		"a marker",
		"(forall (x ...s) (if (p x ...s) (p ...s))) (p a b c)", "(p c)",
		[]string{"(p a b c).\nFrom 1, (p b c).\nFrom 2, (p c)."},
	},
	{
		"induction",
		"(p) (forall (x ...s) (if (p ...s) (p x ...s)))", "(forall (...s) (p ...s))",
		[]string{"by taking a shortest such sequence", "item and ...rest"},
	},
	{"any individual", "(forall (x) (P x)) (forall (x) (not (P x)))", "", []string{"Let x be anything."}},
	{
		"a restated axiom",
		"(forall (x) (exists (y) (and (r x y) (q y))))", "(forall (u) (exists (v) (and (q v) (r u v))))",
		[]string{"restates this axiom"},
	},
}

func TestExplanations(t *testing.T) {
	for _, c := range explained {
		text := explanationText(refutationOf(t, c.axioms, c.goal).Explain(t.Context()))
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("%s: want %q in\n%s", c.name, want, text)
			}
		}
	}
}

func TestNoExplanationSaysWhy(t *testing.T) {
	if e := (&Result{Verdict: Unknown}).Explain(t.Context()); e != nil {
		t.Errorf("a result with no proof has the explanation %+v", e)
	}
	ctx, cancel := context.WithDeadline(t.Context(), time.Time{})
	defer cancel()
	if e := refutationOf(t, "(p) (not (p))", "").Explain(ctx); len(e.Steps) > 0 || !strings.Contains(e.Unavailable, "time ran out") {
		t.Errorf("with no time: %+v", e)
	}
}

func randomClaim(random *rand.Rand, depth int, scope []string) string {
	argument := func() string {
		a := scope[len(scope)-1-random.IntN(min(len(scope), 3))]
		if random.IntN(8) == 0 {
			return "(f " + a + ")"
		}
		return a
	}
	operand := func() string { return randomClaim(random, depth-1, scope) }
	switch form := random.IntN(9); {
	case depth == 0:
		return []string{"(P " + argument() + ")", "(R " + argument() + " " + argument() + ")", "(= " + argument() + " " + argument() + ")"}[form%3]
	case form < 4:
		return fmt.Sprintf("(%s %s %s)", []string{"and", "or", "if", "iff"}[form], operand(), operand())
	case form < 6:
		return "(not " + operand() + ")"
	default:
		v := fmt.Sprintf("v%d", len(scope))
		return fmt.Sprintf("(%s (%s) %s)", []string{"forall", "exists"}[form%2], v, randomClaim(random, depth-1, append(slices.Clip(scope), v)))
	}
}

// randomRefutations yields those of seeded random theories.
func randomRefutations(t *testing.T, theories int, visit func(text string, r *Result)) {
	t.Helper()
	random := rand.New(rand.NewPCG(17, 0))
	for range theories {
		text := ""
		for range 6 {
			text += randomClaim(random, 2+random.IntN(3), []string{"a", "b"}) + "\n"
		}
		ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
		d, err := decide(ctx, question{theory: fixture.Theory(t, text), resources: Options{Jobs: 1}.resources(ctx)})
		if cancel(); err != nil {
			t.Fatal(err)
		}
		if d.proof != nil {
			visit(text, &Result{evidence: d})
		}
	}
}

func TestRandomRefutationsAreExplained(t *testing.T) {
	testenv.Slow(t)
	proofs, unexplained, proverSymbol := 0, 0, regexp.MustCompile(`\b(sk|def|case)\d|#`)
	randomRefutations(t, 400, func(text string, r *Result) {
		e := r.Explain(t.Context())
		if proofs++; e.Unavailable != "" {
			unexplained++
			t.Logf("%s\n%s", e.Unavailable, text)
		}
		if told := explanationText(e); strings.Contains(told, "fault") || strings.Contains(told, "before it has a name") || proverSymbol.MatchString(told) {
			t.Errorf("%s\n%s", text, told)
		}
		for i, step := range e.Steps {
			if slices.ContainsFunc(step.Premises, func(p int) bool { return p >= i || e.Steps[p].Depth > step.Depth }) {
				t.Errorf("step %d cites %v in\n%s", i+1, step.Premises, explanationText(e))
			}
		}
	})
	if proofs == 0 || unexplained*20 > proofs {
		t.Errorf("%d of %d proofs have no explanation", unexplained, proofs)
	}
}

// Each change makes a move claim more than it has shown, in an argument that needs all that it cites.
func TestTheCheckerRefusesDamagedArguments(t *testing.T) {
	const axioms = "(S k) (forall (x) (if (S x) (or (A x) (B x)))) (forall (x) (if (A x) (exists (u) (and (R x u) (= (f u) (g u))))))" +
		"(forall (x) (if (B x) (exists (v) (and (R x v) (= (f v) (g v)))))) (forall (x y) (if (R x y) (and (= (g y) y) (not (= (f y) y)))))"
	d := refutationOf(t, axioms, "").evidence
	a, err := argue.From(t.Context(), d.problem, d.proof, -1)
	if err != nil {
		t.Fatal(err)
	}
	damages := map[string]func(m *proof.Move) bool{
		"a reason is dropped": func(m *proof.Move) bool { had := len(m.Uses) > 0; m.Uses = nil; return had },
		"no instance":         func(m *proof.Move) bool { had := len(m.Instances) > 0; m.Instances = nil; return had },
		"another premise": func(m *proof.Move) bool {
			m.Premise = (m.Premise + 1) % len(d.problem.Premises)
			return m.Basis == proof.ByPremise
		},
		"a further fact": func(m *proof.Move) bool {
			m.Facts = append(slices.Clip(m.Facts), &proof.Fact{Claim: proof.Claim{Formula: logic.NewCompound(logic.Or)}})
			return !m.Closes
		},
		"a case is dropped": func(m *proof.Move) bool { had := len(m.Cases) > 0; m.Cases = m.Cases[:len(m.Cases)/2]; return had },
		"a branch is open":  func(m *proof.Move) bool { had := m.Closes; m.Closes = false; return had },
		"an early end":      func(m *proof.Move) bool { had := m.Closes; m.Closes = true; return !had && m.Cases == nil },
		"half of a clash":   func(m *proof.Move) bool { had := len(m.Clash) > 0; m.Clash = m.Clash[:len(m.Clash)/2]; return had },
		"a link is skipped": func(m *proof.Move) bool {
			if len(m.Chain) > 2 {
				m.Chain = slices.Delete(slices.Clone(m.Chain), 1, 2)
			}
			return m.Chain != nil
		},
		"a fact of the other case": func(m *proof.Move) bool {
			cases := a.Moves[len(a.Moves)-1].Cases
			m.Uses = append(slices.Clip(m.Uses), cases[0].Moves[0].Facts[0])
			return slices.Contains(cases[1].Moves, m)
		},
	}
	moves := slices.Clone(a.Moves)
	for _, c := range a.Moves[len(a.Moves)-1].Cases {
		moves = append(moves, c.Moves...)
	}
	for name, damage := range damages {
		tried := false
		for i, m := range moves {
			whole := *m
			if damage(m) {
				if tried = true; certify.Argument(t.Context(), d.problem, a) == nil {
					t.Errorf("%s in move %d, and the argument is accepted", name, i)
				}
			}
			*m = whole
		}
		if !tried {
			t.Errorf("%s in no move", name)
		}
	}
	if err := certify.Argument(t.Context(), d.problem, a); err != nil {
		t.Error(err)
	}
}

// The cores of random sets of clauses are compared with those that truth tables give.
func TestAlternativesAreAllMinimalCores(t *testing.T) {
	const clauses, atoms = 7, 3
	random, compared := rand.New(rand.NewPCG(3, 0)), 0
	for range 12 {
		// Bit w of a clause's table says whether it is true in world w.
		text, tables := "", make([]uint8, clauses)
		for i := range tables {
			text += "(or"
			for range 1 + random.IntN(2) {
				atom, sign := random.IntN(atoms), random.IntN(2)
				text += fmt.Sprintf([]string{" (not (p%d))", " (p%d)"}[sign], atom)
				for world := range 1 << atoms {
					tables[i] |= uint8(1-(world>>atom&1^sign)) << world
				}
			}
			text += ")\n"
		}
		var want []int
		for set := range 1 << clauses {
			worlds := uint8(255)
			for i, table := range tables {
				if set>>i&1 == 1 {
					worlds &= table
				}
			}
			if worlds == 0 && !slices.ContainsFunc(want, func(core int) bool { return core&set == core }) {
				want = append(want, set)
			}
		}
		if want == nil {
			continue
		}
		first := refutationOf(t, text, "")
		found, err := first.Alternatives(t.Context(), 100, Options{Jobs: 1})
		if err != nil {
			t.Fatal(err)
		}
		var got []int
		decided := found.Complete
		for _, r := range append(found.Others, first) {
			got, decided = append(got, setOfLines(r.Core)), decided && r.CoreMinimal
		}
		if !decided { // on a machine that is very busy
			continue
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("the cores are %b, not %b, in\n%s", got, want, text)
		}
		compared += len(want) - 1
	}
	if compared == 0 {
		t.Error("no alternative was compared")
	}
}

func setOfLines(axioms []*clif.Axiom) (set int) {
	for _, a := range axioms {
		set |= 1 << (a.Position.Line - 1)
	}
	return set
}

func TestAlternativeProofsOfAGoal(t *testing.T) {
	found, err := refutationOf(t, "(p)\n(if (p) (g))\n(q)\n(if (q) (g))", "(g)").Alternatives(t.Context(), 1, Options{Jobs: 1})
	if err != nil || len(found.Others) != 1 || found.Others[0].Verdict != Proved || len(found.Others[0].Core) != 2 {
		t.Fatalf("%+v, %v", found, err)
	}
	if text := explanationText(found.Others[0].Explain(t.Context())); !strings.Contains(text, "(g). That was to be shown.") {
		t.Error(text)
	}
}
