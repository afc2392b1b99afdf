package acd

// This file hands the reader of ACD programs to the formatter and the language server.

import (
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/outlines"
	"github.com/clreason/clreason/rules/internal/notation"
)

func init() {
	lexical.ACD = lexical.Notation{Tokens: notation.ACDTokens, Check: func(path string, data []byte) error {
		_, diagnostics := Parse(path, data)
		return notation.SyntaxError(path, diagnostics)
	}}
	outlines.ACD = readOutlines
}
