package lsp

// This file has what differs between the languages, as far as their readers do not say it.

import (
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/outlines"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules"
	"github.com/clreason/clreason/rules/acd"
)

type language struct {
	// id is the editors' name for it, and extension that of its files.
	id, extension string
	// notation is "" for a rule program, which outlines reads.
	notation imports.Notation
	outlines *outlines.Reader
	// comment starts a comment that ends with its line.
	comment string
	// isLisp says that a word has any character but a space or a parenthesis.
	isLisp   bool
	keywords string
	// spell returns the token for a name.
	spell func(name string) string
}

var languages = []language{
	{
		id: "clif", extension: ".clif", notation: imports.CLIF, comment: "//", isLisp: true, spell: spelling.Name,
		keywords: "and or not if iff forall exists cl:comment cl:text cl:ttl cl:imports cl:prefix cl:restrict " +
			"cl:indiscourse cl:outdiscourse cl-comment cl-text cl-imports cl-module cl-excludes",
	},
	{
		id: "suo-kif", extension: ".kif", notation: imports.KIF, comment: ";", isLisp: true, spell: strings.Clone,
		keywords: "and or not xor => <=> forall exists equal",
	},
	{
		id:        "tptp",
		extension: ".p",
		notation:  imports.TPTP,
		comment:   "%",
		spell:     spellTPTP,
		keywords:  "fof cnf include axiom hypothesis definition lemma theorem conjecture negated_conjecture $true $false $distinct",
	},
	{
		id:        "rho",
		extension: ".rho",
		outlines:  &outlines.Rules,
		comment:   "%",
		spell:     func(name string) string { return rules.Format(term.Hedge{term.Name(name)}) },
		keywords: "id prox compose choice first_one first_all nf nfq repeat until iterate closure map map1 rewrite all_answers " +
			"eps include proximity atom integer real number",
	},
	{
		id: "acd", extension: ".acd", outlines: &outlines.ACD, comment: "%",
		spell:    func(name string) string { return acd.Format(term.Name(name)) },
		keywords: "ac include var nonvar atom integer real number size true false",
	},
}

// languageOf returns nil for a notation such as OWL, whose files are read and reasoned with, but not edited.
func languageOf(notation imports.Notation) *language {
	for i, l := range languages {
		if l.notation == notation {
			return &languages[i]
		}
	}
	return nil
}

// programLanguage returns nil unless the file is a rule program.
func programLanguage(path string) *language {
	for i, l := range languages {
		if l.outlines != nil && strings.EqualFold(filepath.Ext(path), l.extension) {
			return &languages[i]
		}
	}
	return nil
}

func spellTPTP(name string) string {
	isPlain := name != "" && name[0] >= 'a' && name[0] <= 'z'
	if isPlain && !strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf || !isWordRune(r) }) {
		return name
	}
	return "'" + strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace(name) + "'"
}

func isWordRune(r rune) bool {
	return r == '_' || unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number)
}

// inWord takes a nil language for one with plain words.
func (l *language) inWord(r rune) bool {
	if l != nil && l.isLisp {
		return !unicode.IsSpace(r) && r != '(' && r != ')'
	}
	return isWordRune(r) || r == '$'
}

// token returns the word, quoted text, row of signs or character that starts at an offset.
// It is for underlining and for repairs, in text that the readers may have rejected.
func (l *language) token(content string, start int) span {
	rest, _, _ := strings.Cut(content[start:], "\n")
	first, width := utf8.DecodeRuneInString(rest)
	inside := l.inWord
	switch {
	case first == '"' || first == '\'':
		for i := 1; i < len(rest); i++ {
			switch rest[i] {
			case '\\':
				i++
			case rest[0]:
				return span{start, start + i + 1}
			}
		}
	case !inside(first):
		inside = func(r rune) bool { return isSign(first) && isSign(r) }
	}
	return span{start, start + len(rest) - len(strings.TrimLeftFunc(rest[width:], inside))}
}

func isSign(r rune) bool { return strings.ContainsRune(`+-*/\^<>=~:?@#&`, r) }

// wordBefore returns the part of a word that ends at an offset.
func (l *language) wordBefore(content string, end int) span {
	return span{len(strings.TrimRightFunc(content[:end], l.inWord)), end}
}

// commentAbove returns the comment lines that stand directly above the line that starts at an offset.
func (l *language) commentAbove(content string, start int) string {
	before := strings.TrimRight(content[:start], " \t")
	var found []string
	for strings.HasSuffix(before, "\n") {
		before = before[:len(before)-1]
		from := strings.LastIndexByte(before, '\n') + 1
		line := strings.TrimSpace(before[from:])
		if !strings.HasPrefix(line, l.comment) {
			break
		}
		// A rule of dashes or the like says nothing.
		if strings.ContainsFunc(line, isWordRune) {
			found = append([]string{strings.TrimSpace(strings.TrimLeft(line, l.comment))}, found...)
		}
		before = before[:from]
	}
	return strings.Join(found, "\n")
}
