package unify_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/unify"
)

// ruleHedge reads names, parentheses and spaces as CLIF does, and variables as rule programs name them.
func ruleHedge(text string) term.Hedge {
	kinds := map[string]func(int, string) *term.Term{
		"i_": term.Variable, "s_": term.Marker, "f_": term.FunctionVariable, "c_": term.ContextVariable,
	}
	levels, variables := []term.Hedge{nil}, map[string]*term.Term{}
	for i, word := range strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(text)) {
		t := term.Name(word)
		switch variable := kinds[word[:min(2, len(word))]]; {
		case word == "(":
			levels = append(levels, nil)
			continue
		case word == ")":
			h := levels[len(levels)-1]
			t, levels = term.Apply(h[0], h[1:]...), levels[:len(levels)-1]
		case variable != nil:
			if variables[word] == nil || len(word) == 2 {
				variables[word] = variable(i, word)
			}
			t = variables[word]
		}
		levels[len(levels)-1] = append(levels[len(levels)-1], t)
	}
	return levels[0]
}

func relation(tb testing.TB, degrees map[string]float64) *unify.Proximity {
	tb.Helper()
	p := new(unify.Proximity)
	for _, pair := range slices.Sorted(maps.Keys(degrees)) {
		symbols := ruleHedge(pair)
		if err := p.Add(symbols[0], symbols[1], degrees[pair]); err != nil {
			tb.Fatal(err)
		}
	}
	return p
}

func spell(s term.Substitution, degree float64) string {
	var parts []string
	for _, b := range s {
		parts = append(parts, b.Variable.Text()+"="+b.Value.String())
	}
	return fmt.Sprintf("%s @%v", strings.Join(parts, ", "), degree)
}

func allMatchers(t *testing.T, m *unify.Matchers) (all []string) {
	t.Helper()
	for {
		done := m.Done()
		s, degree, ok := m.Next(t.Context())
		if ok && done || !ok && !m.Done() {
			t.Fatalf("after %q, Done and Next disagree", all)
		}
		if !ok {
			return all
		}
		all = append(all, spell(s, degree))
	}
}

func TestMatchersInOrder(t *testing.T) {
	p := relation(t, map[string]float64{"a b": 0.6, "a c": 0.8, "b d": 0.7, "f g": 0.9})
	for _, c := range []struct {
		pattern, subject string
		cut              float64
		want             []string
	}{
		{"s_X s_Y", "a b", 1, []string{"s_X=, s_Y=a b @1", "s_X=a, s_Y=b @1", "s_X=a b, s_Y= @1"}},
		{"(c_C (f_F))", "(f (g a) b)", 1, []string{"c_C=(f (g hole) b), f_F=a @1", "c_C=(f (g a) hole), f_F=b @1"}},
		{"(c_C a) (c_C b)", "(f a a) (f a b)", 1, []string{"c_C=(f a hole) @1"}},
		{"i_X", "a", 0.5, []string{"i_X=a @1", "i_X=c @0.8", "i_X=b @0.6"}},
		{"i_X", "(f a)", 0.8, []string{"i_X=(f a) @1", "i_X=(f c) @0.8", "i_X=(g a) @0.9", "i_X=(g c) @0.8"}},
		{"i_X i_X", "a d", 0.5, []string{"i_X=b @0.6"}}, // a and d are not close
		{"i_X i_X i_X", "a d c", 0.5, nil},
		{"(c_C e) (c_C e)", "(h a e) (h d e)", 0.5, []string{"c_C=(h b hole) @0.6"}},
		{"(f_ i_ s_ (c_ e))", "(f a b (g e))", 0.5, []string{"f_=f, i_=a, s_=b, c_=(g hole) @1"}},
		{"(f a)", "(g b)", 0.6, []string{" @0.6"}},
		{"(f a)", "(g b)", 0.61, nil},
		{"a", "e", 0, nil},
		{"", "", 1, []string{" @1"}},
	} {
		if got := allMatchers(t, p.Match(ruleHedge(c.pattern), ruleHedge(c.subject), c.cut)); !slices.Equal(got, c.want) {
			t.Errorf("%s against %s at %v: got %q, want %q", c.pattern, c.subject, c.cut, got, c.want)
		}
	}
}

func TestTheExampleOfRhoLogProx(t *testing.T) {
	p := relation(t, map[string]float64{"g1 h1": 0.4, "g2 h1": 0.4, "g1 h2": 0.5, "g2 h2": 0.5, "g2 h3": 0.6, "g3 h3": 0.6, "a b": 0.7})
	for cut, want := range map[float64]map[string]int{
		0.4: {"0.4": 12, "0.5": 12, "0.6": 4}, 0.5: {"0.5": 12, "0.6": 4}, 0.6: {"0.6": 4}, 0.7: {},
	} {
		got := map[string]int{}
		for _, matcher := range allMatchers(t, p.Match(ruleHedge("(f s_X i_X (c_Y i_X) s_Z)"), ruleHedge("(f (g1 a) (g2 b) (f (g3 a)))"), cut)) {
			_, degree, _ := strings.Cut(matcher, "@")
			got[degree]++
		}
		if !maps.Equal(got, want) {
			t.Errorf("at %v, the matchers of each degree number %v, want %v", cut, got, want)
		}
	}
}

func TestProximityRejectsWhatIsNotARelation(t *testing.T) {
	a, b, big := term.Name("a"), term.Name("b"), int64(1)<<40
	p := new(unify.Proximity)
	pair := func(a, b *term.Term, degree float64) unify.Pair { return unify.Pair{A: a, B: b, Degree: degree} }
	good := []unify.Pair{pair(a, b, 0.5), pair(term.Integer(big), a, 0.25), pair(b, a, 0.5), pair(b, b, 1)}
	for _, pair := range good {
		if err := p.Add(pair.A, pair.B, pair.Degree); err != nil {
			t.Error(pair, err)
		}
	}
	c := term.Name("c")
	for _, pair := range []unify.Pair{
		pair(b, a, 0.6), pair(a, c, 0), pair(a, c, 1), pair(a, c, -1), pair(a, c, math.NaN()), pair(a, a, 0.5),
		pair(a, term.Apply(c, c), 0.5), pair(term.Variable(0, "i_X"), a, 0.5), pair(term.Hole(), a, 0.5),
	} {
		if p.Add(pair.A, pair.B, pair.Degree) == nil {
			t.Error("accepted", pair)
		}
	}
	if !slices.Equal(p.Pairs(), good[:2]) || p.Degree(a, term.Integer(big)) != 0.25 || p.Degree(b, term.Integer(big)) != 0 {
		t.Error("the relation is", p.Pairs())
	}
}

// Each of these subjects has 2¹⁰⁰ neighbours or more.
func TestNeighboursAreEnumeratedLast(t *testing.T) {
	p := relation(t, map[string]float64{"a b": 0.6, "b c": 0.7})
	as, cs := strings.Repeat("a ", 100), strings.Repeat("c ", 100)
	for _, c := range []struct {
		pattern, subject string
		want             int
	}{
		{"i_X i_X", "(f " + as + ") (f " + cs + ")", 1},
		{"i_X i_X", "(f " + as + "d) (f " + as + "e)", 0},
		{"s_X e", as + "d", 0},
		{"s_ e", as + "e", 1},
		{strings.Repeat("s_ a ", 30) + "s_ e s_", as, 0},
	} {
		if got := allMatchers(t, p.Match(ruleHedge(c.pattern), ruleHedge(c.subject), 0.5)); len(got) != c.want {
			t.Errorf("%s has %d matchers, want %d", c.pattern, len(got), c.want)
		}
	}
	subject := ruleHedge(as)
	m := p.Match(ruleHedge("s_X"), subject, 0.5)
	if s, _, _ := m.Next(t.Context()); &s[0].Value[0] != &subject[0] || m.Done() {
		t.Error("the first value is not the subject itself, or is taken for the last")
	}
}

func TestAMatchWithNoChoiceIsDoneAtOnce(t *testing.T) {
	p := relation(t, map[string]float64{"a b": 0.6})
	for pattern, subject := range map[string]string{"(f a)": "(f b)", "i_X s_Y": "c d", "s_X s_X": "c c", "(c_C i_X)": "c"} {
		m := p.Match(ruleHedge(pattern), ruleHedge(subject), 0.5)
		if _, _, ok := m.Next(t.Context()); !ok || !m.Done() {
			t.Errorf("%s against %s: found %t, done %t", pattern, subject, ok, m.Done())
		}
	}
}

func TestDeepAndLongSubjectsNeedNoStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	const n = 100_000
	p := relation(t, map[string]float64{"a b": 0.6, "b c": 0.7})
	deep := func(leaf string) string { return strings.Repeat("(s ", n) + leaf + strings.Repeat(")", n) }
	long := strings.Repeat("s ", n)
	for _, c := range [][3]string{
		{deep("a"), deep("b"), " @0.6"},
		{"i_X i_X", deep("a") + deep("c"), "i_X=" + deep("b") + " @0.6"},
		{"(c_C a) (c_C c)", deep("b") + deep("b"), "c_C=" + deep("hole") + " @0.6"},
		{"s_X a s_Y", long + "b", "s_X=" + strings.TrimSpace(long) + ", s_Y= @0.6"},
		{"s_X s_X", long + "a " + long + "c", "s_X=" + long + "b @0.6"},
	} {
		if got := allMatchers(t, p.Match(ruleHedge(c[0]), ruleHedge(c[1]), 0.5)); !slices.Equal(got, c[2:]) {
			t.Errorf("%.20s: got %.40q", c[0], got)
		}
	}
}

func TestMatchersCanBeCancelled(t *testing.T) {
	huge := term.Name("a")
	for range 60 {
		huge = term.Apply(term.Name("f"), huge, huge)
	}
	for pattern, subject := range map[string]term.Hedge{
		strings.Repeat("s_ ", 30) + "i_X (g i_X)": ruleHedge(strings.Repeat("(g a) ", 100)),
		"i_X (c_C i_X)": {term.Name("e"), huge}, "i_X": {huge},
	} {
		m := relation(t, map[string]float64{"b c": 0.6}).Match(ruleHedge(pattern), subject, 0.5)
		for _, ctx := range []context.Context{&testenv.Fuse{Context: t.Context(), Left: 3}, t.Context()} {
			if _, _, ok := m.Next(ctx); ok || m.Done() {
				t.Errorf("%s: found %t, done %t", pattern, ok, m.Done())
			}
		}
	}
}

func TestSolveAndMatchRefuseRuleVariables(t *testing.T) {
	for _, text := range []string{"(f_F a) (g a)", "(h i_X (c_C a)) (h b (g a))", "(h s_X (f_F)) (h a b)"} {
		e := pairs(ruleHedge(text))[0]
		for _, search := range []*unify.Search{unify.Solve(e), unify.Solve(unify.Equation{Left: e.Right, Right: e.Left}), unify.Match(e)} {
			if _, ok := search.Next(t.Context()); ok || search.Complete() || !errors.Is(search.Err(), unify.ErrRuleVariable) {
				t.Errorf("%s: found %t, with the error %v", text, ok, search.Err())
			}
		}
	}
}

// Numbers are not interned, and must still behave just as names do.
func TestNumbersUnifyAsNamesDo(t *testing.T) {
	numbers := map[string]func() *term.Term{
		"a": func() *term.Term { return term.Integer(1000) }, "b": func() *term.Term { return term.Real(1000) },
		"c": func() *term.Term { return term.Integer(1001) },
	}
	var renamed func(*term.Term) *term.Term
	renamed = func(t *term.Term) *term.Term {
		if number := numbers[t.Text()]; number != nil {
			return number()
		} else if t.Head() == nil {
			return t
		}
		args := slices.Clone(t.Args())
		for i, a := range args {
			args[i] = renamed(a)
		}
		return term.Apply(t.Head(), args...)
	}
	first := func(sides term.Hedge) (all []term.Substitution) {
		for search := unify.Solve(pairs(sides)...); len(all) < 5; {
			s, ok := search.Next(t.Context())
			if !ok {
				break
			}
			all = append(all, s)
		}
		return all
	}
	for _, text := range []string{
		"(f i_X i_X) (f a a)", "(f i_X i_X) (f a b)", "(f s_X a s_Y) (f c a b a)", "(f s_X a) (f a s_Y)",
		"(f a s_X) (f s_X a)", "(f a c s_X) (f s_X c a)", "(f a a c c s_X) (f s_X a c a c)", "(f s_X a s_Y s_X) (f s_Y s_X c a)",
	} {
		sides := ruleHedge(text)
		got := show(first(term.Hedge{renamed(sides[0]), renamed(sides[1])}))
		if got, want := strings.NewReplacer("1000.0", "b", "1000", "a", "1001", "c").Replace(got), show(first(sides)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func BenchmarkMatchers(b *testing.B) {
	p := relation(b, map[string]float64{"a b": 0.6, "b c": 0.7})
	for _, c := range []struct {
		name, pattern, subject string
		cut                    float64
	}{
		{"close symbols", "a", "b", 0.5},
		{"close terms", "(f a (g c))", "(f b (g b))", 0.5},
		{"exact", "s_X i_X s_Y i_X s_Z", "a b c b", 1},
	} {
		b.Run(c.name, func(b *testing.B) {
			pattern, subject := ruleHedge(c.pattern), ruleHedge(c.subject)
			b.ReportAllocs()
			for b.Loop() {
				if _, _, ok := p.Match(pattern, subject, c.cut).Next(b.Context()); !ok {
					b.Fatal("no matcher")
				}
			}
		})
	}
}

func ExampleProximity_Match() {
	a, b, c := term.Name("a"), term.Name("b"), term.Name("c")
	var p unify.Proximity
	if err := errors.Join(p.Add(a, b, 0.6), p.Add(b, c, 0.7)); err != nil {
		fmt.Println(err)
	}
	x := term.Variable(0, "i_X")
	// a and c are not close, but b is close to both.
	matcher, degree, _ := p.Match(term.Hedge{x, x}, term.Hedge{a, c}, 0.5).Next(context.Background())
	fmt.Println(matcher, degree)
	// Output: {i_X ↦ b} 0.6
}
