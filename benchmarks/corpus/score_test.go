package main

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
)

func TestOutcome(t *testing.T) {
	for _, c := range []struct {
		expected, answer string
		want             outcome
	}{
		{"consistent", `{"verdict": "consistent"}`, decided},
		{"consistent", `{"verdict": "inconsistent"}`, wrong},
		{"inconsistent", `{"verdict": "consistent"}`, wrong},
		{"inconsistent", `{"verdict": "unknown"}`, undecided},
		{"consistent", `{"verdict": "error"}`, refused},
		{"proved", `{"verdict": "contradictory-axioms"}`, decided},
		{"proved", `{"verdict": "not-entailed"}`, wrong},
		{"not-entailed", `{"verdict": "contradictory-axioms"}`, wrong},
		{open, `{"verdict": "inconsistent"}`, decided},
		{open, `{"verdict": "error"}`, refused},
		{unlabelled, `{"verdict": "consistent"}`, decided},
		{malformed, `{"verdict": "error"}`, diagnosed},
		{malformed, `{"verdict": "consistent"}`, undiagnosed},
		{malformed, `{"verdict": "consistent", "diagnostics": [{}]}`, tolerated},
		{missingImport, `{"verdict": "consistent", "diagnostics": [{"severity": "warning", "code": "free-marker"}]}`, undiagnosed},
		{missingImport, `{"verdict": "consistent", "diagnostics": [{"severity": "warning", "code": "doubled-slash"}]}`, tolerated},
	} {
		r := result{row: row{expected: c.expected}}
		if err := json.Unmarshal([]byte(c.answer), &r.answer); err != nil {
			t.Fatal(err)
		}
		if got := r.outcome(); got != c.want {
			t.Errorf("%s for a row labelled %s is %s, want %s", c.answer, c.expected, got, c.want)
		}
	}
}

func TestWrongVerdictFailsTheRun(t *testing.T) {
	testenv.Slow(t)
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "sequences"), 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"sequences.tsv":        "file\texpected\tpeer\nright.clif\tconsistent\t0.5\nwrong.clif\tconsistent\t-\n",
		"sequences/right.clif": "(P a)",
		"sequences/wrong.clif": "(P a) (not (P a))",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	binary, err := build(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	table := filepath.Join(dir, "sequences.tsv")
	o := options{runner: runner{binary: binary, timeout: time.Minute, parallel: 1}, out: filepath.Join(dir, "out.tsv")}
	if err := o.score(t.Context(), table); !errors.Is(err, errWrong) {
		t.Errorf("with a wrong verdict: %v", err)
	}
	saved, err := os.ReadFile(o.out)
	if err != nil || !strings.Contains(string(saved), "wrong.clif\tconsistent\tinconsistent\trefutation\twrong\t") {
		t.Errorf("saved %q, %v", saved, err)
	}
	o.match = "right"
	if err := o.score(t.Context(), table); err != nil {
		t.Errorf("with no wrong verdict: %v", err)
	}
	o.binary = filepath.Join(dir, "absent")
	if err := o.score(t.Context(), table); !errors.Is(err, errWrong) {
		t.Errorf("with no program to run: %v", err)
	}
}

func TestEachLemmaGetsItsOwnAnswer(t *testing.T) {
	testenv.Slow(t)
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "colore"), 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"lemmas.tsv": "file\tgoal\texpected\n" +
			"a.clif\t1\tproved\na.clif\t3\tproved\na.clif\t4\tproved\nbad.clif\t1\topen\nbad.clif\t2\topen\n",
		"colore/a.clif":   "(= a a) (= b b) (= a b)",
		"colore/bad.clif": "(P a",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	binary, err := build(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	lemmas, err := readTable(filepath.Join(dir, "lemmas.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var got []outcome
	for _, r := range (runner{binary: binary, timeout: time.Minute, parallel: 1}).runAll(t.Context(), lemmas, lemmas.rows, func() {}) {
		got = append(got, r.outcome())
	}
	if want := []outcome{decided, wrong, failed, refused, refused}; !slices.Equal(got, want) {
		t.Errorf("the outcomes are %v, want %v", got, want)
	}
}
