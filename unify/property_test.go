package unify_test

import (
	"flag"
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/unify"
)

// variablesOf lists each variable and marker once, in the order of first occurrence.
func variablesOf(sides ...*term.Term) (found term.Hedge) {
	for _, side := range sides {
		for v := range side.Variables() {
			if !slices.ContainsFunc(found, func(w *term.Term) bool { return term.Equal(v, w) }) {
				found = append(found, v)
			}
		}
	}
	return found
}

// assignments yields every way to give the variables values from the hedges. The
// first variable changes most slowly. Each result is valid until the next.
func assignments(variables term.Hedge, hedges []term.Hedge) iter.Seq[term.Substitution] {
	return func(yield func(term.Substitution) bool) {
		s := make(term.Substitution, len(variables))
		var from func(int) bool
		from = func(i int) bool {
			if i == len(s) {
				return yield(s)
			}
			for _, h := range hedges {
				s[i] = term.Binding{Variable: variables[i], Value: h}
				if (variables[i].IsSequence() || len(h) == 1 && !h[0].IsSequence()) && !from(i+1) {
					return false
				}
			}
			return true
		}
		from(0)
	}
}

func unifies(s term.Substitution, equations []unify.Equation) bool {
	return !slices.ContainsFunc(equations, func(e unify.Equation) bool { return !term.Equal(s.Apply(e.Left), s.Apply(e.Right)) })
}

// covers reports whether s is an instance of general. It shares no code with the package.
func covers(general, s term.Substitution, variables term.Hedge) bool {
	var patterns, subjects term.Hedge
	for _, v := range variables {
		patterns, subjects = append(patterns, term.Apply(term.Name("value"), v)), append(subjects, term.Apply(term.Name("value"), v))
	}
	return naiveMatch(general.ApplyHedge(patterns), s.ApplyHedge(subjects), nil, func(term.Substitution) bool { return true })
}

func naiveMatch(pattern, subject term.Hedge, s term.Substitution, then func(term.Substitution) bool) bool {
	if len(pattern) == 0 {
		return len(subject) == 0 && then(s)
	}
	p := pattern[0]
	for n := range len(subject) + 1 {
		rest := func(s term.Substitution) bool { return naiveMatch(pattern[1:], subject[n:], s, then) }
		var ok bool
		switch value, bound := s.Lookup(p); {
		case bound:
			ok = slices.EqualFunc(value, subject[:n], term.Equal) && rest(s)
		case p.Kind() == term.KindMarker || p.Kind() == term.KindVariable && n == 1 && !subject[0].IsSequence():
			ok = rest(append(slices.Clip(s), term.Binding{Variable: p, Value: subject[:n]}))
		case n != 1:
		case p.Head() != nil && subject[0].Head() != nil:
			ok = naiveMatch(term.Hedge{p.Head()}, term.Hedge{subject[0].Head()}, s, func(s term.Substitution) bool {
				return naiveMatch(p.Args(), subject[0].Args(), s, rest)
			})
		default:
			ok = p.Ground() && term.Equal(p, subject[0]) && rest(s)
		}
		if ok {
			return true
		}
	}
	return false
}

// mirror reverses every list of arguments.
func mirror(t *term.Term) *term.Term {
	if t.Head() == nil {
		return t
	}
	var args term.Hedge
	for _, a := range slices.Backward(t.Args()) {
		args = append(args, mirror(a))
	}
	return term.Apply(mirror(t.Head()), args...)
}

// A generator makes the sides of a random problem.
type generator func(*rand.Rand) term.Hedge

func problems(left, right termtest.Grammar) generator {
	return func(r *rand.Rand) (sides term.Hedge) {
		for range 1 + r.IntN(4)/3 {
			sides = append(sides, left.Term(r, 2), right.Term(r, 2))
			if r.IntN(2) == 0 {
				slices.Reverse(sides[len(sides)-2:])
			}
		}
		return sides
	}
}

func (g generator) mirrored() generator {
	return func(r *rand.Rand) term.Hedge {
		sides := g(r)
		for i, side := range sides {
			sides[i] = mirror(side)
		}
		return sides
	}
}

// withPostfixes gives each marker one random postfix, which may hold the markers before it.
func withPostfixes(leaves, markers term.Hedge) generator {
	f := term.Name("f")
	return func(r *rand.Rand) (sides term.Hedge) {
		tails := []term.Hedge{nil}
		var hedge func(depth int) term.Hedge
		hedge = func(depth int) (h term.Hedge) {
			for range r.IntN(2 + depth) {
				if depth > 0 && r.IntN(6) == 0 {
					h = append(h, term.Apply(f, hedge(0)...))
				} else {
					h = append(h, leaves[r.IntN(len(leaves))])
				}
			}
			return append(h, tails[max(r.IntN(len(tails)), r.IntN(len(tails)))]...)
		}
		for _, marker := range markers {
			tails = append(tails, append(term.Hedge{marker}, hedge(r.IntN(2))...))
		}
		for range 2 * (1 + r.IntN(2)) {
			sides = append(sides, term.Apply(f, hedge(1)...))
		}
		return sides
	}
}

// words makes one equation between flat hedges.
func words(left, right term.Hedge) generator {
	return func(r *rand.Rand) (sides term.Hedge) {
		for _, letters := range []term.Hedge{left, right} {
			args := make(term.Hedge, 1+r.IntN(4))
			for i := range args {
				args[i] = letters[r.IntN(len(letters))]
			}
			sides = append(sides, term.Apply(term.Name("f"), args...))
		}
		return sides
	}
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(4, 4)) }

var rounds = flag.Int("rounds", 60, "random problems for each generator")

func TestSolveAgainstBruteForce(t *testing.T) {
	var scope termtest.Scope
	var values []term.Hedge
	for _, text := range []string{"", "a", "b", "f", "(f)", "(f a)", "...!s", "a a", "a b", "b a", "a ...!s", "(f) a", "a a a", "a b a"} {
		values = append(values, scope.Hedge(text))
	}
	heads, leaves, markers := scope.Hedge("f f f f f ?x"), scope.Hedge("a a a ?x ?x ?y ...!s"), scope.Hedge("...X ...Y")
	plain, kif := termtest.Grammar{Heads: heads, Arguments: leaves}, termtest.Grammar{Heads: heads, Arguments: leaves, Last: markers}
	anywhere := termtest.Grammar{Heads: heads, Arguments: slices.Concat(leaves, markers, markers, markers)}
	apart := termtest.Grammar{Heads: heads[:1], Arguments: scope.Hedge("a a ?z ...Z ...Z ...U ...U")}
	ground := termtest.Grammar{Heads: heads[:1], Arguments: scope.Hedge("a a a ...!s")}
	postfix, letters := withPostfixes(scope.Hedge("a a a b ?x"), scope.Hedge("...X ...Y ...Z")), scope.Hedge("a a b ?x ...X ...X ...Y ...Y ...Z")
	sides := words(scope.Hedge("a b ...X ...Y"), scope.Hedge("a a b ...Z ...U"))
	for name, generators := range map[string][]generator{
		"first-order": {problems(plain, plain)},
		"matching":    {problems(anywhere, ground)},
		"kif":         {problems(kif, kif)},
		"i-kif":       {problems(kif, kif).mirrored()},
		"linear":      {problems(anywhere, apart), sides},
		"uv":          {problems(anywhere, apart), sides},
		"u-post":      {postfix},
		"u-pre":       {postfix.mirrored()},
		"general":     {problems(anywhere, anywhere), words(letters, letters)},
	} {
		t.Run(name, func(t *testing.T) {
			r, solvable, unsolvable, rounds := seeded(), 0, 0, *rounds
			if slices.Contains([]string{"first-order", "matching", "kif", "i-kif"}, name) {
				rounds *= 20 // these have few variables, so brute force is quick
			}
			for _, generate := range generators {
				for n := 0; n < rounds; {
					sides := generate(r)
					if len(variablesOf(sides...)) > 4 || unify.Solve(pairs(sides)...).Procedure() != name {
						continue
					}
					if n++; checkSolve(t, sides, values) {
						solvable++
					} else {
						unsolvable++
					}
				}
			}
			if solvable < rounds/50 || unsolvable < rounds/50 {
				t.Errorf("%d problems were solvable by brute force and %d were not", solvable, unsolvable)
			}
		})
	}
}

// These problems are too large for brute force. They must end, and agree with the
// general procedure, which one more equation forces on them.
func TestFinitaryProceduresAgreeWithTheGeneralOne(t *testing.T) {
	var scope termtest.Scope
	postfix := withPostfixes(scope.Hedge("a a b ?x ?y ?z"), scope.Hedge("...X ...Y ...Z ...U ...V"))
	unique := words(scope.Hedge("a b ?x ...X ...Y (g ...X a) (g ...Y ...X)"), scope.Hedge("a ?z ...Z ...U ...V (g ...W ...T)"))
	outside, r, solvable := pairs(scope.Hedge("(f ...P ...P) (f ...Q ...Q)")), seeded(), 0
	for _, generate := range []generator{postfix, postfix.mirrored(), unique} {
		for range 20 * *rounds {
			sides := generate(r)
			search := unify.Solve(pairs(sides)...)
			if search.Procedure() == "general" {
				continue
			}
			unifiers, variables := solutions(t, search), variablesOf(sides...)
			for _, s := range unifiers {
				checkUnifier(t, sides, s)
			}
			general := unify.Solve(append(pairs(sides), outside...)...)
			for range 30 {
				s, ok := general.NextWithin(200)
				if ok && !slices.ContainsFunc(unifiers, func(u term.Substitution) bool { return covers(u, s, variables) }) {
					t.Fatalf("%s: %s misses %s", sides, search.Procedure(), s)
				}
			}
			solvable += min(len(unifiers), 1)
		}
	}
	if solvable < *rounds {
		t.Errorf("only %d problems were solvable", solvable)
	}
}

// checkSolve reports whether brute force found any unifier.
func checkSolve(t *testing.T, sides term.Hedge, values []term.Hedge) (solvable bool) {
	equations, variables := pairs(sides), variablesOf(sides...)
	search := unify.Solve(equations...)
	general := search.Procedure() == "general"
	var unifiers []term.Substitution
	for turns := 0; !search.Done() && (!general || turns < 1500 && len(unifiers) < 60); turns++ {
		if turns > 1e5 {
			t.Fatalf("%s: the search does not end", sides)
		}
		if s, ok := search.NextWithin(1 + turns%7); ok {
			checkUnifier(t, sides, s)
			unifiers = append(unifiers, s)
		}
	}
	if search.Complete() {
		unifiers = unify.Solve(equations...).Minimal(t.Context(), 0)
		for i, s := range unifiers {
			for j, other := range unifiers {
				if covers(other, s, variables) != (i == j) {
					t.Fatalf("%s: %s are not minimal", sides, show(unifiers))
				}
			}
		}
	} else if !general {
		t.Fatalf("%s: %v", sides, search.Err())
	}
	for s := range assignments(variables, values) {
		if !unifies(s, equations) {
			continue
		}
		solvable = true
		// An unfinished search must come to every unifier, because it is fair.
		for !slices.ContainsFunc(unifiers, func(u term.Substitution) bool { return covers(u, s, variables) }) {
			for range 1 + len(unifiers) {
				next, ok := search.Next(t.Context())
				if ok {
					unifiers = append(unifiers, next)
				}
				if search.Done() {
					break
				}
			}
			if (search.Done() || len(unifiers) > 1e5) && !slices.ContainsFunc(unifiers, func(u term.Substitution) bool { return covers(u, s, variables) }) {
				t.Fatalf("%s: %s is not an instance of any of %d unifiers", sides, s, len(unifiers))
			}
		}
	}
	return solvable
}

func checkUnifier(t *testing.T, sides term.Hedge, s term.Substitution) {
	if !unifies(s, pairs(sides)) {
		t.Fatalf("%s: %s is not a unifier", sides, s)
	}
	for _, b := range s {
		if !b.Variable.IsSequence() && (len(b.Value) != 1 || b.Value[0].IsSequence()) {
			t.Fatalf("%s: %s gives a variable a sequence", sides, s)
		}
		if !slices.EqualFunc(s.ApplyHedge(b.Value), b.Value, term.Equal) {
			t.Fatalf("%s: %s is not idempotent", sides, s)
		}
		if !slices.ContainsFunc(variablesOf(sides...), func(v *term.Term) bool { return term.Equal(v, b.Variable) }) {
			t.Fatalf("%s: %s binds a variable from outside", sides, s)
		}
	}
}

// pieces lists every hedge that a matcher can use, each once.
func pieces(subject *term.Term) []term.Hedge {
	all := []term.Hedge{nil}
	add := func(h term.Hedge) {
		if !slices.ContainsFunc(all, func(old term.Hedge) bool { return slices.EqualFunc(old, h, term.Equal) }) {
			all = append(all, h)
		}
	}
	for s := range subject.Subterms() {
		add(term.Hedge{s})
		for end := range len(s.Args()) + 1 {
			for start := range end {
				add(s.Args()[start:end])
			}
		}
	}
	slices.SortStableFunc(all, func(a, b term.Hedge) int { return len(a) - len(b) })
	return all
}

func TestMatchAgainstBruteForce(t *testing.T) {
	var scope termtest.Scope
	r, ambiguous := rand.New(rand.NewPCG(5, 5)), 0
	patterns := termtest.Grammar{Heads: scope.Hedge("f f f ?x"), Arguments: scope.Hedge("a ?x ...X ...X ...Y ...Y ...Z")}
	subjects := termtest.Grammar{Heads: scope.Hedge("f"), Arguments: scope.Hedge("a a a ?x ...X")}
	for range 3000 {
		pattern, subject := patterns.Term(r, 2), subjects.Term(r, 2)
		var want []term.Substitution
		for s := range assignments(variablesOf(pattern), pieces(subject)) {
			if term.Equal(s.Apply(pattern), subject) {
				want = append(want, slices.Clone(s))
			}
		}
		got := solutions(t, unify.Match(unify.Equation{Left: pattern, Right: subject}))
		// What comes before a marker fixes where it starts, so lengths order the matchers.
		slices.SortFunc(want, func(a, b term.Substitution) int {
			return slices.CompareFunc(a, b, func(x, y term.Binding) int { return len(x.Value) - len(y.Value) })
		})
		if show(got) != show(want) {
			t.Fatalf("%s against %s: got %s, want %s", pattern, subject, show(got), show(want))
		}
		if len(want) > 1 {
			ambiguous++
		}
	}
	if ambiguous < 100 {
		t.Errorf("only %d problems had several matchers", ambiguous)
	}
}
