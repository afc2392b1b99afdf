package tptp

// The parser takes one statement at a time, up to its full stop, so an error in
// one hides none in the next, and only one statement's tokens are ever held.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/internal/source"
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

func end(t antlr.Token) int { return t.GetStart() + len(t.GetText()) }

// tokenStream defines only the methods that an LL(1) parser calls.
type tokenStream struct {
	antlr.TokenStream
	tokens []token
	next   int
}

var endOfInput = &token{kind: antlr.TokenEOF}

func (s *tokenStream) Consume()             { s.next++ }
func (s *tokenStream) LA(k int) int         { return s.LT(k).GetTokenType() }
func (s *tokenStream) LT(k int) antlr.Token { return at(s.tokens, s.next+min(k, 0)) }

func at(tokens []token, i int) *token {
	if 0 <= i && i < len(tokens) {
		return &tokens[i]
	}
	return endOfInput
}

// bail abandons the parse at the first error. The generated code carries on after
// any strategy that returns, so it panics with a failure, and parse recovers.
type bail struct{ *antlr.DefaultErrorStrategy }

// A failure holds the innermost rule that was under way.
type failure struct{ rule antlr.ParserRuleContext }

func (bail) Sync(antlr.Parser)                                          {}
func (bail) ReportMatch(antlr.Parser)                                   {}
func (bail) RecoverInline(p antlr.Parser) antlr.Token                   { panic(failure{p.GetParserRuleContext()}) }
func (b bail) ReportError(p antlr.Parser, _ antlr.RecognitionException) { b.RecoverInline(p) }

func (r *reader) read(ctx context.Context) {
	input := syntax.Characters(r.text)
	lexer := grammar.NewTPTPLexer(input)
	var tokens []token
	for input.Index() < len(r.text) && !r.exhausted() {
		if ctx.Err() != nil {
			return
		}
		start := input.Index()
		kind := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
		switch kind {
		case grammar.TPTPLexerSPACE, grammar.TPTPLexerCOMMENT:
			if p, found := source.NestedComment(r.text[start:input.Index()], start); found {
				r.warnOnce(p.Offset, p.Code, p.Message)
			}
			continue
		case grammar.TPTPLexerQUOTED, grammar.TPTPLexerDISTINCT:
			if p, found := syntax.NoBreakSpace(r.text[start:input.Index()], start); found {
				r.warnOnce(p.Offset, p.Code, p.Message)
			}
		case grammar.TPTPLexerOTHER:
			if len(tokens) == 0 && r.text[start] == '#' {
				line, _, _ := strings.Cut(r.text[start:], "\n")
				input.Seek(start + len(line))
				r.warnOnce(start, "foreign-comment", "# starts no comment in TPTP; here and below the rest of the line is skipped, but other tools need %")
				continue
			}
		case grammar.TPTPLexerUNCLOSED_COMMENT:
			r.fail(start, "unclosed-comment", "this comment is never closed with */")
			return
		}
		if tokens = append(tokens, token{kind: kind, start: start, text: r.text[start:input.Index()]}); kind == grammar.TPTPLexerSTOP {
			r.readAll(tokens)
			tokens = tokens[:0]
		}
	}
	r.readAll(tokens)
}

func (r *reader) exhausted() bool { return len(r.problems) > source.MaxErrors+len(r.warned) }

// readAll reads the tokens up to a full stop. They are one statement, unless an
// earlier full stop is missing: so after an error it looks for the start of another.
func (r *reader) readAll(tokens []token) {
	for len(tokens) > 0 && !r.exhausted() {
		next := max(1, r.parse(tokens))
		for next < len(tokens) && !r.startsStatement(tokens, next) {
			next++
		}
		tokens = tokens[next:]
	}
}

var typedLanguages = []string{"tff", "thf", "tcf", "tpi"}

func (r *reader) startsStatement(tokens []token, i int) bool {
	t := at(tokens, i)
	known := t.text == "fof" || t.text == "cnf" || t.text == "include" || slices.Contains(typedLanguages, t.text)
	return known && at(tokens, i+1).kind == grammar.TPTPLexerOPEN &&
		(at(tokens, i-1).kind == grammar.TPTPLexerCLOSE || t.start > 0 && r.text[t.start-1] == '\n')
}

// parse reads one statement, and returns the number of tokens that it took.
func (r *reader) parse(tokens []token) (taken int) {
	first := &tokens[0]
	switch {
	case slices.Contains(typedLanguages, first.text):
		// One error says it all, where a file has hundreds of such formulas.
		if !r.typed {
			r.fail(first.start, "unsupported-language", first.text+" is not supported: only the untyped first-order languages fof and cnf are read")
		}
		r.typed = true
		return 1
	case first.text != "fof" && first.text != "cnf" && first.text != "include":
		r.unexpected(first, "a statement starts with fof, cnf or include")
		return 1
	}
	if deep := tooDeep(tokens); deep != nil {
		r.fail(deep.start, "too-deep", fmt.Sprintf("this formula is nested deeper than the limit of %d", syntax.MaxDepth))
		return len(tokens)
	}
	if r.parser == nil {
		r.parser = grammar.NewTPTPParser(&r.stream)
		r.parser.BuildParseTrees = false
		r.parser.SetErrorHandler(bail{antlr.NewDefaultErrorStrategy()})
	}
	r.stream = tokenStream{tokens: tokens}
	parser, stream := r.parser, &r.stream
	defer func() {
		if p := recover(); p != nil {
			failed, ok := p.(failure)
			if !ok {
				panic(p)
			}
			r.explain(tokens, stream.next, failed.rule)
			taken, r.parser = stream.next, nil
		}
	}()
	if first.text == "include" {
		r.include(parser.Include())
	} else {
		r.annotated(parser.Annotated())
	}
	return stream.next
}

// tooDeep returns the first token that has too many brackets, negations and
// quantifiers around it, or nil. The parser recurses once for each.
func tooDeep(tokens []token) *token {
	depth, inside := 0, []int{0}
	for i := range tokens {
		switch last := len(inside) - 1; tokens[i].kind {
		case grammar.TPTPLexerOPEN, grammar.TPTPLexerOPEN_LIST:
			depth++
			inside = append(inside, depth)
		case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST:
			if last > 0 {
				depth, inside = inside[last]-1, inside[:last]
			}
		case grammar.TPTPLexerNOT, grammar.TPTPLexerFORALL, grammar.TPTPLexerEXISTS:
			depth++
		case grammar.TPTPLexerAND, grammar.TPTPLexerOR:
			depth = inside[last]
		}
		if depth > syntax.MaxDepth {
			return &tokens[i]
		}
	}
	return nil
}
