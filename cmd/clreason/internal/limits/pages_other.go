//go:build !linux

package limits

// PreferHugePages has an effect only on Linux.
func (*Governor) PreferHugePages() {}
