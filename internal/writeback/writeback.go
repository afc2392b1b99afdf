// Package writeback turns the parts of a theory back into phrases of CLIF.
package writeback

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// Axiom returns a phrase that asserts s under the label, which may be empty. It
// fails if s restricts a marker in a way that CLIF cannot say.
func Axiom(label string, s *clif.Sentence) (*clif.Phrase, error) {
	inner, restrictions, err := unrestrict(s)
	if err != nil {
		return nil, err
	}
	p := &clif.Phrase{Kind: clif.PhraseSentence, Sentence: inner}
	if label != "" {
		p = &clif.Phrase{Kind: clif.PhraseComment, Name: label, Body: []*clif.Phrase{p}}
	}
	for _, relation := range slices.Backward(restrictions) {
		p = &clif.Phrase{Kind: clif.PhraseRestrict, Terms: term.Hedge{relation}, Body: []*clif.Phrase{p}}
	}
	return p, nil
}

// Remark returns a comment that asserts nothing. Its empty text keeps it from labelling the next sentence.
func Remark(text string) *clif.Phrase {
	return &clif.Phrase{Kind: clif.PhraseComment, Name: text, Body: []*clif.Phrase{{Kind: clif.PhraseText}}}
}

// Declaration returns the phrase that puts the terms inside the discourse, or outside it.
func Declaration(outside bool, terms ...*term.Term) *clif.Phrase {
	if outside {
		return &clif.Phrase{Kind: clif.PhraseOutDiscourse, Terms: terms}
	}
	return &clif.Phrase{Kind: clif.PhraseInDiscourse, Terms: terms}
}

// BecomesName reports whether t is a number that CLIF has no numeral for, and so reads back as a name.
func BecomesName(t *term.Term) bool {
	return t.Kind() == term.KindNumeral && strings.Trim(t.Text(), "0123456789") != ""
}

// Each visits s and the sentences in it.
func Each(s *clif.Sentence, visit func(*clif.Sentence)) {
	visit(s)
	for _, operand := range s.Operands {
		Each(operand, visit)
	}
}

// EachLeaf visits the leaves of the terms, heads included.
func EachLeaf(terms term.Hedge, visit func(*term.Term)) {
	for _, t := range terms {
		for ; t.Head() != nil; t = t.Head() {
			EachLeaf(t.Args(), visit)
		}
		visit(t)
	}
}
