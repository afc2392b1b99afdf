package lsp

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/lspclient"
)

const (
	birdsFly = "(forall (x) (if (Bird x) (Flies x)))"
	birds    = "(cl:comment 'birds fly [b-1]'\n  " + birdsFly + ")\n(Fish nemo)\n"
)

// endless has no model and no short refutation: 19 pigeons in 18 holes, as propositions.
func endless() string {
	const holes = 18
	var b strings.Builder
	for pigeon := range holes + 1 {
		b.WriteString("(or")
		for hole := range holes {
			fmt.Fprintf(&b, " (in%d_%d)", pigeon, hole)
		}
		b.WriteString(")\n")
	}
	for hole := range holes {
		for pigeon := range holes {
			fmt.Fprintf(&b, "(if (in%d_%d) (not (or (in%d_%[2]d)", pigeon, hole, holes)
			for other := pigeon + 1; other <= holes; other++ {
				fmt.Fprintf(&b, " (in%d_%d)", other, hole)
			}
			b.WriteString(")))\n")
		}
	}
	return b.String()
}

func (e *editor) lenses(name string) (lenses []protocol.CodeLens, titles []string) {
	e.Helper()
	for {
		lenses, err := lspclient.Call[[]protocol.CodeLens](e.client, protocol.MethodTextDocumentCodeLens, &protocol.CodeLensParams{TextDocument: e.document(name)})
		if !errors.Is(err, protocol.ErrContentModified) {
			e.must(err)
			return lenses, lists.Map(lenses, func(l protocol.CodeLens) string { return l.Command.Title })
		}
	}
}

// verdicts waits until the lenses of a file show no work in progress, as an editor would.
func (e *editor) verdicts(name string) []string {
	e.Helper()
	for {
		_, titles := e.lenses(name)
		if !slices.ContainsFunc(titles, func(title string) bool { return strings.HasSuffix(title, "…") }) {
			return titles
		}
		_, err := lspclient.Next[struct{}](e.client, protocol.MethodWorkspaceCodeLensRefresh)
		e.must(err)
	}
}

func (e *editor) run(c protocol.Command) jsonrpc2.ID {
	e.Helper()
	id, err := lspclient.Start(e.client, protocol.MethodWorkspaceExecuteCommand, &protocol.ExecuteCommandParams{Command: c.Command, Arguments: c.Arguments})
	e.must(err)
	return id
}

func (e *editor) save(name string) {
	e.Helper()
	e.write(name, e.texts[name])
	e.must(lspclient.Notify(e.client, protocol.MethodTextDocumentDidSave, &protocol.DidSaveTextDocumentParams{TextDocument: e.document(name)}))
}

// onlyOnSave makes the pause endless, so that a test sees what is shown during it.
func onlyOnSave(o *Options) { o.Pause = time.Hour }

func TestACoreIsMarkedAndLinkedUntilTheNextEdit(t *testing.T) {
	e := start(t, files{"birds.clif": birds, "zoo.clif": "(cl-imports birds)\n(Bird pingu)\n(not (Flies pingu))\n"}, onlyOnSave)
	e.open("zoo.clif")
	own := e.await("zoo.clif", "inconsistent (Bird pingu)", "inconsistent (not (Flies pingu))")
	e.expect("birds.clif", "inconsistent "+birdsFly)
	same(t, []string{"birds.clif:2 " + birdsFly, "zoo.clif:3 (not (Flies pingu))"},
		lists.Map(own[0].RelatedInformation, func(r protocol.DiagnosticRelatedInformation) string { return e.describe(r.Location) }))
	same(t, "this axiom is in contradiction with 2 others: birds.clif:2 [b-1], zoo.clif:3", fmt.Sprint(own[0].Message))
	same(t, []string{"inconsistent (a core of 3 axioms)"}, e.verdicts("zoo.clif"))

	e.replace("zoo.clif", "(Bird pingu)", "(Penguin pingu)")
	e.expect("zoo.clif")
	e.expect("birds.clif")
	_, titles := e.lenses("zoo.clif")
	same(t, []string{"checking consistency…"}, titles)
	e.save("zoo.clif")
	same(t, []string{"consistent (4 axioms)"}, e.verdicts("zoo.clif"))
}

func TestACoreAmongTheImportsShowsInTheImporter(t *testing.T) {
	e := start(t, files{"bad.clif": "(P a) (not (P a))", "main.clif": "(cl-imports bad)\n(Q b)"})
	e.open("main.clif")
	e.await("main.clif", "inconsistent (cl-imports")
	e.expect("bad.clif", "inconsistent (P a)", "inconsistent (not (P a))")
	e.must(e.client.Close(e.path("main.clif")))
	e.expect("bad.clif")
}

func TestALemmaStopsFollowingWhenAnImportChanges(t *testing.T) {
	e := start(t, files{"birds.clif": birds, "zoo.clif": "(cl-imports birds)\n(Bird tweety)\n(Flies tweety) %implied\n", "other.clif": "(P a)"}, onlyOnSave)
	e.open("zoo.clif")
	proved := []string{"consistent (3 axioms)", "proved from 2 axioms"}
	same(t, proved, e.verdicts("zoo.clif"))

	// Neither of these changes the theory.
	e.open("birds.clif")
	e.open("other.clif")
	e.replace("other.clif", "P", "Q")
	_, titles := e.lenses("zoo.clif")
	same(t, proved, titles)

	e.replace("birds.clif", "(Flies x)", "(Sings x)")
	e.save("birds.clif")
	if _, titles = e.lenses("zoo.clif"); slices.Contains(titles, proved[1]) {
		t.Fatal("the lemma is still shown as proved")
	}
	e.await("zoo.clif", "not-entailed (Flies tweety)")
	same(t, []string{"consistent (3 axioms)", "does not follow"}, e.verdicts("zoo.clif"))
}

func TestWhatCountsAsALemma(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       []string
	}{
		{"a.p", "fof(a, axiom, p).\nfof(g, conjecture, p | q).\n", []string{"consistent (1 axiom)", "proved from 1 axiom"}},
		{"denied.p", "cnf(a, axiom, p).\ncnf(g, negated_conjecture, ~p).\n", []string{"consistent (1 axiom)", "proved from 1 axiom"}},
		{"a.tq", "(p A)\n(query (not (p A)))\n", []string{"consistent (1 axiom)", "does not follow: its negation does"}},
		{"theorems/a.clif", "(cl-imports ../birds)\n(Fish nemo)\n(Fish dory)\n", []string{"consistent (2 axioms)", "proved from 1 axiom", "does not follow"}},
		{"broken.clif", "(P a) %implied\n(", slices.Repeat([]string{"no verdict while there is an error"}, 2)},
		{"a.rho", "one :: a ==> b.\n", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			e := start(t, files{"birds.clif": birds, test.name: test.text}, func(o *Options) { o.Goals = []string{"theorems/*.clif"} })
			e.open(test.name)
			same(t, test.want, e.verdicts(test.name))
		})
	}
}

func TestALensOpensAnExplanationThatAnEditOutdates(t *testing.T) {
	e := start(t, files{"a.clif": birds + "(Bird tweety)\n(Flies tweety) %implied\n"}, onDemand)
	e.open("a.clif")
	lenses, titles := e.lenses("a.clif")
	same(t, []string{"check consistency", "prove"}, titles)
	explanation, err := lspclient.Finish[string](e.client, e.run(lenses[1].Command))
	if e.must(err); !strings.HasPrefix(explanation, "proved") || !strings.Contains(explanation, "b-1") {
		t.Fatal(explanation)
	}
	same(t, []string{"check consistency", "proved from 2 axioms"}, e.verdicts("a.clif"))
	shown, err := lspclient.Next[protocol.ShowDocumentParams](e.client, protocol.MethodWindowShowDocument)
	e.must(err)
	report := func() string {
		data, err := os.ReadFile(shown.URI.FsPath())
		e.must(err)
		return string(data)
	}
	same(t, explanation, report())

	e.replace("a.clif", "(Bird tweety)", "(Fish tweety)")
	same(t, []string{"check consistency", "prove"}, e.verdicts("a.clif"))
	if !strings.HasPrefix(report(), "OUT OF DATE") {
		t.Error(report())
	}
	if _, err := lspclient.Finish[string](e.client, e.run(lenses[1].Command)); err == nil {
		t.Error("the lens of an earlier text was run")
	}
	e.must(errors.Join(e.client.Exit(), <-e.ended))
	if _, err := os.Stat(shown.URI.FsPath()); err == nil {
		t.Error("the report was left behind")
	}
}

func TestAnAxiomIsProvedFromTheOthers(t *testing.T) {
	e := start(t, files{"a.clif": birds + "(Bird tweety)\n(Flies tweety)\n"}, onDemand)
	e.open("a.clif")
	for sentence, verdict := range map[string]string{"(Flies tweety)": "proved", "(Bird tweety)": "not-entailed"} {
		action := e.actions("a.clif", sentence)[0]
		same(t, "Prove this sentence from the other axioms", action.Title)
		explanation, err := lspclient.Finish[string](e.client, e.run(action.Command))
		e.must(err)
		same(t, verdict, strings.Fields(explanation)[0])
	}
}

func TestAnEndlessSearchIsCancelled(t *testing.T) {
	e := start(t, files{"pigeons.clif": endless(), "a.clif": "(cl-imports pigeons)\n(P a)\n"}, onDemand)
	e.open("a.clif")
	lenses, _ := e.lenses("a.clif")

	id := e.run(lenses[0].Command)
	number, _ := id.Number()
	e.must(lspclient.Notify(e.client, protocol.MethodCancelRequest, &protocol.CancelParams{ID: protocol.Integer(number)}))
	_, err := lspclient.Finish[string](e.client, id)
	hasCode(t, err, protocol.CodeRequestCancelled)

	id = e.run(lenses[0].Command)
	e.replace("a.clif", "(P a)", "(P a))")
	e.expect("a.clif", "surplus-parenthesis )")
	if _, err = lspclient.Finish[string](e.client, id); err == nil || !strings.Contains(err.Error(), "has changed") {
		t.Fatalf("after an edit the search gave %v", err)
	}
}

func TestAnEndlessSearchHoldsNothingUp(t *testing.T) {
	e := start(t, files{"pigeons.clif": endless(), "a.clif": "(cl-imports pigeons)\n(P a)\n(P a) %implied\n", "b.clif": "(not (= a a))"})
	e.open("a.clif")
	for _, titles := e.lenses("a.clif"); titles[1] != "proved from 1 axiom"; _, titles = e.lenses("a.clif") {
		_, err := lspclient.Next[struct{}](e.client, protocol.MethodWorkspaceCodeLensRefresh)
		e.must(err)
	}
	e.open("b.clif")
	e.await("b.clif", "inconsistent (not (= a a))")
	e.replace("a.clif", "(cl-imports pigeons)", "")
	same(t, []string{"consistent (1 axiom)", "proved from 1 axiom"}, e.verdicts("a.clif"))
}
