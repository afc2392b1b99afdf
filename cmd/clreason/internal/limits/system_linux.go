package limits

import (
	"fmt"
	"os"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"golang.org/x/sys/unix"
)

// arena is the step in which Go's heap takes address space.
const arena = 64 << 20

// systemLimits returns what the machine, the control group and ulimit each leave for the heap.
func systemLimits() (limits []uint64) {
	var machine unix.Sysinfo_t
	if unix.Sysinfo(&machine) == nil {
		//nolint:unconvert // the width varies with the processor
		limits = append(limits, uint64(machine.Totalram)*uint64(machine.Unit))
	}
	if group, err := memlimit.FromCgroup(); err == nil {
		limits = append(limits, group)
	}
	// Go has mapped over a gigabyte before it allocates anything, and that counts towards these two.
	var addressSpace, data, other uint64
	for resource, mapped := range map[int]*uint64{unix.RLIMIT_AS: &addressSpace, unix.RLIMIT_DATA: &data} {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) != nil || limit.Cur == unix.RLIM_INFINITY {
			continue
		}
		pages, _ := os.ReadFile("/proc/self/statm") // Without it, nothing is taken off.
		_, _ = fmt.Sscan(string(pages), &addressSpace, &other, &other, &other, &other, &data)
		// Freed memory stays mapped, so a heap takes more address space than it ever holds.
		taken := *mapped*uint64(os.Getpagesize()) + arena
		limits = append(limits, (limit.Cur-min(taken, limit.Cur))*2/3)
	}
	return limits
}
