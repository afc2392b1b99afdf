package limits

import (
	"runtime"
	"runtime/debug"

	"golang.org/x/sys/unix"
)

// hugeRegion is how much of the heap is to have huge pages.
const hugeRegion = 128 << 20

// PreferHugePages is for work that allocates fast and follows pointers, which otherwise spends a sixth of its
// time on page faults and address translation. Many systems give transparent huge pages only on request, and
// Go makes none. So this takes a region of the heap, makes the request for it, and frees it untouched for reuse.
func (g *Governor) PreferHugePages() {
	if g.Memory < 16*hugeRegion {
		return
	}
	// A collection that found the region live would pace the next one by its size.
	percent := debug.SetGCPercent(-1)
	_ = unix.Madvise(make([]byte, hugeRegion), unix.MADV_HUGEPAGE) // a kernel that refuses gives ordinary pages
	runtime.GC()
	debug.SetGCPercent(percent)
}
