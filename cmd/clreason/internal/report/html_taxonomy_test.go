package report_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/page/pagetest"
	"github.com/clreason/clreason/prover"
)

func openTaxonomy(t *testing.T, text string) *pagetest.Browser {
	t.Helper()
	loader := &imports.Loader{Stdin: strings.NewReader(text)}
	r := &result.Taxonomy{Files: []string{"-"}}
	if r.Theory, r.Diagnostics = loader.Load(t.Context(), "-"); r.Theory == nil {
		t.Fatal(r.Diagnostics)
	}
	var unary prover.ClassPattern
	var html bytes.Buffer
	var err error
	if r.Found, err = prover.Prepare(r.Theory).Taxonomy(t.Context(), unary, unary.Classes(r.Theory.Axioms), prover.Options{Jobs: 1}); err != nil {
		t.Fatal(err)
	}
	if err := report.TaxonomyPage(&html, r, loader); err != nil {
		t.Fatal(err)
	}
	return pagetest.Open(t, html.Bytes())
}

func TestTaxonomyPage(t *testing.T) {
	odd := `"` + markup + `"`
	b := openTaxonomy(t, `(forall (x) (if (a x) (or (b x) (c x))))
(forall (x) (if (or (b x) (c x)) (top x)))
(forall (x) (if (`+odd+` x) (and (b x) (not (top x)))))
(forall (x) (if (z x) (`+odd+` x)))`)
	b.Screenshot("taxonomy")
	wantInert(t, b)
	wantEach(t, b, "#verdict", "e.textContent", "incoherent")
	wantEach(t, b, "#hierarchy code", "e.textContent", "top", "a", "b", "c")
	wantEach(t, b, "#empty details", "e.open + ' ' + e.querySelector('summary').textContent",
		"true "+odd+" is empty because of these 2 axioms. Each is needed.", "false z is empty only through "+odd+".")

	// The mark of an inferred link leads to its axioms.
	wantEach(t, b, "#inferred details", "e.open", "false")
	b.Click("#hierarchy a")
	wantEach(t, b, "#inferred details", "e.open + ' ' + e.querySelector('summary').textContent", "true a is under top, by 2 axioms.")
	wantEach(t, b, "#inferred mark", "e.parentElement.dataset.line", "1", "2")
}

func TestTaxonomyPageOfALongChain(t *testing.T) {
	const links = 200
	var text strings.Builder
	for i := range links {
		fmt.Fprintf(&text, "(forall (x) (if (c%d x) (c%d x)))\n", i+1, i)
	}
	b := openTaxonomy(t, text.String())
	wantInert(t, b)
	wantEach(t, b, "#hierarchy", "new Set([...e.querySelectorAll('code')].map(c => c.textContent)).size", fmt.Sprint(links+1))
}
