package defined

// Random structures and sentences are written twice over, for the checker and for z3. There an
// individual is a Boolean for its sort and two numbers, of which a point uses the first.

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// A both is one thing in our notation and in SMT-LIB.
type both struct{ ours, smt string }

func combined(ours, smt string, parts ...both) both {
	for _, p := range parts {
		ours, smt = ours+" "+p.ours, smt+" "+p.smt
	}
	return both{"(" + ours + ")", "(" + smt + ")"}
}

type generator struct {
	*rand.Rand
	integers bool
	fresh    int
}

func (g *generator) number() both {
	n := g.IntN(4)
	return both{fmt.Sprint(n), fmt.Sprint(n)}
}

func (g *generator) sum(coordinates []both) both {
	coordinate := func() both { return coordinates[g.IntN(len(coordinates))] }
	switch g.IntN(8) {
	case 0:
		return g.number()
	case 1:
		return combined("+", "+", coordinate(), g.number())
	case 2:
		return combined("-", "-", coordinate(), coordinate())
	case 3:
		return combined("*", "*", g.number(), coordinate())
	}
	return coordinate()
}

func (g *generator) condition(depth int, coordinates []both) both {
	switch n := g.IntN(7); {
	case depth > 0 && n < 3:
		op := []string{"and", "or", "and"}[n]
		return combined(op, op, g.condition(depth-1, coordinates), g.condition(depth-1, coordinates))
	case depth > 0 && n == 3:
		return combined("not", "not", g.condition(depth-1, coordinates))
	case g.integers && n == 4:
		m, sum := 2+g.IntN(2), g.sum(coordinates)
		return both{fmt.Sprintf("(divides %d %s)", m, sum.ours), fmt.Sprintf("(= 0 (mod %s %d))", sum.smt, m)}
	}
	op := []string{"<", "<=", "=", ">"}[g.IntN(4)]
	return combined(op, op, g.sum(coordinates), g.sum(coordinates))
}

// An individual term is three terms in SMT-LIB.
func (g *generator) individual(variables []string) both {
	v := variables[g.IntN(len(variables))]
	x := both{v, fmt.Sprintf("%[1]ss %[1]sa %[1]sb", v)}
	if g.IntN(4) == 0 {
		return both{"(f " + v + ")", fmt.Sprintf("(fs %[1]s) (fa %[1]s) (fb %[1]s)", x.smt)}
	}
	return x
}

func (g *generator) sentence(depth int, variables []string) both {
	switch n := g.IntN(9); {
	case len(variables) == 0 || len(variables) < 3 && depth > 0 && n < 4:
		g.fresh++
		v, kind := fmt.Sprint("v", g.fresh), g.IntN(2)
		body := g.sentence(depth-1, append(slices.Clip(variables), v))
		quantifier, link := []string{"forall", "exists"}[kind], []string{"=>", "and"}[kind]
		return both{
			fmt.Sprintf("(%s (%s) %s)", quantifier, v, body.ours),
			fmt.Sprintf("(%s ((%[2]ss Bool) (%[2]sa N) (%[2]sb N)) (%s (in %[2]ss %[2]sa %[2]sb) %[4]s))", quantifier, v, link, body.smt),
		}
	case depth > 0 && n < 8:
		op := [][2]string{{"and", "and"}, {"or", "or"}, {"if", "=>"}, {"iff", "="}}[n%4]
		return combined(op[0], op[1], g.sentence(depth-1, variables), g.sentence(depth-1, variables))
	case n%3 == 0:
		return combined("=", "same", g.individual(variables), g.individual(variables))
	}
	return combined("r", "r", g.individual(variables), g.individual(variables))
}

// structure returns a saved model and the definitions for z3. The function may well leave the domain.
func (g *generator) structure() both {
	own := []both{{"a", "xa"}, {"b", "xb"}}
	x, y := []both{{"x.a", "xa"}, {"x.b", "xb"}}, []both{{"y.a", "ya"}, {"y.b", "yb"}}
	point, pair := g.condition(0, own[:1]), g.condition(0, own)
	ofPairs, ofAny := g.condition(1, slices.Concat(x, y)), g.condition(1, []both{x[0], y[0]})
	applies, value := g.condition(0, x[:1]), g.sum(x[:1])
	base, sort := "rationals", "Real"
	if g.integers {
		base, sort = "integers", "Int"
	}
	return both{
		fmt.Sprintf(`{"version": 2, "base": %q,
			"sorts": [{"name": "point", "coordinates": ["a"], "where": %q}, {"name": "pair", "coordinates": ["a", "b"], "where": %q}],
			"relations": [{"name": "r", "parameters": ["x", "y"], "holds": "(or (and (pair x) (pair y) %s) (and (point x) %s))"}],
			"functions": [{"name": "f", "parameters": ["x"], "cases": [{"if": %q, "value": "(point %s)"}, {"value": "x"}]}]}`,
			base, point.ours, pair.ours, ofPairs.ours, ofAny.ours, applies.ours, value.ours),
		strings.NewReplacer("$x", "(xs Bool) (xa N) (xb N)", "$y", "(ys Bool) (ya N) (yb N)").Replace(fmt.Sprintf(`(define-sort N () %s)
			(define-fun in ($x) Bool (ite xs %s (and (= xb 0) %s)))
			(define-fun same ($x $y) Bool (and (= xs ys) (= xa ya) (= xb yb)))
			(define-fun r ($x $y) Bool (or (and xs ys %s) (and (not xs) %s)))
			(define-fun fs ($x) Bool (and xs (not %s)))
			(define-fun fa ($x) N (ite %[6]s %s xa))
			(define-fun fb ($x) N (ite %[6]s 0 xb))
			`, sort, pair.smt, point.smt, ofPairs.smt, ofAny.smt, applies.smt, value.smt)),
	}
}

const isInterpretation = `(and (exists ((s Bool) (a N) (b N)) (in s a b))
	(forall ((s Bool) (a N) (b N)) (=> (in s a b) (in (fs s a b) (fa s a b) (fb s a b)))))`

func TestAgainstZ3(t *testing.T) {
	z3 := testenv.Program(t, "z3")
	var script strings.Builder
	var ours []bool
	var questions []string
	ask := func(definitions, sentence string, answer bool) {
		question := fmt.Sprintf("(reset) (set-option :rlimit 300000) %s (assert %s) (check-sat)\n", definitions, sentence)
		script.WriteString(question)
		ours, questions = append(ours, answer), append(questions, question)
	}
	for seed := range uint64(120) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), integers: seed%2 == 0}
		s := g.structure()
		holds, err := evaluator(t, "", s.ours)
		ask(s.smt, isInterpretation, err == nil)
		for i := 0; err == nil && i < 6; i++ {
			sentence := g.sentence(4, nil)
			ask(s.smt, sentence.smt, decided(t, holds, sentence.ours))
		}
	}
	command := exec.CommandContext(t.Context(), z3, "-in")
	command.Stdin = strings.NewReader(script.String())
	output, err := command.Output()
	answers := strings.Fields(string(output))
	if len(answers) != len(ours) {
		t.Fatalf("%v: %.500s", err, output)
	}
	count := map[string]int{}
	for i, answer := range answers {
		if count[answer]++; answer != "unknown" && ours[i] != (answer == "sat") {
			t.Errorf("z3 says %s of %s", answer, questions[i])
		}
	}
	if t.Log(count); min(count["sat"], count["unsat"]) < 150 {
		t.Errorf("too few answers to compare: %v", count)
	}
}
