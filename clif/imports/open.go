package imports

// This file reads and parses each file once, for all the calls that want it.

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/supervise"
)

// open returns the file at path, or nil if ctx ends first. Reading stops, and is
// forgotten, when no call waits for it any more.
func (l *Loader) open(ctx context.Context, path string, notation Notation) *file {
	if ctx.Err() != nil {
		return nil
	}
	key := request{path, notation}
	l.mutex.Lock()
	f := l.files[key]
	if f == nil {
		if l.files == nil {
			l.files, l.streams = map[request]*file{}, map[string]*stream{}
		}
		reading, stop := context.WithCancel(context.WithoutCancel(ctx))
		f = &file{ready: make(chan struct{}), stop: stop, path: path, identity: path, notation: notation}
		l.files[key] = f
		go l.read(reading, f)
	}
	f.waiting++
	l.mutex.Unlock()
	select {
	case <-f.ready:
	case <-ctx.Done():
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	f.waiting--
	select {
	case <-f.ready:
		delete(l.streams, path)
		return f.parsed()
	default:
	}
	if f.waiting == 0 {
		f.stop()
		delete(l.files, key)
	}
	return nil
}

func (l *Loader) read(ctx context.Context, f *file) {
	defer close(f.ready)
	name := f.path
	if name == "-" {
		name = stdinName
	} else {
		f.identity = source.RealPath(f.path)
	}
	f.text = &clif.Text{File: name}
	f.line, f.position = f.text.Line, f.text.Position
	if l.KeepOutlines {
		f.outlines = map[*clif.Phrase]clif.Node{}
	}
	if fault := supervise.Contain(func() {
		data, err := l.contents(f.path)
		if err != nil {
			f.diagnostics = []clif.Diagnostic{unreadable(name, err)}
			return
		}
		if l.reuse(f, data) {
			return
		}
		f.arithmetic, f.tables = l.Arithmetic, l.Tables
		f.parse(ctx, name, data)
		f.index(f.text.Phrases, nil)
	}); fault != nil {
		f.text, f.titles, f.imports, f.slips = &clif.Text{File: name}, nil, nil, nil
		f.diagnostics = []clif.Diagnostic{internalError(name, fault)}
	}
}

func unreadable(name string, err error) clif.Diagnostic {
	d := clif.Diagnostic{Position: clif.Position{File: name}, Severity: clif.Error, Code: "unreadable-file"}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if d.Message = "cannot read the file: " + err.Error(); errors.Is(err, source.ErrTooLarge) {
		d.Code, d.Message = "too-large", err.Error()
	}
	return d
}

func (l *Loader) contents(path string) ([]byte, error) {
	if l.source != nil {
		return l.source(path)
	}
	if info, err := os.Stat(path); path != "-" && err == nil && info.Mode().IsRegular() {
		if info.Size() > source.MaxSize {
			return nil, source.ErrTooLarge
		}
		return os.ReadFile(path)
	}
	l.mutex.Lock()
	s, started := l.streams[path]
	if !started {
		s = &stream{done: make(chan struct{}), err: io.ErrUnexpectedEOF}
		l.streams[path] = s
	}
	l.mutex.Unlock()
	if started {
		<-s.done
	} else {
		defer close(s.done)
		s.data, s.err = l.drain(path)
	}
	return s.data, s.err
}

// A stream is what a pipe gave. Its fields are set before done is closed.
type stream struct {
	done chan struct{}
	data []byte
	err  error
}

// drain reads one byte past the limit, so that the parser sees that it was passed.
func (l *Loader) drain(path string) ([]byte, error) {
	input := l.Stdin
	if path != "-" {
		pipe, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = pipe.Close() }()
		input = pipe
	} else if input == nil {
		input = os.Stdin
	}
	return io.ReadAll(io.LimitReader(input, source.MaxSize+1))
}
