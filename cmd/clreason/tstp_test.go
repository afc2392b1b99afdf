package main

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// statusByE returns what E says of a problem.
func statusByE(t *testing.T, problem string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Program(t, "eprover"), "--auto", "--silent", "--cpu-limit=60")
	command.Stdin = strings.NewReader(problem)
	output, _ := command.CombinedOutput() // Its exit code follows the status.
	if status := regexp.MustCompile(`SZS status (\w+)`).FindSubmatch(output); status != nil {
		return string(status[1])
	}
	return string(output)
}

var (
	annotated = regexp.MustCompile(`(?m)^(fof|cnf)\((\w+), (\w+), (.*), ((?:file|inference|introduced)\(.*\)|unknown)\)\.$`)
	parents   = regexp.MustCompile(`\[status\(thm\)\], \[(.*)\]\)$`)
	variable  = regexp.MustCompile(`X\d+`)
)

// confirmSteps has E prove each step from its parents alone, and returns the rules of the steps.
func confirmSteps(t *testing.T, proof string) (rules string) {
	t.Helper()
	formulas := map[string]string{}
	for _, line := range annotated.FindAllStringSubmatch(proof, -1) {
		language, name, formula, source := line[1], line[2], line[4], line[5]
		if variables := variable.FindAllString(formula, -1); language == "cnf" && variables != nil {
			slices.Sort(variables)
			formula = "! [" + strings.Join(slices.Compact(variables), ",") + "] : (" + formula + ")"
		}
		formulas[name] = formula
		from := parents.FindStringSubmatch(source)
		if from == nil {
			continue
		}
		problem := "fof(step, conjecture, " + formula + ").\n"
		for parent := range strings.FieldsSeq(strings.ReplaceAll(from[1], ",", " ")) {
			problem += "fof(" + parent + ", axiom, " + formulas[parent] + ").\n"
		}
		if status := statusByE(t, problem); status != "Theorem" && status != "ContradictoryAxioms" {
			t.Errorf("E says %s of\n%s", status, problem)
		}
		rules += source
	}
	return rules
}

func TestEConfirmsEachStep(t *testing.T) {
	var rules string
	for _, text := range []string{
		`(forall (x) (exists (y) (and (r x y) (or (p y) (q y))))) (forall (x y) (if (r x y) (and (not (p y)) (not (q y)))))`,
		`(or (forall (x) (p x)) (forall (y) (q y))) (not (p a)) (or (not (q b)) (forall (z) (s z z))) (not (s c c))`,
		`(forall (x y z) (= (m x (m y z)) (m (m x y) z))) (forall (x) (and (= (m e x) x) (= (m (i x) x) e))) (not (= (m a e) a))`,
		`(iff (iff (iff (a) (b)) (iff (c) (d))) (not (iff (iff (d) (a)) (iff (b) (c)))))`,
		`(= ("Größe \\\\ 'x'" a) 'one') (= ("Größe \\\\ 'x'" a) 1)`,
		`(symmetric r) (forall (s x y) (if (and (symmetric s) (s x y)) (s y x))) (r a b) (not (r b a)) (r a)`,
	} {
		proof := runIn(t, folderWith(t, map[string]string{"t.clif": text}), 1, "check", "t.clif", "--tstp", "--jobs", "1")
		if !strings.HasPrefix(proof, "% SZS status Unsatisfiable for t\n% SZS output start Refutation for t\n") {
			t.Fatalf("got %s", proof)
		}
		if status := statusByE(t, proof); status != "Unsatisfiable" {
			t.Errorf("E says %s of\n%s", status, proof)
		}
		rules += confirmSteps(t, proof)
	}
	dir := folderWith(t, map[string]string{"t.p": "fof(a, axiom, ![X]: ?[Y]: r(X,Y)). fof(c, conjecture, ![U]: ?[V]: r(U,V))."})
	rules += confirmSteps(t, runIn(t, dir, 0, "prove", "t.p", "--tstp"))
	wantParts(t, rules, "clausification", "resolution", "superposition", "demodulation", "splitting", "unit_propagation", "opposite_sentences")
}

func TestEConfirmsAModel(t *testing.T) {
	const axioms = `fof(a, axiom, ![X]: (f(X) != X & (p(X) <=> ~p(f(X))))). fof(b, axiom, p(c) & f(c) = "two" & r(c, "two") & ~r("two", c)).`
	model := runIn(t, folderWith(t, map[string]string{"t.p": axioms}), 0, "check", "t.p", "--tstp")
	wantParts(t, model, "% SZS status Satisfiable for t\n% SZS output start FiniteModel for t\n")
	model = regexp.MustCompile(`fi_\w+`).ReplaceAllString(model, "axiom")
	const goal = `(![X]: (f(X) != X & (p(X) <=> ~p(f(X))))) & p(c) & f(c) = "two" & r(c, "two") & ~r("two", c)`
	if status := statusByE(t, model+"fof(goal, conjecture, "+goal+")."); status != "Theorem" {
		t.Errorf("E says %s of the axioms in\n%s", status, model)
	}
	// That would be so of a contradiction too.
	runIn(t, folderWith(t, map[string]string{"m.p": model}), 0, "check", "m.p")
}

func TestTSTPHasNoMarkers(t *testing.T) {
	dir := folderWith(t, map[string]string{"t.clif": "(forall (...s) (p ...s)) (not (p a b))"})
	wantParts(t, runIn(t, dir, 1, "check", "t.clif", "--tstp"), "% SZS status Unsatisfiable", "% The evidence was checked, but is not shown: it has sequence markers")
	runIn(t, dir, 2, "check", "t.clif", "--tstp", "--json")
}

func TestStatsNameEachSearch(t *testing.T) {
	dir := folderWith(t, map[string]string{"t.clif": "(p a) (forall (x) (not (p x)))"})
	wantParts(t, runIn(t, dir, 1, "check", "t.clif", "--stats", "--strategy", "weight=3,age=1,lpo=1"), "refuted ", " age=1,weight=3,lpo=1\n")
	wantParts(t, runIn(t, dir, 2, "check", "t.clif", "--strategy", "colour=1"), `no option "colour"`)
}
