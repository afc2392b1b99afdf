package engine_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd"
	"github.com/clreason/clreason/rules/acd/internal/engine"
)

// A functional is a source of random programs with guards that call their rules. They need not end.
type functional struct{ *rand.Rand }

// term fills each ? of the shapes.
func (f functional) term(depth int, leaves []string, shapes ...string) string {
	if depth == 0 || f.IntN(4) == 0 {
		return pick(f.Rand, leaves)
	}
	return f.fill(pick(f.Rand, shapes), func() string { return f.term(depth-1, leaves, shapes...) })
}

func (functional) fill(shape string, hole func() string) string {
	parts := strings.Split(shape, "?")
	for i := range parts[1:] {
		parts[i] += hole()
	}
	return strings.Join(parts, "")
}

var (
	constructors = []string{"s(?)", "s(?)", "p(?, ?)", "w(?, ?, a, ?)"}
	functions    = []string{"f(?)", "f(?)", "g(?, ?)", "g(?, ?)", "h(?, ?, ?, ?)", "k"}
	constants    = []string{"a", "b", "true", "1", "1000"}
)

func (f functional) rule() string {
	head := f.fill(pick(f.Rand, functions), func() string {
		return f.term(f.IntN(3), []string{"X", "Y", "Z", "X", "Y", "Z", "a", "1"}, constructors...)
	})
	leaves := slices.Clone(constants)
	for _, v := range []string{"X", "Y", "Z"} {
		if strings.Contains(head, v) {
			leaves = append(leaves, v, v, v)
		}
	}
	shapes := slices.Concat(constructors, functions, []string{"(? $+ 1)"})
	atom := func() string {
		shape := pick(f.Rand, []string{"f(?)", "g(?, ?)", "(? == ?)", `(? \== ?)`, "atom(?)", "(? < 2)"})
		return f.fill(shape, func() string { return f.term(f.IntN(2), leaves, "s(?)", "f(?)") })
	}
	guard := f.fill(pick(f.Rand, []string{"", "", "", "? | ", "~? | ", `? /\ ~? | `, `~(? \/ ?) | `, `(? \/ ?) /\ ? | `}), atom)
	body := f.term(2, leaves, shapes...)
	return head + " <=> " + guard + strings.ReplaceAll(pick(f.Rand, []string{"?", "?", "?", "true", "p(?, s(?))"}), "?", body)
}

// innermost is a naive interpreter for rules with no operator in their heads, and terms with no
// conjunction. It gives up when its fuel is spent.
type innermost struct {
	rules []engine.Rule
	fuel  int
}

func (n *innermost) normalise(t *term.Term) *term.Term {
	if n.fuel -= 1 + t.Weight()/50; n.fuel >= 0 && t.Head() != nil {
		t = termtest.MapAC(t, n.normalise)
	}
	if n.fuel < 0 {
		return term.Name("unfinished")
	}
	if t.Head() == term.Name("$+") && t.Args()[0].Kind() == term.KindInteger {
		var x int64
		if _, err := fmt.Sscan(t.Args()[0].Text(), &x); err == nil {
			t = term.Integer(x + 1)
		}
	}
	for _, r := range n.rules {
		var body *term.Term
		b := make(bindings, 8)
		b.match(r.Head, t, func() {
			if r.Context == nil && (r.Guard == nil || n.holds(termtest.InstanceAC(r.Guard, term.Hedge(b)))) {
				body = termtest.InstanceAC(r.Body, term.Hedge(b))
			}
		})
		if body != nil {
			return n.normalise(body)
		}
	}
	return t
}

func (n *innermost) holds(guard *term.Term) bool {
	switch args := guard.Args(); guard.Head().Text() {
	case `/\`:
		return !slices.ContainsFunc(args, func(g *term.Term) bool { return !n.holds(g) })
	case `\/`:
		return slices.ContainsFunc(args, n.holds)
	case "~":
		return !n.holds(args[0])
	case "<":
		return args[0].Kind() == term.KindInteger && args[0].Text() == "1"
	case "var":
		return args[0].Kind() == term.KindSymbol
	case "f", "g":
		return n.normalise(guard) == term.Name("true")
	}
	return bindings(nil).holds(guard)
}

// A run with a trace does not use the machine. It must still take the same steps, and stop at the same term.
func TestTheMachineAgreesWithTheEngineAndANaiveInterpreter(t *testing.T) {
	testenv.Slow(t)
	f, compared := functional{rand.New(rand.NewPCG(14, 6))}, 0
	for range *rounds {
		texts := make([]string, 3+f.IntN(10))
		for i := range texts {
			texts[i] = f.rule()
		}
		// Each of these keeps some rules from the machine, and leaves the others to it.
		others := []string{"c <=> a", "g(b, X) <=> X + f(X)", `c \ k <=> a`, "1001 <=> f(a)", "X <=> var(X) | s(k)", "X <=> X == s(b) | a"}
		texts = slices.Insert(texts, f.IntN(len(texts)), pick(f.Rand, others))
		rules := readRules(t, texts...)
		program := engine.Compile(rules)
		for range 4 {
			shapes := slices.Concat(constructors, functions, functions, []string{"(? + ?)", "unknown(?)"}[:f.IntN(3)])
			goal := read(t, f.term(3, append([]string{"V", `"text"`}, constants...), shapes...))
			limit := engine.Options{MaxSteps: 1 + f.IntN(60)}
			naive := innermost{rules, 300}
			want := naive.normalise(goal)
			if naive.fuel < 0 && slices.ContainsFunc(rules, callsInGuard) {
				continue // guards may call each other without a step
			}
			got, steps, err := program.Normalise(t.Context(), goal, limit)
			limit.Trace = func(engine.Step) {}
			traced, tracedSteps, tracedErr := program.Normalise(t.Context(), goal, limit)
			if err == nil && naive.fuel >= 0 && steps > 0 {
				compared++
			}
			if steps != tracedSteps || !errors.Is(err, tracedErr) || !term.Equal(got, traced) || err == nil && naive.fuel >= 0 && !same(got, want) {
				t.Fatalf("%s\n%s gives %s after %d steps, %v\nwith a trace %s after %d, %v\nand naively %s", strings.Join(texts, ".\n"),
					acd.Format(goal), acd.Format(got), steps, err, acd.Format(traced), tracedSteps, tracedErr, acd.Format(want))
			}
		}
	}
	if compared < *rounds/2 {
		t.Errorf("only %d results were compared", compared)
	}
}

func callsInGuard(r engine.Rule) bool {
	return r.Guard != nil && slices.ContainsFunc(slices.Collect(r.Guard.Subterms()), func(t *term.Term) bool {
		return t.Head() == term.Name("f") || t.Head() == term.Name("g")
	})
}

// One tree for these rules would have about 2^24 leaves.
func TestATreeThatWouldBeExponentialIsSplit(t *testing.T) {
	const pairs = 24
	var texts []string
	for i := range pairs {
		args := slices.Repeat([]string{"_"}, 2*pairs)
		args[i], args[pairs+i] = "a", "a"
		texts = append(texts, fmt.Sprintf("f(%s) <=> %d", strings.Join(args, ", "), i))
	}
	program, r := engine.Compile(readRules(t, texts...)), rand.New(rand.NewPCG(1, 2))
	for range 200 {
		args := make(term.Hedge, 2*pairs)
		for i := range args {
			args[i] = term.Name(pick(r, []string{"a", "b", "b", "c"}))
		}
		goal := term.Apply(term.Name("f"), args...)
		want := goal
		for i := pairs - 1; i >= 0; i-- {
			if args[i] == term.Name("a") && args[pairs+i] == args[i] {
				want = term.Integer(int64(i))
			}
		}
		if got, _, err := program.Normalise(t.Context(), goal, engine.Options{}); err != nil || !term.Equal(got, want) {
			t.Fatalf("%s gives %s, %v", goal, got, err)
		}
	}
}

// The lists are live across many collections, with numbers and terms from outside the machine among their items.
func TestTheCollectorKeepsWhatIsLive(t *testing.T) {
	program := compile(t, `items(0, _) <=> nil; items(N, X) <=> N > 0 | cons(pair(N, X), items(N $- 1, X)); `+
		`rev(nil) <=> nil; rev(cons(X, L)) <=> app(rev(L), cons(X, nil)); `+
		`app(nil, L) <=> L; app(cons(X, K), L) <=> cons(X, app(K, L))`)
	for _, item := range []string{"a", "pair(a + b, cons(V, nil))"} {
		want, x := term.Name("nil"), read(t, item)
		for n := int64(900); n > 0; n-- {
			want = term.Apply(term.Name("cons"), term.Apply(term.Name("pair"), term.Integer(n), x), want)
		}
		got, _, err := program.Normalise(t.Context(), read(t, "rev(items(900, "+item+"))"), engine.Options{})
		if err != nil || !term.Equal(got, want) {
			t.Errorf("got %.200s, %v", acd.Format(got), err)
		}
	}
}

func TestEqualSharedTermsAreComparedWithoutUnfoldingThem(t *testing.T) {
	program := compile(t, `tree(0, X) <=> X; tree(N, X) <=> tree(N $- 1, p(X, X)); same(X, X) <=> yes; same(_, _) <=> no; `+
		`both(N) <=> p(same(tree(N, a), tree(N $- 1, p(a, a))), same(tree(N, a), tree(N, b)))`)
	if got, _, err := program.Normalise(t.Context(), read(t, "both(80)"), engine.Options{}); err != nil || acd.Format(got) != "p(yes, no)" {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestARepeatedSubtermIsRewrittenOnce(t *testing.T) {
	goal := read(t, "f("+strings.Repeat("s(", 30)+"z"+strings.Repeat(")", 31))
	for _, other := range []string{"b <=> c", `b \ g(b, b) <=> c`, "b ==> c", "X <=> X == b | c", "g(b + c, _) <=> c"} {
		program := compile(t, "f(z) <=> z; f(s(X)) <=> g(f(X), f(X)); g(X, _) <=> X; "+other)
		for _, trace := range []func(engine.Step){nil, func(engine.Step) {}} {
			got, steps, err := program.Normalise(t.Context(), goal, engine.Options{MaxSteps: 100, Trace: trace})
			if err != nil || steps != 61 || got != term.Name("z") {
				t.Errorf("with %s: %v after %d steps, %v", other, got, steps, err)
			}
		}
	}
}

func TestLimitsEndGuardsThatDoNot(t *testing.T) {
	for _, trace := range []func(engine.Step){nil, func(engine.Step) {}} {
		for _, c := range []struct {
			rules string
			fuse  int
			want  error
		}{
			{`f(X) <=> ~loop(X) | wrong; loop(X) <=> loop(X)`, 1 << 30, engine.ErrSteps},
			{`f(X) <=> ~f(X) | wrong`, 1 << 30, engine.ErrDepth},
			{`f(X) <=> ~g(X + b) | wrong; g(X + Y) <=> ~f(X) | wrong`, 1 << 30, engine.ErrDepth},
			{`f(X) <=> ~g(0) | wrong; g(N) <=> N < 99 /\ (g(N $+ 1) \/ g(N $+ 1)) | true`, 5, context.Canceled},
		} {
			fuse := &testenv.Fuse{Context: t.Context(), Left: c.fuse}
			got, _, err := compile(t, c.rules).Normalise(fuse, read(t, "h(f(a))"), engine.Options{MaxSteps: 100, Trace: trace})
			if !errors.Is(err, c.want) || acd.Format(got) != "h(f(a))" {
				t.Errorf("%s: got %s, %v", c.rules, acd.Format(got), err)
			}
		}
	}
}
