package prover

import (
	"cmp"
	"context"
	"math"
	"runtime"

	"github.com/clreason/clreason/internal/tuning"
	"github.com/clreason/clreason/prover/internal/progress"
)

// Options control a search. The zero value is ready to use.
type Options struct {
	// Jobs is the number of cores to use; 0 means all.
	Jobs int
	// Memory is about the bytes that are there to use; 0 means 4 GiB. The searches for
	// a model size themselves by it. It is no hard limit: for that, end the context.
	Memory int64
	// Progress, unless nil, is kept up to date while the search runs.
	Progress *Progress
}

// Progress tells someone who is waiting what a search has reached. The zero
// value is ready to use, and is safe for concurrent use.
type Progress struct{ board progress.Board }

// String returns a few words on one line, such as "trying size 7, 1200 clauses", or "".
func (p *Progress) String() string { return p.board.String() }

// resources are what the searches for one question may use.
type resources struct {
	jobs, memory int
	board        *progress.Board
	instruments  tuning.Instruments
	// pool is nil for a question that is to start from nothing, and to leave nothing behind.
	pool *pool
}

func (o Options) resources(ctx context.Context) resources {
	memory := int(min(cmp.Or(max(o.Memory, 0), 4<<30), math.MaxInt))
	r := resources{jobs: o.Jobs, memory: memory, board: &cmp.Or(o.Progress, new(Progress)).board}
	r.instruments = tuning.Of(ctx)
	if r.jobs <= 0 {
		r.jobs = runtime.GOMAXPROCS(0)
	}
	return r
}

// aside returns the resources for a question about a small part of the theory, such as a core.
func (r resources) aside() resources {
	return resources{jobs: r.jobs, memory: r.memory, board: new(progress.Board)}
}
