//go:build unix

package unify_test

import (
	"syscall"
	"time"
)

// cpuTime returns what the process has used, which a busy machine disturbs less than wall time.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only on bad arguments
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
