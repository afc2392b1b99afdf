package notation

// The parser takes one statement at a time, up to its full stop, so an error in
// one hides none in the next.

import (
	"iter"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// Statements yields the grammatical statements of a program, and reports the others.
func (d *Document) Statements() iter.Seq[grammar.IStatementContext] {
	return statements(d, "clause", (*grammar.RulesParser).Statement)
}

func statements[T antlr.ParserRuleContext](d *Document, what string, rule func(*grammar.RulesParser) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		d.scan()
		for rest := d.tokens; len(rest) > 0; {
			n := 1 + slices.IndexFunc(rest, func(t token) bool { return t.kind == grammar.RulesLexerEND })
			if n == 0 {
				n = len(rest)
			}
			if s, ok := parse(d, rest[:n], what, rule); ok && !yield(s) {
				return
			}
			rest = rest[n:]
		}
	}
}

// Query reads the whole text as a query. It returns nil after reporting an error.
func (d *Document) Query() grammar.IQueryContext {
	d.scan()
	q, _ := parse(d, d.tokens, "query", (*grammar.RulesParser).Query)
	return q
}

// Hedge reads the whole text as terms with commas between them. It returns nil after reporting an error.
func (d *Document) Hedge() *Node {
	d.scan()
	if h, ok := parse(d, d.tokens, "hedge", (*grammar.RulesParser).Hedge); ok {
		return d.group(0, h.GetElements())
	}
	return nil
}

// Offset returns where a token of the parser starts.
func (d *Document) Offset(t antlr.Token) int { return int(d.tokens[t.GetTokenIndex()].start) }

// tokenStream defines only the methods that an LL(1) parser calls.
type tokenStream struct {
	antlr.TokenStream
	tokens []token
	next   int
}

var endOfInput = &token{kind: antlr.TokenEOF}

func (s *tokenStream) Consume()     { s.next++ }
func (s *tokenStream) LA(k int) int { return s.LT(k).GetTokenType() }

func (s *tokenStream) LT(k int) antlr.Token {
	if i := s.next + min(k, 0); 0 <= i && i < len(s.tokens) {
		return &s.tokens[i]
	}
	return endOfInput
}

// bail abandons the parse at the first error. The generated code carries on after
// any strategy that returns, so it panics with itself, and parse recovers.
type bail struct{ *antlr.DefaultErrorStrategy }

func (bail) Sync(antlr.Parser)                                      {}
func (bail) ReportMatch(antlr.Parser)                               {}
func (b bail) RecoverInline(antlr.Parser) antlr.Token               { panic(b) }
func (b bail) ReportError(antlr.Parser, antlr.RecognitionException) { panic(b) }

// parse applies a rule of the grammar to tokens, which messages call what.
func parse[T antlr.ParserRuleContext](
	d *Document, tokens []token, what string, rule func(*grammar.RulesParser) T,
) (result T, ok bool) {
	if slices.ContainsFunc(tokens, func(t token) bool { return t.faulty }) {
		return result, false
	}
	stream := &tokenStream{tokens: tokens}
	defer func() {
		if r := recover(); r != nil {
			if _, bailed := r.(bail); !bailed {
				panic(r)
			}
			d.explain(tokens, stream.next, what)
		}
	}()
	parser := grammar.NewRulesParser(stream)
	parser.BuildParseTrees = false
	parser.SetErrorHandler(bail{antlr.NewDefaultErrorStrategy()})
	return rule(parser), true
}
