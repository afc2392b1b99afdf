package lsp

// This file starts a session: what the editor can do, and what the server offers.

import (
	"context"
	"path/filepath"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/source"
)

// A client is what the editor has said of itself. It never changes.
type client struct {
	// folders are those of the workspace, as real paths.
	folders []string
	markup  markup

	showsDocuments, refreshesLenses, checksVersions, nestsSymbols bool
}

func isSet(flag *bool) bool { return flag != nil && *flag }

func newClient(p *protocol.InitializeParams) *client {
	// Helix opens a document when it is asked to, though it does not say so.
	c := &client{markup: plainText, showsDocuments: p.ClientInfo.Name == "helix"}
	folders, _ := p.WorkspaceFolders.Get()
	if root := p.RootURI; len(folders) == 0 && root != nil { //nolint:staticcheck // Older editors send only this.
		folders = append(folders, protocol.WorkspaceFolder{URI: *root})
	}
	for _, folder := range folders {
		if folder.URI.IsFile() {
			c.folders = append(c.folders, source.RealPath(filepath.Clean(folder.URI.FsPath())))
		}
	}
	if w := p.Capabilities.Window; w != nil && w.ShowDocument != nil {
		c.showsDocuments = w.ShowDocument.Support
	}
	if w := p.Capabilities.Workspace; w != nil {
		c.refreshesLenses = w.CodeLens != nil && isSet(w.CodeLens.RefreshSupport)
		c.checksVersions = w.WorkspaceEdit != nil && isSet(w.WorkspaceEdit.DocumentChanges)
	}
	if t := p.Capabilities.TextDocument; t != nil {
		c.nestsSymbols = t.DocumentSymbol != nil && isSet(t.DocumentSymbol.HierarchicalDocumentSymbolSupport)
		if t.Hover != nil && slices.Contains(t.Hover.ContentFormat, protocol.MarkupKindMarkdown) {
			c.markup = markdown
		}
	}
	return c
}

func (s *server) initialize(params jsonrpc2.RawMessage) (task, error) {
	var p protocol.InitializeParams
	if err := decode(params, &p); err != nil {
		return nil, err
	}
	s.client = newClient(&p)
	yes := protocol.Boolean(true)
	result := &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "clreason", Version: protocol.NewOptional(s.Version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: &protocol.TextDocumentSyncOptions{
				OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes,
			},
			DefinitionProvider: yes, ReferencesProvider: yes, HoverProvider: yes,
			DocumentSymbolProvider: yes, CodeActionProvider: yes, DocumentFormattingProvider: yes,
			RenameProvider:         &protocol.RenameOptions{PrepareProvider: new(true)},
			CompletionProvider:     &protocol.CompletionOptions{},
			CodeLensProvider:       &protocol.CodeLensOptions{},
			ExecuteCommandProvider: protocol.ExecuteCommandOptions{Commands: []string{explainCommand}},
		},
	}
	return func(context.Context) (jsonrpc2.RawMessage, error) { return encode(result), nil }, nil
}
