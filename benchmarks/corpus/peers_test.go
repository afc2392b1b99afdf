package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/internal/testenv"
)

func writeFiles(t *testing.T, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestRealPeers(t *testing.T) {
	testenv.Program(t, "eprover")
	testenv.Program(t, "cvc5")
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "colore"), os.DirFS(filepath.Join(testenv.Root(t), "ontologies"))); err != nil {
		t.Fatal(err)
	}
	writeFiles(t, dir, map[string]string{
		"consistency.tsv":    "file\texpected\nstatue.clif\tinconsistent\nsmall.clif\topen\nbad.clif\tmalformed\n",
		"colore/small.clif":  "(P a)",
		"colore/marker.clif": "(exists (...s) (P ...s))",
		"lemmas.tsv":         "file\tgoal\texpected\ngoals.clif\t1\topen\ngoals.clif\t2\topen\n",
		"colore/goals.clif":  "(cl-imports small.clif) (exists (x) (P x)) (P b)",
		"mptp.tsv":           "file\texpected\na.p\topen\n",
		"mptp/a.p":           "fof(a, axiom, ![X]: p(X)). fof(b, conjecture, p(c)).",
		"sequences.tsv":      "file\texpected\na.clif\tinconsistent\n",
		"sequences/a.clif":   "(P a)",
		"nontrivial.tsv":     "file\texpected\nsmall.clif\topen\n",
	})
	binary, err := build(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	o := options{runner: runner{binary: binary, timeout: time.Minute, parallel: 1}, withPeers: true, times: filepath.Join(dir, "times.tsv")}
	for table, want := range map[string]string{
		"consistency.tsv": "inconsistent inconsistent inconsistent consistent consistent consistent",
		"lemmas.tsv":      "proved proved proved not-entailed not-entailed not-entailed",
		"mptp.tsv":        "proved proved proved",
	} {
		if err := o.score(t.Context(), filepath.Join(dir, table)); err != nil {
			t.Fatalf("%s: %v", table, err)
		}
		c, err := readTimes(o.times)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, row := range c.contests {
			for _, a := range row.attempts {
				got = append(got, a.verdict)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: the verdicts are %s, want %s", table, got, want)
		}
	}
	// E's search on the lists does not end, so only cvc5 is asked.
	colore := &table{corpus: dir, suite: checkUnder("colore")}
	peers, err := findPeers(colore.suite)
	if err != nil {
		t.Fatal(err)
	}
	r := runner{binary: binary, timeout: time.Minute, peers: peers[1:]}
	if got := r.runFile(t.Context(), colore, []row{{file: "marker.clif"}})[0]; len(got.peers) != 1 || got.peers[0].verdict != void {
		t.Errorf("a model of an export with an existential marker: %+v", got)
	}
	if err := o.score(t.Context(), filepath.Join(dir, "sequences.tsv")); !errors.Is(err, errWrong) {
		t.Errorf("with a label that all contradict: %v", err)
	}
	if err := o.score(t.Context(), filepath.Join(dir, "nontrivial.tsv")); err == nil {
		t.Error("the peers were asked a question that the export cannot state")
	}
}

func TestLossesVoidVerdicts(t *testing.T) {
	for _, c := range []struct {
		effect       convert.Effect
		status, want string
	}{
		{convert.Weaker, "Theorem", "proved"},
		{convert.Weaker, "CounterSatisfiable", void},
		{convert.Weaker, "GaveUp", unknown},
		{convert.Different, "Theorem", void},
		{convert.OtherQuestion, "Theorem", void},
	} {
		p := problem{convert.Export{Losses: []convert.Loss{{Effect: c.effect}}}, true}
		if got, _ := p.verdict(c.status); got != c.want {
			t.Errorf("%s with the effect %s is %s, want %s", c.status, c.effect, got, c.want)
		}
	}
}

func TestJobs(t *testing.T) {
	testenv.Slow(t)
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"f/a.clif": "(P a)", "f/b.clif": "(P b)", "f/c.clif": "(not (= a a))", "f/d.clif": "("})
	binary, err := build(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	r, w := runner{binary: binary, timeout: time.Minute}, terminal.NewWriter(&out)
	if err := errors.Join(r.compareJobs(t.Context(), w, filepath.Join(dir, "f")), w.Flush()); err != nil {
		t.Fatal(err)
	}
	if text := words(out.String()); strings.Count(text, "s 2 1 0 1") != 2 || !strings.Contains(text, "times as fast") {
		t.Errorf("the report is\n%s", &out)
	}
	if err := r.compareJobs(t.Context(), w, t.TempDir()); err == nil {
		t.Error("an empty folder was timed")
	}
}
