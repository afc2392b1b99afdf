package ci

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// mostLinks bounds the other axioms that a result names, or else a log would grow with the square of a core.
const mostLinks = 20

// findings turns records into SARIF results. What several theories share becomes one result.
type findings struct {
	*locator
	all map[identity]*finding
}

type identity struct {
	rule string
	at   physical
	// detail tells apart the findings of one rule at one place.
	detail string
}

type finding struct {
	sarifResult
	// theory is the first of so many theories that have the finding. It is "" where the place says enough.
	theory, lastTheory string
	theories           int
}

func newFindings(dir string) *findings {
	return &findings{newLocator(dir), map[identity]*finding{}}
}

func (f *findings) add(r record) {
	whole := clif.Position{}
	if len(r.Files) > 0 {
		whole.File = r.Files[0]
	}
	// A pull request has no place for a sentence on the command line, so the theory stands in.
	shown := func(p clif.Position) clif.Position {
		if p.File == "" || result.Inline(p) && whole.File != "" {
			return whole
		}
		return p
	}
	for _, d := range r.Diagnostics {
		text := d.Message
		if result.Inline(d.Position) {
			text = d.Position.String() + ": " + text
		}
		f.put(identity{d.Code, f.at(shown(d.Position)), text}, level(d.Severity), literal(text), nil)
	}
	subject, at, goal := "this theory", f.at(whole), ""
	if r.Goal != nil {
		subject, goal = "the goal "+title(r.Goal), r.Goal.Text
		if shown(r.Goal.Position) == r.Goal.Position {
			at = f.over(r.Goal)
		}
	}
	switch {
	case r.outcome == result.Unknown:
		text := fmt.Sprintf("A limit was reached on %s: %s.", subject, strings.TrimSuffix(r.Reason, "."))
		f.put(identity{"unknown", at, goal}, levelWarning, literal(text), nil)
	case r.difference != nil && r.outcome == result.No:
		f.addDifference(r.difference, whole)
	case r.Verdict == prover.NotEntailed:
		text := fmt.Sprintf("The axioms do not entail %s. %s", subject, r.whyNotEntailed())
		f.put(identity{"not-entailed", at, goal}, levelError, literal(text), nil)
	case len(r.Empty) > 0:
		for _, e := range r.Empty {
			f.blame(r, "empty-class", e.reason.Core, "leaves "+e.emptied(), "leave "+e.emptied(), whole)
		}
	case len(r.Conflicts) > 0:
		for _, c := range r.Conflicts {
			f.blame(r, "no-nontrivial-model", c.Axioms, "forces "+forced(c), "force "+forced(c), whole)
		}
	case r.Verdict == prover.Inconsistent || r.Verdict == prover.ContradictoryAxioms:
		f.blame(r, "inconsistent", r.Core, "contradicts itself", "contradict each other", whole)
	}
	for _, a := range r.Removable {
		text := "This axiom is true whatever the others say."
		links, related := f.links(a.From, -1)
		if links != "" {
			text = "This axiom follows from " + links + "."
		}
		f.put(identity{"redundant", f.over(a.Axiom), ""}, levelNote, text, related).within(r)
	}
}

// blame puts a finding on each of the axioms, with links to the others.
// The message has claim where it is about one axiom, and plural where it is about several.
func (f *findings) blame(r record, rule string, axioms []*clif.Axiom, claim, plural string, whole clif.Position) {
	claim, plural = literal(claim), literal(plural)
	if len(axioms) == 0 {
		f.put(identity{rule, f.at(whole), claim}, levelError, "This theory "+claim+", by its names alone.", nil)
		return
	}
	axioms = slices.SortedStableFunc(slices.Values(axioms), func(a, b *clif.Axiom) int {
		return cmp.Or(comparePlaces(f.at(a.Position), f.at(b.Position)), cmp.Compare(a.Text, b.Text))
	})
	digest := sha256.New()
	for _, a := range axioms {
		fmt.Fprintln(digest, f.at(a.Position))
	}
	set := claim + string(digest.Sum(nil))
	for i, a := range axioms {
		links, related := f.links(axioms, i)
		text := "This axiom " + claim + "."
		if links != "" {
			text = fmt.Sprintf("This axiom is one of %d that %s. The rest: %s.", len(axioms), plural, links)
		}
		if a.Note != "" {
			text += " Note: " + literal(strings.TrimSuffix(a.Note, ".")) + "."
		}
		for _, reading := range r.Readings {
			text += " Reading: " + literal(strings.TrimSuffix(reading, ".")) + "."
		}
		f.put(identity{rule, f.over(a), set}, levelError, text, related).within(r)
	}
}

// links lists the axioms, but for that at index skip.
// GitHub shows a related location only where the message links to it.
func (f *findings) links(axioms []*clif.Axiom, skip int) (string, []location) {
	var links []string
	var related []location
	for i, a := range axioms {
		if i == skip {
			continue
		}
		if len(related) == mostLinks {
			rest := len(axioms) - i
			if skip > i {
				rest--
			}
			links = append(links, fmt.Sprintf("and %d more", rest))
			break
		}
		id, name := len(related)+1, where(a.Position)
		if a.Label != "" {
			name += " (" + title(a) + ")"
		}
		related = append(related, location{id, f.over(a), message{literal(title(a))}})
		links = append(links, fmt.Sprintf("[%s](%d)", literal(name), id))
	}
	return strings.Join(links, ", "), related
}

// put returns the finding with that identity, which it makes if there is none.
func (f *findings) put(id identity, severity level, text string, related []location) *finding {
	if f.all[id] == nil {
		reported := sarifResult{id.rule, severity, message{text}, []location{{Physical: id.at}}, related}
		f.all[id] = &finding{sarifResult: reported}
	}
	return f.all[id]
}

// within counts a theory that has the finding. The goals of one theory come one after another.
func (f *finding) within(r record) {
	if theory := strings.Join(r.Files, ", "); theory != f.lastTheory {
		f.theory, f.lastTheory = cmp.Or(f.theory, theory), theory
		f.theories++
	}
}

func (f *findings) results() []sarifResult {
	results := make([]sarifResult, 0, len(f.all))
	for _, id := range slices.SortedFunc(maps.Keys(f.all), func(a, b identity) int {
		return cmp.Or(comparePlaces(a.at, b.at), cmp.Compare(a.rule, b.rule), cmp.Compare(a.detail, b.detail))
	}) {
		each := f.all[id]
		r := each.sarifResult
		if each.theories > 1 {
			r.Message.Text += fmt.Sprintf(" Found in %d theories, such as %s.", each.theories, literal(each.theory))
		} else if each.theory != "" && f.artifact(each.theory) != id.at.Artifact {
			r.Message.Text += " Found in the theory of " + literal(each.theory) + "."
		}
		results = append(results, r)
	}
	return results
}

func comparePlaces(a, b physical) int {
	return cmp.Or(cmp.Compare(a.Artifact.URI, b.Artifact.URI), a.Region.StartLine-b.Region.StartLine,
		a.Region.StartColumn-b.Region.StartColumn, a.Region.EndColumn-b.Region.EndColumn)
}
