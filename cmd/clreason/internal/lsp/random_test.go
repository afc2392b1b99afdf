package lsp

import (
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/lspclient"
	"github.com/clreason/clreason/internal/testenv"
)

// Half-typed text is the usual input. No request may find a fault in it, and the
// findings after a row of edits must be those of the same text when it is opened.
func TestEveryRequestOnDamagedText(t *testing.T) {
	samples := files{
		"b.clif": "(cl:prefix e http://e.org/) (cl-module m (cl-excludes z) (cl:restrict R (forall ((x T) ...s) (e:P (f x) ...s ...t))))\r\n" +
			"(cl:comment 'c' (K (roleset: (r a)))) (cl:outdiscourse (g a)) ((g a) 'b' 1) %implied",
		"b.tq":  "(xor (p @ROW) True) (holds (exists (?X) (q ?X)) A) (<= (p ?Y) (q ?Y)) (query (p ?Z))",
		"b.p":   "include('a.p').\ncnf(c, axiom, X != a | ~p(X)).\nfof(d, conjecture, $distinct(a, b, c) <= ?[X, X]: q(X)).",
		"b.ofn": "Ontology(\r\nSubClassOf(<urn:e:P> <urn:e:R>))",
	}
	for name, content := range mereology {
		samples[name] = content
	}
	for _, name := range []string{"lambda.rho", "simplify.acd"} {
		data, err := os.ReadFile(filepath.Join(testenv.Root(t), "ontologies", name))
		if err != nil {
			t.Fatal(err)
		}
		samples[name] = string(data)
	}
	rounds := 40
	if testing.Short() {
		rounds = 3
	}
	for name := range samples {
		t.Run(name, func(t *testing.T) {
			e, random := start(t, samples, onDemand), rand.New(rand.NewPCG(19, uint64(len(samples[name]))))
			e.open(name)
			for range rounds {
				e.askEverything(name, e.damage(name, samples[name], random))
			}
			edited, _ := e.next(name)
			e.open(name)
			opened, _ := e.next(name)
			same(t, string(encode(opened)), string(encode(edited)))
		})
	}
}

// damage restores a file, changes a few characters of it, and returns a place near them.
func (e *editor) damage(name, original string, random *rand.Rand) protocol.Position {
	e.must(e.client.Edit(e.path(name), protocol.Range{End: positionAfter(e.texts[name])}, original))
	characters, pieces := []rune(original), []string{"", "", "(", ")", "'", `"`, ".", ",", " ", "\n", "x", "𝔸", "\u0301", "...", "%", `\`}
	from := random.IntN(len(characters))
	before, after := string(characters[:from]), string(characters[min(from+random.IntN(4), len(characters)):])
	if strings.HasSuffix(before, "\r") || strings.HasPrefix(after, "\n") { // No place lies within a line ending.
		before, after = original, ""
	}
	piece := pieces[random.IntN(len(pieces))]
	e.must(e.client.Edit(e.path(name), protocol.Range{Start: positionAfter(before), End: positionAfter(original[:len(original)-len(after)])}, piece))
	e.texts[name] = before + piece + after
	return positionAfter(before)
}

func (e *editor) askEverything(name string, at protocol.Position) {
	params := struct {
		TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
		Position     protocol.Position               `json:"position"`
		Range        protocol.Range                  `json:"range"`
		NewName      string                          `json:"newName"`
	}{e.document(name), at, protocol.Range{End: positionAfter(e.texts[name])}, "x"}
	for method := range strings.FieldsSeq("definition references prepareRename rename hover completion documentSymbol formatting codeAction codeLens") {
		_, err := lspclient.Call[protocol.LSPAny](e.client, "textDocument/"+method, params)
		if failure, ok := errors.AsType[*jsonrpc2.Error](err); err != nil && (!ok || failure.Code != requestFailed) {
			e.Fatalf("%s at %v of\n%s\n%v", method, at, e.texts[name], err)
		}
	}
}
