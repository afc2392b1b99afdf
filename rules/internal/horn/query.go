package horn

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules/internal/program"
)

// ParseQuery reads one condition or more, in which ?x and the free markers are
// asked for. The names are those of the query's Variables, as CLIF spells them.
// The query is nil if a diagnostic is an error.
func (d Dialect) ParseQuery(file, text string) (query *program.Query, names []string, diagnostics []clif.Diagnostic) {
	parsed, diagnostics := clif.Parse(file, []byte(text))
	diagnostics = slices.DeleteFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Code == "free-marker" })
	if clif.HasErrors(diagnostics) {
		return nil, nil, diagnostics
	}
	r := reader{Dialect: &d, variables: newVariables(), bound: map[int]bool{}}
	r.asked = map[*term.Term]*term.Term{}
	query = new(program.Query)
	if len(parsed.Phrases) == 0 {
		r.fail(clif.Position{File: file}, "not-a-clause", "the query is empty")
	}
	for _, p := range parsed.Phrases {
		if p.Kind != clif.PhraseSentence {
			r.fail(p.Position, "not-a-clause", "a query must be a sentence")
			continue
		}
		// Each sentence numbers its bindings anew.
		clear(r.byIndex)
		r.checkUnrestricted(p.Sentence)
		query.Body = r.body(query.Body, p.Sentence)
	}
	r.checkDefined(query.Body)
	for _, found := range r.diagnostics {
		found.Source = parsed.Line(found.Position.Line)
		diagnostics = append(diagnostics, found)
	}
	if len(r.diagnostics) > 0 {
		return nil, nil, diagnostics
	}
	for _, variable := range r.asked {
		query.Variables = append(query.Variables, variable)
	}
	slices.SortFunc(query.Variables, func(a, b *term.Term) int { return a.Index() - b.Index() })
	for _, variable := range query.Variables {
		names = append(names, r.spellings[variable.Index()])
	}
	return query, names, diagnostics
}

// checkUnrestricted refuses the binding (x T), whose meaning (T x) is no atom of a program.
func (r *reader) checkUnrestricted(s *clif.Sentence) {
	if slices.ContainsFunc(s.Bindings, func(b clif.Binding) bool { return b.Restriction != nil || len(b.Within) > 0 }) {
		r.fail(s.Position, "not-a-clause", "the variables of a program cannot be restricted")
	}
	for _, operand := range s.Operands {
		r.checkUnrestricted(operand)
	}
}

// root returns the innermost head of an embedded term.
func root(t *term.Term) *term.Term {
	for t.Head() != nil {
		t = t.Args()[0]
	}
	return t
}

// checkDefined reports the strategies that no clause can be for, whatever their arguments are.
func (r *reader) checkDefined(body []program.Literal) {
	defined := []string{identity.Text()}
	for _, s := range r.strategies {
		if !root(s).Ground() {
			return
		}
		defined = append(defined, Extract(root(s)).String())
	}
	for _, l := range body {
		name := Extract(root(l.Strategy))
		if !name.Ground() || slices.Contains(defined, name.String()) {
			continue
		}
		hint := ""
		if nearest, slip := spelling.Nearest(name.String(), defined); slip {
			hint = "; did you mean " + nearest + "?"
		}
		r.fail(l.Position, "undefined-strategy", "no clause defines the strategy %s%s", name.String(), hint)
	}
}
