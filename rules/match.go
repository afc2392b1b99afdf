package rules

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// Match reads a pattern, which may have alternatives, and a subject with no variables.
// It returns the query prox(cut) :: subject ==> pattern, whose answers are the matchers
// under the proximity relation of p. The query is nil if a diagnostic is an error.
//
// A cut of 1 is exact matching. One that is not above 0 and at most 1 is an error of the run.
func (p *Program) Match(pattern, subject string, cut float64) (*Query, []clif.Diagnostic) {
	if !(0 < cut && cut <= 1) {
		cut = 0 // a term cannot hold NaN or an infinity
	}
	sources := syntax.Sources{}
	q, diagnostics := sources.ParseMatch(pattern, subject, cut)
	if q == nil {
		return nil, diagnostics
	}
	// The answers are in the notation of rules, whatever that of p is.
	relation := &Program{program: &program.Program{Proximity: p.program.Proximity}}
	return &Query{query: q, program: relation, sources: sources, cut: cut}, diagnostics
}
