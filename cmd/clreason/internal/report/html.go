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
	"github.com/clreason/clreason/internal/lazy"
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

const (
	// contextLines is the number of lines shown before and after an axiom, and
	// contextWidth the number of characters shown on either side of it in a line.
	contextLines = 2
	contextWidth = 200
	// Imports that are more than maxImportsDrawn, or take more pixels than maxImportsWidth, are only listed.
	maxImportsWidth = 4000
	maxImportsDrawn = 250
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
	for _, d := range c.Diagnostics {
		if d.Severity != clif.Error {
			v.Warnings = append(v.Warnings, newMessage(d))
		}
	}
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
	for _, d := range c.Diagnostics {
		if d.Severity == clif.Error {
			v.Errors = append(v.Errors, newMessage(d))
		}
	}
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
	findings := []finding{{Text: fmt.Sprintf("Redundancy: %d removable, %d independent, %d undecided.", len(r.Removable), len(r.Independent), len(r.Undecided))}}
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
		findings = append(findings, finding{Text: "Undecided: " + strings.Join(cut(lists.Map(r.Undecided, sources.citation)), ", ") + "."})
	}
	return findings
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
		return "The goal was checked to be false, and every axiom to be true, in a model of " + count(r.Model.Size, "individual") + "."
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

// An excerpt is an axiom among the lines around it.
type excerpt struct {
	Place, Note string
	Lines       []excerptLine
}

// An excerptLine has no Number if it is not a line of the file. Axiom is the part that belongs to the axiom.
type excerptLine struct{ Number, Before, Axiom, After string }

func newExcerpts(axioms []*clif.Axiom, sources pageSources) []excerpt {
	return lists.Map(axioms, func(a *clif.Axiom) excerpt { return newExcerpt(a, sources) })
}

func newExcerpt(a *clif.Axiom, sources pageSources) excerpt {
	e := excerpt{Place: sources.citation(a), Note: terminal.Clean(a.Note), Lines: inSource(a, sources)}
	if result.Inline(a.Position) {
		e.Place = terminal.Clean(a.Position.File)
	}
	if e.Lines == nil {
		e.Lines = inSource(pastRole(a, sources), sources)
	}
	if e.Lines == nil {
		e.Lines = lists.Map(sourceLines(a), func(line string) excerptLine { return excerptLine{Axiom: line} })
	}
	return e
}

var nameAndRole = lazy.Regexp(`^(fof|cnf)\s*\([^,]*,\s*\w+\s*,\s*`)

// pastRole moves the place of a TPTP formula from the start of its statement to that of its text.
func pastRole(a *clif.Axiom, sources pageSources) *clif.Axiom {
	const reach = 4
	moved, at := *a, a.Position
	text := []rune(strings.Join(sources.Lines(at.File, at.Line, at.Line+reach), "\n"))
	for _, character := range nameAndRole().FindString(string(text[min(max(at.Column-1, 0), len(text)):])) {
		if moved.Position.Column++; character == '\n' {
			moved.Position.Line, moved.Position.Column = moved.Position.Line+1, 1
		}
	}
	return &moved
}

// inSource returns nil if the axiom's text does not stand at its place, as when a module implies it.
func inSource(a *clif.Axiom, sources pageSources) (lines []excerptLine) {
	parts, start := strings.Split(a.Text, "\n"), a.Position.Line
	first := max(start-contextLines, 1)
	for i, text := range sources.Lines(a.Position.File, first, start+len(parts)-1+contextLines) {
		line := excerptLine{Number: fmt.Sprint(first + i), After: text}
		if part := first + i - start; part >= 0 && part < len(parts) {
			if part == 0 {
				characters := []rune(text)
				column := min(max(a.Position.Column-1, 0), len(characters))
				line.Before, text = string(characters[max(column-contextWidth, 0):column]), string(characters[column:])
				if column > contextWidth {
					line.Before = "…" + line.Before
				}
			}
			var found bool
			if line.After, found = strings.CutPrefix(text, parts[part]); !found {
				return nil
			}
			line.Axiom = strings.TrimLeft(parts[part], " \t")
			line.Before += strings.TrimSuffix(parts[part], line.Axiom)
		}
		line.Before, line.Axiom = terminal.CleanSource(line.Before), terminal.CleanSource(line.Axiom)
		line.After = terminal.CleanSource(cutShort(line.After, contextWidth))
		lines = append(lines, line)
	}
	// Blank lines at the end may lie past the end of the file.
	for len(lines) > 0 && strings.TrimSpace(lines[len(lines)-1].Axiom+lines[len(lines)-1].After) == "" {
		lines = lines[:len(lines)-1]
	}
	return lines
}

// cutShort ends text after so many characters.
func cutShort(text string, characters int) string {
	for offset := range text {
		if characters--; characters < 0 {
			return text[:offset] + "…"
		}
	}
	return text
}

type importFigure struct {
	Drawing *page.Drawing
	Rows    []importRow
	Marked  bool
}

type importRow struct {
	File         string
	Axioms, Used int
	Imports      []string
}

// importFigure is nil if no file imports another.
func (c check) importFigure() *importFigure {
	if c.Theory == nil || len(c.Theory.Imports) == 0 {
		return nil
	}
	axioms, used := map[string]int{}, map[string]int{}
	for _, a := range c.Theory.Axioms {
		axioms[a.Position.File]++
	}
	if c.Result != nil {
		for _, a := range c.Result.Core {
			used[a.Position.File]++
		}
	}
	files := c.Theory.Files
	labels, place := shortNames(files), map[string]int{}
	for i, file := range files {
		place[file] = i
	}
	f, graph := &importFigure{Marked: len(used) > 0}, page.Graph{Title: "The import graph"}
	for i, file := range files {
		row := importRow{File: terminal.Clean(file), Axioms: axioms[file], Used: used[file]}
		graph.Nodes = append(graph.Nodes, page.Node{Label: labels[i], Title: row.File + " (" + count(row.Axioms, "axiom") + ")", Marked: row.Used > 0})
		for _, imported := range c.Theory.Imports[file] {
			row.Imports = append(row.Imports, labels[place[imported]])
			graph.Edges = append(graph.Edges, page.Edge{From: i, To: place[imported]})
		}
		f.Rows = append(f.Rows, row)
	}
	if len(graph.Edges) <= maxImportsDrawn {
		if d := graph.Layers(); d.Width <= maxImportsWidth {
			f.Drawing = d
		}
	}
	return f
}
