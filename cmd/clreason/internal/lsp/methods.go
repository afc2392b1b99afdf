package lsp

// This file lists the messages that the server takes. Its methods are called with the mutex held.

import (
	"context"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// accept takes a request. It returns the work that is left, or nil if the answer is null.
func (s *server) accept(method string, params jsonrpc2.RawMessage) (task, error) {
	switch {
	case s.client == nil && method == protocol.MethodInitialize:
		return s.initialize(params)
	case s.client == nil:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case s.isShutDown, method == protocol.MethodInitialize:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "it is too late for %s", method)
	}
	switch method {
	case protocol.MethodShutdown:
		s.shutDown()
		return nil, nil
	case protocol.MethodTextDocumentDefinition:
		return onDocument(s, params, view.definition)
	case protocol.MethodTextDocumentReferences:
		return onDocument(s, params, view.references)
	case protocol.MethodTextDocumentPrepareRename:
		return onDocument(s, params, view.prepareRename)
	case protocol.MethodTextDocumentRename:
		return onDocument(s, params, view.rename)
	case protocol.MethodTextDocumentHover:
		return onDocument(s, params, view.hover)
	case protocol.MethodTextDocumentCompletion:
		return onDocument(s, params, view.completion)
	case protocol.MethodTextDocumentDocumentSymbol:
		return onDocument(s, params, view.outline)
	case protocol.MethodTextDocumentFormatting:
		return onDocument(s, params, view.format)
	case protocol.MethodTextDocumentCodeAction:
		return onDocument(s, params, view.codeActions)
	case protocol.MethodTextDocumentCodeLens:
		return onDocument(s, params, view.codeLenses)
	case protocol.MethodWorkspaceExecuteCommand:
		return s.execute(params)
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no method %s", method)
}

// obey takes a notification. The protocol has a server pass over those that it does not know.
func (s *server) obey(method string, params jsonrpc2.RawMessage) error {
	if s.client == nil || s.isShutDown {
		return nil
	}
	switch method {
	case protocol.MethodTextDocumentDidOpen:
		return decoded(params, s.didOpen)
	case protocol.MethodTextDocumentDidChange:
		return decoded(params, s.didChange)
	case protocol.MethodTextDocumentDidSave:
		return decoded(params, s.didSave)
	case protocol.MethodTextDocumentDidClose:
		return decoded(params, s.didClose)
	case protocol.MethodCancelRequest:
		return decoded(params, s.cancel)
	}
	return nil
}

func decode[P any](params jsonrpc2.RawMessage, p *P) error {
	if err := protocol.Unmarshal(params, p); err != nil {
		return jsonrpc2.Errorf(jsonrpc2.InvalidParams, "its parameters are malformed: %v", err)
	}
	return nil
}

func decoded[P any](params jsonrpc2.RawMessage, use func(*P) error) error {
	var p P
	if err := decode(params, &p); err != nil {
		return err
	}
	return use(&p)
}

// A view is what a request sees: a document and the other files, as they were when the request came.
type view struct {
	server *server
	*revision
	// latest may be newer than the revision's snapshot, in files on which that does not depend.
	latest *snapshot
}

func onDocument[P, R any](
	s *server,
	params jsonrpc2.RawMessage,
	answer func(view, context.Context, *P) (R, error),
) (task, error) {
	var about protocol.CodeLensParams // It has the one field that they all have.
	var p P
	if err := decode(params, &about); err != nil {
		return nil, err
	}
	if err := decode(params, &p); err != nil {
		return nil, err
	}
	d, err := s.document(about.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	v := view{s, d.revision, s.snapshot}
	return func(ctx context.Context) (jsonrpc2.RawMessage, error) {
		result, err := answer(v, ctx, &p)
		if err != nil {
			return nil, err
		}
		return encode(result), nil
	}, nil
}

func (s *server) cancel(p *protocol.CancelParams) error {
	var id jsonrpc2.ID
	switch given := p.ID.(type) {
	case protocol.Integer:
		id = jsonrpc2.NewNumberID(int64(given))
	case protocol.String:
		id = jsonrpc2.NewStringID(string(given))
	}
	if cancel := s.requests[id]; cancel != nil {
		cancel()
	}
	return nil
}

func (s *server) shutDown() {
	s.isShutDown = true
	for _, d := range s.documents {
		d.revision.cancel()
	}
	clear(s.documents)
	s.schedule()
}
