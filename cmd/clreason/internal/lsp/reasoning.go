package lsp

// This file decides which question is worked on in the background. The document that was touched last
// goes first, and takes the place of any other. Its methods are called with the mutex held.

import (
	"context"
	"runtime/debug"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

const (
	// firstTry is the time that each of several lemmas gets before any gets more, so that a hard one holds up no easy one.
	firstTry = time.Second
	// After a search of longSearch or more, the memory that it took is given back to the system.
	longSearch = time.Second
)

// A question is whether a goal follows from a theory or, with no goal, whether the theory is consistent.
type question struct {
	revision *revision
	theory   *clif.Theory
	goal     *imports.Goal

	// answer is nil until there is one. isHard says that the first try gave none.
	answer *answer
	isHard bool
}

// A lane works on one question at a time.
type lane struct {
	// running is nil while it is idle.
	running *question
	stop    context.CancelFunc
}

// schedule puts each lane to the most urgent question of its kind.
func (s *server) schedule() {
	var check, lemma *question
	for _, d := range s.openDocuments() {
		r := d.revision
		if !r.isDue || len(r.questions) == 0 || s.OnDemand {
			continue
		}
		if check == nil {
			check = nextOf(r.questions[:1])
		}
		if lemma == nil {
			lemma = nextOf(r.questions[1:])
		}
	}
	s.assign(&s.checking, check)
	s.assign(&s.proving, lemma)
}

func nextOf(questions []*question) (next *question) {
	for _, q := range questions {
		if q.answer == nil && (next == nil || next.isHard && !q.isHard) {
			next = q
		}
	}
	return next
}

// assign takes nil for no question. A search that is stopped schedules again when it has let go of its memory.
func (s *server) assign(l *lane, q *question) {
	if l.running != nil && l.running != q {
		l.stop()
	}
	if l.running != nil || q == nil {
		return
	}
	ctx, stop := context.WithCancel(q.revision.ctx)
	l.running, l.stop = q, stop
	isBrief := q.goal != nil && !q.isHard && len(q.revision.questions) > 2
	s.spawn(func() {
		defer stop()
		limited, release := ctx, func() {}
		if isBrief {
			limited, release = context.WithTimeout(ctx, firstTry)
		}
		defer release()
		c := s.decide(limited, q, false)
		a := newAnswer(q, c)
		s.mutex.Lock()
		switch {
		case ctx.Err() != nil:
		case limited.Err() != nil && c.Verdict() == prover.Unknown:
			q.isHard = true
		default:
			s.record(q, a)
		}
		l.running = nil
		s.schedule()
		isIdle := s.checking.running == nil && s.proving.running == nil && ctx.Err() == nil
		s.mutex.Unlock()
		if isIdle && c.Elapsed >= longSearch {
			debug.FreeOSMemory()
		}
	})
}

// decide needs no mutex.
func (s *server) decide(ctx context.Context, q *question, explain bool) *result.Check {
	r := q.revision
	runner := job.Runner{Loader: r.snapshot.loader, Governor: s.Governor, Shared: r.document.shared, Explain: explain}
	return runner.Decide(ctx, q.theory, q.goal)
}

// record shows an answer, unless it says less than the one that the question has.
func (s *server) record(q *question, a *answer) {
	if q.revision.ctx.Err() != nil || q.answer != nil && a.verdict == prover.Unknown {
		return
	}
	before := q.revision.marks()
	if q.answer = a; len(a.marks) > 0 || len(q.revision.marks()) != len(before) {
		s.publishAll(slices.Concat(before, q.revision.marks()))
	}
	s.refreshLenses()
}
