package rdf

// The parser takes one statement at a time, so an error in one hides none in the
// next, and only one statement's tokens are ever held.

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/rdf/grammar"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A token defines only the methods that an LL(1) parser and the reader call.
type token struct {
	antlr.Token
	kind, start int
	text        string
}

func (t *token) GetTokenType() int { return t.kind }
func (t *token) GetStart() int     { return t.start }
func (t *token) GetText() string   { return t.text }
func (t *token) end() int          { return t.start + len(t.text) }

// tokenStream runs the lexer on demand. It defines only the methods that an LL(1) parser calls.
type tokenStream struct {
	antlr.TokenStream
	reader            *turtleReader
	input             characters
	lexer             *grammar.TurtleLexer
	previous, current *token
	// open holds the brackets before current that are not yet closed.
	open []*token
	slab []token
}

func (s *tokenStream) LA(int) int { return s.current.kind }

func (s *tokenStream) LT(k int) antlr.Token {
	if k < 0 {
		return s.previous
	}
	return s.current
}

func (s *tokenStream) Consume() {
	switch s.current.kind {
	case grammar.TurtleLexerOPEN_BLANK, grammar.TurtleLexerOPEN_LIST:
		if s.open = append(s.open, s.current); len(s.open) > MaxDepth {
			panic(failure{})
		}
	case grammar.TurtleLexerCLOSE_BLANK, grammar.TurtleLexerCLOSE_LIST:
		s.open = s.open[:len(s.open)-1]
	}
	s.advance()
}

// advance moves to the next token. Once the context has ended, that is the end of the file.
func (s *tokenStream) advance() {
	if len(s.slab) == 0 {
		s.slab = make([]token, 256)
		if s.reader.ctx.Err() != nil {
			s.input.offset = len(s.input.text)
		}
	}
	s.previous, s.current, s.slab = s.current, &s.slab[0], s.slab[1:]
	for s.input.offset < len(s.input.text) {
		start := s.input.offset
		kind := s.lexer.Interpreter.Match(&s.input, antlr.LexerDefaultMode)
		switch text := s.input.text[start:s.input.offset]; kind {
		case grammar.TurtleLexerSPACE:
		case grammar.TurtleLexerCOMMENT:
			if p, found := source.FalseLineEnd(text); found {
				p.Offset += start
				s.reader.warnOnce(p)
			}
		default:
			*s.current = token{kind: kind, start: start, text: text}
			return
		}
	}
	*s.current = token{kind: antlr.TokenEOF, start: len(s.input.text)}
}

// skipStatement moves past the next full stop that is followed by a space, as one inside a faulty name is not.
func (s *tokenStream) skipStatement() {
	for s.current.kind != antlr.TokenEOF {
		if s.advance(); s.previous.kind == grammar.TurtleLexerSTOP && s.current.start > s.previous.end() {
			break
		}
	}
	s.open = s.open[:0]
}

// bail abandons the parse at the first error. The generated code carries on after
// any strategy that returns, so it panics with a failure, and parse recovers.
type bail struct{ *antlr.DefaultErrorStrategy }

// A failure holds the innermost rule that was under way, or nil if brackets are too deep.
type failure struct{ rule antlr.ParserRuleContext }

func (bail) Sync(antlr.Parser)                                          {}
func (bail) ReportMatch(antlr.Parser)                                   {}
func (bail) RecoverInline(p antlr.Parser) antlr.Token                   { panic(failure{p.GetParserRuleContext()}) }
func (b bail) ReportError(p antlr.Parser, _ antlr.RecognitionException) { b.RecoverInline(p) }

func (r *turtleReader) read(text string) {
	s := &tokenStream{reader: r, input: characters{text: text}}
	s.lexer = grammar.NewTurtleLexer(&s.input)
	s.advance()
	for s.current.kind != antlr.TokenEOF && !r.exhausted() {
		r.parse(s)
	}
}

// parse reads statements up to the end of the file, or of the first one with an error of grammar.
func (r *turtleReader) parse(s *tokenStream) {
	parser := grammar.NewTurtleParser(s)
	parser.BuildParseTrees = false
	parser.SetErrorHandler(bail{antlr.NewDefaultErrorStrategy()})
	var first *token
	defer func() {
		if p := recover(); p != nil {
			failed, ok := p.(failure)
			if !ok {
				panic(p)
			}
			r.explain(s, first, failed.rule)
			s.skipStatement()
		}
	}()
	for s.current.kind != antlr.TokenEOF && !r.exhausted() {
		first = s.current
		r.statement(parser.Statement())
	}
}

// explain words the error in the statement that starts with first.
func (r *turtleReader) explain(s *tokenStream, first *token, rule antlr.ParserRuleContext) {
	found := s.current
	ended := found.kind == antlr.TokenEOF || found.kind == grammar.TurtleLexerSTOP
	newLine := found != first && strings.ContainsAny(s.input.text[s.previous.end():found.start], "\r\n")
	statement, outermost := rule.(*grammar.StatementContext)
	onlyStopMissing := outermost &&
		(statement.GetSaid() != nil || statement.GetAddress() != nil && s.previous.kind == grammar.TurtleLexerIRI)
	switch {
	case rule == nil:
		r.fail(found.start, "too-deep", fmt.Sprintf("brackets are nested deeper than the limit of %d", MaxDepth))
	case found.kind == grammar.TurtleLexerUNCLOSED_STRING:
		r.fail(found.start, "unclosed-quote",
			`this quote is not closed on its line; text of several lines needs """three quotes"""`)
	case found.kind == grammar.TurtleLexerUNCLOSED_LONG_STRING:
		r.fail(found.start, "unclosed-quote", "these three quotes are never closed")
	case strings.HasPrefix(s.input.text[found.start:], "<<"), strings.HasPrefix(s.input.text[found.start:], "{|"):
		r.fail(found.start, "unsupported-language", "triples about triples, as in RDF-star and RDF 1.2, are not supported")
	case found.kind == grammar.TurtleLexerUNCLOSED_IRI:
		r.fail(found.start, "unclosed-iri", "this IRI is not closed with > on its line")
	case ended && len(s.open) > 0:
		open := s.open[len(s.open)-1]
		message := fmt.Sprintf("this %s is not closed before the end of its statement", open.text)
		r.fail(open.start, "unclosed-parenthesis", message)
	case onlyStopMissing && (ended || newLine && statement.GetSaid() == nil):
		r.fail(s.previous.end(), "missing-full-stop", "a full stop is missing at the end of this statement")
	case onlyStopMissing && newLine && isIRI(found):
		r.fail(s.previous.end(), "missing-full-stop", "a full stop, a semicolon or a comma is missing here")
	case found.kind == antlr.TokenEOF:
		r.fail(s.previous.end(), "unexpected-token", "the file ends in the middle of a statement: "+expectation(s, first))
	default:
		message := fmt.Sprintf("%s cannot stand here: %s", source.Show(found.text), advice(s, first))
		r.fail(found.start, "unexpected-token", message)
	}
}

func isIRI(t *token) bool {
	return t.kind == grammar.TurtleLexerIRI || t.kind == grammar.TurtleLexerNAME || t.kind == grammar.TurtleLexerNAMESPACE
}

// advice says why the current token is wrong.
func advice(s *tokenStream, first *token) string {
	found := s.current
	switch c, _ := utf8.DecodeRuneInString(found.text); {
	case spelling.StartsCurly(found.text):
		return `Turtle has only straight quotes, "like this"`
	case found.kind == grammar.TurtleLexerOTHER && (c < ' ' || c >= utf8.RuneSelf):
		return fmt.Sprintf("the character %U may stand only in a string", c)
	case found.kind == grammar.TurtleLexerOTHER && found != first && s.previous.end() == found.start &&
		isIRI(s.previous) && s.previous.text[0] != '<':
		return "a name with a prefix cannot hold it, so write the whole IRI between < and >"
	case c == '{':
		return "named graphs and formulas, as in TriG and N3, are not supported"
	case found.kind == grammar.TurtleLexerWORD && !isDirective(first):
		return "a name needs a prefix and a colon, or < and > around it, and text needs quotes"
	}
	return expectation(s, first)
}

func isDirective(t *token) bool {
	switch t.kind {
	case grammar.TurtleLexerAT_PREFIX, grammar.TurtleLexerPREFIX, grammar.TurtleLexerAT_BASE, grammar.TurtleLexerBASE:
		return true
	}
	return false
}

// expectation says what should stand in place of the current token.
func expectation(s *tokenStream, first *token) string {
	switch {
	case s.current == first:
		return "a statement starts with a subject, @prefix or @base"
	case first.kind == grammar.TurtleLexerAT_PREFIX:
		return "write @prefix name: <IRI> ."
	case first.kind == grammar.TurtleLexerPREFIX:
		return "write PREFIX name: <IRI>"
	case isDirective(first):
		return "write @base <IRI> ."
	case s.previous.kind == grammar.TurtleLexerCARETS:
		return "the IRI of a datatype must follow ^^"
	case len(s.open) > 0 && s.open[len(s.open)-1].kind == grammar.TurtleLexerOPEN_LIST:
		return "a list has only spaces between its members, and ends with )"
	}
	return "write subject property object, with a comma before another object, " +
		"a semicolon before another property, and a full stop at the end"
}
