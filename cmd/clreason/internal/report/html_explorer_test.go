package report_test

import (
	"fmt"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/page/pagetest"
	"github.com/clreason/clreason/prover"
)

func typeInto(t *testing.T, b *pagetest.Browser, selector, text string) {
	t.Helper()
	wantEach(t, b, selector, fmt.Sprintf("(e.focus(), e.select(), document.execCommand('insertText', false, %q))", text), "true")
}

func TestExplorerOfCountermodel(t *testing.T) {
	loader := new(imports.Loader)
	c := checkFiles(t, loader, "file.clif", `
		(forall (x y) (iff (owns x y) (and (= x ann) (Dog y))))
		(forall (x y) (iff (likes x y) (and (= x "`+markup+`") (= y ann))))
		(exists (x) (forall (y) (iff (Dog y) (= x y))))
		(not (Dog ann)) (not (Dog "`+markup+`"))`)
	_, goal, _ := loader.ReadGoal(c.Theory, "--goal", "(forall (d) (not (Dog d)))")
	var err error
	if c.Result, err = prover.Prove(t.Context(), c.Theory, goal.Axiom, prover.Options{Jobs: 1}); err != nil {
		t.Fatal(err)
	}
	c.Goal = goal.Axiom
	dog, odd := fmt.Sprint("#", c.Result.Counterexample[0].Individuals[0]), `"`+markup+`"`
	b := openCheck(t, c, loader)
	wantFacts := func(title string, facts ...string) {
		t.Helper()
		wantEach(t, b, ".explorer .title", "e.textContent", title)
		wantEach(t, b, ".facts code", "e.textContent", facts...)
	}
	wantEach(t, b, ".lead", "e.textContent", "The goal is false for d = "+dog+", a Dog.", "True here, in the goal's terms: (Dog "+dog+")")
	wantFacts(dog+", a Dog", "(owns ann "+dog+")", "(Dog "+dog+")")

	b.Click(".neighbours .box:not(.chosen)")
	wantFacts("ann", "(owns ann "+dog+")", "(likes "+odd+" ann)")
	wantEach(t, b, ".neighbours .tie text", "e.textContent", "likes", "owns")
	wantInert(t, b)
	b.Screenshot("countermodel")

	b.Click(".facts input")
	wantFacts("ann", "(likes "+odd+" ann)")
	wantEach(t, b, ".neighbours .tie text", "e.textContent", "likes")
	b.Click(".facts input")
	typeInto(t, b, ".filter", "OWN")
	wantFacts("ann", "(owns ann "+dog+")")
	wantEach(t, b, "[data-subject]:not([hidden])", "e.dataset.subject", "owns/2", "owns/2")

	typeInto(t, b, ".search", "dog")
	wantFacts(dog+", a Dog", "(owns ann "+dog+")")
	wantEach(t, b, ".explorer output", "e.textContent", "1 of 3 individuals")
	typeInto(t, b, ".search", "nobody")
	wantEach(t, b, ".individuals button", "e")
}
