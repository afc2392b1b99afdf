package lsp

// This file has the editor that the tests of the protocol share. Its positions are worked out apart from the server's.

import (
	"context"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/internal/lspclient"
	"github.com/clreason/clreason/internal/source"
)

// files gives the text of each file by its name.
type files map[string]string

type editor struct {
	*testing.T
	client *lspclient.Client
	conn   net.Conn
	folder string
	texts  files
	// ended gets what Serve returns.
	ended chan error
}

// connect starts a server beside the files. Its searches have no time limit, so no verdict depends on the clock.
func connect(t *testing.T, onDisk files, choices ...func(*Options)) *editor {
	t.Helper()
	e := &editor{T: t, folder: source.RealPath(t.TempDir()), texts: files{}, ended: make(chan error, 1)}
	for name, content := range onDisk {
		e.write(name, content)
	}
	options := Options{
		Loader: new(imports.Loader), Governor: &limits.Governor{Limits: limits.Limits{Jobs: 1}},
		Pause: time.Millisecond, Poll: 10 * time.Millisecond,
	}
	for _, choose := range choices {
		choose(&options)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	ours, theirs := net.Pipe()
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		e.ended <- Serve(ctx, theirs, options)
	}()
	t.Cleanup(func() {
		cancel()
		e.must(ours.Close())
		<-stopped
	})
	e.client, e.conn = lspclient.New(ctx, ours), ours
	return e
}

func start(t *testing.T, onDisk files, choices ...func(*Options)) *editor {
	t.Helper()
	e := connect(t, onDisk, choices...)
	e.must(e.client.Initialize(e.folder))
	return e
}

func onDemand(o *Options) { o.OnDemand = true }

func (e *editor) must(err error) {
	e.Helper()
	if err != nil {
		e.Fatal(err)
	}
}

func (e *editor) path(name string) string { return filepath.Join(e.folder, name) }

func (e *editor) name(address uri.URI) string {
	name, err := filepath.Rel(e.folder, address.FsPath())
	e.must(err)
	return filepath.ToSlash(name)
}

func (e *editor) write(name, content string) {
	e.Helper()
	e.texts[name] = content
	e.must(os.MkdirAll(filepath.Dir(e.path(name)), 0o777))
	e.must(os.WriteFile(e.path(name), []byte(content), 0o666))
}

func (e *editor) open(name string) {
	e.Helper()
	e.must(e.client.Open(e.path(name), e.texts[name]))
}

var lineEnd = regexp.MustCompile("\r\n|\r|\n")

func positionAfter(before string) protocol.Position {
	lines := lineEnd.Split(before, -1)
	return protocol.Position{Line: uint32(len(lines) - 1), Character: uint32(len(utf16.Encode([]rune(lines[len(lines)-1]))))}
}

func offsetIn(content string, p protocol.Position) int {
	start := 0
	if p.Line > 0 {
		start = lineEnd.FindAllStringIndex(content, int(p.Line))[p.Line-1][1]
	}
	return start + len(string(utf16.Decode(utf16.Encode([]rune(content[start:]))[:p.Character])))
}

// find returns the range of the first place that has a text. It starts at the text's ‸, if it has one.
func (e *editor) find(name, wanted string) protocol.Range {
	e.Helper()
	content, plain := e.texts[name], strings.Replace(wanted, "‸", "", 1)
	i := strings.Index(content, plain)
	if i < 0 {
		e.Fatalf("%s has no %q", name, plain)
	}
	return protocol.Range{Start: positionAfter(content[:i+max(strings.Index(wanted, "‸"), 0)]), End: positionAfter(content[:i+len(plain)])}
}

func (e *editor) document(name string) protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: uri.File(e.path(name))}
}

func (e *editor) at(name, wanted string) protocol.TextDocumentPositionParams {
	e.Helper()
	return protocol.TextDocumentPositionParams{TextDocument: e.document(name), Position: e.find(name, wanted).Start}
}

// replace edits an open file, and does not save it.
func (e *editor) replace(name, old, with string) {
	e.Helper()
	e.must(e.client.Edit(e.path(name), e.find(name, old), with))
	e.texts[name] = strings.Replace(e.texts[name], old, with, 1)
}

func (e *editor) covered(name string, r protocol.Range) string {
	return e.texts[name][offsetIn(e.texts[name], r.Start):offsetIn(e.texts[name], r.End)]
}

func (e *editor) describe(l protocol.Location) string {
	return fmt.Sprintf("%s:%d %s", e.name(l.URI), l.Range.Start.Line+1, e.covered(e.name(l.URI), l.Range))
}

// next returns the next diagnostics of a file, and each of them as its code and the text that it covers.
func (e *editor) next(name string) (diagnostics []protocol.Diagnostic, short []string) {
	e.Helper()
	diagnostics, err := e.client.Diagnostics(e.path(name))
	e.must(err)
	for _, d := range diagnostics {
		short = append(short, fmt.Sprintf("%s %s", d.Code, e.covered(name, d.Range)))
	}
	return diagnostics, short
}

// expect demands that the next diagnostics of a file are these.
func (e *editor) expect(name string, want ...string) {
	e.Helper()
	_, got := e.next(name)
	same(e.T, want, got)
}

// await passes over diagnostics until they are these.
func (e *editor) await(name string, want ...string) []protocol.Diagnostic {
	e.Helper()
	for {
		diagnostics, got := e.next(name)
		if slices.Equal(got, want) {
			return diagnostics
		}
		e.Logf("%s has %q", name, got)
	}
}

func same[T any](t *testing.T, want, got T) {
	t.Helper()
	if difference := cmp.Diff(want, got, cmpopts.EquateEmpty()); difference != "" {
		t.Fatalf("-want +got:\n%s", difference)
	}
}

func call[R, P any](e *editor, method string, params P) R {
	e.Helper()
	result, err := lspclient.Call[R](e.client, method, params)
	e.must(err)
	return result
}

func applied(content string, edits []protocol.TextEdit) string {
	for _, each := range slices.Backward(edits) {
		content = content[:offsetIn(content, each.Range.Start)] + each.NewText + content[offsetIn(content, each.Range.End):]
	}
	return content
}

// edited returns the files that an edit changes, as they would be.
func (e *editor) edited(whole *protocol.WorkspaceEdit) files {
	changed := files{}
	for _, c := range whole.DocumentChanges {
		var edits []protocol.TextEdit
		for _, each := range c.(*protocol.TextDocumentEdit).Edits {
			edits = append(edits, *each.(*protocol.TextEdit))
		}
		name := e.name(c.(*protocol.TextDocumentEdit).TextDocument.URI)
		changed[name] = applied(e.texts[name], edits)
	}
	return changed
}

func (e *editor) actions(name, at string) []protocol.CodeAction {
	e.Helper()
	return call[[]protocol.CodeAction](e, protocol.MethodTextDocumentCodeAction,
		&protocol.CodeActionParams{TextDocument: e.document(name), Range: e.find(name, at)})
}
