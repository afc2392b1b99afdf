package acd

import (
	"context"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/rules/acd/internal/ontology"
)

// An Ontology is the result of rewriting a theory.
type Ontology struct {
	// Text has the sentences in the order of the axioms that they come from, and then the
	// declarations that keep the domain of discourse. It is nil if a diagnostic is an error.
	Text        *clif.Text
	Diagnostics []clif.Diagnostic
	Steps       int
	// Each axiom of the theory is in one of these, unless Text is nil. An axiom is
	// removed if no sentence of Text can be traced to it.
	Kept, Changed, Removed []*clif.Axiom
}

// RewriteOntology rewrites the conjunction of the theory's axioms, so that each has the
// others as its context. docs/rewrite-ontologies.md says how rules see a sentence. If a
// limit comes first, it returns the result so far with the error that [Program.Rewrite] would.
func (p *Program) RewriteOntology(ctx context.Context, theory *clif.Theory, options Options) (*Ontology, error) {
	program := ontology.Program{Engine: p.engine, Rules: p.rules, Show: Format, Name: func(rule int) string {
		return fmt.Sprint("the rule at ", p.places[rule])
	}}
	r, err := program.Rewrite(ctx, theory, p.engineOptions(options))
	return (*Ontology)(r), err
}
