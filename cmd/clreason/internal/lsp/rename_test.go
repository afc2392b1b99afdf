package lsp

import (
	"maps"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/lspclient"
)

func (e *editor) rename(name, at, to string) (files, error) {
	e.Helper()
	e.open(name)
	whole, err := lspclient.Call[protocol.WorkspaceEdit](e.client, protocol.MethodTextDocumentRename,
		&protocol.RenameParams{TextDocumentPositionParams: e.at(name, at), NewName: to})
	return e.edited(&whole), err
}

// first returns the name of the file in which a test renames.
func (f files) first() (name string) {
	for each := range maps.Keys(f) {
		if strings.HasPrefix(each, "a.") {
			name = each
		}
	}
	return name
}

func TestRename(t *testing.T) {
	for _, test := range []struct {
		about, at, to string
		before, after files
	}{{
		"imports, importers and their other imports, but no stranger", "P", "Q",
		files{
			"a.clif": "(cl-imports base) (P a) // P", "base.clif": "(P 'P')\r\n(\"P\" b)", "stranger.clif": "(P a) (Q a)",
			"sub/top.clif": "(cl-imports ../base) (cl-imports side)", "sub/side.clif": "(P c)",
		},
		files{"a.clif": "(cl-imports base) (Q a) // P", "base.clif": "(Q 'P')\r\n(Q b)", "sub/side.clif": "(Q c)"},
	}, {
		"a variable that is shadowed", "x", "z",
		files{"a.clif": "(forall (x) (and (P x) (exists (x) (Q x)))) (R x)"},
		files{"a.clif": "(forall (z) (and (P z) (exists (x) (Q x)))) (R x)"},
	}, {
		"a name that is bound elsewhere", "x", "c",
		files{"a.clif": "(R x) (forall (x) (P x))"}, files{"a.clif": "(R c) (forall (x) (P x))"},
	}, {
		"prefixes", "ex:P", "ex:Q",
		files{"a.clif": "(cl:prefix ex http://e.org/) (cl-imports b) (ex:P a)", "b.clif": "(http://e.org/P b) (cl:prefix my http://e.org/) (my:P c)"},
		files{"a.clif": "(cl:prefix ex http://e.org/) (cl-imports b) (ex:Q a)", "b.clif": "(http://e.org/Q b) (cl:prefix my http://e.org/) (my:Q c)"},
	}, {
		"a prefix that ends within a word", "urn:BFO_1", "urn:BFO_2",
		files{"a.clif": "(urn:BFO_1 a)", "b.clif": "(cl:prefix bfo urn:BFO_) (cl-imports a) (bfo:1 b)", "c.clif": "(cl:prefix bfo urn:BFO_) (cl-imports b) (bfo:1 b)"},
		files{"a.clif": "(urn:BFO_2 a)", "b.clif": "(cl:prefix bfo urn:BFO_) (cl-imports a) (bfo:2 b)", "c.clif": "(cl:prefix bfo urn:BFO_) (cl-imports b) (bfo:2 b)"},
	}, {
		"quotes, across notations", "part", `"Part of"`,
		files{"a.clif": "(cl-imports b.p) (part a)", "b.p": "fof(part, axiom, part(b))."},
		files{"a.clif": `(cl-imports b.p) ("Part of" a)`, "b.p": "fof(part, axiom, 'Part of'(b))."},
	}, {
		"a module", "M", "N",
		files{"a.clif": "(cl-module M (cl-excludes e) (P a)) (M b)"}, files{"a.clif": "(cl-module N (cl-excludes e) (P a)) (N b)"},
	}, {
		"a marker", "...r", "...s",
		files{"a.clif": "(forall (...r) (P ...r))"}, files{"a.clif": "(forall (...s) (P ...s))"},
	}, {
		"SUO-KIF in one folder", "Dog", "Hound",
		files{"a.kif": "(domain barks 1 Dog) (=> (barks ?X) (loud ?X))", "b.kif": "(instance Rex Dog)", "other/c.kif": "(p Dog)"},
		files{"a.kif": "(domain barks 1 Hound) (=> (barks ?X) (loud ?X))", "b.kif": "(instance Rex Hound)"},
	}, {
		"a row variable", "@ROW", "@ARGS",
		files{"a.kif": "(=> (p @ROW) (q @ROW)) (r @ROW)"}, files{"a.kif": "(=> (p @ARGS) (q @ARGS)) (r @ROW)"},
	}, {
		"a strategy", "step", "move",
		files{"a.rho": ":- include('b'). all := nf(step).", "b.rho": "step :: a ==> b."},
		files{"a.rho": ":- include('b'). all := nf(move).", "b.rho": "move :: a ==> b."},
	}, {
		"a variable of a rule", "X", "Y",
		files{"a.acd": "f(X, _, _) <=> X. g(X) <=> X."}, files{"a.acd": "f(Y, _, _) <=> Y. g(X) <=> X."},
	}} {
		t.Run(test.about, func(t *testing.T) {
			e := start(t, test.before, onDemand)
			got, err := e.rename(test.before.first(), test.at, test.to)
			e.must(err)
			same(t, test.after, got)
		})
	}
}

func TestRenameBesideFilesThatNoImportJoins(t *testing.T) {
	together := files{"a.clif": "(P a)", "b.clif": "(P b)"}
	e := start(t, together, onDemand)
	got, err := e.rename("a.clif", "P", "Q")
	e.must(err)
	same(t, files{"a.clif": "(Q a)"}, got)
	if told, err := lspclient.Next[protocol.ShowMessageParams](e.client, protocol.MethodWindowShowMessage); !strings.Contains(told.Message, "b.clif") {
		t.Fatalf("the user was told %q: %v", told.Message, err)
	}

	axioms := []string{e.path("a.clif"), e.path("b.clif")}
	joined := start(t, nil, onDemand, func(o *Options) { o.Loader.Axioms = axioms })
	joined.folder, joined.texts = e.folder, together
	got, err = joined.rename("a.clif", "P", "Q")
	e.must(err)
	same(t, files{"a.clif": "(Q a)", "b.clif": "(Q b)"}, got)
}

func TestRenameIsRefusedWithAReason(t *testing.T) {
	for _, test := range []struct {
		at, to, reason string
		before         files
	}{
		{"P", "Q", `"Q" is already a name, at b.clif:1`, files{"a.clif": "(cl-imports b) (P a)", "b.clif": "(Q a)"}},
		{"P", "Q", `"Q" is already a name, at c.clif:1`, files{"a.clif": "(P a)", "b.clif": "(cl-imports a) (cl-imports c)", "c.clif": "(Q a)"}},
		{"Dog", "Cat", `"Cat" is already a name, at b.kif:1`, files{"a.kif": "(p Dog)", "b.kif": "(q Cat)"}},
		{"c", "x", `"x" would be a variable here`, files{"a.clif": "(forall (x) (R x c))"}},
		{"c", "x", `"c" at a.clif:2 would come to mean something else`, files{"a.clif": "(P c)\n(forall (x) (R x c))"}},
		{"x", "c", `"c" at a.clif:1 would come to mean something else`, files{"a.clif": "(forall (x) (R x c))"}},
		{"(‸x", "y", `"x" at a.clif:1 would come to mean something else`, files{"a.clif": "(forall (x) (exists (y) (R x y)))"}},
		{"?X", "?Y", "would come to mean something else", files{"a.kif": "(=> (p ?X) (q ?Y))"}},
		{"?X", "Rex", "would come to mean something else", files{"a.kif": "(=> (p ?X) (q ?X))"}},
		{"P", "part of", `needs quotes to be a name: write "part of"`, files{"a.clif": "(P a)"}},
		{"P", "and", `needs quotes to be a name: write "and"`, files{"a.clif": "(P (f a))"}},
		{"a", "42", `needs quotes to be a name: write "42"`, files{"a.clif": "(P a)"}},
		{"a", "", "cannot be a name", files{"a.clif": "(P a)"}},
		{"a", "...a", "another kind of thing", files{"a.clif": "(P a)"}},
		{"p(", "P", "would be an error", files{"a.p": "fof(a, axiom, p(a))."}},
		{"P", "ex:Q", "would come to mean something else", files{"a.clif": "(cl:prefix ex http://e.org/) (cl-imports b) (P a)", "b.clif": "(P b)"}},
		{"domain", "argument", "has a meaning of its own", files{"a.kif": "(domain p 1 Dog) (=> (p ?X) (q ?X))"}},
		{"+", "plus", "arithmetic", files{"a.clif": "(P (+ 1 2))"}},
		{"P", "Q", "mend the error at a.clif:2:1", files{"a.clif": "(P a)\n(P b"}},
		{"P", "Q", "mend the error at b.clif:2:1", files{"a.clif": "(P a)", "b.clif": "(cl-imports a)\n(P b"}},
		{"P", "Q", "b.clif, which is not in UTF-8", files{"a.clif": "(cl-imports b) (P a)", "b.clif": "(P caf\xe9)"}},
		{"P", "Q", "locked.clif, which is read-only", files{"a.clif": "(cl-imports locked) (P a)", "locked.clif": "(P b)"}},
		{"P", "Q", "which is outside the workspace", files{"a.clif": "(cl-imports ../outside) (P a)", "../outside.clif": "(P b)"}},
		{"urn:e:P", "urn:e:Q", "b.ofn, which cannot be edited", files{
			"a.clif": "(cl-imports b.ofn) (urn:e:P a)", "b.ofn": "Ontology(SubClassOf(<urn:e:P> <urn:e:R>))",
		}},
		{"one", "nf", `"nf" is built in`, files{"a.rho": "one :: a ==> b."}},
		{"id", "same", `"id" is built in`, files{"a.rho": "one := id."}},
		{"cat", "dog", "no rule defines", files{"a.rho": "one :: cat ==> b."}},
		{"i_X", "s_X", "another kind of thing", files{"a.rho": "one :: i_X ==> i_X."}},
		{"X", "_", "would come to mean something else", files{"a.acd": "f(X, X) <=> a."}},
		{"forall", "x", "no name or variable here", files{"a.clif": "(forall (x) (P x))"}},
	} {
		t.Run(test.at+" to "+test.to, func(t *testing.T) {
			e := start(t, test.before, onDemand, func(o *Options) { o.Loader.Arithmetic = test.at == "+" })
			if test.before["locked.clif"] != "" {
				e.must(os.Chmod(e.path("locked.clif"), 0o444))
			}
			got, err := e.rename(test.before.first(), test.at, test.to)
			if err == nil || !strings.Contains(err.Error(), test.reason) {
				t.Fatalf("got %q and the error %v, want the reason %s", got, err, test.reason)
			}
		})
	}
}
