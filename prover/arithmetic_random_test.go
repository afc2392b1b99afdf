package prover

// z3 judges what the prover does with numbers.

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// A bilingual is a term or sentence, in CLIF and in SMT-LIB.
type bilingual struct{ clif, smt string }

// smtPrelude has a sort of numbers and other things, on which the operations are unknown.
func smtPrelude() string {
	prelude := `(declare-datatype U ((number (value Real)) (other (id Int))))
(declare-const a U) (declare-const b U) (declare-fun f (U) U) (declare-fun P (U) Bool) (declare-fun R (U U) Bool)
(define-fun both ((x U) (y U)) Bool (and ((_ is number) x) ((_ is number) y)))
`
	for _, op := range []string{"+", "-", "*", "/"} {
		known := "(both x y)"
		if op == "/" {
			known = "(and (both x y) (distinct (value y) 0.0))"
		}
		prelude += fmt.Sprintf("(declare-fun other%[1]s (U U) U) (define-fun u%[1]s ((x U) (y U)) U "+
			"(ite %s (number (%[1]s (value x) (value y))) (other%[1]s x y)))\n", op, known)
	}
	for _, op := range []string{"<", "<=", ">", ">="} {
		prelude += fmt.Sprintf("(declare-fun other%[1]s (U U) Bool) (define-fun u%[1]s ((x U) (y U)) Bool "+
			"(ite (both x y) (%[1]s (value x) (value y)) (other%[1]s x y)))\n", op)
	}
	return prelude
}

// z3 returns sat, unsat or unknown for each script.
func z3(t *testing.T, prelude string, scripts []string) []string {
	t.Helper()
	input := "(set-option :rlimit 100000)" + prelude
	for _, script := range scripts {
		input += "(push)" + script + "(check-sat)(pop)\n"
	}
	command := exec.CommandContext(t.Context(), testenv.Program(t, "z3"), "-in")
	command.Stdin = strings.NewReader(input)
	output, err := command.Output()
	verdicts := strings.Fields(string(output))
	if len(verdicts) != len(scripts) {
		t.Fatalf("%v: %s", err, output)
	}
	return verdicts
}

type numberGenerator struct{ generator }

func (g *numberGenerator) numeral() bilingual {
	halves := g.IntN(13) - 4
	return bilingual{fmt.Sprint(float64(halves) / 2), fmt.Sprintf("(/ (- %d.0 4.0) 2.0)", halves+4)}
}

func applyBoth(head, prefix string, operands ...bilingual) bilingual {
	out := bilingual{"(" + head, "(" + prefix + head}
	for _, o := range operands {
		out.clif, out.smt = out.clif+" "+o.clif, out.smt+" "+o.smt
	}
	return bilingual{out.clif + ")", out.smt + ")"}
}

func (g *numberGenerator) individual(depth int, leaves []string) bilingual {
	switch n := g.IntN(8); {
	case depth > 0 && n < 2:
		return applyBoth(g.pick("+", "-", "*", "/"), "u", g.individual(depth-1, leaves), g.individual(0, leaves))
	case depth > 0 && n == 2:
		return applyBoth("f", "", g.individual(depth-1, leaves))
	case n%2 == 0:
		leaf := g.pick(leaves...)
		return bilingual{leaf, leaf}
	}
	numeral := g.numeral()
	return bilingual{numeral.clif, "(number " + numeral.smt + ")"}
}

func (g *numberGenerator) literal(leaves []string) (atom bilingual) {
	x, y := g.individual(2, leaves), g.individual(1, leaves)
	switch head := g.pick("P", "P", "R", "=", "=", "<", "<=", ">", ">="); head {
	case "P":
		atom = applyBoth(head, "", y)
	case "R", "=":
		atom = applyBoth(head, "", x, y)
	default:
		atom = applyBoth(head, "u", x, y)
	}
	if g.IntN(2) == 0 {
		return applyBoth("not", "", atom)
	}
	return atom
}

func TestNoTheoryWithNumbersIsWronglyRefuted(t *testing.T) {
	testenv.Program(t, "z3")
	var texts, scripts []string
	for seed := range uint64(300) {
		g := &numberGenerator{generator{Rand: rand.New(rand.NewPCG(seed, 16))}}
		var text, script string
		for range 2 + g.IntN(3) {
			s := g.literal([]string{"a", "b"})
			if leaves := []string{"x", "x", "y", "a"}; g.IntN(2) == 0 {
				s = applyBoth("or", "", g.literal(leaves), g.literal(leaves))
				s = bilingual{"(forall (x y) " + s.clif + ")", "(forall ((x U) (y U)) " + s.smt + ")"}
			}
			text, script = text+s.clif+"\n", script+"(assert "+s.smt+")"
		}
		if _, theory := withArithmetic(t, text); refuted(aMoment(t), t, theory) != nil {
			texts, scripts = append(texts, text), append(scripts, script)
		}
	}
	confirmed := 0
	for i, verdict := range z3(t, smtPrelude(), scripts) {
		switch verdict {
		case "sat":
			t.Errorf("z3 has a model of the refuted\n%s", texts[i])
		case "unsat":
			confirmed++
		}
	}
	if t.Logf("z3 confirms %d of %d refutations", confirmed, len(texts)); confirmed == 0 {
		t.Error("no refutation was compared")
	}
}

func (g *numberGenerator) sum() bilingual {
	sum := g.numeral()
	for range g.IntN(3) {
		x := g.pick("x", "y", "z")
		sum = applyBoth(g.pick("+", "-"), "", sum, applyBoth("*", "", g.numeral(), bilingual{x, x}))
	}
	return sum
}

func TestLinearConstraintsAreSolvedExactlyIfTheyHaveASolution(t *testing.T) {
	var texts, scripts []string
	for seed := range uint64(200) {
		g := &numberGenerator{generator{Rand: rand.New(rand.NewPCG(seed, 17))}}
		var literals []bilingual
		for range 2 + g.IntN(5) {
			l := applyBoth(g.pick("=", "<", "<=", ">", ">="), "", g.sum(), g.sum())
			if g.IntN(3) == 0 {
				l = applyBoth("not", "", l)
			}
			literals = append(literals, l)
		}
		all := applyBoth("and", "", literals...)
		texts, scripts = append(texts, "(not (exists (x y z) "+all.clif+"))"), append(scripts, "(assert "+all.smt+")")
	}
	for i, verdict := range z3(t, "(declare-const x Real)(declare-const y Real)(declare-const z Real)", scripts) {
		_, theory := withArithmetic(t, texts[i])
		ctx := limited(t)
		if verdict != "sat" {
			ctx = aMoment(t)
		}
		if found := refuted(ctx, t, theory) != nil; found != (verdict == "sat") {
			t.Errorf("z3 says %s of the constraints, and a refutation was found: %t\n%s", verdict, found, texts[i])
		}
	}
}
