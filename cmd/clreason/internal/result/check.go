package result

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover"
)

// A Check is the outcome of asking whether one theory is consistent, or implies a goal.
type Check struct {
	// Files are as the user named them.
	Files []string
	Diagnosed
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Goal is what was to be proved, or nil. GoalNumber counts the goals of a run from 1.
	Goal       *clif.Axiom
	GoalNumber int
	// Problem is nil unless the files are TPTP or LADR.
	Problem *Problem
	// Result is nil if Diagnostics has an error.
	Result  *prover.Result
	Elapsed time.Duration
	// Nontrivial says that Result is about non-trivial models. AnyModel is then the verdict about all models.
	Nontrivial bool
	AnyModel   prover.Verdict
	// AllowSetAside makes the outcome that of the verdict on what was not set aside.
	AllowSetAside bool
	// GoalImports are those axioms of the core that come only from the file of goals and its imports.
	GoalImports []*clif.Axiom
	// Answer holds the values that were found for a question of TPTP, in that notation.
	Answer []string
	// Redundancies is nil unless they were looked for.
	Redundancies *prover.Redundancies
	// ClassPattern is the one to give taxonomy, if the theory is consistent and its classes seem to be arguments.
	ClassPattern string
	// Explanation and Alternatives are nil unless they were asked for, and there is a proof.
	Explanation  *prover.Explanation
	Alternatives *prover.Alternatives
	// Stopped is the limit that ended the search, if one did.
	Stopped Limit
	// Fingerprint digests the question, and Place is set in a run over many files or goals.
	Fingerprint string
	Place       Place

	stored *stored
}

// Verdict returns the prover's verdict, or Error.
func (c *Check) Verdict() prover.Verdict {
	if c.Result == nil {
		return Error
	}
	return c.Result.Verdict
}

// Outcome follows the verdict.
func (c *Check) Outcome() Outcome {
	if c.AllowSetAside && c.Result != nil && c.Result.WithoutSetAside != "" {
		return OutcomeOf(c.Result.WithoutSetAside)
	}
	return OutcomeOf(c.Verdict())
}

// SetAside returns the sentences that the theory does not assert.
func (c *Check) SetAside() []*clif.Axiom {
	if c.Theory == nil {
		return nil
	}
	return c.Theory.SetAside
}

// Subject names the files of a check and its goal, not yet clean.
func (c *Check) Subject() string {
	parts := slices.Clip(c.Files)
	if c.Goal != nil {
		parts = append(parts, fmt.Sprintf("goal %d: %s", c.GoalNumber, Title(c.Goal, 40)))
	}
	return strings.Join(parts, " ")
}

// Title is an axiom's label or its text, on one line of so many characters at most.
func Title(a *clif.Axiom, longest int) string {
	title := []rune(cmp.Or(a.Label, strings.Join(strings.Fields(a.Text), " ")))
	if len(title) > longest {
		title = append(title[:longest-1], '…')
	}
	return string(title)
}

// Inline reports whether a place is in a sentence on the command line.
func Inline(at clif.Position) bool { return strings.HasPrefix(at.File, "--goal") }
