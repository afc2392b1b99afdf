package derive

import (
	"bytes"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/page/pagetest"
)

func opened(t *testing.T, r *Run) *pagetest.Browser {
	t.Helper()
	var b bytes.Buffer
	if err := r.WriteHTML(&b, Verbose); err != nil {
		t.Fatal(err)
	}
	return pagetest.Open(t, b.Bytes())
}

const visibleLines = `[...document.querySelectorAll(".line")].filter(l => l.checkVisibility()).length`

func TestPage(t *testing.T) {
	const markup = `</code><b id="mine">&amp;</b>`
	r := derived(t, example14+"\ntag :: i_X ==> '"+markup+"'(i_X).\ntag := fg.", "fg :: -4.0 ==> i_E, tag :: -1.0 ==> i_T", 8)
	b, all := opened(t, r), len(r.Tree())
	shows := func(when string, want int) {
		t.Helper()
		if got := pagetest.Evaluate[int](b, visibleLines); got != want {
			t.Errorf("%s: %d lines show, want %d", when, got, want)
		}
	}
	shows("at first", all)
	b.Click("summary")
	shows("with the root folded", 1)
	b.Click(`button[data-open="false"]`)
	b.Click("summary")
	shows("with only the root unfolded", 1+len(r.root.children))
	b.Click(`button[data-open="true"]`)
	shows("with all unfolded", all)

	if text := pagetest.Evaluate[string](b, `document.querySelector("#answers").innerText`); !strings.Contains(text, markup) {
		t.Errorf("the answers read %q", text)
	}
	if n := pagetest.Evaluate[int](b, `document.querySelectorAll("#mine, [src], [href]").length + performance.getEntriesByType("resource").length`); n != 0 {
		t.Errorf("%d elements came from a name, or refer to other files", n)
	}
	for theme, want := range map[string]string{"light": "rgb(255, 255, 255)", "dark": "rgb(20, 24, 29)"} {
		b.Theme(theme)
		if got := pagetest.Evaluate[string](b, "getComputedStyle(document.body).backgroundColor"); got != want {
			t.Errorf("the %s background is %s", theme, got)
		}
		b.Screenshot("derivation-" + theme)
	}
}

func TestPageOfADeepDerivation(t *testing.T) {
	b := opened(t, derived(t, "loop :: i_X ==> i_Y :- loop :: f(i_X) ==> i_Y.", "loop :: a ==> i_X", 6000))
	if got := pagetest.Evaluate[int](b, visibleLines); got != 3 {
		t.Errorf("%d lines show at first, want the top 3", got)
	}
	b.Screenshot("derivation-deep")
	text := pagetest.Evaluate[string](b, `document.querySelector("main").textContent`)
	for _, want := range []string{"lines are left out here", "cut off at the depth limit", "[12002]", elisionNote} {
		if !strings.Contains(text, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}
