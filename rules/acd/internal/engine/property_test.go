package engine_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd"
	"github.com/clreason/clreason/rules/acd/internal/engine"
)

var rounds = flag.Int("rounds", 500, "random programs for each property")

// A family is a source of random programs and goals. Each of its rules makes a
// term smaller in some order, so any choice of them ends.
type family struct {
	rules []string
	// leaves are the goal's leaves, and wrappers its other nodes, with a %s for each argument.
	leaves, wrappers, operators []string
	// long is the most operands of an operation.
	long int
}

func pick(r *rand.Rand, from []string) string { return from[r.IntN(len(from))] }

func (f family) term(r *rand.Rand, depth, long int) string {
	if depth == 0 || long < 4 && r.IntN(2) == 0 {
		return pick(r, f.leaves)
	}
	if long < 4 && r.IntN(3) == 0 {
		return fmt.Sprintf(pick(r, f.wrappers), f.term(r, depth-1, 3))
	}
	parts := make([]string, 2+r.IntN(long-1))
	for i := range parts {
		if parts[i] = f.term(r, depth-1, 3); depth == 3 && r.IntN(12) == 0 {
			parts[i] = fmt.Sprintf(pick(r, f.wrappers), f.term(r, 1, 8))
		}
	}
	return "(" + strings.Join(parts, " "+pick(r, f.operators)+" ") + ")"
}

// each runs random programs on random goals, and gives check each result.
func (f family) each(t *testing.T, check func(rules []engine.Rule, goal, result *term.Term) string) {
	r, all, total := rand.New(rand.NewPCG(5, 4)), readRules(t, f.rules...), 0
	for range *rounds {
		r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		rules := all[:2+r.IntN(len(all)-1)]
		var goal *term.Term
		for goal == nil || widerThan(f.long, goal) {
			goal = read(t, f.term(r, 2+r.IntN(2), max(4, f.long>>r.IntN(2))))
		}
		result, steps, err := engine.Compile(rules).Normalise(t.Context(), goal, engine.Options{MaxSteps: 20000})
		var fault string
		if total += steps; err != nil {
			fault = err.Error()
		} else if fault = check(rules, goal, result); fault == "" {
			// A trace changes nothing, and neither does running again.
			traced := 0
			again, _, _ := engine.Compile(rules).Normalise(t.Context(), goal, engine.Options{Trace: func(engine.Step) { traced++ }})
			if traced != steps || again.String() != result.String() {
				fault = "a second run gives " + acd.Format(again)
			}
		}
		if fault != "" {
			for _, rule := range rules {
				t.Log(rule.Name)
			}
			t.Fatalf("%s\nbecomes %s\n%s", acd.Format(goal), acd.Format(result), fault)
		}
	}
	if total < *rounds/2 {
		t.Errorf("only %d steps were taken", total)
	}
}

func widerThan(limit int, t *term.Term) bool {
	return len(t.Args()) > limit || slices.ContainsFunc(t.Args(), func(a *term.Term) bool { return widerThan(limit, a) })
}

// notFinal names a rule that still applies. One that propagates does if its body is not around its match.
func notFinal(rules []engine.Rule, _, result *term.Term) (fault string) {
	for _, r := range rules {
		eachRedex(r, result, nil, func(body *term.Term, context term.Hedge) {
			if !r.Propagates || !slices.ContainsFunc(context, func(t *term.Term) bool { return same(t, body) }) {
				fault = fmt.Sprintf("%s still gives %s", r.Name, acd.Format(body))
			}
		})
	}
	return fault
}

func notFinalIfNarrow(rules []engine.Rule, goal, result *term.Term) string {
	if widerThan(9, result) { // trying every part would take too long
		return ""
	}
	return notFinal(rules, goal, result)
}

var boolean = family{
	rules: []string{
		`true /\ X <=> X`, `false /\ X <=> false`, `true \/ X <=> true`, `false \/ X <=> X`,
		`~true <=> false`, `~false <=> true`, `~(~P) <=> P`,
		`P /\ P <=> P`, `P \/ P <=> P`, `P /\ ~P <=> false`, `P \/ ~P <=> true`,
		`P /\ (P \/ Q) <=> P`, `P \/ P /\ Q <=> P`, `P /\ (~P \/ Q) <=> P /\ Q`,
		`(P \/ Q) /\ (~P \/ Q) <=> Q`, `P /\ Q \/ P /\ R <=> P /\ (Q \/ R)`,
		`P \ P <=> P \== true /\ P \== false | true`, `~P \ P <=> P \== true /\ P \== false | false`,
		`P \ ~P <=> false`, `P \ P \/ Q <=> true`, `~P \ P \/ Q <=> Q`, `P \ ~(P /\ Q) <=> ~Q`,
		`~P \/ Q \ P \/ Q <=> Q`, `P \/ Q \ ~P \/ Q <=> Q`, `P /\ (~P \/ Q) \ ~Q <=> false`,
		`~(P /\ Q) \ P /\ Q <=> false`, `P \/ Q \ ~P /\ ~Q <=> false`,
	},
	leaves:   []string{"a", "b", "c", "d", "e", "a", "b", "(~a)", "(~b)", "(~c)", "true", "false"},
	wrappers: []string{"(~%s)"}, operators: []string{`/\`, `/\`, `\/`}, long: 8,
}

// truthTable has a bit for each assignment to a, b, c, d and e.
func truthTable(t *term.Term) uint32 {
	if t.Head() == nil {
		return map[string]uint32{"a": 0xaaaaaaaa, "b": 0xcccccccc, "c": 0xf0f0f0f0, "d": 0xff00ff00, "e": 0xffff0000, "true": 0xffffffff}[t.Text()]
	}
	table := truthTable(t.Args()[0])
	for _, a := range t.Args()[1:] {
		if t.Head() == engine.And {
			table &= truthTable(a)
		} else {
			table |= truthTable(a)
		}
	}
	if len(t.Args()) == 1 {
		return ^table
	}
	return table
}

func TestBooleanRulesReachAFinalState(t *testing.T) { boolean.each(t, notFinalIfNarrow) }

func TestBooleanRulesKeepTheTruthTableAtEveryLimit(t *testing.T) {
	testenv.Slow(t)
	f := boolean
	f.rules = slices.Concat(f.rules, []string{`(a \/ P) /\ (~a \/ b) ==> P \== b /\ atom(P) /\ P \== a | ~(~P /\ ~b)`})
	f.each(t, func(rules []engine.Rule, goal, _ *term.Term) string {
		for limit := 1; ; limit += 1 + limit/4 {
			result, steps, err := engine.Compile(rules).Normalise(t.Context(), goal, engine.Options{MaxSteps: limit})
			if truthTable(result) != truthTable(goal) || steps > limit {
				return fmt.Sprintf("at a limit of %d, %d steps give %s", limit, steps, acd.Format(result))
			}
			if err == nil {
				return ""
			}
		}
	})
}

// The rules for sums have no variable that ranges over the parts of a long one, so the naive interpreter can check any length.
func TestLongOperationsReachAFinalState(t *testing.T) {
	testenv.Slow(t)
	family{
		rules: []string{
			`p(X) + p(X) <=> q(X)`, `q(X) + p(Y) <=> X < Y | p(X)`, `a + b + c <=> p(1) + a`, `X + f(X) <=> f(X)`,
			`f(f(X)) <=> X`, `f(p(X) + q(Y)) <=> p(Y) + q(X)`, `q(1) + q(2) <=> a /\ p(3)`, `f(a) <=> b + c`, `1000 + 1000 <=> 1000`,
			`p(X) \ q(X) + a <=> b`, `p(X) /\ q(Y) \ p(Y) <=> X < Y | b`, `p(X) /\ p(Y) /\ q(X) <=> X < Y | q(Y) /\ p(X)`,
			`X /\ f(X) <=> X`, `a \ b /\ c <=> q(2)`, `f(X) \ q(Y) /\ p(Y) <=> atom(X) | X`, `p(X) \ p(X) <=> c`,
		},
		leaves:   []string{"a", "b", "c", "p(1)", "p(2)", "p(3)", "q(1)", "q(2)", "1000"},
		wrappers: []string{"f(%s)"}, operators: []string{`/\`, "+"}, long: 60,
	}.each(t, notFinal)
}

func TestRulesOnPartsReachAFinalState(t *testing.T) {
	family{
		rules: []string{
			`X + X <=> X`, `X + a <=> ~atom(X) | b`, `f(X + Y) <=> X`, `f(X) + X <=> X`, `f(X + a) + f(X + Y) <=> f(Y)`,
			`X * (Y + a) <=> X * Y`, `f(X * X) <=> X + X`, `f(X) \ X <=> ~atom(X) | c`, `f(X) \ X + Y <=> Y`,
			`c \ X /\ Y /\ a <=> ~atom(X) | Y`, `X /\ Y /\ b <=> ~atom(X) | X`, `X \ f(X /\ b) <=> a`, `f(X) /\ X \ X * Y <=> Y`,
		},
		leaves: []string{"a", "b", "c"}, wrappers: []string{"f(%s)"}, operators: []string{`/\`, `/\`, "+", "*"}, long: 8,
	}.each(t, notFinalIfNarrow)
}

// Only its guard says which part a variable stands for here.
func TestGuardsOnPartsReachAFinalState(t *testing.T) {
	family{
		rules: []string{
			`X <=> X == a + b | c`, `X <=> (a /\ a /\ b) == X \/ X == b * c | a`, `X <=> size(X) =:= 7 | f(b)`,
			`X <=> ~(X \== (b /\ c)) | b`, `c \ X <=> X == a + a \/ X == (a /\ c) | b`, `f(Y) \ X <=> X == Y + c | a`,
			`X \ X <=> size(X) =:= 3 | c`, `X /\ a \ X <=> X == (b /\ b) | c`, `C \ f(a) <=> C == (b /\ c) | a`,
			`C \ f(X) <=> ~atom(X) /\ C == X | b`, `C /\ b \ c * X <=> size(C) =:= 5 | X`,
		},
		leaves: []string{"a", "b", "c"}, wrappers: []string{"f(%s)"}, operators: []string{`/\`, `/\`, "+", "*"}, long: 7,
	}.each(t, func(rules []engine.Rule, goal, result *term.Term) string {
		if result.Weight() > 24 { // a context would have too many parts
			return ""
		}
		return notFinalIfNarrow(rules, goal, result)
	})
}

// No rule here removes or rewrites what another has matched, so each match of the result has fired exactly once.
func TestPropagationFiresOnceForEachMatch(t *testing.T) {
	testenv.Slow(t)
	family{
		rules: []string{
			`p(X) ==> r1(X)`, `p(X) /\ q(Y) ==> X < Y | r2(X, Y)`, `p(X) /\ p(Y) ==> r3(X, Y)`, `r1(X) /\ q(X) ==> r4(X)`,
			`p(X) /\ q(X) /\ a ==> r5(X)`, `s(X + Y) ==> r6(X, Y)`, `s(X + Y) /\ p(X) ==> r7(Y)`, `X /\ s(X) ==> r8`,
			`b <=> p(2) /\ q(3)`, `a \ c <=> q(1)`, `g(X) <=> h(X, X)`, `f(X) <=> k(X)`, `d <=> a`,
		},
		leaves:   []string{"a", "b", "c", "d", "p(1)", "p(2)", "q(1)", "q(2)", "s(1 + 2)", "s(1 + 2 + 3)", "s(a)"},
		wrappers: []string{"f(%s)", "g(%s)"}, operators: []string{`/\`, `/\`, `\/`}, long: 10,
	}.each(t, func(rules []engine.Rule, goal, result *term.Term) string {
		for _, r := range rules {
			if !r.Propagates {
				continue
			}
			count, functor := 0, r.Body.Head()
			eachRedex(r, result, nil, func(*term.Term, term.Hedge) { count++ })
			for s := range result.Subterms() {
				if s == r.Body || functor != nil && s.Head() == functor {
					count--
				}
			}
			if count != 0 {
				return fmt.Sprintf("%s has %d more matches than results", r.Name, count)
			}
		}
		return notFinal(rules, goal, result)
	})
}
