package main

import (
	"io"
	"os"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
)

// A session is where a command's results go. A command returns an error only if
// it cannot go on; the outcome of each result is added to status.
type session struct {
	out         *terminal.Writer
	messages    *terminal.Writer
	diagnostics *report.Diagnostics
	json        bool
	status      exitCode
	// ci is nil unless a file for a CI service was asked for.
	ci *ciReports
}

func newSession() *session {
	messages := terminal.NewWriter(os.Stderr)
	return &session{out: terminal.NewWriter(os.Stdout), messages: messages, diagnostics: report.NewDiagnostics(messages)}
}

// A result is anything that a command reports.
type result interface {
	WriteJSON(io.Writer) error
}

// emit sends one result on its way at once: its diagnostics, and then its JSON
// or whatever writeText writes.
func (s *session) emit(r result, diagnostics []clif.Diagnostic, code exitCode, writeText func()) error {
	if s.ci == nil {
		s.status.add(code)
	} else if err := s.ci.add(r, code); err != nil {
		return err
	}
	s.diagnostics.Write(diagnostics)
	_ = s.messages.Flush() // results matter even if messages cannot be shown
	if !s.json {
		writeText()
	} else if err := r.WriteJSON(s.out); err != nil {
		return err
	}
	return s.out.Flush()
}
