package main

// What rewrite does with --ontology.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/rules/acd"
)

func (r *rewriter) rewriteOntology(t stint, input *ontologyInput) error {
	var program *acd.Program
	var theory *clif.Theory
	var aboutProgram, aboutTheory []clif.Diagnostic
	result := &report.OntologyRewrite{Rewrite: report.Rewrite{Steps: new(0)}}
	if !within(t.ctx, func() {
		program, aboutProgram = r.load()
		theory, aboutTheory = input.theory(t.ctx)
	}) || t.ctx.Err() != nil {
		result.Reason = whileReading(t.ctx)
		return r.finish(&result.Rewrite, result)
	}
	result.Diagnostics = slices.Concat(aboutProgram, aboutTheory)
	var rewritten *acd.Ontology
	var text string
	// Standard output is for CLIF alone, so the trace goes with the messages.
	if program != nil && theory != nil && r.apply(t, r.messages, &result.Rewrite, func(options acd.Options) (err error) {
		if rewritten, err = program.RewriteOntology(t.ctx, theory, options); rewritten.Text != nil {
			text = rewritten.Text.String()
		}
		return err
	}) {
		result.SetOntology(rewritten, text)
	}
	return r.finish(&result.Rewrite, result)
}
