package job

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/rules"
)

// A Program is a rule program, to which queries are put.
type Program struct {
	Path      string
	Proximity []string
	Ontology  Ontology
	Options   rules.Options
	// Limit is the most answers that are given at one go, or 0.
	Limit int
	// JSON keeps each answer in its result. Otherwise Spell, unless nil, gives it a line of text.
	JSON  bool
	Spell func(*rules.Answer) string
	// Waiting is called before each search for an answer, and what it returns after it.
	Waiting func() (stop func())

	// Warnings are those of the files, which each result repeats.
	Warnings []clif.Diagnostic
	// Imports are the files of the CLIF that was read.
	Imports []string
	program *rules.Program
}

// Load reads the program, the ontology and the proximity files. If an error or a
// limit prevents that, it returns the result, and p is as it was.
func (p *Program) Load(t Task) (failure *result.Run) {
	failure = new(result.Run)
	read := *p
	if !finishes(t.ctx, &failure.Diagnosed, func() { read.readFiles(t.ctx) }) || t.ctx.Err() != nil {
		failure.Reason = t.limit(whileReading)
		return failure
	}
	if failure.Diagnose(read.Warnings...); failure.Failed() {
		return failure
	}
	*p = read
	return nil
}

// readFiles puts errors among the Warnings too.
func (p *Program) readFiles(ctx context.Context) {
	var theory *clif.Theory
	var more []clif.Diagnostic
	p.program, p.Imports = nil, nil
	if !imports.CLIF.Claims(p.Path) {
		p.program, p.Warnings = parseFile(p.Path, rules.Parse)
	} else if theory, p.Warnings = p.Ontology.load(ctx, imports.CLIF, p.Path); theory != nil {
		p.program, more = rules.FromTheory(theory)
		p.Warnings, p.Imports = append(p.Warnings, more...), theory.Files
	}
	if p.program == nil {
		return
	}
	if len(p.Ontology.Paths) > 0 {
		theory, more = p.Ontology.theory(ctx)
		if p.Warnings = append(p.Warnings, more...); theory != nil {
			p.program, more = p.program.WithOntology(theory)
			p.Warnings, p.Imports = append(p.Warnings, more...), slices.Concat(p.Imports, theory.Files)
		}
	}
	p.program, more = withProximity(p.program, p.Proximity)
	p.Warnings = append(p.Warnings, more...)
}

// Query reads a query to a program that has been loaded.
func (p *Program) Query(t Task, text string) *Query {
	found, program := &result.Run{Query: text}, p.program
	found.Diagnose(p.Warnings...)
	return p.read(t, found, func() (*rules.Query, []clif.Diagnostic) { return program.Query(text) })
}

// Match reads a pattern and a subject as a query. It needs no Path, and no call of Load.
func (p *Program) Match(t Task, pattern, subject string, cut float64) *Query {
	return p.read(t, new(result.Run), func() (*rules.Query, []clif.Diagnostic) {
		program, _ := rules.Parse("", nil) // an empty program has no diagnostics
		program, aboutFiles := withProximity(program, p.Proximity)
		query, aboutArguments := program.Match(pattern, subject, cut)
		return query, slices.Concat(aboutFiles, aboutArguments)
	})
}

func (p *Program) read(t Task, found *result.Run, read func() (*rules.Query, []clif.Diagnostic)) *Query {
	q := &Query{Result: found, program: p}
	var query *rules.Query
	var diagnostics []clif.Diagnostic
	if !finishes(t.ctx, &found.Diagnosed, func() { query, diagnostics = read() }) {
		found.Reason = t.limit(whileReading)
	} else if found.Diagnose(diagnostics...); !found.Failed() {
		q.query, q.search = query, &lazySearch{query: query, options: p.Options}
	}
	return q
}
