package clif

// This file gives the characters that a token stands for: without its quotes and
// escapes, and with its prefix expanded.

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/internal/spelling"
)

// leaf returns what a token denotes where nothing binds it.
func (r *reader) leaf(t antlr.Token) *term.Term {
	switch t.GetTokenType() {
	case grammar.CLIFLexerNUMERAL:
		return term.Numeral(t.GetText())
	case grammar.CLIFLexerMARKER:
		return term.FreeMarker(t.GetText())
	case grammar.CLIFLexerSTRING:
		return term.String(r.characters(t))
	}
	if r.numbers && t.GetTokenType() == grammar.CLIFLexerNAME {
		if value := numerals.Parse(t.GetText()); value != nil {
			return numerals.Of(value)
		}
	}
	return term.Name(r.characters(t))
}

// characters is like literal, but expands the prefix of a bare name. A name <IRI>
// that could have been written with a prefix is the same as that, and so loses its brackets.
func (r *reader) characters(t antlr.Token) string {
	text, prefixes := r.literal(t), r.top().prefixes
	if prefixes == nil || t.GetTokenType() != grammar.CLIFLexerNAME {
		return text
	}
	if prefix, rest, ok := strings.Cut(text, ":"); ok {
		if iri, ok := prefixes[prefix]; ok {
			return iri + rest
		}
	}
	if whole, ok := spelling.Bracketed(text); ok {
		for _, iri := range prefixes {
			if iri != "" && strings.HasPrefix(whole, iri) {
				return whole
			}
		}
	}
	return text
}

// iri reads a title, an import or what a prefix stands for. Hets puts these in angle brackets.
func (r *reader) iri(t antlr.Token) string {
	if t.GetTokenType() == grammar.CLIFLexerNAME {
		if iri, ok := spelling.Bracketed(r.literal(t)); ok {
			return iri
		}
	}
	return r.characters(t)
}

// literal returns the characters of a name or string.
func (r *reader) literal(t antlr.Token) string {
	if k := t.GetTokenType(); k == grammar.CLIFLexerNAME || k == grammar.CLIFLexerMARKER {
		return spelling.UnescapeBare(t.GetText())
	}
	text, stray := spelling.Unescape(inside(t.GetText()))
	if stray >= 0 {
		r.warnOnce(t.GetStart()+1+stray, "unknown-escape",
			`this \ starts no escape; here and below it stands for itself, which CLIF writes as \\`)
	}
	return text
}

func (r *reader) comment(t antlr.Token) string {
	if t.GetTokenType() == grammar.CLIFLexerENCLOSED {
		r.warnOnce(t.GetStart(), "double-quoted-comment",
			"the standard puts the text of a comment in single quotes; here and below, double ones are read alike")
	}
	text, _ := spelling.Unescape(inside(t.GetText()))
	return text
}

// inside strips the quotes, which may be curly, from a token.
func inside(token string) string {
	_, first := utf8.DecodeRuneInString(token)
	_, last := utf8.DecodeLastRuneInString(token[first:])
	return token[first : len(token)-last]
}
