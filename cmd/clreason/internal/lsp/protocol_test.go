package lsp

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/clreason/clreason/internal/lspclient"
)

func TestErrorsFollowUnsavedText(t *testing.T) {
	for _, test := range []struct{ name, text, sound, broken, want string }{
		{"a.clif", "(P a)\n(forall (x) (Q x))\n", "(Q x))", "(Q x)", "unclosed-parenthesis (forall"},
		{"a.clif", "(forall (x) (Q x))\n", "(x)", "(x y)", "unused-binding y"},
		{"a.kif", "(=> (p ?X) (q ?X))\n", "=>", "if", "unknown-keyword if"},
		{"a.p", "fof(a, axiom, p(a)).\n", "p(a)", "p(X)", "free-variable X"},
		{"a.rho", "one :: a ==> b.\ntwo := nf(one).\n", "nf(one)", "nf(onne)", "undefined-strategy onne"},
		{"a.acd", "f(X) <=> X > 0 | X.\n", "X > 0", "Y > 0", "unbound-variable Y"},
	} {
		t.Run(test.want, func(t *testing.T) {
			e := start(t, files{test.name: test.text}, onDemand)
			e.open(test.name)
			e.expect(test.name)
			e.replace(test.name, test.sound, test.broken)
			e.expect(test.name, test.want)
			e.replace(test.name, test.broken, test.sound)
			e.expect(test.name)
		})
	}
}

func TestColumnsAndLineEndings(t *testing.T) {
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		t.Run(fmt.Sprintf("%q", ending), func(t *testing.T) {
			// The reader composes e and its accent, and drops the byte-order mark. 𝔸 is two units of UTF-16.
			text := "\uFEFF(𝔸 cafe\u0301) (forall (x 𝕪) (𝔸 x))\n\n(𝔸 '😀') (forall (z) (𝔸 café))\n"
			e := start(t, files{"a.clif": strings.ReplaceAll(text, "\n", ending)}, onDemand)
			e.open("a.clif")
			diagnostics := e.await("a.clif", "unused-binding 𝕪", "unused-binding z")
			same(t, protocol.Position{Line: 2, Character: 19}, diagnostics[1].Range.Start)
			e.replace("a.clif", "(𝔸 x)", "(if (𝔸 x)"+ending+"(𝔸 𝕪))")
			e.expect("a.clif", "unused-binding z")
			same(t, []string{"a.clif:1 cafe\u0301", "a.clif:4 café"}, e.references("a.clif", "caf‸é"))
		})
	}
}

func TestPositionsGoThereAndBack(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"a", " ", "𝔸", "e\u0301", "é", "\u212B", "\n", "\r\n", "x\r"})
	rapid.Check(t, func(t *rapid.T) {
		parts := rapid.SliceOfN(pieces, 0, 12).Draw(t, "parts")
		whole := &text{data: []byte("(" + strings.Join(parts, " ")), version: new(int32(1))}
		for i := range parts {
			before := "(" + strings.Join(parts[:i+1], " ")
			offset, position := len(norm.NFC.String(lineEnd.ReplaceAllString(before, "\n"))), positionAfter(before)
			if whole.position(offset) != position || whole.offset(position) != offset {
				t.Fatalf("after %q: %v and %d, want %v and %d", before, whole.position(offset), whole.offset(position), position, offset)
			}
		}
	})
}

func hasCode(t *testing.T, err error, code jsonrpc2.Code) {
	t.Helper()
	if e, ok := errors.AsType[*jsonrpc2.Error](err); !ok || e.Code != code {
		t.Fatalf("got %v, want the code %d", err, code)
	}
}

func (e *editor) sendRaw(body string) {
	e.Helper()
	_, err := fmt.Fprintf(e.conn, "Content-Length: %d\r\n\r\n%s", len(body), body)
	e.must(err)
}

func TestMalformedMessagesAreAnsweredAndSurvived(t *testing.T) {
	e := connect(t, files{"a.clif": "(P a)"}, onDemand)
	failure := func(id jsonrpc2.ID) error {
		_, err := lspclient.Finish[protocol.LSPAny](e.client, id)
		return err
	}
	e.sendRaw(`{"jsonrpc":"2.0","id":"early","method":"textDocument/hover"}`)
	hasCode(t, failure(jsonrpc2.NewStringID("early")), jsonrpc2.ServerNotInitialized)
	e.must(e.client.Initialize(e.folder))
	e.open("a.clif")

	for body, code := range map[string]jsonrpc2.Code{
		`{"jsonrpc":`: jsonrpc2.ParseError, "\xff\x00": jsonrpc2.ParseError, `[]`: jsonrpc2.InvalidRequest,
		`{"jsonrpc":"2.0","id":1,"method":7}`: jsonrpc2.InvalidRequest,
	} {
		e.sendRaw(body)
		hasCode(t, failure(jsonrpc2.ID{}), code)
	}
	document := fmt.Sprintf(`"textDocument":{"uri":%q}`, e.document("a.clif").URI)
	for rest, code := range map[string]jsonrpc2.Code{
		`"no/such"`:                         jsonrpc2.MethodNotFound,
		`"initialize","params":{}`:          jsonrpc2.InvalidRequest,
		`"textDocument/hover"`:              jsonrpc2.InvalidParams,
		`"textDocument/hover","params":[1]`: jsonrpc2.InvalidParams,
		`"textDocument/hover","params":{"textDocument":{"uri":"file:///not/open.clif"}}`:     jsonrpc2.InvalidParams,
		`"textDocument/hover","params":{` + document + `,"position":{"line":-1}}`:            jsonrpc2.InvalidParams,
		`"workspace/executeCommand","params":{"command":"clreason.explain"}`:                 jsonrpc2.InvalidParams,
		`"workspace/executeCommand","params":{"command":"clreason.explain","arguments":[3]}`: jsonrpc2.InvalidParams,
	} {
		e.sendRaw(`{"jsonrpc":"2.0","id":"bad","method":` + rest + `}`)
		hasCode(t, failure(jsonrpc2.NewStringID("bad")), code)
	}
	e.sendRaw(`{"jsonrpc":"2.0","method":"$/unheard","params":{}}`)
	e.sendRaw(`{"jsonrpc":"2.0","id":99,"result":null}`)
	e.sendRaw(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{` + document + `,"contentChanges":4}}`)
	if told, err := lspclient.Next[protocol.ShowMessageParams](e.client, protocol.MethodWindowShowMessage); !strings.Contains(told.Message, "didChange") {
		t.Fatalf("the user was told %q: %v", told.Message, err)
	}
	// A place past the end counts as the end.
	far := protocol.Position{Line: 1 << 30, Character: 1 << 30}
	e.must(e.client.Edit(e.path("a.clif"), protocol.Range{Start: far, End: far}, ")"))
	e.texts["a.clif"] += ")"
	e.expect("a.clif", "surplus-parenthesis )")
	e.must(e.client.Exit())
	e.must(<-e.ended)
}

func TestTheEndOfASession(t *testing.T) {
	e := start(t, nil)
	e.must(lspclient.Notify(e.client, protocol.MethodExit, struct{}{}))
	if err := <-e.ended; !errors.Is(err, ErrNoShutdown) {
		t.Errorf("an exit with no shutdown gave %v", err)
	}
	e = start(t, nil)
	_, err := io.WriteString(e.conn, "Content-Length: many\r\n\r\n")
	if e.must(err); !errors.Is(<-e.ended, jsonrpc2.ErrInvalidHeader) {
		t.Error("a broken header did not end the session with its error")
	}
}

func TestABufferWithNoFileHasItsLanguage(t *testing.T) {
	e := start(t, nil, onDemand)
	e.must(lspclient.Notify(e.client, protocol.MethodTextDocumentDidOpen, &protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: "untitled:Untitled-1", LanguageID: "tptp", Text: "fof(a, axiom, p(X))."},
	}))
	p, err := lspclient.Next[protocol.PublishDiagnosticsParams](e.client, protocol.MethodTextDocumentPublishDiagnostics)
	e.must(err)
	same(t, "untitled:Untitled-1 free-variable", fmt.Sprintf("%s %s", p.URI, p.Diagnostics[0].Code))
}

func TestAnEditToAnImportedFile(t *testing.T) {
	e := start(t, files{"main.clif": "(cl-imports lib/base)\n(meets a b)\n", "lib/base.clif": "(meets b c)\n"}, onDemand)
	e.open("main.clif")
	e.expect("main.clif")

	e.open("lib/base.clif")
	e.replace("lib/base.clif", "b c", "b")
	e.await("main.clif", "arity-clash meets")
	e.must(e.client.Close(e.path("lib/base.clif"))) // The edit is thrown away.
	e.await("main.clif")

	e.write("lib/base.clif", "(meets b c")
	e.await("main.clif", "broken-import (cl-imports")
	e.must(os.Remove(e.path("lib/base.clif")))
	e.await("main.clif", "missing-import (cl-imports")
	e.write("lib/base.clif", "(meets b c)")
	e.await("main.clif")
}

func TestAnEditToAnIncludedProgram(t *testing.T) {
	e := start(t, files{"main.rho": ":- include('lib').\nall := nf(step).\n", "lib.rho": "step :: a ==> b.\n"})
	e.open("main.rho")
	e.expect("main.rho")
	e.open("lib.rho")
	e.replace("lib.rho", "step", "move")
	e.await("main.rho", "undefined-strategy step")
	e.replace("lib.rho", "move :: a ==> b.", "step :: a ==> i_X.")
	e.await("main.rho", "broken-import :-")
}

func TestAnEditorThatCanDoLittle(t *testing.T) {
	e := connect(t, files{"a.clif": "(cl-text t (cl:comment '*so* [a-1]' (P a)))"}, onDemand)
	call[protocol.InitializeResult](e, protocol.MethodInitialize, struct{}{})
	e.open("a.clif")

	hover := call[protocol.Hover](e, protocol.MethodTextDocumentHover, new(e.at("a.clif", "P")))
	same(t, "P: relation with 1 argument; 1 use\n\nFirst used at a.clif:1: *so* [a-1]\n\n(P a)", hover.Contents.(*protocol.MarkupContent).Value)
	symbols := call[[]protocol.SymbolInformation](e, protocol.MethodTextDocumentDocumentSymbol, new(e.at("a.clif", "P")))
	same(t, "a-1 at a.clif:1 (P a)", symbols[1].Name+" at "+e.describe(symbols[1].Location))
	whole := call[protocol.WorkspaceEdit](e, protocol.MethodTextDocumentRename, &protocol.RenameParams{TextDocumentPositionParams: e.at("a.clif", "P"), NewName: "Q"})
	same(t, strings.Replace(e.texts["a.clif"], "P", "Q", 1), applied(e.texts["a.clif"], whole.Changes[e.document("a.clif").URI]))

	e.run(e.actions("a.clif", "(cl-text")[0].Command)
	if told, err := lspclient.Next[protocol.ShowMessageParams](e.client, protocol.MethodWindowShowMessage); !strings.HasPrefix(told.Message, "consistent (1 axiom); the report is in ") {
		t.Fatalf("the user was told %q: %v", told.Message, err)
	}
}
