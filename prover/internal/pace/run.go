package pace

// This file runs several searches on a fixed number of cores.

import (
	"context"
	"errors"
	"sync"

	"github.com/clreason/clreason/internal/supervise"
)

// A Task is one search.
type Task struct {
	// Share scales the length of the task's turns; 1 is usual.
	Share float64
	Run   func(*Pacer)
}

// Run runs the tasks, at most cores of them at a time, and returns when all have
// ended. They get their first turns in order. A task that has the answer ends
// the others by cancelling ctx. A panic in a task ends them too, and is returned as an error.
func Run(ctx context.Context, cores int, tasks ...Task) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	tokens := make(chan struct{}, max(cores, 1))
	errs := make([]error, len(tasks))
	var group sync.WaitGroup
	for i, task := range tasks {
		p := New(ctx)
		p.cores, p.share, p.turn = tokens, task.Share, firstTurn
		p.acquire()
		group.Go(func() {
			defer p.release()
			if p.Stop(1) {
				return
			}
			if errs[i] = supervise.Contain(func() { task.Run(p) }); errs[i] != nil {
				cancel()
			}
		})
	}
	group.Wait()
	return errors.Join(errs...)
}
