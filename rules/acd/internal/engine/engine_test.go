package engine_test

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd"
	"github.com/clreason/clreason/rules/acd/internal/engine"
)

func compile(t *testing.T, rules string) *engine.Program {
	return engine.Compile(readRules(t, strings.Split(rules, "; ")...))
}

func TestResults(t *testing.T) {
	long := "l"
	for i := range 50 {
		long += fmt.Sprintf(` \/ l%d`, i)
	}
	for _, c := range []struct{ name, rules, goal, want string }{
		{"copies do not delete each other", `p(X) \ p(X) <=> true`, `p(a) /\ p(a)`, `true /\ p(a)`},
		{"a change wakes earlier conjuncts", `b2 \ a1 <=> a2; c2 \ b1 <=> b2; c1 <=> c2`, `a1 /\ b1 /\ c1 /\ d`, `a2 /\ b2 /\ c2 /\ d`},
		{"a variable of the goal is a redex", `X = V \ X <=> var(X) | V`, `f(A) /\ A = 1`, `f(1) /\ A = 1`},
		{"a variable of the goal is never bound", `f(1) <=> no; g(X, X) <=> no`, `f(A) /\ g(A, B)`, `f(A) /\ g(A, B)`},
		{"a sibling in a body is context as instantiated", `f(X, Y) <=> p(X) /\ q(Y); p(X) \ q(X) <=> yes`, `h(f(B, A), f(A, A), f(A, B))`, `h(p(B) /\ q(A), p(A) /\ yes, p(A) /\ q(B))`},
		{"a value from the context is normalised here", `def(X) \ use <=> X; key \ lock <=> open`, `def(lock) /\ f(key /\ use)`, `def(lock) /\ f(key /\ open)`},
		{"a part of the redex is normalised", `a + X <=> ~atom(X) | f(X); b + c <=> d`, `a + b + c`, `f(d)`},
		{"the remainder is kept", `a + b <=> c`, `b + x + a + y`, `c + x + y`},
		{"a variable takes several operands", `f(a + X) <=> g(X)`, `f(b + a + c)`, `g(b + c)`},
		{"two patterns need two conjuncts", `int(X) /\ int(Y) \ X =< Y <=> yes`, `int(a) /\ a =< a`, `int(a) /\ a =< a`},
		{"a variable stands for conjuncts", `~P \ P <=> false`, `a /\ c /\ ~(b /\ a) /\ b`, `false /\ c /\ ~(b /\ a)`},
		{"a variable stands for inner conjuncts", `X = V \ X <=> V`, `f(a /\ c /\ b) /\ (a /\ b) = d`, `f(c /\ d) /\ (a /\ b) = d`},
		{"a long operation has a conjunction from the context", `P \ P \/ Q <=> true`, `a /\ b /\ (a /\ b \/ ` + long + `)`, `a /\ b /\ true`},
		{"long clauses resolve without trying their parts", `P \/ Q \ ~P \/ Q <=> Q`, `(p \/ ` + long + `) /\ (~p \/ ` + long + `)`, `(p \/ ` + long + `) /\ (` + long + `)`},
		{"large numbers are operands", `X * 1000 <=> X; X + 2.5 <=> X`, `a * 1000 + 2.5`, `a`},

		{"a guard picks a part", `X <=> X == a + b | hit`, `a + b + c`, `hit + c`},
		{"a guard picks a part of a long operation", `X <=> X == (l7 \/ l) | hit; hit \/ X <=> hit`, long, `hit`},
		{"a guard rules out the parts of a long operation", `X <=> size(X) > 200 \/ X == f(X) | hit`, long, long},
		{"a part propagates once", `X <=> X == (a /\ c) | d; X ==> X == (a /\ b) | r`, `b /\ e /\ a`, `a /\ b /\ e /\ r`},
		{"a guard calls rules in a join", `p(X) /\ p(Y) <=> sub(X, Y) | p(Y); sub(X, X + _) <=> true`, `p(a) /\ p(b + a) /\ p(c)`, `p(a + b) /\ p(c)`},
		{"a guard calls rules on its context", `p(X) \ q <=> ok(X /\ c) | r(X); ok(_ /\ d) <=> true; b \ c <=> d`, `p(a) /\ q /\ p(b)`, `p(a) /\ r(b) /\ p(b)`},
		{"a call has no context", `key \ open <=> true; door <=> open | in`, `key /\ door /\ open`, `key /\ door /\ true`},
		{"a call leaves the history alone", `a /\ b ==> c; ok(X) <=> no(X /\ b); f(X) <=> ~ok(X) | X`, `f(a) /\ b`, `a /\ b /\ c`},
		{"a comparison of terms calls nothing", `f(X) <=> X == g(a) | yes; g(a) <=> b`, `f(b)`, `f(b)`},
		{"repeated subterms get their own variables", `f <=> same(new, new); new <=> v(_); same(X, X) <=> wrong; same(_, _) <=> right`, `f`, `right`},
		{"repeated subterms keep their contexts", `f <=> p(g(a), c /\ g(a), g(a)); c \ a <=> b`, `f`, `p(g(a), c /\ g(b), g(a))`},
		{"repeated subterms have their own histories", `f <=> p(u(k), v(k)); k <=> q(a, b); u(q(X, Y)) <=> X /\ Y; v(q(X, Y)) <=> X /\ Y; a /\ b ==> c`, `f`, `p(a /\ b /\ c, a /\ b /\ c)`},
		{"a copy does not inherit what comes later", `f(Q) <=> p(u(Q), v(Q)); u(q(X, Y)) <=> X /\ Y; v(q(X, Y)) <=> X /\ Y; a /\ b ==> c`, `f(q(a, b))`, `p(a /\ b /\ c, a /\ b /\ c)`},

		{"copies inherit the history", `a /\ b ==> c; f(X) <=> g(X, X)`, `f(a /\ b)`, `g(a /\ b /\ c, a /\ b /\ c)`},
		{"copies go on separately", `a /\ b ==> c; f(X) <=> g(X /\ b, X /\ b)`, `f(a)`, `g(a /\ b /\ c, a /\ b /\ c)`},
		{"a value from the context is a copy", `p ==> q; def(X) \ use <=> X`, `def(p) /\ use`, `def(p /\ q) /\ p /\ q`},
		{"merged copies keep both histories", `p /\ q ==> r; X /\ X /\ r <=> X /\ done`, `p /\ p /\ q`, `p /\ q /\ done /\ r`},
		{"merging does not fire again", `g(X, X) <=> f(X /\ d); a /\ b ==> c`, `g(a /\ b, b /\ a)`, `f(a /\ b /\ c /\ d)`},
		{"the order of operands is no new match", `X + Y + c ==> atom(X) /\ atom(Y) /\ X \== Y | r; f(X + a) <=> g(a + X)`, `c + a + b`, `(c + a + b) /\ r /\ r`},
		{"a part is no new match once it stands alone", `a + b ==> r`, `a + c + b`, `((a + b) /\ r) + c`},
		{"a rewritten node is new", `p(X) ==> q; q \ a <=> b`, `p(a)`, `p(b) /\ q /\ q`},
	} {
		t.Run(c.name, func(t *testing.T) {
			pair := read(t, "pair(("+c.goal+"), ("+c.want+"))").Args()
			got, _, err := compile(t, c.rules).Normalise(t.Context(), pair[0], engine.Options{MaxSteps: 100})
			if err != nil || !same(got, pair[1]) {
				t.Errorf("got %s, %v", acd.Format(got), err)
			}
		})
	}
}

func TestTheLimitOnSteps(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(8 << 20))
	for _, c := range []struct {
		name, rules, goal string
		steps, weight     int
	}{
		{"a loop", `a <=> b; b <=> a`, `f(a)`, 1001, 2},
		{"a loop in a store", `X /\ Y <=> Y /\ X`, `a /\ b`, 1000, 3},
		{"endless propagation", `p(X) ==> p(X)`, `p(a)`, 100, 203},
		{"a term deeper than the stack", `f(X) <=> f(s(s(s(s(s(s(s(s(s(s(X)))))))))))`, `f(a)`, 50_000, 500_002},
		{"a shared term", `f(X) <=> size(X) > 0 | f(g(X, X))`, `f(a)`, 200, 1<<31 - 1},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, steps, err := compile(t, c.rules).Normalise(t.Context(), read(t, c.goal), engine.Options{MaxSteps: c.steps})
			if !errors.Is(err, engine.ErrSteps) || steps != c.steps || got.Weight() != c.weight {
				t.Errorf("%d steps, weight %d, %v", steps, got.Weight(), err)
			}
		})
	}
}

func TestTheLimitOnDepth(t *testing.T) {
	testenv.Slow(t)
	for _, rules := range []string{`a <=> f(a)`, `a /\ b <=> f(a /\ b)`, `a <=> f(a /\ b); X /\ X <=> X; c /\ d \ e <=> c`} {
		if _, _, err := compile(t, rules).Normalise(t.Context(), read(t, `a /\ b`), engine.Options{}); !errors.Is(err, engine.ErrDepth) {
			t.Errorf("%s: got %v", rules, err)
		}
	}
}

func TestCancelling(t *testing.T) {
	var sum term.Hedge
	for i := range 50 {
		sum = append(sum, term.Integer(int64(i)))
	}
	for name, c := range map[string]struct {
		rules string
		goal  *term.Term
	}{
		"one endless match":       {`X + Y <=> X == Y | X`, term.Join(term.Operator("+"), sum...)},
		"a doubling sum":          {`f(X) <=> f(X + X)`, read(t, "f(a)")},
		"doubling with a history": {`f(X) <=> f(g(X, X)); b ==> c`, read(t, "f(a)")},
		"doubling with a context": {`f(X) <=> f(g(X, X)); b \ g(a, b) <=> d`, read(t, "f(a)")},
	} {
		_, steps, err := compile(t, c.rules).Normalise(&testenv.Fuse{Context: t.Context(), Left: 12}, c.goal, engine.Options{MaxSteps: 20})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %d steps, %v", name, steps, err)
		}
	}
}
