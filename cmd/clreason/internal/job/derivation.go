package job

import (
	"context"
	"fmt"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/rules"
)

// This file answers a query while it records the derivation.

// derivationBytes is the memory to allow for each object or found, with what it takes to show and save it.
const derivationBytes = 1200

// A Recording says what is to be done with a derivation, so that time can be kept for that.
type Recording struct {
	Text, Page, Save bool
	// MaxSize is the most objects and results, or 0.
	MaxSize int
}

// searchTime returns the part of the time left that the search may take.
func (r Recording) searchTime(left time.Duration) time.Duration {
	parts := time.Duration(1)
	if r.Text {
		parts++
	}
	if r.Page {
		parts++
	}
	if r.Save {
		parts += 5
	}
	return left / parts
}

// Expand reads a saved derivation, as a query that goes on where that stopped.
func (p *Program) Expand(t Task, path string) *Query {
	q := &Query{Result: new(result.Run), program: p}
	var d *rules.Derivation
	var err error
	switch {
	case !finishes(t.ctx, &q.Result.Diagnosed, func() { d, err = loadDerivation(t.ctx, path) }) || t.ctx.Err() != nil:
		q.Result.Reason = t.limit(whileReading)
	case err != nil:
		q.Result.Diagnose(clif.Diagnostic{
			Position: clif.Position{File: fileName(path)}, Severity: clif.Error, Code: "bad-derivation", Message: err.Error(),
		})
	default:
		d.Expand(p.Options)
		q.search = d
	}
	return q
}

func loadDerivation(ctx context.Context, path string) (*rules.Derivation, error) {
	saved, err := readWhole(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read this file: %w", err)
	}
	return rules.LoadDerivation(ctx, saved)
}

// Derive is like [Query.Stream], and returns the derivation. That is nil if a limit came in the middle of a step.
func (q *Query) Derive(t Task, r Recording, show func(line string) error) (*rules.Derivation, error) {
	d, resumed := q.search.(*rules.Derivation)
	if !resumed {
		d = q.query.Derive(q.program.Options)
		q.search = d
	}
	if deadline, ok := t.ctx.Deadline(); ok {
		var cancel func()
		t.ctx, cancel = context.WithTimeout(t.ctx, r.searchTime(time.Until(deadline)))
		defer cancel()
	}
	size, reason := r.MaxSize, fmt.Sprintf("stopped at --max-size %d", r.MaxSize)
	if fits := max(1, int(t.governor.Memory/derivationBytes)); size == 0 || fits < size {
		size, reason = fits, fmt.Sprintf("the memory limit of %s allows no larger derivation", t.governor.Memory)
	}
	d.SetMaxSize(size)
	err := q.Stream(t, show)
	if q.Result.Reason == rules.ErrDerivationSize.Error() {
		q.Result.Reason = reason
	}
	if t.overtime.Err() != nil && q.Result.Reason != "" {
		return nil, err
	}
	return d, err
}
