package rules

// This file hands the reader of rule programs to the formatter.

import (
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/rules/internal/notation"
)

func init() {
	lexical.Rules = lexical.Notation{Tokens: notation.RuleTokens, Check: func(path string, data []byte) error {
		_, diagnostics := Parse(path, data)
		return notation.SyntaxError(path, diagnostics)
	}}
}
