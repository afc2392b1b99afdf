package job

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/clreason/clreason/cmd/clreason/internal/batch"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/supervise"
)

// Merge puts files of results together. If ctx ends first, the error is [supervise.ErrAbandoned].
func Merge(ctx context.Context, files []string) (*result.Merged, error) {
	var merged *result.Merged
	var err error
	if fault := supervise.Run(ctx, func() {
		var merger batch.Merger
		for _, file := range files {
			if err = readResults(&merger, file); err != nil {
				return
			}
		}
		merged = merger.Finish()
	}); fault != nil {
		return nil, fault
	}
	return merged, err
}

func readResults(merger *batch.Merger, path string) error {
	if path == "-" {
		return merger.Read("<stdin>", os.Stdin)
	}
	file, err := os.Open(path)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", path, cause.Err)
	}
	defer func() { _ = file.Close() }() // it is only read
	return merger.Read(path, file)
}
