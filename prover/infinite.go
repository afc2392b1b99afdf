package prover

// Two searches start once small finite models have failed: one for a model that is given by formulas,
// and one for a proof that no model is finite, which ends the searches for those.

import (
	"context"
	"errors"
	"time"

	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/model/infinite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

const (
	// After glanceDelay the search for an infinite model gets glanceTime, and then waits for the end of the model finder's head start.
	glanceDelay, glanceTime = 30 * time.Millisecond, 5 * time.Millisecond
	// leastTime is what it gets in all while there may be a finite model, unless an eighth of the time limit is more.
	leastTime = 700 * time.Millisecond
	// checkTime is what the checker gets for one candidate, beside as much as the search has used.
	checkTime = time.Second
	// finiteGrace is how long the model finder goes on after an infinite model. A finite one can be listed and used again.
	finiteGrace = time.Second
)

// addInfiniteSearches takes the model finder and its share. With arithmetic there is none.
func (r *race) addInfiniteSearches(finder *model.Finder, share float64) {
	if infinite.Applies(r.theory) {
		r.add(share, func(p *pace.Pacer) { r.findInfiniteModel(p, finder, share) })
	} else if finder == nil {
		r.models.GaveUp = "a model with numbers is only sought for a small theory without markers"
	}
	if finder != nil && len(r.theory.Axioms) <= mostForInfinity {
		r.add(share/2, func(p *pace.Pacer) {
			if p.Await(finder.Hard()) {
				r.refuteFiniteModels(p, time.Duration(share*float64(infinityTime)))
			}
		})
	}
}

func (r *race) findInfiniteModel(p *pace.Pacer, finder *model.Finder, share float64) {
	betweenTurns := func() {}
	if finder != nil {
		begin := make(chan struct{})
		defer time.AfterFunc(glanceDelay, func() { close(begin) }).Stop()
		if !p.Await(begin) {
			return
		}
		limit := time.Duration(share * float64(max(leastTime, r.timeLimit/8)))
		p.StopWhen(func() bool { return p.Used() > limit && !r.isInfinite.Load() })
		betweenTurns = func() {
			select {
			case <-finder.Hard():
			default:
				if p.Used() > glanceTime {
					p.Await(finder.Hard())
				}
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
		if finder == nil && !p.Stopped() {
			r.models.GaveUp = why
		}
		return
	}
	r.defined = s
	r.isConsistent.Store(true)
	if r.isInfinite.Load() || r.grace == 0 || finder == nil {
		r.stop()
		return
	}
	finder.MarkHard()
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
