package prover

// What the tableau leaves open goes to the usual searches. Most such inclusions are false, so
// many are denied at once: one model then refutes them all, and a refutation says which is true.

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/hierarchy"
	"github.com/clreason/clreason/prover/internal/locality"
)

const (
	// A question first gets firstLimit, on top of a multiple of what a model of the theory took.
	// Each pass has four times more.
	firstLimit = 200 * time.Millisecond
	// modelTime is for the first model, if the time is not limited.
	modelTime = 10 * time.Second
	// afterSaturation is the longest search for a model that is known to exist.
	afterSaturation = 2 * time.Second
	mostDenials     = 32
)

// An inquiry is the questions about one classifier's theory.
type inquiry struct {
	*classifier
	// modules is nil where relations cannot be taken to be empty.
	modules *locality.Index
	places  map[*clif.Axiom]int
	limit   time.Duration
	// tried has the questions of this pass that got no answer, and hopeless those that more time would not answer.
	tried, hopeless map[pair]bool
}

func (c *classifier) askOpenQuestions(ctx context.Context) error {
	if c.isInconsistent || c.isComplete() || expired(ctx) {
		return nil
	}
	q := &inquiry{
		classifier: c, places: map[*clif.Axiom]int{}, limit: modelTime,
		tried: map[pair]bool{}, hopeless: map[pair]bool{},
	}
	for i, a := range c.theory.Axioms {
		q.places[a] = i
	}
	if c.theory.Arithmetic == nil && !hasMarkers(c.theory) {
		q.modules = locality.NewIndex(c.theory)
	}
	start := time.Now()
	if deadline, ok := ctx.Deadline(); ok {
		q.limit = time.Until(deadline) / 3
	}
	if !c.hasModel && !c.skipsFirstModel {
		if _, err := q.ask(ctx, nil); err != nil {
			return err
		}
	}
	q.limit = firstLimit
	if c.hasModel {
		q.limit += 3 * time.Since(start)
	}
	for !q.isOver(ctx) {
		questions := q.next(ctx)
		if len(questions) == 0 {
			if len(q.tried) == 0 {
				break
			}
			q.limit, q.tried = 4*q.limit, map[pair]bool{}
		}
		for some := range slices.Chunk(questions, mostDenials) {
			if err := q.settle(ctx, some); err != nil {
				return err
			}
		}
	}
	return nil
}

func (q *inquiry) isOver(ctx context.Context) bool { return q.isInconsistent || expired(ctx) }

// next returns a question about each class that has one: whether it is empty, or else in the most
// general class that is open.
func (q *inquiry) next(ctx context.Context) (questions []pair) {
	for _, class := range q.fromTheTop() {
		isTried := func(upper int) bool { return q.tried[pair{class, upper}] || q.hopeless[pair{class, upper}] }
		if q.known.IsOpen(class, hierarchy.Nothing) && !isTried(hierarchy.Nothing) {
			questions = append(questions, pair{class, hierarchy.Nothing})
		} else if !q.onlyEmptiness && !expired(ctx) {
			if uppers := slices.DeleteFunc(q.known.Open(class), isTried); len(uppers) > 0 {
				questions = append(questions, pair{class, slices.MinFunc(uppers, q.byDepth)})
			}
		}
	}
	return questions
}

// settle answers the questions, or notes that they have been tried.
func (q *inquiry) settle(ctx context.Context, questions []pair) error {
	questions = slices.DeleteFunc(slices.Clone(questions), func(p pair) bool { return !q.known.IsOpen(p.lower, p.upper) })
	if len(questions) == 0 || q.isOver(ctx) {
		return nil
	}
	// With no model of the theory alone, only a proof is likely, and that is about one question.
	if q.hasModel || len(questions) == 1 {
		before := q.known.Changes
		isHopeless, err := q.ask(ctx, questions)
		switch {
		case err != nil:
			return err
		case q.known.Changes != before:
			return q.settle(ctx, questions)
		case len(questions) == 1 && isHopeless:
			q.hopeless[questions[0]] = true
			return nil
		case len(questions) == 1:
			q.tried[questions[0]] = true
			return nil
		}
	}
	half := len(questions) / 2
	if err := q.settle(ctx, questions[:half]); err != nil {
		return err
	}
	return q.settle(ctx, questions[half:])
}

// ask denies all the inclusions at once, and learns from the evidence.
func (q *inquiry) ask(ctx context.Context, questions []pair) (isHopeless bool, err error) {
	denials, axioms := lists.Map(questions, q.denial), q.theory.Axioms
	if q.modules != nil {
		axioms = q.modules.Module(denials...)
	}
	asked := question{
		theory: withAxioms(q.theory, slices.Concat(axioms, denials)), resources: q.resources, grace: afterSaturation,
	}
	if len(denials) == 1 {
		asked.denial = denials[0]
	}
	attempt, cancel := context.WithTimeout(ctx, q.limit)
	defer cancel()
	d, err := decide(attempt, asked)
	switch {
	case err != nil:
		return false, err
	case d.proof != nil:
		q.learnFromProof(d, questions, denials)
	case d.model != nil:
		if len(axioms) < len(q.theory.Axioms) {
			// The relations that a finite model lacks are empty. Another kind of model may not stretch so far.
			if err := d.model.check(ctx, withAxioms(q.theory, slices.Concat(q.theory.Axioms, denials))); err != nil {
				if _, isFinite := d.model.(finiteModel); isFinite {
					return false, unlessEnded(ctx, err)
				}
				q.modules = nil
				return q.ask(ctx, questions)
			}
		}
		q.hasModel = true
		for _, p := range questions {
			q.known.Separate(p.lower, p.upper)
		}
		if m, isFinite := d.model.(finiteModel); isFinite {
			err = q.learnFrom(ctx, m.pooledModel)
		}
	}
	return d.exhausted || d.saturated && q.limit > afterSaturation, err
}

func (q *inquiry) learnFromProof(d *decision, questions []pair, denials []*clif.Axiom) {
	var reason []int
	var refuted []pair
	for _, a := range d.core {
		if i := slices.Index(denials, a); i >= 0 {
			refuted = append(refuted, questions[i])
		} else {
			reason = append(reason, q.places[a])
		}
	}
	switch {
	case len(refuted) == 0:
		q.isInconsistent, q.contradiction = true, d.core
	case len(refuted) > 1: // One of them is true in each model, which settles none.
	case refuted[0].upper == hierarchy.Nothing:
		q.known.Empty(refuted[0].lower, reason)
	default:
		q.known.Include(refuted[0].lower, refuted[0].upper, reason)
	}
}
