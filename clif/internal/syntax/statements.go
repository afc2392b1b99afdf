package syntax

// This file serves the notations that are parsed one statement at a time, from a slice of tokens.

import "github.com/antlr4-go/antlr/v4"

// A Token defines only the methods that an LL(1) parser and a reader call.
type Token struct {
	antlr.Token
	Kind, Start int
	Text        string
}

// GetTokenType returns Kind.
func (t *Token) GetTokenType() int { return t.Kind }

// GetStart returns Start, which is an offset in bytes.
func (t *Token) GetStart() int { return t.Start }

// GetText returns Text.
func (t *Token) GetText() string { return t.Text }

// End returns the offset just past a token.
func End(t antlr.Token) int { return t.GetStart() + len(t.GetText()) }

var endOfInput = &Token{Kind: antlr.TokenEOF}

// At returns the token with an index, or the end of the input if there is none.
func At(tokens []Token, i int) *Token {
	if 0 <= i && i < len(tokens) {
		return &tokens[i]
	}
	return endOfInput
}

// A Stream defines only the methods that an LL(1) parser calls.
type Stream struct {
	antlr.TokenStream
	Tokens []Token
	Next   int
}

// Consume moves past the next token.
func (s *Stream) Consume() { s.Next++ }

// LA returns the kind of the token that LT returns.
func (s *Stream) LA(k int) int { return s.LT(k).GetTokenType() }

// LT returns the next token, or an earlier one if k is negative.
func (s *Stream) LT(k int) antlr.Token { return At(s.Tokens, s.Next+min(k, 0)) }

// Bail returns a strategy that calls abandon at the first error, with the innermost rule that was
// under way. The generated code carries on after any strategy that returns, so abandon must panic.
func Bail(abandon func(rule antlr.ParserRuleContext)) antlr.ErrorStrategy {
	return abandoning{antlr.NewDefaultErrorStrategy(), abandon}
}

type abandoning struct {
	*antlr.DefaultErrorStrategy
	abandon func(antlr.ParserRuleContext)
}

func (abandoning) Sync(antlr.Parser)        {}
func (abandoning) ReportMatch(antlr.Parser) {}

func (a abandoning) RecoverInline(p antlr.Parser) antlr.Token {
	a.abandon(p.GetParserRuleContext())
	return nil
}

func (a abandoning) ReportError(p antlr.Parser, _ antlr.RecognitionException) { a.RecoverInline(p) }
