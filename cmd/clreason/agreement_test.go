package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
)

// This test ties the commands and the Go API together, on small random theories
// with modules, numbers, markers, and goals that bring new names.

var (
	agreementCount = flag.Int("agreement", 60, "how many random theories the commands must agree on")
	agreementSeed  = flag.Uint64("agreement-seed", 1, "the seed of the first of them")
)

// A sentenceMaker writes random sentences in CLIF or in SUO-KIF.
type sentenceMaker struct {
	*rand.Rand
	kif bool
	// arguments are the names that may stand as individuals.
	arguments []string
}

func (m sentenceMaker) pick(words ...string) string { return words[m.IntN(len(words))] }

func (m sentenceMaker) spell(inCLIF, inKIF string) string {
	if m.kif {
		return inKIF
	}
	return inCLIF
}

func (m sentenceMaker) sentence(depth int, variables []string) string {
	individual := func() string { return m.pick(slices.Concat(m.arguments, variables, variables)...) }
	part := func() string { return m.sentence(depth-1, variables) }
	switch choice := m.IntN(12); {
	case depth > 0 && choice < 3:
		v := fmt.Sprint("?x", len(variables))
		return fmt.Sprintf("(%s (%s) %s)", m.pick("forall", "forall", "exists"), v, m.sentence(depth-1, append(slices.Clip(variables), v)))
	case depth > 0 && choice < 5:
		return "(not " + part() + ")"
	case depth > 0 && choice < 8:
		return fmt.Sprintf("(%s %s %s)", m.pick("or", "and", m.spell("if", "=>")), part(), part())
	case choice%4 == 0:
		return fmt.Sprintf("(%s %s %s)", m.spell("=", "equal"), individual(), individual())
	case choice == 9:
		return fmt.Sprintf("(forall (%s) (R %s %[1]s))", m.spell("...s", "@S"), individual())
	case choice == 10 && len(variables) > 0:
		return fmt.Sprintf("(%s %s %s)", m.pick(variables...), individual(), individual())
	}
	return fmt.Sprintf("(%s %s)", m.pick("N", "P", "Q", "R"), individual())
}

// randomProblem returns the files a.clif and b.kif of a theory, and a goal both in goal.kif and in goal.tq.
func randomProblem(seed uint64) map[string]string {
	random := rand.New(rand.NewPCG(seed, 12))
	inCLIF := sentenceMaker{random, false, []string{"a", "b", "1", "2"}}
	inKIF := sentenceMaker{random, true, []string{"a", "1", "-1", "0.5"}}
	goal := sentenceMaker{random, true, []string{"a", "c", "P", "P", "Q", "N", "3", "-1", "equal"}}.sentence(2, nil)
	text := inCLIF.sentence(3, nil) + "\n"
	switch random.IntN(4) {
	case 0, 1:
		text += fmt.Sprintf("(cl:module N (cl:excludes %s) (P a) %s)\n", inCLIF.pick("P", "P", "Q", "b"), inCLIF.sentence(2, nil))
		goal = inKIF.pick(goal, "(or (not (N P)) "+goal+")")
	case 2:
		text += "(cl:restrict N " + inCLIF.sentence(2, nil) + ")\n(forall (x) (or (= x 1) (= x 2) (= x a)))\n"
	}
	return map[string]string{
		"a.clif": text, "b.kif": inKIF.pick("(Q a)", inKIF.sentence(2, nil)), "goal.kif": goal, "goal.tq": "(query " + goal + ")",
	}
}

// A trial is one random problem, in a folder of its own.
type trial struct {
	*testing.T
	dir   string
	files map[string]string
}

type reply struct {
	Verdict prover.Verdict
	Method  prover.Method
	Losses  []struct{ Effect string }
}

func (t trial) run(line string) (r reply) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "clreason", append(strings.Fields(line), "--json", "--jobs", "1", "--timeout", "1s")...)
	command.Dir = t.dir
	output, _ := command.Output() // The exit code is that of the verdict.
	if err := json.Unmarshal(output, &r); err != nil || command.ProcessState.ExitCode() == int(result.BadInput) {
		t.Fatalf("%s: %v\n%s\n%q", line, err, output, t.files)
	}
	return r
}

// decideAndVerify runs check or prove, and demands that its evidence verifies.
func (t trial) decideAndVerify(line string) prover.Verdict {
	t.Helper()
	r := t.run(line + " --save-model evidence --save-proof evidence")
	flag := map[prover.Method]string{prover.FiniteModel: "--model", prover.Refutation: "--proof"}[r.Method]
	if flag != "" && t.run("verify a.clif b.kif "+flag+" evidence").Verdict != prover.Valid {
		t.Errorf("the evidence of %s does not verify\n%q", line, t.files)
	}
	return r.Verdict
}

// refutes is 1 for a verdict that rests on a refutation, -1 for one that rests on a model, and otherwise 0.
func refutes(v prover.Verdict) int {
	return map[prover.Verdict]int{
		prover.Inconsistent: 1, prover.Proved: 1, prover.ContradictoryAxioms: 1, prover.Consistent: -1, prover.NotEntailed: -1,
	}[v]
}

func (t trial) agree(what string, a, b prover.Verdict) {
	t.Helper()
	if refutes(a)*refutes(b) < 0 {
		t.Errorf("the command says %s, but %s says %s\n%q", a, what, b, t.files)
	}
}

// viaLibrary does what a Go program would, with no step that it could forget.
func (t trial) viaLibrary() (checked, proved prover.Verdict) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
	defer cancel()
	var loader imports.Loader
	theory, diagnostics := loader.Load(ctx, filepath.Join(t.dir, "a.clif"), filepath.Join(t.dir, "b.kif"))
	_, goals, more := loader.LoadGoals(ctx, filepath.Join(t.dir, "goal.kif"))
	if theory == nil || len(goals) != 1 {
		t.Fatal(diagnostics, more)
	}
	check, err := prover.Check(ctx, theory, prover.Options{Jobs: 1})
	proof, second := prover.Prove(ctx, theory, goals[0].Axiom, prover.Options{Jobs: 1})
	if err = errors.Join(err, second); err != nil {
		t.Fatal(err)
	}
	if proof.Verdict == prover.ContradictoryAxioms && proof.AddedNames == nil && check.Verdict == prover.Consistent {
		t.Errorf("consistent axioms are called contradictory\n%q", t.files)
	}
	return check.Verdict, proof.Verdict
}

func TestCommandsAgree(t *testing.T) {
	testenv.Slow(t)
	seen := map[prover.Verdict]int{}
	for i := range *agreementCount {
		files := randomProblem(*agreementSeed + uint64(i))
		t := trial{t, folderWith(t, maps.Clone(files)), files}
		checked, proved := t.decideAndVerify("check a.clif b.kif"), t.decideAndVerify("prove a.clif b.kif goal.tq")
		seen[checked]++
		seen[proved]++
		t.agree("--goals", proved, t.decideAndVerify("prove a.clif b.kif --goals goal.kif"))
		libraryChecked, libraryProved := t.viaLibrary()
		t.agree("Check", checked, libraryChecked)
		t.agree("Prove", proved, libraryProved)
		for to, rest := range map[string]string{"tptp": "export.p", "clif": "export.clif goal.tq"} {
			losses := t.run("convert a.clif b.kif goal.tq --to " + to + " --output " + strings.Fields(rest)[0]).Losses
			has := func(effect string) bool {
				return slices.ContainsFunc(losses, func(l struct{ Effect string }) bool { return l.Effect == effect })
			}
			// A weaker export may lose a proof, and says so. In CLIF the goal's -1 is then not that of the theory.
			if exported := t.run("prove " + rest).Verdict; !has("different") && (!has("weaker") || to == "tptp" && refutes(exported) > 0) {
				t.agree("the export in "+to, proved, exported)
				seen["exports compared"]++
			}
		}
	}
	for _, v := range []prover.Verdict{
		prover.Consistent, prover.Inconsistent, prover.Proved, prover.NotEntailed, prover.ContradictoryAxioms, "exports compared",
	} {
		if seen[v] == 0 {
			t.Errorf("no theory gave %s: %v", v, seen)
		}
	}
	t.Log(seen)
}
