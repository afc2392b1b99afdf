package main

import (
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// A session is where a command's results go. A command returns an error only if
// it cannot go on; the outcome of each result is added to status.
type session struct {
	out         *terminal.Writer
	messages    *terminal.Writer
	diagnostics *report.Diagnostics
	outputs     output.Guard
	json        bool
	status      result.Outcome
	// unfinished says that some results of the run are missing.
	unfinished bool
	// ci is nil unless a file for a CI service was asked for.
	ci *ciReports
}

func newSession() *session {
	out, messages := terminal.NewWriter(os.Stdout), terminal.NewWriter(os.Stderr)
	return &session{
		out: out, messages: messages, diagnostics: report.NewDiagnostics(messages),
		outputs: output.Guard{Stdout: out, Stderr: messages},
	}
}

// files replaces the folders among the paths by their files, and keeps those and the loader's own
// from being overwritten.
func (s *session) files(loader *imports.Loader, paths []string) ([]string, error) {
	return s.listed(loader, loader.Files, paths)
}

// separateFiles is files, for a command that takes each file of a folder for a theory of its own.
func (s *session) separateFiles(loader *imports.Loader, paths []string) ([]string, error) {
	return s.listed(loader, loader.SeparateFiles, paths)
}

type fileLister func(paths []string) ([]string, []clif.Diagnostic, error)

func (s *session) listed(loader *imports.Loader, list fileLister, paths []string) ([]string, error) {
	files, warnings, err := list(paths)
	if err != nil {
		return nil, err
	}
	s.show(warnings)
	return files, s.outputs.Protect(slices.Concat(files, loader.Axioms)...)
}

// separate reports whether each file is a theory of its own. Where the user may
// have meant one path as an addition to another, it returns a warning too.
func separate(paths []string, each bool) (bool, []clif.Diagnostic) {
	folder := slices.IndexFunc(paths, job.IsFolder)
	if each || folder < 0 || len(paths) == 1 {
		return each || folder >= 0, nil
	}
	// The shared axioms are usually named first.
	return true, []clif.Diagnostic{{
		Position: clif.Position{File: paths[1]}, Severity: clif.Warning, Code: "separate-theories",
		Message: fmt.Sprintf("with a folder among the paths each file is a theory of its own, "+
			"so this is not read together with %s; --axioms %[1]s would add that to every theory", paths[0]),
	}}
}

// emit sends one result on its way at once: its diagnostics, and then its JSON
// or whatever writeText writes.
func (s *session) emit(r result.Result, writeText func()) error {
	s.show(r.Messages())
	return s.emitQuietly(r, writeText)
}

func (s *session) emitQuietly(r result.Result, writeText func()) error {
	s.status.Add(r.Outcome())
	if s.ci != nil {
		s.ci.run.Add(r)
	}
	if !s.json {
		writeText()
	} else if err := r.WriteJSON(s.out); err != nil {
		return err
	}
	return s.out.Flush()
}

// show writes those of the diagnostics that have not been shown.
func (s *session) show(diagnostics []clif.Diagnostic) {
	s.diagnostics.Write(diagnostics)
	_ = s.messages.Flush() // results matter even if messages cannot be shown
}

// leaveUnfinished notes that some results are missing.
func (s *session) leaveUnfinished() {
	s.unfinished = true
	s.status.Add(result.Unknown)
}

// waiting shows on a terminal that work goes on, unless the user may be typing an input there.
// Unless reached is nil, it says how far the work has come.
func (s *session) waiting(what string, limit limits.Duration, reached fmt.Stringer, inputs ...string) (stop func()) {
	if slices.Contains(inputs, "-") {
		return func() {}
	}
	return s.messages.Waiting(what, time.Duration(limit), reached)
}
