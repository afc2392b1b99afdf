package report

// A comparison in words. The terminal and the page show the same parts.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/compare"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A comparisonPart is a heading with the items under it. Its texts are not yet clean.
type comparisonPart struct {
	id, title, text string
	items           []comparisonItem
	// sentences are not axioms of any file.
	sentences []string
	// minor parts tell of no difference.
	minor bool
}

// A comparisonItem is a sentence with what was found out about it.
type comparisonItem struct {
	*result.Check
	text string
	// from holds axioms to quote, and proof the steps that derive the sentence.
	from  []*clif.Axiom
	proof []prover.Step
}

type comparison struct{ *result.Comparison }

// labels are those of both sides, which share them.
func (c comparison) labels() entityLabels {
	if c.Found == nil {
		return nil
	}
	return labelsOf(c.Found.Forward.Premises, c.Found.Backward.Premises.Axioms...)
}

func (c comparison) meaning() string {
	switch v := c.Verdict(); {
	case v == result.Error:
		return "No verdict, because of " + count(len(c.Errors()), "error") + "."
	case c.Found == nil:
		return "No verdict: " + c.Reason + "."
	case v == result.Vacuous && c.Found.EmptyDomain():
		return "The domain must be empty, so the comparison says nothing."
	case v == result.Vacuous:
		return "With the mapping the left side has no model, so the comparison says nothing."
	case c.Conservative:
		return conservativityMeaning(c.Found.Conservative, "the right side")
	case c.Mapping == "" && c.Domain == "":
		return ""
	case c.Found.Interprets() == prover.Proved:
		return "The left side interprets the right: each of its models gives a model of the right side."
	case c.Found.Forward.Verdict() == prover.Proved && c.obstacles() == "":
		return "The right side follows, but that does not show an interpretation: " +
			"a model of the left side may have no room for the right side's individuals."
	case c.Found.Forward.Verdict() == prover.Proved:
		return "The right side follows, but that does not show an interpretation: see the " + c.obstacles() + " below."
	}
	return ""
}

func (c comparison) obstacles() string {
	var names []string
	if m := c.Found.Mapping; m != nil && m.Verdict != prover.Proved {
		names = append(names, "mapping")
	}
	if d := c.Found.Domain; d != nil && d.Verdict() != prover.Proved {
		names = append(names, "domain")
	}
	return strings.Join(names, " and the ")
}

func conservativityMeaning(c *compare.Conservativity, extension string) string {
	switch c.Verdict {
	case prover.Proved:
		return fmt.Sprintf("Every model of the left side can be expanded to a model of %s, with no new individuals. "+
			"So nothing new follows in the left side's names.", extension)
	case prover.NotEntailed:
		return fmt.Sprintf("With %s, a sentence in the left side's names follows that does not follow without it. "+
			"So some model of the left side cannot be extended to a model of both.", extension)
	default:
		return fmt.Sprintf("It is not known whether %s says anything new in the left side's names: %s.", extension, c.Reason)
	}
}

// A summaryRow is one question with its answer.
type summaryRow struct {
	Question, Detail, Tone string
	Verdict                prover.Verdict
}

// inputs returns pairs of a role and what has it, clean.
func (c comparison) inputs() (rows [][2]string) {
	for _, row := range [][2]string{{"left", c.Left}, {"right", c.Right}, {"mapping", c.Mapping}, {"domain", c.Domain}} {
		if row[1] != "" {
			rows = append(rows, [2]string{row[0], terminal.Clean(row[1])})
		}
	}
	return rows
}

func (c comparison) summary() (rows []summaryRow) {
	f := c.Found
	if f == nil {
		return nil
	}
	add := func(question string, v prover.Verdict, detail string) {
		rows = append(rows, summaryRow{question, detail, tone(v), v})
	}
	add("left entails right", f.Forward.Verdict(), tallyOf(f.Forward))
	add("right entails left", f.Backward.Verdict(), tallyOf(f.Backward))
	if f.Mapping != nil {
		add("mapping adds nothing", f.Mapping.Verdict, "")
	}
	if f.Domain != nil {
		add("domain conditions", f.Domain.Verdict(), tallyOf(f.Domain))
	}
	return rows
}

func tallyOf(e *compare.Entailment) string {
	var counts []string
	add := func(n int, what string) {
		if n > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", n, what))
		}
	}
	add(e.Unchanged, "unchanged")
	add(len(e.Having(prover.Proved)), "derived")
	add(len(e.Having(prover.NotEntailed)), "not entailed")
	add(len(e.Having(prover.Unknown)), "undecided")
	return strings.Join(counts, ", ")
}

// parts puts first what bears on the verdict.
func (c comparison) parts() (parts []comparisonPart) {
	f := c.Found
	if f == nil {
		return nil
	}
	if f.Conservative != nil {
		parts = append(parts, conservativityPart(f.Conservative, c.Left, "conservative", "the right side"))
	}
	forward := c.entailmentParts(f.Forward, "right", "left", c.Left)
	backward := c.entailmentParts(f.Backward, "left", "right", c.Right)
	if c.Conservative {
		forward = lists.Map(forward, asMinor)
	}
	if c.Conservative || c.Mapping != "" {
		parts, backward = append(parts, forward...), lists.Map(backward, asMinor)
	} else {
		backward = append(backward, forward...)
	}
	if f.Mapping != nil && f.Mapping.Verdict != prover.Proved {
		part := conservativityPart(f.Mapping, c.Left, "mapping", "the mapping")
		part.title, part.text = "The mapping", conservativityMeaning(f.Mapping, "the mapping")
		parts = append(parts, part)
	}
	if f.Domain != nil && f.Domain.Verdict() != prover.Proved {
		parts = append(parts, c.domainPart())
	}
	isEmpty := func(p comparisonPart) bool { return len(p.items)+len(p.sentences) == 0 && p.text == "" }
	return slices.DeleteFunc(append(parts, backward...), isEmpty)
}

func asMinor(p comparisonPart) comparisonPart {
	p.minor = true
	return p
}

func (c comparison) domainPart() comparisonPart {
	d := c.Found.Domain
	part := comparisonPart{
		id: "domain", title: "The domain",
		text: "An interpretation needs a domain that is not empty, " +
			"has the right side's individuals, and is closed under its functions.",
	}
	if d.Doubt != "" {
		part.text += " But " + d.Doubt + "."
	}
	for _, f := range slices.Concat(d.Having(prover.NotEntailed), d.Having(prover.Unknown)) {
		condition := *f.Axiom
		condition.Position = clif.Position{}
		item := newItem(f, d.Premises, c.Left, "left")
		item.Goal = &condition
		part.items = append(part.items, item)
	}
	return part
}

// entailmentParts is about the axioms of one side, and what the other says of them.
func (c comparison) entailmentParts(e *compare.Entailment, side, other, path string) []comparisonPart {
	items := func(v prover.Verdict) []comparisonItem {
		return lists.Map(e.Having(v), func(f *compare.Finding) comparisonItem { return newItem(f, e.Premises, path, other) })
	}
	parts := []comparisonPart{
		{id: side + "-only", title: "Only the " + side + " side says", items: items(prover.NotEntailed)},
		{id: side + "-undecided", title: "Undecided on the " + side + " side", items: items(prover.Unknown)},
	}
	if e.Contradiction == nil {
		return append(parts, comparisonPart{
			id: side + "-derived", title: "On the " + side + " side, and derived from the " + other,
			items: items(prover.Proved), minor: true,
		})
	}
	part := comparisonPart{id: other + "-contradiction", title: "The " + other + " side has no model"}
	if c.Mapping != "" {
		part.title += " with the mapping"
	}
	if e.Doubt != "" {
		part.text = "No verdict: " + e.Doubt + "."
	}
	r := e.Contradiction
	part.items = []comparisonItem{{&result.Check{Theory: e.Premises, Result: r}, coreMeaning(r), r.Core, r.Proof}}
	return append(parts, part)
}

func newItem(f *compare.Finding, premises *clif.Theory, path, other string) comparisonItem {
	item := comparisonItem{Check: result.AsCheck(f, premises, path), proof: f.Result.Proof}
	switch r := f.Result; {
	case r.Model != nil:
		item.text = fmt.Sprintf("It is false in a model of the %s side with %s.", other, count(r.Model.Size, "individual"))
	case r.DefinedModel != nil:
		item.text = fmt.Sprintf("It is false in an infinite model of the %s side.", other)
	case r.Method == prover.Saturation:
		item.text = "A complete search for a proof ran out of inferences (saturation). " +
			"There is no countermodel to show and no checked evidence."
	case r.Verdict == prover.Unknown:
		item.text = "No verdict: " + strings.TrimSuffix(r.Reason, ".") + "."
	case len(r.Core) == 0:
		item.text = "It is true by logic alone."
	default:
		item.text = "It follows from " + strings.Join(cut(lists.Map(r.Core, citation)), ", ") + "."
	}
	if f.Result.Negation != nil {
		item.text += " Its negation follows from the " + other + " side."
	}
	for _, reading := range f.Result.Readings {
		item.text += " Reading: " + reading
	}
	return item
}

func conservativityPart(c *compare.Conservativity, path, id, extension string) comparisonPart {
	part := comparisonPart{id: id, title: "What the new names can mean"}
	for _, w := range c.Witnesses {
		if w.Definition != nil {
			part.sentences = append(part.sentences, w.Definition.String())
		} else {
			part.sentences = append(part.sentences, w.Name.String()+": a value was proved to exist wherever one is needed")
		}
	}
	if c.Consequence == nil {
		return part
	}
	item := newItem(c.Consequence, c.Base, path, "left")
	item.from, item.proof = c.Proof.Core, c.Proof.Proof
	source := "the numerals, strings or unique names of " + extension + " alone"
	if len(item.from) == 1 {
		source = "the axiom below"
	} else if len(item.from) > 1 {
		source = "the axioms below"
	}
	part.title = "What " + extension + " forces"
	if c.Diagram {
		part.title, item.Goal = "A model that cannot be extended", nil
		item.text = fmt.Sprintf("A checked proof from %s rules out this model of the left side, whatever the new names mean.",
			source)
	} else {
		forced := *item.Goal
		forced.Position = clif.Position{}
		item.Goal, item.text = &forced, fmt.Sprintf("This follows by a checked proof from %s. %s", source, item.text)
	}
	part.items = []comparisonItem{item}
	return part
}
