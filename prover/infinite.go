package prover

// Two searches start once small finite models have failed: one for a model that is given by formulas,
// and one for a proof that no model is finite, which ends the searches for those.

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/model/infinite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

const (
	// After glanceDelay the search for an infinite model gets glanceTime, and then waits until the
	// other searches have had their head start.
	glanceDelay, glanceTime, headStartTime = 30 * time.Millisecond, 5 * time.Millisecond, 400 * time.Millisecond
	// leastTime is what it gets in all while there may be a finite model, unless an eighth of the time limit is more.
	leastTime = 700 * time.Millisecond
	// checkTime is what the checker gets for one candidate, beside as much as the search has used.
	checkTime = time.Second
	// finiteGrace is how long the model finder goes on after an infinite model. A finite one can be listed and used again.
	finiteGrace = time.Second
)

// addInfiniteSearches takes the share of the model finder, which is 0 if there is none, as with arithmetic.
func (r *race) addInfiniteSearches(share float64) {
	if infinite.Applies(r.theory) {
		r.add(cmp.Or(share, 1), func(p *pace.Pacer) { r.findInfiniteModel(p, share) })
	} else if share == 0 {
		r.models.GaveUp = "a model with numbers is only sought for a small theory without markers"
	}
	if share > 0 && len(r.theory.Axioms) <= mostForInfinity {
		r.add(share/2, func(p *pace.Pacer) {
			if p.Await(r.headStart.Done()) {
				r.refuteFiniteModels(p, r.part(infinityTime, share))
			}
		})
	}
}

// part cuts a time down for a goal, and for a larger theory. There an infinite model is seldom the answer.
func (r *race) part(limit time.Duration, share float64) time.Duration {
	const usualAxioms = 40
	return time.Duration(float64(limit) * share * share * min(1, usualAxioms/float64(len(r.theory.Axioms)+1)))
}

func (r *race) findInfiniteModel(p *pace.Pacer, share float64) {
	betweenTurns := func() {}
	if share > 0 {
		begin, cancel := context.WithTimeout(r.headStart, glanceDelay)
		defer cancel()
		if !p.Await(begin.Done()) {
			return
		}
		limit := r.part(max(leastTime, r.timeLimit/8), share)
		p.StopWhen(func() bool { return p.Used() > limit && !r.isInfinite.Load() })
		betweenTurns = func() {
			if r.headStart.Err() == nil && p.Used() > glanceTime {
				p.Await(r.headStart.Done())
			}
		}
	}
	why := "no simple model with numbers fits"
	s := infinite.Find(p, r.theory, betweenTurns, func(s *structure.Defined) bool {
		err := defined.Model(pacedContext{context.Background(), p, checkTime + 2*p.Used()}, r.theory, s)
		if _, isOpen := errors.AsType[*defined.Undecided](err); isOpen {
			why = "the checker could not decide " + err.Error()
		}
		return err == nil
	})
	if r.tellOfModel("infinite model", p, s != nil); s == nil {
		if share == 0 && !p.Stopped() {
			r.models.GaveUp = why
		}
		return
	}
	r.defined = s
	r.isConsistent.Store(true)
	if r.isInfinite.Load() || r.grace == 0 || share == 0 {
		r.stop()
		return
	}
	r.endHeadStart()
	time.AfterFunc(finiteGrace, r.stop)
}

func (r *race) refuteFiniteModels(p *pace.Pacer, limit time.Duration) {
	if r.noFiniteModel = r.whyInfinite(p, limit); r.noFiniteModel != "" {
		if r.isInfinite.Store(true); r.isConsistent.Load() {
			r.stop()
		}
	}
}

// A pacedContext lets the checker take turns like a search, until the pacer has used so much time.
type pacedContext struct {
	context.Context //nolint:containedctx // It is one itself.
	pacer           *pace.Pacer
	until           time.Duration
}

func (c pacedContext) Err() error {
	if c.pacer.Stop(50) || c.pacer.Used() > c.until {
		return context.DeadlineExceeded
	}
	return nil
}
