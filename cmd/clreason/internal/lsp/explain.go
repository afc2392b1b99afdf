package lsp

// This file has the one command. It decides a question, and opens what check or prove would print with --explain.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
)

const explainCommand = "clreason.explain"

// A target is the command's argument.
type target struct {
	URI      uri.URI `json:"uri"`
	Revision int64   `json:"revision"`
	Offset   int     `json:"offset"`
}

func (q *question) command(title string) protocol.Command {
	argument := encode(target{q.revision.text.uri, q.revision.serial, q.offset()})
	return protocol.Command{Title: title, Command: explainCommand, Arguments: []protocol.LSPAny{protocol.LSPAny(argument)}}
}

func errOutdated() error { return refusal("the text has changed meanwhile: ask again") }

// execute is called with the mutex held. The answer is the report's text.
func (s *server) execute(params jsonrpc2.RawMessage) (task, error) {
	var p protocol.ExecuteCommandParams
	var t target
	if err := decode(params, &p); err != nil {
		return nil, err
	}
	if p.Command != explainCommand || len(p.Arguments) != 1 {
		return nil, jsonrpc2.Errorf(
			jsonrpc2.InvalidParams,
			"the only command is %s, with the argument that a code lens gives it",
			explainCommand,
		)
	}
	if err := decode(jsonrpc2.RawMessage(p.Arguments[0]), &t); err != nil {
		return nil, err
	}
	d, err := s.document(t.URI)
	if err != nil {
		return nil, err
	}
	r := d.revision
	return func(ctx context.Context) (jsonrpc2.RawMessage, error) {
		if r.serial != t.Revision || !r.awaitTheory(ctx) {
			return nil, errOutdated()
		}
		q := r.questionAt(t.Offset)
		if r.fault != nil {
			return nil, refusal("%s", r.shorten("mend the error at "+r.fault.Position.String()+" first"))
		} else if q == nil {
			return nil, refusal("there is nothing to prove here")
		}
		explanation, err := s.explain(ctx, q)
		return encode(explanation), err
	}, nil
}

func (s *server) explain(ctx context.Context, q *question) (string, error) {
	r := q.revision
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(r.ctx, cancel)()
	c := s.decide(ctx, q, true)
	if ctx.Err() != nil {
		return "", errOutdated()
	}
	var page bytes.Buffer
	w := terminal.NewWriter(&page)
	report.Goal(w, c, 1, report.Options{})
	report.NewDiagnostics(w).Write(c.Errors())
	if err := w.Flush(); err != nil {
		return "", err
	}
	a, explanation, err := newAnswer(q, c), r.shorten(page.String()), errOutdated()
	s.ifCurrent(r, func() {
		if slices.Contains(r.questions, q) {
			s.record(q, a)
			s.schedule()
		}
		err = s.show(q, a.summary, explanation)
	})
	return explanation, err
}

// show writes a report to a temporary file, and has the editor open it. The caller holds the mutex.
func (s *server) show(q *question, summary, explanation string) (err error) {
	if s.reports == "" {
		if s.reports, err = os.MkdirTemp("", "clreason-"); err != nil {
			return refusal("%s, but the report cannot be written: %v", summary, err)
		}
	}
	// An editor that has an earlier report open would go on showing that, so each gets a name of its own.
	r := q.revision
	path := filepath.Join(s.reports, fmt.Sprintf("%s.%d.txt", filepath.Base(r.text.path), s.tick()))
	if err := os.WriteFile(path, []byte(explanation), 0o600); err != nil {
		return refusal("%s, but the report cannot be written: %v", summary, err)
	}
	if r.reports = append(r.reports, path); s.client.showsDocuments {
		s.request(
			protocol.MethodWindowShowDocument,
			encode(&protocol.ShowDocumentParams{URI: uri.File(path), TakeFocus: new(true)}),
		)
	} else {
		s.tell(protocol.MessageTypeInfo, "%s; the report is in %s", summary, path)
	}
	return nil
}

// outdate says at the top of a report that it no longer holds.
func (s *server) outdate(path string) {
	explanation, err := os.ReadFile(path)
	if err == nil {
		err = os.WriteFile(
			path,
			append([]byte("OUT OF DATE: the text has changed or been closed since this was written.\n\n"), explanation...),
			0o600,
		)
	}
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		s.tell(protocol.MessageTypeWarning, "the report %s is out of date", path)
	}
}
