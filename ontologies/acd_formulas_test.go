package ontologies_test

// Truth tables judge what the shipped ACD programs do to propositional formulas.

import (
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd"
)

// acdProgram reads a shipped program, with more rules after its own.
func acdProgram(t *testing.T, file, more string) *acd.Program {
	t.Helper()
	src, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	program, diagnostics := acd.Parse(file, append(src, more...))
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return program
}

// columns holds the truth table of each atom, with a bit for each of the 32 rows.
var columns = map[string]uint32{"a": 0xaaaaaaaa, "b": 0xcccccccc, "c": 0xf0f0f0f0, "d": 0xff00ff00, "e": 0xffff0000, "true": 0xffffffff, "false": 0}

func truthTable(t *testing.T, f *term.Term) uint32 {
	t.Helper()
	if table, ok := columns[f.Text()]; ok {
		return table
	}
	all, some := columns["true"], columns["false"]
	var tables []uint32
	for _, a := range f.Args() {
		table := truthTable(t, a)
		tables, all, some = append(tables, table), all&table, some|table
	}
	switch f.Head().Text() {
	case `/\`:
		return all
	case `\/`:
		return some
	case "~":
		return ^all
	case "if":
		return ^tables[0] | tables[1]
	case "iff":
		return ^(tables[0] ^ tables[1])
	}
	t.Fatal("this is no formula:", acd.Format(f))
	return 0
}

func randomFormula(r *rand.Rand, depth int) string {
	if depth == 0 || r.IntN(8) == 0 {
		if r.IntN(16) == 0 {
			return []string{"true", "false"}[r.IntN(2)]
		}
		return []string{"a", "b", "c", "d", "e", "~a", "~b", "~c", "~d", "~e"}[r.IntN(10)]
	}
	p, q := randomFormula(r, depth-1), randomFormula(r, depth-1)
	return []string{
		"(" + p + ` /\ ` + q + ")", "(" + p + ` /\ ` + q + ")", "(" + p + ` \/ ` + q + ")", "(" + p + ` \/ ` + q + ")", "(" + p + ` \/ ` + q + ")",
		"~(" + p + ")", "if(" + p + ", " + q + ")", "iff(" + p + ", " + q + ")",
	}[r.IntN(8)]
}

// randomClauses gives subsumption and resolution more to do than a random tree does.
func randomClauses(r *rand.Rand) string {
	text := "true"
	for range 2 + r.IntN(8) {
		text += ` /\ (` + randomFormula(r, 0)
		for range 1 + r.IntN(3) {
			text += ` \/ ` + randomFormula(r, 0)
		}
		text += ")"
	}
	return text
}

func eachRewrittenFormula(t *testing.T, file string, depth int, check func(goal, result *term.Term)) {
	t.Helper()
	program, r := acdProgram(t, file, ""), rand.New(rand.NewPCG(5, 1))
	for i := range 3000 {
		text := randomClauses(r)
		if i%3 > 0 {
			text = randomFormula(r, 1+r.IntN(depth))
		}
		goal, diagnostics := program.ParseGoal("goal", []byte(text))
		if goal == nil {
			t.Fatal(text, diagnostics)
		}
		result, _, err := program.Rewrite(t.Context(), goal, acd.Options{MaxSteps: 1_000_000})
		if err != nil || truthTable(t, goal) != truthTable(t, result) {
			t.Fatalf("%s\ngives %s (%v)", text, acd.Format(result), err)
		}
		check(goal, result)
	}
}

func operands(operator string, f *term.Term) term.Hedge {
	if f.Head() == term.Operator(operator) {
		return f.Args()
	}
	return term.Hedge{f}
}

func isConstant(f *term.Term) bool { return f == term.Name("true") || f == term.Name("false") }

func TestSimplifierKeepsTruthTables(t *testing.T) {
	eachRewrittenFormula(t, "simplify.acd", 6, func(goal, result *term.Term) {
		if result.Weight() > goal.Weight() || !isConstant(result) && slices.ContainsFunc(slices.Collect(result.Subterms()), isConstant) {
			t.Fatalf("%s\ngives %s, which is longer or has a constant", acd.Format(goal), acd.Format(result))
		}
		clauses := operands(`/\`, result)
		for i, c := range clauses {
			for j, d := range clauses {
				lacks := func(l *term.Term) bool {
					return !slices.ContainsFunc(operands(`\/`, d), func(m *term.Term) bool { return term.Equal(l, m) })
				}
				if i != j && !slices.ContainsFunc(operands(`\/`, c), lacks) {
					t.Fatalf("%s\ngives %s, in which %s is subsumed", acd.Format(goal), acd.Format(result), acd.Format(d))
				}
			}
		}
	})
}

func TestCNFKeepsTruthTables(t *testing.T) {
	eachRewrittenFormula(t, "cnf.acd", 4, func(goal, result *term.Term) {
		for _, clause := range operands(`/\`, result) {
			for _, atom := range operands(`\/`, clause) {
				if atom.Head() == term.Name("~") {
					atom = atom.Args()[0]
				}
				if atom.Head() != nil || isConstant(atom) && atom != result {
					t.Fatalf("%s\ngives %s, which is not in CNF", acd.Format(goal), acd.Format(result))
				}
			}
		}
	})
}
