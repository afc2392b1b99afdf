//go:build !unix

package unify_test

import "time"

// cpuTime returns 0 where it is not measured.
func cpuTime() time.Duration { return 0 }
