package slips

// The slips in single tokens. CLIF and SUO-KIF let a name have nearly any character,
// so punctuation from other languages becomes part of one.

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// spelling checks every token in n.
func (f *File) spelling(n *clif.Node) {
	if n.Term != nil {
		f.comma(n)
		f.brackets(n)
	}
	var lastString *clif.Node
	for i := range n.Items {
		item := &n.Items[i]
		if f.spelling(item); lastString != nil {
			f.afterString(lastString, item)
		}
		if item.Term != nil && item.Term.Kind() == term.KindString {
			lastString = item
		}
	}
}

func (f *File) comma(leaf *clif.Node) {
	text := leaf.Term.Text()
	if strings.IndexByte(text, ',') < 0 || leaf.Term.Kind() == term.KindString || int(leaf.End-leaf.Start) > len(text) {
		return
	}
	if !belongsInName(text) && f.isNew("comma-in-name") {
		f.suspect(leaf, "comma-in-name", fmt.Sprintf(
			"here and below, a comma is part of a name, so %s is one word: only spaces separate arguments",
			source.Show(text)))
	}
}

// belongsInName reports whether the commas of a name are inside an IRI, or between its digits as in 1,3-butadiene.
func belongsInName(name string) bool {
	if strings.HasSuffix(name, ",") || !strings.ContainsFunc(name, unicode.IsLetter) {
		return false
	}
	if strings.Contains(name, "://") {
		return true
	}
	before, after, _ := strings.Cut(name, ",")
	return before != "" && unicode.IsDigit(rune(before[len(before)-1])) && unicode.IsDigit(rune(after[0]))
}

// brackets catches an IRI that is written both as <http://x> and as http://x.
func (f *File) brackets(leaf *clif.Node) {
	if iri, ok := spelling.Bracketed(bareName(leaf)); ok && f.isNew(leaf.Term.Text()) {
		f.suspectUnless(leaf, "bracketed-name", fmt.Sprintf(
			"the angle brackets are part of this name, so it is not %s, which is used too: write the two alike",
			source.Show(iri)),
			term.Name(iri), func(u usage) bool { return u.count == 0 })
	}
}

// afterString catches the rest of a string that a quote has ended early: a word that
// touches the string, or a later one that ends with what was to be the closing quote.
func (f *File) afterString(text, item *clif.Node) {
	if item.Term == nil {
		return
	}
	quote, name := `"`, bareName(item)
	if f.Notation == CLIF {
		quote = "'"
	}
	// A letter with a prime, such as x', is a name of its own.
	closes := f.Notation == CLIF && strings.HasSuffix(name, quote) && !spelling.IsLetterName(name)
	if (item.Start == text.End || closes) && f.isNew("quote-in-string") {
		f.suspect(&clif.Node{Start: text.End - 1}, "quote-in-string", fmt.Sprintf(
			`this %s ends the string, and the words after it are further arguments: write \%[1]s for one inside a string`,
			quote))
	}
}
