package rules

// Programs that are written in CLIF.

import (
	"os"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/horn"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// FromTheory returns the program whose clauses are the axioms of a theory: Horn
// sentences over atoms (STRATEGY (f INPUT...) (f OUTPUT...)). Its queries and answers
// are in CLIF too. The files are read again, so that messages can quote them. The
// program is nil if a diagnostic is an error.
func FromTheory(theory *clif.Theory) (*Program, []clif.Diagnostic) {
	sources := syntax.Sources{}
	for _, file := range theory.Files {
		// A pipe has been read already, and a message can do without its line.
		if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
			if src, err := os.ReadFile(file); err == nil {
				sources[file], _ = source.Decode(src) // the loader has accepted it
			}
		}
	}
	p, dialect, diagnostics := horn.Read(theory)
	for i, d := range diagnostics {
		diagnostics[i] = sources.Quote(d)
	}
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return &Program{program: p, sources: sources, dialect: dialect}, diagnostics
}

// read fills in q from its text, in the notation of its program. It leaves q.query nil if a diagnostic is an error.
func (q *Query) read(text string) (diagnostics []clif.Diagnostic) {
	if dialect := q.program.dialect; dialect != nil {
		q.query, q.names, diagnostics = dialect.ParseQuery(syntax.QueryFile, text)
	} else {
		q.query, diagnostics = q.sources.ParseQuery(q.program.program, text)
	}
	if q.query == nil {
		return diagnostics
	}
	return append(diagnostics, q.offerOntology()...)
}

// answer puts what an engine found in the terms of the query's notation.
func (q *Query) answer(found *program.Answer) *Answer {
	a := &Answer{Bindings: slices.Clone(found.Bindings), Degree: found.Degree}
	if q.program.dialect == nil {
		return a
	}
	a.embedded, a.Bindings = a.Bindings, nil
	for _, b := range found.Bindings {
		index := b.Variable.Index()
		name := q.names[slices.IndexFunc(q.query.Variables, func(v *term.Term) bool { return v.Index() == index })]
		variable := term.Variable(index, name)
		if b.Variable.IsSequence() {
			variable = term.Marker(index, name)
		}
		a.Bindings = append(a.Bindings, term.Binding{Variable: variable, Value: mapHedge(b.Value, horn.Extract)})
	}
	return a
}

// Format writes the value of one of a's bindings in the notation of its program.
// In CLIF the value of a marker stands in angle brackets.
func (a *Answer) Format(b term.Binding) string {
	switch {
	case a.embedded == nil:
		return Format(b.Value)
	case b.Variable.IsSequence():
		return "⟨" + b.Value.String() + "⟩"
	}
	return b.Value.String()
}
