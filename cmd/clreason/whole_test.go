package main

// Questions about whole ontologies. The time limit only keeps a broken search from hanging the test.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

func TestQuestionsAboutBFO(t *testing.T) {
	dir, bfo := t.TempDir(), []string{"--axioms", testenv.Corpus(t, "bfo", "common-logic"), "--timeout", "5m"}
	run := func(want result.Outcome, args ...string) string {
		return runIn(t, dir, want, slices.Concat(args, bfo)...)
	}
	scenario := func(n int) string { return testenv.Corpus(t, "bfo-scenarios", fmt.Sprintf("scenario%02d.clif", n)) }

	run(0, "check", scenario(3), "--save-model", "m.json")
	run(0, "verify", scenario(3), "--model", "m.json")
	run(0, "check", scenario(8), "--model", "m.json")
	run(0, "check", scenario(12), "--model", testenv.Corpus(t, "bfo", "model.cl"))
	goal := "(forall (x t) (if (instance-of x fiat-object-part t) (instance-of x object t)))"
	wantParts(t, run(1, "prove", "--goal", goal, "--model", "m.json"), "not-entailed")
}

func TestQuestionsAboutSUMO(t *testing.T) {
	sumo := []string{testenv.Corpus(t, "sumo", "Merge.kif"), testenv.Corpus(t, "sumo", "Mid-level-ontology.kif"), "--timeout", "5m"}
	dir := folderWith(t, map[string]string{"mine.kif": "(instance Zed Skunk)\n(instance Zed Crocodile)"})
	mine := filepath.Join(dir, "mine.kif")
	wantParts(t, runIn(t, dir, 1, slices.Concat([]string{"check"}, sumo, []string{mine, "--save-proof", "p.json"})...), "mine.kif:1", "mine.kif:2")
	runIn(t, dir, 0, slices.Concat([]string{"verify"}, sumo, []string{mine, "--proof", "p.json"})...)

	answers := runIn(t, dir, 0, slices.Concat([]string{"ask"}, sumo, []string{"--query", "(subclass Human ?C)", "--limit", "16"})...)
	if strings.Count(answers, "Entity") != 1 || !strings.Contains(answers, "16 answers") {
		t.Errorf("got %s", answers)
	}
}

func TestManyStringsUnderAFunction(t *testing.T) {
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "(names \"name %d\" (OwnerFn Thing%[1]d \"label %[1]d\"))\n", i)
	}
	runIn(t, folderWith(t, map[string]string{"facts.kif": text.String()}), 0, "check", "facts.kif", "--timeout", "5m")
}
