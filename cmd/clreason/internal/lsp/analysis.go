package lsp

// This file reads a document with its imports, in any language, into one form.

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/supervise"
)

// An analysis is one file of a snapshot, with what has been worked out about it. It is safe for concurrent use.
type analysis struct {
	snapshot *snapshot
	text     *text
	// program is nil unless the file is a rule program. language is nil for a notation that is not edited.
	program, language *language

	mutex   sync.Mutex
	closure *closure
}

// A closure is a file and all that it imports.
type closure struct {
	// files starts with that file.
	files       []*file
	diagnostics []clif.Diagnostic
}

// A file is a text as a reader has understood it.
type file struct {
	*text
	// language is nil for a notation that is not edited.
	language *language
	// A rule program has outlines, and any other file a source.
	source   *imports.Source
	outlines []clif.Node
	// index is made when it is first needed, since typing does not need it.
	index func() *index
}

func (s *snapshot) analyse(t *text) *analysis {
	a := &analysis{snapshot: s, text: t, program: programLanguage(t.path)}
	if a.language = a.program; a.program == nil {
		a.language = languageOf(s.loader.NotationOf(t.path))
	}
	return a
}

// read fails only if ctx ends, or a reader has a fault.
func (a *analysis) read(ctx context.Context) (*closure, error) {
	a.mutex.Lock()
	c := a.closure
	a.mutex.Unlock()
	if c != nil {
		return c, nil
	}
	c = new(closure)
	err := supervise.Run(ctx, func() {
		if a.program != nil {
			a.readProgram(c)
		} else {
			a.readTheory(ctx, c)
		}
	})
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, err
	case len(c.files) == 0:
		return nil, refusal("%s", c.diagnostics[0].Message)
	}
	for _, f := range c.files {
		f.index = sync.OnceValue(func() *index { return newIndex(f) })
	}
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.closure == nil {
		a.closure = c
	}
	return a.closure, nil
}

func (a *analysis) readTheory(ctx context.Context, c *closure) {
	var sources []imports.Source
	sources, c.diagnostics = a.snapshot.loader.Sources(ctx, a.text.path)
	c.files = lists.Map(sources, func(s imports.Source) *file {
		return &file{text: a.snapshot.known(s.Text.File), language: languageOf(s.Notation), source: &s}
	})
}

func (a *analysis) readProgram(c *closure) {
	var outlines map[string][]clif.Node
	outlines, c.diagnostics = (*a.program.outlines)(a.text.path, a.text.data, a.snapshot.read)
	c.files = []*file{{text: a.text, language: a.program, outlines: outlines[a.text.path]}}
	for _, path := range slices.Sorted(maps.Keys(outlines)) {
		if path != a.text.path {
			c.files = append(c.files, &file{text: a.snapshot.known(path), language: a.program, outlines: outlines[path]})
		}
	}
}

// lint returns the errors and warnings in the file itself.
func (a *analysis) lint(ctx context.Context) ([]clif.Diagnostic, error) {
	c, err := a.read(ctx)
	if err != nil {
		return nil, err
	}
	if a.program == nil {
		return a.snapshot.linter.LintSources(
			ctx,
			lists.Map(c.files, func(f *file) imports.Source { return *f.source }),
			c.diagnostics,
		)
	}
	return slices.DeleteFunc(
		slices.Clone(c.diagnostics),
		func(d clif.Diagnostic) bool { return d.Position.File != a.text.path },
	), nil
}

func (c *closure) missing() (count int) {
	for _, d := range c.diagnostics {
		if d.Code == "missing-import" || d.Code == "missing-include" {
			count++
		}
	}
	return count
}

// inReadingOrder returns the files with each after those that it imports.
func (c *closure) inReadingOrder() (ordered []*file) {
	seen, byText := map[*file]bool{c.files[0]: true}, map[*clif.Text]*file{}
	for _, f := range c.files {
		if f.source != nil {
			byText[f.source.Text] = f
		}
	}
	var visit func(f *file)
	visit = func(f *file) {
		if f == nil || seen[f] {
			return
		}
		seen[f] = true
		for _, i := range f.index().imports {
			visit(byText[i.target])
		}
		ordered = append(ordered, f)
	}
	for _, f := range c.files {
		visit(f)
	}
	return append(ordered, c.files[0])
}
