// Package ci writes the results of a run in the formats that CI services read:
// SARIF and JUnit XML. It learns each result from its JSON, so results that were
// saved serve as well as new ones. docs/ci.md describes both formats.
package ci

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// An Outcome is the exit code that a result would have alone.
type Outcome int

// The outcomes.
const (
	Passed Outcome = iota
	Failed
	BadInput
	Undecided
)

// A Run is the results of one command.
type Run struct {
	// Command is such as "check". Version is clreason's, or "".
	Command, Version string
	// Unfinished says why results may be missing, or is "".
	Unfinished string
	records    []record
}

// A record is what the formats need of a result. Proofs and models are not kept.
type record struct {
	outcome     Outcome
	Files       []string
	GoalNumber  int    `json:"goal_number"`
	Goal        *axiom `json:"goal_source"`
	Verdict     prover.Verdict
	Method      prover.Method
	Seconds     float64
	Reason      string
	Core        []axiom
	Readings    []string
	Nontrivial  struct{ Conflicts []conflict }
	Redundant   struct{ Removable []removable }
	Diagnostics []diagnostic
}

// A place has line 0 if it is a file as a whole.
type place struct {
	File         string
	Line, Column int
}

type axiom struct {
	place
	Label, Sentence, Note string
}

type removable struct {
	axiom
	From []axiom
}

type diagnostic struct {
	place
	Severity      level
	Code, Message string
}

type conflict struct {
	Forced []struct {
		Predicate, To string
		Arity         int
	}
	Axioms []axiom
}

// Add takes the JSON of one result of check, prove or lint.
func (r *Run) Add(line []byte, outcome Outcome) error {
	next := record{outcome: outcome}
	if err := json.Unmarshal(line, &next); err != nil {
		return fmt.Errorf("cannot read a result: %w", err)
	}
	r.records = append(r.records, next)
	return nil
}

// Files returns the files that the results are about, without their imports.
func (r *Run) Files() []string {
	var files []string
	for _, each := range r.records {
		files = append(files, each.Files...)
	}
	return files
}

// sorted returns the records in an order that does not depend on which finished first.
func (r *Run) sorted() []record {
	return slices.SortedStableFunc(slices.Values(r.records), func(a, b record) int {
		return cmp.Or(slices.Compare(a.Files, b.Files), a.GoalNumber-b.GoalNumber)
	})
}

func (p place) where() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// inline reports whether the place is in a sentence on the command line.
func (p place) inline() bool { return strings.HasPrefix(p.File, "--goal") }

// title is the axiom's label, or else the start of its text.
func (a axiom) title() string {
	const longest = 100
	title := []rune(cmp.Or(a.Label, strings.Join(strings.Fields(a.Sentence), " ")))
	if len(title) > longest {
		title = append(title[:longest-1], '…')
	}
	return string(title)
}

// String completes "The axioms force".
func (c conflict) String() string {
	var parts []string
	for _, f := range c.Forced {
		parts = append(parts, fmt.Sprintf("%s/%d to be %s", f.Predicate, f.Arity, f.To))
	}
	return strings.Join(parts, ", or ")
}

// whyNotEntailed says what the verdict not-entailed rests on.
func (r record) whyNotEntailed() string {
	if r.Method == prover.Saturation {
		return "A complete search found no proof; there is no checked evidence."
	}
	return "It is false in a model of the axioms."
}

// clean spells out control characters, and the two others that XML forbids.
func clean(text string) string { return nonCharacters.Replace(terminal.Clean(text)) }

var nonCharacters = strings.NewReplacer("\ufffe", `\ufffe`, "\uffff", `\uffff`)

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
