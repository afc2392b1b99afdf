package derive

// This file writes a derivation as a web page.

import (
	_ "embed"
	"fmt"
	"io"

	"github.com/clreason/clreason/internal/page"
)

const (
	maxPageLines   = 10_000
	maxPageAnswers = 100
	// A page with more lines than this opens with all but its top levels folded.
	unfoldedLines = 200
)

//go:embed derivation.html
var contents string

var derivationPage = page.New[pageContents](contents)

type pageContents struct {
	Query, Tone, Outcome, Note string
	Answers                    []pageAnswer
	MoreAnswers                int
	Tree                       page.Tree
}

type pageAnswer struct{ Bindings, Degree string }

var tones = map[Status]string{Success: "good", Failure: "bad", Pending: "open"}

// WriteHTML writes the derivation so far as one page.
func (r *Run) WriteHTML(w io.Writer, v View) error {
	var d describer
	tree := r.Tree()
	c := pageContents{
		Query: d.body(r.query.Body), Tone: tones[tree[0].Status], Outcome: r.outcome(&d),
		MoreAnswers: max(0, len(r.answers)-maxPageAnswers),
	}
	for _, a := range r.answers[:min(len(r.answers), maxPageAnswers)] {
		bindings := d.bindings(a.Bindings)
		if bindings == "" {
			bindings = "true"
		}
		c.Answers = append(c.Answers, pageAnswer{bindings, formatDegree(a.Degree)})
	}

	lines := v.lines(&d, tree, v.rows(tree), maxPageLines)
	// path holds the branches that are still taking children, and their levels.
	type ancestor struct {
		children *page.Tree
		level    int
	}
	path := []ancestor{{&c.Tree, -1}}
	for _, l := range lines {
		for path[len(path)-1].level >= l.level {
			path = path[:len(path)-1]
		}
		b := &page.Branch{
			Tone: tones[l.status], Mark: marks[l.status], Label: string(l.status),
			Text: l.text, Remark: l.remark, Place: l.place, Folded: len(lines) > unfoldedLines && l.level > 1,
		}
		parent := path[len(path)-1]
		if l.level > parent.level+1 {
			b.Text = fmt.Sprintf("[%d] %s", l.level, b.Text)
		}
		*parent.children = append(*parent.children, b)
		if len(path) < page.MaxNesting && l.status != "" {
			path = append(path, ancestor{&b.Children, l.level})
		}
	}
	if d.elided {
		c.Note = elisionNote
	}
	return derivationPage.Write(w, "Derivation of "+c.Query, c)
}

func (r *Run) outcome(d *describer) string {
	found := fmt.Sprintf("%d answers", len(r.answers))
	switch len(r.answers) {
	case 0:
		found = "No answer"
	case 1:
		found = "1 answer"
	}
	switch {
	case r.err != nil:
		return found + " before an error: " + d.clip(r.err.Error())
	case !r.Exhausted():
		return found + " so far. The run stopped with branches still to try."
	case r.CutOff():
		return fmt.Sprintf("%s within depth %d. Deeper branches were cut off.", found, r.maxDepth)
	}
	return found + ". The search is complete."
}
