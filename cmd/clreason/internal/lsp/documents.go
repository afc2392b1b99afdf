package lsp

// This file follows the editor's open files. Its methods are called with the mutex held.

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/internal/source"
)

// A document is a file that is open in the editor.
type document struct {
	text     *text
	revision *revision
	// shared keeps the models and the lemmas from one revision to the next.
	shared *job.Shared
	// touched is the server's clock at the last edit or save.
	touched int64
	// findings are the latest that are known, and linted is the serial number of their revision.
	findings []protocol.Diagnostic
	linted   int64
}

func (s *server) document(address uri.URI) (*document, error) {
	if d := s.documents[address]; d != nil {
		return d, nil
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "%s is not open", source.Show(string(address)))
}

// openDocuments returns them with the one that was touched last first.
func (s *server) openDocuments() []*document {
	return slices.SortedFunc(
		maps.Values(s.documents),
		func(a, b *document) int { return cmp.Compare(b.touched, a.touched) },
	)
}

func (s *server) didOpen(p *protocol.DidOpenTextDocumentParams) error {
	item := p.TextDocument
	if item.URI == "" {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, "it names no document")
	}
	path := s.pathOf(item)
	d := cmp.Or(s.documents[item.URI], &document{shared: new(job.Shared)})
	s.documents[item.URI] = d
	s.setText(
		d,
		&text{uri: item.URI, path: path, identity: source.RealPath(path), data: []byte(item.Text), version: &item.Version},
	)
	d.revision.hurry()
	return nil
}

// pathOf makes one up for a buffer that has no file: in the workspace, and with the extension of its language.
func (s *server) pathOf(item protocol.TextDocumentItem) string {
	if item.URI.IsFile() {
		return filepath.Clean(item.URI.FsPath())
	}
	name := strings.Map(func(r rune) rune {
		if isWordRune(r) || r == '.' {
			return r
		}
		return '-'
	}, string(item.URI))
	for _, l := range languages {
		if l.id == string(item.LanguageID) {
			name += l.extension
		}
	}
	if len(s.client.folders) > 0 {
		return filepath.Join(s.client.folders[0], name)
	}
	return source.Absolute(name)
}

func (s *server) didChange(p *protocol.DidChangeTextDocumentParams) error {
	d, err := s.document(p.TextDocument.URI)
	if err != nil {
		return err
	}
	old, content := d.text, string(d.text.data)
	for _, change := range p.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			content = change.Text
		case *protocol.TextDocumentContentChangePartial:
			content = split(content).replace(change.Range, change.Text)
		}
	}
	s.setText(
		d,
		&text{
			uri:      old.uri,
			path:     old.path,
			identity: old.identity,
			data:     []byte(content),
			version:  new(p.TextDocument.Version),
		},
	)
	return nil
}

func (s *server) setText(d *document, t *text) {
	d.text, d.touched = t, s.tick()
	s.takeSnapshot()
	s.revise(d, 0)
	s.fileChanged(t.identity, t.data)
}

// didSave ends the pause. A file that is saved for the first time may also be one that an import was missing.
func (s *server) didSave(p *protocol.DidSaveTextDocumentParams) error {
	saved, err := s.document(p.TextDocument.URI)
	if err != nil {
		return err
	}
	saved.touched = s.tick()
	s.takeSnapshot()
	for _, d := range s.documents {
		if d.revision.missing > 0 {
			s.revise(d, 0)
		}
		d.revision.hurry()
	}
	s.schedule()
	return nil
}

func (s *server) didClose(p *protocol.DidCloseTextDocumentParams) error {
	d, err := s.document(p.TextDocument.URI)
	if err != nil {
		return err
	}
	delete(s.documents, d.text.uri)
	s.withdraw(d.revision)
	s.publish(d.text)
	// A new start lets go of the files that only this document needed.
	s.snapshot = newSnapshot(s.Loader, s.Rules, s.unsaved())
	s.fileChanged(d.text.identity, s.snapshot.known(d.text.path).data)
	return nil
}

func (s *server) unsaved() (texts []*text) {
	for _, d := range s.openDocuments() {
		texts = append(texts, d.text)
	}
	return texts
}

func (s *server) takeSnapshot() { s.snapshot = newSnapshot(s.snapshot.loader, s.Rules, s.unsaved()) }

// fileChanged revises the documents that have read something else from a file, or may have.
// They wait for the pause, and so leave the cores to the file that is being typed in.
func (s *server) fileChanged(identity string, data []byte) {
	for _, d := range s.documents {
		if r := d.revision; r.snapshot != s.snapshot &&
			(r.inputs == nil || d.text.identity != identity && r.readOtherwise(identity, data)) {
			s.revise(d, s.Pause)
		}
	}
	s.schedule()
}
