package ci

// A comparison has a record for the whole, and one for each changed axiom that bears on its verdict.

import (
	"cmp"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/compare"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// A difference is what a record of compare says in place of the words for a goal.
type difference struct {
	// rule is "" if other records have the findings.
	rule, text string
	axioms     []*clif.Axiom
}

func comparisonRecords(c *result.Comparison) []record {
	whole := record{
		outcome: c.Outcome(), Files: []string{c.Left, c.Right}, Verdict: c.Verdict(), Seconds: c.Elapsed.Seconds(),
		Reason: c.Reason, Diagnostics: c.Diagnostics,
		difference: &difference{text: "The sides are " + string(c.Verdict()) + "."},
	}
	f := c.Found
	switch {
	case f == nil:
		return []record{whole}
	case whole.Verdict == result.Vacuous:
		whole.difference = &difference{
			rule: "vacuous", text: "With the mapping the left side has no model, or the domain must be empty.",
		}
		if r := f.Forward.Contradiction; r != nil {
			whole.difference.axioms = r.Core
		}
		return []record{whole}
	case whole.Verdict == result.NotConservative:
		forced := f.Conservative.Consequence.Axiom.Text
		text := "The extension says something new in the names of " + c.Left + ": " + forced
		whole.difference = &difference{"not-conservative", text, f.Conservative.Blamed()}
		return []record{whole}
	case c.Conservative:
		whole.Reason = f.Conservative.Reason
		return []record{whole}
	case whole.Verdict == prover.NotEntailed:
		whole.difference.text = "The left side does not entail the right."
	}
	whole.Reason = cmp.Or(f.Forward.Doubt, f.Backward.Doubt, "some axioms are undecided")
	records := appendFindings([]record{whole}, f.Forward, c.Left, "right-only")
	if c.Mapping == "" {
		records = appendFindings(records, f.Backward, c.Right, "left-only")
	}
	return records
}

// appendFindings gives the records no time of their own, since that of the whole has it.
func appendFindings(records []record, e *compare.Entailment, premises, rule string) []record {
	for i, f := range e.Findings {
		r := record{
			outcome: result.OutcomeOf(f.Verdict()), Files: []string{premises}, Goal: f.Axiom, GoalNumber: i + 1,
			Verdict: f.Verdict(), Method: f.Result.Method, Reason: f.Result.Reason,
		}
		text := "This axiom does not follow from " + premises + ". " + r.whyNotEntailed()
		r.difference = &difference{rule, text, []*clif.Axiom{f.Axiom}}
		records = append(records, r)
	}
	return records
}

func (f *findings) addDifference(d *difference, whole clif.Position) {
	if d.rule != "" && len(d.axioms) == 0 {
		f.put(identity{d.rule, f.at(whole), ""}, levelError, literal(d.text), nil)
	}
	for _, a := range d.axioms {
		f.put(identity{d.rule, f.over(a), a.Text}, levelError, literal(d.text), nil)
	}
}
