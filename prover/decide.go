package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
	"github.com/clreason/clreason/prover/internal/uses"
)

// graceFor returns how long the model finder goes on after a saturation. A model
// can be checked and shown, so it is the better answer if it comes soon. One with
// automata takes longer to find.
func graceFor(theory *clif.Theory) time.Duration {
	if hasMarkers(theory) {
		return 2 * time.Second
	}
	return 100 * time.Millisecond
}

func hasMarkers(theory *clif.Theory) bool {
	for t := range uses.Applications(theory.Axioms) {
		if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
			return true
		}
	}
	return false
}

const mostGiven = 200

// A question is whether a theory has a model.
type question struct {
	theory *clif.Theory
	// denial, if it is among the axioms, is a negated goal, at which the searches aim.
	denial *clif.Axiom
	resources
	grace time.Duration
}

// A decision is what the searches found out about a theory. Its evidence has been checked.
type decision struct {
	question
	// problem is the translation of the theory.
	// With a proof, it is the part that was searched, unfolded as unfolding says.
	problem   *logic.Problem
	unfolding translate.Unfolding
	elapsed   time.Duration

	// At most one of proof, model and saturated is set. If none is, reason says why.
	proof     *proof.Proof
	core      []*clif.Axiom
	model     interpretation
	saturated bool
	reason    string
	// noFiniteModel says why every model is infinite, or is "".
	noFiniteModel string
	// exhausted: every search gave up, so more time would not help.
	exhausted bool
}

func (d *decision) consistent() bool { return d.model != nil || d.saturated }

func decide(ctx context.Context, q question) (*decision, error) {
	start := time.Now()
	if len(q.theory.SetAside) == 0 && q.theory.Arithmetic == nil && hasManyFacts(q.theory) {
		if s := modelOfOne(ctx, q.theory); s != nil {
			return &decision{question: q, model: finiteModel{newPooledModel(s)}, elapsed: time.Since(start)}, nil
		}
	}
	d := &decision{question: q, problem: translate.Theory(pace.New(ctx), q.theory)}
	if d.problem == nil {
		d.reason = stoppedEarly(ctx)
		return d, nil
	}
	q.aim(d.problem)
	q.board.Reset(len(q.theory.Axioms))
	var found findings
	var err error
	problem := d.problem
	fault := await(ctx, func() { found, err = q.search(ctx, problem) })
	if errors.Is(fault, supervise.ErrAbandoned) {
		d.reason = stoppedMidway(ctx)
		return d, nil
	}
	if err = cmp.Or(fault, err); err != nil {
		return nil, fmt.Errorf("a search failed: %w", err)
	}
	d.elapsed, d.noFiniteModel = time.Since(start), found.noFiniteModel

	switch models, refutations := found.models, found.refutations; {
	case found.reused != nil:
		d.model = finiteModel{newPooledModel(found.reused)}
	case refutations.Proof != nil:
		d.problem, d.unfolding = refutations.Problem, refutations.Unfolding
		err = d.acceptProof(ctx, refutations.Proof)
	case models.Structure != nil:
		m := newPooledModel(models.Structure)
		if err = d.acceptModel(ctx, finiteModel{m}); err == nil && models.Hard {
			q.pool.keep(m)
		}
	case found.defined != nil:
		d.model = &DefinedModel{*found.defined, q.theory.Arithmetic}
	case refutations.Saturated:
		d.saturated = true
	default:
		d.reason, d.exhausted = q.whatWasTried(ctx, models, refutations), models.GaveUp != "" && refutations.GaveUp != ""
	}
	switch {
	case err == nil:
	case errors.Is(err, ctx.Err()):
		d.reason = whyStopped(ctx) + " while the evidence for a verdict was being checked"
	case errors.Is(err, certify.ErrTooLarge):
		d.reason = "a model was found, but " + certify.ErrTooLarge.Error()
	default:
		return nil, fmt.Errorf("the evidence failed its check: %w", err)
	}
	return d, nil
}

// aim marks the goal, and the premises that the user is likely to have added for this question.
func (q question) aim(problem *logic.Problem) {
	own := q.ownFiles(len(problem.Premises) > portfolio.LargeTheory)
	for i, premise := range problem.Premises {
		for _, a := range premise.Axioms {
			axiom := q.theory.Axioms[a]
			problem.Premises[i].Goal = problem.Premises[i].Goal || axiom == q.denial
			problem.Premises[i].Given = own[axiom.Position.File]
		}
	}
}

// ownFiles returns the goal's file and, in a large theory, the smallest files too.
// Together they have less than a tenth of the axioms.
func (q question) ownFiles(large bool) map[string]bool {
	sizes := map[string]int{}
	for _, axiom := range q.theory.Axioms {
		sizes[axiom.Position.File]++
	}
	var files []string
	if large {
		bySize := func(a, b string) int { return cmp.Or(sizes[a]-sizes[b], strings.Compare(a, b)) }
		files = slices.SortedFunc(maps.Keys(sizes), bySize)
	}
	if q.denial != nil {
		files = slices.Insert(files, 0, q.denial.Position.File)
	}
	own, total := map[string]bool{}, 0
	for _, file := range files {
		// Beside the goal's own file, only so many axioms can all be near the question.
		size := total + sizes[file]
		if !own[file] && 10*size < len(q.theory.Axioms) && (size <= mostGiven || q.denial != nil && file == files[0]) {
			own[file], total = true, size
		}
	}
	return own
}

func (d *decision) acceptModel(ctx context.Context, m interpretation) error {
	err := m.check(ctx, d.theory)
	if err == nil {
		d.model = m
	}
	return err
}

func (d *decision) acceptProof(ctx context.Context, p *proof.Proof) error {
	axioms, err := certify.Proof(ctx, d.problem, p)
	if err != nil {
		return err
	}
	d.proof = p
	for _, i := range axioms {
		d.core = append(d.core, d.theory.Axioms[i])
	}
	return nil
}

func (q question) whatWasTried(ctx context.Context, models model.Outcome, refutations portfolio.Outcome) string {
	var parts []string
	if models.Refuted > 0 {
		parts = append(parts, fmt.Sprintf("no model up to size %d", models.Refuted))
	}
	if models.Tried != "" {
		parts = append(parts, models.Tried)
	}
	if models.GaveUp != "" {
		parts = append(parts, "the search for a model ended: "+models.GaveUp)
	} else if models.Refuted == 0 && models.Tried == "" {
		parts = append(parts, "no model found")
	}
	if refutations.GaveUp != "" {
		parts = append(parts, "no contradiction found, but "+refutations.GaveUp)
	} else {
		parts = append(parts, fmt.Sprintf("no contradiction among the consequences of %d clauses", refutations.Given))
	}
	if covered := q.board.Covered.Load(); covered > 0 {
		parts = append(parts, fmt.Sprintf("selections of related axioms covered %d of the %d", covered, len(q.theory.Axioms)))
	}
	tried := strings.Join(parts, "; ")
	if models.GaveUp != "" && refutations.GaveUp != "" {
		return tried
	}
	return whyStopped(ctx) + ": " + tried
}

func stoppedEarly(ctx context.Context) string { return whyStopped(ctx) + " before the search began" }

func stoppedMidway(ctx context.Context) string { return whyStopped(ctx) + " during the search" }

func whyStopped(ctx context.Context) string {
	// A pacer can see the deadline pass just before ctx does.
	if cause := context.Cause(ctx); cause != nil && !errors.Is(cause, context.DeadlineExceeded) {
		return cause.Error()
	}
	return "time ran out"
}
