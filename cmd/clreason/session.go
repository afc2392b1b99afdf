package main

import (
	"os"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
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
	json        bool
	status      result.Outcome
	// unfinished says that some results of the run are missing.
	unfinished bool
	// ci is nil unless a file for a CI service was asked for.
	ci *ciReports
}

func newSession() *session {
	messages := terminal.NewWriter(os.Stderr)
	return &session{out: terminal.NewWriter(os.Stdout), messages: messages, diagnostics: report.NewDiagnostics(messages)}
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
func (s *session) waiting(what string, limit limits.Duration, inputs ...string) (stop func()) {
	if slices.Contains(inputs, "-") {
		return func() {}
	}
	return s.messages.Waiting(what, time.Duration(limit))
}
