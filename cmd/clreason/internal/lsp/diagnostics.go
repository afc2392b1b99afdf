package lsp

// This file publishes what is wrong: the findings in a file, and the marks that verdicts leave on it.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
)

func newDiagnostic(at protocol.Range, severity protocol.DiagnosticSeverity, code, message string) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    at,
		Severity: severity,
		Code:     protocol.String(code),
		Source:   protocol.NewOptional("clreason"),
		Message:  protocol.String(message),
	}
}

// diagnostic is for a finding in the file itself.
func (a *analysis) diagnostic(d clif.Diagnostic) protocol.Diagnostic {
	severity := protocol.DiagnosticSeverityWarning
	if d.Severity == clif.Error {
		severity = protocol.DiagnosticSeverityError
	}
	return newDiagnostic(a.text.rangeOf(a.underlined(d.Position)), severity, d.Code, a.shorten(d.Message))
}

// underlined returns the token at a position. An opening parenthesis takes its keyword or head along.
func (a *analysis) underlined(at clif.Position) span {
	content := a.text.content()
	s := a.language.token(content, a.text.offsetOf(at))
	if content[s.start:s.end] == "(" && s.end < len(content) && a.language.inWord(rune(content[s.end])) {
		s.end = a.language.token(content, s.end).end
	}
	return s
}

// shorten writes the paths in a message from the file's own folder.
func (a *analysis) shorten(message string) string {
	folder := filepath.Dir(a.text.path)
	if filepath.Dir(folder) == folder {
		return message
	}
	return strings.ReplaceAll(message, folder+string(filepath.Separator), "")
}

// reportFault shows an error in another file, unless a finding already does.
func (s *server) reportFault(r *revision) {
	if r.fault == nil ||
		slices.ContainsFunc(
			r.findings,
			func(d clif.Diagnostic) bool { return d.Severity == clif.Error || d.Code == "broken-import" },
		) {
		return
	}
	r.document.findings = append(r.document.findings, r.diagnostic(clif.Diagnostic{
		Severity: clif.Warning, Code: "broken-import",
		Message: fmt.Sprintf("this file cannot be used, because of an error at %s: %s", r.fault.Position, r.fault.Message),
	}))
	s.publish(r.text)
}

// A mark is a diagnostic that comes from a verdict. It may be in an imported file.
type mark struct {
	text *text
	protocol.Diagnostic
}

// marks returns those of the revision's verdicts. The caller holds the mutex.
func (r *revision) marks() (marks []mark) {
	for _, q := range r.questions {
		if q.answer == nil {
			continue
		}
		// One core at a time is enough, and beside it nothing about a lemma matters.
		if q.answer.hasCore {
			return q.answer.marks
		}
		marks = append(marks, q.answer.marks...)
	}
	return marks
}

// publishAll publishes each file that has one of the marks, or had.
func (s *server) publishAll(marks []mark) {
	done := map[string]bool{}
	for _, m := range marks {
		if !done[m.text.identity] {
			done[m.text.identity] = true
			s.publish(m.text)
		}
	}
}

// publish sends all that now holds of a file, which need not be open. The caller holds the mutex.
func (s *server) publish(t *text) {
	type key struct {
		at      protocol.Range
		message protocol.InlayHintTooltip
	}
	var marks []protocol.Diagnostic
	var open []*document
	seen := map[key]bool{} // Several documents may import one contradiction.
	for _, d := range s.openDocuments() {
		if d.text.identity == t.identity {
			open = append(open, d)
		}
		for _, m := range d.revision.marks() {
			if k := (key{m.Range, m.Message}); m.text.identity == t.identity && !seen[k] {
				seen[k], marks = true, append(marks, m.Diagnostic)
			}
		}
	}
	if len(open) == 0 {
		s.notify(
			protocol.MethodTextDocumentPublishDiagnostics,
			encode(&protocol.PublishDiagnosticsParams{URI: t.uri, Diagnostics: marks}),
		)
	}
	for _, d := range open {
		p := &protocol.PublishDiagnosticsParams{URI: d.text.uri, Diagnostics: slices.Concat(d.findings, marks)}
		// The findings of the last revision stay for the moment that lint takes, or each key would make them flicker.
		if d.linted == d.revision.serial {
			p.Version.Set(*d.text.version)
		}
		s.notify(protocol.MethodTextDocumentPublishDiagnostics, encode(p))
	}
}
