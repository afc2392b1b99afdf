package convert

// This file has what the tests compare an export with: E, and our own reader of CLIF.

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/internal/writeback"
	"github.com/clreason/clreason/prover"
)

func load(t *testing.T, loader *imports.Loader, paths ...string) *clif.Theory {
	t.Helper()
	theory, diagnostics := loader.Load(t.Context(), paths...)
	if theory == nil {
		t.Fatalf("%s does not load: %v", paths, diagnostics)
	}
	return theory
}

func read(t *testing.T, text string) *clif.Theory {
	t.Helper()
	return load(t, &imports.Loader{Stdin: strings.NewReader(text)}, "-")
}

func save(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func export(t *testing.T, theory *clif.Theory, to Notation) *Export {
	t.Helper()
	e, diagnostics := Theory(t.Context(), theory, to)
	if e == nil {
		t.Fatalf("no export to %s: %v", to, diagnostics)
	}
	return e
}

var szs = regexp.MustCompile(`SZS status (\w+)`)

// askE fails if E cannot read the text. Its verdict is on the axioms with the goal
// negated. The limit is on wall time, and so on CPU time too.
func askE(t *testing.T, text string, limit time.Duration) prover.Verdict {
	t.Helper()
	e, path := testenv.Program(t, "eprover"), save(t, "export.p", text)
	if output, err := exec.CommandContext(t.Context(), e, "--tptp3-format", "--cnf", "--no-preprocessing", "--silent", path).CombinedOutput(); err != nil {
		t.Fatalf("E does not read the export: %v\n%.1000s", err, output)
	}
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	output, err := exec.CommandContext(ctx, e, "--tptp3-format", "--auto", "--silent", path).CombinedOutput()
	status := szs.FindSubmatch(output)
	if status == nil {
		if ctx.Err() == nil {
			t.Fatalf("E ended with no status: %v\n%.1000s", err, output)
		}
		return prover.Unknown
	}
	switch string(status[1]) {
	case "Unsatisfiable", "Theorem", "ContradictoryAxioms":
		return prover.Inconsistent
	case "Satisfiable", "CounterSatisfiable":
		return prover.Consistent
	default:
		return prover.Unknown
	}
}

// trusted returns E's verdict as far as the export claims that it carries over.
func trusted(t *testing.T, e *Export, limit time.Duration) prover.Verdict {
	t.Helper()
	verdict := askE(t, e.Text, limit)
	if verdict == prover.Consistent && slices.ContainsFunc(e.Losses, func(l Loss) bool { return l.Effect == Weaker }) {
		return prover.Unknown
	}
	return verdict
}

func ours(t *testing.T, theory *clif.Theory, limit time.Duration) prover.Verdict {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	result, err := prover.Check(ctx, theory, prover.Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result.Verdict
}

// readsBack fails unless the CLIF export has the theory's sentences, labels and discourse.
func readsBack(t *testing.T, theory *clif.Theory) {
	t.Helper()
	back := read(t, export(t, theory, CLIF).Text)
	if len(back.Axioms) != len(theory.Axioms) {
		t.Fatalf("%d axioms read back as %d", len(theory.Axioms), len(back.Axioms))
	}
	for i, a := range theory.Axioms {
		if b := back.Axioms[i]; a.Label != b.Label || a.Sentence.String() != b.Sentence.String() || !slices.Equal(constants(a), constants(b)) {
			t.Fatalf("%s: %q %s reads back as %q %s", a.Position, a.Label, a.Sentence, b.Label, b.Sentence)
		}
	}
	names := theory.Discourse.Names()
	if len(names) != len(back.Discourse.Names()) || slices.ContainsFunc(names, func(n *term.Term) bool { return !back.Discourse.Contains(n) }) {
		t.Fatalf("the discourse %v reads back as %v", names, back.Discourse.Names())
	}
}

// constants lists the interned leaves, which would differ if printing had confused two things.
func constants(a *clif.Axiom) (leaves []*term.Term) {
	writeback.Each(a.Sentence, func(s *clif.Sentence) {
		writeback.EachLeaf(s.Terms, func(leaf *term.Term) {
			if leaf.Ground() {
				leaves = append(leaves, leaf)
			}
		})
	})
	return leaves
}
