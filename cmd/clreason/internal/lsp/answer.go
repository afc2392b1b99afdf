package lsp

// This file puts a verdict into words, and onto the axioms that it is about.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/prover"
)

// An answer is what is kept of a result. The evidence is not, since it is large and can be found again.
type answer struct {
	verdict prover.Verdict
	summary string
	marks   []mark
	// hasCore says that the marks are on axioms that contradict each other.
	hasCore bool
}

func newAnswer(q *question, c *result.Check) *answer {
	r, a := q.revision, &answer{verdict: c.Verdict()}
	onGoal := func(severity protocol.DiagnosticSeverity, message string) {
		if q.goal != nil {
			a.marks = append(a.marks, r.markOn(q.goal.Axiom, severity, string(a.verdict), message))
		}
	}
	switch a.verdict {
	case prover.Consistent:
		a.summary = fmt.Sprintf("consistent (%s)", spelling.Count(c.AxiomCount(), "axiom"))
	case prover.Inconsistent:
		a.summary = fmt.Sprintf("inconsistent (a core of %s)", spelling.Count(len(c.Result.Core), "axiom"))
		a.marks, a.hasCore = r.coreMarks(c.Result.Core), true
	case prover.Proved:
		a.summary = "proved from " + spelling.Count(len(c.Result.Core), "axiom")
	case prover.NotEntailed:
		a.summary = "does not follow"
		if c.Result.Negation != nil {
			a.summary += ": its negation does"
		}
		onGoal(protocol.DiagnosticSeverityError, "this lemma "+a.summary)
	case prover.ContradictoryAxioms:
		a.summary = "the axioms contradict each other"
		if len(c.Result.AddedNames) == 0 {
			a.marks, a.hasCore = r.coreMarks(c.Result.Core), true
			break
		}
		a.summary += ", with the names that it adds to the domain of discourse"
		onGoal(protocol.DiagnosticSeverityWarning, "this lemma has no proof of its own: "+a.summary)
	case prover.Unknown:
		a.summary = "unknown: " + c.Result.Reason
		onGoal(protocol.DiagnosticSeverityInformation, "this lemma is undecided: "+c.Result.Reason)
	default:
		a.summary = "no verdict: " + r.shorten(c.Errors()[0].Message)
		if onGoal(protocol.DiagnosticSeverityError, a.summary); q.goal == nil {
			a.marks = []mark{
				{r.text, r.diagnostic(clif.Diagnostic{Severity: clif.Error, Code: c.Errors()[0].Code, Message: a.summary})},
			}
		}
	}
	return a
}

// place returns where an axiom is written. For one that nobody wrote, that is the start of what implies it.
func (a *analysis) place(axiom *clif.Axiom) (*text, span) {
	t := a.snapshot.known(axiom.Position.File)
	content, start := t.content(), t.offsetOf(axiom.Position)
	// In TPTP the formula's name and role come first.
	const longestHeading = 200
	i := strings.Index(content[start:min(len(content), start+longestHeading+len(axiom.Text))], axiom.Text)
	if i >= 0 && !axiom.Implied {
		return t, span{start, start + i + len(axiom.Text)}
	}
	line, _, _ := strings.Cut(content[start:], "\n")
	return t, span{start, start + len(line)}
}

func (a *analysis) markOn(axiom *clif.Axiom, severity protocol.DiagnosticSeverity, code, message string) mark {
	t, s := a.place(axiom)
	return mark{t, newDiagnostic(t.rangeOf(s), severity, code, message)}
}

// A mark names so many of the other axioms of its core, and links to so many.
const mostNamed, mostLinked = 6, 30

// coreMarks returns an error for each axiom, with links to the others.
func (a *analysis) coreMarks(core []*clif.Axiom) (marks []mark) {
	var links []protocol.DiagnosticRelatedInformation
	for _, axiom := range core[:min(len(core), mostLinked+1)] {
		t, s := a.place(axiom)
		links = append(
			links,
			protocol.DiagnosticRelatedInformation{Location: t.location(s), Message: result.Title(axiom, 80)},
		)
	}
	for i, axiom := range core {
		message := "this axiom"
		if axiom.Implied {
			message = axiom.Text + ", which is implied here,"
		}
		if len(core) == 1 {
			message += " contradicts itself"
		} else {
			message += fmt.Sprintf(" is in contradiction with %s: %s", spelling.Count(len(core)-1, "other"), cite(core, i))
		}
		m := a.markOn(axiom, protocol.DiagnosticSeverityError, string(prover.Inconsistent), message)
		m.RelatedInformation = links
		if i < len(links) {
			m.RelatedInformation = slices.Concat(links[:i], links[i+1:])
		}
		marks = append(marks, m)
	}
	// Otherwise the file that is being edited would look sound.
	if !slices.ContainsFunc(marks, func(m mark) bool { return m.text.identity == a.text.identity }) {
		d := a.diagnostic(clif.Diagnostic{
			Severity: clif.Error,
			Code:     string(prover.Inconsistent),
			Message:  "what this file imports is inconsistent: " + cite(core, -1),
		})
		d.RelatedInformation = links
		marks = append(marks, mark{a.text, d})
	}
	return marks
}

// cite lists the places and labels of the axioms, but for the one at an index. Some editors show no links.
func cite(axioms []*clif.Axiom, except int) string {
	var names []string
	for i, axiom := range axioms {
		if i == except {
			continue
		}
		if len(names) == mostNamed {
			names = append(names, "and more")
			break
		}
		name := fmt.Sprintf("%s:%d", filepath.Base(axiom.Position.File), axiom.Position.Line)
		if axiom.Label != "" {
			name += " [" + axiom.Label + "]"
		}
		names = append(names, name)
	}
	return strings.Join(names, ", ")
}
