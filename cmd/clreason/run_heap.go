package main

import "github.com/clreason/clreason/cmd/clreason/internal/limits"

// heapFloor is never read or written, so it takes no physical memory. The garbage
// collector paces itself by the live heap. A rule program often keeps little and
// allocates fast, and without a floor it would be collected every few milliseconds.
var heapFloor []byte //nolint:unused // being live is its whole job

func raiseHeapFloor(memory limits.Bytes) { heapFloor = make([]byte, min(8<<20, memory/64)) }
