package report_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/page/pagetest"
	"github.com/clreason/clreason/prover"
)

// checkFiles writes pairs of a name and a text, and checks the first file.
func checkFiles(t *testing.T, loader *imports.Loader, files ...string) *result.Check {
	t.Helper()
	dir := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		if err := os.WriteFile(filepath.Join(dir, pair[0]), []byte(pair[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	c := &result.Check{Files: []string{filepath.Join(dir, files[0])}}
	if c.Theory, c.Diagnostics = loader.Load(t.Context(), c.Files...); c.Theory != nil {
		var err error
		if c.Result, err = prover.Check(t.Context(), c.Theory, prover.Options{Jobs: 1}); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

func openCheck(t *testing.T, c *result.Check, loader *imports.Loader) *pagetest.Browser {
	t.Helper()
	var html bytes.Buffer
	if err := report.Page(&html, c, loader); err != nil {
		t.Fatal(err)
	}
	return pagetest.Open(t, html.Bytes())
}

// wantEach compares a JavaScript expression in e, on each element that is selected.
func wantEach(t *testing.T, b *pagetest.Browser, selector, expression string, want ...string) {
	t.Helper()
	got := pagetest.Evaluate[[]string](b, fmt.Sprintf("[...document.querySelectorAll(%q)].map(e => String(%s))", selector, expression))
	if !slices.Equal(got, want) {
		t.Errorf("%s of %s (-want +got):\n%s", expression, selector, cmp.Diff(want, got))
	}
}

// wantInert fails if a page has an element that users' text could have made, or has asked for anything.
func wantInert(t *testing.T, b *pagetest.Browser) {
	t.Helper()
	wantEach(t, b, "img, b, link, [src], [onerror], [href]:not([href^='#']), main script", "e.outerHTML")
	wantEach(t, b, "html", "window.broken + ' ' + performance.getEntriesByType('resource').length", "undefined 0")
	wantEach(t, b, "html", "[...document.querySelectorAll('a')].filter(a => !document.getElementById(a.getAttribute('href').slice(1))).length", "0")
}

const markup = "</title></text></svg></script><img src=x onerror=window.broken=1><b>&amp;"

func TestPageOfCore(t *testing.T) {
	loader := new(imports.Loader)
	c := checkFiles(t, loader,
		"<b>top.clif", "(cl-imports left.clif) (cl-imports right.clif)\n(Q é) (\""+markup+"\" a) (R a)\n",
		"left.clif", "(cl-imports base.clif)",
		"right.clif", "(cl-imports base.clif) (cl-imports left.clif)",
		"base.clif", "(A a)\r\n(B a)\r\n(C a)\r\n(forall (x)\r\n\t(not (\""+markup+"\" x)))\r\n(cl-imports left.clif)")
	b := openCheck(t, c, loader)
	wantEach(t, b, "#verdict", "e.textContent", "inconsistent")
	wantEach(t, b, "#core figure:has([data-line='4']) span[data-line]", "e.dataset.line + ' ' + e.textContent.trim().slice(0, 6)",
		"2 (B a)", "3 (C a)", "4 (foral", "5 (not (", "6 (cl-im")
	wantEach(t, b, "#core figure:has([data-line='1']) mark", "e.previousSibling.data + '|' + e.textContent + '|' + e.nextSibling.data",
		`(Q é) |("`+markup+`" a)| (R a)`)
	wantEach(t, b, "#imports .node", "e.querySelector('text').textContent + ' ' + e.classList.contains('marked')",
		"<b>top.clif true", "left.clif false", "right.clif false", "base.clif true")
	wantEach(t, b, "#imports .edge", "e.dataset.from + e.dataset.to", "01", "02", "13", "23", "21", "31")
	wantInert(t, b)

	last := fmt.Sprintf("#step-%d", len(c.Result.Proof))
	wantEach(t, b, "#step-1", "e.checkVisibility()", "true")
	b.Click(last + " .mark")
	wantEach(t, b, "#step-1", "e.checkVisibility()", "false")
	b.Click("#proof svg a[href='#step-1']")
	wantEach(t, b, "#step-1", "e.checkVisibility()", "true")

	for theme, paper := range map[string]string{"light": "rgb(255, 255, 255)", "dark": "rgb(20, 24, 29)"} {
		b.Theme(theme)
		wantEach(t, b, "body", "getComputedStyle(e).backgroundColor", paper)
	}
}

// Each step uses the two before it, so the proof as a tree would be exponentially large.
func TestPageOfLongProof(t *testing.T) {
	steps := make([]prover.Step, 3000)
	for i := range steps {
		if steps[i] = (prover.Step{Sentence: fmt.Sprintf("(P n%d)", i), Rule: "resolution"}); i >= 2 {
			steps[i].Premises = []int{i - 2, i - 1}
		}
	}
	c := &result.Check{Files: []string{"long.clif"}, Result: &prover.Result{Verdict: prover.Inconsistent, Method: prover.Refutation, Proof: steps}}
	b := openCheck(t, c, new(imports.Loader))
	wantEach(t, b, "#proof", "e.querySelectorAll('[id^=step-]').length + ' ' + e.querySelectorAll('.tree code').length", "3000 3000")
	// What stands under each step, or is linked to from there, is its premises.
	wantEach(t, b, "#proof", `[...e.querySelectorAll('summary[id]')].filter(step => {
		const n = step.id.slice(5), lines = step.parentElement.querySelectorAll(':scope > .under > .line, :scope > .under > details > .line');
		return [...lines].map(line => line.id || line.querySelector('a').hash.slice(1)).join() === 'step-' + (n-2) + ',step-' + (n-1);
	}).length`, "2998")
	wantEach(t, b, "#step-3000, #step-1", "e.checkVisibility()", "true", "false")
	b.Click("button[data-open=true]")
	wantEach(t, b, "#step-1", "e.checkVisibility()", "true")
	wantInert(t, b)
}

func TestPageOfModel(t *testing.T) {
	for _, size := range []int{1, 3, 40, 41} {
		t.Run(fmt.Sprint(size), func(t *testing.T) {
			relation := prover.Relation{Head: prover.Head{Name: term.Name(markup)}, Arity: 2, Tuples: [][]int{{0, 0}}}
			var arrows []string
			if size > 1 {
				relation.Tuples, arrows = append(relation.Tuples, []int{0, 1}, []int{1, 0}, []int{2, 1}), []string{"0 1 2", "2 1 1"}
			}
			model := &prover.Model{Size: size, Names: []prover.Denotation{{Name: term.Name(markup)}}, Relations: []prover.Relation{relation}}
			c := &result.Check{Files: []string{markup}, Result: &prover.Result{Verdict: prover.Consistent, Method: prover.FiniteModel, Model: model}}
			b := openCheck(t, c, new(imports.Loader))
			wantInert(t, b)
			wantEach(t, b, "#model td:first-child", "e.textContent", `"`+markup+`"/2`)
			if size > 40 {
				wantEach(t, b, ".figures svg", "e")
				return
			}
			wantEach(t, b, ".edge", "[e.dataset.from, e.dataset.to, e.lastChild.getAttribute('d').split('Z').length - 1].join(' ')", arrows...)
			wantEach(t, b, ".node.marked title", "e.textContent", `"`+markup+`"`)
			wantEach(t, b, ".figures svg", `[...e.querySelectorAll('.node')].filter(node => {
				const inner = node.getBoundingClientRect(), outer = e.getBoundingClientRect();
				return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
			}).length`, fmt.Sprint(size))
		})
	}
}

func TestPageSortsAndFilters(t *testing.T) {
	var table report.PageTable
	loader := new(imports.Loader)
	for _, file := range []struct {
		name, text string
		elapsed    time.Duration
	}{
		{"c", "(P a) (not (P a))", 10 * time.Second},
		{markup, "(P '" + markup, 9 * time.Second},
		{"a", "(P a)", 11 * time.Millisecond},
		{"b", strings.Repeat("(P a)", 10), 2 * time.Millisecond},
	} {
		c := checkFiles(t, loader, "file.clif", file.text)
		c.Files, c.Elapsed = []string{file.name}, file.elapsed
		table.Add(c, loader)
	}
	var html bytes.Buffer
	if err := table.WriteHTML(&html, []string{markup}, "file", 5, time.Second); err != nil {
		t.Fatal(err)
	}
	b := pagetest.Open(t, html.Bytes())
	wantRows := func(names ...string) {
		t.Helper()
		wantEach(t, b, "tbody tr:not([hidden])", "e.cells[0].innerText", names...)
	}
	wantInert(t, b)
	wantEach(t, b, "#totals", "e.textContent", "2 consistent, 1 error, 1 inconsistent (1 not tried)")
	wantRows(markup, "a", "b", "c")
	b.Click("th:nth-child(4) button")
	wantRows("b", "a", markup, "c")
	b.Click("th:nth-child(4) button")
	wantRows("c", markup, "a", "b")
	b.Click("th:nth-child(3) button")
	wantRows(markup, "a", "c", "b")

	wantEach(t, b, "select", "(e.value = 'consistent', e.dispatchEvent(new Event('change')))", "true")
	wantRows("a", "b")
	wantEach(t, b, "select", "(e.value = '', e.dispatchEvent(new Event('change')))", "true")
	wantEach(t, b, "input", "(e.focus(), document.execCommand('insertText', false, 'CORE (not'))", "true")
	wantRows("c")
	wantEach(t, b, "output", "e.textContent", "1 of 4 shown")
	b.Click("tr:not([hidden]) summary")
	wantEach(t, b, "mark", "e.checkVisibility() && e.textContent", "(P a)", "(not (P a))")
}

func TestPageShowsAxiomThatIsNotInItsFile(t *testing.T) {
	loader := new(imports.Loader)
	c := checkFiles(t, loader, "file.clif", "(P a) (not (P a))")
	c.Result.Core = []*clif.Axiom{{Position: c.Result.Core[0].Position, Text: "(implied a)"}}
	var html strings.Builder
	if err := report.Page(&html, c, loader); err != nil || !strings.Contains(html.String(), `data-line=""><mark>(implied a)</mark>`) {
		t.Errorf("the axiom is not shown on its own (error: %v):\n%s", err, &html)
	}
}
