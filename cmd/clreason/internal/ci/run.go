// Package ci writes the results of a run in the formats that CI services read:
// SARIF and JUnit XML. docs/ci.md describes both.
package ci

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A Run is the results of one command.
type Run struct {
	// Command is such as "check". Version is clreason's, or "".
	Command, Version string
	// Unfinished says why results may be missing, or is "".
	Unfinished string
	records    []record
}

// A record is what the formats need of a result. Theories, proofs and models are not kept.
type record struct {
	outcome     result.Outcome
	Files       []string
	GoalNumber  int
	Goal        *clif.Axiom
	Verdict     prover.Verdict
	Method      prover.Method
	Seconds     float64
	Reason      string
	Core        []*clif.Axiom
	Readings    []string
	Conflicts   []prover.Conflict
	Removable   []prover.Removable
	Empty       []emptyClass
	Diagnostics []clif.Diagnostic
	// difference is nil but for compare.
	difference *difference
}

// Add takes one result of check, prove, compare or lint.
func (r *Run) Add(next result.Result) {
	kept := record{outcome: next.Outcome(), Diagnostics: next.Messages()}
	switch next := next.(type) {
	case *result.Comparison:
		r.records = append(r.records, comparisonRecords(next)...)
		return
	case *result.Lint:
		kept.Files, kept.Reason = next.Files, next.Reason
	case *result.Taxonomy:
		kept.keepTaxonomy(next)
	case *result.Check:
		kept.Files, kept.Goal, kept.GoalNumber = next.Files, next.Goal, next.GoalNumber
		kept.Verdict, kept.Seconds = next.Verdict(), next.Elapsed.Seconds()
		if found := next.Result; found != nil {
			kept.Method, kept.Reason = found.Method, found.Reason
			kept.Core, kept.Readings, kept.Conflicts = found.Core, found.Readings, found.Conflicts
			if found.AddedNames != nil {
				names := strings.Join(lists.Map(found.AddedNames, (*term.Term).String), ", ")
				kept.Readings = append(slices.Clip(kept.Readings), "this is so only with the names that the goal adds: "+names)
			}
		}
		if next.Redundancies != nil {
			kept.Removable = next.Redundancies.Removable
		}
	}
	r.records = append(r.records, kept)
}

// sorted returns the records in an order that does not depend on which finished first.
func (r *Run) sorted() []record {
	return slices.SortedStableFunc(slices.Values(r.records), func(a, b record) int {
		return cmp.Or(slices.Compare(a.Files, b.Files), a.GoalNumber-b.GoalNumber)
	})
}

func where(at clif.Position) string {
	if at.Line == 0 {
		return at.File
	}
	return fmt.Sprintf("%s:%d", at.File, at.Line)
}

// title is the axiom's label, or else the start of its text.
func title(a *clif.Axiom) string { return result.Title(a, 100) }

// forced completes "The axioms force".
func forced(c prover.Conflict) string {
	return strings.Join(lists.Map(c.Demands, func(d prover.Demand) string {
		return fmt.Sprintf("%s/%d to be %s", d.Predicate, d.Arity, result.ForcedTo(d))
	}), ", or ")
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
