package limits

import "runtime/debug"

// UsualMemory is the default limit, where the system allows so much.
const UsualMemory = 4 * GiB

// systemShare is how much is used of what the system grants. The limit is measured and
// not imposed, so the process can pass it for a moment.
const systemShare = 0.75

// defaultMemory returns the least of UsualMemory and what the limits in force leave.
func defaultMemory() Bytes {
	limit := min(UsualMemory, Bytes(debug.SetMemoryLimit(-1))) // which GOMEMLIMIT has set
	for _, granted := range systemLimits() {
		limit = min(limit, Bytes(systemShare*min(float64(granted), 2*float64(UsualMemory))))
	}
	return max(limit/MiB*MiB, minMemory)
}
