//go:build !unix

package main

import (
	"errors"
	"fmt"
	"os"
)

func peakMemory(*os.ProcessState) (int64, error) {
	return 0, fmt.Errorf("measuring peak memory: %w", errors.ErrUnsupported)
}
