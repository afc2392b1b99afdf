package main

import (
	"maps"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
)

// TestCorpusSample runs a fixed sample of real ontologies. A slow machine may
// turn a verdict into unknown, which passes; only a wrong answer fails.
func TestCorpusSample(t *testing.T) {
	corpus := testenv.Corpus(t)
	binary, err := build(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	read := func(name string) *table {
		table, err := readTable(filepath.Join(corpus, name))
		if err != nil {
			t.Fatal(err)
		}
		return table
	}
	colore, sequences, lemmas, sumo := read("consistency.tsv"), read("sequences.tsv"), read("lemmas.tsv"), read("sumo.tsv")
	nontrivial, mptp := read("nontrivial.tsv"), read("mptp.tsv")
	labelled := func(table *table, label string) []row {
		return filter(table.rows, func(r row) bool { return r.expected == label })
	}
	quick := func(table *table, label string) []row {
		return filter(labelled(table, label), func(r row) bool {
			return len(r.seconds) > 0 && slices.Min(slices.Collect(maps.Values(r.seconds))) < 0.1
		})
	}
	// A late goal would wait for all those before it.
	early := func(rows []row) []row { return filter(rows, func(r row) bool { return r.goal <= 3 }) }

	for _, group := range []struct {
		name    string
		table   *table
		rows    []row
		timeout time.Duration
		// allowed lists the outcomes that pass. The first must occur.
		allowed []outcome
	}{
		{"consistent", colore, sample(quick(colore, "consistent"), 120), 2 * time.Second, []outcome{decided, undecided}},
		{"inconsistent", colore, quick(colore, "inconsistent"), 2 * time.Second, []outcome{decided, undecided}},
		{"sequences", sequences, sequences.rows, time.Second / 2, []outcome{decided, undecided}},
		{"lemmas", lemmas, sample(early(quick(lemmas, "proved")), 16), time.Second, []outcome{decided, undecided}},
		{"false-lemmas", lemmas, sample(early(quick(lemmas, "not-entailed")), 8), time.Second, []outcome{decided, undecided}},
		{"nontrivial", nontrivial, sample(quick(nontrivial, "consistent"), 10), time.Second, []outcome{decided, undecided}},
		{"trivial", nontrivial, sample(labelled(nontrivial, "inconsistent"), 6), time.Second, []outcome{decided, undecided}},
		{"mptp", mptp, sample(quick(mptp, "proved"), 10), time.Second, []outcome{decided, undecided}},
		{"sumo", sumo, sample(labelled(sumo, "proved"), 3), 10 * time.Second, []outcome{decided, undecided}},
		// Reading must finish, so these have time to spare.
		{"malformed", colore, sample(labelled(colore, malformed), 30), 20 * time.Second, []outcome{diagnosed, tolerated}},
		{"missing-import", colore, sample(labelled(colore, missingImport), 30), 20 * time.Second, []outcome{diagnosed, tolerated}},
		{"bfo", &table{corpus: corpus, suite: checkUnder("bfo/common-logic")}, bfoRows(t), 2 * time.Minute, []outcome{decided}},
	} {
		t.Run(group.name, func(t *testing.T) {
			results := runner{binary: binary, timeout: group.timeout, parallel: 2}.runAll(t.Context(), group.table, group.rows, func() {})
			for _, r := range results {
				if !slices.Contains(group.allowed, r.outcome()) {
					t.Errorf("%s: %s", r.outcome(), r)
				}
			}
			n := len(having(results, group.allowed[0]))
			t.Logf("%d of %d %s", n, len(group.rows), group.allowed[0])
			if n == 0 {
				t.Errorf("no row was %s", group.allowed[0])
			}
		})
	}
}

func bfoRows(t *testing.T) []row {
	files, err := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	if err != nil || len(files) != 13 {
		t.Fatalf("found %d of BFO's 13 files: %v", len(files), err)
	}
	var rows []row
	for _, file := range files {
		rows = append(rows, row{file: filepath.Base(file), expected: "consistent"})
	}
	return rows
}
