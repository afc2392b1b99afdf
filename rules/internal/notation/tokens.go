package notation

// This file lists the tokens and comments of a program, for the formatter.

import (
	"errors"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// RuleTokens returns the tokens and comments of a rule program that has no syntax error.
func RuleTokens(file *source.File) []lexical.Token { return rho.allTokens(file) }

// ACDTokens is like [RuleTokens], for an ACD program.
func ACDTokens(file *source.File) []lexical.Token { return acd.allTokens(file) }

func (l *dialect) allTokens(file *source.File) []lexical.Token {
	var tokens []lexical.Token
	d := &Document{dialect: l, file: file, cursor: source.Cursor{File: file}}
	d.observe = func(kind, start, end int) {
		// The lexer has one type for white space and comments.
		if kind != grammar.RulesLexerSPACE || strings.ContainsAny(file.Text[start:start+1], "%/") {
			tokens = append(tokens, lexical.Token{Kind: inLayout(kind), Start: start, End: end})
		}
	}
	d.scan()
	return tokens
}

func inLayout(kind int) lexical.Kind {
	switch kind {
	case grammar.RulesLexerSPACE:
		return lexical.Comment
	case grammar.RulesLexerOPEN, grammar.RulesLexerOPEN_LIST:
		return lexical.Open
	case grammar.RulesLexerCLOSE, grammar.RulesLexerCLOSE_LIST:
		return lexical.Close
	case grammar.RulesLexerNECK, grammar.RulesLexerAPPLY, grammar.RulesLexerDEFINES, grammar.RulesLexerGIVES,
		grammar.RulesLexerGIVES_NOT, atSign, simplifies, within:
		return lexical.Infix
	case grammar.RulesLexerCOMMA:
		return lexical.Comma
	case grammar.RulesLexerEND:
		return lexical.Stop
	}
	return lexical.Other
}

// syntaxCodes are those of the errors that decoding a file and this package report.
var syntaxCodes = []string{
	"binary-file", "too-large", "wrong-format", "too-many-errors", "syntax", "bad-escape", "invalid-character",
	"missing-full-stop", "number-range", "too-deep", "unclosed-comment", "unclosed-parenthesis", "unclosed-quote",
}

// SyntaxError returns the first syntax error in the file at path, or nil. It passes over the
// errors of included files, and those about meaning, such as a strategy that is not defined.
func SyntaxError(path string, diagnostics []clif.Diagnostic) error {
	for _, d := range diagnostics {
		if d.Severity == clif.Error && d.Position.File == path && slices.Contains(syntaxCodes, d.Code) {
			return errors.New(d.Position.String() + ": " + d.Message)
		}
	}
	return nil
}
