package syntax

// This file lists the tokens and comments of a file, for the formatter.

import (
	"context"
	"strings"

	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/source"
)

// CLIFTokens returns the tokens and comments of a CLIF file that has no syntax error.
func CLIFTokens(file *source.File) []lexical.Token { return clifNotation.tokens(file) }

// KIFTokens is like [CLIFTokens], for SUO-KIF.
func KIFTokens(file *source.File) []lexical.Token { return kifNotation.tokens(file) }

func (n *notation) tokens(file *source.File) []lexical.Token {
	tokens := make([]lexical.Token, 0, len(file.Text)/8)
	d := &document{ctx: context.Background(), notation: n, file: file, cursor: source.Cursor{File: file}}
	d.observe = func(k kind, start, end int) {
		if k != none || strings.TrimLeftFunc(file.Text[start:end], isSpace) != "" {
			tokens = append(tokens, lexical.Token{Kind: k.inLayout(), Start: start, End: end})
		}
	}
	d.scan()
	return tokens
}

func (k kind) inLayout() lexical.Kind {
	switch {
	case k == none:
		return lexical.Comment
	case k == open:
		return lexical.Open
	case k == closing:
		return lexical.Close
	case k == forall, k == exists:
		return lexical.Quantifier
	case k.startsSentence():
		return lexical.Connective
	case k.holdsPhrases():
		return lexical.Container
	case k == comment:
		return lexical.Remark
	}
	return lexical.Other
}
