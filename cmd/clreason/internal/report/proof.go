package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

func coreMeaning(r *prover.Result) string {
	switch {
	case len(r.Core) == 0:
		return "The contradiction needs no axiom."
	case len(r.Core) == 1:
		return "This axiom cannot be true."
	case r.CoreMinimal:
		return fmt.Sprintf("These %d axioms cannot all be true. Without any one of them, the others can.", len(r.Core))
	default:
		return fmt.Sprintf("These %d axioms cannot all be true. "+
			"The search for a smaller set was cut short, so some of them may not be needed.", len(r.Core))
	}
}

func writeCore(w *terminal.Writer, r *prover.Result) {
	w.Paragraph("", coreMeaning(r))
	for _, a := range r.Core {
		writeAxiom(w, a)
	}
	writeReadings(w, r)
}

func writeReadings(w *terminal.Writer, r *prover.Result) {
	for _, reading := range r.Readings {
		w.Line("")
		w.Paragraph("", "Reading: "+reading)
	}
}

// writeAxiom writes an empty line, an axiom's place if it has one, and its text and note.
func writeAxiom(w *terminal.Writer, a *clif.Axiom) {
	heading := ""
	if a.Position.File != "" {
		heading = citation(a)
	}
	writeSentence(w, heading, a)
}

func writeSentence(w *terminal.Writer, heading string, a *clif.Axiom) {
	if w.Line(""); heading != "" {
		w.Line("%s", w.Paint(terminal.Bold, heading))
	}
	if comment := commentOf(a); comment != "" {
		writeFaint(w, "    ", comment)
	}
	for _, line := range sourceLines(a) {
		text := strings.TrimLeft(line, " ")
		w.Wrapped("    "+line[:len(line)-len(text)], text)
	}
	if a.Note != "" {
		w.Line("    %s", w.Paint(terminal.Faint, "["+terminal.Clean(a.Note)+"]"))
	}
}

// commentOf returns an axiom's comment on one line, clean, or "" if its label says as much.
func commentOf(a *clif.Axiom) string {
	const longest = 400
	comment := strings.Join(strings.Fields(a.Comment), " ")
	if comment == a.Label {
		return ""
	}
	comment = strings.TrimPrefix(strings.TrimSuffix(comment, " ["+a.Label+"]"), a.Label+": ")
	return terminal.Clean(cutShort(comment, longest))
}

// writeFaint writes clean text in filled lines.
func writeFaint(w *terminal.Writer, indent, text string) {
	for _, line := range terminal.Fill(strings.Split(text, " "), " ", w.Width()-len(indent)) {
		w.Line("%s%s", indent, w.Paint(terminal.Faint, line))
	}
}

// citation returns an axiom's place and label, clean.
func citation(a *clif.Axiom) string {
	s := fmt.Sprintf("%s:%d", a.Position.File, a.Position.Line)
	if a.Label != "" {
		s += ": " + a.Label
	}
	return terminal.Clean(s)
}

// sourceLines returns an axiom's text, clean and with no blank lines. The first
// line has lost its indentation, so the others lose as much as they can of theirs.
func sourceLines(a *clif.Axiom) []string {
	lines := strings.FieldsFunc(a.Text, func(r rune) bool { return r == '\n' || r == '\r' })
	margin := max(a.Position.Column-1, 0)
	kept := lines[:0]
	for i, line := range lines {
		if line = strings.TrimRight(line, " \t"); line == "" {
			continue
		}
		if i > 0 {
			margin = min(margin, len(line)-len(strings.TrimLeft(line, " \t")))
		}
		kept = append(kept, line)
	}
	for i, line := range kept {
		if i > 0 {
			line = line[margin:]
		}
		kept[i] = terminal.CleanSource(line)
	}
	return kept
}

func writeProof(w *terminal.Writer, steps []prover.Step, labels entityLabels) {
	w.Line("\nThe proof, which was checked:\n")
	digits := len(strconv.Itoa(len(steps)))
	for i, step := range steps {
		why := terminal.Clean(step.Rule)
		for j, p := range step.Premises {
			if j > 0 {
				why += ","
			}
			why += " " + strconv.Itoa(p+1)
		}
		if step.Axiom != nil {
			why += " " + citation(step.Axiom)
		}
		w.Wrapped(fmt.Sprintf("%*d. ", digits+2, i+1), labels.in(step.Sentence)+"  "+w.Paint(terminal.Faint, "["+why+"]"))
	}
}

// offerProof writes the proof if it was asked for, and otherwise says that there is one.
func offerProof(w *terminal.Writer, steps []prover.Step, labels entityLabels, asked bool) {
	if asked {
		writeProof(w, steps, labels)
		return
	}
	w.Line("\nThe proof (%s) was checked; --proof shows it.", count(len(steps), "step"))
}
