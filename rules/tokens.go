package rules

// This file hands the reader of rule programs to the formatter and the language server.

import (
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/outlines"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/syntax"
)

func init() {
	lexical.Rules = lexical.Notation{Tokens: notation.RuleTokens, Check: func(path string, data []byte) error {
		_, diagnostics := Parse(path, data)
		return notation.SyntaxError(path, diagnostics)
	}}
	outlines.Rules = syntax.Outlines
}
