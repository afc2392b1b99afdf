package job

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/rules/acd"
)

// A Rewriter applies one ACD program.
type Rewriter struct {
	Path     string
	MaxSteps int
	// Trace, unless nil, is shown each step. Record keeps the steps in the result instead.
	Trace  func(number int, step acd.Step)
	Record bool
	// Starting is called with the diagnostics of the input before the first step, and what it returns after the last.
	Starting func([]clif.Diagnostic) (stop func())
}

// Term rewrites a term that is given as text.
func (r Rewriter) Term(t Task, text string) *result.Rewrite {
	return r.goal(t, "<goal>", func() ([]byte, []clif.Diagnostic) { return []byte(text), nil })
}

// File rewrites the term in a file.
func (r Rewriter) File(t Task, path string) *result.Rewrite {
	return r.goal(t, fileName(path), func() ([]byte, []clif.Diagnostic) { return readRuleFile(path) })
}

func (r Rewriter) goal(t Task, name string, read func() ([]byte, []clif.Diagnostic)) *result.Rewrite {
	var program *acd.Program
	var goal *term.Term
	var diagnostics []clif.Diagnostic
	found := &result.Rewrite{Steps: new(0)}
	if !finishes(t.ctx, &found.Diagnosed, func() {
		program, diagnostics = parseFile(r.Path, acd.Parse)
		src, more := read()
		if program != nil && more == nil {
			goal, more = program.ParseGoal(name, src)
		}
		diagnostics = append(diagnostics, more...)
	}) {
		found.Reason = t.limit(whileReading)
		return found
	}
	var final *term.Term
	var steps int
	if found.Diagnose(diagnostics...); goal == nil || !r.apply(t, found, func(options acd.Options) (err error) {
		final, steps, err = program.Rewrite(t.ctx, goal, options)
		return err
	}) {
		return found
	}
	found.Steps = &steps
	var text string
	var whole bool
	if !finishes(t.overtime, &found.Diagnosed, func() { text, whole = result.TermText(final) }) {
		found.Reason = t.limit(", while printing")
	} else if found.Result = text; !whole {
		found.Reason = strings.TrimPrefix(found.Reason+", and the term is too long to print in full", ", and ")
	}
	return found
}

// Ontology rewrites the sentences of an ontology.
func (r Rewriter) Ontology(t Task, input Ontology) *result.OntologyRewrite {
	var program *acd.Program
	var theory *clif.Theory
	var aboutProgram, aboutTheory []clif.Diagnostic
	found := &result.OntologyRewrite{Rewrite: result.Rewrite{Steps: new(0)}}
	if !finishes(t.ctx, &found.Diagnosed, func() {
		program, aboutProgram = parseFile(r.Path, acd.Parse)
		theory, aboutTheory = input.theory(t.ctx)
	}) || t.ctx.Err() != nil {
		found.Reason = t.limit(whileReading)
		return found
	}
	found.Diagnose(slices.Concat(aboutProgram, aboutTheory)...)
	var rewritten *acd.Ontology
	var text string
	if program != nil && theory != nil && r.apply(t, &found.Rewrite, func(options acd.Options) (err error) {
		if rewritten, err = program.RewriteOntology(t.ctx, theory, options); rewritten.Text != nil {
			text = rewritten.Text.String()
		}
		return err
	}) {
		found.SetOntology(rewritten, text)
	}
	return found
}

// apply runs rewrite, and gives the result the limit that ended it, if one did.
// It reports whether rewrite has returned.
func (r Rewriter) apply(t Task, found *result.Rewrite, rewrite func(acd.Options) error) bool {
	defer r.Starting(found.Diagnostics)()
	var tracing supervise.Gate
	defer tracing.Close()
	options, number := acd.Options{MaxSteps: r.MaxSteps}, 0
	switch {
	case r.Record:
		options.Trace = func(step acd.Step) { tracing.Pass(func() { found.Record(step) }) }
	case r.Trace != nil:
		options.Trace = func(step acd.Step) { tracing.Pass(func() { number++; r.Trace(number, step) }) }
	}
	var err error
	switch {
	case !finishes(t.overtime, &found.Diagnosed, func() { err = rewrite(options) }):
		found.Steps, found.Reason = nil, t.limit(", and the result so far is too large to print within the limit")
		return false
	case errors.Is(err, acd.ErrSteps):
		found.Reason = fmt.Sprintf("stopped at --max-steps %d", r.MaxSteps)
	case err != nil:
		found.Reason = cmp.Or(t.limit(""), err.Error())
	}
	return true
}
