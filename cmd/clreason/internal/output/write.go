package output

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/clreason/clreason/internal/supervise"
)

// write gives path the contents that fill writes. If anything fails, a file that
// was there stays as it was. It follows a link and keeps a file's permissions. A
// device or pipe cannot be replaced, so it is written to directly.
func write(ctx context.Context, path string, fill func(io.Writer) error) error {
	var err error
	if old, missing := os.Stat(path); missing == nil && (!old.Mode().IsRegular() || isDescriptor(path)) {
		err = add(ctx, path, fill)
	} else {
		err = replace(path, old, fill)
	}
	if err == nil {
		return nil
	}
	// The name of the temporary file would mean nothing to the user.
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// lastWait is how long the reader of a pipe has to open it after Ctrl-C.
const lastWait = time.Second

func add(ctx context.Context, path string, fill func(io.Writer) error) error {
	overtime, cancel := supervise.Overtime(ctx, func(error) time.Duration { return lastWait })
	defer cancel()
	var f *os.File
	var err error
	if supervise.Run(overtime, func() { f, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0) }) != nil {
		return errors.New("nothing has opened this pipe for reading")
	}
	if err != nil {
		return err
	}
	return errors.Join(buffered(f, fill), f.Close())
}

// replace is given the file that is there, or nil.
func replace(path string, old fs.FileInfo, fill func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temporary := filepath.Join(filepath.Dir(path), ".clreason-"+rand.Text())
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		err = f.Chmod(old.Mode().Perm())
	}
	if err == nil {
		err = buffered(f, fill)
	}
	if err == nil {
		err = f.Sync()
	}
	if err = errors.Join(err, f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name()) // the first error is the one to report
	}
	return err
}

func buffered(f io.Writer, fill func(io.Writer) error) error {
	w := bufio.NewWriter(f)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}
