package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// randomTPTP returns a closed formula with one-place predicates and no functions, which both provers decide.
func randomTPTP(random *rand.Rand, depth int, terms []string) string {
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	switch choice := random.IntN(6); {
	case depth == 0:
		return pick("p("+pick(terms...)+")", "'p'("+pick(terms...)+")", "q("+pick(terms...)+")", "r", pick("$true", "$false"),
			pick(terms...)+pick(" = ", " != ")+pick(terms...))
	case choice == 0:
		return "~ " + randomTPTP(random, depth-1, terms)
	case choice == 1:
		variable := pick("X", "Y")
		return pick("!", "?") + " [" + variable + "] : " + randomTPTP(random, depth-1, append([]string{variable, variable}, terms...))
	}
	return "(" + randomTPTP(random, depth-1, terms) + pick(" & ", " | ", " => ", " <= ", " <=> ", " <~> ", " ~| ", " ~& ") + randomTPTP(random, depth-1, terms) + ")"
}

func TestTPTPAgreesWithE(t *testing.T) {
	eprover, dir := testenv.Program(t, "eprover"), t.TempDir()
	problems := []string{
		"fof(c, conjecture, ? [X] : (drinks(X) => ! [Y] : drinks(Y))).",
		"fof(a, axiom, ! [X] : ? [Y] : r(X, Y)). fof(c, conjecture, ? [Y] : ! [X] : r(X, Y)).",
		"fof(a, axiom, ! [X, Y] : X = Y). fof(b, axiom, p(a)). fof(c, conjecture, q(a)).",
		`fof(c, conjecture, "a" != "b").`,
		"cnf(a, axiom, m(e, X) = X). cnf(b, axiom, m(i(X), X) = e). cnf(c, axiom, m(m(X, Y), Z) = m(X, m(Y, Z))). cnf(d, negated_conjecture, m(a, e) != a).",
		"cnf(a, axiom, p(X) | q(Y)). cnf(b, negated_conjecture, ~p(a)).",
	}
	random := rand.New(rand.NewPCG(3, 4))
	for range 60 {
		constants := []string{"a", "'a'", "b"}
		problems = append(problems, fmt.Sprintf("fof(a, axiom, %s).\nfof(c, conjecture, %s).", randomTPTP(random, 3, constants), randomTPTP(random, 3, constants)))
	}
	path := func(i int) string { return filepath.Join(dir, fmt.Sprintf("n%d.p", i)) }
	for i, problem := range problems {
		if err := os.WriteFile(path(i), []byte(problem+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	// Exit codes tell verdicts here, and a run that fails shows as a missing status.
	ours, _ := exec.CommandContext(t.Context(), "clreason", "prove", "--jobs", "1", dir).CombinedOutput()
	status := func(output []byte, suffix string) string {
		match := regexp.MustCompile(`(?m)SZS status (\w+)` + suffix + `$`).FindSubmatch(output)
		if match == nil {
			t.Fatalf("no status%s in\n%s", suffix, output)
		}
		// Which of the two is found depends on the proof.
		return strings.Replace(string(match[1]), "ContradictoryAxioms", "Theorem", 1)
	}
	seen := map[string]int{}
	for i, problem := range problems {
		// E 2.6 takes 'a' and a for two symbols, against TPTP's rule, so it gets no quotes.
		peer := exec.CommandContext(t.Context(), eprover, "--auto", "--silent", "--cpu-limit=30")
		peer.Stdin = strings.NewReader(strings.ReplaceAll(problem, "'", "") + "\n")
		theirs, _ := peer.CombinedOutput()
		got, want := status(ours, fmt.Sprintf(" for n%d", i)), status(theirs, "")
		if seen[want]++; got != want {
			t.Errorf("%s\nis %s, but E says %s", problem, got, want)
		}
	}
	if seen["Theorem"] < 10 || seen["CounterSatisfiable"] < 10 {
		t.Errorf("the problems are one-sided: %v", seen)
	}
}
