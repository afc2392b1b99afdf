package machine

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/syntax"
)

func randomTerm(r *rand.Rand, depth int, leaves []string) string {
	if depth == 0 || r.IntN(5) == 0 {
		return leaves[r.IntN(len(leaves))]
	}
	args := make([]string, 1+r.IntN(2))
	for i := range args {
		args[i] = randomTerm(r, depth-1, leaves)
	}
	return []string{"f", "g"}[r.IntN(2)] + "(" + strings.Join(args, ", ") + ")"
}

func randomRule(r *rand.Rand, name string) string {
	left := randomTerm(r, 1+r.IntN(3), []string{"a", "1", "i_X", "i_X", "i_Y", "i_", "g(s_Z)", "f_F(a)"})
	leaves, test := []string{"a", "b", "1"}, ""
	for _, leaf := range [][2]string{{"i_X", "i_X"}, {"i_Y", "i_Y"}, {"s_Z", "h(s_Z)"}, {"f_F", "f_F(b)"}} {
		if strings.Contains(left, leaf[0]) {
			leaves = append(leaves, leaf[1], leaf[1])
		}
	}
	if strings.Contains(left, "i_X") {
		test = []string{" :- atom(i_X)", " :- integer(i_X), i_X < 2", " :- i_X > 0", "", "", "", "", "", "", ""}[r.IntN(10)]
	}
	return fmt.Sprintf("%s :: %s ==> %s%s.\n", name, left, randomTerm(r, r.IntN(2), leaves), test)
}

// compose(S) is S, but hides it from the shortcut.
func TestShortcutMakesTheSameSteps(t *testing.T) {
	testenv.Slow(t)
	r, long := rand.New(rand.NewPCG(1, 2)), 0
	for range 800 {
		source := randomRule(r, "p") + randomRule(r, "p") + randomRule(r, "p") + randomRule(r, "q")
		strategy := []string{"p", "choice(q, p)"}[r.IntN(2)] + []string{"", "", ", left_in", ", prohibit(g)", ", left_in, prohibit(f)"}[r.IntN(5)]
		input, limit := randomTerm(r, 6, []string{"a", "a", "1"})+", "+randomTerm(r, 2, []string{"a", "1"}), 1+r.IntN(10)
		outcome := func(format string) (string, int) {
			m := start(t, source, fmt.Sprintf("first_one(nf("+format+")) :: (%s) ==> s_R", strategy, input), limit)
			a, err := m.Next(t.Context())
			if a == nil {
				return fmt.Sprint(err, m.CutOff()), 0
			}
			return fmt.Sprint(syntax.FormatHedge(a.Bindings[0].Value), m.depth, m.CutOff()), m.depth
		}
		got, steps := outcome("rewrite(%s)")
		if want, _ := outcome("compose(rewrite(%s))"); got != want {
			t.Fatalf("%s%s on %s, to depth %d\n got %s\nwant %s", source, strategy, input, limit, got, want)
		}
		if steps > 2 {
			long++
		}
	}
	if long < 40 {
		t.Errorf("only %d normal forms took more than two steps", long)
	}
}

func TestShortcutOnDeepTerms(t *testing.T) {
	const add = "add :: add(z, i_Y) ==> i_Y.  add :: add(s(i_X), i_Y) ==> s(add(i_X, i_Y)).\n"
	expect(t, loops+add+"twice :: i_X ==> add(i_X, i_X).", [][2]string{
		{"compose(unary, twice, first_one(nf(rewrite(add))), size) :: 200000 ==> i_X", "400000"},
		{"compose(unary, twice, first_one(nf(rewrite(add, left_in))), size) :: 1000 ==> i_X", "2000"},
	})
}
