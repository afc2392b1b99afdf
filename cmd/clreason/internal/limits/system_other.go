//go:build !linux

package limits

func systemLimits() []uint64 { return nil }
