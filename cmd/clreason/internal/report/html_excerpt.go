package report

// An axiom on a page, shown among the lines around it in its file.

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

const (
	// contextLines is the number of lines shown before and after an axiom, and
	// contextWidth the number of characters shown on either side of it in a line.
	contextLines = 2
	contextWidth = 200
)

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
