// Package imports turns CLIF, SUO-KIF and TPTP files into a theory: it follows their
// imports, and spells out modules, restrictions, sorts and other abbreviations.
// It reads only local files, and never fetches anything.
package imports

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/tptp"
	"github.com/clreason/clreason/internal/source"
)

// A Mapping says that an import whose name starts with Prefix is the file at the
// rest of that name under Dir.
type Mapping struct{ Prefix, Dir string }

// A Loader loads theories. It parses each file once, and does not notice later
// changes to it. The zero value is ready for use, and is safe for concurrent use
// as long as its fields stay as they are.
type Loader struct {
	// ImportMap is tried before any other place, longest prefix first.
	ImportMap []Mapping
	// SingleUniverse puts every name in the domain of discourse.
	SingleUniverse bool
	// From is the notation of the files that are given to Load. If it is empty, and
	// for imported files, a name that ends in .kif or .tq means KIF, one that ends in
	// .p, .ax or .tptp means TPTP, and any other CLIF. What TPTP includes is TPTP.
	From Notation
	// NoSortGuards leaves the sentences of SUO-KIF as they are written, whatever
	// sorts are declared.
	NoSortGuards bool
	// Stdin is what the path "-" reads. If it is nil, that is os.Stdin.
	Stdin io.Reader

	mutex sync.Mutex
	files map[request]*file
	// listings holds the files under each folder that was searched for a suggestion.
	listings map[string][]string
}

// A request is a file to be read in one notation.
type request struct {
	path     string
	notation Notation
}

// stdinName is the file name in the positions of what was read from Stdin.
const stdinName = "<stdin>"

// A file is a parsed file. Its fields are set before ready is closed, and never change.
type file struct {
	ready chan struct{}
	// path is as the user or the importer spelt it, and identity is the same for all spellings.
	path, identity string
	notation       Notation
	text           *clif.Text
	// line returns a line of the file by its number.
	line        func(int) string
	diagnostics []clif.Diagnostic
	titles      []*clif.Phrase
	// holders gives the innermost titled text around each titled text, or nil.
	holders map[*clif.Phrase]*clif.Phrase
	imports []reference
	// queries are those of a .tq file.
	queries []*clif.Phrase
	// tptp is nil in any other notation.
	tptp *tptp.Text
}

// A reference is an import, and the innermost titled text that holds it, or nil.
type reference struct{ phrase, holder *clif.Phrase }

// Load returns the theory that the files assert together with their imports.
// The path "-" stands for Stdin. The theory is nil if any diagnostic is an error.
// If ctx ends first, both results are nil.
//
// Theories from one Loader share sentences, which the caller must not change.
func (l *Loader) Load(ctx context.Context, paths ...string) (*clif.Theory, []clif.Diagnostic) {
	return newClosure(l).load(ctx, paths)
}

func (c *closure) load(ctx context.Context, paths []string) (*clif.Theory, []clif.Diagnostic) {
	roots := c.gather(ctx, paths)
	var theory *clif.Theory
	if ctx.Err() == nil && !clif.HasErrors(c.diagnostics) {
		theory = c.assert(ctx, roots)
	}
	switch {
	case ctx.Err() != nil:
		return nil, nil
	case clif.HasErrors(c.diagnostics):
		return nil, c.diagnostics
	}
	return theory, c.diagnostics
}

// open returns the file at path, or nil if ctx ends first. Reading goes on in
// the background then, since another call may be waiting for the same file.
func (l *Loader) open(ctx context.Context, path string, notation Notation) *file {
	l.mutex.Lock()
	f := l.files[request{path, notation}]
	if f == nil {
		if l.files == nil {
			l.files = map[request]*file{}
		}
		f = &file{ready: make(chan struct{}), path: path, identity: path, notation: notation}
		l.files[request{path, notation}] = f
		go l.read(f)
	}
	l.mutex.Unlock()
	select {
	case <-f.ready:
		return f
	case <-ctx.Done():
		return nil
	}
}

func (l *Loader) read(f *file) {
	defer close(f.ready)
	name := f.path
	if name == "-" {
		name = stdinName
	} else {
		f.identity = identify(f.path)
	}
	f.text = &clif.Text{File: name}
	f.line = f.text.Line
	// No caller can recover a panic of this goroutine, which would end the process.
	defer func() {
		if p := recover(); p != nil {
			f.text, f.titles, f.imports = &clif.Text{File: name}, nil, nil
			f.diagnostics = []clif.Diagnostic{{
				Position: clif.Position{File: name}, Severity: clif.Error, Code: "internal-error",
				Message: fmt.Sprintf("a fault in clreason, not in this file, prevents reading it; please report it: panic: %v", p),
			}}
		}
	}()
	data, err := l.contents(f.path)
	if err != nil {
		f.diagnostics = []clif.Diagnostic{unreadable(name, err)}
		return
	}
	f.parse(name, data)
	f.index(f.text.Phrases, nil)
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

// contents reads one byte past the limit, so that Parse sees that it was passed.
func (l *Loader) contents(path string) ([]byte, error) {
	input := l.Stdin
	if path != "-" {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			if info.Size() > source.MaxSize {
				return nil, source.ErrTooLarge
			}
			return os.ReadFile(path)
		}
		stream, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = stream.Close() }()
		input = stream
	} else if input == nil {
		input = os.Stdin
	}
	return io.ReadAll(io.LimitReader(input, source.MaxSize+1))
}

func identify(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (f *file) index(phrases []*clif.Phrase, holder *clif.Phrase) {
	for _, p := range phrases {
		switch p.Kind {
		case clif.PhraseImport:
			f.imports = append(f.imports, reference{p, holder})
		case clif.PhraseTitle:
			if f.holders == nil {
				f.holders = map[*clif.Phrase]*clif.Phrase{}
			}
			f.titles, f.holders[p] = append(f.titles, p), holder
			f.index(p.Body, p)
		default:
			f.index(p.Body, holder)
		}
	}
}
