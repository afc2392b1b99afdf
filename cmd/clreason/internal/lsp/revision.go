package lsp

// This file takes one state of a document from its text to its findings and its questions.

import (
	"bytes"
	"context"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/lists"
)

// A revision is a document with all that it imports, until one of those changes.
type revision struct {
	*analysis
	document *document
	serial   int64
	// ctx ends when the revision is outdated.
	ctx    context.Context
	cancel context.CancelFunc
	// hurry ends the pause, and may be called again.
	hurry func()
	// loaded is closed once theory, fault and questions are set.
	loaded chan struct{}

	// The server's mutex guards the rest.

	// inputs are the files that were read. It is nil until they are known.
	inputs []*text
	// findings are those of the readers and of lint, in the document itself.
	findings []clif.Diagnostic
	// missing counts the imports and includes that were not found.
	missing int
	// theory is nil for a rule program, and if there is an error. fault is then the first.
	theory *clif.Theory
	fault  *clif.Diagnostic
	// questions has that of consistency, and then one for each lemma.
	questions []*question
	// isDue says that the pause is over.
	isDue bool
	// reports are the files that explain its verdicts.
	reports []string
}

// revise replaces the document's revision by one from the latest snapshot. The caller holds the mutex.
func (s *server) revise(d *document, delay time.Duration) {
	old, hurried := d.revision, make(chan struct{})
	r := &revision{
		analysis: s.snapshot.analyse(d.text), document: d, serial: s.tick(),
		hurry: sync.OnceFunc(func() { close(hurried) }), loaded: make(chan struct{}),
	}
	r.ctx, r.cancel = context.WithCancel(s.ctx)
	if d.revision = r; old != nil {
		s.withdraw(old)
	}
	start := time.Now()
	waitUntil := func(length time.Duration) bool {
		select {
		case <-time.After(length - time.Since(start)):
		case <-hurried:
		case <-r.ctx.Done():
		}
		return r.ctx.Err() == nil
	}
	s.spawn(func() {
		if !waitUntil(delay) {
			return
		}
		if err := contain(func() error { return s.examine(r) }); err != nil && r.ctx.Err() == nil {
			s.tell(protocol.MessageTypeError, "%s was not checked: %v", filepath.Base(r.text.path), err)
			r.cancel()
		}
		if waitUntil(s.Pause) {
			s.ifCurrent(r, func() { r.isDue = true; s.schedule() })
		}
	})
}

// ifCurrent calls update with the mutex held, unless the revision is outdated.
func (s *server) ifCurrent(r *revision, update func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if r.ctx.Err() == nil {
		update()
	}
}

// withdraw ends the work on a revision that no document has any more, and takes back its verdicts at once.
func (s *server) withdraw(r *revision) {
	r.cancel()
	s.publishAll(r.marks())
	// An editor asks for the lenses again after an edit to their own file, but in its own time.
	if r.text == r.document.text || slices.ContainsFunc(r.questions, func(q *question) bool { return q.answer != nil }) {
		s.refreshLenses()
	}
	for _, report := range r.reports {
		s.outdate(report)
	}
}

// readOtherwise reports whether the revision rests on other contents of a file.
func (r *revision) readOtherwise(identity string, data []byte) bool {
	return slices.ContainsFunc(
		r.inputs,
		func(t *text) bool { return t.identity == identity && !bytes.Equal(t.data, data) },
	)
}

// examine publishes the findings, and then works out what there is to ask.
func (s *server) examine(r *revision) error {
	c, err := r.read(r.ctx)
	if err != nil {
		return err
	}
	s.ifCurrent(r, func() { r.inputs, r.missing = lists.Map(c.files, func(f *file) *text { return f.text }), c.missing() })
	findings, err := r.lint(r.ctx)
	if err != nil {
		return err
	}
	shown := lists.Map(findings, r.diagnostic)
	s.ifCurrent(r, func() {
		r.findings, r.document.findings, r.document.linted = findings, shown, r.serial
		s.publish(r.text)
	})
	var theory *clif.Theory
	var goals []imports.Goal
	diagnostics := c.diagnostics
	if r.program == nil {
		theory, goals, diagnostics = s.loadTheory(r)
	}
	s.ifCurrent(r, func() {
		defer close(r.loaded)
		if r.theory, r.fault = theory, firstError(diagnostics); theory == nil {
			s.reportFault(r)
			return
		}
		r.questions = []*question{{revision: r, theory: theory}}
		for _, goal := range goals {
			if goal.Position.File == r.text.path {
				r.questions = append(r.questions, &question{revision: r, theory: theory, goal: &goal})
			}
		}
	})
	return nil
}

func firstError(diagnostics []clif.Diagnostic) *clif.Diagnostic {
	if i := slices.IndexFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity == clif.Error }); i >= 0 {
		return &diagnostics[i]
	}
	return nil
}

// loadTheory reads the document as prove would.
func (s *server) loadTheory(r *revision) (*clif.Theory, []imports.Goal, []clif.Diagnostic) {
	loader := r.snapshot.loader
	if s.hasOnlyGoals(r.text) {
		return loader.LoadGoals(r.ctx, r.text.path)
	}
	theory, diagnostics := loader.Load(r.ctx, r.text.path)
	if theory == nil {
		return nil, nil, diagnostics
	}
	// A contradiction with a negated conjecture is a proof, and no mistake.
	goals := imports.Goals(theory)
	theory, denied := imports.DeniedGoal(theory)
	if denied != nil {
		goals = append(goals, *denied)
	}
	return theory, goals, diagnostics
}

func (s *server) hasOnlyGoals(t *text) bool {
	return slices.ContainsFunc(s.Goals, func(pattern string) bool { return endsIn(t.path, pattern) })
}

// endsIn reports whether the last parts of a file's path match a pattern, such as theorems/*.clif.
func endsIn(file, pattern string) bool {
	pattern = path.Clean(filepath.ToSlash(pattern))
	parts := strings.Split(filepath.ToSlash(file), "/")
	first := max(0, len(parts)-1-strings.Count(pattern, "/"))
	matches, _ := path.Match(pattern, strings.Join(parts[first:], "/")) // The command has checked the pattern.
	return matches
}
