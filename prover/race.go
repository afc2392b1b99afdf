package prover

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/clreason/clreason/internal/tuning"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/structure"
)

// findings are what the searches came to. Only reused, defined and noFiniteModel have been checked.
type findings struct {
	reused        *structure.Structure
	defined       *structure.Defined
	noFiniteModel string
	models        model.Outcome
	refutations   portfolio.Outcome
}

// search tries what is quick, and then races the searches.
func (q question) search(ctx context.Context, problem *logic.Problem) (findings, error) {
	if q.instruments.Strategy != "" {
		found, err := q.race(ctx, problem, nil)
		found.models.GaveUp = "only one strategy was to run"
		return found, err
	}
	if restated := asRestated(ctx, problem); restated.Proof != nil {
		return findings{refutations: restated}, nil
	}
	// With sentences set aside, a model could only end the search early, and in a large theory it will not.
	if len(q.theory.SetAside) > 0 && len(problem.Premises) > portfolio.LargeTheory {
		found, err := q.race(ctx, problem, nil)
		found.models.GaveUp = setAsideReason(len(q.theory.SetAside))
		return found, err
	}
	first, cancel := partOfTime(ctx, 2)
	defer cancel()
	if s := q.pool.reuseDefined(first, q.theory); s != nil {
		return findings{defined: s}, nil
	}
	if q.theory.Arithmetic != nil { // The numbers are infinitely many.
		return q.race(ctx, problem, nil)
	}
	finder := model.NewFinder(problem, q.memory/4, q.board)
	if s := q.pool.reuse(first, q.theory, finder); s != nil {
		return findings{reused: s}, nil
	}
	if hasManyFacts(q.theory) {
		if s := finder.BuildOnce(pace.New(first)); s != nil {
			return findings{models: model.Outcome{Structure: s, Hard: true}}, nil
		}
	}
	return q.race(ctx, problem, finder)
}

// A race is searches that run side by side. The first with an answer stops the others.
type race struct {
	question
	problem *logic.Problem
	tasks   []pace.Task
	stop    context.CancelFunc
	// timeLimit is what was left at the start, or a long time.
	timeLimit time.Duration
	// headStart ends when the searches for an infinite model may take their full share.
	headStart    context.Context //nolint:containedctx // It is a timer that can be cut short.
	endHeadStart context.CancelFunc

	mutex sync.Mutex
	findings
	// built is a model from any search but the main one, and helped a proof that lemmas led to.
	built  *structure.Structure
	helped portfolio.Outcome
	// isConsistent ends the provers, and isInfinite the searches for a finite model.
	isConsistent, isInfinite atomic.Bool
}

// race runs the provers, and the finder unless it is nil, until one has an answer or all have ended.
func (q question) race(ctx context.Context, problem *logic.Problem, finder *model.Finder) (findings, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	r := &race{question: q, problem: problem, stop: stop, timeLimit: time.Hour}
	if deadline, ok := ctx.Deadline(); ok {
		r.timeLimit = time.Until(deadline)
	}
	r.headStart, r.endHeadStart = context.WithTimeout(context.Background(), headStartTime)
	defer r.endHeadStart()
	provers := q.jobs
	if finder != nil {
		r.addModelSearches(finder)
		provers = max(provers-1, 1)
	} else if q.theory.Arithmetic != nil && q.instruments.Strategy == "" {
		r.addInfiniteSearches(0)
	}
	options := portfolio.Options{Cores: provers, Memory: q.memory / 2, Board: q.board, Instruments: q.instruments}
	searches, err := portfolio.New(problem, options)
	if err != nil {
		return findings{}, err
	}
	outcomes := make([]portfolio.Outcome, provers)
	for i := range provers {
		r.add(1, func(p *pace.Pacer) {
			p.StopWhen(r.isConsistent.Load)
			if outcomes[i] = searches.Run(p, i); outcomes[i].Proof != nil {
				stop()
			} else if outcomes[i].Saturated {
				time.AfterFunc(q.grace, stop)
				time.AfterFunc(q.grace/10, r.endHeadStart) // There is a model, so every search for one is worth its time.
			}
		})
	}
	if lemmas := q.pool.lemmasOf(q.theory); q.denial != nil && len(lemmas) > 0 && q.instruments.Strategy == "" {
		r.add(0.5, func(p *pace.Pacer) {
			if r.helped = q.proveByLemmas(p, problem, lemmas); r.helped.Proof != nil {
				stop()
			}
		})
	}
	err = pace.Run(ctx, q.jobs, r.tasks...)
	if r.refutations = searches.Merge(outcomes); r.refutations.Proof == nil && r.helped.Proof != nil {
		r.refutations = r.helped
	}
	if r.models.Structure == nil && r.built != nil {
		r.models.Structure, r.models.Hard = r.built, true
	}
	if r.noFiniteModel != "" {
		r.models = model.Outcome{GaveUp: "there is no finite model, since " + r.noFiniteModel}
	}
	// A finite model is more likely to serve the next question, unless there is none.
	if r.defined != nil && (r.noFiniteModel != "" || q.theory.Arithmetic != nil) && q.denial == nil {
		q.pool.seedDefined(r.defined)
	}
	return r.findings, err
}

func (r *race) add(share float64, run func(*pace.Pacer)) {
	r.tasks = append(r.tasks, pace.Task{Share: share, Run: run})
}

func (r *race) addModelSearches(finder *model.Finder) {
	share := 1.0
	if r.denial != nil { // Most goals are true, and most countermodels are small.
		share = 0.4
	}
	addBuilder := func(name string, share float64, build func(*pace.Pacer) *structure.Structure) {
		r.add(share, func(p *pace.Pacer) {
			p.StopWhen(r.isInfinite.Load)
			s := build(p)
			if r.tellOfModel(name, p, s != nil); s != nil {
				r.mutex.Lock()
				defer r.mutex.Unlock()
				r.built = s
				r.stop()
			}
		})
	}
	if known := r.pool.models(); len(known) > 0 {
		addBuilder("model repair", 1, func(p *pace.Pacer) *structure.Structure {
			return finder.Repair(p, known[0].Structure)
		})
	}
	r.add(share, func(p *pace.Pacer) {
		p.StopWhen(r.isInfinite.Load)
		defer r.endHeadStart()
		r.models = finder.Find(p)
		r.board.Trying.Store(0)
		if r.tellOfModel("model finder", p, r.models.Structure != nil); r.models.Structure != nil {
			r.stop()
		}
	})
	for seed := range uint64(r.jobs / 2) {
		addBuilder("model builder", 2*share, func(p *pace.Pacer) *structure.Structure { return finder.Build(p, seed+1) })
	}
	r.addInfiniteSearches(share)
}

func (r *race) tellOfModel(name string, p *pace.Pacer, isFound bool) {
	outcome := "gave up"
	if isFound {
		outcome = "model"
	} else if p.Stopped() {
		outcome = "stopped"
	}
	r.instruments.Tell(tuning.Search{Name: name, Outcome: outcome, Time: p.Used()})
}
