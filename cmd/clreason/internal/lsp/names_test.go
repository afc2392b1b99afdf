package lsp

import (
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/format"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/lspclient"
)

var mereology = files{
	"base.clif": `(cl:outdiscourse part overlaps)
(forall (x) (part x x))
(forall (x) (overlaps x x))
(cl:comment 'to share a *part* [ov-1]'
  (forall (x y) (iff (overlaps x y) (exists (z) (and (part z x) (part z y))))))
`,
	"main.clif": `(cl-text main
  (cl-imports base)
  (overlaps arm body)
  (forall (x ...rest) (if (chain x ...rest)
    (exists (x) (part x arm)))))
`,
	"sub/user.clif": "(cl-imports ../base)\n(part leg body)\n",
	"stranger.clif": "(part a b)\n",
	"sumo.kif": `(=> (instance ?X Dog) (barks ?X))
(subclass Dog Animal)
(documentation Dog GermanLanguage "Ein Hund.")
(documentation Dog EnglishLanguage "An &%Animal that <b>barks</b>.")
`,
	"a.p":   "fof(use, axiom, big(a)).\n% What is big.\nfof(def, axiom, ![X]: (big(X) <=> ~small(X))).\n",
	"a.rho": "sort := nf(swap).\n% Swaps two.\nswap :: (i_X, i_Y) ==> (i_Y, i_X) :- i_X > i_Y.\n",
	"a.acd": "main <=> half(4).\nhalve @ half(N) <=> N $// 2.\n",
}

func (e *editor) references(name, at string) []string {
	e.Helper()
	return lists.Map(call[[]protocol.Location](e, protocol.MethodTextDocumentReferences, &protocol.ReferenceParams{
		TextDocumentPositionParams: e.at(name, at), Context: protocol.ReferenceContext{IncludeDeclaration: true},
	}), e.describe)
}

func TestDefinition(t *testing.T) {
	e := start(t, mereology, onDemand)
	for _, test := range []struct{ name, at, want string }{
		{"main.clif", "overlaps", "base.clif:5 overlaps"},
		{"main.clif", "part‸ x", "base.clif:2 part"},
		{"main.clif", "part ‸x", "main.clif:5 x"},
		{"main.clif", "chain ‸x", "main.clif:4 x"},
		{"main.clif", "base", "base.clif:1 "},
		{"main.clif", "forall", ""},
		{"sumo.kif", "Dog", "sumo.kif:2 Dog"},
		{"a.p", "big", "a.p:3 big"},
		{"a.rho", "swap", "a.rho:3 swap"},
		{"a.acd", "half", "a.acd:2 half"},
	} {
		e.open(test.name)
		found := call[[]protocol.Location](e, protocol.MethodTextDocumentDefinition, new(e.at(test.name, test.at)))
		same(t, test.want, strings.Join(lists.Map(found, e.describe), ", "))
	}
}

func TestReferencesReachImportsAndTheirImporters(t *testing.T) {
	e := start(t, mereology, onDemand)
	e.open("main.clif")
	same(t, []string{"main.clif:5 part", "base.clif:1 part", "base.clif:2 part", "base.clif:5 part", "base.clif:5 part", "sub/user.clif:2 part"},
		e.references("main.clif", "part"))
	same(t, []string{"main.clif:3 body"}, e.references("main.clif", "body"))
	same(t, []string{"main.clif:4 x", "main.clif:4 x"}, e.references("main.clif", "chain ‸x"))
}

func TestHover(t *testing.T) {
	e := start(t, mereology, onDemand)
	for _, test := range []struct{ name, at, want string }{
		{"main.clif", "overlaps", "`overlaps`: relation with 2 arguments; 4 uses\n\nDefined at base.clif:5: to share a \\*part\\* \\[ov-1\\]\n\n```clif\n(forall (x y) (iff"},
		{"main.clif", "chain", "`chain`: relation with any number of arguments; 1 use\n\nFirst used at main.clif:4"},
		{"main.clif", "part ‸x", "`x`: variable, bound at line 5"},
		{"main.clif", "...rest", "`...rest`: sequence marker, bound at line 4\n\nFragments of this sentence: linear, kif, u-post, u-pre\n\n- not i-kif: "},
		{"sumo.kif", "Dog", "`Dog`: individual; 4 uses\n\nAn Animal that \\<b\\>barks\\</b\\>.\n\nDefined at sumo.kif:2"},
		{"sumo.kif", "?X", "`?X`: variable, universal over the whole sentence"},
		{"a.p", "big", "`big`: relation with 1 argument; 2 uses\n\nDefined at a.p:3: What is big."},
		{"a.rho", "swap", "`swap`: symbol; 2 uses\n\nDefined at a.rho:3: Swaps two."},
		{"a.rho", "nf", "`nf`: built in"},
	} {
		e.open(test.name)
		hover := call[protocol.Hover](e, protocol.MethodTextDocumentHover, new(e.at(test.name, test.at)))
		if got := hover.Contents.(*protocol.MarkupContent).Value; !strings.HasPrefix(got, test.want) {
			t.Errorf("%s: got\n%s\nwant\n%s", test.at, got, test.want)
		}
	}
	same(t, "null", string(call[protocol.LSPAny](e, protocol.MethodTextDocumentHover, new(e.at("main.clif", "forall")))))
}

func TestCompletion(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"a.clif", "(cl-imports base) (PAR‸ a)", `part "proper part"`},
		{"a.clif", "(cl-imports base)\n(forall (whole y) (if (part y wh‸", "whole part-of-whole"},
		{"a.clif", "(forall (whole) (P whole)) (forall (whale) (P wh‸))", "whale"},
		{"a.clif", "(cl-imports base) (part-o‸ a)", "part-of-whole"},
		{"a.clif", "(fora‸", "forall"},
		{"a.kif", "(=> (p ?ANIMAL) (q ?A‸", "?ANIMAL"},
		{"a.p", "fof(a, axiom, 'Big one'(a)).\nfof(b, axiom, big‸", "'Big one'"},
		{"a.rho", "swap :: a ==> b.\nall := first_o‸", "first_one"},
		{"a.rho", "swap :: i_Term ==> f(i_T‸", "i_Term"},
	} {
		before, after, _ := strings.Cut(test.text, "‸")
		e := start(t, files{"base.clif": `(part a b) (part b c) ("proper part" a b)`, test.name: before + after}, onDemand)
		if strings.Contains(test.want, "part-of") {
			e.write("base.clif", "(part-of-whole a)")
		}
		e.open(test.name)
		list := call[protocol.CompletionList](e, protocol.MethodTextDocumentCompletion, new(e.at(test.name, test.text)))
		same(t, test.want, strings.Join(lists.Map(list.Items, func(item protocol.CompletionItem) string { return item.Label }), " "))
		replaced := list.Items[0].TextEdit.(*protocol.TextEdit).Range
		same(t, before[strings.LastIndexAny(before, "( ")+1:], e.covered(test.name, replaced))
	}
}

func TestOutline(t *testing.T) {
	e := start(t, mereology, onDemand)
	var show func(protocol.DocumentSymbol) string
	show = func(s protocol.DocumentSymbol) string {
		if len(s.Children) == 0 {
			return s.Name
		}
		return s.Name + " {" + strings.Join(lists.Map(s.Children, show), "; ") + "}"
	}
	for name, want := range map[string][]string{
		"main.clif": {"main {base; (overlaps arm body); (forall (x ...rest) (if (chain x ...rest) (exists (x) (part x arm))))}"},
		"base.clif": {"(cl:outdiscourse part overlaps)", "(forall (x) (part x x))", "(forall (x) (overlaps x x))", "overlaps"},
		"a.p":       {"use", "big"},
		"a.rho":     {"sort", "swap"},
	} {
		e.open(name)
		same(t, want, lists.Map(call[[]protocol.DocumentSymbol](e, protocol.MethodTextDocumentDocumentSymbol,
			&protocol.DocumentSymbolParams{TextDocument: e.document(name)}), show))
	}
}

func TestFormatting(t *testing.T) {
	e := start(t, files{"a.clif": "( forall (x)   // 𝔸ll\r\n(𝔸  x )(P a))\r\n", "b.clif": "( forall (x)   // 𝔸ll\r\n(𝔸  x ))(P a)"}, onDemand)
	request := func(name string) ([]protocol.TextEdit, error) {
		e.open(name)
		return lspclient.Call[[]protocol.TextEdit](e.client, protocol.MethodTextDocumentFormatting, &protocol.DocumentFormattingParams{TextDocument: e.document(name)})
	}
	if _, err := request("a.clif"); err == nil {
		t.Error("a text with an error was formatted")
	}
	edits, err := request("b.clif")
	e.must(err)
	want, err := format.Source("b.clif", []byte(e.texts["b.clif"]))
	e.must(err)
	if same(t, string(want), applied(e.texts["b.clif"], edits)); len(edits) < 3 {
		t.Errorf("%d edits would move the cursor", len(edits))
	}
}
