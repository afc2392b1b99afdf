package ontology

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// A Program is what rewrites an ontology.
type Program struct {
	Engine *engine.Program
	// Rules are those that Engine was compiled from.
	Rules []engine.Rule
	// Show prints a term, and Name a rule, for a message.
	Show func(*term.Term) string
	Name func(rule int) string
}

// A Result is a rewritten theory.
type Result struct {
	// Text is nil if a diagnostic is an error.
	Text        *clif.Text
	Diagnostics []clif.Diagnostic
	Steps       int
	// Each axiom is kept as it was, is changed, or has left no sentence.
	Kept, Changed, Removed []*clif.Axiom
}

type run struct {
	*Program
	options engine.Options
	cares   []care
	goal    *term.Term
	origins origins
	steps   int
}

// An escape is a step that takes a variable out of its scope.
type escape struct {
	rule     int
	variable *term.Term
}

func (e *escape) Error() string { return e.variable.Text() + " escapes from its quantifier" }

// Rewrite returns the normal form of the theory. If a limit ends the run, it returns
// the result so far and that limit's error.
func (p *Program) Rewrite(ctx context.Context, theory *clif.Theory, options engine.Options) (*Result, error) {
	r := &run{Program: p, options: options}
	for _, rule := range p.Rules {
		r.cares = append(r.cares, careFor(rule))
	}
	var sources term.Hedge
	sources, r.origins = encode(theory.Axioms)
	r.goal = join(engine.And, truth, sources)
	limit, fault := r.normalise(ctx)
	result := &Result{Steps: r.steps}
	if fault != nil {
		result.Diagnostics = []clif.Diagnostic{r.diagnose(fault, theory, -1)}
		return result, limit
	}
	r.write(result, theory, sources)
	return result, limit
}

// normalise rewrites in rounds, and leaves the goal named by height. A round that
// ends by itself is followed by another if that naming shows the rules something new.
func (r *run) normalise(ctx context.Context) (limit, fault error) {
	// A new round would forget the history, and propagate everything again.
	propagates := slices.ContainsFunc(r.Rules, func(rule engine.Rule) bool { return rule.Propagates })
	if err := r.rename(false); err != nil {
		return nil, err
	}
	for apart, start := false, 0; ; {
		cut, err := r.round(ctx)
		if _, escaped := errors.AsType[*escape](err); escaped {
			return nil, err
		}
		last := r.goal
		if fault = r.rename(cut && err == nil); fault != nil || err != nil {
			return err, fault
		}
		if !cut {
			if propagates || r.steps == start || !apart && term.Equal(last, r.goal) {
				return nil, nil
			}
			start = r.steps
		}
		apart = cut
	}
}

func (r *run) rename(apart bool) error {
	goal, known, err := rename(r.goal, r.origins, apart)
	if err == nil {
		r.goal, r.origins = goal, known
	}
	return err
}

// round rewrites the goal until it is normal, a limit is reached, or it is cut short
// because the variables must be named apart.
func (r *run) round(ctx context.Context) (cut bool, err error) {
	options := r.options
	if options.MaxSteps > 0 {
		options.MaxSteps -= r.steps
	}
	spent := r.options.MaxSteps > 0 && options.MaxSteps == 0
	watched, cancel := context.WithCancel(ctx)
	defer cancel()
	var accepted int
	if spent || slices.Max(append(r.cares, none)) != none {
		options.Trace = func(step engine.Step) {
			if cut {
				return
			}
			verdict, escaped := proceed, (*term.Term)(nil)
			if spent {
				verdict, err = renameBefore, engine.ErrSteps
			} else if c := r.cares[step.Rule]; c != none && !step.InGuard {
				verdict, escaped = judge(step, c, r.origins)
			}
			if escaped != nil {
				err = &escape{step.Rule, escaped}
			}
			if verdict != renameBefore {
				if accepted++; r.options.Trace != nil {
					r.options.Trace(step)
				}
			}
			if cut = verdict != proceed || err != nil; cut {
				cancel()
			}
		}
	}
	goal, steps, limit := r.Engine.Normalise(watched, r.goal, options)
	if !cut {
		r.goal, r.steps = goal, r.steps+steps
		return false, limit
	}
	// The engine does not stop at once, but it is deterministic: the accepted steps are taken again.
	if r.steps += accepted; accepted > 0 && err == nil {
		r.goal, steps, _ = r.Engine.Normalise(context.WithoutCancel(ctx), r.goal, engine.Options{MaxSteps: accepted})
		if steps != accepted {
			return true, fmt.Errorf("the engine repeated %d of its %d steps", steps, accepted)
		}
	}
	if err == nil {
		err = ctx.Err()
	}
	return true, err
}

// diagnose places a fault at the axiom that it comes from, which is -1 if that is not known.
func (r *run) diagnose(fault error, theory *clif.Theory, origin int) clif.Diagnostic {
	d := clif.Diagnostic{Position: wholeOf(theory), Severity: clif.Error, Code: "not-a-sentence", Message: fault.Error()}
	var part *term.Term
	if e, ok := errors.AsType[*escape](fault); ok {
		part, d.Code = e.variable, "escaped-variable"
		d.Message = fmt.Sprintf("%s takes the variable %s out of the scope of its quantifier",
			r.Name(e.rule), r.Show(part))
	} else if e, ok := errors.AsType[*sentence.Error](fault); ok {
		const maxLeaves = 16
		quoted := r.Show(program.Functor(e.Part)) + "(…)"
		if part = e.Part; part.Weight() <= maxLeaves {
			quoted = r.Show(part)
		}
		d.Message = "a result is not a sentence: " + quoted + " " + e.Reason
	}
	if i, ok := r.origins[part]; ok {
		origin = i
	}
	if origin >= 0 {
		d.Position = theory.Axioms[origin].Position
	}
	return d
}
