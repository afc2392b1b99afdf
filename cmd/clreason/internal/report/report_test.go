package report

import (
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// shows demands that the report of r has each of the lines, whatever their spacing.
func shows(t *testing.T, r *prover.Result, lines ...string) {
	t.Helper()
	var text strings.Builder
	w := terminal.NewWriter(&text)
	check{Check: &result.Check{Result: r}}.writeVerdict(w)
	if err := w.Flush(); err != nil {
		t.Fatal(err)
	}
	squeezed := strings.Join(strings.Fields(text.String()), " ")
	for _, line := range lines {
		if !strings.Contains(squeezed, line) {
			t.Errorf("no %q in\n%s", line, &text)
		}
	}
}

func head(name string) prover.Head { return prover.Head{Name: term.Name(name)} }

func pairs(size int, holds func(x, y int) bool) [][]int {
	var tuples [][]int
	for x := range size {
		for y := range size {
			if holds(x, y) {
				tuples = append(tuples, []int{x, y})
			}
		}
	}
	return tuples
}

func modelResult(m *prover.Model) *prover.Result {
	return &prover.Result{Verdict: prover.Consistent, Method: prover.FiniteModel, Model: m}
}

func TestModelTables(t *testing.T) {
	const size = 4
	var minus []prover.Entry
	for _, p := range pairs(size, func(x, y int) bool { return x > y }) {
		minus = append(minus, prover.Entry{Arguments: p, Value: p[0] - p[1]})
	}
	shows(t, modelResult(&prover.Model{
		Size: size,
		Names: []prover.Denotation{
			{Name: term.Name("a"), Individual: 0}, {Name: term.Name("#2"), Individual: 1}, {Name: term.Name("b"), Individual: 0},
		},
		Relations: []prover.Relation{
			{Head: head("never"), Arity: 3},
			{Head: head("rains"), Tuples: [][]int{{}}},
			{Head: head("is_Thing"), Arity: 1, Tuples: [][]int{{0}, {1}, {2}, {3}}},
			{Head: prover.Head{Individual: 3}, Arity: 2, Tuples: [][]int{{0, 2}}},
			{Head: head("differs"), Arity: 2, Tuples: pairs(size, func(x, y int) bool { return x != y })},
			{Head: head("leq"), Arity: 2, Tuples: pairs(size, func(x, y int) bool { return x <= y })},
		},
		Functions: []prover.Function{
			{Head: head("zero"), Arity: 40},
			{Head: head("f"), Arity: 1, Entries: []prover.Entry{{Arguments: []int{1}, Value: 2}}},
			{Head: head("g"), Arity: 3, Entries: []prover.Entry{{Arguments: []int{0, 0, 1}, Value: 3}}},
			{Head: head("minus"), Arity: 2, Entries: minus},
		},
	}),
		"Individuals: a #2 ##2 ##3 (## marks an individual that has no name)",
		"│ a │ b │",
		"hold of nothing: never/3",
		"│ rains/0 │ () │",
		"│ is_Thing/1 │ [everything] │",
		"│ ##3/2 │ (a ##2) │",
		"│ differs/2 │ [every pair but] (a a) (#2 #2) (##2 ##2) (##3 ##3) │",
		"│ leq/2 │ a │ #2 │ ##2 │ ##3 │", "│ #2 │ · │ ✓ │ ✓ │ ✓ │",
		"│ zero/40 │ [always] a │",
		"│ f/1 │ a → a, #2 → ##2, ##2 → a, ##3 → a │",
		"│ g/3 │ (a a #2) → ##3, [otherwise] a │",
		"│ ##2 │ ##2 │ #2 │ a │ a │",
	)
}

func TestLongTableIsCutShort(t *testing.T) {
	less := prover.Relation{Head: head("less"), Arity: 2, Tuples: pairs(40, func(x, y int) bool { return x < y })}
	shows(t, modelResult(&prover.Model{Size: 40, Relations: []prover.Relation{less}}), "(#0 #1) (#0 #2)", "[and 720 more: --json has all]")
}

func TestCoreThatWasCutShort(t *testing.T) {
	shows(t, &prover.Result{
		Verdict: prover.Inconsistent, Method: prover.Refutation,
		Core: []*clif.Axiom{
			{Position: clif.Position{File: "a\x1b.clif", Line: 3}, Text: "(P\r\n a\x07)", Note: "within the module M"},
			{Position: clif.Position{File: "b.clif", Line: 1}, Text: "(not (P a))", Label: "no"},
		},
	}, "cut short", `a\u001b.clif:3 (P a\u0007) [within the module M]`, "b.clif:1: no (not (P a))")
}
