package report

// Explanations and further cores, as text.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// hasDetail reports whether there is a proof, and more than its verdict was asked for.
func (c check) hasDetail() bool {
	return c.Result != nil && c.Result.Method == prover.Refutation &&
		(c.show.Proof || c.Explanation != nil || c.Alternatives != nil)
}

// writeArgument writes what follows a core: the explanation, the proof and the other cores, as far
// as they were asked for.
func (c check) writeArgument(w *terminal.Writer) {
	if c.Explanation != nil {
		writeExplanation(w, "Why", c.Explanation, c.labels)
	}
	offerProof(w, c.Result.Proof, c.labels, c.show.Proof || c.Explanation != nil && c.Explanation.Unavailable != "")
	if c.Alternatives == nil {
		return
	}
	for _, other := range c.Alternatives.Others {
		w.Line("")
		w.Paragraph("", c.alternativeMeaning(other))
		for _, a := range other.Core {
			writeAxiom(w, a)
		}
	}
	w.Line("\n%s", alternativesMeaning(c.Alternatives))
}

func (c check) alternativeMeaning(other *prover.Result) string {
	switch {
	case c.Verdict() != prover.Proved || other.Verdict == prover.ContradictoryAxioms:
		return "Another core. " + coreMeaning(other)
	case len(other.Core) == 0:
		return "It also follows by logic alone."
	case len(other.Core) == 1:
		return "It also follows from this axiom."
	}
	return fmt.Sprintf("It also follows from these %d axioms.", len(other.Core))
}

func alternativesMeaning(a *prover.Alternatives) string {
	if a.Complete {
		return "There is no other core."
	}
	return "There may be other cores."
}

func unavailableMeaning(e *prover.Explanation) string {
	return "There is no explanation: " + strings.TrimSuffix(e.Unavailable, ".") + "."
}

// writeExplanation writes an empty line, the clean title and the steps, or why there are none.
func writeExplanation(w *terminal.Writer, title string, e *prover.Explanation, labels entityLabels) {
	if w.Line(""); e.Unavailable != "" {
		w.Paragraph("", unavailableMeaning(e))
		return
	}
	w.Line("%s %s\n", w.Paint(terminal.Bold, title), w.Paint(terminal.Faint, "("+count(len(e.Steps), "step")+", checked)"))
	digits := len(strconv.Itoa(len(e.Steps)))
	// What an axiom says is quoted once, and not if the step only repeats it.
	quoted := map[*clif.Axiom]bool{}
	for i, step := range e.Steps {
		start := fmt.Sprintf("%s%*d. ", strings.Repeat(" ", min(4*step.Depth, w.Width()/2)), digits+2, i+1)
		margin := strings.Repeat(" ", len(start))
		width := w.Width() - len(margin)
		for _, line := range terminal.Fill(unbreakable(wordsOf(step, labels), width), " ", width) {
			w.Line("%s%s", start, line)
			start = margin
		}
		if a := step.Axiom; a != nil {
			text := "by " + sourceOf(a)
			if gist := gistOf(a); !quoted[a] && !strings.HasPrefix(step.String(), gist) {
				text += ": " + gist
			}
			quoted[a] = true
			writeFaint(w, margin+"  ", text)
		}
	}
}

// wordsOf returns the words of a step, clean and with labels.
func wordsOf(step prover.ExplanationStep, labels entityLabels) []prover.Span {
	return lists.Map(step.Words, func(s prover.Span) prover.Span {
		return prover.Span{Text: labels.in(s.Text), Formal: s.Formal}
	})
}

// unbreakable splits spans into words. A sentence that fits in a line counts as one word.
func unbreakable(spans []prover.Span, width int) []string {
	words := []string{""}
	for _, span := range spans {
		pieces := []string{span.Text}
		if !span.Formal || terminal.Width(pieces[0]) >= width {
			pieces = strings.Split(pieces[0], " ")
		}
		words[len(words)-1] += pieces[0]
		words = append(words, pieces[1:]...)
	}
	return words
}

// sourceOf names an axiom briefly, as the core has its whole path. It is clean.
func sourceOf(a *clif.Axiom) string {
	if a.Position.File == "" {
		return "what is " + terminal.Clean(a.Note)
	}
	place := fmt.Sprintf("%s:%d", a.Position.File[strings.LastIndexAny(a.Position.File, `/\`)+1:], a.Position.Line)
	if a.Label != "" && !strings.Contains(a.Label, " ") {
		place = a.Label + " (" + place + ")"
	}
	return terminal.Clean(place)
}

// gistOf returns what an axiom says: its author's comment if that has words, and otherwise its text. It is clean.
func gistOf(a *clif.Axiom) string {
	const longest = 240
	if comment := commentOf(a); comment != "" {
		return comment
	} else if strings.Contains(a.Label, " ") {
		return terminal.Clean(a.Label)
	}
	return terminal.Clean(cutShort(strings.Join(strings.Fields(a.Text), " "), longest))
}

func writeAnswerExplanations(w *terminal.Writer, a *result.Ask, labels entityLabels) {
	places, titles := make([]int, len(a.Explained)), make([]string, len(a.Explained))
	for i := range a.Explained {
		places[i], titles[i] = i, "Why"
		if len(a.Variables) > 0 && a.Answers.Contradiction == nil {
			titles[i] += " " + answerLine(a.Answers.Values[i], labels)
		}
	}
	slices.SortStableFunc(places, func(i, j int) int { return strings.Compare(titles[i], titles[j]) })
	for _, i := range places {
		e := a.Explained[i]
		if e.Unavailable != "" {
			w.Line("\n%s", w.Paint(terminal.Bold, titles[i]))
		}
		if writeExplanation(w, titles[i], e.Explanation, labels); e.Unavailable != "" && e.Proof != nil {
			writeProof(w, e.Proof, labels)
		}
	}
}
