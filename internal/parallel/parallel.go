// Package parallel spreads independent work over the cores.
package parallel

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"

	"golang.org/x/sync/errgroup"
)

// Blocks calls work for each block of the given size from 0 to n. The blocks do
// not depend on the number of cores, so neither need the result. It stops early
// when ctx ends, and returns a panic as an error.
func Blocks(ctx context.Context, n, size int, work func(from, to int)) error {
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for from := 0; from < n && running.Err() == nil; from += size {
		group.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
				}
			}()
			work(from, min(from+size, n))
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}
