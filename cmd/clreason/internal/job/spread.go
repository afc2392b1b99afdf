package job

import (
	"context"
	"iter"
	"sync"
	"sync/atomic"
)

// Spread does work on the items, starting them in order, and yields each result
// as soon as it is known. Each call of work is told its share of the cores. Once
// ctx ends no more items start, but those that have started are still yielded.
func Spread[Item, Result any](
	ctx context.Context, items []Item, cores int,
	work func(ctx context.Context, item Item, cores int) Result,
) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		var (
			next    atomic.Int64
			group   sync.WaitGroup
			results = make(chan Result)
			workers = min(cores, len(items))
		)
		for range workers {
			group.Go(func() {
				for i := next.Add(1) - 1; i < int64(len(items)) && ctx.Err() == nil; i = next.Add(1) - 1 {
					results <- work(ctx, items[i], cores/workers)
				}
			})
		}
		go func() {
			group.Wait()
			close(results)
		}()
		wanted := true
		for result := range results {
			if wanted = wanted && yield(result); !wanted {
				cancel()
			}
		}
	}
}

// InOrder is like [Spread], but holds each result back until those before it have been yielded.
func InOrder[Item, Result any](
	ctx context.Context, items []Item, cores int,
	work func(ctx context.Context, item Item, cores int) Result,
) iter.Seq[Result] {
	type numbered struct {
		number int
		result Result
	}
	numbers := make([]int, len(items))
	for i := range numbers {
		numbers[i] = i
	}
	return func(yield func(Result) bool) {
		waiting, next := map[int]Result{}, 0
		for n := range Spread(ctx, numbers, cores, func(ctx context.Context, i, cores int) numbered {
			return numbered{i, work(ctx, items[i], cores)}
		}) {
			waiting[n.number] = n.result
			for r, known := waiting[next]; known; r, known = waiting[next] {
				delete(waiting, next)
				if next++; !yield(r) {
					return
				}
			}
		}
	}
}
