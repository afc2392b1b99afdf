// Package lspclient plays the editor's part in the Language Server Protocol, for tests and benchmarks.
package lspclient

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// A Client is for one goroutine. Its methods that wait fail when its context or the connection ends.
type Client struct {
	ctx      context.Context
	stream   jsonrpc2.Stream
	calls    int64
	versions map[string]int32

	mutex sync.Mutex
	// inbox holds the messages that nobody has taken, and arrived tells of a new one.
	inbox   []jsonrpc2.Message
	arrived chan struct{}
}

// New starts to read what the server sends on conn.
func New(ctx context.Context, conn io.ReadWriteCloser) *Client {
	ctx, end := context.WithCancelCause(ctx)
	c := &Client{
		ctx:      ctx,
		stream:   jsonrpc2.NewHeaderStream(conn),
		versions: map[string]int32{},
		arrived:  make(chan struct{}, 1),
	}
	go func() {
		for {
			message, _, err := c.stream.Read(ctx)
			if err != nil {
				end(err)
				return
			}
			if request, ok := message.(jsonrpc2.RequestMessage); ok { // It borrows the stream's buffer.
				message = jsonrpc2.NewNotification(strings.Clone(request.Method()), slices.Clone(request.Params()))
			}
			c.mutex.Lock()
			c.inbox = append(c.inbox, message)
			c.mutex.Unlock()
			select {
			case c.arrived <- struct{}{}:
			default:
			}
		}
	}()
	return c
}

// take waits for the first message that is wanted, and removes it from the inbox.
func (c *Client) take(isWanted func(jsonrpc2.Message) bool) (jsonrpc2.Message, error) {
	for ended := false; ; {
		c.mutex.Lock()
		if i := slices.IndexFunc(c.inbox, isWanted); i >= 0 {
			defer c.mutex.Unlock()
			message := c.inbox[i]
			c.inbox = slices.Delete(c.inbox, i, i+1)
			return message, nil
		}
		if c.mutex.Unlock(); ended {
			return nil, context.Cause(c.ctx)
		}
		select {
		case <-c.arrived:
		case <-c.ctx.Done():
			ended = true
		}
	}
}

// Notify sends a notification.
func Notify[P any](c *Client, method string, params P) error {
	data, err := protocol.Marshal(params)
	if err == nil {
		_, err = c.stream.Write(c.ctx, jsonrpc2.NewNotification(method, data))
	}
	return err
}

// Start sends a request, and returns its number.
func Start[P any](c *Client, method string, params P) (jsonrpc2.ID, error) {
	c.calls++
	id := jsonrpc2.NewNumberID(c.calls)
	data, err := protocol.Marshal(params)
	if err == nil {
		_, err = c.stream.Write(c.ctx, jsonrpc2.NewCall(id, method, data))
	}
	return id, err
}

// Finish waits for the answer to a request.
func Finish[R any](c *Client, id jsonrpc2.ID) (result R, err error) {
	message, err := c.take(func(m jsonrpc2.Message) bool { r, ok := m.(*jsonrpc2.Response); return ok && r.ID() == id })
	if response, ok := message.(*jsonrpc2.Response); ok {
		if err = response.Err(); err == nil {
			err = protocol.Unmarshal(response.Result(), &result)
		}
	}
	return result, err
}

// Call sends a request, and waits for its answer.
func Call[R, P any](c *Client, method string, params P) (result R, err error) {
	id, err := Start(c, method, params)
	if err != nil {
		return result, err
	}
	return Finish[R](c, id)
}

// Next waits for the server's next notification or request with a method, and returns its parameters.
func Next[P any](c *Client, method string) (params P, err error) {
	message, err := c.take(
		func(m jsonrpc2.Message) bool { r, ok := m.(jsonrpc2.RequestMessage); return ok && r.Method() == method },
	)
	if request, ok := message.(jsonrpc2.RequestMessage); ok && request.Params() != nil {
		err = protocol.Unmarshal(request.Params(), &params)
	}
	return params, err
}

// Initialize starts a session in a folder, as an editor that can do everything.
func (c *Client) Initialize(folder string) error {
	_, err := Call[protocol.InitializeResult](c, protocol.MethodInitialize, &protocol.InitializeParams{
		WorkspaceFoldersInitializeParams: protocol.WorkspaceFoldersInitializeParams{
			WorkspaceFolders: protocol.NewNullable([]protocol.WorkspaceFolder{{URI: uri.File(folder)}}),
		},
		Capabilities: protocol.ClientCapabilities{
			Window: &protocol.WindowClientCapabilities{ShowDocument: &protocol.ShowDocumentClientCapabilities{Support: true}},
			Workspace: &protocol.WorkspaceClientCapabilities{
				CodeLens:      &protocol.CodeLensWorkspaceClientCapabilities{RefreshSupport: new(true)},
				WorkspaceEdit: &protocol.WorkspaceEditClientCapabilities{DocumentChanges: new(true)},
			},
			TextDocument: &protocol.TextDocumentClientCapabilities{
				Hover: &protocol.HoverClientCapabilities{
					ContentFormat: []protocol.MarkupKind{protocol.MarkupKindMarkdown},
				},
				DocumentSymbol: &protocol.DocumentSymbolClientCapabilities{HierarchicalDocumentSymbolSupport: new(true)},
			},
		},
	})
	return errors.Join(err, Notify(c, protocol.MethodInitialized, &protocol.InitializedParams{}))
}

// Open opens a file with the given text, whatever is on disk.
func (c *Client) Open(path, text string) error {
	c.versions[path]++
	return Notify(c, protocol.MethodTextDocumentDidOpen, &protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: uri.File(path), Version: c.versions[path], Text: text},
	})
}

// Edit replaces a range of an open file.
func (c *Client) Edit(path string, r protocol.Range, text string) error {
	c.versions[path]++
	p := &protocol.DidChangeTextDocumentParams{
		ContentChanges: []protocol.TextDocumentContentChangeEvent{
			&protocol.TextDocumentContentChangePartial{Range: r, Text: text},
		},
	}
	p.TextDocument.URI, p.TextDocument.Version = uri.File(path), c.versions[path]
	return Notify(c, protocol.MethodTextDocumentDidChange, p)
}

// Close closes a file.
func (c *Client) Close(path string) error {
	delete(c.versions, path)
	return Notify(c, protocol.MethodTextDocumentDidClose, &protocol.DidCloseTextDocumentParams{
		TextDocument: protocol.TextDocumentIdentifier{URI: uri.File(path)},
	})
}

// Diagnostics waits for the next that are published for a file. For an open one they must be of its latest version.
func (c *Client) Diagnostics(path string) ([]protocol.Diagnostic, error) {
	for {
		var p protocol.PublishDiagnosticsParams
		_, err := c.take(func(m jsonrpc2.Message) bool {
			n, ok := m.(*jsonrpc2.Notification)
			p = protocol.PublishDiagnosticsParams{}
			return ok && n.Method() == protocol.MethodTextDocumentPublishDiagnostics &&
				protocol.Unmarshal(n.Params(), &p) == nil && p.URI == uri.File(path)
		})
		if version, _ := p.Version.Get(); err != nil || version == c.versions[path] {
			return p.Diagnostics, err
		}
	}
}

// Exit ends the session in good order.
func (c *Client) Exit() error {
	_, err := Call[*struct{}](c, protocol.MethodShutdown, struct{}{})
	return errors.Join(err, Notify(c, protocol.MethodExit, struct{}{}))
}
