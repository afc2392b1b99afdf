package acd_test

// Programs after the examples of Duck, Stuckey and Brand, "ACD Term Rewriting". They
// were rebuilt from the paper's prose, so the rules may differ from its formulas.

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd"
)

const booleans = `
	Rest /\ true <=> Rest.    _ /\ false <=> false.
	_ \/ true <=> true.       Rest \/ false <=> Rest.
	~true <=> false.          ~false <=> true.
`

const (
	lookUpByMatching = `
		whole @ L =< R /\ int(L) /\ int(R) <=> intleq(L, R) /\ int(L) /\ int(R).
		fractional @ L =< R /\ real(L) /\ real(R) <=> realleq(L, R) /\ real(L) /\ real(R).
		lexical @ L =< R /\ pair(L, A, B) /\ pair(R, C, D)
			<=> (A =< C \/ A = C /\ B =< D) /\ pair(L, A, B) /\ pair(R, C, D).`
	pairs = `int(m) /\ int(n) /\ pair(p, m, u) /\ pair(q, n, v)`

	partialOrder = booleans + `
		self   @ leq(E, E) <=> true.
		mutual @ leq(Low, High) \ leq(High, Low) <=> Low = High.
		known  @ leq(Low, High) \ leq(Low, High) <=> true.
		chain  @ leq(Low, Mid) /\ leq(Mid, High) ==> leq(Low, High).`

	lateBinding = `
		value  @ Name = Value \ Name <=> var(Name) /\ nonvar(Value) | Value.
		bind   @ one(Name) <=> Name = 1.
		refute @ not_one(1) <=> false.`

	abbreviate = `name_it @ Rest \/ A /\ B <=> (Rest \/ New) /\ (~New \/ A) /\ (~New \/ B).`

	setsAsBits = `
		declare @ decl(Set, set(U)) <=> decl(Bits, bits(U)) /\ map(Set, Bits).
		rename  @ map(Set, Bits) \ Set <=> Bits.
		count   @ decl(A, bits(U)) \ card(A) <=> sum(I, U, at(A, I)).
		meet    @ decl(A, bits(U)) /\ decl(B, bits(U)) \ cap(A, B)
			<=> with(New, decl(New, bits(U)) /\ forall(I, U, at(New, I) = and(at(A, I), at(B, I)))).
		join    @ decl(A, bits(U)) /\ decl(B, bits(U)) \ cup(A, B)
			<=> with(New, decl(New, bits(U)) /\ forall(I, U, at(New, I) = or(at(A, I), at(B, I)))).
		none    @ decl(A, bits(U)) \ A = emptyset <=> forall(I, U, at(A, I) = 0).

		% Local constraints rise until they reach a conjunction.
		lift @ card(with(A, Local)) <=> with(card(A), Local).
		lift @ cup(with(A, Local), B) <=> with(cup(A, B), Local).
		lift @ cup(A, with(B, Local)) <=> with(cup(A, B), Local).
		lift @ cap(with(A, Local), B) <=> with(cap(A, B), Local).
		lift @ cap(A, with(B, Local)) <=> with(cap(A, B), Local).
		land @ with(A, Local) = B <=> A = B /\ Local.
		land @ A = with(B, Local) <=> A = B /\ Local.
		land @ with(A, Local) =< B <=> A =< B /\ Local.
		land @ A =< with(B, Local) <=> A =< B /\ Local.
		lift @ with(with(A, Inner), Outer) <=> with(A, Inner /\ Outer).

		overlap @ maxOverlap(A, B, Most) <=> card(cap(A, B)) =< Most.`

	rationalTrees = booleans + `
		peel  @ f(A) = f(B) <=> A = B.
		peel  @ g(A) = g(B) <=> A = B.
		clash @ f(_) = g(_) <=> false.
		clash @ g(_) = f(_) <=> false.
		drop  @ V = V <=> var(V) | true.
		turn  @ Tree = V <=> var(V) /\ nonvar(Tree) | V = Tree.
		merge @ V = Small \ V = Large <=> var(V) /\ nonvar(Small) /\ size(Small) =< size(Large) | Small = Large.
		alias @ V = W \ V <=> var(V) /\ var(W) /\ V \== W | W.`
	cyclicEquations = `U = V /\ f(f(U)) = U /\ V = f(f(f(V)))`

	dropCopy = `once @ C /\ C <=> C. `
	chain    = `chain @ leq(Low, Mid) /\ leq(Mid, High) ==> leq(Low, High). `
	loops    = `leq(V, V) /\ leq(V, V) /\ leq(V, V)`
)

func TestPaper(t *testing.T) {
	// If steps is not empty, it lists the named rules that fire, in any order.
	for _, c := range []struct{ name, program, goal, want, steps string }{
		{"after Example 1", `
			whole @ int(L) =< int(R) <=> intleq(int(L), int(R)).
			fractional @ real(L) =< real(R) <=> realleq(real(L), real(R)).
			lexical @ pair(A, B) =< pair(C, D) <=> A =< C \/ A = C /\ B =< D.`,
			`pair(int(m), real(u)) =< pair(int(n), real(v))`,
			`intleq(int(m), int(n)) \/ int(m) = int(n) /\ realleq(real(u), real(v))`, "lexical whole fractional"},
		{"after Example 2", lookUpByMatching,
			`int(m) /\ m =< n /\ real(u) /\ int(n)`, `int(m) /\ int(n) /\ real(u) /\ intleq(m, n)`, "whole"},
		{"after Example 3, stuck inside a disjunction", lookUpByMatching,
			pairs + ` /\ p =< q`, pairs + ` /\ (m =< n \/ m = n /\ u =< v)`, "lexical"},
		{"after Example 3, with context", `
			whole @ int(L) /\ int(R) \ L =< R <=> intleq(L, R).
			lexical @ pair(L, A, B) /\ pair(R, C, D) \ L =< R <=> A =< C \/ A = C /\ B =< D.`,
			pairs + ` /\ p =< q`, pairs + ` /\ (intleq(m, n) \/ m = n /\ u =< v)`, "lexical whole"},
		{"after Example 4", `see @ Fact \ here(Fact) <=> seen(Fact).`,
			`n = 3 /\ (big \/ [here(n = 3), here(p), here(r), here(q), here(big)] = 4 /\ p \/ q) /\ r`,
			`n = 3 /\ (big \/ [seen(n = 3), seen(p), seen(r), here(q), here(big)] = 4 /\ p \/ q) /\ r`, "see see see"},
		{"after Example 5", `replace @ Old = New \ Old <=> New.`,
			`n = 3 /\ (n ^ 2 > m \/ n = 4 /\ p \/ q) /\ r`, `n = 3 /\ (3 ^ 2 > m \/ 3 = 4 /\ p \/ q) /\ r`, "replace replace"},
		{"after Example 6", `
			implied @ maxOverlap(G, H, Tight) \ maxOverlap(G, H, Loose) <=> Loose >= Tight | true.
			score @ holds(true) <=> 1.
			zero @ holds(false) <=> 0.`,
			`maxOverlap(red, blue, 0) /\ maximise(holds(maxOverlap(red, blue, 1)))`, `maxOverlap(red, blue, 0) /\ maximise(1)`, "implied score"},
		{"after Example 7", `
			fetch @ array(Name, Items) \ lookup(Name, Index) <=> nth(Index, Items).
			take @ nth(0, [Item | _]) <=> Item.
			skip @ nth(Index, [_ | Items]) <=> Index > 0 | nth(Index $- 1, Items).`,
			`array(e, [2, 7, 1, 8, 2, 8]) /\ m > n + lookup(e, 3)`, `array(e, [2, 7, 1, 8, 2, 8]) /\ m > n + 8`, "fetch skip skip skip take"},
		{"after Example 8 and Figure 1", partialOrder, `leq(P, Q) /\ leq(Q, R) /\ ~leq(P, R)`, `false`, "chain known"},
		{"after Example 8, stopped by the history", partialOrder, `leq(P, Q) /\ leq(Q, R)`, `leq(P, Q) /\ leq(Q, R) /\ leq(P, R)`, "chain"},
		{"after Example 8, with a cycle", partialOrder, `leq(P, Q) /\ leq(Q, P)`, `Q = P /\ leq(Q, P)`, "mutual"},
		{"after Example 8, with a cycle and aliases", partialOrder + ` V = W \ V <=> var(V) /\ var(W) /\ V \== W | W.`,
			`leq(P, Q) /\ leq(Q, P)`, `Q = P`, "mutual self"},
		{"after Example 9", `replace @ Old = New \ Old <=> New.`, `f(P) /\ P = Q`, `f(Q) /\ P = Q`, "replace"},
		{"after Example 10", `orders @ box(L /\ R) ==> pair(L, R).`, `box(p /\ q)`, `box(p /\ q) /\ pair(p, q) /\ pair(q, p)`, "orders orders"},
		{"after Example 11", `add @ p /\ q ==> r.  double @ one(T) <=> two(T, T).`, `one(p /\ q)`, `two(p /\ q /\ r, p /\ q /\ r)`, "add double"},
		{"after Example 12", booleans + lateBinding, `not_one(N) /\ one(N)`, `false`, "bind value refute"},
		{"after Example 12, with no Boolean rules", lateBinding, `not_one(N) /\ one(N)`, `false /\ N = 1`, "bind value refute"},
		{"after Example 13, by distribution", `spread @ Rest \/ A /\ B <=> (Rest \/ A) /\ (Rest \/ B).`, `p \/ q /\ r`, `(p \/ q) /\ (p \/ r)`, "spread"},
		{"after Example 13, by context", booleans + `
			holds @ Fact \ Fact <=> Fact \== true | true.
			fails @ Fact \ ~Fact <=> false.  ` + abbreviate,
			`(p \/ q /\ (r \/ s)) /\ s`, `(p \/ q) /\ s`, "holds"},
		{"after Example 13, without context", booleans + dropCopy + `
			absorb @ Unit /\ (Unit \/ _) <=> Unit.
			contradict @ Unit /\ ~Unit <=> false.
			shorten @ Unit /\ (~Unit \/ Rest) <=> Unit /\ Rest.  ` + abbreviate,
			`(p \/ q /\ (r \/ s)) /\ s`, `(p \/ _1) /\ (~_1 \/ q) /\ s`, "name_it absorb"},
		{"after Example 14", setsAsBits, `decl(s, set(range(1, n))) /\ decl(t, set(range(1, n))) /\ maxOverlap(s, t, 1)`, `
			decl(_1, bits(range(1, n))) /\ map(s, _1) /\ decl(_2, bits(range(1, n))) /\ map(t, _2) /\ decl(_3, bits(range(1, n)))
			/\ forall(_4, range(1, n), at(_3, _4) = and(at(_1, _4), at(_2, _4))) /\ sum(_5, range(1, n), at(_3, _5)) =< 1`,
			"declare declare rename rename overlap meet lift land count"},
		{"after Example 15", rationalTrees, cyclicEquations, `U = V /\ V = f(V)`, ""},
		{"after Example 15, with a clash", rationalTrees, `U = f(U) /\ U = g(U)`, `false`, "merge clash"},
		{"after Appendix A.2.2", `chain @ leq(Low, Mid) /\ leq(Mid, High) ==> Low \== Mid /\ Mid \== High | leq(Low, High).`,
			`leq(P, Q) /\ leq(Q, P)`, `leq(P, Q) /\ leq(Q, P) /\ leq(P, P) /\ leq(Q, Q)`, "chain chain"},
		{"after Appendix A.2.3", dropCopy + chain, loops, `leq(V, V)`, "once once"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var fired []string
			p := parse(t, c.program)
			got, _, err := p.Rewrite(t.Context(), goal(t, p, c.goal), acd.Options{MaxSteps: 1000, Trace: func(s acd.Step) {
				if s.Rule != "" {
					fired = append(fired, s.Rule)
				}
			}})
			// Read as one term, the two have the same variables.
			both := goal(t, p, "both("+acd.Format(got)+", "+c.want+")").Args()
			if err != nil || !term.Equal(both[0], both[1]) {
				t.Errorf("got %s, %v; want %s", acd.Format(got), err, c.want)
			}
			if want := strings.Fields(c.steps); len(want) > 0 && !slices.Equal(slices.Sorted(slices.Values(fired)), slices.Sorted(slices.Values(want))) {
				t.Errorf("fired %v, want %v", fired, want)
			}
		})
	}
}

func TestPaperSteps(t *testing.T) {
	t.Run("after Appendix A.2.1", func(t *testing.T) {
		p := parse(t, rationalTrees)
		var aliases [][]int
		_, _, err := p.Rewrite(t.Context(), goal(t, p, cyclicEquations), acd.Options{MaxSteps: 1000, Trace: func(s acd.Step) {
			if s.Rule != "alias" {
				return
			}
			if aliases = append(aliases, s.Position); len(s.Context) != 1 || acd.Format(s.Context[0]) != "U = V" || acd.Format(s.Redex) != "U" || acd.Format(s.Body) != "V" {
				t.Errorf("the step is %+v", s)
			}
		}})
		if want := [][]int{{2, 1, 1, 1}, {2, 2}}; err != nil || !slices.EqualFunc(aliases, want, slices.Equal) {
			t.Errorf("U was replaced at %v, want %v; error %v", aliases, want, err)
		}
	})
	for name, c := range map[string][2]string{
		"after Example 5, looping on a cyclic equation":  {`Old = New \ Old <=> New.`, `n = f(n) /\ p(n)`},
		"after Appendix A.2.3, looping in another order": {chain + dropCopy, loops},
	} {
		t.Run(name, func(t *testing.T) {
			p := parse(t, c[0])
			if _, steps, err := p.Rewrite(t.Context(), goal(t, p, c[1]), acd.Options{MaxSteps: 100}); steps != 100 || !errors.Is(err, acd.ErrSteps) {
				t.Errorf("%d steps, error %v", steps, err)
			}
		})
	}
}
