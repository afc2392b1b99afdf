package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/internal/testenv"
)

func TestHierarchiesOfTheCorpus(t *testing.T) {
	testenv.Program(t, "Konclude")
	plan := timing.Plan[workload]{Workloads: workloads, Runs: 1, Scratch: t.TempDir()}
	corpus := testenv.Corpus(t, "owl")
	binary, err := timing.Build(t.Context(), testenv.Root(t), plan.Scratch)
	if err != nil {
		t.Fatal(err)
	}
	var table strings.Builder
	if err := (bench{plan, corpus, binary}).report(t.Context(), &table); err != nil || strings.Count(table.String(), "\n") != len(workloads)+1 {
		t.Errorf("%v in\n%s", err, &table)
	}
}

func TestADifferenceIsNoticed(t *testing.T) {
	pairs := hierarchy{"a": {"b"}, "b": {"c", thing}, "e": {"a", nothing}}.pairs()
	if want := []string{"a\tb", "a\tc", "b\tc", "e\t" + nothing}; !slices.Equal(pairs, want) {
		t.Fatalf("got %q, want %q", pairs, want)
	}
	for recorded, agrees := range map[string]bool{"a\tb\na\tc\n": true, "a\tb\n": false, "b\tc\nb\ta\n": false} {
		if _, err := compare(pairs, recorded); (err == nil) != agrees {
			t.Errorf("%q: the error is %v", recorded, err)
		}
	}
}
