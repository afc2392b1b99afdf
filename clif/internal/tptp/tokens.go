package tptp

// This file lists the tokens and comments of a file, for the formatter.

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/source"
)

// Tokens returns the tokens and comments of a file that has no syntax error.
func Tokens(file *source.File) []lexical.Token {
	input := syntax.Characters(file.Text)
	lexer := grammar.NewTPTPLexer(input)
	tokens := make([]lexical.Token, 0, len(file.Text)/8)
	// depth counts the open brackets, and argument the commas of the statement that are directly in its own.
	depth, argument := 0, 0
	for input.Index() < len(file.Text) {
		start := input.Index()
		symbol := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
		if symbol == grammar.TPTPLexerSPACE {
			continue
		}
		kind := inLayout(symbol)
		switch kind {
		case lexical.Open:
			depth++
		case lexical.Close:
			depth--
		case lexical.Stop:
			argument = 0
		case lexical.Comma:
			if depth == 1 {
				argument++
			}
		case lexical.Infix, lexical.Quantifier, lexical.Colon:
			// An annotation may quote any TPTP language, in which this could be part of a longer sign, such as :=.
			if argument != 2 {
				kind = lexical.Other
			}
		default:
			if depth == 0 && file.Text[start] == '#' {
				line, _, _ := strings.Cut(file.Text[start:], "\n")
				input.Seek(start + len(line))
				kind = lexical.Comment
			}
		}
		tokens = append(tokens, lexical.Token{Kind: kind, Start: start, End: input.Index()})
	}
	return tokens
}

func inLayout(symbol int) lexical.Kind {
	switch symbol {
	case grammar.TPTPLexerCOMMENT:
		return lexical.Comment
	case grammar.TPTPLexerOPEN, grammar.TPTPLexerOPEN_LIST:
		return lexical.Open
	case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST:
		return lexical.Close
	case grammar.TPTPLexerFORALL, grammar.TPTPLexerEXISTS:
		return lexical.Quantifier
	case grammar.TPTPLexerEQUAL, grammar.TPTPLexerUNEQUAL, grammar.TPTPLexerAND, grammar.TPTPLexerOR,
		grammar.TPTPLexerIMPLIES, grammar.TPTPLexerIMPLIED, grammar.TPTPLexerIFF,
		grammar.TPTPLexerXOR, grammar.TPTPLexerNOR, grammar.TPTPLexerNAND:
		return lexical.Infix
	case grammar.TPTPLexerCOMMA:
		return lexical.Comma
	case grammar.TPTPLexerCOLON:
		return lexical.Colon
	case grammar.TPTPLexerSTOP:
		return lexical.Stop
	}
	return lexical.Other
}
