package imports

// This file gives the warnings about slips that only a whole theory shows.

import (
	"fmt"
	"iter"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/slips"
	"github.com/clreason/clreason/internal/source"
)

func (c *closure) warnOfSlips() {
	var files []*slips.File
	for _, f := range c.files {
		if f.slips != nil {
			files = append(files, f.slips)
		}
		c.checkTitles(f)
	}
	for _, d := range slips.Warnings(files, c.sentences) {
		c.report(d)
	}
}

// sentences yields all that are written in the files.
func (c *closure) sentences(yield func(*clif.Sentence) bool) {
	for _, f := range c.files {
		for s := range f.sentences() {
			if !yield(s) {
				return
			}
		}
	}
}

func (f *file) sentences() iter.Seq[*clif.Sentence] {
	return func(yield func(*clif.Sentence) bool) {
		var walk func(phrases []*clif.Phrase) bool
		walk = func(phrases []*clif.Phrase) bool {
			for _, p := range phrases {
				if p.Sentence != nil && !yield(p.Sentence) || !walk(p.Body) {
					return false
				}
			}
			return true
		}
		if !walk(f.text.Phrases) || f.tptp == nil {
			return
		}
		for _, s := range f.tptp.Statements {
			if s.Sentence != nil && !yield(s.Sentence) {
				return
			}
		}
	}
}

// warnOfSlips adds the warnings for a file that holds a goal or a query of the theory.
func (f *file) warnOfSlips(theory *clif.Theory, goal *clif.Sentence) {
	for _, d := range slips.Warnings([]*slips.File{f.slips}, func(yield func(*clif.Sentence) bool) {
		for _, axiom := range theory.Axioms {
			if !yield(axiom.Sentence) {
				return
			}
		}
		yield(goal)
	}) {
		d.Source = f.line(d.Position.Line)
		f.diagnostics = append(f.diagnostics, d)
	}
}

// checkTitles warns of one title for two different texts of a file, which in the standard
// no interpretation satisfies. Other files are left alone, since titles are often copied.
func (c *closure) checkTitles(f *file) {
	if len(f.titles) < 2 {
		return
	}
	first, warned := map[string]*clif.Phrase{}, map[string]bool{}
	body := func(p *clif.Phrase) string { return (&clif.Text{Phrases: p.Body}).String() }
	for _, title := range f.titles {
		other := first[title.Name]
		if other == nil {
			first[title.Name] = title
		} else if !warned[title.Name] && body(other) != body(title) {
			warned[title.Name] = true
			c.report(clif.Diagnostic{
				Position: title.Position, Severity: clif.Warning, Code: "duplicate-title",
				Message: fmt.Sprintf("%s is already the title of another text, at line %d; both are read, though "+
					"in the standard that is a contradiction: rename one", source.Show(title.Name), other.Position.Line),
			})
		}
	}
}
