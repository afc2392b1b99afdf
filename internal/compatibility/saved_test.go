package compatibility

import (
	"strings"
	"testing"
)

// savedFiles pairs a command that saves a file with one that opens it, and what that must print.
var savedFiles = []struct{ save, open, want string }{
	{"check ontologies/bicycle.clif --save-model f", "verify ontologies/bicycle.clif --model f", "Every axiom is true"},
	{"check automata.clif --save-model f", "verify automata.clif --model f", "Every axiom is true"},
	{"check functions.clif --json >f", "verify functions.clif --model f", "Every axiom is true"},
	{"check numbers.kif --save-model f", "verify numbers.kif --model f", "Every axiom is true"},
	{"check ontologies/statue.clif --save-proof f", "verify ontologies/statue.clif --proof f", "the theory is inconsistent"},
	{"check modules.clif --save-proof f", "verify modules.clif --proof f", "the theory is inconsistent"},
	{"check induction.clif --save-proof f", "verify induction.clif --proof f", "the theory is inconsistent"},
	{"check forced.clif --nontrivial --save-proof f", "verify forced.clif --proof f", "no non-trivial model"},
	{"prove guards.kif --goal '(adult Ann)' --save-proof f", "verify guards.kif --proof f", "this goal follows"},
	{"prove problems/socrates.p --save-proof f", "verify problems/socrates.p --proof f", "this goal follows"},
	{
		"run ontologies/sort.rho --query 'closure(swap) :: (4, 3, 2, 1) ==> s_X' --limit 1 --save f",
		"run --expand f --limit 2 --derivation verbose", "s_X = (",
	},
	{"check --each functions.clif modules.clif --resume f", "check --each functions.clif modules.clif --resume f", "Already decided in f: 2."},
	{"prove --goals lemmas.clif --resume f", "prove --goals lemmas.clif --resume f", "Already decided in f: 2."},
	{"prove problems --resume f", "prove problems --resume f", "Already decided in f: 2."},
	{"check --each functions.clif modules.clif broken.clif --json >f", "merge f", "1 consistent, 1 inconsistent, 1 error"},
}

func openSavedFiles(t *testing.T, old, now version) {
	for _, file := range savedFiles {
		dir := old.workspace(t)
		saved := old.run(t, dir, file.save)
		if opened := now.run(t, dir, file.open); !strings.Contains(opened.stdout, file.want) {
			t.Errorf("the release's %s\n%snow gives, with %s,\n%s%s", file.save, saved.stderr, file.open, opened.stdout, opened.stderr)
		}
	}
	// A release must refuse a kind of evidence that came after it, and not misread it.
	dir := now.workspace(t)
	now.run(t, dir, "check ontologies/time.clif --save-model f")
	if opened := now.run(t, dir, "verify ontologies/time.clif --model f"); !strings.Contains(opened.stdout, "Every axiom is true") {
		t.Errorf("an infinite model gives %s%s", opened.stdout, opened.stderr)
	}
	if opened := old.run(t, dir, "verify ontologies/time.clif --model f"); !strings.Contains(opened.stderr, "not a saved model") {
		t.Errorf("in the release, an infinite model gives %s%s", opened.stdout, opened.stderr)
	}
}
