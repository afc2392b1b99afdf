package report

// A comparison as a page.

import (
	_ "embed"
	"io"
	"slices"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

var (
	//go:embed compare.tmpl
	compareParts string

	comparePage = page.New[*comparisonView](htmlParts + compareParts)
)

// mostModelsOnPage bounds the size of a page.
const mostModelsOnPage = 40

type comparisonView struct {
	Verdict             prover.Verdict
	Tone, Meaning, Time string
	Inputs              [][2]string
	Summary             []summaryRow
	Parts               []partView
	Errors, Warnings    []message
}

type partView struct {
	ID, Title, Text string
	Minor           bool
	Sentences       []string
	Items           []itemView
}

type itemView struct {
	Axiom *excerpt
	Text  string
	From  []excerpt
	Model *modelFigure
	// Definitions are the lines of an infinite model.
	Definitions []string
	// Open says that the model is unfolded at first.
	Open bool
}

// ComparisonPage writes all that compare found as one page.
func ComparisonPage(w io.Writer, r *result.Comparison, lines Sources) error {
	c := comparison{r}
	sources, labels := newPageSources(lines), c.labels()
	if f := c.Found; f != nil {
		sources = newPageSources(lines, f.Forward.Premises, f.Backward.Premises)
	}
	v := &comparisonView{
		Verdict: c.Verdict(), Tone: tone(c.Verdict()), Meaning: terminal.Clean(c.meaning()), Time: seconds(c.Elapsed),
		Inputs: c.inputs(), Summary: c.summary(),
	}
	sides := shortNames(lists.Map([]string{c.Left, c.Right, c.Mapping}, withoutLastSeparator))
	for i, input := range v.Inputs {
		if side := slices.Index([]string{"left", "right", "mapping"}, input[0]); side >= 0 {
			v.Inputs[i][1] = sides[side]
		}
	}
	v.Errors, v.Warnings = newMessages(c.Diagnostics)
	models := 0
	for _, p := range c.parts() {
		part := partView{
			ID: p.id, Title: p.title, Text: terminal.Clean(p.text),
			Minor: p.minor, Sentences: lists.Map(p.sentences, labels.in),
		}
		for i, item := range p.items {
			view := itemView{
				Text: terminal.Clean(item.text), From: newExcerpts(item.from, sources), Open: i == 0,
				Definitions: lists.Map(definedModelLines(item.Result), labels.in),
			}
			if item.Goal != nil {
				view.Axiom = new(newExcerpt(item.Goal, sources))
				if item.Goal.Position.File == "" {
					view.Axiom.Place = ""
				}
			}
			if m := item.Result.Model; m != nil && models < mostModelsOnPage {
				view.Model, models = newModelFigure(item.Result, item.Goal, labels), models+1
			} else if m != nil {
				view.Text += " --json has that model."
			}
			part.Items = append(part.Items, view)
		}
		v.Parts = append(v.Parts, part)
	}
	return comparePage.Write(w, string(v.Verdict)+": "+sides[0]+" and "+sides[1], v)
}
