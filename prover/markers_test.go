package prover

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func TestRefutationsWithMarkers(t *testing.T) {
	const alternating = `(even) (not (odd))
		(forall (x ...s) (iff (even x ...s) (odd ...s))) (forall (x ...s) (iff (odd x ...s) (even ...s)))`
	for name, text := range map[string]string{
		"a marker in the middle": "(forall (...a ...b) (p ...a x ...b)) (not (p u v x w))",
		"the twentieth of infinitely many unifiers": "(forall (...x) (p (f a ...x) (f ...x a) (g ...x))) (forall (y z) (if (p y y z) (q z)))" +
			"(not (q (g" + strings.Repeat(" a", 20) + ")))",
		"a proof beside an infinite set of unifiers": `(forall (...x) (p (f a ...x) (f ...x a))) (forall (y) (if (p y y) (q y)))
			(r zero) (forall (x) (if (r x) (r (s x)))) (not (r (s (s (s (s (s (s zero))))))))`,
		"a restriction that all satisfy": "(cl:restrict N (forall (...s) (p ...s))) (forall (x) (N x)) (exists (...s) (not (p ...s)))",
		"factoring":                      "(forall (...x ...y) (or (p a ...x) (p ...y b))) (forall (...x ...y) (not (and (p ...x b) (p a ...y))))",
		"superposition in a hedge":       "(= a b) (forall (...s) (p (f ...s a ...s))) (not (p (f c d b c d)))",
		"superposition from a hedge":     "(forall (x ...a ...b) (= (set ...a x x ...b) (set ...a x ...b))) (p (set u v v v w)) (not (p (set u v w)))",
		"equality resolution":            "(forall (...a ...b) (not (= (f ...a c ...b) (f a b c d))))",
		"cases from the front":           "(exists (...s) (p ...s)) (not (p)) (forall (x ...s) (not (p x ...s)))",
		"cases from the back":            "(exists (...s) (p ...s)) (not (p)) (forall (x ...s) (not (p ...s x)))",
		"cases from both ends":           "(exists (...s) (p ...s)) (not (p)) (forall (x) (not (p x))) (forall (x y ...s) (not (p x ...s y)))",
		"four cases": `(exists (...s) (p ...s)) (not (p)) (forall (x y z) (not (or (p x) (p x y) (p x y z))))
			(forall (x y z u ...s) (not (p x y z u ...s)))`,
		"cases under a quantifier":     "(forall (y) (exists (...s) (r y ...s))) (not (r a)) (forall (x ...s) (not (r a x ...s)))",
		"cases under an equivalence":   "(iff (q) (exists (...s) (p ...s))) (q) (not (p)) (forall (x ...s) (not (p x ...s)))",
		"induction from the back":      "(p) (forall (x ...s) (if (p ...s) (p ...s x))) (not (forall (...s) (p ...s)))",
		"induction on a free marker":   "(p) (forall (x ...s) (if (p ...s) (p x ...s))) (q ...f) (if (q ...f) (not (p ...f)))",
		"induction in steps of two":    "(p) (forall (x) (p x)) (forall (x y ...s) (if (p ...s) (p x y ...s))) (exists (...s) (not (p ...s)))",
		"no length is even and odd":    alternating + "(exists (...s) (and (even ...s) (odd ...s)))",
		"induction for all values":     "(forall (y) (r y)) (forall (x y ...s) (if (r (f y) ...s) (r y x ...s))) (exists (y ...s) (not (r y ...s)))",
		"induction on the second":      "(forall (...a) (r (l ...a))) (forall (x ...a ...b) (if (r (l x ...a) ...b) (r (l ...a) x ...b))) (exists (...a ...b) (not (r (l ...a) ...b)))",
		"a sum of zeros":               "(= (sum) o) (= (plus o o) o) (forall (x ...s) (= (sum x ...s) (plus o (sum ...s)))) (exists (...s) (not (= (sum ...s) o)))",
		"restricted markers":           "(cl:restrict N (cl:text (forall (...s) (p ...s)))) (N a) (N b) (not (p a b a))",
		"a restricted witness":         "(cl:restrict N (cl:text (exists (...s) (p ...s)))) (forall (x) (not (N x))) (not (p))",
		"a variable head over a hedge": "(forall (r ...s) (if (empty r) (not (r ...s)))) (empty p) (exists (...s) (p ...s))",
	} {
		t.Run(name, func(t *testing.T) {
			if got := check(t, text); got.Verdict != Inconsistent {
				t.Errorf("got %s (%s)", got.Verdict, got.Reason)
			} else if _, err := got.MarshalProof(t.Context()); err != nil {
				t.Error(err)
			}
		})
	}
}

// A sequenceGenerator writes random theories with markers.
type sequenceGenerator struct {
	generator
	markers []string
}

func (g *sequenceGenerator) hedge(depth int) string {
	var b strings.Builder
	for range g.IntN(4) {
		switch n := g.IntN(10); {
		case n < 4 && len(g.markers) > 0:
			b.WriteString(" " + g.pick(g.markers...))
		case n == 4 && depth > 0 && g.functions:
			b.WriteString(" (f" + g.hedge(depth-1) + ")")
		default:
			b.WriteString(" " + g.term(0))
		}
	}
	return b.String()
}

func (g *sequenceGenerator) sentence(depth int) string {
	switch n := g.IntN(10); {
	case depth == 0 && g.equality && n < 2:
		return fmt.Sprintf(g.pick("%s", "(not %s)"), "(= (f"+g.hedge(0)+") "+g.pick(g.term(0), "(f"+g.hedge(0)+")")+")")
	case depth == 0:
		return fmt.Sprintf(g.pick("%s", "(not %s)"), "("+g.head("p", "p", "q")+g.hedge(1)+")")
	case n < 5 && len(g.markers) < 2 || len(g.markers) == 0:
		g.bound++
		x, s := fmt.Sprint("x", g.bound), fmt.Sprint("...s", g.bound)
		g.scope, g.markers = append(g.scope, x), append(g.markers, s)
		defer func() { g.scope, g.markers = g.scope[:len(g.scope)-1], g.markers[:len(g.markers)-1] }()
		return fmt.Sprintf("(%s (%s %s) %s)", g.pick("forall", "forall", "forall", "exists"), x, s, g.sentence(depth-1))
	}
	return fmt.Sprintf("(%s %s %s)", g.pick("and", "or", "if", "iff"), g.sentence(depth-1), g.sentence(g.IntN(depth)))
}

func randomSequenceTheory(seed int) string {
	g := sequenceGenerator{generator: generator{Rand: rand.New(rand.NewPCG(uint64(seed), 3))}}
	g.functions, g.equality, g.variableHeads = g.IntN(2) == 0, g.IntN(3) == 0, g.IntN(6) == 0
	if g.IntN(8) == 0 {
		g.markers = []string{"...free"}
	}
	var lines []string
	for range 2 + g.IntN(4) {
		lines = append(lines, g.sentence(g.IntN(4)))
	}
	return strings.Join(lines, "\n")
}

func TestNoTheoryWithMarkersGetsBothVerdicts(t *testing.T) {
	testenv.Slow(t)
	consistent, inconsistent := 0, 0
	for seed := *firstSeed; seed < *firstSeed+*theoryCount && !t.Failed(); seed++ {
		text := randomSequenceTheory(seed)
		theory := fixture.Theory(t, text)
		problem := translate.Theory(pace.New(t.Context()), theory)

		var v votes
		v.pollProvers(t, seed, problem)
		v.pollFinder(t, seed, theory, problem, 5*time.Millisecond)
		unfolded := translate.Unfold(pace.New(t.Context()), problem, translate.Unfolding{Front: seed % 3, Back: 1 - seed%3/2, Rotation: seed, Literals: seed%4 == 0})
		v.pollProvers(t, seed, unfolded)
		if len(v.some) > 0 && len(v.none) > 0 {
			t.Errorf("seed %d: a model by %q, but none by %q, for\n%s", seed, v.some, v.none, text)
		}
		consistent, inconsistent = consistent+min(len(v.some), 1), inconsistent+min(len(v.none), 1)
	}
	t.Logf("%d consistent and %d inconsistent theories", consistent, inconsistent)
	if least := *theoryCount / 20; consistent < least || inconsistent < least {
		t.Error("too few theories were decided")
	}
}

// The unfolding is trusted, so this holds it to the meaning of the text: every model
// of an unfolded problem must satisfy the source sentences. The test above has the converse.
func TestUnfoldingAddsNoModels(t *testing.T) {
	models := 0
	for seed := *firstSeed; seed < *firstSeed+*theoryCount/2; seed++ {
		text := randomSequenceTheory(seed)
		if strings.Contains(text, "...free") { // it is bound by the unfolding, so the model would not name it
			continue
		}
		theory := fixture.Theory(t, text)
		unfolded := translate.Unfold(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), theory), translate.Unfolding{Front: seed % 2, Back: 1})
		var v votes
		v.pollFinder(t, seed, theory, unfolded, 5*time.Millisecond)
		models += len(v.some)
	}
	if models < *theoryCount/40 {
		t.Errorf("only %d models were found", models)
	}
}
