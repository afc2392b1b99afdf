package derive

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// A generator writes the text of well-moded programs. Strategy pN calls only those before it, or at times itself.
type generator struct {
	t       *rapid.T
	defined []string
	bound   []string
	fresh   int
}

func (g *generator) below(n int) int { return rapid.IntRange(0, n-1).Draw(g.t, "n") }

func (g *generator) pick(items ...string) string { return items[g.below(len(items))] }

func (g *generator) several(least, most int, each func() string) []string {
	items := make([]string, least+g.below(most-least+1))
	for i := range items {
		items[i] = each()
	}
	return items
}

func applied(head string, args []string) string { return head + "(" + strings.Join(args, ", ") + ")" }

func hedgeOf(items []string) string {
	if len(items) == 0 {
		return "eps"
	}
	return applied("", items)
}

// variable returns a variable with the prefix, or "". Only a pattern may have a new one.
func (g *generator) variable(prefix string, pattern bool) string {
	old := slices.DeleteFunc(slices.Clone(g.bound), func(v string) bool { return !strings.HasPrefix(v, prefix) })
	switch choice := g.below(6); {
	case len(old) > 0 && (!pattern || choice == 4):
		return g.pick(old...)
	case !pattern:
		return ""
	case choice == 5:
		return prefix
	}
	g.fresh++
	g.bound = append(g.bound, fmt.Sprintf("%sV%d", prefix, g.fresh))
	return g.bound[len(g.bound)-1]
}

func (g *generator) term(depth int, pattern bool) string {
	args := func() []string { return g.several(1, 2, func() string { return g.element(depth-1, pattern) }) }
	switch choice := g.below(8); {
	case choice < 3:
		if v := g.variable("i_", pattern); v != "" {
			return v
		}
	case choice == 3 && depth > 0:
		return applied(g.pick("f", "g"), args())
	case choice == 4 && depth > 0:
		if v := g.variable("f_", pattern); v != "" {
			return applied(v, args())
		}
		return applied("f", args())
	case choice == 5 && depth > 0:
		if v := g.variable("c_", pattern); v != "" {
			return applied(v, []string{g.term(depth-1, pattern)})
		}
	}
	return g.pick("a", "b", "c", "1", "2")
}

// extended returns a named pattern, a typed variable or alternatives, which bind no variable of their own.
func (g *generator) extended(depth int) string {
	switch kind := g.pick("i_", "s_"); g.below(3) {
	case 0:
		return g.variable(kind, true) + " ? " + g.pick("integer", "atom", "head(f)")
	case 1:
		return g.variable(kind, true) + " @ " + hedgeOf(g.several(1, 2, func() string { return g.element(depth-1, true) }))
	}
	return "(" + strings.Join(g.several(2, 3, func() string { return g.pick("a", "i_", "eps", "f(s_)", "(s_, b)") }), " | ") + ")"
}

func (g *generator) element(depth int, pattern bool) string {
	if pattern && depth > 0 && g.below(10) == 9 {
		return g.extended(depth)
	}
	if g.below(5) < 2 {
		if v := g.variable("s_", pattern); v != "" {
			return v
		}
	}
	return g.term(depth, pattern)
}

func (g *generator) hedge(pattern bool) string {
	if g.below(12) == 11 {
		return "eps"
	}
	return hedgeOf(g.several(1, 3, func() string { return g.element(2, pattern) }))
}

// pattern may offer a second alternative, which binds the same variables.
func (g *generator) pattern() string {
	if g.below(3) == 0 {
		return g.variable(g.pick("s_", "s_", "i_"), true)
	}
	items := g.several(1, 3, func() string { return g.element(2, true) })
	first := hedgeOf(items)
	if g.below(5) < 4 {
		return first
	}
	slices.Reverse(items)
	return first + " | " + hedgeOf(append(items, g.several(0, 1, func() string { return "s_" })...))
}

func (g *generator) strategy(depth int) string {
	inner := func() string { return g.strategy(depth - 1) }
	switch choice := g.below(12); {
	case choice < 3 || depth == 0:
		return g.pick(slices.Concat(g.defined, g.defined, []string{"id", "prox(0.5)", "prox(0.7)"})...)
	case choice < 6:
		return applied(g.pick("compose", "choice", "first_one", "first_all"), g.several(1, 3, inner))
	case choice < 9:
		return applied(g.pick("nf", "nfq", "closure", "map", "map1", "all_answers", "rewrite", "with", "either"), []string{inner()})
	case choice == 9:
		return applied(g.pick("repeat", "until"), []string{inner(), inner()})
	case choice == 10:
		return applied("rewrite", []string{inner(), g.pick("left_in", "left_out", "left_in, prohibit(f)", "left_out, prohibit(g)")})
	case g.below(2) == 0:
		return "first_one(nf(" + inner() + "))"
	}
	return applied("iterate", []string{inner(), g.pick("0", "1", "2")})
}

func (g *generator) literal() string {
	switch choice := g.below(10); choice {
	case 6, 7:
		before := slices.Clone(g.bound)
		text := g.strategy(1) + " :: " + g.hedge(false) + ` =\=> ` + g.pick("s_", "i_", "(s_, a, s_)", "f(s_) | b", g.hedge(false))
		g.bound = before
		return text
	case 8:
		if g.below(2) == 1 {
			return g.term(1, false) + g.pick(" == ", ` \== `, " @< ", " @>= ") + g.term(1, false)
		}
		return applied(g.pick("integer", "atom"), []string{g.term(0, false)})
	case 9:
		size := applied("length", []string{g.element(0, false)})
		if v := g.variable("i_", false); v != "" && g.below(2) == 0 {
			return "integer(" + v + "), " + v + g.pick(" < ", " >= ", ` =\= `) + size + " + 1"
		}
		return g.variable("i_", true) + " is " + size + " * 2"
	}
	return g.strategy(2) + " :: " + g.hedge(false) + " ==> " + g.pattern()
}

func (g *generator) clause(name string) string {
	if g.bound = nil; g.below(8) == 7 {
		return name + " := " + g.strategy(2) + "."
	}
	input := g.pattern()
	body := strings.Join(g.several(0, 2, g.literal), ", ")
	if body != "" {
		body = " :- " + body
	}
	return name + " :: " + input + " ==> " + g.hedge(false) + body + "."
}

func randomProblem(t *rapid.T) (source, query string) {
	g := &generator{t: t, defined: []string{"ab"}}
	lines := []string{
		"proximity(a, b, 0.7). proximity(b, c, 0.5). proximity(f, g, 0.6).",
		"ab :: (s_X, a, s_Y) ==> (s_X, b, s_Y). ab :: f(s_X) ==> s_X.",
		"with(i_S) :: s_X ==> (s_Y, c) :- i_S :: s_X ==> (i_, s_Y).",
		"either(i_S) :: s_X ==> s_Y :- i_S :: s_X ==> (s_Y, b) | (a, s_Y).",
	}
	for i := range g.below(4) {
		name := fmt.Sprintf("p%d", i)
		lines = append(lines, g.clause(name))
		recursive := g.below(4) == 3
		if recursive {
			g.defined = append(g.defined, name)
		}
		if lines = append(lines, g.several(0, 2, func() string { return g.clause(name) })...); !recursive {
			g.defined = append(g.defined, name)
		}
	}
	g.bound = nil
	first := g.strategy(3) + " :: " + g.hedge(false) + " ==> " + g.pattern()
	return strings.Join(lines, "\n"), strings.Join(append([]string{first}, g.several(0, 1, g.literal)...), ", ")
}
