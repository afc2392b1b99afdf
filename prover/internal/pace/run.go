package pace

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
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
			defer func() {
				if cause := recover(); cause != nil {
					errs[i] = fmt.Errorf("%v\n%s", cause, debug.Stack())
					cancel()
				}
			}()
			if !p.Stop(1) {
				task.Run(p)
			}
		})
	}
	group.Wait()
	return errors.Join(errs...)
}
