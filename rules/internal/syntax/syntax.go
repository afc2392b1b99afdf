// Package syntax reads, checks and prints rule programs in the notation of PρLog.
package syntax

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

// QueryFile stands for the file in the positions of a query.
const QueryFile = "<query>"

// Sources holds the text of each file of a program, so that a message can quote it.
type Sources map[string]*source.File

// Quote gives d its line of source, if that is known.
func (s Sources) Quote(d clif.Diagnostic) clif.Diagnostic {
	if file := s[d.Position.File]; file != nil && d.Source == "" {
		d.Source = file.Line(d.Position.Line)
	}
	return d
}

// ParseProgram reads and checks a program, with the files that it includes. The
// program is nil if a diagnostic is an error.
func ParseProgram(file string, src []byte) (*program.Program, []clif.Diagnostic) {
	return Sources{}.ParseProgram(file, src)
}

// ParseAlone is like [ParseProgram], but an include is an error, so it opens no file.
func ParseAlone(file string, src []byte) (*program.Program, []clif.Diagnostic) {
	l := newLoader(Sources{})
	l.alone = true
	return l.sources.parseProgram(l, file, src)
}

// ParseProgram is like the function [ParseProgram], and adds each file to s.
func (s Sources) ParseProgram(file string, src []byte) (*program.Program, []clif.Diagnostic) {
	return s.parseProgram(newLoader(s), file, src)
}

func (s Sources) parseProgram(l *loader, file string, src []byte) (*program.Program, []clif.Diagnostic) {
	l.read(file, src)
	c := newChecker(l.program)
	c.open = c.open || l.incomplete
	if clif.HasErrors(l.diagnostics) {
		c.excused = s.lineStarts()
	}
	for i, clause := range l.program.Clauses {
		c.places = l.places[i]
		c.clause(clause)
	}
	diagnostics := s.arrange(append(l.diagnostics, c.diagnostics...), l.files)
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return l.program, diagnostics
}

// ParseQuery reads and checks a query to p. It is nil if a diagnostic is an error.
func ParseQuery(p *program.Program, text string) (*program.Query, []clif.Diagnostic) {
	return Sources{}.ParseQuery(p, text)
}

// ParseQuery is like the function [ParseQuery], and adds the text to s.
func (s Sources) ParseQuery(p *program.Program, text string) (*program.Query, []clif.Diagnostic) {
	query, c := new(program.Query), newChecker(p)
	diagnostics := notation.Read(QueryFile, []byte(text), func(d *notation.Document) {
		s[QueryFile] = d.File()
		if q := d.Query(); q != nil {
			r := newReader(d)
			if query.Body = r.body(q.GetConditions()); !r.failed {
				query.Variables, c.places = r.named, r.places
				c.body(query.Body, newModes(query.Body, true))
			}
		}
	})
	diagnostics = s.arrange(append(diagnostics, c.diagnostics...), nil)
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return query, diagnostics
}

// ParseHedge reads a hedge, which may have variables and holes.
func ParseHedge(text string) (term.Hedge, []clif.Diagnostic) {
	var h term.Hedge
	diagnostics := notation.Read("<hedge>", []byte(text), func(d *notation.Document) {
		r := newReader(d)
		r.holes = true
		h = r.hedge(d.Hedge(), nil)
	})
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return h, diagnostics
}

// arrange quotes the diagnostics, and puts them in the order of the files and their lines.
func (s Sources) arrange(diagnostics []clif.Diagnostic, files []string) []clif.Diagnostic {
	slices.SortStableFunc(diagnostics, func(a, b clif.Diagnostic) int {
		p, q := a.Position, b.Position
		return cmp.Or(slices.Index(files, p.File)-slices.Index(files, q.File), p.Line-q.Line, p.Column-q.Column)
	})
	errors := 0
	for i, d := range diagnostics {
		diagnostics[i] = s.Quote(d)
		if d.Severity == clif.Error {
			errors++
		}
		if errors > source.MaxErrors {
			diagnostics[i].Code = "too-many-errors"
			diagnostics[i].Message = fmt.Sprintf("more than %d errors; the rest, from here on, are not listed", source.MaxErrors)
			return diagnostics[:i+1]
		}
	}
	return diagnostics
}
