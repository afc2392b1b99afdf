package terminal

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestClean(t *testing.T) {
	for text, want := range map[string]string{
		"Größe 大":          "Größe 大",
		"a\x1b[2Jb\n":      `a\u001b[2Jb\u000a`,
		"\u009b\u202e\x7f": `\u009b\u202e\u007f`,
		"caf\xe9":          `caf\xe9`,
	} {
		if got := Clean(text); got != want {
			t.Errorf("Clean(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestExcerptPointsAtTheColumn(t *testing.T) {
	const width = 40
	sides := []string{"", "(P a) ", "\ta\t", "大小", "e\u0301", "\x1b", "\xff", strings.Repeat("x", 5000), strings.Repeat("大", 5000)}
	for _, before := range sides {
		for _, after := range sides {
			text, cell := Excerpt(before+"@"+after, utf8.RuneCountInString(before)+1, width)
			left, _, found := strings.Cut(text, "@")
			if !found || Width(left) != cell || Width(text) > width || Clean(text) != text {
				t.Errorf("between %.9q and %.9q: cell %d of %q", before, after, cell, text)
			}
		}
	}
	if text, cell := Excerpt("\t大", 3, width); text != "    大" || cell != 6 {
		t.Errorf("past the end: cell %d of %q", cell, text)
	}
}
