package lsp

import (
	"errors"
	"os"
	"slices"
	"sync"

	"go.lsp.dev/uri"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/internal/source"
)

// A snapshot is all files at one time: the editor's text for those that are open, and
// otherwise what was on disk when it was first wanted. It is safe for concurrent use.
type snapshot struct {
	loader *imports.Loader
	rules  lint.Rules
	linter *lint.Linter
	// unsaved takes the place of files on disk. Of two texts for one file, the first counts.
	unsaved []*text

	mutex sync.Mutex
	texts map[string]*text
}

// newSnapshot keeps what the loader has parsed, as far as it is still true.
func newSnapshot(loader *imports.Loader, rules lint.Rules, unsaved []*text) *snapshot {
	s := &snapshot{rules: rules, unsaved: unsaved, texts: map[string]*text{}}
	for _, t := range slices.Backward(unsaved) {
		s.texts[t.path] = t
	}
	s.loader = loader.Revise(s.read)
	s.linter = lint.New(s.loader, rules, nil)
	return s
}

// with returns the snapshot as it would be with other texts for some files.
func (s *snapshot) with(texts ...*text) *snapshot {
	return newSnapshot(s.loader, s.rules, slices.Concat(texts, s.unsaved))
}

func (s *snapshot) read(path string) ([]byte, error) {
	t, err := s.text(path)
	return t.data, err
}

// text returns an empty text if there is an error.
func (s *snapshot) text(path string) (*text, error) {
	s.mutex.Lock()
	t := s.texts[path]
	s.mutex.Unlock()
	if t != nil {
		return t, nil
	}
	t = &text{path: path, identity: source.RealPath(path)}
	if i := slices.IndexFunc(s.unsaved, func(open *text) bool { return open.identity == t.identity }); i >= 0 {
		t = s.unsaved[i]
	} else {
		var err error
		t.uri = uri.File(source.Absolute(path))
		if t.data, err = readFile(path); err != nil {
			return t, err
		}
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.texts[path] == nil {
		s.texts[path] = t
	}
	return s.texts[path], nil
}

// known is text for a file that a reader has named, and has complained of if it cannot be read.
func (s *snapshot) known(path string) *text {
	t, _ := s.text(path)
	return t
}

// readFile refuses a pipe or a device, which could be the editor's own stream.
func readFile(path string) ([]byte, error) {
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() > source.MaxSize:
		return nil, source.ErrTooLarge
	}
	return os.ReadFile(path)
}
