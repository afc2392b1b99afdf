// Package rules runs programs of conditional rules that transform hedges, in the
// notation of PρLog, with strategies and matching by proximity. docs/rules.md
// describes the language.
//
// [Parse] reads a program, [Program.Query] reads a question to it, and [Query.Run]
// finds the answers one at a time. Programs and queries never change, so several
// runs may share them.
package rules

import (
	"maps"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/horn"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/sentence"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// A Program is well-moded clauses and a proximity relation.
type Program struct {
	program *program.Program
	sources syntax.Sources
	// dialect is nil unless the program is in CLIF, and ontology unless it was given one.
	dialect  *horn.Dialect
	ontology *sentence.Ontology
}

// Parse reads and checks the contents of a program's file. The name of the file is
// for positions and for finding the files that it includes, which are read from
// disk. The program is nil if a diagnostic is an error.
func Parse(file string, src []byte) (*Program, []clif.Diagnostic) {
	sources := syntax.Sources{}
	p, diagnostics := sources.ParseProgram(file, src)
	if p == nil {
		return nil, diagnostics
	}
	return &Program{program: p, sources: sources}, diagnostics
}

// WithProximity returns a program that also has the pairs of a proximity file:
// proximity/3 facts, or CSV. It is nil if a diagnostic is an error.
func (p *Program) WithProximity(file string, src []byte) (*Program, []clif.Diagnostic) {
	relation, diagnostics := syntax.ParseProximity(p.program.Proximity, file, src)
	if relation == nil {
		return nil, diagnostics
	}
	extended, inner := *p, *p.program
	inner.Proximity, extended.program = relation, &inner
	return &extended, diagnostics
}

// A Query is conditions whose variables are asked for.
type Query struct {
	query   *program.Query
	program *Program
	sources syntax.Sources
	// names spells the variables of a query in CLIF.
	names []string
	// cut is 0 unless [Program.Match] made the query.
	cut float64
}

// Query reads and checks a query to p. It is nil if a diagnostic is an error.
func (p *Program) Query(text string) (*Query, []clif.Diagnostic) {
	sources := syntax.Sources{}
	maps.Copy(sources, p.sources)
	q := &Query{program: p, sources: sources}
	diagnostics := q.read(text)
	if q.query == nil {
		return nil, diagnostics
	}
	return q, diagnostics
}

// Format writes a hedge in the notation of rules: eps, its one term, or (a, b).
func Format(h term.Hedge) string { return syntax.FormatHedge(h) }
