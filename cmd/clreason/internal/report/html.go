package report

// A check as a page. The views here hold plain, clean text, and the templates escape it.

import (
	"cmp"
	_ "embed"
	"fmt"
	"io"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

var (
	//go:embed html.tmpl
	htmlParts string

	checkPage = page.New[*pageView](htmlParts + `{{template "check" .}}`)
)

type pageView struct {
	Verdict              prover.Verdict
	Tone, Subject, Facts string
	Meaning              string
	Goal                 *excerpt
	CoreTitle            string
	Core                 []excerpt
	// Findings are further forced predicates, and axioms that follow from the others.
	Findings         []finding
	Readings         []string
	Errors, Warnings []message
	Explanation      *explanationFigure
	Proof            *proofFigure
	Model            *modelFigure
	// Definitions are the lines of an infinite model.
	Definitions []string
	Imports     *importFigure
	SetAside    []message
}

type finding struct {
	Text   string
	Axioms []excerpt
}

type message struct{ Text, Source string }

// Page writes the verdict and all its evidence as one page.
func Page(w io.Writer, r *result.Check, sources Sources) error {
	c := newCheck(r, Options{})
	v := c.summary(newPageSources(sources, c.Theory))
	v.Subject = heading(c.Files)
	if r := c.Result; r != nil {
		v.Proof, v.Model = newProofFigure(r.Proof, r.Core, c.Goal, c.labels), newModelFigure(r, c.Goal, c.labels)
		v.Explanation = newExplanationFigure(c.Explanation, r.Core, c.labels)
		v.Definitions = lists.Map(definedModelLines(r), c.labels.in)
	}
	v.Imports = c.importFigure()
	for _, a := range c.SetAside() {
		v.SetAside = append(v.SetAside, message{Text: citation(a) + ": " + terminal.Clean(a.Note)})
	}
	_, v.Warnings = newMessages(c.Diagnostics)
	return checkPage.Write(w, string(v.Verdict)+": "+cmp.Or(v.Subject, "goal"), v)
}

// summary is the part of a page that a row of a table has too.
func (c check) summary(sources pageSources) *pageView {
	v := &pageView{
		Verdict: c.Verdict(), Tone: tone(c.Verdict()), Subject: terminal.Clean(strings.Join(c.Files, " ")),
		Facts: c.facts(), Meaning: terminal.Clean(c.nontrivialMeaning() + c.meaning()), CoreTitle: "Core",
	}
	if c.Goal != nil {
		goal := newExcerpt(c.Goal, sources)
		v.Goal = &goal
	}
	v.Errors = lists.Map(c.Errors(), newMessage)
	if r := c.Result; r != nil {
		v.Core, v.Explanation = newExcerpts(r.Core, sources), newExplanationFigure(c.Explanation, nil, c.labels)
		v.Findings = c.alternativeFindings(sources)
		for i, conflict := range r.Conflicts {
			if i == 0 {
				v.Meaning += " " + conflictText(conflict, c.labels)
			} else {
				v.Findings = append(v.Findings, finding{conflictText(conflict, c.labels), newExcerpts(conflict.Axioms, sources)})
			}
		}
		if text := c.goalImportsText(); text != "" {
			v.Findings = append(v.Findings, finding{Text: text})
		}
		if r.Negation != nil {
			v.Findings = append(v.Findings, finding{negationMeaning(r.Negation), newExcerpts(r.Negation.Core, sources)})
		}
		v.Readings = lists.Map(r.Readings, terminal.Clean)
		if r.Verdict == prover.Proved {
			v.CoreTitle = "Axioms used"
		}
	}
	if c.Redundancies != nil {
		v.Findings = append(v.Findings, redundancyFindings(c.Redundancies, sources)...)
	}
	return v
}

func redundancyFindings(r *prover.Redundancies, sources pageSources) []finding {
	counts := fmt.Sprintf("Redundancy: %d removable, %d independent, %d undecided.",
		len(r.Removable), len(r.Independent), len(r.Undecided))
	findings := []finding{{Text: counts}}
	for _, removable := range r.Removable {
		why := "is true whatever the other axioms say"
		if len(removable.From) > 0 {
			why = "follows from " + strings.Join(lists.Map(removable.From, sources.citation), ", ")
		}
		findings = append(findings, finding{"This axiom " + why + ".", []excerpt{newExcerpt(removable.Axiom, sources)}})
	}
	if assumes := result.RemovalAssumes(r); assumes != "" {
		findings = append(findings, finding{Text: "This assumes that " + assumes + "."})
	}
	if len(r.Undecided) > 0 {
		citations := cut(lists.Map(r.Undecided, sources.citation))
		findings = append(findings, finding{Text: "Undecided: " + strings.Join(citations, ", ") + "."})
	}
	return findings
}

func newMessages(diagnostics []clif.Diagnostic) (errors, warnings []message) {
	for _, d := range diagnostics {
		if d.Severity == clif.Error {
			errors = append(errors, newMessage(d))
		} else {
			warnings = append(warnings, newMessage(d))
		}
	}
	return errors, warnings
}

func newMessage(d clif.Diagnostic) message {
	return message{terminal.Clean(d.String()), terminal.CleanSource(cutShort(d.Source, contextWidth))}
}

func tone(v prover.Verdict) string {
	switch style(v) {
	case terminal.Green:
		return "good"
	case terminal.Yellow:
		return "open"
	default:
		return "bad"
	}
}

// nontrivialMeaning keeps a verdict about non-trivial models from being read as one about all models.
func (c check) nontrivialMeaning() string {
	switch r := c.Result; {
	case !c.Nontrivial || r == nil || r.Conflicts != nil:
		return ""
	case r.Verdict == prover.Consistent:
		return "There is a non-trivial model. "
	case r.Verdict == prover.Inconsistent:
		return "The ontology has no model at all, trivial or not. "
	default:
		return "The question was whether there is a non-trivial model. "
	}
}

// meaning says in words what the verdict rests on.
func (c check) meaning() string {
	switch r := c.Result; {
	case r == nil:
		return "No verdict, because of " + count(len(c.Errors()), "error") + "."
	case r.Method == prover.FiniteModel && c.Goal != nil:
		return "The goal was checked to be false, and every axiom to be true, in a model of " +
			count(r.Model.Size, "individual") + "."
	case r.Method == prover.FiniteModel:
		return "Every axiom was checked to be true in a model of " + count(r.Model.Size, "individual") + "."
	case r.Method == prover.InfiniteModel && c.Goal != nil:
		return "The goal was checked to be false, and every axiom to be true, in an infinite model."
	case r.Method == prover.InfiniteModel:
		return "Every axiom was checked to be true in an infinite model."
	case r.Method == prover.Saturation:
		return "A complete search ran out of inferences (saturation). " +
			"There is no model to show and no checked evidence: this verdict rests on the prover alone."
	case r.Method != prover.Refutation:
		return "No verdict: " + strings.TrimSuffix(r.Reason, ".") + "."
	case r.Conflicts != nil && c.AnyModel == prover.Consistent:
		return "The ontology has a model, but no non-trivial one."
	case r.Conflicts != nil:
		return "The ontology has no non-trivial model. Whether it has any model is unknown."
	case r.Verdict == prover.Proved && len(r.Core) == 0:
		return "The goal is true by logic alone: the proof uses no axiom."
	case r.Verdict == prover.Proved:
		return "The goal follows from " + count(len(r.Core), "axiom") + "."
	case r.Verdict == prover.ContradictoryAxioms:
		return contradictionMeaning(r, "goal") + " " + coreMeaning(r)
	default:
		return coreMeaning(r)
	}
}
